"""Curves and drawings, described once, for the pages and for the report."""

from ntc_core.figures.model import Arrow, Axis, Figure, Item, Label, Line, Point, Shape, dimension, rectangle
from ntc_core.figures.palette import SERIES

__all__ = [
    "SERIES",
    "Arrow",
    "Axis",
    "Figure",
    "Item",
    "Label",
    "Line",
    "Point",
    "Shape",
    "dimension",
    "rectangle",
]
