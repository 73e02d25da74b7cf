from ntc_core.project import Project
from tests.pages.app import open_page, shown


def rerun_on_the_canopy(app):
    """Without a browser the open tab is forgotten at each run."""
    for key in [key for key in app.session_state if key.startswith("tabs-wind-") and "group" not in key]:
        app.session_state[key] = "Other structures"
    return shown(app.run())


def test_a_canopy_outside_its_range_shows_no_force():
    """Bologna: 0.7033 kN/m² at 4 m, on 72 m² with a coefficient of -0.5."""
    project = Project()
    project.structures.canopy.pitch = 0.0
    app = open_page("wind", project)
    assert "25.32" in rerun_on_the_canopy(app)
    app.text_input(key="CanopyInputs-pitch").set_value("31")
    words = rerun_on_the_canopy(app)
    assert "from 0° to 30°" in words
    assert "25.32" not in words
