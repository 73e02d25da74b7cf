import math

import numpy as np
import pytest
from pytest import approx

from ntc_core.ntc2018 import wind
from ntc_core.ntc2018.wind.actions import TOO_TALL
from ntc_core.ntc2018.wind.profile import LOW_CT
from ntc_core.ntc2018.wind.speed import ABOVE_HIGHEST
from ntc_core.trace import InputError
from tests.reference import cases, printed

# zone: vb,0, a0, then vb at 1500 m and qr at sea level by separate arithmetic
ZONES = {
    1: (25, 1000, 30.00, 390.625),
    2: (25, 750, 36.25, 390.625),
    3: (27, 500, 46.98, 455.625),
    4: (28, 500, 48.16, 490),
    5: (28, 750, 39.20, 490),
    6: (28, 500, 48.16, 490),
    7: (28, 1000, 35.56, 490),
    8: (30, 1500, 30.00, 562.5),
    9: (31, 500, 50.84, 600.625),
}
# category: zmin, then ce at zmin, 10, 50 and 200 m
PROFILES = {
    "I": (2, 1.883, 2.776, 3.820, 4.838),
    "II": (4, 1.801, 2.352, 3.468, 4.579),
    "III": (5, 1.708, 2.138, 3.285, 4.439),
    "IV": (8, 1.634, 1.783, 3.000, 4.249),
    "V": (12, 1.479, 1.479, 2.545, 3.786),
}


def kinds(result):
    return [note.kind for note in result.notes]


@pytest.mark.parametrize("case", cases("wind", "ntc2018"))
def test_published_pressures(case):
    given, found = case["inputs"], {}
    if "wind_zone" in given:
        years = given.get("return_period_y", 50)
        speed = wind.reference_speed(given["wind_zone"], given["altitude_m"], return_period=years)
        found |= {"vb_m_s": speed.vb, "cr": speed.cr, "vr_m_s": speed.vr, "qr_kN_m2": speed.qr / 1000}
    if "z_m" in given:
        found["ce"] = wind.exposure(given["exposure_category"], given["z_m"], given["ct"]).ce
    if "cp" in given:
        found["p_kN_m2"] = wind.pressure(speed.qr, found["ce"], given["cp"], given["cd"]).p
    for name, digits in case["expected"].items():
        assert found[name] == printed(case, digits), name


@pytest.mark.parametrize("case", cases("wind_cpe", "ntc2018"))
def test_published_wall_coefficients(case):
    found = wind.wall_coefficients(h=case["inputs"]["h_m"], d=case["inputs"]["d_m"])
    for name, digits in case["expected"].items():
        assert getattr(found, name.removeprefix("cpe_")) == printed(case, digits), name


@pytest.mark.parametrize("zone", ZONES)
def test_base_speed_of_each_zone(zone):
    vb0, a0, highest, qr = ZONES[zone]
    assert wind.reference_speed(zone, 0).qr == qr
    assert wind.vb(zone, [-3, a0 - 1, a0]).tolist() == [vb0] * 3
    assert (wind.reference_speed(zone, a0 + 1).vb > vb0) == (zone != 8)
    at, above = wind.reference_speed(zone, 1500), wind.reference_speed(zone, 1500.1)
    assert at.vb == above.vb == wind.vb(zone, 3000) == approx(highest)
    assert (at.notes, above.notes) == ((), (ABOVE_HIGHEST,))


@pytest.mark.parametrize(
    ("altitude", "local", "vb", "notes"),
    [
        (0, 30, 30, ["override"]),
        (0, 20, 20, ["override", "warning"]),
        (1500, 20, 20, ["override", "warning"]),
        (1501, 20, 46.98, ["override", "limit"]),
        (1501, 50, 50, ["override"]),
    ],
)
def test_a_local_speed_never_goes_under_the_floor(altitude, local, vb, notes):
    result = wind.reference_speed(3, altitude, local_vb=local)
    assert (result.vb, result.step("v_b").value, kinds(result)) == (approx(vb), approx(vb), notes)
    assert result.qr == approx(0.625 * vb**2)


@pytest.mark.parametrize(
    ("years", "cr"), [(5, 0.8551), (10, 0.9031), (20, 0.9469), (100, 1.0392), (200, 1.0762), (500, 1.1232)]
)
def test_the_return_coefficient_is_squared_in_the_pressure(years, cr):
    result = wind.reference_speed(4, 0, return_period=years)
    assert result.cr == approx(cr, abs=5e-5)
    assert result.qr == approx(490 * cr**2, rel=2e-4)
    assert kinds(result) == (["warning"] if years < 50 else [])


def test_fifty_years_is_exactly_one():
    assert wind.reference_speed(1, 0, return_period=50).cr == wind.cr([10, 50])[1] == 1


@pytest.mark.parametrize("category", PROFILES)
def test_exposure_coefficient(category):
    zmin, *expected = PROFILES[category]
    assert wind.ce(category, [zmin, 10, 50, 200]) == approx(expected, abs=5e-4)
    ground, under, at, over = (wind.exposure(category, z).ce for z in (0, zmin - 0.01, zmin, zmin + 0.01))
    assert ground == under == at < over


def test_ct_appears_twice_and_warns_under_one():
    log = math.log(20 / 0.1)
    assert wind.exposure("III", 20, 1.3).ce == approx(0.04 * 1.3 * log * (7 + 1.3 * log))
    assert [wind.exposure("III", 20, ct).notes for ct in (0.99, 1)] == [(LOW_CT,), ()]


def test_pressure_is_in_kilonewtons_and_friction_has_its_own_coefficients():
    assert wind.pressure(400, 2.5, -0.8, 1.1).p == approx(-0.88)
    assert wind.peak_pressure(400, 2.5).p == 1
    assert [wind.friction(400, 2.5, name).pf for name in ("smooth", "rough", "very_rough")] == approx(
        [0.01, 0.02, 0.04]
    )


def test_cd_of_one_is_assumed_only_up_to_80_m():
    assert wind.pressure(400, 3, height=80).notes == wind.pressure(400, 3, cd=1.1, height=81).notes == ()
    assert wind.pressure(400, 3, height=80.1).notes == (TOO_TALL,)
    assert TOO_TALL in wind.wall_pressures(400, "II", h=81, b=30, d=30).notes
    assert kinds(wind.pressure(400, 3, cd=0.95)) == ["warning"]


@pytest.mark.parametrize(
    ("ratio", "expected"),
    [
        (0.1, (0.71, -0.58, -0.32)),
        (0.49, (0.749, -0.892, -0.398)),
        (0.5, (0.75, -0.9, -0.4)),
        (0.51, (0.751, -0.9, -0.402)),
        (0.99, (0.799, -0.9, -0.498)),
        (1, (0.8, -0.9, -0.5)),
        (1.01, (0.8, -0.9, -0.5005)),
        (5, (0.8, -0.9, -0.7)),
    ],
)
def test_wall_coefficients(ratio, expected):
    for d in (0.7, 2.3, 10):
        found = wind.wall_coefficients(h=ratio * d, d=d)
        assert (found.windward, found.side, found.leeward) == approx(expected)


def test_walls_take_their_reference_heights():
    tall = wind.wall_pressures(1000, "II", h=50, b=10, d=25, cd=1.1)
    assert [(band.bottom, band.top) for band in tall.windward] == [(0, 10), (10, 50)]
    assert [band.p / 1.1 for band in (*tall.windward, tall.side, tall.leeward)] == approx(
        [2.352 * 0.8, 3.468 * 0.8, 3.468 * -0.9, 3.468 * -0.55], rel=3e-4
    )
    assert [len(wind.wall_pressures(1000, "II", h=h, b=10, d=25).windward) for h in (10, 10.01)] == [1, 2]


def test_arrays_agree_with_single_results_and_grow_as_they_should():
    rng = np.random.default_rng(33)
    for zone in wind.ZONES:
        altitudes, years = np.sort(rng.uniform(-10, 2500, 12)), rng.uniform(5, 1000, 12)
        single = [
            wind.reference_speed(zone, a, return_period=t) for a, t in zip(altitudes, years, strict=True)
        ]
        assert wind.qr(wind.vb(zone, altitudes) * wind.cr(years)) == approx([one.qr for one in single])
        assert (np.diff(wind.vb(zone, altitudes)) >= 0).all()
    names, z, ct = rng.choice(list(PROFILES), 60), rng.uniform(0, 200, 60), rng.uniform(1, 1.5, 60)
    single = [wind.exposure(*row).ce for row in zip(names, z, ct, strict=True)]
    assert wind.ce(names, z, ct) == approx(single)
    assert wind.p(500, single, -0.5, 1.2) == approx([-0.3 * ce for ce in single])
    curves = np.array([wind.ce(name, np.sort(z)) for name in PROFILES])
    assert (np.diff(curves, axis=1) >= 0).all()
    assert (np.diff(curves, axis=0) < 0).all()


@pytest.mark.parametrize(
    ("call", "field"),
    [
        (lambda: wind.reference_speed(10, 0), "zone"),
        (lambda: wind.reference_speed(True, 0), "zone"),
        (lambda: wind.reference_speed(1, math.nan), "altitude"),
        (lambda: wind.reference_speed(1, 0, return_period=4.9), "return_period"),
        (lambda: wind.reference_speed(1, 0, local_vb=0), "local_vb"),
        (lambda: wind.vb(1, [0, 5000]), "altitude"),
        (lambda: wind.cr([50, 1]), "return_period"),
        (lambda: wind.qr([-25]), "vr"),
        (lambda: wind.exposure("VI", 10), "category"),
        (lambda: wind.ce(["I", "VI"], 10), "category"),
        (lambda: wind.ce(2, 10), "category"),
        (lambda: wind.exposure("I", 200.1), "z"),
        (lambda: wind.ce("I", [-0.1]), "z"),
        (lambda: wind.exposure("I", 10, 0), "ct"),
        (lambda: wind.pressure(400, 2, math.inf), "cp"),
        (lambda: wind.pressure(400, 2, 1, 0), "cd"),
        (lambda: wind.friction(400, 2, "glass"), "surface"),
        (lambda: wind.wall_coefficients(h=50.01, d=10), "h"),
        (lambda: wind.wall_coefficients(h=5, d=0), "d"),
        (lambda: wind.wall_pressures(400, "I", h=201, b=50, d=50), "h"),
        (lambda: wind.exposure_category(1, "E", 5, 0), "roughness"),
        (lambda: wind.categories(1, "A", [-1], [0]), "coast_km"),
    ],
)
def test_bad_input_names_its_field(call, field):
    with pytest.raises(InputError) as caught:
        call()
    assert caught.value.field == field
