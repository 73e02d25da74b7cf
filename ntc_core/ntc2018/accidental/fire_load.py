"""The design fire load (§3.6.1.1), with the tables of DM 9 March 2007 to which the clause refers."""

from bisect import bisect_left, bisect_right
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from math import fsum
from typing import NamedTuple

from ntc_core.trace import Formula, InputError, Result, Sheet, T, Text, check, fixed, literal

__all__ = [
    "AREA_BANDS",
    "CLASS_LIMITS",
    "CONTAINERS",
    "DECREE",
    "DELTA_Q1",
    "DELTA_Q2",
    "LEVEL_III_CLASSES",
    "MEASURES",
    "FireLoad",
    "Fuel",
    "SpecificFireLoad",
    "design_fire_load",
    "fire_load_dm2007",
    "specific_fire_load",
]

DECREE = "DM 09/03/2007"
AREA_BANDS = (500, 1000, 2500, 5000, 10000)
"""Areas in m² at which the next δq1 begins."""
DELTA_Q1 = (1.0, 1.2, 1.4, 1.6, 1.8, 2.0)
DELTA_Q2: Mapping[str, float] = {"I": 0.8, "II": 1.0, "III": 1.2}
MEASURES: Mapping[int, tuple[float, Text]] = {
    1: (0.60, T("Automatic extinguishing, water")),
    2: (0.80, T("Automatic extinguishing, other")),
    3: (0.90, T("Automatic smoke and heat venting")),
    4: (0.85, T("Automatic detection and alarm")),
    5: (0.90, T("Dedicated works fire team")),
    6: (0.90, T("Hydrants, internal")),
    7: (0.80, T("Hydrants, internal and external")),
    8: (0.90, T("Protected access routes")),
    9: (0.90, T("Access for fire engines")),
}
"""δni by its number i."""
CONTAINERS: Mapping[str, float] = {"none": 1.0, "non-combustible": 0.85, "fire-resisting": 0.0}
CLASS_LIMITS = (100, 200, 300, 450, 600, 900, 1200, 1800, 2400)
"""The greatest qf,d in MJ/m² for each class but the last."""
LEVEL_III_CLASSES = (0, 15, 20, 30, 45, 60, 90, 120, 180, 240)

_ALTERNATIVES = ((1, 2), (6, 7))
_HEAT = Formula("Q_i", "g_i * H_i * m_i * psi_i", T("Heat released"), DECREE, "MJ", 0)
_SPECIFIC = Formula("q_f", "Q / A", T("Nominal fire load"), DECREE, "MJ/m²", 1)
_DESIGN = Formula(
    "q_f_d", "q_f * delta_q1 * delta_q2 * delta_n", T("Design fire load"), "§3.6.1.1 [3.6.1]", "MJ/m²", 1
)
_SIZE, _ACTIVITY, _PROTECTION = T("Size factor"), T("Activity factor"), T("Protection factor")


class Fuel(NamedTuple):
    """A `mass` in kg with its net calorific value `H` in MJ/kg. `container` is a key of `CONTAINERS`."""

    mass: float
    H: float
    cellulosic: bool = False
    container: str = "none"
    name: str = ""


@dataclass(frozen=True)
class SpecificFireLoad(Result):
    """`qf` in MJ/m² of gross floor area."""

    qf: float


@dataclass(frozen=True)
class FireLoad(Result):
    """`qfd` in MJ/m² and its factors. `fire_class`, in minutes, is for level III under DM 9 March 2007."""

    qfd: float
    delta_q1: float
    delta_q2: float
    delta_n: float
    fire_class: int | None


def _area(sheet: Sheet, area: float) -> float:
    title = T("Gross area of the compartment")
    return sheet.given("A", check.number("area", area, gt=0, unit="m²", name=title), title, "", "m²")


def _nominal(sheet: Sheet, qf: float) -> float:
    text = T(
        "Very uneven fuel also needs the fire load on its real distribution. Very concentrated fuel may be "
        "treated as a localised fire, after checking for flashover."
    )
    sheet.note("info", text, "§3.6.1.1")
    return check.number("qf", qf, ge=0, unit="MJ/m²", name=_SPECIFIC.title)


def specific_fire_load(fuels: Sequence[Fuel], area: float) -> SpecificFireLoad:
    """The nominal fire load of the `fuels` in a compartment of `area` m², by DM 9 March 2007.

    >>> specific_fire_load([Fuel(1000, 17.5, cellulosic=True)], area=100).qf
    140.0
    """
    if not fuels:
        raise InputError("fuels", T("List at least one combustible material."))
    sheet, heats = Sheet(), []
    area = _area(sheet, area)
    for number, fuel in enumerate(fuels, 1):
        name = literal(fuel.name) if fuel.name.strip() else T("material {number}", number=number)
        formula = _HEAT.variant(f"Q_{number}", title=fixed("{title}: {name}", title=_HEAT.title, name=name))
        heats.append(
            sheet.calc(
                formula,
                g_i=check.number("mass", fuel.mass, ge=0, unit="kg"),
                H_i=check.number("H", fuel.H, gt=0, unit="MJ/kg"),
                m_i=0.8 if fuel.cellulosic else 1.0,
                psi_i=CONTAINERS[check.choice("container", fuel.container, CONTAINERS)],
            )
        )
    total = sheet.given("Q", fsum(heats), T("Heat released by all materials"), DECREE, "MJ", 0)
    return SpecificFireLoad(sheet.calc(_SPECIFIC, Q=total, A=area), **sheet.trace())


def design_fire_load(qf: float, delta_q1: float, delta_q2: float, delta_n: float) -> FireLoad:
    """[3.6.1] with factors from another document, within the limits of §3.6.1.1. It assigns no class."""
    sheet = Sheet()
    qf = _nominal(sheet, qf)
    factors = {
        name: sheet.given(name, check.number(name, value, ge=least, le=most, name=title), title, "§3.6.1.1")
        for name, value, least, most, title in (
            ("delta_q1", delta_q1, 1.0, None, _SIZE),
            ("delta_q2", delta_q2, 0.8, None, _ACTIVITY),
            ("delta_n", delta_n, 0.2, 1.0, _PROTECTION),
        )
    }
    text = T(
        "The factors are the designer's. Take the class from the document that gave them: tables "
        "cannot be mixed."
    )
    sheet.note("override", text, "C3.6.1.1")
    return FireLoad(sheet.calc(_DESIGN, q_f=qf, **factors), **factors, fire_class=None, **sheet.trace())


@cache
def _product(*names: str) -> Formula:
    return Formula("delta_n", " * ".join(names), _PROTECTION, "§3.6.1.1", digits=3)


def _protection(sheet: Sheet, measures: Collection[int]) -> float:
    present = sorted({check.choice("measures", number, MEASURES) for number in measures})
    for first, second in _ALTERNATIVES:
        if first in present and second in present:
            text = T(
                "Count either “{first}” or “{second}”.", first=MEASURES[first][1], second=MEASURES[second][1]
            )
            raise InputError("measures", text)
    if not present:
        return sheet.given("delta_n", 1.0, _PROTECTION, DECREE, digits=3)
    if any(number in pair for number in present for pair in _ALTERNATIVES):
        text = T(
            "The two kinds of extinguishing system are read as alternatives, and so are the two hydrant networks."
        )
        sheet.note("interpretation", text, DECREE)
    factors = {f"delta_n{i}": sheet.given(f"delta_n{i}", *MEASURES[i], DECREE, digits=2) for i in present}
    return sheet.calc(_product(*factors), **factors)


def fire_load_dm2007(qf: float, area: float, risk: str, measures: Collection[int] = ()) -> FireLoad:
    """[3.6.1] with the factors and the class of DM 9 March 2007.

    `area` is in m², `risk` is class I, II or III, and `measures` are keys of `MEASURES`.

    >>> found = fire_load_dm2007(600, area=800, risk="II", measures=[1])
    >>> found.qfd, found.fire_class
    (432.0, 30)
    """
    sheet = Sheet()
    qf = _nominal(sheet, qf)
    size = DELTA_Q1[bisect_right(AREA_BANDS, _area(sheet, area))]
    activity = DELTA_Q2[check.choice("risk", risk, DELTA_Q2)]
    factors = {
        "delta_q1": sheet.given("delta_q1", size, _SIZE, DECREE, digits=2),
        "delta_q2": sheet.given("delta_q2", activity, _ACTIVITY, DECREE, digits=2),
        "delta_n": _protection(sheet, measures),
    }
    load = sheet.calc(_DESIGN, q_f=qf, **factors)
    minutes = LEVEL_III_CLASSES[bisect_left(CLASS_LIMITS, round(load, 9))]  # A product may land a hair over.
    sheet.given("", minutes, T("Class for level III"), DECREE, "min")
    text = T(
        "The factors and the class are those of DM 9 March 2007, not of the NTC. The fire prevention code "
        "(DM 3 August 2015) has its own tables, and rules for a specific activity take precedence."
    )
    sheet.note("warning", text, "C3.6.1.2")
    text = T(
        "That decree does not allow level I. Level II, under conditions on occupancy, needs class 30 for one "
        "storey without a basement, or 60 for up to two storeys and one basement."
    )
    sheet.note("info", text, DECREE)
    if not minutes:
        sheet.note(
            "info", T("Class 0 belongs to that decree alone: the classes of the NTC start at 15."), DECREE
        )
    return FireLoad(load, **factors, fire_class=minutes, **sheet.trace())
