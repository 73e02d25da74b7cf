import math
from itertools import pairwise

import pytest
from hypothesis import given, strategies as st

from ntc_core.project.building import Building
from ntc_core.trace import InputError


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


@pytest.mark.parametrize(
    ("shape", "points"),
    [
        ({"roof": "valley"}, [(0, 11), (6, 5), (12, 11)]),
        ({"roof": "hipped"}, [(0, 5), (6, 11), (12, 5)]),
        ({"roof": "multi", "spans": 2}, [(0, 5), (3, 8), (6, 5), (9, 8), (12, 5)]),
        ({"roof": "multi", "spans": 2, "high_edges": True}, [(0, 8), (3, 5), (6, 8), (9, 5), (12, 8)]),
        ({"roof": "sawtooth", "spans": 2}, [(0, 5), (6, 11), (6, 5), (12, 11)]),
    ],
)
def test_profiles(shape, points):
    assert list(Building(width=12, height=5, pitch=45, **shape).profile()) == list(map(pytest.approx, points))


def test_a_vault_is_a_circular_arc():
    profile = Building(roof="vault", width=8, rise=2, height=5).profile()
    assert [math.dist(point, (4, 2)) for point in profile] == pytest.approx([5] * len(profile))


@pytest.mark.parametrize(
    ("possible", "impossible"),
    [
        ({"roof": "vault", "rise": 6}, {"rise": 6.01}),
        ({"roof": "hipped", "length": 12}, {"length": 11.9}),
        ({"roof": "hipped", "length": 12, "hip_pitch": 25}, {"hip_pitch": 24.9}),
        ({"roof": "multi", "pitch2": 1}, {"pitch2": 0}),
    ],
)
def test_impossible_shapes_are_refused(possible, impossible):
    assert Building(**possible).top > 7
    with pytest.raises(InputError) as caught:
        Building(**possible | impossible).profile()
    assert caught.value.field in impossible
