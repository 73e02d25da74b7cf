// Plays the frames of pages/kit/lessons.py. It only picks a frame: every number comes from the server.

const SWEEP_MS = 7000;

function unpack(pool, place) {
  const part = pool[place];
  if (part === null || typeof part !== "object" || Array.isArray(part)) return part;
  if (part["*"]) return part["*"].map((item) => unpack(pool, item));
  return Object.fromEntries(Object.entries(part).map(([key, item]) => [key, unpack(pool, item)]));
}

function start(root, data) {
  root.innerHTML = data.html; // Escaped by the server, like the frames.
  const pool = JSON.parse(data.frames);
  const find = (selector) => root.querySelector(selector);
  const [slider, play] = [find("[type=range]"), find("button")];
  const radios = root.querySelectorAll("[type=radio]");
  const drawing = import(new URL(data.script, document.baseURI));
  // The controls stay where they were left, across lessons, pages and languages.
  const left = (window.ntcLessons ??= {});
  const [position, option] = left[data.key] ?? data.start;
  slider.value = position;
  radios[option].checked = true;

  let waiting = false;
  async function show() {
    const { default: draw } = await drawing;
    waiting = false;
    if (!slider.isConnected) return;
    const [position, option] = (left[data.key] = [Number(slider.value), Number(find(":checked").value)]);
    const frame = unpack(pool, pool[pool.at(-1)["*"][option]]["*"][position]);
    find("output").textContent = slider.ariaValueText = data.positions[position];
    find(".numbers").innerHTML = frame.answers.join("");
    find(".working").innerHTML = frame.working.join("");
    draw({ parentElement: find(".pictures"), data: { ...data.charts, figures: frame.figures } });
  }
  function update() {
    if (!waiting) requestAnimationFrame(show);
    waiting = true;
  }

  let playing;
  function stop() {
    cancelAnimationFrame(playing);
    play.ariaPressed = "false";
  }
  play.onclick = () => {
    if (play.ariaPressed === "true") return stop();
    play.ariaPressed = "true";
    const last = Number(slider.max);
    const from = Number(slider.value) === last ? 0 : Number(slider.value);
    const began = performance.now();
    (function advance() {
      const next = Math.min(last, Math.round(from + (last * (performance.now() - began)) / SWEEP_MS));
      if (next !== Number(slider.value)) {
        slider.value = next;
        update();
      }
      if (next === last || !slider.isConnected) return stop();
      playing = requestAnimationFrame(advance);
    })();
  };
  slider.onpointerdown = slider.onkeydown = stop;
  root.oninput = update;
  update();
}

export default function ({ parentElement, data }) {
  let root = parentElement.querySelector(".ntc-lesson");
  if (!root) {
    root = parentElement.appendChild(document.createElement("div"));
    root.className = "ntc-lesson";
  }
  if (root.ntcHtml === data.html) return;
  root.ntcHtml = data.html;
  start(root, data);
}
