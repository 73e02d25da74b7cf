import pytest

from ntc_core.chapters import offering, parts
from ntc_core.chapters.combinations import entries, replace_actions, take, unlink
from ntc_core.combine import LoadCase
from ntc_core.figures import Shape
from ntc_core.project import Project
from ntc_core.project.combinations import Action

GROUND = 0.85 * (1 + (714 / 481) ** 2)  # L'Aquila, zone II.


def build(project, part="governing"):
    return parts("combinations")[part].build(project)


def answers(project):
    return [step.value for step in build(project).answers]


@pytest.fixture
def snowy():
    project = Project()
    project.site.comune, project.site.province = "L'Aquila", "AQ"
    project.building.roof = "flat"
    project.combinations.actions = [Action(kind="G1", value=2.0)]
    take(project, ["snow.roof"])
    return project


def test_the_example():
    assert answers(Project()) == pytest.approx(
        [1.3 * 2.5 + 1.5 * 1.2 + 1.5 * 0.5, 2.5 + 0.8 * 1.2 - 1.5 * 0.7]
    )


def test_the_bars_add_up_to_the_answers():
    section = build(Project())
    shapes = [item.points for item in section.figures[0].items if isinstance(item, Shape)]
    sums = [sum(box[2][1] - box[0][1] for box in shapes if box[0][0] < x < box[2][0]) for x in (0, 1)]
    assert sums == pytest.approx([step.value for step in section.answers])


def test_a_link_follows_value_and_kind(snowy):
    assert answers(snowy)[0] == pytest.approx(2.6 + 1.5 * 0.8 * GROUND)
    snowy.combinations.set = "quasi-permanent"
    assert answers(snowy)[0] == 2
    snowy.site.altitude = 1200
    assert answers(snowy)[0] == pytest.approx(2 + 0.2 * 0.8 * 0.85 * (1 + (1200 / 481) ** 2))


def test_an_unlinked_row_keeps_what_it_had(snowy):
    snowy.site.altitude = 1200
    before = answers(snowy)
    unlink(entries(snowy)[1], "it")
    snowy.site.altitude = 100
    row = snowy.combinations.actions[1]
    assert (row.kind, row.link, row.group) == ("snow_high", "", "Neve")
    assert answers(snowy) == pytest.approx(before, rel=1e-5)


def test_links_survive_a_file_and_are_taken_once(snowy):
    take(snowy, ["snow.roof"])
    assert len(snowy.combinations.actions) == 2
    assert answers(Project.model_validate_json(snowy.model_dump_json())) == answers(snowy)


@pytest.mark.parametrize("key", ["snow.gone", "nowhere.at.all"])
def test_a_source_that_is_gone_gives_no_number_even_once_unlinked(snowy, key):
    snowy.combinations.actions[1].link = key
    section = build(snowy)
    assert "no longer gives it" in str(section.error)
    assert not section.answers
    unlink(entries(snowy)[1])
    assert "needs a value" in str(build(snowy).error)


def test_a_source_with_an_error_gives_no_number(snowy):
    snowy.site.comune = "Atlantide"
    for part in ("governing", "overview"):
        assert "comes from Snow, which has an error" in str(build(snowy, part).error)


@pytest.mark.parametrize(("unit", "field"), [("kN/m", "width"), ("kN", "area")])
def test_another_unit_needs_a_width_or_an_area(snowy, unit, field):
    snowy.combinations.unit = unit
    section = build(snowy)
    assert section.error.field == field
    assert field in [ask.name for ask in section.asks]
    setattr(snowy.combinations, field, 4.0)
    assert answers(snowy)[0] == pytest.approx(2.6 + 1.5 * 4 * 0.8 * GROUND)
    assert any(f"must already be in {unit}." in str(note) for note in build(snowy).notes)
    snowy.combinations.unit = "kNm"
    assert "cannot be added" in str(build(snowy).error)


def test_a_reversed_link(snowy):
    snowy.combinations.actions[1].reversed = True
    assert answers(snowy) == pytest.approx([2.6, 2 - 1.5 * 0.8 * GROUND])


@pytest.mark.parametrize("group", ["snow", " Neve "])
def test_a_typed_row_joins_a_linked_group_by_its_name(snowy, group):
    snowy.combinations.actions += [Action(kind="H", value=9.0, group=group)]
    assert answers(snowy)[0] == pytest.approx(2.6 + 1.5 * 9)


def test_the_same_action_twice_is_pointed_out(snowy):
    def warned():
        return any("independent actions" in str(note) for note in build(snowy).notes)

    snowy.combinations.actions += [Action(kind="snow_high", value=1.0)]
    assert warned()
    snowy.combinations.actions[2].group = "snow"
    assert not warned()


def test_linked_winds_exclude_each_other_and_warn_beside_weights(snowy):
    winds = offering(snowy)["wind"].offers
    take(snowy, [offer.key for offer in winds])
    assert any("right angles" in str(note) for note in build(snowy).notes)
    snowy.combinations.actions = snowy.combinations.actions[2:]
    values = [offer.value for offer in winds]
    assert answers(snowy) == pytest.approx([1.5 * max(values), 1.5 * min(values)])
    assert not any("right angles" in str(note) for note in build(snowy).notes)


def test_options_of_another_kind_are_ignored():
    project = Project()
    project.combinations.actions = [Action(kind="A", value=2.0, well_defined=True, psi0=1, psi1=1, psi2=1)]
    project.combinations.set = "frequent"
    assert answers(project) == [1, 0]
    project.combinations.actions[0].kind = "I"
    assert answers(project) == [2, 0]
    project.combinations.actions[0].psi1 = None
    assert build(project).error.field == "psi2-1"


@pytest.mark.parametrize("name", ["seismic", "accidental"])
def test_a_set_without_its_action_says_so(name):
    project = Project()
    project.combinations.set = name
    assert f"no {name} action" in str(build(project).error)
    row = next(row for row in build(project, "overview").tables[0].rows if f"no {name} action" in str(row[2]))
    assert row[1] is row[3] is None


def test_the_seismic_mass():
    project = Project()
    project.combinations.set = "mass"
    project.combinations.actions += [Action(kind="C", value=4.0)]
    assert answers(project) == pytest.approx([2.5 + 1.2 + 0.6 * 4])


def test_only_the_linked_chapters_are_computed():
    assert list(offering(Project(), ["snow.roof"])) == ["snow"]
    assert offering(Project(), []) == {}


def test_every_offer_can_be_linked():
    for chapter, section in offering(Project()).items():
        for offer in section.offers:
            project = Project()
            project.combinations.unit = offer.unit
            take(project, [offer.key])
            assert offer.key.startswith(f"{chapter}.")
            assert entries(project)[-1].value == offer.value


def test_the_table_needs_no_values(snowy):
    snowy.combinations.actions[0].value = None
    snowy.combinations.unit, snowy.combinations.table_set = "kNm", "A1"
    assert build(snowy).error
    assert [row[:3] for row in build(snowy, "table").tables[1].rows] == [
        ["A1: 1.3*G1 + 1.5*Qs", 1.3, 1.5],
        ["A1: G1 + 1.5*Qs", 1, 1.5],
        ["A1: 1.3*G1", 1.3, None],
        ["A1: G1", 1, None],
    ]


@pytest.mark.parametrize(
    ("altitude", "psi0", "duration"), [(999, 0.5, "Short"), (1000, 0.5, "Medium"), (1001, 0.7, "Medium")]
)
def test_linked_snow_takes_its_duration_from_the_site(snowy, altitude, psi0, duration):
    snowy.site.altitude = altitude
    row = build(snowy, "table").tables[0].rows[1]
    assert (row[3], str(row[-1])) == (psi0, f"{duration}-term")


def test_model_names_never_clash():
    project = Project()
    project.combinations.actions = [Action(kind="wind", name=name) for name in ("", "Qw", "Qw", "Qw_2")]
    assert [str(row[0]) for row in build(project, "table").tables[0].rows] == ["Qw_3", "Qw", "Qw_4", "Qw_2"]


def test_long_tables_are_counted_and_not_printed():
    project = Project()
    project.combinations.table_set = "A1"
    project.combinations.actions = [Action() for _ in range(8)]
    assert build(project, "table").tables[1].rows[0][1] == 8 * 2**7 + 1
    project.combinations.actions = [Action() for _ in range(40)]
    assert "envelope" in str(build(project, "table").error)


def test_uploaded_cases_keep_their_own_psi():
    project = Project()
    replace_actions(project, [LoadCase("q", "A", psi=(0.9, 0.8, 0.7))])
    assert build(project, "table").tables[0].rows[0][3:6] == [0.9, 0.8, 0.7]


@pytest.mark.parametrize("reduction", ["area", "floors"])
def test_an_unlinked_reduced_load_enters_the_mass_whole(reduction):
    project = Project()
    project.loads.reduction, project.loads.area = reduction, 50.0
    project.combinations.set, project.combinations.actions = "mass", []
    take(project, ["loads.imposed"])
    unlink(entries(project)[0])
    row, section = project.combinations.actions[0], build(project)
    assert row.value < 2
    assert section.answers[0].value == pytest.approx(0.3 * 2, rel=1e-5)
    assert any("before its reduction" in str(note) for note in section.notes)
    assert "alpha" in {ask.name for ask in section.asks}
    row.alpha = None
    assert answers(project)[0] == pytest.approx(0.3 * row.value)
