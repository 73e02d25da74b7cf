"""From the zone to the reference kinetic pressure (§3.3.1, §3.3.2, §3.3.6)."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ntc_core.trace import Floats, Formula, Note, Result, Sheet, T, check

__all__ = [
    "ABOVE_HIGHEST",
    "AIR_DENSITY",
    "HIGHEST",
    "RETURN_PERIOD",
    "ZONES",
    "Phase",
    "ReferenceSpeed",
    "Zone",
    "checked_altitude",
    "checked_zone",
    "cr",
    "qr",
    "reference_speed",
    "transient_phase",
    "vb",
]

HIGHEST = 1500.0
"""The altitude in m up to which [3.3.1.b] holds."""
RETURN_PERIOD = 50.0


class Zone(NamedTuple):
    """A row of Tab. 3.3.I: `vb0` in m/s, `a0` in m, and `ks`."""

    vb0: float
    a0: float
    ks: float


ZONES: Mapping[int, Zone] = {
    1: Zone(25, 1000, 0.40),
    2: Zone(25, 750, 0.45),
    3: Zone(27, 500, 0.37),
    4: Zone(28, 500, 0.36),
    5: Zone(28, 750, 0.40),
    6: Zone(28, 500, 0.36),
    7: Zone(28, 1000, 0.54),
    8: Zone(30, 1500, 0.50),
    9: Zone(31, 500, 0.32),
}

_TABLE = "§3.3.1 Tab. 3.3.I"
_CA = Formula(
    "c_a",
    "1 if a_s <= a_0 else 1 + k_s * (a_s / a_0 - 1)",
    T("Altitude coefficient"),
    "§3.3.1 [3.3.1.b]",
    digits=3,
)
_VB = Formula("v_b", "v_b_0 * c_a", T("Base wind speed"), "§3.3.1 [3.3.1]", "m/s")
_LOCAL = Formula("v_b", "max(v_b_loc, v_b_1500)", _VB.title, "§3.3.1", "m/s")
_CR = Formula(
    "c_r",
    "0.75 * sqrt(1 - 0.2 * ln(-ln(1 - 1 / T_R)))",
    T("Return coefficient"),
    "§3.3.2 [3.3.3]",
    digits=3,
)
_VR = Formula("v_r", "v_b * c_r", T("Reference speed"), "§3.3.2 [3.3.2]", "m/s")
_QR = Formula("q_r", "1 / 2 * rho * v_r ** 2", T("Reference kinetic pressure"), "§3.3.6 [3.3.6]", "N/m²", 1)
AIR_DENSITY = 1.25
ABOVE_HIGHEST = Note(
    "warning",
    T(
        "Above 1500 m the standard gives no wind speed, only a floor: the value at 1500 m, which is used here. "
        "The design value must come from local climate and exposure data."
    ),
    "§3.3.1",
)


@dataclass(frozen=True)
class ReferenceSpeed(Result):
    """`vb` and `vr` = `vb` · `cr` in m/s, and `qr` in N/m²."""

    vb: float
    cr: float
    vr: float
    qr: float


@dataclass(frozen=True)
class Phase(Result):
    """The shortest `return_period`, in years, that a transient phase may use."""

    return_period: float


def transient_phase(months: float) -> Phase:
    """The shortest return period for a construction or transient phase planned to last `months`.

    >>> transient_phase(3).return_period, transient_phase(3.5).return_period
    (5.0, 10.0)
    """
    sheet, title = Sheet(), T("Duration of a transient phase")
    months = sheet.given("", check.number("months", months, gt=0, name=title), title, "§3.3.2", "months")
    years = 5.0 if months <= 3 else 10.0 if months <= 12 else RETURN_PERIOD
    if years == RETURN_PERIOD:
        sheet.note("limit", T("A phase longer than a year gets no shorter return period."), "§3.3.2")
    sheet.given("T_R_min", years, T("Shortest return period allowed"), "§3.3.2", "years")
    return Phase(years, **sheet.trace())


def checked_zone(zone: object) -> int:
    """`zone` if it is one of the nine."""
    return check.choice("zone", zone, ZONES, name=T("Wind zone"))


def checked_altitude(altitude: ArrayLike) -> Floats:
    """Altitudes in m, if they can be found in Italy."""
    return check.array("altitude", altitude, ge=-10, le=4810, unit="m", name=T("Altitude"))


def _years(return_period: ArrayLike) -> Floats:
    return check.array("return_period", return_period, ge=5, le=1e6, unit="years", name=T("Return period"))


def vb(zone: int, altitude: ArrayLike) -> Floats:
    """The base speed in m/s for an array of altitudes. Above 1500 m it is the floor that §3.3.1 sets."""
    row = ZONES[checked_zone(zone)]
    ca = _CA(a_s=np.minimum(checked_altitude(altitude), HIGHEST), a_0=row.a0, k_s=row.ks)
    return _VB(v_b_0=row.vb0, c_a=ca)


def cr(return_period: ArrayLike) -> Floats:
    """The return coefficient for an array of years. At 50 it is the 1 that §3.3.2 states, not 1.0007."""
    years = _years(return_period)
    return np.where(years == RETURN_PERIOD, 1.0, _CR(T_R=years))


def qr(vr: ArrayLike) -> Floats:
    """The reference kinetic pressure in N/m² for an array of reference speeds."""
    return _QR(rho=AIR_DENSITY, v_r=check.array("vr", vr, gt=0, unit="m/s"))


def _base_speed(sheet: Sheet, row: Zone, altitude: float, local_vb: float | None) -> float:
    sheet.given("v_b_0", float(row.vb0), T("Base speed at sea level"), _TABLE, "m/s")
    coefficient, speed = _CA, _VB
    if altitude > HIGHEST:
        coefficient = _CA.variant(title=T("Altitude coefficient at 1500 m"), a_s="a_s_max")
        speed = _VB.variant("v_b_1500", title=T("Base speed at 1500 m"))
    elif local_vb is not None:
        speed = _VB.variant("v_b_tab", title=T("Base speed of the zone"))
    ca = sheet.calc(coefficient, a_s=min(altitude, HIGHEST), a_0=row.a0, k_s=row.ks)
    by_zone = sheet.calc(speed, v_b_0=row.vb0, c_a=ca)
    if local_vb is None:
        if altitude > HIGHEST:
            sheet.use(Result(notes=(ABOVE_HIGHEST,)))
            sheet.given("v_b", by_zone, T("Least base speed"), "§3.3.1", "m/s", 2)
        return by_zone
    local = check.number("local_vb", local_vb, gt=0, unit="m/s")
    sheet.note("override", T("A base speed of {speed} m/s comes from a local study.", speed=local), "§3.3.1")
    if altitude > HIGHEST:
        if local < by_zone:
            sheet.note(
                "limit", T("Above 1500 m the speed cannot be less than the value at 1500 m."), "§3.3.1"
            )
        return sheet.calc(_LOCAL, v_b_loc=local, v_b_1500=by_zone)
    if local < by_zone:
        text = T("A speed under the zone's {speed:.2f} m/s needs adequate site statistics.", speed=by_zone)
        sheet.note("warning", text, "§3.3.1")
    return sheet.given("v_b", local, T("Base speed from a local study"), "§3.3.1", "m/s", 2)


def _return_coefficient(sheet: Sheet, return_period: float) -> float:
    years = float(_years(check.number("return_period", return_period)))
    if years == RETURN_PERIOD:
        return sheet.given("c_r", 1.0, T("Return coefficient for 50 years"), "§3.3.2")
    if years < RETURN_PERIOD:
        transient = T(
            "A return period under 50 years is only for construction and transient phases: at least 5 years "
            "for up to 3 months, at least 10 years for up to 1 year."
        )
        sheet.note("warning", transient, "§3.3.2")
    return sheet.calc(_CR, T_R=years)


def reference_speed(
    zone: int, altitude: float, *, return_period: float = RETURN_PERIOD, local_vb: float | None = None
) -> ReferenceSpeed:
    """The speeds and the kinetic pressure in zone 1 to 9 at `altitude` m, for `return_period` years.

    `local_vb` is a 50-year base speed from a local study: it replaces the zone's, but above 1500 m never
    lowers it.

    >>> reference_speed(zone=1, altitude=120).qr
    390.625
    """
    sheet = Sheet()
    zone = checked_zone(zone)
    sheet.given("", str(zone), T("Wind zone"), _TABLE)
    altitude = float(checked_altitude(check.number("altitude", altitude)))
    sheet.given("a_s", altitude, T("Altitude"), "§3.3.1", "m")
    base = _base_speed(sheet, ZONES[zone], altitude, local_vb)
    factor = _return_coefficient(sheet, return_period)
    speed = sheet.calc(_VR, v_b=base, c_r=factor)
    kinetic = sheet.calc(_QR, rho=AIR_DENSITY, v_r=speed)
    return ReferenceSpeed(base, factor, speed, kinetic, **sheet.trace())
