"""Snow: DM 1996 §6 and Circolare 156/1996 C.6. Loads in kN/m² on plan, lengths in m, angles in degrees.

The ground load is for 200 years, not 50. Every load diagram is a reconstruction: see `docs/snow-earlier.md`.
"""

from ntc_core.dm1996.snow.coefficients import mu1, mu1_star, mu2, mu3, qs
from ntc_core.dm1996.snow.drifts import Drift, StepDrift, projection, roof_step
from ntc_core.dm1996.snow.edges import guard, overhang
from ntc_core.dm1996.snow.ground import (
    DENSITY,
    HIGHEST as HIGHEST,
    RETURN_PERIOD as RETURN_PERIOD,
    ZONES,
    GroundLoad,
    alpha_R,
    ground_load,
    qsk,
)
from ntc_core.dm1996.snow.roof import HippedLoad, PitchedLoad, RoofLoad, duo_pitch, hipped, mono_pitch
from ntc_core.dm1996.snow.shapes import CylinderLoad, ValleyLoad, cylindrical, multi_span, valley_is_covered

__all__ = [
    "DENSITY",
    "ZONES",
    "CylinderLoad",
    "Drift",
    "GroundLoad",
    "HippedLoad",
    "PitchedLoad",
    "RoofLoad",
    "StepDrift",
    "ValleyLoad",
    "alpha_R",
    "cylindrical",
    "duo_pitch",
    "ground_load",
    "guard",
    "hipped",
    "mono_pitch",
    "mu1",
    "mu1_star",
    "mu2",
    "mu3",
    "multi_span",
    "overhang",
    "projection",
    "qs",
    "qsk",
    "roof_step",
    "valley_is_covered",
]
