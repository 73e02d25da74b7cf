"""Inputs: thermal."""

from ntc_core.project.fields import Inputs

__all__ = ["ThermalInputs"]


class ThermalInputs(Inputs):
    """Inputs: thermal."""
