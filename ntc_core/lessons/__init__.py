"""Short guided demonstrations. Each is a fixed example, computed by the clauses at every position of its controls."""

from collections.abc import Mapping

from ntc_core.lessons._combining import LEADING, UPLIFT
from ntc_core.lessons._model import Frame, Lesson, Options, Slider
from ntc_core.lessons._seismic import SPECTRUM
from ntc_core.lessons._snow import ALTITUDE, PITCH, THEN_AND_NOW
from ntc_core.lessons._wind import COAST, HILL

__all__ = ["LESSONS", "Frame", "Lesson", "Options", "Slider"]

LESSONS: Mapping[str, Lesson] = {
    "altitude": ALTITUDE,
    "pitch": PITCH,
    "coast": COAST,
    "hill": HILL,
    "leading": LEADING,
    "uplift": UPLIFT,
    "spectrum": SPECTRUM,
    "1996": THEN_AND_NOW,
}
