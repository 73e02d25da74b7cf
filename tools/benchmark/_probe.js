// Watches the page through one input. `window.ntcProbe` then gives the milliseconds and the faults seen.
(answers) => {
  const QUIET_MS = 500, LIMIT_MS = 30000;
  const all = (selector) => [...document.querySelectorAll(selector)];
  const text = () => all(answers).map((answer) => answer.textContent).join();
  const drawn = (plot) => plot.querySelector(".trace, .shapelayer path");
  const opacity = (node) => (node ? getComputedStyle(node).opacity * opacity(node.parentElement) : 1);
  const before = text(), count = all(answers).length, armed = performance.now();
  const plots = all(".ntc-charts figure > div").filter(drawn);
  const canvases = plots.map((plot) => plot.querySelector(".main-svg"));
  const maps = all('iframe[title*="st_folium"]').map((frame) => [frame, frame.contentWindow.map]);
  const zooms = maps.map(([, map]) => map?.getZoom());
  const faults = new Set(), listening = new AbortController();
  let start, painted, waiting = 0, redrawn = !plots.length;

  const begin = (event) => {
    start = event.view.performance.timeOrigin - performance.timeOrigin + event.timeStamp;
  };
  for (const target of [window, ...maps.map(([frame]) => frame.contentWindow)]) {
    for (const name of ["pointerup", "keydown"]) {
      target.addEventListener(name, begin, { capture: true, signal: listening.signal });
    }
  }

  const within = (record, selector) =>
    (record.target.closest ? record.target : record.target.parentElement)?.closest(selector) ||
    [...record.addedNodes].some((node) => node.matches?.(selector) || node.querySelector?.(selector));
  const observer = new MutationObserver((records) => {
    const chart = records.some((record) => within(record, ".ntc-charts figure > div"));
    if (!chart && !records.some((record) => record.type !== "attributes" && within(record, answers))) return;
    redrawn ||= chart;
    waiting += 1;
    // A message posted from a frame's callback arrives once that frame is painted.
    requestAnimationFrame(() => {
      const channel = new MessageChannel();
      channel.port1.onmessage = () => {
        painted = performance.now();
        waiting -= 1;
      };
      channel.port2.postMessage(0);
    });
  });
  observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributeFilter: ["d", "transform"] });

  window.ntcProbe = new Promise((resolve) => {
    const look = () => {
      const shown = all(answers), now = performance.now();
      if (shown.length < count) faults.add("answer removed");
      if (shown.length && opacity(shown[0]) < 0.95) faults.add("answer dimmed");
      if (canvases.some((canvas) => !canvas.isConnected)) faults.add("chart remounted");
      if (plots.some((plot) => plot.isConnected && !drawn(plot))) faults.add("chart blanked");
      if (plots.length && plots[0].isConnected && opacity(plots[0]) < 0.95) faults.add("chart dimmed");
      maps.forEach(([frame, map], index) => {
        if (!frame.isConnected || frame.contentWindow.map !== map) faults.add("map reloaded");
        else if (map?.getZoom() !== zooms[index]) faults.add("zoom lost");
      });
      const idle = document.querySelector('[data-test-script-state="notRunning"]');
      const done = idle && redrawn && !waiting && now - painted > QUIET_MS && text() !== before;
      if (!done && now - armed < LIMIT_MS) return requestAnimationFrame(look);
      observer.disconnect();
      listening.abort();
      resolve({ ms: done ? painted - start : null, faults: [...faults] });
    };
    look();
  });
}
