"""The building, described once for snow and wind."""

import math
from typing import Annotated

from ntc_core.project.fields import Choice, Inputs, Number
from ntc_core.trace import T

__all__ = ["Building"]

_ROOFS = {"flat": T("Flat"), "mono": T("Mono-pitch"), "duo": T("Duo-pitch")}


class Building(Inputs):
    """A rectangular plan in m, with the ridge along its length; pitches in degrees."""

    length: Annotated[float, Number(T("Length"), "", "m", ge=0.1, le=999, help=T("Along the ridge."))] = 20.0
    width: Annotated[float, Number(T("Width"), "", "m", ge=0.1, le=999, help=T("Across the ridge."))] = 12.0
    height: Annotated[float, Number(T("Eaves height"), "", "m", ge=0.1, le=200)] = 7.0
    roof: Annotated[str, Choice(T("Roof"), _ROOFS)] = "duo"
    pitch: Annotated[float, Number(T("Pitch"), "alpha", "°", ge=0, lt=90, slider=(0, 75, 0.5))] = 25.0
    pitch2: Annotated[
        float | None,
        Number(T("Second pitch"), "alpha_2", "°", ge=0, lt=90, help=T("Leave empty for equal pitches.")),
    ] = None

    @property
    def pitches(self) -> tuple[float, ...]:
        """The slope of each pitch, from the left eave."""
        if self.roof == "duo":
            return self.pitch, self.pitch if self.pitch2 is None else self.pitch2
        return (0.0 if self.roof == "flat" else self.pitch,)

    def profile(self) -> tuple[tuple[float, float], ...]:
        """The roof's section as (x, z) points from the left eave. Both eaves of a duo-pitch roof are level."""
        slopes = [math.tan(math.radians(pitch)) for pitch in self.pitches]
        if len(slopes) == 1:
            return (0.0, self.height), (self.width, self.height + self.width * slopes[0])
        ridge = self.width * (slopes[1] / sum(slopes) if all(slopes) else 0.5)
        top = self.height + ridge * max(slopes) if not all(slopes) else self.height + ridge * slopes[0]
        left, right = top - ridge * slopes[0], top - (self.width - ridge) * slopes[1]
        return (0.0, left), (ridge, top), (self.width, right)

    @property
    def top(self) -> float:
        """Height of the highest point."""
        return max(z for _, z in self.profile())
