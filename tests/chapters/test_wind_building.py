import math

import pytest
import shapely
from pytest import approx

from ntc_core.chapters import parts
from ntc_core.chapters.wind import OFFERS, SUMMARY
from ntc_core.figures import Arrow, Label, Line, Shape
from ntc_core.figures.plotly_spec import plotly_spec
from ntc_core.project import Project

PARTS = parts("wind")
BOX = {"length": 40.0, "width": 8.0, "height": 10.0, "roof": "flat"}


def peak(z):
    """Milano, class D: zone 1 and category II."""
    return 0.390625 * 0.19**2 * math.log(z / 0.05) * (7 + math.log(z / 0.05))


def project(building=None, wind=None, **cladding):
    site = {"comune": "Milano", "province": "MI"}
    return Project.model_validate(
        {"site": site, "building": building or {}, "wind": wind or {}, "cladding": cladding}
    )


def answers(key, given):
    return [step.value for step in PARTS[key].build(given).answers]


def offered(given):
    return {offer.key: offer.value / peak(10) for offer in OFFERS.build(given).offers}


def warnings(section):
    return " ".join(str(note) for note in section.notes if note.kind == "warning")


def test_the_offers_are_the_walls_and_the_roof_uplift():
    cpe = {"x": (0.725, -0.7, -0.35), "y": (0.8, -0.9, -0.5125)}
    walls = {
        f"wind.{axis}.{face}": value
        for axis, values in cpe.items()
        for face, value in zip(("windward", "side", "leeward"), values, strict=True)
    }
    uplift = {f"wind.{axis}.net.{case}": -1.0 for axis in "xy" for case in ("neg", "pos")}
    del uplift["wind.y.net.pos"]  # The windward strip covers the whole roof.
    assert offered(project(BOX)) == approx(walls | uplift)
    offers = OFFERS.build(project(BOX)).offers
    assert {(offer.kind, offer.group, offer.unit) for offer in offers} == {("wind", "wind", "kN/m²")}


def test_a_zone_can_be_chosen_for_the_combinations():
    found = offered(project(BOX, series="local", sent="roof_most", sent_zone="I"))
    assert {key: found[key] for key in found if ".net." in key} == approx(
        {"wind.x.net.neg": 0.1, "wind.x.net.pos": 0.5}
    )
    section = OFFERS.build(project(BOX, sent_zone="N"))
    assert "zone N" in warnings(section)
    assert len(section.offers) == 6


def test_the_answers_are_the_extremes_with_uniform_porosity():
    assert answers("walls", project(BOX)) == approx([peak(10) * c for c in (-1.1, 1.1, -0.9, 0.8)])
    given = project(BOX, {"cd": 1.2}, series="local", area=1.0)
    assert answers("roof", given) == approx([1.2 * peak(10) * c for c in (-2.7, 0.5, -2.5, 0.2)])


def test_a_dominant_opening_follows_the_wind_round_the_building():
    found = offered(project(BOX | {"open_y_back": 30.0, "open_x": 12.0}))
    cpe = {"x": -0.7, "y": -0.5125, "x_back": -0.7, "y_back": 0.8}
    assert {axis: found[f"wind.{axis}.net.neg"] for axis in cpe} == approx(
        {a: -0.8 - 0.75 * c for a, c in cpe.items()}
    )
    assert answers("walls", project(BOX | {"open_roof": 5.0}))[1] == approx(peak(10) * (0.8 + 0.9 * 0.8))
    error = PARTS["roof"].build(project(BOX | {"open_x": 25.0, "open_y": 121.0})).error
    assert (error.field, "canopy" in str(error)) == ("open_y", True)


def test_forces_on_a_box():
    section = PARTS["forces"].build(project(BOX | {"storeys": 2}))
    q, rub = peak(10), 0.02 * peak(10)
    walls, sides, top = (0.8 + 0.5125) * q * 400, rub * 160, rub * 320
    assert [step.value for step in section.answers[2:]] == approx(
        [walls + sides + top, 5 * (walls + sides) + 10 * top]
    )
    storeys = next(table for table in section.tables if table.download == "wind-storeys")
    share = (walls + sides) / 4
    assert [row[-1] for row in storeys.rows] == approx([share + top, 2 * share, share])
    low, high, back = 0.725 * peak(8) * 64, 0.725 * q * 16, 0.35 * q * 80
    lifting = (
        0.8 * q * 32 * 18 + 0.2 * q * 288 * 2
    )  # In the positive case the rest of the roof is pressed down.
    expected = [low + high + back, 4 * low + 9 * high + 5 * back + lifting]
    assert answers("forces", project(BOX, friction=False))[:2] == approx(expected)


def test_the_roof_adds_its_horizontal_component():
    rise = 6 * math.tan(math.radians(30))
    h = 7 + rise
    walls = (0.7 + 0.1 * h / 12 + 0.3 + 0.2 * h / 12) * 7 * 20
    shear = answers("forces", project({"pitch": 30.0}, friction=False))[2]
    assert shear == approx(peak(h) * (walls + (0.4 + 0.45) * rise * 20))


def test_the_overturning_moment_does_not_count_on_relief_from_the_roof():
    rise = 6 * math.tan(math.radians(30))
    h = 7 + rise
    moment = peak(h) * 20 * ((1 + 0.3 * h / 12) * 7 * 3.5 + 0.85 * rise * (7 + rise / 2))
    assert answers("forces", project({"pitch": 30.0}, friction=False))[3] == approx(moment)


def test_storey_bands_lower_the_force():
    tower = {"length": 10.0, "width": 10.0, "height": 30.0, "roof": "flat", "storeys": 3}
    back = 0.6 * peak(30) * 300
    for bands, strips in (("one", {10: 10, 30: 20}), ("storeys", {10: 10, 15: 5, 25: 10, 30: 5})):
        front = sum(0.8 * peak(top) * 10 * height for top, height in strips.items())
        assert answers("forces", project(tower, bands=bands, friction=False))[0] == approx(front + back)


@pytest.mark.parametrize(
    ("building", "back"),
    [
        ({}, False),
        ({"pitch2": 10.0}, True),
        ({"roof": "mono"}, True),
        ({"roof": "sawtooth"}, True),
        ({"roof": "vault"}, False),
    ],
)
def test_an_asymmetric_roof_gets_the_wind_from_both_sides(building, back):
    assert ("wind.y_back.net.neg" in offered(project(building))) == back


def test_a_slender_direction_is_left_out_and_two_are_an_error():
    section = PARTS["walls"].build(project(BOX | {"width": 4.0, "height": 21.0}))
    assert "Wind Y is left out" in warnings(section)
    assert str(section.figures[0].title).startswith("Wind X")
    tower = project(BOX | {"length": 4.0, "width": 4.0, "height": 21.0})
    assert [PARTS[key].build(tower).error.field for key in ("walls", "forces")] == ["height"] * 2
    assert all(".net." in key for key in offered(tower))
    assert SUMMARY.build(tower).error is None


def test_the_plan_pushes_on_the_windward_wall_only():
    items = PARTS["walls"].build(project()).figures[0].items
    assert [item.side for item in items if isinstance(item, Label) and str(item.text)[0] == "+"] == ["left"]
    pushing = [item for item in items if isinstance(item, Arrow) and item.colour == "red"]
    assert pushing
    assert all(arrow.start[0] < arrow.end[0] == approx(0) for arrow in pushing)


@pytest.mark.parametrize("roof", ["flat", "mono", "duo", "hipped", "valley", "multi", "sawtooth", "vault"])
@pytest.mark.parametrize("size", [(20.0, 12.0, 7.0), (900.0, 6.0, 0.1), (30.0, 30.0, 120.0)])
def test_every_shape_draws_with_every_pressure_written(roof, size):
    building = dict(zip(("length", "width", "height"), size, strict=True), roof=roof)
    for direction, series in (("X", "local"), ("-Y", "local"), ("Y", "global")):
        given = project(building, direction=direction, series=series, shown="least")
        before = given.model_dump()
        for key in ("walls", "roof", "forces"):
            section = PARTS[key].build(given)
            assert section.error is None
            assert all(step.plain("it") for step in section.steps)
            for figure in section.figures:
                assert plotly_spec(figure, "it")["data"]
                words = " ".join(str(item.text) for item in figure.items if isinstance(item, Label))
                for zone in (item for item in figure.items if isinstance(item, Shape) and item.hover):
                    assert zone.name or str(zone.hover).partition(" kN")[0].split()[-1] in words
        assert given.model_dump() == before


@pytest.mark.parametrize(
    "building",
    [
        {"roof": "vault", "width": 4.0},
        {"roof": "hipped", "length": 10.0},
        {"roof": "hipped", "hip_pitch": 5.0},
        {"roof": "multi", "pitch2": 0.0},
    ],
)
def test_a_roof_that_cannot_be_built_leaves_the_pressure_at_a_height(building):
    assert PARTS["roof"].build(project(building)).error
    assert answers("pressure", project(building))[0] == approx(peak(10))
    assert "80 m" in warnings(PARTS["pressure"].build(project(building | {"height": 81.0})))


@pytest.mark.parametrize("direction", ["X", "Y"])
@pytest.mark.parametrize(("spans", "stretched"), [(2, False), (12, True), (20, True)])
def test_the_outlines_of_many_spans_do_not_black_out_the_plan(direction, spans, stretched):
    shed = {"roof": "multi", "spans": spans, "width": 60.0, "length": 240.0}
    plan = PARTS["roof"].build(project(shed, direction=direction)).figures[0]
    folds = [item for item in plan.items if isinstance(item, Line) and item.colour == "ink"]
    assert len(folds) == 2 * spans
    assert all(min(max(at) - min(at) for at in (fold.x, fold.y)) > 3 * fold.width for fold in folds)
    assert ("not to scale" in str(plan.title)) == stretched


def test_the_roof_of_a_tower_is_drawn_as_large_as_that_of_a_house():
    def roof(height):
        items = PARTS["roof"].build(project({"height": height})).figures[1].items
        return [x for item in items if isinstance(item, Line) and item.colour == "ink" for x in item.x]

    assert roof(55.0) == approx(roof(7.0), rel=0.1)


@pytest.mark.parametrize("pitch", [25.0, 44.0, 60.0])
def test_no_tooth_runs_through_a_pressure_in_the_section(pitch):
    given = project({"roof": "sawtooth", "pitch": pitch}, series="local")
    building, *items = PARTS["roof"].build(given).figures[1].items[1:]
    labels = [item for item in items if isinstance(item, Label) and item.bold]
    assert labels
    for label in labels:
        left = label.x - {"left": 30, "above": 15}[label.side]
        assert not shapely.Polygon(building.points).intersects(
            shapely.box(left, label.y, left + 30, label.y + 6)
        )


@pytest.mark.parametrize("edge", [{"parapet": 1.2}, {"edge": "rounded", "edge_radius": 0.2}])
@pytest.mark.parametrize("key", ["walls", "roof", "forces"])
def test_a_tab_that_refuses_the_edge_shows_its_input(key, edge):
    building = BOX | edge | {"open_roof": 5.0}  # The walls then take their internal pressure from the roof.
    section = PARTS[key].build(project(building, series="local"))
    assert (section.error.field, section.answers) == ("edge", [])
    assert "edge" in [ask.name for ask in section.asks if not ask.folded]
    assert PARTS[key].build(project(building | {"edge": "sharp"}, series="local")).error is None
    assert PARTS[key].build(project(building)).error is None


def test_a_refused_edge_offers_no_roof_pressure():
    section = OFFERS.build(project(BOX | {"parapet": 1.2}, series="local"))
    assert "no value for 0.12" in warnings(section)
    assert not any(".net." in offer.key for offer in section.offers)
