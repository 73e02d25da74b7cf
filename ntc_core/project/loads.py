"""Inputs of the loads chapter."""

from ntc_core.project.fields import Inputs

__all__ = ["LoadInputs"]


class LoadInputs(Inputs):
    """Inputs of the loads chapter."""
