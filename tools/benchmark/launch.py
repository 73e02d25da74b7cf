"""From the launch command to the first result on the screen.

Method: Chromium is already running, with a new window and an empty cache each time. The clock starts before
the server's process does: `ntc` for the product, `streamlit run` for the bare page. The window opens the home
page as soon as the port answers, and the clock stops on the frame after the first result appears: the snow
load on the site's page, or the bare page's number. The two take turns, once to warm the disk's cache and then
seven times, and medians are compared.
"""

import sys
import time
from collections.abc import Iterator
from contextlib import AbstractContextManager
from statistics import median
from typing import Any

from tests.browser.driver import Visitor, chromium, free_port, running, server
from tools.benchmark._common import BARE, Row, interleaved

_SHOWN = r"selector => /\d\.\d/.test(document.querySelector(selector)?.innerText.replace(/§\S+/g, ''))"


def _product() -> Any:
    port = free_port()
    return running([sys.executable, "-m", "ntc_core", "--no-browser", "--port", str(port)], port)


def _seconds(browser: Any, launch: AbstractContextManager[str], result: str) -> float:
    visitor = Visitor(browser, "")
    start = time.perf_counter()
    with launch as address:
        visitor.page.goto(address, wait_until="commit")
        visitor.page.wait_for_function(_SHOWN, arg=result, timeout=120_000)
        visitor.page.evaluate("new Promise(done => requestAnimationFrame(() => setTimeout(done)))")
        seconds = time.perf_counter() - start
        visitor.context.close()
    return seconds


def measure(quick: bool) -> Iterator[Row]:
    """The ratio."""
    with chromium() as browser:
        trials = {
            "ours": lambda: _seconds(browser, _product(), ".st-key-ntc-card-snow"),
            "bare": lambda: _seconds(browser, server(script=str(BARE / "slider.py")), ".ntc-answer"),
        }
        interleaved(trials, 0 if quick else 1)
        ours, bare = map(median, interleaved(trials, 1 if quick else 7).values())
    yield Row(f"Launch to the first result ÷ bare page ({ours:.2f} s, {bare:.2f} s)", ours / bare, "≤ 1.7")
