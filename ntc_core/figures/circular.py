"""A circular wall and a dome to scale, with their pressures."""

from collections.abc import Iterator, Sequence

import numpy as np

from ntc_core.figures.model import Arrow, Figure, Item, Label, Line, Shape, Side, dimension, rectangle
from ntc_core.trace import Floats, T, fixed

__all__ = ["cylinder_elevation", "cylinder_plan", "dome_section"]


def _points(xy: Floats) -> list[tuple[float, float]]:
    return [(x, y) for x, y in xy.tolist()]


def _diagram(surface: Floats, normals: Floats, pressures: Floats, depth: float, every: int) -> Iterator[Item]:
    """A load diagram outside a curved surface, red where it pushes and blue where it pulls."""
    largest = float(np.abs(pressures).max()) or 1.0
    outer = surface + normals * (np.abs(pressures) * depth / largest)[:, None]
    for colour, part in (("red", np.maximum(pressures, 0)), ("blue", np.maximum(-pressures, 0))):
        edge = surface + normals * (part * depth / largest)[:, None]
        yield Shape([*_points(surface), *_points(edge[::-1])], colour, 0.2)
    for wall, tip, p in list(zip(_points(surface), _points(outer), pressures, strict=True))[::every]:
        if abs(p) > 0.2 * largest:
            yield Arrow(tip, wall, "red") if p > 0 else Arrow(wall, tip, "blue")


def _value(point: Floats, normal: Floats, p: float, reach: float, side: Side, name: str = "") -> Label:
    x, y = (point + normal * reach).tolist()
    text = fixed("{name}{sign}{p:.3f}", name=name, sign="+" if p > 0 else "", p=p)
    return Label(x, y, text, side, "red" if p > 0 else "blue", bold=True)


def _wind(x: float, y: float, length: float) -> tuple[Item, ...]:
    return Arrow((x, y), (x + length, y)), Label(x + length / 2, y, T("wind"), "above")


def cylinder_plan(diameter: float, angles: Floats, pressures: Floats, least: float) -> Figure:
    """The plan with `pressures` at evenly spaced `angles`, 0° to 180°, and the greatest suction `least`."""
    radius, turn = diameter / 2, np.radians(np.concatenate([angles, 360 - angles[-2::-1]]))
    around = np.concatenate([pressures, pressures[-2::-1]])
    normals = np.column_stack([-np.cos(turn), np.sin(turn)])
    surface, depth = radius * normals, 0.9 * radius
    items: list[Item] = [
        Shape(_points(surface), "muted", 0.15, "ink"),
        *_diagram(surface, normals, around, depth, len(angles) // 12),
        *dimension((-radius, 0), (radius, 0), fixed("$b$ = {b} m", b=diameter)),
        *_wind(-2.2 * radius, 1.3 * radius, 0.7 * radius),
    ]
    marks: dict[int, tuple[float, Side]] = {
        0: (pressures[0], "left"),
        int(pressures.argmin()): (least, "above"),
        len(angles) - 1: (pressures[-1], "right"),
    }
    for at, (p, side) in marks.items():
        items.append(_value(surface[at], normals[at], float(p), 1.05 * depth * abs(p / least), side))
    return Figure(T("Plan: pressures at the top [kN/m²]"), items, height=360)


def cylinder_elevation(diameter: float, bands: Sequence[tuple[float, float, float]]) -> Figure:
    """The elevation with the force on each band, given as (bottom, top, kN)."""
    height, largest = bands[-1][1], max(force for *_, force in bands)
    reach = 0.35 * max(height, diameter)
    items: list[Item] = [
        Line([-0.4 * reach, diameter + 0.4 * reach], [0, 0], "ink"),
        *dimension((0, -0.15 * reach), (diameter, -0.15 * reach), fixed("$b$ = {b} m", b=diameter)),
    ]
    for bottom, top, force in bands:
        middle, tail = (bottom + top) / 2, -reach * max(force / largest, 0.2)
        items += [
            Shape(rectangle(0, bottom, diameter, top), "muted", 0.15, "ink"),
            Arrow((tail, middle), (0, middle), "red"),
            Label(tail, middle, fixed("{force:.2f}", force=force), "left", "red", bold=True),
        ]
        if top == height or height - top > 0.2 * reach:
            items.append(Label(diameter, top, fixed(" {z} m", z=top), "right", "muted"))
    return Figure(T("Elevation: forces [kN]"), items, height=360)


def dome_section(
    diameter: float, height: float, radius: float, angles: Floats, pressures: Floats | None
) -> Figure:
    """The section along the wind. `angles` from the vertical, in radians, are odd in number."""
    normals = np.column_stack([np.sin(angles), np.cos(angles)])
    surface = radius * normals + (0, height - radius * np.cos(angles[0]))
    edge, top = diameter / 2, float(surface[:, 1].max())
    depth = 0.2 * max(diameter, top)
    items: list[Item] = [
        Shape([(-edge, 0), *_points(surface), (edge, 0)], "muted", 0.15, "ink"),
        Line([-edge, edge], [height, height], "muted", width=1, dashed=True),
        Line([-edge, edge], [0, 0], "ink"),
        *dimension((-edge, -0.25 * depth), (edge, -0.25 * depth), fixed("$d$ = {d} m", d=diameter)),
        *_wind(-edge - depth, top + 1.4 * depth, 0.8 * depth),
    ]
    marks: dict[str, tuple[int, Side]] = {
        "A": (0, "left"),
        "B": (len(angles) // 2, "above"),
        "C": (-1, "right"),
    }
    if pressures is None:
        for name, (at, side) in marks.items():
            items.append(Label(*_points(surface)[at], fixed(" {name} ", name=name), side, bold=True))
        return Figure(T("Section of the dome"), items, height=360)
    items += _diagram(surface, normals, pressures, depth, len(angles) // 12)
    scale = 1.05 * depth / (float(np.abs(pressures).max()) or 1.0)
    for at, side in marks.values():
        items.append(_value(surface[at], normals[at], float(pressures[at]), scale * abs(pressures[at]), side))
    return Figure(T("Section of the dome: pressures [kN/m²]"), items, height=360)
