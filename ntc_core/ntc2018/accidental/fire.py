"""Fire: performance levels, classes and nominal curves (§3.6.1.2 to §3.6.1.5)."""

from collections.abc import Mapping
from dataclasses import dataclass

from numpy.typing import ArrayLike

from ntc_core.trace import Floats, Formula, Result, Sheet, T, Text, check

__all__ = ["CLASSES", "CURVES", "LEVELS", "NominalFire", "nominal_fire", "theta_g"]

CLASSES = (15, 20, 30, 45, 60, 90, 120, 180, 240, 360)
"""The fire resistance classes of §3.6.1.3, in minutes."""
LEVELS: Mapping[str, Text] = {
    "I": T("No requirement: collapse is acceptable, or the fire risk is negligible"),
    "II": T("Resists long enough to evacuate to a safe place outside"),
    "III": T("Resists long enough to manage the emergency"),
    "IV": T("Limited structural damage after the fire"),
    "V": T("Fully functional after the fire"),
}
"""Tab. 3.5.IV, which has that number although it stands in §3.6.1.2."""
CURVES: Mapping[str, Formula] = {
    name: Formula("theta_g", expression, T("Gas temperature"), f"§3.6.1.5 [{number}]", "°C", 0)
    for name, expression, number in (
        ("standard", "20 + 345 * log10(8 * t + 1)", "3.6.2"),
        ("hydrocarbon", "1080 * (1 - 0.325 * exp(-0.167 * t) - 0.675 * exp(-2.5 * t)) + 20", "3.6.3"),
        ("external", "660 * (1 - 0.687 * exp(-0.32 * t) - 0.313 * exp(-3.8 * t)) + 20", "3.6.4"),
    )
}


@dataclass(frozen=True)
class NominalFire(Result):
    """The gas temperature in °C."""

    theta_g: float


def theta_g(curve: str, minutes: ArrayLike) -> Floats:
    """The gas temperature in °C for an array of times, up to the longest class."""
    t = check.array("minutes", minutes, ge=0, le=CLASSES[-1], unit="min", name=T("Time from ignition"))
    return CURVES[check.choice("curve", curve, CURVES)](t=t)


def nominal_fire(curve: str, minutes: float) -> NominalFire:
    """The `standard`, `hydrocarbon` or `external` fire after `minutes`.

    >>> round(nominal_fire("standard", 60).theta_g)
    945
    """
    sheet, title = Sheet(), T("Time from ignition")
    formula = CURVES[check.choice("curve", curve, CURVES)]
    t = check.number("minutes", minutes, ge=0, le=CLASSES[-1], unit="min", name=title)
    gas = sheet.calc(formula, t=sheet.given("t", t, title, "", "min"))
    text = T(
        "This is the temperature of the gas, not of the member. A nominal curve runs for the duration of the "
        "class, without cooling. The standard has no formula for a natural fire."
    )
    sheet.note("info", text, "§3.6.1.5")
    text = T(
        "Check the heated structure under the accidental combination, with any restrained expansion. Fire is "
        "not combined with other accidental actions or with an earthquake."
    )
    sheet.note("info", text, "§3.6.1.5.3")
    return NominalFire(gas, **sheet.trace())
