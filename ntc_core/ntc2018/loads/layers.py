"""The permanent loads of a floor, roof or wall, from its layers: §3.1.2 and §3.1.3."""

from collections.abc import Sequence
from dataclasses import dataclass

from ntc_core.trace import Formula, InputError, Result, Sheet, T, Text, check, literal

__all__ = ["Layer", "PermanentLoads", "permanent_loads"]

_CLAUSES = {"G1": "§3.1.2", "G2": "§3.1.3"}
_TITLES = {"G1": T("Structural weight"), "G2": T("Non-structural weight")}
_FORMS = {
    form: Formula("g", expression, T("Layer"), "", "kN/m²", 3)
    for form, expression in {
        "solid": "gamma * s",
        "ribs": "gamma * s * b / i",
        "between": "gamma * s * (i - b) / i",
        "area": "w",
        "line": "p / i",
    }.items()
}
_ON_PLAN = Formula("G", "g / cos(alpha)", T("Layer"), "", "kN/m²")


@dataclass(frozen=True)
class Layer:
    """One layer, of `kind` G1 or G2, with its sizes in m. The `form` says what `weight` is and which sizes count.

    `solid`: kN/m³, with `thickness`. `ribs`: kN/m³, with `thickness`, `width` and `spacing`. `between`: the same,
    for what fills the gaps between such ribs. `area`: kN/m². `line`: kN/m of members at a `spacing`.
    """

    name: Text | str
    kind: str
    form: str
    weight: float
    thickness: float | None = None
    width: float | None = None
    spacing: float | None = None


@dataclass(frozen=True)
class PermanentLoads(Result):
    """`G1` and `G2` [kN/m²] on plan, and the weight of each of the `layers` per m² of its own surface."""

    G1: float
    G2: float
    layers: tuple[float, ...]


def _summed(sheet: Sheet, symbol: str, terms: dict[str, float], title: Text, clause: str, unit: str) -> float:
    """Record the sum of named `terms`, which may be none."""
    if not terms:
        return sheet.given(symbol, 0.0, title, clause, unit, 2)
    return sheet.calc(Formula(symbol, " + ".join(terms), title, clause, unit), **terms)


def _weigh(sheet: Sheet, layer: Layer, number: int) -> float:
    name = layer.name if isinstance(layer.name, Text) else literal(layer.name)
    form = check.choice("form", layer.form, _FORMS)

    def size(field: str, title: Text) -> float:
        label = T("Layer {number}, {name}: {what}", number=number, name=name, what=title)
        return check.number(f"{field}-{number}", getattr(layer, field), gt=0, name=label)

    values = {{"area": "w", "line": "p"}.get(form, "gamma"): size("weight", T("Unit weight"))}
    if form not in ("area", "line"):
        values["s"] = size("thickness", T("Thickness"))
    if form not in ("area", "solid"):
        values["i"] = size("spacing", T("Spacing"))
    if form in ("ribs", "between"):
        values["b"] = size("width", T("Width of a rib"))
        if values["b"] > values["i"]:
            text = T("Layer {number}: the ribs are wider than their spacing.", number=number)
            raise InputError(f"width-{number}", text)
    clause = _CLAUSES[check.choice("kind", layer.kind, _CLAUSES)]
    return sheet.calc(_FORMS[form].variant(f"g_s{number}", title=name, clause=clause), **values)


def permanent_loads(layers: Sequence[Layer], pitch: float = 0) -> PermanentLoads:
    """Add up `layers`. On a `pitch` [°] they lie along the slope, and the totals are brought on plan.

    >>> slab = [Layer("Slab", "G1", "solid", 25, 0.2), Layer("Tiles", "G2", "area", 0.6)]
    >>> permanent_loads(slab).G1, round(permanent_loads(slab, pitch=60).G2, 6)
    (5.0, 1.2)
    """
    sheet = Sheet()
    pitch = check.number("pitch", pitch, ge=0, lt=90, unit="°", name=T("Pitch"))
    if not layers:
        raise InputError("layers", T("Add at least one layer."))
    weights = [_weigh(sheet, layer, number) for number, layer in enumerate(layers, 1)]
    totals = []
    for kind, title in _TITLES.items():
        symbol, clause = f"G_{kind[1]}", _CLAUSES[kind]
        terms = {f"g_s{index + 1}": weights[index] for index, row in enumerate(layers) if row.kind == kind}
        if pitch:
            slope = _summed(
                sheet, f"{symbol}_alpha", terms, T("{name}, on the slope", name=title), clause, "kN/m²"
            )
            title = T("{name}, on plan", name=title)
            formula = _ON_PLAN.variant(symbol, title=title, clause=clause, g=f"{symbol}_alpha")
            totals.append(sheet.calc(formula, g=slope, alpha=pitch))
        else:
            totals.append(_summed(sheet, symbol, terms, title, clause, "kN/m²"))
    if pitch:
        text = T(
            "The layers weigh per square metre of slope. The totals are vertical loads per square metre of "
            "plan, like snow and the imposed load."
        )
        sheet.note("info", text)
    return PermanentLoads(totals[0], totals[1], tuple(weights), **sheet.trace())
