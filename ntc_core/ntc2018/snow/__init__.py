"""Snow: NTC 2018 §3.4 and Circolare 7/2019 §C3.4. Loads in kN/m² on plan, lengths in m, angles in degrees."""

from ntc_core.ntc2018.snow.drifts import Drift, StepDrift, projection, roof_step
from ntc_core.ntc2018.snow.edges import OVERHANG_ABOVE as OVERHANG_ABOVE, Guard, Overhang, guard, overhang
from ntc_core.ntc2018.snow.ground import ZONES, GroundLoad, alpha_R, ground_load, least_return_period, qsk
from ntc_core.ntc2018.snow.roof import HippedLoad, RoofLoad, duo_pitch, hipped, mono_pitch, mu1, qs
from ntc_core.ntc2018.snow.shapes import CylinderLoad, ValleyLoad, cylindrical, multi_span, valley_is_covered
from ntc_core.ntc2018.snow.sheet import EXPOSURE, NEARLY_FLAT as NEARLY_FLAT, Conditions as Conditions

__all__ = [
    "EXPOSURE",
    "ZONES",
    "CylinderLoad",
    "Drift",
    "GroundLoad",
    "Guard",
    "HippedLoad",
    "Overhang",
    "RoofLoad",
    "StepDrift",
    "ValleyLoad",
    "alpha_R",
    "cylindrical",
    "duo_pitch",
    "ground_load",
    "guard",
    "hipped",
    "least_return_period",
    "mono_pitch",
    "mu1",
    "multi_span",
    "overhang",
    "projection",
    "qs",
    "qsk",
    "roof_step",
    "valley_is_covered",
]
