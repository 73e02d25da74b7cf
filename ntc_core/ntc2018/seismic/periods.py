"""From the nominal life and the use class to the return period of each limit state (§2.4, §3.2.1)."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from ntc_core.trace import Formula, Result, Sheet, T, Text, check, fixed

__all__ = [
    "LIMIT_STATES",
    "NOMINAL_LIVES",
    "USE_CLASSES",
    "LimitState",
    "ReferencePeriod",
    "ReturnPeriod",
    "UseClass",
    "reference_period",
    "return_period",
]


class UseClass(NamedTuple):
    """A row of Tab. 2.4.II, with the works that it covers."""

    CU: float
    works: Text


class LimitState(NamedTuple):
    """A row of Tab. 3.2.I, with the state of the construction after that earthquake."""

    PVR: float
    name: Text
    meaning: Text


NOMINAL_LIVES: Mapping[int, Text] = {
    10: T("Temporary and provisional works"),
    50: T("Works with ordinary performance levels"),
    100: T("Works with high performance levels"),
}
USE_CLASSES: Mapping[str, UseClass] = {
    "I": UseClass(0.7, T("People present only now and then; farm buildings")),
    "II": UseClass(1.0, T("Normal crowds, no essential public function, no danger to the environment")),
    "III": UseClass(
        1.5, T("Large crowds, as in schools and theatres; industry dangerous to the environment")
    ),
    "IV": UseClass(2.0, T("Important public or strategic functions; particularly dangerous industry")),
}
LIMIT_STATES: Mapping[str, LimitState] = {
    "SLO": LimitState(0.81, T("Operation"), T("No significant damage and no interruption of use.")),
    "SLD": LimitState(
        0.63,
        T("Damage"),
        T("Damage endangers nobody and leaves strength and stiffness nearly whole; usable at once."),
    ),
    "SLV": LimitState(
        0.10,
        T("Life safety"),
        T("Significant structural damage, with a margin left against collapse."),
    ),
    "SLC": LimitState(
        0.05,
        T("Collapse prevention"),
        T("Very severe damage; it still carries vertical loads, with a slim margin against collapse."),
    ),
}

_SHORTEST_VR, _SHORTEST_TR, _LONGEST_TR = 35, 30, 2475
_VR = Formula("V_R", "V_N * C_U", T("Reference period"), "§2.4.3 [2.4.1]", "years", 1)
_VR_FLOOR = Formula(
    "V_R", "max(V_N * C_U, 35)", T("Reference period, at least 35 years"), "C2.4.3 Tab. C2.4.I", "years", 1
)
_TR = Formula("T_R", "-V_R / ln(1 - P_VR)", T("Return period"), "§3.2.1 [3.2.0]", "years", 1)


@dataclass(frozen=True)
class ReferencePeriod(Result):
    """The nominal life `VN` and the reference period `VR`, in years, and the use coefficient `CU`."""

    VN: float
    CU: float
    VR: float


@dataclass(frozen=True)
class ReturnPeriod(Result):
    """`TR` is `unlimited`, the value of [3.2.0], kept within the 30 to 2475 years of the hazard data."""

    PVR: float
    unlimited: float
    TR: float


def reference_period(
    nominal_life: float = 50, use_class: str = "II", *, floor: bool = True, CU: float | None = None
) -> ReferencePeriod:
    """VR in years. `floor` keeps it at 35 or more; `CU` is the larger value of a major-accident plant.

    >>> reference_period(50, "III").VR, reference_period(10).VR, reference_period(10, floor=False).VR
    (75.0, 35.0, 10.0)
    """
    sheet = Sheet()
    life = check.number("nominal_life", nominal_life, ge=5, le=1000, unit="years", name=T("Nominal life"))
    use_class = check.choice("use_class", use_class, USE_CLASSES, name=T("Use class"))
    sheet.given("V_N", life, T("Nominal life"), "§2.4.1 Tab. 2.4.I", "years")
    if life < min(NOMINAL_LIVES):
        sheet.note("info", T("A nominal life under 10 years is for construction phases only."), "§2.4.1")
    coefficient = USE_CLASSES[use_class].CU
    if CU is None:
        title = T("Use coefficient, class {name}", name=use_class)
        sheet.given("C_U", coefficient, title, "§2.4.3 Tab. 2.4.II", digits=1)
    else:
        coefficient = check.number(
            "CU", CU, ge=max(row.CU for row in USE_CLASSES.values()), name=T("Use coefficient")
        )
        sheet.given("C_U", coefficient, T("Use coefficient"), "C2.4.3")
        sheet.note(
            "override",
            T("$C_U$ is set to {value}, in place of the use class's.", value=coefficient),
            "C2.4.3",
        )
    period = sheet.calc(_VR, V_N=life, C_U=coefficient)
    if period < _SHORTEST_VR and floor:
        period = sheet.calc(_VR_FLOOR, V_N=life, C_U=coefficient)
        text = T(
            "$V_R$ is raised to 35 years, as in the Circolare's table. The 2018 decree itself has no "
            "such floor, which is therefore optional."
        )
        sheet.note("interpretation", text, _VR_FLOOR.clause)
    elif period < _SHORTEST_VR:
        text = T("$V_R$ is under the 35 years of the Circolare's table, because that floor is not applied.")
        sheet.note("override", text, _VR_FLOOR.clause)
    return ReferencePeriod(life, coefficient, period, **sheet.trace())


def return_period(VR: float, limit_state: str) -> ReturnPeriod:
    """The return period in years, not rounded.

    >>> round(return_period(50, "SLV").TR, 1), return_period(200, "SLC").TR
    (474.6, 2475.0)
    """
    sheet = Sheet()
    period = check.number("VR", VR, gt=0, unit="years", name=T("Reference period"))
    state = check.choice("limit_state", limit_state, LIMIT_STATES, name=T("Limit state"))
    title = T("Probability of exceedance, {state}", state=state)
    probability = sheet.given("P_VR", LIMIT_STATES[state].PVR, title, "§3.2.1 Tab. 3.2.I", digits=2)
    title = fixed("{title}, {state}", title=_TR.title, state=state)
    unlimited = sheet.calc(_TR.variant(title=title), V_R=period, P_VR=probability)
    limited = float(min(max(unlimited, _SHORTEST_TR), _LONGEST_TR))
    if limited != unlimited:
        clause = "C3.2.1 Tab. C.3.2.I"
        sheet.given(
            "T_R", limited, T("Return period within the hazard data, {state}", state=state), clause, "years"
        )
        text = T(
            "{state}: $T_R$ = {unlimited:.1f} years is outside the 30 to 2475 of the hazard data, so "
            "{limited:.0f} is used.",
            state=state,
            unlimited=unlimited,
            limited=limited,
        )
        sheet.note("limit", text, clause)
    return ReturnPeriod(probability, unlimited, limited, **sheet.trace())
