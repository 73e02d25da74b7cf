"""A building's walls and roof cut into pressure zones, and their resultants. No edition's tables are here.

Points are (u, v, z) in m: u runs with the wind from the windward wall, v across it, and z up from the ground.
"""

from ntc_core.envelope.body import DIRECTIONS as DIRECTIONS, Body
from ntc_core.envelope.zones import Resultant, Zone, loaded, resultant, storey_forces as storey_forces

__all__ = ["Body", "Resultant", "Zone", "loaded", "resultant"]
