"""Roofs with valleys (§6.2 c, C.6.2) and cylinders (C.6.3)."""

from collections.abc import Sequence
from dataclasses import dataclass

from ntc_core.dm1996.snow.coefficients import MU3, SHAPES, RoofSheet
from ntc_core.dm1996.snow.roof import PitchedLoad, RoofLoad, arrangements, remark
from ntc_core.ntc2018.snow import shapes as ntc2018
from ntc_core.ntc2018.snow.sheet import size
from ntc_core.trace import Formula, InputError, T, check
from ntc_core.trace.diagram import LoadDiagram, Stretch

__all__ = ["CylinderLoad", "ValleyLoad", "cylindrical", "multi_span", "valley_is_covered"]

_ARC = "1996 C.6.3"
_MEAN = ntc2018.MEAN.variant(clause=SHAPES)
_RADIUS = ntc2018.RADIUS.variant(clause=_ARC, b="l")
_LOADED = ntc2018.LOADED.variant(clause=_ARC, b="l")
_EVEN = ntc2018.MU1_ARC.variant(clause=_ARC)
_HIGHER = ntc2018.MU3.variant("mu_2", clause=_ARC, b="l")
_LOWER = Formula("mu_3", "0.5 * mu_2", T("Shape coefficient at the lower peak"), _ARC, digits=3)


@dataclass(frozen=True)
class ValleyLoad(PitchedLoad):
    """`mu3` at the bottom of the most loaded valley, or None if the section has no valley."""

    mu3: float | None


@dataclass(frozen=True)
class CylinderLoad(RoofLoad):
    """`mu2` and `mu3` at the higher and the lower peak of the drift, and the loaded width `ls`."""

    mu2: float
    mu3: float
    ls: float


def valley_is_covered(profile: Sequence[tuple[float, float]]) -> bool:
    """Whether Tab. 6.1 has a μ3 for every valley of a section: no side is steeper than 60°."""
    return all(max(slopes) <= 60 for slopes in ntc2018.valleys_of(ntc2018.pitches_of(profile)).values())


def _valley(sheet: RoofSheet, left: float, right: float, assessed: float | None) -> float:
    if max(left, right) <= 60:
        mean = sheet.calc(_MEAN, alpha_1=left, alpha_2=right)
        return sheet.calc(MU3.variant(alpha="alpha_bar"), alpha=mean)
    if assessed is None:
        text = T(
            "The decree leaves $mu_3$ to be assessed where a side of the valley exceeds 60°; here they are {left}° "
            "and {right}°. Enter your own. For less steep valleys it reaches 1.6.",
            left=left,
            right=right,
        )
        raise InputError("valley_mu", text)
    mu = check.number("valley_mu", assessed, ge=0.8)
    sheet.note(
        "warning",
        T("A side of the valley exceeds 60°: $mu_3$ = {mu} is the designer's assessment.", mu=mu),
        SHAPES,
    )
    return sheet.given("mu_3", mu, MU3.title, SHAPES)


def _lefts(slopes: Sequence[float]) -> list[bool]:
    """Whether each pitch is the left one of its span. A level one is the opposite of its neighbour."""
    lefts: list[bool] = []
    for slope in slopes:
        lefts.append(slope > 0 if slope else not (lefts[-1] if lefts else max(slopes[:2]) > 0))
    return lefts


def multi_span(
    qsk: float,
    profile: Sequence[tuple[float, float]],
    *,
    obstructed: bool = False,
    valley_mu: float | None = None,
    alpha_R: float = 1.0,
) -> ValleyLoad:
    """A roof with valleys, from the (x, z) points of its section.

    Cases 1A to 4B are the duo-pitch ones on every span, less those without load; 5.1, 5.2 and so on drift one
    valley each. `valley_mu` is the designer's μ3, needed and used only where a side is steeper than 60°.

    >>> round(multi_span(1.0, [(0, 0), (4, 4), (8, 0), (12, 4), (16, 0)]).cases[-1].at(8), 2)
    1.6
    """
    every = ntc2018.pitches_of(profile)
    valleys = ntc2018.valleys_of(every)
    pitches = {index: pitch for index, pitch in enumerate(every) if pitch.x1 > pitch.x0}
    slopes = list(dict.fromkeys(abs(pitch.slope) for pitch in pitches.values()))
    sheet = RoofSheet(qsk, alpha_R)
    loads = {
        slope: sheet.pitch(slope, obstructed, str(number) if len(slopes) > 1 else "")
        for number, slope in enumerate(slopes, 1)
    }
    spans: dict[str, list[Stretch]] = {}
    for (x0, x1, slope), left in zip(
        pitches.values(), _lefts([p.slope for p in pitches.values()]), strict=True
    ):
        for name, load in arrangements(loads[abs(slope)], left).items():
            spans.setdefault(name, []).append(Stretch(x0, x1, load, load))
    cases = [LoadDiagram(name, tuple(stretches)) for name, stretches in spans.items()]
    cases = [case for case in cases if case.peak] or cases[:1]
    remark(sheet, obstructed)
    mu3, bottoms = [], {}
    for pair in dict.fromkeys(valleys.values()):
        mu3.append(_valley(sheet, *pair, valley_mu))
        bottoms[pair] = sheet.load(mu3[-1], "q_s_max", "mu_3", T("Load at the bottom of the valley"))
    for number, (right, pair) in enumerate(valleys.items(), 1):
        drifted = []
        for index, (x0, x1, slope) in pitches.items():
            own = loads[abs(slope)]
            sides = {right - 1: (own.q1, bottoms[pair]), right: (bottoms[pair], own.q1)}
            drifted.append(Stretch(x0, x1, *sides.get(index, (own.q1_star, own.q1_star))))
        cases.append(LoadDiagram(f"5.{number}", tuple(drifted)))
    if valleys:
        text = T(
            "Case 5 is a reconstruction of Fig. 6.5, for one valley at a time: $mu_3$ of the mean pitch falls "
            "linearly to $mu_1$ at the two ridges, and every other pitch has $mu_1_star$. The ridges may have "
            "had $mu_1_star$, which is less."
        )
        sheet.note("interpretation", text, "1996 C.6.2")
    if len(every) == 2 and valleys:
        text = T(
            "The standard has no roof with one central valley. It is read as a valley of a multi-span roof."
        )
        sheet.note("warning", text, SHAPES)
    if obstructed:
        sheet.note("interpretation", T("The obstruction is taken to hold the snow on every pitch."), SHAPES)
    most, mu1 = max(loads.values(), key=lambda own: own.mu2), max(own.mu1 for own in loads.values())
    return ValleyLoad(mu1, most.q2, tuple(cases), most.mu2, max(mu3, default=None), **sheet.trace())


def cylindrical(
    qsk: float, span: float, rise: float, *, obstructed: bool = False, alpha_R: float = 1.0
) -> CylinderLoad:
    """A circular vault: case 1 uniform, case 2 with its higher peak on the right, and 2′ its mirror image.

    >>> cylindrical(1.0, span=20, rise=2).mu2
    1.2
    """
    b = size("span", span)
    h = check.number("rise", rise, gt=0, le=b / 2, unit="m", name=T("Rise"))
    if obstructed:
        text = T("The Circolare covers a cylindrical roof only where the snow is free to slide off.")
        raise InputError("obstructed", text)
    sheet = RoofSheet(qsk, alpha_R)
    ls = min(sheet.calc(_LOADED, b=b, h=h, R=sheet.calc(_RADIUS, b=b, h=h)), b)
    mu1 = sheet.calc(_EVEN)
    even = sheet.load(mu1)
    mu2 = sheet.calc(_HIGHER, h=h, b=b)
    high = sheet.load(mu2, "q_s_2", "mu_2", T("Load at the higher peak"))
    mu3 = sheet.calc(_LOWER, mu_2=mu2)
    low = sheet.load(mu3, "q_s_3", "mu_3", T("Load at the lower peak"))
    start, end = (b - ls) / 2, (b + ls) / 2
    xs = 0.0, start, start + ls / 4, b / 2, end - ls / 4, end, b
    uniform = (0.0, 0.0), (start, 0.0), (start, even), (end, even), (end, 0.0), (b, 0.0)
    cases = (
        LoadDiagram.through("1", uniform),
        LoadDiagram.through("2", zip(xs, (0.0, 0.0, low, 0.0, high, 0.0, 0.0), strict=True)),
        LoadDiagram.through("2′", zip(xs, (0.0, 0.0, high, 0.0, low, 0.0, 0.0), strict=True)),
    )
    text = T(
        "The diagrams are a reconstruction, after EN 1991-1-3 and for a circular arc: Fig. C.6.6 was not "
        "available. Case 2′ is the mirror image of case 2."
    )
    sheet.note("interpretation", text, _ARC)
    return CylinderLoad(mu1, even, cases, mu2, mu3, ls, **sheet.trace())
