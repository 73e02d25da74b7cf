"""Every option of every part, one at a time: its formulas and figures must set in both formats."""

from contextlib import suppress
from dataclasses import replace

import pytest
from lxml import etree
from pydantic import ValidationError

from ntc_core import report
from ntc_core.chapters import CHAPTERS
from ntc_core.editions import EDITIONS
from ntc_core.figures.svg import draw
from ntc_core.project import Project
from ntc_core.project.fields import Choice, Flag
from ntc_core.report._compose import compose
from ntc_core.report._lines import equation
from ntc_core.report._model import Calculation
from ntc_core.report._typst import write_pdf
from ntc_core.report._word import write_docx
from tests.report.reading import find, xml


def variants(part, project, tried):
    yield (section := part.build(project))
    for ask in section.asks:
        if (
            isinstance(ask.spec, Choice | Flag)
            and (key := (part.key, type(ask.owner), ask.name)) not in tried
        ):
            tried.add(key)
            kept = ask.value
            for option in (
                [not kept] if isinstance(ask.spec, Flag) else list(ask.options or ask.spec.options)[:10]
            ):
                with suppress(ValidationError):
                    setattr(ask.owner, ask.name, option)
                    yield part.build(project)
            setattr(ask.owner, ask.name, kept)


@pytest.mark.parametrize("chapter", [chapter for chapter in CHAPTERS if chapter != "site"])
def test_every_formula_and_figure_is_set(chapter):
    steps, drawn, tried = {}, set(), set()
    for edition in EDITIONS:
        project = Project(edition=edition)
        for part in report.available(project).get(chapter, {}).values():
            for section in variants(part, project, tried if edition == "ntc2018" else set()):
                steps |= {(step.symbol, step.formula, step.condition): step for step in section.steps}
                for figure in section.figures:
                    if (key := (figure.title.message, len(figure.items))) not in drawn:
                        drawn.add(key)
                        svg = draw(figure, 230, "it").svg
                        assert not etree.fromstring(svg).xpath(
                            "//@*[contains(., 'nan') or contains(., 'inf')]"
                        )
    equations = [equation(step, "it") for step in steps.values()]
    document = replace(compose(Project(), "it", ["snow.ground"]), blocks=[Calculation(equations)])
    assert write_pdf(document).startswith(b"%PDF")
    assert len(find(xml(write_docx(document)), "//m:oMath")) == sum(len(step.lines) for step in equations)
    assert drawn
