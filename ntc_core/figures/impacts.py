"""Where impacts act. Heights and widths of members are to scale; vehicles and arrows are not."""

from collections.abc import Mapping, Sequence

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

__all__ = ["barrier", "clearance_chart", "column", "deck", "loaded_face", "pier", "track_chart", "track_plan"]

_Outline = Sequence[tuple[float, float]]
# Each vehicle's body, with its front at x = 0, and its wheels as (x, radius).
_VEHICLES: Mapping[str, tuple[_Outline, _Outline]] = {
    "car": (
        ((0, 0.25), (0, 0.7), (-0.8, 0.85), (-1.3, 1.35), (-2.5, 1.35), (-3, 0.85), (-3, 0.25)),
        ((-0.6, 0.3), (-2.4, 0.3)),
    ),
    "lorry": (
        ((0, 0.45), (0, 1.5), (-0.3, 2.3), (-1.1, 2.3), (-1.1, 2.7), (-3.2, 2.7), (-3.2, 0.45)),
        ((-0.7, 0.42), (-2.5, 0.42)),
    ),
    "forklift": (
        ((0, 0.1), (0, 0.18), (-0.7, 0.18), (-0.7, 2.2), (-0.85, 2.2), (-0.85, 2), (-1.8, 2), (-1.8, 1.1),
         (-2.4, 1.1), (-2.4, 0.25), (-0.85, 0.25), (-0.85, 0.1)),
        ((-1.15, 0.28), (-2.05, 0.28)),
    ),
}  # fmt: skip


def _metres(value: float) -> Text:
    return fixed("{value:.2f} m", value=value)


def _force(value: float) -> Text:
    return fixed("{value} kN", value=round(value, 1))


def _ground(x0: float, x1: float) -> list[Item]:
    return [Shape(rectangle(x0, -0.15, x1, 0), "muted", 0.2), Line([x0, x1], [0, 0], "ink")]


def _vehicle(name: str, front: float) -> list[Item]:
    body, wheels = _VEHICLES[name]
    turn = np.linspace(0, 2 * np.pi, 20, endpoint=False)
    rims = [[(front + x + r * np.cos(a), r + r * np.sin(a)) for a in turn] for x, r in wheels]
    return [
        Shape([(front + x, z) for x, z in body], "sky", 0.3, "blue"),
        *(Shape(rim, "muted", 1) for rim in rims),
    ]


def _strike(force: float, z: float) -> list[Item]:
    return [Arrow((-1.3, z), (-0.04, z), "red"), Label(-0.7, z + 0.03, _force(force), "above", "red", True)]


def column(vehicle: str, force: float, z: float) -> Figure:
    """A `car`, `lorry` or `forklift` about to strike a column."""
    items: list[Item] = [
        *_ground(-4.8, 1.1),
        *_vehicle(vehicle, -1.45),
        Shape(rectangle(0, 0, 0.45, 3.2), "muted", 0.4, "ink"),
        *_strike(force, z),
        *dimension((0.75, 0), (0.75, z), _metres(z), "right"),
    ]
    return Figure(T("From the side"), items)


def loaded_face(member: float, z: float, height: float, width: float) -> Figure:
    """The struck face with its loaded area. A wall is cut to a few metres."""
    half = min(member, 4) / 2
    items: list[Item] = [
        *_ground(-half - 0.7, half + 0.7),
        Shape(rectangle(-half, 0, half, 2.6), "muted", 0.25, "ink"),
        Shape(rectangle(-width / 2, z - height / 2, width / 2, z + height / 2), "red", 0.55, "red"),
        *dimension((-half, 2.75), (half, 2.75), _metres(member), "above"),
        Label(half + 0.05, z, fixed("{h:.2f} × {b:.2f} m", h=height, b=width), "right", "red", True),
    ]
    return Figure(T("Loaded area, height × width"), items)


def deck(clearance: float, force: float, angle: float) -> Figure:
    """A deck over the road, with the force on its face and on its soffit."""
    items: list[Item] = [
        *_ground(-4.5, 5.5),
        *_vehicle("lorry", -1),
        Shape(rectangle(0, clearance, 5, clearance + 1.1), "muted", 0.4, "ink"),
        *dimension((4.5, 0), (4.5, clearance), _metres(clearance), "left"),
    ]
    if force:
        start = 0.6, clearance - 0.05 - 3 * float(np.tan(np.radians(angle)))
        items += [
            Arrow((-3, clearance + 0.3), (-0.06, clearance + 0.3), "red"),
            Label(-1.6, clearance + 0.35, _force(force), "above", "red", True),
            Arrow(start, (3.6, clearance - 0.05), "red"),
            Label(
                1.6,
                start[1],
                fixed("{force}, {angle}°", force=_force(force), angle=angle),
                "below",
                "red",
                True,
            ),
        ]
    return Figure(T("From the side"), items)


def clearance_chart(heights: Floats, forces: Floats, clearance: float, force: float) -> Figure:
    """The force on a deck against its clear height."""
    return Figure(
        T("Force against clear height"),
        [Line(heights, forces, width=3), Point(clearance, force, _force(force))],
        Axis(fixed("$h$ [m]")),
        Axis(fixed("$F$ [kN]"), (-0.03 * float(forces.max()), 1.15 * float(forces.max()))),
    )


def barrier(height: float, force: float, z: float) -> Figure:
    """The edge of a bridge in section, with its barrier."""
    slab = [(-2.6, 0), (0.45, 0), (0.45, -0.22), (-1.2, -0.4), (-2.6, -0.4)]
    items: list[Item] = [
        Shape(slab, "muted", 0.25, "ink"),
        Shape([(-0.12, 0), (0, 0.25 * height), (0, height), (0.18, height), (0.3, 0)], "muted", 0.5, "ink"),
        *_strike(force, z),
        *dimension((-1.5, 0), (-1.5, z), _metres(z), "left"),
        *dimension((0.6, 0), (0.6, height), _metres(height), "right"),
    ]
    return Figure(T("Edge of the bridge, in section"), items)


def track_chart(
    bands: Sequence[tuple[float, float, float]], distance: float, forces: Sequence[float]
) -> Figure:
    """The two forces of a derailment against the distance from the track."""
    end = max(20.0, 1.1 * distance)
    xs = [0, *(limit for limit, _, _ in bands for _ in range(2)), end]
    items: list[Item] = [
        Line(xs, [*(band[index] for band in bands for _ in range(2)), 0, 0], SERIES[index - 1], name, 3)
        for index, name in enumerate((T("Along the track"), T("Across the track")), 1)
    ]
    for force in dict.fromkeys(forces):
        near_edge = any(0 < distance - edge < 4 for edge in (0, *(band[0] for band in bands)))
        side: Side = "right" if near_edge or distance < 4 else "left"
        items += [
            Point(distance, force),
            Label(distance, force + 0.05 * bands[0][1], _force(force), side, bold=True),
        ]
    return Figure(
        T("Force against distance from the track"),
        items,
        Axis(fixed("$d$ [m]"), (0, end)),
        Axis(fixed("$F_d$ [kN]"), (-0.03 * bands[0][1], 1.15 * bands[0][1])),
    )


def track_plan(limits: Sequence[float], distance: float, along: float, across: float) -> Figure:
    """The track, its bands and the member in plan. A far member is drawn nearer."""
    x = min(distance, 22)
    items: list[Item] = [
        *(Shape(rectangle(0, -8, limit, 8), "red", 0.1) for limit in limits),
        *(Label(limit, 8, fixed("{limit} m", limit=limit), "above", "muted") for limit in limits),
        *(Line([-1.2, 1.2], [y, y], "muted", width=1) for y in range(-7, 8)),
        *(Line([rail, rail], [-8, 8], "ink") for rail in (-0.72, 0.72)),
        Shape(rectangle(x, -0.6, x + 1.2, 0.6), "muted", 0.8, "ink"),
        *dimension((0, 4), (x, 4), fixed("$d$ = {distance} m", distance=distance), "above"),
    ]
    if along:
        items += [
            Arrow((x + 0.6, -5), (x + 0.6, -0.8), SERIES[0]),
            Label(x + 0.6, -5, _force(along), "below", SERIES[0], True),
            Arrow((x - 3, 0), (x - 0.2, 0), SERIES[1]),
            Label(x - 1, 0.7, _force(across), "above", SERIES[1], True),
        ]
    return Figure(T("In plan"), items)


def pier(force: float | None) -> Figure:
    """A hull about to strike a pier. It is a sketch: the study also says where the force acts."""
    hull = [(-1.45, 1.2), (-2.2, -0.5), (-5, -0.5), (-5, 1.9), (-4, 1.9), (-4, 1)]
    items: list[Item] = [
        Shape(rectangle(-5.2, -1.2, 1.6, 0), "sky", 0.25),
        Shape(hull, "sky", 0.4, "blue"),
        Shape(rectangle(0, -1.2, 0.7, 2.8), "muted", 0.5, "ink"),
        Arrow((-1.3, 0.9), (-0.04, 0.9), "red"),
        Label(-0.7, 0.95, _force(force) if force else fixed("$A_d$ = ?"), "above", "red", True),
    ]
    return Figure(T("Sketch, not to scale"), items)
