"""Normal pressure and tangential action (§3.3.4, §3.3.5, §3.3.9, C3.3.8.8): from qr in N/m² to kN/m²."""

from collections.abc import Mapping
from dataclasses import dataclass

from numpy.typing import ArrayLike

from ntc_core.trace import Floats, Formula, Note, Result, Sheet, T, Text, check

__all__ = ["SURFACES", "TOO_TALL", "Friction", "Pressure", "friction", "p", "peak_pressure", "pressure"]

SURFACES: Mapping[str, tuple[float, Text]] = {
    "smooth": (0.01, T("Steel, smooth concrete")),
    "rough": (0.02, T("Rough concrete, tar")),
    "very_rough": (0.04, T("Corrugated, ribbed or folded")),
}
"""Tab. C3.3.XIX: cf and the surfaces it applies to."""

_TALLEST_ORDINARY = 80.0
_QP = Formula("q_p", "q_r * c_e / 1000", T("Peak kinetic pressure"), "C3.3.8", "kN/m²", 3)
_P = Formula("p", "q_r * c_e * c_p * c_d / 1000", T("Wind pressure"), "§3.3.4 [3.3.4]", "kN/m²", 3)
_PF = Formula("p_f", "q_r * c_e * c_f / 1000", T("Tangential action"), "§3.3.5 [3.3.5]", "kN/m²", 4)
TOO_TALL = Note(
    "warning",
    T(
        "$c_d$ = 1 may be assumed only for ordinary constructions up to 80 m tall. Above that it must come "
        "from a specific analysis or reliable data."
    ),
    "§3.3.9",
)


@dataclass(frozen=True)
class Pressure(Result):
    """`p` in kN/m². Suction is negative."""

    p: float


@dataclass(frozen=True)
class Friction(Result):
    """`pf` in kN/m² of surface parallel to the wind, and its coefficient."""

    pf: float
    cf: float


def _peak(qr: float, ce: float) -> dict[str, float]:
    return {"q_r": check.number("qr", qr, gt=0, unit="N/m²"), "c_e": check.number("ce", ce, gt=0)}


def p(qr: ArrayLike, ce: ArrayLike, cp: ArrayLike = 1.0, cd: ArrayLike = 1.0) -> Floats:
    """[3.3.4] on arrays: kN/m² from `qr` in N/m². With `cp` and `cd` at 1 it is the peak pressure."""
    return _P(
        q_r=check.array("qr", qr, gt=0, unit="N/m²"),
        c_e=check.array("ce", ce, gt=0),
        c_p=check.array("cp", cp),
        c_d=check.array("cd", cd, gt=0),
    )


def peak_pressure(qr: float, ce: float) -> Pressure:
    """qp = qr · ce, in kN/m² from `qr` in N/m²."""
    sheet = Sheet()
    return Pressure(sheet.calc(_QP, **_peak(qr, ce)), **sheet.trace())


def pressure(
    qr: float,
    ce: float,
    cp: float = 1.0,
    cd: float = 1.0,
    *,
    height: float | None = None,
    title: Text | None = None,
) -> Pressure:
    """The pressure in kN/m² from `qr` in N/m².

    `height`, that of the construction in m, is checked against the 80 m up to which cd may be taken as 1.
    `title` names the surface in the step.

    >>> pressure(qr=500, ce=2, cp=-0.5).p
    -0.5
    """
    sheet = Sheet()
    cp = check.number("cp", cp, name=T("Pressure coefficient"))
    cd = check.number("cd", cd, gt=0, name=T("Dynamic coefficient"))
    sheet.given("c_d", cd, T("Dynamic coefficient"), "§3.3.9")
    if height is not None and check.number("height", height, ge=0, unit="m") > _TALLEST_ORDINARY and cd == 1:
        sheet.use(Result(notes=(TOO_TALL,)))
    if cd < 1:
        text = T("$c_d$ under 1 lowers the wind, and needs a specific analysis or reliable data.")
        sheet.note("warning", text, "§3.3.9")
    return Pressure(sheet.calc(_P.variant(title=title), c_p=cp, c_d=cd, **_peak(qr, ce)), **sheet.trace())


def friction(qr: float, ce: float, surface: str = "rough") -> Friction:
    """The tangential action in kN/m² on a `smooth`, `rough` or `very_rough` surface, from `qr` in N/m².

    >>> friction(qr=500, ce=2, surface="very_rough").pf
    0.04
    """
    sheet = Sheet()
    cf = SURFACES[check.choice("surface", surface, SURFACES, name=T("Surface"))][0]
    sheet.given("c_f", cf, T("Friction coefficient"), "C3.3.8.8 Tab. C3.3.XIX")
    return Friction(sheet.calc(_PF, c_f=cf, **_peak(qr, ce)), cf, **sheet.trace())
