"""Fig. 3.3.2, written here by column: the categories of classes A, B, C and D."""

import numpy as np
import pytest

from ntc_core.ntc2018 import wind
from ntc_core.ntc2018.wind.terrain import COASTAL_STRIP

ORDER = ["I", "II", "III", "IV", "V"]
# The corners of each land column, as (km from the sea, altitude): both sides of every boundary.
CORNERS = [
    [(km, m) for km in (2.001, 10) for m in (0, 2000)],
    [(km, m) for km in (10.001, 30.001, 40) for m in (0, 2000)],
    [(km, m) for km in (40.001, 250) for m in (-5, 500)],
    [(km, m) for km in (40.001, 250) for m in (500.1, 750)],
    [(km, m) for km in (40.001, 250) for m in (750.1, 3000)],
]
MIDDLE = ["IV III III II", "V IV III II", "V IV IV III"]
FIGURE = {
    1: ["IV III II II", *MIDDLE, "V IV IV IV"],
    2: ["IV III II II", *MIDDLE, "V IV IV III"],
    3: ["IV III II II", *MIDDLE, "V IV IV III"],
    4: ["IV III II II", *MIDDLE, "V IV IV III"],
    5: ["IV III III II", *MIDDLE, "V IV IV III"],
    6: ["III II II I", *MIDDLE, "V IV IV III"],
    7: ["IV IV III III"] * 5,
    8: ["IV IV III II"] * 5,
    9: ["I I I I"] * 5,
}


@pytest.mark.parametrize("zone", FIGURE)
@pytest.mark.parametrize("column", range(5))
def test_every_cell_up_to_its_boundaries(zone, column):
    km, metres = zip(*CORNERS[column], strict=True)
    for roughness, expected in zip("ABCD", FIGURE[zone][column].split(), strict=True):
        assert {wind.exposure_category(zone, roughness, *at).category for at in CORNERS[column]} == {expected}
        assert set(wind.categories(zone, roughness, km, metres)) == {expected}


@pytest.mark.parametrize(
    ("zone", "expected"), list(enumerate(["II", "II", "II", "II", "II", "I", "III", "II", "I"], 1))
)
def test_within_two_km_of_the_sea_even_a_city_is_class_d(zone, expected):
    for roughness in "ABCD":
        for km in (0, 2):
            found = wind.exposure_category(zone, roughness, km, 10)
            assert (found.category, found.roughness) == (expected, "D")
            assert (COASTAL_STRIP in found.notes) == (roughness != "D")
            assert wind.categories(zone, roughness, [km], [10]).tolist() == [expected]
        assert wind.exposure_category(zone, roughness, 2.001, 10).roughness == roughness


@pytest.mark.parametrize("zone", FIGURE)
@pytest.mark.parametrize("km", [0.2, 0.5, 2, 2.1])
def test_at_sea_the_safer_reading_is_category_one(zone, km):
    found = wind.exposure_category(zone, "B", km, 0, offshore=True)
    words = " ".join(map(str, found.notes))
    assert (found.category, found.roughness) == ("I", "D")
    assert ("category II" in words) == (zone in (7, 8) and km <= 2)
    assert ("zone 9" in words) == (zone != 9 and km > 2)


@pytest.mark.parametrize(
    ("km", "altitude", "words"),
    [
        (30, 600, None),
        (30.1, 600, "30 km give the milder category III"),
        (35, 100, None),
        (40.1, 600, None),
        (50, 500, "exactly between"),
        (10, 0, None),
    ],
)
def test_a_reading_is_named_only_where_it_matters(km, altitude, words):
    notes = [str(note) for note in wind.exposure_category(3, "D", km, altitude).notes]
    assert [words in note for note in notes] == ([True] if words else [])


def test_wind_never_grows_inland_uphill_or_on_rougher_ground():
    rng = np.random.default_rng(332)
    km, metres = np.meshgrid(np.sort(rng.uniform(0, 60, 60)), np.sort(rng.uniform(0, 1000, 30)))
    for zone in wind.ZONES:
        ranks = np.vectorize(ORDER.index)([wind.categories(zone, name, km, metres) for name in "DCBA"])
        assert all((np.diff(ranks, axis=axis) >= 0).all() for axis in range(3))
