"""The surfaces of a rectangular building, turned so that the wind blows along u."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from ntc_core.envelope.geometry import Polygon, U, V, Vector, Z, area, centroid, normal
from ntc_core.trace import InputError, T, check

__all__ = ["DIRECTIONS", "Body"]

DIRECTIONS = ("X", "Y", "-X", "-Y")
"""Each a quarter turn from the last. X runs along the ridges, Y across them from the left of the section."""


@dataclass(frozen=True)
class Body:
    """`b` is the side across the wind and `d` the one along it; `top` leaves out the `parapet`.

    `slopes` are those of the section, in the order of u if the wind blows `across` the ridges and else of v.
    `hips` are the end slopes of a hipped roof, and `steps` the upright faces inside a sawtooth.
    """

    b: float
    d: float
    eaves: float
    top: float
    parapet: float
    across: bool
    windward: Polygon
    sides: tuple[Polygon, ...]
    leeward: Polygon
    slopes: tuple[Polygon, ...]
    hips: tuple[Polygon, ...]
    steps: tuple[Polygon, ...]

    @property
    def h(self) -> float:
        """The greatest height, parapet included."""
        return self.top + self.parapet

    @property
    def roof(self) -> tuple[Polygon, ...]:
        """Every slope."""
        return self.slopes + self.hips

    @classmethod
    def of(
        cls,
        profile: Sequence[tuple[float, float]],
        length: float,
        direction: str,
        *,
        hip_run: float = 0.0,
        parapet: float = 0.0,
    ) -> Body:
        """Extrude `profile`, the roof's (y, z) points from y = 0, along `length`.

        `hip_run` is the plan depth of each hipped end, for a profile with one ridge.

        >>> body = Body.of([(0, 6), (5, 8), (10, 6)], 30, "Y")
        >>> body.b, body.d, body.h
        (30.0, 10.0, 8.0)
        """
        turns = DIRECTIONS.index(check.choice("direction", direction, DIRECTIONS))
        length = check.number("length", length, gt=0, unit="m")
        parapet = check.number("parapet", parapet, ge=0, unit="m")
        check.number("hip_run", hip_run, ge=0, le=length / 2 * (1 + 1e-9), unit="m")
        heights = check.array("profile", [z for _, z in profile], gt=0, unit="m")
        ys = check.array("profile", [y for y, _ in profile], unit="m").tolist()
        backwards = any(right < left - 1e-9 for left, right in pairwise(ys))
        if len(ys) < 2 or ys[0] != 0 or ys[-1] <= 0 or backwards or (hip_run and len(ys) != 3):
            text = T("The section must run from left to right, starting at 0. A hipped roof has one ridge.")
            raise InputError("profile", text)
        width, eaves, top = ys[-1], float(heights.min()), float(heights.max())

        def turned(*points: Vector) -> Polygon:
            return tuple(
                ((x, y, z), (y, length - x, z), (length - x, width - y, z), (width - y, x, z))[turns]
                for x, y, z in points
            )

        inset = [hip_run if 0 < index < len(ys) - 1 else 0.0 for index in range(len(ys))]
        near = [(x, y, z) for x, (y, z) in zip(inset, profile, strict=True)]
        far = [(length - x, y, z) for x, y, z in near]
        strips = [turned(near[i], far[i], far[i + 1], near[i + 1]) for i in range(len(ys) - 1)]
        upright = [right - left < 1e-9 for left, right in pairwise(ys)]
        faces = [(strip, step) for strip, step in zip(strips, upright, strict=True) if area(strip) > 1e-10]
        gable = [(y, z + parapet) for y, z in ((profile[0], profile[-1]) if hip_run else profile)]
        left, right = gable[0][1], gable[-1][1]
        walls = [
            turned((0, width, 0), (0, 0, 0), *((0, y, z) for y, z in gable)),
            turned((0, 0, 0), (length, 0, 0), (length, 0, left), (0, 0, left)),
            turned((length, 0, 0), (length, width, 0), *((length, y, z) for y, z in reversed(gable))),
            turned((length, width, 0), (0, width, 0), (0, width, right), (length, width, right)),
        ]
        across = turns % 2 == 1
        b, d = (length, width) if across else (width, length)
        slopes = sorted((s for s, step in faces if not step), key=lambda s: centroid(s)[U if across else V])
        hips = (turned(*near), turned(*reversed(far))) if hip_run else ()
        assert all(normal(slope)[Z] > 0 for slope in (*slopes, *hips))
        windward, one, leeward, other = walls[turns:] + walls[:turns]
        steps = tuple(strip for strip, step in faces if step)
        return cls(
            b, d, eaves, top, parapet, across, windward, (one, other), leeward, tuple(slopes), hips, steps
        )
