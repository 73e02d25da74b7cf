"""The chosen site and the looked-up values that the user replaced."""

from collections.abc import Iterator, Mapping
from typing import Annotated

from ntc_core.project.fields import Choice, Flag, Inputs, Number, Spec, Words
from ntc_core.trace import T, literal

__all__ = ["SiteInputs", "drop_site_values", "snow_zone_field"]

_SNOW_ZONES = {"I-A": literal("I Alpina"), "I-M": literal("I Mediterranea")} | {
    zone: literal(zone) for zone in ("II", "III")
}
_SNOW_ZONES_1996 = {zone: literal(zone) for zone in ("I", "II", "III")}
_WIND_ZONES = {zone: literal(str(zone)) for zone in range(1, 10)}


class SiteInputs(Inputs):
    """A comune, or a WGS84 point when `lat` and `lon` are given. None means "look it up"."""

    comune: Annotated[str, Words(T("Comune"))] = "Bologna"
    province: Annotated[str, Words(T("Province"))] = "BO"
    lat: Annotated[float | None, Number(T("Latitude"), "", "°", ge=-90, le=90)] = None
    lon: Annotated[float | None, Number(T("Longitude"), "", "°", ge=-180, le=180)] = None
    altitude: Annotated[float | None, Number(T("Altitude"), "a_s", "m", ge=-10, le=4810, of_site=True)] = None
    altitude_confirmed: Annotated[bool, Flag(T("The altitude is right for my site"), of_site=True)] = False
    coast_km: Annotated[
        float | None, Number(T("Distance from the sea"), "", "km", ge=0, le=300, of_site=True)
    ] = None
    snow_zone: Annotated[str | None, Choice(T("Snow zone"), _SNOW_ZONES, of_site=True)] = None
    snow_zone_1996: Annotated[str | None, Choice(T("Snow zone"), _SNOW_ZONES_1996, of_site=True)] = None
    wind_zone: Annotated[int | None, Choice(T("Wind zone"), _WIND_ZONES, of_site=True)] = None


def snow_zone_field(edition: str) -> str:
    """The field that overrides the snow zone. The 1996 zones share names with today's, but not territories."""
    return "snow_zone_1996" if edition == "dm1996" else "snow_zone"


def _groups(value: object) -> Iterator[Inputs]:
    if isinstance(value, Inputs):
        yield value
        value = dict(value)
    if isinstance(value, Mapping):
        value = list(value.values())
    if isinstance(value, list | tuple):
        for item in value:
            yield from _groups(item)


def drop_site_values(inputs: Inputs) -> list[tuple[Spec, object]]:
    """Put every `of_site` field, at any depth, back to its default. Returns what they were and held."""
    dropped: list[tuple[Spec, object]] = []
    for group in _groups(inputs):
        for name, info in type(group).model_fields.items():
            for spec in info.metadata:
                if isinstance(spec, Spec) and spec.of_site:
                    value, default = getattr(group, name), info.get_default(call_default_factory=True)
                    if value != default:
                        setattr(group, name, default)
                        dropped.append((spec, value))
    return dropped
