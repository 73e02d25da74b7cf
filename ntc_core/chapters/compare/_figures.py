"""The editions overlaid. Each has one colour and one stroke, so that coinciding curves all show."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ntc_core.chapters.compare._climate import top_of
from ntc_core.chapters.compare._model import EARLIER, ORDER, Row, percent
from ntc_core.chapters.compare._survey import Survey
from ntc_core.chapters.site import site_of
from ntc_core.chapters.wind import peak_profile
from ntc_core.dm1996 import snow as dm1996
from ntc_core.editions import CURRENT, edition_label
from ntc_core.figures.model import Axis, Figure, Item, Label, Line, Point, Shape, rectangle
from ntc_core.ntc2008 import snow as ntc2008
from ntc_core.ntc2008.thermal import T_MAX, T_MIN
from ntc_core.ntc2018 import snow, thermal, wind
from ntc_core.ntc2018.snow.ground import HIGHEST, RETURN_PERIOD
from ntc_core.ntc2018.wind.profile import TALLEST
from ntc_core.site import thermal_zone
from ntc_core.trace import Floats, InputError, T, Text, fixed

_COLOURS = {"dm1996": "orange", "ntc2008": "green", CURRENT: "blue"}
_WIDTHS = {"dm1996": 2.0, "ntc2008": 3.0, CURRENT: 5.0}
_GROUND = {"dm1996": dm1996.qsk, "ntc2008": ntc2008.qsk, CURRENT: snow.qsk}
_FROM_TODAY = ORDER[::-1]


def _line(edition: str, x: Floats, y: Floats, name: Text | None) -> Line:
    opacity = 0.55 if edition == CURRENT else 1.0
    return Line(x, y, _COLOURS[edition], name, _WIDTHS[edition], edition == "ntc2008", opacity)


def _values(row: Row) -> Iterable[tuple[str, float]]:
    return ((edition, value) for edition in ORDER if (value := row.value(edition)) is not None)


def snow_chart(survey: Survey, ground: Row) -> Figure:
    """The curve of the site's zone in each edition, and that of 1996 for 50 years."""
    altitudes = np.union1d(np.linspace(0, HIGHEST, 61), [200.01])
    sites = {edition: site_of(survey.projects[edition]) for edition in _FROM_TODAY}
    curves = {edition: _GROUND[edition](site.snow_zone, altitudes) for edition, site in sites.items()}
    old = edition_label("dm1996")
    names = {edition: edition_label(edition) for edition in ORDER}
    names["dm1996"] = fixed(
        "{edition}, {years}", edition=old, years=T("{years} years", years=dm1996.RETURN_PERIOD)
    )
    items: list[Item] = [
        _line(edition, altitudes, curve, names[edition]) for edition, curve in curves.items()
    ]
    name = fixed("{edition}, {years}", edition=old, years=T("{years} years", years=RETURN_PERIOD))
    fifty = _line("dm1996", altitudes, curves["dm1996"] * dm1996.alpha_R(RETURN_PERIOD), name)
    items.append(replace(fifty, dashed=True))
    items += [Point(sites[name].altitude, value, colour=_COLOURS[name]) for name, value in _values(ground)]
    title = T("Ground snow against altitude, in the site's zone")
    return Figure(title, items, Axis(fixed("$a_s$ [m]")), Axis(fixed("$q_sk$ [kN/m²]")), 380)


def wind_chart(survey: Survey, top: Row) -> list[Figure]:
    """The peak pressure along the height, with the top of the building marked."""
    today = survey.projects[CURRENT]
    reach = max(top_of(today), today.wind.z)
    highest = next((level for level in (30.0, 100.0) if reach <= 0.9 * level), TALLEST)
    heights = np.union1d(np.geomspace(2, highest, 50), [0, *(row.zmin for row in wind.CATEGORIES.values())])
    items: list[Item] = []
    for edition in _FROM_TODAY:
        with suppress(InputError):  # The table says why.
            items.append(
                _line(
                    edition, peak_profile(survey.projects[edition], heights), heights, edition_label(edition)
                )
            )
    if not items:
        return []
    widest = max(float(np.max(item.x)) for item in items if isinstance(item, Line))
    items += [Point(value, top_of(today), colour=_COLOURS[name]) for name, value in _values(top)]
    return [
        Figure(
            T("Peak wind pressure along the height"),
            items,
            Axis(fixed("$q_p$ [kN/m²]"), (0, 1.05 * widest)),
            Axis(fixed("$z$ [m]")),
            380,
        )
    ]


def air_chart(survey: Survey, extremes: Sequence[Row]) -> Figure:
    """Today's extremes in the site's zone, against the constant ones of 2008."""
    today = survey.projects[CURRENT]
    site = site_of(today)
    zone = thermal_zone(site.place, today.thermal.zone).zone
    altitudes = np.array([min(0, site.altitude), min(max(2000, 1.1 * site.altitude), 4810)])
    items: list[Item] = [
        _line(CURRENT, altitudes, thermal.Tmax(zone, altitudes), edition_label(CURRENT)),
        _line(CURRENT, altitudes, thermal.Tmin(zone, altitudes), None),
        _line("ntc2008", altitudes, np.full(2, T_MAX), edition_label("ntc2008")),
        _line("ntc2008", altitudes, np.full(2, T_MIN), None),
    ]
    items += [
        Point(site.altitude, value, colour=_COLOURS[name]) for row in extremes for name, value in _values(row)
    ]
    return Figure(
        T("Extremes of the air against altitude"),
        items,
        Axis(fixed("$a_s$ [m]")),
        Axis(fixed("$T$ [°C]")),
        380,
    )


def _bars(
    title: Text, groups: Sequence[tuple[Text, dict[str, tuple[float, Text]]]], axis: Text, size: int
) -> list[Figure]:
    """A group of `size` bars under each title. Titles stand in the plot, where long ones have room."""
    lengths = [0.0, *(value for _, bars in groups for value, _ in bars.values())]
    if len(lengths) == 1:
        return []
    span = max(max(lengths) - min(lengths), 1.0)
    low, high = min(lengths) - (0.2 * span if min(lengths) < 0 else 0), max(lengths) + 0.2 * span
    items: list[Item] = []
    pitch = size + 1.4
    for number, (name, bars) in enumerate(groups):
        top = -number * pitch
        items.append(Label(low + 0.005 * span, top - 0.5, name, "right"))
        for edition, (value, text) in bars.items():
            y = top - 1.6 - ORDER.index(edition)
            corners = rectangle(0, y - 0.42, value, y + 0.42)
            items.append(
                Shape(corners, _COLOURS[edition], 0.85, _COLOURS[edition], edition_label(edition), text)
            )
            items.append(Label(value, y, text, "left" if value < 0 else "right", "muted"))
    rows = len(groups) * pitch
    return [
        Figure(
            title,
            items,
            Axis(axis, (low, high)),
            Axis(None, (-rows, 0.2), ticks=[(0.2, fixed(" "))]),
            round(100 + 14.5 * rows),
        )
    ]


def change_chart(rows: Sequence[Row]) -> list[Figure]:
    """By how much today's loads exceed those of each earlier edition."""
    groups = [
        (
            row.title,
            {e: (100 * (ratio - 1), percent(ratio)) for e in EARLIER if (ratio := row.ratio(e)) is not None},
        )
        for row in rows
    ]
    return _bars(T("Today's load against the earlier one"), groups, T("Change [%]"), len(EARLIER))


def load_chart(title: Text, rows: Sequence[Row]) -> list[Figure]:
    """Loads per square metre, edition by edition."""
    groups = [
        (row.title, {e: (value, fixed("{q:.2f}", q=value)) for e, value in _values(row)}) for row in rows
    ]
    return _bars(title, groups, fixed("[kN/m²]"), len(ORDER))
