"""Snow under DM 1996: on the ground and on the building's own roof."""

from dataclasses import replace

import numpy as np

from ntc_core.chapters.building import ask_building
from ntc_core.chapters.section import Section, Table
from ntc_core.chapters.site import site_of
from ntc_core.chapters.snow._common import named, offer, ordinates, reconstructed
from ntc_core.dm1996 import snow
from ntc_core.dm1996.snow.coefficients import MISPRINT
from ntc_core.figures import Figure
from ntc_core.figures.snow import coefficients_chart, ground_chart
from ntc_core.figures.snow_sections import loaded_roof
from ntc_core.project import Project
from ntc_core.project.building import Building
from ntc_core.trace import Result, Step, T, Text, fixed, literal
from ntc_core.trace.diagram import LoadDiagram

_VALLEYS = ("valley", "multi", "sawtooth")
_TODAY = 50.0
"""The return period of the later editions, in years."""
_VALLEYS_DRAWN = 3


def ground_load_of(section: Section, project: Project) -> snow.GroundLoad:
    """The ground load, which is also put among the answers."""
    site, inputs = site_of(project), project.snow
    section.use(Result(notes=site.notes_on("altitude", "snow_zone")))
    ground = snow.ground_load(
        site.snow_zone, site.altitude, return_period=inputs.return_period, local_qsk=inputs.dm1996.local_qsk
    )
    section.answers += [ground.step("q_sk"), *(() if ground.alpha_R == 1 else (ground.step("q_ref"),))]
    return section.use(ground)


def zone_answer(project: Project) -> Step:
    return Step("", site_of(project).snow_zone, T("Snow zone"), "1996 §6.1")


def fill_ground(section: Section, project: Project) -> None:
    inputs, found, site = project.snow, site_of(project, overrides=False), site_of(project)
    section.ask(project.site, "altitude", fallback=fixed("{altitude}", altitude=found.altitude))
    section.ask(project.site, "snow_zone_1996", fallback=literal(found.snow_zone))
    section.ask(inputs, "return_period", fallback=fixed("{years}", years=snow.RETURN_PERIOD))
    section.ask(inputs.dm1996, "local_qsk", folded=site.altitude <= snow.HIGHEST)
    section.answers += [zone_answer(project), Step("a_s", site.altitude, T("Altitude"), "1996 §6.1", "m")]
    ground = ground_load_of(section, project)
    if ground.alpha_R == 1:
        today = float(snow.alpha_R(_TODAY)) * ground.qsk
        section.answers.append(Step("q_ref", today, T("For comparison, 50 years"), "1996 C.6.9", "kN/m²", 2))
    altitudes = np.array([0, 200, 750, snow.HIGHEST])
    curves = {literal(zone): snow.qsk(zone, altitudes) for zone in snow.ZONES}
    chart = ground_chart(altitudes, curves, literal(site.snow_zone), site.altitude, ground.qsk)
    section.figures.append(replace(chart, title=T("200-year ground load against altitude, by zone")))
    levels, periods = (200, 500, 750, 1000, 1250, 1500), (10, 20, 50, 100, 200, 500)
    factors = snow.alpha_R(periods)
    section.tables += [
        Table(
            T("Ground load at this site by return period, from 1996 C.6.9"),
            [T("Return period [years]"), *(literal(str(years)) for years in periods)],
            [[fixed("$alpha_Rn$"), *factors], [fixed("$q_ref$ [kN/m²]"), *(factors * ground.qsk)]],
        ),
        Table(
            T("200-year ground load by zone and altitude [kN/m²], from 1996 §6.1"),
            [T("Snow zone"), fixed("≤ 200 m"), *(literal(f"{level} m") for level in levels[1:])],
            [[zone, *snow.qsk(zone, levels)] for zone in snow.ZONES],
            marked=[list(snow.ZONES).index(site.snow_zone)],
            reference=True,
        ),
        Table(
            T("1996 Tab. C.6.2: mean unit weight of snow on the ground"),
            [T("State of the snow"), fixed("$gamma$ [kN/m³]")],
            [
                [state, fixed("{low:.1f}–{high:.1f}" if low < high else "{low:.1f}", low=low, high=high)]
                for low, high, state in snow.DENSITY.values()
            ],
            reference=True,
        ),
    ]


def _ask_valley(section: Section, project: Project) -> None:
    building = project.building
    if building.roof in _VALLEYS and not snow.valley_is_covered(building.profile()):
        section.ask(project.snow.dm1996, "valley_mu")


def valley_of(section: Section, project: Project) -> float | None:
    """μ3 of the roof's valleys, if it has any. It is asked for where the table has none."""
    if project.building.roof not in _VALLEYS:
        return None
    _ask_valley(section, project)
    return snow.multi_span(1.0, project.building.profile(), valley_mu=project.snow.dm1996.valley_mu).mu3


def ask_roof(section: Section, project: Project) -> None:
    building, inputs = project.building, project.snow
    ask_building(section, building, folded=("height",) if building.roof == "hipped" else ("length", "height"))
    if building.roof != "flat":
        section.ask(inputs, "obstructed")
    _ask_valley(section, project)


def roof_load_of(section: Section, project: Project, ground: snow.GroundLoad) -> snow.RoofLoad:
    building, inputs = project.building, project.snow
    profile, held = building.profile(), inputs.obstructed and building.roof != "flat"
    qsk, factor, width = ground.qsk, ground.alpha_R, building.width
    roof: snow.RoofLoad
    if building.roof == "vault":
        roof = snow.cylindrical(qsk, width, building.rise, obstructed=held, alpha_R=factor)
    elif building.roof in _VALLEYS:
        roof = snow.multi_span(
            qsk, profile, obstructed=held, valley_mu=inputs.dm1996.valley_mu, alpha_R=factor
        )
    elif building.roof == "hipped":
        roof = snow.hipped(
            qsk, building.pitch, building.hip_pitch, width=width, obstructed=held, alpha_R=factor
        )
    elif building.roof == "duo":
        widths = profile[1][0], width - profile[1][0]
        roof = snow.duo_pitch(qsk, *building.pitches, widths=widths, obstructed=held, alpha_R=factor)
    else:
        roof = snow.mono_pitch(qsk, building.pitches[0], width=width, obstructed=held, alpha_R=factor)
    return section.use(roof)


def load_answer(roof: snow.RoofLoad, *, drift: bool = True) -> Step:
    """The greatest ordinate of any case or, without `drift`, the greatest uniform load."""
    if roof.qs_max == roof.qs:
        return Step("q_s", roof.qs, T("Snow load on the roof"), "1996 §6", "kN/m²", 2)
    if drift:
        return Step("q_s_max", roof.qs_max, T("Greatest load, with drift"), "1996 §6", "kN/m²", 2)
    return Step("q_s", roof.qs, T("Load without drift"), "1996 §6", "kN/m²", 2)


def _pitch_offers(roof: snow.RoofLoad, both: bool) -> dict[str, tuple[Text, float]]:
    """By coefficient, which means the same under either reading."""
    loads = {case.name: case.loads for case in roof.cases}
    found = {}
    for side, pitch, index, (full, beside, alone) in (
        ("left", T("left pitch"), 0, (1, 2, 3)),
        ("right", T("right pitch"), 1, (2, 1, 4)),
    )[: 1 + both]:
        for key, share, case in (
            ("mu2", fixed("$mu_2$"), f"{full}A"),
            ("mu1", fixed("$mu_1$"), f"{beside}B"),
            ("mu1_star", fixed("$mu_1_star$"), f"{beside}A"),
            ("half", fixed("$mu_1$/2"), f"{alone}A"),
        ):
            name = T("Snow, {pitch}, with {share}", pitch=pitch, share=share)
            found[f"1996.{side}.{key}"] = name, loads[case][index]
    return found


def add_offers(section: Section, project: Project, roof: snow.RoofLoad) -> None:
    """A key is shared with the later editions only where it means the same there."""
    found = {"roof": (T("Snow on the roof, greatest ordinate"), roof.qs_max)}
    if isinstance(roof, snow.CylinderLoad):
        found["undrifted"] = T("Snow, case 1: uniform"), roof.qs
        found["vault.high"] = T("Snow, case 2: higher peak"), float(roof.step("q_s_2").value)
        found["vault.low"] = T("Snow, case 2: lower peak"), float(roof.step("q_s_3").value)
    elif isinstance(roof, snow.ValleyLoad):
        found["1996.pitches"] = T("Snow, cases 1 and 2: greatest ordinate"), roof.qs
        if bottoms := [float(step.value) for step in roof.steps if step.symbol == "q_s_max"]:
            found["valley"] = T("Snow, case 5: bottom of the valley"), max(bottoms)
    elif isinstance(roof, snow.PitchedLoad):
        found |= _pitch_offers(roof, both=len(set(project.building.pitches)) > 1)
    else:
        for case in roof.cases[1::2]:
            reading = case.name[-1]
            found[f"1996.half.{reading}"] = (
                T("Snow on half the roof, reading {name}", name=reading),
                case.peak,
            )
    if isinstance(roof, snow.HippedLoad):
        found["ends"] = T("Snow on the hipped ends"), roof.qs_end
    for key, (name, value) in found.items():
        offer(section, project, key, name, value)


def _drawing(building: Building, cases: list[LoadDiagram], title: Text) -> Figure:
    figure = loaded_roof(building.profile(), building.pitches, named(cases))
    return replace(figure, title=title, height=figure.height + (50 if len(cases) > 3 else 0))


def _drawings(building: Building, roof: snow.RoofLoad) -> list[Figure]:
    if building.roof == "vault":
        return [reconstructed(loaded_roof(building.profile(), (), named(roof.cases)))]
    drifts = [case for case in roof.cases if case.name.startswith("5")]
    figures = [
        _drawing(building, cases, T("Reconstruction, reading {name} [kN/m², m]", name=reading))
        for reading, other in (("A", "B"), ("B", "A"))
        if (cases := [case for case in roof.cases if case not in drifts and not case.name.endswith(other)])
    ]
    if drifts:
        title = T("Reconstruction, one valley at a time [kN/m², m]")
        figures.insert(0, _drawing(building, drifts[:_VALLEYS_DRAWN], title))
    return figures


def _coefficient(roof: snow.RoofLoad) -> Step:
    symbol, value = ("mu_2", roof.mu2) if isinstance(roof, snow.PitchedLoad) else ("mu_1", roof.mu1)
    step = next(step for step in roof.steps if (step.symbol, step.value) == (symbol, value))
    return Step(symbol, value, T("Shape coefficient"), step.clause, digits=3)


def fill_roof(section: Section, project: Project) -> None:
    building = project.building
    ask_roof(section, project)
    roof = roof_load_of(section, project, ground_load_of(section, project))
    section.answers += [
        _coefficient(roof),
        *dict.fromkeys((load_answer(roof, drift=False), load_answer(roof))),
    ]
    if isinstance(roof, snow.HippedLoad) and roof.qs_end != roof.cases[0].peak:
        section.answers.append(roof.step("q_s_3"))
    add_offers(section, project, roof)
    if building.roof == "flat" and building.parapet:
        text = T("Snow drifts against the parapet: the members near it need the local load under “Parapets”.")
        section.sheet.note("warning", text, "1996 C.6.5")
    text = T("At any altitude, parts that cantilever beyond the façade also need the load under “Overhang”.")
    section.sheet.note("info", text, "1996 C.6.6")
    section.figures += _drawings(building, roof)
    title = T("Reconstructed load cases, on plan, with $x$ from the left edge")
    section.tables.append(ordinates(title, named(roof.cases), "snow-roof"))


def fill_coefficients(section: Section, project: Project) -> None:
    """Tab. 6.1 at any pitch."""
    section.ask(project.building, "pitch")
    pitch, corners, listed = project.building.pitch, np.array([0.0, 15, 30, 60, 90]), (0, 15, 20, 30, 45, 60)
    shapes = {"mu_1": snow.mu1, "mu_2": snow.mu2, "mu_1_star": snow.mu1_star, "mu_3": snow.mu3}
    uses = T("Single pitch"), T("More loaded of two"), T("Partly cleared pitch"), T("In a valley")
    curves, rows = {}, []
    for (symbol, shape), use in zip(shapes.items(), uses, strict=True):
        pitches = corners[:-1] if shape is snow.mu3 else corners
        value = float(shape(pitch)) if pitch <= pitches[-1] else "–"
        step = Step(symbol, value, use, "1996 §6.2 Tab. 6.1", digits=3)
        section.answers.append(step)
        curves[step.label()] = pitches, shape(pitches)
        rows.append([step.label(), *shape(listed)])
    text = T(
        "These are for snow that is free to slide. Above 60°, $mu_3$ is to be assessed and the others are 0."
    )
    section.sheet.note("info", text, "1996 §6.2")
    section.use(Result(notes=(MISPRINT,)))
    section.figures.append(coefficients_chart(curves, pitch))
    columns = [fixed("$alpha$"), *(literal(f"{at}°") for at in listed)]
    section.tables.append(Table(T("1996 Tab. 6.1: shape coefficients"), columns, rows, 3, reference=True))
