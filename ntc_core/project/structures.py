"""Inputs: structures."""

from ntc_core.project.fields import Inputs

__all__ = ["StructureInputs"]


class StructureInputs(Inputs):
    """Inputs: structures."""
