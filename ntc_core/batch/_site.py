"""The site's columns: where each row is, and the values that are looked up or given."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from ntc_core import geo
from ntc_core.batch._rows import Array, Index, Rows, codes, distinct, groups, with_units
from ntc_core.editions import EDITIONS
from ntc_core.files import heading_key
from ntc_core.geo.datum import to_wgs84
from ntc_core.site import Site, classes, resolve
from ntc_core.trace import Floats, InputError, Note, T

_ABOVE_SEA = ("m", "mt", "metri", "metres", "meters", "slm", "m slm", "slm m", "asl", "m asl", "asl m")
INPUTS: dict[str, Sequence[str]] = {
    "comune": ("municipality", "nome comune"),
    "province": ("provincia", "prov", "sigla provincia"),
    "lat": with_units(("lat", "latitude", "latitudine"), "deg", "gradi", "N"),
    "lon": with_units(("lon", "long", "lng", "longitude", "longitudine"), "deg", "gradi", "E"),
    "datum": (),
    "edition": ("edizione", "normativa"),
    "altitude_m": (
        *with_units(("altitude", "elevation", "altitudine", "quota"), *_ABOVE_SEA),
        *with_units(("altezza slm",), "m"),
        "alt m",
        "as m",
    ),
    "coast_km": with_units(("distance from the sea", "distanza dal mare", "distanza dalla costa"), "km"),
    "snow_zone": ("zona neve",),
    "wind_zone": ("zona vento",),
}
OUTPUTS = ("region",)

_STEP = 5000
_HIGHEST_M = 4810
_SNOW_ZONES = {"ia": "I-A", "ialpina": "I-A", "im": "I-M", "imediterranea": "I-M"}
_LOOKED_UP = ("altitude", "coast_km", "snow_zone", "wind_zone")


def _are_swapped(north: str, east: str) -> bool:
    """Whether two cells that cannot be read, such as `13°24'E` and `42°21'N`, can be read the other way round."""
    try:
        geo.parse_coordinates(f"lat {east} lon {north}")
    except InputError:
        return False
    return True


def _coordinates(rows: Rows) -> tuple[Floats, Floats]:
    """Decimal degrees, or degrees, minutes and seconds. NaN where there are none."""
    (lat, bad_lat), (lon, bad_lon) = (
        rows.table[name].numbers_and_errors(thousands_up_to=0)
        if name in rows.table
        else (np.full(len(rows), np.nan), {})
        for name in ("lat", "lon")
    )
    if bad := bad_lon | bad_lat:
        north, east = rows.text("lat"), rows.text("lon")
        for index, error in bad.items():
            try:
                lat[index], lon[index] = geo.parse_coordinates(f"lat {north[index]} lon {east[index]}")
            except InputError as angle:
                if _are_swapped(north[index], east[index]):
                    text = T(
                        "Latitude “{lat}” and longitude “{lon}” look swapped.",
                        lat=north[index],
                        lon=east[index],
                    )
                    rows.fail([index], text)
                is_angle = north[index] and east[index] and "°" in north[index] + east[index]
                rows.fail([index], (angle if is_angle else error).text)
    rows.fail(np.flatnonzero(np.isnan(lat) != np.isnan(lon)), T("Give both lat and lon, or neither."))
    return lat, lon


def _town(name: str, province: str) -> geo.Place | InputError:
    try:
        if not name:
            raise InputError("comune", T("Give a comune, or lat and lon."))
        return geo.place_of(geo.find(name, province))
    except InputError as error:
        return error.with_traceback(None)


def _checked(point: geo.Place, name: str, town: geo.Place | InputError) -> geo.Place:
    """A point whose row names a comune too."""
    if isinstance(town, geo.Place) and town.comune.code == point.comune.code:
        return point
    with suppress(InputError):  # The point settles a homonym.
        if isinstance(town, InputError) and geo.find(name, point.comune.province) == point.comune:
            return point
    return _elsewhere(point, name)


def _elsewhere(point: geo.Place, name: str) -> geo.Place:
    text = T(
        "The row names “{name}”, but its coordinates are in {comune}. The coordinates were used.",
        name=name,
        comune=point.comune.label,
    )
    return replace(point, notes=(Note("warning", text), *point.notes))


def _in_province(point: geo.Place, province: str) -> geo.Place:
    """A point whose row names only a province."""
    with suppress(InputError):
        if geo.find(point.comune.name, province) == point.comune:
            return point
    return _elsewhere(point, province)


def _snow_zone(cell: str) -> str | None:
    return _SNOW_ZONES.get(heading_key(cell).replace("-", "")) or cell.upper() or None


def _site(place: geo.Place, edition: str, given: Sequence[Any], is_output: bool) -> Site:
    """In an earlier output, a value that equals the looked-up one is not an override, and keeps its notes."""
    values = {name: value for name, value in zip(_LOOKED_UP, given, strict=True) if value is not None}
    if is_output:
        found = resolve(place, edition)
        if not (values := {name: value for name, value in values.items() if value != getattr(found, name)}):
            return found
    return resolve(place, edition, **values)


def _given(value: float) -> float | None:
    return None if math.isnan(value) else value


@dataclass(frozen=True)
class _Asked:
    """What the rows say. `town` is each row's position in `towns`, and `point` is in WGS84."""

    names: Sequence[str]
    provinces: Sequence[str]
    towns: Sequence[geo.Place | InputError]
    town: Index
    point: Floats
    edition: Array
    altitude: Floats
    coast_km: Floats
    snow_zone: Array
    wind_zone: Floats

    def overrides(self, index: int) -> tuple[Any, ...]:
        """In the order of `_LOOKED_UP`."""
        altitude, km, zone = (_given(v.item(index)) for v in (self.altitude, self.coast_km, self.wind_zone))
        return (
            altitude,
            km,
            self.snow_zone[index],
            int(zone) if zone is not None and zone.is_integer() else zone,
        )


class _Found(NamedTuple):
    """The places of some rows: their classes, the values that differ within a class, and a way to each."""

    classes: Index
    points: Floats
    altitude: Floats
    coast_km: Floats
    place: Callable[[int], geo.Place | InputError]


@cache
def _stored_altitudes() -> Floats:
    return np.array([comune.altitude for comune in geo.comuni()])


def _by_point(asked: _Asked, where: Index) -> _Found:
    places = geo.locate_many(*asked.point[where].T)
    points, altitude = np.column_stack([places.lat, places.lon]), _stored_altitudes()[places.comune]
    alike = classes(places, asked.edition.item(where[0]))
    return _Found(alike, points, altitude, places.coast_km, places.__getitem__)


def _town_values(towns: Sequence[geo.Place | InputError]) -> Floats:
    """Latitude, longitude, altitude and distance from the sea."""
    return np.array(
        [
            (t.lat, t.lon, t.comune.altitude, t.coast_km) if isinstance(t, geo.Place) else (np.nan,) * 4
            for t in towns
        ]
    )


def _by_name(asked: _Asked, where: Index) -> _Found:
    used, town = np.unique(asked.town[where], return_inverse=True)
    towns = [asked.towns[each] for each in used.tolist()]
    values = _town_values(towns)[town]
    return _Found(town, values[:, :2], values[:, 2], values[:, 3], lambda position: towns[town[position]])


def _alike(asked: _Asked, where: Index, found: _Found, is_output: bool) -> tuple[Index, Index]:
    """`distinct` for rows that have the same notes, or the same error."""
    altitude, coast = asked.altitude[where], asked.coast_km[where]
    no_altitude = np.isnan(altitude) | (is_output & (altitude == found.altitude))
    no_coast = np.isnan(coast) | (is_output & (coast == found.coast_km))
    is_usual = (altitude >= 0) & (altitude <= _HIGHEST_M)  # No note quotes it.
    return distinct(
        found.classes,
        asked.town[where],
        np.select([no_altitude, is_usual], [-2, -1], codes(altitude)),
        np.where(no_coast, -1, distinct(coast, found.coast_km)[1]),
        asked.snow_zone[where],
        asked.wind_zone[where],
    )


def _resolve(rows: Rows, asked: _Asked, where: Index, found: _Found) -> list[Site]:
    """One site for each class of these rows. The classes that have none fail."""
    first, joint = _alike(asked, where, found, rows.is_output)
    sites: list[Site] = []
    numbers, errors = np.full(len(first), -1), {}
    for number, (position, index) in enumerate(zip(first.tolist(), where[first].tolist(), strict=True)):
        if isinstance(place := found.place(position), InputError):
            errors[number] = place.text
            continue
        if asked.names[index] and not place.by_name:
            place = _checked(place, asked.names[index], asked.towns[asked.town[index]])
        elif asked.provinces[index] and not place.by_name:
            place = _in_province(place, asked.provinces[index])
        try:
            sites.append(_site(place, asked.edition.item(index), asked.overrides(index), rows.is_output))
        except InputError as error:
            errors[number] = error.text
            continue
        numbers[number] = len(rows.samples)
        rows.samples.append(place)
    rows.site_class[where], rows.points[where] = numbers[joint], found.points
    bad = numbers[joint] < 0
    for index, number in zip(where[bad].tolist(), joint[bad].tolist(), strict=True):
        rows.fail([index], errors[number])
    return sites


def _read(rows: Rows, lat: Floats, lon: Floats, datum: Array) -> _Asked:
    edition = rows.choice("edition", EDITIONS, "ntc2018")
    point, old = np.column_stack([lat, lon]), (datum == "ED50") & (abs(lat) < 90) & (abs(lon) < 180)
    point[old] = np.column_stack(to_wgs84(lat[old], lon[old]))
    names, provinces = rows.text("comune"), rows.text("province")
    first, town = distinct(codes(names), codes(provinces))
    return _Asked(
        names,
        provinces,
        [_town(names[index], provinces[index]) for index in first.tolist()],
        town,
        point,
        edition,
        rows.number("altitude_m", thousands_up_to=_HIGHEST_M),
        rows.number("coast_km"),
        np.array(list(map(cache(_snow_zone), rows.text("snow_zone"))), dtype=object),
        rows.number("wind_zone"),
    )


def fill(rows: Rows, progress: Callable[[int], None]) -> None:
    """Find every row's site. Coordinates come before a name, unless they are that town's own centre."""
    lat, lon = _coordinates(rows)
    datum = rows.choice("datum", ("WGS84", "ED50"), "WGS84")
    asked = _read(rows, lat, lon, datum)
    centres = _town_values(asked.towns)[asked.town, :2]
    by_name = np.isnan(lat) | (asked.point == centres).all(axis=1)

    # Neighbours go in the same step, which then looks at few polygons and has few classes.
    north, east = np.where(by_name[:, None], centres, asked.point).T
    live = rows.live
    live = live[np.lexsort([east[live], np.floor(north[live])])]
    sites: list[Site] = []
    altitude, coast_km = np.full((2, len(rows)), np.nan)
    for start in range(0, len(live), _STEP):
        progress(start)
        for where in groups(live[start : start + _STEP], by_name, asked.edition):
            found = (_by_name if by_name[where[0]] else _by_point)(asked, where)
            altitude[where], coast_km[where] = found.altitude, found.coast_km
            sites += _resolve(rows, asked, where, found)

    def sentences(index: int) -> tuple[str, ...]:
        site = sites[rows.site_class[index]]
        # A given altitude is the normal case in a list, and needs no remark.
        return rows.sentences(site.notes_on(*_LOOKED_UP["altitude" in site.overridden :]))

    rows.note_each(rows.live, rows.site_class, sentences)
    comuni = [site.place.comune for site in sites]
    for name, cells in {
        "comune": [comune.name for comune in comuni],
        "province": [comune.province for comune in comuni],
        "region": [comune.region for comune in comuni],
        "snow_zone": [site.snow_zone for site in sites],
    }.items():
        rows.put(name, np.array([*cells, ""], dtype=object)[rows.site_class])
    rows.put("wind_zone", np.array([*(site.wind_zone for site in sites), np.nan])[rows.site_class])
    rows.put("altitude_m", np.where(np.isnan(asked.altitude), altitude, asked.altitude))
    rows.put("coast_km", np.where(np.isnan(asked.coast_km), coast_km, asked.coast_km))
    rows.put("lat", np.where(by_name, centres[:, 0], lat))
    rows.put("lon", np.where(by_name, centres[:, 1], lon))
    rows.put("datum", np.where(by_name, "WGS84", datum))
    rows.put("edition", asked.edition)
