"""External pressures on the walls of a rectangular building (C3.3.8.1.1).

`b` is the plan dimension across the wind, `d` the one along it, and `h` the height.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from ntc_core.envelope import Body, Zone
from ntc_core.envelope.geometry import Polygon, U, Z, between, normal
from ntc_core.envelope.zones import Face
from ntc_core.ntc2018.wind import _layouts, local_tables
from ntc_core.ntc2018.wind.actions import pressure
from ntc_core.ntc2018.wind.profile import TALLEST, exposure
from ntc_core.trace import Formula, InputError, Result, Sheet, T, Text, check

__all__ = [
    "Band",
    "WallCoefficients",
    "WallPressures",
    "WallZones",
    "wall_coefficients",
    "wall_pressures",
    "wall_zones",
]

_TABLE = "C3.3.8.1.1 Tab. C3.3.I"
_MOST_SLENDER = 5.0
_WINDWARD = Formula(
    "c_pe_w", "0.7 + 0.1 * (h / d) if h / d <= 1 else 0.8", T("Coefficient, windward wall"), _TABLE, digits=3
)
_SIDE = Formula(
    "c_pe_s", "-0.5 - 0.8 * (h / d) if h / d <= 0.5 else -0.9", T("Coefficient, side walls"), _TABLE, digits=3
)
_LEEWARD = Formula(
    "c_pe_l",
    "-0.3 - 0.2 * (h / d) if h / d <= 1 else -0.5 - 0.05 * (h / d - 1)",
    T("Coefficient, leeward wall"),
    _TABLE,
    digits=3,
)


@dataclass(frozen=True)
class WallCoefficients(Result):
    """The global cpe of each wall."""

    windward: float
    side: float
    leeward: float


@dataclass(frozen=True)
class Band:
    """A wall, or a strip of it, from `bottom` to `top` m. Its reference height is its top; `p` is in kN/m²."""

    bottom: float
    top: float
    ce: float
    cpe: float
    p: float


@dataclass(frozen=True)
class WallPressures(Result):
    """The windward wall's bands from the ground up, the side walls and the leeward wall."""

    windward: tuple[Band, ...]
    side: Band
    leeward: Band


def wall_coefficients(h: float, d: float) -> WallCoefficients:
    """Tab. C3.3.I, for h/d up to 5.

    >>> round(wall_coefficients(h=6, d=15).windward, 3)
    0.74
    """
    sheet = Sheet()
    size = {"h": check.number("h", h, gt=0, unit="m"), "d": check.number("d", d, gt=0, unit="m")}
    if round(ratio := size["h"] / size["d"], 9) > _MOST_SLENDER:
        text = T(
            "$h$/$d$ = {ratio:.3f} is above 5, the limit of the wall coefficients. So slender a building "
            "needs a specialist study.",
            ratio=ratio,
        )
        raise InputError("h", text)
    misprint = T(
        "Tab. C3.3.I is misprinted: its second and third columns are read as the side and leeward walls, and "
        "the doubled minus in the side formula as a single one, the only reading that reaches −0.9."
    )
    sheet.note("interpretation", misprint, _TABLE)
    windward, side, leeward = (sheet.calc(formula, **size) for formula in (_WINDWARD, _SIDE, _LEEWARD))
    return WallCoefficients(windward, side, leeward, **sheet.trace())


def wall_pressures(
    qr: float, category: str, *, h: float, b: float, d: float, ct: float = 1.0, cd: float = 1.0
) -> WallPressures:
    """The external pressures in kN/m² from `qr` in N/m², each at its reference height.

    That is h, except on the windward wall of a building taller than b, where it is b up to z = b.

    >>> [band.top for band in wall_pressures(500, "III", h=30, b=12, d=20).windward]
    [12.0, 30.0]
    """
    sheet = Sheet()
    h = check.number("h", h, gt=0, le=TALLEST, unit="m", name=T("Height of the building"))
    b = check.number("b", b, gt=0, unit="m")
    sheet.given("h", h, T("Height of the building"), "C3.3.8.1.1", "m", 2)
    at = {"h": (h, sheet.use(exposure(category, h, ct, suffix="h")).ce)}
    sheet.given("b", b, T("Side across the wind"), "C3.3.8.1.1", "m")
    sheet.given("d", check.number("d", d, gt=0, unit="m"), T("Side along the wind"), "C3.3.8.1.1", "m")
    cpe = sheet.use(wall_coefficients(h, d))

    def band(face: str, coefficient: float, title: Text, bottom: float = 0.0, level: str = "h") -> Band:
        top, ce = at[level]
        symbol = f"p_{face}" if level == "h" else f"p_{face}_{level}"
        result = pressure(qr, ce, coefficient, cd, height=h, title=title)
        sheet.use(result.renamed(p=symbol, c_e=f"c_e_{level}", c_p=f"c_pe_{face}"))
        return Band(bottom, top, ce, coefficient, result.p)

    windward: tuple[Band, ...]
    if h <= b:
        windward = (band("w", cpe.windward, T("Windward wall")),)
    else:
        at["b"] = b, sheet.use(exposure(category, b, ct, suffix="b")).ce
        windward = (
            band("w", cpe.windward, T("Windward wall, up to $z$ = $b$"), level="b"),
            band("w", cpe.windward, T("Windward wall, above $z$ = $b$"), bottom=b),
        )
        text = T(
            "Above $z$ = $b$ the windward wall takes $z_e$ = $h$ throughout. The Circolare also allows "
            "horizontal bands, each at the height of its top, which give a smaller total force."
        )
        sheet.note("info", text, "C3.3.8.1.1.1")
    side, leeward = band("s", cpe.side, T("Side walls")), band("l", cpe.leeward, T("Leeward wall"))
    return WallPressures(windward, side, leeward, **sheet.trace())


@dataclass(frozen=True)
class WallZones(Result):
    """The zones of the four walls and of the upright faces of a sawtooth, and the local tables read."""

    zones: tuple[Zone, ...]
    tables: tuple[local_tables.LocalTable, ...]


def wall_zones(body: Body, *, area: float | None = None, cuts: Sequence[float] = ()) -> WallZones:
    """The zones of the walls with the global coefficients or, given a loaded `area` in m², the local ones.

    Above z = b the windward wall is one band, or is divided at the heights `cuts`. A band's ze is its top.

    >>> walls = wall_zones(Body.of([(0, 30), (12, 30)], 20, "X"), cuts=[10, 20])
    >>> [zone.ze for zone in walls.zones if zone.face == "windward"]
    [12.0, 20.0, 30.0]
    """
    sheet, b, d = Sheet(), body.b, body.d
    h = check.number("h", body.h, le=TALLEST, unit="m", name=T("Height of the building"))
    sheet.given("h", h, T("Height of the building"), "C3.3.8.1.1", "m", 2)
    sheet.given("b", b, T("Side across the wind"), "C3.3.8.1.1", "m")
    sheet.given("d", d, T("Side along the wind"), "C3.3.8.1.1", "m")
    whole = wall_coefficients(h, d)
    if area is None:
        sheet.use(whole)
        cpe = {"D": whole.windward, "E": whole.leeward, "": whole.side}
        strips = {"": (0.0, math.inf)}
    else:
        e, table = sheet.calc(_layouts.SCALE, b=b, h=h), local_tables.WALLS
        strips = {"A": (0, e / 5), "B": (e / 5, e), "C": (e, math.inf)}
        pairs = {name: table.read(name, max(h / d, table.rows[0][0]), field="h") for name in "ABCDE"}
        cpe = {
            name: local_tables.for_area(sheet, pair, area, name, table.clause) for name, pair in pairs.items()
        }
        sheet.use(Result(notes=(_layouts.OUTLINES,)))
    zones: list[Zone] = []

    def add(face: Face, name: str, pieces: tuple[Polygon, ...], ze: float = h) -> None:
        if pieces:
            zones.append(Zone(face, "" if area is None else name, pieces, cpe[name], ze))

    inner = {cut for cut in check.array("cuts", cuts, unit="m").tolist() if b < cut < h}
    for bottom, top in pairwise(sorted({0.0, min(b, h), *inner, h})):
        add("windward", "D", between([body.windward], Z, bottom, top), top)
    for wall in body.sides:
        for name, limits in strips.items():
            add("side", name, between([wall], U, *limits))
    add("leeward", "E", (body.leeward,))
    for step in body.steps:
        if body.across:
            add("step", "D" if normal(step)[U] < 0 else "E", (step,))
        else:
            for name, limits in strips.items():
                add("step", name, between([step], U, *limits))
    if body.steps:
        text = T(
            "No coefficient is at hand for the upright faces inside a sawtooth. Each is taken as an unsheltered "
            "wall that faces the same way, which overstates the force along the wind."
        )
        sheet.note("interpretation", text, "C3.3.8.1.6")
    if body.parapet:
        text = T(
            "The walls reach the top of the parapet. The pressure on its inner face is not included, and the "
            "Circolare has no coefficients for designing the parapet itself."
        )
        sheet.note("interpretation", text, "C3.3.8.1.1")
    if body.top > body.eaves:
        text = T("$h$ is taken at the highest point of the roof, not at the eaves.")
        sheet.note("interpretation", text, "C3.3.8.1.1")
    return WallZones(tuple(zones), () if area is None else (local_tables.WALLS,), **sheet.trace())
