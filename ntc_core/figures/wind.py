"""Wind curves, and the pressures on the walls of a box building."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ntc_core.figures.model import (
    Arrow,
    Axis,
    Figure,
    Item,
    Label,
    Line,
    Point,
    Shape,
    Side,
    dimension,
    rectangle,
)
from ntc_core.figures.palette import SERIES
from ntc_core.trace import Floats, T, Text, fixed

__all__ = ["exposure_chart", "pressure_profile", "speed_chart", "wall_elevation", "wall_plan"]

_XY = tuple[float, float]
_OUTWARDS: Mapping[Side, _XY] = {"left": (-1, 0), "right": (1, 0), "below": (0, -1), "above": (0, 1)}
_DEEPEST = 0.2  # The largest pressure's diagram, as a share of the drawing's size.


def _width(current: bool) -> float:
    return 3.5 if current else 1.5


def speed_chart(
    altitudes: Floats, curves: Mapping[int, Floats], current: int, altitude: float, speed: float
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
        Axis(fixed("$v_b$ [m/s]")),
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
    reach = 1.08 * float(pressures[-1]) or 1.0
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


def _diagram(start: _XY, end: _XY, side: Side, pressure: float, scale: float, size: float) -> Iterator[Item]:
    """The load diagram outside one wall. Its arrows push on the wall, or pull away from it."""
    offset = np.array(_OUTWARDS[side]) * abs(pressure) * scale
    colour = _colour(pressure)

    def at(share: float, depth: float) -> _XY:
        x, y = np.array(start) * (1 - share) + np.array(end) * share + offset * depth
        return float(x), float(y)

    yield Shape([start, end, at(1, 1), at(0, 1)], colour, 0.18, colour)
    count = max(1, round(7 * float(np.hypot(*np.subtract(end, start))) / size))
    for index in range(count):
        wall, outside = (at((index + 0.5) / count, depth) for depth in (0, 1))
        yield Arrow(outside, wall, colour) if pressure > 0 else Arrow(wall, outside, colour)
    text = fixed("{sign}{pressure:.3f}", sign="+" if pressure > 0 else "", pressure=pressure)
    yield Label(*at(0.5, 1.04), text, side, colour, bold=True)


def wall_plan(
    title: Text, length: float, width: float, along_length: bool, pressures: Sequence[float], largest: float
) -> Figure:
    """The plan with the windward, side and leeward `pressures`, drawn in proportion to `largest`."""
    size = max(length, width)
    windward, side, leeward = pressures
    walls: Mapping[Side, tuple[_XY, _XY, float]] = {
        "left": ((0, 0), (0, width), windward if along_length else side),
        "right": ((length, 0), (length, width), leeward if along_length else side),
        "below": ((0, 0), (length, 0), side if along_length else windward),
        "above": ((0, width), (length, width), side if along_length else leeward),
    }
    margin = _DEEPEST * size
    items: list[Item] = [
        Line([-margin, length + margin], [-margin, width + margin], opacity=0),  # One scale for every plan.
        Shape(rectangle(0, 0, length, width), "muted", 0.15, "ink"),
    ]
    for where, (start, end, pressure) in walls.items():
        items += _diagram(start, end, where, pressure, margin / largest, size)
    tail = (-margin, -0.6 * margin) if along_length else (-0.6 * margin, -margin)
    head = (-0.15 * margin, tail[1]) if along_length else (tail[0], -0.15 * margin)
    middle = (tail[0] + head[0]) / 2 if along_length else tail[0]
    items += [Arrow(tail, head), Label(middle, tail[1] - 0.05 * margin, T("wind"), "below")]
    return Figure(title, items)


def wall_elevation(
    title: Text, d: float, windward: Sequence[tuple[float, float, float]], leeward: float, largest: float
) -> Figure:
    """The section along the wind, with the windward wall's bands as (bottom, top, pressure)."""
    h = windward[-1][1]
    size = max(h, d)
    margin = _DEEPEST * size
    items: list[Item] = [
        Shape(rectangle(0, 0, d, h), "muted", 0.15, "ink"),
        Line([-1.2 * margin, d + 1.2 * margin], [0, 0], "ink"),
        *dimension((0, -0.2 * margin), (d, -0.2 * margin), fixed("$d$ = {d} m", d=d)),
        *_diagram((d, 0), (d, h), "right", leeward, margin / largest, size),
        Label(d / 2, h, fixed("$h$ = {h:.2f} m", h=h), "above", "muted"),
    ]
    for bottom, top, pressure in windward:
        items += _diagram((0, bottom), (0, top), "left", pressure, margin / largest, size)
        if bottom:
            items.append(Line([0, d], [bottom, bottom], "muted", width=1, dashed=True))
            items.append(Label(d / 2, bottom, fixed("{z} m", z=bottom), "below", "muted"))
    return Figure(title, items)
