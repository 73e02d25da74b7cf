"""Roughness classes (Tab. 3.3.III) and the exposure category (§3.3.7, Fig. 3.3.2)."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ntc_core.ntc2018.wind.profile import CATEGORIES
from ntc_core.ntc2018.wind.speed import checked_altitude, checked_zone
from ntc_core.trace import Floats, Note, Result, Sheet, T, Text, check

__all__ = [
    "COASTAL_KM",
    "COASTAL_STRIP",
    "COLUMNS",
    "DEFAULT_CLASS",
    "LEVELS_M",
    "MOST_SEVERE",
    "ROUGHNESS",
    "THRESHOLDS_KM",
    "ExposureCategory",
    "categories",
    "category_table",
    "exposure_category",
    "override_notes",
]

ROUGHNESS: Mapping[str, Text] = {
    "A": T("Urban, with at least 15% of the area covered by buildings over 15 m tall on average"),
    "B": T("Other urban areas; suburban, industrial and wooded areas"),
    "C": T("Scattered obstacles (trees, houses, walls, fences); anything that is not A, B or D"),
    "D": T(
        "Open ground with few or no obstacles; the sea and 2 km of coast; lakes at least 1 km wide and "
        "1 km of shore"
    ),
}
"""Tab. 3.3.III."""

COASTAL_KM = 2.0
"""Up to this distance from the sea the class is D."""
COLUMNS = (
    T("up to 10 km from the sea"),
    T("10 to 40 km from the sea"),
    T("beyond 40 km, up to 500 m"),
    T("beyond 40 km, 500 to 750 m"),
    T("beyond 40 km, above 750 m"),
)
"""The land columns of Fig. 3.3.2."""

_FIGURE = "§3.3.7 Fig. 3.3.2"
_CLASSES = "§3.3.7 Tab. 3.3.III"
_STRIPS_KM = (10.0, 40.0)
_MISREAD_KM = 30.0
THRESHOLDS_KM = (COASTAL_KM, _STRIPS_KM[0], _MISREAD_KM, _STRIPS_KM[1])
"""The distances from the sea at which the category, or a note on it, can change."""
LEVELS_M = (500.0, 750.0)
"""The altitudes at which it can."""
_MAINLAND = {"A": "IV IV V V V", "B": "III III IV IV IV", "C": "II III III IV IV", "D": "II II II III III"}
_ROWS: Mapping[int, Mapping[str, str]] = {
    1: _MAINLAND | {"D": "II II II III IV"},
    2: _MAINLAND,
    3: _MAINLAND,
    4: _MAINLAND,
    5: _MAINLAND | {"C": "III III III IV IV"},
    6: {"A": "III IV V V V", "B": "II III IV IV IV", "C": "II III III IV IV", "D": "I II II III III"},
    7: {"A": "IV " * 5, "B": "IV " * 5, "C": "III " * 5, "D": "III " * 5},
    8: {"A": "IV " * 5, "B": "IV " * 5, "C": "III " * 5, "D": "II " * 5},
    9: dict.fromkeys(ROUGHNESS, "I " * 5),
}
COASTAL_STRIP = Note(
    "warning", T("Within 2 km of the sea the roughness class is D, even in a town."), _CLASSES
)
MOST_SEVERE = "D"
DEFAULT_CLASS = Note(
    "estimate",
    T(
        "No roughness class was chosen, so D, the most severe, is used. Built-up or wooded "
        "surroundings may give a lower pressure."
    ),
    _CLASSES,
)


@dataclass(frozen=True)
class ExposureCategory(Result):
    """`category` I to V, the `roughness` class that applies, and the index in `COLUMNS` (None at sea)."""

    category: str
    roughness: str
    column: int | None


def category_table(zone: int) -> dict[str, tuple[str, ...]]:
    """Fig. 3.3.2 on land for one zone: for each class, the category in each of `COLUMNS`."""
    return {name: tuple(row.split()) for name, row in _ROWS[checked_zone(zone)].items()}


def _class(roughness: object) -> str:
    return check.choice("roughness", roughness, ROUGHNESS, name=T("Roughness class"))


def _distance(coast_km: ArrayLike) -> Floats:
    return check.array("coast_km", coast_km, ge=0, unit="km", name=T("Distance from the sea"))


def _column(coast_km: Floats, altitude: Floats) -> NDArray[np.intp]:
    """A value on a boundary falls in the earlier, more severe column."""
    strip = np.searchsorted(_STRIPS_KM, coast_km)
    return np.where(strip < len(_STRIPS_KM), strip, strip + np.searchsorted(LEVELS_M, altitude))


def categories(zone: int, roughness: str, coast_km: ArrayLike, altitude: ArrayLike) -> NDArray[np.str_]:
    """The category on land for arrays of distances from the sea in km and altitudes in m."""
    table, distance = category_table(zone), _distance(coast_km)
    rows = np.array([table[_class(roughness)], table["D"]])
    return np.asarray(rows[(distance <= COASTAL_KM) * 1, _column(distance, checked_altitude(altitude))])


def _at_sea(sheet: Sheet, zone: int, distance: float) -> ExposureCategory:
    sheet.given("", "D", T("Roughness class"), _CLASSES)
    if distance > COASTAL_KM:
        if zone != 9:
            text = T("More than 2 km offshore is taken as open sea, whose wind speed is that of zone 9.")
            sheet.note("warning", text, "§3.3.1 Tab. 3.3.I")
    elif zone in (7, 8):
        text = T(
            "In zones 7 and 8 one offshore strip is category II: by most readings of the figure, the first "
            "0.5 km. Readings differ, so the safer category I is used for both strips."
        )
        sheet.note("interpretation", text, _FIGURE)
    text = T("The offshore columns come from published readings; Fig. 3.3.2 itself was not consulted.")
    sheet.note("interpretation", text, _FIGURE)
    sheet.given("", "I", T("Exposure category at sea"), _FIGURE)
    return ExposureCategory("I", "D", None, **sheet.trace())


def _readings(sheet: Sheet, row: tuple[str, ...], distance: float, altitude: float) -> None:
    """Note where another reading of the figure would change this site's category."""
    here, x, level = row[int(_column(np.asarray(distance), np.asarray(altitude)))], distance, altitude

    def beyond(km: float, metres: float) -> str:
        return row[int(_column(np.asarray(km), np.asarray(metres)))]

    if _MISREAD_KM < x <= _STRIPS_KM[-1] and (other := beyond(np.inf, level)) != here:
        text = T(
            "Altitude counts only beyond 40 km from the sea, as the text of §3.3.7 says. Programs that read "
            "the figure as 30 km give the milder category {other} here.",
            other=other,
        )
        sheet.note("interpretation", text, _FIGURE)
    if beyond(np.nextafter(x, np.inf), np.nextafter(level, np.inf)) != here:
        text = T("The site lies exactly between two columns of the figure; the more severe one is used.")
        sheet.note("interpretation", text, _FIGURE)


def exposure_category(
    zone: int, roughness: str, coast_km: float, altitude: float, *, offshore: bool = False
) -> ExposureCategory:
    """The category of a site `coast_km` inland from the sea or, with `offshore`, out from the coast.

    >>> exposure_category(zone=3, roughness="C", coast_km=35, altitude=600).category
    'III'
    """
    sheet = Sheet()
    zone, roughness = checked_zone(zone), _class(roughness)
    distance = _distance(check.number("coast_km", coast_km))
    level = checked_altitude(check.number("altitude", altitude))
    title = T("Distance from the coast, at sea") if offshore else T("Distance from the sea")
    sheet.given("", float(distance), title, _FIGURE, "km", 2)
    if offshore:
        return _at_sea(sheet, zone, float(distance))
    if distance <= COASTAL_KM and roughness != "D":
        roughness = "D"
        sheet.use(Result(notes=(COASTAL_STRIP,)))
    sheet.given("", roughness, T("Roughness class"), _CLASSES)
    if roughness in ("A", "B"):
        text = T(
            "Classes A and B need that terrain all around, for at least 1 km and 20 times the height of the "
            "construction. One 30° sector of open ground within 1 km makes the class D."
        )
        sheet.note("info", text, _CLASSES)
    if roughness != "D":
        text = T(
            "Within 1 km of a lake at least 1 km wide the class must be D. Lakes are not looked up: check it."
        )
        sheet.note("estimate", text, _CLASSES)
    row, column = category_table(zone)[roughness], int(_column(distance, level))
    _readings(sheet, row, float(distance), float(level))
    if len(set(row)) == 1:
        title = T("Exposure category: zone {zone}, class {name}", zone=zone, name=roughness)
    else:
        title = T(
            "Exposure category: zone {zone}, class {name}, {column}",
            zone=zone,
            name=roughness,
            column=COLUMNS[column],
        )
    return ExposureCategory(sheet.given("", row[column], title, _FIGURE), roughness, column, **sheet.trace())


def override_notes(chosen: str, found: ExposureCategory) -> tuple[Note, ...]:
    """What to say when the category `chosen` takes the place of the one `found`."""
    names = list(CATEGORIES)
    values = {"value": chosen, "found": found.category, "roughness": found.roughness}
    text = T("Exposure category set to {value}; Fig. 3.3.2 gives {found} for class {roughness}.", **values)
    override = Note("override", text, "§3.3.7")
    if names.index(chosen) <= names.index(found.category):
        return (override,)
    text = T(
        "Category {value} gives less wind than the {found} that the standard assigns to class {roughness} "
        "here.",
        **values,
    )
    return override, Note("warning", text, "§3.3.7")
