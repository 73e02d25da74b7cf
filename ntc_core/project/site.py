"""The chosen site and the looked-up values that the user replaced."""

from typing import Annotated

from ntc_core.project.fields import Choice, Flag, Inputs, Number, Words
from ntc_core.trace import T, literal

__all__ = ["SiteInputs"]

_SNOW_ZONES = {"I-A": literal("I Alpina"), "I-M": literal("I Mediterranea")} | {
    zone: literal(zone) for zone in ("II", "III")
}
_WIND_ZONES = {zone: literal(str(zone)) for zone in range(1, 10)}


class SiteInputs(Inputs):
    """A comune, or a WGS84 point when `lat` and `lon` are given. None means "look it up"."""

    comune: Annotated[str, Words(T("Comune"))] = "Bologna"
    province: Annotated[str, Words(T("Province"))] = "BO"
    lat: Annotated[float | None, Number(T("Latitude"), "", "°", ge=-90, le=90)] = None
    lon: Annotated[float | None, Number(T("Longitude"), "", "°", ge=-180, le=180)] = None
    altitude: Annotated[float | None, Number(T("Altitude"), "a_s", "m", ge=-10, le=4810)] = None
    altitude_confirmed: Annotated[bool, Flag(T("The altitude is right for my site"))] = False
    coast_km: Annotated[float | None, Number(T("Distance from the sea"), "", "km", ge=0, le=300)] = None
    snow_zone: Annotated[str | None, Choice(T("Snow zone"), _SNOW_ZONES)] = None
    wind_zone: Annotated[int | None, Choice(T("Wind zone"), _WIND_ZONES)] = None
