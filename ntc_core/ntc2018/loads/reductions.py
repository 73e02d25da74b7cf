"""The two optional reductions of the distributed load: §3.1.4.1."""

from dataclasses import dataclass

from ntc_core.ntc2018.combinations import PSI
from ntc_core.ntc2018.loads.imposed import ImposedLoad, ValueNeeded
from ntc_core.ntc2018.loads.table import CATEGORIES, OCCUPIED
from ntc_core.trace import Formula, InputError, Result, Sheet, T, Text, check

__all__ = [
    "REDUCIBLE",
    "ReducedLoad",
    "Reduction",
    "area_reduction",
    "floors_reduction",
    "reduced_load",
    "refusal",
]

_CLAUSE = "§3.1.4.1"
REDUCIBLE = {"area": (*OCCUPIED, "H", "I"), "floors": OCCUPIED}

_BY_AREA = T("Reduction for area")
_AREA = "5 / 7 * psi_0 + 10 / A"
_LEAST = 0.6
_UNBOUNDED = Formula("alpha_A", _AREA, _BY_AREA, "§3.1.4.1 [3.1.1]")
_ALPHA_A = Formula("alpha_A", f"min({_AREA}, 1.0)", _BY_AREA, "§3.1.4.1 [3.1.1]", digits=3)
_ALPHA_A_CROWDS = Formula(
    "alpha_A", f"max(min({_AREA}, 1.0), {_LEAST})", _BY_AREA, "§3.1.4.1 [3.1.1]", digits=3
)
_ALPHA_N = Formula(
    "alpha_n",
    "1 if n <= 2 else (2 + (n - 2) * psi_0) / n",
    T("Reduction for floors"),
    "§3.1.4.1 [3.1.2]",
    digits=3,
)
_REDUCED_BY_AREA = Formula("q_k_red", "alpha_A * q_k", T("Load reduced for area"), _CLAUSE, "kN/m²")
_REDUCED_BY_FLOORS = Formula("q_k_red", "alpha_n * q_k", T("Load reduced for floors"), _CLAUSE, "kN/m²")


@dataclass(frozen=True)
class Reduction(Result):
    """The factor `alpha`, and the `formula` that gave it from `psi0`, for curves."""

    alpha: float
    psi0: float
    formula: Formula


@dataclass(frozen=True)
class ReducedLoad(Result):
    """The distributed load `qk` [kN/m²] after the factor `alpha`."""

    qk: float
    alpha: float


def refusal(category: str, by: str) -> Text | None:
    """Why `category` may not be reduced by `area` or by `floors`; None if it may."""
    if category in REDUCIBLE[by]:
        return None
    if by == "area":
        return T(
            "$alpha_A$ applies only to categories A, B, C, D, H and I, not to {category}.", category=category
        )
    return T("$alpha_n$ applies only to categories A to D, not to {category}.", category=category)


def _psi0(sheet: Sheet, category: str, by: str, psi0: float | None) -> float:
    check.choice("category", category, CATEGORIES, name=T("Category of use"))
    if reason := refusal(category, by):
        raise InputError("category", reason)
    title = T("Combination coefficient")
    if category != "I":
        if psi0 is not None:
            raise InputError(
                "psi0", T("Category {category} takes its $psi_0$ from Tab. 2.5.I.", category=category)
            )
        return sheet.given("psi_0", float(PSI[category[0]][0]), title, "§2.5.2 Tab. 2.5.I")
    if psi0 is None:
        raise ValueNeeded("psi0", T("For category I, $psi_0$ is assessed case by case. Enter your value."))
    sheet.note(
        "override",
        T("Tab. 2.5.I has no $psi_0$ for category I; the designer's is used."),
        "§2.5.2 Tab. 2.5.I",
    )
    return sheet.given(
        "psi_0", check.number("psi0", psi0, ge=0, le=1, name=title), title, "§2.5.2 Tab. 2.5.I"
    )


def area_reduction(
    category: str, area: float, *, served: str | None = None, psi0: float | None = None
) -> Reduction:
    """αA for one floor member with an influence `area` [m²], [3.1.1]. Category I needs `served` and `psi0`.

    >>> round(area_reduction("A", 200).alpha, 3), area_reduction("C1", 200).alpha
    (0.55, 0.6)
    """
    sheet, title = Sheet(), T("Influence area")
    psi = _psi0(sheet, category, "area", psi0)
    area = sheet.given("A", check.number("area", area, gt=0, unit="m²", name=title), title, _CLAUSE, "m²")
    use = (
        check.choice("served", served, OCCUPIED, name=T("Category it belongs to"))
        if category == "I"
        else category
    )
    formula = _ALPHA_A_CROWDS if use[0] in "CD" else _ALPHA_A
    alpha, unbounded = sheet.calc(formula, psi_0=psi, A=area), float(_UNBOUNDED(psi_0=psi, A=area))
    if unbounded > alpha + 1e-12:
        sheet.note("limit", T("$alpha_A$ cannot exceed 1: this area is too small for a reduction."), _CLAUSE)
    elif unbounded < alpha - 1e-12:
        sheet.note(
            "limit", T("In categories C and D, $alpha_A$ cannot be less than {least}.", least=_LEAST), _CLAUSE
        )
        if category == "I":
            text = T(
                "The lower limit of categories C and D is kept for their usable roofs, as the safer "
                "reading. Without it $alpha_A$ would be {alpha:.3f}.",
                alpha=unbounded,
            )
            sheet.note("interpretation", text, _CLAUSE)
    if psi == 0 and alpha < 1 and formula is _ALPHA_A:
        text = T(
            "With $psi_0$ = 0 the standard sets no lower limit: $alpha_A$ leaves the same total load "
            "however large the area."
        )
        sheet.note("warning", text, _CLAUSE)
    sheet.note("info", T("$alpha_A$ is for a single member of a floor, such as a beam."), _CLAUSE)
    return Reduction(alpha, psi, formula, **sheet.trace())


def floors_reduction(category: str, floors: int) -> Reduction:
    """αn for a column or wall under `floors` loaded floors, [3.1.2].

    >>> round(floors_reduction("A", 5).alpha, 3)
    0.82
    """
    sheet, title = Sheet(), T("Loaded floors")
    psi = _psi0(sheet, category, "floors", None)
    count = check.number("floors", floors, ge=1, name=title)
    if not count.is_integer():
        raise InputError("floors", T("{name} must be a whole number.", name=title))
    alpha = sheet.calc(_ALPHA_N, n=sheet.given("n", count, title, _CLAUSE), psi_0=psi)
    if count <= 2:
        sheet.note("limit", T("There is no reduction for one or two loaded floors."), _CLAUSE)
    text = T("$alpha_n$ is for the forces in columns and walls of buildings with more than two storeys.")
    sheet.note("info", text, _CLAUSE)
    text = T(
        "$n$ is read as the loaded floors of this category above the member, not all the storeys of the building."
    )
    sheet.note("interpretation", text, _CLAUSE)
    return Reduction(alpha, psi, _ALPHA_N, **sheet.trace())


def reduced_load(
    load: ImposedLoad, *, area: float | None = None, floors: int | None = None, psi0: float | None = None
) -> ReducedLoad:
    """The distributed load reduced for an `area` [m²] or for a number of `floors`, never for both.

    `psi0` is for category I. Qk and Hk are never reduced.
    """
    sheet = Sheet()
    if area is not None and floors is not None:
        raise InputError("floors", T("$alpha_A$ and $alpha_n$ cannot be used together."))
    if area is not None:
        alpha = sheet.use(area_reduction(load.category, area, served=load.served, psi0=psi0)).alpha
        qk = sheet.calc(_REDUCED_BY_AREA, alpha_A=alpha, q_k=load.qk)
    elif floors is not None:
        alpha = sheet.use(floors_reduction(load.category, floors)).alpha
        qk = sheet.calc(_REDUCED_BY_FLOORS, alpha_n=alpha, q_k=load.qk)
    else:
        raise InputError("area", T("Give an influence area or a number of loaded floors."))
    return ReducedLoad(qk, alpha, **sheet.trace())
