"""Each edition's zone tables, applied to the territories."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from typing import NamedTuple

from ntc_core.dm1996 import zones as dm1996
from ntc_core.geo import Territory, territory_places
from ntc_core.ntc2008 import zones as ntc2008
from ntc_core.ntc2018 import zones as ntc2018
from ntc_core.trace import T, Text, check


class Zones(NamedTuple):
    """The zones of a territory under one edition."""

    snow_zone: str
    wind_zone: int


@dataclass(frozen=True, eq=False)
class Zoning:
    """One edition's tables. ``division`` picks the province and region that they are read with."""

    division: Callable[[Territory], tuple[str, str]]
    snow_clause: str
    snow_provinces: Mapping[str, Mapping[str, str]]
    wind_clause: str
    wind_regions: Mapping[int, tuple[str, ...]]
    wind_provinces: Mapping[str, int]
    wind_east: int
    wind_west: int
    wind_islands: int
    snow_regions: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    snow_unconfirmed: tuple[str, ...] = ()

    @property
    def wind_zones(self) -> list[int]:
        """Every wind zone of the edition."""
        special = self.wind_east, self.wind_west, self.wind_islands
        return sorted({*self.wind_regions, *self.wind_provinces.values(), *special})

    def snow(self, territory: Territory) -> tuple[str, Text]:
        """The snow zone and where it comes from."""
        province, region = self.division(territory)
        listed = {p: (zone, name) for zone, names in self.snow_provinces.items() for p, name in names.items()}
        if province in listed:
            zone, name = listed[province]
            return zone, T("Province of {name}, {clause}", name=name, clause=self.snow_clause)
        for zone, regions in self.snow_regions.items():
            if region in regions:
                return zone, T("Region {name}, {clause}", name=region, clause=self.snow_clause)
        zone, name = listed[territory.province_2008]
        return zone, T(
            "{province} is not listed in {clause}: zone of the former province of {name}",
            province=territory.province_name,
            clause=self.snow_clause,
            name=name,
        )

    def wind(self, territory: Territory) -> tuple[int, Text]:
        """The wind zone and where it comes from."""
        province, region = self.division(territory)
        clause = self.wind_clause
        if territory.land == "island":
            return self.wind_islands, T(
                "{island}: an island other than Sicilia and Sardegna, {clause}",
                island=territory.label,
                clause=clause,
            )
        if territory.west_of_line:
            return self.wind_west, T(
                "Sardegna, west of the Capo Teulada–La Maddalena line, {clause}", clause=clause
            )
        if territory.land == "Sardegna":
            return self.wind_east, T(
                "Sardegna, east of the Capo Teulada–La Maddalena line, {clause}", clause=clause
            )
        if province in self.wind_provinces:
            return self.wind_provinces[province], T(
                "Province of {name}, {clause}", name=territory.province_name, clause=clause
            )
        (zone,) = (zone for zone, regions in self.wind_regions.items() if region in regions)
        return zone, T("Region {name}, {clause}", name=region, clause=clause)


_TODAY = Zoning(
    division=lambda territory: (territory.province, territory.region),
    snow_clause="§3.4.2",
    snow_provinces=ntc2018.SNOW_PROVINCES,
    wind_clause="Tab. 3.3.I",
    wind_regions=ntc2018.WIND_REGIONS,
    wind_provinces=ntc2018.WIND_PROVINCES,
    wind_east=ntc2018.WIND_SARDEGNA_EAST,
    wind_west=ntc2018.WIND_SARDEGNA_WEST,
    wind_islands=ntc2018.WIND_MINOR_ISLANDS,
)
_ZONINGS = {
    "ntc2018": _TODAY,
    "ntc2008": replace(
        _TODAY,
        division=lambda territory: (territory.province_2008, territory.region_2008),
        snow_clause="2008 §3.4.2",
        snow_provinces=ntc2008.SNOW_PROVINCES,
        snow_unconfirmed=ntc2008.UNCONFIRMED,
        wind_clause="2008 Tab. 3.3.I",
    ),
    "dm1996": replace(
        _TODAY,
        division=lambda territory: (territory.province_1996, territory.region_1996),
        snow_clause="1996 §6.1",
        snow_provinces=dm1996.SNOW_PROVINCES,
        snow_regions=dm1996.SNOW_REGIONS,
        wind_clause="1996 Tab. 7.1",
    ),
}


def zoning_of(edition: str) -> Zoning:
    """The tables of an edition, or an ``InputError`` that lists the editions."""
    if not (isinstance(edition, str) and edition in _ZONINGS):
        edition = check.choice("edition", edition, _ZONINGS, name=T("Edition"))
    return _ZONINGS[edition]


@cache
def zone_table(zoning: Zoning) -> tuple[Zones, ...]:
    """The zones of every territory, by id."""
    territories = (place.territory for place in territory_places())
    return tuple(Zones(zoning.snow(t)[0], zoning.wind(t)[0]) for t in territories)
