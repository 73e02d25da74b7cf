"""Cuts Italy into faces, each in one comune and one area, and finds the edges between them."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import shapely

from ntc_core.geo._shapes import GRID

from . import curated, sources
from .register import Record

_KM2 = 9200.0  # per square degree, near enough at Italian latitudes
_ROCK_KM2 = 0.005
_OFFSHORE = 0.01  # degrees: about a kilometre
_FOREIGN_SHORE = 0.015  # degrees: Natural Earth leaves seaside towns this far out at sea
_MAIN_LANDS = ("mainland", "Sicilia", "Sardegna")


class AreaKey(NamedTuple):
    """Everything a zone can depend on."""

    province: str
    province_2008: str
    province_1996: str
    land: str
    island: str
    islet: bool
    west_of_line: bool


@dataclass
class Partition:
    """The faces, with the comune, area and doubt of each, and the outer edges of their union."""

    faces: Any
    comune: list[int]
    area: list[int]
    doubt: list[str]
    areas: list[AreaKey]
    coast: list[Any]
    border: list[Any]


def _faces(records: list[Record]) -> tuple[Any, list[int]]:
    """Node every boundary and cut on one grid, so that faces neither overlap nor leave gaps."""
    shapes = [r.shape for r in records]
    cuts = [shapely.LineString(curated.SARDINIAN_LINE), *(d.within.boundary for d in curated.DOUBTFUL)]
    tree = shapely.STRtree(shapes)
    italy = shapely.union_all(
        shapely.polygons(shapely.get_exterior_ring(shapely.get_parts(shapely.union_all(shapes))))
    )
    edges = shapely.union_all([*shapely.boundary(shapes), *cuts], grid_size=GRID)
    faces = shapely.get_parts(shapely.polygonize([edges]))
    shapely.prepare(italy)
    keep = shapely.contains(italy, shapely.point_on_surface(faces))
    for lon, lat in curated.ENCLAVES.values():
        keep &= ~shapely.contains_xy(faces, lon, lat)
    faces = faces[keep]
    return faces, tree.query_nearest(shapely.point_on_surface(faces), all_matches=False)[1].tolist()


def _edges(lands: list[Any]) -> tuple[list[Any], list[Any]]:
    """The coast and the land border."""
    ring = shapely.get_coordinates(lands[0].exterior)[:-1]
    i, j = sorted(int(np.hypot(*(ring - end).T).argmin()) for end in curated.BORDER_ENDS)
    arcs = shapely.LineString(ring[i : j + 1]), shapely.LineString([*ring[j:], *ring[: i + 1]])
    border, coast = ([arc] for arc in sorted(arcs, key=lambda arc: arc.length))
    for land in lands[1:]:
        is_campione = shapely.contains_xy(land, *curated.CAMPIONE)
        (border if is_campione else coast).append(shapely.LineString(land.exterior.coords))
    return coast, border


def _is_west(point: Any) -> bool:
    (x0, y0), (x1, y1) = curated.SARDINIAN_LINE
    return bool(point.x < x0 + (x1 - x0) * (point.y - y0) / (y1 - y0))


def build(records: list[Record]) -> Partition:
    """Partition the territory."""
    faces, comune = _faces(records)
    points = shapely.point_on_surface(faces)
    lands = sorted(shapely.get_parts(shapely.coverage_union_all(faces)), key=lambda p: -p.area)
    names = dict(enumerate(_MAIN_LANDS))
    tree = shapely.STRtree(lands)
    for name, point in {**curated.ISLANDS, "mainland": curated.CAMPIONE}.items():
        (index,) = tree.query(shapely.Point(point), predicate="within")
        names[int(index)] = name
    land_index, face_index = shapely.STRtree(points).query(lands, predicate="contains")
    land_of = dict(zip(face_index.tolist(), land_index.tolist(), strict=True))

    # First the faces on named land, then each islet by the nearest of those.
    on: dict[int, str] = {}
    doubt = [""] * len(faces)
    for face, land in land_of.items():
        if land in names:
            on[face] = names[land]
            for d in curated.DOUBTFUL:
                if records[comune[face]].name in d.comuni and d.within.contains(points[face]):
                    doubt[face] = d.name
                    on[face] = d.name if d.is_island else on[face]
                    break
    named = sorted(on)
    named_tree = shapely.STRtree(faces[named])
    keys = []
    for face, point in enumerate(points):
        record, islet = records[comune[face]], face not in on
        if islet:
            whole = lands[land_of[face]]
            nearest, distance = named_tree.query_nearest(whole, return_distance=True)
            on[face] = on[named[nearest[0]]]
            if distance[0] < _OFFSHORE and on[face] in _MAIN_LANDS:
                islet = whole.area * _KM2 > _ROCK_KM2 and record.name not in curated.HARBOURS
                doubt[face] = "inshore"
            elif on[face] not in _MAIN_LANDS:
                islet = bool(distance[0] >= _OFFSHORE)
        minor = islet or on[face] not in _MAIN_LANDS
        land_name, island = ("island", on[face]) if minor else (on[face], "")
        west = land_name == "Sardegna" and _is_west(point)
        keys.append(AreaKey(*record.provinces, land_name, island, islet, west))
    areas = sorted(set(keys))
    return Partition(faces, comune, [areas.index(k) for k in keys], doubt, areas, *_edges(lands))


def area_shapes(partition: Partition) -> list[Any]:
    """Each area as one geometry."""
    area = np.array(partition.area)
    return [shapely.coverage_union_all(partition.faces[area == i]) for i in range(len(partition.areas))]


def seams(shapes: list[Any]) -> tuple[list[Any], list[tuple[int, int]]]:
    """The lines along which two areas meet, and the two areas of each."""
    lines, sides = [], []
    for a, b in sorted(shapely.STRtree(shapes).query(shapes, predicate="intersects").T.tolist()):
        if a < b:
            shared = shapely.get_parts(shapes[a].boundary.intersection(shapes[b].boundary))
            merged = shapely.line_merge(shapely.MultiLineString([p for p in shared if p.length]))
            for line in shapely.get_parts(merged):
                lines.append(line)
                sides.append((a, b))
    return lines, sides


def abroad(cache: Path) -> list[Any]:
    """Foreign land around Italy, from Natural Earth's TopoJSON."""
    topology = json.loads(sources.NATURAL_EARTH.read(cache, "package/countries-10m.json"))
    scale, shift = (topology["transform"][key] for key in ("scale", "translate"))
    arcs = [np.cumsum(arc, axis=0) * scale + shift for arc in topology["arcs"]]
    window = shapely.box(2, 32, 24, 51)
    pieces = []
    for country in topology["objects"]["countries"]["geometries"]:
        if country["properties"]["name"] in ("Italy", "San Marino", "Vatican"):
            continue
        for outer, *_ in country["arcs"] if country["type"] == "MultiPolygon" else [country["arcs"]]:
            ring = np.concatenate([arcs[i] if i >= 0 else arcs[~i][::-1] for i in outer])
            if len(ring) > 3 and shapely.contains_xy(window, *ring.T).any():
                land = shapely.make_valid(shapely.Polygon(ring), method="structure")
                pieces.append(land.buffer(_FOREIGN_SHORE, quad_segs=2).intersection(window))
    union = shapely.set_precision(shapely.union_all(pieces).simplify(0.002), GRID)
    return [p for p in shapely.get_parts(union) if p.area]
