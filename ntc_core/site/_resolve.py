"""From a place to the four values that the clauses need."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from ntc_core.geo import Comune, Place, Territory
from ntc_core.site import _notes
from ntc_core.site._zoning import Zoning, zoning_of
from ntc_core.trace import Note, T, Text, check

_ALTITUDE_M = (-10, 4810)
_COAST_KM = (0, 300)
_ENTERED = T("Entered by you")
_FROM_CENTRE = T("From the town centre to the ISTAT coastline")
_FROM_POINT = T("From the point to the ISTAT coastline")


@dataclass(frozen=True, slots=True)
class Site:
    """A place under one edition: altitude (m), distance from the sea (km) and zones.

    ``sources`` says where each of ``altitude``, ``coast_km``, ``snow_zone`` and ``wind_zone`` came
    from, and ``overridden`` holds the names of those the user gave. ``notes`` includes the place's.
    """

    place: Place
    edition: str
    altitude: float
    coast_km: float
    snow_zone: str
    wind_zone: int
    sources: Mapping[str, Text] = field(repr=False, hash=False)
    overridden: frozenset[str]
    _about: Mapping[str, tuple[Note, ...]] = field(repr=False, hash=False)

    @property
    def notes(self) -> tuple[Note, ...]:
        """Every note on the place and its values."""
        return self.notes_on(*self._about)

    def notes_on(self, *names: str) -> tuple[Note, ...]:
        """The notes on the place and on the named values only."""
        return (*self.place.notes, *dict.fromkeys(note for name in names for note in self._about[name]))


class _Altitude(NamedTuple):
    source: Text
    notes: tuple[Note, ...]


@cache
def _stored_altitude(comune: Comune, by_name: bool, confirmed: bool) -> _Altitude:
    if comune.altitude_estimated:
        source = T("Estimate for the main town of {name}", name=comune.name)
    else:
        source = T("Town hall of {name} (ISTAT)", name=comune.name)
    if confirmed:
        return _Altitude(T("{source}, confirmed by you", source=source), ())
    return _Altitude(source, tuple(_notes.altitude_notes(comune, by_name)))


@cache
def _stored_zones(zoning: Zoning, territory: Territory) -> tuple[str, Text, int, Text]:
    return *zoning.snow(territory), *zoning.wind(territory)


@cache
def _names(*names: str) -> frozenset[str]:
    """One shared set for each choice of overrides, which matters in a long list."""
    return frozenset(names)


def _number(name: str, value: object, limits: tuple[int, int], unit: str, label: Text) -> float:
    low, high = limits
    if type(value) is float and low <= value <= high:  # spares long lists the general check
        return value
    return check.number(name, value, ge=low, le=high, unit=unit, name=label)


def resolve(
    place: Place,
    edition: str = "ntc2018",
    *,
    altitude: float | None = None,
    coast_km: float | None = None,
    snow_zone: str | None = None,
    wind_zone: int | None = None,
    altitude_confirmed: bool = False,
) -> Site:
    """Look up whatever is not given. A given value replaces the notes on the looked-up one.

    >>> from ntc_core.geo import find, place_of
    >>> site = resolve(place_of(find("L'Aquila")))
    >>> site.altitude, site.snow_zone, site.wind_zone
    (714.0, 'II', 3)
    """
    zoning, comune = zoning_of(edition), place.comune
    snow, snow_source, wind, wind_source = _stored_zones(zoning, place.territory)
    sources = dict.fromkeys(("altitude", "coast_km", "snow_zone", "wind_zone"), _ENTERED)
    notes: dict[str, tuple[Note, ...]] = {}

    if altitude is None:
        altitude = comune.altitude
        sources["altitude"], notes["altitude"] = _stored_altitude(comune, place.by_name, altitude_confirmed)
    else:
        altitude = _number("altitude", altitude, _ALTITUDE_M, "m", T("Altitude"))
        text = T(
            "Altitude set to {value} m; the stored one for {name} is {stored:.0f} m.",
            value=altitude,
            name=comune.name,
            stored=comune.altitude,
        )
        notes["altitude"] = (Note("override", text),)

    if coast_km is None:
        coast_km = place.coast_km
        sources["coast_km"] = _FROM_CENTRE if place.by_name else _FROM_POINT
        notes["coast_km"] = tuple(_notes.coast_notes(place))
    else:
        coast_km = _number("coast_km", coast_km, _COAST_KM, "km", T("Distance from the sea"))
        text = T(
            "Distance from the sea set to {value} km; the measured one is {stored:.1f} km.",
            value=coast_km,
            stored=place.coast_km,
        )
        notes["coast_km"] = (Note("override", text),)

    if snow_zone is None:
        snow_zone, sources["snow_zone"] = snow, snow_source
        notes["snow_zone"] = tuple(_notes.snow_notes(place, zoning))
    else:
        snow_zone = check.choice("snow_zone", snow_zone, zoning.snow_provinces, name=T("Snow zone"))
        text = T("Snow zone set to {value}; the looked-up one is {stored}.", value=snow_zone, stored=snow)
        notes["snow_zone"] = (Note("override", text, zoning.snow_clause),)

    if wind_zone is None:
        wind_zone, sources["wind_zone"] = wind, wind_source
        notes["wind_zone"] = tuple(_notes.wind_notes(place, zoning))
    else:
        wind_zone = check.choice("wind_zone", wind_zone, zoning.wind_zones, name=T("Wind zone"))
        text = T("Wind zone set to {value}; the looked-up one is {stored}.", value=wind_zone, stored=wind)
        notes["wind_zone"] = (Note("override", text, zoning.wind_clause),)

    overridden = _names(*[name for name, source in sources.items() if source is _ENTERED])
    return Site(place, edition, altitude, coast_km, snow_zone, wind_zone, sources, overridden, notes)
