"""Wind: NTC 2018 §3.3 and Circolare 7/2019 §C3.3.

Speeds in m/s and lengths in m. The kinetic pressure qr is in N/m²; every other pressure is in kN/m², and is
positive when it pushes towards the inside of the construction.
"""

from ntc_core.ntc2018.wind.actions import SURFACES, Friction, Pressure, friction, p, peak_pressure, pressure
from ntc_core.ntc2018.wind.canopies import (
    Canopy,
    CanopyCase,
    CanopyCoefficients,
    CanopyForce,
    CanopyLoads,
    canopy_coefficients,
    canopy_loads,
)
from ntc_core.ntc2018.wind.circular import (
    CylinderBand,
    CylinderLoads,
    Dome,
    DomeLoads,
    Flow,
    FlowRegime,
    cylinder_cpe,
    cylinder_loads,
    dome_cpe,
    dome_loads,
    flow_regime,
)
from ntc_core.ntc2018.wind.hill import Hill, Topography, ct, topography
from ntc_core.ntc2018.wind.internal import UNIFORM_CPI as UNIFORM_CPI, Openings, openings
from ntc_core.ntc2018.wind.lattices import TowerLoads, TrussLoads, tower_loads, truss_loads
from ntc_core.ntc2018.wind.profile import CATEGORIES, Exposure, ce, exposure
from ntc_core.ntc2018.wind.roofs import RoofZones, roof_zones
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
from ntc_core.ntc2018.wind.vortex import MeanSpeed, Shedding, mean_speed, vm, vortex_shedding
from ntc_core.ntc2018.wind.walls import (
    Band,
    WallCoefficients,
    WallPressures,
    WallZones,
    wall_coefficients,
    wall_pressures,
    wall_zones,
)

__all__ = [
    "CATEGORIES",
    "ROUGHNESS",
    "SURFACES",
    "ZONES",
    "Band",
    "Canopy",
    "CanopyCase",
    "CanopyCoefficients",
    "CanopyForce",
    "CanopyLoads",
    "CylinderBand",
    "CylinderLoads",
    "Dome",
    "DomeLoads",
    "Exposure",
    "ExposureCategory",
    "Flow",
    "FlowRegime",
    "Friction",
    "Hill",
    "MeanSpeed",
    "Openings",
    "Phase",
    "Pressure",
    "ReferenceSpeed",
    "RoofZones",
    "Shedding",
    "Topography",
    "TowerLoads",
    "TrussLoads",
    "WallCoefficients",
    "WallPressures",
    "WallZones",
    "canopy_coefficients",
    "canopy_loads",
    "categories",
    "ce",
    "cr",
    "ct",
    "cylinder_cpe",
    "cylinder_loads",
    "dome_cpe",
    "dome_loads",
    "exposure",
    "exposure_category",
    "flow_regime",
    "friction",
    "mean_speed",
    "openings",
    "p",
    "peak_pressure",
    "pressure",
    "qr",
    "reference_speed",
    "roof_zones",
    "topography",
    "tower_loads",
    "transient_phase",
    "truss_loads",
    "vb",
    "vm",
    "vortex_shedding",
    "wall_coefficients",
    "wall_pressures",
    "wall_zones",
]
