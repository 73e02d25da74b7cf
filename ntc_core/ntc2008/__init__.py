"""NTC 2008 (D.M. 14 gennaio 2008) with Circolare 617/2009. Superseded: for assessing existing buildings."""

from typing import TYPE_CHECKING

from ntc_core._lazy import modules_of

__all__ = ["combinations", "loads", "seismic", "snow", "thermal", "wind"]

if TYPE_CHECKING:
    from ntc_core.ntc2008 import combinations, loads, seismic, snow, thermal, wind
else:
    __getattr__ = modules_of(__name__, __all__)
