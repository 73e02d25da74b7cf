"""For an earlier edition whose section is today's under other clause numbers."""

from collections.abc import Callable
from dataclasses import replace

from ntc_core.chapters.section import Section
from ntc_core.editions import EDITIONS
from ntc_core.project import Project
from ntc_core.trace import Result, Sheet, fixed

Fill = Callable[[Section, Project], None]


def restating(fill: Fill, restated: Callable[[Result], Result]) -> Fill:
    """`fill`, with its steps, notes and answers passed through `restated`, and the edition on its tables."""

    def fill_and_restate(section: Section, project: Project) -> None:
        try:
            fill(section, project)
        finally:
            found = restated(Result(**section.sheet.trace()))
            section.sheet = Sheet()
            section.use(found)
            section.answers = list(restated(Result(steps=tuple(section.answers))).steps)
            section.offers = [
                replace(offer, notes=restated(Result(steps=found.steps, notes=offer.notes)).notes)
                if offer.notes is not None
                else offer
                for offer in section.offers
            ]
            edition = EDITIONS[project.edition]
            section.tables = [
                replace(table, title=fixed("{edition} · {title}", edition=edition, title=table.title))
                if table.reference
                else table
                for table in section.tables
            ]

    return fill_and_restate


def by_edition(**fills: Fill) -> Fill:
    """One fill that hands over to that of the project's edition."""
    return lambda section, project: fills[project.edition](section, project)
