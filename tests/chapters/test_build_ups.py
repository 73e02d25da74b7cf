import math
import random

import pytest
from pydantic import ValidationError

from ntc_core.chapters import offers, parts
from ntc_core.chapters.combinations import entries, take
from ntc_core.chapters.loads import build_up_part, catalogue_table
from ntc_core.chapters.loads.build_ups import analyse
from ntc_core.chapters.loads.catalogue import catalogue
from ntc_core.figures import Shape
from ntc_core.figures.plotly_spec import plotly_spec
from ntc_core.project import Project
from ntc_core.project.build_ups import TEMPLATES, Layer, OwnMaterial, Storey, Strip


def answers(section):
    assert section.error is None
    return {step.symbol: step.value for step in section.answers}


def built(project, build_up):
    return build_up_part(build_up).build(project)


@pytest.fixture
def project():
    project = Project()
    project.building.roof, project.building.pitch = "duo", 30.0
    project.site.snow_zone, project.site.altitude = "II", 100.0
    return project


ROOF_G1 = (0.18 + 6 * 0.2 * 14 / 60) / math.cos(math.pi / 6)
ROOF_G2 = (0.6 + 6 * 0.04 * 4 / 35 + 0.1 + 0.1) / math.cos(math.pi / 6)


@pytest.mark.parametrize(
    ("template", "expected"),
    [
        ("clay_floor", {"G_1": 1 + 1 + 1.28, "G_2": 0.4 + 1.05 + 0.3, "g_2": 1.2, "q_k": 2}),
        ("timber_floor", {"G_1": 0.18 + 0.28, "G_2": 0.25 + 1.05, "g_2": 1.2, "q_k": 2}),
        ("tiled_roof", {"G_1": ROOF_G1, "G_2": ROOF_G2, "q_k": 0.5, "q_s": 0.8}),
        ("flat_roof", {"G_1": 3.28, "G_2": 0.4 + 1.05 + 0.2 + 1.44 + 0.3, "q_k": 0.5, "q_s": 0.8}),
        ("infill_wall", {"G_1": 0, "G_2": 2.9, "G_1_L": 0, "G_2_L": 2.9 * 2.7}),
    ],
)
def test_starting_points(project, template, expected):
    section = built(project, project.loads.analysis.add(template))
    assert answers(section) == pytest.approx(expected)
    assert plotly_spec(section.figures[0], "it")["data"]


def test_the_drawing_holds_the_weight_of_the_concrete_and_blocks(project):
    floor = project.loads.analysis.build_ups[0]
    shapes = [item for item in built(project, floor).figures[0].items if isinstance(item, Shape)]
    areas = {"ribs": 0, "blocks": 0}
    for shape in shapes:
        (x0, y0), _, (x1, y1), _ = shape.points
        if (name := str(shape.hover).split()[-1]) in areas:
            areas[name] += abs((x1 - x0) * (y1 - y0))
    assert areas == pytest.approx({"ribs": 2 * 10 * 20, "blocks": 2 * 40 * 20})


def test_snow_follows_the_build_ups_own_pitch(project):
    roof = project.loads.analysis.build_ups[1]
    roof.pitch = 45.0
    assert answers(built(project, roof))["q_s"] == pytest.approx(0.4)
    assert offers(project)["loads.build_up.2.snow"].group == "snow"
    project.building.roof = "vault"
    assert answers(built(project, roof))["q_s"] == pytest.approx(2.0)
    roof.pitch = None
    assert built(project, roof).error.field == "pitch"


def test_a_roof_is_weighed_at_the_buildings_steepest_pitch(project):
    project.building.roof, project.building.hip_pitch = "hipped", 60.0
    assert answers(built(project, project.loads.analysis.build_ups[1]))["G_1"] == pytest.approx(2 * 0.46)


def test_missing_snow_stops_a_column_but_not_the_layers(project):
    project.building.roof, project.building.pitch = "valley", 70.0
    section = built(project, project.loads.analysis.build_ups[1])
    assert "q_s" not in answers(section) and any("snow load is missing" in str(n) for n in section.notes)
    assert "snow load is missing" in str(parts("loads")["column"].build(project).error)
    assert "loads.column.G1" not in offers(project)


def test_links_survive_renaming_reordering_and_deleting(project):
    analysis = project.loads.analysis
    timber = analysis.add("timber_floor")
    project.combinations.actions = []
    take(project, [f"loads.build_up.{timber.id}.G1"])
    timber.name, analysis.build_ups = "Attic", [timber, analysis.build_ups[1]]
    project = Project.model_validate_json(project.model_dump_json())
    (entry,) = entries(project)
    assert entry.value == pytest.approx(0.46) and str(entry.name).startswith("Attic")
    project.loads.analysis.build_ups = []
    project.loads.analysis.add("clay_floor")
    assert entries(project)[0].problem
    assert parts("loads")["beam"].build(project).error.field == "build_up-1"


def test_ids_are_distinct(project):
    analysis = project.loads.analysis
    with pytest.raises(ValidationError, match="same identifier"):
        analysis.build_ups = [analysis.build_ups[0]] * 2
    assert len(analysis.build_ups) == 2


def test_the_report_gets_every_build_up_even_beside_a_broken_one(project):
    analysis = project.loads.analysis
    for template in TEMPLATES:
        analysis.add(template)
    analysis.build_ups[1].layers[0].material = "other.area"
    before = project.model_copy(deep=True)
    section = parts("loads")["build_ups"].build(project)
    assert len({str(table.title) for table in section.tables}) == len(section.figures) == 7
    assert any("“Tiled roof” is left out" in str(note) for note in section.notes)
    assert project == before


def test_own_materials_and_weights(project):
    analysis, floor = project.loads.analysis, project.loads.analysis.build_ups[0]
    analysis.materials = [OwnMaterial(id=9, name="IPE 200 à", weight=0.224, unit="kN/m")]
    floor.layers = [
        Layer(material="own.9", kind="G1", spacing=80.0),
        Layer(material="ntc.softwood", weight=4.2),
    ]
    assert [*answers(built(project, floor)).values()][:2] == pytest.approx([0.28, 0.21])
    floor.layers[1].material = "ntc.sand"
    assert answers(built(project, floor))["G_2"] == pytest.approx(0.85)
    assert len(catalogue_table(analysis, "ipe A").rows) == 1 == len(catalogue_table(analysis, "GRES").rows)
    analysis.materials = []
    assert built(project, floor).error.field == "material-1"


def test_blocks_need_their_ribs(project):
    floor = project.loads.analysis.build_ups[0]
    floor.layers[3].width = 12.0
    assert answers(built(project, floor))["G_1"] == pytest.approx(1 + 1.2 + 8 * 0.2 * 38 / 50)
    del floor.layers[3]
    assert "right after them" in str(built(project, floor).error)


def test_beam_and_column_with_a_wall(project):
    analysis = project.loads.analysis
    wall = analysis.add("infill_wall")
    analysis.beam.strips.append(Strip(build_up=wall.id, width=2.5))
    expected = {"G_1": 3.28 * 4.5 + 3.75, "G_2": 2.95 * 4.5 + 2.9 * 2.5, "Q_A": 9}
    assert answers(parts("loads")["beam"].build(project)) == pytest.approx(expected)
    analysis.column.storeys.append(Storey(build_up=wall.id, area=10.0, count=9))
    analysis.column.reduction = "floors"
    expected = {
        "G1": 20 * (ROOF_G1 + 3 * 3.28) + 4 * 25,
        "G2": 20 * (ROOF_G2 + 3 * 2.95) + 3 * 29,
        "A": 0.9 * 120,
        "H": 10,
        "snow": 16,
    }
    found = {key.split(".")[2]: offer for key, offer in offers(project).items() if ".column." in key}
    assert {key: offer.value for key, offer in found.items()} == pytest.approx(expected)
    assert "reduced" in str(found["A"].name) and {offer.unit for offer in found.values()} == {"kN"}
    project.site.altitude = 1001.0
    assert offers(project)["loads.column.snow"].kind == "snow_high"


def test_any_edit_gives_numbers_or_a_message():
    rng, project = random.Random(4), Project()
    analysis = project.loads.analysis
    for template in TEMPLATES:
        analysis.add(template)
    materials, errors = list(catalogue(analysis)), 0
    for _ in range(80):
        case = project.model_copy(deep=True)
        build_up = rng.choice(case.loads.analysis.build_ups)
        build_up.kind, build_up.pitch = rng.choice(["floor", "roof", "wall"]), rng.choice([None, 0.0, 85.0])
        build_up.use.category = rng.choice(["A", "C5", "F", "H", "I", "K"])
        layer = rng.choice(build_up.layers)
        layer.material, layer.form = rng.choice(materials), rng.choice(["solid", "ribs", "between"])
        layer.thickness, layer.width, layer.spacing = rng.choice([(500.0, 0.5, 1.0), (0.01, 50.0, 50.0)])
        case.building.roof = rng.choice(["flat", "duo", "vault", "valley"])
        column = case.loads.analysis.column
        column.reduction = rng.choice(["none", "area", "floors"])
        column.storeys.insert(rng.randrange(3), Storey(build_up=build_up.id, joined=rng.random() < 0.5))
        for section in (built(case, build_up), parts("loads")["column"].build(case)):
            errors += bool(section.error)
            assert section.error or all(step.value >= 0 for step in section.answers)
            assert all(len(plotly_spec(figure)["data"]) < 200 for figure in section.figures)
    assert 0 < errors < 120


@pytest.mark.parametrize(
    ("roof", "pitch", "snow", "warned"),
    [
        ("vault", 20, 2.0, False),
        ("multi", 45, 0.4, True),
        ("multi", None, 1.6, False),
        ("duo", 45, 0.4, False),
    ],
)
def test_a_pitch_of_its_own_never_hides_the_drift_of_the_building(roof, pitch, snow, warned):
    project = Project()
    project.snow.local_qsk, project.building.roof, project.building.pitch = 1.0, roof, 30
    tiled = project.loads.analysis.build_ups[1]
    tiled.pitch = pitch
    found = analyse(project, tiled)
    assert found.surface.snow == pytest.approx(snow)
    assert any(note.kind == "warning" and note.clause == "C3.4.3.3" for note in found.notes) == warned


def test_in_1996_the_weight_of_a_partitions_face_follows_from_that_per_metre():
    project = Project(edition="dm1996")
    floor = project.loads.analysis.build_ups[0]
    floor.partitions.weight, floor.partitions.height = 3.0, 2.5
    found = analyse(project, floor)
    assert [found.step(name).value for name in ("G_2_L", "w", "g_2")] == pytest.approx([3, 1.2, 1.35])
    assert found.step("G_2_L").formula is None
