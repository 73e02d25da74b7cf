"""Fire curves, the design fire load, and the pressure of an explosion."""

from collections.abc import Mapping, Sequence

from ntc_core.figures.model import Arrow, Axis, Figure, Item, Label, Line, Point, Shape, rectangle
from ntc_core.figures.palette import SERIES
from ntc_core.trace import Floats, T, Text, fixed

__all__ = ["class_chart", "factor_chart", "fire_chart", "room", "vent_chart"]


def fire_chart(
    times: Floats, curves: Mapping[Text, Floats], current: Text, time: float, gas: float
) -> Figure:
    """Gas temperature against time for each curve, with the chosen instant marked."""
    lines = [
        Line(times, values, colour, name, width=3.5 if name == current else 1.5)
        for (name, values), colour in zip(curves.items(), SERIES, strict=False)
    ]
    return Figure(
        T("Nominal fire curves"),
        [*lines, Point(time, gas, fixed("{gas:.0f} °C", gas=gas))],
        Axis(fixed("$t$ [min]"), (0, float(times[-1]))),
        Axis(fixed("$theta_g$ [°C]"), (0, 1350)),
    )


def factor_chart(loads: Mapping[Text, float]) -> Figure:
    """The fire load after each factor in turn."""
    items: list[Item] = []
    for x, load in enumerate(loads.values()):
        last = x == len(loads) - 1
        items += [
            Shape(rectangle(x - 0.32, 0, x + 0.32, load), "red" if last else "orange", 0.8 if last else 0.4),
            Label(x, load, fixed("{load:.0f}", load=load), "above", bold=last),
        ]
    return Figure(
        T("The fire load after each factor"),
        items,
        Axis(None, (-0.5, len(loads) - 0.5), ticks=list(enumerate(loads))),
        Axis(fixed("[MJ/m²]"), (0, 1.15 * max(*loads.values(), 1))),
    )


def class_chart(limits: Sequence[float], classes: Sequence[int], load: float, minutes: int) -> Figure:
    """The staircase of classes against the design fire load."""
    edges = [0, *limits, max(1.2 * limits[-1], 1.1 * load)]
    xs = [x for index in range(len(classes)) for x in edges[index : index + 2]]
    return Figure(
        T("Class for level III"),
        [
            Line(xs, [value for value in classes for _ in range(2)], width=2.5),
            Point(load, minutes),
            Label(load, minutes - 12, fixed("{minutes} min", minutes=minutes), "right", bold=True),
        ],
        Axis(fixed("$q_f_d$ [MJ/m²]"), (0, edges[-1])),
        Axis(fixed("[min]"), (-22, 1.12 * classes[-1])),
    )


def vent_chart(ratios: Floats, pressures: Floats, ratio: float, pressure: float) -> Figure:
    """The pressure against the vent ratio, over the range in which the formulas hold."""
    above = pressure + 0.04 * float(pressures.max())
    label = Label(
        ratio, above, fixed("{value:.2f}", value=pressure), "right" if ratio < 0.13 else "above", bold=True
    )
    return Figure(
        T("Pressure against vent area"),
        [Line(ratios, pressures, width=3), Point(ratio, pressure), label],
        Axis(fixed("$A_v$/$V$ [m⁻¹]"), (float(ratios[0]), float(ratios[-1]))),
        Axis(fixed("$p_d$ [kN/m²]"), (0, 1.15 * float(pressures.max()))),
    )


def room(walls: float | None, key: float | None, vented: bool) -> Figure:
    """A room in plan, with the pressure on its walls and on a key element. Arrows grow with the pressure."""
    items: list[Item] = [
        Shape(rectangle(0, 0, 6, 5), "orange" if key else "muted", 0.08),
        Line([6, 6, 0, 0, 6, 6], [3.5, 5, 5, 0, 0, 1.5], "ink", width=4),
        Line(
            [6, 6], [1.5, 3.5], "green" if vented else "ink", T("Vent panel") if vented else None, 4, vented
        ),
    ]
    if key is None:
        return Figure(T("The room in plan [kN/m²]"), [*items, Label(3, 2.5, T("No check is required"))])
    scale = 0.7 / max(walls or 0, key)
    if walls:
        reach = 0.2 + scale * walls
        for x in (1.2, 2.4, 3.6, 4.8):
            items += [Arrow((x, reach), (x, 0.08), "red"), Arrow((x, 5 - reach), (x, 4.92), "red")]
        for y in (1.25, 2.5, 3.75):
            items += [Arrow((reach, y), (0.08, y), "red"), Arrow((6 - reach, y), (5.92, y), "red")]
    shown = T("Walls: {value:.2f}", value=walls) if walls else T("Walls: from a study")
    items += [
        Label(3, 3.95, shown, "below", "red", True),
        Shape(rectangle(2.8, 2.1, 3.2, 2.5), "muted", 0.7, "ink"),
    ]
    far = 0.4 + scale * key
    for dx, dy in ((1, 0), (-1, 0), (0, 1), (0, -1)):
        items.append(
            Arrow((3 + 0.8 * far * dx, 2.3 + 0.8 * far * dy), (3 + 0.26 * dx, 2.3 + 0.26 * dy), "blue")
        )
    items.append(Label(3, 1.3, T("Key element: {value:.0f}", value=key), "below", "blue", True))
    return Figure(T("The room in plan [kN/m²]"), items)
