"""Global external pressures on the walls of a rectangular building (C3.3.8.1.1).

`b` is the plan dimension across the wind, `d` the one along it, and `h` the height.
"""

from dataclasses import dataclass

from ntc_core.ntc2018.wind.actions import pressure
from ntc_core.ntc2018.wind.profile import TALLEST, exposure
from ntc_core.trace import Formula, InputError, Result, Sheet, T, Text, check

__all__ = ["Band", "WallCoefficients", "WallPressures", "wall_coefficients", "wall_pressures"]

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
