"""The hazard at the project's site, for each limit state: typed, looked up, or else a flagged example."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from ntc_core import hazard
from ntc_core.chapters.section import EXAMPLE_HAZARD, Section
from ntc_core.chapters.seismic._earlier import EARLIER
from ntc_core.chapters.site import site_of
from ntc_core.ntc2008 import seismic as ntc2008
from ntc_core.ntc2018.seismic.periods import LIMIT_STATES, ReferencePeriod, reference_period, return_period
from ntc_core.project import Project
from ntc_core.project.hazard import TypedHazard
from ntc_core.trace import InputError, Note, Result, Step, T, Text, fixed, join

__all__ = [
    "Found",
    "LimitStateHazard",
    "find_hazard",
    "limit_states",
    "looked_up",
    "period_of",
    "remember_hazard",
]

_EXAMPLE = {
    "SLO": (0.05, 2.45, 0.25),
    "SLD": (0.07, 2.45, 0.27),
    "SLV": (0.20, 2.40, 0.30),
    "SLC": (0.25, 2.40, 0.32),
}
_SAME_PERIOD = 0.02  # Return periods are printed rounded.
_at_site = lru_cache(maxsize=4)(hazard.at_site)  # Few, since each may keep a visitor's grid alive.


@dataclass(frozen=True)
class LimitStateHazard:
    """`ag` in g, `Tc_star` in s, `TR` in years. An `example` is made up, and belongs to no site."""

    ag: float
    F0: float
    Tc_star: float
    TR: float
    example: bool = False

    def steps(self, state: str, clause: str = "") -> tuple[Step, ...]:
        """The three values, as lines of a calculation."""
        label = T("{state}, example", state=state) if self.example else state
        return tuple(
            Step(symbol, value, fixed("{name}, {label}", name=name, label=label), clause, unit, digits)
            for symbol, value, name, unit, digits in (
                ("a_g", self.ag, T("Peak acceleration on rock"), "g", 3),
                ("F_o", self.F0, T("Peak amplification"), "", 3),
                ("T_C_star", self.Tc_star, T("Corner period"), "s", 3),
            )
        )


@dataclass(frozen=True)
class Found:
    """The limit states that have a hazard. `site` is None when they are typed or an example."""

    states: Mapping[str, LimitStateHazard]
    source: Text
    notes: tuple[Note, ...]
    site: hazard.SiteHazard | None = None

    @property
    def example(self) -> bool:
        """Whether the values are made up."""
        return any(state.example for state in self.states.values())

    @property
    def clause(self) -> str:
        """Where the values are printed."""
        return self.site.clause if self.site else ""


def period_of(project: Project) -> ReferencePeriod:
    """The project's reference period."""
    inputs = project.hazard
    if project.edition == EARLIER:
        return ntc2008.reference_period(inputs.nominal_life, inputs.use_class)
    return reference_period(inputs.nominal_life, inputs.use_class, floor=inputs.floor, CU=inputs.CU)


def looked_up(project: Project) -> hazard.SiteHazard | None:
    """The site's own hazard, whatever is typed. None if it needs a grid and there is none."""
    place = site_of(project).place
    grid = None if hazard.island_group(place.territory) else hazard.current_grid()
    lat, lon = project.site.lat, project.site.lon
    if (
        grid is None
        or lat is None
        or lon is None
        or not hazard.off_shore(grid, np.array([[lat, lon]]), np.array([[place.lat, place.lon]]))[0]
    ):
        return _at_site(place, grid)
    found = _at_site(replace(place, lat=lat, lon=lon), grid)
    return found and replace(found, notes=(*found.notes, hazard.OFF_SHORE))


def _typed(project: Project, periods: Mapping[str, float]) -> tuple[dict[str, LimitStateHazard], list[Note]]:
    states, notes, stale = {}, [], []
    for state, TR in periods.items():
        row: TypedHazard = getattr(project.hazard, state)
        if row.ag and row.F0 and row.Tc_star:
            states[state] = LimitStateHazard(row.ag, row.F0, row.Tc_star, TR)
            if row.TR and abs(row.TR / TR - 1) > _SAME_PERIOD:
                stale.append(
                    T("{state} needs {TR:.0f} years, not {given:.0f}", state=state, TR=TR, given=row.TR)
                )
        elif row.ag or row.F0 or row.Tc_star:
            text = T(
                "What was typed for {state} is not used until $a_g$, $F_o$ and $T_C_star$ are all there.",
                state=state,
            )
            notes.append(Note("warning", text))
    if stale:
        text = T(
            "The typed values are for other return periods: {cases}. Update them, with their $T_R$.",
            cases=join(stale, "; "),
        )
        notes.append(Note("warning", text))
    if (accelerations := [row.ag for row in states.values()]) != sorted(accelerations):
        notes.append(Note("warning", T("$a_g$ should grow from SLO to SLC. Check the order of the values.")))
    return states, notes


def find_hazard(project: Project) -> Found:
    """Typed values come first, then the islands' table, then the grid."""
    VR, made_with = period_of(project).VR, project.hazard.grid
    periods = {state: return_period(VR, state).TR for state in LIMIT_STATES}
    states, notes = _typed(project, periods)
    if states:
        text = T(
            "$a_g$, $F_o$ and $T_C_star$ are typed, for {states}, and not looked up.", states=join(states)
        )
        return Found(states, T("typed values"), (Note("override", text), *notes))
    if site := looked_up(project):
        grid = hazard.current_grid() if site.nodes else None
        if grid and made_with not in ("", grid.checksum):
            text = T(
                "This project was made with another grid file (SHA-256 {checksum}). The values now come from "
                "the {grid}, and may differ.",
                checksum=made_with[:12],
                grid=grid.label,
            )
            notes.append(Note("warning", text))
        states = {state: LimitStateHazard(*site.values(TR), TR) for state, TR in periods.items()}
        return Found(states, site.source, (*site.notes, *notes), site)
    if made_with:
        text = T(
            "This project was made with a seismic grid (SHA-256 {checksum}) that is not loaded here. Load "
            "the grid, or type $a_g$, $F_o$ and $T_C_star$.",
            checksum=made_with[:12],
        )
        raise InputError("grid", text)
    states = {state: LimitStateHazard(*_EXAMPLE[state], TR, example=True) for state, TR in periods.items()}
    return Found(states, T("example"), (EXAMPLE_HAZARD, *notes))


def remember_hazard(project: Project) -> None:
    """Note in the project what its values rest on, where it does not say yet, so that a change is noticed."""
    found = find_hazard(project)
    if found.site and found.site.nodes and not project.hazard.grid and (grid := hazard.current_grid()):
        project.hazard.grid = grid.checksum
    if not found.site and not found.example:
        for state, values in found.states.items():
            row = getattr(project.hazard, state)
            row.TR = row.TR or float(round(values.TR))


def limit_states(section: Section, project: Project, *states: str) -> Mapping[str, LimitStateHazard]:
    """The hazard of each limit state that has one. Steps are recorded for `states` alone, if any are named."""
    period, found = section.use(period_of(project)), find_hazard(project)
    for state, values in found.states.items():
        if state in states or not states:
            years = return_period(period.VR, state)
            section.use(
                Result(steps=(years.step("T_R"), *values.steps(state, found.clause)), notes=years.notes)
            )
    section.use(Result(notes=(*site_of(project).notes_on(), *found.notes)))
    return found.states
