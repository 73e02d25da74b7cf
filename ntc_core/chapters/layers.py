"""The layers of the map. An entry in `LAYERS` is all that a new one needs."""

from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, NamedTuple

from ntc_core import geo
from ntc_core.chapters.seismic import hazard_layer
from ntc_core.editions import CURRENT, EDITIONS
from ntc_core.figures.maps import Fill, Layer, Tag
from ntc_core.figures.palette import SERIES
from ntc_core.project import Project
from ntc_core.project.fields import Choice, Spec, spec_of
from ntc_core.project.site import SiteInputs, snow_zone_field
from ntc_core.project.thermal import ThermalInputs
from ntc_core.site import Area, areas, thermal_zone
from ntc_core.trace import T, Text, fixed, literal

__all__ = ["LAYERS", "LayerSource"]

_COLOURS = (*SERIES, "ink")
# Where zones are named: (lat, lon) deep inside one, clear of the cities that the map names.
_INLAND = {
    "snow_zone": ((46.4, 11.3), (44.7, 10.3), (43.0, 12.6), (41.5, 15.3), (42.8, 11.3), (40.4, 16.2), (40.3, 9.0),
                  (37.5, 14.3)),
    "wind_zone": ((46.1, 10.9), (44.6, 10.6), (43.0, 12.5), (40.6, 16.0), (37.5, 14.3), (39.9, 9.4), (40.5, 8.7)),
    "thermal_zone": ((46.1, 10.9), (44.7, 10.3), (43.0, 11.6), (40.6, 15.6), (40.3, 9.0), (42.2, 14.0), (39.3, 16.5),
                     (37.5, 14.3)),
}  # fmt: skip
# A tag would hide a small zone, so it stands at sea: a point of the zone, then the tag's own.
_OFFSHORE = {
    "wind_zone": (
        ((44.42, 8.93), (43.9, 8.9)),
        ((45.65, 13.8), (45.2, 13.7)),
        ((42.78, 10.25), (42.6, 9.5)),
        ((38.49, 14.93), (39.0, 14.6)),
    )
}


class LayerSource(NamedTuple):
    """A layer's short name, for a switch, and how to build it."""

    name: Text
    build: Callable[[Project], Layer]


@cache
def _zones(name: str, edition: str) -> Layer:
    zones = {area.id: getattr(area.zones(edition), name) for area in areas()}
    return _layer(name, spec_of(SiteInputs, snow_zone_field(edition) if name == "snow_zone" else name), zones)


@cache
def _thermal(edition: str) -> Layer:
    if edition != CURRENT:
        everywhere = Fill("muted", T("{edition}: the same in all Italy", edition=EDITIONS[edition]), 0.35)
        return Layer(T("No thermal zones"), {area.id: everywhere for area in areas()}, [everywhere])
    zones = {area.id: thermal_zone(area.place).zone for area in areas()}
    return _layer("thermal_zone", spec_of(ThermalInputs, "zone"), zones)


def _layer(name: str, spec: Spec, zones: Mapping[int, Any]) -> Layer:
    assert isinstance(spec, Choice)
    colours = dict(zip((zone for zone in spec.options if zone in zones.values()), _COLOURS, strict=False))

    def fill(area: Area) -> Fill:
        zone = zones[area.id]
        text = fixed("{title} {zone} · {where}", title=spec.title, zone=spec.show(zone), where=area.label)
        return Fill(colours[zone], text)

    tags = [*((point, point) for point in _INLAND[name]), *_OFFSHORE.get(name, ())]
    return Layer(
        spec.title,
        {area.id: fill(area) for area in areas()},
        [Fill(colour, spec.show(zone)) for zone, colour in colours.items()],
        [Tag(at[0], at[1], literal(str(zones[geo.locate(*inside).territory.id]))) for inside, at in tags],
    )


LAYERS: Mapping[str, LayerSource] = {
    "snow": LayerSource(T("Snow"), lambda project: _zones("snow_zone", project.edition)),
    "wind": LayerSource(T("Wind"), lambda project: _zones("wind_zone", project.edition)),
    "seismic": LayerSource(T("Earthquake"), hazard_layer),
    "thermal": LayerSource(T("Temperature"), lambda project: _thermal(project.edition)),
}
