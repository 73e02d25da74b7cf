"""Lists of sites."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from ntc_core.geo import Places, territory_places
from ntc_core.site._notes import coast_classes
from ntc_core.site._thermal import thermal_zones
from ntc_core.site._zoning import zone_table, zoning_of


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
