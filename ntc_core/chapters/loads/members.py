"""The build-ups brought down to a beam and to a column."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ntc_core.chapters.loads.build_ups import Analysed, analyse, named_notes, names_of
from ntc_core.chapters.section import Cell, Offer, Pick, Section, Table
from ntc_core.codes import code_of
from ntc_core.dm1996 import loads as dm1996
from ntc_core.editions import CURRENT
from ntc_core.figures.build_ups import beam_drawing, column_chart
from ntc_core.ntc2008 import loads as ntc2008
from ntc_core.ntc2018 import loads
from ntc_core.ntc2018.loads.members import symbol_of
from ntc_core.project import Project
from ntc_core.project.build_ups import Storey, Strip
from ntc_core.project.fields import Choice, Flag
from ntc_core.trace import InputError, Step, T, Text, fixed

__all__ = ["fill_beam", "fill_column"]


def _ask_build_up(section: Section, project: Project, row: Strip | Storey, number: int) -> None:
    names = names_of(project.loads.analysis)
    names.setdefault(row.build_up, T("Removed: choose another"))
    section.asks.append(Pick(row, "build_up", key=str(number), described=Choice(T("Build-up"), names)))


def _carried(section: Section, project: Project, rows: Sequence[Strip | Storey]) -> list[Analysed]:
    """The build-up of each row, with a table of its loads per square metre."""
    analysis = project.loads.analysis
    known = {build_up.id: build_up for build_up in analysis.build_ups}
    found: dict[int, Analysed] = {}
    for number, row in enumerate(rows, 1):
        if row.build_up not in known:
            text = T("Row {number}: its build-up was removed. Choose another.", number=number)
            raise InputError(f"build_up-{number}", text)
        if row.build_up not in found:
            name = names_of(analysis)[row.build_up]
            try:
                found[row.build_up] = analyse(project, known[row.build_up])
            except InputError as error:
                text = fixed("{name}: {what}", name=name, what=error.text)
                raise InputError(f"build_up-{number}", text) from None
            section.use(named_notes(name, found[row.build_up].notes))
    cells: list[list[Cell]] = []
    for number, row in enumerate(rows, 1):
        item = found[row.build_up].surface
        cells.append(
            [str(number), item.name, item.G1, item.G2, item.imposed.qk if item.imposed else None, item.snow]
        )
    columns = [
        fixed("#"),
        T("Build-up"),
        fixed("$G_1$"),
        T("$G_2$ with partitions"),
        fixed("$q_k$"),
        fixed("$q_s$"),
    ]
    section.tables.append(Table(T("Loads of each row [kN/m²]"), columns, cells))
    return [found[row.build_up] for row in rows]


def _answer(
    section: Section,
    key: str,
    name: Text,
    result: loads.MemberLoads,
    carried: Sequence[Analysed],
    reduction: str,
    whole: loads.MemberLoads,
    edition: str,
) -> dict[str, Step]:
    """Show and offer each load. `whole` is the `result` without its `reduction`."""
    section.use(result)
    snow = next((item.snow_kind for item in carried if item.snow_kind), "")
    steps = {kind: result.step(symbol_of(kind)) for kind in result.loads}
    for kind, step in steps.items():
        title = step.title
        if edition == "dm1996" and len(kind) == 1:
            title = code_of(edition).kinds[kind]
        if kind in result.reduced:
            title = T("{name}, reduced", name=title)
        section.answers.append(replace(step, title=title, digits=1 if step.unit == "kN" else 2))
        offer = Offer(
            f"loads.{key}.{kind}",
            fixed("{name}: {what}", name=name, what=title),
            kind,
            result.loads[kind],
            step.unit,
        )
        if kind in result.reduced:
            offer = replace(offer, reduction=reduction, whole=whole.loads[kind])
        section.offers.append(replace(offer, kind=snow, group="snow") if kind == "snow" else offer)
    text = T(
        "These are characteristic loads from tributary areas, without the effect of continuity. "
        "They enter the combinations in {unit}.",
        unit=steps["G1"].unit,
    )
    section.sheet.note("info", text)
    return steps


def fill_beam(section: Section, project: Project) -> None:
    """The line loads on the project's beam."""
    beam = project.loads.analysis.beam
    for number, row in enumerate(beam.strips, 1):
        _ask_build_up(section, project, row, number)
        section.ask(row, "width", key=str(number))
    section.ask(beam, "weight")
    if project.edition == CURRENT:
        section.ask(beam, "reduced")
    elif project.edition == "dm1996":
        section.asks.append(Pick(beam, "reduced", described=Flag(T("Reduce the imposed loads by $alpha$"))))
    if beam.reduced and project.edition != "ntc2008":
        section.ask(beam, "span")
    carried = _carried(section, project, beam.strips)
    widths = [(item.surface, row.width) for item, row in zip(carried, beam.strips, strict=True)]
    if project.edition == "ntc2008":
        result = ntc2008.beam_loads(widths, weight=beam.weight)
    else:
        collect = loads.beam_loads if project.edition == CURRENT else dm1996.beam_loads
        result = collect(widths, weight=beam.weight, span=beam.span if beam.reduced else None)
    whole = loads.beam_loads(widths) if result.reduced else result
    steps = _answer(section, "beam", T("Beam"), result, carried, "area", whole, project.edition)
    section.figures.append(
        beam_drawing({kind: (step.label(), result.loads[kind]) for kind, step in steps.items()})
    )


def _snow_or_roof(level: Mapping[str, float]) -> dict[str, float]:
    """The loads that add up in 1996: of the snow and the roof's imposed loads, only the greater."""
    roof = ("H", "I", "K")
    dropped = roof if level.get("snow", 0) > sum(level.get(kind, 0) for kind in roof) else ("snow",)
    return {kind: load for kind, load in level.items() if kind not in dropped}


def fill_column(section: Section, project: Project) -> None:
    """The loads down the project's column."""
    analysis, column = project.loads.analysis, project.loads.analysis.column
    walls = {build_up.id for build_up in analysis.build_ups if build_up.kind == "wall"}
    joined = [index > 0 and (row.joined or row.build_up in walls) for index, row in enumerate(column.storeys)]
    for index, row in enumerate(column.storeys):
        key = str(index + 1)
        _ask_build_up(section, project, row, index + 1)
        section.ask(row, *(["area"] if joined[index] else ["count", "area", "weight"]), key=key)
        if index and row.build_up not in walls:
            section.ask(row, "joined", key=key, folded=True)
    section.ask(column, *{CURRENT: ["reduction"], "dm1996": ["reduced_1996"]}.get(project.edition, []))
    carried = _carried(section, project, column.storeys)
    storeys: list[loads.Storey] = []
    for row, item, same in zip(column.storeys, carried, joined, strict=True):
        if same:
            storeys[-1] = replace(storeys[-1], areas=[*storeys[-1].areas, (item.surface, row.area)])
        else:
            storeys.append(loads.Storey([(item.surface, row.area)], row.weight, row.count))
    if project.edition == CURRENT:
        result = loads.column_loads(storeys, column.reduction)
    elif project.edition == "dm1996":
        result = dm1996.column_loads(storeys, "area" if column.reduced_1996 else "none")
    else:
        result = ntc2008.column_loads(storeys)
    whole = loads.column_loads(storeys) if result.reduced else result
    by = column.reduction if project.edition == CURRENT else "area"
    steps = _answer(section, "column", T("Foot of the column"), result, carried, by, whole, project.edition)
    symbols = {kind: step.label() for kind, step in steps.items()}
    reduced = list(result.levels[-1].alphas)
    rows: list[list[Cell]] = [
        [str(number), level.name, *map(level.loads.get, symbols), *map(level.alphas.get, reduced)]
        for number, level in enumerate(result.levels, 1)
    ]
    columns = [
        fixed("#"),
        T("Storey, from the top"),
        *(fixed("{symbol} [kN]", symbol=s) for s in symbols.values()),
    ]
    factor = "$alpha_n$ ({kind})" if project.edition == CURRENT else "$alpha$ (cat. {kind})"
    columns += [fixed(factor, kind=kind) for kind in reduced]
    digits = [1] * (len(columns) - len(reduced)) + [3] * len(reduced)
    title = T("Loads at the foot of each storey")
    section.tables.insert(0, Table(title, columns, rows, digits, [len(rows) - 1], download="column"))
    stacks = [level.loads for level in result.levels]
    if project.edition == "dm1996":
        stacks = list(map(_snow_or_roof, stacks))
    drawn = {kind: symbol for kind, symbol in symbols.items() if any(kind in stack for stack in stacks)}
    section.figures.append(column_chart(stacks, drawn))
