// Keeps the work in the address bar without filling the history. Streamlit pushes an entry for every change of
// the query, empties the query on a change of page, and brings an old one back with Back.
(() => {
  if (window.ntcSession) return;
  // After a restart or a long sleep the server begins a new session. If a change of page began it, the query was
  // not sent, so the work is only here.
  let session;
  window.ntcSession = (id, hadLink) => {
    if (session && id !== session && !hadLink && new URLSearchParams(location.search).has("p")) location.reload();
    session = id;
  };
  const OURS = ["p", "lang", "tab"];
  const [push, replace] = [history.pushState.bind(history), history.replaceState.bind(history)];
  const entry = { ntcWork: history.state?.ntcWork ?? `ntc-work-${Math.random()}` };
  let latest = location.search;

  function withLatest(address) {
    const url = new URL(address ?? location.href, location.href);
    for (const name of OURS) url.searchParams.delete(name);
    for (const [name, value] of new URLSearchParams(latest)) {
      if (OURS.includes(name)) url.searchParams.append(name, value);
    }
    return url;
  }

  function write(how, address) {
    let url = new URL(address ?? location.href, location.href);
    if (!url.searchParams.has("p")) url = withLatest(url);
    latest = url.search;
    try {
      how(entry, "", url);
      sessionStorage.setItem(entry.ntcWork, latest);
    } catch {} // A browser may ration history calls, or forbid storage.
  }

  // Coming back from another site to an early entry of this work: that entry's address is out of date.
  try {
    const kept = sessionStorage.getItem(entry.ntcWork);
    const work = (query) => new URLSearchParams(query).get("p");
    if (performance.getEntriesByType("navigation")[0]?.type === "back_forward" && kept && work(kept) !== work(latest)) {
      latest = kept;
      replace(entry, "", withLatest());
      location.reload();
      return;
    }
  } catch {}

  history.pushState = (_state, _title, address) =>
    write(new URL(address ?? "", location.href).pathname === location.pathname ? replace : push, address);
  history.replaceState = (_state, _title, address) => write(replace, address);
  addEventListener("popstate", () => write(replace, withLatest()), true);
  write(replace);
})();
