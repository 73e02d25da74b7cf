"""The sections: one set in detail, all sets side by side, and the table of factors."""

from collections.abc import Sequence

from ntc_core.chapters.combinations._cases import load_cases, mass_values
from ntc_core.chapters.combinations._cautions import remark_reductions
from ntc_core.chapters.combinations._edition import ask_set, code_for, recite, tables_1996
from ntc_core.chapters.combinations._model import list_combinations
from ntc_core.chapters.combinations._printed import printed
from ntc_core.chapters.section import Cell, Part, Section, Table
from ntc_core.combine import (
    Code,
    Combination,
    LoadCase,
    Plan,
    Weight,
    envelope,
    in_turn,
    seismic_notes,
    weight,
)
from ntc_core.editions import CURRENT, EDITIONS
from ntc_core.figures import combinations as figures
from ntc_core.project import Project
from ntc_core.project.combinations import MASS
from ntc_core.trace import InputError, Result, Step, T, Text, fixed, literal

_MAX, _MIN = T("Maximum"), T("Minimum")


def _reference(section: Section, code: Code, kinds: set[str], edition: str) -> None:
    def titled(title: Text) -> Text:
        return title if edition == CURRENT else fixed("2008 {title}", title=title)

    listed = [kind for kind in code.kinds if kind in (*code.psi, "I", "K")]
    rows: list[list[Cell]] = [
        [code.kinds[kind], *code.psi[kind]]
        if kind in code.psi
        else [T("{kind}: assessed case by case", kind=code.kinds[kind]), None, None, None]
        for kind in listed
    ]
    columns = [T("Action"), fixed("$psi_0$"), fixed("$psi_1$"), fixed("$psi_2$")]
    marked = [index for index, kind in enumerate(listed) if kind in kinds]
    section.tables.append(
        Table(titled(T("Tab. 2.5.I: combination coefficients")), columns, rows, 1, marked, True)
    )
    gamma = {
        name: {**rule.permanent, "Q": (0.0, rule.gamma_q)}
        for name, rule in code.sets.items()
        if rule.gamma_q != 1
    }
    rows = [
        [symbol, effect, *(column[kind][side] for column in gamma.values())]
        for kind, symbol in (
            ("G1", fixed("$gamma_G1$")),
            ("G2", fixed("$gamma_G2$")),
            ("Q", fixed("$gamma_Q$")),
        )
        for side, effect in enumerate((T("favourable"), T("unfavourable")))
    ]
    columns = [T("Partial factor"), T("Where the action is"), *map(literal, gamma)]
    section.tables.append(Table(titled(T("Tab. 2.6.I: partial factors")), columns, rows, 1, reference=True))


def _weight(code: Code, cases: Sequence[LoadCase], values: Sequence[float], unit: str) -> Weight:
    if code.mass is None:
        raise InputError("set", code.lacks[MASS])
    if unit == "kNm":
        raise InputError("unit", T("The seismic mass comes from weights, not from moments."))
    return weight(Plan(code, cases, code.mass), values, unit)


def _axis(symbol: Text, unit: str) -> Text:
    return fixed("{symbol} [{unit}]", symbol=symbol, unit=unit)


def _turns(title: Text, plan: Plan, turns: Sequence[Combination], governing: Combination, unit: str) -> Table:
    acting = [index for index in range(len(plan.cases)) if any(turn.factors[index] for turn in turns)]
    columns = [T("Combination"), _axis(fixed("$E_d$"), unit), *(plan.cases[index].label for index in acting)]
    rows: list[list[Cell]] = [
        [turn.title, turn.value, *(turn.factors[index] or None for index in acting)] for turn in turns
    ]
    return Table(title, columns, rows, [None, 2, *[None] * len(acting)], [turns.index(governing)])


def _governing(section: Section, project: Project) -> None:
    inputs, code = project.combinations, code_for(project)
    ask_set(section, project, "set")
    cases, values, listed = load_cases(section, project)
    kinds = {case.kind for case in cases}
    if project.edition == "dm1996":
        section.tables += tables_1996(code, kinds)
    else:
        _reference(section, code, kinds, project.edition)
    if inputs.set == MASS:
        values = mass_values(section, project, listed)
        mass = section.use(_weight(code, cases, values, inputs.unit))
        section.answers.append(mass.step("W"))
        title, symbol, bars = T("Seismic mass"), fixed("$W$"), {T("Seismic weight"): mass.combination.factors}
    else:
        plan = Plan(code, cases, inputs.set, roof_apart=inputs.roof_apart)
        remark_reductions(section.sheet, listed)
        found = section.use(envelope(plan, values, inputs.unit))
        section.answers += [found.step("E_d_max"), found.step("E_d_min")]
        highs, lows = in_turn(plan, values, "max"), in_turn(plan, values, "min")
        section.tables += [
            _turns(T("Factors tried for the maximum"), plan, highs, found.max_combination, inputs.unit),
            _turns(T("Factors tried for the minimum"), plan, lows, found.min_combination, inputs.unit),
        ]
        title, symbol = plan.rule.title, fixed("$E_d$")
        bars = {_MAX: found.max_combination.factors, _MIN: found.min_combination.factors}
        section.use(Result(notes=tuple(seismic_notes(plan))))
        if plan.rule.situation == "accidental":
            text = T("Each accidental action is taken alone, and acts even where it is favourable.")
            section.sheet.note("interpretation", text, "§2.5.3")
    names = [case.label for case in cases]
    section.figures.append(figures.stacked_bars(title, names, values, bars, _axis(symbol, inputs.unit)))
    recite(section, project)


def _overview(section: Section, project: Project) -> None:
    unit, code = project.combinations.unit, code_for(project)
    cases, values, listed = load_cases(section, project)
    remark_reductions(section.sheet, listed)
    rows: list[list[Cell]] = []
    spans = {}
    for name, rule in code.sets.items():
        try:
            found = envelope(
                Plan(code, cases, rule, roof_apart=project.combinations.roof_apart), values, unit
            )
        except InputError as error:
            if error.field != "set":
                raise
            rows.append([rule.title, None, error.text, None, None])
            continue
        rows.append(
            [rule.title, found.max, found.max_combination.title, found.min, found.min_combination.title]
        )
        section.use(Result(notes=tuple(note for note in found.notes if note.clause)))
        spans[rule.title] = found.min, found.max
        if name in ("A1", "characteristic", "quasi-permanent"):
            section.answers.append(Step("E_d_max", found.max, rule.title, "", unit, 2))
    try:
        mass = _weight(code, cases, mass_values(section, project, listed), unit)
    except InputError as error:
        rows.append([T("Seismic mass"), None, error.text, None, None])
    else:
        rows.append([T("Seismic mass"), mass.W, mass.combination.title, None, None])
        section.answers.append(Step("W", mass.W, T("Seismic weight"), "", unit, 2))
    rows = [[*row[:4], row[4] or ""] for row in rows]
    columns = [T("Combination"), _axis(_MAX, unit), T("Given by"), _axis(_MIN, unit), T("Given by")]
    section.tables.append(Table(T("All sets"), columns, rows))
    section.figures.append(figures.ranges(spans, _axis(fixed("$E_d$"), unit)))
    recite(section, project)


PARTS = (
    printed(Part("governing", T("Governing combination"), _governing, editions=tuple(EDITIONS)), trials=True),
    printed(Part("overview", T("All sets"), _overview, editions=tuple(EDITIONS))),
    printed(Part("table", T("Combination table"), list_combinations, editions=tuple(EDITIONS))),
)
