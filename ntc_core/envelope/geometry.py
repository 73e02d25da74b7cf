"""Plane polygons in space, with their corners anticlockwise as seen from outside the building."""

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise

__all__ = [
    "Polygon",
    "U",
    "V",
    "Vector",
    "Z",
    "area",
    "between",
    "centroid",
    "clip",
    "extent",
    "normal",
    "pitch",
]

Vector = tuple[float, float, float]
Polygon = tuple[Vector, ...]
U, V, Z = range(3)
_AXES: tuple[Vector, ...] = ((1, 0, 0), (0, 1, 0), (0, 0, 1))
_SLIVER = 1e-10  # m²: what rounding leaves of a cut along an edge.


def _fan(polygon: Polygon) -> Iterator[tuple[Vector, Vector]]:
    """The area vector and the centroid of each triangle that has the first corner."""
    for b, c in pairwise(polygon[1:]):
        a = polygon[0]
        u1, v1, z1 = b[0] - a[0], b[1] - a[1], b[2] - a[2]
        u2, v2, z2 = c[0] - a[0], c[1] - a[1], c[2] - a[2]
        yield (
            ((v1 * z2 - z1 * v2) / 2, (z1 * u2 - u1 * z2) / 2, (u1 * v2 - v1 * u2) / 2),
            ((a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3, (a[2] + b[2] + c[2]) / 3),
        )


def _area_vector(polygon: Polygon) -> Vector:
    u = v = z = 0.0
    for (du, dv, dz), _ in _fan(polygon):
        u, v, z = u + du, v + dv, z + dz
    return u, v, z


def _dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def area(polygon: Polygon) -> float:
    """The true area, not the projected one."""
    return math.hypot(*_area_vector(polygon))


def normal(polygon: Polygon) -> Vector:
    """The outward unit normal."""
    u, v, z = _area_vector(polygon)
    size = math.hypot(u, v, z)
    return u / size, v / size, z / size


def pitch(polygon: Polygon) -> float:
    """The slope in degrees, rounded so that a pitch typed as 45 is 45 again."""
    u, v, z = _area_vector(polygon)
    return round(math.degrees(math.atan2(math.hypot(u, v), z)), 7)


def centroid(polygon: Polygon) -> Vector:
    """The centre of area. The polygon need not be convex."""
    outwards, total = normal(polygon), area(polygon)
    parts = [(_dot(vector, outwards) / total, centre) for vector, centre in _fan(polygon)]
    u, v, z = (sum(share * centre[axis] for share, centre in parts) for axis in range(3))
    return u, v, z


def extent(polygons: Iterable[Polygon], axis: int) -> tuple[float, float]:
    """The least and the greatest coordinate along `axis`."""
    values = [point[axis] for polygon in polygons for point in polygon]
    return min(values), max(values)


def clip(polygon: Polygon, towards: Vector, limit: float) -> Polygon:
    """The part whose points have `towards` · point ≤ `limit`. It is empty if no area is left."""
    excess = [_dot(towards, point) - limit for point in polygon]
    if all(value <= 0 for value in excess):
        return polygon
    kept: list[Vector] = []
    for index, (b, over) in enumerate(zip(polygon, excess, strict=True)):
        a, before = polygon[index - 1], excess[index - 1]
        if before * over < 0:
            t = before / (before - over)
            kept.append((a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1]), a[2] + t * (b[2] - a[2])))
        if over <= 0:
            kept.append(b)
    return tuple(kept) if area(tuple(kept)) > _SLIVER else ()


def between(
    polygons: Iterable[Polygon], axis: int, low: float = -math.inf, high: float = math.inf
) -> tuple[Polygon, ...]:
    """The parts of `polygons` from `low` to `high` along `axis`."""
    u, v, z = _AXES[axis]
    parts = (clip(clip(polygon, (u, v, z), high), (-u, -v, -z), -low) for polygon in polygons)
    return tuple(part for part in parts if part)
