// Repairs to Streamlit's own controls. pages/kit/teaching.py loads them with teaching.js, which starts them once.

// Streamlit writes a slider's numbers with a point. They show only while it is in use, and are rewritten then.
function watchSliders() {
  const rewrite = (slider) => {
    const mark = document.documentElement.lang === "it" ? "," : ".";
    for (const label of slider.querySelectorAll("[data-testid=stSliderThumbValue], [data-testid=stSliderTickBar]")) {
      const texts = document.createTreeWalker(label, NodeFilter.SHOW_TEXT);
      for (let text; (text = texts.nextNode()); ) {
        const written = text.data.replace(/[.,]/, mark);
        if (written !== text.data) text.data = written;
      }
    }
  };
  let current;
  const observer = new MutationObserver(() => rewrite(current));
  const watch = ({ target }) => {
    const slider = target.closest?.("[data-testid=stSlider]");
    if (!slider) return;
    observer.disconnect();
    observer.observe((current = slider), { subtree: true, childList: true, characterData: true });
    rewrite(slider);
  };
  for (const type of ["pointerover", "focusin"]) document.addEventListener(type, watch);
}

// A click on a download also ends the typing in a box. The file must wait for that input, or it would lack it.
function watchDownloads() {
  const STATE = "data-test-script-state";
  const NO_RUN = 1500; // Milliseconds after which an edit is taken to have needed no run.
  const app = document.querySelector(`[${STATE}]`);
  if (!app) return;
  const running = () => app.getAttribute(STATE) !== "notRunning";
  let edited = -Infinity;
  let waiting = false;
  const busy = () => running() || performance.now() - edited < NO_RUN;
  new MutationObserver(() => running() && (edited = -Infinity)).observe(app, { attributeFilter: [STATE] });
  const hold = async (event) => {
    const button = event.target.closest?.("[data-testid=stDownloadButton] button");
    if (!button || !event.isTrusted || !busy()) return;
    event.stopPropagation();
    if (waiting) return;
    waiting = true;
    const label = button.textContent;
    // Twice in a row, since there is a gap between one run and the next.
    for (let calm = 0; calm < 2; calm = busy() ? 0 : calm + 1) await new Promise((go) => setTimeout(go, 60));
    waiting = false;
    // A button is built anew when its file's name changes.
    const alike = [...document.querySelectorAll("[data-testid=stDownloadButton] button")].filter(
      (other) => other.textContent === label && other.offsetParent,
    );
    (button.isConnected ? button : alike[0])?.click();
  };
  const note = ({ target }) => target.matches("[type=text], textarea") && (edited = performance.now());
  document.addEventListener("change", note, true);
  document.addEventListener("click", hold, true);
}

// A button that its own click disables drops the focus, and the dialog around it would no longer hear Escape.
function watchDialogs() {
  document.addEventListener("keydown", ({ key, target }) => {
    if (key === "Escape" && target === document.body) document.querySelector("[role=dialog] button[aria-label=Close]")?.click();
  });
}

function repairControls() {
  watchSliders();
  watchDownloads();
  watchDialogs();
}
