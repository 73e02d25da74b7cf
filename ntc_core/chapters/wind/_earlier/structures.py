"""A canopy, a cylinder and a sphere."""

import math
from dataclasses import replace
from itertools import product

import numpy as np

from ntc_core.chapters.section import Cell, Section, Table
from ntc_core.chapters.wind._edition import EARLIER
from ntc_core.chapters.wind._structure import SiteWind, ask_rest, offer
from ntc_core.dm1996.wind.structures import ANGLES, CURVES, Drag, round_cp
from ntc_core.figures import circular as figures
from ntc_core.figures.canopies import canopy_case
from ntc_core.project import Project
from ntc_core.trace import InputError, Step, T, Text, fixed, join

__all__ = ["canopy", "cylinder", "sphere"]

_SIGNS = {"down": (1, T("down")), "up": (-1, T("up"))}


def _at_the_top(section: Section, subject: str) -> None:
    text = T("No reference height is given: the pressure at the highest point is used throughout.")
    section.sheet.note("interpretation", text, subject)


def canopy(section: Section, project: Project) -> None:
    """The force on each slope, with every pairing of signs."""
    inputs, old = project.structures.canopy, EARLIER[project.edition]
    section.ask(inputs, "shape", "pitch", "span", "length", "height")
    ask_rest(section, project, inputs)
    site, span, height = SiteWind(section, project), inputs.span, inputs.height
    peak, cd = site.peak(height), site.cd(inputs, height)
    loads = section.use(
        old.canopy_loads(
            peak.p, inputs.shape, inputs.pitch, span=span, length=inputs.length, height=height, cd=cd
        )
    )
    _at_the_top(section, "canopy")
    largest, duo = loads.p[0] * loads.area, inputs.shape == "duo"
    section.answers += [
        loads.step("c_p"),
        replace(loads.step("p"), title=T("Net pressure, up or down")),
        Step("F", largest, T("Greatest force on one slope"), "", "kN", 2),
        section.use(old.local_peak(peak.p, cd)).step("p_loc"),
    ]
    pitches = (inputs.pitch, -inputs.pitch) if duo else (inputs.pitch,)
    run = span / len(pitches)
    rise = run * math.tan(math.radians(inputs.pitch))
    eaves = height - max(rise, 0)
    roof = [(0.0, eaves), (run, eaves + rise), *([(span, eaves)] if duo else [])]
    posts = roof[1:2] if inputs.pitch < 0 else [roof[0], roof[-1]]
    slopes = (T("windward"), T("leeward")) if duo else (T("whole"),)
    rows: list[list[Cell]] = []
    for keys in product(_SIGNS, repeat=len(pitches)):
        words = [_SIGNS[key][1] for key in keys]
        name = (
            T("Windward {first}, leeward {second}", first=words[0], second=words[-1])
            if duo
            else T("Force {way}", way=words[0])
        )
        arrows = []
        for index, (key, pitch) in enumerate(zip(keys, pitches, strict=True)):
            cp, p = (_SIGNS[key][0] * values[index] for values in (loads.cp, loads.p))
            force, angle = p * loads.area, math.radians(pitch)
            rows.append(
                [name, slopes[index], cp, p, force, force * math.sin(angle) + 0.0, force * math.cos(angle)]
            )
            arrows.append((((index + 0.5) * run, eaves + rise / 2), pitch, force))
        title = fixed("{name} [kN]", name=name)
        section.figures.append(
            canopy_case(title, roof, posts, arrows, largest=largest, blockage=0, wind=int(duo))
        )
    for key, (sign, way) in _SIGNS.items():
        offer(section, f"canopy.{key}", T("Canopy"), T("Force {way}", way=way), sign * loads.p[0])
    section.tables.append(
        Table(
            T("Force at the centre of each slope, positive downwards; $F_x$ is positive to the right"),
            [
                T("Case"),
                T("Slope"),
                *map(fixed, ("$c_p$", "$p$ [kN/m²]", "$F$ [kN]", "$F_x$ [kN]", "$F_z$ [kN]")),
            ],
            rows,
            digits=[0, 0, 3, 3, 2, 2, 2],
            download="wind-canopy",
        )
    )


def _round(
    section: Section, key: str, name: Text, loads: Drag, diameter: float, unit: float, arm: float
) -> None:
    """What a cylinder and a sphere share. `unit` is the pressure of a unit coefficient."""
    moment = section.sheet.given("M", loads.F * arm, T("Overturning moment"), key, "kNm", 1)
    _at_the_top(section, key)
    section.answers += [
        loads.step("F"),
        Step("M", moment, T("Overturning moment"), "", "kNm", 1),
        *map(loads.step, ("p_a", "p_b")),
    ]
    fine = np.linspace(0, 180, 73)
    for curve, values in CURVES.items():
        figure = figures.cylinder_plan(diameter, fine, unit * round_cp(curve, fine), unit * min(values))
        section.figures.append(replace(figure, title=T("Local pressures, curve {name} [kN/m²]", name=curve)))
    headings = [join([fixed(what), curve]) for what in ("$c$", "$p$ [kN/m²]") for curve in CURVES]
    section.tables.append(
        Table(
            T("Local pressures on curves a and b, from the windward point; suction is negative"),
            [fixed("$alpha$ [°]"), *headings],
            [
                [angle, *row, *(unit * c for c in row)]
                for angle, *row in zip(ANGLES, *CURVES.values(), strict=True)
            ],
            digits=[0, 2, 2, 3, 3],
            download=f"wind-{key}",
        )
    )
    for case, symbol in (("windward", "p_w"), ("side", "p_a"), ("shear", "F")):
        step = loads.step(symbol)
        offer(section, f"{key}.{case}", name, step.title, float(step.value), step.unit)


def cylinder(section: Section, project: Project) -> None:
    """The overall force and the local pressures."""
    inputs = project.structures.cylinder
    b, h = inputs.diameter, inputs.height
    section.ask(inputs, "diameter", "height")
    ask_rest(section, project, inputs)
    site = SiteWind(section, project)
    qp, cd = site.peak(h).p, site.cd(inputs, h)
    loads = section.use(EARLIER[project.edition].cylinder_loads(qp, b=b, h=h, cd=cd))
    _round(section, "cylinder", T("Circular wall"), loads, b, qp * cd, h / 2)
    section.figures.append(figures.cylinder_elevation(b, [(0, h, loads.F)]))
    text = T("A slender, light or lightly damped cylinder must also be checked for vortex shedding.")
    section.sheet.note("info", text, "vortex")


def sphere(section: Section, project: Project) -> None:
    """The overall force and the local pressures."""
    inputs = project.structures.sphere
    b, h = inputs.diameter, inputs.height
    section.ask(inputs, "diameter", "height")
    ask_rest(section, project, inputs)
    if b > h:
        raise InputError("height", T("The highest point cannot be lower than the diameter of the sphere."))
    site = SiteWind(section, project)
    qp, cd = site.peak(h).p, site.cd(inputs, h)
    loads = section.use(EARLIER[project.edition].sphere_loads(qp, b=b, cd=cd))
    _round(section, "sphere", T("Sphere"), loads, b, qp * cd, h - b / 2)
