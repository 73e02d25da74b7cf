"""Snow under DM 1996: drifts, edges and guards, and the summary of it all."""

from dataclasses import replace

from ntc_core.chapters.section import Section
from ntc_core.chapters.snow import _dm1996, _drifts, _edges
from ntc_core.chapters.snow._common import named, offer, ordinates, reconstructed
from ntc_core.dm1996 import snow
from ntc_core.dm1996.snow.roof import ONE_PITCH
from ntc_core.figures.snow_sections import loaded_edge, loaded_guard, loaded_parapet, loaded_step
from ntc_core.ntc2018.snow import NEARLY_FLAT
from ntc_core.ntc2018.snow.drifts import SLIDES_ABOVE
from ntc_core.project import Project
from ntc_core.trace import Result, T


def _step(section: Section, project: Project, ground: snow.GroundLoad) -> snow.StepDrift:
    inputs = project.snow.step
    drift = snow.roof_step(
        ground.qsk,
        inputs.h,
        inputs.b1,
        inputs.b2,
        upper_pitch=inputs.upper_pitch,
        bs=inputs.bs if inputs.upper_pitch > SLIDES_ABOVE else None,
        sliding=inputs.sliding,
        alpha_R=ground.alpha_R,
    )
    _drifts.offer_step(section, project, drift.qs, drift.qs_max)
    return section.use(drift)


def fill_step(section: Section, project: Project) -> None:
    inputs, bs = project.snow.step, _drifts.ask_step(section, project)
    drift = _step(section, project, _dm1996.ground_load_of(section, project))
    section.answers += map(drift.step, ("mu_2", "q_s_max", "l_s"))
    cases = named(drift.cases)
    section.figures.append(reconstructed(loaded_step(inputs.h, inputs.b1, inputs.upper_pitch, bs, cases)))
    title = T("Alternative load cases, on plan, with $x$ from the wall")
    section.tables.append(ordinates(title, cases, "snow-step"))


def _projection(section: Section, project: Project, ground: snow.GroundLoad) -> snow.Drift:
    building, inputs = project.building, project.snow.projection
    h, width = _drifts.height(project), inputs.width or building.width
    drift = snow.projection(ground.qsk, h, width, facing=inputs.facing, alpha_R=ground.alpha_R)
    if max(building.pitches, default=90) > NEARLY_FLAT:
        text = T(
            "This drift is drawn on a flat roof, and the building's own slopes at more than {limit}°.",
            limit=NEARLY_FLAT,
        )
        section.sheet.note("warning", text, "1996 C.6.5")
    if _drifts.has_projection(project):
        offer(
            section, project, "projection", T("Local snow drift: at the parapet or projection"), drift.qs_max
        )
    return section.use(drift)


def fill_projection(section: Section, project: Project) -> None:
    _drifts.ask_projection(section, project)
    drift = _projection(section, project, _dm1996.ground_load_of(section, project))
    section.answers += map(drift.step, ("mu_2", "q_s_max", "l_s"))
    cases = {T("Local drift"): drift.cases[0]}
    figure = loaded_parapet(_drifts.height(project), project.snow.projection.facing, cases)
    section.figures.append(reconstructed(figure))
    title = T("Local load, on plan, with $x$ from the obstruction")
    section.tables.append(ordinates(title, cases, "snow-parapet"))


def fill_overhang(section: Section, project: Project) -> None:
    _dm1996.ask_roof(section, project)
    roof = _dm1996.roof_load_of(section, project, _dm1996.ground_load_of(section, project))
    edge = section.use(snow.overhang(roof.qs))
    text = T("The “appropriate” shape coefficient is read as that of the roof's greatest uniform load.")
    section.sheet.note("interpretation", text, "1996 C.6.6")
    steps = [_dm1996.load_answer(roof, drift=False), edge.step("q_e")]
    section.answers += steps
    section.tables.append(_edges.as_table(steps, "snow-overhang"))
    heaviest = max(roof.cases, key=lambda case: (case.peak <= roof.qs, case.peak, case.resultant))
    section.figures.append(
        reconstructed(loaded_edge(project.building.profile(), named([heaviest]), edge.qse))
    )


def fill_guard(section: Section, project: Project) -> None:
    building = project.building
    single = building.roof in ("flat", "mono")
    mu3 = _dm1996.valley_of(section, project)
    pitch, b = _edges.ask_guard(section, project, lambda pitch: snow.guard(1.0, pitch, 1.0, mu3=mu3).qs)
    ground = _dm1996.ground_load_of(section, project)
    guard = section.use(
        snow.guard(ground.qsk, pitch, b, single_pitch=single, mu3=mu3, alpha_R=ground.alpha_R)
    )
    ends = building.hip_pitch if building.roof == "hipped" else None
    if building.roof == "vault":
        text = T("The Circolare covers a cylindrical roof only where the snow is free to slide off.")
        section.sheet.note("warning", text, "1996 C.6.3")
    elif not project.snow.obstructed and snow.mu1_star(max(*building.pitches, ends or 0)) < snow.mu1(0):
        text = T(
            "Guards keep the snow on the roof, which raises its load: "
            "tick “Parapet or snow guard at the eaves” for the roof too."
        )
        section.sheet.note("warning", text, "1996 §6.2")
    steps = [guard.step("q_s"), guard.step("F_s")]
    section.answers += steps
    section.tables.append(_edges.as_table(steps, "snow-guard"))
    section.figures.append(loaded_guard(pitch, guard.case, guard.Fs))


def offers(section: Section, project: Project) -> None:
    section.answers.append(_dm1996.zone_answer(project))
    ground = _dm1996.ground_load_of(section, project)
    roof = _dm1996.roof_load_of(section, project, ground)
    section.answers.append(_dm1996.load_answer(roof))
    if project.building.roof == "mono" and snow.mu2(project.building.pitch) > roof.mu1:
        section.use(Result(notes=(ONE_PITCH,)))
    _dm1996.add_offers(section, project, roof)
    section.seal_offers()
    if project.snow.step.present:
        peak = _step(section, project, ground).step("q_s_max")
        section.answers.append(replace(peak, symbol="q_s_acc", title=T("Drift against the taller building")))
        section.seal_offers()
    if _drifts.has_projection(project):
        drift = _projection(section, project, ground)
        if drift.qs_max > roof.qs_max:
            section.answers.append(replace(drift.step("q_s_max"), symbol="q_s_loc", title=T("Local drift")))
