"""Wind: NTC 2018 §3.3 and Circolare 7/2019 §C3.3.

Speeds in m/s and lengths in m. The kinetic pressure qr is in N/m²; every other pressure is in kN/m², and is
positive when it pushes towards the inside of the construction.
"""

from ntc_core.ntc2018.wind.actions import SURFACES, Friction, Pressure, friction, p, peak_pressure, pressure
from ntc_core.ntc2018.wind.hill import Hill, Topography, ct, topography
from ntc_core.ntc2018.wind.profile import CATEGORIES, Exposure, ce, exposure
from ntc_core.ntc2018.wind.speed import (
    ZONES,
    Phase,
    ReferenceSpeed,
    cr,
    qr,
    reference_speed,
    transient_phase,
    vb,
)
from ntc_core.ntc2018.wind.terrain import ROUGHNESS, ExposureCategory, categories, exposure_category
from ntc_core.ntc2018.wind.walls import (
    Band,
    WallCoefficients,
    WallPressures,
    wall_coefficients,
    wall_pressures,
)

__all__ = [
    "CATEGORIES",
    "ROUGHNESS",
    "SURFACES",
    "ZONES",
    "Band",
    "Exposure",
    "ExposureCategory",
    "Friction",
    "Hill",
    "Phase",
    "Pressure",
    "ReferenceSpeed",
    "Topography",
    "WallCoefficients",
    "WallPressures",
    "categories",
    "ce",
    "cr",
    "ct",
    "exposure",
    "exposure_category",
    "friction",
    "p",
    "peak_pressure",
    "pressure",
    "qr",
    "reference_speed",
    "topography",
    "transient_phase",
    "vb",
    "wall_coefficients",
    "wall_pressures",
]
