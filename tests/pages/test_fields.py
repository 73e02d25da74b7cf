import pytest

from ntc_core.project import Project
from tests.pages.app import open_page, shown


@pytest.mark.parametrize("lang", ["en", "it"])
@pytest.mark.parametrize("typed", ["37,5", "37.5"])
def test_either_separator_in_either_language(lang, typed):
    project = Project()
    app = open_page("snow", project, lang)
    app.text_input("Building-pitch").set_value(typed).run()
    assert project.building.pitch == app.slider("Building-pitch-slider").value == 37.5
    assert app.text_input("Building-pitch").value == {"en": "37.5", "it": "37,5"}[lang]


@pytest.mark.parametrize(
    ("typed", "words"),
    [("steep", "must be a number"), ("95", "less than 90°, not 95"), ("", "cannot be empty")],
)
def test_bad_input_is_explained_and_changes_nothing(typed, words):
    project = Project()
    app = open_page("snow", project)
    app.text_input("Building-pitch").set_value(typed).run()
    assert project == Project()
    assert app.text_input("Building-pitch").value == typed
    assert words in shown(app) and "The results still use 25." in shown(app)
    app.slider("Building-pitch-slider").set_value(40.0).run()
    assert app.text_input("Building-pitch").value == "40" and words not in shown(app)


def test_a_clause_error_replaces_the_numbers():
    app = open_page("snow")
    app.text_input("SnowInputs-Ct").set_value("0,8").run()
    assert "needs a ground load above 1.5" in shown(app)
    assert "Shape coefficient" not in shown(app)
