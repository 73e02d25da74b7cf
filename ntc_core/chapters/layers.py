"""The layers of the map. An entry in `LAYERS` is all that a new one needs."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

from ntc_core.figures.maps import Fill, Layer, Tag
from ntc_core.figures.palette import SERIES
from ntc_core.project import Project
from ntc_core.project.fields import Choice, spec_of
from ntc_core.project.site import SiteInputs
from ntc_core.site import Area, areas
from ntc_core.trace import T, Text, fixed, literal

__all__ = ["LAYERS", "LayerSource"]

_COLOURS = (*SERIES, "ink")
# Where a zone's name is written: provinces and islands, clear of the cities that the map names.
_TAGGED = {
    "snow_zone": ("BZ", "CN", "PR", "MC", "FG", "CS", "GR", "NU", "EN"),
    "wind_zone": ("BZ", "PR", "MC", "PZ", "EN", "NU", "OR", "IM", "TS", "Pantelleria", "Ponza"),
}


class LayerSource(NamedTuple):
    """A layer's short name, for a switch, and how to build it."""

    name: Text
    build: Callable[[Project], Layer]


def _tagged(names: Sequence[str]) -> list[Area]:
    found: dict[str, Area] = {}
    for area in areas():
        if not (territory := area.place.territory).islet:
            found.setdefault(territory.island if territory.land == "island" else territory.province, area)
    return [found[name] for name in names]


@cache
def _zones(name: str, edition: str) -> Layer:
    spec = spec_of(SiteInputs, name)
    assert isinstance(spec, Choice)
    zones: dict[int, Any] = {area.id: getattr(area.zones(edition), name) for area in areas()}
    colours = dict(zip((zone for zone in spec.options if zone in zones.values()), _COLOURS, strict=False))

    def fill(area: Area) -> Fill:
        zone = zones[area.id]
        text = fixed("{title} {zone} · {where}", title=spec.title, zone=spec.show(zone), where=area.label)
        return Fill(colours[zone], text)

    return Layer(
        spec.title,
        {area.id: fill(area) for area in areas()},
        [Fill(colour, spec.show(zone)) for zone, colour in colours.items()],
        [Tag(at.place.lat, at.place.lon, literal(str(zones[at.id]))) for at in _tagged(_TAGGED[name])],
    )


LAYERS: Mapping[str, LayerSource] = {
    "snow": LayerSource(T("Snow"), lambda project: _zones("snow_zone", project.edition)),
    "wind": LayerSource(T("Wind"), lambda project: _zones("wind_zone", project.edition)),
}
