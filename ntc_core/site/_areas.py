"""The areas that the map draws."""

from dataclasses import dataclass
from functools import cache

from ntc_core.geo import Place, territory_places
from ntc_core.site._zoning import Zones, zone_table, zoning_of
from ntc_core.trace import Text


@dataclass(frozen=True)
class Area:
    """The feature of ``assets/geo/areas.js`` with this ``id``; ``place`` is a point inside it."""

    id: int
    label: Text
    place: Place

    def zones(self, edition: str = "ntc2018") -> Zones:
        """The zones of the whole area."""
        return zone_table(zoning_of(edition))[self.id]


@cache
def areas() -> tuple[Area, ...]:
    """Every area, in order of id, from 0. Loads no polygons."""
    return tuple(Area(place.territory.id, place.territory.label, place) for place in territory_places())
