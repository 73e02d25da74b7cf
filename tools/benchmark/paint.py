"""From an input's change to the number and the charts painted, on every chapter's page.

Method: headless Chromium at 1366 × 768, without a GPU, has the product open in one window and the bare page in
another, each on its own server with the same settings. A third window has the bare page with Streamlit's
default of a full garbage collection after each run, which the product turns off; that ratio is given without a
target. They take turns: two changes to warm up, then 11 that count, and medians are compared. A change is a
click on the input's slider or, where it has none, Enter in its box; `_scenes.py` lists the inputs. The page's
own clock runs from that event to the end of the frame after the last change to an answer or a chart. Every
frame meanwhile is checked for flicker: an answer removed or dimmed, a chart remounted, blanked or dimmed, a map
reloaded. `NTC_BENCHMARK_PAGES=snow,wind` picks pages.
"""

import os
from collections.abc import Iterator
from functools import partial
from itertools import cycle
from typing import Any

from tests.browser.driver import Visitor, chromium, server
from tools.benchmark._browser import Paint, faults, open_bare, ratio, timed
from tools.benchmark._common import BARE, Row, interleaved
from tools.benchmark._scenes import SCENES, Scene

_BARE = Scene("", "", "value", 32, 58)


def _change(page: Any, scene: Scene, shares: Iterator[float]) -> Paint:
    value = scene.low + next(shares) * (scene.high - scene.low)
    slider = page.locator(f".st-key-{scene.key}-slider")
    if not slider.count():
        box = page.locator(f".st-key-{scene.key} input")
        box.fill(f"{value:.2f}")
        return timed(page, scene.answers, lambda: page.keyboard.press("Enter"))
    slider.scroll_into_view_if_needed()
    low, high, middle = slider.locator("input[type=range]").evaluate(
        "input => { const thumb = input.parentElement.parentElement.getBoundingClientRect();"
        "return [+input.min, +input.max, thumb.y + thumb.height / 2] }"
    )
    track = slider.bounding_box()
    page.mouse.move(track["x"] + track["width"] * (value - low) / (high - low), middle)
    page.mouse.down()
    return timed(page, scene.answers, page.mouse.up)


def measure(quick: bool) -> Iterator[Row]:
    """A ratio for each page, then the changes that flickered."""
    warm_up, rounds = (1, 2) if quick else (2, 11)
    chosen = os.environ.get("NTC_BENCHMARK_PAGES")
    every: list[Paint] = []
    slider = partial(server, script=str(BARE / "slider.py"))
    with (
        server() as address,
        slider() as bare_address,
        slider("--runner.postScriptGC=true") as default_address,
        chromium() as browser,
    ):
        visitor = Visitor(browser, address)
        bare = {
            name: partial(_change, open_bare(Visitor(browser, at)), _BARE, cycle((0.0, 1.0)))
            for name, at in (("bare", bare_address), ("default", default_address))
        }
        for scene in SCENES:
            if chosen and scene.chapter not in chosen.split(","):
                continue
            visitor.open(f"{scene.chapter}?{scene.query}")
            ours = partial(_change, visitor.page, scene, cycle((1.0, 0.1, 0.9, 0.0)))
            interleaved({"ours": ours, **bare}, warm_up)
            found = interleaved({"ours": ours, **bare}, rounds)
            every += [
                Paint(ms, [f"{scene.chapter}: {fault}" for fault in seen]) for ms, seen in found["ours"]
            ]
            label = f"Input to paint, {scene.chapter} ({scene.part}) ÷ bare page"
            yield ratio(label, found["ours"], found["bare"], "≤ 2.5")
            yield ratio("The same ÷ bare page with Streamlit's defaults", found["ours"], found["default"], "")
    yield faults("Inputs that flickered", every)
