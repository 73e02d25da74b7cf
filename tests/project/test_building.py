import math
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ntc_core.project.building import Building


def test_heights():
    assert Building(roof="flat", height=7).top == 7
    assert Building(roof="mono", height=7, width=10, pitch=45).top == pytest.approx(17)
    assert Building(roof="duo", height=7, width=10, pitch=45).top == pytest.approx(12)


@given(st.integers(0, 80), st.integers(0, 80))
def test_the_profile_has_the_pitches_asked(left, right):
    profile = Building(pitch=left, pitch2=right, height=5).profile()
    slopes = [math.degrees(math.atan2(abs(z1 - z0), x1 - x0)) for (x0, z0), (x1, z1) in pairwise(profile)]
    assert slopes == pytest.approx([left, right], abs=1e-9)
    assert min(z for _, z in profile) == pytest.approx(5)
