"""Whether vortex shedding can excite a slender structure."""

import numpy as np

from ntc_core.chapters.section import Section, Table
from ntc_core.chapters.wind import _site
from ntc_core.chapters.wind._structure import SiteWind, ask_rest
from ntc_core.figures import airflow as figures
from ntc_core.ntc2018 import wind
from ntc_core.ntc2018.wind.profile import TALLEST
from ntc_core.ntc2018.wind.vortex import PERIOD_FACTOR, SCRUTON_BANDS, STROUHAL
from ntc_core.project import Project
from ntc_core.trace import InputError, Step, T, fixed

__all__ = ["fill"]


def fill(section: Section, project: Project) -> None:
    """The critical speeds against the mean speed, and the Scruton number."""
    inputs = project.structures.vortex
    section.ask(inputs, "shape", "width", "height", "mass", "damping", "frequency", "frequency2")
    section.ask(inputs, "frequency3", folded=True)
    section.ask(inputs, "strouhal", fallback=fixed("{St}", St=STROUHAL[inputs.shape]), folded=True)
    ask_rest(section, project, None)
    if inputs.frequency2 is None and inputs.frequency3 is not None:
        raise InputError("frequency2", T("Enter the second mode before the third."))
    frequencies = [n for n in (inputs.frequency, inputs.frequency2, inputs.frequency3) if n is not None]
    site, z = SiteWind(section, project, PERIOD_FACTOR), inputs.height
    mean = wind.mean_speed(site.speed.vr, site.category, z, _site.ct_at(section, project, z))
    mean = section.use(mean.renamed(v_m="v_m_l"))
    text = T("This check takes the mean speed for ten times the design return period.")
    section.sheet.note("info", text, "C3.3.11")
    if inputs.strouhal is not None:
        section.sheet.note("override", T("The Strouhal number is the designer's."), "C3.3.11")
    found = section.use(
        wind.vortex_shedding(
            mean.vm,
            frequencies,
            b=inputs.width,
            strouhal=inputs.strouhal or STROUHAL[inputs.shape],
            mass=inputs.mass,
            damping=inputs.damping / 100,
        )
    )
    if len(frequencies) > 1:
        text = T("Every mode takes the same height, mass and damping. If they differ, check each mode alone.")
        section.sheet.note("info", text, "C3.3.11")
    section.answers += [
        found.step("v_cr_1"),
        mean.step("v_m_l"),
        found.step("Sc"),
        Step("", f"{sum(found.resonant)} / {len(frequencies)}", T("Modes to assess")),
    ]
    heights = np.linspace(0, min(max(1.2 * z, 10), TALLEST), 60)
    speeds = wind.vm(site.speed.vr, site.category, heights, _site.ct_curve(project, heights))
    section.figures += [
        figures.critical_speeds(heights, speeds, z, mean.vm, found.critical),
        figures.vortex_street(inputs.width, inputs.shape == "circle"),
    ]
    modes = zip(frequencies, found.critical, found.resonant, strict=True)
    ranges = ("$Sc$ ≤ 5", "5 < $Sc$ ≤ 30", "$Sc$ > 30")
    section.tables += [
        Table(
            T("Modes across the wind"),
            [T("Mode"), *map(fixed, ("$n$ [Hz]", "$v_cr$ [m/s]", "$v_m_l$ [m/s]")), T("To assess")],
            [
                [mode, n, speed, mean.vm, T("yes") if hit else T("no")]
                for mode, (n, speed, hit) in enumerate(modes, 1)
            ],
            digits=[0, 2, 2, 2, 0],
            download="wind-vortex",
        ),
        Table(
            T("C3.3.11: what the Scruton number means"),
            [T("Scruton number"), T("If a critical speed is reached")],
            [[fixed(limits), advice] for limits, advice in zip(ranges, SCRUTON_BANDS, strict=True)],
            marked=[found.band],
            reference=True,
        ),
    ]
