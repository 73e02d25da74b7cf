"""Snow on flat, mono-pitch, duo-pitch and hipped roofs (§6.2 a and b).

Figs. 6.3 and 6.4 were not available. Two readings, A and B, fit the text; a roof gets the cases of both.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ntc_core.dm1996.snow.coefficients import MU2, SHAPES, Pitch, RoofSheet
from ntc_core.ntc2018.snow.sheet import angle, size
from ntc_core.trace import InputError, Note, Result, T
from ntc_core.trace.diagram import LoadDiagram

__all__ = ["HippedLoad", "PitchedLoad", "RoofLoad", "duo_pitch", "hipped", "mono_pitch"]

ONE_PITCH = Note(
    "interpretation",
    T("This load is for one pitch. Under DM 1996 a duo-pitch roof takes $mu_2$, here more than $mu_1$."),
)
"""For where a roof is described by a pitch alone."""


@dataclass(frozen=True)
class RoofLoad(Result):
    """The greatest `mu1`, the greatest uniform load `qs` on any pitch, and the alternative `cases`.

    A case whose name ends in A or B belongs to that reading alone. The design takes the worst of them all.
    """

    mu1: float
    qs: float
    cases: tuple[LoadDiagram, ...]

    @property
    def qs_max(self) -> float:
        """The greatest ordinate of any case."""
        return max(self.qs, *(case.peak for case in self.cases))


@dataclass(frozen=True)
class PitchedLoad(RoofLoad):
    """With more than one pitch, `qs` comes from `mu2`."""

    mu2: float


@dataclass(frozen=True)
class HippedLoad(PitchedLoad):
    """The `cases` are those of the cross-section; `qs_end` is the greatest load on a hipped end."""

    qs_end: float


def arrangements(pitch: Pitch, left: bool) -> Mapping[str, float]:
    """The load on the left or the right pitch of a span in each case of Fig. 6.4."""
    loads: dict[str, float] = {}
    for reading, beside, alone in (("A", pitch.q1_star, pitch.half), ("B", pitch.q1, pitch.q1_star)):
        row = (pitch.q2, beside, alone, 0.0) if left else (beside, pitch.q2, 0.0, alone)
        loads |= {f"{number}{reading}": load for number, load in enumerate(row, 1)}
    return loads


def _reconstructed(sheet: RoofSheet, figure: str, obstructed: bool) -> None:
    text = T(
        "The load cases are a reconstruction, not the decree's own: its Fig. {figure} was not available. "
        "Two readings fit the text, A and B. Take the envelope of both.",
        figure=figure,
    )
    sheet.note("warning", text, SHAPES)
    if obstructed:
        text = T("An obstruction raises each coefficient to 0.8 before any halving. A bare part stays bare.")
        sheet.note("interpretation", text, SHAPES)


def remark(sheet: RoofSheet, obstructed: bool) -> None:
    """Say what the cases of `arrangements` rest on."""
    _reconstructed(sheet, "6.4", obstructed)
    text = T(
        "Cases 1 and 2 put $mu_2$ on one pitch, and on the other $mu_1_star$ (reading A) or $mu_1$ (B). Cases 3 "
        "and 4 load one pitch alone, with half of $mu_1$ (A) or with $mu_1_star$ (B). The peak is the same."
    )
    sheet.note("interpretation", text, SHAPES)


def mono_pitch(
    qsk: float, pitch: float, *, width: float = 1.0, obstructed: bool = False, alpha_R: float = 1.0
) -> RoofLoad:
    """A flat or mono-pitch roof, with x from its lower edge: all of it loaded, then each half alone.

    `obstructed`: a parapet or guard at the lower edge. `alpha_R` scales `qsk` to another return period.

    >>> round(mono_pitch(qsk=1.6, pitch=45).qs, 2)
    0.64
    """
    pitch, width = angle("pitch", pitch), size("width", width)
    sheet = RoofSheet(qsk, alpha_R)
    loads = sheet.pitch(pitch, obstructed, alone=True)
    cases = [LoadDiagram.uniform("1", [width], [loads.q1])]
    for reading, load in (("A", loads.half), ("B", loads.q1_star)):
        cases.append(LoadDiagram.uniform(f"2{reading}", [width / 2] * 2, (load, 0.0)))
        cases.append(LoadDiagram.uniform(f"3{reading}", [width / 2] * 2, (0.0, load)))
    _reconstructed(sheet, "6.3", obstructed)
    text = T(
        "Case 1 puts $mu_1$ on the whole roof, and gives the greatest load under either reading. Cases 2 and 3 "
        "load one half alone, with half of $mu_1$ (reading A) or with $mu_1_star$ (B)."
    )
    sheet.note("interpretation", text, SHAPES)
    return RoofLoad(loads.mu1, loads.q1, tuple(cases), **sheet.trace())


def _two_pitches(
    sheet: RoofSheet, left: float, right: float, widths: Sequence[float], obstructed: bool
) -> PitchedLoad:
    sides = {"": left} if left == right else {"1": left, "2": right}
    pitches = [sheet.pitch(pitch, obstructed, side) for side, pitch in sides.items()]
    first, second = arrangements(pitches[0], left=True), arrangements(pitches[-1], left=False)
    cases = tuple(LoadDiagram.uniform(name, widths, (first[name], second[name])) for name in first)
    remark(sheet, obstructed)
    most = max(pitches, key=lambda pitch: pitch.mu2)
    return PitchedLoad(max(pitch.mu1 for pitch in pitches), most.q2, cases, most.mu2, **sheet.trace())


def duo_pitch(
    qsk: float,
    pitch: float,
    pitch2: float | None = None,
    *,
    widths: Sequence[float] = (1.0, 1.0),
    obstructed: bool = False,
    alpha_R: float = 1.0,
) -> PitchedLoad:
    """A duo-pitch roof: cases 1A to 4A, then 1B to 4B. `widths` are those of the two pitches in plan.

    >>> {case.name: case.loads for case in duo_pitch(qsk=1.0, pitch=30).cases}["1B"]
    (1.0, 0.8)
    """
    left = angle("pitch", pitch)
    right = left if pitch2 is None else angle("pitch2", pitch2)
    if len(widths) != 2:
        raise InputError("widths", T("Give one width for each of the two pitches."))
    widths = [size("widths", width) for width in widths]
    return _two_pitches(RoofSheet(qsk, alpha_R), left, right, widths, obstructed)


def hipped(
    qsk: float,
    pitch: float,
    hip_pitch: float | None = None,
    *,
    width: float = 2.0,
    obstructed: bool = False,
    alpha_R: float = 1.0,
) -> HippedLoad:
    """A hipped roof, which the decree lacks: a duo-pitch section, and μ2 of their own pitch on the ends."""
    pitch, width = angle("pitch", pitch), size("width", width)
    end = pitch if hip_pitch is None else angle("hip_pitch", hip_pitch)
    sheet = RoofSheet(qsk, alpha_R)
    roof = _two_pitches(sheet, pitch, pitch, [width / 2] * 2, obstructed)
    mu, load = roof.mu2, roof.qs
    if end != pitch:
        mu = sheet.shape(MU2, end, obstructed, "3")
        load = sheet.load(mu, "q_s_3", "mu_2", T("Snow load on the hipped ends"))
    text = T(
        "The decree has no hipped roof. By analogy, the cross-section takes the duo-pitch cases and each end "
        "(pitch 3) the $mu_2$ of its own slope. Check the same cases along the ridge too."
    )
    sheet.note("warning", text, SHAPES)
    return HippedLoad(roof.mu1, max(roof.qs, load), roof.cases, max(roof.mu2, mu), load, **sheet.trace())
