"""Wind curves."""

from collections.abc import Mapping

import numpy as np

from ntc_core.figures.model import (
    Axis,
    Figure,
    Line,
    Point,
    Shape,
)
from ntc_core.figures.palette import SERIES
from ntc_core.trace import Floats, T, fixed

__all__ = ["exposure_chart", "pressure_profile", "speed_chart"]


def _width(current: bool) -> float:
    return 3.5 if current else 1.5


def speed_chart(
    altitudes: Floats,
    curves: Mapping[int, Floats],
    current: int,
    altitude: float,
    speed: float,
    symbol: str = "v_b",
) -> Figure:
    """Base speed against altitude, in the map's colours. A curve that repeats an earlier one is dotted."""
    lines: list[Line] = []
    for (zone, speeds), colour in zip(curves.items(), (*SERIES, "ink"), strict=False):
        repeated = any(np.array_equal(speeds, line.y) for line in lines)
        name = fixed("{zone}", zone=zone)
        lines.append(Line(altitudes, speeds, colour, name, _width(zone == current), dashed=repeated))
    return Figure(
        T("Base speed against altitude, by zone"),
        [*lines, Point(altitude, speed, fixed("{speed:.2f}", speed=speed))],
        Axis(fixed("$a_s$ [m]")),
        Axis(fixed(f"${symbol}$ [m/s]")),
        height=380,
    )


def exposure_chart(
    heights: Floats, curves: Mapping[str, Floats], current: str, z: float, ce: float
) -> Figure:
    """The exposure coefficient up the height in each category, with the point asked for marked."""
    lines = [
        Line(values, heights, colour, fixed("{name}", name=name), _width(name == current))
        for (name, values), colour in zip(curves.items(), SERIES, strict=False)
    ]
    return Figure(
        T("Exposure coefficient, by category"),
        [*lines, Point(ce, z, fixed("{ce:.3f}", ce=ce))],
        Axis(fixed("$c_e$"), (0, 1.05 * max(float(values.max()) for values in curves.values()))),
        Axis(fixed("$z$ [m]"), (0, float(heights[-1]))),
        height=360,
    )


def _colour(pressure: float) -> str:
    return "red" if pressure > 0 else "blue"


def pressure_profile(heights: Floats, pressures: Floats, z: float, pressure: float) -> Figure:
    """The pressure up the height, with the point asked for marked."""
    colour, top = _colour(pressure), float(heights[-1])
    reach = 1.08 * float(pressures[np.abs(pressures).argmax()]) or 1.0
    return Figure(
        T("Pressure profile"),
        [
            Shape([(0, 0), *zip(pressures.tolist(), heights.tolist(), strict=True), (0, top)], colour, 0.12),
            Line(pressures, heights, colour, width=3),
            Line([0, pressure], [z, z], "muted", width=1, dashed=True),
            Point(pressure, z, fixed("{pressure:.3f}", pressure=pressure)),
        ],
        Axis(fixed("$p$ [kN/m²]"), (min(reach, 0), max(reach, 0))),
        Axis(fixed("$z$ [m]"), (0, top)),
        height=360,
    )
