"""One row of values through the engine, with the governing combinations written out."""

from collections.abc import Sequence
from dataclasses import dataclass

from ntc_core.combine._engine import NOBODY, Plan, Sense
from ntc_core.combine._model import PERMANENT
from ntc_core.trace import Formula, InputError, Note, Result, Sheet, T, Text, fixed, join

_SYMBOLS = {"G1": "G_1", "G2": "G_2", "P": "P", "seismic": "E", "accidental": "A_d"}
_SENSES: dict[Sense, Text] = {"max": T("Maximum"), "min": T("Minimum")}


@dataclass(frozen=True)
class Combination:
    """A `value`, each case's factor in it, the index of the `leading` case or `NOBODY`, and a description."""

    value: float
    factors: tuple[float, ...]
    leading: int
    title: Text


@dataclass(frozen=True)
class Envelope(Result):
    """The largest and the smallest value, and the combinations that give them."""

    max: float
    min: float
    max_combination: Combination
    min_combination: Combination


@dataclass(frozen=True)
class Weight(Result):
    """The gravity load `W` whose mass takes part in an earthquake, and the combination that gives it."""

    W: float
    combination: Combination


def _find(plan: Plan, values: Sequence[float], sense: Sense, leading: int | None = None) -> Combination:
    found = plan.extreme([values], sense, leading)
    factors, leader = tuple(found.factors[0].tolist()), int(found.leading[0])
    if leader in plan.earthquakes:
        members = sorted(index for part in plan.earthquakes[leader].values() for index in part)
        terms = [
            fixed("{sign} {size} {name}", sign="+−"[f < 0], size=abs(f), name=plan.cases[index].label)
            for index in members
            if (f := factors[index])
        ]
        title = join(terms, " ")
    elif leader != NOBODY:
        name = plan.cases[leader].label
        if plan.cases[leader].kind == "seismic":
            title = fixed("{sign} {name}", sign="+" if factors[leader] > 0 else "−", name=name)
        else:
            title = name if plan.rule.situation else T("{name} leading", name=name)
    elif any(factor and term.role == "variable" for factor, term in zip(factors, plan.terms, strict=True)):
        title = T("with the quasi-permanent values")
    else:
        title = T("permanent actions only")
    return Combination(float(found.value[0]), factors, leader, title)


def in_turn(plan: Plan, values: Sequence[float], sense: Sense = "max") -> list[Combination]:
    """The worst combination under each unfavourable leading case, then that of the permanent actions alone."""
    governing = _find(plan, values, sense)
    led = [_find(plan, values, sense, index) for index in plan.leaders]
    found = [combination for combination in led if combination.leading != NOBODY]
    if plan.rule.situation:
        return found
    permanent = [value * (case.kind in PERMANENT) for case, value in zip(plan.cases, values, strict=True)]
    alone = _find(plan, permanent, sense)
    return [*found, alone] if found or governing == alone else [governing, alone]


def _symbols(plan: Plan, found: Combination) -> dict[int, str]:
    """The symbol of each case that acts, in the order of the standard's formulas."""
    acting = [index for index, factor in enumerate(found.factors) if factor]
    symbols = {}
    for kind, symbol in _SYMBOLS.items():
        same = [index for index, case in enumerate(plan.cases) if case.kind == kind]
        stem = "Q_ex" if plan.rule.symbols.get(kind) == "gamma_ex" else symbol
        for number, index in enumerate(same, 1):
            if index in acting:
                symbols[index] = stem if len(same) == 1 else f"{stem}_{number}"
    variable = sorted((index for index in acting if index not in symbols), key=lambda i: i != found.leading)
    first = 2 if plan.rule.leading and found.leading not in variable else 1
    return symbols | {index: f"Q_k{number}" for number, index in enumerate(variable, first)}


def _coefficients(plan: Plan, found: Combination, index: int, symbol: str) -> dict[str, float]:
    """The γ and ψ of one term, by their symbols."""
    case, term, rule = plan.cases[index], plan.terms[index], plan.rule
    shown = rule.gamma_q != 1 or term.gamma != 1
    if case.direction:
        return {"k_E": abs(found.factors[index])} if shown or abs(found.factors[index]) != 1 else {}
    if term.role != "variable":
        name = "G1" if case.well_defined else case.kind if case.kind in PERMANENT else symbol[0]
        return {rule.symbols.get(case.kind, f"gamma_{name}"): abs(found.factors[index])} if shown else {}
    number = symbol.removeprefix("Q_k")
    coefficients = {rule.symbols.get(case.kind, f"gamma_Q{number}"): term.gamma} if shown else {}
    if index != found.leading:
        coefficients[f"psi_{rule.accompanying}{number}"] = term.psi_accompanying
    elif rule.leading == "frequent":
        coefficients["psi_11"] = term.psi_leading
    return coefficients


def _write(
    plan: Plan, values: Sequence[float], found: Combination, result: str, title: Text, unit: str
) -> Result:
    sheet, expression = Sheet(), ""
    names: dict[str, str] = {}
    numbers: dict[str, float] = {}
    for index, symbol in _symbols(plan, found).items():
        sheet.given(symbol, float(values[index]), plan.cases[index].label, unit=unit)
        product = _coefficients(plan, found, index, symbol) | {symbol: float(values[index])}
        # One symbol may stand for two numbers: γG1 is favourable for one load and not for the next.
        own = {f"{name}_{index}_": name for name in product}
        names |= own
        numbers |= {key: product[name] for key, name in own.items()}
        expression += f" {'-' if found.factors[index] < 0 else '+'} {' * '.join(own)}"
    expression = expression.removeprefix(" +") or "0"
    sheet.calc(Formula(result, expression, title, plan.rule.clause, unit, names=names), **numbers)
    return Result(**sheet.trace())


def seismic_notes(plan: Plan) -> list[Note]:
    """How a seismic set treats directions and accidental eccentricity, and what it cannot see to."""
    notes = []
    if alone := [i for i in plan.leaders if plan.cases[i].kind == "seismic" and i not in plan.earthquakes]:
        text = T(
            "A seismic action without a direction is taken alone and with both signs. To combine components "
            "by the 100/30 rule, give each its direction."
        )
        clause = "§7.3.5"
        if not plan.rule.other_directions:
            text = T(
                "Each seismic action is taken alone and with both signs. The 100/30 rule is not covered "
                "under this edition: the components must be combined separately."
            )
            clause = plan.rule.clause
        notes.append(Note("warning" if len(alone) > 1 else "info", text, clause))
    for parts in plan.earthquakes.values():
        text = T(
            "Each direction acts in full in turn, with {share} of the others and every sign. Cases with the same "
            "direction are alternatives. A torque takes its direction's factor, with either sign.",
            share=plan.rule.other_directions,
        )
        notes.append(Note("info", text, "§7.3.5 [7.3.10]"))
        if any(len(parts[axis]) == 1 and f"e{axis}" not in parts for axis in "XY"):
            text = T(
                "Unless the cases include it, accidental eccentricity is missing. For both X and Y, add "
                "the accidental torque, or give two cases with the masses shifted either way."
            )
            notes.append(Note("warning", text, "§7.2.6"))
    return list(dict.fromkeys(notes))


def envelope(plan: Plan, values: Sequence[float], unit: str = "") -> Envelope:
    """The maximum and minimum of one value for each case, with the steps `E_d_max` and `E_d_min`."""
    sheet, found = Sheet(), {}
    for sense, word in _SENSES.items():
        found[sense] = combination = _find(plan, values, sense)
        title = fixed("{sense}: {combination}", sense=word, combination=combination.title)
        sheet.use(_write(plan, values, combination, f"E_d_{sense}", title, unit))
        relieving = [
            case.label
            for case, term, value in zip(plan.cases, plan.terms, values, strict=True)
            if (term.role == "variable" or case.removable) and (value < 0 if sense == "max" else value > 0)
        ]
        if relieving:
            sheet.note(
                "info", T("{sense}: left out because favourable: {names}.", sense=word, names=join(relieving))
            )
    sheet.use(Result(notes=plan.notes))
    high, low = found["max"], found["min"]
    return Envelope(high.value, low.value, high, low, **sheet.trace())


def weight(plan: Plan, values: Sequence[float], unit: str = "") -> Weight:
    """The seismic weight, for a plan made with an edition's `mass`. Of each group the heaviest case counts."""
    upwards = plan.extreme([values], "min").factors[0]
    for case, term, factor, value in zip(plan.cases, plan.terms, upwards, values, strict=True):
        if value < 0 and (factor or term.role == "permanent"):
            text = T("The seismic mass comes from weights, and “{name}” is negative.", name=case.name)
            raise InputError("values", text)
    found = _find(plan, values, "max")
    return Weight(found.value, found, steps=_write(plan, values, found, "W", T("Seismic weight"), unit).steps)
