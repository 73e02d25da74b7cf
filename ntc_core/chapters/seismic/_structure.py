"""The sections about what stands on the ground: q, static forces, and geotechnical works."""

from contextlib import suppress
from dataclasses import replace
from itertools import accumulate

from ntc_core.chapters.section import Offer, Section, Table
from ntc_core.chapters.seismic._action import Action, action, ask_q, hazard, q_limit
from ntc_core.chapters.seismic._ground import ask_ground, ground
from ntc_core.chapters.seismic._spectra import action_chart, curve
from ntc_core.figures import spectra as figures
from ntc_core.ntc2018 import seismic
from ntc_core.ntc2018.seismic.behaviour import DUCTILITIES, MATERIALS
from ntc_core.project import Project
from ntc_core.project.seismic import SeismicInputs
from ntc_core.trace import InputError, Result, Step, T, Text, fixed

_LOW_SEISMICITY = 0.075
_WALLED = ("coupled_walls", "walls", "two_walls", "panels", "cells", "clt")


def _q_table(section: Section, inputs: SeismicInputs) -> None:
    def cell(value: float | None, scaled: bool) -> Text:
        template = "{value} $alpha_u$/$alpha_1$" if scaled else "{value}"
        return fixed("–") if value is None else fixed(template, value=value)

    rows = seismic.SYSTEMS[inputs.material]
    classes = "B" if inputs.material == "masonry" else "AB"
    titles = [fixed("$q_0$")] if inputs.material == "masonry" else [DUCTILITIES[name] for name in classes]
    section.tables.append(
        Table(
            T("Tab. 7.3.II: largest $q_0$. {material}", material=MATERIALS[inputs.material]),
            [T("Structural type"), *titles],
            [
                [row.title, *(cell(getattr(row, name), name in row.scaled) for name in classes)]
                for row in rows.values()
            ],
            marked=[list(rows).index(getattr(inputs, inputs.material))],
            reference=True,
        )
    )


def _q_chart(section: Section, project: Project, q: float) -> None:
    """What each class would give. The factor does not need a hazard, so without one there is just no chart."""
    inputs, scratch = project.seismic, Section(section.title)
    try:
        found = action(scratch, project, "SLV", design=False)
    except InputError:
        return
    elastic = found.elastic
    curves = [curve(elastic, "blue", T("Elastic"))]
    if inputs.material == "masonry":
        curves.append(curve(replace(elastic, q=q), "red", fixed("$q$ = {q:.2f}", q=q), 3.5))
    else:
        for name, colour in zip(DUCTILITIES, ("red", "orange", "green"), strict=True):
            with suppress(InputError):  # The type has no such class.
                limit = q_limit(inputs, name).q
                label = fixed("{name}, $q$ = {q:.2f}", name=name if name == "ND" else f"CD “{name}”", q=limit)
                curves.append(
                    curve(replace(elastic, q=limit), colour, label, 3.5 if name == inputs.ductility else 1.2)
                )
    title = (
        T("Example spectrum, not this site's")
        if found.example
        else T("Horizontal spectrum at {state}", state="SLV")
    )
    section.figures.append(figures.spectrum_chart(title, T("Spectral acceleration [g]"), curves))


def behaviour(section: Section, project: Project) -> None:
    """The largest behaviour factor of the structural type."""
    inputs = project.seismic
    row, masonry = (
        seismic.SYSTEMS[inputs.material][getattr(inputs, inputs.material)],
        inputs.material == "masonry",
    )
    section.ask(inputs, "material", inputs.material, *([] if masonry else ["ductility"]))
    scaled = masonry or inputs.ductility in row.scaled
    if scaled and inputs.overstrength is None and row.ratio is not None:
        section.ask(inputs, *(["layout"] if isinstance(row.ratio, dict) else []), "regular_in_plan")
    section.ask(inputs, "regular_in_height", *(["wall_ratio"] if row.walls else []))
    if scaled:
        section.ask(inputs, "overstrength", folded=inputs.overstrength is None)
    if inputs.q is not None:
        ask_q(section, inputs, "SLV")
    _q_table(section, inputs)
    limit = section.use(q_limit(inputs))
    section.answers += [
        limit.steps[-1],
        *(step for step in limit.steps if step.symbol in ("q_0", "k_w", "K_R")),
    ]
    if inputs.q is not None:
        above = inputs.q > limit.q + 1e-9
        text = (
            T("The spectra use the chosen $q$ = {q}, which is above this limit.", q=inputs.q)
            if above
            else T("The spectra use the chosen $q$ = {q}, not this limit.", q=inputs.q)
        )
        section.sheet.note("warning", text, "§7.3.1")
    _q_chart(section, project, limit.q)


def _period(section: Section, inputs: SeismicInputs, height: float) -> Step:
    if inputs.period_method == "height":
        walled = inputs.material == "masonry" or getattr(inputs, inputs.material) in _WALLED
        if walled and inputs.period_structure != "other":
            text = T(
                "$T_1$ is estimated for a frame, but Factor q describes a structure of walls. Its period is "
                "shorter, and its forces may be larger."
            )
            section.sheet.note("warning", text, "C7.3.3.2")
        return section.use(seismic.period_from_height(height, inputs.period_structure)).step("T_1")
    if inputs.period_method == "displacement":
        if inputs.top_displacement is None:
            raise InputError("top_displacement", T("Enter the displacement of the top."))
        return section.use(seismic.period_from_displacement(inputs.top_displacement, height)).step("T_1")
    if inputs.T1 is None:
        raise InputError("T1", T("Enter the fundamental period."))
    return section.use(Result(steps=(Step("T_1", inputs.T1, T("Fundamental period"), unit="s"),))).step("T_1")


def _levels(inputs: SeismicInputs) -> list[float]:
    return [round(level, 9) for level in accumulate(floor.height for floor in inputs.floors)]


def _analysis(section: Section, project: Project, state: str) -> tuple[Action, Step, seismic.StaticForces]:
    inputs, levels = project.seismic, _levels(project.seismic)
    if not levels:
        raise InputError("floors", T("Add at least one floor."))
    found = action(section, project, state)
    if inputs.floors == SeismicInputs().floors:
        section.sheet.note(
            "warning", T("The base shear is that of the example building: enter the real floors.")
        )
    period = _period(section, inputs, levels[-1])
    floors = [(level, floor.weight) for level, floor in zip(levels, inputs.floors, strict=True)]
    result = seismic.static_forces(
        found.design, float(period.value), floors, regular_in_height=inputs.regular_in_height
    )
    steps = tuple(step for step in result.steps if state == "SLV" or step.symbol != "mu_d")
    return found, period, section.use(replace(result, steps=steps))


def forces(section: Section, project: Project) -> None:
    """The period, the base shear and the force on each floor."""
    inputs = project.seismic
    source = {"height": "period_structure", "displacement": "top_displacement", "given": "T1"}
    section.ask(inputs, "state", "period_method", source[inputs.period_method])
    ask_q(section, inputs, inputs.state)
    section.ask(inputs, "regular_in_height")
    ask_ground(section, inputs, folded=True)
    section.ask(inputs, "damping", folded=True)
    for number, floor in enumerate(inputs.floors, 1):
        section.ask(floor, "height", "weight", key=str(number))
    found, period, result = _analysis(section, project, inputs.state)
    ordinate = result.step("S_e" if found.design.q is None else "S_d")
    section.answers += [replace(step, clause="") for step in (period, ordinate, result.step("W"))]
    section.answers.append(result.step("F_h"))
    if inputs.state == "SLV" and found.elastic.ag * found.elastic.S <= _LOW_SEISMICITY:
        text = T(
            "$a_g$·$S$ is at most 0.075 g, so the simplified design with $F_h$ = 0.10·$W$·$lambda_$ = {force:.1f} kN "
            "is allowed instead, under the conditions of §7.0.",
            force=0.10 * result.W * result.lambda_,
        )
        section.sheet.note("info", text, "§7.0")
    levels = _levels(inputs)
    section.figures += [
        figures.floor_forces(levels, result.forces),
        action_chart(found, float(period.value), height=300),
    ]
    cells = zip(levels, inputs.floors, result.forces, result.shears, strict=True)
    section.tables.append(
        Table(
            T("Forces on the floors"),
            [
                T("Floor number"),
                fixed("$z_i$ [m]"),
                fixed("$W_i$ [kN]"),
                fixed("$F_i$ [kN]"),
                T("Storey shear [kN]"),
            ],
            [
                [number, z, floor.weight, force, shear]
                for number, (z, floor, force, shear) in enumerate(cells, 1)
            ],
            digits=(0, 2, 1, 1, 1),
            download="" if found.example or result.unmet else f"floor-forces-{inputs.state}",
        )
    )


def offers(section: Section, project: Project) -> None:
    """The base shear at SLV, unless it rests on an example or the method is not allowed."""
    found, _, result = _analysis(section, project, "SLV")
    if found.example:
        raise InputError("", T("The base shear rests on example values, so it cannot be combined."))
    if result.unmet:
        raise InputError("", result.unmet[0])
    section.offers.append(Offer("seismic.base_shear", T("Base shear at SLV"), "seismic", result.Fh, "kN"))


def geotechnical(section: Section, project: Project) -> None:
    """kh and kv of a slope or a retaining structure."""
    inputs = project.seismic
    state = "SLV" if inputs.work == "slope" else inputs.work_state
    section.ask(inputs, "work", *([] if inputs.work == "slope" else ["work_state"]))
    ask_ground(section, inputs)
    if inputs.work == "embedded":
        section.ask(inputs, "alpha")
    section.ask(
        inputs, "beta", folded=inputs.work != "embedded" and inputs.beta is None, fallback=T("Automatic")
    )
    rock, site = hazard(section, project, state, "work_state"), ground(section, inputs)

    def of(work: str) -> seismic.Coefficients:
        alpha, beta = (inputs.alpha, inputs.beta) if work == inputs.work else (1, None)
        return seismic.coefficients(rock.ag, rock.F0, **site, work=work, state=state, alpha=alpha, beta=beta)

    found = section.use(of(inputs.work))
    section.answers += [replace(found.step(symbol), clause="") for symbol in ("k_h", "k_v", "a_max", "beta")]
    if inputs.beta is not None and inputs.work != "embedded":
        section.sheet.note("warning", T("The designer's $beta$ replaces the standard's."))
    bars = {}
    for work, title in seismic.WORKS.items():
        with suppress(InputError):  # The standard has no value for it here.
            bars[title] = of(work).kh
    chart = figures.coefficient_bars(bars, seismic.WORKS[inputs.work])
    section.figures.append(replace(chart, title=T("Horizontal coefficient at {state}", state=state)))
