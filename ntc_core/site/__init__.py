"""What the standard says about a place: its zones, altitude and distance from the sea, with notes."""

from ntc_core.site._areas import Area, areas
from ntc_core.site._many import Sites, classes, resolve_many
from ntc_core.site._resolve import Site, resolve
from ntc_core.site._thermal import ThermalZone, thermal_zone, thermal_zones
from ntc_core.site._zoning import Zones

__all__ = [
    "Area",
    "Site",
    "Sites",
    "ThermalZone",
    "Zones",
    "areas",
    "classes",
    "resolve",
    "resolve_many",
    "thermal_zone",
    "thermal_zones",
]
