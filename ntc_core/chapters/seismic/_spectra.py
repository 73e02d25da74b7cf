"""The sections that show response spectra."""

from dataclasses import replace

import numpy as np

from ntc_core.chapters.section import Cell, Section, Table
from ntc_core.chapters.seismic._action import Action, action, all_actions, ask_q
from ntc_core.chapters.seismic._earlier import EARLIER
from ntc_core.chapters.seismic._ground import ask_ground, ground_tables
from ntc_core.figures import Figure, Line, Point
from ntc_core.figures.spectra import spectrum_chart
from ntc_core.ntc2018 import seismic
from ntc_core.project import Project
from ntc_core.trace import T, Text, fixed, literal

_COLOURS = {"SLO": "green", "SLD": "orange", "SLV": "blue", "SLC": "purple"}
_ORDINATE = T("Spectral acceleration [g]")
_VERTICAL_FROM = 0.15


def curve(spectrum: seismic.Spectrum, colour: str, name: Text, width: float = 2) -> Line:
    """A spectrum as a line of a chart."""
    periods = spectrum.periods(0.025)
    return Line(periods, spectrum(periods), colour, name, width)


def action_chart(found: Action, period: float, *, height: int = 330) -> Figure:
    """The elastic and design spectra, with the stretch where the floor governs and the point at `period`."""
    elastic, design = found.elastic, found.design
    curves = [curve(elastic, "blue", T("Elastic"))]
    if design.q is not None:
        curves.append(line := curve(design, "red", T("Design, $q$ = {q:.2f}", q=design.q), 2.5))
        floored = np.isclose(line.y, design.floor, rtol=1e-9, atol=0)
        if floored.sum() > 1:
            name = T("Floor 0.2·$a_g$")
            curves.append(Line(line.x, np.where(floored, line.y, np.nan), "orange", name, 7, opacity=0.45))
    corners = {"T_B": elastic.TB, "T_C": elastic.TC, "T_D": elastic.TD}
    if elastic.component == "vertical":
        del corners["T_B"]  # Too close to the next for a label.
    title = (
        T("Vertical spectrum at {state}", state=found.state)
        if elastic.component == "vertical"
        else T("Horizontal spectrum at {state}", state=found.state)
    )
    return spectrum_chart(
        title,
        _ORDINATE,
        curves,
        points=[Point(period, float(design(period)))],
        corners={symbol: (at, float(elastic(at))) for symbol, at in corners.items()},
        height=height,
    )


def _ordinates(section: Section, found: Action, period: float) -> None:
    elastic, design = found.elastic, found.design
    spectra = [elastic] if design.q is None else [elastic, design]
    steps = [section.use(spectrum.at(period)).steps[-1] for spectrum in spectra]
    titles = T("Elastic, at {period} s", period=period), T("Design, at {period} s", period=period)
    if design.q is not None:
        section.answers.append(replace(design.step("q"), clause=""))
    section.answers += [
        replace(step, title=title, clause="") for step, title in zip(steps, titles, strict=False)
    ]
    if design.q is not None and design(4.0) <= design.floor:
        start = design.floor_periods[-1] if design.floor_periods else 0.0
        text = T(
            "The floor of 0.2·$a_g$ = {floor:.4f} g governs from {start:.3f} s.",
            floor=design.floor,
            start=start,
        )
        section.sheet.note("limit", text, "§3.2.3.5")
    section.figures.append(action_chart(found, period))
    named = {elastic.TB: fixed("$T_B$"), elastic.TC: fixed("$T_C$"), elastic.TD: fixed("$T_D$")}
    periods = sorted({0.0, 0.5, 1.0, 2.0, 3.0, 4.0, *named})
    section.tables.append(
        Table(
            T("Main ordinates"),
            [fixed(""), fixed("$T$ [s]"), *(fixed("{symbol} [g]", symbol=step.label()) for step in steps)],
            [[named.get(at, ""), at, *(float(spectrum(at)) for spectrum in spectra)] for at in periods],
            digits=(None, 3, 4, 4),
        )
    )


def horizontal(section: Section, project: Project) -> None:
    """The horizontal spectra of one limit state."""
    inputs = project.seismic
    section.ask(inputs, "state")
    ask_ground(section, inputs)
    ask_q(section, inputs, inputs.state, edition=project.edition)
    section.ask(inputs, "damping", "period")
    found = action(section, project, inputs.state)
    section.answers += [replace(found.elastic.step(symbol), clause="") for symbol in ("S", "T_C")]
    _ordinates(section, found, inputs.period)
    ground_tables(section, found.elastic.soil, inputs.topography, edition=project.edition)
    if project.edition != EARLIER:
        text = T(
            "Time histories are neither generated nor checked here. Over the periods that the clause sets, their "
            "mean spectrum at 5% damping may be at most 10% below the elastic one if artificial, 20% below if "
            "simulated, and 10% below or 30% above if recorded."
        )
        section.sheet.note("info", text, "§3.2.3.6")


def vertical(section: Section, project: Project) -> None:
    """The vertical spectra of one limit state."""
    inputs = project.seismic
    section.ask(inputs, "state")
    ask_ground(section, inputs, soil=False)
    earlier = project.edition == EARLIER
    if inputs.state not in (("SLO", "SLD") if earlier else ("SLO",)):
        section.ask(inputs, "q_vertical")
    section.ask(inputs, "damping", "period")
    if inputs.state != "SLV":
        ask_q(section, inputs, inputs.state, folded=True, edition=project.edition)
    if earlier:
        section.ask(inputs, "bracket_2008", folded=True, fallback=T("the larger"))
    found = action(section, project, inputs.state, "vertical")
    section.answers += [replace(found.elastic.step(symbol), clause="") for symbol in ("S", "F_v")]
    _ordinates(section, found, inputs.period)
    if earlier:
        text = T(
            "In 2008 the vertical component concerned the members listed in chapter 7, and was not required in "
            "seismic zones 3 and 4. This is not confirmed against the 2008 text, and the zone is not looked up."
        )
        section.sheet.note("interpretation", text, "§3.2.3.1")
        return
    values = {"ag": found.elastic.ag, "state": inputs.state}
    if found.elastic.ag >= _VERTICAL_FROM:
        text = T(
            "$a_g$ = {ag:.3f} g at {state} reaches the 0.15 g from which the vertical component counts.",
            **values,
        )
    else:
        text = T(
            "$a_g$ = {ag:.3f} g at {state} is below the 0.15 g from which the vertical component counts. "
            "Some read §7.2.2 as asking for it at any $a_g$.",
            **values,
        )
    section.sheet.note("info", text, "§3.2.3.1")
    text = T(
        "It concerns spans over 20 m, prestressed members except floors under 8 m, cantilevers over 4 m, thrusting "
        "structures, columns on beams, suspended floors, bridges and some isolated buildings."
    )
    section.sheet.note("info", text, "§7.2.2")


def displacement(section: Section, project: Project) -> None:
    """The displacement spectrum and the peak ground motion."""
    inputs = project.seismic
    section.ask(inputs, "state")
    ask_ground(section, inputs)
    section.ask(inputs, "damping", "long_period")
    found = section.use(seismic.displacement(action(section, project, inputs.state, design=False).elastic))
    point = section.use(found.at(inputs.long_period))
    section.answers += [found.step("d_g"), found.step("v_g"), replace(point.steps[-1], clause="§3.2.3.2.3")]
    periods = found.periods(0.05)
    corners = {"T_C": found.elastic.TC, "T_D": found.elastic.TD, "T_E": found.TE, "T_F": found.TF}
    section.figures.append(
        spectrum_chart(
            T("Displacement spectrum at {state}", state=inputs.state),
            fixed("$S_De$ [m]"),
            [Line(periods, found(periods), "blue")],
            points=[Point(inputs.long_period, point.value)],
            corners={symbol: (at, float(found(at))) for symbol, at in corners.items()},
        )
    )


def _remark_crossing(section: Section, found: list[Action]) -> None:
    design = {item.state: item.design for item in found}
    if "SLD" in design and "SLV" in design:
        periods = np.union1d(design["SLD"].periods(), design["SLV"].periods())
        below = periods[design["SLV"](periods) < design["SLD"](periods)]
        if below.size:
            text = T(
                "Between about {start:.2f} and {end:.2f} s the design spectrum at SLV falls below that at SLD. "
                "Consider a lower $q$.",
                start=below[0],
                end=below[-1],
            )
            section.sheet.note("warning", text, "§7.3.1")


def overlay(section: Section, project: Project) -> None:
    """The horizontal spectra of every limit state, on one scale."""
    inputs = project.seismic
    ask_ground(section, inputs)
    for state in ("SLV", "SLD", "SLC"):
        ask_q(section, inputs, state, edition=project.edition)
    section.ask(inputs, "damping", "period")
    found, period = all_actions(section, project), inputs.period
    if project.edition != EARLIER:
        _remark_crossing(section, found)
    rows: list[list[Cell]] = []
    for item in found:
        title = T("{state}, design at {period} s", state=item.state, period=period)
        step = item.design.at(period).steps[-1]
        section.answers.append(replace(step, symbol="S_d", title=title, clause=""))
        e = item.elastic
        factors = e.ag, e.F0, e.SS, e.CC, e.ST, e.TB, e.TC, e.TD
        rows.append([item.state, *factors, float(e(e.TB)), item.design.q, float(e(period)), step.value])
    top = max(float(each([0, each.TB]).max()) for item in found for each in (item.elastic, item.design))
    for title, kind in ((T("Elastic spectra"), "elastic"), (T("Design spectra"), "design")):
        spectra = {item.state: getattr(item, kind) for item in found}
        curves = [curve(each, _COLOURS[state], literal(state)) for state, each in spectra.items()]
        points = [
            Point(period, float(each(period)), None, _COLOURS[state]) for state, each in spectra.items()
        ]
        section.figures.append(spectrum_chart(title, _ORDINATE, curves, points=points, top=top))
    symbols = "$a_g$ [g]|$F_o$|$S_S$|$C_C$|$S_T$|$T_B$ [s]|$T_C$ [s]|$T_D$ [s]|$S_e$($T_C$) [g]|$q$|$S_e$ [g]|$S_d$ [g]"
    section.tables.append(
        Table(
            T("Parameters of the spectra, and ordinates at {period} s", period=period),
            [T("Limit state"), *map(fixed, symbols.split("|"))],
            rows,
            digits=(None, 4, 3, 3, 3, 3, 3, 3, 3, 4, 2, 4, 4),
            download="" if any(item.example for item in found) else "spectrum-parameters",
        )
    )
