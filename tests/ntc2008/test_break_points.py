"""Both sides of the limits that the other tests meet from one side only."""

import pytest

from ntc_core.ntc2008 import loads, seismic
from ntc_core.trace import InputError


def said(result):
    return " ".join(map(str, result.notes))


@pytest.mark.parametrize(("lower", "warned"), [(299, True), (300, False)])
def test_a_velocity_that_falls_with_depth_is_pointed_out(lower, warned):
    assert ("falls with depth" in said(seismic.subsoil([(10, 300), (25, lower)]))) == warned


@pytest.mark.parametrize(("cu", "category"), [(250, "C"), (251, "B")])
def test_the_softer_of_two_tests_governs(cu, category):
    found = seismic.soil_from_tests(NSPT=51, cu=cu)
    assert found.category == category
    assert ("disagree" in said(found)) == (category == "C")


def test_a_category_needs_one_test():
    with pytest.raises(InputError, match="or both"):
        seismic.soil_from_tests()


@pytest.mark.parametrize(
    ("use", "stairs", "expected"),
    [("A", False, ["A", "C1"]), ("B2", False, ["B2"]), ("D1", True, ["C2"]), ("D2", True, ["C2", "D2"])],
)
def test_stairs_may_follow_only_an_area_heavier_than_c2(use, stairs, expected):
    assert list(loads.equivalents(use, stairs=stairs)) == expected


@pytest.mark.parametrize(("rock", "speed", "category"), [(900, 800, "B"), (902, 801.42, "A")])
def test_category_a_needs_more_than_800_over_the_30_metres(rock, speed, category):
    found = seismic.subsoil([(3, 400), (27, rock)])
    assert (found.Vs_eq, found.category) == (pytest.approx(speed, abs=0.01), category)
