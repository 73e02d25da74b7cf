"""What the standard says about a place: its zones, altitude and distance from the sea, with notes."""

from ntc_core.site._areas import Area as Area, areas as areas
from ntc_core.site._many import classes as classes
from ntc_core.site._resolve import Site, resolve
from ntc_core.site._thermal import ThermalZone, thermal_zone, thermal_zones as thermal_zones

__all__ = ["Site", "ThermalZone", "resolve", "thermal_zone"]
