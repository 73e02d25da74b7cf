import random

import pytest

from ntc_core.ntc2018 import loads
from ntc_core.trace import InputError

# Tab. 3.1.II: the floor, then its stairs and balconies.
TABLE = {
    "A": ((2, 2, 1), (4, 4, 2)),
    "B1": ((2, 2, 1), (4, 4, 2)),
    "B2": ((3, 2, 1), (4, 4, 2)),
    "C1": ((3, 3, 1), (4, 4, 2)),
    "C2": ((4, 4, 2), (4, 4, 2)),
    "C3": ((5, 5, 3), (5, 5, 3)),
    "C4": ((5, 5, 3), (5, 5, 3)),
    "C5": ((5, 5, 3), (5, 5, 3)),
    "D1": ((4, 4, 2), (4, 4, 2)),
    "D2": ((5, 5, 2), (5, 5, 2)),
}


def three(*args, **options):
    load = loads.imposed_load(*args, **options)
    return load.qk, load.Qk, load.Hk


def refused(call, *args, **options):
    with pytest.raises(InputError) as caught:
        call(*args, **options)
    return caught.value.field


def kinds(result):
    return {note.kind for note in result.notes}


@pytest.mark.parametrize("category", TABLE)
def test_floors_stairs_and_usable_roofs(category):
    floor, stairs = TABLE[category]
    assert three(category) == three("I", served=category) == floor
    assert three(category, stairs=True) == stairs
    assert loads.imposed_load("I", served=category).kind == "I"


@pytest.mark.parametrize(
    ("category", "own", "values", "footprints"),
    [
        ("E1", {"qk": 6}, (6, 7, 1), (1, 50, None)),
        ("E2", {"qk": 12, "Qk": 30, "Hk": 0}, (12, 30, 0), (1, 50, None)),
        ("F", {}, (2.5, 10, 1), (2, 100, 1.8)),
        ("G", {"qk": 5, "Qk": 50, "Hk": 1}, (5, 50, 1), (2, 200, 1.8)),
        ("H", {}, (0.5, 1.2, 1), (1, 50, None)),
        ("K", {"qk": 3, "Qk": 4, "Hk": 1.5}, (3, 4, 1.5), (1, 50, None)),
    ],
)
def test_other_rows(category, own, values, footprints):
    load = loads.imposed_load(category, **own)
    assert (load.qk, load.Qk, load.Hk) == values
    assert (load.footprints, load.footprint, load.spacing, load.height) == (*footprints, 1.2)
    assert refused(three, category, stairs=True, **own) == "stairs"
    for name in own:
        assert refused(three, category, **own | {name: None}) == name


@pytest.mark.parametrize(
    ("category", "options", "field"),
    [
        ("E1", {"qk": 5.99}, "qk"),
        ("G", {"qk": 4.99, "Qk": 50, "Hk": 1}, "qk"),
        ("G", {"qk": 5, "Qk": 49.9, "Hk": 1}, "Qk"),
        ("G", {"qk": 5, "Qk": 50, "Hk": 0.99}, "Hk"),
        ("K", {"qk": 0, "Qk": 1, "Hk": 1}, "qk"),
        ("K", {"qk": 1, "Qk": -1, "Hk": 1}, "Qk"),
        ("A", {"qk": 1.99}, "qk"),
        ("A", {"qk": 3.99, "stairs": True}, "qk"),
        ("A", {"Hk": float("nan")}, "Hk"),
        ("A", {"served": "B1"}, "served"),
        ("I", {}, "served"),
        ("I", {"served": "F"}, "served"),
        ("B", {}, "category"),
    ],
)
def test_bad_input_names_its_field(category, options, field):
    assert refused(three, category, **options) == field


def test_a_raised_value_is_flagged():
    raised = loads.imposed_load("A", qk=3)
    assert raised.qk == raised.step("q_k").value == 3
    assert "warning" in kinds(raised) - kinds(loads.imposed_load("A", qk=2))


@pytest.mark.parametrize(
    ("category", "area", "alpha", "limited"),
    [
        ("A", 19.9, 1, True),
        ("A", 20, 1, False),
        ("A", 25, 0.9, False),
        ("B2", 50, 0.7, False),
        ("B1", 200, 0.55, False),
        ("C1", 80, 0.625, False),
        ("C1", 100, 0.6, False),
        ("C5", 101, 0.6, True),
        ("D2", 200, 0.6, True),
        ("H", 9, 1, True),
        ("H", 100, 0.1, False),
    ],
)
def test_area_reduction(category, area, alpha, limited):
    found = loads.area_reduction(category, area)
    assert found.alpha == pytest.approx(alpha)
    assert ("limit" in kinds(found)) == limited
    assert ("warning" in kinds(found)) == (category == "H" and alpha < 1)


def test_a_usable_roof_needs_its_own_psi0():
    assert refused(loads.area_reduction, "I", 50, served="A") == "psi0"
    assert refused(loads.area_reduction, "I", 50, served="A", psi0=1.1) == "psi0"
    assert refused(loads.area_reduction, "A", 50, psi0=0.3) == "psi0"
    assert loads.area_reduction("I", 50, served="A", psi0=0.35).alpha == pytest.approx(0.45)
    crowded = loads.area_reduction("I", 50, served="C1", psi0=0.35)
    assert crowded.alpha == 0.6 and "interpretation" in kinds(crowded)


@pytest.mark.parametrize(("floors", "alpha"), [(1, 1), (2, 1), (3, 0.9), (5, 0.82), (10, 0.76)])
def test_floors_reduction(floors, alpha):
    assert [loads.floors_reduction(name, floors).alpha for name in TABLE] == pytest.approx([alpha] * 10)


def test_reductions_outside_their_scope():
    for category in ("E1", "E2", "F", "G", "K"):
        assert refused(loads.area_reduction, category, 50) == "category"
    for category in ("E1", "E2", "F", "G", "H", "I", "K"):
        assert refused(loads.floors_reduction, category, 5) == "category"
    assert refused(loads.area_reduction, "A", 0) == "area"
    assert refused(loads.floors_reduction, "A", 0) == refused(loads.floors_reduction, "A", 3.5) == "floors"
    with pytest.raises(InputError, match="cannot be used together"):
        loads.reduced_load(loads.imposed_load("A"), area=50, floors=5)


def test_more_area_or_floors_lower_the_load_but_never_its_total():
    rng = random.Random(1)
    for _ in range(100):
        load = loads.imposed_load(rng.choice(list(TABLE)), stairs=rng.random() < 0.5)
        for by in ("area", "floors"):
            few, many = sorted(rng.sample(range(1, 300), 2))
            high, low = (loads.reduced_load(load, **{by: size}).qk for size in (few, many))
            assert load.qk / 2 < low <= high <= load.qk
            assert low * many > high * few


@pytest.mark.parametrize(("most", "g2"), [(1, 0.4), (2, 0.8), (3, 1.2), (4, 1.6), (5, 2.0)])
def test_partition_bands_include_their_upper_bound(most, g2):
    assert loads.partition_load(most - 0.999).g2 == loads.partition_load(most).g2 == g2


def test_partitions_out_of_scope():
    assert refused(loads.partition_load, 5.001) == refused(loads.partition_load, 0) == "weight"
    assert refused(loads.wall_partition_load, 2, 2.6) == "wall_weight"
    assert "warning" in kinds(loads.partition_load(2, category="C1"))
    assert "warning" not in kinds(loads.partition_load(2, category="B2"))


def test_binary_noise_does_not_change_the_band():
    weight = 0.1 + 0.2 + 0.3
    assert weight * 5 > 3
    assert loads.wall_partition_load(weight, 5).g2 == 1.2
