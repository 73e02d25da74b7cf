"""The section on the hazard, and its three values for the site's summary."""

from dataclasses import replace

from ntc_core import hazard
from ntc_core.chapters.section import Cell, Part, Section, Table
from ntc_core.chapters.seismic._earlier import EARLIER
from ntc_core.chapters.seismic._hazard import Found, find_hazard, period_of
from ntc_core.chapters.site import site_of
from ntc_core.figures.hazard import hazard_curves
from ntc_core.ntc2018.seismic.periods import LIMIT_STATES, NOMINAL_LIVES, USE_CLASSES, return_period
from ntc_core.project import Project
from ntc_core.trace import InputError, Note, Result, Step, T, fixed, literal

__all__ = ["HAZARD", "SUMMARY"]

_YEARS = T("$T_R$ [years]")
_VALUES = (fixed("$a_g$ [g]"), fixed("$F_o$"), fixed("$T_C_star$ [s]"))


def _main_state(found: Found) -> str:
    return "SLV" if "SLV" in found.states else list(found.states)[-1]


def _reference(project: Project) -> list[Table]:
    inputs, earlier = project.hazard, project.edition == EARLIER
    tables = [
        Table(
            T("Limit states (§3.2.1 Tab. 3.2.I)"),
            [T("Limit state"), fixed("$P_VR$ [%]"), T("After that earthquake")],
            [
                [fixed("{key} · {name}", key=key, name=row.name), 100 * row.PVR, row.meaning]
                for key, row in LIMIT_STATES.items()
            ],
            digits=0,
            reference=True,
        ),
        Table(
            T("Shortest nominal life (§2.4.1 Tab. 2.4.I)"),
            [T("Works"), T("$V_N$ [years]")],
            [[works, years] for years, works in NOMINAL_LIVES.items()],
            digits=0,
            marked=[index for index, years in enumerate(NOMINAL_LIVES) if years <= inputs.nominal_life][-1:],
            reference=True,
        ),
        Table(
            T("Use classes (§2.4.2, §2.4.3 Tab. 2.4.II)"),
            [T("Use class"), fixed("$C_U$"), T("Works")],
            [[name, row.CU, row.works] for name, row in USE_CLASSES.items()],
            digits=1,
            marked=[] if inputs.CU and not earlier else [list(USE_CLASSES).index(inputs.use_class)],
            reference=True,
        ),
    ]
    if not earlier:
        return tables
    # The lives are the same, but 2008 ties them to kinds of work, not to the performance levels of that table.
    states, _, classes = tables
    return [
        replace(states, title=T("Limit states (2008 §3.2.1)")),
        replace(classes, title=T("Use classes (2008 §2.4.2, §2.4.3)")),
    ]


def _results(found: Found) -> Table:
    rows: list[list[Cell]] = [
        [
            fixed("{key} · {name}", key=state, name=LIMIT_STATES[state].name),
            100 * LIMIT_STATES[state].PVR,
            row.TR,
            row.ag,
            row.F0,
            row.Tc_star,
        ]
        for state, row in found.states.items()
    ]
    return Table(
        T("Hazard of each limit state ({source})", source=found.source),
        [T("Limit state"), fixed("$P_VR$ [%]"), _YEARS, *_VALUES],
        rows,
        digits=(None, 0, 0, 4, 3, 3),
        download="" if found.example else "hazard",
    )


def _site_tables(site: hazard.SiteHazard, state: str, TR: float) -> list[Table]:
    curve = [[years, *site.values(years)] for years in hazard.RETURN_PERIODS]
    tables = [
        Table(T("The site at the nine tabulated return periods"), [_YEARS, *_VALUES], curve, (0, 4, 3, 3))
    ]
    if site.nodes:
        rows: list[list[Cell]] = [
            [str(node.id), node.lat, node.lon, node.km, 100 * node.weight, *values]
            for node, values in zip(site.nodes, site.at_nodes(TR).tolist(), strict=True)
        ]
        columns = [T("Node"), T("Latitude"), T("Longitude"), fixed("$d$ [km]"), T("Share [%]"), *_VALUES]
        title = T("Nodes of the site's cell (ED50), at {state}", state=state)
        tables.insert(0, Table(title, columns, rows, (None, 5, 5, 3, 1, 4, 3, 3)))
    return tables


def _hazard(section: Section, project: Project) -> None:
    inputs = project.hazard
    section.ask(inputs, "nominal_life", "use_class")
    if project.edition != EARLIER:
        section.ask(inputs, "floor")
        section.ask(
            inputs, "CU", folded=True, fallback=fixed("{CU:.1f}", CU=USE_CLASSES[inputs.use_class].CU)
        )
    section.tables += _reference(project)
    period, found = section.use(period_of(project)), find_hazard(project)
    main = _main_state(found)
    for state, values in found.states.items():
        years = section.use(return_period(period.VR, state))
        if not found.site:
            section.use(Result(steps=values.steps(state)))
        elif state == main:
            section.use(Result(steps=found.site.at(values.TR, state).steps))
            text = T("The steps work out {state}. The other limit states follow the same way.", state=state)
            section.sheet.note("info", text)
        if state == main:
            section.answers += [
                replace(period.step("V_R"), title=T("Reference period"), clause="", digits=None),
                replace(
                    years.step("T_R"),
                    title=fixed("{name}, {state}", name=T("Return period"), state=state),
                    clause="",
                    digits=0,
                ),
                *values.steps(state),
            ]
    section.use(Result(notes=(*site_of(project).notes_on(), *found.notes)))
    points = {state: (row.TR, row.ag, row.F0, row.Tc_star) for state, row in found.states.items()}
    curve = [(years, *found.site.values(years)) for years in hazard.RETURN_PERIODS] if found.site else []
    section.figures += hazard_curves(curve, points, example=found.example)
    section.tables.append(_results(found))
    if found.site:
        section.tables += _site_tables(found.site, main, found.states[main].TR)


def _summary(section: Section, project: Project) -> None:
    try:
        found = find_hazard(project)
    except InputError as error:  # The other actions of the site are still worth having.
        section.use(Result(notes=(Note("warning", error.text),)))
        return
    if found.example:
        section.answers.append(Step("", "–", T("Needs the seismic grid, or typed values")))
        return
    state, period = _main_state(found), section.use(period_of(project))
    values = found.states[state]
    section.use(return_period(period.VR, state))
    ag, *others = values.steps(state, found.clause)
    section.use(
        Result(
            steps=found.site.at(values.TR, state).steps if found.site else (ag, *others), notes=found.notes
        )
    )
    section.answers += [
        replace(ag, title=T("{state}, {years:.0f} years", state=literal(state), years=values.TR)),
        replace(others[0], title=T("Peak amplification")),
        replace(others[1], title=T("Corner period")),
    ]


HAZARD = Part("hazard", T("Seismic hazard"), _hazard)
SUMMARY = Part("summary", T("Earthquake"), _summary)
