"""What a map of Italy shows, described once for the page and for a report. Colours are palette names."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from ntc_core.trace import Text

__all__ = ["Fill", "Layer", "Marker", "Outline", "Raster", "Tag"]


@dataclass(frozen=True)
class Fill:
    """A colour and what it means: an area's tooltip, or a line of the legend."""

    colour: str
    text: Text
    opacity: float = 0.62


@dataclass(frozen=True)
class Tag:
    """A few characters written on the map, so that colour is not the only clue."""

    lat: float
    lon: float
    text: Text


@dataclass(frozen=True)
class Marker:
    """A dot with a tooltip. `radius` is in pixels."""

    lat: float
    lon: float
    text: Text
    colour: str = "ink"
    radius: float = 5


@dataclass(frozen=True)
class Outline:
    """A polygon through (lat, lon) corners."""

    corners: Sequence[tuple[float, float]]
    colour: str = "ink"


@dataclass(frozen=True, eq=False)
class Raster:
    """Pixels, evenly spaced in Mercator from north to south, that show through the areas of opacity 0.

    Each is an index into `fills`, or -1 for nothing. The corners are (lat, lon).
    """

    south_west: tuple[float, float]
    north_east: tuple[float, float]
    pixels: NDArray[np.int8]
    fills: Sequence[Fill]


@dataclass(frozen=True)
class Layer:
    """One way to colour Italy. `fills` is keyed by the id in `ntc_core.site.areas`; the rest stay grey.

    With `focus`, the map opens on those (lat, lon) points instead of on all Italy.
    """

    title: Text
    fills: Mapping[int, Fill] = field(default_factory=dict)
    legend: Sequence[Fill] = ()
    tags: Sequence[Tag] = ()
    markers: Sequence[Marker] = ()
    outlines: Sequence[Outline] = ()
    raster: Raster | None = None
    focus: Sequence[tuple[float, float]] = ()
