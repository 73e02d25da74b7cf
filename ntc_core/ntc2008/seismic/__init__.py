"""Earthquake: NTC 2008 §2.4 and §3.2. Chapter 7 is not covered."""

from ntc_core.ntc2008.seismic.ground import SOILS, soil_from_tests, subsoil
from ntc_core.ntc2008.seismic.periods import cited as cited, reference_period, return_period
from ntc_core.ntc2008.seismic.spectra import BRACKETS as BRACKETS, displacement, spectrum
from ntc_core.ntc2018.seismic import LIMIT_STATES, TOPOGRAPHIES, USE_CLASSES

__all__ = [
    "LIMIT_STATES",
    "SOILS",
    "TOPOGRAPHIES",
    "USE_CLASSES",
    "displacement",
    "reference_period",
    "return_period",
    "soil_from_tests",
    "spectrum",
    "subsoil",
]
