"""The thermal zone of a place (NTC 2018 §3.5.2), which goes by region."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ntc_core.geo import Place, Territory
from ntc_core.ntc2018.zones import THERMAL_REGIONS
from ntc_core.trace import Note, T, Text, check

_CLAUSE = "§3.5.2"
_ZONE_OF = {region: zone for zone, regions in THERMAL_REGIONS.items() for region in regions}


@dataclass(frozen=True, slots=True)
class ThermalZone:
    """A zone, where it came from, and what a reader must know about it."""

    zone: str
    source: Text
    notes: tuple[Note, ...]


def thermal_zones(territories: Iterable[Territory]) -> NDArray[np.str_]:
    """The zone of each territory."""
    return np.array([_ZONE_OF[territory.region] for territory in territories], dtype=str)


def _notes(place: Place, own: str) -> Iterator[Note]:
    seen = {own}
    for territory, km in place.nearby:
        if (zone := _ZONE_OF[territory.region]) not in seen:
            seen.add(zone)
            text = T(
                "Thermal zone {zone} begins about {km:.1f} km away ({where}). Boundaries are good to about "
                "200 m: check which side the site is on.",
                zone=zone,
                km=km,
                where=territory.label,
            )
            yield Note("info" if place.by_name else "warning", text, _CLAUSE)
    if (before := _ZONE_OF[place.territory.region_2008]) != own:
        text = T(
            "{name} has moved from {before} (thermal zone {zone}) to {region}. The zone follows its present "
            "region; the former one may be chosen instead.",
            name=place.comune.name,
            before=place.territory.region_2008,
            zone=before,
            region=place.territory.region,
        )
        yield Note("interpretation", text, _CLAUSE)


def thermal_zone(place: Place, zone: str | None = None) -> ThermalZone:
    """The place's zone or, with `zone`, the user's own in its stead.

    >>> from ntc_core.geo import find, place_of
    >>> thermal_zone(place_of(find("L'Aquila"))).zone
    'III'
    """
    region = place.territory.region
    found = _ZONE_OF[region]
    if zone is None:
        source = T("Region {name}, {clause}", name=region, clause=_CLAUSE)
        return ThermalZone(found, source, tuple(_notes(place, found)))
    zone = check.choice("zone", zone, THERMAL_REGIONS, name=T("Thermal zone"))
    text = T("Thermal zone set to {value}; the looked-up one is {stored}.", value=zone, stored=found)
    return ThermalZone(zone, T("Entered by you"), (Note("override", text, _CLAUSE),))
