import pytest

from tests.pages.app import open_page, shown


@pytest.mark.parametrize(("lang", "expected"), [("en", ("0.919", "1.355")), ("it", ("0,919", "1,355"))])
def test_the_pressure_follows_the_height(lang, expected):
    """Bologna, class D: 0.390625 kN/m² times ce of category II at 10 m and at 50 m."""
    app = open_page("wind", lang=lang)
    assert expected[0] in shown(app)
    app.text_input(key="WindInputs-z").set_value("50,0").run()
    assert expected[1] in shown(app)


def test_a_height_over_200_m_is_refused_and_loses_nothing():
    app = open_page("wind")
    app.text_input(key="WindInputs-z").set_value("250").run()
    assert "at most 200 m" in shown(app)
    assert "0.919" in shown(app)


def test_the_roof_tab_follows_the_building():
    """Flat at 10 m: 0.919 kN/m² times −0.8, less an internal +0.2."""
    app = open_page("snow")
    app.session_state["tabs"] = {"wind": "roof"}
    app.switch_page("pages/wind.py").run()
    app.text_input(key="Building-pitch").set_value("0").run()
    app.text_input(key="Building-height").set_value("10").run()
    assert all(value in shown(app) for value in ("-0.735", "-0.919"))
