"""Inputs of the wind chapter."""

from ntc_core.project.fields import Inputs

__all__ = ["WindInputs"]


class WindInputs(Inputs):
    """Inputs of the wind chapter."""
