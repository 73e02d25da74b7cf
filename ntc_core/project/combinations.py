"""Inputs of the combinations chapter."""

from ntc_core.project.fields import Inputs

__all__ = ["CombinationInputs"]


class CombinationInputs(Inputs):
    """Inputs of the combinations chapter."""
