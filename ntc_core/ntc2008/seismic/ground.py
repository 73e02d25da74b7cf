"""The subsoil categories, from the top 30 m with any bedrock in them: §3.2.2."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from ntc_core.ntc2018.seismic.ground import BEDROCK, DEPTH, Subsoil
from ntc_core.trace import Formula, InputError, Result, Sheet, T, Text, check

__all__ = ["SOILS", "Category", "soil_from_tests", "subsoil"]

_CLAUSE, _COVER_A, _COVER_E = "2008 §3.2.2", 3, 20
SOILS: Mapping[str, Text] = {
    "A": T("Rock or very stiff ground, $V_S_30$ > 800 m/s, under at most 3 m of cover"),
    "B": T(
        "Soft rock, very dense or stiff soil over 30 m thick: 360 to 800 m/s, $N_SPT$ > 50, $c_u$ > 250 kPa"
    ),
    "C": T("Medium soil over 30 m thick: 180 to 360 m/s, $N_SPT$ 15 to 50, $c_u$ 70 to 250 kPa"),
    "D": T("Loose or soft soil over 30 m thick: under 180 m/s, $N_SPT$ < 15, $c_u$ < 70 kPa"),
    "E": T("Soil as in C or D, up to 20 m thick, on a substrate with $V_S$ > 800 m/s"),
    "S1": T("Very soft deposits, under 100 m/s: no standard spectrum"),
    "S2": T("Liquefiable soil and sensitive clay: no standard spectrum"),
}
_VS = Formula("V_S_30", "30 / t", T("Equivalent shear-wave velocity"), _CLAUSE, "m/s", 1)
_Layers = Sequence[tuple[float, float]]


def _above(layers: _Layers, depth: float) -> list[tuple[float, float]]:
    tops = accumulate((h for h, _ in layers), initial=0.0)
    return [
        (min(h, depth - top), v) for top, (h, v) in zip(tops, layers, strict=False) if round(top, 9) < depth
    ]


def _by_speed(sheet: Sheet, speed: float) -> str:
    if speed == 360:
        text = T("{speed} m/s belongs to two categories. The softer is taken: check both.", speed=speed)
        sheet.note("interpretation", text, _CLAUSE)
    return "B" if speed > 360 else "C" if speed >= 180 else "D"


def _category(sheet: Sheet, layers: _Layers, speed: float, bedrock: float | None) -> str:
    if bedrock is None:
        return _by_speed(sheet, speed)
    if bedrock <= _COVER_A and speed > BEDROCK:
        return "A"
    cover = round(bedrock / sum(h / v for h, v in _above(layers, bedrock)), 9)
    if bedrock <= _COVER_E and cover <= 360:
        text = T(
            "The cover counts as soil C or D by its own equivalent velocity, {speed:.1f} m/s.", speed=cover
        )
        sheet.note("interpretation", text, _CLAUSE)
        return "E"
    text = T(
        "With the substrate at {depth} m this profile fits no 2008 category exactly. The one "
        "given follows $V_S_30$ alone: choose another if the original report differs.",
        depth=bedrock,
    )
    sheet.note("warning", text, _CLAUSE)
    return _by_speed(sheet, speed)


def subsoil(layers: _Layers) -> Subsoil:
    """The category of a profile of (thickness in m, Vs in m/s), from the top. `Vs_eq` is Vs,30.

    >>> subsoil([(10, 200), (20, 900)]).category, round(subsoil([(10, 200), (20, 900)]).Vs_eq, 1)
    ('E', 415.4)
    """
    sheet = Sheet()
    given = [
        (check.number("thickness", h, gt=0, unit="m"), check.number("Vs", v, gt=0, unit="m/s"))
        for h, v in layers
    ]
    if (end := round(sum(h for h, _ in given), 9)) < DEPTH:
        if not given or given[-1][1] <= BEDROCK:
            text = T(
                "The profile ends at {depth} m. $V_S_30$ needs 30 m, or a substrate above 800 m/s.", depth=end
            )
            raise InputError("layers", text)
        given.append((DEPTH - end, given[-1][1]))
        sheet.note("interpretation", T("The substrate is taken to go on down to 30 m."), _CLAUSE)
    counted = _above(given, DEPTH)
    sheet.given("H", DEPTH, T("Depth considered"), _CLAUSE, "m")
    time = sum(h / v for h, v in counted)
    sheet.given("t", time, T("Travel time, the sum of $h_i$/$V_S_i$"), _CLAUSE, "s", 5)
    speed = round(sheet.calc(_VS, t=time), 9)
    if speed < 100:
        text = T(
            "$V_S_30$ = {speed:.1f} m/s is below 100 m/s. This is category S1, which needs a study of the site.",
            speed=speed,
        )
        raise InputError("layers", text)
    soft = max((number for number, (_, v) in enumerate(counted, 1) if v <= BEDROCK), default=0)
    bedrock = round(sum((h for h, _ in counted[:soft]), 0.0), 9) if soft < len(counted) else None
    category = _category(sheet, counted, speed, bedrock)
    if any(lower < upper for (_, upper), (_, lower) in pairwise(counted)):
        text = T(
            "The velocity falls with depth. The categories assume ground that improves with depth: "
            "a marked inversion needs a site response analysis."
        )
        sheet.note("warning", text, _CLAUSE)
    sheet.given("", category, T("Subsoil category"), _CLAUSE)
    return Subsoil(category, speed, DEPTH, bedrock, **sheet.trace())


@dataclass(frozen=True)
class Category(Result):
    """B, C or D."""

    category: str


def soil_from_tests(*, NSPT: float | None = None, cu: float | None = None) -> Category:
    """The category of a deposit over 30 m thick, from NSPT,30 of its coarse soil or cu,30 [kPa] of its fine soil.

    >>> soil_from_tests(NSPT=30).category, soil_from_tests(NSPT=60, cu=50).category
    ('C', 'D')
    """
    sheet, found = Sheet(), []
    for field, symbol, value, title, unit, low, high in (
        ("NSPT", "N_SPT_30", NSPT, T("Equivalent blow count"), "", 15, 50),
        ("cu", "c_u_30", cu, T("Equivalent undrained strength"), "kPa", 70, 250),
    ):
        if value is not None:
            number = check.number(field, value, gt=0, unit=unit, name=title)
            sheet.given(symbol, number, title, _CLAUSE, unit)
            found.append("B" if number > high else "C" if number >= low else "D")
    if not found:
        raise InputError("NSPT", T("Give $N_SPT_30$, $c_u_30$ or both."))
    if len(set(found)) > 1:
        sheet.note("interpretation", T("The two tests disagree, and the softer category is taken."), _CLAUSE)
    if cu is not None and cu < 20:
        sheet.note(
            "warning", T("Soil this soft may be category S1, which needs a study of the site."), _CLAUSE
        )
    return Category(sheet.given("", max(found), T("Subsoil category"), _CLAUSE), **sheet.trace())
