from ntc_core.project import Project
from tests.pages.app import open_page, shown


def test_a_minimum_is_asked_for_and_enforced():
    project = Project()
    project.loads.use.category = "E1"
    app = open_page("loads", project)
    assert "only a minimum, 6.00 kN/m²" in shown(app) and "Tab. 3.1.II" in shown(app)
    app.text_input("OwnLoads-qk").set_value("5").run()
    assert "at least 6 kN/m², not 5" in shown(app)
    app.text_input("OwnLoads-qk").set_value("7,5").run()
    assert "7.50 kN/m²" in shown(app)


def test_a_balcony_in_italian():
    app = open_page("loads", Project(), "it")
    assert "2,00 kN/m²" in shown(app)
    app.checkbox("Use-stairs").check().run()
    assert "4,00 kN/m²" in shown(app) and "2,00 kN/m²" not in shown(app)
