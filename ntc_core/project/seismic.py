"""Inputs: seismic."""

from ntc_core.project.fields import Inputs

__all__ = ["SeismicInputs"]


class SeismicInputs(Inputs):
    """Inputs: seismic."""
