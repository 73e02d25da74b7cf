"""The pinned case and symbol help."""

import pytest

from ntc_core.chapters import CHAPTERS, changes, parts
from ntc_core.chapters.section import Part
from ntc_core.chapters.site import choose_site
from ntc_core.chapters.symbols import legends, symbols_of
from ntc_core.editions import EDITIONS
from ntc_core.figures.model import Line, Point
from ntc_core.project import Project
from ntc_core.trace import Step, literal
from ntc_core.trace.maths import Symbol
from tests.pages.app import open_page, shown


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize("chapter", CHAPTERS)
def test_every_symbol_of_the_opening_example_has_help(chapter, edition):
    lacking = []
    for key, part in parts(chapter, edition).items():
        section = part.build(Project(edition=edition))
        for step, legend in zip(section.steps, legends(section, chapter), strict=True):
            lacking += [(key, step.symbol, symbol) for symbol in symbols_of(step) if symbol not in legend]
    assert lacking == []


def test_help_has_the_unit_and_the_clause_that_defines_the_symbol():
    section = parts("snow")["roof"].build(Project())
    meaning = legends(section, "snow")[[step.symbol for step in section.steps].index("q_s")][
        Symbol.parse("q_sk")
    ]
    assert (meaning.unit, meaning.clause[:6]) == ("kN/m²", "§3.4.2")


def test_differences_name_edition_site_fields_and_rows():
    old, new = Project(), Project(edition="ntc2008")
    assert changes.differences(old, Project()) == []
    choose_site(new, "Aosta")
    new.site.altitude = 900.0
    old.building.pitch, new.building.pitch = 20.0, 45.0
    new.combinations.actions = new.combinations.actions[:-1]
    edition, site, altitude, pitch, rows = map(str, changes.differences(old, new))
    assert "2018" in edition.split("→")[0]
    assert "2008" in edition.split("→")[1]
    assert site == "Site Bologna (BO) → Aosta (AO)"
    assert altitude == "Altitude not given → 900 m"
    assert pitch.endswith("20° → 45°")
    assert rows.endswith("rows")


@pytest.mark.parametrize(
    ("old", "new", "unit", "text"),
    [
        (1.2, 0.6, "", "−0.60 (−50%)"),
        (2.0, 2.1, "", "+0.10 (+5.0%)"),
        (-1.0, -1.5, "", "−0.50 (×1.50)"),
        (0.0, 1.0, "", "+1.00"),
        (-1.0, 1.0, "", "+2.00"),
        (10.0, 20.0, "°C", "+10.00"),
        (1.0, 1.001, "", "="),
        ("II", "III", "", ""),
    ],
)
def test_change(old, new, unit, text):
    steps = [Step("x", value, literal("x"), unit=unit, digits=2) for value in (old, new)]
    assert changes.change(*steps, "en") == text


def test_an_answer_in_doubt_has_no_counterpart():
    left, right = (Step("q", 1.0, literal(name), unit="kN") for name in "ab")
    other = Step("q", 2.0, literal("c"), unit="kN")
    assert changes.counterpart(right, [left, right], [left, right]) is right
    assert changes.counterpart(other, [other], [left, right]) is None
    assert changes.counterpart(left, [left], [Step("q", 1.0, literal("a"), unit="kN/m")]) is None


def test_ghosts_are_the_pinned_curve_and_point_and_only_where_they_differ():
    old, new, part = Project(), Project(), parts("wind")["pressure"]
    choose_site(new, "Trieste")
    before = part.build(old).figures
    assert all(changes.with_ghosts(figure, before) is figure for figure in part.build(old).figures)
    index, chart = next((i, figure) for i, figure in enumerate(part.build(new).figures) if figure.x)
    ghosts = [item for item in changes.with_ghosts(chart, before).items if item not in chart.items]
    points = [(item.x, item.y) for item in before[index].items if isinstance(item, Point)]
    assert [(item.x, item.y) for item in ghosts if isinstance(item, Point)] == points != []
    assert any(isinstance(item, Line) for item in ghosts)


def test_a_pinned_case_is_built_once_and_outlives_page_changes(monkeypatch):
    project, built, build = Project(), [], Part.build
    monkeypatch.setattr(Part, "build", lambda part, case: built.append(case is project) or build(part, case))
    app = open_page("snow", project)
    app.button(key="ntc-pin").click().run()
    project.building.pitch = 45.0
    assert "pinned 1.20 −0.60 (−50%)" in shown(app.run())
    assert built.count(False) == 1
    assert "→ 45°" in shown(app.switch_page("pages/combinations.py").run())
    assert "pinned" in shown(app)
    assert "pinned" not in shown(app.button(key="ntc-pin").click().run()).lower()


@pytest.mark.parametrize(
    ("chapter", "key"), [("loads", "build_ups"), ("seismic", "states"), ("wind", "roof")]
)
def test_pages_with_their_own_views_compare_too(chapter, key):
    app = open_page("snow")
    app.button(key="ntc-pin").click().run()
    app.session_state["tabs"][chapter] = key
    app.switch_page(f"pages/{chapter}.py").run()
    assert not app.exception
    assert "pinned –" not in shown(app)
    assert shown(app).count("pinned ") > 1
