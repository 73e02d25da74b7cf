"""Constructions with a circular plan: walls (C3.3.8.3) and spherical domes (C3.3.8.4)."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ntc_core.trace import Floats, Formula, InputError, Result, Sheet, T, check

__all__ = [
    "FLOWS",
    "CylinderBand",
    "CylinderLoads",
    "Dome",
    "DomeLoads",
    "Flow",
    "FlowRegime",
    "cylinder_cpe",
    "cylinder_heights",
    "cylinder_loads",
    "dome_cpe",
    "dome_loads",
    "flow_regime",
    "nearest_row",
]


class Flow(NamedTuple):
    """A row of Tab. C3.3.XVIII: the least and the leeward coefficient, and the angles at which they start."""

    cpm: float
    cpb: float
    alpha_m: float
    alpha_b: float


FLOWS: Mapping[float, Flow] = {
    5e5: Flow(-2.2, -0.4, 85, 135),
    2e6: Flow(-1.9, -0.7, 80, 120),
    1e7: Flow(-1.5, -0.8, 75, 105),
}
"""Tab. C3.3.XVIII, by Reynolds number."""

_WALLS, _TABLE, _DOMES = "C3.3.8.3", "C3.3.8.3 Tab. C3.3.XVIII", "C3.3.8.4"
_MOST_SLENDER = 5.0
_PSI = 2 / 3
_RE = Formula("Re", "v_m * b / (15 * 10 ** -6)", T("Reynolds number"), _WALLS, digits=0)
_TURN = "cos(90 * (alpha_p - alpha_m) / (alpha_b - alpha_m))"
_CPE0 = Formula(
    "c_pe_0",
    "1 - (1 - c_pm) * sin(90 * alpha_p / alpha_m) ** 2 if alpha_p <= alpha_m "
    f"else c_pb - (c_pb - c_pm) * {_TURN} ** 2 if alpha_p <= alpha_b else c_pb",
    T("Coefficient of an endless cylinder"),
    "C3.3.8.3 [C3.3.5]",
    digits=3,
)
_END = Formula(
    "psi_lambda_alpha",
    f"1 if alpha_p <= alpha_m else psi_lambda + (1 - psi_lambda) * {_TURN} if alpha_p <= alpha_b else psi_lambda",
    T("End-effect factor"),
    "C3.3.8.3 [C3.3.6]",
    digits=3,
)
_CPE = Formula("c_pe", "c_pe_0 * psi_lambda_alpha", T("Pressure coefficient"), "C3.3.8.3 [C3.3.4]", digits=3)
_P = Formula("p", "q_p * c_pe * c_d", T("Wind pressure"), "§3.3.4 [3.3.4]", "kN/m²", 3)
_DRAG = Formula("F", "q_p * c_D * c_d * b * Delta_z", T("Force"), _WALLS, "kN")
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(48)


def _integral(function: Callable[[Floats], Floats], *limits: float) -> float:
    """Over consecutive intervals, within each of which `function` is smooth."""
    return sum(
        (b - a) / 2 * float(_WEIGHTS @ function((a + b) / 2 + (b - a) / 2 * _NODES))
        for a, b in pairwise(limits)
    )


@dataclass(frozen=True)
class FlowRegime(Result):
    """The Reynolds number and the parameters taken for it."""

    reynolds: float
    flow: Flow


@dataclass(frozen=True)
class CylinderBand:
    """The wall from `bottom` to `top` m, with the peak pressure `qp` at its top and its force `F` in kN."""

    bottom: float
    top: float
    qp: float
    F: float


@dataclass(frozen=True)
class CylinderLoads(Result):
    """The `drag` coefficient on the area b · h, the bands, and the base `shear` in kN and `moment` in kNm."""

    drag: float
    bands: tuple[CylinderBand, ...]
    shear: float
    moment: float


def nearest_row(vm: float, b: float) -> float | None:
    """The end row of `FLOWS` that the Reynolds number lies beyond, or None where the table covers it.

    >>> nearest_row(vm=30, b=20), nearest_row(vm=30, b=2)
    (10000000.0, None)
    """
    reynolds = round(float(_RE(v_m=check.number("vm", vm, gt=0), b=check.number("b", b, gt=0, unit="m"))))
    return min(FLOWS) if reynolds < min(FLOWS) else max(FLOWS) if reynolds > max(FLOWS) else None


def flow_regime(vm: float, b: float, *, row: float | None = None) -> FlowRegime:
    """The parameters for a mean speed of `vm` m/s and a diameter of `b` m, or those of one `row` of `FLOWS`."""
    sheet = Sheet()
    reynolds = sheet.calc(_RE, v_m=check.number("vm", vm, gt=0), b=check.number("b", b, gt=0, unit="m"))
    text = T(
        "The Circolare does not say how to compute $Re$, nor what holds between rows. Here it uses the mean "
        "speed at the top and a viscosity of 15·10⁻⁶ m²/s, and rows are interpolated in its logarithm."
    )
    sheet.note("interpretation", text, _TABLE)
    covered = nearest_row(vm, b) is None
    if row is not None:
        flow = FLOWS[check.choice("row", row, FLOWS)]
        text = T(
            "The row chosen is for $Re$ = {row}·10⁶; this wall has {found:.2f}·10⁶.",
            row=row / 1e6,
            found=reynolds / 1e6,
        )
        if not covered:
            text = T(
                "$Re$ = {found:.2f}·10⁶ is outside Tab. C3.3.XVIII. At the designer's choice the row for "
                "{row}·10⁶ is used as it stands: the Circolare does not cover this case.",
                row=row / 1e6,
                found=reynolds / 1e6,
            )
        sheet.note("override" if covered else "warning", text, _TABLE)
    elif covered:
        columns = zip(*FLOWS.values(), strict=True)
        flow = Flow(
            *(float(np.interp(math.log(reynolds), np.log(list(FLOWS)), column)) for column in columns)
        )
    else:
        text = T(
            "$Re$ = {found:.2f}·10⁶ is outside Tab. C3.3.XVIII, which runs from 0.5·10⁶ to 10·10⁶. To use "
            "the nearest row all the same, choose it yourself.",
            found=reynolds / 1e6,
        )
        raise InputError("row", text)
    sheet.given("c_pm", flow.cpm, T("Least coefficient"), _TABLE, digits=3)
    sheet.given("c_pb", flow.cpb, T("Leeward coefficient"), _TABLE, digits=3)
    sheet.given("alpha_m", flow.alpha_m, T("Angle of the greatest suction"), _TABLE, "°", 1)
    sheet.given("alpha_b", flow.alpha_b, T("Angle at which the flow separates"), _TABLE, "°", 1)
    sheet.note(
        "info", T("These values are indicative, for a roughness of up to 1/2000 of the diameter."), _TABLE
    )
    return FlowRegime(reynolds, flow, **sheet.trace())


def _symbols(flow: Flow) -> dict[str, float]:
    return {
        "c_pm": flow.cpm,
        "c_pb": flow.cpb,
        "alpha_m": flow.alpha_m,
        "alpha_b": flow.alpha_b,
        "psi_lambda": _PSI,
    }


def cylinder_cpe(flow: Flow, angle: ArrayLike) -> Floats:
    """cpe for an array of angles, 0° to 180° from the windward point.

    >>> cylinder_cpe(FLOWS[1e7], [0, 75]).tolist()
    [1.0, -1.5]
    """
    at = check.array("angle", angle, ge=0, le=180, unit="°")
    return _CPE(
        c_pe_0=_CPE0(alpha_p=at, **_symbols(flow)), psi_lambda_alpha=_END(alpha_p=at, **_symbols(flow))
    )


def cylinder_heights(b: float, h: float) -> tuple[float, ...]:
    """The top of each band of a wall of diameter `b`, which is also its reference height."""
    b, h = check.number("b", b, gt=0, unit="m"), check.number("h", h, gt=0, unit="m")
    if round(h / b, 9) > _MOST_SLENDER:
        text = T(
            "$h$/$b$ = {ratio:.3f} is above 5, the limit for circular walls. A more slender cylinder needs "
            "CNR-DT 207 or EN 1991-1-4, and a check for vortex shedding.",
            ratio=h / b,
        )
        raise InputError("height", text)
    return (h,) if h <= b else (b, h)


def cylinder_loads(
    flow: Flow, qp: Callable[[float], float], *, b: float, h: float, cd: float = 1.0
) -> CylinderLoads:
    """The pressures on a wall and their resultant. `qp` gives the peak pressure in kN/m² at a height."""
    sheet, cd = Sheet(), check.number("cd", cd, gt=0)
    peaks = {top: check.number("qp", qp(top), gt=0) for top in cylinder_heights(b, h)}
    sheet.given("psi_lambda", _PSI, T("End-effect factor in the wake"), _WALLS, digits=3)
    for name, angle, title in (
        ("w", 0.0, T("Windward point")),
        ("s", flow.alpha_m, T("Greatest suction")),
        ("l", 180.0, T("Leeward side")),
    ):
        endless, end = (sheet.calc(law, alpha_p=angle, **_symbols(flow)) for law in (_CPE0, _END))
        cpe = sheet.calc(_CPE.variant(f"c_pe_{name}", title=title), c_pe_0=endless, psi_lambda_alpha=end)
        sheet.calc(_P.variant(f"p_{name}", title=title, c_pe=f"c_pe_{name}"), q_p=peaks[h], c_pe=cpe, c_d=cd)
    drag = math.radians(
        _integral(
            lambda at: cylinder_cpe(flow, at) * np.cos(np.radians(at)), 0, flow.alpha_m, flow.alpha_b, 180
        )
    )
    sheet.given("c_D", drag, T("Drag coefficient: the pressures integrated round the wall"), digits=3)
    bands = []
    for bottom, top in pairwise((0.0, *peaks)):
        title = T("Force from {bottom} to {top} m", bottom=bottom, top=top)
        formula = _DRAG.variant(title=title, q_p="q_p" if top == h else "q_p_b")
        force = sheet.calc(formula, q_p=peaks[top], c_D=drag, c_d=cd, b=b, Delta_z=top - bottom)
        bands.append(CylinderBand(bottom, top, peaks[top], force))
    shear = sheet.given("V", sum(band.F for band in bands), T("Base shear"), unit="kN", digits=2)
    moment = sum(band.F * (band.bottom + band.top) / 2 for band in bands)
    sheet.given("M", moment, T("Overturning moment"), unit="kNm", digits=1)
    sheet.note(
        "info", T("The resultant is that of the wall pressures alone: roof and friction are extra."), _WALLS
    )
    return CylinderLoads(drag, tuple(bands), shear, moment, **sheet.trace())


@dataclass(frozen=True)
class Dome:
    """A spherical cap of base `diameter` and `rise`, on a wall `height` tall, all in m."""

    diameter: float
    rise: float
    height: float = 0.0

    def __post_init__(self) -> None:
        check.number("diameter", self.diameter, gt=0, unit="m")
        check.number("height", self.height, ge=0, unit="m")
        if check.number("rise", self.rise, gt=0, unit="m") > self.diameter / 2:
            text = T("A dome rises at most half its diameter, here {limit} m.", limit=self.diameter / 2)
            raise InputError("rise", text)

    @property
    def ze(self) -> float:
        """The reference height."""
        return self.height + self.rise / 2

    @property
    def radius(self) -> float:
        """That of the sphere."""
        return (self.diameter**2 / 4 + self.rise**2) / (2 * self.rise)

    @property
    def opening(self) -> float:
        """The angle in radians between the top and the edge, seen from the centre of the sphere."""
        return 2 * math.atan(2 * self.rise / self.diameter)


@dataclass(frozen=True)
class DomeLoads(Result):
    """The `pressures` at A, B and C in kN/m², and their resultant in kN: `lift` upwards, `drag` downwind."""

    pressures: tuple[float, ...]
    lift: float
    drag: float


def dome_cpe(cpe: tuple[float, float, float], position: ArrayLike) -> Floats:
    """cpe along the arc, from `position` -1 at the windward edge A, through B, to 1 at the leeward edge C."""
    return np.asarray(
        np.interp(check.array("position", position, ge=-1, le=1), (-1, 0, 1), check.array("cpe", cpe))
    )


def dome_loads(dome: Dome, qp: float, cpe: tuple[float, float, float], *, cd: float = 1.0) -> DomeLoads:
    """The loads from `qp` in kN/m² at `dome.ze`, and the `cpe` that the caller read at A, B and C."""
    sheet = Sheet()
    qp, cd = check.number("qp", qp, gt=0, unit="kN/m²"), check.number("cd", cd, gt=0)
    titles = {"A": T("Windward edge"), "B": T("Top of the dome"), "C": T("Leeward edge")}
    pressures = tuple(
        sheet.calc(
            _P.variant(f"p_{name}", title=title, c_pe=f"c_pe_{name}"),
            q_p=qp,
            c_pe=check.number("cpe", value),
            c_d=cd,
        )
        for (name, title), value in zip(titles.items(), cpe, strict=True)
    )
    radius, edge = dome.radius, dome.diameter / 2

    def strip(turn: Floats, vertical: bool) -> Floats:
        """The force on the arc in one plane across the wind. The sine removes the square root at the edges."""
        position = np.sin(turn)
        angle = position * dome.opening
        x, width = radius * np.sin(angle), radius * np.cos(angle) * dome.opening * np.cos(turn)
        half = np.sqrt(np.maximum(edge**2 - x**2, 0))
        projection = half if vertical else x * np.arctan2(half, radius - dome.rise)
        return np.asarray(-2 * qp * cd * dome_cpe(cpe, position) * projection * width)

    limits = -math.pi / 2, 0, math.pi / 2
    lift, drag = _integral(lambda t: strip(t, True), *limits), _integral(lambda t: strip(t, False), *limits)
    sheet.given("F_z", lift, T("Uplift: the pressures integrated"), unit="kN", digits=1)
    sheet.given("F_x", drag, T("Force downwind: the pressures integrated"), unit="kN", digits=1)
    sheet.note(
        "override", T("The three coefficients of the dome are the designer's: they are not checked."), _DOMES
    )
    text = T(
        "$c_pe$ varies linearly along the arc from A to B to C, and is constant on each plane across the wind. "
        "Internal pressure is extra."
    )
    sheet.note("info", text, _DOMES)
    return DomeLoads(pressures, lift, drag, **sheet.trace())
