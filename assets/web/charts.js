// Draws the figures of pages/kit/charts.py and keeps them in step with the data, the width and the theme.

function loadPlotly(address) {
  window.ntcPlotly ??= new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = address;
    script.onload = () => resolve(window.Plotly);
    script.onerror = () => {
      window.ntcPlotly = undefined;
      reject(new Error(`Could not load ${address}`));
    };
    document.head.append(script);
  });
  return window.ntcPlotly;
}

const COLOUR_KEYS = /color$/;

// Palette names arrive as "@name" or "@name/opacity". `scale` thickens lines and markers.
function paint(palette, scale) {
  const resolve = (value) => {
    const [name, opacity = 1] = value.slice(1).split("/");
    const [r, g, b] = (palette[name] ?? name).match(/\w\w/g).map((pair) => parseInt(pair, 16));
    return `rgba(${r},${g},${b},${opacity})`;
  };
  return (key, value) => {
    if (key === "width" || key === "size") return Array.isArray(value) ? value.map((n) => n * scale) : value * scale;
    if (!COLOUR_KEYS.test(key)) return value;
    return Array.isArray(value) ? value.map(resolve) : resolve(value);
  };
}

const projecting = () => document.documentElement.classList.contains("ntc-projector");

function draw(root, Plotly) {
  if (!root.isConnected) return;
  const style = getComputedStyle(root);
  const dark = Number(style.color.match(/\d+/)[0]) > 128;
  const palette = root.ntcData.palettes[dark ? "dark" : "light"];
  const size = Math.round(parseFloat(style.fontSize) * (projecting() ? 0.85 : 0.8));
  root.ntcData.figures.forEach((figure, index) => {
    const plot = root.children[index].lastChild;
    const width = plot.clientWidth;
    const json = JSON.stringify(figure);
    const stamp = `${dark} ${size} ${width} ${json}`;
    if (!width || plot.ntcStamp === stamp) return;
    plot.ntcStamp = stamp;
    const { data, layout } = JSON.parse(json, paint(palette, projecting() ? 1.5 : 1));
    for (const side in layout.margin) layout.margin[side] *= projecting() ? 1.35 : 1;
    Object.assign(layout.font, { family: style.fontFamily, size });
    Plotly.react(plot, data, { ...layout, width }, { displayModeBar: false });
  });
}

export default function ({ parentElement, data }) {
  let root = parentElement.querySelector(".ntc-charts");
  if (!root) {
    root = parentElement.appendChild(document.createElement("div"));
    root.className = "ntc-charts";
  }
  root.ntcData = data;
  while (root.children.length > data.figures.length) {
    window.Plotly?.purge(root.lastChild.lastChild);
    root.lastChild.remove();
  }
  data.figures.forEach((figure, index) => {
    if (!root.children[index]) {
      root.insertAdjacentHTML("beforeend", '<figure><figcaption></figcaption><div role="img"></div></figure>');
    }
    const frame = root.children[index];
    frame.classList.toggle("wide", figure.wide);
    frame.firstChild.innerHTML = figure.title; // Escaped by the server.
    frame.lastChild.ariaLabel = frame.firstChild.textContent;
    frame.lastChild.style.height = `${figure.layout.height}px`;
  });
  loadPlotly(data.plotly).then((Plotly) => {
    draw(root, Plotly);
    if (root.ntcWatching) return;
    root.ntcWatching = true;
    const resized = new ResizeObserver(() => draw(root, Plotly));
    resized.observe(root);
    const restyled = () => draw(root, Plotly);
    window.addEventListener("ntc-restyle", restyled);
    // A change of theme reruns nothing and fires no event.
    const timer = setInterval(() => {
      if (root.isConnected) return draw(root, Plotly);
      clearInterval(timer);
      resized.disconnect();
      window.removeEventListener("ntc-restyle", restyled);
      root.ntcWatching = false;
      for (const frame of root.children) {
        Plotly.purge(frame.lastChild);
        frame.lastChild.ntcStamp = undefined;
      }
    }, 1000);
  });
}
