"""Trusses and lattice towers to scale, with their forces. The bracing is only a sketch."""

import math
from collections.abc import Sequence

import numpy as np

from ntc_core.figures.model import Arrow, Figure, Item, Label, Line, Shape, dimension, rectangle
from ntc_core.trace import Floats, T, fixed

__all__ = ["tower_elevation", "truss_elevation", "truss_row"]


def truss_elevation(length: float, depth: float, solidity: float) -> Figure:
    """One truss as the wind sees it, darker as it is more solid."""
    gap, panels = 0.04 * max(length, depth), min(max(round(length / depth), 1), 40)
    items: list[Item] = [
        Shape(rectangle(0, 0, length, depth), "muted", 0.6 * solidity, "ink"),
        *dimension((0, -gap), (length, -gap), fixed("$L$ = {length} m", length=length)),
        *dimension((length + gap, 0), (length + gap, depth), fixed(" {h} m", h=depth), "right"),
    ]
    if solidity < 1:
        nodes = range(2 * panels + 1)
        items.append(
            Line(np.linspace(0, length, len(nodes)), [node % 2 * depth for node in nodes], "ink", width=1)
        )
    return Figure(T("One truss, seen by the wind"), items, height=150, wide=True)


def truss_row(depth: float, spacing: float, forces: Sequence[float]) -> Figure:
    """The section through the row, with the force on each truss."""
    count = len(forces)
    reach, gap = 0.8 * (spacing if count > 1 else depth), 0.05 * max(spacing * (count - 1), depth)
    items: list[Item] = []
    for index, force in enumerate(forces):
        x = index * spacing
        items.append(Line([x, x], [0, depth], "ink", width=4))
        if force > 0.02 * forces[0]:
            items.append(Arrow((x - reach * force / forces[0], depth / 2), (x, depth / 2), "red"))
        if index % math.ceil(count / 6) == 0 and (
            index == 0 or spacing * math.ceil(count / 6) > 0.25 * depth
        ):
            items.append(
                Label(x, depth + gap / 2, fixed("{force:.2f}", force=force), "above", "red", bold=True)
            )
    if count > 1:
        text = fixed("{gaps} × {d} m", gaps=count - 1, d=spacing)
        items += dimension((0, -gap), (spacing * (count - 1), -gap), text)
    return Figure(T("Section: force on each truss [kN]"), items, height=230, wide=True)


def tower_elevation(levels: Floats, widths: Floats, centres: Floats, forces: Sequence[float]) -> Figure:
    """One face, of `widths` at `levels`, with the force on each segment at the height in `centres`."""
    height, half = float(levels[-1]), widths / 2
    edge, reach = float(half.max()), 0.3 * max(height, float(widths.max()))
    zigzag = half * (-1) ** np.arange(len(levels))
    items: list[Item] = [
        Line([-edge - 0.3 * reach, edge + 0.3 * reach], [0, 0], "ink"),
        *(Line(sign * half, levels, "ink") for sign in (-1, 1)),
        *(Line(sign * zigzag, levels, "muted", width=1) for sign in (-1, 1)),
        Line(np.outer(half, [-1, 1, np.nan]).ravel(), np.repeat(levels, 3), "muted", width=1),
        *dimension((-half[0], -0.08 * reach), (half[0], -0.08 * reach), fixed("{b} m", b=float(widths[0]))),
        *dimension((edge + 0.2 * reach, 0), (edge + 0.2 * reach, height), fixed(" {h} m", h=height), "right"),
    ]
    every = math.ceil(len(forces) / max(1, 4.5 * height / reach))
    for index, (z, force) in enumerate(zip(centres.tolist(), forces, strict=True)):
        face = -float(np.interp(z, levels, half))
        tail = face - reach * force / max(forces)
        items.append(Arrow((tail, z), (face, z), "red"))
        if index % every == 0:
            items.append(Label(tail, z, fixed("{force:.2f}", force=force), "left", "red", bold=True))
    return Figure(T("Wind normal to a face: forces [kN]"), items, height=400)
