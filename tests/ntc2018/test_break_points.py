"""Both sides of the limits that the other tests meet from one side only."""

import math

import pytest

from ntc_core.ntc2018 import loads, seismic, snow, wind
from ntc_core.trace import InputError, T


def said(result):
    return " ".join(map(str, result.notes))


@pytest.mark.parametrize(
    ("life", "floor", "VR", "kinds"),
    [
        (34, True, 35, ["interpretation"]),
        (34, False, 34, ["override"]),
        (35, True, 35, []),
        (35, False, 35, []),
    ],
)
def test_the_floor_of_35_years(life, floor, VR, kinds):
    found = seismic.reference_period(life, "II", floor=floor)
    assert (found.VR, [note.kind for note in found.notes]) == (VR, kinds)


@pytest.mark.parametrize(("life", "phase"), [(9.9, True), (10, False)])
def test_a_life_under_10_years_is_a_construction_phase(life, phase):
    assert ("construction phases" in said(seismic.reference_period(life))) == phase


def test_a_use_coefficient_of_ones_own_starts_at_2():
    assert seismic.reference_period(50, "IV", CU=2.0).VR == 100
    with pytest.raises(InputError):
        seismic.reference_period(50, "IV", CU=1.99)


@pytest.mark.parametrize(("dg_j", "warned"), [(0.06, False), (0.061, True)])
def test_close_points_on_one_subsoil_ignore_a_difference_in_dg(dg_j, warned):
    found = seismic.relative_displacement(0.06, dg_j, x=10, vs=200, soil_i="C", soil_j="C")
    assert found.dij == pytest.approx(1.25 * math.hypot(0.06, dg_j) / 200 * 3.0 * 10)
    assert any(note.kind == "warning" for note in found.notes) == warned


@pytest.mark.parametrize(("width", "meet"), [(9.9, True), (10, False)])
def test_facing_drifts_meet_under_twice_their_length(width, meet):
    assert ("drifts meet" in said(snow.projection(1.0, 0.75, width, facing=True))) == meet


@pytest.mark.parametrize(("side", "factor"), [(50, 1.0), (100, 1.25 - 0.25 * math.exp(-50 / 200))])
def test_a_guard_on_a_roof_over_50_m(side, factor):
    assert snow.guard(2.5, 5, 4, plan=(side, side)).Fs == pytest.approx(
        0.8 * factor * 2.5 * 4 * math.sin(math.radians(5))
    )


def test_the_mean_speed_is_constant_under_z_min():
    speeds = [wind.mean_speed(25, "II", z).vm for z in (3.9, 4.1)]
    assert speeds == pytest.approx([25 * 0.19 * math.log(z / 0.05) for z in (4, 4.1)])


def test_a_reduction_needs_an_area_or_floors():
    with pytest.raises(InputError, match="influence area or a number"):
        loads.reduced_load(loads.imposed_load("A"))


def test_counts_are_whole_numbers():
    with pytest.raises(InputError, match="whole number"):
        wind.truss_loads(qp=1, solidity=0.5, length=10, depth=2, count=1.5)
    with pytest.raises(InputError, match="whole number"):
        loads.column_loads([loads.Storey([(loads.Surface(T("Floor"), 3, 2), 10)], count=1.5)])


@pytest.mark.parametrize(
    ("VR", "state", "TR", "limited"),
    [
        (49, "SLO", 30, True),
        (50, "SLO", -50 / math.log(0.19), False),
        (126, "SLC", -126 / math.log(0.95), False),
        (127, "SLC", 2475, True),
    ],
)
def test_the_return_period_stays_within_the_hazard_data(VR, state, TR, limited):
    found = seismic.return_period(VR, state)
    assert (found.TR, "30 to 2475" in said(found)) == (pytest.approx(TR), limited)


@pytest.mark.parametrize(
    ("system", "ratio", "q"),
    [
        ("torsional", 1.2, 1),
        ("torsional", 1.4, 2 / 3 * 2 * 0.8),
        ("walls", 1.2, 2 / 3 * 2.2),
        ("walls", 1.4, 1.5),
    ],
)
def test_the_non_dissipative_factor_of_walls_stays_between_1_and_1_5(system, ratio, q):
    assert seismic.behaviour_factor("concrete", system, "ND", wall_ratio=ratio).q == pytest.approx(q)
