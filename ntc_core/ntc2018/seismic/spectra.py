"""Elastic and design response spectra, §3.2.3. Accelerations in g, periods in s, displacements in m."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ntc_core.ntc2018.seismic.ground import SOILS, amplification
from ntc_core.trace import Floats, Formula, InputError, Result, Sheet, T, check

__all__ = [
    "COMPONENTS",
    "LONGEST",
    "UNITS",
    "Displacement",
    "G",
    "Ordinate",
    "Spectrum",
    "displacement",
    "spectrum",
]

_VERTICAL_Q = 1.5
_LARGEST_Q = 6.5  # Tab. 7.3.II: steel moment frames in CD "A", 5 × 1.3.

G = 9.81
"""Gravity, m/s²."""
UNITS = {"g": 1.0, "m/s²": G, "cm/s²": 100 * G, "mm/s²": 1000 * G}
"""One g in each unit of acceleration."""
LONGEST = 4.0
"""The longest fundamental period for which the acceleration spectra hold, s."""
COMPONENTS = ("horizontal", "vertical")
_FLOOR, _TF = 0.2, 10.0


def _branches(plateau: str, start: str) -> str:
    return (
        f"{plateau} * (T / T_B + {start} * (1 - T / T_B)) if T < T_B else {plateau} if T < T_C "
        f"else {plateau} * (T_C / T) if T < T_D else {plateau} * (T_C * T_D / T ** 2)"
    )


def _elastic(F: str) -> str:
    return _branches(f"a_g * S * eta * {F}", "1 / (eta * F_o)")


def _design(F: str) -> str:
    return f"max({_branches(f'a_g * S * ({F} / q)', 'q / F_o')}, {_FLOOR} * a_g)"


_ELASTIC = {
    "horizontal": Formula("S_e", _elastic("F_o"), T("Elastic ordinate"), "§3.2.3.2.1 [3.2.2]", "g", 4),
    "vertical": Formula("S_ve", _elastic("F_v"), T("Elastic ordinate"), "§3.2.3.2.2 [3.2.8]", "g", 4),
}
_DESIGN = {
    "horizontal": Formula("S_d", _design("F_o"), T("Design ordinate"), "§3.2.3.5", "g", 4),
    "vertical": Formula("S_vd", _design("F_v"), T("Design ordinate"), "§3.2.3.5", "g", 4),
}
_ETA = Formula("eta", "max(sqrt(10 / (5 + xi)), 0.55)", T("Damping factor"), "§3.2.3.2.1 [3.2.4]", digits=3)
_TC = Formula("T_C", "C_C * T_C_star", T("End of the plateau"), "§3.2.3.2.1 [3.2.5]", "s", 3)
_TB = Formula("T_B", "T_C / 3", T("Start of the plateau"), "§3.2.3.2.1 [3.2.6]", "s", 3)
_TD = Formula("T_D", "4.0 * a_g + 1.6", T("Start of constant displacement"), "§3.2.3.2.1 [3.2.7]", "s", 3)
_FV = Formula("F_v", "1.35 * F_o * sqrt(a_g)", T("Vertical amplification"), "§3.2.3.2.2 [3.2.9]", digits=3)
_PEAKS = "§3.2.3.3 [3.2.12]"
_DG = Formula("d_g", "0.025 * a_g * g * S * T_C * T_D", T("Peak ground displacement"), _PEAKS, "m", 4)
_VG = Formula("v_g", "0.16 * a_g * g * S * T_C", T("Peak ground velocity"), _PEAKS, "m/s", 3)
_SDE = Formula(
    "S_De",
    "S_e * g * (T / (2 * pi)) ** 2 if T <= T_E "
    "else d_g * (F_o * eta + (1 - F_o * eta) * ((T - T_E) / (T_F - T_E))) if T <= T_F else d_g",
    T("Elastic displacement"),
    "§3.2.3.2.3 [3.2.10] [3.2.11]",
    "m",
    4,
)


def _periods(corners: Iterable[float], longest: float, step: float) -> Floats:
    exact = np.unique([0, longest, *(corner for corner in corners if corner < longest)])
    exact = exact[np.diff(exact, prepend=-1) > 1e-6]
    even = np.round(np.arange(0, longest, step), 9)
    return np.union1d(even[np.abs(even[:, None] - exact).min(axis=1) > step / 100], exact)


@dataclass(frozen=True)
class Ordinate(Result):
    """A spectrum's `value` at one period."""

    value: float


@dataclass(frozen=True)
class Spectrum(Result):
    """An acceleration spectrum: elastic if `q` is None. Calling it on periods gives ordinates in g."""

    component: str
    soil: str
    ag: float
    F0: float
    SS: float
    ST: float
    S: float
    CC: float | None
    Fv: float | None
    TB: float
    TC: float
    TD: float
    eta: float
    q: float | None

    @property
    def _formula(self) -> Formula:
        return (_ELASTIC if self.q is None else _DESIGN)[self.component]

    @property
    def _values(self) -> dict[str, float]:
        values = {"a_g": self.ag, "S": self.S, "F_o": self.F0, "F_v": self.Fv, "eta": self.eta, "q": self.q}
        corners = {"T_B": self.TB, "T_C": self.TC, "T_D": self.TD}
        return {name: value for name, value in values.items() if value is not None} | corners

    @property
    def _rise(self) -> float:
        """The undamped plateau over the ordinate at T = 0."""
        return self.F0

    def __call__(self, periods: ArrayLike) -> Floats:
        return self._formula(T=check.array("periods", periods, ge=0, unit="s"), **self._values)

    def at(self, period: float) -> Ordinate:
        """The ordinate at one period, with its step."""
        sheet = Sheet()
        period = check.number("period", period, ge=0, unit="s")
        value = sheet.calc(self._formula, T=period, **self._values)
        if period > LONGEST:
            text = T(
                "The acceleration spectra hold for fundamental periods up to 4 s. Longer ones need a study."
            )
            sheet.note("warning", text, "§3.2.3.2")
        return Ordinate(value, **sheet.trace())

    @property
    def floor(self) -> float:
        """The least ordinate: 0.2·ag for a design spectrum, 0 for an elastic one."""
        return 0.0 if self.q is None else _FLOOR * self.ag

    @property
    def floor_periods(self) -> tuple[float, ...]:
        """The periods at which the curve meets the floor."""
        if self.q is None:
            return ()
        peak = self.ag * self.S * (self.Fv or self.F0)
        start, plateau, floor = peak / self._rise, peak / self.q, self.floor
        found = []
        if (start - floor) * (plateau - floor) < 0:
            found.append(self.TB * (floor - start) / (plateau - start))
        if plateau > floor:
            period = plateau * self.TC / floor
            found.append(period if period < self.TD else math.sqrt(period * self.TD))
        return tuple(found)

    def periods(self, step: float = 0.01) -> Floats:
        """Increasing periods from 0 to 4 s, `step` apart, with every corner of the curve among them."""
        step = check.number("step", step, ge=0.001, le=1, unit="s")
        return _periods((self.TB, self.TC, self.TD, *self.floor_periods), LONGEST, step)


def _damping(sheet: Sheet, damping: float) -> float:
    eta = sheet.calc(_ETA, xi=damping)
    if not 5 <= damping <= 28:
        text = T(
            "The damping is {damping} %. Outside 5 to 28 %, the formula for $eta$ must be justified.",
            damping=damping,
        )
        sheet.note("warning", text, "C3.2.3.2.1")
    return eta


def _check_q(sheet: Sheet, q: float, vertical: bool) -> None:
    if vertical and q > _VERTICAL_Q:
        text = T("The vertical $q$ = {q} is above the standard's 1.5: an analysis must justify it.", q=q)
        sheet.note("warning", text, "§7.3.1")
    elif q > _LARGEST_Q:
        text = T(
            "$q$ = {q} is above {most}, the largest that NTC 2018 tabulates for any structure: an analysis must "
            "justify it.",
            q=q,
            most=_LARGEST_Q,
        )
        sheet.note("warning", text, "§7.3.1")


def _remark(sheet: Sheet, vertical: bool, design: bool, damping: float) -> None:
    if design and damping != 5:
        text = T("The design spectrum has 1/$q$ in place of $eta$, so the damping does not change it.")
        sheet.note("info", text, "§3.2.3.5")
    if vertical:
        text = T(
            "Below 0.05 s the vertical spectrum has $F_o$ in its bracket, as printed. "
            "With $F_v$ there, it would start from $a_g$·$S$."
        )
        sheet.note("interpretation", text, "§3.2.3.2.2 [3.2.8]")
    if vertical and design:
        text = T(
            "The floor of 0.2·$a_g$ is applied to the vertical component too: the text makes no exception."
        )
        sheet.note("interpretation", text, "§3.2.3.5")


def spectrum(
    ag: float,
    F0: float,
    Tc_star: float,
    soil: str,
    topography: str = "T1",
    *,
    height_ratio: float = 1,
    damping: float = 5,
    q: float | None = None,
    component: str = "horizontal",
) -> Spectrum:
    """The elastic spectrum or, with `q`, the design one. `ag` is in g, `Tc_star` in s, `damping` in percent.

    >>> spectrum(0.25, 2.4, 0.35, "C", q=3.9)([0, 1, 3]).round(4).tolist()
    [0.335, 0.1071, 0.05]
    """
    sheet = Sheet()
    vertical = check.choice("component", component, COMPONENTS) == "vertical"
    Tc_star = check.number("Tc_star", Tc_star, gt=0, le=1, unit="s")
    damping = check.number("damping", damping, ge=0, le=100, unit="%")
    site = sheet.use(amplification(ag, F0, soil, topography, height_ratio=height_ratio, vertical=vertical))
    CC = Fv = None
    if vertical:
        Fv = sheet.calc(_FV, F_o=site.F0, a_g=site.ag)
        TB, TC, TD = (
            sheet.given(corner.symbol, value, corner.title, "§3.2.3.2.2 Tab. 3.2.VI", "s", 2)
            for corner, value in ((_TB, 0.05), (_TC, 0.15), (_TD, 1.0))
        )
    else:
        CC = sheet.calc(SOILS[soil].CC, T_C_star=Tc_star)
        TC = sheet.calc(_TC, C_C=CC, T_C_star=Tc_star)
        TB, TD = sheet.calc(_TB, T_C=TC), sheet.calc(_TD, a_g=site.ag)
    if q is None:
        eta = _damping(sheet, damping)
    else:
        q = sheet.given("q", check.number("q", q, ge=1, le=10), T("Behaviour factor"), "§3.2.3.5", digits=2)
        _check_q(sheet, q, vertical)
        eta = 1 / q
    _remark(sheet, vertical, q is not None, damping)
    factors = site.ag, site.F0, site.SS, site.ST, site.S
    return Spectrum(component, soil, *factors, CC, Fv, TB, TC, TD, eta, q, **sheet.trace())


@dataclass(frozen=True)
class Displacement(Result):
    """The elastic displacement spectrum, with `dg` in m and `vg` in m/s. Calling it on periods gives metres."""

    elastic: Spectrum
    TE: float
    TF: float
    dg: float
    vg: float

    @property
    def _values(self) -> dict[str, float]:
        shape = {"F_o": self.elastic.F0, "eta": self.elastic.eta, "T_E": self.TE, "T_F": self.TF}
        return {"g": G, "d_g": self.dg, **shape}

    def __call__(self, periods: ArrayLike) -> Floats:
        return _SDE(S_e=self.elastic(periods), T=periods, **self._values)

    def at(self, period: float) -> Ordinate:
        """The ordinate at one period, with its steps."""
        sheet, acceleration = Sheet(), self.elastic.at(period)
        if period <= self.TE:
            sheet.use(Result(steps=acceleration.steps))
        return Ordinate(sheet.calc(_SDE, S_e=acceleration.value, T=period, **self._values), **sheet.trace())

    def periods(self, step: float = 0.02) -> Floats:
        """Increasing periods from 0 to 12 s, `step` apart, with the corners among them."""
        step, elastic = check.number("step", step, ge=0.001, le=1, unit="s"), self.elastic
        return _periods((elastic.TB, elastic.TC, elastic.TD, self.TE, self.TF), 12, step)


def displacement(elastic: Spectrum) -> Displacement:
    """The displacement spectrum and the peak ground motion that go with a horizontal elastic spectrum."""
    if elastic.q is not None or elastic.component != "horizontal":
        raise InputError("elastic", T("Displacements come from the horizontal elastic spectrum."))
    sheet, table = Sheet(), "§3.2.3.2.3 Tab. 3.2.VII"
    sheet.use(elastic)
    values = {"a_g": elastic.ag, "g": G, "S": elastic.S, "T_C": elastic.TC, "T_D": elastic.TD}
    dg, vg = sheet.calc(_DG, **values), sheet.calc(_VG, **values)
    TE = sheet.given("T_E", SOILS[elastic.soil].TE, T("End of constant displacement"), table, "s", 1)
    TF = sheet.given("T_F", _TF, T("Start of ground displacement"), table, "s", 1)
    return Displacement(elastic, TE, TF, dg, vg, **sheet.trace())
