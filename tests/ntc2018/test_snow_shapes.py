import math

import pytest

from ntc_core.ntc2018 import snow
from ntc_core.trace import InputError
from tests.reference import cases, printed

approx = pytest.approx


def kinds(result):
    return [note.kind for note in result.notes]


def vee(left, right):
    """Two pitches, each 5 m wide, that meet in a valley."""
    return [(0, 5 * math.tan(math.radians(left))), (5, 0), (10, 5 * math.tan(math.radians(right)))]


@pytest.mark.parametrize(
    ("width", "length", "factor"),
    [
        (50, 50, 1),
        (25, 999, 1),
        (52, 52, 1.00249),
        (100, 100, 1.0553),
        (200, 200, 1.1319),
        (400, 400, 1.2066),
    ],
)
def test_large_flat_roof(width, length, factor):
    assert snow.mono_pitch(1, 0, width=width, length=length).mu1 == approx(0.8 * factor, abs=5e-5)


def test_a_large_roof_takes_its_sides_in_any_order_and_only_up_to_5_degrees():
    expected = 0.8 * (1.25 - 0.25 * math.exp(-(120 - 3600 / 180 - 50) / 200))
    assert snow.mono_pitch(1, 5, width=180, length=60).mu1 == approx(expected)
    assert snow.duo_pitch(1, 5, widths=(30, 30), length=180).mu1 == approx(expected)
    steeper = snow.mono_pitch(1, 5.1, width=180, length=60)
    assert steeper.mu1 == 0.8
    assert any("not applied" in str(note) for note in steeper.notes)


def test_the_ends_of_a_hipped_roof_can_govern():
    roof = snow.hipped(2, 45, 30, width=10)
    assert (roof.cases[0].peak, roof.qs_end, roof.qs_max) == approx((0.8, 1.6, 1.6))
    assert "warning" in kinds(roof)


@pytest.mark.parametrize(
    ("left", "right", "mu2"),
    [
        (0, 12, 0.96),
        (15, 15, 1.2),
        (20, 38.5, 1.58),
        (30, 30, 1.6),
        (31, 31, 1.6),
        (60, 59.8, 1.6),
        (60, 10, 1.6),
    ],
)
def test_valley(left, right, mu2):
    roof = snow.multi_span(1, vee(left, right), valley_mu=5)
    assert roof.mu2 == roof.cases[1].at(5) == approx(mu2)


@pytest.mark.parametrize(("left", "right"), [(60, 60), (60.1, 10), (10, 60.1)])
def test_a_steep_valley_has_no_value_but_the_designers(left, right):
    assert not snow.valley_is_covered(vee(left, right))
    with pytest.raises(InputError, match="valley_mu"):
        snow.multi_span(1, vee(left, right))
    assert snow.multi_span(2, vee(left, right), valley_mu=1.9).qs_max == approx(3.8)


def test_the_outer_pitches_keep_their_load_and_the_drift_falls_to_each_ridge():
    even, drifted = snow.multi_span(1, [(0, 0), (2, 2), (10, 0), (12, 2), (20, 0)]).cases
    mu2 = 0.8 + 0.8 * (45 + math.degrees(math.atan(0.25))) / 60
    assert even.loads == approx((0.4, 0.8, 0.4, 0.8))
    expected = [(0, 2, 0.4, 0.4), (2, 10, 0.8, mu2), (10, 12, mu2, 0.4), (12, 20, 0.8, 0.8)]
    assert list(drifted.stretches) == [approx(stretch) for stretch in expected]


@pytest.mark.parametrize(("rise", "mu3"), [(0.4, 0.4), (2, 1.2), (3.58, 1.99), (3.6, 2), (3.7, 2), (10, 2)])
def test_cylinder_coefficient(rise, mu3):
    roof = snow.cylindrical(1, 20, rise)
    assert (roof.mu3, roof.qs_max) == approx((mu3, max(mu3, 0.8)))


@pytest.mark.parametrize(("rise", "ls"), [(5.77, 20), (5.8, 19.9544), (10, 17.3205)])
def test_cylinder_diagrams(rise, ls):
    roof = snow.cylindrical(1, 20, rise)
    even, drifted, mirrored = roof.cases
    assert (roof.ls, even.resultant, drifted.resultant) == approx((ls, 0.8 * ls, 0.75 * ls), abs=1e-4)
    xs = [0, 10 - ls / 4, 10, 10 + ls / 4, 20]
    assert [drifted.at(x) for x in xs] == approx([0, 1, 0, 2, 0], abs=1e-4)
    assert [mirrored.at(x) for x in xs] == approx([0, 2, 0, 1, 0], abs=1e-4)


@pytest.mark.parametrize("case", cases("snow_drift", "ntc2018"))
def test_published_drift(case):
    given = case["inputs"]
    sizes = given["qsk_kN_m2"], given["h_m"], given["b1_m"], given["b2_m"]
    step = snow.roof_step(*sizes, upper_pitch=given["upper_pitch_deg"])
    for name, digits in case["expected"].items():
        assert getattr(step, name.removesuffix("_m")) == printed(case, digits)


@pytest.mark.parametrize(
    ("qsk", "h", "b", "mu_w"),
    [
        (1.5, 3, 10, 10 / 3),
        (3, 3, 10, 2),
        (1, 3, 11.9, 11.9 / 3),
        (1, 3, 12.1, 4),
        (5, 2.1, 10, 0.84),
        (5, 1.9, 10, 0.8),
    ],
)
def test_wind_drift(qsk, h, b, mu_w):
    assert snow.roof_step(qsk, h, b, b).mu_w == approx(mu_w)


@pytest.mark.parametrize(("h", "ls"), [(2.4, 5), (2.6, 5.2), (7.4, 14.8), (7.6, 15)])
def test_drift_length(h, ls):
    assert snow.roof_step(1, h, 10, 10).ls == snow.projection(1, h, 10).ls == approx(ls)


@pytest.mark.parametrize(
    ("pitch", "bs", "safer", "triangle", "half"),
    [
        (15, 6, 0, 0, 0),
        (15.1, 6, 0.8, 0.8, 0.4),
        (20, 1.5, 0.4, 0.2, 0.4),
        (45, 12, 0.8, 0.8, 0.2),
        (60, 6, 0, 0, 0),
    ],
)
def test_sliding(pitch, bs, safer, triangle, half):
    assert snow.roof_step(1, 3, 12, 30, upper_pitch=pitch, bs=bs).mu2 == approx(4 + safer)
    for reading, mu_s in (("triangle", triangle), ("half", half)):
        step = snow.roof_step(1, 3, 12, 30, upper_pitch=pitch, bs=bs, sliding=reading)
        assert (step.mu_s, "warning" in kinds(step)) == (approx(mu_s), mu_s < safer)


def test_a_narrow_lower_roof_cuts_the_drift():
    assert snow.roof_step(1, 3, 15, 3).cases[1].stretches == (approx((0, 3, 3, 1.9)),)
    assert snow.roof_step(1, 3, 12, 6).cases[1].stretches == (approx((0, 6, 3, 0.8)),)


@pytest.mark.parametrize(("h", "mu2"), [(0.39, 0.8), (0.41, 0.82), (0.99, 1.98), (1.01, 2)])
def test_projection(h, mu2):
    (drift,) = snow.projection(1, h, 12).cases
    assert [drift.at(x) for x in (0, 2.5, 5, 12)] == approx([mu2, (mu2 + 0.8) / 2, 0.8, 0.8])


def test_facing_drifts_meet_without_adding_up():
    (drift,) = snow.projection(1, 1, 5, facing=True).cases
    assert [drift.at(x) for x in (0, 2.5, 5)] == approx([2, 1.4, 2])


def test_no_drift_is_below_the_load_of_a_large_roof():
    drifts = snow.projection(1, 0.1, 400, plan=(400, 400)), snow.roof_step(1, 0.1, 5, 400, length=400)
    assert [drift.mu2 for drift in drifts] == approx([0.8 * 1.2066] * 2, abs=1e-4)


@pytest.mark.parametrize(
    ("qs", "depth", "qse"),
    [(0, None, 0), (2.9, None, 2.9**3 / 3), (3.1, None, 9.3), (3, 0.9, 8.1), (3, 1.5, 6)],
)
def test_overhang(qs, depth, qse):
    assert snow.overhang(qs, depth=depth).qse == approx(qse)


@pytest.mark.parametrize(("pitch", "sine"), [(0, 0), (30, 0.5), (60, 0.866025)])
def test_a_guard_holds_the_full_load_at_any_pitch(pitch, sine):
    assert snow.guard(2, pitch, 5, exposure="sheltered").Fs == approx(2 * 0.8 * 1.1 * 5 * sine)


@pytest.mark.parametrize(("months", "factor"), [(3, 0.5603), (3.1, 0.6976), (12, 0.6976), (12.1, 1)])
def test_transient_phase(months, factor):
    assert snow.ground_load("II", 0, duration=months).qsn == approx(factor, abs=1e-4)


@pytest.mark.parametrize(
    ("call", "field"),
    [
        (lambda: snow.ground_load("II", 0, duration=4, return_period=9.9), "return_period"),
        (lambda: snow.ground_load("II", 0, duration=0), "duration"),
        (lambda: snow.roof_step(1, 0, 1, 1), "h"),
        (lambda: snow.roof_step(1, 1, 5, 1, bs=5.1), "bs"),
        (lambda: snow.roof_step(1, 1, 1, 1, sliding="none"), "sliding"),
        (lambda: snow.cylindrical(1, 10, 5.1), "rise"),
        (lambda: snow.cylindrical(1, 10, 2, obstructed=True), "obstructed"),
        (lambda: snow.multi_span(1, [(0, 0)]), "profile"),
        (lambda: snow.multi_span(1, [(0, 0), (4, 1), (3, 0)]), "profile"),
        (lambda: snow.multi_span(1, [(0, 0), (4, math.nan)]), "profile"),
        (lambda: snow.duo_pitch(1, 10, widths=[3]), "widths"),
        (lambda: snow.overhang(-1), "qs"),
        (lambda: snow.guard(1, 30, math.inf), "b"),
    ],
)
def test_bad_input_names_its_field(call, field):
    with pytest.raises(InputError) as caught:
        call()
    assert caught.value.field == field
