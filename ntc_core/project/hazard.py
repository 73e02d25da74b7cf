"""Inputs: hazard."""

from ntc_core.project.fields import Inputs

__all__ = ["HazardInputs"]


class HazardInputs(Inputs):
    """Inputs: hazard."""
