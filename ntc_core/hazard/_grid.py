"""Allegato B, Tabella 1: the nodes, and the cell that contains a point.

Node IDs run along the rows of a lattice 222 columns wide, which is not aligned with the parallels.
"""

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.polynomial.polynomial import polyvander2d
from numpy.typing import ArrayLike, NDArray

from ntc_core.hazard._curves import at_period
from ntc_core.trace import Floats, Note, T, Text, check

Index = NDArray[np.intp]
CLAUSE = "DM 14/01/2008 All. B Tab. 1"
NODES, COLUMNS = 10_751, 222
FEWEST_CORNERS = 3
_EARTH_KM = 6371.0
_ON_NODE_KM = 1e-6
_ON_EDGE = 1e-9  # Of a cell's side.
_RING = np.array([(0, 0), (0, 1), (1, 1), (1, 0)])  # Rows and columns, clockwise from the north-west corner.
_ACROSS = np.array([(-1, 0), (0, 1), (1, 0), (0, -1)])  # To the cell beyond the edge that leaves each corner.


def distance_km(lat: ArrayLike, lon: ArrayLike, to_lat: ArrayLike, to_lon: ArrayLike) -> Floats:
    """Along the great circle."""
    a, b, turn = np.radians(lat), np.radians(to_lat), np.radians(np.subtract(to_lon, lon))
    chord = np.sqrt(np.sin((b - a) / 2) ** 2 + np.cos(a) * np.cos(b) * np.sin(turn / 2) ** 2)
    return np.asarray(2 * _EARTH_KM * np.arcsin(chord))


class Fit:
    """A smooth map between two planes, fitted to pairs of points."""

    def __init__(self, source: Floats | Index, target: Floats | Index, degree: int) -> None:
        self._centre, self._scale, self._degree = source.mean(0), np.ptp(source, axis=0) + 1e-9, degree
        self._terms = np.add.outer(range(degree + 1), range(degree + 1)).ravel() <= degree
        self._factors = np.linalg.lstsq(self._powers(source), target)[0]

    def _powers(self, points: Floats | Index) -> Floats:
        x, y = ((points - self._centre) / self._scale).T
        return np.asarray(polyvander2d(x, y, [self._degree] * 2)[:, self._terms], dtype=np.float64)

    def __call__(self, points: Floats | Index) -> Floats:
        return np.asarray(self._powers(points) @ self._factors)


def lattice_of(ids: Index) -> tuple[Index, int]:
    """Each node's row and column, and the degree of the `Fit` that so many can bear."""
    lattice = np.column_stack(np.divmod(ids - 1, COLUMNS))
    return lattice, int(np.clip(min(len(np.unique(axis)) for axis in lattice.T) // 4, 1, 5))


class Cells(NamedTuple):
    """For each point, its cell's four corners: their index in the grid (-1 if absent), distance and weight.

    A point that is not `covered` has no weights.
    """

    nodes: Index
    km: Floats
    weights: Floats
    covered: NDArray[np.bool_]

    @property
    def corners(self) -> Index:
        """How many corners each cell has. A point on a node needs no other, and counts as having four."""
        return np.where(self.weights.max(1) == 1, len(_RING), (self.nodes >= 0).sum(1))


class _Mesh(NamedTuple):
    node: Index
    at: Floats
    guess: Fit


@dataclass(frozen=True, eq=False)
class Grid:
    """`points` are (latitude, longitude) in ED50; `tables` have ag (g), Fo and TC* (s) by return period.

    `name` and `checksum` (SHA-256) are those of the file that it was read from.
    """

    name: str
    checksum: str
    ids: Index = field(repr=False)
    points: Floats = field(repr=False)
    tables: Floats = field(repr=False)

    def __len__(self) -> int:
        return len(self.ids)

    @property
    def label(self) -> Text:
        """The file's name and the start of its checksum."""
        return T("grid “{name}”, SHA-256 {checksum}", name=self.name, checksum=self.checksum[:12])

    @property
    def notes(self) -> tuple[Note, ...]:
        """What every result from this grid says about it."""
        notes = [Note("info", T("Hazard from the {grid}.", grid=self.label), CLAUSE)]
        if len(self) != NODES:
            text = T("This grid has {count} nodes, not the annex's {nodes}.", count=len(self), nodes=NODES)
            notes.append(Note("warning", text, CLAUSE))
        return tuple(notes)

    @cached_property
    def _mesh(self) -> _Mesh:
        """The whole lattice with a margin, where an absent node stands at the place that the others imply."""
        lattice, degree = lattice_of(self.ids)
        lattice = lattice - lattice.min(0) + 1
        node = np.full(lattice.max(0) + 2, -1, dtype=np.intp)
        node[*lattice.T] = np.arange(len(self))
        at = Fit(lattice, self.points, degree)(np.argwhere(node > -2)).reshape(*node.shape, 2)
        at[*lattice.T] = self.points
        return _Mesh(node, at, Fit(self.points, lattice, degree))

    def _enclosing(self, points: Floats, cell: Index) -> tuple[Index, Floats]:
        """The corners' nodes, and how far inside each edge the point is, as a share of the cell."""
        ring = cell[:, None] + _RING
        at = self._mesh.at[ring[..., 0], ring[..., 1]]
        edge, to = np.roll(at, -1, axis=1) - at, points[:, None] - at
        inside = edge[..., 0] * to[..., 1] - edge[..., 1] * to[..., 0]
        return self._mesh.node[ring[..., 0], ring[..., 1]], 2 * inside / abs(inside.sum(1, keepdims=True))

    def cells(self, lat: ArrayLike, lon: ArrayLike) -> Cells:
        """The cell that contains each ED50 point, with the weights 1/d of Allegato A."""
        north, east = check.array("lat", lat, ge=-90, le=90), check.array("lon", lon, ge=-180, le=180)
        points = np.column_stack([north.ravel(), east.ravel()])
        last = np.array(self._mesh.node.shape) - 2
        cell = np.floor(np.clip(self._mesh.guess(points), 0, last)).astype(np.intp)
        nodes, inside = self._enclosing(points, cell)
        for _ in range(3):  # The guess is a few metres out, so now and then it lands in the next cell.
            wrong = np.flatnonzero(inside.min(1) < -_ON_EDGE)
            cell[wrong] = np.clip(cell[wrong] + (inside[wrong] < -_ON_EDGE) @ _ACROSS, 0, last)
            nodes[wrong], inside[wrong] = self._enclosing(points[wrong], cell[wrong])
        for _ in range(2):  # On an edge, the fuller of the two cells.
            for side, step in enumerate(_ACROSS):
                rim = np.flatnonzero((abs(inside[:, side]) <= _ON_EDGE) & (nodes.min(1) < 0))
                other = np.clip(cell[rim] + step, 0, last)
                its_nodes, its_inside = self._enclosing(points[rim], other)
                fuller = (its_nodes >= 0).sum(1) > (nodes[rim] >= 0).sum(1)
                rim = rim[fuller]
                cell[rim], nodes[rim], inside[rim] = other[fuller], its_nodes[fuller], its_inside[fuller]
        at = self.points[nodes]
        km = np.where(nodes < 0, np.inf, distance_km(points[:, :1], points[:, 1:], at[..., 0], at[..., 1]))
        on_node = km < _ON_NODE_KM
        enclosed = (inside.min(1) >= -_ON_EDGE) & ((nodes >= 0).sum(1) >= FEWEST_CORNERS)
        weights = np.where(
            on_node.any(1, keepdims=True), on_node, enclosed[:, None] / np.maximum(km, _ON_NODE_KM)
        )
        total = weights.sum(1, keepdims=True)
        return Cells(nodes, km, weights / np.where(total > 0, total, 1), total[:, 0] > 0)

    def values(self, cells: Cells, TR: ArrayLike) -> Floats:
        """A row of ag, Fo and TC* for each point, at one `TR` or at one each. NaN where not covered."""
        years = np.broadcast_to(TR, len(cells.nodes))[:, None]
        mean = (at_period(self.tables, cells.nodes, years) * cells.weights[..., None]).sum(1)
        return np.where(cells.covered[:, None], mean, np.nan)
