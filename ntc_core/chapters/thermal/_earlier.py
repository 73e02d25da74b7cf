"""What differs under NTC 2008, the air temperature, and the one clause of DM 1996."""

from dataclasses import replace

import numpy as np

from ntc_core.chapters.section import Section
from ntc_core.chapters.site import site_of
from ntc_core.chapters.thermal import _air, _structure
from ntc_core.dm1996 import thermal as dm1996
from ntc_core.figures.thermal import air_chart
from ntc_core.ntc2008.thermal import T_MAX, T_MIN
from ntc_core.project import Project
from ntc_core.trace import T, fixed


def summary_2008(section: Section, project: Project) -> None:
    """The two extremes."""
    section.answers += map(_air.temperatures(section, project).step, ("T_min", "T_max"))


def air_2008(section: Section, project: Project) -> None:
    """The extremes, which no zone or altitude changes."""
    for name, usual in (("local_Tmin", T_MIN), ("local_Tmax", T_MAX)):
        section.ask(project.thermal, name, fallback=fixed("{value:.1f}", value=usual))
    air, altitude = _air.temperatures(section, project), site_of(project).altitude
    section.answers += map(air.step, ("T_min", "T_max"))
    altitudes = np.array([min(0, altitude), max(2000, 1.1 * altitude)])
    curves = {"NTC 2008": (np.full(2, T_MIN), np.full(2, T_MAX))}
    chart = air_chart(altitudes, curves, "NTC 2008", altitude, (air.Tmin, air.Tmax))
    section.figures.append(replace(chart, title=T("$T_max$ and $T_min$: the same everywhere (unconfirmed)")))


def summary_1996(section: Section, project: Project) -> None:
    """The uniform change, for want of air temperatures."""
    inputs = project.thermal
    step = section.use(dm1996.uniform_change(inputs.structure, inputs.exposure)).step("Delta_T_u")
    row = _structure.ROWS[inputs.structure, inputs.exposure]
    section.answers.append(replace(step, title=T("{structure}, either sign", structure=row)))


def uniform_1996(section: Section, project: Project) -> None:
    """§8."""
    _structure.show_uniform(
        section, project, dm1996.uniform_change, T("1996 §8: uniform change in buildings")
    )
    text = T("DM 1996 has no air temperatures, zones, solar increments or expansion coefficients.")
    section.sheet.note("info", text, "1996 §8")
