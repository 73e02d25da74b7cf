"""Rectangular buildings, multiple roofs and local peaks (1996 C.7.6.1, .2, .8; 2008 C3.3.10.1, .2, .8)."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, pairwise
from math import inf

from numpy.typing import ArrayLike

from ntc_core.dm1996.wind.edition import Edition
from ntc_core.envelope import Body, Zone
from ntc_core.envelope.geometry import Polygon, U, V, Z, between, centroid, normal, pitch
from ntc_core.envelope.zones import Face
from ntc_core.ntc2018.wind import Friction
from ntc_core.trace import Floats, Formula, InputError, Result, Sheet, T, check

__all__ = ["LEEWARD", "OPEN_SHARE", "THROUGH", "Buildings", "Internal", "Peaks", "Zones", "cpe"]

LEEWARD = -0.4
"""cpe of whatever the wind does not hit, or only grazes."""
OPEN_SHARE = 1 / 3
"""A wall with at least this share of openings counts as open."""
THROUGH = 1.2
"""The net coefficient, of either sign, on two opposite open walls normal to the wind."""

_REDUCED, _ROOF_DRAG, _LEAKY = 0.75, 0.10, 0.2
_OPEN = {"windward": 0.8, "side": -0.5, "leeward": -0.5}
_CPE = Formula(
    "c_pe",
    "-0.4 if alpha <= 20 else 0.03 * alpha - 1 if alpha < 60 else 0.8",
    T("Slope met by the wind"),
    "building",
    digits=3,
)
_LATER = Formula("c_pe", "k * c_pe_0", T("Reduced coefficient of a later span"), "multiple", digits=3)
_PEAK = Formula("p_loc", "c * q_p * c_d", T("Local peak at edges and ridges"), "local", "kN/m²", 3)
_DRAG = Formula("p_t", "0.10 * q_p", T("Tangential action on the plan of the roof"), "multiple", "kN/m²", 4)


@dataclass(frozen=True)
class Zones(Result):
    """Faces with their external coefficients and reference heights, not yet loaded."""

    zones: tuple[Zone, ...]


@dataclass(frozen=True)
class Internal(Result):
    """The highest and the lowest `cpi`. With `through`, the walls normal to the wind take ±1.2 net instead."""

    cpi: tuple[float, float]
    through: bool


@dataclass(frozen=True)
class Peaks(Result):
    """The local pressures in kN/m², from the lowest."""

    p: tuple[float, ...]


def cpe(alpha: ArrayLike) -> Floats:
    """The external coefficient of windward surfaces, for an array of slopes in degrees.

    >>> cpe([20, 45, 90]).round(2).tolist()
    [-0.4, 0.35, 0.8]
    """
    return _CPE(alpha=check.array("alpha", alpha, ge=0, le=90, unit="°", name=T("Pitch")))


def _is_hit(face: Polygon) -> bool:
    return normal(face)[U] < -1e-9


def _is_multiple(body: Body, spans: int) -> bool:
    if check.number("spans", spans, ge=1) % 1:
        raise InputError("spans", T("{name} must be a whole number.", name=T("Spans")))
    return spans > 1 and body.across and body.top > body.eaves


def _factor(face: Polygon, span: float) -> float:
    """The reduction in a multiple roof. An upright face belongs to the span that it closes."""
    hit = _is_hit(face)
    index = int(centroid(face)[U] / span + (1e-6 if hit else -1e-6))
    return _REDUCED if index >= (1 if hit else 2) else 1.0


def _merged(zones: Sequence[Zone]) -> Iterator[Zone]:
    """Neighbouring strips of a curved roof that have one coefficient, as one zone."""
    for number, (_, group) in enumerate(groupby(zones, key=lambda zone: zone.cpe), 1):
        strips = list(group)
        yield replace(strips[0], name=str(number), pieces=tuple(zone.pieces[0] for zone in strips))


class Buildings(Edition):
    """Coefficients on an `envelope.Body`. Pressure towards the inside is positive."""

    def wall_zones(self, body: Body, *, cuts: Sequence[float] = ()) -> Zones:
        """The four walls, in bands between the heights `cuts`. Each band is referred to its top."""
        sheet = Sheet()
        hit = sheet.given("c_pe", float(cpe(90)), T("Windward wall"), "building")
        sheet.given("c_pe", LEEWARD, T("Leeward and side walls"), "building")
        levels = sorted({cut for cut in check.array("cuts", cuts, ge=0).tolist() if 0 < cut < body.h})
        text = T(
            "No reference height is given: each band of wall takes $c_e$ at its top, and the roof and the inside "
            "at the top of the building. A design that followed $c_e$ up the height had less near the ground."
        )
        sheet.note("interpretation", text, "exposure")
        if body.parapet:
            text = T("The parapet counts as part of the wall. The wind on its inner face is left out.")
            sheet.note("interpretation", text, "building")
        walls: list[tuple[Face, Polygon, float]] = [("windward", body.windward, hit)]
        walls += [("side", wall, LEEWARD) for wall in body.sides]
        walls.append(("leeward", body.leeward, LEEWARD))
        zones = tuple(
            Zone(face, "", pieces, value, min(high, body.h))
            for face, wall, value in walls
            for low, high in pairwise((0.0, *levels, inf))
            if (pieces := between([wall], Z, low, high))
        )
        return self.own(Zones(zones, **sheet.trace()))

    def roof_zones(self, body: Body, *, spans: int = 1, overall: bool = False) -> Zones:
        """Each slope, numbered from the wind, of a roof of `spans` equal spans.

        With `overall`, a multiple roof across the wind is loaded on its first and last slopes alone, and
        `roof_drag` stands for the others.
        """
        multiple = _is_multiple(body, spans)
        sheet = self.sheet("multiple") if multiple else Sheet()
        slopes = sorted(body.roof, key=lambda face: (round(centroid(face)[U], 6), centroid(face)[V]))
        # At one end of a sawtooth the outermost slope is an upright face, which counts as a wall.
        ends = (1 if _is_hit(slopes[0]) else len(slopes),) if body.steps else (1, len(slopes))
        zones, reduced = [], []
        for number, face in enumerate((*slopes, *body.steps), 1):
            hit, alpha, upright = _is_hit(face), pitch(face), number > len(slopes)
            value = float(cpe(alpha)) if hit else LEEWARD
            if multiple and overall:
                value = value if number in ends else 0.0
            elif multiple and (factor := _factor(face, body.d / spans)) != 1:
                reduced.append(value)
                value *= factor
            name = "" if upright else str(number)
            zones.append(Zone("step" if upright else "roof", name, (face,), round(value, 12), body.h))
        hits = [pitch(face) for face in (*slopes, *body.steps) if _is_hit(face)]
        if spans == 1 and len(body.slopes) > 2 and body.top > body.eaves:
            zones = list(_merged(zones))
            hits = hits[:1]
            text = T("A curved roof is cut into narrow strips, each with the coefficient of its own slope.")
            sheet.note("interpretation", text, "building")
        elif not body.steps and body.across and hits and not _is_hit(slopes[0]):
            text = T("The slope beyond the valley faces the wind, and is taken as windward.")
            sheet.note("interpretation", text, "building")
        for alpha in dict.fromkeys(hits):
            sheet.calc(_CPE, alpha=alpha)
        sheet.given("c_pe", LEEWARD, T("Surfaces in the lee, flat or along the wind"), "building")
        if multiple and overall:
            text = T(
                "For the overall action only the first and the last slope are loaded, with a tangential action "
                "on the whole plan. The uplift then leaves out the other slopes: see the roof's own pressures."
            )
            sheet.note("warning", text, "multiple")
        elif multiple:
            title = T("Factor on the windward slope of the second span, and on both slopes of later ones")
            sheet.given("k", _REDUCED, title, "multiple")
            for value in {round(value, 9): value for value in reduced}.values():
                sheet.calc(_LATER, k=_REDUCED, c_pe_0=value)
        if multiple and body.steps:
            sheet.note(
                "interpretation", T("The upright faces of a sawtooth count as slopes at 90°."), "multiple"
            )
        return self.own(Zones(tuple(zones), **sheet.trace()))

    def roof_drag(self, qp: float) -> Friction:
        """The tangential action on the plan of a multiple roof across the wind, from `qp` in kN/m²."""
        sheet = Sheet()
        drag = sheet.calc(_DRAG, q_p=check.number("qp", qp, gt=0))
        return self.own(Friction(drag, _ROOF_DRAG, **sheet.trace()))

    def internal(self, opened: Collection[str] = (), *, airtight: bool = False) -> Internal:
        """cpi when the `opened` walls, among `windward`, `side` and `leeward`, are at least a third open."""
        faces = {check.choice("opened", face, _OPEN) for face in opened}
        through = {"windward", "leeward"} <= faces
        sheet = self.sheet("through") if through else Sheet()
        if airtight and not self.knows_airtight:
            raise InputError(
                "airtight", T("No coefficient for airtight buildings is confirmed in this edition.")
            )
        if airtight and faces:
            raise InputError("airtight", T("A building with an open wall is not airtight."))
        if through:
            sheet.given("c_p_net", THROUGH, T("Open walls normal to the wind, either sign"), "building")
            values, title = (
                [_LEAKY, _OPEN["side"] if "side" in faces else -_LEAKY],
                T("Two opposite walls open"),
            )
        elif faces:
            values, title = [_OPEN[face] for face in faces], T("A wall at least a third open")
        elif airtight:
            values, title = [0.0], T("Airtight building")
        else:
            values, title = [_LEAKY, -_LEAKY], T("No wall a third open")
        if "side" in faces and "windward" in faces:
            text = T("The text does not cover open walls at right angles: the coefficient of each is tried.")
            sheet.note("interpretation", text, "building")
        for value in sorted(set(values), reverse=True):
            sheet.given("c_pi", value, title, "building")
        return self.own(Internal((max(values), min(values)), through, **sheet.trace()))

    def local_peak(self, qp: float, cd: float = 1.0) -> Peaks:
        """The pressures where the outer shape breaks, from `qp` in kN/m². They are no part of overall actions."""
        sheet = self.sheet("local")
        given = {"q_p": check.number("qp", qp, gt=0), "c_d": check.number("cd", cd, gt=0)}
        peaks = tuple(
            sheet.calc(_PEAK.variant("p_loc" if c < 0 else "p_loc_max"), c=c, **given)
            for c in self.local_peaks
        )
        text = T(
            "The local peak is for cladding and fixings, never for overall actions. No width is known for its "
            "strips, and internal pressure is not added to it."
        )
        sheet.note("interpretation", text, "local")
        return self.own(Peaks(peaks, **sheet.trace()))
