import math

import numpy as np
import pytest
from hypothesis import given, strategies as st
from pytest import approx

from ntc_core.ntc2018 import seismic
from ntc_core.trace import InputError
from tests.reference import cases, printed

SITE = 0.25, 2.4, 0.35, "C"
SITES = st.tuples(
    st.floats(0.005, 0.7),
    st.floats(2.2, 3.3),
    st.floats(0.1, 0.7),
    st.sampled_from("ABCDE"),
    st.sampled_from(["T1", "T2", "T3", "T4"]),
)
COMPONENTS = st.sampled_from(["horizontal", "vertical"])
FACTORS = st.none() | st.floats(1, 7)


def kinds(result):
    return [note.kind for note in result.notes]


@pytest.mark.parametrize("case", cases("spectrum"))
def test_published_spectra(case):
    given = case["inputs"]
    found = seismic.spectrum(
        given["ag_g"],
        given["F0"],
        given["Tc_star_s"],
        given["soil"],
        given["topography"],
        damping=given.get("damping_pct", 5),
    )
    for name, expected in case["expected"].items():
        if name == "Se_g":
            for period, value in expected.items():
                assert found.at(float(period)).value == printed(case, value)
        else:
            assert getattr(found, name.removesuffix("_s")) == printed(case, expected)


@pytest.mark.parametrize(
    ("how", "expected"),
    [
        ({}, [0.3350, 0.6058, 0.8040, 0.4178, 0.1207]),
        ({"q": 3.9}, [0.3350, 0.2606, 0.2062, 0.1071, 0.05]),
        ({"q": 3.9, "damping": 20}, [0.3350, 0.2606, 0.2062, 0.1071, 0.05]),
        ({"component": "vertical"}, [0.16875, 0.4050, 0.2025, 0.06075, 0.00675]),
        ({"component": "vertical", "q": 1.5}, [0.16875, 0.27, 0.135, 0.05, 0.05]),
    ],
)
def test_worked_example(how, expected):
    assert seismic.spectrum(*SITE, **how)([0, 0.1, 0.3, 1, 3]) == approx(expected, abs=5e-5)


@pytest.mark.parametrize(
    ("soil", "most", "middle", "least", "CC"),
    [
        ("A", 1, 1, 1, 1),
        ("B", 1.2, 1.15, 1, 1.10 / 0.25**0.2),
        ("C", 1.5, 1.325, 1, 1.05 / 0.25**0.33),
        ("D", 1.8, 1.4625, 0.9, 2.5),
        ("E", 1.6, 1.3125, 1, 1.15 / 0.25**0.4),
    ],
)
def test_table_of_subsoil_factors(soil, most, middle, least, CC):
    found = [seismic.spectrum(ag, 2.5, 0.25, soil) for ag in (0.05, 0.25, 0.6)]
    assert [each.SS for each in found] == approx([most, middle, least])
    assert approx(CC) == found[0].CC


@pytest.mark.parametrize(
    ("category", "ratio", "ST"),
    [("T1", 0.5, 1), ("T2", 1, 1.2), ("T3", 0.5, 1.1), ("T4", 1, 1.4), ("T4", 0, 1)],
)
def test_topography_acts_on_both_components(category, ratio, ST):
    assert approx(1.34 * ST) == seismic.spectrum(*SITE, category, height_ratio=ratio).S
    assert approx(ST) == seismic.spectrum(*SITE, category, height_ratio=ratio, component="vertical").S


@pytest.mark.parametrize(
    ("damping", "eta", "warned"),
    [(0, 2**0.5, True), (4.9, 1.00504, True), (5, 1, False), (28, 0.55048, False), (28.1, 0.55, True)],
)
def test_damping(damping, eta, warned):
    found = seismic.spectrum(*SITE, damping=damping)
    assert found([0, 0.3]) == approx([0.335, 0.804 * eta], rel=1e-5)
    assert ("warning" in kinds(found)) == warned


def test_the_limit_on_eta_does_not_hold_back_q():
    assert seismic.spectrum(*SITE, q=5)(0.3) == approx(0.804 / 5)


def test_a_low_amplification_is_raised_with_a_warning():
    assert (found := seismic.spectrum(0.1, 2.19, 0.3, "A")).F0 == 2.2
    assert (found(0.2), kinds(found)) == (approx(0.22), ["warning"])
    assert not seismic.spectrum(0.1, 2.2, 0.3, "A").notes


def test_periods_beyond_four_seconds_are_flagged():
    found = seismic.spectrum(*SITE)
    assert (kinds(found.at(4)), kinds(found.at(4.01))) == ([], ["warning"])


@given(SITES, FACTORS, COMPONENTS)
def test_continuous_and_never_below_the_floor(site, q, component):
    found = seismic.spectrum(*site, q=q, component=component)
    for corner in (found.TB, found.TC, found.TD):
        assert found(corner - 1e-10) == approx(found.at(corner).value, rel=1e-7)
    assert found(found.periods()).min() >= (0.2 * site[0] if q else 0)
    assert found(found.floor_periods) == approx(0.2 * site[0])


@given(SITES, FACTORS, COMPONENTS)
def test_straight_lines_between_the_exported_periods_are_close_and_safe(site, q, component):
    found = seismic.spectrum(*site, q=q, component=component)
    periods, dense = found.periods(), np.linspace(0, 4, 4001)
    assert (periods[0], periods[-1]) == (0, 4) and np.diff(periods).min() > 1e-6
    ratio = np.interp(dense, periods, found(periods)) / found(dense)
    assert ratio.min() > 1 - 1e-5 and ratio.max() < 1.003


def test_displacements():
    found = seismic.displacement(seismic.spectrum(*SITE))
    assert (found.dg, found.vg) == approx((0.11100, 0.27324), abs=1e-5)
    flat = 0.804 * 9.81 * 0.51965 * 2.6 / (4 * math.pi**2)
    expected = [0, 0.4178 * 9.81 / (4 * math.pi**2), flat, flat, 0.111 * 2.4, 0.111 * 1.7, 0.111, 0.111]
    periods = [0, 1, 5, 6, 6.00001, 8, 10, 11]
    assert found(periods) == approx(expected, rel=1e-4)
    assert [found.at(period).value for period in periods] == approx(expected, rel=1e-4)
    assert not found.at(5).notes
    assert [seismic.displacement(seismic.spectrum(*SITE[:3], soil)).TE for soil in "ABCDE"] == [
        4.5,
        5,
        6,
        6,
        6,
    ]
    with pytest.raises(InputError):
        seismic.displacement(seismic.spectrum(*SITE, q=2))


@pytest.mark.parametrize(
    "bad",
    [
        {"ag": 0},
        {"ag": 2.45},
        {"F0": 0.24},
        {"Tc_star": math.nan},
        {"soil": "S1"},
        {"topography": "T5"},
        {"q": 0.9},
        {"damping": -1},
        {"component": "z"},
        {"height_ratio": 1.1},
    ],
)
def test_bad_input_names_its_field(bad):
    with pytest.raises(InputError) as error:
        seismic.spectrum(**{"ag": 0.25, "F0": 2.4, "Tc_star": 0.35, "soil": "C"} | bad)
    assert [error.value.field] == list(bad)


@pytest.mark.parametrize(
    ("layers", "category", "speed", "notes"),
    [
        ([(5, 900)], "A", None, []),
        ([(5, 800)], "B", None, ["interpretation"]),
        ([(3, 150), (1, 801)], "A", 150, []),
        ([(3.01, 150), (1, 801)], "E", 150, []),
        ([(10, 200), (20, 1500)], "E", 200, []),
        ([(10, 400), (20, 800)], "B", 400, []),
        ([(10, 400), (20, 799)], "B", 30 / (10 / 400 + 20 / 799), []),
        ([(30, 250), (5, 900)], "E", 250, []),
        ([(0.1, 250)] * 300 + [(5, 900)], "E", 250, []),
        ([(30.1, 250), (5, 900)], "C", 250, []),
        ([(10, 150), (50, 300), (5, 100)], "C", 225, []),
        ([(30, 360.1)], "B", 360.1, []),
        ([(7, 360), (23, 360)], "C", 360, ["interpretation"]),
        ([(30, 180.1)], "C", 180.1, []),
        ([(30, 180)], "D", 180, ["interpretation"]),
        ([(30, 100)], "D", 100, []),
        ([(2, 900), (28, 200)], "C", 30 / (2 / 900 + 0.14), ["interpretation", "warning"]),
    ],
)
def test_subsoil(layers, category, speed, notes):
    found = seismic.subsoil(layers)
    assert (found.category, found.Vs_eq, kinds(found)) == (category, speed and approx(speed), notes)


@pytest.mark.parametrize("layers", [[], [(29.9, 300)], [(30, 99.9)], [(0, 900)], [(30, math.inf)]])
def test_profiles_without_a_category(layers):
    with pytest.raises(InputError):
        seismic.subsoil(layers)


@pytest.mark.parametrize(
    ("material", "system", "high", "medium"),
    [
        ("concrete", "frame", 5.85, 3.9),
        ("concrete", "coupled_walls", 5.4, 3.6),
        ("concrete", "walls", 4.4, 3),
        ("concrete", "two_walls", 4, 3),
        ("concrete", "torsional", 3, 2),
        ("concrete", "pendulum", 2, 1.5),
        ("concrete", "framed_pendulum", 3.5, 2.5),
        ("precast", "panels", 4, 3),
        ("precast", "cells", 3, 2),
        ("precast", "columns", 3.5, 2.5),
        ("steel", "frame", 6.5, 4),
        ("steel", "eccentric", 6, 4),
        ("steel", "diagonal", 4, 4),
        ("steel", "v_bracing", 2.5, 2),
        ("steel", "pendulum", 2, 2),
        ("steel", "braced_frame", 4, 4),
        ("steel", "infilled_frame", 2, 2),
        ("composite", "frame", 5, 4),
        ("timber", "glued", 3, 2),
        ("timber", "portal", 4, 2.5),
        ("timber", "nailed", 5, 3),
        ("masonry", "ordinary", 2.975, 2.975),
        ("masonry", "reinforced", 3.75, 3.75),
        ("masonry", "reinforced_capacity", 3.9, 3.9),
        ("masonry", "confined", 3.2, 3.2),
        ("masonry", "confined_capacity", 3.9, 3.9),
    ],
)
def test_table_of_behaviour_factors(material, system, high, medium):
    found = [
        seismic.behaviour_factor(material, system, name, layout="several_bays", wall_ratio=3) for name in "AB"
    ]
    assert [each.q for each in found] == approx([high, medium])


@pytest.mark.parametrize(
    ("structure", "how", "q"),
    [
        ("concrete frame B", {}, 3.3),
        ("concrete frame B", {"layout": "one_bay", "regular_in_plan": False}, 3.3),
        ("concrete frame B", {"regular_in_height": False}, 2.64),
        ("concrete frame B", {"overstrength": 1.5, "regular_in_plan": False}, 4.5),
        ("concrete walls B", {"wall_ratio": 1.4}, 2.4),
        ("concrete walls B", {"wall_ratio": 0.2}, 1.5),
        ("concrete torsional B", {"wall_ratio": 0.2, "regular_in_height": False}, 1),
        ("concrete frame ND", {}, 1.5),
        ("concrete pendulum ND", {"regular_in_height": False}, 1),
        ("steel v_bracing ND", {}, 4 / 3),
        ("timber clt B", {}, 2.5),
        ("timber determinate B", {}, 1.5),
    ],
)
def test_reductions_of_q(structure, how, q):
    assert seismic.behaviour_factor(*structure.split(), **how).q == approx(q)


@pytest.mark.parametrize(
    ("structure", "how", "field"),
    [
        ("timber clt A", {}, "ductility"),
        ("concrete walls B", {}, "wall_ratio"),
        ("steel frame A", {"overstrength": 1.61}, "overstrength"),
        ("masonry ordinary B", {"overstrength": 2.51}, "overstrength"),
        ("steel walls B", {}, "system"),
    ],
)
def test_q_is_never_invented(structure, how, field):
    with pytest.raises(InputError) as error:
        seismic.behaviour_factor(*structure.split(), **how)
    assert error.value.field == field


def test_periods():
    found = [seismic.period_from_height(16, name).T1 for name in ("steel_frame", "concrete_frame", "other")]
    assert found == approx([0.68, 0.6, 0.4])
    assert approx(0.6) == seismic.period_from_displacement(0.09, 40).T1
    with pytest.raises(InputError, match="40 m"):
        seismic.period_from_displacement(0.09, 40.1)


ROCK = seismic.spectrum(0.2, 2.5, 0.4, "A", q=2)  # A plateau of 0.25 g that ends at 0.4 s.
FLOORS = [(3, 1000), (6, 1000), (9, 500)]


def test_static_forces():
    found = seismic.static_forces(ROCK, 0.2, FLOORS)
    assert (found.Sd, found.W, found.Fh, found.mu_d) == approx((0.25, 2500, 531.25, 3))
    assert found.forces == approx([531.25 * share / 9 for share in (2, 4, 3)])
    assert found.shears == approx([531.25 * share / 9 for share in (9, 7, 3)])
    assert [seismic.static_forces(ROCK, T1, FLOORS).mu_d for T1 in (0.01, 0.5)] == [6, 2]


@pytest.mark.parametrize(("T1", "count", "factor"), [(0.799, 3, 0.85), (0.8, 3, 1), (0.3, 2, 1)])
def test_lambda(T1, count, factor):
    assert seismic.static_forces(ROCK, T1, FLOORS[:count]).lambda_ == factor


def test_conditions_of_use():
    soft = seismic.spectrum(0.1, 2.5, 0.64, "D", q=2)  # 2.5 TC = 2.5 s, TD = 2 s.
    for design, limit in ((ROCK, 1), (soft, 2)):
        assert not seismic.static_forces(design, limit, FLOORS).unmet
        assert "warning" in kinds(seismic.static_forces(design, limit + 0.001, FLOORS))
    assert seismic.static_forces(ROCK, 0.3, FLOORS, regular_in_height=False).unmet
    for floors in ([], FLOORS[::-1], [(3, 0)]):
        with pytest.raises(InputError):
            seismic.static_forces(ROCK, 0.3, floors)


@pytest.mark.parametrize(
    ("ag", "rock", "soil"),
    [(0.1, 0.2, 0.2), (0.101, 0.27, 0.24), (0.2, 0.27, 0.24), (0.201, 0.3, 0.28), (0.4, 0.3, 0.28)],
)
def test_slopes_go_by_the_acceleration_on_rock(ag, rock, soil):
    assert [seismic.coefficients(ag, 2.4, name, "T4", work="slope").beta for name in "AD"] == [rock, soil]


@pytest.mark.parametrize(
    ("how", "share"),
    [
        ({"work": "wall"}, 0.38),
        ({"work": "wall", "state": "SLD"}, 0.47),
        ({"work": "cut"}, 0.38),
        ({"work": "overturning"}, 0.57),
        ({"work": "overturning", "state": "SLD"}, 0.705),
        ({"work": "restrained"}, 1),
        ({"work": "embedded"}, 1),
        ({"work": "embedded", "alpha": 0.8, "beta": 0.5}, 0.4),
        ({"work": "embedded", "alpha": 0.3, "beta": 0.5}, 0.2),
    ],
)
def test_seismic_coefficients(how, share):
    found = seismic.coefficients(0.25, 2.4, "C", "T2", **how)
    assert (found.kh, found.kv) == approx((0.402 * share, 0.201 * share))


def test_slopes_beyond_the_table_need_a_coefficient():
    for ag, state in ((0.401, "SLV"), (0.1, "SLD")):
        with pytest.raises(InputError, match="Enter β"):
            seismic.coefficients(ag, 2.4, "A", work="slope", state=state)
    assert seismic.coefficients(0.5, 2.4, "A", work="slope", beta=0.4).kh == approx(0.2)
