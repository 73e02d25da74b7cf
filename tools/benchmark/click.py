"""From a click on the map to the site's summary painted.

Method: as for `paint`, but the baseline is an empty folium map, on the same Leaflet, that prints the coordinates
of a click. Both maps are first zoomed to central Italy, and then clicked in turn at the same inland points:
twice to warm up, then 15 times. The clock runs from the button's release to the end of the frame after the last
change to the summary. The bare time includes the 250 ms that the folium component waits before it reports a
click; the product reports at once. Every frame is checked for a reloaded map, a changed zoom and a dimmed summary.
"""

from collections.abc import Callable, Iterator
from itertools import cycle
from typing import Any

from tests.browser.driver import Visitor, chromium, server
from tools.benchmark._browser import Paint, faults, open_bare, ratio, timed
from tools.benchmark._common import BARE, Row, interleaved
from tools.benchmark._scenes import SITE_SUMMARY

_CENTRE, _ZOOM = [42.7, 12.7], 7
_POINTS = [[43.1, 12.4], [42.35, 13.4], [42.75, 12.75], [42.4, 12.1], [43.15, 13.1], [42.1, 12.8]]


def _clicker(page: Any, answers: str) -> Callable[[], Paint]:
    frame = page.wait_for_selector('iframe[title*="st_folium"]').content_frame()
    frame.wait_for_function("window.map?.getSize().y > 100")
    page.wait_for_timeout(1500)
    frame.evaluate(f"void map.setView({_CENTRE}, {_ZOOM}, {{animate: false}})")
    points = cycle(_POINTS)

    def click() -> Paint:
        point = frame.evaluate("point => map.latLngToContainerPoint(point)", next(points))
        corner = frame.locator("#map_div").bounding_box()
        page.mouse.move(corner["x"] + point["x"], corner["y"] + point["y"])
        page.mouse.down()
        return timed(page, answers, page.mouse.up)

    return click


def measure(quick: bool) -> Iterator[Row]:
    """The ratio, and the clicks that disturbed the map."""
    warm_up, rounds = (1, 2) if quick else (2, 15)
    with server() as address, server(script=str(BARE / "leaflet.py")) as bare_address, chromium() as browser:
        trials = {
            "ours": _clicker(Visitor(browser, address).open().page, SITE_SUMMARY),
            "bare": _clicker(open_bare(Visitor(browser, bare_address)), ".ntc-answer"),
        }
        interleaved(trials, warm_up)
        found = interleaved(trials, rounds)
    yield ratio("Map click to site summary ÷ bare folium page", found["ours"], found["bare"], "≤ 1.3")
    yield faults("Clicks that reloaded the map, lost its zoom or flickered", found["ours"])
