"""Outdoor air temperature (§3.5.2, C3.5.2)."""

from collections.abc import Mapping
from dataclasses import dataclass

from numpy.typing import ArrayLike

from ntc_core.trace import Floats, Formula, InputError, Result, Sheet, T, check

__all__ = ["ZONES", "AirTemperature", "Tmax", "Tmin", "TransientPhase", "air_temperature", "transient_phase"]

ZONES: Mapping[str, tuple[Formula, Formula]] = {
    zone: (
        Formula("T_min", winter, T("Winter minimum"), f"§3.5.2 [3.5.{number}]", "°C", 1),
        Formula("T_max", summer, T("Summer maximum"), f"§3.5.2 [3.5.{number + 1}]", "°C", 1),
    )
    for zone, winter, summer, number in (
        ("I", "-15 - 4 * a_s / 1000", "42 - 6 * a_s / 1000", 1),
        ("II", "-8 - 6 * a_s / 1000", "42 - 2 * a_s / 1000", 3),
        ("III", "-8 - 7 * a_s / 1000", "42 - 0.3 * a_s / 1000", 5),
        ("IV", "-2 - 9 * a_s / 1000", "42 - 2 * a_s / 1000", 7),
    )
}
"""The formulas for Tmin and Tmax in each zone."""

_PERIOD = Formula(
    "T_R", "5 if t <= 3 else 10 if t <= 12 else 50", T("Least return period"), "§3.5.2", "years", 0
)


@dataclass(frozen=True)
class AirTemperature(Result):
    """The winter minimum and the summer maximum, in °C."""

    Tmin: float
    Tmax: float


@dataclass(frozen=True)
class TransientPhase(Result):
    """The shortest return period allowed, in years."""

    return_period: float


def _altitude(altitude: ArrayLike) -> Floats:
    return check.array("altitude", altitude, ge=-10, le=4810, unit="m", name=T("Altitude"))


def Tmin(zone: str, altitude: ArrayLike) -> Floats:
    """The 50-year winter minimum for an array of altitudes."""
    return ZONES[check.choice("zone", zone, ZONES)][0](a_s=_altitude(altitude))


def Tmax(zone: str, altitude: ArrayLike) -> Floats:
    """The 50-year summer maximum for an array of altitudes."""
    return ZONES[check.choice("zone", zone, ZONES)][1](a_s=_altitude(altitude))


def _extreme(sheet: Sheet, formula: Formula, altitude: float, field: str, local: float | None) -> float:
    if local is None:
        return sheet.calc(formula, a_s=altitude)
    local = check.number(field, local, ge=-60, le=60, unit="°C", name=formula.title)
    text = T(
        "{name} set to {value} °C from site statistics; the zone gives {found:.1f} °C.",
        name=formula.title,
        value=local,
        found=float(formula(a_s=altitude)),
    )
    sheet.note("override", text, "§3.5.2")
    return sheet.given(formula.symbol, local, formula.title, "§3.5.2", "°C", 1)


def air_temperature(
    zone: str, altitude: float, *, local_Tmin: float | None = None, local_Tmax: float | None = None
) -> AirTemperature:
    """The 50-year extremes in zone I, II, III or IV. A `local_` value from site statistics replaces the zone's.

    >>> air_temperature(zone="I", altitude=1000)
    AirTemperature(Tmin=-19.0, Tmax=36.0)
    """
    sheet = Sheet()
    zone = sheet.given("", check.choice("zone", zone, ZONES), T("Thermal zone"), "§3.5.2")
    altitude = float(_altitude(check.number("altitude", altitude)))
    sheet.given("a_s", altitude, T("Altitude"), "§3.5.2", "m")
    low = _extreme(sheet, ZONES[zone][0], altitude, "local_Tmin", local_Tmin)
    high = _extreme(sheet, ZONES[zone][1], altitude, "local_Tmax", local_Tmax)
    if low >= high:
        text = T("$T_min$, {low:.1f} °C, must be below $T_max$, {high:.1f} °C.", low=low, high=high)
        raise InputError("local_Tmax" if local_Tmin is None else "local_Tmin", text)
    text = T("The zones give 50-year values and ignore local effects: assess those where they matter.")
    sheet.note("info", text, "§3.5.2")
    return AirTemperature(low, high, **sheet.trace())


def transient_phase(months: float) -> TransientPhase:
    """The return period allowed for a construction or transient phase. It does not scale any temperature.

    >>> transient_phase(6).return_period
    10.0
    """
    sheet, title = Sheet(), T("Length of a transient phase")
    months = check.number("months", months, gt=0, unit="months", name=title)
    years = sheet.calc(_PERIOD, t=sheet.given("t", months, title, "§3.5.2", "months"))
    if years < 50:
        text = T(
            "The standard allows {years} years for this phase, but has no formula that converts the "
            "temperatures. The zone's values stay those for 50 years: milder ones must come from site statistics.",
            years=years,
        )
        sheet.note("warning", text, "§3.5.2")
    else:
        sheet.note("limit", T("A phase longer than a year gets no shorter return period."), "§3.5.2")
    return TransientPhase(years, **sheet.trace())
