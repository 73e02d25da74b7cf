"""Partitions as a distributed load."""

from dataclasses import replace

from ntc_core.chapters.loads.earlier import mapped
from ntc_core.chapters.section import Cell, Section, Table
from ntc_core.dm1996 import loads as dm1996
from ntc_core.editions import CURRENT
from ntc_core.figures import Axis, Figure, Line, Point, loads as figures
from ntc_core.ntc2008 import loads as ntc2008
from ntc_core.ntc2018 import loads
from ntc_core.ntc2018.loads.partitions import BANDS
from ntc_core.project import Project
from ntc_core.project.loads import Partitions, Use
from ntc_core.trace import Formula, Note, Sheet, T, fixed

__all__ = ["ask_partitions", "fill_partitions", "partitions_of", "partitions_on"]

_FACE = Formula("w", "G_2 / h", T("Weight of the wall"), "", "kN/m²")


def ask_partitions(section: Section, walls: Partitions, key: str = "", edition: str = CURRENT) -> None:
    """Ask for the fields that `partitions_of` reads."""
    section.ask(
        walls, "given", *(("wall_weight", "height") if walls.given == "wall" else ("weight",)), key=key
    )
    if edition == "dm1996":
        section.ask(walls, *["height"] * (walls.given != "wall"), "length", "area", key=key)


def partitions_of(walls: Partitions, category: str) -> loads.PartitionLoad:
    """The load of partitions on a floor of `category`."""
    if walls.given == "wall":
        return loads.wall_partition_load(walls.wall_weight, walls.height, category=category)
    return loads.partition_load(walls.weight, category=category)


def _from_length(found: loads.PartitionLoad, walls: Partitions) -> loads.PartitionLoad:
    """`found`, with w derived from the weight per metre that was entered, and not the other way round."""
    sheet, step = Sheet(), found.step("G_2")
    sheet.given("G_2", walls.weight, step.title, step.clause, step.unit)
    sheet.calc(_FACE.variant(clause=step.clause), G_2=walls.weight, h=walls.height)
    return replace(found, steps=(*sheet.trace()["steps"], *(other for other in found.steps if other != step)))


def partitions_on(walls: Partitions, use: Use, edition: str) -> loads.PartitionLoad:
    """The load of partitions on a floor of that `use`, in any edition."""
    if edition == CURRENT:
        return partitions_of(walls, use.category)
    category, by_face = mapped(use, edition).category, walls.given == "wall"
    if edition == "dm1996":
        weight = walls.wall_weight if by_face else walls.weight / walls.height
        found = dm1996.wall_partition_load(
            weight, walls.height, length=walls.length, area=walls.area, category=category
        )
        found = found if by_face else _from_length(found, walls)
        if category != "2" or use.category == "B2":
            return found
        text = T(
            "This equivalence is given for dwellings and offices only, not for the other uses of category 2."
        )
        return replace(found, notes=(*found.notes, Note("warning", text, found.step("g_2").clause)))
    if by_face:
        return ntc2008.wall_partition_load(walls.wall_weight, walls.height, category=category)
    return ntc2008.partition_load(walls.weight, category=category)


def _length_chart(length: float, load: float) -> Figure:
    return Figure(
        T("Equivalent load against the length of the partitions"),
        [Line([0, 2 * length], [0, 2 * load], width=3), Point(length, load, fixed("{load:.2f}", load=load))],
        Axis(fixed("$L$ [m]"), (0, 2 * length)),
        Axis(fixed("$g_2$ [kN/m²]"), (0, 2.1 * load)),
    )


def fill_partitions(section: Section, project: Project) -> None:
    """The equivalent load, on its staircase of bands."""
    walls = project.loads.partitions
    ask_partitions(section, walls, edition=project.edition)
    load = section.use(partitions_on(walls, project.loads.use, project.edition))
    section.answers += [load.step("G_2"), load.step("g_2")]
    if project.edition == "dm1996":
        section.figures.append(_length_chart(walls.length, load.g2))
        return
    section.figures.append(figures.partition_chart(BANDS, load.G2, load.g2))
    rows: list[list[Cell]] = [
        [fixed("{low:.2f} < $G_2$ ≤ {high:.2f}", low=low, high=high), value]
        for low, (high, value) in zip([0, *(most for most, _ in BANDS)], BANDS, strict=False)
    ]
    rows.append([T("Above {most:.2f}: apply it where it stands", most=BANDS[-1][0]), None])
    section.tables.append(
        Table(
            T("Equivalent load of partitions, from {clause}", clause=load.step("g_2").clause),
            [fixed("$G_2$ [kN/m]"), fixed("$g_2$ [kN/m²]")],
            rows,
            marked=[[value for _, value in BANDS].index(load.g2)],
            reference=True,
        )
    )
