"""Pieces that the lessons' pictures share."""

from collections.abc import Sequence

from ntc_core.figures.model import XY, Arrow, Figure, Item, Label, Line, Point, Shape, rectangle
from ntc_core.trace import Text, fixed


def number(value: float, digits: int = 2) -> Text:
    """A bare number."""
    return fixed(f"{{value:.{digits}f}}", value=float(value))


def scene(title: Text, items: Sequence[Item], low: XY, high: XY) -> Figure:
    """A drawing that always spans the corners `low` to `high`."""
    return Figure(title, [Line((low[0], high[0]), (low[1], high[1]), opacity=0), *items])


def block(x0: float, y0: float, x1: float, y1: float) -> Shape:
    """A building."""
    return Shape(rectangle(x0, y0, x1, y1), "muted", 0.25, "ink")


def marker(x: float, y: float, text: Text | None = None) -> list[Item]:
    """The current point, with guides to both axes."""
    return [Line((0, x, x), (y, y, 0), "muted", width=1, dashed=True), Point(x, y, text)]


def bar(at: float, value: float, colour: str, opacity: float = 0.8, digits: int = 2) -> list[Item]:
    """A bar with its value on top."""
    shape = Shape(rectangle(at - 0.33, 0, at + 0.33, value), colour, opacity)
    return [shape, Label(at, value, number(value, digits), "above", bold=True)]


def gusts(x: float, heights: Sequence[float], lengths: Sequence[float], colour: str) -> list[Item]:
    """A pressure diagram on a wall at `x`, with the wind from the left."""
    tails = [(x - length, height) for height, length in zip(heights, lengths, strict=True)]
    diagram = Shape([(x, heights[0]), *tails, (x, heights[-1])], colour, 0.22)
    return [diagram, *(Arrow(tail, (x, tail[1]), colour) for tail in tails[1::2])]
