"""The subsoil and topographic categories, §3.2.2, and what they do to the motion on rock."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import NamedTuple

from ntc_core.trace import Formula, InputError, Result, Sheet, T, Text, check

__all__ = [
    "BEDROCK",
    "DEPTH",
    "SOILS",
    "TOPOGRAPHIES",
    "Amplification",
    "Subsoil",
    "amplification",
    "subsoil",
]

BEDROCK = 800.0
"""Shear-wave velocity of the substrate, m/s."""
DEPTH = 30.0
"""The deepest ground that counts, m."""

_CATEGORIES, _FACTORS = "§3.2.2 Tab. 3.2.II", "§3.2.3.2.1 Tab. 3.2.IV"


class _Soil(NamedTuple):
    description: Text
    SS: Formula
    CC: Formula
    TE: float


def _soil(description: Text, SS: str, CC: str, TE: float) -> _Soil:
    return _Soil(
        description,
        Formula("S_S", SS, T("Stratigraphic amplification"), _FACTORS, digits=3),
        Formula("C_C", CC, T("Subsoil coefficient of the period"), _FACTORS, digits=3),
        TE,
    )


SOILS: Mapping[str, _Soil] = {
    "A": _soil(
        T("Rock or very stiff ground, $V_S$ > 800 m/s, under at most 3 m of cover"), "1.00", "1.00", 4.5
    ),
    "B": _soil(
        T("Soft rock, very dense or very stiff soil, $V_S_eq$ from 360 to 800 m/s"),
        "min(max(1.40 - 0.40 * F_o * a_g, 1.00), 1.20)",
        "1.10 * T_C_star ** -0.20",
        5.0,
    ),
    "C": _soil(
        T("Medium-dense or medium-stiff soil deeper than 30 m, $V_S_eq$ from 180 to 360 m/s"),
        "min(max(1.70 - 0.60 * F_o * a_g, 1.00), 1.50)",
        "1.05 * T_C_star ** -0.33",
        6.0,
    ),
    "D": _soil(
        T("Loose or soft soil deeper than 30 m, $V_S_eq$ from 100 to 180 m/s"),
        "min(max(2.40 - 1.50 * F_o * a_g, 0.90), 1.80)",
        "1.25 * T_C_star ** -0.50",
        6.0,
    ),
    "E": _soil(
        T("Soil as in C or D, with the substrate within 30 m"),
        "min(max(2.00 - 1.10 * F_o * a_g, 1.00), 1.60)",
        "1.15 * T_C_star ** -0.40",
        6.0,
    ),
}
TOPOGRAPHIES: Mapping[str, tuple[float, Text]] = {
    "T1": (1.0, T("Flat ground, slopes and isolated hills up to 15°")),
    "T2": (1.2, T("Slopes steeper than 15°")),
    "T3": (1.2, T("Ridges much narrower at the crest than at the base, from 15° to 30°")),
    "T4": (1.4, T("Ridges much narrower at the crest than at the base, steeper than 30°")),
}

_RELIEF = "§3.2.3.2.1 Tab. 3.2.V"
_ST = Formula("S_T", "1 + (S_T_max - 1) * zeta", T("Topographic amplification"), _RELIEF, digits=3)
_S = Formula("S", "S_S * S_T", T("Site amplification"), "§3.2.3.2.1 [3.2.3]", digits=3)
_VS = Formula("V_S_eq", "H / t", T("Equivalent shear-wave velocity"), "§3.2.2 [3.2.1]", "m/s", 1)


@dataclass(frozen=True)
class Amplification(Result):
    """`ag` in g and `F0` as used, the factors, and their product `S`."""

    ag: float
    F0: float
    SS: float
    ST: float
    S: float


def amplification(
    ag: float, F0: float, soil: str, topography: str, *, height_ratio: float = 1, vertical: bool = False
) -> Amplification:
    """S = SS·ST for `ag` in g. `height_ratio` is 0 at the base of the relief and 1 at its top.

    >>> round(amplification(0.25, 2.4, "C", "T2").S, 3)
    1.608
    """
    sheet = Sheet()
    ag = check.number("ag", ag, gt=0, le=1, unit="g")
    F0 = check.number("F0", F0, ge=2, le=5)
    soil = check.choice("soil", soil, SOILS)
    topography = check.choice("topography", topography, TOPOGRAPHIES)
    ratio = check.number("height_ratio", height_ratio, ge=0, le=1)
    if F0 < 2.2:
        text = T("$F_o$ = {value} is below the standard's minimum, so 2.2 is used.", value=F0)
        sheet.note("warning", text, "§3.2.3.2.1")
        F0 = 2.2
    if vertical:
        SS = sheet.given("S_S", 1.0, SOILS[soil].SS.title, "§3.2.3.2.2 Tab. 3.2.VI", digits=3)
    else:
        sheet.given("", soil, T("Subsoil category"), _CATEGORIES)
        SS = sheet.calc(SOILS[soil].SS, F_o=F0, a_g=ag)
    sheet.given("", topography, T("Topographic category"), "§3.2.2 Tab. 3.2.III")
    top = TOPOGRAPHIES[topography][0]
    if ratio == 1 or top == 1:
        ST = sheet.given("S_T", top, _ST.title, _RELIEF, digits=3)
    else:
        ST = sheet.calc(_ST, S_T_max=top, zeta=ratio)
    return Amplification(ag, F0, SS, ST, sheet.calc(_S, S_S=SS, S_T=ST), **sheet.trace())


@dataclass(frozen=True)
class Subsoil(Result):
    """`Vs_eq` in m/s over the top `H` metres; None on outcropping rock. `bedrock` is its depth, if within 30 m."""

    category: str
    Vs_eq: float | None
    H: float
    bedrock: float | None


def _substrate(sheet: Sheet, tops: Sequence[float], speeds: Sequence[float]) -> int | None:
    """The first layer of the rock that has nothing softer beneath it within 30 m."""
    soft = [index for index, speed in enumerate(speeds) if speed < BEDROCK and tops[index] < DEPTH]
    first = soft[-1] + 1 if soft else 0
    if any(speed >= BEDROCK for speed in speeds[:first]):
        text = T("A layer of 800 m/s or more that lies on softer ground is not taken as the substrate.")
        sheet.note("interpretation", text, "§3.2.2")
    return first if first < len(speeds) and tops[first] <= DEPTH and speeds[first] >= BEDROCK else None


def _category(sheet: Sheet, speed: float, shallow: bool) -> str:
    if speed < 100:
        text = T(
            "$V_S_eq$ = {speed:.1f} m/s is below 100 m/s: no category applies, and the site needs a response analysis.",
            speed=speed,
        )
        raise InputError("layers", text)
    if speed == 360 or (speed == 180 and not shallow):
        text = T("{speed} m/s belongs to two categories. The softer is taken: check both.", speed=speed)
        sheet.note("interpretation", text, _CATEGORIES)
    return "B" if speed > 360 else "E" if shallow else "C" if speed > 180 else "D"


def subsoil(layers: Sequence[tuple[float, float]]) -> Subsoil:
    """The category of a profile of (thickness in m, Vs in m/s), from the reference level downwards.

    >>> subsoil([(10, 200), (20, 900)]).category
    'E'
    """
    sheet = Sheet()
    thicknesses = [check.number("thickness", thickness, gt=0, unit="m") for thickness, _ in layers]
    speeds = [check.number("Vs", speed, gt=0, unit="m/s") for _, speed in layers]
    tops = [round(depth, 9) for depth in accumulate(thicknesses, initial=0.0)]
    rock = _substrate(sheet, tops, speeds)
    if rock is None and tops[-1] < DEPTH:
        text = T(
            "The profile ends at {depth} m. It must reach 30 m, or a substrate with $V_S$ of at least 800 m/s.",
            depth=tops[-1],
        )
        raise InputError("layers", text)
    bedrock = None if rock is None else tops[rock]
    title = T("Depth considered") if rock is None else T("Depth of the substrate")
    H = sheet.given("H", DEPTH if bedrock is None else bedrock, title, "§3.2.2", "m")
    counted = [(min(h, H - top), v) for top, h, v in zip(tops, thicknesses, speeds, strict=False) if top < H]
    Vs_eq = None
    if counted:
        time = sum(h / v for h, v in counted)
        sheet.given("t", time, T("Travel time, the sum of $h_i$/$V_S_i$"), _VS.clause, "s", 5)
        Vs_eq = round(sheet.calc(_VS, H=H, t=time), 9)
    if rock is not None and H <= 3 and speeds[rock] > BEDROCK:
        category = "A"
    else:
        if rock is not None and H <= 3:
            text = T("Category A needs more than 800 m/s, and this substrate has exactly 800 m/s.")
            sheet.note("interpretation", text, _CATEGORIES)
        category = _category(sheet, Vs_eq or BEDROCK, shallow=rock is not None)
    if any(lower < upper for (_, upper), (_, lower) in pairwise(counted)):
        text = T(
            "The velocity falls with depth. The categories assume ground that improves with depth: "
            "a marked inversion needs a site response analysis."
        )
        sheet.note("warning", text, "§3.2.2")
    sheet.given("", category, T("Subsoil category"), _CATEGORIES)
    return Subsoil(category, Vs_eq, H, bedrock, **sheet.trace())
