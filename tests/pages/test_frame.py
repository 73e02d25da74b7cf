"""What every page shares: a fault, a choice left over, and a site that contradicts itself."""

import pytest
from pydantic import ValidationError

from ntc_core.chapters import parts
from ntc_core.chapters.site import misnamed
from ntc_core.project import Project
from pages.kit import picker, pin
from tests.pages.app import open_page, shown


@pytest.mark.parametrize(("lang", "words"), [("en", "Your work is safe"), ("it", "Il tuo lavoro è intatto")])
def test_a_fault_keeps_the_work_and_its_cause_can_be_undone(monkeypatch, lang, words):
    project, build = Project(), pin.build
    project.wind.z = 23.0

    def faulty(*part):
        return {}["no such key"] if project.building.pitch == 41 else build(*part)

    monkeypatch.setattr(pin, "build", faulty)
    app = open_page("snow", project, lang)
    app.text_input("Building-pitch").set_value("41").run()
    assert app.exception, "the fault must still reach the log"
    assert words in shown(app)
    assert app.sidebar.get("download_button")
    app.button("fault-undo-button").click().run()
    assert not app.exception
    assert (project.building.pitch, project.wind.z) == (25, 23)


def test_a_fault_in_a_callback_leaves_the_page(monkeypatch):
    monkeypatch.setattr(picker, "choose_site", lambda *_: 1 / 0)
    app = open_page("snow")
    app.text_input("search-sidebar").set_value("Aosta").run()
    assert "Your work is safe" in shown(app)
    assert "Bologna" in shown(app)
    assert "Your work is safe" not in shown(app.run())


def test_a_choice_left_over_says_that_it_does_not_apply():
    project = Project()
    project.loads.reduction = "floors"
    for project.loads.use.category, marked in (("A", False), ("H", True)):
        asks = parts("loads")["reductions"].build(project).asks
        label = next(ask for ask in asks if ask.name == "reduction").shown().plain()
        assert ("does not apply" in label) == marked


@pytest.mark.parametrize("page", ["site", "snow"])
def test_coordinates_outside_the_named_comune_are_pointed_out(page):
    project = Project()
    project.site.lat, project.site.lon = 44.4938, 11.3387
    assert misnamed(project) is None
    project.site.lat, project.site.lon = 45.737, 7.32
    assert shown(open_page(page, project)).count("names Bologna, but its coordinates lie in Aosta") == 1


def test_a_magnitude_that_would_underflow_is_refused():
    snow = Project().snow
    snow.local_qsk = 1e-30
    with pytest.raises(ValidationError, match="too close to zero"):
        snow.local_qsk = 1e-31
