"""Thermal expansion (§3.5.7), and the movement or the force that follows from it."""

from collections.abc import Mapping
from dataclasses import dataclass

from ntc_core.trace import Formula, InputError, Result, Sheet, T, Text, check, fixed

__all__ = ["ALPHA_T", "Expansion", "Movement", "expansion"]

ALPHA_T: Mapping[str, tuple[float, float]] = {
    "aluminium": (24, 24),
    "steel": (12, 12),
    "concrete": (10, 10),
    "composite": (12, 12),
    "lightweight": (7, 7),
    "masonry": (6, 10),
    "timber-along": (5, 5),
    "timber-across": (30, 70),
}
"""Tab. 3.5.III: the least and the greatest αT, in 10⁻⁶/°C."""

_UNIT = "× 10⁻⁶/°C"
_STRAIN = Formula("epsilon_T", "alpha_T * Delta_T_u", T("Free strain"), "", "µm/m", 0)
_LENGTH = Formula("Delta_L", "epsilon_T * L / 1000", T("Free movement"), "", "mm", 1)
_FORCE = Formula("N", "-E * A * epsilon_T / 10 ** 7", T("Restraint force"), "", "kN", 1)


@dataclass(frozen=True)
class Movement(Result):
    """Free `strain` in µm/m and `delta_L` in mm; `N` in kN, tension positive, if both ends are held."""

    delta_Tu: float
    strain: float
    delta_L: float
    N: float | None


@dataclass(frozen=True)
class Expansion(Result):
    """`alpha_T` in 10⁻⁶/°C, and what each of the two changes of temperature does."""

    alpha_T: float
    summer: Movement
    winter: Movement


def _coefficient(sheet: Sheet, material: str, given: float | None) -> float:
    low, high = ALPHA_T[check.choice("material", material, ALPHA_T)]
    title, clause = T("Expansion coefficient"), "§3.5.7 Tab. 3.5.III"
    if given is None:
        if low < high:
            text = T(
                "The table gives a range, from {low} to {high}. Its upper end, which moves most, is used.",
                low=low,
                high=high,
            )
            sheet.note("interpretation", text, clause)
        return sheet.given("alpha_T", float(high), title, clause, _UNIT)
    given = check.number("alpha_T", given, gt=0, le=300, unit=_UNIT, name=title)
    listed = fixed("{low}–{high}", low=low, high=high) if low < high else fixed("{low}", low=low)
    text = T("$alpha_T$ set to {value}; the table gives {listed}.", value=given, listed=listed)
    sheet.note("warning" if given < low else "override", text, clause)
    return sheet.given("alpha_T", given, title, "§3.5.7", _UNIT)


def _movement(name: Text, alpha: float, change: float, length: float, held: Mapping[str, float]) -> Movement:
    sheet = Sheet()

    def calc(formula: Formula, **values: float) -> float:
        title = fixed("{title}, {season}", title=formula.title, season=name)
        return sheet.calc(formula.variant(title=title), **values)

    strain = calc(_STRAIN, alpha_T=alpha, Delta_T_u=change)
    moved = calc(_LENGTH, epsilon_T=strain, L=length)
    force = calc(_FORCE, epsilon_T=strain, **held) if held else None
    return Movement(change, strain, moved, force, **sheet.trace())


def expansion(
    material: str,
    length: float,
    summer: float,
    winter: float,
    *,
    alpha_T: float | None = None,
    E: float | None = None,
    A: float | None = None,
) -> Expansion:
    """A member `length` m long under the signed ΔTu of each season. `material` is a key of `ALPHA_T`.

    With the modulus `E` in N/mm² and the section `A` in cm², it gives the force at full restraint too.

    >>> expansion("steel", 40, 25, -25).summer.delta_L
    12.0
    """
    sheet = Sheet()
    alpha = _coefficient(sheet, material, alpha_T)
    length = check.number("length", length, gt=0, unit="m", name=T("Length"))
    sheet.given("L", length, T("Length"), "", "m")
    summer, winter = check.number("summer", summer), check.number("winter", winter)
    held: dict[str, float] = {}
    if E is not None and A is not None:
        held["E"] = sheet.given("E", check.number("E", E, gt=0), T("Elastic modulus"), "", "N/mm²")
        held["A"] = sheet.given("A", check.number("A", A, gt=0), T("Cross-section"), "", "cm²")
        text = T(
            "The force is for an elastic member held rigidly at both ends, tension positive. It is an upper "
            "bound: flexible supports, cracking and creep lower it."
        )
        sheet.note("interpretation", text)
    elif E is not None or A is not None:
        raise InputError("E" if E is None else "A", T("The restraint force needs both $E$ and $A$."))
    text = T("The standard gives $alpha_T$ only. Strain, movement and force are ordinary mechanics.")
    sheet.note("info", text, "§3.5.7")
    hot = sheet.use(_movement(T("summer"), alpha, summer, length, held))
    cold = sheet.use(_movement(T("winter"), alpha, winter, length, held))
    return Expansion(alpha, hot, cold, **sheet.trace())
