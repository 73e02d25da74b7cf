"""The pressure at one height."""

from dataclasses import replace

import numpy as np

from ntc_core.chapters.section import Section, Table
from ntc_core.chapters.site import site_of
from ntc_core.chapters.wind import _site
from ntc_core.chapters.wind._earlier import site as earlier_site
from ntc_core.chapters.wind._edition import earlier, symbol
from ntc_core.figures import wind as figures
from ntc_core.ntc2018 import wind
from ntc_core.ntc2018.wind.profile import TALLEST
from ntc_core.ntc2018.wind.terrain import COLUMNS, category_table
from ntc_core.project import Project
from ntc_core.trace import Floats, InputError, T, fixed

__all__ = ["fill", "summary"]


def _heights(z: float) -> Floats:
    """Heights for the curves. The top moves in a few jumps, so that the axes stay still as z changes."""
    top = next((top for top in (30.0, 100.0) if z <= 0.9 * top), TALLEST)
    return np.union1d(np.geomspace(2, top, 50), [0, *(row.zmin for row in wind.CATEGORIES.values())])


def _building_top(project: Project) -> float:
    """Only the warning on cd needs it, so a roof that cannot be built does not withhold the pressure."""
    try:
        return project.building.top
    except InputError:
        return project.building.height


def _reference(project: Project, category: str) -> list[Table]:
    zone, found = site_of(project).wind_zone, _site.looked_up(project)
    in_use = [] if project.wind.exposure_category else [list(wind.ROUGHNESS).index(found.roughness)]
    return [
        Table(
            T("Tab. 3.3.III: roughness classes"),
            [T("Roughness class"), T("Terrain")],
            list(wind.ROUGHNESS.items()),
            marked=in_use,
            reference=True,
        ),
        Table(
            T("Fig. 3.3.2: exposure categories on land in zone {zone}", zone=zone),
            [T("Roughness class"), *COLUMNS],
            [[name, *row] for name, row in category_table(zone).items()],
            marked=in_use,
            reference=True,
        ),
        Table(
            T("Tab. 3.3.II: parameters of the exposure coefficient"),
            [T("Exposure category"), fixed("$k_r$"), fixed("$z_0$ [m]"), fixed("$z_min$ [m]")],
            [[name, *row] for name, row in wind.CATEGORIES.items()],
            digits=[0, 2, 2, 0],
            marked=[list(wind.CATEGORIES).index(category)],
            reference=True,
        ),
    ]


def fill(section: Section, project: Project) -> None:
    """The pressure at the height asked for, and its profile."""
    inputs, coast_km = project.wind, site_of(project, overrides=False).coast_km
    section.ask(inputs, "z")
    _site.ask_terrain(section, project)
    section.ask(inputs, "cp")
    section.ask(project.site, "coast_km", fallback=fixed("{km:.1f}", km=coast_km), folded=True)
    _site.ask_ct(section, project)
    section.ask(inputs, "cd", folded=True)
    speed, source = _site.speed(section, project), _site.category(section, project)
    category, z = str(source.value), inputs.z
    tables = _reference(project, category)
    section.tables += earlier_site.reference(project, tables) if earlier(project) else tables
    section.sheet.given("z", z, T("Height above ground"), "§3.3.7", "m")
    exposure = section.use(wind.exposure(category, z, _site.ct_at(section, project, z)))
    section.sheet.given("c_p", inputs.cp, T("Pressure coefficient"), "§3.3.8")
    title = T("Pressure at {z} m, with $c_p$ = {cp}", z=z, cp=inputs.cp)
    height = max(z, _building_top(project))
    pressure = section.use(
        (earlier(project) or wind).pressure(
            speed.qr, exposure.ce, inputs.cp, inputs.cd, height=height, title=title
        )
    )
    section.answers += [
        pressure.step("p"),
        speed.step(symbol(project, "q_r")),
        exposure.step("c_e"),
        replace(source, clause=""),
    ]
    heights = _heights(z)
    curves = {name: wind.ce(name, heights, _site.ct_curve(project, heights)) for name in wind.CATEGORIES}
    profile = wind.p(speed.qr, curves[category], inputs.cp, inputs.cd)
    section.figures += [
        figures.pressure_profile(heights, profile, z, pressure.p),
        figures.exposure_chart(heights, curves, category, z, exposure.ce),
    ]


def summary(section: Section, project: Project) -> None:
    """The zone, the base speed, the kinetic pressure and the peak pressure at the height asked for."""
    inputs, speed = project.wind, _site.speed(section, project)
    category = str(_site.category(section, project).value)
    exposure = section.use(wind.exposure(category, inputs.z, _site.ct_at(section, project, inputs.z)))
    peak = section.use(wind.peak_pressure(speed.qr, exposure.ce)).step("q_p")
    title = T("Peak pressure at {z} m, category {category}", z=inputs.z, category=category)
    section.answers += [
        _site.zone(project),
        speed.step(symbol(project, "v_b")),
        speed.step(symbol(project, "q_r")),
        replace(peak, title=title),
    ]
