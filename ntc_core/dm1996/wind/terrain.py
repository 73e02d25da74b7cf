"""Roughness, exposure and topography (1996 §7.5, C.7.5; 2008 §3.3.7, C3.3.7).

The tables and formulas are those of NTC 2018, but a site by the sea keeps its own roughness class.
"""

from collections.abc import Mapping

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ntc_core.dm1996.wind.edition import Edition
from ntc_core.ntc2018 import wind as current
from ntc_core.ntc2018.wind import terrain
from ntc_core.trace import Note, Sheet, T, Text, check

__all__ = ["ROUGHNESS", "Terrain"]

ROUGHNESS: Mapping[str, Text] = {
    **current.ROUGHNESS,
    "D": T("Open ground with few or no obstacles: fields, airports, marshes, sand, snow, sea and lakes"),
}
_PAST_THE_STRIP = 2 * terrain.COASTAL_KM
"""A distance in km that is in the figure's first column, and outside the coastal strip of NTC 2018."""
_OFFSHORE_KM, _INSHORE_KM = 2.0, 0.5
_MISREAD_KM, _INLAND_KM = terrain.THRESHOLDS_KM[-2:]


class Terrain(Edition):
    """The exposure category and the coefficients ce and ct."""

    def categories(
        self, zone: int, roughness: str, coast_km: ArrayLike, altitude: ArrayLike
    ) -> NDArray[np.str_]:
        """The category on land for arrays of distances from the sea in km and altitudes in m."""
        distance = check.array("coast_km", coast_km, ge=0, unit="km", name=T("Distance from the sea"))
        return current.categories(zone, roughness, np.maximum(distance, _PAST_THE_STRIP), altitude)

    def _at_sea(self, zone: int, distance: float) -> current.ExposureCategory:
        sheet = Sheet()
        sheet.given("", distance, T("Distance from the coast, at sea"), "categories", "km", 2)
        if distance > _OFFSHORE_KM and zone != 9:
            text = T("More than 2 km offshore is taken as open sea, whose wind speed is that of zone 9.")
            sheet.note("warning", text, "zones")
        if zone in (7, 8) and distance < _INSHORE_KM:
            text = T("Of the two offshore strips of zones 7 and 8, the first 0.5 km is read as category II.")
            sheet.note("interpretation", text, "categories")
        name = "II" if zone in (7, 8) and distance < _INSHORE_KM else "I"
        sheet.given("", name, T("Exposure category at sea"), "categories")
        return self.own(current.ExposureCategory(name, "D", None, **sheet.trace()))

    def exposure_category(
        self, zone: int, roughness: str, coast_km: float, altitude: float, *, offshore: bool = False
    ) -> current.ExposureCategory:
        """The category of a site `coast_km` inland from the sea or, with `offshore`, out from the coast."""
        sheet, title = Sheet(), T("Distance from the sea")
        distance = check.number("coast_km", coast_km, ge=0, unit="km", name=title)
        found = current.exposure_category(zone, roughness, max(distance, _PAST_THE_STRIP), altitude)
        if offshore:
            return self._at_sea(zone, distance)
        sheet.given("", distance, title, "categories", "km", 2)
        sheet.given("", roughness, T("Roughness class"), "classes")
        if roughness in ("A", "B"):
            text = T(
                "Classes A and B need that terrain all around, for at least 1 km and 20 times the height of the "
                "construction."
            )
            sheet.note("info", text, "classes")
        if roughness != "D" and distance <= terrain.COASTAL_KM:
            text = T("This edition has no coastal strip, so the class stands. Today the site is in class D.")
            sheet.note("info", text, "classes")
        past = np.nextafter([distance, altitude], [np.inf, max(altitude, 2 * terrain.LEVELS_M[-1])])
        beyond, inland = self.categories(zone, roughness, [past[0], 2 * _INLAND_KM], [past[1], altitude])
        if _MISREAD_KM < distance <= _INLAND_KM and inland != found.category:
            text = T(
                "Altitude counts only beyond 40 km from the sea. A design that read the figure as 30 km used "
                "the milder category {other} here.",
                other=str(inland),
            )
            sheet.note("interpretation", text, "categories")
        if beyond != found.category:
            text = T("The site lies exactly between two columns of the figure; the more severe one is used.")
            sheet.note("interpretation", text, "categories")
        sheet.given("", found.category, found.steps[-1].title, "categories")
        return self.own(current.ExposureCategory(found.category, roughness, found.column, **sheet.trace()))

    def override_notes(self, chosen: str, found: current.ExposureCategory) -> tuple[Note, ...]:
        """What to say when the category `chosen` takes the place of the one `found`."""
        text = T(
            "Exposure category set to {value}; the standard gives {found} for class {roughness}.",
            value=chosen,
            found=found.category,
            roughness=found.roughness,
        )
        milder = [note for note in terrain.override_notes(chosen, found) if note.kind == "warning"]
        label = self.label("exposure")
        return Note("override", text, label), *(Note(note.kind, note.text, label) for note in milder)

    def exposure(self, category: str, z: float, ct: float = 1.0, *, suffix: str = "") -> current.Exposure:
        """ce in category I to V at `z` m above ground. `suffix` tells apart the steps for several heights."""
        return self.own(current.exposure(category, z, ct, suffix=suffix))

    def topography(self, hill: current.Hill, z: float) -> current.Topography:
        """The topography coefficient `z` m above the base of the construction."""
        sheet = self.sheet("topography")
        text = T(
            "$c_t$ holds for wind normal to the edge of the relief; here it is applied to every direction."
        )
        sheet.note("interpretation", text, "topography")
        return self.own(current.Topography(sheet.use(current.topography(hill, z)).ct, **sheet.trace()))
