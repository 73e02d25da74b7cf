"""What the roof's parts share. NTC 2008 uses the parts of 2018, less what `is_current` guards."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from ntc_core.chapters.section import Cell, Offer, Section, Table
from ntc_core.chapters.site import site_of
from ntc_core.editions import CURRENT
from ntc_core.figures import Figure
from ntc_core.ntc2018 import snow
from ntc_core.ntc2018.combinations import snow_kind
from ntc_core.project import Project
from ntc_core.trace import T, Text
from ntc_core.trace.diagram import LoadDiagram


def is_current(project: Project) -> bool:
    """Whether the edition has Ct, other return periods and the increase for large roofs."""
    return project.edition == CURRENT


def plan(project: Project) -> tuple[float, float] | None:
    """The roof's two sides, where its size matters."""
    return (project.building.width, project.building.length) if is_current(project) else None


def reconstructed(figure: Figure) -> Figure:
    """A drawing that stands in for a figure of the standard."""
    return replace(figure, title=T("Reconstruction. {title}", title=figure.title))


def conditions(project: Project, ground: snow.GroundLoad) -> snow.Conditions:
    if not is_current(project):
        return {"exposure": project.snow.exposure}
    return {"exposure": project.snow.exposure, "Ct": project.snow.Ct, "alpha_R": ground.alpha_R}


def ask_conditions(section: Section, project: Project) -> None:
    section.ask(project.snow, "exposure", *(("Ct",) if is_current(project) else ()), folded=True)


def named(cases: Iterable[LoadDiagram]) -> dict[Text, LoadDiagram]:
    return {T("Case {name}", name=case.name): case for case in cases}


def offer(section: Section, project: Project, key: str, name: Text, value: float) -> None:
    kind = snow_kind(site_of(project).altitude)
    section.offers.append(Offer(f"snow.{key}", name, kind, value, group="snow"))


def ordinates(title: Text, cases: Mapping[Text, LoadDiagram], download: str) -> Table:
    """One row for each stretch over which the load is linear."""
    columns = [
        T("Load case"),
        T("From $x$ [m]"),
        T("To $x$ [m]"),
        T("$q_s$ at the start [kN/m²]"),
        T("$q_s$ at the end [kN/m²]"),
        T("Resultant [kN/m]"),
    ]
    rows: list[list[Cell]] = [
        [name, *stretch, stretch.resultant]
        for name, case in cases.items()
        for stretch in case.merged().stretches
    ]
    return Table(title, columns, rows, download=download)
