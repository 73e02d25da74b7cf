"""The snow chapter."""

from dataclasses import replace

from ntc_core.chapters.section import Part, Section
from ntc_core.chapters.snow import _drifts, _edges, _ground, _roof
from ntc_core.project import Project
from ntc_core.trace import InputError, T

__all__ = ["OFFERS", "PARTS", "SUMMARY"]


def _offers(section: Section, project: Project) -> None:
    ground = _ground.ground_load_of(section, project)
    section.answers += [_ground.zone_answer(project), *_ground.ground_answers(ground)]
    roof = _roof.roof_load_of(section, project, ground)
    section.answers.append(_roof.load_answer(roof))
    _roof.add_offers(section, project, roof)
    section.seal_offers()
    if project.snow.step.present:
        peak = _drifts.step_of(section, project, ground).step("q_s_max")
        section.answers.append(replace(peak, symbol="q_s_acc", title=T("Drift against the taller building")))
        section.seal_offers()
    if _drifts.has_projection(project):
        drift = _drifts.projection_of(section, project, ground)
        if drift.qs_max > roof.qs_max:
            section.answers.append(replace(drift.step("q_s_max"), symbol="q_s_loc", title=T("Local drift")))


def _summary(section: Section, project: Project) -> None:
    """A roof that the standard does not cover still leaves the ground load to show."""
    try:
        _offers(section, project)
    except InputError as error:
        if error.field not in ("valley_mu", "obstructed"):
            raise
        section.sheet.note("warning", T("No load on the roof yet. {reason}", reason=error.text), "C3.4.3.3")


PARTS = (
    Part("ground", T("Snow on the ground"), _ground.fill),
    Part("roof", T("Snow on the roof"), _roof.fill),
    Part("step", T("Drift against a taller building"), _drifts.fill_step, optional=True),
    Part("projection", T("Drift at parapets and projections"), _drifts.fill_projection, optional=True),
    Part("overhang", T("Snow overhanging the edge"), _edges.fill_overhang, optional=True),
    Part("guard", T("Force on snow guards"), _edges.fill_guard, optional=True),
)
SUMMARY = Part("summary", T("Snow"), _summary)
OFFERS = Part("offers", T("Snow"), _offers)
