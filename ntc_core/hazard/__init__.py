"""The seismic hazard of Allegati A and B of DM 14/01/2008: the grid, the islands, and a site's values."""

from ntc_core.hazard._curves import RETURN_PERIODS, at_period as at_period
from ntc_core.hazard._grid import Grid
from ntc_core.hazard._islands import (
    ISLAND_GROUPS as ISLAND_GROUPS,
    IslandGroup as IslandGroup,
    beyond_grid as beyond_grid,
    island_group as island_group,
    territory_notes as territory_notes,
)
from ntc_core.hazard._paste import read_pasted as read_pasted
from ntc_core.hazard._read import read_grid
from ntc_core.hazard._site import (
    OFF_SHORE as OFF_SHORE,
    Node,
    Parameters,
    SiteHazard,
    at_point,
    at_site,
    cell_notes as cell_notes,
    centre_notes as centre_notes,
    off_shore as off_shore,
    outside as outside,
)
from ntc_core.hazard._store import (
    DATA_SET as DATA_SET,
    carried as carried,
    current_grid,
    install as install,
    named_grid as named_grid,
    serve as serve,
    using,
)

__all__ = [
    "RETURN_PERIODS",
    "Grid",
    "Node",
    "Parameters",
    "SiteHazard",
    "at_point",
    "at_site",
    "current_grid",
    "read_grid",
    "using",
]
