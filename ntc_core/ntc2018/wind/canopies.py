"""Canopies: roofs with no permanent walls around the space below (C3.3.8.2).

Seen in section, x runs from the left edge of a bay and a mono-pitch canopy rises to the right; y runs along
the ridge. A force is normal to its slope, and positive downwards.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ntc_core.trace import Formula, InputError, Result, Sheet, T, Text, check, fixed

__all__ = [
    "BAY_FACTORS",
    "Canopy",
    "CanopyCase",
    "CanopyCoefficients",
    "CanopyForce",
    "CanopyLoads",
    "canopy_coefficients",
    "canopy_loads",
]

BAY_FACTORS: Mapping[int, tuple[float, float]] = {1: (1.0, 0.8), 2: (0.9, 0.7), 3: (0.7, 0.7)}
"""Tab. C3.3.XVII: the factors on a positive and on a negative cF, for the first, second and other bays."""

_CLAUSE, _MONO, _DUO = "C3.3.8.2", "C3.3.8.2.1 Tab. C3.3.XV", "C3.3.8.2.2 Tab. C3.3.XVI"
_BAYS = "C3.3.8.2.3 Tab. C3.3.XVII"
_PITCHES = {"mono": (0.0, 30.0), "duo": (-20.0, 30.0)}
_DOWN, _FREE = T("Force coefficient, downwards"), T("Force coefficient, upwards, with no blockage")
_LAWS = {
    "mono": (
        Formula("c_F_p", "0.2 + alpha / 30", _DOWN, _MONO, digits=3),
        Formula("c_F_0", "-0.5 - 1.3 * alpha / 30", _FREE, _MONO, digits=3),
    ),
    "duo": (
        Formula("c_F_p", "0.2 + 0.7 * abs(alpha) / 30", _DOWN, _DUO, digits=3),
        Formula(
            "c_F_0",
            "-0.5 + 0.1 * alpha / 10 if alpha <= 0 else -0.5 - 0.2 * alpha / 10",
            _FREE,
            _DUO,
            digits=3,
        ),
    ),
}
_UP = Formula("c_F_n", "c_F_0 * (1 - phi) - 1.4 * phi", T("Force coefficient, upwards"), _CLAUSE, digits=3)
_AREA_TITLE = T("Area of one slope")
_AREAS = {
    "mono": Formula("A", "b * d / cos(alpha)", _AREA_TITLE, _CLAUSE, "m²"),
    "duo": Formula("A", "b * d / (2 * cos(alpha))", _AREA_TITLE, _CLAUSE, "m²"),
}
_FORCE = Formula("F", "q_p * A * c_F * c_d", T("Force"), _CLAUSE, "kN")
_REDUCED = Formula("F", "k * F_0", T("Force"), _BAYS, "kN")
_SENSES = {"down": T("Downwards"), "up": T("Upwards")}
_LAYOUTS: Mapping[str, Mapping[str, tuple[Text, Mapping[int, float]]]] = {
    "mono": {
        "low": (T("wind on the low edge"), {0: 0.25}),
        "high": (T("wind on the high edge"), {0: 0.75}),
    },
    "duo": {
        "both": (T("both slopes"), {0: 0.25, 1: 0.75}),
        "left": (T("left slope only"), {0: 0.25}),
        "right": (T("right slope only"), {1: 0.75}),
    },
}
"""For wind across the ridge: the loaded slopes, each with the position of its force as a share of d."""
_ENDS = {
    "front": (T("wind along the ridge, from the front"), 0.25),
    "back": (T("wind along the ridge, from the back"), 0.75),
}


def _pitch(shape: str, pitch: float) -> float:
    low, high = _PITCHES[check.choice("shape", shape, _PITCHES)]
    if not low <= (pitch := check.number("pitch", pitch)) <= high:
        text = T(
            "The coefficients of this canopy cover pitches from {low}° to {high}°, not {pitch}°. Beyond that "
            "use documented data or wind-tunnel tests.",
            low=low,
            high=high,
            pitch=pitch,
        )
        raise InputError("pitch", text)
    return pitch


@dataclass(frozen=True)
class Canopy:
    """A `mono` or `duo` pitch canopy of `bays` bays, each `span` m wide in plan and `length` m long.

    `height` is that of the highest point. A negative `pitch`, in degrees, makes a valley.
    """

    shape: str
    pitch: float
    span: float
    length: float
    height: float
    bays: int = 1

    def __post_init__(self) -> None:
        _pitch(self.shape, self.pitch)
        for name in ("span", "length", "height"):
            check.number(name, getattr(self, name), gt=0, unit="m")
        if check.number("bays", self.bays, ge=1, le=1 if self.shape == "mono" else None) % 1:
            raise InputError("bays", T("{name} must be a whole number.", name=T("Number of bays")))
        if round(self.rise, 9) > self.height:
            text = T("The slopes drop {rise:.2f} m, more than the height of the canopy.", rise=self.rise)
            raise InputError("height", text)

    @property
    def pitches(self) -> tuple[float, ...]:
        """The pitch of each slope of a bay, positive where it rises to the right."""
        return (self.pitch,) if self.shape == "mono" else (self.pitch, -self.pitch)

    @property
    def rise(self) -> float:
        """From the lowest point of a slope to the highest, in m."""
        return self.span / len(self.pitches) * math.tan(math.radians(abs(self.pitch)))

    def level(self, x: float) -> float:
        """The height of the roof `x` m from the left edge of a bay."""
        share = x / self.span if self.shape == "mono" else 1 - abs(2 * x / self.span - 1)
        return self.height - self.rise * (1 - share if self.pitch >= 0 else share)


@dataclass(frozen=True)
class CanopyCoefficients(Result):
    """The net force coefficients: `down` is positive and `up` negative."""

    down: float
    up: float


@dataclass(frozen=True)
class CanopyForce:
    """`F` kN at (`x`, `y`) m on one `slope` of each of `bays`, all counted from 0. `p` is F over the area.

    `Fx` is its component to the right, and `Fz` the one downwards.
    """

    bays: tuple[int, ...]
    slope: int
    cF: float
    p: float
    F: float
    x: float
    y: float
    Fx: float
    Fz: float


@dataclass(frozen=True)
class CanopyCase:
    """Forces that act together, with the wind `along` the ridge or across it."""

    key: str
    name: Text
    along: bool
    forces: tuple[CanopyForce, ...]


@dataclass(frozen=True)
class CanopyLoads(Result):
    """The `cases`, which exclude each other, and the `area` of one slope in m²."""

    area: float
    cases: tuple[CanopyCase, ...]


def canopy_coefficients(shape: str, pitch: float, blockage: float = 0.0) -> CanopyCoefficients:
    """cF for wind across the ridge, with `blockage` from 0 (free) to 1 (fully obstructed).

    >>> round(canopy_coefficients("mono", pitch=15, blockage=0.5).up, 3)
    -1.275
    """
    sheet, pitch = Sheet(), _pitch(shape, pitch)
    phi = check.number("blockage", blockage, ge=0, le=1, name=T("Blockage"))
    down, free = (sheet.calc(law, alpha=pitch) for law in _LAWS[shape])
    up = sheet.calc(_UP, c_F_0=free, phi=phi)
    if free < up - 5e-4:
        text = T(
            "At this pitch the canopy lifts more with nothing under it: $c_F$ = {free:.3f}. Check $phi$ = 0 too.",
            free=free,
        )
        sheet.note("warning", text, _MONO)
    return CanopyCoefficients(down, up, **sheet.trace())


def _groups(bays: int, reduced: bool) -> dict[int, tuple[int, ...]]:
    """The bays under each row of Tab. C3.3.XVII, or all under 0 if it does not apply."""
    rows = [min(bay + 1, bays - bay, 3) if reduced else 0 for bay in range(bays)]
    return {row: tuple(bay for bay in range(bays) if rows[bay] == row) for row in sorted(set(rows))}


def _notes(canopy: Canopy, reduced: bool, cd: float) -> Iterator[tuple[Text, str]]:
    text = T(
        "The ranges of pitch and the positions of the forces are only in figures, which were not consulted. "
        "As in EN 1991-1-4, the force acts a quarter of the way from the windward edge, or at the centre of "
        "each slope of a duo-pitch canopy with wind across the ridge."
    )
    yield text, _CLAUSE
    if canopy.bays > 1:
        text = T("Each case loads every bay in the same way. Arrangements that differ by bay are not listed.")
        yield text, "C3.3.8.2.3"
    if reduced:
        text = T(
            "The bays are counted inwards from both ends. The reduction holds only for the type of canopy in "
            "Fig. C3.3.25, which was not consulted: check it."
        )
        yield text, _BAYS
    if cd != 1:
        yield T("The formula for canopies shows no $c_d$; it is applied as in [3.3.4]."), _CLAUSE


def canopy_loads(
    canopy: Canopy,
    qp: float,
    *,
    blockage: float = 0.0,
    blockage_along: float | None = None,
    reduced: bool = False,
    cd: float = 1.0,
) -> CanopyLoads:
    """Every load case, from the peak pressure `qp` in kN/m² at the highest point.

    `blockage_along` is for wind along the ridge, if it differs. `reduced` applies Tab. C3.3.XVII to a canopy
    of several bays.

    >>> loads = canopy_loads(Canopy("mono", 0, span=5, length=10, height=3), qp=1)
    >>> [case.forces[0].F for case in loads.cases if not case.along]
    [10.0, 10.0, -25.0, -25.0]
    """
    sheet, reduced = Sheet(), reduced and canopy.bays > 1
    qp, cd = check.number("qp", qp, gt=0, unit="kN/m²"), check.number("cd", cd, gt=0)
    area = sheet.calc(_AREAS[canopy.shape], b=canopy.length, d=canopy.span, alpha=canopy.pitch)
    cases = []

    def force(bays: tuple[int, ...], slope: int, cF: float, F: float, x: float, y: float) -> CanopyForce:
        angle = math.radians(canopy.pitches[slope])
        at = x * canopy.span, y * canopy.length
        return CanopyForce(bays, slope, cF, F / area, F, *at, F * math.sin(angle) + 0.0, F * math.cos(angle))

    def resultant(symbol: str, coefficient: str, cF: float, title: Text) -> float:
        return sheet.calc(
            _FORCE.variant(symbol, title=title, c_F=coefficient), q_p=qp, A=area, c_F=cF, c_d=cd
        )

    sheet.given("", "x", T("Wind across the ridge"), _CLAUSE)
    across = sheet.use(canopy_coefficients(canopy.shape, canopy.pitch, blockage))
    for column, (sense, sign, cF) in enumerate((("down", "p", across.down), ("up", "n", across.up))):
        whole = resultant(f"F_{sign}", f"c_F_{sign}", cF, T("{sense}, on one slope", sense=_SENSES[sense]))
        values = []
        for row, bays in _groups(int(canopy.bays), reduced).items():
            k, F = 1.0, whole
            if row:
                title = T("{sense}, bay of type {row}", sense=_SENSES[sense], row=row)
                factor = T("{sense}, factor for a bay of type {row}", sense=_SENSES[sense], row=row)
                k = sheet.given("k", BAY_FACTORS[row][column], factor, _BAYS)
                F = sheet.calc(
                    _REDUCED.variant(f"F_{sign}_{row}", title=title, F_0=f"F_{sign}"), k=k, F_0=whole
                )
            values.append((bays, k * cF, F))
        for key, (words, slopes) in _LAYOUTS[canopy.shape].items():
            forces = tuple(
                force(bays, slope, c, F, x, 0.5) for bays, c, F in values for slope, x in slopes.items()
            )
            cases.append(
                CanopyCase(f"{sense}.{key}", fixed("{a}, {b}", a=_SENSES[sense], b=words), False, forces)
            )

    sheet.given("", "y", T("Wind along the ridge: each slope as a flat canopy"), _CLAUSE)
    along = canopy_coefficients("mono", 0, blockage if blockage_along is None else blockage_along)
    sheet.use(along.renamed(c_F_p="c_F_p_y", c_F_0="c_F_0_y", c_F_n="c_F_n_y"))
    every, count = tuple(range(int(canopy.bays))), len(canopy.pitches)
    for sense, sign, cF in (("down", "p", along.down), ("up", "n", along.up)):
        F = resultant(f"F_{sign}_y", f"c_F_{sign}_y", cF, T("{sense}, on one slope", sense=_SENSES[sense]))
        for key, (words, y) in _ENDS.items():
            forces = tuple(force(every, slope, cF, F, (slope + 0.5) / count, y) for slope in range(count))
            cases.append(
                CanopyCase(f"{sense}.{key}", fixed("{a}, {b}", a=_SENSES[sense], b=words), True, forces)
            )
    for text, clause in _notes(canopy, reduced, cd):
        sheet.note("interpretation", text, clause)
    text = T(
        "$c_F$ is net of both faces, so no internal pressure is added. Downwind of the greatest obstruction "
        "$phi$ = 0. Local pressures on sheets and fixings, and friction, are extra."
    )
    sheet.note("info", text, _CLAUSE)
    return CanopyLoads(area, tuple(cases), **sheet.trace())
