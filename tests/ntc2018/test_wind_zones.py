import math
import random
import re
from itertools import pairwise

import numpy as np
import pytest
import shapely
from pytest import approx

from ntc_core.envelope import DIRECTIONS, Body, loaded, resultant, storey_forces
from ntc_core.ntc2018 import wind
from ntc_core.ntc2018.wind import local_tables
from ntc_core.project.building import Building
from ntc_core.trace import InputError
from tests.reference import cases, printed, shared_file

KINDS = ("flat", "mono", "duo", "hipped", "valley", "multi", "sawtooth", "vault")
TABLES = {name: t for name, t in vars(local_tables).items() if isinstance(t, local_tables.LocalTable)}


def body(direction, **given):
    one = Building(**{k: v if k in ("roof", "spans") else float(v) for k, v in given.items()})
    return Body.of(one.profile(), one.length, direction, hip_run=one.hip_run, parapet=one.parapet)


def roof(kind, direction, options=None, **given):
    return wind.roof_zones(body(direction, roof=kind, **given), kind, **options or {}).cases


def values(zones):
    return {zone.name: zone.cpe for zone in zones}


def plan(zone):
    return shapely.union_all([shapely.Polygon([p[:2] for p in piece]) for piece in zone.pieces])


def bounds(zones, name):
    return sorted(tuple(round(x, 6) for x in plan(zone).bounds) for zone in zones if zone.name == name)


def random_buildings(kind, count=10):
    rng = random.Random(kind)
    for _ in range(count):
        width = math.exp(rng.uniform(1, 4))
        length = width * math.exp(rng.uniform(0 if kind == "hipped" else -1.2, 2.5))
        pitch = rng.uniform(6, 44)
        given = {"roof": kind, "width": width, "length": length, "pitch": pitch, "spans": rng.randint(2, 5)}
        given |= {
            "height": min(width, length) * rng.uniform(0.05, 1.5),
            "rise": width * rng.uniform(0.02, 0.5),
        }
        yield given | {"pitch2": rng.uniform(6, 44), "hip_pitch": pitch + rng.uniform(0, 30)}


@pytest.mark.parametrize("case", cases("wind_cpe", "ntc2018"))
def test_published_coefficients_reach_the_zones(case):
    box = body("X", roof="flat", length=case["inputs"]["d_m"], width=30, height=case["inputs"]["h_m"])
    for zone in wind.wall_zones(box).zones:
        assert zone.cpe == printed(case, case["expected"][f"cpe_{zone.face}"])


@pytest.mark.parametrize(
    ("name", "after"),
    [
        ("WALLS", "Local (Tab. C3.3.II)"),
        ("MONO_LOW", "Local, Θ = 0° (Tab. C3.3.VII)"),
        ("MONO_HIGH", "Local, Θ = 180°"),
        ("MONO_ALONG", "(Tab. C3.3.VIII)"),
        ("DUO_ACROSS", "(Tab. C3.3.XI)"),
        ("DUO_ALONG", "(Tab. C3.3.XII)"),
        ("HIP_WINDWARD", "(Tab. C3.3.XIV)"),
        ("HIP_OTHERS", "The other zones have the same"),
    ],
)
def test_reading_a_table_at_its_rows_gives_the_transcribed_standard(name, after):
    text = shared_file("rules/ntc2018-wind.md").read_text(encoding="utf-8").split(after)[1]
    head, _, *rows = (line.strip("|").split("|") for line in re.search(r"(\|.*\n)+", text)[0].splitlines())
    assert len(rows) == len(TABLES[name].rows)
    for label, *cells in rows:
        at = float(re.search(r"-?[\d.]+", label)[0])
        for sign in re.findall("neg|pos", label) or ("neg", "pos"):
            for zone, cell in zip(head[1:], cells, strict=True):
                numbers = [float(part) for part in cell.split("/")]
                assert TABLES[name].read(zone.strip(), at, sign) == (numbers[0], numbers[-1])


@pytest.mark.parametrize("table", TABLES.values(), ids=TABLES)
def test_interpolation_stays_between_two_values_of_one_sign(table):
    for low, high in pairwise(sorted({row[0] for row in table.rows})):
        if low < 0 < high:
            continue
        for column, zone in enumerate(table.zones.split()):
            ends = [[row[2][column][0] for row in table.rows if row[0] == at] for at in (low, high)]
            allowed = [0.7 * a + 0.3 * b for a in ends[0] for b in ends[1] if a * b >= 0]
            for sign in ("neg", "pos"):
                found = table.read(zone, 0.7 * low + 0.3 * high, sign)[0]
                assert any(found == approx(value) for value in allowed)


@pytest.mark.parametrize(
    ("kind", "direction", "pitch", "expected"),
    [
        ("mono", "Y", 15, [{"1": -0.6}, {"1": 0.2}]),
        ("mono", "Y", 37.5, [{"1": -0.2}, {"1": 0.5}]),
        ("mono", "Y", 45, [{"1": 0}, {"1": 0.6}]),
        ("mono", "Y", 60, [{"1": 0.7}]),
        ("mono", "-Y", 7.5, [{"1": -0.9}]),
        ("mono", "-Y", 42, [{"1": -0.7}]),
        ("mono", "-Y", 70, [{"1": -0.5}]),
        ("mono", "X", 5, [{"A": -0.8, "B": -0.2}, {"A": -0.8, "B": 0.2}]),
        ("mono", "X", 6, [{"A": -0.92, "B": -0.4}]),
        ("mono", "X", 30, [{"A": -1.1, "B": -0.8}]),
        ("mono", "X", 60, [{"A": -1.1, "B": -0.7}]),
        ("duo", "Y", 7.5, [{"1": -0.7, "2": -0.6}, {"1": 0.1, "2": -0.6}]),
        ("duo", "Y", 30, [{"1": -0.4, "2": -0.45}, {"1": 0.4, "2": -0.45}]),
        ("duo", "Y", 75, [{"1": 0.8, "2": -0.3}]),
        ("duo", "X", 6, [{"A": -0.84, "B": -0.54}]),
        ("duo", "X", 40, [{"A": -1.0, "B": -0.5}]),
        ("valley", "Y", 42, [{"1": -0.7, "2": -0.75}]),
        ("valley", "X", 15, [{"A": -0.9, "B": -0.75}]),
        ("valley", "X", 45, [{"A": -1.0, "B": -0.9}]),
        ("hipped", "X", 15, [{"1": -0.6, "2": -0.6, "3": -0.8}, {"1": 0.2, "2": -0.6, "3": -0.8}]),
        ("hipped", "Y", 52.5, [{"1": 0.65, "2": -0.3, "3": -0.8}]),
        ("hipped", "Y", 75, [{"1": 0.8, "2": -0.3, "3": -0.6}]),
    ],
)
def test_global_coefficients(kind, direction, pitch, expected):
    assert [values(zones) for zones in roof(kind, direction, pitch=pitch).values()] == [
        *map(approx, expected)
    ]


@pytest.mark.parametrize(
    ("given", "options", "expected"),
    [
        ({}, {"area": 10}, (-1.8, -1.2, -0.7)),
        ({}, {"area": 0.5}, (-2.5, -2.0, -1.2)),
        ({}, {"area": 10**0.5}, (-2.15, -1.6, -0.95)),
        ({"parapet": 0.25}, {"area": 1}, (-2.2, -1.8, -1.2)),
        ({"parapet": 0.75}, {"area": 50}, (-1.3, -0.85, -0.7)),
        ({"parapet": 3}, {"area": 10, "edge": "sharp"}, (-1.8, -1.2, -0.7)),
        ({}, {"area": 1, "edge": "rounded", "edge_size": 0.5}, (-1.5, -1.8, -0.4)),
        ({}, {"area": 10, "edge": "rounded", "edge_size": 1.5}, (-0.6, -0.65, -0.3)),
        ({}, {"area": 1, "edge": "chamfered", "edge_size": 30}, (-1.5, -1.5, -0.3)),
        ({}, {"area": 10, "edge": "chamfered", "edge_size": 52.5}, (-1.25, -1.3, -0.45)),
    ],
)
def test_flat_roof_edges_and_areas(given, options, expected):
    found = roof("flat", "Y", options, length=50, width=30, height=10, **given)
    for key, rest in (("neg", -0.2), ("pos", 0.2)):
        assert values(found[key]) == approx(dict(zip("FGHI", (*expected, rest), strict=True)))
    assert {zone.ze for zone in found["neg"]} == {10 + given.get("parapet", 0)}
    assert bounds(found["neg"], "F") == [(0, 0, 2, 5), (0, 45, 2, 50)]
    assert bounds(found["neg"], "H") == [(2, 0, 10, 50)]


def test_a_duo_pitch_has_four_local_cases_and_reads_each_slope_at_its_pitch():
    found = roof("duo", "Y", {"area": 10}, pitch=30, pitch2=15)
    assert {key: (values(zones)["F"], values(zones)["J"]) for key, zones in found.items()} == {
        "neg": (-0.5, -1.0),
        "pos": (0.7, 0),
        "neg_pos": (-0.5, 0),
        "pos_neg": (0.7, -1.0),
    }
    back = values(roof("duo", "-Y", {"area": 10}, pitch=30, pitch2=15)["neg"])
    assert (back["F"], back["J"]) == (-0.9, -0.5)
    assert bounds(roof("duo", "Y", {"area": 10}, height=12)["neg"], "J") == [(6, 0, 8, 20)]


@pytest.mark.parametrize("direction", ["X", "-X"])
def test_fa_is_at_the_high_eave(direction):
    zones = roof("mono", direction, {"area": 10}, pitch=15)["neg"]
    high, low = (next(zone for zone in zones if zone.name == name) for name in ("Fa", "Fb"))
    assert (high.cpe, low.cpe) == (-2.4, -1.6)
    assert min(point[2] for point in high.pieces[0]) > max(point[2] for point in low.pieces[0])


def test_a_hipped_roof_is_read_at_the_windward_pitch():
    across, along = (roof("hipped", axis, {"area": 10}, pitch=30, hip_pitch=45) for axis in "YX")
    expected = {"F": 0.5, "G": 0.7, "H": 0.4, "I": -0.4, "J": -0.7, "K": -0.5, "L": -1.4, "M": -0.8}
    assert (list(across), values(across["pos"])) == (["neg", "pos"], expected)
    expected = {"F": 0, "G": 0, "H": 0, "I": -0.3, "J": -0.6, "L": -1.3, "M": -0.8, "N": -0.2}
    assert values(along["neg"]) == expected
    assert {box[0] for box in bounds(along["neg"], "N")} == {6}
    assert {box[0] for box in bounds(along["neg"], "L")} == {0}


@pytest.mark.parametrize(
    ("kind", "direction", "reduced", "case", "expected"),
    [
        ("sawtooth", "Y", False, "pos", [0.2] * 4),
        ("sawtooth", "Y", True, "pos", [0.2, -0.4, -0.4, -0.4]),
        ("sawtooth", "Y", True, "neg", [-0.6, -0.48, -0.36, -0.36]),
        ("sawtooth", "-Y", True, "neg", [-1, -0.8, -0.6, -0.6]),
        ("multi", "Y", False, "pos", [0.2, -0.6] * 4),
        ("multi", "Y", True, "pos", [0.2, -1, -0.6, -0.6, -0.36, -0.6, -0.36, -0.6]),
    ],
)
def test_several_spans(kind, direction, reduced, case, expected):
    zones = roof(kind, direction, {"reduced": reduced}, pitch=15, spans=4)[case]
    assert [zone.cpe for zone in zones] == approx(expected)


@pytest.mark.parametrize(
    ("height", "rise", "a", "b", "c"),
    [
        (1, 2, [0.025], -0.825, -0.4),
        (8, 1.2, [-1.075], -0.775, -0.475),
        (8, 3.2, [-1.2, 0], -0.9, -0.4),
        (12, 4.8, [-0.3, 0.8 / 3], -1.0, -0.4),
        (12, 8, [0.8], -1.2, -0.4),
    ],
)
def test_vault(height, rise, a, b, c):
    found = roof("vault", "Y", width=16, height=height, rise=rise)
    assert [values(zones) for zones in found.values()] == [approx({"A": x, "B": b, "C": c}) for x in a]
    first, middle, last = found["neg"]
    assert (2 * first.area, 2 * last.area, first.ze) == approx((middle.area, middle.area, height + rise / 2))


@pytest.mark.parametrize(
    ("kind", "direction", "options", "given", "field"),
    [
        ("duo", "Y", {}, {"pitch": 75.1}, "pitch"),
        ("valley", "X", {}, {"pitch": 45.1}, "pitch"),
        ("valley", "Y", {"area": 10}, {"pitch": 45.1}, "pitch"),
        ("duo", "Y", {"area": 10}, {"pitch2": 4.9}, "pitch"),
        ("mono", "-Y", {"area": 10}, {"pitch": 75.1}, "pitch"),
        ("flat", "X", {"area": 10, "edge": "chamfered", "edge_size": 61}, {}, "edge"),
        ("vault", "Y", {"area": 9.9}, {}, "area"),
        ("flat", "X", {"area": 0}, {}, "area"),
    ],
)
def test_outside_a_table_there_is_no_number(kind, direction, options, given, field):
    with pytest.raises(InputError) as caught:
        roof(kind, direction, options, **given)
    assert caught.value.field == field


def test_a_kind_that_is_not_the_shape_is_refused():
    for kind in ("flat", "mono", "hipped", "valley"):
        with pytest.raises(InputError, match="not that of"):
            wind.roof_zones(body("Y", roof="duo"), kind)


def test_local_wall_zones():
    zones = wind.wall_zones(body("X", roof="flat", length=40, width=20, height=25), area=10).zones
    assert values(zones) == approx({"A": -1.2, "B": -0.8, "C": -0.5, "D": 0.75, "E": -0.4})
    assert [zone.area / 25 for zone in zones if zone.face == "side"] == approx([4, 16, 20] * 2)
    assert [zone.ze for zone in zones if zone.name == "D"] == [20, 25]
    thin = wind.wall_zones(body("X", roof="flat", length=4, width=40, height=10), area=1).zones
    assert values(thin) == approx({"A": -1.4, "D": 1.0, "E": -0.575})


@pytest.mark.parametrize(
    ("front", "back", "factor"),
    [(0, 0, None), (19.9, 10, None), (20, 10, 0.75), (29.9, 10, 0.75), (0.3, 0.1, 0.9)],
)
def test_a_dominant_face(front, back, factor):
    found = wind.openings({"front": (front, 100), "back": (back, 100)})
    assert (found.factor, found.dominant) == (factor, factor and "front")


def test_two_open_faces_make_a_canopy():
    assert wind.openings({"a": (30, 100), "b": (31, 100)}).dominant is None
    with pytest.raises(InputError, match="canopy"):
        wind.openings({"a": (30.1, 100), "b": (31, 100)})
    with pytest.raises(InputError, match="at most 100"):
        wind.openings({"a": (101, 100)})


def assert_tiles(parts, whole):
    assert sum(part.area for part in parts) == approx(whole.area)
    assert shapely.union_all(parts, grid_size=1e-7).symmetric_difference(whole).area < 1e-5 * whole.area


@pytest.mark.parametrize("kind", KINDS)
def test_zones_tile_every_surface(kind):
    for index, given in enumerate(random_buildings(kind)):
        for direction in DIRECTIONS:
            one, area = body(direction, **given), (None, 10)[index % 3 > 0]
            zones = wind.roof_zones(one, kind, area=area, reduced=index % 2 == 1).cases["neg"]
            assert_tiles([plan(zone) for zone in zones], shapely.box(0, 0, one.d, one.b))
            walls = wind.wall_zones(one, area=area, cuts=np.linspace(0, one.h, 7)).zones
            for face, whole, axis in (("windward", [one.windward], 1), ("side", one.sides, 0)):

                def unfolded(piece, axis=axis):
                    """Opposite walls land apart."""
                    return shapely.make_valid(
                        shapely.Polygon([(p[axis], p[2] + 1e3 * p[1 - axis]) for p in piece])
                    )

                parts = [
                    unfolded(piece).buffer(0) for zone in walls if zone.face == face for piece in zone.pieces
                ]
                assert_tiles(parts, shapely.union_all([unfolded(piece) for piece in whole]))


def integrated(zones, d):
    """Force and moment from the three projections of each piece, by shapely."""
    force, moment = np.zeros(3), 0.0
    for zone in zones:
        for piece in zone.pieces:
            for axis, (i, j) in enumerate(((1, 2), (2, 0), (0, 1))):
                shadow = shapely.Polygon([(point[i], point[j]) for point in piece])
                if shadow.area > 1e-9:
                    ring = np.array(shadow.exterior.coords)
                    turn = np.sign(np.sum(ring[:-1, 0] * ring[1:, 1] - ring[1:, 0] * ring[:-1, 1]))
                    part = -zone.p * shadow.area * turn
                    force[axis] += part
                    moment += part * (shadow.centroid.y, 0, d / 2 - shadow.centroid.x)[axis]
    return (*force, moment)


@pytest.mark.parametrize("kind", KINDS)
def test_resultants_are_the_integrated_pressures(kind):
    for given, direction in zip(random_buildings(kind, 8), DIRECTIONS * 2, strict=True):
        one = body(direction, **given)
        zones = wind.wall_zones(one, area=10).zones + wind.roof_zones(one, kind, area=10).cases["neg"]
        total = resultant(real := loaded(zones, math.sqrt), one.d)
        assert (*total[:3], total.moment) == approx(integrated(real, one.d), abs=1e-5)
        assert sum(storey_forces(real, [one.eaves / 2, one.eaves])) == approx(total.along)
        uniform = [type(zone)(zone.face, "", zone.pieces, 1, 1, p=1) for zone in zones]
        closed = resultant(uniform, one.d)  # One pressure all round only presses the base down.
        assert (*closed[:3], closed.moment) == approx((0, 0, -one.b * one.d, 0), abs=1e-5)


def vees(direction):
    one = Building(roof="multi", high_edges=True, spans=4, pitch=15, width=40, length=30, height=6)
    return Body.of(one.profile(), one.length, direction)


@pytest.mark.parametrize(
    ("direction", "reduced", "expected"),
    [
        ("Y", False, [-1, -0.6] * 4),
        ("Y", True, [-1, -0.6, -0.8, -0.48, -0.6, -0.36, -0.6, -0.36]),
        ("-Y", True, [-1, -0.6, -0.8, -0.48, -0.6, -0.36, -0.6, -0.36]),
        ("X", True, [-0.9, -0.75] * 8),
    ],
)
def test_v_shaped_spans_are_valley_roofs(direction, reduced, expected):
    (zones,) = wind.roof_zones(vees(direction), "multi", reduced=reduced).cases.values()
    assert [zone.cpe for zone in zones] == pytest.approx(expected)


def edged(parapet, edge, size):
    flat = Body.of([(0, 10), (20, 10)], 30, "Y", parapet=parapet)
    return wind.roof_zones(flat, "flat", area=10, edge=edge, edge_size=size)


@pytest.mark.parametrize(
    ("parapet", "edge", "size", "corner"),
    [(1.0, "parapet", 0, -1.2), (1.01, "sharp", 0, -1.8), (0, "rounded", 0.5, -1.0), (0, "rounded", 2, -0.5)],
)
def test_an_edge_at_the_end_of_the_table_has_its_row(parapet, edge, size, corner):
    roof = edged(parapet, edge, size)
    assert roof.cases["neg"][0].cpe == pytest.approx(corner)
    assert not any(note.kind == "warning" for note in roof.notes)


@pytest.mark.parametrize(
    ("parapet", "edge", "size", "words"),
    [
        (1.01, "parapet", 0, "hp/h from 0 to 0.1, and gives no value for 0.101."),
        (0, "rounded", 0.49, "r/h from 0.05 to 0.2, and gives no value for 0.049."),
        (0, "rounded", 2.01, "r/h from 0.05 to 0.2, and gives no value for 0.201."),
    ],
)
def test_an_edge_outside_the_table_is_refused(parapet, edge, size, words):
    with pytest.raises(InputError, match=re.escape(f"{words} You may choose sharp edges")) as refusal:
        edged(parapet, edge, size)
    assert refusal.value.field == "edge"


@pytest.mark.parametrize(
    ("shape", "direction", "case", "expected"),
    [
        ({"roof": "flat", "height": 30}, "X", "neg", (596.266, 120.437, 9646.171)),
        ({"roof": "duo"}, "Y", "pos", (213.851, 19.360, 679.209)),
        ({"roof": "mono", "pitch": 15}, "-Y", "neg", (284.833, 235.276, 1571.725)),
        ({"roof": "hipped"}, "X", "pos", (106.802, 157.588, 201.515)),
    ],
)
def test_shear_uplift_and_moment_match_closed_forms(shape, direction, case, expected):
    """Zone 3 at sea level, category III, without friction."""
    one = Building(**{"length": 20, "width": 12, "height": 7, "pitch": 25} | shape)
    whole = Body.of(one.profile(), one.length, direction, hip_run=one.hip_run)
    zones = wind.wall_zones(whole).zones + wind.roof_zones(whole, one.roof).cases[case]
    total = resultant(loaded(zones, lambda ze: 0.455625 * float(wind.ce("III", ze))), whole.d)
    assert (total.along, total.uplift, total.moment) == pytest.approx(expected, abs=1e-3)
