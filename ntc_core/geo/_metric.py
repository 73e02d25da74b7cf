"""True distances from many points to a set of lines, on the WGS84 ellipsoid.

The nearest point is found in a conformal plane, whose scale varies by under 0.4% across Italy;
the distance to it is then measured on the ellipsoid.
"""

from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]

_A_KM = 6378.137
_E = 0.0818191908426
_CENTRAL_MERIDIAN = 12.5
_BLOCK = 20_000  # point-segment pairs that are cheaper to measure than to prune


def _plane(lat: Floats, lon: Floats) -> tuple[Floats, Floats]:
    """Transverse Mercator on the conformal sphere, in km."""
    phi, lam = np.radians(lat), np.radians(lon - _CENTRAL_MERIDIAN)
    psi = np.arcsinh(np.tan(phi)) - _E * np.arctanh(_E * np.sin(phi))
    x, y = np.arctanh(np.sin(lam) / np.cosh(psi)), np.arctan2(np.sinh(psi), np.cos(lam))
    return _A_KM * x, _A_KM * y


def distance_km(lat1: Floats, lon1: Floats, lat2: Floats, lon2: Floats) -> Floats:
    """Mid-latitude distance on the ellipsoid: within 0.02% of the geodesic up to 300 km."""
    phi = np.radians((lat1 + lat2) / 2)
    w2 = 1 - (_E * np.sin(phi)) ** 2
    north = np.radians(lat2 - lat1) * (1 - _E**2) / w2
    east = np.radians(lon2 - lon1) * np.cos(phi)
    km: Floats = _A_KM / np.sqrt(w2) * np.hypot(north, east)
    return km


class Segments:
    """The straight pieces of some lines given in degrees. Never changed once made."""

    def __init__(self, lines: Any) -> None:
        vertices, line = shapely.get_coordinates(lines, return_index=True)
        first = np.flatnonzero(line[:-1] == line[1:])
        x, y = _plane(vertices[:, 1], vertices[:, 0])
        self.line: Ints = line[first]
        self._start, self._step = vertices[first], np.diff(vertices, axis=0)[first]
        self._x, self._y, self._dx, self._dy = x[first], y[first], np.diff(x)[first], np.diff(y)[first]
        self._length2 = np.maximum(self._dx**2 + self._dy**2, 1e-18)

    def _foot(self, x: Any, y: Any, segment: Ints) -> tuple[Floats, Floats]:
        """How far along each segment its nearest point lies, and the squared plane distance."""
        px, py = x - self._x[segment], y - self._y[segment]
        dx, dy = self._dx[segment], self._dy[segment]
        t = np.clip((px * dx + py * dy) / self._length2[segment], 0, 1)
        return t, (px - t * dx) ** 2 + (py - t * dy) ** 2

    def _blocks(self, x: Floats, y: Floats, reach: float | None) -> list[tuple[Ints, Ints]]:
        """Groups of points, each with the only segments that can be nearest, or within reach.

        Points are halved until a group is small. By the triangle inequality, a segment matters
        to a group of radius r only if it is within (least distance + 2r), or (reach + r), of the
        group's centre.
        """
        blocks = []
        todo = [(np.arange(len(x)), np.arange(len(self.line)))] if len(x) else []
        while todo:
            points, segments = todo.pop()
            px, py = x[points], y[points]
            west, south = px.min(), py.min()
            width, height = px.max() - west, py.max() - south
            radius = np.hypot(width, height) / 2 + 1e-6
            d = np.sqrt(self._foot(west + width / 2, south + height / 2, segments)[1])
            segments = segments[d <= radius + (d.min() + radius if reach is None else reach)]
            if len(points) * len(segments) > _BLOCK and len(points) > 1:
                half = len(points) // 2
                order = points[np.argpartition(px if width > height else py, half)]
                todo += [(order[:half], segments), (order[half:], segments)]
            elif len(segments):
                blocks.append((points, segments))
        return blocks

    def _measure(self, lat: Floats, lon: Floats, segment: Ints) -> tuple[Floats, Floats, Floats]:
        t, _ = self._foot(*_plane(lat, lon), segment)
        to_lon, to_lat = (self._start[segment] + t[:, None] * self._step[segment]).T
        return distance_km(lat, lon, to_lat, to_lon), to_lat, to_lon

    def nearest(self, lat: Floats, lon: Floats) -> tuple[Floats, Floats, Floats, Ints]:
        """For each point: km to the nearest line, the latitude and longitude there, and the line."""
        x, y = _plane(lat, lon)
        best = np.zeros(len(x), dtype=np.intp)
        for points, segments in self._blocks(x, y, None):
            _, d2 = self._foot(x[points, None], y[points, None], segments)
            best[points] = segments[d2.argmin(axis=1)]
        return *self._measure(lat, lon, best), self.line[best]

    def within(self, lat: Floats, lon: Floats, reach_km: float) -> tuple[Ints, Ints, Floats]:
        """Every (point, line, km) for which a segment of the line is within reach of the point."""
        x, y = _plane(lat, lon)
        reach = reach_km * 1.01
        pairs = [np.empty((2, 0), dtype=np.intp)]
        for points, segments in self._blocks(x, y, reach):
            i, j = np.nonzero(self._foot(x[points, None], y[points, None], segments)[1] <= reach**2)
            pairs.append(np.stack([points[i], segments[j]]))
        point, segment = np.concatenate(pairs, axis=1)
        km = self._measure(lat[point], lon[point], segment)[0]
        close = km <= reach_km
        return point[close], self.line[segment[close]], km[close]
