"""From a project to the elastic and design spectra of a limit state."""

from contextlib import suppress
from dataclasses import dataclass
from functools import partial

from ntc_core.chapters.section import Section
from ntc_core.chapters.seismic import _earlier
from ntc_core.chapters.seismic._ground import ground, is_example_profile
from ntc_core.chapters.seismic._hazard import LimitStateHazard, limit_states
from ntc_core.editions import CURRENT
from ntc_core.ntc2008 import seismic as ntc2008
from ntc_core.ntc2018 import seismic
from ntc_core.project import Project
from ntc_core.project.seismic import SeismicInputs
from ntc_core.trace import InputError, Result, T, fixed


@dataclass(frozen=True)
class Action:
    """One component at one limit state. Where no q applies, `design` is `elastic`.

    An `example` rests on made-up values, and must not leave the page as a file or as a load.
    """

    state: str
    elastic: seismic.Spectrum
    design: seismic.Spectrum
    example: bool


def hazard(section: Section, project: Project, state: str, field: str = "state") -> LimitStateHazard:
    """The hazard of one limit state, or an error beside `field`."""
    found = limit_states(section, project, state)
    if state not in found:
        text = T("{state} has no $a_g$, $F_o$ and $T_C_star$ yet: enter them with the hazard.", state=state)
        raise InputError(field, text)
    return found[state]


def q_limit(inputs: SeismicInputs, ductility: str | None = None) -> seismic.Behaviour:
    """The largest q at SLV for the project's structure."""
    return seismic.behaviour_factor(
        inputs.material,
        getattr(inputs, inputs.material),
        ductility or inputs.ductility,
        layout=inputs.layout,
        regular_in_plan=inputs.regular_in_plan,
        regular_in_height=inputs.regular_in_height,
        wall_ratio=inputs.wall_ratio,
        overstrength=inputs.overstrength,
    )


def ask_q(
    section: Section, inputs: SeismicInputs, state: str, *, folded: bool = False, edition: str = CURRENT
) -> None:
    """Ask for the behaviour factor of `state`, if it has one."""
    if edition == _earlier.EARLIER:
        _earlier.ask_q(section, inputs, state, folded=folded)
    elif state == "SLV":
        try:
            fallback = fixed("{q:.2f}", q=q_limit(inputs).q)
        except InputError:
            fallback = None
        section.ask(inputs, "q", fallback=fallback, folded=folded)
    elif state == "SLD":
        section.ask(inputs, "q_sld", folded=folded)
    elif state == "SLC":
        section.ask(inputs, "q_slc", fallback=T("Elastic"), folded=folded)


def _check_q(section: Section, inputs: SeismicInputs, q: float) -> None:
    with suppress(InputError):  # The type's inputs are incomplete, so there is no limit to compare with.
        if q > (limit := q_limit(inputs).q) + 1e-9:
            text = T(
                "The chosen $q$ = {q} is above {limit:.2f}, the limit for this structural type.",
                q=q,
                limit=limit,
            )
            section.sheet.note("warning", text, "§7.3.1")


def _q_at_slv(section: Section, inputs: SeismicInputs) -> float:
    if inputs.q is not None:
        section.sheet.note(
            "override", T("$q$ = {q} at SLV is the designer's own value.", q=inputs.q), "§7.3.1"
        )
        _check_q(section, inputs, inputs.q)
        return inputs.q
    try:
        limit = q_limit(inputs)
    except InputError as error:
        text = T("Type $q$, or complete the behaviour factor's inputs. {problem}", problem=error.text)
        raise InputError("q", text) from None
    text = T(
        "$q$ at SLV is the largest allowed for this structural type: {system}.",
        system=seismic.SYSTEMS[inputs.material][getattr(inputs, inputs.material)].title,
    )
    section.sheet.note("estimate", text, "§7.3.1")
    return section.use(limit).q


def _q(section: Section, inputs: SeismicInputs, state: str, vertical: bool) -> float | None:
    if state == "SLV":
        return inputs.q_vertical if vertical else _q_at_slv(section, inputs)
    q = {"SLO": None, "SLD": inputs.q_sld, "SLC": inputs.q_slc}[state]
    if state == "SLO":
        section.sheet.note("info", T("At SLO the design spectrum is the elastic one."), "§3.2.3.4")
    if state == "SLC":
        text = T("Tab. 7.3.I gives no $q$ at SLC: the spectrum is elastic unless one is given.")
        section.sheet.note("interpretation", text, "§3.2.3.5")
    if q is None or not vertical:
        return q
    text = T("The vertical $q$ is given for SLV only. Here it is kept within the horizontal one.")
    section.sheet.note("interpretation", text, "§7.3.1")
    return min(q, inputs.q_vertical)


def action(
    section: Section, project: Project, state: str, component: str = "horizontal", *, design: bool = True
) -> Action:
    """The spectra of `state`, with their steps and notes. Without `design`, q is left alone."""
    inputs, vertical = project.seismic, component == "vertical"
    rock, site = (
        hazard(section, project, state),
        ground(section, inputs, soil=not vertical, edition=project.edition),
    )
    earlier = project.edition == _earlier.EARLIER
    clause = partial(ntc2008.spectrum, bracket=inputs.bracket_2008) if earlier else seismic.spectrum

    def spectrum(q: float | None) -> seismic.Spectrum:
        return section.use(
            clause(rock.ag, rock.F0, rock.Tc_star, **site, damping=inputs.damping, q=q, component=component)
        )

    elastic = spectrum(None)
    q = (_earlier.q_of if earlier else _q)(section, inputs, state, vertical) if design else None
    example = rock.example or (not vertical and inputs.from_profile and is_example_profile(inputs))
    return Action(state, elastic, elastic if q is None else spectrum(q), example)


def all_actions(section: Section, project: Project) -> list[Action]:
    """The horizontal action of each limit state that has a hazard. Their steps, which share symbols, are left out."""
    scratch = Section(section.title)
    found = [action(scratch, project, state) for state in limit_states(scratch, project)]
    section.use(Result(notes=scratch.notes))
    return found
