"""Snow: NTC 2008 §3.4 and Circolare 617/2009 C3.4. The formulas are those of 2018; some provinces are not.

This edition has no other return period, no increase for large roofs, and Ct = 1.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

from ntc_core.ntc2018 import snow as ntc2018
from ntc_core.ntc2018.snow import EXPOSURE, OVERHANG_ABOVE as OVERHANG_ABOVE, mu1, qs, qsk, valley_is_covered
from ntc_core.ntc2018.snow.ground import HIGHEST as HIGHEST, RETURN_PERIOD as RETURN_PERIOD
from ntc_core.trace import Formula, Note, Result, T

__all__ = [
    "EXPOSURE",
    "ZONES",
    "cylindrical",
    "duo_pitch",
    "ground_load",
    "guard",
    "hipped",
    "mono_pitch",
    "mu1",
    "multi_span",
    "overhang",
    "projection",
    "qs",
    "qsk",
    "roof_step",
    "valley_is_covered",
]

_GROUND = "2008 §3.4.2"
ZONES: Mapping[str, Formula] = {
    zone: formula.variant(clause=_GROUND) for zone, formula in ntc2018.ZONES.items()
}
ONE_RETURN_PERIOD = Note(
    "limit", T("NTC 2008 has no snow load for another return period: this one is for 50 years."), _GROUND
)
"""For a caller who was asked for another return period."""
# From how a 2018 label starts.
_CLAUSES = {
    "§3.4.1": "2008 §3.4.1",
    "§3.4.2": _GROUND,
    "§3.4.3": "2008 §3.4.5",
    "§3.4.4": "2008 §3.4.3",
    "§3.4.5": "2008 §3.4.4",
    "C3.4.3": "2008 C3.4.5",
}
UNCONFIRMED = Note(
    "interpretation",
    T(
        "The 2008 coefficients and load cases are taken as equal to those of 2018, without the increase for "
        "large roofs. This is unconfirmed: it was not checked against the official text."
    ),
    "2008 §3.4.5",
)
_Result = TypeVar("_Result", bound=Result)


def _label(clause: str) -> str:
    return _CLAUSES.get(clause[:6], clause)


def _note(note: Note) -> Note:
    label = _label(note.clause)
    if label in (note.clause, _GROUND) or note.kind not in ("interpretation", "info"):
        return replace(note, clause=label)
    return Note(note.kind, T("Borrowed from NTC 2018: {note}", note=note.text), label)


def restated(result: _Result) -> _Result:
    """A 2018 result that uses nothing new in 2018, under the 2008 labels and with what is borrowed marked."""
    steps = tuple(replace(step, clause=_label(step.clause)) for step in result.steps)
    shaped = any(step.clause.endswith("3.4.5") for step in steps)
    notes = [*([UNCONFIRMED] if shaped else []), *map(_note, result.notes)]
    return replace(result, steps=steps, notes=tuple(dict.fromkeys(notes)))


def ground_load(zone: str, altitude: float, *, local_qsk: float | None = None) -> ntc2018.GroundLoad:
    """The 50-year ground load in zone I-A, I-M, II or III at `altitude` m.

    >>> round(ground_load(zone="III", altitude=714).qsk, 2)
    1.63
    """
    return restated(ntc2018.ground_load(zone, altitude, local_qsk=local_qsk))


def mono_pitch(
    qsk: float, pitch: float, *, width: float = 1.0, obstructed: bool = False, exposure: str = "normal"
) -> ntc2018.RoofLoad:
    """A flat or mono-pitch roof. Here and below, the arguments are as in `ntc2018.snow`."""
    return restated(ntc2018.mono_pitch(qsk, pitch, width=width, obstructed=obstructed, exposure=exposure))


def duo_pitch(
    qsk: float,
    pitch: float,
    pitch2: float | None = None,
    *,
    widths: Sequence[float] = (1.0, 1.0),
    obstructed: bool = False,
    exposure: str = "normal",
) -> ntc2018.RoofLoad:
    """A duo-pitch roof."""
    return restated(
        ntc2018.duo_pitch(qsk, pitch, pitch2, widths=widths, obstructed=obstructed, exposure=exposure)
    )


def hipped(
    qsk: float,
    pitch: float,
    hip_pitch: float | None = None,
    *,
    width: float = 2.0,
    obstructed: bool = False,
    exposure: str = "normal",
) -> ntc2018.HippedLoad:
    """A hipped roof, by analogy with a duo-pitch one."""
    return restated(
        ntc2018.hipped(qsk, pitch, hip_pitch, width=width, obstructed=obstructed, exposure=exposure)
    )


def multi_span(
    qsk: float,
    profile: Sequence[tuple[float, float]],
    *,
    obstructed: bool = False,
    valley_mu: float | None = None,
    exposure: str = "normal",
) -> ntc2018.ValleyLoad:
    """A roof with valleys."""
    return restated(
        ntc2018.multi_span(qsk, profile, obstructed=obstructed, valley_mu=valley_mu, exposure=exposure)
    )


def cylindrical(
    qsk: float, span: float, rise: float, *, obstructed: bool = False, exposure: str = "normal"
) -> ntc2018.CylinderLoad:
    """A circular vault."""
    return restated(ntc2018.cylindrical(qsk, span, rise, obstructed=obstructed, exposure=exposure))


def roof_step(
    qsk: float,
    h: float,
    b1: float,
    b2: float,
    *,
    upper_pitch: float = 0.0,
    bs: float | None = None,
    sliding: str = "safer",
    exposure: str = "normal",
) -> ntc2018.StepDrift:
    """A flat roof against a taller construction."""
    return restated(
        ntc2018.roof_step(qsk, h, b1, b2, upper_pitch=upper_pitch, bs=bs, sliding=sliding, exposure=exposure)
    )


def projection(
    qsk: float, h: float, width: float, *, facing: bool = False, exposure: str = "normal"
) -> ntc2018.Drift:
    """The drift at a parapet or projection."""
    return restated(ntc2018.projection(qsk, h, width, facing=facing, exposure=exposure))


def overhang(qs: float, *, depth: float | None = None) -> ntc2018.Overhang:
    """The line load at a cantilevered edge."""
    return restated(ntc2018.overhang(qs, depth=depth))


def guard(qsk: float, pitch: float, b: float, *, exposure: str = "normal") -> ntc2018.Guard:
    """The force on a snow guard."""
    return restated(ntc2018.guard(qsk, pitch, b, exposure=exposure))
