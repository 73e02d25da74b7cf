"""Inputs: accidental."""

from ntc_core.project.fields import Inputs

__all__ = ["AccidentalInputs"]


class AccidentalInputs(Inputs):
    """Inputs: accidental."""
