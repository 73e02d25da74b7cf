"""Snow on flat, mono-pitch, duo-pitch and hipped roofs (§3.4.1, §3.4.3 to §3.4.5, C3.4.3.2)."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Unpack

from numpy.typing import ArrayLike

from ntc_core.ntc2018.snow.sheet import MU1, QS, Conditions, RoofSheet, angle, size
from ntc_core.trace import Floats, Formula, InputError, Result, T, check
from ntc_core.trace.diagram import LoadDiagram

__all__ = ["HippedLoad", "RoofLoad", "duo_pitch", "hipped", "mono_pitch", "mu1", "qs"]

_HALF = Formula("q_s_red", "0.5 * q_s", T("Load on the pitch that the wind clears"), "§3.4.3.3", "kN/m²")


@dataclass(frozen=True)
class RoofLoad(Result):
    """`mu1` and `qs` of the most loaded pitch without drift, and the alternative `cases`, undrifted first."""

    mu1: float
    qs: float
    CE: float
    Ct: float
    cases: tuple[LoadDiagram, ...]

    @property
    def qs_max(self) -> float:
        """The greatest ordinate of any case."""
        return max(self.qs, *(case.peak for case in self.cases))


@dataclass(frozen=True)
class HippedLoad(RoofLoad):
    """The `cases` are those of the cross-section; `qs_end` is the load on the two hipped ends."""

    qs_end: float


def mu1(pitch: ArrayLike) -> Floats:
    """μ1 for an array of pitches from which the snow is free to slide."""
    return MU1(alpha=check.array("pitch", pitch, ge=0, le=90, unit="°", name=T("Pitch")))


def qs(qsk: ArrayLike, mu: ArrayLike, CE: ArrayLike = 1.0, Ct: ArrayLike = 1.0) -> Floats:
    """[3.4.1] on arrays."""
    return QS(
        q_sk=check.array("qsk", qsk, gt=0),
        mu_1=check.array("mu", mu, ge=0),
        C_E=check.array("CE", CE, gt=0),
        C_t=check.array("Ct", Ct, gt=0),
    )


def mono_pitch(
    qsk: float,
    pitch: float,
    *,
    width: float = 1.0,
    length: float | None = None,
    obstructed: bool = False,
    **conditions: Unpack[Conditions],
) -> RoofLoad:
    """A flat or mono-pitch roof (§3.4.3.2). `obstructed`: a parapet or guard at the lower edge.

    With its `width` and `length` in plan, a large flat roof gets the increase of C3.4.3.2.

    >>> round(mono_pitch(qsk=1.5, pitch=45).qs, 2)
    0.6
    """
    pitch, width = angle("pitch", pitch), size("width", width)
    sheet = RoofSheet(qsk, **conditions)
    sheet.plan(width, length, pitch)
    mu = sheet.shape(pitch, obstructed)
    load = sheet.load(mu)
    uniform = T("The single load case is taken as uniform; Fig. 3.4.2 itself was not consulted.")
    sheet.note("interpretation", uniform, "§3.4.3.2")
    cases = (LoadDiagram.uniform("I", [width], [load]),)
    return RoofLoad(mu, load, sheet.CE, sheet.Ct, cases, **sheet.trace())


def _two_pitches(
    sheet: RoofSheet, left: float, right: float, widths: Sequence[float], obstructed: bool
) -> RoofLoad:
    sides = {"": left} if left == right else {"1": left, "2": right}
    shapes = {side: sheet.shape(pitch, obstructed, side) for side, pitch in sides.items()}
    full, half = [], []
    for side, mu in shapes.items():
        reduced = _HALF.variant(f"q_s_{side}_red", q_s=f"q_s_{side}") if side else _HALF
        full.append(sheet.pitch_load(mu, side))
        half.append(sheet.calc(reduced, q_s=full[-1]))
    pattern = T("Cases II and III halve one pitch, as in EN 1991-1-3; Fig. 3.4.3 itself was not consulted.")
    sheet.note("interpretation", pattern, "§3.4.3.3")
    if obstructed:
        order = T("With an obstruction at the eaves, $mu_1$ is raised to 0.8 before it is halved.")
        sheet.note("interpretation", order, "§3.4.3.3")
    cases = (
        LoadDiagram.uniform("I", widths, (full[0], full[-1])),
        LoadDiagram.uniform("II", widths, (half[0], full[-1])),
        LoadDiagram.uniform("III", widths, (full[0], half[-1])),
    )
    return RoofLoad(max(shapes.values()), max(full), sheet.CE, sheet.Ct, cases, **sheet.trace())


def duo_pitch(
    qsk: float,
    pitch: float,
    pitch2: float | None = None,
    *,
    widths: Sequence[float] = (1.0, 1.0),
    length: float | None = None,
    obstructed: bool = False,
    **conditions: Unpack[Conditions],
) -> RoofLoad:
    """A duo-pitch roof (§3.4.3.3): case I without drift, II and III with one pitch at half its load.

    `widths` are those of the two pitches in plan.

    >>> [case.loads for case in duo_pitch(qsk=1.0, pitch=20).cases]
    [(0.8, 0.8), (0.4, 0.8), (0.8, 0.4)]
    """
    left = angle("pitch", pitch)
    right = left if pitch2 is None else angle("pitch2", pitch2)
    if len(widths) != 2:
        raise InputError("widths", T("Give one width for each of the two pitches."))
    widths = [size("widths", width) for width in widths]
    sheet = RoofSheet(qsk, **conditions)
    sheet.plan(sum(widths), length, left, right)
    return _two_pitches(sheet, left, right, widths, obstructed)


def hipped(
    qsk: float,
    pitch: float,
    hip_pitch: float | None = None,
    *,
    width: float = 2.0,
    length: float | None = None,
    obstructed: bool = False,
    **conditions: Unpack[Conditions],
) -> HippedLoad:
    """A hipped roof, which the standard lacks: a duo-pitch section, and μ1 of their own pitch on the ends."""
    pitch, width = angle("pitch", pitch), size("width", width)
    end = pitch if hip_pitch is None else angle("hip_pitch", hip_pitch)
    sheet = RoofSheet(qsk, **conditions)
    sheet.plan(width, length, pitch, end)
    roof = _two_pitches(sheet, pitch, pitch, [width / 2] * 2, obstructed)
    mu, load = roof.mu1, roof.qs
    if end != pitch:
        mu = sheet.shape(end, obstructed, "3")
        load = sheet.load(mu, "q_s_3", "mu_1_3", T("Snow load on the hipped ends"))
    text = T(
        "The standard has no hipped roof. By analogy, the cross-section takes the duo-pitch cases and each "
        "end (pitch 3) the $mu_1$ of its own slope. Check also with one end at half its load."
    )
    sheet.note("warning", text, "§3.4.3.1")
    return HippedLoad(
        max(roof.mu1, mu), max(roof.qs, load), roof.CE, roof.Ct, roof.cases, load, **sheet.trace()
    )
