"""D.M. 16 gennaio 1996 with Circolare 156/1996. Superseded: for assessing existing buildings."""

from typing import TYPE_CHECKING

from ntc_core._lazy import modules_of

__all__ = ["combinations", "loads", "snow", "thermal", "wind"]

if TYPE_CHECKING:
    from ntc_core.dm1996 import combinations, loads, snow, thermal, wind
else:
    __getattr__ = modules_of(__name__, __all__)
