// Projector mode and symbol help, for pages/kit/teaching.py.

const STORED = "ntc-projector";

function project(on) {
  document.documentElement.classList.toggle(STORED, on);
  window.dispatchEvent(new Event("ntc-restyle"));
}

// Storage can be blocked; the switch then lasts until a refresh.
function stored(action) {
  try {
    return action(localStorage);
  } catch {
    return null;
  }
}

// The symbol under the pointer and its entry in the step's legend, whose keys views.py spells the same way.
function symbolAt(target, legend) {
  let found = null;
  for (let node = target.closest(".mord"); node; node = node.parentElement.closest(".mord")) {
    if (node.querySelector(".mfrac, .text") || node.closest(".text")) break;
    const letters = node.textContent.replace(/[\s\u200b]/g, "").replace("∗", "*");
    const key = letters.replace("ˉ", "\u0304") + (node.querySelector(".mathrm") ? "_" : "");
    const entry = [...legend.children].find((item) => item.dataset.key === key);
    if (entry) found = [node, [entry]];
  }
  return found;
}

function helpFor(target) {
  const owner = target.closest(".ntc-answer i, .ntc-was, .ntc-step");
  const own = owner?.querySelector(".ntc-legend");
  if (own) return [owner, [...own.children]];
  const legend = target.closest(".ntc-step + p")?.previousElementSibling.querySelector(".ntc-legend");
  return legend ? symbolAt(target, legend) : null;
}

function watchSymbols() {
  const tip = Object.assign(document.createElement("div"), { id: "ntc-tip", role: "tooltip", hidden: true });
  document.body.append(tip);
  let anchor;
  const place = () => {
    if (!anchor?.isConnected) return hide();
    const at = anchor.getBoundingClientRect();
    const below = at.bottom + tip.offsetHeight + 12 < innerHeight;
    tip.style.left = `${Math.max(6, Math.min(at.left, innerWidth - tip.offsetWidth - 6))}px`;
    tip.style.top = `${below ? at.bottom + 6 : Math.max(6, at.top - tip.offsetHeight - 6)}px`;
  };
  const hide = () => {
    anchor?.removeAttribute("aria-describedby");
    anchor = null;
    tip.hidden = true;
  };
  const show = ({ target }) => {
    const help = target instanceof Element && helpFor(target);
    hide();
    if (!help) return;
    anchor = help[0];
    anchor.setAttribute("aria-describedby", tip.id);
    tip.replaceChildren(...help[1].map((entry) => entry.cloneNode(true)));
    tip.style.left = 0;
    tip.hidden = false;
    place();
  };
  for (const type of ["pointerover", "click", "focusin"]) document.addEventListener(type, show);
  document.addEventListener("scroll", () => anchor && place(), true);
  document.addEventListener("keydown", (event) => event.key === "Escape" && hide());
}

export default function ({ parentElement, data }) {
  if (!document.getElementById("ntc-tip")) {
    watchSymbols();
    repairControls();
    project(stored((storage) => storage.getItem(STORED)) === "on");
  }
  let label = parentElement.querySelector(".ntc-switch");
  if (!label) {
    label = parentElement.appendChild(document.createElement("label"));
    label.className = "ntc-switch";
    label.innerHTML = '<input type="checkbox" role="switch"><span></span>';
    const box = label.firstChild;
    box.checked = document.documentElement.classList.contains(STORED);
    box.onchange = () => {
      project(box.checked);
      stored((storage) => storage.setItem(STORED, box.checked ? "on" : "off"));
    };
  }
  label.lastChild.textContent = data.label;
  document.documentElement.lang = data.lang;
}
