from ntc_core.project import Project
from ntc_core.project.combinations import Action
from tests.pages.app import open_page, shown

LIST = "CombinationInputs-actions"


def values(app):
    return [row.value for row in app.session_state["project"].combinations.actions]


def test_a_bad_cell_is_explained_and_loses_nothing():
    app = open_page("combinations")
    app.text_input("Action-value-1").set_value("3,5").run()
    app.text_input("Action-value-2").set_value("abc").run()
    assert values(app) == [3.5, 1.2, 0.5, -0.7]
    assert app.text_input("Action-value-2").value == "abc"
    assert "The results still use 1.2" in shown(app)


def test_add_remove_and_undo():
    app = open_page("combinations")
    app.button(f"{LIST}-add").click().run()
    app.button(f"{LIST}-2-remove").click().run()
    assert values(app) == [2.5, 0.5, -0.7, 0]
    assert app.text_input("Action-value-2").value == "0.5"
    app.button(f"{LIST}-undo").click().run()
    assert values(app) == [2.5, 1.2, 0.5, -0.7, 0]


def test_an_empty_list_and_a_full_one():
    project = Project()
    project.combinations.actions = []
    assert "no action to combine" in shown(open_page("combinations", project))
    project.combinations.actions = [Action(value=1.0) for _ in range(40)]
    app = open_page("combinations", project)
    assert app.button(f"{LIST}-add").disabled
    app.button("take-snow.roof").click().run()
    assert not app.exception
    assert values(app) == [1] * 40


def test_a_name_stays_text():
    project = Project()
    project.combinations.actions[2].name = name = "<b>$x$</b> {a} **"
    assert f"{name} leading" in shown(open_page("combinations", project))
