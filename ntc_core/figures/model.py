"""What a figure is made of. Coordinates are in the figure's own units; colours are names in the palette."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from ntc_core.trace import Floats, Text

__all__ = ["Arrow", "Axis", "Figure", "Item", "Label", "Line", "Point", "Shape", "dimension", "rectangle"]

XY = tuple[float, float]
Side = Literal["centre", "above", "below", "left", "right"]


@dataclass(frozen=True, eq=False)
class Line:
    """A curve. NaN leaves a gap. A `name` puts it in the legend."""

    x: Sequence[float] | Floats
    y: Sequence[float] | Floats
    colour: str = "blue"
    name: Text | None = None
    width: float = 2
    dashed: bool = False
    opacity: float = 1


@dataclass(frozen=True)
class Shape:
    """A filled polygon: a zone, a bar, a load diagram. Shapes with the same `name` share a legend entry."""

    points: Sequence[XY]
    colour: str = "blue"
    opacity: float = 0.3
    outline: str | None = None
    name: Text | None = None
    hover: Text | None = None


@dataclass(frozen=True)
class Point:
    """A marked point, such as the current case on a curve."""

    x: float
    y: float
    text: Text | None = None
    colour: str = "ink"


@dataclass(frozen=True)
class Label:
    """Text on one `side` of a position."""

    x: float
    y: float
    text: Text
    side: Side = "centre"
    colour: str = "ink"
    bold: bool = False


@dataclass(frozen=True)
class Arrow:
    """A line with a head at its `end`, or a dimension line with a tick at both ends."""

    start: XY
    end: XY
    colour: str = "ink"
    ticks: bool = False


Item = Line | Shape | Point | Label | Arrow


@dataclass(frozen=True)
class Axis:
    """An axis whose title carries symbol and unit. `ticks` names positions, for bars."""

    title: Text | None = None
    range: tuple[float, float] | None = None
    log: bool = False
    ticks: Sequence[tuple[float, Text]] | None = None


@dataclass(frozen=True)
class Figure:
    """A chart or, without axes, a drawing to scale. `height` is in pixels; a `wide` one takes a whole row."""

    title: Text
    items: Sequence[Item]
    x: Axis | None = None
    y: Axis | None = None
    height: int = 330
    wide: bool = False

    def extent(self) -> tuple[XY, XY]:
        """The x range and the y range that the items cover."""
        xs: list[float] = []
        ys: list[float] = []
        for item in self.items:
            if isinstance(item, Line):
                xs.extend(item.x)
                ys.extend(item.y)
            elif isinstance(item, Point | Label):
                xs.append(item.x)
                ys.append(item.y)
            else:
                points = item.points if isinstance(item, Shape) else (item.start, item.end)
                xs.extend(x for x, _ in points)
                ys.extend(y for _, y in points)
        return (float(np.nanmin(xs)), float(np.nanmax(xs))), (float(np.nanmin(ys)), float(np.nanmax(ys)))


def rectangle(x0: float, y0: float, x1: float, y1: float) -> tuple[XY, ...]:
    """The corners of a rectangle, for a `Shape`."""
    return (x0, y0), (x1, y0), (x1, y1), (x0, y1)


def dimension(start: XY, end: XY, text: Text, side: Side = "below") -> tuple[Item, ...]:
    """A dimension line with its text."""
    middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
    return Arrow(start, end, "muted", ticks=True), Label(*middle, text, side, "muted")
