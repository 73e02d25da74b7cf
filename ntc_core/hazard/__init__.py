"""The seismic hazard of Allegati A and B of DM 14/01/2008: the grid, the islands, and a site's values."""

from ntc_core.hazard._curves import RETURN_PERIODS, at_period
from ntc_core.hazard._grid import Cells, Grid
from ntc_core.hazard._islands import ISLAND_GROUPS, IslandGroup, beyond_grid, island_group, territory_notes
from ntc_core.hazard._paste import Pasted, read_pasted
from ntc_core.hazard._read import read_grid
from ntc_core.hazard._site import (
    Node,
    Parameters,
    SiteHazard,
    at_point,
    at_site,
    cell_notes,
    centre_notes,
    outside,
)
from ntc_core.hazard._store import DATA_SET, carried, current_grid, install, named_grid, serve, using

__all__ = [
    "DATA_SET",
    "ISLAND_GROUPS",
    "RETURN_PERIODS",
    "Cells",
    "Grid",
    "IslandGroup",
    "Node",
    "Parameters",
    "Pasted",
    "SiteHazard",
    "at_period",
    "at_point",
    "at_site",
    "beyond_grid",
    "carried",
    "cell_notes",
    "centre_notes",
    "current_grid",
    "install",
    "island_group",
    "named_grid",
    "outside",
    "read_grid",
    "read_pasted",
    "serve",
    "territory_notes",
    "using",
]
