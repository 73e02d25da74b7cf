"""An input made before the last run has arrived carries old values. They are not edits."""

from ntc_core.project import Project
from tests.pages.app import open_page


def receipt(app):
    return app.text_input("ntc-receipt")


def test_a_slider_that_has_not_caught_up_does_not_undo_its_box():
    project = Project()
    app = open_page("snow", project)
    seen = receipt(app).value
    app.text_input("Building-pitch").set_value("41").run()
    receipt(app).set_value(seen)
    app.slider("Building-pitch-slider").set_value(25.0).run()
    assert project.building.pitch == app.slider("Building-pitch-slider").value == 41
    app.slider("Building-pitch-slider").set_value(25.0).run()  # Now the visitor has seen 41, and means it.
    assert project.building.pitch == 25


def test_a_removed_row_does_not_overwrite_the_next():
    project = Project()
    app = open_page("combinations", project)
    seen, first = receipt(app).value, app.text_input("Action-value-1").value
    next(button for button in app.button if button.label == "Remove row 1").click().run()
    receipt(app).set_value(seen)
    app.text_input("Action-value-1").set_value(first).run()
    assert project.combinations.actions == Project().combinations.actions[1:]


def test_an_edit_is_sent_again_if_an_earlier_run_is_about_to_overwrite_it():
    project = Project()
    app = open_page("snow", project)
    seen = receipt(app).value
    app.slider("Building-pitch-slider").set_value(31.0).run()
    receipt(app).set_value(seen)
    app.text_input("Building-pitch").set_value("45").run()
    box = app.text_input("Building-pitch").proto
    assert (project.building.pitch, box.set_value, box.value) == (45, True, "45")


def test_a_widget_built_anew_from_any_run_shows_the_project():
    app = open_page("snow").run()
    assert app.text_input("Building-pitch").proto.default == "25"
    assert app.slider("Building-pitch-slider").proto.default == [25]
    edition = next(group for group in app.get("button_group") if "edition" in group.key)
    assert edition.proto.default == [0]
