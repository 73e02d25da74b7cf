"""The sections as a report sets them out: one table of the actions, in place of the list's inputs."""

from dataclasses import replace

from ntc_core.chapters.combinations._actions import entries, group_name
from ntc_core.chapters.combinations._edition import code_for
from ntc_core.chapters.section import Cell, Part, Section, Table
from ntc_core.project import Project
from ntc_core.project.combinations import Action
from ntc_core.trace import T, fixed
from ntc_core.trace.text import unit_text

_LISTED = ("name", "kind", "value", "group")


def _actions(project: Project) -> Table:
    kinds = code_for(project).kinds
    rows: list[list[Cell]] = [
        [str(number), entry.name, kinds.get(entry.kind), group_name(entry.group), entry.value]
        for number, entry in enumerate(entries(project), 1)
    ]
    unit = project.combinations.unit
    value = fixed("{value} [{unit}]", value=T("Value"), unit=unit_text(unit)) if unit else T("Value")
    title = T("Actions combined. Those of one group never act together")
    return Table(title, [fixed("#"), T("Action"), T("Kind"), T("Group"), value], rows, 3, inputs=True)


def printed(part: Part, *, trials: bool = False) -> Part:
    """`part`, for a report too. With `trials`, its own tables only show the search, and are left out."""

    def split(project: Project) -> list[Section]:
        section = part.build(project)
        if not section.error:
            section.asks = [
                ask for ask in section.asks if not (isinstance(ask.owner, Action) and ask.name in _LISTED)
            ]
            kept = [table for table in section.tables if table.reference or not trials]
            section.tables = [_actions(project), *kept]
        return [section]

    return replace(part, split=split)
