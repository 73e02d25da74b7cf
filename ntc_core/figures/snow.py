"""Snow curves and the loaded roof."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np

from ntc_core.figures.model import Axis, Figure, Item, Label, Line, Point, Shape, Side, dimension, rectangle
from ntc_core.figures.palette import SERIES
from ntc_core.trace import Floats, T, Text, fixed

__all__ = ["ground_chart", "loaded_roof", "shape_chart"]


def ground_chart(
    altitudes: Floats, curves: Mapping[Text, Floats], current: Text, altitude: float, load: float
) -> Figure:
    """Ground load against altitude in each zone, with the site marked."""
    lines = [
        Line(altitudes, loads, colour, name, width=3.5 if name == current else 1.5)
        for (name, loads), colour in zip(curves.items(), SERIES, strict=False)
    ]
    return Figure(
        T("Ground load against altitude, by zone"),
        [*lines, Point(altitude, load, fixed("{load:.2f}", load=load))],
        Axis(fixed("$a_s$ [m]")),
        Axis(fixed("$q_sk$ [kN/m²]"), (0, 1.08 * max(load, *(float(y.max()) for y in curves.values())))),
    )


def shape_chart(pitches: Floats, mu: Floats, marked: Sequence[tuple[float, float]]) -> Figure:
    """The shape coefficient against pitch, with the roof's pitches marked."""
    points = [
        Point(pitch, value, fixed("{value:.2f}", value=value)) for pitch, value in dict.fromkeys(marked)
    ]
    return Figure(
        T("Shape coefficient against pitch"),
        [Line(pitches, mu, width=3), *points],
        Axis(fixed("$alpha$ [°]"), (0, 90)),
        Axis(fixed("$mu_1$"), (-0.04, 1.25 * float(np.max(mu)))),
    )


def loaded_roof(
    profile: Sequence[tuple[float, float]], pitches: Sequence[float], cases: Mapping[Text, Sequence[float]]
) -> Figure:
    """The roof's section to scale under the load diagram of each case."""
    span = profile[-1][0]
    eaves, top = min(z for _, z in profile), max(z for _, z in profile)
    size = max(span, top - eaves)
    base = eaves - 0.08 * size
    items: list[Item] = [
        Shape([(0, base), *profile, (span, base)], "muted", 0.15),
        Line([x for x, _ in profile], [z for _, z in profile], "ink", width=3),
        *dimension((0, base - 0.04 * size), (span, base - 0.04 * size), fixed("{span} m", span=span)),
    ]
    segments = list(pairwise(profile))
    for ((x0, z0), (x1, z1)), pitch in zip(segments, pitches, strict=True):
        if pitch:
            side: Side = "left" if z1 > z0 else "right"
            x = (x0 + x1) / 2 + (-0.05 if z1 > z0 else 0.05) * size
            items.append(Label(x, (z0 + z1) / 2 + 0.02 * size, fixed("{pitch}°", pitch=pitch), side, "muted"))
    scale = 0.13 * size / (max(max(loads) for loads in cases.values()) or 1)
    for row, (name, loads) in enumerate(reversed(list(cases.items()))):
        level = top + (0.07 + 0.23 * row) * size
        items += [Line([0, span], [level, level], "blue", width=1), Label(0, level, name, "left", bold=True)]
        for ((x0, _), (x1, _)), load in zip(segments, loads, strict=True):
            items.append(Shape(rectangle(x0, level, x1, level + load * scale), "sky", 0.45, "blue"))
            items.append(Label((x0 + x1) / 2, level + load * scale, fixed("{load:.2f}", load=load), "above"))
    return Figure(T("Load cases on the roof [kN/m²]"), items)
