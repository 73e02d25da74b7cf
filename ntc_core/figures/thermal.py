"""Air temperatures, the profile through a member, and its movement."""

import math
from collections.abc import Mapping, Sequence

from ntc_core.figures.model import Axis, Figure, Item, Label, Line, Point, Shape, Side, rectangle
from ntc_core.figures.palette import SERIES
from ntc_core.trace import Floats, T, Text, fixed, literal

__all__ = ["air_chart", "movement_chart", "profile_chart", "uniform_chart"]


def _degrees(value: float) -> Text:
    return fixed("{value:.1f} °C", value=value)


def air_chart(
    altitudes: Floats,
    curves: Mapping[str, tuple[Floats, Floats]],
    current: str,
    altitude: float,
    extremes: tuple[float, float],
) -> Figure:
    """Tmin and Tmax against altitude in each zone, with the site marked on both."""
    items: list[Item] = [
        Line(altitudes, values, colour, literal(zone), width=3.5 if zone == current else 1.5)
        for (zone, pair), colour in zip(curves.items(), SERIES, strict=False)
        for values in pair
    ]
    items += [
        Point(altitude, extremes[0]),
        Label(
            altitude, extremes[0] - 4, _degrees(extremes[0]), "right" if altitude < 500 else "left", bold=True
        ),
        Point(altitude, extremes[1], _degrees(extremes[1])),
    ]
    low = min(extremes[0], *(float(pair[0].min()) for pair in curves.values()))
    return Figure(
        T("$T_max$ and $T_min$ against altitude, by zone"),
        items,
        Axis(fixed("$a_s$ [m]"), (float(altitudes[0]), float(altitudes[-1]))),
        Axis(fixed("$T$ [°C]"), (low - 7, max(extremes[1], 42) + 9)),
    )


def uniform_chart(changes: Mapping[Text, float], current: int) -> Figure:
    """A bar from −ΔTu to +ΔTu for each kind of structure, with the one in use in full colour."""
    items: list[Item] = []
    for row, change in enumerate(changes.values()):
        opacity, ink = (0.8, "ink") if row == current else (0.2, "muted")
        items += [
            Shape(rectangle(0, row - 0.3, change, row + 0.3), "red", opacity),
            Shape(rectangle(-change, row - 0.3, 0, row + 0.3), "blue", opacity),
            Label(change, row, fixed("+{change}", change=change), "right", ink, row == current),
            Label(-change, row, fixed("−{change}", change=change), "left", ink, row == current),
        ]
    limit = 1.4 * max(changes.values())
    return Figure(
        T("Uniform change by kind of structure"),
        items,
        Axis(fixed("$Delta_T_u$ [°C]"), (-limit, limit)),
        Axis(None, (len(changes) - 0.5, -0.5), ticks=list(enumerate(changes))),
    )


def profile_chart(summer: tuple[float, float], winter: tuple[float, float], initial: float) -> Figure:
    """The temperature from the outer face to the inner one in each season, against the initial one."""
    values = (*summer, *winter, initial)
    pad = 0.12 * (max(values) - min(values)) + 2
    low, high = min(values) - pad, max(values) + pad
    items: list[Item] = [Shape(rectangle(0, low, 1, high), "muted", 0.1)]
    for (outer, inner), colour, name in ((summer, "red", T("Summer")), (winter, "blue", T("Winter"))):
        mean = (outer + inner) / 2
        items += [
            Line([0, 1], [outer, inner], colour, name, width=3),
            Line([0.5, 0.5], [initial, mean], colour, width=1.5, dashed=True),
            Point(0.5, mean, None, colour),
            Label(0.49, (initial + mean) / 2,
                  fixed("$Delta_T_u$ = {change:.1f}", change=mean - initial), "left", colour, True),
            Label(-0.01, outer, _degrees(outer), "left", colour),
            Label(1.01, inner, _degrees(inner), "right", "ink" if summer[1] == winter[1] else colour),
        ]  # fmt: skip
    items.append(Line([0, 1], [initial] * 2, "muted", fixed("$T_0$ = {value} °C", value=initial), 1.5, True))
    return Figure(
        T("Temperature through the member"),
        items,
        Axis(None, (-0.3, 1.3), ticks=[(0, T("Outer face")), (1, T("Inner face"))]),
        Axis(fixed("$T$ [°C]"), (low, high)),
    )


def movement_chart(length: float, changes: Sequence[float], movements: Sequence[float]) -> Figure:
    """The free movement, in mm, against length in summer and in winter, with the member marked."""
    longest = max(120.0, 1.1 * length)
    items: list[Item] = []
    gap = 0.12 * max(map(abs, movements)) * longest / length
    side: Side = "left" if length > 0.25 * longest else "right"
    seasons = T("Summer"), T("Winter")
    for change, moved, colour, season in zip(changes, movements, ("red", "blue"), seasons, strict=True):
        name = fixed("{season}: $Delta_T_u$ = {change}", season=season, change=_degrees(change))
        items += [
            Line([0, longest], [0, moved * longest / length], colour, name, width=3),
            Point(length, moved),
            Label(
                length,
                moved + math.copysign(gap, moved),
                fixed("{moved:.1f} mm", moved=moved),
                side,
                bold=True,
            ),
        ]
    return Figure(
        T("Free movement against length"),
        items,
        Axis(fixed("$L$ [m]"), (0, longest)),
        Axis(fixed("$Delta_L$ [mm]")),
    )
