"""The pressures on the building that the combinations can take. They all exclude one another."""

from ntc_core.chapters.section import Offer, Section
from ntc_core.chapters.wind import _zones
from ntc_core.chapters.wind._building import BuildingWind, case_name
from ntc_core.project import Project
from ntc_core.project.cladding import CladdingInputs
from ntc_core.project.fields import spec_of
from ntc_core.trace import InputError, T, fixed

__all__ = ["offers"]

_KEYS = {"X": "x", "Y": "y", "-X": "x_back", "-Y": "y_back"}
# Patterns for `Section.withheld`, with room for the direction. The walls are windward, side and leeward.
_NET_KEYS, _WALL_KEYS = "wind.{}.net.*", "wind.{}.[wsl]*"


def _walls(wind: BuildingWind) -> None:
    """The global external pressure at the top of each wall."""
    for axis, blow in wind.each(wind.walls, "XY", None).items():
        for face in ("windward", "side", "leeward"):
            top = max((zone for zone in blow.cases["neg"] if zone.face == face), key=lambda zone: zone.ze)
            name = T("Wind {axis}: {wall}", axis=axis, wall=_zones.FACES[face])
            wind.section.offers.append(
                Offer(f"wind.{_KEYS[axis]}.{face}", name, "wind", top.p, group="wind", family="walls")
            )


def _chosen(wind: BuildingWind) -> None:
    """The net pressure on the surface or zone chosen, in each direction and case."""
    options = wind.options
    surface, _, extreme = options.sent.partition("_")
    what = spec_of(CladdingInputs, "sent").show(options.sent)
    if options.sent_zone:
        what = fixed("{what} ({zone})", what=what, zone=options.sent_zone)
    values: dict[tuple[str, str], list[float]] = {}
    blows, inside = wind.net(wind.roof if surface == "roof" else wind.walls)
    for load in _zones.loads(blows, inside):
        if options.sent_zone in (None, load.zone.name):
            values.setdefault((load.blow.direction, load.case), []).append(getattr(load, extreme))
    if not values:
        raise InputError(
            "sent_zone", T("No direction has a zone {zone} on that surface.", zone=options.sent_zone)
        )
    for (direction, case), found in values.items():
        name = T("{case}: {what}, net", case=case_name(blows[direction], case), what=what)
        value = min(found) if extreme == "least" else max(found)
        wind.section.offers.append(
            Offer(f"wind.{_KEYS[direction]}.net.{case}", name, "wind", value, group="wind")
        )


def offers(section: Section, project: Project) -> None:
    """The chosen surface and the walls. Either is still offered if the tables do not cover the other."""
    wind = BuildingWind(section, project)
    for add, keys in ((_chosen, _NET_KEYS), (_walls, _WALL_KEYS)):
        wind.refused.clear()
        with section.withholding(every := keys.format("[xy]*")):
            add(wind)
        if error := section.withheld.get(every):
            section.sheet.note("warning", error.text, "C3.3.8")
        section.withheld |= {keys.format(_KEYS[way]): error for way, error in wind.refused.items()}
    if not section.offers:
        raise next(iter(section.withheld.values()))
