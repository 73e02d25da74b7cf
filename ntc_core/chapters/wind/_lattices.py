"""A row of trusses, and a lattice tower."""

import numpy as np

from ntc_core.chapters.section import Section, Table
from ntc_core.chapters.wind import _site
from ntc_core.chapters.wind._edition import earlier
from ntc_core.chapters.wind._structure import SiteWind, ask_rest, offer
from ntc_core.figures import lattices as figures
from ntc_core.ntc2018 import wind
from ntc_core.project import Project
from ntc_core.trace import InputError, T, fixed

__all__ = ["tower", "trusses"]


def trusses(section: Section, project: Project) -> None:
    """The pressure and the force on each truss."""
    inputs = project.structures.truss
    several = inputs.count > 1
    section.ask(inputs, "solidity", "length", "depth", "height", "count")
    if several:
        section.ask(inputs, "spacing", "shielded")
    ask_rest(section, project, inputs)
    if inputs.depth > inputs.height:
        raise InputError("height", T("The highest point cannot be lower than the depth of the truss."))
    site = SiteWind(section, project)
    peak = site.peak(inputs.height)
    text = T("No reference height is given for trusses: the highest point is used.")
    section.sheet.note("interpretation", text, "C3.3.8.6")
    if several and not inputs.shielded and inputs.spacing < 5 * inputs.depth:
        text = T(
            "Every truss takes the full pressure, on the safe side. The Circolare allows less at this"
            " spacing, where each truss shields the next."
        )
        section.sheet.note("info", text, "C3.3.8.6.2")
    loads = section.use(
        (earlier(project) or wind).truss_loads(
            peak.p,
            inputs.solidity,
            length=inputs.length,
            depth=inputs.depth,
            count=inputs.count,
            spacing=inputs.spacing if inputs.shielded else None,
            cd=site.cd(inputs, inputs.height),
        )
    )
    section.answers += map(loads.step, ("c_p", "p_1", "F_1", "F") if several else ("c_p", "p_1", "F_1"))
    section.figures += [
        figures.truss_row(inputs.depth, inputs.spacing, loads.forces),
        figures.truss_elevation(inputs.length, inputs.depth, inputs.solidity),
    ]
    section.tables.append(
        Table(
            T("Loads on each truss, from the windward one; $p$ acts on the solid area only"),
            [T("Truss"), *map(fixed, ("$p$ [kN/m²]", "$F$/$L$ [kN/m]", "$F$ [kN]"))],
            [
                [number, p, force / inputs.length, force]
                for number, (p, force) in enumerate(zip(loads.pressures, loads.forces, strict=True), 1)
            ],
            digits=[0, 3, 3, 2],
            download="wind-trusses",
        )
    )
    name = T("Truss")
    offer(section, "truss.pressure", name, loads.step("p_1").title, loads.pressures[0])
    offer(
        section,
        "truss.line",
        name,
        T("Line load on the windward truss"),
        loads.forces[0] / inputs.length,
        "kN/m",
    )
    offer(section, "truss.total", name, T("Force on the whole row"), loads.total, "kN")


def tower(section: Section, project: Project) -> None:
    """The force on each segment, and the shear and moment down the tower."""
    inputs = project.structures.tower
    section.ask(inputs, "plan", "members", "solidity", "height", "segments", "base", "top")
    ask_rest(section, project, inputs, fold_cd=False)
    site = SiteWind(section, project)
    ct = _site.ct_at(section, project, inputs.height)
    section.sheet.given("z", inputs.height, T("Highest point"), "C3.3.8.7", "m")
    section.use(
        wind.peak_pressure(site.speed.qr, section.use(wind.exposure(site.category, inputs.height, ct)).ce)
    )
    levels, widths = (
        np.linspace(*ends, inputs.segments + 1) for ends in ((0.0, inputs.height), (inputs.base, inputs.top))
    )
    step, lower, upper = inputs.height / inputs.segments, widths[:-1], widths[1:]
    solid = inputs.solidity * step * (lower + upper) / 2
    centres = levels[:-1] + step * (lower + 2 * upper) / (3 * (lower + upper))
    within = np.linspace(levels[:-1], levels[1:], 21)  # On a hill the pressure can fall with height.
    peaks = wind.p(site.speed.qr, wind.ce(site.category, within, _site.ct_curve(project, within))).max(axis=0)
    text = T(
        "No reference height is given for towers: each segment takes the greatest pressure over its height, "
        "at the centre of its area. For a rectangular plan, enter each face in turn."
    )
    section.sheet.note("interpretation", text, "C3.3.8.7")
    cd = site.cd(inputs, inputs.height)
    if (old := earlier(project)) and old.charted_cd:
        text = T("No chart of the Circolare covers a lattice tower: its $c_d$ needs a proven method.")
        section.sheet.note("warning", text, "dynamic")
    elif cd == 1:
        text = T(
            "A lattice tower is not among the constructions for which $c_d$ = 1 may be assumed: justify it."
        )
        section.sheet.note("warning", text, "§3.3.9")
    loads = section.use(
        (old or wind).tower_loads(
            peaks, solid, centres, members=inputs.members, triangular=inputs.plan == "triangular", cd=cd
        )
    )
    section.answers += map(loads.step, ("V", "M", "V_d", "M_d") if loads.diagonal else ("V", "M"))
    section.figures.append(figures.tower_elevation(levels, widths, centres, loads.forces))
    forces = np.array(loads.forces)
    shears = np.cumsum(forces[::-1])[::-1]
    moments = np.cumsum((forces * centres)[::-1])[::-1] - shears * levels[:-1]
    columns = [
        (T("From [m]"), levels[:-1], 2),
        (T("To [m]"), levels[1:], 2),
        (fixed("$q_p$ [kN/m²]"), peaks, 3),
        (fixed("$S_p$ [m²]"), solid, 2),
        (fixed("$F$ [kN]"), forces, 2),
        (fixed("$z_F$ [m]"), centres, 2),
        (fixed("$V$ [kN]"), shears, 2),
        (fixed("$M$ [kNm]"), moments, 1),
    ]
    name = T("Lattice tower")
    offer(section, "tower.face", name, T("Base shear"), loads.shear, "kN")
    if loads.diagonal:
        columns.append((T("$F$, diagonal [kN]"), np.array(loads.diagonal), 2))
        offer(section, "tower.diagonal", name, loads.step("V_d").title, sum(loads.diagonal), "kN")
    section.tables.append(
        Table(
            T("Force on each segment, with the shear and the moment at its foot"),
            [title for title, _, _ in columns],
            np.column_stack([values for _, values, _ in columns]).tolist(),
            digits=[digits for *_, digits in columns],
            download="wind-tower",
        )
    )
