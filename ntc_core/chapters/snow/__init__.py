"""The snow chapter."""

from dataclasses import replace

from ntc_core.chapters._restated import Fill, by_edition, restating
from ntc_core.chapters.section import Part, Section
from ntc_core.chapters.snow import _dm1996, _dm1996_local, _drifts, _edges, _ground, _roof
from ntc_core.chapters.snow._common import reconstructed
from ntc_core.editions import EDITIONS
from ntc_core.ntc2008.snow import restated
from ntc_core.project import Project
from ntc_core.trace import InputError, T, Text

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
        OFFERS.fill(section, project)
    except InputError as error:
        if error.field not in ("valley_mu", "obstructed"):
            raise
        clause = {"ntc2018": "C3.4.3.3", "ntc2008": "2008 C3.4.5", "dm1996": "1996 §6.2"}[project.edition]
        section.sheet.note("warning", T("No load on the roof yet. {reason}", reason=error.text), clause)


def _part(key: str, title: Text, current: Fill, dm1996: Fill, *, optional: bool = False) -> Part:
    def ntc2008(section: Section, project: Project) -> None:
        restating(current, restated)(section, project)
        if key in ("roof", "step", "projection"):
            section.figures[0] = reconstructed(section.figures[0])

    fill = by_edition(ntc2018=current, ntc2008=ntc2008, dm1996=dm1996)
    return Part(key, title, fill, optional, tuple(EDITIONS))


PARTS = (
    _part("ground", T("Snow on the ground"), _ground.fill, _dm1996.fill_ground),
    _part("roof", T("Snow on the roof"), _roof.fill, _dm1996.fill_roof),
    _part(
        "step",
        T("Drift against a taller building"),
        _drifts.fill_step,
        _dm1996_local.fill_step,
        optional=True,
    ),
    _part(
        "projection",
        T("Drift at parapets and projections"),
        _drifts.fill_projection,
        _dm1996_local.fill_projection,
        optional=True,
    ),
    _part(
        "overhang",
        T("Snow overhanging the edge"),
        _edges.fill_overhang,
        _dm1996_local.fill_overhang,
        optional=True,
    ),
    _part("guard", T("Force on snow guards"), _edges.fill_guard, _dm1996_local.fill_guard, optional=True),
    Part(
        "coefficients",
        T("Shape coefficients"),
        _dm1996.fill_coefficients,
        optional=True,
        editions=("dm1996",),
    ),
)
OFFERS = _part("offers", T("Snow"), _offers, _dm1996_local.offers)
SUMMARY = Part("summary", T("Snow"), _summary, editions=tuple(EDITIONS))
