"""Every wind clause of one edition, as one object."""

from ntc_core.dm1996.wind.actions import Actions
from ntc_core.dm1996.wind.buildings import Buildings
from ntc_core.dm1996.wind.speed import Speeds
from ntc_core.dm1996.wind.structures import Structures
from ntc_core.dm1996.wind.terrain import Terrain

__all__ = ["Clauses"]


class Clauses(Speeds, Terrain, Actions, Buildings, Structures):
    """Built from an `Edition`'s data. Each edition's module exports its methods as functions."""
