import pytest
from pytest import approx

from ntc_core.chapters import parts
from ntc_core.chapters.wind import SUMMARY
from ntc_core.figures import Point
from ntc_core.figures.plotly_spec import plotly_spec
from ntc_core.project import Project

PARTS = parts("wind")


def project(site=("Milano", "MI"), building=None, **wind):
    """Milano is in zone 1, low and far inland: qr = 390.625 N/m², and class D is category II."""
    return Project.model_validate(
        {"site": {"comune": site[0], "province": site[1]}, "building": building or {}, "wind": wind}
    )


def box(length, width, height):
    return {"length": length, "width": width, "height": height, "roof": "flat"}


def answers(section):
    return {step.symbol: step.value for step in section.answers}


def said(section, kind):
    return " ".join(str(note) for note in section.notes if note.kind == kind)


def test_the_pressure_defaults_to_class_d_and_says_so():
    section = PARTS["pressure"].build(project(z=50.0, cp=-0.5))
    p = 0.390625 * 3.468 * -0.5
    assert answers(section) == {"p": approx(p, 2e-4), "q_r": 390.625, "c_e": approx(3.468, 2e-4), "": "II"}
    assert "D, the most severe" in said(section, "estimate")
    assert "roughness" not in said(PARTS["pressure"].build(project(roughness="D")), "estimate")
    marked = [item for figure in section.figures for item in figure.items if isinstance(item, Point)]
    assert [(point.x, point.y) for point in marked] == [(approx(p, 2e-4), 50), (approx(3.468, 2e-4), 50)]


def test_the_category_follows_the_site_and_its_overrides():
    city = project(roughness="A")
    assert answers(PARTS["pressure"].build(city))[""] == "V"
    city.site.coast_km = 1.5
    section = PARTS["pressure"].build(city)
    assert answers(section)[""] == "II"
    assert "even in a town" in said(section, "warning")
    city.site.wind_zone = 9
    assert answers(PARTS["pressure"].build(city))[""] == "I"


@pytest.mark.parametrize(("category", "ce", "warned"), [("I", 2.776, False), ("III", 2.138, True)])
def test_a_milder_category_than_the_figure_gives_is_warned_of(category, ce, warned):
    section = PARTS["pressure"].build(project(exposure_category=category))
    assert answers(section)["c_e"] == approx(ce, abs=5e-4)
    assert "Fig. 3.3.2 gives II" in said(section, "override")
    assert ("less wind" in said(section, "warning")) == warned


def test_summary_leads_with_the_zone():
    section = SUMMARY.build(project(("Trieste", "TS"), cp=-2.0, cd=1.2))
    assert [step.value for step in section.answers] == ["8", 30, 562.5, approx(0.5625 * 2.352, 2e-4)]


@pytest.mark.parametrize("key", PARTS)
@pytest.mark.parametrize(
    "wind",
    [{"z": 0.0, "cp": 0.0}, {"z": 200.0, "return_period": 5.0, "local_vb": 60.0, "ct": 0.9, "cd": 1.2}],
)
def test_extremes_draw_in_both_languages_and_leave_the_project_alone(key, wind):
    given = project(("Sestriere", "TO"), box(60.0, 45.0, 200.0), **wind)
    before = given.model_dump()
    section = PARTS[key].build(given)
    assert section.error is None
    for lang in ("en", "it"):
        assert all(step.plain(lang) and step.title.plain(lang) for step in section.steps)
        assert all(plotly_spec(figure, lang)["data"] for figure in section.figures)
    assert given.model_dump() == before


@pytest.mark.parametrize(
    ("z", "height", "warned"), [(80.0, 80.0, False), (81.0, 7.0, True), (10.0, 81.0, True)]
)
def test_the_limit_on_cd_counts_the_building_as_well_as_z(z, height, warned):
    section = PARTS["pressure"].build(project(building=box(30.0, 30.0, height), z=z))
    assert ("80 m" in said(section, "warning")) == warned
