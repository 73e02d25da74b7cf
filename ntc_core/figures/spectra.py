"""Response spectra, velocity profiles and floor forces."""

from collections.abc import Mapping, Sequence
from itertools import accumulate

from ntc_core.figures.model import Arrow, Axis, Figure, Item, Label, Line, Point, Shape, rectangle
from ntc_core.trace import Floats, T, Text, fixed

__all__ = ["coefficient_bars", "floor_forces", "spectrum_chart", "velocity_profile"]


def spectrum_chart(
    title: Text,
    ordinate: Text,
    curves: Sequence[Line],
    *,
    points: Sequence[Point] = (),
    corners: Mapping[str, tuple[float, float]] | None = None,
    top: float = 0,
    height: int = 330,
) -> Figure:
    """Curves against the period. `corners` drops a named line from a point; `top` shares a scale."""
    top = 1.14 * max(top, *(max(y for y in curve.y if y == y) for curve in curves))
    longest = max(curve.x[-1] for curve in curves)
    items: list[Item] = []
    for symbol, (x, y) in (corners or {}).items():
        if x < longest:
            items.append(Line([x, x], [0, y], "muted", width=1, dashed=True))
            items.append(Label(x, 0.035 * top, fixed(f"${symbol}$"), "right", "muted"))
    x_axis = Axis(fixed("$T$ [s]"), (0, max(longest, *(point.x for point in points), 0)))
    return Figure(title, [*items, *curves, *points], x_axis, Axis(ordinate, (0, top)), height)


def velocity_profile(
    layers: Sequence[tuple[float, float]],
    depth: float,
    equivalent: float | None,
    limits: Sequence[float],
    symbol: str = "V_S_eq",
) -> Figure:
    """Layers of (thickness, velocity), with the `equivalent` velocity down to `depth`, and category `limits`."""
    tops = list(accumulate((thickness for thickness, _ in layers), initial=0.0))
    bottom = min(tops[-1], max(1.3 * depth, depth + 5))
    fastest = 1.08 * max(
        *limits, *(speed for (_, speed), top in zip(layers, tops, strict=False) if top < bottom)
    )
    items: list[Item] = [Line([limit, limit], [0, bottom], "muted", width=1, dashed=True) for limit in limits]
    for (thickness, speed), top in zip(layers, tops, strict=False):
        end, hover = min(top + thickness, bottom), fixed("{h} m, {speed} m/s", h=thickness, speed=speed)
        for start, stop, colour in ((top, min(end, depth), "blue"), (max(top, depth), end, "muted")):
            if start < stop:
                items.append(Shape(rectangle(0, start, speed, stop), colour, 0.25, colour, hover=hover))
    if equivalent:
        items.append(Line([equivalent, equivalent], [0, depth], "red", fixed(f"${symbol}$"), 3))
    ticks = [
        (speed, fixed("{speed}", speed=speed)) for speed in (0, *limits, *range(1500, int(fastest), 500))
    ]
    x = Axis(fixed("$V_S$ [m/s]"), (0, fastest), ticks=ticks)
    return Figure(T("Velocity profile"), items, x, Axis(T("Depth in the ground [m]"), (bottom, 0)), 360)


def floor_forces(levels: Sequence[float], forces: Sequence[float] | Floats) -> Figure:
    """A frame in elevation with an arrow to scale at each floor."""
    top, largest = levels[-1], max(forces)
    width = 0.55 * top
    items: list[Item] = [
        Shape(rectangle(0, 0, width, top), "muted", 0.1, "muted"),
        Line([-0.75 * top, width + 0.1 * top], [0, 0], "ink", width=3),
    ]
    every = -(-len(levels) // 12)
    for index, (level, force) in enumerate(zip(levels, forces, strict=True)):
        tail = -0.5 * top * force / largest
        items += [Line([0, width], [level, level], "ink", width=2.5), Arrow((tail, level), (0, level), "red")]
        if (len(levels) - 1 - index) % every == 0:
            items.append(Label(tail, level, fixed("{force:.1f} kN", force=force), "left", "red", bold=True))
            items.append(Label(width, level, fixed(" {level:.2f} m", level=level), "right", "muted"))
    return Figure(T("Forces on the floors"), items, height=300)


def coefficient_bars(values: Mapping[Text, float], chosen: Text) -> Figure:
    """The horizontal coefficient of each kind of work, with the `chosen` one in colour."""
    items: list[Item] = []
    for row, (name, value) in enumerate(values.items()):
        colour = "blue" if name == chosen else "muted"
        items.append(
            Shape(rectangle(0, row - 0.12, value, row + 0.3), colour, 0.75 if name == chosen else 0.3)
        )
        items.append(Label(0, row - 0.32, name, "right", bold=name == chosen))
        items.append(
            Label(value, row + 0.09, fixed("{value:.4f}", value=value), "right", bold=name == chosen)
        )
    x = Axis(fixed("$k_h$"), (0, 1.3 * max(values.values())))
    return Figure(T("Horizontal coefficient"), items, x, Axis(range=(len(values) - 0.5, -0.6), ticks=()))
