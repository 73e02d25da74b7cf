"""From coordinates to places."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from shapely.geometry import mapping

from ntc_core.geo._coordinates import EAST, NORTH, SOUTH, WEST, coordinate_error
from ntc_core.geo._metric import Floats, Ints
from ntc_core.geo._records import LINE_KM, Comune, Place
from ntc_core.geo._register import make_place, register
from ntc_core.geo._shapes import Survey, shapes
from ntc_core.trace import InputError, Note, T, Text

SNAP_KM = 1.0
_BY_THE_BORDER_KM = 5.0  # nearer than this, Natural Earth's border is too coarse to be asked
_CHARTED = (32, 51, 2, 24)  # south, north, west and east limits of the stored foreign land


@dataclass(frozen=True, eq=False, repr=False)
class Places:
    """One ``Place``, or the ``InputError`` that refused it, for each point, in order.

    It holds columns, and makes a ``Place`` when asked for one. The arrays have NaN or -1 where refused.
    """

    lat: Floats
    lon: Floats
    _face: Ints
    _surveyed: Ints  # Each accepted point's position in the survey.
    _survey: Survey
    _notes: Mapping[int, tuple[Note, ...]]
    _errors: Mapping[int, InputError]

    def __len__(self) -> int:
        return len(self._face)

    def __iter__(self) -> Iterator[Place | InputError]:
        return map(self.__getitem__, range(len(self)))

    def __getitem__(self, index: int) -> Place | InputError:
        i = range(len(self))[index]
        if i in self._errors:
            return self._errors[i]
        comune, facts = shapes().comune.item(self._face.item(i)), self._survey[self._surveyed.item(i)]
        return make_place(comune, self.lat.item(i), self.lon.item(i), facts, False, self._notes.get(i, ()))

    def _spread(self, values: NDArray[Any], missing: float) -> NDArray[Any]:
        column = np.full(len(self), missing)
        column[self.ok] = values
        return column

    @property
    def ok(self) -> NDArray[np.bool_]:
        """Which points were accepted."""
        return self._face >= 0

    @property
    def comune(self) -> Ints:
        """The comune's position in ``comuni()``."""
        return np.where(self.ok, shapes().comune[self._face], -1)

    @property
    def coast_km(self) -> Floats:
        """Distance from the sea."""
        return self._spread(self._survey.coast_km, math.nan)

    @property
    def lagoon_km(self) -> Floats:
        """The distance in ``Place.lagoon``, infinite where that is None."""
        return self._spread(self._survey.lagoon_km, math.nan)

    def classes(self, akin: NDArray[np.bool_]) -> Ints:
        """Equal numbers for points that differ only in their coordinates, ``coast_km`` and ``lagoon``.

        ``akin[i, j]`` says that territory ``j`` may be left out of the ``nearby`` of a point in territory ``i``.
        """
        survey = self._survey
        apart = survey.line_km <= LINE_KM
        for i, nearby in survey.nearby.items():
            apart[i] |= not all(akin[survey.territory[i], other] for other, _ in nearby)
        alone = self._spread(apart, True)
        alone[list(self._notes)] = True
        return np.where(alone, -1 - np.arange(len(self)), self._face)


def _floats(values: ArrayLike) -> Floats:
    """A copy as floats, with NaN for whatever is not a number."""
    try:
        return np.array(values, dtype=float, ndmin=1)
    except (TypeError, ValueError, OverflowError):
        items = np.array(values, dtype=object)
        return np.array([_floats(v).item() for v in items.flat] if items.ndim else [math.nan])


def _refusal(where: Text, enclave: str, abroad: bool, coast_km: float, border_km: float) -> Text:
    if enclave == "Vatican":
        return T("{where} is abroad, in the Vatican City, outside Italy.", where=where)
    if enclave:
        return T("{where} is abroad, in San Marino, outside Italy.", where=where)
    if abroad and border_km < 0.5:
        return T(
            "{where} is abroad, about {m:.0f} m outside Italy. The stored border is good to about "
            "200 m: if the site is Italian, move the point or choose the comune by name.",
            where=where,
            m=border_km * 1000,
        )
    if abroad:
        km = min(coast_km, border_km)
        return T("{where} is abroad, about {km:.1f} km outside Italy.", where=where, km=km)
    return T(
        "{where} is at sea, {km:.1f} km from the Italian coast. Choose a point on land or within "
        "{limit:.0f} km of it.",
        where=where,
        km=coast_km,
        limit=SNAP_KM,
    )


def _snap_note(km: float) -> Note:
    text = T(
        "The point is {m:.0f} m off the stored coastline and was moved to the nearest land. A "
        "structure that does stand in the sea has its own exposure category.",
        m=km * 1000,
    )
    return Note("info", text)


def locate_many(lats: ArrayLike, lons: ArrayLike) -> Places:
    """Locate many WGS84 points at once. A refused point does not stop the others."""
    lat, lon = _floats(lats), _floats(lons)
    if lat.ndim != 1 or lat.shape != lon.shape:
        raise InputError("coordinates", T("Give two flat lists, one longitude for each latitude."))
    italy = shapes()
    south, north, west, east = _CHARTED
    charted = (lat >= south) & (lat <= north) & (lon >= west) & (lon <= east)
    framed = (lat >= SOUTH) & (lat <= NORTH) & (lon >= WEST) & (lon <= EAST)
    errors = {i: coordinate_error(float(lat[i]), float(lon[i])) for i in np.flatnonzero(~charted).tolist()}
    face = np.full(len(lat), -1, dtype=np.intp)
    face[framed] = italy.face_at(lat[framed], lon[framed])

    notes: dict[int, tuple[Note, ...]] = {}
    off = np.flatnonzero(charted & (face < 0))
    if len(off):
        y, x = lat[off], lon[off]
        coast_km, shore_lat, shore_lon, _ = italy.coast.nearest(y, x)
        border_km = italy.border.nearest(y, x)[0]
        enclave = italy.enclave_at(y, x)
        abroad = (border_km < np.minimum(coast_km - 1e-6, _BY_THE_BORDER_KM)) | (
            italy.on_foreign_land(y, x) & (coast_km > SNAP_KM)
        )
        snap = ~abroad & (coast_km <= SNAP_KM)
        for k, i in enumerate(off.tolist()):
            km = float(coast_km[k])
            if not snap[k]:
                where = T("The point {lat:.5f} N, {lon:.5f} E", lat=float(y[k]), lon=float(x[k]))
                why = _refusal(where, enclave[k], abroad[k], km, float(border_km[k]))
                errors[i] = InputError("coordinates", why)
            elif km >= 0.001:
                notes[i] = (_snap_note(km),)
        lat[off[snap]], lon[off[snap]] = shore_lat[snap], shore_lon[snap]
        face[off[snap]] = italy.face_nearest(shore_lat[snap], shore_lon[snap])

    on = face >= 0
    lat[~on] = lon[~on] = math.nan
    return Places(lat, lon, face, np.cumsum(on) - 1, italy.survey(lat[on], lon[on], face[on]), notes, errors)


def locate(lat: float, lon: float) -> Place:
    """The place at a WGS84 point.

    A point within 1 km of the coast is moved to land, with a note. One abroad or farther out at
    sea raises ``InputError``.

    >>> locate(42.35, 13.40).comune.name
    "L'Aquila"
    """
    found = locate_many([lat], [lon])[0]
    if isinstance(found, InputError):
        raise found
    return found


def outline(comune: Comune) -> dict[str, Any]:
    """The comune's territory as a GeoJSON geometry, Polygon or MultiPolygon."""
    return dict(mapping(shapes().territory(register().position[comune.code])))
