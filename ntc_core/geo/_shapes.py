"""The polygons and lines of ``shapes.npz``, and what can be measured on them.

No stored geometry is ever prepared or changed, so one ``Shapes`` serves every thread.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from ntc_core.geo._metric import Floats, Ints, Segments
from ntc_core.geo._records import BOUNDARY_KM, LAGOON_KM, LINE_KM, Facts
from ntc_core.paths import ASSETS

GRID = 1e-5  # degrees: coordinates are stored to about a metre
_STEPS = round(1 / GRID)


def pack(name: str, geometries: list[Any]) -> dict[str, Any]:
    """Polygons, or lines, as integer arrays that compress well."""
    _, coordinates, offsets = shapely.to_ragged_array(geometries)
    steps = np.diff(np.rint(coordinates * _STEPS), axis=0, prepend=0)
    arrays = {name: np.ascontiguousarray(steps.T, dtype="<i4")}
    return arrays | {f"{name}_{i}": offset.astype("<i4") for i, offset in enumerate(offsets)}


def _unpack(file: Any, name: str) -> Any:
    offsets = [file[key] for key in (f"{name}_0", f"{name}_1") if key in file]
    kind = shapely.GeometryType.POLYGON if len(offsets) == 2 else shapely.GeometryType.LINESTRING
    coordinates = np.ascontiguousarray(np.cumsum(file[name], axis=1).T / _STEPS)
    return shapely.from_ragged_array(kind, coordinates, offsets)


class _Polygons:
    """Polygons that do not overlap."""

    def __init__(self, polygons: Any) -> None:
        self.polygons = polygons
        self.tree = shapely.STRtree(polygons)

    def at(self, lat: Floats, lon: Floats) -> Ints:
        """The polygon that holds each point, or -1. A point on an edge goes to the later one."""
        points: Any = shapely.points(lon, lat)
        hits = shapely.STRtree(points).query(self.polygons, predicate="intersects")
        found = np.full(len(lat), -1, dtype=np.intp)
        np.maximum.at(found, hits[1], hits[0])
        return found


@dataclass(frozen=True)
class Survey:
    """The ``Facts`` of many points, as columns. ``nearby`` has only the points that have a neighbour."""

    territory: Ints
    coast_km: Floats
    nearby: Mapping[int, tuple[tuple[int, float], ...]]
    lagoon: Any
    lagoon_km: Floats
    line_km: Floats
    doubt: Any

    def __getitem__(self, i: int) -> Facts:
        lagoon_km, line_km = self.lagoon_km.item(i), self.line_km.item(i)
        return Facts(
            self.territory.item(i),
            self.coast_km.item(i),
            self.nearby.get(i, ()),
            (self.lagoon[i], lagoon_km) if lagoon_km <= LAGOON_KM else None,
            line_km if line_km <= LINE_KM else None,
            self.doubt[i],
        )

    def __iter__(self) -> Iterator[Facts]:
        return map(self.__getitem__, range(len(self.territory)))


class Shapes:
    """Italy cut into faces, each of which lies in one comune and one area."""

    def __init__(self, path: Path) -> None:
        with np.load(path) as file:
            self._faces = _Polygons(_unpack(file, "faces"))
            self._enclaves = _Polygons(_unpack(file, "enclaves"))
            self._abroad = _Polygons(_unpack(file, "abroad"))
            self._lagoons = _Polygons(_unpack(file, "lagoons"))
            self._lagoon_shores = Segments(shapely.boundary(self._lagoons.polygons))
            self._seams = Segments(_unpack(file, "seams"))
            self._line = Segments(_unpack(file, "line"))
            self.coast = Segments(_unpack(file, "coast"))
            self.border = Segments(_unpack(file, "border"))
            self.comune: Ints = file["face_comune"].astype(np.intp)
            self._area = file["face_area"]
            self._doubt = file["doubt_names"].astype(object)[file["face_doubt"]]
            self._seam_sides = file["seam_sides"]
            self._lagoon_names = file["lagoon_names"].astype(object)
            self._enclave_names = [*file["enclave_names"].tolist(), ""]

    def face_at(self, lat: Floats, lon: Floats) -> Ints:
        """The face that holds each point, or -1."""
        return self._faces.at(lat, lon)

    def face_nearest(self, lat: Floats, lon: Floats) -> Ints:
        """The face of each point of the coast, which rounding may leave just outside it."""
        points: Any = shapely.points(lon, lat)
        found: Ints = self._faces.tree.query_nearest(points, all_matches=False)[1]
        return found

    def enclave_at(self, lat: Floats, lon: Floats) -> list[str]:
        """``San Marino``, ``Vatican`` or an empty string for each point."""
        return [self._enclave_names[i] for i in self._enclaves.at(lat, lon).tolist()]

    def on_foreign_land(self, lat: Floats, lon: Floats) -> Any:
        """Whether each point is on a neighbouring country's land, to a kilometre or so."""
        return self._abroad.at(lat, lon) >= 0

    def territory(self, comune: int) -> Any:
        """The whole of a comune, by its position in the list."""
        return shapely.union_all(self._faces.polygons[self.comune == comune])

    def survey(self, lat: Floats, lon: Floats, face: Ints) -> Survey:
        """Measure points whose faces are known. Distances are rounded to the metre."""
        area = self._area[face]
        nearby: dict[int, dict[int, float]] = defaultdict(dict)
        point, seam, km = self._seams.within(lat, lon, BOUNDARY_KM)
        for side in self._seam_sides[seam].T:
            other = side != area[point]
            for i, a, d in zip(*(v[other].tolist() for v in (point, side, km.round(3))), strict=True):
                nearby[i][a] = min(d, nearby[i].get(a, d))
        neighbours = {
            i: tuple(sorted(found.items(), key=lambda pair: pair[::-1])) for i, found in nearby.items()
        }

        km, _, _, lagoon = self._lagoon_shores.nearest(lat, lon)
        km[km > LAGOON_KM] = np.inf
        close = np.flatnonzero(km <= LAGOON_KM)
        km[close[self._lagoons.at(lat[close], lon[close]) >= 0]] = 0
        line_km, coast_km = (lines.nearest(lat, lon)[0].round(3) for lines in (self._line, self.coast))
        lagoons = self._lagoon_names[lagoon], km.round(3)
        return Survey(area, coast_km, neighbours, *lagoons, line_km, self._doubt[face])


@cache
def shapes() -> Shapes:
    """The built shapes, loaded on first use."""
    return Shapes(ASSETS / "geo" / "shapes.npz")
