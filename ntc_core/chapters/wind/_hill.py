"""The topography coefficient on a hill or an escarpment, and what it does to the pressure."""

import numpy as np

from ntc_core.chapters.section import Section, Table
from ntc_core.chapters.wind import _site
from ntc_core.chapters.wind._structure import SiteWind
from ntc_core.figures import airflow as figures
from ntc_core.ntc2018 import wind
from ntc_core.ntc2018.wind.profile import TALLEST
from ntc_core.project import Project
from ntc_core.trace import Step, T, fixed

__all__ = ["fill"]


def _place(hill: wind.Hill) -> tuple[float, float]:
    """Where the construction stands, from the foot of the slope."""
    if hill.position == "slope":
        return hill.D * hill.h / hill.H, hill.h
    return hill.D + (hill.x if hill.position == "plateau" else 0), hill.H


def fill(section: Section, project: Project) -> None:
    """ct at the height asked for, and the profile with and without it."""
    z = project.wind.z
    _site.ask_ct(section, project, folded=False)
    section.ask(project.wind, "z")
    _site.ask_terrain(section, project, fold_category=project.wind.exposure_category is None)
    site, hill = SiteWind(section, project), _site.hill(project)
    section.sheet.given("z", z, T("Height above ground"), "§3.3.7", "m")
    ct = _site.ct_at(section, project, z)
    exposure = section.use(wind.exposure(site.category, z, ct))
    peak = section.use(wind.peak_pressure(site.speed.qr, exposure.ce))
    gain = 100 * (exposure.ce / float(wind.ce(site.category, z)) - 1)
    section.answers += [
        next(step for step in section.steps if step.symbol == "c_t"),
        peak.step("q_p"),
        Step("", gain, T("Change from flat ground"), unit="%", digits=0),
    ]
    top = min(10 * np.ceil(max(1.5 * z, 30) / 10), TALLEST)
    heights = np.linspace(0, top, 101)
    cts = np.broadcast_to(_site.ct_curve(project, heights), heights.shape)
    ce = wind.ce(site.category, heights, cts)
    flat, here = wind.p(site.speed.qr, wind.ce(site.category, heights)), wind.p(site.speed.qr, ce)
    if hill:
        section.figures.append(
            figures.hill_section(hill.H, hill.D, hill.position == "crest", _place(hill), z)
        )
    else:
        text = T(
            "$c_t$ is generally 1, in hills and mountains too. Describe a relief only if the site is on an "
            "isolated hill or slope."
        )
        section.sheet.note("info", text, "§3.3.7")
    section.figures.append(figures.hill_profiles(heights, flat, here, z, peak.p))
    section.tables.append(
        Table(
            T("Peak pressure up the height"),
            [*map(fixed, ("$z$ [m]", "$c_t$", "$c_e$", "$q_p$ [kN/m²]", "$q_p$, $c_t$ = 1 [kN/m²]"))],
            np.column_stack([heights, cts, ce, here, flat])[::10].tolist(),
            digits=[0, 3, 3, 3, 3],
            download="wind-hill",
        )
    )
