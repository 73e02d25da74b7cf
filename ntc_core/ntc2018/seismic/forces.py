"""The fundamental period and linear static analysis, §7.3.3.2. Lengths in m, weights and forces in kN."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from ntc_core.ntc2018.seismic.spectra import Spectrum
from ntc_core.trace import Formula, InputError, Result, Sheet, T, Text, check

__all__ = ["C1", "Period", "StaticForces", "period_from_displacement", "period_from_height", "static_forces"]

C1: Mapping[str, tuple[float, Text]] = {
    "steel_frame": (0.085, T("Steel or timber frames")),
    "concrete_frame": (0.075, T("Concrete frames")),
    "other": (0.050, T("Masonry and any other type")),
}
_CLAUSE = "§7.3.3.2"
_BY_HEIGHT = Formula("T_1", "C_1 * H ** 0.75", T("Fundamental period"), "C7.3.3.2 [C7.3.2]", "s", 3)
_BY_DISPLACEMENT = Formula("T_1", "2 * sqrt(d)", T("Fundamental period"), "§7.3.3.2 [7.3.6]", "s", 3)
_FH = Formula("F_h", "S_d * W * lambda_", T("Base shear"), _CLAUSE, "kN", 1)
_FI = Formula("F_i", "F_h * (z_i * W_i / Sigma_zW)", T("Force on the top floor"), "§7.3.3.2 [7.3.7]", "kN", 1)
_MU = Formula(
    "mu_d",
    "q if T_1 >= T_C else min(1 + (q - 1) * (T_C / T_1), 5 * q - 4)",
    T("Multiplier of the displacements at SLV"),
    "§7.3.3.3 [7.3.9]",
)


@dataclass(frozen=True)
class Period(Result):
    """`T1` in s."""

    T1: float


def _estimate(formula: Formula, height: float, **values: float) -> Period:
    sheet = Sheet()
    if check.number("height", height, gt=0, unit="m") > 40:
        text = T(
            "The estimates of $T_1$ hold up to 40 m, not {height} m. Enter it from a model.", height=height
        )
        raise InputError("period_method", text)
    T1 = sheet.calc(formula, H=height, **values)
    text = T("$T_1$ is an estimate, for buildings whose mass is roughly uniform over the height.")
    sheet.note("estimate", text, formula.clause)
    return Period(T1, **sheet.trace())


def period_from_height(height: float, structure: str) -> Period:
    """The Circolare's first approximation, for a `structure` in `C1` and a height from the foundation."""
    return _estimate(_BY_HEIGHT, height, C_1=C1[check.choice("structure", structure, C1)][0])


def period_from_displacement(displacement: float, height: float) -> Period:
    """From the elastic displacement of the top under the seismic weights applied horizontally."""
    return _estimate(_BY_DISPLACEMENT, height, d=check.number("displacement", displacement, gt=0, unit="m"))


@dataclass(frozen=True)
class StaticForces(Result):
    """`Sd` in g, and each floor's force and the shear beneath it. `unmet` are the conditions of use that fail."""

    Sd: float
    W: float
    lambda_: float
    Fh: float
    forces: tuple[float, ...]
    shears: tuple[float, ...]
    mu_d: float
    unmet: tuple[Text, ...]


def _unmet(design: Spectrum, T1: float, regular: bool) -> list[Text]:
    unmet = (
        []
        if regular
        else [T("Linear static analysis is not allowed: the building is not regular in height.")]
    )
    if (longest := min(2.5 * design.TC, design.TD)) < T1:
        text = T(
            "Linear static analysis is not allowed: $T_1$ = {period:.3f} s exceeds {longest:.3f} s, "
            "the lesser of 2.5·$T_C$ and $T_D$.",
            period=T1,
            longest=longest,
        )
        unmet.append(text)
    return unmet


def static_forces(
    design: Spectrum, T1: float, floors: Sequence[tuple[float, float]], *, regular_in_height: bool = True
) -> StaticForces:
    """The forces on `floors`, each (height above the foundation, seismic weight), from the lowest up."""
    sheet = Sheet()
    if design.component != "horizontal":
        raise InputError("design", T("The static forces come from the horizontal spectrum."))
    T1 = check.number("T1", T1, gt=0, unit="s")
    levels = [check.number("height", level, gt=0, unit="m") for level, _ in floors]
    weights = [check.number("weight", weight, gt=0, unit="kN") for _, weight in floors]
    if not floors or any(upper <= lower for lower, upper in pairwise(levels)):
        raise InputError("floors", T("Give at least one floor, each above the one before."))
    Sd = sheet.use(design.at(T1)).value
    W = sheet.given("W", sum(weights), T("Seismic weight"), _CLAUSE, "kN", 1)
    title = T("0.85 with at least three floors and $T_1$ < 2·$T_C$, otherwise 1")
    factor = 0.85 if len(floors) >= 3 and T1 < 2 * design.TC else 1.0
    sheet.given("lambda_", factor, title, _CLAUSE, digits=2)
    Fh = sheet.calc(_FH, S_d=Sd, W=W, lambda_=factor)
    moment = sum(level * weight for level, weight in zip(levels, weights, strict=True))
    sheet.calc(_FI, F_h=Fh, z_i=levels[-1], W_i=weights[-1], Sigma_zW=moment)
    forces = tuple(_FI(F_h=Fh, z_i=levels, W_i=weights, Sigma_zW=moment).tolist())
    shears = tuple(sum(forces[index:]) for index in range(len(forces)))
    mu_d = sheet.calc(_MU, q=design.q, T_1=T1, T_C=design.TC) if design.q and design.q > 1 else 1.0
    unmet = _unmet(design, T1, regular_in_height)
    for text in unmet:
        sheet.note("warning", text, _CLAUSE)
    text = T("The clause limits $T_1$ to “2.5·$T_C$ or $T_D$”. Both limits are required here.")
    sheet.note("interpretation", text, _CLAUSE)
    text = T(
        "These forces act in one direction. Add 30 % of the other, and shift the masses by 5 % of the plan "
        "dimension at right angles to the action."
    )
    sheet.note("info", text, "§7.3.5, §7.2.6")
    return StaticForces(Sd, W, factor, Fh, forces, shears, mu_d, tuple(unmet), **sheet.trace())
