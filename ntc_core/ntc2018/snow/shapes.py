"""Roofs on which the wind piles the snow up: valleys (C3.4.3.3) and cylinders (C3.4.3.3.1)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple, Unpack

from ntc_core.ntc2018.snow.roof import RoofLoad
from ntc_core.ntc2018.snow.sheet import SHAPE, Conditions, RoofSheet, size
from ntc_core.trace import Formula, InputError, T, check
from ntc_core.trace.diagram import LoadDiagram, Stretch

__all__ = ["CylinderLoad", "ValleyLoad", "cylindrical", "multi_span", "valley_is_covered"]

_VALLEY = T("Shape coefficient in the valley")
MEAN = Formula("alpha_bar", "(alpha_1 + alpha_2) / 2", T("Mean pitch of the valley"), "C3.4.3.3", "°", 1)
_MU2 = Formula(
    "mu_2",
    "0.8 + 0.8 * alpha_bar / 30 if alpha_bar <= 30 else 1.6",
    _VALLEY,
    "C3.4.3.1 Tab. C3.4.I",
    digits=3,
)
_ARC = "C3.4.3.3.1"
RADIUS = Formula("R", "(b ** 2 / 4 + h ** 2) / (2 * h)", T("Radius of the arc"), _ARC, "m")
LOADED = Formula(
    "l_s", "b if h / b <= tan(30) / 2 else sqrt(3) * R", T("Width that slopes at 60° or less"), _ARC, "m"
)
MU1_ARC = Formula("mu_1", "0.8", SHAPE, _ARC, digits=3)
MU3 = Formula("mu_3", "min(0.2 + 10 * h / b, 2.0)", T("Shape coefficient of the drift"), _ARC, digits=3)
_LESSER = Formula("q_s_red", "0.5 * q_s_3", T("Load at the lower peak"), _ARC, "kN/m²")


@dataclass(frozen=True)
class ValleyLoad(RoofLoad):
    """`mu2` at the bottom of the most loaded valley, or None if the section has no valley."""

    mu2: float | None


@dataclass(frozen=True)
class CylinderLoad(RoofLoad):
    """`mu3` at the higher peak of the drift, and the loaded width `ls`."""

    mu3: float
    ls: float


class Pitch(NamedTuple):
    x0: float
    x1: float
    slope: float  # In degrees, positive where it rises to the right.


def pitches_of(profile: Sequence[tuple[float, float]]) -> list[Pitch]:
    xs = check.array("profile", [x for x, _ in profile]).tolist()
    zs = check.array("profile", [z for _, z in profile]).tolist()
    found: list[Pitch] = []
    for (x0, z0), (x1, z1) in pairwise(zip(xs, zs, strict=True)):
        x0 = found[-1].x1 if found else x0
        x1 = x0 if math.isclose(x0, x1, rel_tol=1e-14) else x1  # A vertical face, but for rounding.
        if (x0, z0) != (x1, z1):
            # Rounded, so that a pitch drawn at exactly 60° is read back as 60°.
            found.append(Pitch(x0, x1, round(math.degrees(math.atan2(z1 - z0, x1 - x0)), 7)))
    if not found or found[-1].x1 <= found[0].x0 or any(pitch.x1 < pitch.x0 for pitch in found):
        raise InputError("profile", T("The section needs at least two points, in order from the left."))
    return found


def valleys_of(pitches: Sequence[Pitch]) -> dict[int, tuple[float, float]]:
    """The two slopes of each valley, by the index of the pitch on its right."""
    return {
        index: (abs(left.slope), right.slope)
        for index, (left, right) in enumerate(pairwise(pitches), 1)
        if left.slope <= 0 <= right.slope and left.slope != right.slope
    }


def _covered(left: float, right: float) -> bool:
    return max(left, right) <= 60 and (left + right) / 2 < 60


def valley_is_covered(profile: Sequence[tuple[float, float]]) -> bool:
    """Whether Tab. C3.4.I has a μ2 for every valley of a section."""
    return all(_covered(*slopes) for slopes in valleys_of(pitches_of(profile)).values())


def _valley(sheet: RoofSheet, left: float, right: float, assessed: float | None) -> float:
    if _covered(left, right):
        return sheet.calc(_MU2, alpha_bar=sheet.calc(MEAN, alpha_1=left, alpha_2=right))
    if assessed is None:
        text = T(
            "The Circolare gives no drift for a valley between {left}° and {right}°: neither side may exceed "
            "60°, and their mean must be under 60°. Assess $mu_2$ from the wind and the depth of the valley, "
            "and enter it. For less steep valleys it reaches 1.6.",
            left=left,
            right=right,
        )
        raise InputError("valley_mu", text)
    mu = check.number("valley_mu", assessed, ge=0.8)
    text = T(
        "The valley is too steep for the Circolare: $mu_2$ = {mu} is the designer's assessment, "
        "and the shape of the drift is by analogy with less steep valleys.",
        mu=mu,
    )
    sheet.note("warning", text, "C3.4.3.3")
    return sheet.given("mu_2", mu, _VALLEY, "C3.4.3.3")


def multi_span(
    qsk: float,
    profile: Sequence[tuple[float, float]],
    *,
    length: float | None = None,
    obstructed: bool = False,
    valley_mu: float | None = None,
    **conditions: Unpack[Conditions],
) -> ValleyLoad:
    """A roof with valleys, from the (x, z) points of its section: case i without drift, ii with it.

    `valley_mu` is the designer's μ2. It is needed, and used, only where a valley is too steep for the table.

    >>> round(multi_span(1.0, [(0, 0), (4, 4), (8, 0), (12, 4), (16, 0)]).cases[1].at(8), 2)
    1.6
    """
    pitches = pitches_of(profile)
    valleys = valleys_of(pitches)
    slopes = list(dict.fromkeys(abs(pitch.slope) for pitch in pitches if pitch.x1 > pitch.x0))
    sheet = RoofSheet(qsk, **conditions)
    sheet.plan(pitches[-1].x1 - pitches[0].x0, length, *slopes)
    shapes, loads = {}, {}
    for number, slope in enumerate(slopes, 1):
        side = str(number) if len(slopes) > 1 else ""
        shapes[slope] = sheet.shape(slope, obstructed, side)
        loads[slope] = sheet.pitch_load(shapes[slope], side)
    mu2, bottoms = [], {}
    for pair in dict.fromkeys(valleys.values()):
        around = max(shapes.get(slope, 0.0) for slope in pair)
        mu2.append(sheet.not_below(_valley(sheet, *pair, valley_mu), around))
        bottoms[pair] = sheet.load(mu2[-1], "q_s_max", "mu_2", T("Load at the bottom of the valley"))
    drifts = {index: bottoms[pair] for index, pair in valleys.items()}
    even, drifted = [], []
    for index, (x0, x1, slope) in enumerate(pitches):
        if x1 > x0:
            load = loads[abs(slope)]
            even.append(Stretch(x0, x1, load, load))
            drifted.append(Stretch(x0, x1, drifts.get(index, load), drifts.get(index + 1, load)))
    cases = [LoadDiagram("i", tuple(even))]
    if valleys:
        cases.append(LoadDiagram("ii", tuple(drifted)))
        _remark(sheet, single=len(pitches) == 2, obstructed=obstructed)
    greatest = max(shapes.values()), max(loads.values())
    return ValleyLoad(*greatest, sheet.CE, sheet.Ct, tuple(cases), max(mu2, default=None), **sheet.trace())


def _remark(sheet: RoofSheet, single: bool, obstructed: bool) -> None:
    text = T(
        "The drift falls linearly from $mu_2$ in the valley to $mu_1$ at the ridge, as in EN 1991-1-3; "
        "Fig. C3.4.3 itself was not consulted."
    )
    sheet.note("interpretation", text, "C3.4.3.3")
    text = T(
        "The drift is kept however small or shallow the valley. The Circolare waives it only for corrugations "
        "of the roof plane that span 3.5 m or less, or slope at less than 30°."
    )
    sheet.note("interpretation", text, "C3.4.3.3")
    if single:
        text = T(
            "The standard has no roof with one central valley. It is read as a valley of a multi-span roof."
        )
        sheet.note("warning", text, "C3.4.3.3")
    if obstructed:
        sheet.note(
            "interpretation", T("The obstruction is taken to hold the snow on every pitch."), "§3.4.3.1"
        )


def cylindrical(
    qsk: float,
    span: float,
    rise: float,
    *,
    length: float | None = None,
    obstructed: bool = False,
    **conditions: Unpack[Conditions],
) -> CylinderLoad:
    """A circular vault: case i uniform, case ii with its higher peak on the right, and ii′ its mirror image.

    With its `length`, a large vault that is nearly flat even at the springing gets the increase of C3.4.3.2.

    >>> cylindrical(1.0, span=20, rise=2).mu3
    1.2
    """
    b = size("span", span)
    h = check.number("rise", rise, gt=0, le=b / 2, unit="m", name=T("Rise"))
    if obstructed:
        text = T("The Circolare covers a cylindrical roof only where the snow is free to slide off.")
        raise InputError("obstructed", text)
    sheet = RoofSheet(qsk, **conditions)
    ls = min(sheet.calc(LOADED, b=b, h=h, R=sheet.calc(RADIUS, b=b, h=h)), b)
    springing = round(math.degrees(2 * math.atan(2 * h / b)), 7)
    sheet.plan(b, length, springing)
    mu1 = sheet.shape(springing) if sheet.increased else sheet.calc(MU1_ARC)
    even = sheet.load(mu1)
    mu3 = sheet.calc(MU3, h=h, b=b)
    high = sheet.load(mu3, "q_s_3", "mu_3", T("Load at the higher peak"))
    low = sheet.calc(_LESSER, q_s_3=high)
    start, end = (b - ls) / 2, (b + ls) / 2
    xs = 0.0, start, start + ls / 4, b / 2, end - ls / 4, end, b
    cases = (
        LoadDiagram.through(
            "i", [(0.0, 0.0), (start, 0.0), (start, even), (end, even), (end, 0.0), (b, 0.0)]
        ),
        LoadDiagram.through("ii", zip(xs, (0.0, 0.0, low, 0.0, high, 0.0, 0.0), strict=True)),
        LoadDiagram.through("ii′", zip(xs, (0.0, 0.0, high, 0.0, low, 0.0, 0.0), strict=True)),
    )
    text = T(
        "The two diagrams are those of EN 1991-1-3, for a circular arc; Fig. C3.4.4 itself was not consulted. "
        "Case ii′ is the mirror image of case ii."
    )
    sheet.note("interpretation", text, _ARC)
    return CylinderLoad(mu1, even, sheet.CE, sheet.Ct, cases, mu3, ls, **sheet.trace())
