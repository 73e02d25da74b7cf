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


def test_build_ups_are_added_reordered_deleted_and_restored():
    project = Project()
    analysis, app = project.loads.analysis, open_page("loads", project)

    def press(key):
        for name in [name for name in app.session_state.keys() if name.startswith("tabs-loads")]:  # noqa: SIM118
            app.session_state[name] = "Load analysis"
        (app.button(key).click() if key else app).run()
        assert not app.exception

    press(None)
    press("start-infill_wall")
    assert "7.83 kN/m" in shown(app)
    press("BuildUp-layers-1-down")
    assert analysis.build_ups[2].layers[1].material == "elements.plaster"
    press("build-up-remove")
    assert [row.id for row in analysis.build_ups] == [1, 2]
    press("build-up-undo")
    press("build-up-up")
    assert [row.id for row in analysis.build_ups] == [1, 3, 2]
