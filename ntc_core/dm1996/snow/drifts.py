"""Drifts on a flat roof: at a change of level (C.6.4) and against walls and parapets (C.6.5)."""

from dataclasses import dataclass

from ntc_core.dm1996.snow.coefficients import MU2, RoofSheet
from ntc_core.dm1996.snow.roof import RoofLoad
from ntc_core.ntc2018.snow import drifts as ntc2018
from ntc_core.ntc2018.snow.sheet import SHAPE, angle, size
from ntc_core.trace import Formula, T, check
from ntc_core.trace.diagram import LoadDiagram

__all__ = ["Drift", "StepDrift", "projection", "roof_step"]

_STEP, _WALL = "1996 C.6.4", "1996 C.6.5"
_GAMMA = 2.0
_FLAT = Formula("mu_1", "0.8", SHAPE, _STEP, digits=3)
_WIND = Formula("mu_w", "min(max(mu_w_0, 0.8), 2.5)", T("Wind drift"), _STEP, digits=3)
_UPPER = MU2.variant("mu_2_sup", title=T("Shape coefficient of the upper pitch"))
_SLIDING = {name: how.variant(clause=_STEP, mu_1_sup="mu_2_sup") for name, how in ntc2018.SLIDING.items()}


@dataclass(frozen=True)
class Drift(RoofLoad):
    """`mu2` at the face, falling to `mu1` over `ls`. In the `cases`, x runs from the face."""

    mu2: float
    ls: float


@dataclass(frozen=True)
class StepDrift(Drift):
    """`mu2` is the sum of the wind's `mu_w` and the sliding `mu_s`."""

    mu_w: float
    mu_s: float


def _start(sheet: RoofSheet, h: float, clause: str) -> tuple[float, float]:
    """μ1 and the length of the drift."""
    if sheet.symbol != "q_sk":
        text = T("The ground load for the return period replaces $q_sk$ in the drift's limit too.")
        sheet.note("interpretation", text, clause)
    sheet.given("gamma", _GAMMA, T("Unit weight of the snow"), clause, "kN/m³")
    return sheet.calc(_FLAT.variant(clause=clause)), sheet.calc(ntc2018.LENGTH.variant(clause=clause), h=h)


def _sliding(sheet: RoofSheet, pitch: float, bs: float, ls: float, reading: str) -> float:
    if pitch <= ntc2018.SLIDES_ABOVE:
        return sheet.calc(ntc2018.NO_SLIDING.variant(clause=_STEP))
    upper = sheet.calc(_UPPER, alpha=pitch)
    text = T(
        "The greatest load on the upper pitch is taken from $mu_2$, as on a duo-pitch roof. A mono-pitch one "
        "has $mu_1$, up to 20 % less."
    )
    sheet.note("interpretation", text, _STEP)
    return ntc2018.slid(sheet, _SLIDING, reading, mu_1_sup=upper, b_s=bs, l_s=ls)


def roof_step(
    qsk: float,
    h: float,
    b1: float,
    b2: float,
    *,
    upper_pitch: float = 0.0,
    bs: float | None = None,
    sliding: str = "safer",
    alpha_R: float = 1.0,
) -> StepDrift:
    """A flat roof `b2` wide, `h` below a construction `b1` wide: case i uniform, case ii drifted.

    `upper_pitch` slopes towards the step over a width `bs`, by default all of `b1`. `sliding` is `triangle`
    (half its load, spread over the drift), `half` (half its coefficient) or `safer` (the greater).

    >>> roof_step(qsk=1.6, h=3, b1=12, b2=8).mu2
    2.5
    """
    h, b1, b2, pitch = size("h", h), size("b1", b1), size("b2", b2), angle("upper_pitch", upper_pitch)
    name = T("Width of the upper pitch")
    bs = b1 if bs is None else check.number("bs", bs, gt=0, le=b1, unit="m", name=name)
    sliding = check.choice("sliding", sliding, _SLIDING)
    sheet = RoofSheet(qsk, alpha_R)
    mu1, ls = _start(sheet, h, _STEP)
    formula = ntc2018.RAW.variant(clause=_STEP, q_sk=sheet.symbol)
    raw = sheet.calc(formula, b_1=b1, b_2=b2, h=h, gamma=_GAMMA, q_sk=sheet.ground)
    mu_w = sheet.calc(_WIND, mu_w_0=raw)
    if mu_w != raw:
        sheet.note("limit", T("$mu_w$ is kept between 0.8 and 2.5."), _STEP)
    if mu_w < raw:
        text = T(
            "The cap of 2.5 on $mu_w$ comes from one scanned copy and is unconfirmed. Later editions have 4.0."
        )
        sheet.note("interpretation", text, _STEP)
    mu_s = _sliding(sheet, pitch, bs, ls, sliding)
    mu2 = sheet.calc(ntc2018.SUM.variant(clause=_STEP), mu_s=mu_s, mu_w=mu_w)
    even, points = ntc2018.fall(sheet, mu1, mu2, ls, b2, ntc2018.CUT.variant(clause=_STEP, b="b_2"))
    text = T(
        "The diagram is a reconstruction: Fig. C.6.8 was not available. The lower roof is flat and touches the "
        "taller construction. It also takes the half-loaded cases of any flat roof."
    )
    sheet.note("interpretation", text, _STEP)
    cases = LoadDiagram.uniform("i", [b2], [even]), LoadDiagram.through("ii", points)
    return StepDrift(mu1, even, cases, mu2, ls, mu_w, mu_s, **sheet.trace())


def projection(qsk: float, h: float, width: float, *, facing: bool = False, alpha_R: float = 1.0) -> Drift:
    """The drift on `width` m of roof in front of a wall or parapet `h` high; with `facing`, at both ends.

    >>> projection(qsk=1.0, h=0.75, width=12).mu2
    1.5
    """
    h, width = size("h", h), size("width", width)
    sheet = RoofSheet(qsk, alpha_R)
    mu1, ls = _start(sheet, h, _WALL)
    formula = ntc2018.FACE.variant(clause=_WALL, q_sk=sheet.symbol)
    mu2 = sheet.calc(formula, gamma=_GAMMA, h=h, q_sk=sheet.ground)
    if mu2 != _GAMMA * h / sheet.ground:
        sheet.note("limit", T("$mu_2$ is kept between 0.8 and 2.0."), _WALL)
    reach = width / 2 if facing else width
    even, points = ntc2018.fall(sheet, mu1, mu2, ls, reach, ntc2018.CUT.variant(clause=_WALL))
    if facing:
        points += [(width - x, load) for x, load in reversed(points)]
        if reach < ls:
            text = T("The two drifts meet. At each point the greater one is taken, not their sum.")
            sheet.note("interpretation", text, _WALL)
    text = T(
        "The diagram is a reconstruction, for a flat roof: Fig. C.6.9 was not available. It applies on each "
        "side of the obstruction that has roof."
    )
    sheet.note("interpretation", text, _WALL)
    return Drift(mu1, even, (LoadDiagram.through("ii", points).merged(),), mu2, ls, **sheet.trace())
