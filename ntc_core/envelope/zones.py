"""Zones of uniform pressure, and the forces that they add up to."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal, NamedTuple

from ntc_core.envelope.geometry import Polygon, U, Z, area, between, centroid, extent, normal

__all__ = ["Face", "Resultant", "Zone", "loaded", "resultant", "storey_forces", "storey_limits"]

Face = Literal["windward", "side", "leeward", "step", "roof"]


@dataclass(frozen=True)
class Zone:
    """Part of a face, with one coefficient and one reference height.

    `p` pushes inwards and `friction` drags along the wind, both in kN/m² of true area.
    """

    face: Face
    name: str
    pieces: tuple[Polygon, ...]
    cpe: float
    ze: float
    p: float = 0.0
    friction: float = 0.0

    @property
    def area(self) -> float:
        """The true area in m²."""
        return sum(map(area, self.pieces))


class Resultant(NamedTuple):
    """Forces in kN and moments in kNm about the centre of the base, positive when they overturn downwind.

    `moment_along` is the share of `moment` that comes from the forces along the wind.
    """

    along: float
    across: float
    uplift: float
    moment_along: float
    moment: float


def loaded(zones: Iterable[Zone], peak: Callable[[float], float]) -> tuple[Zone, ...]:
    """`zones` with their pressures. `peak` gives that of a unit coefficient at a reference height."""
    return tuple(replace(zone, p=zone.cpe * peak(zone.ze) + 0.0) for zone in zones)


def resultant(zones: Iterable[Zone], d: float) -> Resultant:
    """The sum of pressure and friction on a building `d` m deep."""
    along = across = uplift = moment_along = moment_up = 0.0
    for zone in zones:
        for piece in zone.pieces:
            size, (u, _, z) = area(piece), centroid(piece)
            fu, fv, fz = (-zone.p * size * part for part in normal(piece))
            fu += zone.friction * size
            along, across, uplift = along + fu, across + fv, uplift + fz
            moment_along += fu * z
            moment_up += fz * (d / 2 - u)
    return Resultant(along, across, uplift, moment_along, moment_along + moment_up)


def storey_limits(levels: Sequence[float]) -> list[float]:
    """The heights halfway between the ground and the rising floor `levels`."""
    return [(below + above) / 2 for below, above in pairwise((0.0, *levels))]


def storey_forces(zones: Sequence[Zone], levels: Sequence[float]) -> list[float]:
    """The force along the wind in kN at the ground and at each of `levels`. The last takes all above it."""
    limits = list(pairwise((-math.inf, *storey_limits(levels), math.inf)))
    forces = [0.0] * len(limits)
    for zone in zones:
        for piece in zone.pieces:
            bottom, top = extent([piece], Z)
            per_area = zone.friction - zone.p * normal(piece)[U]
            for index, (low, high) in enumerate(limits):
                if low < top and bottom <= high:
                    forces[index] += per_area * sum(map(area, between([piece], Z, low, high)))
    return forces
