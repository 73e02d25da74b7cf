"""The hazard at the project's site, for each limit state."""

from collections.abc import Mapping
from dataclasses import dataclass

from ntc_core.chapters.section import Section
from ntc_core.ntc2018.seismic.periods import LIMIT_STATES, reference_period, return_period
from ntc_core.project import Project
from ntc_core.trace import T

__all__ = ["LimitStateHazard", "limit_states"]

_EXAMPLE = {
    "SLO": (0.05, 2.45, 0.25),
    "SLD": (0.07, 2.45, 0.27),
    "SLV": (0.20, 2.40, 0.30),
    "SLC": (0.25, 2.40, 0.32),
}


@dataclass(frozen=True)
class LimitStateHazard:
    """`ag` in g, `Tc_star` in s, `TR` in years. An `example` is made up, and belongs to no site."""

    ag: float
    F0: float
    Tc_star: float
    TR: float
    example: bool = False


def limit_states(section: Section, project: Project, *states: str) -> Mapping[str, LimitStateHazard]:
    """The hazard of each limit state that has one. Steps are recorded for `states` alone, if any are named."""
    inputs = project.hazard
    period = section.use(
        reference_period(inputs.nominal_life, inputs.use_class, floor=inputs.floor, CU=inputs.CU)
    )
    periods = {state: return_period(period.VR, state).TR for state in LIMIT_STATES}
    typed = {
        state: LimitStateHazard(row.ag, row.F0, row.Tc_star, periods[state])
        for state in LIMIT_STATES
        if (row := getattr(inputs, state)).ag and row.F0 and row.Tc_star
    }
    if typed:
        return typed
    section.sheet.note(
        "warning",
        T("Example values, not this site's: load the seismic grid or type $a_g$, $F_o$ and $T_C_star$."),
    )
    return {state: LimitStateHazard(*_EXAMPLE[state], periods[state], example=True) for state in LIMIT_STATES}
