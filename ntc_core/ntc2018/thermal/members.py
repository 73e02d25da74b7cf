"""Temperatures within a member (§3.5.3, §3.5.4) and the simplified action on buildings (§3.5.5)."""

from collections.abc import Mapping
from dataclasses import dataclass

from ntc_core.trace import Formula, InputError, Result, Sheet, T, Text, check, fixed

__all__ = [
    "INDOOR",
    "INITIAL",
    "SOLAR",
    "UNIFORM",
    "MemberTemperature",
    "Season",
    "UniformChange",
    "member_temperature",
    "uniform_change",
]

INDOOR = 20.0
INITIAL = 15.0
SOLAR: Mapping[str, Mapping[str, float]] = {
    "reflective": {"north-east": 0.0, "south-west": 18.0, "horizontal": 18.0},
    "light": {"north-east": 2.0, "south-west": 30.0, "horizontal": 30.0},
    "dark": {"north-east": 4.0, "south-west": 42.0, "horizontal": 42.0},
}
"""Tab. 3.5.I: the summer increment in °C by surface and facing. In winter there is none."""
UNIFORM: Mapping[str, Mapping[str, float]] = {
    "concrete": {"exposed": 15.0, "protected": 10.0},
    "steel": {"exposed": 25.0, "protected": 15.0},
}
"""Tab. 3.5.II: the size of ΔTu in °C."""

_OUTER = Formula("T_sup_est", "T_est + Delta_T_sol", T("Outer face"), "§3.5.4", "°C", 1)
_MEAN = Formula("T", "(T_sup_est + T_sup_int) / 2", T("Mean temperature"), "§3.5.4", "°C", 1)
_CHANGE = Formula("Delta_T_u", "T - T_0", T("Uniform change"), "§3.5.4", "°C", 1)
_ACROSS = Formula("Delta_T_M", "T_sup_est - T_sup_int", T("Difference between faces"), "§3.5.4", "°C", 1)


@dataclass(frozen=True)
class Season(Result):
    """The two faces, their mean `T`, the uniform change and the outer face less the inner, in °C."""

    outer: float
    inner: float
    T: float
    delta_Tu: float
    delta_TM: float


@dataclass(frozen=True)
class MemberTemperature(Result):
    """A member in each season. `solar` is the increment of Tab. 3.5.I, in °C."""

    solar: float
    summer: Season
    winter: Season


@dataclass(frozen=True)
class UniformChange(Result):
    """The size of ΔTu in °C. Each sign is a load case."""

    delta_Tu: float


def _temperature(field: str, value: float) -> float:
    return check.number(field, value, ge=-100, le=200, unit="°C")


def _season(
    name: Text, air: float, sun: float, behind: float, T0: float, studied: tuple[float, float] | None
) -> Season:
    sheet = Sheet()

    def titled(title: Text) -> Text:
        return fixed("{title}, {season}", title=title, season=name)

    def calc(formula: Formula, **values: float) -> float:
        return sheet.calc(formula.variant(title=titled(formula.title)), **values)

    if studied:
        outer = sheet.given("T_sup_est", studied[0], titled(_OUTER.title), "§3.5.4", "°C", 1)
        text = T("The face temperatures in {season} come from a heat-transfer study.", season=name)
        sheet.note("override", text, "§3.5.4")
    else:
        outer = calc(_OUTER, T_est=air, Delta_T_sol=sun)
    inner = studied[1] if studied else behind
    sheet.given("T_sup_int", inner, titled(T("Inner face")), "§3.5.4", "°C", 1)
    mean = calc(_MEAN, T_sup_est=outer, T_sup_int=inner)
    change = calc(_CHANGE, T=mean, T_0=T0)
    return Season(
        outer, inner, mean, change, calc(_ACROSS, T_sup_est=outer, T_sup_int=inner), **sheet.trace()
    )


def member_temperature(
    Tmin: float,
    Tmax: float,
    surface: str,
    facing: str,
    *,
    Tint: float = INDOOR,
    T0: float = INITIAL,
    outdoors: bool = False,
    summer_faces: tuple[float, float] | None = None,
    winter_faces: tuple[float, float] | None = None,
) -> MemberTemperature:
    """An uninsulated member between the outdoor air and `Tint` or, with `outdoors`, wholly in the open.

    `surface` and `facing` are keys of `SOLAR`. The `_faces` are (outer, inner) temperatures from a
    heat-transfer study, which replace the estimate for their season.

    >>> member = member_temperature(-15, 42, "dark", "horizontal")
    >>> member.summer.delta_Tu, member.winter.delta_Tu
    (37.0, -12.5)
    """
    sheet = Sheet()
    low, high = _temperature("Tmin", Tmin), _temperature("Tmax", Tmax)
    Tint, T0 = _temperature("Tint", Tint), _temperature("T0", T0)
    if low >= high:
        text = T("$T_min$, {low:.1f} °C, must be below $T_max$, {high:.1f} °C.", low=low, high=high)
        raise InputError("Tmin", text)
    hot, cold = (
        (_temperature(field, faces[0]), _temperature(field, faces[1])) if faces else None
        for field, faces in (("summer_faces", summer_faces), ("winter_faces", winter_faces))
    )
    row = SOLAR[check.choice("surface", surface, SOLAR)]
    sun = row[check.choice("facing", facing, row)]
    if not hot:
        sheet.given("Delta_T_sol", sun, T("Solar increment"), "§3.5.4 Tab. 3.5.I", "°C")
    if not (hot and cold):
        text = T(
            "The standard gives no surface resistances. The member is read as uninsulated: each face is at "
            "the temperature of its air, plus the solar increment on the outer one in summer. An insulated "
            "member needs face temperatures from a heat-transfer study."
        )
        sheet.note("interpretation", text, "§3.5.4")
        if not outdoors:
            sheet.given("T_int", Tint, T("Indoor air"), "§3.5.3", "°C")
            if Tint != INDOOR:
                text = T("Indoor air set to {value} °C, not {usual} °C.", value=Tint, usual=INDOOR)
                sheet.note("override", text, "§3.5.3")
    sheet.given("T_0", T0, T("Initial temperature"), "§3.5.4", "°C")
    if T0 != INITIAL:
        text = T("Initial temperature set to {value} °C, not {usual} °C.", value=T0, usual=INITIAL)
        sheet.note("override", text, "§3.5.4")
    summer = sheet.use(_season(T("summer"), high, sun, high if outdoors else Tint, T0, hot))
    winter = sheet.use(_season(T("winter"), low, 0.0, low if outdoors else Tint, T0, cold))
    text = T("With steep gradients, the non-linear part of the distribution must be considered too.")
    sheet.note("info", text, "§3.5.4")
    return MemberTemperature(sun, summer, winter, **sheet.trace())


def uniform_change(structure: str, exposure: str) -> UniformChange:
    """ΔTu for a `concrete` or `steel` building, `exposed` or `protected`. It does not depend on the site.

    >>> uniform_change("steel", "exposed").delta_Tu
    25.0
    """
    sheet, row = Sheet(), UNIFORM[check.choice("structure", structure, UNIFORM)]
    change = row[check.choice("exposure", exposure, row)]
    sheet.given("Delta_T_u", change, T("Uniform change, either sign"), "§3.5.5 Tab. 3.5.II", "°C")
    text = T(
        "Tab. 3.5.II is for buildings in which temperature is not a fundamental action; otherwise a "
        "heat-transfer study is needed. Each sign is a load case. Zone, sun and $T_0$ do not change it."
    )
    sheet.note("info", text, "§3.5.5")
    if exposure == "protected":
        text = T("The standard does not define “protected”. In doubt, “exposed” is the safer row.")
        sheet.note("interpretation", text, "§3.5.5")
    return UniformChange(change, **sheet.trace())
