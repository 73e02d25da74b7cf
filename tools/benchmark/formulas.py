"""The snow and wind formulas on arrays, against a loop over `norma-ntc`.

Method: both compute the same 100,000 random cases in one zone, checks on the inputs included. Snow is the roof
load from altitude and pitch. Wind is the pressure from altitude, return period and height, in one exposure
category. The loop gets Python lists and the arrays are NumPy's, both made beforehand. The two take turns seven
times, medians of processor time are compared, and the results must agree.
"""

from collections.abc import Callable, Iterator
from functools import partial
from statistics import median

import numpy as np
from numpy.typing import ArrayLike
from pyntc.actions import snow as their_snow, wind as their_wind

from ntc_core.ntc2018 import snow, wind
from tools.benchmark._common import Row, interleaved, processor_seconds

_CASES = 100_000


def _compare(
    name: str, ours: Callable[[], ArrayLike], theirs: Callable[[], ArrayLike], rounds: int
) -> Iterator[Row]:
    np.testing.assert_allclose(np.asarray(ours()), np.asarray(theirs()), rtol=1e-9, atol=1e-12)
    times = interleaved({work: partial(processor_seconds, work) for work in (ours, theirs)}, rounds)
    arrays, loop = median(times[ours]), median(times[theirs])
    label = f"{name}, loop over `norma-ntc` ÷ arrays ({1000 * loop:.0f} ms, {1000 * arrays:.1f} ms)"
    yield Row(label, loop / arrays, "≥ 30")


def measure(quick: bool) -> Iterator[Row]:
    """The ratio for snow, and for wind."""
    rounds = 3 if quick else 7
    random = np.random.default_rng(1)
    limits = (0, 1500), (0, 75), (10, 500), (1, 200)
    altitude, pitch, years, z = (random.uniform(low, high, _CASES) for low, high in limits)
    roofs, walls = np.column_stack([altitude, pitch]).tolist(), np.column_stack([altitude, years, z]).tolist()
    yield from _compare(
        "Snow",
        lambda: snow.qs(snow.qsk("II", altitude), snow.mu1(pitch)),
        lambda: [
            their_snow.snow_roof_load(
                their_snow.snow_ground_load("II", metres), their_snow.snow_shape_coefficient(angle)
            )
            for metres, angle in roofs
        ],
        rounds,
    )
    yield from _compare(
        "Wind",
        lambda: wind.p(wind.qr(wind.vb(3, altitude) * wind.cr(years)), wind.ce("III", z), 0.8),
        lambda: [
            their_wind.wind_pressure(
                their_wind.wind_kinetic_pressure(their_wind.wind_reference_velocity(3, metres, period)),
                their_wind.wind_exposure_coefficient(height, 3),
                0.8,
            )
            for metres, period, height in walls
        ],
        rounds,
    )
