"""Between ED50 and WGS84, by the mean shift for western Europe (EPSG:1133). Degrees in and out."""

import numpy as np
from numpy.typing import ArrayLike

from ntc_core.trace import Floats

__all__ = ["to_ed50", "to_wgs84"]

_SHIFT_M = np.array([-87.0, -98.0, -121.0])
_HAYFORD, _WGS84 = (6378388.0, 1 / 297), (6378137.0, 1 / 298.257223563)  # semi-major axis, flattening


def _shifted(
    lat: ArrayLike, lon: ArrayLike, source: tuple[float, float], target: tuple[float, float], shift: Floats
) -> tuple[Floats, Floats]:
    phi, lam = np.radians(lat), np.radians(lon)
    axis, flattening = source
    e2 = flattening * (2 - flattening)
    radius = axis / np.sqrt(1 - e2 * np.sin(phi) ** 2)
    x = radius * np.cos(phi) * np.cos(lam) + shift[0]
    y = radius * np.cos(phi) * np.sin(lam) + shift[1]
    z = radius * (1 - e2) * np.sin(phi) + shift[2]
    # Exact on the target ellipsoid, and good to a fraction of a metre this close to it.
    return np.degrees(np.arctan2(z, np.hypot(x, y) * (1 - target[1]) ** 2)), np.degrees(np.arctan2(y, x))


def to_wgs84(lat: ArrayLike, lon: ArrayLike) -> tuple[Floats, Floats]:
    """WGS84 latitudes and longitudes of ED50 points."""
    return _shifted(lat, lon, _HAYFORD, _WGS84, _SHIFT_M)


def to_ed50(lat: ArrayLike, lon: ArrayLike) -> tuple[Floats, Floats]:
    """ED50 latitudes and longitudes of WGS84 points."""
    return _shifted(lat, lon, _WGS84, _HAYFORD, -_SHIFT_M)
