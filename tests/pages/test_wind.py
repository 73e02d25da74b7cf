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
