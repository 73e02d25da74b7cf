import math
import random

import pytest

from ntc_core.dm1996 import snow, thermal
from ntc_core.trace import InputError

approx = pytest.approx
TWO_SPANS = [(0, 0), (4, 4), (8, 0), (12, 4), (16, 0)]


def loads(roof):
    return {case.name: approx(case.loads, abs=5e-4) for case in roof.cases}


def says(result, words, kind=None):
    return any(words in str(note) and kind in (None, note.kind) for note in result.notes)


def valley(left, right):
    return [(0, 2 * math.tan(math.radians(left))), (2, 0), (4, 2 * math.tan(math.radians(right)))]


@pytest.mark.parametrize(
    ("zone", "expected"),
    [
        ("I", [1.60, 1.60, 1.603, 3.247, 3.25, 3.2585, 9.6165, 9.625, 9.625]),
        ("II", [1.15, 1.15, 1.1526, 2.5774, 2.58, 2.5885, 8.9465, 8.955, 8.955]),
        ("III", [0.75, 0.75, 0.7522, 1.9578, 1.96, 1.9685, 8.3265, 8.335, 8.335]),
    ],
)
def test_ground_load_on_both_sides_of_each_break(zone, expected):
    altitudes = [199, 200, 201, 749, 750, 751, 1499, 1500, 1501]
    assert snow.qsk(zone, altitudes) == approx(expected)
    results = [snow.ground_load(zone, altitude) for altitude in altitudes]
    assert [result.qsk for result in results] == approx(expected)
    assert [says(result, "only a floor", "warning") for result in results] == [False] * 8 + [True]
    assert all("200 years" in result.step("q_sk").title.plain() for result in results)


def test_a_local_study_never_lowers_the_floor_above_1500_m():
    assert snow.ground_load("I", 1501, local_qsk=5).qsk == 9.625
    assert snow.ground_load("I", 1501, local_qsk=12).qsk == 12
    low = snow.ground_load("I", 1500, local_qsk=5)
    assert (low.qsk, says(low, "is a minimum", "warning")) == (5, True)


def test_return_period():
    assert snow.alpha_R([10, 50, 100, 199, 201, 500]) == approx(
        [0.580, 0.806, 0.901, 0.995, 0.997, 1.121], abs=5e-4
    )
    assert snow.alpha_R(200) == 1
    assert snow.ground_load("I", 0, return_period=50).qsn == approx(1.6 * 0.8056, abs=1e-4)
    warned = [
        says(snow.ground_load("I", 0, return_period=years), "authorisation") for years in (5, 199, 200, 201)
    ]
    assert warned == [True, True, False, False]


@pytest.mark.parametrize(
    ("pitch", "mu1", "mu2", "star", "mu3"),
    [
        (0, 0.8, 0.8, 0.8, 0.8),
        (14, 0.8, 0.8, 0.8, 1.1733),
        (15, 0.8, 0.8, 0.8, 1.2),
        (16, 0.8, 0.8133, 0.7822, 1.2267),
        (20, 0.8, 0.8667, 0.7111, 1.3333),
        (29, 0.8, 0.9867, 0.5511, 1.5733),
        (30, 0.8, 1.0, 0.5333, 1.6),
        (31, 0.7733, 0.9667, 0.5156, 1.6),
        (45, 0.4, 0.5, 0.2667, 1.6),
        (59, 0.0267, 0.0333, 0.0178, 1.6),
        (60, 0, 0, 0, 1.6),
        (61, 0, 0, 0, None),
    ],
)
def test_table_6_1(pitch, mu1, mu2, star, mu3):
    assert [snow.mu1(pitch), snow.mu2(pitch), snow.mu1_star(pitch)] == approx([mu1, mu2, star], abs=5e-5)
    if mu3 is None:
        with pytest.raises(InputError, match="at most 60"):
            snow.mu3(pitch)
    else:
        assert snow.mu3(pitch) == approx(mu3, abs=5e-5)


def test_one_pitch_has_both_readings():
    roof = snow.mono_pitch(3, 30, width=10)
    assert loads(roof) == {"1": (2.4,), "2A": (1.2, 0), "3A": (0, 1.2), "2B": (1.6, 0), "3B": (0, 1.6)}
    assert roof.cases[1].resultant == approx(6)
    assert says(roof, "reconstruction", "warning")


def test_two_pitches_have_both_readings():
    roof = snow.duo_pitch(3, 30, 45)
    assert loads(roof) == {
        "1A": (3, 0.8),
        "2A": (1.6, 1.5),
        "3A": (1.2, 0),
        "4A": (0, 0.6),
        "1B": (3, 1.2),
        "2B": (2.4, 1.5),
        "3B": (1.6, 0),
        "4B": (0, 0.8),
    }
    assert (roof.mu1, roof.mu2, roof.qs, roof.qs_max) == approx((0.8, 1, 3, 3))
    assert says(roof, "reconstruction", "warning")


@pytest.mark.parametrize(("pitch", "mu2"), [(30, 1), (35, 25 / 30), (36, 0.8), (37, 0.8), (70, 0.8)])
def test_an_obstruction_holds_every_coefficient_at_0_8(pitch, mu2):
    found = loads(snow.duo_pitch(1, pitch, obstructed=True))
    assert [found[name] for name in ("1A", "1B", "3A", "3B")] == [(mu2, 0.8), (mu2, 0.8), (0.4, 0), (0.8, 0)]
    assert snow.mono_pitch(1, pitch, obstructed=True).qs == 0.8


def test_hipped_ends_can_govern():
    roof = snow.hipped(2, 45, 30)
    assert (roof.cases[0].peak, roof.qs_end, roof.qs_max) == approx((1, 2, 2))


def test_one_valley_drifts_at_a_time():
    roof = snow.multi_span(3, [*TWO_SPANS, (20, 4), (24, 0)])
    cases = {case.name: case for case in roof.cases}
    assert cases["1A"].loads == approx((1.5, 0.8) * 3)
    assert cases["4B"].loads == approx((0, 0.8) * 3)
    assert [cases["5.1"].at(x) for x in (2, 4, 6, 8, 12, 14, 16)] == approx([0.8, 1.2, 3, 4.8, 1.2, 0.8, 0.8])
    assert [cases["5.2"].at(x) for x in (8, 16)] == approx([0.8, 4.8])


def test_a_valley_takes_its_mean_pitch_up_to_60_degrees():
    assert snow.multi_span(1, valley(10, 20)).mu3 == approx(1.2)
    assert snow.multi_span(1, valley(0, 30)).mu3 == approx(1.2)
    assert snow.multi_span(1, valley(60, 60), valley_mu=3).mu3 == 1.6
    assert snow.multi_span(1, valley(61, 10), valley_mu=3).mu3 == 3
    assert [snow.valley_is_covered(valley(left, 10)) for left in (60, 61)] == [True, False]
    with pytest.raises(InputError, match="to be assessed"):
        snow.multi_span(1, valley(10, 61))


@pytest.mark.parametrize(("rise", "mu2"), [(10, 1.2), (17.9, 1.99), (18, 2), (18.1, 2)])
def test_cylinder(rise, mu2):
    roof = snow.cylindrical(2, 100, rise)
    assert [roof.cases[1].at(x) for x in (0, 25, 50, 75)] == approx([0, mu2, 0, 2 * mu2])
    assert (roof.mu3, roof.qs, roof.cases[2].at(25)) == approx((mu2 / 2, 1.6, 2 * mu2))


def test_a_cylinder_is_bare_beyond_60_degrees():
    assert snow.cylindrical(1, 100, 28.8).ls == 100
    assert snow.cylindrical(1, 100, 29).ls == approx(math.sqrt(3) * (50**2 + 29**2) / 58)
    assert snow.cylindrical(1, 20, 10).ls == approx(20 * math.sin(math.radians(60)))


@pytest.mark.parametrize(
    ("qsk", "b1", "mu_w"),
    [
        (1, 1.7, 0.8),
        (1, 1.92, 0.82),
        (1, 11.88, 2.48),
        (1, 12.1, 2.5),
        (3, 8.94, 1.99),
        (3, 9.1, 2),
        (9, 30, 0.8),
    ],
)
def test_wind_drift_at_a_step(qsk, b1, mu_w):
    assert snow.roof_step(qsk, h=3, b1=b1, b2=3).mu_w == approx(mu_w)


@pytest.mark.parametrize(("h", "ls"), [(2.4, 5), (2.6, 5.2), (7.4, 14.8), (7.6, 15)])
def test_drift_length(h, ls):
    assert [snow.roof_step(1, h, 10, 20).ls, snow.projection(1, h, 20).ls] == approx([ls, ls])


def test_sliding_snow_and_the_cut():
    def sliding(pitch, **how):
        return snow.roof_step(1, 3, 12, 8, upper_pitch=pitch, **how).mu_s

    assert [sliding(15), sliding(15.3), sliding(30, sliding="half"), sliding(30, bs=1)] == approx(
        [0, 1.608, 0.5, 0.5]
    )
    ends = [snow.roof_step(1, 3, 30, b2).cases[1].stretches[-1].q1 for b2 in (3, 5.4, 6, 7)]
    assert ends == approx([1.65, 0.97, 0.8, 0.8])


@pytest.mark.parametrize(("h", "mu2"), [(0.79, 0.8), (0.81, 0.81), (1.99, 1.99), (2.01, 2)])
def test_drift_at_a_wall(h, mu2):
    drift = snow.projection(2, h, 12, facing=True)
    assert [drift.cases[0].at(x) for x in (0, 6, 12)] == approx([2 * mu2, 1.6, 2 * mu2])


def test_edges_density_and_temperature():
    assert [snow.overhang(qs).qse for qs in (0, 1.5, 6)] == approx([0, 0.75, 12])
    assert snow.guard(2, 30, 4).Fs == approx(4)
    assert snow.guard(2, 30, 4, single_pitch=True).Fs == approx(3.2)
    assert snow.guard(2, 70, 4).qs == approx(1.6)
    assert [row[:2] for row in snow.DENSITY.values()] == [(1, 1), (2, 2), (2.5, 3.5), (4, 4)]
    rows = [(kind, state) for kind in ("concrete", "steel") for state in ("exposed", "protected")]
    assert [thermal.uniform_change(*row).delta_Tu for row in rows] == [15, 10, 25, 15]


def test_a_mirrored_roof_has_mirrored_cases_and_loads_scale():
    dice = random.Random(1996)
    for _ in range(30):
        left, right, qsk, held = (
            dice.uniform(0, 80),
            dice.uniform(0, 80),
            dice.uniform(0.7, 9),
            dice.random() < 0.5,
        )
        one = snow.duo_pitch(qsk, left, right, obstructed=held, alpha_R=0.5)
        other = snow.duo_pitch(qsk / 2, right, left, obstructed=held)
        assert sorted(case.loads for case in one.cases) == sorted(case.loads[::-1] for case in other.cases)
        assert one.qs_max == one.qs <= qsk / 2


@pytest.mark.parametrize(
    ("call", "field"),
    [
        (lambda: snow.ground_load("I-A", 0), "zone"),
        (lambda: snow.ground_load("I", math.nan), "altitude"),
        (lambda: snow.ground_load("I", 0, return_period=4.9), "return_period"),
        (lambda: snow.duo_pitch(0, 10), "qsk"),
        (lambda: snow.mono_pitch(1, 91), "pitch"),
        (lambda: snow.cylindrical(1, 10, 5.1), "rise"),
        (lambda: snow.cylindrical(1, 10, 2, obstructed=True), "obstructed"),
        (lambda: thermal.uniform_change("timber", "exposed"), "structure"),
    ],
)
def test_bad_input_names_its_field(call, field):
    with pytest.raises(InputError) as caught:
        call()
    assert caught.value.field == field
