"""A canopy to scale, with the forces of one load case."""

import math
from collections.abc import Sequence

from ntc_core.figures.model import XY, Arrow, Figure, Item, Label, Line, Shape, dimension, rectangle
from ntc_core.trace import T, Text, fixed

__all__ = ["canopy_case"]

_MOST_LABELS = 6


def canopy_case(
    title: Text,
    roof: Sequence[XY],
    posts: Sequence[XY],
    forces: Sequence[tuple[XY, float, float]],
    *,
    largest: float,
    blockage: float,
    wind: int,
) -> Figure:
    """A section through `roof`. Each of `forces` is a point, the pitch there and kN, positive downwards.

    `wind` is 1 from the left, -1 from the right and 0 from either side. Arrows are in proportion to `largest`.
    """
    width, top, low = roof[-1][0], max(z for _, z in roof), min(z for _, z in roof)
    size = max(width, 1.5 * top)
    reach = 0.25 * size
    longest = min(reach, max(width / (len(roof) - 1), 0.3 * reach))  # Neighbouring arrows do not cross.
    items: list[Item] = [
        Line(
            [-1.3 * reach, width + 1.3 * reach], [-0.6 * reach, top + 1.1 * reach], opacity=0
        ),  # One scale for all.
        Line([-0.4 * reach, width + 0.4 * reach], [0, 0], "muted", width=1),
        *(Line([x, x], [0, z], "muted") for x, z in posts),
        Line([x for x, _ in roof], [z for _, z in roof], "ink", width=3),
        *dimension((0, -0.2 * reach), (width, -0.2 * reach), fixed("{width:.2f} m", width=width)),
    ]
    if blockage:
        items.append(Shape(rectangle(0, 0, width, blockage * low), "muted", 0.2, hover=T("Blockage")))
    for index, ((x, z), pitch, force) in enumerate(forces):
        length, angle = longest * max(abs(force) / largest, 0.3), math.radians(pitch)
        outer, colour = (
            (x - length * math.sin(angle), z + length * math.cos(angle)),
            "red" if force > 0 else "blue",
        )
        items.append(Arrow(outer, (x, z), colour) if force > 0 else Arrow((x, z), outer, colour))
        if index == 0 or (len(forces) <= _MOST_LABELS and force != forces[index - 1][2]):
            items.append(Label(*outer, fixed("{force:.1f}", force=abs(force)), "above", colour, bold=True))
    if wind:
        edge = 0 if wind > 0 else width
        tail, head = edge - wind * 1.2 * reach, edge - wind * 0.3 * reach
        items += [Arrow((tail, top), (head, top)), Label((tail + head) / 2, top, T("wind"), "above")]
    return Figure(title, items, height=190)
