import pytest

from ntc_core.chapters import offering, parts
from ntc_core.chapters.combinations import complete, entries, left_out, take
from ntc_core.effects import read_effects
from ntc_core.project import Project
from tests.pages.app import open_page


def linked(*keys, project=None):
    project = project or Project()
    project.combinations.actions = []
    take(project, keys)
    return project


def build(project, part="governing"):
    section = parts("combinations")[part].build(project)
    assert not section.error
    return section


def said(project, kind="warning", part="governing"):
    return " ".join(str(note) for note in build(project, part).notes if note.kind == kind)


@pytest.mark.parametrize(("reduction", "alpha"), [("floors", 0.76), ("area", 0.6)])
def test_a_reduction_lowers_the_load_and_not_the_mass(reduction, alpha):
    project = linked("loads.imposed")
    project.loads.reduction, project.loads.floors, project.loads.area = reduction, 10, 100
    assert build(project).answers[0].value == pytest.approx(1.5 * alpha * 2)
    assert ("only one of the two" in said(project, "interpretation")) == (reduction == "floors")
    assert build(project, "overview").answers[-1].value == pytest.approx(0.3 * 2)
    project.combinations.set, project.combinations.unit, project.combinations.area = "mass", "kN", 10
    assert build(project).answers[0].value == pytest.approx(0.3 * 2 * 10)
    assert "before its reduction: 20.00 kN" in said(project, "interpretation")


@pytest.mark.parametrize(("member", "unit"), [("beam", "kN/m"), ("column", "kN")])
def test_a_members_mass_is_the_same_with_and_without_its_reduction(member, unit):
    project = linked(f"loads.{member}.A")
    project.combinations.set, project.combinations.unit = "mass", unit
    beam, column = project.loads.analysis.beam, project.loads.analysis.column
    beam.reduced, beam.span, column.reduction = False, 20, "none"
    for storey in column.storeys:
        storey.count = 5
    whole = entries(project)[0].value
    beam.reduced, column.reduction = True, "floors"
    assert entries(project)[0].value < whole
    assert build(project).answers[0].value == pytest.approx(0.3 * whole)


def test_a_warning_travels_with_its_own_offer():
    project = Project()
    project.loads.use.category = "C1"
    assert "dwellings and offices only" in said(linked("loads.partitions", project=project))
    assert not said(linked("loads.imposed", project=project))


def test_a_build_ups_warning_reaches_its_members_and_no_other_build_up():
    project = Project()
    floor = next(row for row in project.loads.analysis.build_ups if row.kind == "floor")
    other = next(row for row in project.loads.analysis.build_ups if row is not floor)
    floor.name, floor.partitioned, floor.use.category = "Aula", True, "C1"
    project.loads.analysis.beam.strips[0].build_up = floor.id
    project.combinations.unit, project.combinations.width = "kN/m", 1
    assert "Aula" in said(linked(f"loads.build_up.{floor.id}.partitions", project=project))
    assert "Aula" in said(linked("loads.beam.G2", project=project))
    assert "Aula" not in said(linked(f"loads.build_up.{other.id}.G2", project=project))


def test_cases_left_out_warn_where_they_may_govern():
    project = Project()
    project.building.roof = "duo"
    assert "may govern" in said(linked("snow.II.left", project=project))
    assert "may govern" not in said(linked("snow.roof", project=project))
    assert "no more severe" in said(project, "info")
    assert "may govern" in said(project, part="table")
    project.snow.step.present = True
    assert "at the wall" in said(project)


def test_completing_keeps_to_the_surface_and_copies_sign_and_group():
    net = [offer.key for offer in offering(Project())["wind"].offers if ".net." in offer.key]
    project = linked(net[0], "loads.roof")
    first = project.combinations.actions[0]
    first.reversed, first.group = True, "mine"
    complete(project)
    winds = [row for row in project.combinations.actions if row.link != "loads.roof"]
    assert len(net) > 1
    assert [(row.link, row.reversed, row.group) for row in winds] == [(key, True, "mine") for key in net]
    assert not left_out(entries(project))


def test_one_click_completes_the_list():
    app = open_page("combinations", linked("wind.x.windward"))
    app.button("offers-complete").click().run()
    assert len(app.session_state["project"].combinations.actions) == 6
    assert "offers-complete" not in [button.key for button in app.button]


def test_the_opening_rows_are_examples_until_edited():
    project = Project()
    rows = project.combinations.actions
    assert "Example rows: Weight of the structure, Non-structural weight" in said(project)
    rows[0].value, rows[1].name = 3, "Tiles"
    assert "Example rows: Imposed load H, Wind." in said(project)
    project.combinations.actions = rows[:3]
    assert not said(project)


@pytest.mark.parametrize(
    ("name", "warned"), [("Total", True), ("TOTALE piano 1", True), ("Somma", True), ("Totem", False)]
)
@pytest.mark.parametrize("table", ["id,G\nB1,1\n{},1\n", "id,case,N\nB1,G,1\n{},G,1\n"])
def test_a_row_of_totals_is_pointed_out(table, name, warned):
    (found,) = read_effects(table.format(name).encode(), ["G"])
    assert any("row of totals" in str(note) for note in found.notes) == warned


def high_parapet(project):
    project.cladding.series, project.building.parapet = "local", 3.0


def slender(project):
    project.building.height = 70.0  # Over five times one side of the plan, and not the other.


def unweighed(project):
    project.loads.analysis.build_ups[0].layers[0].material = "own.99"


def without_a_table(project):
    project.loads.use.category = "E2"


@pytest.mark.parametrize(
    ("key", "spoil", "part"),
    [
        ("wind.x.net.neg", high_parapet, ("wind", "roof")),
        ("wind.y.windward", slender, ("wind", "walls")),
        ("loads.build_up.1.G1", unweighed, ("loads", "beam")),
        ("loads.beam.G1", unweighed, ("loads", "beam")),
        ("loads.imposed", without_a_table, ("loads", "use")),
    ],
)
def test_a_row_whose_source_is_refused_gives_the_cause_and_not_the_advice_to_remove_it(key, spoil, part):
    project = Project()
    project.building.roof = "flat"
    linked(key, project=project)
    spoil(project)
    source = parts(part[0])[part[1]].build(project)
    cause = source.error or next(note.text for note in source.notes if "left out" in str(note))
    (entry,) = entries(project)
    assert entry.value is None
    assert str(cause)[-30:] in str(entry.problem)
    assert "Remove the row" not in str(entry.problem)


def test_another_rows_error_is_not_blamed_for_an_action_that_no_longer_applies():
    project = linked("loads.build_up.2.G1")
    project.loads.analysis.build_ups = project.loads.analysis.build_ups[:1]
    unweighed(project)
    assert "no longer gives it" in str(entries(project)[0].problem)
