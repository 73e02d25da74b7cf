"""The optional reduction of the distributed load for the loaded area: C.5.5."""

from collections.abc import Mapping
from dataclasses import dataclass

from ntc_core.dm1996.loads.imposed import CATEGORIES
from ntc_core.dm1996.loads.schedule import printed
from ntc_core.ntc2018.loads import ImposedLoad, ReducedLoad
from ntc_core.trace import Formula, InputError, Result, Sheet, T, Text, check

__all__ = ["CLAUSE", "FORMULAS", "Reduction", "area_reduction", "reduced_load", "refusal"]

CLAUSE = "1996 C.5.5"
FORMULAS: Mapping[tuple[str, ...], Formula] = {
    categories: Formula("alpha", f"min({base} + 10 / A, 1)", T("Reduction for area"), CLAUSE, digits=3)
    for categories, base in ((("1", "2", "6", "8"), "0.50"), (("3", "4"), "0.75"))
}
_BY_CATEGORY = {name: formula for names, formula in FORMULAS.items() for name in names}
_REDUCED = Formula("q_k_red", "alpha * q_k", T("Load reduced for area"), CLAUSE, "kN/m²")


@dataclass(frozen=True)
class Reduction(Result):
    """The factor `alpha`."""

    alpha: float


def refusal(category: str) -> Text | None:
    """Why `category` may not be reduced; None if it may."""
    if printed(category) in _BY_CATEGORY:
        return None
    return T(
        "$alpha$ applies only to categories 1, 2, 3, 4, 6 and 8, not to {category}.",
        category=printed(category),
    )


def area_reduction(category: str, area: float) -> Reduction:
    """The least α for a member that carries `area` m² of one category, on one floor or several.

    >>> area_reduction("1", 40).alpha, area_reduction("3", 40).alpha
    (0.75, 1.0)
    """
    if reason := refusal(check.choice("category", category, CATEGORIES, name=T("Category of use"))):
        raise InputError("category", reason)
    sheet, title = Sheet(), T("Loaded area")
    area = sheet.given("A", check.number("area", area, gt=0, unit="m²", name=title), title, CLAUSE, "m²")
    alpha = sheet.calc(_BY_CATEGORY[printed(category)], A=area)
    if alpha == 1:
        sheet.note("limit", T("$alpha$ cannot exceed 1: this area is too small for a reduction."), CLAUSE)
    text = T(
        "$alpha$ is the least that the Circolare allows; the designer may have used less of the reduction, or "
        "none. Its constants were not collated with the Gazzetta Ufficiale."
    )
    sheet.note("interpretation", text, CLAUSE)
    return Reduction(alpha, **sheet.trace())


def reduced_load(load: ImposedLoad, *, area: float) -> ReducedLoad:
    """The distributed load reduced for an `area` [m²]. Qk and Hk are never reduced."""
    sheet = Sheet()
    alpha = sheet.use(area_reduction(load.category, area)).alpha
    return ReducedLoad(sheet.calc(_REDUCED, alpha=alpha, q_k=load.qk), alpha, **sheet.trace())
