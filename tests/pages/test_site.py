from ntc_core.project import Project
from tests.pages.app import open_page, shown


def search(app, text, box="site"):
    app.text_input(key=f"search-{box}").set_value(text).run()
    assert not app.exception
    return app.session_state["project"].site


def test_a_suggestion_is_one_click_and_clears_the_box():
    app = open_page("site")
    assert search(app, "Firenzze").comune == "Bologna"
    app.button(key="pick-site-D612").click().run()
    assert "Firenze (FI)" in shown(app)
    assert "Firenzze" not in shown(app)
    assert app.text_input(key="search-site").value == ""


def test_refused_words_stay_words():
    app = open_page("site")
    assert search(app, "<b>x</b> *y*").comune == "Bologna"
    assert "“<b>x</b> *y*”" in shown(app)


def test_the_request_for_the_altitude_ends_with_its_confirmation():
    app = open_page("site")
    search(app, "42.45 13.55")
    assert shown(app).count("not of this point") == 1
    app.checkbox(key="SiteInputs-altitude_confirmed").check().run()
    assert "not of this point" not in shown(app)
    assert "confirmed by you" in shown(app)


def test_a_refused_altitude_does_not_follow_to_the_next_site():
    app = open_page("site")
    app.text_input(key="SiteInputs-altitude").set_value("9000").run()
    assert "still use" in shown(app)
    search(app, "Roma")
    assert "still use" not in shown(app)


def test_a_chapters_problem_shows_in_its_card():
    project = Project()
    project.site.altitude = 2000.0
    assert "1500 m" in shown(open_page("site", project))


def test_the_site_is_changed_and_confirmed_from_another_page():
    project = Project()
    project.snow.local_qsk = 4.0
    app = open_page("snow", project)
    assert search(app, "42.45 13.55", "sidebar").lat == 42.45
    assert "dropped: Ground load from a local study (4 kN/m²)" in shown(app)
    app.checkbox(key="SiteInputs-altitude_confirmed-sidebar").check().run()
    assert "not of this point" not in shown(app)
