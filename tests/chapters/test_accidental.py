import pytest

from ntc_core.chapters import offers, parts
from ntc_core.chapters.combinations import take
from ntc_core.project import Project
from ntc_core.project.accidental import FuelInputs
from ntc_core.project.combinations import Action


def build(project, part):
    return parts("accidental")[part].build(project)


def values(section):
    assert section.error is None
    return [step.value for step in section.answers]


def offered(project):
    found = offers(project)
    return {
        key.removeprefix("accidental."): (o.value, o.unit)
        for key, o in found.items()
        if o.kind == "accidental"
    }


def combined(project, unit, *links):
    inputs = project.combinations
    inputs.set, inputs.unit = "accidental", unit
    inputs.actions = [
        Action(kind="G1", value=100.0),
        Action(kind="E", value=50.0),
        Action(kind="wind", value=30.0),
    ]
    take(project, links)
    return parts("combinations")["governing"].build(project)


def test_every_part_is_optional_and_has_a_figure():
    for part in parts("accidental").values():
        assert part.optional and part.build(Project()).figures


def test_offers_keep_their_units():
    assert offered(Project()) == {
        "explosion.walls": (pytest.approx(8), "kN/m²"),
        "explosion.key": (20, "kN/m²"),
        "vehicle.along": (500, "kN"),
        "vehicle.across": (250, "kN"),
        "deck.face": (pytest.approx(350), "kN"),
        "deck.upward": (pytest.approx(60.777, abs=1e-3), "kN"),
        "barrier.force": (100, "kN"),
        "forklift.force": (225, "kN"),
        "train.along": (2000, "kN"),
        "train.across": (750, "kN"),
    }


def test_an_impact_reaches_the_accidental_combination_alone_and_unfactored():
    project = Project()
    section = combined(project, "kN", "accidental.vehicle.along", "accidental.vehicle.across")
    assert values(section) == pytest.approx([100 + 500 + 0.8 * 50, 100 + 250])
    project.combinations.set = "A1"
    assert values(parts("combinations")["governing"].build(project))[0] == pytest.approx(
        130 + 1.5 * 50 + 1.5 * 30
    )


def test_a_force_is_not_added_to_pressures():
    assert combined(Project(), "kN/m²", "accidental.train.along").error.field == "unit"


def test_an_error_stops_only_the_rows_that_follow_its_part():
    project = Project()
    assert values(combined(project, "kN/m²", "accidental.explosion.walls"))[0] == pytest.approx(148)
    project.accidental.explosion.Av = 1.0
    assert "from 5 to 15 m²" in str(parts("combinations")["governing"].build(project).error)
    assert values(combined(project, "kN", "accidental.forklift.force"))[0] == 365


def test_what_the_standard_leaves_open_is_asked_for():
    project = Project()
    project.accidental.explosion.vented = False
    assert values(build(project, "explosion")) == [20] and values(build(project, "other")) == []
    assert not {"explosion.walls", "other.force"} & set(offered(project))
    project.accidental.explosion.studied, project.accidental.impact.studied = 35.0, 9000.0
    assert (offered(project)["explosion.walls"], offered(project)["other.force"]) == (
        (35, "kN/m²"),
        (9000, "kN"),
    )
    project.accidental.explosion.category = 1
    assert not build(project, "explosion").offers


@pytest.mark.parametrize(
    ("field", "value", "factor"),
    [("extinguishing", 1, 0.6), ("extinguishing", 2, 0.8), ("hydrants", 6, 0.9), ("hydrants", 7, 0.8),
     ("venting", True, 0.9), ("detection", True, 0.85), ("team", True, 0.9), ("routes", True, 0.9),
     ("access", True, 0.9)],
)  # fmt: skip
def test_each_protection_measure(field, value, factor):
    project = Project()
    setattr(project.accidental.fire, field, value)
    assert values(build(project, "fire_load"))[1] == pytest.approx(600 * 1.2 * factor)


def test_the_fire_load_from_materials_and_own_factors():
    project = Project()
    fire = project.accidental.fire
    fire.listed = True
    assert values(build(project, "fire_load")) == pytest.approx([525, 630, 60])
    fire.factors = "own"
    assert build(project, "fire_load").error.field == "delta_q1"
    fire.delta_q1, fire.delta_q2, fire.delta_n = 1.5, 1.0, 0.5
    assert values(build(project, "fire_load")) == pytest.approx([525, 393.75])
    fire.fuels = [*fire.fuels, FuelInputs(mass=1.0)]
    assert build(project, "fire_load").error.field == "H-2"
    assert Project.model_validate_json(project.model_dump_json()) == project
