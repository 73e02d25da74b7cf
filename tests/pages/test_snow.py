import pytest

from ntc_core.project import Project
from tests.pages.app import open_page, shown


@pytest.mark.parametrize(
    ("tab", "words"),
    [
        ("step", "Lunghezza dell'accumulo"),
        ("projection", "Effetto locale"),
        ("overhang", "solo oltre quota 800 m"),
        ("guard", "Azione sulla barriera"),
    ],
)
def test_each_tab_opens_on_an_example(tab, words):
    app = open_page("site", lang="it")
    app.session_state["tabs"] = {"snow": tab}
    assert words in shown(app.switch_page("pages/snow.py").run())


def test_a_sawtooth_gets_its_load_once_the_coefficient_is_typed():
    project = Project()
    project.building.roof = "sawtooth"
    app = open_page("snow", project)
    assert "gives no drift" in shown(app)
    app.text_input("SnowInputs-valley_mu").set_value("1,6").run()
    assert "Greatest load, with drift" in shown(app)
