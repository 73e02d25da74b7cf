"""What a reader must know about each looked-up value."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from ntc_core.geo import Comune, Place, other_territories
from ntc_core.ntc2018.zones import SNOW_PROVINCES
from ntc_core.site._zoning import Zoning, zone_table
from ntc_core.trace import Floats, Note, T

# Distances from the sea at which some edition changes the roughness class or exposure category.
_COAST_BANDS_KM = (2, 10, 30, 40)
_PROVINCES = {code: name for names in SNOW_PROVINCES.values() for code, name in names.items()}
_WIND_BANDS_KM = (2, 10, 40)
_COASTLINE_KM = 0.2  # how far the stored coast is from the true one
_COMUNE_REACH_KM = 15  # how far from its centre a large comune extends
_MOVED_AFTER_2018 = ("Montecopiolo", "Sassofeltrio")
_FIRST_MERGER_CODE = "M313"  # Ledro, 2010. New comuni take their cadastral codes in order.
_FROM_THE_CENTRE = Note(
    "estimate",
    T(
        "The distance from the sea is that of the town centre. A site nearer the coast may have a more severe "
        "exposure category: give its coordinates or its own distance."
    ),
)
_BY_A_LIMIT = Note(
    "warning",
    T(
        "The site is just beyond one of the limits of 2, 10 and 40 km from the sea, and the coastline is good "
        "to about 200 m. The nearer band may be more severe for wind: check the distance."
    ),
)
_LAGOON_OUTLINE_KM = 1.0  # allowance for the roughness of the lagoons' outlines
_LINE_READING = T(
    "The standard gives no coordinates for the line from Capo Teulada to La Maddalena. It is read "
    "as running from the tip of the cape (38.865 N, 8.640 E) to the middle of the island (41.232 N, "
    "9.412 E)."
)


def altitude_notes(comune: Comune, by_name: bool) -> Iterator[Note]:
    """For a stored altitude that the user has not confirmed."""
    if by_name:
        text = T(
            "The altitude, {altitude:.0f} m, is that of the town hall of {name}. Elsewhere in the comune it "
            "can be very different: confirm it or enter the site's own.",
            altitude=comune.altitude,
            name=comune.name,
        )
    else:
        text = T(
            "The altitude, {altitude:.0f} m, is that of the town hall of {name}, not of this point, and is "
            "often hundreds of metres off. Snow and wind depend on it: enter the site's own or confirm it.",
            altitude=comune.altitude,
            name=comune.name,
        )
    yield Note("estimate" if by_name else "warning", text)
    if by_name and comune.code >= _FIRST_MERGER_CODE and comune.other_names:
        text = T(
            "{name} is a merger of comuni, and {altitude:.0f} m is its main town's altitude even if you gave a "
            "former name. The other towns can be hundreds of metres higher: enter the site's own or confirm it.",
            name=comune.name,
            altitude=comune.altitude,
        )
        yield Note("warning", text)
    if comune.altitude_estimated:
        text = T(
            "{name} is a recent comune and the data has no official altitude for it: {altitude:.0f} m is an "
            "estimate for its main town.",
            name=comune.name,
            altitude=comune.altitude,
        )
        yield Note("estimate", text)


def coast_notes(place: Place) -> Iterator[Note]:
    """Where the true distance may fall in a nearer band: by a limit, across a comune, or by a lagoon."""
    km = place.coast_km
    if place.by_name and _WIND_BANDS_KM[0] < km <= _WIND_BANDS_KM[-1] + _COMUNE_REACH_KM:
        yield _FROM_THE_CENTRE
    elif not place.by_name and any(band < km <= band + _COASTLINE_KM for band in _WIND_BANDS_KM):
        yield _BY_A_LIMIT
    if place.lagoon is None:
        return
    name, km = place.lagoon
    least = km - _LAGOON_OUTLINE_KM
    if least <= _COAST_BANDS_KM[0]:
        text = T(
            "The site is on or by a lagoon ({name}). The distance from the sea, {coast:.1f} km, counts "
            "lagoons as land, which is the less cautious reading for wind: enter the distance to open water "
            "if shorter.",
            name=name,
            coast=place.coast_km,
        )
        yield Note("warning", text)
    elif km < place.coast_km and any(least <= band < place.coast_km for band in _COAST_BANDS_KM):
        text = T(
            "A lagoon ({name}) is about {km:.0f} km away. The distance from the sea, {coast:.1f} km, counts "
            "lagoons as land; the shorter distance may give a more severe exposure category.",
            name=name,
            km=km,
            coast=place.coast_km,
        )
        yield Note("warning", text)


def coast_classes(coast_km: Floats, lagoon_km: Floats) -> NDArray[np.intp]:
    """Equal numbers for points, given by coordinates, that have the same ``coast_notes``."""
    by_a_limit = np.any(
        [(band < coast_km) & (coast_km <= band + _COASTLINE_KM) for band in _WIND_BANDS_KM], 0
    )
    least = lagoon_km - _LAGOON_OUTLINE_KM
    across = np.any([(least <= band) & (band < coast_km) for band in _COAST_BANDS_KM], 0)
    return np.where(across | (least <= _COAST_BANDS_KM[0]), 2 + np.arange(len(least)), by_a_limit)


def _former_division(place: Place, zoning: Zoning) -> Iterator[Note]:
    own = place.territory
    province, region = zoning.division(own)
    if (province, region) != (own.province, own.region):
        text = T(
            "At the date of this edition {name} was in the province of {province}, {region}, and it takes the "
            "zones it had then.",
            name=place.comune.name,
            province=_PROVINCES[province],
            region=region,
        )
        yield Note("info", text)


def snow_notes(place: Place, zoning: Zoning) -> Iterator[Note]:
    """In a former province or one whose zone is unconfirmed, or close to another snow zone."""
    yield from _former_division(place, zoning)
    if zoning.division(place.territory)[0] in zoning.snow_unconfirmed:
        text = T(
            "That Avellino, Benevento, Frosinone and Rieti were in zone III in 2008 is not confirmed: "
            "Circolare 7/2019 counts five provinces moved to zone II, without naming them."
        )
        yield Note("interpretation", text, zoning.snow_clause)
    table = zone_table(zoning)
    seen = {table[place.territory.id].snow_zone}
    for territory, km in place.nearby:
        if (zone := table[territory.id].snow_zone) not in seen:
            seen.add(zone)
            text = T(
                "Snow zone {zone} begins about {km:.1f} km away ({where}). Boundaries are good to about 200 "
                "m: check which side the site is on.",
                zone=zone,
                km=km,
                where=territory.label,
            )
            yield Note("info" if place.by_name else "warning", text, zoning.snow_clause)


def wind_notes(place: Place, zoning: Zoning) -> Iterator[Note]:
    """Close to another wind zone, or in one that is a matter of reading."""
    table, clause, own = zone_table(zoning), zoning.wind_clause, place.territory
    own_zone = table[own.id].wind_zone
    seen = {own_zone}
    yield from _former_division(place, zoning)
    if own.land == "Sardegna":
        yield Note("interpretation", _LINE_READING, clause)
        if place.line_km is not None:
            zone = zoning.wind_east if own.west_of_line else zoning.wind_west
            seen.add(zone)
            text = T(
                "The site is {km:.1f} km from the Capo Teulada–La Maddalena line, the boundary with wind "
                "zone {zone}. Another reading of the line could put it there: check both zones.",
                km=place.line_km,
                zone=zone,
            )
            yield Note("warning", text, clause)
    for territory, km in place.nearby:
        if (zone := table[territory.id].wind_zone) not in seen:
            seen.add(zone)
            text = T(
                "Wind zone {zone} begins about {km:.1f} km away ({where}). Boundaries are good to about 200 "
                "m: check which side the site is on.",
                zone=zone,
                km=km,
                where=territory.label,
            )
            yield Note("info" if place.by_name else "warning", text, clause)
    for territory in other_territories(place.comune) if place.by_name else ():
        if (zone := table[territory.id].wind_zone) not in seen:
            seen.add(zone)
            text = T(
                "Part of the comune of {name} is in wind zone {zone}. The zone given is the town centre's: "
                "for a site elsewhere, give its coordinates.",
                name=place.comune.name,
                zone=zone,
            )
            yield Note("info", text, clause)
    if place.doubt:
        yield _island_note(place, zoning)
    if zoning.division(own)[1] != own.region_2008:
        before = zoning.wind(replace(own, province=own.province_2008, region=own.region_2008))[0]
        if before != own_zone:
            text = T(
                "{name} has moved from {before} (wind zone {zone}) to {region}. The zone follows its "
                "present region; the former one is more severe, and may be chosen instead.",
                name=place.comune.name,
                before=own.region_2008,
                zone=before,
                region=own.region,
            )
            yield Note(
                "warning" if place.comune.name in _MOVED_AFTER_2018 else "interpretation", text, clause
            )


def _island_note(place: Place, zoning: Zoning) -> Note:
    zone, name = zoning.wind_islands, place.doubt
    if name == "inshore" and place.land == "island":
        text = T(
            "This islet lies close to the shore. It is read as an island, wind zone {zone}, which is safer "
            "than the zone of the coast it faces.",
            zone=zone,
        )
    elif name == "inshore":
        text = T(
            "This rock or breakwater is read as part of the coast it faces. As an island it would be in "
            "wind zone {zone}.",
            zone=zone,
        )
    elif place.land == "island":
        text = T(
            "{name} is joined to the coast or closes a lagoon, but faces the open sea. It is read as an "
            "island, wind zone {zone}, which is safer than the zone of the land behind it.",
            name=name,
            zone=zone,
        )
    else:
        text = T(
            "{name} lies in a lagoon or is joined to the coast, and is read as part of it. As an island it "
            "would be in wind zone {zone}, which is more severe.",
            name=name,
            zone=zone,
        )
    return Note("interpretation", text, zoning.wind_clause)
