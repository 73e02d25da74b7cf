"""The section of a build-up, and the loads on a beam and down a column."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ntc_core.figures.model import Arrow, Axis, Figure, Item, Label, Line, Shape, dimension, rectangle
from ntc_core.trace import T, Text, fixed

__all__ = ["Course", "beam_drawing", "column_chart", "section_drawing"]

_COLOURS = {"G1": "blue", "G2": "orange", "snow": "sky", "H": "purple", "I": "red", "K": "yellow"}
_PIXELS = 340  # The width that the rows of labels are spaced for.


@dataclass(frozen=True)
class Course:
    """A layer to draw, in cm. `ribs` is their width and spacing; a layer `between` fills the ribs above it."""

    name: Text
    kind: str
    load: float
    thickness: float
    ribs: tuple[float, float] | None = None
    between: bool = False


def _stretches(course: Course, start: float, length: float) -> list[tuple[float, float]]:
    """Where a course is solid, when one rib begins at `start`."""
    if course.ribs is None or length > 80 * course.ribs[1]:  # Too many to tell apart.
        return [(0, length)]
    width, spacing = course.ribs
    first, last = (width, spacing) if course.between else (0, width)
    ribs = range(math.floor(-start / spacing), math.ceil((length - start) / spacing))
    ends = [(start + index * spacing + first, start + index * spacing + last) for index in ribs]
    return [(max(a, 0), min(b, length)) for a, b in ends if min(b, length) > max(a, 0)]


def section_drawing(title: Text, courses: Sequence[Course], *, upright: bool = False) -> Figure:
    """The layers to scale, from the top or, `upright`, from the left, each with its load in kN/m²."""
    tops: list[float] = []
    depth = 0.0
    gap = 0.0  # How far down the space between the last ribs is filled.
    for course in courses:
        tops.append(gap if course.between else depth)
        gap = tops[-1] + course.thickness * course.between
        depth = max(depth, tops[-1] + course.thickness)
    spacing = max((course.ribs[1] for course in courses if course.ribs), default=0)
    width = max(100, (4 if upright else 2.5) * depth, 1.6 * spacing)
    row, step = 18 * width / _PIXELS, width * min(0.025, 0.2 / len(courses))
    length = max(row * (len(courses) + 1), 0.5 * width) if upright else width
    items: list[Item] = []
    start = 0.0
    for index, (course, top) in enumerate(zip(courses, tops, strict=True)):
        colour, middle, bottom = _COLOURS[course.kind], top + course.thickness / 2, top + course.thickness
        at = length - row * (index + 1) if upright else step * (len(courses) - index)
        if course.ribs and not course.between:
            start = at - min(course.ribs[0], step) / 2
        text = fixed("{load:.2f}  {name}", load=course.load, name=course.name)
        for a, b in _stretches(course, start, length):
            corners = rectangle(top, a, bottom, b) if upright else rectangle(a, -top, b, -bottom)
            opacity = 0.15 if course.between else 0.6 - 0.25 * (index % 2)
            items.append(Shape(corners, colour, opacity, colour, fixed(f"$G_{course.kind[1]}$"), text))
        tip = (middle, at) if upright else (at, -middle)
        end = (depth + step, at) if upright else (at, -depth - row * (index + 1))
        items += [Arrow(end, tip, "muted"), Label(end[0] + step / 3, end[1], text, "right")]
    total = fixed("{depth} cm", depth=round(depth, 2))
    if upright:
        items += dimension((0, length + step), (depth, length + step), total, "above")
        items.append(Line([width], [0], opacity=0))  # Keeps room for the labels.
    else:
        items += [Arrow((width + step, 0), (width + step, -depth), "muted", ticks=True)]
        items.append(Label(width + step, -depth / 2, total, "right", "muted"))
    tall = length + row if upright else depth + row * len(courses)
    return Figure(title, items, height=round(tall / width * _PIXELS) + 90)


def beam_drawing(loads: Mapping[str, tuple[Text, float]]) -> Figure:
    """Each line load [kN/m], by its kind, as a band over a beam."""
    total = sum(value for _, value in loads.values()) or 1
    items: list[Item] = [Shape(rectangle(0, -0.35, 10, 0), "muted", 0.4, "muted")]
    items += [Shape(((x, -0.35), (x - 0.3, -0.85), (x + 0.3, -0.85)), "muted", 0.6) for x in (0.3, 9.7)]
    level = 0.05
    for kind, (symbol, value) in loads.items():
        colour, top = _COLOURS.get(kind, "green"), level + 3.5 * value / total
        if value:
            items.append(Shape(rectangle(0, level, 10, top), colour, 0.3, colour))
        if top - level > 0.25:
            items += [Arrow((x, top), (x, level), colour) for x in np.linspace(0.5, 9.5, 10).tolist()]
        text = fixed("{symbol} = {value:.2f} kN/m", symbol=symbol, value=value)
        items.append(Label(5, top, text, "above", bold=True))
        level = top + 0.75
    items.append(Line([0], [level], opacity=0))
    return Figure(T("Characteristic line loads"), items)


def column_chart(levels: Sequence[Mapping[str, float]], symbols: Mapping[str, Text]) -> Figure:
    """The loads [kN] at the foot of each storey, from the top, stacked by kind."""
    items: list[Item] = []
    every, end = math.ceil(len(levels) / 15), 0.0
    for number, loads in enumerate(levels, 1):
        end = 0.0
        for kind, symbol in symbols.items():
            if value := loads.get(kind, 0):
                hover = fixed("{symbol} = {value:.1f} kN", symbol=symbol, value=value)
                corners = rectangle(end, -number - 0.4, end + value, -number + 0.4)
                items.append(Shape(corners, _COLOURS.get(kind, "green"), 0.75, "paper", symbol, hover))
                end += value
    ticks = [(-number, fixed("{number}", number=number)) for number in range(1, len(levels) + 1, every)]
    return Figure(
        T("Characteristic loads down the column"),
        items,
        Axis(fixed("$N$ [kN]"), (0, 1.03 * end or 1)),
        Axis(T("Storey, from the top"), (-len(levels) - 0.6, -0.4), ticks=ticks),
    )
