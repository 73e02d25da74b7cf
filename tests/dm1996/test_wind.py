"""The wind clauses of 1996, and those of 2008, which share them."""

import math

import numpy as np
import pytest

from ntc_core.dm1996 import wind as w96
from ntc_core.envelope import Body
from ntc_core.ntc2008 import wind as w08
from ntc_core.ntc2018 import wind as w18
from ntc_core.trace import InputError
from tests.reference import cases, printed

both = pytest.mark.parametrize("wind", [w96, w08], ids=["1996", "2008"])
approx = pytest.approx


def said(result, kind):
    return " ".join(str(note) for note in result.notes if note.kind == kind)


def test_both_editions_have_the_same_names():
    assert w96.__all__ == w08.__all__


@pytest.mark.parametrize(
    ("wind", "low", "high"),
    [
        (w96, [25, 25, 27, 28, 28, 28, 29, 31, 31], [31, 43, 57, 58, 46, 58, 41, 31, 61]),
        (w08, [25, 25, 27, 28, 28, 28, 28, 30, 31], [30, 36.25, 47, 48, 39.25, 48, 35.5, 30, 51]),
    ],
)
def test_the_speed_starts_to_grow_at_a0(wind, low, high):
    for zone, a0 in enumerate([1000, 750, 500, 500, 750, 500, 1000, 1500, 500], 1):
        v0, v1500 = low[zone - 1], high[zone - 1]
        assert wind.vb(zone, [0, a0 - 1, a0, 1500]) == approx([v0, v0, v0, v1500])
        if a0 < 1500:
            assert wind.reference_speed(zone, a0 + 1).vb == approx(v0 + (v1500 - v0) / (1500 - a0))


def test_only_2008_stops_at_1500_m():
    assert w96.reference_speed(3, 2000).vb == approx(72)
    assert w96.vb(8, 1600) == approx(32.2)
    assert w08.reference_speed(3, 2000).vb == w08.vb(3, 2000) == approx(47)
    for wind, words in ((w96, "no limit"), (w08, "only a floor")):
        assert not said(wind.reference_speed(3, 1500), "warning")
        assert words in said(wind.reference_speed(3, 1500.1), "warning")


def test_a_local_speed_has_a_floor_only_in_2008_above_1500_m():
    assert [w08.reference_speed(3, 1600, local_vb=v).vb for v in (40, 50)] == approx([47, 50])
    for lower in (w08.reference_speed(3, 1500, local_vb=40), w96.reference_speed(3, 1600, local_vb=40)):
        assert lower.qr == approx(1000)
        assert "site statistics" in said(lower, "warning")


@pytest.mark.parametrize(
    ("zone", "altitude", "noted"),
    [(3, 500, False), (3, 501, True), (7, 0, True), (8, 0, True), (9, 0, False)],
)
def test_unconfirmed_speeds_say_so(zone, altitude, noted):
    assert bool(said(w96.reference_speed(zone, altitude), "interpretation")) == noted


def test_the_return_coefficient():
    years = [10, 20, 50, 100, 200, 500]
    assert w96.cr(years) == approx([0.855, 0.920, 1, 1.069, 1.132, 1.215], abs=5e-4)
    assert w08.cr(years) == approx([0.903, 0.947, 1, 1.039, 1.076, 1.123], abs=5e-4)
    speed = w96.reference_speed(1, 0, return_period=200)
    assert speed.qr == approx((25 * 1.132) ** 2 / 1.6, rel=1e-3)
    assert speed.step("q_ref").value == speed.qr
    assert "reconstructed" in said(speed, "interpretation")


@pytest.mark.parametrize(
    ("wind", "years", "words", "warned"),
    [
        (w96, 49, "Servizio Tecnico", True),
        (w96, 51, "Servizio Tecnico", False),
        (w08, 9, "extrapolated", True),
        (w08, 10, "extrapolated", False),
        (w08, 500, "extrapolated", False),
        (w08, 501, "extrapolated", True),
    ],
)
def test_warnings_on_the_return_period(wind, years, words, warned):
    assert (words in said(wind.reference_speed(1, 0, return_period=years), "warning")) == warned


@both
@pytest.mark.parametrize(
    ("zone", "roughness", "km", "altitude", "expected"),
    [
        (3, "A", 0, 0, "IV"),
        (3, "B", 2, 0, "III"),
        (5, "C", 1, 0, "III"),
        (6, "B", 1, 0, "II"),
        (7, "B", 1, 0, "IV"),
        (9, "A", 1, 0, "I"),
        (3, "C", 10, 0, "II"),
        (3, "C", 10.1, 0, "III"),
        (3, "B", 40, 900, "III"),
        (3, "B", 40.1, 900, "IV"),
        (1, "D", 90, 500, "II"),
        (1, "D", 90, 501, "III"),
        (1, "D", 90, 750, "III"),
        (1, "D", 90, 751, "IV"),
    ],
)
def test_the_category_has_no_coastal_strip(wind, zone, roughness, km, altitude, expected):
    found = wind.exposure_category(zone, roughness, km, altitude)
    assert (found.category, found.roughness) == (expected, roughness)
    assert wind.categories(zone, roughness, [km], [altitude]).tolist() == [expected]


def test_the_category_at_sea_and_its_notes():
    at_sea = [w96.exposure_category(7, "D", km, 0, offshore=True) for km in (0.49, 0.5, 2, 2.1)]
    assert [found.category for found in at_sea] == ["II", "I", "I", "I"]
    assert ["zone 9" in said(found, "warning") for found in at_sea] == [False, False, False, True]
    inland = [said(w96.exposure_category(3, "B", km, 0), "interpretation") for km in (30, 30.1, 40, 40.1)]
    assert ["30 km" in words for words in inland] == [False, True, True, False]
    assert ["exactly" in words for words in inland] == [False, False, True, False]


@both
def test_exposure_topography_and_friction(wind):
    assert [wind.exposure("IV", z).ce for z in (0, 8, 10, 100)] == approx(
        [1.634, 1.634, 1.783, 3.601], abs=5e-4
    )
    hill = wind.Hill("crest", H=100, D=250)
    assert [wind.topography(hill, z).ct for z in (75, 76, 199, 201)] == approx([1.5, 1.496, 1.004, 1])
    assert [wind.friction(500, 2, name).pf for name in wind.SURFACES] == approx([0.01, 0.02, 0.04])


@pytest.mark.parametrize(
    ("cd", "kind", "words"),
    [
        (0.99, "info", "charts"),
        (1, "interpretation", "assumption"),
        (1.01, "info", "recommended"),
        (1.2, "info", "recommended"),
        (1.21, "warning", "must come"),
    ],
)
def test_guidance_on_cd_in_1996(cd, kind, words):
    found = w96.pressure(500, 2, -0.4, cd, height=199)
    assert found.p == approx(-0.4 * cd)
    assert [note.kind for note in found.notes] == [kind]
    assert words in said(found, kind)


def test_the_heights_that_cd_covers():
    assert "200 m" in said(w96.pressure(500, 2, height=200), "warning")
    assert [bool(w08.pressure(500, 2, height=h).notes) for h in (80, 80.1)] == [False, True]


def test_the_windward_coefficient():
    assert w96.cpe([0, 19, 20, 21, 59, 60, 61, 90]) == approx([-0.4, -0.4, -0.4, -0.37, 0.77, 0.8, 0.8, 0.8])


def roof(profile, direction, **options):
    return [zone.cpe for zone in w96.roof_zones(Body.of(profile, 30, direction), **options).zones]


def test_a_roof_of_several_gables():
    gables = [(2 * index, 5 + 2 * (index % 2)) for index in range(9)]
    reduced = 0.75 * 0.35
    assert roof(gables, "Y", spans=4) == approx([0.35, -0.4, reduced, -0.4, reduced, -0.3, reduced, -0.3])
    assert roof(gables, "Y", spans=4, overall=True) == approx([0.35, 0, 0, 0, 0, 0, 0, -0.4])
    assert roof(gables, "X", spans=4) == roof(gables, "X", spans=4, overall=True) == [-0.4] * 8


def test_the_upright_faces_of_a_sawtooth_belong_to_their_span():
    """Four slopes, then three upright faces from the left of the section."""
    teeth = [point for x in range(0, 8, 2) for point in ((x, 5), (x + 2, 7))]
    assert roof(teeth, "Y", spans=4) == approx([0.35, *[0.2625] * 3, -0.4, -0.4, -0.3])
    assert roof(teeth, "-Y", spans=4) == approx([-0.4, -0.4, -0.3, -0.3, 0.6, 0.6, 0.6])
    assert roof(teeth, "Y", spans=4, overall=True) == approx([0.35, *[0] * 6])
    assert roof(teeth, "-Y", spans=4, overall=True) == approx([0, 0, 0, -0.4, 0, 0, 0])


@both
@pytest.mark.parametrize(
    ("opened", "cpi", "through"),
    [
        ([], (0.2, -0.2), False),
        (["windward"], (0.8, 0.8), False),
        (["leeward"], (-0.5, -0.5), False),
        (["side", "side"], (-0.5, -0.5), False),
        (["windward", "side"], (0.8, -0.5), False),
        (["windward", "leeward"], (0.2, -0.2), True),
    ],
)
def test_the_internal_coefficient(wind, opened, cpi, through):
    found = wind.internal(opened)
    assert (found.cpi, found.through) == (cpi, through)


def test_airtight_buildings_and_local_peaks():
    assert w96.internal(airtight=True).cpi == (0, 0)
    assert w96.local_peak(2, cd=1.1).p == approx((-3.52, 3.52))
    assert w08.local_peak(2).p == approx((-3.6,))


@pytest.mark.parametrize(
    ("wind", "shape", "pitch", "expected"),
    [
        (w96, "mono", 35, [0.8]),
        (w96, "mono", 35.1, [1.2]),
        (w96, "duo", 30, [0.9, 0.6]),
        (w96, "duo", -30, [0.9, 0.6]),
        (w08, "mono", 30, [1.8]),
        (w08, "duo", 30, [1.2, 0.6]),
    ],
)
def test_canopies(wind, shape, pitch, expected):
    found = wind.canopy_loads(2, shape, pitch, span=4, length=5, height=5, cd=1.5)
    assert found.p == approx([3 * cp for cp in expected])
    assert found.area * len(expected) == approx(20 / math.cos(math.radians(pitch)))


@both
def test_trusses_and_towers(wind):
    def row(phi, spacing=1):
        return wind.truss_loads(1, phi, length=10, depth=1, count=2, spacing=spacing)

    assert [row(phi).cp for phi in (0.27, 0.3, 0.31, 0.8, 0.81)] == approx([1.64, 1.6, 1.6, 1.6, 1.59])
    assert [row(phi).mu for phi in (0.66, 0.67)] == approx([0.208, 0.2])
    assert [row(0.5, d).mu for d in (1.9, 2, 2.1, 4.9, 5, 5.1)] == approx([0.4, 0.4, 0.42, 0.98, 1, 1])
    assert "2019" not in said(row(0.5), "interpretation")
    assert wind.tower_loads([1], [10], [5], members="other").diagonal == approx([32.2])
    assert wind.tower_loads([1], [10], [5], members="tubular", triangular=True).shear == approx(24)


@both
def test_cylinders_and_spheres(wind):
    """With q = 400 N/m², d·√q is 20 d."""
    found = [wind.cylinder_loads(0.4, b=k / 20, h=10).cp for k in (2.19, 2.2, 2.21, 4.19, 4.2, 4.21)]
    assert found == approx([1.2, 1.2, 1.20177, 0.68103, 0.7, 0.7])
    force = wind.cylinder_loads(0.4, b=2, h=10, cd=1.1).F, wind.sphere_loads(2, b=4).F
    assert force == approx((6.16, 2 * 0.35 * math.pi * 4))
    assert wind.round_cp("a", [40, 115, 120, 150]) == approx([-0.5, -1.24, -0.25, -0.25])


@pytest.mark.parametrize(("curve", "drag"), [("a", 0.23), ("b", 0.77)])
def test_the_curves_add_up_to_the_drag_of_a_cylinder(curve, drag):
    angles = np.linspace(0, 180, 3601)
    turn = np.radians(angles)
    assert np.trapezoid(w96.round_cp(curve, angles) * np.cos(turn), turn) == approx(drag, abs=0.01)


@pytest.mark.parametrize(
    ("field", "call"),
    [
        ("zone", lambda: w96.reference_speed(10, 0)),
        ("return_period", lambda: w08.cr([50, 4.9])),
        ("coast_km", lambda: w96.categories(1, "A", [-1], [0])),
        ("coast_km", lambda: w96.exposure_category(1, "A", -1, 0)),
        ("alpha", lambda: w96.cpe(91)),
        ("airtight", lambda: w08.internal(airtight=True)),
        ("airtight", lambda: w96.internal(["side"], airtight=True)),
        ("opened", lambda: w96.internal(["roof"])),
        ("height", lambda: w96.canopy_loads(1, "mono", 0, span=4, length=5, height=5.01)),
        ("height", lambda: w96.canopy_loads(1, "mono", 45, span=4, length=5, height=3.9)),
        ("pitch", lambda: w96.canopy_loads(1, "mono", -5, span=4, length=5, height=3)),
        ("b", lambda: w96.sphere_loads(1, b=0)),
    ],
)
def test_bad_input_names_its_field(field, call):
    with pytest.raises(InputError) as raised:
        call()
    assert raised.value.field == field


def test_the_speeds_of_2008_are_those_of_2018_and_never_above_those_of_1996():
    altitudes = np.random.default_rng(96).uniform(0, 3000, 200)
    for zone in range(1, 10):
        assert w08.vb(zone, altitudes) == approx(w18.vb(zone, altitudes), abs=0.161)
        assert (w08.vb(zone, altitudes) <= w96.vb(zone, altitudes)).all()


@pytest.mark.parametrize("case", cases("wind", "ntc2008"))
def test_published_pressures(case):
    given = case["inputs"]
    speed = w08.reference_speed(
        given["wind_zone"], given["altitude_m"], return_period=given["return_period_y"]
    )
    ce = w08.exposure(given["exposure_category"], given["z_m"], given["ct"]).ce
    assert w08.pressure(speed.qr, ce, given["cp"], given["cd"]).p == printed(
        case, case["expected"]["p_kN_m2"]
    )


@pytest.mark.parametrize("case", cases("wind_cpe", "ntc2008"))
def test_published_canopies(case):
    found = w08.canopy_loads(1, "mono", case["inputs"]["pitch_deg"], span=5, length=5, height=3)
    assert found.cp[0] == printed(case, case["expected"]["cp"])
