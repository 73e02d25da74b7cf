"""NTC 2018 (D.M. 17 gennaio 2018) with Circolare 7/2019."""

from typing import TYPE_CHECKING

from ntc_core._lazy import modules_of

__all__ = ["accidental", "combinations", "loads", "seismic", "snow", "thermal", "wind"]

if TYPE_CHECKING:
    from ntc_core.ntc2018 import accidental, combinations, loads, seismic, snow, thermal, wind
else:
    __getattr__ = modules_of(__name__, __all__)
