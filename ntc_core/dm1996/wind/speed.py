"""From the zone to the reference kinetic pressure (1996 §7.4, C.7.4; 2008 §3.3.2, §3.3.6, C3.3.2)."""

import numpy as np
from numpy.typing import ArrayLike

from ntc_core.dm1996.wind.edition import Edition
from ntc_core.ntc2018.wind.speed import (
    ABOVE_HIGHEST,
    HIGHEST,
    RETURN_PERIOD,
    ZONES,
    ReferenceSpeed,
    checked_altitude,
    checked_zone,
)
from ntc_core.trace import Floats, Formula, Result, Sheet, T, check

__all__ = ["Speeds"]

_VB = Formula(
    "v_b", "v_b_0 if a_s <= a_0 else v_b_0 + k_a * (a_s - a_0)", T("Reference speed"), "speed", "m/s"
)
_LOCAL = Formula("v_b", "max(v_loc, v_1500)", _VB.title, "speed", "m/s")
_VR = Formula("v_r", "c_r * v_b", T("Speed for the return period"), "period", "m/s")


def _years(return_period: ArrayLike) -> Floats:
    return check.array("return_period", return_period, ge=5, le=1e6, unit="years", name=T("Return period"))


class Speeds(Edition):
    """The speeds in m/s and the kinetic pressure in N/m²."""

    def vb(self, zone: int, altitude: ArrayLike) -> Floats:
        """The 50-year reference speed for an array of altitudes in m."""
        row, level = self.zones[checked_zone(zone)], checked_altitude(altitude)
        return _VB(v_b_0=row.vb0, a_0=row.a0, k_a=row.ka, a_s=np.minimum(level, self.highest or np.inf))

    def cr(self, return_period: ArrayLike) -> Floats:
        """αR for an array of years. At 50 years the speed is not scaled."""
        years = _years(return_period)
        return np.where(years == RETURN_PERIOD, 1.0, self.return_coefficient(T_R=years))

    def qr(self, vr: ArrayLike) -> Floats:
        """The reference kinetic pressure for an array of speeds."""
        return self.kinetic(v_r=check.array("vr", vr, gt=0, unit="m/s"))

    def _base_speed(self, sheet: Sheet, zone: int, altitude: float, local: float | None) -> float:
        row = self.zones[zone]
        sheet.given("v_b_0", float(row.vb0), T("Base speed at sea level"), "zones", "m/s")
        level, formula = min(altitude, self.highest or np.inf), _VB
        floored = level < altitude
        if floored:
            formula = _VB.variant("v_1500", title=T("Base speed at 1500 m"), a_s="a_s_max")
            text = T("The rule above 1500 m is taken from NTC 2018; it is not confirmed for this edition.")
            sheet.note("interpretation", text, "speed")
        elif local is not None:
            formula = _VB.variant("v_tab", title=T("Base speed of the zone"))
        by_zone = sheet.calc(formula, v_b_0=row.vb0, a_0=row.a0, k_a=row.ka, a_s=level)
        if altitude > row.a0 or row.vb0 != ZONES[zone].vb0:
            sheet.use(Result(**self.sheet("zones").trace()))
        if local is None:
            if floored:
                sheet.note("warning", ABOVE_HIGHEST.text, "speed")
                sheet.given("v_b", by_zone, T("Least base speed"), "speed", "m/s", 2)
            elif altitude > HIGHEST:
                text = T(
                    "This edition sets no limit to the altitude, so its straight line is followed above 1500 m. "
                    "Later editions stop there and ask for local data."
                )
                sheet.note("warning", text, "speed")
            return by_zone
        local = check.number("local_vb", local, gt=0, unit="m/s")
        sheet.note(
            "override", T("A base speed of {speed} m/s comes from a local study.", speed=local), "speed"
        )
        if floored:
            if local < by_zone:
                text = T("Above 1500 m the speed cannot be less than the value at 1500 m.")
                sheet.note("limit", text, "speed")
            return sheet.calc(_LOCAL, v_loc=local, v_1500=by_zone)
        if local < by_zone:
            text = T(
                "A speed under the zone's {speed:.2f} m/s needs adequate site statistics.", speed=by_zone
            )
            sheet.note("warning", text, "speed")
        return sheet.given("v_b", local, T("Base speed from a local study"), "speed", "m/s", 2)

    def _scale(self, sheet: Sheet, years: float) -> float:
        sheet.use(Result(**self.sheet("period").trace()))
        if years < RETURN_PERIOD:
            sheet.note("warning", self.remarks["short_period"].text, "period")
        if self.periods and not self.periods[0] <= years <= self.periods[1]:
            text = T(
                "The expression for $alpha_R$ is given for {low} to {high} years, and is extrapolated here.",
                low=self.periods[0],
                high=self.periods[1],
            )
            sheet.note("warning", text, "period")
        return sheet.calc(self.return_coefficient, T_R=years)

    def reference_speed(
        self,
        zone: int,
        altitude: float,
        *,
        return_period: float = RETURN_PERIOD,
        local_vb: float | None = None,
    ) -> ReferenceSpeed:
        """The speeds and the kinetic pressure in zone 1 to 9 at `altitude` m, for `return_period` years.

        `local_vb` is a 50-year speed from a local study, in place of the zone's.
        """
        sheet, zone = Sheet(), checked_zone(zone)
        sheet.given("", str(zone), T("Wind zone"), "zones")
        altitude = float(checked_altitude(check.number("altitude", altitude)))
        sheet.given("a_s", altitude, T("Altitude"), "speed", "m")
        years = float(_years(check.number("return_period", return_period)))
        speed = base = self._base_speed(sheet, zone, altitude, local_vb)
        factor, kinetic = 1.0, self.kinetic.variant(v_r=self.symbols.get("v_b", "v_b"))
        if years != RETURN_PERIOD:
            factor, kinetic = self._scale(sheet, years), self.kinetic
            speed = sheet.calc(_VR, c_r=factor, v_b=base)
        pressure = sheet.calc(kinetic, v_r=speed)
        return self.own(ReferenceSpeed(base, factor, speed, pressure, **sheet.trace()))
