"""What a map of Italy shows, described once for the page and for a report. Colours are palette names."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ntc_core.trace import Text

__all__ = ["Fill", "Layer", "Marker", "Outline", "Tag"]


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


@dataclass(frozen=True)
class Layer:
    """One way to colour Italy. `fills` is keyed by the id in `ntc_core.site.areas`; the rest stay grey."""

    title: Text
    fills: Mapping[int, Fill] = field(default_factory=dict)
    legend: Sequence[Fill] = ()
    tags: Sequence[Tag] = ()
    markers: Sequence[Marker] = ()
    outlines: Sequence[Outline] = ()
