"""Italy coloured by the change since an earlier edition, with the whole country at one altitude."""

from bisect import bisect_right
from functools import lru_cache
from itertools import pairwise
from typing import Annotated

from ntc_core.chapters import parts
from ntc_core.chapters.compare._climate import NO_AIR, ground_snow, on_todays_basis
from ntc_core.chapters.compare._model import EARLIER, percent, signed
from ntc_core.chapters.compare._survey import last
from ntc_core.editions import CURRENT, edition_label
from ntc_core.figures.maps import Fill, Layer
from ntc_core.ntc2008.zones import UNCONFIRMED
from ntc_core.ntc2018.snow.ground import HIGHEST
from ntc_core.project import Project
from ntc_core.project.fields import Choice, Inputs, Number
from ntc_core.project.site import snow_zone_field
from ntc_core.site import Area, areas, thermal_zone
from ntc_core.trace import InputError, T, Text, fixed

_ACTIONS = {
    "snow": T("Snow on the ground"),
    "snow_50": T("Snow on the ground, 50-year basis"),
    "wind": T("Reference kinetic pressure"),
    "T_min": T("Lowest air temperature"),
    "T_max": T("Highest air temperature"),
}
_STEPS = {"%": (1, 10, 25), "°C": (0.5, 3, 6)}
"""Where the colour deepens, on either side of no change."""
_OPACITIES = (0.3, 0.58, 0.9)


class MapChoice(Inputs):
    """What the map shows. It changes no result, so it is not part of a project."""

    action: Annotated[str, Choice(T("Action"), _ACTIONS)] = "snow"
    since: Annotated[str, Choice(T("Today against"), {name: edition_label(name) for name in EARLIER})] = (
        "dm1996"
    )
    level: Annotated[
        float, Number(T("Altitude of the whole map"), "a_s", "m", ge=0, le=HIGHEST, slider=(0, HIGHEST, 50))
    ] = 200.0


@lru_cache(maxsize=1024)
def _value(action: str, edition: str, zone: str | int, altitude: float) -> tuple[float, bool]:
    """From the chapter, for a project with nothing changed but its zone and altitude; and if it is in doubt."""
    project = Project(edition=edition)
    project.site.altitude = altitude
    if action == "wind":
        project.site.wind_zone = int(zone)
        section = parts("wind", edition)["speed"].build(project)
        value = float(section.answers[-1].value) / 1000
    elif action.startswith("snow"):
        setattr(project.site, snow_zone_field(edition), zone)
        if action == "snow_50":
            section = on_todays_basis(project, "ground")
        else:
            section = parts("snow", edition)["ground"].build(project)
        value = ground_snow(section)
    else:
        project.thermal.zone = str(zone)
        section = parts("thermal", edition)["air"].build(project)
        value = last(section, action)
    return value, any(note.kind == "interpretation" for note in section.notes)


def _at(area: Area, choice: MapChoice, edition: str) -> tuple[float, bool]:
    zone: str | int
    if choice.action.startswith("T_"):
        zone = thermal_zone(area.place).zone
    else:
        zones = area.zones(edition)
        zone = zones.wind_zone if choice.action == "wind" else zones.snow_zone
    value, doubtful = _value(choice.action, edition, zone, choice.level)
    if edition == "ntc2008" and choice.action.startswith("snow"):
        doubtful = doubtful or area.place.territory.province_2008 in UNCONFIRMED
    return value, doubtful


def _shade(change: float, scale: str, text: Text) -> Fill:
    depth = bisect_right(_STEPS[scale], round(abs(change), 9))
    return (
        Fill("red" if change > 0 else "blue", text, _OPACITIES[depth - 1])
        if depth
        else Fill("paper", text, 0.9)
    )


def _legend(scale: str) -> list[Fill]:
    steps, sides = _STEPS[scale], []
    for sign, mark, beyond in ((1, "+", "≥"), (-1, "−", "≤")):
        texts = [fixed("{s}{a} … {s}{b} {unit}", s=mark, a=a, b=b, unit=scale) for a, b in pairwise(steps)]
        texts.append(fixed("{beyond} {s}{a} {unit}", beyond=beyond, s=mark, a=steps[-1], unit=scale))
        sides.append([_shade(sign * step, scale, text) for step, text in zip(steps, texts, strict=True)])
    return [*sides[0][::-1], _shade(0, scale, fixed("±{a} {unit}", a=steps[0], unit=scale)), *sides[1]]


def change_layer(choice: MapChoice) -> Layer:
    """Red where today's value is higher and blue where it is lower. Raises `InputError` if the edition has none."""
    air = choice.action.startswith("T_")
    if air and "air" not in parts("thermal", choice.since):
        raise InputError("since", NO_AIR)
    scale, unit, old = "°C" if air else "%", "°C" if air else "kN/m²", edition_label(choice.since)
    fills = {}
    for area in areas():
        (then, doubtful), (now, _) = _at(area, choice, choice.since), _at(area, choice, CURRENT)
        text = T(
            "{change} · {where}: {then:.2f} under {edition}, {now:.2f} {unit} today",
            change=signed(now - then, unit, 1) if air else percent(now / then),
            where=area.label,
            then=then,
            edition=old,
            now=now,
            unit=unit,
        )
        if doubtful:
            text = T("{values}. The earlier value is not confirmed.", values=text)
        fills[area.id] = _shade(now - then if air else 100 * (now / then - 1), scale, text)
    title = T("Change since {year}, at {altitude} m", year=choice.since[-4:], altitude=choice.level)
    return Layer(title, fills, _legend(scale))
