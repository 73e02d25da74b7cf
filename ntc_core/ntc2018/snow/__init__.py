"""Snow: NTC 2018 §3.4 and Circolare 7/2019 §C3.4. Loads in kN/m² on plan, lengths in m, angles in degrees."""

from ntc_core.ntc2018.snow.ground import ZONES, GroundLoad, alpha_R, ground_load, qsk
from ntc_core.ntc2018.snow.roof import (
    EXPOSURE,
    RoofCase,
    RoofLoad,
    duo_pitch,
    mono_pitch,
    mu1,
    qs,
)

__all__ = [
    "EXPOSURE",
    "ZONES",
    "GroundLoad",
    "RoofCase",
    "RoofLoad",
    "alpha_R",
    "duo_pitch",
    "ground_load",
    "mono_pitch",
    "mu1",
    "qs",
    "qsk",
]
