"""The scale of an axis and its ticks."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ntc_core.figures.model import Axis
from ntc_core.figures.svg_text import Runs, runs_of
from ntc_core.trace import format_number

__all__ = ["Scale", "scale_of"]


@dataclass(frozen=True)
class Scale:
    """From `start` to `end`, which may be the smaller, with the ticks between them."""

    start: float
    end: float
    log: bool
    ticks: Sequence[tuple[float, Runs]]

    def share(self, value: float) -> float:
        """0 at the start and 1 at the end. NaN where a log axis has no place."""
        if not self.log:
            return (value - self.start) / (self.end - self.start)
        return math.log(value / self.start) / math.log(self.end / self.start) if value > 0 else math.nan


def _round_ticks(low: float, high: float, most: int, lang: str) -> list[tuple[float, Runs]]:
    power = math.floor(math.log10((high - low) / most))
    step = next(
        size * 10.0**power for size in (1, 2, 5, 10) if size * 10.0**power * most >= (high - low) * 0.999
    )
    digits = max(0, -math.floor(math.log10(step) + 1e-9))
    counts = range(math.ceil(low / step - 1e-6), math.floor(high / step + 1e-6) + 1)
    return [(n * step, [format_number(n * step, digits, lang).replace("-", "−")]) for n in counts]


def _log_ticks(low: float, high: float, most: int, lang: str) -> list[tuple[float, Runs]]:
    powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    for sizes in ((1, 2, 5), (1, 3), (1,)):
        values = [size * 10.0**power for power in powers for size in sizes]
        values = [value for value in values if low * 0.999 <= value <= high * 1.001]
        if len(values) <= most + 1:
            break
    if len(values) < 2:
        return _round_ticks(low, high, most, lang)
    return [
        (value, [format_number(value, None, lang)])
        for value in values[:: math.ceil(len(values) / (most + 1))]
    ]


def _span(values: Sequence[float], log: bool, margin: float) -> tuple[float, float]:
    usable = [math.log10(value) if log else value for value in values if value > 0 or not log] or [0.0]
    low, high = min(usable), max(usable)
    room = (high - low) * margin if high - low > 1e-9 * abs(high) else abs(high) / 10 or 1.0
    low, high = low if low == 0 < high and not log else low - room, high + room
    return (10**low, 10**high) if log else (low, high)


def scale_of(axis: Axis, values: Sequence[float], most: int, margin: float, lang: str) -> Scale:
    """The axis's own range, or one that holds `values` with a `margin`; it has about `most` intervals at most."""
    start, end = axis.range or (0, 0)
    if start == end:
        start, end = _span(values, axis.log, margin)
    low, high = sorted((start, end))
    if axis.ticks is not None:
        named = [(at, runs_of(text, lang)) for at, text in axis.ticks if low <= at <= high]
        return Scale(start, end, axis.log, named)
    return Scale(start, end, axis.log, (_log_ticks if axis.log else _round_ticks)(low, high, most, lang))
