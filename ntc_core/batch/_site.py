"""The site's columns: where each row is, and the values that are looked up or given."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from ntc_core import geo
from ntc_core.batch._rows import Rows, with_units
from ntc_core.editions import EDITIONS
from ntc_core.files import heading_key
from ntc_core.geo.datum import to_wgs84
from ntc_core.site import Site, resolve
from ntc_core.trace import Floats, InputError, Note, T

INPUTS: dict[str, Sequence[str]] = {
    "comune": ("municipality", "nome comune"),
    "province": ("provincia", "prov", "sigla provincia"),
    "lat": with_units(("lat", "latitude", "latitudine"), "deg", "gradi", "N"),
    "lon": with_units(("lon", "long", "lng", "longitude", "longitudine"), "deg", "gradi", "E"),
    "datum": (),
    "edition": ("edizione", "normativa"),
    "altitude_m": with_units(("altitude", "elevation", "altitudine", "quota"), "m", "m slm", "slm", "m asl"),
    "coast_km": with_units(("distance from the sea", "distanza dal mare", "distanza dalla costa"), "km"),
    "snow_zone": ("zona neve",),
    "wind_zone": ("zona vento",),
}
OUTPUTS = ("region",)

_STEP = 5000
_HIGHEST_M = 4810
_SNOW_ZONES = {"ia": "I-A", "ialpina": "I-A", "im": "I-M", "imediterranea": "I-M"}
_LOOKED_UP = ("altitude", "coast_km", "snow_zone", "wind_zone")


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
    text = T(
        "The row names “{name}”, but its coordinates are in {comune}. The coordinates were used.",
        name=name,
        comune=point.comune.label,
    )
    return replace(point, notes=(Note("warning", text), *point.notes))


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


def _given(values: Floats) -> list[float | None]:
    return [None if math.isnan(value) else value for value in values.tolist()]


def fill(rows: Rows, progress: Callable[[int], None]) -> None:
    """Find every row's site. Coordinates come before a name, unless they are that town's own centre."""
    lat, lon = _coordinates(rows)
    datum = rows.choice("datum", ("WGS84", "ED50"), "WGS84")
    edition = rows.choice("edition", EDITIONS, "ntc2018")
    north, east = np.where(
        (datum == "ED50") & (abs(lat) < 90) & (abs(lon) < 180), to_wgs84(lat, lon), (lat, lon)
    )
    overrides = (
        _given(rows.number("altitude_m", thousands_up_to=_HIGHEST_M)),
        _given(rows.number("coast_km")),
        list(map(cache(_snow_zone), rows.text("snow_zone"))),
        [int(z) if z is not None and z.is_integer() else z for z in _given(rows.number("wind_zone"))],
    )
    names, editions, givens = rows.text("comune"), edition.tolist(), list(zip(*overrides, strict=True))
    towns = list(map(cache(_town), names, rows.text("province")))
    centres = np.array([(t.lat, t.lon) if isinstance(t, geo.Place) else (np.nan, np.nan) for t in towns])
    by_name = np.isnan(lat) | ((north == centres[:, 0]) & (east == centres[:, 1]))

    def describe(place: geo.Place | InputError, index: int) -> tuple[Any, ...] | InputError:
        if isinstance(place, InputError):
            return place
        if names[index] and not place.by_name:
            place = _checked(place, names[index], towns[index])
        try:
            site = _site(place, editions[index], givens[index], rows.is_output)
        except InputError as error:
            return error.with_traceback(None)
        # A given altitude is the normal case in a list, and needs no remark.
        notes = site.notes_on(*_LOOKED_UP["altitude" in site.overridden :])
        comune = place.comune
        values = site.altitude, site.coast_km, site.snow_zone, site.wind_zone
        return comune.name, comune.province, comune.region, *values, place, rows.sentences(notes)

    found: dict[int, tuple[Any, ...]] = {}
    of_town: dict[object, tuple[Any, ...] | InputError] = {}
    live = rows.live
    for start in range(0, len(live), _STEP):
        progress(start)
        step = live[start : start + _STEP]
        points = step[~by_name[step]]
        places = iter(geo.locate_many(north[points], east[points]) if len(points) else ())
        for index in step.tolist():
            if by_name[index]:
                key = id(towns[index]), editions[index], givens[index]
                row = of_town.get(key) or of_town.setdefault(key, describe(towns[index], index))
            else:
                row = describe(next(places), index)
            if isinstance(row, InputError):
                rows.fail([index], row.text)
            else:
                found[index] = row

    empty = ("", "", "", np.nan, np.nan, "", 0, None, ())
    *columns, _, _ = zip(*(found.get(index, empty) for index in range(len(rows))), strict=True)
    rows.places = {index: row[-2] for index, row in found.items()}
    rows.note_each(list(found), (row[-1] for row in found.values()))
    order = ("comune", "province", "region", "altitude_m", "coast_km", "snow_zone", "wind_zone")
    for name, cells in zip(order, columns, strict=True):
        rows.put(name, np.array(cells, dtype=object if isinstance(cells[0], str) else float))
    rows.put("lat", np.where(by_name, centres[:, 0], lat))
    rows.put("lon", np.where(by_name, centres[:, 1], lon))
    rows.put("datum", np.where(by_name, "WGS84", datum))
    rows.put("edition", edition)
