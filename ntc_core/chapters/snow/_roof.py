"""Snow on the building's own roof."""

import math

import numpy as np

from ntc_core.chapters.building import ask_building
from ntc_core.chapters.section import Section, Table
from ntc_core.chapters.site import site_of
from ntc_core.chapters.snow._common import conditions, is_current, named, offer, ordinates
from ntc_core.chapters.snow._ground import ground_answers, ground_load_of
from ntc_core.figures.snow import shape_chart
from ntc_core.figures.snow_sections import loaded_roof
from ntc_core.ntc2018 import snow
from ntc_core.project import Project
from ntc_core.project.fields import spec_of
from ntc_core.project.snow import SnowInputs
from ntc_core.trace import Step, T, fixed
from ntc_core.trace.diagram import LoadDiagram

_VALLEYS = ("valley", "multi", "sawtooth")


def roof_load_of(section: Section, project: Project, ground: snow.GroundLoad) -> snow.RoofLoad:
    building, inputs, given = project.building, project.snow, conditions(project, ground)
    profile, held = building.profile(), inputs.obstructed
    qsk, width, pitches = ground.qsk, building.width, building.pitches
    length = building.length if is_current(project) else None
    roof: snow.RoofLoad
    if building.roof == "vault":
        roof = snow.cylindrical(qsk, width, building.rise, length=length, obstructed=held, **given)
    elif building.roof in _VALLEYS:
        mu = inputs.valley_mu
        roof = snow.multi_span(qsk, profile, length=length, obstructed=held, valley_mu=mu, **given)
    elif building.roof == "hipped":
        end = building.hip_pitch
        roof = snow.hipped(qsk, building.pitch, end, width=width, length=length, obstructed=held, **given)
    elif building.roof == "duo":
        widths = profile[1][0], width - profile[1][0]
        roof = snow.duo_pitch(qsk, *pitches, widths=widths, length=length, obstructed=held, **given)
    else:
        roof = snow.mono_pitch(qsk, pitches[0], width=width, length=length, obstructed=held, **given)
    return section.use(roof)


def load_answer(roof: snow.RoofLoad) -> Step:
    """The greatest ordinate of any case."""
    if roof.qs_max > roof.qs:
        return Step("q_s_max", roof.qs_max, T("Greatest load, with drift"), "C3.4.3.3", "kN/m²", 2)
    return Step("q_s", roof.qs, T("Snow load on the roof"), "§3.4.1", "kN/m²", 2)


def add_offers(section: Section, project: Project, roof: snow.RoofLoad) -> None:
    """`snow.roof` is the greatest ordinate whatever the roof, so that a link to it never understates."""
    drifts = isinstance(roof, snow.ValleyLoad | snow.CylinderLoad) and len(roof.cases) > 1
    even = roof.cases[0].loads
    unequal = len({*even, roof.qs}) > 1
    name = T("Snow on the roof, greatest ordinate") if drifts or unequal else T("Snow on the roof")
    offer(section, project, "roof", name, roof.qs_max)
    if drifts:
        offer(section, project, "undrifted", T("Snow, case i: greatest ordinate"), roof.qs)
    if isinstance(roof, snow.CylinderLoad):
        offer(section, project, "vault.high", T("Snow, case ii: higher peak"), roof.cases[1].peak)
        lower = float(roof.step("q_s_red").value)
        offer(section, project, "vault.low", T("Snow, case ii: lower peak"), lower)
    elif drifts:
        offer(section, project, "valley", T("Snow, case ii: bottom of the valley"), roof.cases[1].peak)
    elif len(roof.cases) == 3:
        if unequal:
            offer(section, project, "I.left", T("Snow, case I: left pitch"), even[0])
            offer(section, project, "I.right", T("Snow, case I: right pitch"), even[1])
        offer(section, project, "II.left", T("Snow, case II: left pitch, halved"), roof.cases[1].loads[0])
        offer(section, project, "III.right", T("Snow, case III: right pitch, halved"), roof.cases[2].loads[1])
    if isinstance(roof, snow.HippedLoad):
        offer(section, project, "ends", T("Snow, case I: hipped ends"), roof.qs_end)


def ask_roof(section: Section, project: Project) -> None:
    building, inputs = project.building, project.snow
    springing = math.degrees(2 * math.atan(2 * building.rise / building.width))
    flat = is_current(project) and min(building.pitches, default=springing) <= snow.NEARLY_FLAT
    flat = flat or building.roof == "hipped"
    ask_building(section, building, folded=("height",) if flat else ("length", "height"))
    section.ask(inputs, "exposure")
    if building.roof != "flat":
        section.ask(inputs, "obstructed")
    if is_current(project):
        section.ask(inputs, "Ct", folded=True)
    if building.roof in _VALLEYS and not snow.valley_is_covered(building.profile()):
        section.ask(inputs, "valley_mu")


def _answers(roof: snow.RoofLoad) -> list[Step]:
    shapes = [step for step in roof.steps if step.symbol.startswith("mu_1") and step.value == roof.mu1]
    found = [
        Step("mu_1", roof.mu1, T("Shape coefficient"), shapes[0].clause, digits=3),
        Step("q_s", roof.qs, T("Snow load on the roof"), "§3.4.1", "kN/m²", 2),
    ]
    if roof.qs_max > roof.qs:
        found[1] = Step("q_s", roof.qs, T("Load without drift"), "§3.4.1", "kN/m²", 2)
        found.append(load_answer(roof))
    if isinstance(roof, snow.HippedLoad) and roof.qs_end != roof.cases[0].peak:
        found.append(roof.step("q_s_3"))
    return found


def _ends(roof: snow.HippedLoad, run: float) -> Table:
    cases = {
        name: LoadDiagram.uniform("I", [run], [share * roof.qs_end])
        for name, share in ((T("Full load"), 1.0), (T("One end at half its load"), 0.5))
    }
    return ordinates(T("Hipped ends, on plan, with $x$ from the eaves along the ridge"), cases, "snow-ends")


def fill(section: Section, project: Project) -> None:
    building, inputs = project.building, project.snow
    ask_roof(section, project)
    ground = ground_load_of(section, project)
    roof = roof_load_of(section, project, ground)
    section.answers += [*ground_answers(ground), *_answers(roof)]
    add_offers(section, project, roof)
    if building.roof == "flat" and building.parapet:
        text = T("Snow drifts against the parapet: the members near it need the local load under “Parapets”.")
        section.sheet.note("warning", text, "C3.4.3.3.4")
    if site_of(project).altitude > snow.OVERHANG_ABOVE:
        text = T(
            "At this altitude, parts that cantilever beyond the façade also need the load under “Overhang”."
        )
        section.sheet.note("info", text, "C3.4.3.3.5")
    cases = named(roof.cases)
    section.figures.append(loaded_roof(building.profile(), building.pitches, cases))
    if building.roof in ("mono", "duo", "hipped") and roof.mu1 <= snow.mu1(0):
        pitches = np.array([0.0, 30, 60, 90])

        def shape(pitch: float) -> float:
            return float(snow.mu1(0 if inputs.obstructed else pitch))

        curve = np.array([shape(pitch) for pitch in pitches])
        section.figures.append(shape_chart(pitches, curve, [(at, shape(at)) for at in building.pitches]))
    title = T("Alternative load cases, on plan, with $x$ from the left edge")
    section.tables.append(ordinates(title, cases, "snow-roof"))
    if isinstance(roof, snow.HippedLoad) and building.hip_run:
        section.tables.append(_ends(roof, building.hip_run))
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
