import pytest

from ntc_core.ntc2008 import snow, thermal
from ntc_core.trace import InputError
from tests.reference import cases, printed

approx = pytest.approx


@pytest.mark.parametrize(
    ("zone", "expected"),
    [
        ("I-A", [1.5, 1.495, 7.291, 7.291]),
        ("I-M", [1.5, 1.499, 9.732, 9.732]),
        ("II", [1.0, 0.997, 9.116, 9.116]),
        ("III", [0.6, 0.598, 5.470, 5.470]),
    ],
)
def test_ground_load(zone, expected):
    assert [snow.ground_load(zone, at).qsk for at in (200, 200.001, 1500, 1501)] == approx(expected, abs=5e-4)


@pytest.mark.parametrize("case", cases("snow", "ntc2008"))
def test_published(case):
    load = snow.ground_load(case["inputs"]["snow_zone"], case["inputs"]["altitude_m"]).qsk
    assert load * 101.97 == printed(case, case["expected"]["qsk_kgf_m2"])


@pytest.mark.parametrize(("pitch", "mu"), [(29, 0.8), (30, 0.8), (33, 0.72), (57, 0.08), (60, 0), (61, 0)])
def test_one_pitch_of_any_size(pitch, mu):
    assert snow.mono_pitch(2, pitch, width=300, exposure="sheltered").qs == approx(2.2 * mu)


@pytest.mark.parametrize(
    ("result", "name", "expected"),
    [
        (snow.duo_pitch(1, 45, 20, exposure="windswept"), "qs", 0.72),
        (snow.hipped(1, 45, 20), "qs_end", 0.8),
        (snow.multi_span(1, [(0, 4), (4, 0), (8, 4)]), "mu2", 1.6),
        (snow.cylindrical(1, 20, 2), "mu3", 1.2),
        (snow.roof_step(1, 3, 30, 8), "mu_w", 4),
        (snow.projection(1, 0.75, 12), "mu2", 1.5),
        (snow.overhang(3), "qse", 9),
        (snow.guard(2.5, 30, 4), "Fs", 4),
    ],
)
def test_roofs_are_labelled_2008_and_unconfirmed(result, name, expected):
    assert getattr(result, name) == approx(expected)
    assert all(item.clause.startswith("2008 ") for item in (*result.steps, *result.notes))
    assert snow.UNCONFIRMED in result.notes
    assert all(str(note).startswith("Borrowed") for note in result.notes if "Fig." in str(note))


def test_air_temperature():
    air = thermal.air_temperature()
    assert (air.Tmin, air.Tmax, [note.kind for note in air.notes]) == (-15, 45, ["interpretation"])
    assert thermal.air_temperature(local_Tmin=44.9).Tmin == 44.9
    with pytest.raises(InputError, match="must be below"):
        thermal.air_temperature(local_Tmin=45)


def test_unchanged_clauses_are_relabelled_at_every_depth():
    member = thermal.member_temperature(-15, 45, "dark", "horizontal")
    assert member.summer.delta_Tu == (45 + 42 + 20) / 2 - 15
    assert member.summer.step("T").clause == member.step("T").clause == "2008 §3.5.4"
    assert thermal.uniform_change("steel", "exposed").step("Delta_T_u").clause == "2008 §3.5.5 Tab. 3.5.II"
    assert thermal.expansion("steel", 40, 25, -25).winter.delta_L == -12
