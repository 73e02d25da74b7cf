from ntc_core.project import Project
from tests.pages.app import open_page, shown


def test_the_thermal_page_shows_an_override():
    project = Project()
    project.thermal.zone, project.site.altitude = "III", 1000.0
    words = shown(open_page("thermal", project, "it"))
    assert "41,7" in words and "zona termica III" in words


def test_the_fire_curve_follows_the_time():
    app = open_page("accidental")
    assert "θg 945" in shown(app)
    app.text_input(key="FireInputs-minutes").set_value("7,5").run()
    assert "θg 636" in shown(app)
