"""Drifts against a taller building and at parapets."""

from ntc_core.chapters.section import Section
from ntc_core.chapters.snow._common import (
    ask_conditions,
    conditions,
    is_current,
    named,
    offer,
    ordinates,
    plan,
)
from ntc_core.chapters.snow._ground import ground_answers, ground_load_of
from ntc_core.figures.snow_sections import loaded_parapet, loaded_step
from ntc_core.ntc2018 import snow
from ntc_core.ntc2018.snow.drifts import SLIDES_ABOVE
from ntc_core.project import Project
from ntc_core.trace import T, fixed

_EXAMPLE_HEIGHT = 1.0


def offer_step(section: Section, project: Project, uniform: float, at_wall: float) -> None:
    """Offer the two cases to the combinations, if the building has a step."""
    if project.snow.step.present:
        offer(section, project, "step.uniform", T("Snow below the step, case i: uniform"), uniform)
        offer(section, project, "step", T("Snow below the step, case ii: at the wall"), at_wall)


def step_of(section: Section, project: Project, ground: snow.GroundLoad) -> snow.StepDrift:
    inputs = project.snow.step
    drift = snow.roof_step(
        ground.qsk,
        inputs.h,
        inputs.b1,
        inputs.b2,
        upper_pitch=inputs.upper_pitch,
        bs=inputs.bs if inputs.upper_pitch > SLIDES_ABOVE else None,
        sliding=inputs.sliding,
        length=(inputs.length or project.building.length) if is_current(project) else None,
        **conditions(project, ground),
    )
    offer_step(section, project, drift.qs, drift.qs_max)
    return section.use(drift)


def ask_step(section: Section, project: Project) -> float:
    """Returns the width of the upper pitch to draw."""
    inputs = project.snow.step
    section.ask(inputs, "h", "b1", "b2", "upper_pitch")
    if slides := inputs.upper_pitch > SLIDES_ABOVE:
        section.ask(inputs, "bs", fallback=fixed("{width}", width=inputs.b1))
        section.ask(inputs, "sliding")
    section.ask(inputs, "present")
    return (slides and inputs.bs) or inputs.b1


def fill_step(section: Section, project: Project) -> None:
    inputs, bs = project.snow.step, ask_step(section, project)
    if is_current(project):
        section.ask(inputs, "length", folded=True, fallback=fixed("{length}", length=project.building.length))
    ask_conditions(section, project)
    ground = ground_load_of(section, project)
    drift = step_of(section, project, ground)
    section.answers += [*ground_answers(ground), *map(drift.step, ("mu_2", "q_s_max", "l_s"))]
    cases = named(drift.cases)
    section.figures.append(loaded_step(inputs.h, inputs.b1, inputs.upper_pitch, bs, cases))
    title = T("Alternative load cases, on plan, with $x$ from the wall")
    section.tables.append(ordinates(title, cases, "snow-step"))


def _parapet(project: Project) -> float:
    return project.building.parapet if project.building.roof == "flat" else 0.0


def has_projection(project: Project) -> bool:
    """Whether the user gave an obstruction, as opposed to the example on which its part opens."""
    return bool(project.snow.projection.h or _parapet(project))


def height(project: Project) -> float:
    return project.snow.projection.h or _parapet(project) or _EXAMPLE_HEIGHT


def projection_of(section: Section, project: Project, ground: snow.GroundLoad) -> snow.Drift:
    building, inputs = project.building, project.snow.projection
    drift = snow.projection(
        ground.qsk,
        height(project),
        inputs.width or building.width,
        facing=inputs.facing,
        plan=plan(project),
        **conditions(project, ground),
    )
    if max(building.pitches, default=90) > snow.NEARLY_FLAT:
        text = T(
            "The drift at an obstruction holds for a nearly horizontal roof. The building's own slopes at more "
            "than {limit}°, and the Circolare gives no such drift for a sloping roof.",
            limit=snow.NEARLY_FLAT,
        )
        section.sheet.note("warning", text, "C3.4.3.3.4")
    if has_projection(project):
        offer(
            section, project, "projection", T("Local snow drift: at the parapet or projection"), drift.qs_max
        )
    return section.use(drift)


def ask_projection(section: Section, project: Project) -> None:
    inputs = project.snow.projection
    section.ask(inputs, "h", fallback=fixed("{height}", height=_parapet(project) or _EXAMPLE_HEIGHT))
    section.ask(inputs, "width", fallback=fixed("{width}", width=project.building.width))
    section.ask(inputs, "facing")


def fill_projection(section: Section, project: Project) -> None:
    inputs = project.snow.projection
    ask_projection(section, project)
    ask_conditions(section, project)
    ground = ground_load_of(section, project)
    drift = projection_of(section, project, ground)
    section.answers += [*ground_answers(ground), *map(drift.step, ("mu_2", "q_s_max", "l_s"))]
    cases = {T("Local drift"): drift.cases[0]}
    section.figures.append(loaded_parapet(height(project), inputs.facing, cases))
    title = T("Local load, on plan, with $x$ from the obstruction")
    section.tables.append(ordinates(title, cases, "snow-parapet"))
