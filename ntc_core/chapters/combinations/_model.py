"""What goes to and from an analysis model: the list as load cases, and the table of their factors."""

from collections.abc import Sequence
from dataclasses import replace

from ntc_core.chapters.combinations._actions import Entry
from ntc_core.chapters.combinations._cases import model_cases
from ntc_core.chapters.combinations._edition import ask_set, code_for, recite
from ntc_core.chapters.section import Cell, Section, Table
from ntc_core.combine import (
    DIRECTIONS,
    DURATIONS,
    PERMANENT,
    SITUATIONS,
    LoadCase,
    Names,
    Plan,
    check_count,
    count,
    durations,
    factor_table,
    seismic_notes,
)
from ntc_core.effects import plans
from ntc_core.project import Project
from ntc_core.project.combinations import Action, CombinationInputs
from ntc_core.trace import InputError, Result, Step, T, fixed, join

_MOST_PRINTED = 500


def _table_plans(section: Section, project: Project) -> tuple[list[Plan], list[Entry]]:
    inputs, code = project.combinations, code_for(project)
    ask_set(section, project, "table_set")
    cases, found = model_cases(section, project)
    return plans(code, cases, inputs.table_set, roof_apart=inputs.roof_apart), found


def table_plans(project: Project) -> list[Plan]:
    """The sets of the combination table, for `ntc_core.effects.combination_columns`."""
    return _table_plans(Section(T("Combination table")), project)[0]


def envelope_plan(section: Section, project: Project) -> Plan:
    """Ask for the list and the set under which a model's effects are combined."""
    inputs, code = project.combinations, code_for(project)
    ask_set(section, project, "envelope_set")
    plan = Plan(code, model_cases(section, project)[0], inputs.envelope_set, roof_apart=inputs.roof_apart)
    section.use(Result(notes=(*seismic_notes(plan), *plan.notes)))
    recite(section, project)
    return plan


def _legend(plan: Plan, found: Sequence[Entry]) -> Table:
    code = plan.code
    rows: list[list[Cell]] = []
    for case, entry in zip(plan.cases, found, strict=True):
        kind = code.kinds[case.kind]
        psi = (None,) * 3 if case.kind in (*PERMANENT, *SITUATIONS) else code.psi_of(case)
        rows.append(
            [
                case.label,
                entry.offer.name if entry.offer else entry.name,
                join([kind, DIRECTIONS[case.direction]], " · ") if case.direction else kind,
                *psi,
                DURATIONS.get(code.duration_of(case), ""),
            ]
        )
    psis = [fixed("$psi_0$"), fixed("$psi_1$"), fixed("$psi_2$")]
    return Table(T("Load cases"), [T("Name"), T("Action"), T("Kind"), *psis, T("Duration")], rows, None)


def _factors(plan: Plan) -> Table:
    """Only the cases that take part have a column."""
    factors = factor_table(plan)
    acting = [index for index, column in enumerate(factors.T) if column.any()]
    rows: list[list[Cell]] = [
        [name, *(row[index] or None for index in acting), DURATIONS.get(duration, "")]
        for name, row, duration in zip(
            Names(plan, factors), factors.tolist(), durations(plan, factors), strict=True
        )
    ]
    title = fixed("{title} · {clause}", title=plan.rule.title, clause=plan.rule.clause)
    return Table(
        title, [T("Name"), *(plan.cases[index].label for index in acting), T("Duration")], rows, None
    )


def _without_duration(table: Table) -> Table:
    if table.columns[-1] != T("Duration"):
        return table
    return replace(table, columns=table.columns[:-1], rows=[row[:-1] for row in table.rows])


def _remark_durations(section: Section, plan: Plan, found: Sequence[Entry]) -> None:
    text = T("The duration is for timber: a combination takes the class of its shortest action.")
    section.sheet.note("info", text, "§4.4.6")
    kinds = {entry.kind for entry in found if entry.row.duration is None}
    readings = (
        ({"G2"}, T("$G_2$ counts as permanent, or as long-term if it may be absent.")),
        ({"H"}, T("Category H counts as medium-term, like the other imposed loads.")),
        (
            {"snow"},
            T(
                "Snow below 1000 m counts as short-term; the site may call for longer. From 1000 m it is "
                "medium-term."
            ),
        ),
        ({"wind"}, T("Wind counts as short-term, the class of mean wind. Peak wind is instantaneous.")),
        ({"seismic"}, T("The standard gives an earthquake no class. It counts as instantaneous.")),
        (
            {"thermal", "custom"},
            T("The standard gives thermal and other variable actions no class. They count as long-term."),
        ),
    )
    if used := [reading for concerned, reading in readings if concerned & kinds]:
        section.sheet.note(
            "interpretation", join([*used, T("The designer may assign another class.")], " "), "§4.4.4"
        )
    for case, entry in zip(plan.cases, found, strict=True):
        if entry.row.duration:
            text = T(
                "Load duration of “{name}”: {duration}.", name=case.name, duration=DURATIONS[case.duration]
            )
            section.sheet.note("override", text, "§4.4.4")


def list_combinations(section: Section, project: Project) -> None:
    """The load cases, then the factors of each set. They need no values."""
    sets, found = _table_plans(section, project)
    total = check_count(*sets)
    section.answers += [
        Step("", total, T("Combinations"), "§2.5.3", digits=0),
        Step("", len(found), T("Load cases"), digits=0),
    ]
    section.tables.append(_legend(sets[0], found))
    if total <= _MOST_PRINTED:
        section.tables += map(_factors, sets)
    else:
        rows: list[list[Cell]] = [[plan.rule.title, count(plan)] for plan in sets]
        section.tables.append(Table(T("Combinations in each set"), [T("Set"), T("Combinations")], rows, 0))
        text = T(
            "More than {limit} combinations are not printed. Download them as CSV or XLSX, or list one set.",
            limit=_MOST_PRINTED,
        )
        section.sheet.note("warning", text)
    for plan in sets:
        section.use(Result(notes=(*seismic_notes(plan), *plan.notes)))
    text = T(
        "Each permanent action takes both its factors, on its own. Each variable action leads in turn, and each "
        "of the others is both present and absent, since it may be favourable."
    )
    section.sheet.note("info", text, "§2.5.3")
    if sets[0].code.durations:
        _remark_durations(section, sets[0], found)
    else:
        section.tables = [_without_duration(table) for table in section.tables]
    recite(section, project)


def replace_actions(project: Project, cases: Sequence[LoadCase]) -> None:
    """Make load cases, as `ntc_core.effects.read_cases` gives them, the project's list. They have no values."""
    code, rows = code_for(project), []
    most = next(rule.max_length for rule in CombinationInputs.model_fields["actions"].metadata)
    if len(cases) > most:
        text = T(
            "The list holds {limit} load cases. For more, use ntc combinations and ntc envelope.", limit=most
        )
        raise InputError("", text)
    for case in cases:
        name = case.label.plain()
        if len(name) > 60 or len(case.group) > 40:
            raise InputError("", T("“{name}”: a name may have 60 characters, and a group 40.", name=name))
        row = Action(name=name, kind=case.kind, value=None, group=case.group, direction=case.direction)
        row.well_defined, row.removable, row.duration = (
            case.well_defined,
            case.removable,
            case.duration or None,
        )
        if case.psi and case.psi != code.psi.get(case.kind):
            row.psi0, row.psi1, row.psi2 = case.psi
            if not code.needs_psi(case.kind):  # The list reads ψ only for the kinds that have none.
                row.kind, row.duration = "custom", code.duration_of(case) or None
        rows.append(row)
    project.combinations.actions = rows
