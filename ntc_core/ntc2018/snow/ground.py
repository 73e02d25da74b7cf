"""Snow on the ground (§3.4.2, C3.4.2)."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ntc_core.trace import Floats, Formula, InputError, Note, Result, Sheet, T, Text, check

__all__ = [
    "HIGHEST",
    "RETURN_PERIOD",
    "ZONES",
    "GroundLoad",
    "alpha_R",
    "ground_load",
    "least_return_period",
    "qsk",
]

HIGHEST = 1500.0
"""The altitude in m up to which the formulas hold."""
RETURN_PERIOD = 50.0
_VARIATION = 0.6

_TITLE = T("Ground snow load")
ZONES: Mapping[str, Formula] = {
    zone: Formula("q_sk", expression, _TITLE, f"§3.4.2 [{number}]", "kN/m²")
    for zone, expression, number in (
        ("I-A", "1.50 if a_s <= 200 else 1.39 * (1 + (a_s / 728) ** 2)", "3.4.2"),
        ("I-M", "1.50 if a_s <= 200 else 1.35 * (1 + (a_s / 602) ** 2)", "3.4.3"),
        ("II", "1.00 if a_s <= 200 else 0.85 * (1 + (a_s / 481) ** 2)", "3.4.4"),
        ("III", "0.60 if a_s <= 200 else 0.51 * (1 + (a_s / 481) ** 2)", "3.4.5"),
    )
}
_LOCAL = Formula("q_sk", "max(q_sk_loc, q_sk_1500)", _TITLE, "§3.4.2", "kN/m²")
_FACTOR = Formula(
    "alpha_R",
    "(1 - nu * (sqrt(6) / pi) * (ln(-ln(1 - 1 / T_R)) + 0.57722)) / (1 + 2.5923 * nu)",
    T("Return-period factor"),
    "C3.4.2 [C3.4.1]",
    digits=3,
)
_QSN = Formula("q_sn", "alpha_R * q_sk", T("Ground load for the return period"), "C3.4.2 [C3.4.1]", "kN/m²")
ABOVE_HIGHEST = Note(
    "warning",
    T(
        "Above 1500 m the standard gives no snow load, only a floor: the value at 1500 m, which is used here. "
        "The design value must come from local climate and exposure data."
    ),
    "§3.4.2",
)


@dataclass(frozen=True)
class GroundLoad(Result):
    """`qsk` for 50 years and `qsn` = `alpha_R` · `qsk` for the return period asked, in kN/m²."""

    qsk: float
    alpha_R: float
    qsn: float


class Wording(NamedTuple):
    """An edition's clause for qsk, and its titles for the load, the floor and the value of a local study."""

    clause: str
    title: Text
    least: Text
    local: Text


_WORDING = Wording("§3.4.2", _TITLE, T("Least ground snow load"), T("Ground load from a local study"))


def checked_altitude(altitude: ArrayLike) -> Floats:
    """Altitudes in m, within those of Italy."""
    return check.array("altitude", altitude, ge=-10, le=4810, unit="m", name=T("Altitude"))


def qsk(zone: str, altitude: ArrayLike) -> Floats:
    """The 50-year ground load for an array of altitudes. Above 1500 m it is the floor that §3.4.2 sets."""
    return ZONES[check.choice("zone", zone, ZONES)](a_s=np.minimum(checked_altitude(altitude), HIGHEST))


def alpha_R(return_period: ArrayLike, variation: float = _VARIATION) -> Floats:
    """The factor of [C3.4.1] for an array of return periods in years. At 50 it is exactly 1."""
    years = check.array("return_period", return_period, ge=5, unit="years", name=T("Return period"))
    nu = check.number("variation", variation, gt=0, name=T("Coefficient of variation"))
    return np.where(years == RETURN_PERIOD, 1.0, _FACTOR(nu=nu, T_R=years))


def least_return_period(duration: float) -> float:
    """The shortest return period in years for a construction or transient phase of `duration` months.

    >>> [least_return_period(months) for months in (3, 12, 13)]
    [5.0, 10.0, 50.0]
    """
    months = check.number("duration", duration, gt=0, unit="months")
    return 5.0 if months <= 3 else 10.0 if months <= 12 else RETURN_PERIOD


def _return_period(sheet: Sheet, return_period: float | None, duration: float | None) -> float:
    least = RETURN_PERIOD if duration is None else least_return_period(duration)
    years = least if return_period is None else return_period
    years = check.number("return_period", years, ge=5, unit="years", name=T("Return period"))
    if duration is None:
        return years
    if years < least:
        text = T(
            "A phase of {months} months needs a return period of at least {least} years, not {years}.",
            months=duration,
            least=least,
            years=years,
        )
        raise InputError("return_period", text)
    if least == RETURN_PERIOD:
        sheet.note("limit", T("A phase longer than a year gets no reduction of the snow load."), "§3.4.2")
    sheet.given("", duration, T("Duration of a transient phase"), "§3.4.2", "months")
    return sheet.given("T_R", years, T("Return period"), "§3.4.2", "years")


def characteristic(
    sheet: Sheet, formula: Formula, altitude: float, local_qsk: float | None, wording: Wording
) -> float:
    """qsk from a zone's `formula` or from a local study, with the floor above 1500 m that every edition sets."""
    clause = wording.clause
    if altitude > HIGHEST:
        formula = formula.variant("q_sk_1500", title=T("Ground load at 1500 m"))
    by_zone = sheet.calc(formula, a_s=min(altitude, HIGHEST))
    if local_qsk is None:
        if altitude > HIGHEST:
            sheet.note(ABOVE_HIGHEST.kind, ABOVE_HIGHEST.text, clause)
            sheet.given("q_sk", by_zone, wording.least, clause, "kN/m²", 2)
        return by_zone
    local = check.number("local_qsk", local_qsk, gt=0, unit="kN/m²")
    sheet.note("override", T("A ground load of {load} kN/m² comes from a local study.", load=local), clause)
    if altitude > HIGHEST:
        if local < by_zone:
            sheet.note("limit", T("Above 1500 m the load cannot be less than the value at 1500 m."), clause)
        return sheet.calc(
            _LOCAL.variant(title=wording.title, clause=clause), q_sk_loc=local, q_sk_1500=by_zone
        )
    if local < by_zone:
        text = T(
            "The zone's {load:.2f} kN/m² is a minimum, unless adequate statistics and local studies cover "
            "both the depth and the density of the snow.",
            load=by_zone,
        )
        sheet.note("warning", text, clause)
    return sheet.given("q_sk", local, wording.local, clause, "kN/m²", 2)


def ground_load(
    zone: str,
    altitude: float,
    *,
    return_period: float | None = None,
    duration: float | None = None,
    variation: float = _VARIATION,
    local_qsk: float | None = None,
) -> GroundLoad:
    """The ground load in zone I-A, I-M, II or III at `altitude` m.

    `return_period` is in years: 50, or the least allowed for a transient phase of `duration` months.
    `variation` is ν of [C3.4.1]. `local_qsk` is a 50-year load from a local study: it replaces the zone's,
    but above 1500 m never lowers it.

    >>> round(ground_load(zone="II", altitude=714).qsk, 2)
    2.72
    """
    sheet = Sheet()
    zone = sheet.given("", check.choice("zone", zone, ZONES), T("Snow zone"), "§3.4.2")
    altitude = float(checked_altitude(check.number("altitude", altitude)))
    sheet.given("a_s", altitude, T("Altitude"), "§3.4.2", "m")
    load = characteristic(sheet, ZONES[zone], altitude, local_qsk, _WORDING)
    years = _return_period(sheet, return_period, duration)
    nu = check.number("variation", variation, gt=0, name=T("Coefficient of variation"))
    if years == RETURN_PERIOD:
        return GroundLoad(load, 1.0, load, **sheet.trace())
    factor = sheet.calc(_FACTOR, nu=nu, T_R=years)
    misprint = T(
        "The Circolare prints the denominator of [C3.4.1] with a minus sign, which gives a negative load. "
        "The plus sign used here gives 1 at 50 years, as in EN 1991-1-3."
    )
    sheet.note("interpretation", misprint, "C3.4.2")
    if years < RETURN_PERIOD:
        transient = T(
            "A return period under 50 years is only for construction and transient phases: at least 5 years "
            "for up to 3 months, at least 10 years for up to 1 year."
        )
        sheet.note("warning", transient, "§3.4.2")
    return GroundLoad(load, factor, sheet.calc(_QSN, alpha_R=factor, q_sk=load), **sheet.trace())
