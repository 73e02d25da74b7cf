"""Lists of sites."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ntc_core.geo import Place, Places, territory_places
from ntc_core.site._notes import coast_classes
from ntc_core.site._resolve import Site, resolve
from ntc_core.site._thermal import thermal_zones
from ntc_core.site._zoning import zone_table, zoning_of
from ntc_core.trace import Floats, InputError, T


@dataclass(frozen=True)
class Sites:
    """One ``Site``, or the ``InputError`` that stopped it, for each row, and their values as arrays."""

    rows: tuple[Site | InputError, ...]

    def __len__(self) -> int:
        return len(self.rows)

    def __iter__(self) -> Iterator[Site | InputError]:
        return iter(self.rows)

    def __getitem__(self, index: int) -> Site | InputError:
        return self.rows[index]

    def _column(self, name: str, missing: float | str) -> NDArray[Any]:
        return np.array([getattr(row, name, missing) for row in self.rows], dtype=type(missing))

    @property
    def ok(self) -> NDArray[np.bool_]:
        """Which rows have a site."""
        return np.array([isinstance(row, Site) for row in self.rows], dtype=bool)

    @property
    def altitude(self) -> Floats:
        """In metres; NaN for a bad row."""
        return self._column("altitude", math.nan)

    @property
    def coast_km(self) -> Floats:
        """NaN for a bad row."""
        return self._column("coast_km", math.nan)

    @property
    def snow_zone(self) -> NDArray[np.str_]:
        """Empty for a bad row."""
        return self._column("snow_zone", "")

    @property
    def wind_zone(self) -> NDArray[np.int_]:
        """0 for a bad row."""
        return self._column("wind_zone", 0)


@cache
def _akin(edition: str) -> NDArray[np.bool_]:
    """Which pairs of territories have the same snow, wind and thermal zones."""
    thermal = thermal_zones(place.territory for place in territory_places())
    zones = np.column_stack([np.array(zone_table(zoning_of(edition))), thermal])
    code = np.unique(zones, axis=0, return_inverse=True)[1].ravel()
    return np.asarray(code[:, None] == code)


def classes(places: Places, edition: str = "ntc2018") -> NDArray[np.intp]:
    """Equal numbers for points that have the same comune, territory, zones and notes, thermal ones included.

    A long list then needs ``resolve`` for one point of each class only.
    """
    coast = coast_classes(places.coast_km, places.lagoon_km)
    keys = places.classes(_akin(edition)) * (len(places) + 2) + coast
    return np.unique(keys, return_inverse=True)[1]


def _cells(name: str, values: object, count: int, default: object) -> list[Any]:
    """One value for each row, with the default where a cell is None, NaN or empty."""
    array = np.asarray(values, dtype=object)
    if array.ndim and array.shape != (count,):
        text = T("{name} needs one value, or one for each of the {count} sites.", name=name, count=count)
        raise InputError(name, text)
    cells = [default if _is_blank(cell) else cell for cell in array.reshape(-1).tolist()]
    return cells if array.ndim else cells * count


def _is_blank(cell: object) -> bool:
    if isinstance(cell, float | np.floating):
        return math.isnan(cell)
    return cell is None or (isinstance(cell, str) and not cell.strip())


def resolve_many(
    places: Iterable[Place | InputError],
    edition: str | Iterable[str | None] = "ntc2018",
    *,
    altitude: float | Iterable[float | None] | None = None,
    coast_km: float | Iterable[float | None] | None = None,
    snow_zone: str | Iterable[str | None] | None = None,
    wind_zone: int | Iterable[float | None] | None = None,
    altitude_confirmed: bool | Iterable[bool] = False,
) -> Sites:
    """``resolve`` for each place. A bad row gets its error and the others are still resolved.

    Each option is one value for all, or a list or array with one for each place, in which None,
    NaN and an empty string mean "not given". Errors among ``places`` pass through.
    """
    given = list(places)
    count = len(given)
    columns = (
        _cells("edition", edition, count, "ntc2018"),
        _cells("altitude", altitude, count, None),
        _cells("coast_km", coast_km, count, None),
        _cells("snow_zone", snow_zone, count, None),
        _cells("wind_zone", wind_zone, count, None),
        _cells("altitude_confirmed", altitude_confirmed, count, False),
    )
    rows: list[Site | InputError] = []
    for place, code, metres, km, snow, wind, confirmed in zip(given, *columns, strict=True):
        if isinstance(place, InputError):
            rows.append(place)
            continue
        try:
            rows.append(
                resolve(
                    place,
                    code,
                    altitude=metres,
                    coast_km=km,
                    snow_zone=snow,
                    wind_zone=wind,
                    altitude_confirmed=confirmed,
                )
            )
        except InputError as error:
            rows.append(error.with_traceback(None))
    return Sites(tuple(rows))
