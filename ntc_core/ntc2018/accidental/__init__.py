"""Accidental actions: NTC 2018 §3.6. Forces in kN, pressures in kN/m², lengths in m, times in minutes."""

from ntc_core.ntc2018.accidental.explosions import Explosion, explosion, key_element, vented_pressure
from ntc_core.ntc2018.accidental.fire import CLASSES, CURVES, LEVELS, NominalFire, nominal_fire, theta_g
from ntc_core.ntc2018.accidental.fire_load import (
    FireLoad,
    Fuel,
    SpecificFireLoad,
    design_fire_load,
    fire_load_dm2007,
    specific_fire_load,
)
from ntc_core.ntc2018.accidental.impacts import (
    TRAFFIC,
    DeckImpact,
    Impact,
    TrainImpact,
    VehicleImpact,
    barrier_impact,
    deck_impact,
    forklift_impact,
    train_impact,
    vehicle_impact,
)

__all__ = [
    "CLASSES",
    "CURVES",
    "LEVELS",
    "TRAFFIC",
    "DeckImpact",
    "Explosion",
    "FireLoad",
    "Fuel",
    "Impact",
    "NominalFire",
    "SpecificFireLoad",
    "TrainImpact",
    "VehicleImpact",
    "barrier_impact",
    "deck_impact",
    "design_fire_load",
    "explosion",
    "fire_load_dm2007",
    "forklift_impact",
    "key_element",
    "nominal_fire",
    "specific_fire_load",
    "theta_g",
    "train_impact",
    "vehicle_impact",
    "vented_pressure",
]
