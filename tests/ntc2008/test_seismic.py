import pytest
from pytest import approx

from ntc_core.ntc2008 import seismic
from ntc_core.trace import InputError


@pytest.mark.parametrize(
    ("life", "use", "VR"), [(34.9, "II", 35), (35.1, "II", 35.1), (50, "I", 35), (10, "IV", 35)]
)
def test_floor(life, use, VR):
    assert approx(VR) == seismic.reference_period(life, use).VR


@pytest.mark.parametrize(
    ("layers", "category", "warned"),
    [
        ([(30, 801)], "A", False),
        ([(30, 800)], "B", False),
        ([(30, 361)], "B", False),
        ([(30, 360)], "C", False),
        ([(30, 180)], "C", False),
        ([(30, 179.9)], "D", False),
        ([(30, 100)], "D", False),
        ([(3, 300), (27, 1500)], "A", False),
        ([(3.1, 300), (27, 1500)], "E", False),
        ([(3, 150), (27, 900)], "E", False),
        ([(20, 250), (10, 900)], "E", False),
        ([(20.1, 250), (10, 900)], "C", True),
        ([(10, 360), (1, 900)], "E", False),
        ([(10, 361), (1, 900)], "B", True),
        ([(29.9, 250), (10, 900)], "C", True),
        ([(30, 250), (10, 900)], "C", False),
    ],
)
def test_subsoil(layers, category, warned):
    found = seismic.subsoil(layers)
    assert (found.category, any(note.kind == "warning" for note in found.notes)) == (category, warned)


def test_the_bedrock_counts_in_vs30():
    assert seismic.subsoil([(10, 200), (5, 1000)]).Vs_eq == approx(30 / (0.05 + 0.02))


@pytest.mark.parametrize("layers", [[(30, 99.9)], [(29.9, 800)], []])
def test_profiles_without_a_category(layers):
    with pytest.raises(InputError):
        seismic.subsoil(layers)


def test_blow_count_and_strength():
    assert [seismic.soil_from_tests(NSPT=n).category for n in (14.9, 15, 50, 50.1)] == list("DCCB")
    assert [seismic.soil_from_tests(cu=cu).category for cu in (69.9, 70, 250, 250.1)] == list("DCCB")
    assert [bool(seismic.soil_from_tests(cu=cu).notes) for cu in (19.9, 20)] == [True, False]


@pytest.mark.parametrize(
    ("ag", "bracket", "start"),
    [
        (0.25, None, 0.25),
        (0.25, "Fo", 0.16875),
        (0.54, None, 0.54),
        (0.56, None, 0.565739),
        (0.56, "Fv", 0.56),
    ],
)
def test_start_of_the_vertical_spectrum(ag, bracket, start):
    found = seismic.spectrum(ag, 2.4, 0.35, "C", component="vertical", bracket=bracket)
    assert found([0, 0.05]) == approx([start, 1.35 * 2.4 * ag**1.5], abs=1e-6)


def test_the_floor_meets_the_chosen_first_branch():
    found = seismic.spectrum(0.25, 2.4, 0.35, "C", component="vertical", q=9)
    assert found.floor_periods == approx((0.05 * (0.25 - 0.05) / (0.25 - 0.405 / 9),))


def test_horizontal_spectrum_under_its_own_labels():
    found = seismic.spectrum(0.25, 2.4, 0.35, "C")
    assert found([0, 0.3]) == approx([0.335, 0.804])
    curve = seismic.displacement(found)
    results = found, found.at(1), curve, curve.at(1)
    assert all(
        item.clause.startswith("2008") for result in results for item in (*result.steps, *result.notes)
    )
