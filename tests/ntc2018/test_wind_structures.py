"""Canopies, circular plans, lattices, vortex shedding, hills and phases, against separate arithmetic."""

import math
import random

import numpy as np
import pytest
from pytest import approx

from ntc_core.ntc2018 import wind
from ntc_core.ntc2018.wind.circular import FLOWS
from ntc_core.trace import InputError

ROWS = [(5e5, -2.2, -0.4, 85, 135), (2e6, -1.9, -0.7, 80, 120), (1e7, -1.5, -0.8, 75, 105)]


def warnings(result):
    return [str(note) for note in result.notes if note.kind == "warning"]


@pytest.mark.parametrize(("months", "years"), [(0.1, 5), (3, 5), (3.01, 10), (12, 10), (12.01, 50)])
def test_transient_phase(months, years):
    assert wind.transient_phase(months).return_period == years


@pytest.mark.parametrize(
    ("position", "D", "z", "place", "ct"),
    [
        ("crest", 100, 74, {}, 1.5),
        ("crest", 100, 75, {}, 1.5),
        ("crest", 100, 76, {}, 1.496),
        ("crest", 100, 199, {}, 1.004),
        ("crest", 100, 201, {}, 1),
        ("crest", 1001, 10, {}, 1),
        ("crest", 100 / 0.11, 10, {}, 1.025),
        ("crest", 100 / 0.29, 10, {}, 1.475),
        ("crest", 100 / 0.31, 10, {}, 1.5),
        ("plateau", 500, 10, {"x": 0}, 1.25),
        ("plateau", 500, 10, {"x": 900}, 1.025),
        ("plateau", 500, 10, {"x": 1100}, 1),
        ("slope", 500, 10, {"h": 0}, 1),
        ("slope", 500, 10, {"h": 40}, 1.1),
        ("slope", 500, 10, {"h": 100}, 1.25),
    ],
)
def test_hill(position, D, z, place, ct):
    hill = wind.Hill(position, 100, D, **place)
    assert wind.topography(hill, z).ct == approx(ct)
    assert wind.ct(hill, [z]) == approx([ct])


@pytest.mark.parametrize(
    ("shape", "pitch", "phi", "down", "up"),
    [
        ("mono", 0, 0, 0.2, -0.5),
        ("mono", 15, 0, 0.7, -1.15),
        ("mono", 30, 0, 1.2, -1.8),
        ("mono", 30, 1, 1.2, -1.4),
        ("mono", 0, 0.25, 0.2, -0.725),
        ("duo", -20, 0, 2 / 3, -0.7),
        ("duo", -3, 0, 0.27, -0.53),
        ("duo", 3, 0, 0.27, -0.56),
        ("duo", 30, 0, 0.9, -1.1),
        ("duo", 30, 0.5, 0.9, -1.25),
        ("duo", -20, 1, 2 / 3, -1.4),
    ],
)
def test_canopy_coefficients(shape, pitch, phi, down, up):
    found = wind.canopy_coefficients(shape, pitch, phi)
    assert (found.down, found.up) == approx((down, up))


def test_a_steep_blocked_canopy_is_told_that_it_lifts_more_when_empty():
    assert not warnings(wind.canopy_coefficients("mono", 20.7, 1))
    assert warnings(wind.canopy_coefficients("mono", 20.9, 1))
    assert not warnings(wind.canopy_coefficients("mono", 30, 0))


def test_mono_pitch_arrangements():
    loads = wind.canopy_loads(wind.Canopy("mono", 30, 8, 10, 6), 0.5, blockage_along=1)
    area = 160 / math.sqrt(3)
    expected = {
        "down.low": (1.2, 2, 5),
        "down.high": (1.2, 6, 5),
        "up.low": (-1.8, 2, 5),
        "up.high": (-1.8, 6, 5),
        "down.front": (0.2, 4, 2.5),
        "down.back": (0.2, 4, 7.5),
        "up.front": (-1.4, 4, 2.5),
        "up.back": (-1.4, 4, 7.5),
    }
    assert [case.key for case in loads.cases] == list(expected)
    for case in loads.cases:
        (force,), (cF, x, y) = case.forces, expected[case.key]
        assert (force.F, force.x, force.y) == approx((0.5 * cF * area, x, y))
        assert (force.Fx, force.Fz) == approx((0.25 * cF * area, 0.5 * cF * 80))


@pytest.mark.parametrize("pitch", [15, -15])
def test_duo_pitch_arrangements(pitch):
    canopy = wind.Canopy("duo", pitch, 8, 10, 6)
    cases = {case.key: case.forces for case in wind.canopy_loads(canopy, 1, cd=1.2).cases}
    assert len(cases) == 10
    assert [[force.x for force in cases[f"up.{key}"]] for key in ("both", "left", "right")] == [
        [2, 6],
        [2],
        [6],
    ]
    assert sum(force.Fx for force in cases["up.both"]) == approx(0)
    assert sum(force.Fz for force in cases["down.both"]) == approx(1.2 * 0.55 * 80)
    assert cases["down.left"][0].Fx * pitch > 0
    low = 6 - 4 * (2 - math.sqrt(3))
    assert [canopy.level(x) for x in (0, 4, 8)] == approx([low, 6, low] if pitch > 0 else [6, low, 6])


@pytest.mark.parametrize(
    ("reduced", "down", "up"),
    [
        (True, [1], [1]),
        (True, [1, 1], [0.8, 0.8]),
        (True, [1, 0.9, 1], [0.8, 0.7, 0.8]),
        (True, [1, 0.9, 0.7, 0.7, 0.9, 1], [0.8, 0.7, 0.7, 0.7, 0.7, 0.8]),
        (False, [1] * 5, [1] * 5),
    ],
)
def test_bays_are_reduced_only_across_the_ridges(reduced, down, up):
    loads = wind.canopy_loads(wind.Canopy("duo", 15, 8, 10, 6, len(down)), 1, reduced=reduced)
    cases = {case.key: case.forces for case in loads.cases}
    for key, cF, factors in (
        ("down.left", 0.55, down),
        ("up.right", -0.8, up),
        ("up.front", -0.5, [1] * len(up)),
    ):
        by_bay = {bay: force.p for force in cases[key] for bay in force.bays}
        assert [by_bay[bay] for bay in range(len(factors))] == approx([cF * k for k in factors])


@pytest.mark.parametrize(("reynolds", "cpm", "cpb", "am", "ab"), ROWS)
def test_cylinder_at_the_rows(reynolds, cpm, cpb, am, ab):
    flow = wind.flow_regime(15, reynolds / 1e6).flow
    assert flow == approx((cpm, cpb, am, ab))
    between = (cpm + cpb) / 2 * (2 / 3 + math.sqrt(0.5) / 3)
    angles = [0, am / 2, am, am + 1e-6, (am + ab) / 2, ab - 1e-6, ab + 1e-6, 180]
    expected = [1, (1 + cpm) / 2, cpm, cpm, between, *[cpb * 2 / 3] * 3]
    assert wind.cylinder_cpe(flow, angles) == approx(expected)


def test_cylinder_between_and_beyond_the_rows():
    assert wind.flow_regime(15, 1).flow == approx((-2.05, -0.55, 82.5, 127.5))
    beyond, within = (wind.flow_regime(15, b, row=1e7) for b in (10.01, 9.99))
    assert beyond.flow == (-1.5, -0.8, 75, 105)
    assert warnings(beyond)
    assert not warnings(within)


@pytest.mark.parametrize(("h", "tops"), [(3.9, [3.9]), (4, [4]), (4.1, [4, 4.1]), (20, [4, 20])])
@pytest.mark.parametrize("flow", FLOWS.values())
def test_cylinder_resultant_is_the_sum_over_its_panels(flow, h, tops):
    loads = wind.cylinder_loads(flow, lambda z: z / 10, b=4, h=h, cd=1.1)
    assert [band.top for band in loads.bands] == tops
    angle, z = (np.arange(3600) + 0.5) / 10, (np.arange(round(h * 100)) + 0.5) / 100
    ring = np.sum(wind.cylinder_cpe(flow, np.minimum(angle, 360 - angle)) * np.cos(np.radians(angle)))
    forces = ring * 4 * math.pi / 3600 * 0.01 * 1.1 * np.where(z < 4, min(4, h), h) / 10
    assert (loads.shear, loads.moment) == approx((forces.sum(), forces @ z), rel=1e-4)


def test_dome_resultant_is_the_sum_over_its_panels():
    draw = random.Random(3)
    for share in (0.5, 0.01, *(draw.uniform(0.02, 0.5) for _ in range(6))):
        d, cpe = draw.uniform(2, 80), tuple(draw.uniform(-1.5, 0.8) for _ in range(3))
        radius = d / (8 * share) + share * d / 2
        edge = math.acos(1 - share * d / radius)
        polar, turn = np.meshgrid((np.arange(300) + 0.5) * edge / 300, (np.arange(600) + 0.5) * math.pi / 300)
        nx, nz = np.sin(polar) * np.cos(turn), np.cos(polar)
        along = np.arcsin(nx) / edge
        p = 0.9 * (cpe[1] + np.abs(along) * (np.where(along < 0, cpe[0], cpe[2]) - cpe[1]))
        forces = -p * radius**2 * np.sin(polar) * edge / 300 * math.pi / 300
        loads = wind.dome_loads(wind.Dome(d, share * d), 0.75, cpe, cd=1.2)
        assert loads.lift == approx((forces * nz).sum(), abs=1e-4 * d**2)
        assert loads.drag == approx((forces * nx).sum(), rel=1e-3)


def test_even_suction_lifts_a_dome_by_its_plan_area():
    dome = wind.Dome(20, 4, 6)
    loads = wind.dome_loads(dome, 2, (-1, -1, -1))
    assert (dome.ze, loads.lift, loads.drag) == approx((8, 200 * math.pi, 0), abs=1e-8)


@pytest.mark.parametrize(
    ("phi", "cp"), [(0.15, 1.8), (0.297, 1.604), (0.3, 1.6), (0.31, 1.6), (0.8, 1.6), (0.81, 1.59), (1, 1.4)]
)
def test_single_truss(phi, cp):
    loads = wind.truss_loads(0.5, phi, length=10, depth=2, cd=1.1)
    assert (loads.cp, loads.total) == approx((cp, 0.55 * cp * phi * 20))


@pytest.mark.parametrize(
    ("phi", "ratio", "mu"),
    [
        (0.66, 1, 0.208),
        (0.67, 1, 0.2),
        (0.5, 1.9, 0.4),
        (0.5, 2, 0.4),
        (0.5, 2.1, 0.42),
        (0.5, 4.9, 0.98),
        (0.5, 5, 1),
        (0.5, 5.1, 1),
        (0.5, None, 1),
    ],
)
def test_shielding_compounds(phi, ratio, mu):
    loads = wind.truss_loads(1, phi, length=10, depth=2, count=3, spacing=ratio and 2 * ratio)
    assert loads.forces == approx([32 * phi * share for share in (1, mu, mu * mu)])
    assert loads.total == approx(32 * phi * (1 + mu + mu * mu))


def test_tower():
    square = wind.tower_loads([1, 2], [5, 2], [4, 10], members="other", cd=1.5)
    assert (*square.forces, square.shear, square.moment) == approx((21, 16.8, 37.8, 252))
    assert (*square.diagonal, square.step("M_d").value) == approx((24.15, 19.32, 289.8))
    three = wind.tower_loads([1], [5], [4], members="tubular", triangular=True)
    assert (three.shear, three.diagonal) == (12, ())


def test_the_mean_speed_stops_falling_at_zmin():
    assert wind.vm(25, "III", [0, 5, 50], 1.2) == approx([6 * math.log(z) for z in (50, 50, 500)])


@pytest.mark.parametrize(("vml", "resonant"), [(19.9, False), (20, False), (20.1, True)])
def test_resonance(vml, resonant):
    found = wind.vortex_shedding(vml, [2], b=2, strouhal=0.2, mass=500, damping=0.01)
    assert (found.critical, found.resonant, bool(warnings(found))) == ((20,), (resonant,), resonant)
    assert found.scruton == approx(4 * math.pi)


@pytest.mark.parametrize(("scruton", "band"), [(4.9, 0), (5, 0), (5.1, 1), (30, 1), (30.1, 2)])
def test_scruton_bands(scruton, band):
    mass = scruton * 125 / (4 * math.pi)
    assert wind.vortex_shedding(30, [1], b=1, strouhal=0.1, mass=mass, damping=0.01).band == band


@pytest.mark.parametrize(
    ("field", "call"),
    [
        ("pitch", lambda: wind.canopy_coefficients("mono", -0.1)),
        ("pitch", lambda: wind.canopy_coefficients("mono", 30.1)),
        ("pitch", lambda: wind.canopy_coefficients("duo", -20.1)),
        ("pitch", lambda: wind.canopy_coefficients("duo", 30.1)),
        ("blockage", lambda: wind.canopy_coefficients("duo", 5, 1.01)),
        ("height", lambda: wind.Canopy("mono", 30, 10, 10, 5.7)),
        ("bays", lambda: wind.Canopy("mono", 5, 10, 10, 5, 2)),
        ("bays", lambda: wind.Canopy("duo", 5, 10, 10, 5, 2.5)),
        ("row", lambda: wind.flow_regime(15, 0.499)),
        ("row", lambda: wind.flow_regime(15, 10.01)),
        ("height", lambda: wind.cylinder_loads(FLOWS[1e7], lambda z: 1, b=4, h=20.01)),
        ("rise", lambda: wind.Dome(10, 5.01)),
        ("solidity", lambda: wind.truss_loads(1, 1.01, length=1, depth=1)),
        ("solid", lambda: wind.tower_loads([1, 2], [1], [1, 2], members="other")),
        ("h", lambda: wind.Hill("slope", 50, 100, h=50.1)),
        ("z", lambda: wind.mean_speed(25, "II", 200.1)),
        ("months", lambda: wind.transient_phase(0)),
    ],
)
def test_outside_a_range_there_is_no_number(field, call):
    with pytest.raises(InputError) as caught:
        call()
    assert caught.value.field == field
