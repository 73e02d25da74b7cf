"""The hazard at one site, with its steps."""

from dataclasses import dataclass, field, replace
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ntc_core.geo import Place
from ntc_core.geo.datum import to_ed50
from ntc_core.hazard import _islands
from ntc_core.hazard._curves import IN_TIME, RETURN_PERIODS, at_period, bracket
from ntc_core.hazard._grid import CLAUSE, Grid
from ntc_core.trace import Floats, Formula, InputError, Note, Result, Sheet, T, Text, check, fixed

_IN_SPACE = "DM 14/01/2008 All. A [3]"
_MOVED = 1e-5  # Degrees: about a metre.
OFF_SHORE = Note("info", T("The hazard is that of the point as given, not of the nearest land."), _IN_SPACE)
_PARAMETERS = (
    ("a_g", T("Peak acceleration on rock"), "g", 4),
    ("F_o", T("Peak amplification"), "", 3),
    ("T_C_star", T("Corner period"), "s", 3),
)


class Node(NamedTuple):
    """A corner of the site's cell: ED50 coordinates, distance from the site, and share of the result."""

    id: int
    lat: float
    lon: float
    km: float
    weight: float


@dataclass(frozen=True)
class Parameters(Result):
    """`ag` in g, `F0`, and `Tc_star` in s."""

    ag: float
    F0: float
    Tc_star: float


@cache
def _mean(count: int) -> Formula:
    corners = range(1, count + 1)
    above, below = " + ".join(f"p_{i} / d_{i}" for i in corners), " + ".join(f"1 / d_{i}" for i in corners)
    return Formula("p", f"({above}) / ({below})", T("Weighted mean of the nodes"), _IN_SPACE)


@cache
def _for(formula: Formula, column: int) -> Formula:
    """One copy for each parameter, so that it is compiled once."""
    symbol, _, unit, digits = _PARAMETERS[column]
    return replace(formula, symbol=symbol, unit=unit, digits=digits)


@dataclass(frozen=True, eq=False)
class SiteHazard(Result):
    """The tables that serve a site: one for each of its `nodes` or, on an island of Tabella 2, just one."""

    source: Text
    clause: str
    nodes: tuple[Node, ...]
    tables: Floats = field(repr=False)

    def at_nodes(self, TR: float) -> Floats:
        """A row of ag, Fo and TC* for each table."""
        return at_period(self.tables, np.arange(len(self.tables)), TR)

    def values(self, TR: float) -> tuple[float, float, float]:
        """ag, Fo and TC* at a return period in years, without the steps."""
        ag, F0, Tc_star = (
            np.array([node.weight for node in self.nodes] or [1.0]) @ self.at_nodes(TR)
        ).tolist()
        return ag, F0, Tc_star

    def at(self, TR: float, label: str = "") -> Parameters:
        """`values` with the steps: in the return period at each node, then in space. `label` ends their titles."""
        sheet, index, rows = Sheet(), int(bracket(TR)), self.at_nodes(TR)
        between = {"T_R": TR, "T_R1": RETURN_PERIODS[index], "T_R2": RETURN_PERIODS[index + 1]}
        ends = self.tables[0, index : index + 2]
        if len(self.nodes) > 1:
            title = T("$a_g$ at node {id}; the other values and nodes go the same way", id=self.nodes[0].id)
            first = _for(IN_TIME, 0).variant("p", title=title)
            sheet.calc(first, p_1=ends[0, 0], p_2=ends[1, 0], **between)
        found = []
        for column, (_, name, *_) in enumerate(_PARAMETERS):
            formula, values = IN_TIME, {"p_1": ends[0, column], "p_2": ends[1, column], **between}
            if len(self.nodes) > 1:
                formula, values = _mean(len(self.nodes)), {}
                for number, (node, row) in enumerate(zip(self.nodes, rows, strict=True), 1):
                    values |= {f"p_{number}": row[column], f"d_{number}": node.km}
            title = fixed("{name}, {label}", name=name, label=label) if label else name
            found.append(sheet.calc(_for(formula, column).variant(title=title), **values))
        return Parameters(*found, steps=sheet.trace()["steps"], notes=self.notes)


def outside(grid: Grid) -> Text:
    """Why a point has no hazard."""
    return T(
        "The {grid} does not cover this site, and the table of the islands does not name it.", grid=grid.label
    )


def cell_notes(corners: int) -> tuple[Note, ...]:
    """The warning on a cell that lacks a corner."""
    text = T(
        "The site's cell is at the edge of the grid and has only three nodes. Those are used, as in the "
        "ministry's workbook; other programs may differ by 1 or 2 %."
    )
    return (Note("warning", text, _IN_SPACE),) if corners < 4 else ()


def centre_notes(by_name: bool) -> tuple[Note, ...]:
    """The caution on a site on the grid that is known only by its comune."""
    text = T(
        "The hazard is that of the town centre, and varies within a comune: give the site's coordinates."
    )
    return (Note("estimate", text),) if by_name else ()


def off_shore(grid: Grid, given: Floats, ashore: Floats) -> NDArray[np.bool_]:
    """Which WGS84 points were moved `ashore` to find their comune, though the grid covers them as `given`.

    Their hazard is taken where they stand: within a kilometre, ag can change by a tenth.
    """
    moved: NDArray[np.bool_] = abs(given - ashore).max(1) > _MOVED
    if moved.any():
        moved[moved] = grid.cells(*to_ed50(*given[moved].T)).covered
    return moved


def at_point(grid: Grid, lat: float, lon: float) -> SiteHazard:
    """The grid's hazard at an ED50 point. It knows nothing of the islands: prefer `at_site`."""
    cells = grid.cells(check.number("lat", lat), check.number("lon", lon))
    if not cells.covered[0]:
        raise InputError("coordinates", outside(grid))
    used = cells.weights[0] > 0
    indices = cells.nodes[0, used]
    columns = grid.ids[indices], *grid.points[indices].T, cells.km[0, used], cells.weights[0, used]
    nodes = tuple(map(Node._make, zip(*(column.tolist() for column in columns), strict=True)))
    notes = *grid.notes, *cell_notes(int(cells.corners[0]))
    return SiteHazard(grid.label, CLAUSE, nodes, grid.tables[indices], notes=notes)


def _on_island(group: _islands.IslandGroup, notes: tuple[Note, ...]) -> SiteHazard:
    return SiteHazard(T("table of the islands"), _islands.CLAUSE, (), group.table[None], notes=notes)


def at_site(place: Place, grid: Grid | None = None) -> SiteHazard | None:
    """The hazard from Tabella 2 or else from the grid. None if the place needs a grid and none is given.

    >>> from ntc_core.geo import find, place_of
    >>> at_site(place_of(find("Cagliari"))).values(475)
    (0.05, 2.88, 0.34)
    """
    notes = _islands.territory_notes(place.territory, place.by_name)
    if group := _islands.island_group(place.territory):
        return _on_island(group, (group.note, *notes))
    if grid is None:
        return None
    lat, lon = map(float, to_ed50(place.lat, place.lon))
    if (islet := _islands.beyond_grid(place.territory)) and not grid.cells(lat, lon).covered[0]:
        return _on_island(*islet)
    found = at_point(grid, lat, lon)
    text = T(
        "The grid is taken to be in ED50, where the site is {lat:.5f}° N, {lon:.5f}° E. Distances are along "
        "the great circle.",
        lat=lat,
        lon=lon,
    )
    notes = *found.notes, *notes, Note("interpretation", text, _IN_SPACE)
    return replace(found, notes=notes + centre_notes(place.by_name))
