from ntc_core.chapters.section import Part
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
    assert app.button("offers-open").click().run().button("take-snow.roof").disabled


def test_a_name_stays_text():
    project = Project()
    project.combinations.actions[2].name = name = "<b>$x$</b> {a} **"
    assert f"{name} leading" in shown(open_page("combinations", project))


def on_tab(key, app=None):
    app = app or open_page("snow")
    app.session_state["tabs"] = {"combinations": key}
    app.switch_page("pages/combinations.py").run()
    assert not app.exception
    return app


def test_offers_are_computed_only_while_the_picker_is_open(monkeypatch):
    built, build = [], Part.build
    monkeypatch.setattr(Part, "build", lambda part, project: built.append(part.key) or build(part, project))
    app = open_page("combinations")
    assert built == ["governing"]
    app.button("offers-open").click().run()
    assert len(built) == 3, "the section again, and one chapter's offers"


def test_pasted_effects_follow_the_set_and_survive_another_page():
    app = on_tab("envelope")
    assert "This is an example" in shown(app)
    app.text_area("effects-text").set_value("id\tG1\tG2\tQH\tQw\n<b>a\t10\t0\t0\t-8,5")
    app.button("effects-read").click().run()
    app.switch_page("pages/snow.py").run()
    assert "at <b>a-2.75" in shown(on_tab("envelope", app))
    app.session_state["project"].combinations.envelope_set = "characteristic"
    assert "at <b>a1.50" in shown(app.run())
    app.text_input("Action-name-4").set_value("Wind").run()
    assert "no column for Wind" in shown(app)


def test_pasted_load_cases_replace_the_list_and_can_be_undone():
    app = on_tab("table")
    app.text_area("cases-text").set_value("nome;tipo\nPeso;G9")
    assert "The list is unchanged" in shown(app.button("cases-read").click().run())
    app.text_area("cases-text").set_value("nome;tipo\nPeso;G1\nNeve;neve")
    assert "A1: 1.3*Peso + 1.5*Neve" in shown(app.button("cases-read").click().run())
    app.button("cases-undo").click().run()
    assert values(app) == [2.5, 1.2, 0.5, -0.7]
