"""The three imposed loads, the categories side by side, and the curves of reductions and partitions."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ntc_core.figures.model import Arrow, Axis, Figure, Item, Label, Line, Point, Shape, dimension, rectangle
from ntc_core.trace import Floats, T, Text, fixed, literal

__all__ = ["Bar", "category_chart", "partition_chart", "reduction_chart", "three_loads", "unreduced_chart"]


@dataclass(frozen=True)
class Bar:
    """One category: its load, if it has one, that of its stairs and balconies, and the words beside it."""

    category: str
    load: float
    stairs: float
    text: Text
    description: Text


def _slab(start: float, end: float, level: float) -> Shape:
    return Shape(rectangle(start, level - 0.16, end, level), "muted", 0.3, "muted")


def three_loads(
    qk: float, Qk: float, Hk: float, *, footprint: float, spacing: float | None, height: float
) -> Figure:
    """Each load on a slab of its own, since they never act together. `footprint` is in mm, the rest in m."""
    level, depth = 2.75, 0.25 + 0.06 * min(qk, 8)
    items: list[Item] = [
        _slab(0, 5, level),
        Shape(rectangle(0, level, 5, level + depth), "sky", 0.3, "blue"),
        *(Arrow((x, level + depth), (x, level), "blue") for x in np.linspace(0.25, 4.75, 10).tolist()),
        Label(2.5, level + depth + 0.05, fixed("$q_k$ = {qk:.2f} kN/m²", qk=qk), "above", "blue", bold=True),
        _slab(0, 2.6, 0),
    ]
    half, places = footprint / 2000, [1.3 - spacing / 2, 1.3 + spacing / 2] if spacing else [1.3]
    for x in places:
        items += [
            Shape(rectangle(x - half, 0, x + half, 0.06), "red", 1, "red"),
            Arrow((x, 1.0), (x, 0.06), "red"),
        ]
    times = "2 × " if spacing else ""
    items += [
        Label(1.3, 1.05, fixed("$Q_k$ = {times}{Qk:.2f} kN", times=times, Qk=Qk), "above", "red", bold=True),
        Label(1.3, -0.2, T("footprint {side:.0f} × {side:.0f} mm", side=footprint), "below", "muted"),
    ]
    if spacing:
        items += dimension((places[0], 0.45), (places[1], 0.45), fixed("{d:.2f} m", d=spacing), "above")
    items += [
        _slab(3.1, 5, 0),
        Shape(rectangle(4.8, 0, 4.95, 1.65), "muted", 0.3, "muted"),
        Arrow((3.9, height), (4.8, height), "green"),
        Label(4.05, 1.7, fixed("$H_k$ = {Hk:.2f} kN/m", Hk=Hk), "above", "green", bold=True),
        Arrow((4.45, 0), (4.45, height), "muted", ticks=True),
        Label(3.95, height / 2, fixed("{h:.2f} m", h=height), "centre", "muted"),
        Label(4.05, -0.2, T("parapets: top edge"), "below", "muted"),
    ]
    return Figure(T("The three loads, for separate checks"), items, height=370)


def category_chart(bars: Sequence[Bar], current: str, load: float) -> Figure:
    """The distributed load of every category. The `current` one shows the `load` in use."""
    items: list[Item] = []
    for index, bar in enumerate(bars):
        low, high, chosen = -index - 0.38, -index + 0.38, bar.category == current
        length = load if chosen else bar.load
        if bar.stairs > length:
            items.append(
                Shape(rectangle(length, low, bar.stairs, high), "sky", 0.25, name=T("Stairs and balconies"))
            )
        if length:
            colour, opacity = ("orange", 1) if chosen else ("blue", 0.6)
            items.append(Shape(rectangle(0, low, length, high), colour, opacity, hover=bar.description))
        text = fixed("{load:.2f}", load=load) if chosen else bar.text
        items.append(Label(length, -index, text, "right", "ink" if length else "muted", bold=chosen))
    return Figure(
        T("Distributed load by category"),
        items,
        Axis(fixed("$q_k$ [kN/m²]"), (0, 1.22 * max(load, *(bar.load for bar in bars)))),
        Axis(
            None,
            (0.4 - len(bars), 0.6),
            ticks=[(-index, literal(bar.category)) for index, bar in enumerate(bars)],
        ),
        height=370,
    )


def reduction_chart(
    title: Text,
    x_title: Text,
    y_title: Text,
    x: Floats,
    alpha: Floats,
    point: tuple[float, float],
    applied: bool,
) -> Figure:
    """A reduction factor with the current case marked. The curve is dotted unless the reduction is `applied`."""
    return Figure(
        title,
        [
            Line(x, alpha, width=3 if applied else 2, dashed=not applied),
            Point(*point, fixed("{alpha:.3f}", alpha=point[1])),
        ],
        Axis(x_title, (0, 1.03 * float(x[-1]))),
        Axis(y_title, (0.4 if alpha.min() >= 0.45 else 0, 1.08)),
    )


def unreduced_chart(category: str, areas: Floats, others: Mapping[str, Floats]) -> Figure:
    """A category that keeps its whole load, against the factors of `others` that do not."""
    items = [Line(areas, np.ones_like(areas), "orange", fixed("cat. {name}", name=category), width=4)]
    items += [
        Line(areas, alpha, colour, fixed("cat. {name}", name=name), dashed=True)
        for (name, alpha), colour in zip(others.items(), ("blue", "green"), strict=False)
    ]
    return Figure(
        T("Share of the load that acts, against area"),
        items,
        Axis(fixed("$A$ [m²]"), (0, float(areas[-1]))),
        Axis(fixed("$alpha_A$"), (0.4, 1.08)),
    )


def partition_chart(bands: Sequence[tuple[float, float]], weight: float, load: float) -> Figure:
    """The steps of the equivalent load, from each band's heaviest partition and its load."""
    items: list[Item] = []
    for start, (end, value) in zip([0, *(most for most, _ in bands)], bands, strict=False):
        items += [
            Shape(rectangle(start, 0, end, value), "sky", 0.4 if value == load else 0.12),
            Line([start, end], [value, value], width=3),
        ]
    heaviest, top = bands[-1][0], 1.2 * bands[-1][1]
    items += [
        Shape(rectangle(heaviest, 0, 1.2 * heaviest, top), "muted", 0.15, name=T("Too heavy to spread")),
        Point(weight, load, fixed("{load:.2f}", load=load)),
    ]
    return Figure(
        T("Equivalent load against the partition's weight"),
        items,
        Axis(fixed("$G_2$ [kN/m]"), (0, 1.2 * heaviest)),
        Axis(fixed("$g_2$ [kN/m²]"), (0, top)),
    )
