// Typesets the steps of pages/kit/steps.py: only those that changed, and only once the answer is painted.

const afterPaint = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

// The script defines `window.katex`. Without it, a formula is shown as its source, never left out of date.
function loadKatex(address) {
  return (window.ntcKatex ??= new Promise((resolve) => {
    const script = Object.assign(document.createElement("script"), { src: address, onload: resolve });
    script.onerror = () => resolve((window.ntcKatex = undefined));
    document.head.append(script);
  }));
}

function formula(source) {
  const span = Object.assign(document.createElement("span"), { textContent: source });
  window.katex?.render(source, span, { throwOnError: false, strict: false });
  return span;
}

function draw(root, { heading, rows }) {
  const [top, list] = root.children;
  if (top.ntcStamp !== heading) top.innerHTML = top.ntcStamp = heading; // Escaped by the server, like each title.
  while (list.children.length > rows.length) list.lastChild.remove();
  rows.forEach((step, index) => {
    if (!list.children[index]) {
      list.insertAdjacentHTML("beforeend", '<div class="ntc-line"><div class="ntc-step" tabindex="0"></div><p></p></div>');
    }
    const line = list.children[index];
    const stamp = JSON.stringify([step, Boolean(window.katex)]);
    if (line.ntcStamp === stamp) return;
    line.ntcStamp = stamp;
    line.firstChild.innerHTML = step.title;
    line.lastChild.replaceChildren(...step.formulas.map(formula));
  });
  root.ariaBusy = "false";
}

export default function ({ parentElement, data }) {
  if (!parentElement.querySelector(".ntc-steps")) {
    parentElement.insertAdjacentHTML("beforeend", '<div class="ntc-steps"><div></div><div></div></div>');
  }
  const root = parentElement.querySelector(".ntc-steps");
  root.ntcData = data;
  root.ariaBusy = "true";
  Promise.all([loadKatex(data.katex), afterPaint()]).then(() => draw(root, root.ntcData));
}
