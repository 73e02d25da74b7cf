import math
import random

import pytest

from ntc_core.ntc2018 import accidental
from ntc_core.ntc2018.accidental import Fuel
from ntc_core.trace import InputError

TIMES = 0, 5, 15, 30, 60, 120, 240
GAS = {
    "standard": (20.0, 576.4, 738.6, 841.8, 945.3, 1049.0, 1152.8),
    "hydrocarbon": (20.0, 947.7, 1071.3, 1097.7, 1100.0, 1100.0, 1100.0),
    "external": (20.0, 588.5, 676.3, 680.0, 680.0, 680.0, 680.0),
}


@pytest.mark.parametrize("curve", GAS)
def test_fire_curves(curve):
    assert accidental.theta_g(curve, TIMES) == pytest.approx(GAS[curve], abs=0.05)
    assert accidental.nominal_fire(curve, 5).theta_g == pytest.approx(GAS[curve][1], abs=0.05)


def test_the_fast_terms_of_the_curves():
    e = math.e
    assert accidental.theta_g("hydrocarbon", 0.4) == pytest.approx(1100 - 351 * e**-0.0668 - 729 / e)
    assert accidental.theta_g("external", 0.5) == pytest.approx(680 - 453.42 * e**-0.16 - 206.58 * e**-1.9)


@pytest.mark.parametrize(
    ("area", "below", "at"),
    [(500, 1, 1.2), (1000, 1.2, 1.4), (2500, 1.4, 1.6), (5000, 1.6, 1.8), (10000, 1.8, 2)],
)
def test_an_area_band_includes_its_lower_bound(area, below, at):
    assert [accidental.fire_load_dm2007(100, a, "II").delta_q1 for a in (area - 0.01, area)] == [below, at]


@pytest.mark.parametrize(
    ("load", "at", "above"),
    [(100, 0, 15), (200, 15, 20), (300, 20, 30), (450, 30, 45), (600, 45, 60), (900, 60, 90), (1200, 90, 120),
     (1800, 120, 180), (2400, 180, 240)],
)  # fmt: skip
def test_a_class_includes_its_upper_bound(load, at, above):
    assert [accidental.fire_load_dm2007(q, 100, "II").fire_class for q in (load, load + 0.01)] == [at, above]
    assert accidental.fire_load_dm2007(load / 1.6 / 0.8 / 0.9, 3000, "I", [3]).fire_class == at


def test_the_factors():
    each = [accidental.fire_load_dm2007(1, 1, "II", [number]).delta_n for number in range(1, 10)]
    assert each == [0.6, 0.8, 0.9, 0.85, 0.9, 0.9, 0.8, 0.9, 0.9]
    assert [accidental.fire_load_dm2007(1, 1, risk).qfd for risk in ("I", "II", "III")] == [0.8, 1, 1.2]
    best = accidental.fire_load_dm2007(1000, 1200, "III", [1, 3, 4, 5, 7, 8, 9])
    assert best.qfd == pytest.approx(1000 * 1.4 * 1.2 * 0.2676888)
    own = accidental.design_fire_load(500, 1.0, 0.8, 0.2)
    assert (own.qfd, own.fire_class) == (pytest.approx(80), None)


def test_a_list_of_fuels():
    fuels = [
        Fuel(1000, 17.5, True),
        Fuel(200, 40, False, "non-combustible"),
        Fuel(999, 45, False, "fire-resisting"),
    ]
    assert accidental.specific_fire_load(fuels, 50).qf == pytest.approx((14_000 + 6800) / 50)


@pytest.mark.parametrize(
    ("pv", "Av", "pd"), [(2, 5, 20), (2, 10, 8), (2, 15, 52 / 9), (10, 15, 13), (4, 5, 21)]
)
def test_explosions_take_the_larger_formula_without_a_cap(pv, Av, pd):
    assert accidental.explosion(pv, Av, 100).pd == pytest.approx(pd)
    assert accidental.vented_pressure(pv, Av / 100) == pytest.approx(pd)


def test_vents_exactly_on_a_limit_are_accepted():
    for volume in (1000, *random.Random(1).sample(range(1, 1000), 40)):
        assert accidental.explosion(2, volume * 5 / 100, volume).pd == pytest.approx(20)
        assert accidental.explosion(2, volume * 15 / 100, volume).pd == pytest.approx(52 / 9)


@pytest.mark.parametrize(
    ("traffic", "force", "z", "height"),
    [("motorway", 1000, 1.25, 0.5), ("local", 750, 1.25, 0.5), ("urban", 500, 1.25, 0.5), ("cars", 50, 0.5, 0.25),
     ("lorries", 150, 1.25, 0.5)],
)  # fmt: skip
def test_vehicles(traffic, force, z, height):
    found = accidental.vehicle_impact(traffic, 1.49)
    assert (found.Fdx, found.Fdy, found.z, found.height, found.width) == (force, force / 2, z, height, 1.49)
    assert accidental.vehicle_impact(traffic, 1.51).width == 1.5


@pytest.mark.parametrize(
    ("h", "force"), [(4.99, 1000), (5, 1000), (5.01, 990), (5.99, 10), (6, 0), (6.01, 0)]
)
def test_decks(h, force):
    found = accidental.deck_impact("motorway", h)
    assert (found.F, found.Fh, found.Fv) == pytest.approx(
        (force, 0.984808 * force, 0.173648 * force), rel=1e-5
    )


@pytest.mark.parametrize(("height", "z"), [(0.75, 0.65), (1.09, 0.99), (1.11, 1)])
def test_barriers(height, z):
    found = accidental.barrier_impact(height)
    assert (found.F, found.z) == pytest.approx((100, z))


def test_a_forklift_counts_its_load():
    found = accidental.forklift_impact(44, 25)
    assert (found.F, found.z) == (345, 0.75)


@pytest.mark.parametrize(
    ("d", "along", "across"), [(5, 4000, 1500), (5.01, 2000, 750), (15, 2000, 750), (15.01, 0, 0)]
)
def test_trains(d, along, across):
    found = accidental.train_impact(d)
    assert (found.Fdx, found.Fdy, found.z) == (along, across, 1.8)
    assert any(note.kind == "limit" for note in found.notes) == (along == 0)


@pytest.mark.parametrize(
    ("field", "call"),
    [
        ("minutes", lambda: accidental.nominal_fire("standard", -1)),
        ("curve", lambda: accidental.theta_g("natural", 1)),
        ("measures", lambda: accidental.fire_load_dm2007(1, 1, "I", [1, 2])),
        ("measures", lambda: accidental.fire_load_dm2007(1, 1, "I", [6, 7])),
        ("measures", lambda: accidental.fire_load_dm2007(1, 1, "I", [10])),
        ("delta_q1", lambda: accidental.design_fire_load(1, 0.99, 1, 1)),
        ("delta_q2", lambda: accidental.design_fire_load(1, 1, 0.79, 1)),
        ("delta_n", lambda: accidental.design_fire_load(1, 1, 1, 0.19)),
        ("fuels", lambda: accidental.specific_fire_load([], 1)),
        ("Av", lambda: accidental.explosion(2, 4.99, 100)),
        ("Av", lambda: accidental.explosion(2, 15.01, 100)),
        ("V", lambda: accidental.explosion(2, 100, 1000.1)),
        ("clearance", lambda: accidental.deck_impact("urban", math.nan)),
        ("barrier_height", lambda: accidental.barrier_impact(0.1)),
        ("distance", lambda: accidental.train_impact(-1)),
    ],
)
def test_refusals(field, call):
    with pytest.raises(InputError) as refused:
        call()
    assert refused.value.field == field
