"""Snow curves."""

from collections.abc import Mapping, Sequence

import numpy as np

from ntc_core.figures.model import Axis, Figure, Line, Point
from ntc_core.figures.palette import SERIES
from ntc_core.trace import Floats, T, Text, fixed

__all__ = ["coefficients_chart", "ground_chart", "shape_chart"]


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
        Point(pitch, value, fixed("{value:.3f}", value=value)) for pitch, value in dict.fromkeys(marked)
    ]
    return Figure(
        T("Shape coefficient against pitch"),
        [Line(pitches, mu, width=3), *points],
        Axis(fixed("$alpha$ [°]"), (0, 90)),
        Axis(fixed("$mu_1$"), (-0.04, 1.25 * float(np.max(mu)))),
    )


def coefficients_chart(curves: Mapping[Text, tuple[Floats, Floats]], pitch: float) -> Figure:
    """Several shape coefficients against pitch, with a line at `pitch`."""
    lines = [
        Line(pitches, values, colour, name, width=2.5)
        for (name, (pitches, values)), colour in zip(curves.items(), SERIES, strict=False)
    ]
    top = 1.1 * max(float(values.max()) for _, values in curves.values())
    return Figure(
        T("Shape coefficient against pitch"),
        [*lines, Line([pitch, pitch], [0, top], "muted", width=1.5, dashed=True)],
        Axis(fixed("$alpha$ [°]"), (0, 90)),
        Axis(fixed("$mu$"), (-0.04, top)),
    )
