"""Combinations of actions: NTC 2008 §2.5 and §2.6. They are those of 2018, with no favourable G2."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ntc_core.combine import Code, LoadCase, Rule
from ntc_core.ntc2018 import combinations as current
from ntc_core.ntc2018.combinations import PSI, snow_kind
from ntc_core.trace import Note, T, Text

__all__ = ["CODE", "GAMMA", "KINDS", "PSI", "snow_kind"]

KINDS: Mapping[str, Text] = {
    **current.KINDS,
    "H": T("Cat. H1 · roof upkeep"),
    "I": T("Cat. H2 · walkable roofs (I)"),
    "K": T("Cat. H3 · special roofs (K)"),
}
GAMMA: Mapping[str, Mapping[str, tuple[float, float]]] = {
    name: {**column, "G2": (0.0, column["G2"][1])} for name, column in current.GAMMA.items()
}
"""Tab. 2.6.I: the favourable and the unfavourable factor."""


def _rule(name: str, rule: Rule) -> Rule:
    permanent = {**rule.permanent, "G2": GAMMA[name]["G2"]} if name in GAMMA else rule.permanent
    return replace(rule, clause="2008 §2.5.3", permanent=permanent, other_directions=None)


def _remarks(cases: Sequence[LoadCase], rule: Rule) -> Iterator[Note]:
    if rule.gamma_q != 1 and any(case.kind == "G2" and not case.well_defined for case in cases):
        text = T("A favourable $G_2$ is left out: its factor is 0, where NTC 2018 has 0.8.")
        yield Note("info", text, "2008 §2.6.1")
    if rule.gamma_q != 1 and any(case.kind == "P" or case.well_defined for case in cases):
        text = T("The factors of prestress and of a well-defined $G_2$ are assumed to be those of 2018.")
        yield Note("interpretation", text, "2008 §2.6.1")
    if any(case.kind in ("I", "K") for case in cases):
        text = T(
            "Read literally, Tab. 2.5.I gives $psi$ = 0 to every roof. Walkable and special roofs "
            "take the designer's values instead; those of the category served are the prudent choice."
        )
        yield Note("interpretation", text, "2008 §2.5.3")


CODE = Code(
    KINDS,
    PSI,
    {name: _rule(name, rule) for name, rule in current.CODE.sets.items()},
    lacks={"mass": T("The seismic mass is not covered under NTC 2008: it was not compared with 2018.")},
    remarks=_remarks,
)
"""The edition, for `ntc_core.combine.Plan`."""
