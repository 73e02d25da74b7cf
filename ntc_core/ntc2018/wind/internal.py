"""Internal pressure from the openings (C3.3.8.5). Overpressure is positive."""

from collections.abc import Mapping
from dataclasses import dataclass

from ntc_core.trace import InputError, Result, Sheet, T, check

__all__ = ["UNIFORM_CPI", "Openings", "openings"]

UNIFORM_CPI = (0.2, -0.3)
"""The two values of cpi for roughly uniform porosity, at the greatest height of the building."""
_CLAUSE = "C3.3.8.5"


@dataclass(frozen=True)
class Openings(Result):
    """With a `dominant` face, cpi is `factor` times its cpe. With None for both, `UNIFORM_CPI` holds."""

    dominant: str | None
    factor: float | None


def openings(faces: Mapping[str, tuple[float, float]]) -> Openings:
    """Which case applies, from each face's (area of openings, whole area) in m².

    >>> found = openings({"front": (12, 100), "back": (4, 100)})
    >>> found.dominant, found.factor
    ('front', 0.9)
    """
    sheet, name = Sheet(), T("Area of the openings")
    holes = {
        face: check.number(
            face, area, ge=0, le=round(check.number(face, whole, gt=0), 6), unit="m²", name=name
        )
        for face, (area, whole) in faces.items()
    }
    if len(wide := [face for face in holes if round(holes[face] / faces[face][1], 9) > 0.3]) >= 2:
        text = T("Two faces are more than 30% open, so the construction must be designed as a canopy.")
        raise InputError(wide[-1], text)
    largest = max(holes.values(), default=0.0)
    others = sum(holes.values()) - largest
    if not largest or round(largest - 2 * others, 9) < 0:
        for value in UNIFORM_CPI:
            sheet.given("c_pi", value, T("Internal coefficient, uniform porosity"), _CLAUSE)
        return Openings(None, None, **sheet.trace())
    factor = 0.9 if round(largest - 3 * others, 9) >= 0 else 0.75
    sheet.given("A_d", largest, T("Openings of the dominant face"), _CLAUSE, "m²")
    sheet.given("A_o", others, T("Openings of all the other faces"), _CLAUSE, "m²")
    sheet.given("k", factor, T("Ratio of $c_pi$ to the $c_pe$ of the dominant face"), _CLAUSE)
    return Openings(max(holes, key=holes.__getitem__), factor, **sheet.trace())
