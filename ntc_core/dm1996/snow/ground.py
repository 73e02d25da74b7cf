"""Snow on the ground (§6.1), its density (C.6.8) and other return periods (C.6.9)."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ntc_core.ntc2018.snow.ground import HIGHEST, Wording, characteristic, checked_altitude
from ntc_core.trace import Floats, Formula, Note, Result, Sheet, T, Text, check

__all__ = ["DENSITY", "HIGHEST", "RETURN_PERIOD", "ZONES", "GroundLoad", "alpha_R", "ground_load", "qsk"]

RETURN_PERIOD = 200.0
"""The return period of `qsk`, in years."""
DENSITY: Mapping[str, tuple[float, float, Text]] = {
    "fresh": (1.0, 1.0, T("Fresh, just fallen")),
    "settled": (2.0, 2.0, T("Several hours or days after its fall")),
    "old": (2.5, 3.5, T("Several weeks or months after its fall")),
    "wet": (4.0, 4.0, T("Wet snow")),
}
"""Tab. C.6.2: the least and the greatest mean unit weight of snow on the ground, in kN/m³."""

_GROUND, _PERIODS = "1996 §6.1", "1996 C.6.9"
BASIS = Note(
    "info",
    T("The 1996 ground load $q_sk$ has a return period of about 200 years; later editions use 50."),
    _GROUND,
)
_TITLE = T("Ground snow load, 200 years")
ZONES: Mapping[str, Formula] = {
    zone: Formula(
        "q_sk",
        f"{low} if a_s <= 200 else {low} + {slope} * (a_s - 200) / 1000 if a_s <= 750 "
        f"else {high} + 8.5 * (a_s - 750) / 1000",
        _TITLE,
        _GROUND,
        "kN/m²",
    )
    for zone, low, slope, high in (
        ("I", "1.60", "3", "3.25"),
        ("II", "1.15", "2.6", "2.58"),
        ("III", "0.75", "2.2", "1.96"),
    )
}
_WORDING = Wording(
    _GROUND, _TITLE, T("Least ground snow load, 200 years"), T("Ground load from a local study, 200 years")
)
_FACTOR = Formula(
    "alpha_Rn", "0.273 * (1 - 0.5 * ln(-ln(1 - 1 / T_r)))", T("Return-period factor"), _PERIODS, digits=3
)
_QREF = Formula("q_ref", "alpha_Rn * q_sk", T("Ground load for the return period"), _PERIODS, "kN/m²")


@dataclass(frozen=True)
class GroundLoad(Result):
    """`qsk` for 200 years and `qsn` = `alpha_R` · `qsk`, the Circolare's qref, for the return period asked."""

    qsk: float
    alpha_R: float
    qsn: float


def qsk(zone: str, altitude: ArrayLike) -> Floats:
    """The 200-year ground load for an array of altitudes. Above 1500 m it is the floor that §6.1 sets."""
    return ZONES[check.choice("zone", zone, ZONES)](a_s=np.minimum(checked_altitude(altitude), HIGHEST))


def alpha_R(return_period: ArrayLike) -> Floats:
    """αRn of C.6.9 for an array of return periods in years. At 200 it is exactly 1.

    >>> round(float(alpha_R(50) * qsk("I", 0)), 2)  # On today's 50-year basis.
    1.29
    """
    years = check.array("return_period", return_period, ge=5, unit="years", name=T("Return period"))
    return np.where(years == RETURN_PERIOD, 1.0, _FACTOR(T_r=years))


def ground_load(
    zone: str, altitude: float, *, return_period: float | None = None, local_qsk: float | None = None
) -> GroundLoad:
    """The ground load in zone I, II or III at `altitude` m, for 200 years or another `return_period`.

    `local_qsk` is a 200-year load from a local study: it replaces the zone's, but above 1500 m never lowers it.

    >>> round(ground_load(zone="I", altitude=714).qsk, 2)
    3.14
    """
    sheet = Sheet()
    zone = sheet.given("", check.choice("zone", zone, ZONES), T("Snow zone"), _GROUND)
    altitude = float(checked_altitude(check.number("altitude", altitude)))
    sheet.given("a_s", altitude, T("Altitude"), _GROUND, "m")
    load = characteristic(sheet, ZONES[zone], altitude, local_qsk, _WORDING)
    sheet.use(Result(notes=(BASIS,)))
    years = RETURN_PERIOD if return_period is None else return_period
    years = check.number("return_period", years, ge=5, unit="years", name=T("Return period"))
    if years == RETURN_PERIOD:
        return GroundLoad(load, 1.0, load, **sheet.trace())
    factor = sheet.calc(_FACTOR, T_r=years)
    if years < RETURN_PERIOD:
        text = T(
            "A return period under 200 years lowers the load, which needed the authorisation of the "
            "Servizio Tecnico Centrale."
        )
        sheet.note("warning", text, _PERIODS)
    formula = _QREF.variant(title=T("Ground snow load, {years} years", years=years))
    return GroundLoad(load, factor, sheet.calc(formula, alpha_Rn=factor, q_sk=load), **sheet.trace())
