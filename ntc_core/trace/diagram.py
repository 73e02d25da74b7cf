"""A load diagram along a section: the one form that every shape and edition gives, and every figure draws."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import NamedTuple

__all__ = ["LoadDiagram", "Stretch"]


class Stretch(NamedTuple):
    """A load that runs linearly from `q0` at `x0` to `q1` at `x1`. Positions in m, loads in kN/m² on plan."""

    x0: float
    x1: float
    q0: float
    q1: float

    @property
    def resultant(self) -> float:
        """The area of the stretch, in kN per metre at right angles to the section."""
        return (self.q0 + self.q1) / 2 * (self.x1 - self.x0)

    def at(self, x: float) -> float:
        """The ordinate of its line at `x`."""
        return self.q0 + (self.q1 - self.q0) * (x - self.x0) / (self.x1 - self.x0)


@dataclass(frozen=True)
class LoadDiagram:
    """One load case. Its stretches follow each other from the left and cover the roof, bare parts included.

    >>> drift = LoadDiagram.through("ii", [(0, 3.0), (4, 1.0), (10, 1.0)])
    >>> drift.peak, drift.resultant, drift.at(2)
    (3.0, 14.0, 2.0)
    """

    name: str
    stretches: tuple[Stretch, ...]

    @classmethod
    def through(cls, name: str, points: Iterable[tuple[float, float]]) -> LoadDiagram:
        """The broken line through (x, q) points. Two points at one x make a jump."""
        pairs = pairwise(points)
        return cls(name, tuple(Stretch(x0, x1, q0, q1) for (x0, q0), (x1, q1) in pairs if x1 > x0))

    @classmethod
    def uniform(cls, name: str, widths: Sequence[float], loads: Sequence[float]) -> LoadDiagram:
        """A constant load on each of several widths, starting at x = 0."""
        edges = pairwise(accumulate(widths, initial=0.0))
        return cls(name, tuple(Stretch(x0, x1, q, q) for (x0, x1), q in zip(edges, loads, strict=True)))

    @property
    def loads(self) -> tuple[float, ...]:
        """The greatest ordinate of each stretch."""
        return tuple(max(stretch.q0, stretch.q1) for stretch in self.stretches)

    @property
    def peak(self) -> float:
        """The greatest ordinate."""
        return max(self.loads)

    @property
    def resultant(self) -> float:
        """The whole load, in kN per metre at right angles to the section."""
        return sum(stretch.resultant for stretch in self.stretches)

    def at(self, x: float) -> float:
        """The ordinate at `x`; at a jump, the greater one."""
        found = [stretch.at(x) for stretch in self.stretches if stretch.x0 <= x <= stretch.x1]
        if not found:
            raise ValueError(f"x = {x} is outside the diagram")
        return max(found)

    def merged(self) -> LoadDiagram:
        """The same load, with neighbouring stretches of one constant value joined."""
        joined = [self.stretches[0]]
        for stretch in self.stretches[1:]:
            if joined[-1].q0 == joined[-1].q1 == stretch.q0 == stretch.q1:
                joined[-1] = joined[-1]._replace(x1=stretch.x1)
            else:
                joined.append(stretch)
        return LoadDiagram(self.name, tuple(joined))
