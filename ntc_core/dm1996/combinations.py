"""Combinations of actions: C.2.2 and C.3.2 of Circolare 156/1996.

Kinds and sets keep the names of NTC 2018, so that one list of load cases serves every edition.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from ntc_core.combine import PERMANENT, Code, LoadCase, Rule
from ntc_core.ntc2018 import combinations as current
from ntc_core.trace import Note, Result, Sheet, T, Text, check, join

__all__ = ["CODE", "GAMMA", "KINDS", "PSI", "RISK_LEVELS", "RiskFactor", "code", "risk_factor"]

_ULS, _EXCEPTIONAL, _SLS = "1996 C.3.2.1", "1996 C.3.2.1.1", "1996 C.3.2.2"
KINDS: Mapping[str, Text] = {
    **current.KINDS,
    "A": T("Dwellings (A)"),
    "B": T("Offices (B)"),
    "C": T("Crowded rooms (C)"),
    "D": T("Shops (D)"),
    "E": T("Stores (E)"),
    "F": T("Garages ≤ 30 kN (F)"),
    "G": T("Garages > 30 kN (G)"),
    "H": T("Roof, not accessible (H)"),
    "I": T("Roof, accessible (I)"),
    "K": T("Roof, special (K)"),
}
PSI: Mapping[str, tuple[float, float, float]] = {
    "A": (0.7, 0.5, 0.2),
    **dict.fromkeys("BD", (0.7, 0.6, 0.3)),
    **dict.fromkeys("FG", (0.7, 0.7, 0.6)),
    **dict.fromkeys(("wind", "snow", "snow_high"), (0.7, 0.2, 0.0)),
}
"""C.3.2.2: the least ψ0, ψ1 and ψ2. There are none for other uses or for temperature."""
GAMMA: Mapping[str, tuple[float, float]] = {
    "G": (1.0, 1.4),
    "P": (0.9, 1.2),
    "Q": (0.0, 1.5),
    "thermal": (0.0, 1.2),
}
"""C.3.2.1: the favourable and the unfavourable factor. Temperature is an imposed deformation."""
RISK_LEVELS: Mapping[str, float] = {"10L": 1.38, "L": 1.50, "L/10": 1.61}
"""C.2.2: γf at the usual risk L, at ten times and at a tenth of it."""

_OPEN = frozenset(("C", "E", "H", "thermal"))
_ROOFS, _SNOW = ("H", "I", "K"), ("snow", "snow_high")
_WHOLE = dict.fromkeys(PERMANENT, (1.0, 1.0))
_SYMBOLS = {
    **dict.fromkeys(KINDS, "gamma_q"),
    **dict.fromkeys(("G1", "G2"), "gamma_g"),
    "P": "gamma_p",
    "thermal": "gamma_f",
    "accidental": "gamma_ex",
}
_ONE_SET = T("DM 1996 has no sets A2 and EQU. Its one ultimate combination goes by the name A1.")
_NO_EARTHQUAKE = T("The 1996 loads decree has no seismic combination: earthquakes had a separate decree.")


def _on_snow(cases: Sequence[LoadCase]) -> Iterator[Note]:
    snow = [case for case in cases if case.kind in _SNOW]
    if snow and any(case.kind in _ROOFS for case in cases):
        text = T("The imposed load of a roof and the snow never act together.")
        yield Note("limit", text, "1996 §5.2")
    floors = [
        case.label
        for case in cases
        if case.kind in tuple("ABCDEFG") and any(not case.group or case.group != s.group for s in snow)
    ]
    if floors:
        text = T(
            "Added to the snow, as loads on another surface: {names}. On the same surface, such as a terrace, "
            "they do not add: give them the snow's group.",
            names=join(floors),
        )
        yield Note("warning", text, "1996 §5.2")


def _remarks(cases: Sequence[LoadCase], rule: Rule) -> Iterator[Note]:
    if unreduced := [case.label for case in cases if case.kind in _OPEN and case.psi is None]:
        text = T(
            "DM 1996 gives no $psi$ for {names}. Enter $psi_0$, $psi_1$ and $psi_2$: until then each is 1, "
            "the most severe value.",
            names=join(unreduced),
        )
        yield Note("warning", text, _SLS)
    yield from _on_snow(cases)
    kinds = {case.kind for case in cases}
    if "seismic" in kinds:
        yield Note("warning", T("Seismic cases are left out. {reason}", reason=_NO_EARTHQUAKE), "1996 §3")
    if "thermal" in kinds and rule.clause == _ULS:
        text = T("Temperature is an imposed deformation: it takes 1.2, and is left out where favourable.")
        yield Note("info", text, _ULS)
    if rule.situation:
        text = T(
            "$gamma_ex$ = {gamma} is the designer's choice, from 1.0 to 1.5 by the gravity of the damage.",
            gamma=rule.gamma_by_kind["accidental"],
        )
        yield Note("warning", text, _EXCEPTIONAL)
        text = T(
            "The share of a variable load that lasts over 30 days a year has no stated value. It is "
            "read as $psi_1$, the safer, or as $psi_2$ at the designer's choice. Prestress counts as "
            "permanent."
        )
        yield Note("interpretation", text, _EXCEPTIONAL)
    text = T(
        "The Circolare gives these combinations as guidance, and its $psi$ as minima. They come from a "
        "transcription that was not collated with the Gazzetta Ufficiale."
    )
    yield Note("interpretation", text, "1996 C.3.2")


def code(gamma_ex: float = 1.5, lasting: str = "psi1") -> Code:
    """The edition with the designer's `gamma_ex`, 1.0 to 1.5, on an exceptional action.

    Beside that action, `lasting` (`psi1` or `psi2`) gives the share Qdk of each variable load.
    """
    gamma_ex = check.number("gamma_ex", gamma_ex, ge=1, le=1.5, name=T("Factor of an exceptional action"))
    sets = {
        "A1": Rule(
            T("Ultimate limit state"),
            _ULS,
            {"G1": GAMMA["G"], "G2": GAMMA["G"], "P": GAMMA["P"]},
            0,
            "full",
            gamma_q=GAMMA["Q"][1],
            gamma_by_kind={"thermal": GAMMA["thermal"][1]},
            tag="SLU",
            symbols=_SYMBOLS,
        ),
        "characteristic": Rule(T("SLS rare"), _SLS, _WHOLE, 0, "full", tag="SLE-R"),
        "frequent": Rule(T("SLS frequent"), _SLS, _WHOLE, 2, "frequent", tag="SLE-F"),
        "quasi-permanent": Rule(T("SLS quasi-permanent"), _SLS, _WHOLE, 2, tag="SLE-QP"),
        "accidental": Rule(
            T("Accidental combination"),
            _EXCEPTIONAL,
            _WHOLE,
            1 if check.choice("lasting", lasting, ("psi1", "psi2")) == "psi1" else 2,
            situation="accidental",
            gamma_by_kind={"accidental": gamma_ex},
            tag="ECC",
            symbols=_SYMBOLS,
        ),
    }
    return Code(
        KINDS,
        PSI,
        sets,
        unreduced=_OPEN,
        apart=(_ROOFS, _SNOW),
        lacks={"A2": _ONE_SET, "EQU": _ONE_SET, "seismic": _NO_EARTHQUAKE, "mass": _NO_EARTHQUAKE},
        remarks=_remarks,
    )


CODE = code()
"""The edition, for `ntc_core.combine.Plan`, with the safer choices."""


@dataclass(frozen=True)
class RiskFactor(Result):
    """The partial factor `gamma_f` on actions."""

    gamma_f: float


def risk_factor(level: str) -> RiskFactor:
    """The Circolare's example of γf at one of `RISK_LEVELS`.

    >>> risk_factor("L/10").gamma_f
    1.61
    """
    sheet, clause = Sheet(), "1996 C.2.2"
    gamma = RISK_LEVELS[check.choice("level", level, RISK_LEVELS)]
    sheet.given("gamma_f", gamma, T("Partial factor"), clause, digits=2)
    if level != "L":
        text = T("A level of risk other than L needed the consent of the Servizio Tecnico Centrale.")
        sheet.note("warning", text, clause)
    return RiskFactor(gamma, **sheet.trace())
