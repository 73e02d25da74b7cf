"""Effects to start from."""

import numpy as np

from ntc_core.chapters.combinations._actions import entries
from ntc_core.combine import Plan
from ntc_core.files import csv_bytes
from ntc_core.project import Project

_SPAN, _STATIONS = 5.0, 21


def example_effects(project: Project, plan: Plan) -> bytes:
    """A long table of M and V in a 5 m propped cantilever, with each action's value, or 1, as a uniform load."""
    loads = np.array([1.0 if entry.value is None else entry.value for entry in entries(project)])
    x = np.linspace(0, _SPAN, _STATIONS)
    moment, shear = 3 * _SPAN * x / 8 - x**2 / 2, 3 * _SPAN / 8 - x
    return csv_bytes(
        {
            "station": [f"{100 * station:g} cm" for station in x for _ in loads],
            "case": [case.label.plain() for case in plan.cases] * _STATIONS,
            "M": np.outer(moment, loads).ravel().round(6),
            "V": np.outer(shear, loads).ravel().round(6),
        }
    )
