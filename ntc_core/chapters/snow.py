"""The snow chapter."""

import numpy as np

from ntc_core.chapters.section import Offer, Part, Section, Table
from ntc_core.chapters.site import site_of
from ntc_core.figures import snow as figures
from ntc_core.ntc2018 import snow
from ntc_core.ntc2018.combinations import snow_kind
from ntc_core.ntc2018.snow.ground import HIGHEST, RETURN_PERIOD
from ntc_core.project import Project
from ntc_core.project.fields import spec_of
from ntc_core.project.site import SiteInputs
from ntc_core.project.snow import SnowInputs
from ntc_core.trace import Result, Step, T, fixed, literal

__all__ = ["OFFERS", "PARTS", "SUMMARY"]

_ZONE = spec_of(SiteInputs, "snow_zone")


def _ground_load(section: Section, project: Project) -> snow.GroundLoad:
    site, inputs = site_of(project), project.snow
    section.use(Result(notes=site.notes_on("altitude", "snow_zone")))
    return section.use(
        snow.ground_load(
            site.snow_zone,
            site.altitude,
            return_period=inputs.return_period or RETURN_PERIOD,
            variation=inputs.variation,
            local_qsk=inputs.local_qsk,
        )
    )


def _ground_answers(ground: snow.GroundLoad) -> list[Step]:
    return [step for step in ground.steps if step.symbol in ("q_sk", "q_sn")][
        -1 if ground.alpha_R == 1 else -2 :
    ]


def _roof_load(section: Section, project: Project) -> snow.RoofLoad:
    ground, inputs, pitches = _ground_load(section, project), project.snow, project.building.pitches
    if len(pitches) == 2:
        roof = snow.duo_pitch(
            ground.qsn, *pitches, exposure=inputs.exposure, Ct=inputs.Ct, obstructed=inputs.obstructed
        )
    else:
        roof = snow.mono_pitch(
            ground.qsn, pitches[0], exposure=inputs.exposure, Ct=inputs.Ct, obstructed=inputs.obstructed
        )
    section.use(roof if ground.alpha_R == 1 else roof.renamed(q_sk="q_sn"))
    section.answers += [
        *_ground_answers(ground),
        Step("mu_1", roof.mu1, T("Shape coefficient"), "§3.4.3.1", digits=2),
        Step("q_s", roof.qs, T("Snow load on the roof"), "§3.4.1", "kN/m²", 2),
    ]
    kind = snow_kind(site_of(project).altitude)
    section.offers.append(Offer("snow.roof", T("Snow on the roof"), kind, roof.qs, group="snow"))
    return roof


def _ground(section: Section, project: Project) -> None:
    inputs, found = project.snow, site_of(project, overrides=False)
    section.ask(project.site, "altitude", fallback=fixed("{altitude}", altitude=found.altitude))
    section.ask(project.site, "snow_zone", fallback=_ZONE.show(found.snow_zone))
    section.ask(inputs, "return_period", fallback=fixed("{years}", years=RETURN_PERIOD))
    if inputs.return_period not in (None, RETURN_PERIOD):
        section.ask(inputs, "variation", folded=True)
    site = site_of(project)
    section.ask(inputs, "local_qsk", folded=site.altitude <= HIGHEST)
    ground = _ground_load(section, project)
    zone = _ZONE.show(site.snow_zone)
    section.answers += [
        Step("", zone.plain(), T("Snow zone"), "§3.4.2"),
        ground.step("a_s"),
        *_ground_answers(ground),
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


def _roof(section: Section, project: Project) -> None:
    building, inputs = project.building, project.snow
    section.ask(building, "roof")
    if building.roof != "flat":
        section.ask(building, "pitch")
    if building.roof == "duo":
        section.ask(building, "pitch2", fallback=fixed("{pitch}", pitch=building.pitch))
    section.ask(building, "width")
    section.ask(inputs, "exposure")
    if building.roof != "flat":
        section.ask(inputs, "obstructed")
    section.ask(inputs, "Ct", folded=True)
    roof = _roof_load(section, project)

    def shape(pitch: float) -> float:
        return snow.mono_pitch(1, pitch, obstructed=inputs.obstructed).mu1

    pitches = np.array([0.0, 30, 60, 90])
    cases = {T("Case {name}", name=case.name): case.loads for case in roof.cases}
    section.figures += [
        figures.loaded_roof(building.profile(), building.pitches, cases),
        figures.shape_chart(
            pitches, np.array([shape(pitch) for pitch in pitches]), [(p, shape(p)) for p in building.pitches]
        ),
    ]
    if len(cases) > 1:
        columns = [T("Load case"), *(T("Pitch {number} [kN/m²]", number=number) for number in (1, 2))]
        rows = [[name, *loads] for name, loads in cases.items()]
        section.tables.append(Table(T("Alternative load cases, on plan"), columns, rows))  # type: ignore[arg-type]
    exposure = spec_of(SnowInputs, "exposure")
    section.tables.append(
        Table(
            T("Tab. 3.4.I: exposure coefficient"),
            [T("Exposure of the roof"), T("Site"), fixed("$C_E$")],
            [[exposure.show(name), text, value] for name, (value, text) in snow.EXPOSURE.items()],
            digits=1,
            marked=[list(snow.EXPOSURE).index(inputs.exposure)],
            reference=True,
        )
    )


def _summary(section: Section, project: Project) -> None:
    section.answers.append(Step("", _ZONE.show(site_of(project).snow_zone).plain(), T("Snow zone"), "§3.4.2"))
    _roof_load(section, project)
    section.answers = [answer for answer in section.answers if answer.symbol != "mu_1"]


PARTS = (Part("ground", T("Snow on the ground"), _ground), Part("roof", T("Snow on the roof"), _roof))
SUMMARY = OFFERS = Part("summary", T("Snow"), _summary)
