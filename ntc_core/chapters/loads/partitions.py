"""Partitions as a distributed load."""

from ntc_core.chapters.section import Cell, Section, Table
from ntc_core.figures import loads as figures
from ntc_core.ntc2018 import loads
from ntc_core.ntc2018.loads.partitions import BANDS
from ntc_core.project import Project
from ntc_core.project.loads import Partitions
from ntc_core.trace import T, fixed

__all__ = ["ask_partitions", "fill_partitions", "partitions_of"]


def ask_partitions(section: Section, walls: Partitions, key: str = "") -> None:
    """Ask for the fields that `partitions_of` reads."""
    section.ask(
        walls, "given", *(("wall_weight", "height") if walls.given == "wall" else ("weight",)), key=key
    )


def partitions_of(walls: Partitions, category: str) -> loads.PartitionLoad:
    """The load of partitions on a floor of `category`."""
    if walls.given == "wall":
        return loads.wall_partition_load(walls.wall_weight, walls.height, category=category)
    return loads.partition_load(walls.weight, category=category)


def fill_partitions(section: Section, project: Project) -> None:
    """The equivalent load, on its staircase of bands."""
    walls = project.loads.partitions
    ask_partitions(section, walls)
    load = section.use(partitions_of(walls, project.loads.use.category))
    section.answers += [load.step("G_2"), load.step("g_2")]
    section.figures.append(figures.partition_chart(BANDS, load.G2, load.g2))
    rows: list[list[Cell]] = [
        [fixed("{low:.2f} < $G_2$ ≤ {high:.2f}", low=low, high=high), value]
        for low, (high, value) in zip([0, *(most for most, _ in BANDS)], BANDS, strict=False)
    ]
    rows.append([T("Above {most:.2f}: apply it where it stands", most=BANDS[-1][0]), None])
    section.tables.append(
        Table(
            T("Equivalent load of partitions, from §3.1.3"),
            [fixed("$G_2$ [kN/m]"), fixed("$g_2$ [kN/m²]")],
            rows,
            marked=[[value for _, value in BANDS].index(load.g2)],
            reference=True,
        )
    )
