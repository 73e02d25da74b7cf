import math

import numpy as np
import pytest
from hypothesis import given, strategies as st

from ntc_core.ntc2018 import snow
from ntc_core.trace import InputError
from tests.reference import cases, printed

TABLE = {  # At 200 m, just above, and at 500, 1000 and 1500 m.
    "I-A": (1.50, 1.495, 2.046, 4.013, 7.291),
    "I-M": (1.50, 1.499, 2.281, 5.075, 9.732),
    "II": (1.00, 0.997, 1.768, 4.524, 9.116),
    "III": (0.60, 0.598, 1.061, 2.714, 5.470),
}
ALTITUDES = (200, 200.001, 500, 1000, 1500)


def kinds(result):
    return [note.kind for note in result.notes]


@pytest.mark.parametrize("zone", TABLE)
def test_ground_load(zone):
    assert [snow.ground_load(zone, a).qsk for a in ALTITUDES] == pytest.approx(TABLE[zone], abs=5e-4)
    assert snow.qsk(zone, ALTITUDES) == pytest.approx(TABLE[zone], abs=5e-4)
    assert snow.ground_load(zone, -3).qsk == TABLE[zone][0]


def test_above_1500_m_the_value_is_a_floor_with_a_warning():
    at, above = snow.ground_load("I-A", 1500), snow.ground_load("I-A", 2035)
    assert (kinds(at), kinds(above)) == ([], ["warning"])
    assert above.qsk == above.step("q_sk").value == snow.qsk("I-A", 2035) == pytest.approx(7.291, abs=5e-4)


@pytest.mark.parametrize(
    ("altitude", "local", "load", "notes"),
    [
        (1800, 9.0, 9.0, ["override"]),
        (1800, 5.0, 7.291, ["override", "limit"]),
        (100, 2.0, 2.0, ["override"]),
        (100, 1.2, 1.2, ["override", "warning"]),
    ],
)
def test_local_study(altitude, local, load, notes):
    result = snow.ground_load("I-A", altitude, local_qsk=local)
    assert (result.qsk, kinds(result)) == (pytest.approx(load, abs=5e-4), notes)


@pytest.mark.parametrize(
    ("years", "factor"), [(5, 0.5603), (10, 0.6976), (20, 0.8294), (50, 1), (100, 1.1278), (500, 1.4232)]
)
def test_return_period(years, factor):
    result = snow.ground_load("I-A", 0, return_period=years)
    assert (result.qsk, result.qsn) == (1.5, pytest.approx(1.5 * factor, abs=1e-4))
    assert ("warning" in kinds(result)) == (years < 50)


@pytest.mark.parametrize(
    ("pitch", "mu"), [(0, 0.8), (30, 0.8), (30.3, 0.792), (37.5, 0.6), (59.7, 0.008), (60, 0), (90, 0)]
)
def test_shape_coefficient(pitch, mu):
    assert snow.mono_pitch(2, pitch).mu1 == snow.mu1(pitch) == pytest.approx(mu)
    assert snow.mono_pitch(2, pitch, obstructed=True).mu1 == 0.8


@pytest.mark.parametrize(("exposure", "CE"), [("windswept", 0.9), ("normal", 1.0), ("sheltered", 1.1)])
def test_exposure_and_thermal_coefficients(exposure, CE):
    assert snow.mono_pitch(2, 0, exposure=exposure, Ct=1.2).qs == pytest.approx(2 * 0.8 * CE * 1.2)


def test_a_warm_roof_needs_more_than_one_and_a_half():
    assert "warning" in kinds(snow.mono_pitch(1.51, 0, Ct=0.9))
    with pytest.raises(InputError, match=r"above 1\.5"):
        snow.mono_pitch(1.5, 0, Ct=0.9)


def test_duo_pitch_cases():
    result = snow.duo_pitch(2, 45, 20)
    expected = {"I": (0.8, 1.6), "II": (0.4, 1.6), "III": (0.8, 0.8)}
    assert {case.name: pytest.approx(case.loads) for case in result.cases} == expected
    assert (result.mu1, result.qs) == (0.8, 1.6)
    assert snow.duo_pitch(2, 70, obstructed=True).cases[1].loads == (0.8, 1.6)


@pytest.mark.parametrize(
    ("call", "field"),
    [
        (lambda: snow.ground_load("IV", 0), "zone"),
        (lambda: snow.ground_load("II", math.nan), "altitude"),
        (lambda: snow.ground_load("II", 7140), "altitude"),
        (lambda: snow.ground_load("II", 0, return_period=4.9), "return_period"),
        (lambda: snow.qsk("II", [0, math.inf]), "altitude"),
        (lambda: snow.mono_pitch(0, 10), "qsk"),
        (lambda: snow.mono_pitch(1, -1), "pitch"),
        (lambda: snow.duo_pitch(1, 10, 91), "pitch2"),
        (lambda: snow.mono_pitch(1, 10, exposure="open"), "exposure"),
    ],
)
def test_bad_input_names_its_field(call, field):
    with pytest.raises(InputError) as caught:
        call()
    assert caught.value.field == field


@given(st.sampled_from(list(TABLE)), st.floats(201, 3000), st.floats(0, 500), st.floats(0, 90))
def test_load_grows_with_altitude_and_arrays_agree(zone, altitude, climb, pitch):
    low, high = snow.qsk(zone, np.array([altitude, altitude + climb]))
    assert low <= high
    assert snow.mono_pitch(snow.ground_load(zone, altitude).qsk, pitch).qs == snow.qs(low, snow.mu1(pitch))


@pytest.mark.parametrize("case", cases("snow", "ntc2018"))
def test_published(case):
    given = case["inputs"]
    ground = snow.ground_load(given["snow_zone"], given["altitude_m"])
    roof = snow.mono_pitch(ground.qsk, given.get("pitch_deg", 0), obstructed=given.get("parapet", False))
    ours = {"qsk_kN_m2": ground.qsk, "mu1": roof.mu1, "qs_kN_m2": roof.qs}
    for name, digits in case["expected"].items():
        assert ours[name] == printed(case, digits)
