"""Times one input inside the browser, with `_probe.js`."""

from collections.abc import Callable, Sequence
from pathlib import Path
from statistics import median
from typing import Any, NamedTuple

from tools.benchmark._common import Row

_PROBE = Path(__file__).with_name("_probe.js").read_text(encoding="utf-8")


class Paint(NamedTuple):
    """From the input to the painted frame, and what flickered meanwhile."""

    ms: float
    faults: list[str]


def timed(page: Any, answers: str, act: Callable[[], object]) -> Paint:
    """`act` must change the text of the elements that `answers` selects, and a chart if there is any."""
    page.evaluate(_PROBE, answers)
    act()
    found = page.evaluate("window.ntcProbe")
    if found["ms"] is None:
        raise RuntimeError(f"The answers or the charts did not change at {page.url[:60]}")
    return Paint(**found)


def open_bare(visitor: Any) -> Any:
    """The visitor's page, once a bare page shows its number."""
    visitor.page.goto(visitor.address)
    visitor.page.wait_for_selector(".ntc-answer")
    return visitor.page


def ratio(label: str, ours: Sequence[Paint], bare: Sequence[Paint], target: str) -> Row:
    """Of the medians."""
    slow, fast = (median(paint.ms for paint in paints) for paints in (ours, bare))
    return Row(f"{label} ({slow:.0f} ms, {fast:.0f} ms)", slow / fast, target)


def faults(label: str, paints: Sequence[Paint]) -> Row:
    """How many of the inputs showed a fault, and which."""
    seen = ", ".join(sorted({fault for paint in paints for fault in paint.faults}))
    count = sum(bool(paint.faults) for paint in paints)
    return Row(f"{label}, of {len(paints)}{f' ({seen})' if seen else ''}", count, "= 0")
