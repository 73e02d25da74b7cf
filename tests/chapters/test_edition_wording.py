"""An earlier edition shows its own symbols, labels and inputs, and looking at it changes nothing."""

import re
from dataclasses import fields, is_dataclass

import pytest

from ntc_core.chapters import parts
from ntc_core.ntc2018.loads import CATEGORIES
from ntc_core.paths import APP
from ntc_core.project import Project
from ntc_core.project.combinations import Action
from ntc_core.trace import Text
from tests.pages.app import open_page

EARLIER = ("ntc2008", "dm1996")
PAGES = sorted(path.stem for path in (APP / "pages").glob("[a-z]*.py"))
ONLY_2018 = re.compile(
    r"(?<!1996 )(?<!2008 )(?<!2018 )(?<!, )§|\[\d\.\d|^Tab\.|\bα[An]\b|[Bb]ehaviour|VS,?eq"
)
NOT_ASKED = {"reduction", "floors", "floor", "CU", "q_sld", "direction", "duration", "alpha"}


def words(item):
    if isinstance(item, Text):
        yield item.plain()
    elif isinstance(item, str):
        yield item
    elif isinstance(item, dict):
        yield from words(list(item.values()))
    elif isinstance(item, list | tuple):
        for each in item:
            yield from words(each)
    elif is_dataclass(item):
        yield from words([getattr(item, field.name) for field in fields(item) if field.name != "formula"])


def leaks(project, chapter):
    found = set()
    for part in parts(chapter, project.edition).values():
        section = part.build(project)
        assert section.error is None, str(section.error)
        specs = [ask.spec for ask in section.asks]
        shown = words([section.steps, section.notes, section.answers, section.tables, section.figures, specs])
        found |= {text for text in shown if ONLY_2018.search(text)}
        found |= NOT_ASKED & {ask.name for ask in section.asks}
    return found


@pytest.mark.parametrize("edition", EARLIER)
@pytest.mark.parametrize("category", CATEGORIES)
def test_no_use_shows_a_rule_of_2018(edition, category):
    project = Project(edition=edition)
    loads = project.loads
    loads.use.category, loads.use.raised.qk = category, 9.0
    for own in dict(loads.use.assessed).values():
        own.qk, own.Qk, own.Hk = 7.0, 60.0, 2.0
    loads.reduced_1996 = loads.analysis.beam.reduced = loads.analysis.column.reduced_1996 = True
    for build_up in loads.analysis.build_ups:
        build_up.use = loads.use.model_copy(deep=True)
    assert not leaks(project, "loads")


@pytest.mark.parametrize("edition", EARLIER)
def test_no_set_or_limit_state_shows_a_rule_of_2018(edition):
    project = Project(edition=edition)
    kinds = ("P", "I", "snow", "seismic", "accidental")
    project.combinations.actions += [Action(kind=k, value=1, psi0=0.7, psi1=0.5, psi2=0.2) for k in kinds]
    for project.combinations.set in ("A1", "frequent", "accidental"):
        project.combinations.table_set = project.combinations.set
        assert not leaks(project, "combinations")
    project.hazard.nominal_life, project.hazard.use_class = 10.0, "IV"
    project.seismic.q, project.seismic.topography, project.seismic.damping = 7.0, "T2", 2.0
    for project.seismic.state in ("SLO", "SLD", "SLV", "SLC"):
        assert not leaks(project, "seismic")


@pytest.mark.parametrize("page", PAGES)
def test_switching_edition_and_back_changes_no_field(page):
    project = Project()
    project.loads.use.category, project.loads.use.stairs, project.loads.reduction = "C4", True, "floors"
    project.loads.use.category_1996, project.loads.use.category_2008 = "2", "C1"  # Neither fits this use.
    inputs = project.combinations
    inputs.set, inputs.table_set, inputs.envelope_set, inputs.roof_apart = "mass", "EQU", "seismic", True
    inputs.actions = [
        Action(kind="G2", value=1, well_defined=True),
        Action(kind="C", value=2, psi0=0.7, psi1=0.7, psi2=0.6, duration="long", alpha=0.8),
        Action(kind="seismic", value=1, direction="X"),
    ]
    project.seismic.state, project.seismic.q_sld, project.hazard.CU = "SLD", 1.2, 2.5
    app = open_page(page, project)
    before = app.session_state["project"].model_dump()
    for edition in (*EARLIER, "ntc2018"):
        switch = next(
            box for box in (*app.sidebar.selectbox, *app.sidebar.button_group) if "-edition-" in box.key
        )
        switch.set_value(edition).run()
        assert not app.exception
        assert app.session_state["project"].model_dump() == {**before, "edition": edition}
