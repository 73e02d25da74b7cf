"""Earthquake: NTC 2018 §3.2, and the parts of chapter 7 that fix the size of the action."""

from ntc_core.ntc2018.seismic.behaviour import SYSTEMS, Behaviour, behaviour_factor
from ntc_core.ntc2018.seismic.forces import (
    Period,
    StaticForces,
    period_from_displacement,
    period_from_height,
    static_forces,
)
from ntc_core.ntc2018.seismic.ground import (
    SOILS,
    TOPOGRAPHIES,
    Amplification,
    Subsoil,
    amplification,
    subsoil,
)
from ntc_core.ntc2018.seismic.periods import (
    LIMIT_STATES,
    USE_CLASSES,
    ReferencePeriod,
    ReturnPeriod,
    reference_period,
    return_period,
)
from ntc_core.ntc2018.seismic.pseudostatic import WORKS, Coefficients, coefficients
from ntc_core.ntc2018.seismic.spatial import RelativeDisplacement, relative_displacement
from ntc_core.ntc2018.seismic.spectra import Displacement, Ordinate, Spectrum, displacement, spectrum

__all__ = [
    "LIMIT_STATES",
    "SOILS",
    "SYSTEMS",
    "TOPOGRAPHIES",
    "USE_CLASSES",
    "WORKS",
    "Amplification",
    "Behaviour",
    "Coefficients",
    "Displacement",
    "Ordinate",
    "Period",
    "ReferencePeriod",
    "RelativeDisplacement",
    "ReturnPeriod",
    "Spectrum",
    "StaticForces",
    "Subsoil",
    "amplification",
    "behaviour_factor",
    "coefficients",
    "displacement",
    "period_from_displacement",
    "period_from_height",
    "reference_period",
    "relative_displacement",
    "return_period",
    "spectrum",
    "static_forces",
    "subsoil",
]
