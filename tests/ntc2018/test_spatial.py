import math

import pytest

from ntc_core.ntc2018.seismic import relative_displacement
from ntc_core.trace import InputError


@pytest.mark.parametrize(
    ("x", "soils", "expected"),
    [
        (19.9, "BC", 0.025),
        (20, "BC", 0.025 + 0.1 * (1 - math.exp(-1.25 * 0.1**0.7))),
        (19.9, "CC", 0.125 / 200 * 3.0 * 19.9),
        (19.9, "DD", 0.125 / 200 * 2.3 * 19.9),
        (20, "DD", 0.025 + 0.1 * (1 - math.exp(-1.25 * 0.1**0.7))),
        (1e6, "BC", 0.125),
    ],
)
def test_each_branch(x, soils, expected):
    found = relative_displacement(0.06, 0.08, x=x, vs=200, soil_i=soils[0], soil_j=soils[1])
    assert (found.dij, found.dij_max) == pytest.approx((expected, 0.125))


@pytest.mark.parametrize("wrong", [{"x": -1}, {"vs": 0}, {"soil_j": "F"}])
def test_bad_input_names_its_field(wrong):
    with pytest.raises(InputError) as error:
        relative_displacement(0.06, 0.08, **{"x": 30, "vs": 200, "soil_i": "B", "soil_j": "B", **wrong})
    assert error.value.field in wrong
