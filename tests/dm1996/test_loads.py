import pytest
from pytest import approx

from ntc_core.dm1996 import loads
from ntc_core.ntc2018 import loads as today
from ntc_core.ntc2018.loads import Storey, Surface
from ntc_core.trace import InputError, literal


def floor(category, **own):
    return Surface(literal(category), 3, 2, loads.imposed_load(category, **own))


@pytest.mark.parametrize(
    ("category", "expected"),
    [
        ("1", (2, 2, 1)),
        ("2", (3, 2, 1)),
        ("3", (4, 3, 1.5)),
        ("4", (5, 4, 3)),
        ("5", (4, 2, 1.5)),
        ("6", (1, 2, 1)),
        ("7", (0.5, 1.2, 0)),
        ("8", (2.5, 10, 1)),
    ],
)
def test_prospetto(category, expected):
    load = loads.imposed_load(category)
    assert (load.qk, load.Qk, load.Hk) == expected
    assert (load.footprints, load.footprint, load.spacing) == (
        (2, 200, 1.6) if category == "8" else (1, 50, None)
    )
    assert all(item.clause.startswith("1996") for item in (*load.steps, *load.notes))


def test_open_rows_ask_for_their_values():
    assert loads.imposed_load("9", qk=6).Qk == 6
    assert loads.imposed_load("7-accessible", served="4").Hk == 3
    assert loads.imposed_load("8-heavy", qk=4, Qk=30, Hk=1).Qk == 30
    for category, own in [
        ("9", {}),
        ("9", {"qk": 5.99}),
        ("1", {"qk": 1.99}),
        ("1", {"served": "2"}),
        ("7-accessible", {}),
        ("7-accessible", {"served": "5"}),
        ("7-special", {"qk": 3}),
        ("A", {}),
    ]:
        with pytest.raises(InputError):
            loads.imposed_load(category, **own)


def test_every_use_of_today_has_a_category():
    usual = [next(iter(loads.equivalents(name))).partition("-")[0] for name in today.CATEGORIES]
    assert "".join(usual) == "11223444349988777"
    assert [next(iter(loads.equivalents(name, stairs=True))) for name in ("A", "D1", "D2")] == ["5", "5", "4"]


@pytest.mark.parametrize(
    ("categories", "area", "alpha"),
    [
        ("1268", 19.9, 1),
        ("1268", 20, 1),
        ("1268", 20.1, 0.997512),
        ("1268", 200, 0.55),
        ("34", 39.9, 1),
        ("34", 40, 1),
        ("34", 40.1, 0.999377),
        ("34", 200, 0.8),
    ],
)
def test_area_reduction(categories, area, alpha):
    for category in categories:
        assert loads.area_reduction(category, area).alpha == approx(alpha, abs=1e-6)


@pytest.mark.parametrize("category", ["5", "7", "7-accessible", "9"])
def test_categories_without_a_reduction(category):
    with pytest.raises(InputError, match="applies only"):
        loads.area_reduction(category, 100)


def test_partitions_under_the_limit_only():
    assert loads.wall_partition_load(1.49, 3, length=20, area=90).g2 == approx(1.49)
    with pytest.raises(InputError, match="where they stand"):
        loads.wall_partition_load(1.5, 3, length=20, area=90)
    for category, warned in (("2", False), ("3", True)):
        notes = loads.wall_partition_load(1, 3, length=20, area=90, category=category).notes
        assert any(note.kind == "warning" for note in notes) == warned


def test_a_column_adds_up_the_areas_of_one_category():
    storeys = [Storey([(floor("1"), 20), (floor("5"), 5)], count=3), Storey([(floor("6"), 10)])]
    found = loads.column_loads(storeys, "area")
    # Dwellings: (0.5 A + 10) × 2 with A = 20, 40, 60. Balconies: 20 kN a floor, whole. The attic: 10 kN, whole.
    assert [level.loads["A"] for level in found.levels] == approx([60, 100, 140, 150])
    assert (found.loads["A"], found.loads["G1"]) == approx((150, 255))
    assert loads.column_loads(storeys).loads["A"] == approx(190)
    with pytest.raises(InputError):
        loads.column_loads(storeys, "floors")


def test_a_beam_adds_up_both_sides():
    widths = [(floor("1"), 3), (floor("1"), 2), (floor("3"), 2)]
    assert dict(loads.beam_loads(widths, span=8).loads) == approx({"G1": 21, "G2": 14, "A": 7.5, "C": 8})


def test_the_example_of_the_circolare():
    """Fig. C.5.2 with Ap = 16 m²: T2 carries Ap, the column 2 Ap at S2 and 3 Ap at S1, and T1 5 Ap."""
    above = Storey([(floor("1"), 16)], count=3)
    found = loads.column_loads([above, Storey([(floor("1"), 32)])], "area")
    assert [level.alphas["1"] for level in found.levels] == approx([1, 13 / 16, 17 / 24, 5 / 8])
    assert [level.loads["A"] for level in found.levels] == approx([32, 52, 68, 100])


def test_the_level_of_the_concentrated_load_is_stated():
    notes = loads.imposed_load("1").notes
    assert any(note.clause == "1996 C.5.3" and "floor finish" in str(note) for note in notes)
