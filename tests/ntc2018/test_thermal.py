import numpy as np
import pytest

from ntc_core.ntc2018 import thermal
from ntc_core.trace import InputError
from tests.reference import cases, printed


def kinds(result):
    return {note.kind for note in result.notes}


@pytest.mark.parametrize("case", cases("thermal"))
def test_published(case):
    air = thermal.air_temperature(case["inputs"]["thermal_zone"], case["inputs"]["altitude_m"])
    assert air.Tmin == printed(case, case["expected"]["Tmin_C"])
    assert air.Tmax == printed(case, case["expected"]["Tmax_C"])


@pytest.mark.parametrize(
    ("zone", "at_sea", "low", "high", "numbers"),
    [
        ("I", -15, -19, 36, "12"),
        ("II", -8, -14, 40, "34"),
        ("III", -8, -15, 41.7, "56"),
        ("IV", -2, -11, 40, "78"),
    ],
)
def test_each_zone_is_a_straight_line_without_plateau_or_limit(zone, at_sea, low, high, numbers):
    altitudes = np.array([0, 1000, *np.random.default_rng(1).uniform(-10, 4810, 20)])
    assert thermal.Tmin(zone, altitudes) == pytest.approx(at_sea + (low - at_sea) * altitudes / 1000)
    assert thermal.Tmax(zone, altitudes) == pytest.approx(42 + (high - 42) * altitudes / 1000)
    air = thermal.air_temperature(zone, 1000)
    assert (air.Tmin, air.Tmax) == pytest.approx((low, high))
    assert [air.step(symbol).clause for symbol in ("T_min", "T_max")] == [
        f"§3.5.2 [3.5.{n}]" for n in numbers
    ]


def test_site_statistics_replace_one_extreme():
    air = thermal.air_temperature("I", 0, local_Tmin=0)
    assert (air.Tmin, air.Tmax) == (0, 42) and "override" in kinds(air)


@pytest.mark.parametrize(("months", "years"), [(0.5, 5), (3, 5), (3.01, 10), (12, 10), (12.01, 50)])
def test_transient_phases(months, years):
    phase = thermal.transient_phase(months)
    assert phase.return_period == years
    assert ("warning" in kinds(phase)) == (years < 50)


@pytest.mark.parametrize(
    ("surface", "shade", "sun"), [("reflective", 0, 18), ("light", 2, 30), ("dark", 4, 42)]
)
def test_the_sun_warms_the_outer_face_in_summer_only(surface, shade, sun):
    for facing, increment in {"north-east": shade, "south-west": sun, "horizontal": sun}.items():
        member = thermal.member_temperature(-15, 42, surface, facing)
        assert (member.summer.outer, member.summer.inner) == (42 + increment, 20)
        assert (member.summer.delta_Tu, member.summer.delta_TM) == (16 + increment / 2, 22 + increment)
        assert (member.winter.T, member.winter.delta_Tu, member.winter.delta_TM) == (2.5, -12.5, -35)
        assert "interpretation" in kinds(member)


def test_a_member_in_the_open_and_one_that_was_studied():
    member = thermal.member_temperature(-15, 42, "light", "horizontal", outdoors=True, T0=10)
    assert (member.summer.delta_Tu, member.winter.delta_Tu) == (47, -25)
    member = thermal.member_temperature(
        -15, 42, "dark", "horizontal", summer_faces=(30, 26), winter_faces=(0, 18)
    )
    assert (member.summer.delta_Tu, member.winter.delta_Tu) == (13, -6)
    assert "interpretation" not in kinds(member)


def test_uniform_change():
    rows = [(s, e) for s in ("concrete", "steel") for e in ("exposed", "protected")]
    assert [thermal.uniform_change(*row).delta_Tu for row in rows] == [15, 10, 25, 15]


@pytest.mark.parametrize(
    ("material", "alpha"),
    [("aluminium", 24), ("steel", 12), ("concrete", 10), ("composite", 12), ("lightweight", 7), ("masonry", 10),
     ("timber-along", 5), ("timber-across", 70)],
)  # fmt: skip
def test_expansion(material, alpha):
    found = thermal.expansion(material, 30, 20, -10)
    assert found.summer.delta_L == pytest.approx(alpha * 1e-6 * 20 * 30_000)
    assert found.winter.delta_L == pytest.approx(alpha * 1e-6 * -10 * 30_000)
    assert found.summer.N is None
    assert ("interpretation" in kinds(found)) == (material in ("masonry", "timber-across"))


def test_restraint_compresses_in_summer():
    found = thermal.expansion("steel", 6, 25, -15, E=210_000, A=53.8)
    assert pytest.approx(-210e9 * 53.8e-4 * 12e-6 * 25 / 1000) == found.summer.N
    assert pytest.approx(210e9 * 53.8e-4 * 12e-6 * 15 / 1000) == found.winter.N


def test_a_coefficient_under_the_table_is_flagged():
    assert "warning" in kinds(thermal.expansion("masonry", 1, 1, -1, alpha_T=5.9))
    assert "warning" not in kinds(thermal.expansion("masonry", 1, 1, -1, alpha_T=6))


@pytest.mark.parametrize(
    ("field", "call"),
    [
        ("zone", lambda: thermal.air_temperature("V", 0)),
        ("altitude", lambda: thermal.air_temperature("I", float("nan"))),
        ("altitude", lambda: thermal.Tmin("I", [0, 5000])),
        ("local_Tmax", lambda: thermal.air_temperature("I", 0, local_Tmax=-20)),
        ("months", lambda: thermal.transient_phase(0)),
        ("facing", lambda: thermal.member_temperature(-15, 42, "dark", "south")),
        ("Tmin", lambda: thermal.member_temperature(42, -15, "dark", "horizontal")),
        ("structure", lambda: thermal.uniform_change("timber", "exposed")),
        ("A", lambda: thermal.expansion("steel", 1, 1, -1, E=210_000)),
    ],
)
def test_refusals(field, call):
    with pytest.raises(InputError) as refused:
        call()
    assert refused.value.field == field
