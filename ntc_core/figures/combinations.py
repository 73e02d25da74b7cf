"""Charts of combinations."""

from collections.abc import Mapping, Sequence

import numpy as np

from ntc_core.figures.model import Axis, Figure, Item, Label, Line, Point, Shape, rectangle
from ntc_core.figures.palette import SERIES
from ntc_core.trace import Floats, T, Text, fixed, literal

__all__ = ["envelope_band", "ranges", "stacked_bars"]

_HALF = 0.3  # Half the width of a bar.
_MOST_POINTS = 400


def _padded(values: Sequence[float], share: float) -> tuple[float, float]:
    low, high = min(0, *values), max(0, *values)
    pad = share * (high - low or 1)
    return low - pad * (low < 0), high + pad


def stacked_bars(
    title: Text,
    names: Sequence[Text],
    values: Sequence[float],
    bars: Mapping[Text, Sequence[float]],
    axis: Text,
) -> Figure:
    """A bar for each list of factors: positive terms stack up from zero, negative ones down. A line marks the sum."""
    terms = [
        [factor * value for factor, value in zip(factors, values, strict=True)] for factors in bars.values()
    ]
    low, high = _padded([sum(t for t in bar if t * sign > 0) for bar in terms for sign in (1, -1)], 0.05)
    acting = [index for index in range(len(values)) if any(bar[index] for bar in terms)]
    items: list[Item] = []
    for x, (factors, bar) in enumerate(zip(bars.values(), terms, strict=True)):
        ends = {True: 0.0, False: 0.0}
        for index, term in enumerate(bar):
            if not term:
                continue
            start = ends[term > 0]
            ends[term > 0] += term
            template = "{factor} × {size:.2f}" if values[index] > 0 else "{factor} × (−{size:.2f})"
            product = fixed(template, factor=factors[index], size=abs(values[index]))
            hover = fixed("{name}: {product} = {term:.2f}", name=names[index], product=product, term=term)
            box = rectangle(x - _HALF, start, x + _HALF, start + term)
            items.append(
                Shape(box, SERIES[acting.index(index) % len(SERIES)], 0.55, "paper", names[index], hover)
            )
            if abs(term) > 0.06 * (high - low):
                items.append(Label(x, start + term / 2, product))
        total = sum(bar)
        # Where terms oppose, the sum lies within the bar, and a full line would strike out a label.
        left = x + _HALF - 0.04 if ends[True] and ends[False] else x - _HALF
        items.append(Line([left, x + _HALF + 0.05], [total, total], "ink", width=3))
        items.append(Label(x + _HALF + 0.05, total, fixed("{total:.2f}", total=total), "right", bold=True))
    x_axis = Axis(range=(-0.42, len(bars) - 0.3), ticks=list(enumerate(bars)))
    return Figure(title, items, x_axis, Axis(axis, (low, high)), height=370)


def ranges(spans: Mapping[Text, tuple[float, float]], axis: Text) -> Figure:
    """A bar from the minimum to the maximum of each set, the first at the top."""
    items: list[Item] = []
    for row, (low, high) in enumerate(spans.values()):
        items += [
            Shape(rectangle(low, -row - 0.14, high, -row + 0.14), opacity=0.45),
            Point(low, -row, colour="blue"),
            Point(high, -row, colour="blue"),
            Label(low, -row, fixed("{value:.2f}\u2002", value=low), "left"),
            Label(high, -row, fixed("\u2002{value:.2f}", value=high), "right", bold=True),
        ]
    least, most = min(low for low, _ in spans.values()), max(high for _, high in spans.values())
    pad = 0.4 * (most - least or 1)
    y_axis = Axis(range=(0.5 - len(spans), 0.5), ticks=[(-row, name) for row, name in enumerate(spans)])
    return Figure(
        T("From minimum to maximum"), items, Axis(axis, (least - pad, most + pad)), y_axis, height=350
    )


def envelope_band(title: Text, ids: Sequence[str], highs: Floats, lows: Floats, axis: Text) -> Figure:
    """Maxima and minima in the order of the table. A long table is drawn in bins that keep every extreme."""
    starts = np.arange(0, len(ids), -(-len(ids) // _MOST_POINTS))
    x, top, bottom = (
        starts.astype(float) + 1,
        np.maximum.reduceat(highs, starts),
        np.minimum.reduceat(lows, starts),
    )
    if len(x) == 1:
        x, top, bottom = np.array([0.7, 1.3]), top.repeat(2), bottom.repeat(2)
    outline = [
        *zip(x.tolist(), top.tolist(), strict=True),
        *zip(x[::-1].tolist(), bottom[::-1].tolist(), strict=True),
    ]
    items: list[Item] = [
        Shape(outline, opacity=0.12),
        Line(x, top, "red", T("Maximum")),
        Line(x, bottom, "blue", T("Minimum")),
    ]
    low, high = min(float(lows.min()), 0.0), max(float(highs.max()), 0.0)
    pad, margin = 0.16 * (high - low or 1), 0.06 * len(ids) + 0.5
    for index, value, side in ((highs.argmax(), highs.max(), 1), (lows.argmin(), lows.min(), -1)):
        place, peak = float(index + 1), float(value)
        text = fixed("{peak:.2f}" if high - low >= 1 else "{peak}", peak=peak)
        items += [Point(place, peak), Label(place, peak + side * pad / 2, text, bold=True)]
    marked = np.unique(np.linspace(0, len(ids) - 1, 5).round().astype(int)).tolist()
    ticks = [
        (index + 1, literal(ids[index] if len(ids[index]) < 15 else f"{ids[index][:13]}…"))
        for index in marked
    ]
    x_axis = Axis(range=(1 - margin, len(ids) + margin), ticks=ticks)
    return Figure(title, items, x_axis, Axis(axis, (low - pad, high + pad)), height=320)
