"""Whatever a project holds, each part gives finite numbers or a named error, in each edition and language."""

import math

from hypothesis import HealthCheck, Phase, given, settings, strategies as st

from ntc_core.chapters import CHAPTERS, offering, parts, summaries
from ntc_core.editions import EDITIONS
from ntc_core.project import Project
from ntc_core.trace import LANGUAGES, Text
from tests.project.strategies import projects


def read(section):
    cells = [cell for table in section.tables for row in table.rows for cell in (*table.columns, *row)]
    steps = [*section.answers, *section.steps]
    values = [*cells, *(item.value for item in (*steps, *section.offers))]
    assert all(math.isfinite(value) for value in values if isinstance(value, float)), section.title
    assert not (section.error and (steps or section.offers))
    texts = [
        *(cell for cell in cells if isinstance(cell, Text)),
        *(item.title for item in (section, *steps, *section.figures, *section.tables)),
        *(item.text for item in (*section.notes, section.error) if item),
        *(ask.spec.label() for ask in section.asks),
        *(ask.spec.show(ask.value) for ask in section.asks if ask.value is not None),
    ]
    for lang in LANGUAGES:
        for text in texts:
            text.html(lang)
        assert all(step.equation(lang) for step in section.steps)


@settings(
    max_examples=8,
    derandomize=True,
    deadline=None,
    phases=[Phase.generate],
    suppress_health_check=list(HealthCheck),
)
@given(projects(), st.sets(st.sampled_from(["site", "building"]), min_size=1))
def test_every_part_builds(drawn, ordinary):
    """A random site or building is often refused, so each project is also tried with the usual one."""
    usual = drawn.model_copy(update={name: getattr(Project(), name) for name in ordinary})
    for project in (drawn, usual):
        for project.edition in EDITIONS:
            every = [part for chapter in CHAPTERS for part in parts(chapter, project.edition).values()]
            built = [part.build(project) for part in every]
            for section in (*built, *summaries(project).values(), *offering(project).values()):
                read(section)


def test_a_1996_roof_whose_steep_pitches_carry_no_snow_is_still_drawn():
    project = Project(edition="dm1996")
    project.building.roof, project.building.pitch, project.snow.dm1996.valley_mu = "valley", 72.0, 1.6
    section = parts("snow", "dm1996")["roof"].build(project)
    assert section.error is None
    assert section.figures
