from streamlit.testing.v1 import AppTest

from ntc_core.paths import APP, ASSETS
from ntc_core.project import Project, links
from pages.kit.projects import EXAMPLES
from tests.pages.app import open_page, shown
from tests.project.test_saving import too_large


def arriving(token):
    app = AppTest.from_file(str(APP / "streamlit_app.py"), default_timeout=120)
    app.switch_page("pages/thermal.py")
    app.query_params["p"] = token
    return app.run()


def token_in(app):
    token = app.query_params["p"]
    return token if isinstance(token, str) else token[0]


def test_every_example_has_a_title():
    assert set(EXAMPLES) == {path.stem for path in (ASSETS / "examples").glob("*.json")}


def test_browsing_the_examples_loses_no_work_and_neither_does_undoing():
    mine = Project()
    mine.building.pitch = 41
    app = open_page("thermal", mine)
    app.button("example-school").click().run()
    app.button("project-new").click().run()
    app.button("example-alpine-house").click().run()
    assert "Bormio" in shown(app)
    app.session_state["project"].building.pitch = 12
    app.button("project-undo").click().run()
    assert app.session_state["project"] == mine == links.decode(token_in(app))
    app.button("project-undo").click().run()
    assert app.session_state["project"].building.pitch == 12


def test_a_refused_link_gives_way_to_new_work():
    app = arriving("1.cut").run()
    assert "cut short" in shown(app)
    assert token_in(app) == "1.cut"
    app.session_state["project"].building.pitch = 41
    assert links.decode(token_in(app.run())).building.pitch == 41


def test_a_project_too_large_for_the_address_warns_before_and_after_a_reload():
    app = open_page("thermal", too_large()).run()
    assert "reloading the page would lose it" in shown(app)
    assert "too large for a link. Open its file" in shown(arriving(token_in(app)))
