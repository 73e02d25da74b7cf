from itertools import permutations, product

import pytest

from ntc_core.chapters import parts
from ntc_core.chapters.loads import OFFERS, SUMMARY
from ntc_core.figures import Point
from ntc_core.figures.plotly_spec import plotly_spec
from ntc_core.ntc2018.loads import CATEGORIES
from ntc_core.project import Project
from ntc_core.project.fields import spec_of
from ntc_core.project.loads import LoadInputs, OwnLoads, Use
from ntc_core.project.use import Assessed


def project(reduction="none", **use):
    return Project(loads=LoadInputs(use=Use(**use), reduction=reduction))


def assessed(**loads):
    return Assessed(**{category: OwnLoads(**loads) for category in ("E1", "E2", "G", "K")})


def offered(project):
    return {offer.key.removeprefix("loads."): offer for offer in OFFERS.build(project).offers}


def test_every_category_can_be_chosen():
    assert list(spec_of(Use, "category").options) == list(CATEGORIES)


@pytest.mark.parametrize("category", CATEGORIES)
def test_every_section_builds_and_agrees_with_the_offer(category):
    for stairs, reduction in product((False, True), ("none", "area", "floors")):
        case = project(
            reduction, category=category, stairs=stairs, psi0=0.7, assessed=assessed(qk=8, Qk=60, Hk=2)
        )
        before = case.model_copy(deep=True)
        sections = {key: part.build(case) for key, part in parts("loads").items()}
        assert [section.error for section in sections.values()] == [None] * len(sections)
        assert all(plotly_spec(figure, "it")["data"] for each in sections.values() for figure in each.figures)
        table = sections["use"].tables[0]
        assert len(table.rows) == 21 and table.rows[table.marked[-1]][0] in (category, category[0])
        assert sections["reductions"].figures
        assert sections["reductions"].answers[-1].value == offered(case)["imposed"].value
        assert case == before


@pytest.mark.parametrize(("typed", "other"), list(permutations(("E1", "E2", "G", "K"), 2)))
def test_values_of_one_open_category_stay_with_it(typed, other):
    case = project(category=typed, assessed=Assessed(**{typed: OwnLoads(qk=8, Qk=60, Hk=2)}))
    case.loads.use.category = other
    assert "Enter the project's value" in str(SUMMARY.build(case).error)
    case.loads.use.category = typed
    assert SUMMARY.build(case).answers[1].value == 8


def test_fields_of_other_categories_are_ignored():
    case = project(category="H", stairs=True, served="C5", psi0=1, assessed=assessed(qk=8))
    assert [answer.value for answer in SUMMARY.build(case).answers] == ["H", 0.5]


@pytest.mark.parametrize(
    ("category", "reduction", "value", "words"),
    [
        ("B2", "none", 3, "Imposed load, cat. B2"),
        ("B2", "area", 2.25, "reduced by α"),
        ("B2", "floors", 2.46, "= 0.820"),
        ("F", "area", 2.5, "cat. F"),
    ],
)
def test_a_reduced_offer_says_so(category, reduction, value, words):
    offer = offered(project(reduction, category=category))["imposed"]
    assert (offer.value, offer.kind) == (pytest.approx(value), category[0])
    assert words in str(offer.name)
    assert ("reduced" in str(offer.name)) == (value not in (3, 2.5))


def test_a_reduction_that_no_longer_applies_is_flagged():
    section = parts("loads")["reductions"].build(project("floors", category="F"))
    assert any(note.kind == "warning" and "F has no reduction" in str(note) for note in section.notes)


def test_an_open_row_withholds_only_its_own_offer():
    found = offered(project(category="K"))
    assert {key: (offer.kind, offer.value) for key, offer in found.items() if "." not in key} == {
        "roof": ("H", 0.5),
        "partitions": ("G2", 1.2),
    }


def test_two_roof_loads_exclude_each_other():
    roofs, floor = offered(project(category="I")), offered(project())
    assert roofs["imposed"].kind == "I"
    assert roofs["imposed"].group == roofs["roof"].group != floor["imposed"].group


def test_the_curves_mark_the_current_case():
    figures = parts("loads")["reductions"].build(Project()).figures
    points = [(item.x, item.y) for figure in figures for item in figure.items if isinstance(item, Point)]
    assert points == [pytest.approx((40, 0.75)), pytest.approx((5, 0.82))]
