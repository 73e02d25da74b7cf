"""The building, described once for snow and wind."""

import math
from typing import Annotated

from ntc_core.project.fields import Choice, Flag, Inputs, Number
from ntc_core.trace import InputError, T, Text

__all__ = ["Building"]

_ROOFS = {
    "flat": T("Flat"),
    "mono": T("Mono-pitch"),
    "duo": T("Duo-pitch"),
    "hipped": T("Hipped"),
    "valley": T("Two pitches, central valley"),
    "multi": T("Multi-span, gables"),
    "sawtooth": T("Multi-span, sawtooth"),
    "vault": T("Barrel vault"),
}
_EQUAL = T("Leave empty for equal pitches.")
_SECOND = T("Leave empty for equal pitches. Both eaves stay level, so unequal pitches move the ridge.")
_EDGES = {
    "parapet": T("Sharp, or with a parapet"),
    "sharp": T("Sharp, whatever the parapet"),
    "rounded": T("Rounded"),
    "chamfered": T("Chamfered"),
}
_OPEN = T("Doors and windows that may be open in a storm. With none at all, the porosity counts as uniform.")
_ARC_SEGMENTS = 48

Profile = tuple[tuple[float, float], ...]


def _opening(title: Text) -> Number:
    return Number(title, "", "m²", ge=0, le=1e6, help=_OPEN)


class Building(Inputs):
    """A rectangular plan in m, with the ridges along its length; pitches in degrees.

    `height` is that of the lowest line of the roof: the eaves, the valley or the springing of a vault.
    """

    length: Annotated[float, Number(T("Length"), "", "m", ge=0.1, le=999, help=T("Along the ridge."))] = 20.0
    width: Annotated[float, Number(T("Width"), "", "m", ge=0.1, le=999, help=T("Across the ridge."))] = 12.0
    height: Annotated[
        float, Number(T("Eaves height"), "", "m", ge=0.1, le=200, help=T("Of the lowest line of the roof."))
    ] = 7.0
    roof: Annotated[str, Choice(T("Roof"), _ROOFS)] = "duo"
    pitch: Annotated[float, Number(T("Pitch"), "alpha", "°", ge=0, lt=90, slider=(0, 75, 0.5))] = 25.0
    pitch2: Annotated[float | None, Number(T("Second pitch"), "alpha_2", "°", ge=0, lt=90, help=_SECOND)] = (
        None
    )
    hip_pitch: Annotated[float | None, Number(T("Pitch of the ends"), "", "°", gt=0, lt=90, help=_EQUAL)] = (
        None
    )
    spans: Annotated[int, Number(T("Spans"), ge=2, le=20)] = 3
    high_edges: Annotated[
        bool, Flag(T("V-shaped spans"), help=T("The roof starts and ends at a high edge, not at low eaves."))
    ] = False
    rise: Annotated[float, Number(T("Rise"), "f", "m", gt=0, le=200)] = 2.5
    parapet: Annotated[float, Number(T("Parapet height"), "h_p", "m", ge=0, le=20)] = 0.0
    edge: Annotated[str, Choice(T("Edge of the roof"), _EDGES)] = "parapet"
    edge_radius: Annotated[float, Number(T("Radius of the edge"), "r", "m", gt=0, le=50)] = 0.7
    chamfer: Annotated[float, Number(T("Slope of the chamfer"), "", "°", gt=0, lt=90)] = 45.0
    storeys: Annotated[
        int, Number(T("Storeys"), ge=1, le=70, help=T("Of equal height, up to the eaves."))
    ] = 2
    open_x: Annotated[float, _opening(T("Openings facing wind {axis}", axis="X"))] = 0.0
    open_x_back: Annotated[float, _opening(T("Openings facing wind {axis}", axis="−X"))] = 0.0
    open_y: Annotated[float, _opening(T("Openings facing wind {axis}", axis="Y"))] = 0.0
    open_y_back: Annotated[float, _opening(T("Openings facing wind {axis}", axis="−Y"))] = 0.0
    open_roof: Annotated[float, _opening(T("Openings in the roof"))] = 0.0

    @property
    def pitches(self) -> tuple[float, ...]:
        """The slope of each pitch of one span, from the left. A vault has none."""
        if self.roof in ("duo", "valley", "multi"):
            return self.pitch, self.pitch if self.pitch2 is None else self.pitch2
        others = {"flat": (0.0,), "hipped": (self.pitch, self.pitch), "vault": ()}
        return others.get(self.roof, (self.pitch,))

    def _span(self, width: float) -> Profile:
        """One span, with z from its lowest point. Its two ends are level unless one pitch is flat."""
        slopes = [math.tan(math.radians(pitch)) for pitch in self.pitches]
        if len(slopes) == 1:
            return (0.0, 0.0), (width, width * slopes[0])
        fold = width * (slopes[1] / sum(slopes) if all(slopes) else 0.5)
        left, right = fold * slopes[0], (width - fold) * slopes[1]
        if self.roof == "valley" or (self.roof == "multi" and self.high_edges):
            return (0.0, left), (fold, 0.0), (width, right)
        top = max(left, right)
        return (0.0, top - left), (fold, top), (width, top - right)

    def _arc(self) -> Profile:
        half = self.width / 2
        if self.rise > half:
            text = T("The rise, {rise} m, cannot exceed half the width, {half} m.", rise=self.rise, half=half)
            raise InputError("rise", text)
        opening = 2 * math.atan(self.rise / half)
        radius = half / math.sin(opening)
        angles = [opening * (2 * index / _ARC_SEGMENTS - 1) for index in range(1, _ARC_SEGMENTS)]
        arc = [(half + radius * math.sin(at), self.rise - radius * (1 - math.cos(at))) for at in angles]
        return (0.0, 0.0), *arc, (self.width, 0.0)

    def _check(self) -> None:
        if self.roof == "multi" and any(self.pitches) and not all(self.pitches):
            raise InputError(
                "pitch2", T("Both pitches of a span must slope. For one alone, choose sawtooth.")
            )
        if self.roof == "hipped" and self.hip_pitch is not None:
            least = math.degrees(math.atan(math.tan(math.radians(self.pitch)) * self.width / self.length))
            if self.hip_pitch < least - 1e-9:
                text = T(
                    "The ends meet below the ridge: their pitch must be at least {least:.1f}°.", least=least
                )
                raise InputError("hip_pitch", text)
        elif self.roof == "hipped" and self.length < self.width:
            raise InputError("length", T("The ridge runs along the length, so swap length and width."))

    def profile(self) -> Profile:
        """The roof's section across the ridges, as (x, z) points from the left. A sawtooth rises rightwards."""
        self._check()
        if self.roof == "vault":
            points = list(self._arc())
        else:
            count = self.spans if self.roof in ("multi", "sawtooth") else 1
            width = self.width / count
            span = self._span(width)
            repeated = span[1:] if self.roof == "multi" else span
            points = [*span, *((index * width + x, z) for index in range(1, count) for x, z in repeated)]
        return tuple((x, self.height + z) for x, z in points)

    @property
    def hip_run(self) -> float:
        """The depth in plan of each end slope of a hipped roof, and 0 for any other."""
        if self.roof != "hipped" or not (rise := self.top - self.height):
            return 0.0
        run = self.width / 2 if self.hip_pitch is None else rise / math.tan(math.radians(self.hip_pitch))
        return min(run, self.length / 2)

    @property
    def levels(self) -> tuple[float, ...]:
        """The height of each floor above the ground; the last is at the eaves."""
        return tuple(self.height * floor / self.storeys for floor in range(1, self.storeys + 1))

    @property
    def top(self) -> float:
        """Height of the highest point of the roof itself, without any parapet."""
        return max(z for _, z in self.profile())
