"""Internal explosions (§3.6.2)."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ntc_core.trace import Floats, Formula, InputError, Result, Sheet, T, check

__all__ = [
    "KEY_ELEMENT",
    "LARGEST_ROOM",
    "VENT_RATIOS",
    "Explosion",
    "explosion",
    "key_element",
    "vented_pressure",
]

KEY_ELEMENT = 20.0
"""The pressure on key elements, in kN/m²."""
VENT_RATIOS = (0.05, 0.15)
"""The range of Av/V, in 1/m, in which the formulas hold."""
LARGEST_ROOM = 1000.0

_CLAUSE = "§3.6.2"
_FIRST = Formula("p_d_a", "3 + p_v", T("Pressure from the vents' strength"), f"{_CLAUSE} [3.6.5a]", "kN/m²")
_SECOND = Formula(
    "p_d_b",
    "3 + p_v / 2 + 0.04 / (A_v / V) ** 2",
    T("Pressure from the vents' area"),
    f"{_CLAUSE} [3.6.5b]",
    "kN/m²",
)
_DESIGN = Formula("p_d", "max(p_d_a, p_d_b)", T("Pressure on the walls"), _CLAUSE, "kN/m²")
_RATIO = Formula("", "A_v / V", T("Vent area per volume"), f"{_CLAUSE} [3.6.6]", "m⁻¹", 3)


@dataclass(frozen=True)
class Explosion(Result):
    """An equivalent static pressure in kN/m²."""

    pd: float


def _release(pv: float) -> float:
    return check.number("pv", pv, ge=0, unit="kN/m²", name=T("Vents give way at"))


def vented_pressure(pv: float, ratio: ArrayLike) -> Floats:
    """The larger of [3.6.5a] and [3.6.5b] for an array of Av/V, in 1/m."""
    ratios = check.array("ratio", ratio, ge=VENT_RATIOS[0], le=VENT_RATIOS[1])
    return np.maximum(_FIRST(p_v=_release(pv)), _SECOND(p_v=pv, A_v=ratios, V=1))


def explosion(pv: float, Av: float, V: float) -> Explosion:
    """A category 2 explosion in a room of `V` m³ with `Av` m² of vent panels that give way at `pv` kN/m².

    >>> round(explosion(pv=2, Av=10, V=100).pd, 2)
    8.0
    """
    sheet, pv = Sheet(), _release(pv)
    V = check.number("V", V, gt=0, le=LARGEST_ROOM, unit="m³", name=T("Room volume"))
    Av = check.number("Av", Av, gt=0, unit="m²", name=T("Vent area"))
    low, high = VENT_RATIOS
    if not low <= round(ratio := sheet.calc(_RATIO, A_v=Av, V=V), 12) <= high:
        text = T(
            "$A_v$/$V$ is {ratio} m⁻¹, and the formulas hold from {low} to {high}: this room needs from {least} "
            "to {most} m² of vents, or a specific study.",
            ratio=ratio,
            low=low,
            high=high,
            least=low * V,
            most=high * V,
        )
        raise InputError("Av", text)
    first, second = sheet.calc(_FIRST, p_v=pv), sheet.calc(_SECOND, p_v=pv, A_v=Av, V=V)
    sheet.note(
        "info", T("The pressure acts on all the walls of the room, or group of rooms, at once."), _CLAUSE
    )
    return Explosion(sheet.calc(_DESIGN, p_d_a=first, p_d_b=second), **sheet.trace())


def key_element() -> Explosion:
    """The pressure on key elements and their connections: a separate check, not a cap on the walls'."""
    sheet = Sheet()
    text = T(
        "Key elements and their connections take this pressure from every direction, with the reactions of "
        "what is attached to them under the same pressure. It is a separate check."
    )
    sheet.note("info", text, _CLAUSE)
    pressure = sheet.given("p_d", KEY_ELEMENT, T("Pressure on key elements"), _CLAUSE, "kN/m²", 2)
    return Explosion(pressure, **sheet.trace())
