"""Drifts on a flat roof: against a taller construction (C3.4.3.3.2) and at projections (C3.4.3.3.4)."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Unpack

from ntc_core.ntc2018.snow.roof import RoofLoad
from ntc_core.ntc2018.snow.sheet import MU1, Conditions, GroundSheet, RoofSheet, angle, size
from ntc_core.trace import Formula, Note, Result, Sheet, T, check
from ntc_core.trace.diagram import LoadDiagram

__all__ = ["LOCAL", "SLIDES_ABOVE", "Drift", "StepDrift", "projection", "roof_step"]

LOCAL = Note(
    "info",
    T(
        "A local effect: it is for the members directly affected, not for combinations of the whole structure."
    ),
    "C3.4.3.3.3",
)
_STEP, _PROJECTION = "C3.4.3.3.2", "C3.4.3.3.4"
SLIDES_ABOVE = 15.0
"""The pitch in degrees above which snow slides off the upper roof."""
_GAMMA = 2.0
LENGTH = Formula("l_s", "min(max(2 * h, 5), 15)", T("Length of the drift"), _STEP, "m")
RAW = Formula(
    "mu_w_0",
    "min((b_1 + b_2) / (2 * h), gamma * h / q_sk)",
    T("Wind drift before its limits"),
    f"{_STEP} [C3.4.5]",
    digits=3,
)
_WIND = Formula("mu_w", "min(max(mu_w_0, 0.8), 4.0)", T("Wind drift"), _STEP, digits=3)
_SLID = T("Sliding snow")
NO_SLIDING = Formula("mu_s", "0", T("Sliding snow, none up to 15°"), _STEP, digits=3)
SLIDING = {
    name: Formula("mu_s", expression, _SLID, _STEP, digits=3)
    for name, expression in (
        ("safer", "max(mu_1_sup * b_s / l_s, 0.5 * mu_1_sup)"),
        ("triangle", "mu_1_sup * b_s / l_s"),
        ("half", "0.5 * mu_1_sup"),
    )
}
_AT_FACE = T("Shape coefficient at the wall")
SUM = Formula("mu_2", "mu_s + mu_w", _AT_FACE, _STEP, digits=3)
FACE = Formula("mu_2", "min(max(gamma * h / q_sk, 0.8), 2.0)", _AT_FACE, _PROJECTION, digits=3)
CUT = Formula(
    "mu_b", "mu_2 - (mu_2 - mu_1) * b / l_s", T("Shape coefficient where the drift is cut"), _STEP, digits=3
)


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


def _weight(sheet: RoofSheet, clause: str) -> float:
    if sheet.symbol != "q_sk":
        text = T("The ground load for the return period replaces $q_sk$ in the drift's limit too.")
        sheet.note("interpretation", text, clause)
    return sheet.given("gamma", _GAMMA, T("Unit weight of the snow"), clause, "kN/m³")


def fall(
    sheet: GroundSheet, mu1: float, mu2: float, ls: float, reach: float, cut: Formula
) -> tuple[float, list[tuple[float, float]]]:
    """The undrifted load, and the points of the drift from the face to `reach`."""
    even = sheet.load(mu1)
    face = sheet.load(mu2, "q_s_max", "mu_2", T("Load at the wall"))
    if reach >= ls:
        return even, [(0.0, face), (ls, even), (reach, even)]
    mu = sheet.calc(cut, mu_2=mu2, mu_1=mu1, b=reach, l_s=ls)
    return even, [(0.0, face), (reach, sheet.load(mu, "q_s_b", "mu_b", T("Load where the drift is cut")))]


def slid(sheet: Sheet, readings: Mapping[str, Formula], reading: str, **values: float) -> float:
    """μs by one of an edition's `readings`, with a note that gives the others."""
    mu = sheet.calc(readings[reading], **values)
    text = T(
        "Half the load of the upper pitch slides down, but the Circolare has no formula for it. Spread as a "
        "triangle over $l_s$ it gives $mu_s$ = {triangle:.2f}; read as half the coefficient, {half:.2f}. "
        "Here it is {used:.2f}.",
        triangle=float(readings["triangle"](**values)),
        half=float(readings["half"](**values)),
        used=mu,
    )
    sheet.note(
        "warning" if mu < readings["safer"](**values) else "interpretation", text, readings[reading].clause
    )
    return mu


def _sliding(sheet: RoofSheet, pitch: float, bs: float, ls: float, reading: str) -> float:
    if pitch <= SLIDES_ABOVE:
        return sheet.calc(NO_SLIDING)
    upper = sheet.calc(MU1.variant("mu_1_sup", title=T("Shape coefficient of the upper pitch")), alpha=pitch)
    return slid(sheet, SLIDING, reading, mu_1_sup=upper, b_s=bs, l_s=ls)


def roof_step(
    qsk: float,
    h: float,
    b1: float,
    b2: float,
    *,
    upper_pitch: float = 0.0,
    bs: float | None = None,
    sliding: str = "safer",
    length: float | None = None,
    **conditions: Unpack[Conditions],
) -> StepDrift:
    """A flat roof `b2` wide, `h` below a construction `b1` wide: case i uniform, case ii drifted.

    `upper_pitch` slopes towards the step over a width `bs`, by default all of `b1`. `sliding` is `triangle`
    (half its load, spread over the drift), `half` (half its coefficient) or `safer` (the greater).
    `length` is that of the lower roof along the step, for C3.4.3.2.

    >>> step = roof_step(qsk=1.5, h=3, b1=12, b2=8)
    >>> round(step.mu2, 2), step.ls
    (3.33, 6.0)
    """
    h, b1, b2, pitch = size("h", h), size("b1", b1), size("b2", b2), angle("upper_pitch", upper_pitch)
    name = T("Width of the upper pitch")
    bs = b1 if bs is None else check.number("bs", bs, gt=0, le=b1, unit="m", name=name)
    sliding = check.choice("sliding", sliding, SLIDING)
    sheet = RoofSheet(qsk, **conditions)
    sheet.plan(b2, length, 0.0)
    mu1, ls, gamma = sheet.shape(0.0), sheet.calc(LENGTH, h=h), _weight(sheet, _STEP)
    raw = sheet.calc(RAW.variant(q_sk=sheet.symbol), b_1=b1, b_2=b2, h=h, gamma=gamma, q_sk=sheet.ground)
    mu_w = sheet.calc(_WIND, mu_w_0=raw)
    if mu_w != raw:
        sheet.note("limit", T("$mu_w$ is kept between 0.8 and 4.0."), _STEP)
    mu_s = _sliding(sheet, pitch, bs, ls, sliding)
    mu2 = sheet.not_below(sheet.calc(SUM, mu_s=mu_s, mu_w=mu_w), mu1)
    even, points = fall(sheet, mu1, mu2, ls, b2, CUT.variant(b="b_2"))
    text = T(
        "The diagram is that of EN 1991-1-3; Fig. C3.4.5 itself was not consulted. The lower roof is flat and "
        "touches the taller construction: the Circolare has no rule for a gap between them."
    )
    sheet.note("interpretation", text, _STEP)
    cases = LoadDiagram.uniform("i", [b2], [even]), LoadDiagram.through("ii", points)
    return StepDrift(mu1, even, sheet.CE, sheet.Ct, cases, mu2, ls, mu_w, mu_s, **sheet.trace())


def projection(
    qsk: float,
    h: float,
    width: float,
    *,
    facing: bool = False,
    plan: tuple[float, float] | None = None,
    **conditions: Unpack[Conditions],
) -> Drift:
    """The local drift on `width` m of nearly horizontal roof in front of a parapet or projection `h` high.

    With `facing`, a like one stands at the far end. `plan` is the whole roof's two sides, for C3.4.3.2.

    >>> projection(qsk=1.0, h=0.75, width=12).mu2
    1.5
    """
    h, width = size("h", h), size("width", width)
    sheet = RoofSheet(qsk, **conditions)
    if plan is not None:
        sheet.plan(size("plan", plan[0]), size("plan", plan[1]), 0.0)
    mu1, gamma = sheet.shape(0.0), _weight(sheet, _PROJECTION)
    ls = sheet.calc(LENGTH.variant(clause=_PROJECTION), h=h)
    mu2 = sheet.calc(FACE.variant(q_sk=sheet.symbol), gamma=gamma, h=h, q_sk=sheet.ground)
    if mu2 != gamma * h / sheet.ground:
        sheet.note("limit", T("$mu_2$ is kept between 0.8 and 2.0."), _PROJECTION)
    mu2 = sheet.not_below(mu2, mu1)
    reach = width / 2 if facing else width
    even, points = fall(sheet, mu1, mu2, ls, reach, CUT.variant(clause=_PROJECTION))
    if facing:
        points += [(width - x, load) for x, load in reversed(points)]
        if reach < ls:
            text = T("The two drifts meet. At each point the greater one is taken, not their sum.")
            sheet.note("interpretation", text, _PROJECTION)
    text = T(
        "The diagram is that of EN 1991-1-3; Fig. C3.4.6 itself was not consulted. "
        "It applies on each side of the obstruction that has roof."
    )
    sheet.note("interpretation", text, _PROJECTION)
    sheet.use(Result(notes=(LOCAL,)))
    cases = (LoadDiagram.through("ii", points).merged(),)
    return Drift(mu1, even, sheet.CE, sheet.Ct, cases, mu2, ls, **sheet.trace())
