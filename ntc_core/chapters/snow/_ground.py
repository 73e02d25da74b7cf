"""Snow on the ground."""

import numpy as np

from ntc_core.chapters.section import Section, Table
from ntc_core.chapters.site import site_of
from ntc_core.chapters.snow._common import is_current
from ntc_core.figures import snow as figures
from ntc_core.ntc2008 import snow as ntc2008
from ntc_core.ntc2018 import snow
from ntc_core.ntc2018.snow.ground import HIGHEST, RETURN_PERIOD
from ntc_core.project import Project
from ntc_core.project.fields import spec_of
from ntc_core.project.site import SiteInputs
from ntc_core.trace import Result, Step, T, fixed, literal

_ZONE = spec_of(SiteInputs, "snow_zone")


def ground_load_of(section: Section, project: Project) -> snow.GroundLoad:
    site, inputs = site_of(project), project.snow
    section.use(Result(notes=site.notes_on("altitude", "snow_zone")))
    if not is_current(project):
        if inputs.return_period not in (None, RETURN_PERIOD):
            section.use(Result(notes=(ntc2008.ONE_RETURN_PERIOD,)))
        return section.use(ntc2008.ground_load(site.snow_zone, site.altitude, local_qsk=inputs.local_qsk))
    return section.use(
        snow.ground_load(
            site.snow_zone,
            site.altitude,
            return_period=inputs.return_period,
            duration=inputs.duration,
            variation=inputs.variation,
            local_qsk=inputs.local_qsk,
        )
    )


def zone_answer(project: Project) -> Step:
    return Step("", _ZONE.show(site_of(project).snow_zone).plain(), T("Snow zone"), "§3.4.2")


def ground_answers(ground: snow.GroundLoad) -> list[Step]:
    return [step for step in ground.steps if step.symbol in ("q_sk", "q_sn")][
        -1 if ground.alpha_R == 1 else -2 :
    ]


def fill(section: Section, project: Project) -> None:
    inputs, found = project.snow, site_of(project, overrides=False)
    section.ask(project.site, "altitude", fallback=fixed("{altitude}", altitude=found.altitude))
    section.ask(project.site, "snow_zone", fallback=_ZONE.show(found.snow_zone))
    least = RETURN_PERIOD if inputs.duration is None else snow.least_return_period(inputs.duration)
    if is_current(project):
        section.ask(inputs, "return_period", fallback=fixed("{years}", years=least))
        section.ask(inputs, "duration", fallback=T("permanent"))
        if (inputs.return_period or least) != RETURN_PERIOD:
            section.ask(inputs, "variation", folded=True)
    site = site_of(project)
    section.ask(inputs, "local_qsk", folded=site.altitude <= HIGHEST)
    ground = ground_load_of(section, project)
    zone = _ZONE.show(site.snow_zone)
    section.answers += [
        zone_answer(project),
        ground.step("a_s"),
        *ground_answers(ground),
    ]
    altitudes = np.union1d(np.linspace(0, HIGHEST, 61), [200.01])
    curves = {_ZONE.show(name): snow.qsk(name, altitudes) for name in snow.ZONES}
    section.figures.append(figures.ground_chart(altitudes, curves, zone, site.altitude, ground.qsk))
    levels = (200, 500, 750, 1000, 1250, 1500)
    section.tables.append(
        Table(
            T("Ground load by zone and altitude [kN/m²], from §3.4.2"),
            [T("Snow zone"), fixed("≤ 200 m"), *(literal(f"{level} m") for level in levels[1:])],
            [[_ZONE.show(name), *snow.qsk(name, levels)] for name in snow.ZONES],
            marked=[list(snow.ZONES).index(site.snow_zone)],
            reference=True,
        )
    )
