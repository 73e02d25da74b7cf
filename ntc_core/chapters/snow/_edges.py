"""Overhanging snow and snow guards."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise

from ntc_core.chapters.section import Cell, Section, Table
from ntc_core.chapters.site import site_of
from ntc_core.chapters.snow._common import ask_conditions, conditions, named, plan
from ntc_core.chapters.snow._ground import ground_answers, ground_load_of
from ntc_core.chapters.snow._roof import ask_roof, load_answer, roof_load_of
from ntc_core.figures.snow_sections import loaded_edge, loaded_guard
from ntc_core.ntc2018 import snow
from ntc_core.project import Project
from ntc_core.project.building import Building
from ntc_core.trace import InputError, Step, T, fixed


def as_table(steps: Sequence[Step], download: str) -> Table:
    rows: list[list[Cell]] = [[step.title, step.label(), step.value, step.unit] for step in steps]
    return Table(
        T("Local load"), [T("Quantity"), T("Symbol"), T("Value"), T("Unit")], rows, download=download
    )


def fill_overhang(section: Section, project: Project) -> None:
    inputs, altitude = project.snow.edges, site_of(project).altitude
    required = altitude > snow.OVERHANG_ABOVE
    if not required:
        section.ask(inputs, "anyway")
    if required or inputs.anyway:
        section.ask(inputs, "depth", fallback=T("from the load"))
    ask_roof(section, project)
    ground = ground_load_of(section, project)
    roof = roof_load_of(section, project, ground)
    section.answers += [ground.step("a_s"), load_answer(roof)]
    load = None
    if not required:
        text = T(
            "Overhanging snow is required only above {limit} m, and the site is at {altitude} m.",
            limit=snow.OVERHANG_ABOVE,
            altitude=altitude,
        )
        section.sheet.note("info" if inputs.anyway else "warning", text, "C3.4.3.3.5")
    if required or inputs.anyway:
        edge = snow.overhang(roof.qs_max, depth=inputs.depth)
        if roof.qs_max > roof.qs:
            edge = edge.renamed(q_s="q_s_max")
            text = T(
                "The most unfavourable load is read as the peak of the drift, though it is not at the edge."
            )
            section.sheet.note("interpretation", text, "C3.4.3.3.5")
        load = section.use(edge).qse
        section.answers.append(edge.step("q_se"))
        section.tables.append(as_table([load_answer(roof), edge.step("q_se")], "snow-overhang"))
    heaviest = max(roof.cases, key=lambda case: case.peak)
    section.figures.append(loaded_edge(project.building.profile(), named([heaviest]), load))


def _worst_slope(building: Building, shape: Callable[[float], float]) -> tuple[float | None, float]:
    """The pitch and the width in plan of the slope that pushes hardest. A vault has no single pitch."""
    widths = [round(x1 - x0, 9) for (x0, _), (x1, _) in pairwise(building.profile())]
    slopes = list(zip(building.pitches, widths, strict=False))
    if building.roof == "hipped" and building.hip_pitch is not None:
        run = (building.top - building.height) / math.tan(math.radians(building.hip_pitch))
        slopes.append((building.hip_pitch, run))
    if not slopes:
        return None, building.width / 2
    return max(slopes, key=lambda slope: shape(slope[0]) * slope[1] * math.sin(math.radians(slope[0])))


def ask_guard(section: Section, project: Project, shape: Callable[[float], float]) -> tuple[float, float]:
    """Returns the pitch and the distance. `shape` gives the coefficient of a pitch that holds its snow."""
    inputs = project.snow.edges
    own, width = _worst_slope(project.building, shape)
    section.ask(inputs, "guard_pitch", fallback=None if own is None else fixed("{pitch}", pitch=own))
    section.ask(inputs, "guard_distance", fallback=fixed("{width:.2f}", width=width))
    if project.edition == "dm1996":
        ask = section.asks[-1]
        section.asks[-1] = replace(ask, worded=replace(ask.spec, help=T("From the guard to the ridge.")))
    else:
        ask_conditions(section, project)
    pitch = own if inputs.guard_pitch is None else inputs.guard_pitch
    if pitch is None:
        raise InputError("guard_pitch", T("A vault has no single pitch: enter the slope above the guard."))
    return pitch, inputs.guard_distance or width


def fill_guard(section: Section, project: Project) -> None:
    building = project.building
    pitch, b = ask_guard(section, project, lambda _: float(snow.mu1(0)))
    ground = ground_load_of(section, project)
    guard = section.use(snow.guard(ground.qsk, pitch, b, plan=plan(project), **conditions(project, ground)))
    ends = building.hip_pitch if building.roof == "hipped" else None
    if building.roof == "vault":
        text = T("The Circolare covers a cylindrical roof only where the snow is free to slide off.")
        section.sheet.note("warning", text, "C3.4.3.3.1")
    elif not project.snow.obstructed and snow.mu1(max(*building.pitches, ends or 0)) < snow.mu1(0):
        text = T(
            "Guards keep the snow on the roof, which raises its load: "
            "tick “Parapet or snow guard at the eaves” for the roof too."
        )
        section.sheet.note("warning", text, "§3.4.3.1")
    section.answers += [*ground_answers(ground), guard.step("q_s"), guard.step("F_s")]
    section.tables.append(as_table([guard.step("q_s"), guard.step("F_s")], "snow-guard"))
    section.figures.append(loaded_guard(pitch, guard.case, guard.Fs))
