"""A circular wall, and a dome."""

from dataclasses import replace

import numpy as np

from ntc_core.chapters.section import Ask, Section, Table
from ntc_core.chapters.wind import _site
from ntc_core.chapters.wind._structure import SiteWind, ask_rest, offer
from ntc_core.figures import circular as figures
from ntc_core.ntc2018 import wind
from ntc_core.ntc2018.wind.circular import FLOWS, cylinder_heights, nearest_row
from ntc_core.ntc2018.wind.profile import TALLEST
from ntc_core.project import Project
from ntc_core.project.fields import spec_of
from ntc_core.project.structures import CylinderInputs
from ntc_core.trace import InputError, Step, T, check, fixed

__all__ = ["cylinder", "dome"]


def _row_beyond_the_table(section: Section, inputs: CylinderInputs, vm: float) -> float | None:
    """Outside Tab. C3.3.XVIII there is no number until the user accepts its nearest row, at the top of the form."""
    if (row := nearest_row(vm, inputs.diameter)) is None:
        return None
    section.asks.insert(2, Ask(inputs, "nearest"))
    if not inputs.nearest:
        text = T(
            "The Reynolds number of this wall is outside Tab. C3.3.XVIII, which runs from 5·10⁵ to 10⁷. "
            "To go on, tick “Use the nearest row of the table”."
        )
        raise InputError("nearest", text)
    return row


def cylinder(section: Section, project: Project) -> None:
    """The pressures round the wall, and their resultant."""
    inputs = project.structures.cylinder
    b, h = inputs.diameter, inputs.height
    section.ask(inputs, "diameter", "height")
    section.ask(inputs, "row", fallback=T("by the Reynolds number"), folded=inputs.row is None)
    ask_rest(section, project, inputs)
    section.tables.append(
        Table(
            T("Tab. C3.3.XVIII: parameters of a circular wall"),
            [T("Reynolds number"), *map(fixed, ("$c_pm$", "$c_pb$", "$alpha_m$ [°]", "$alpha_b$ [°]"))],
            [[spec_of(type(inputs), "row").show(row), *flow] for row, flow in FLOWS.items()],
            digits=[0, 1, 1, 0, 0],
            reference=True,
        )
    )
    heights, site = cylinder_heights(b, h), SiteWind(section, project)
    peaks = {z: site.peak(z, top=z == h).p for z in heights}
    mean = section.use(wind.mean_speed(site.speed.vr, site.category, h, _site.ct(section, project, h)))
    row = inputs.row or _row_beyond_the_table(section, inputs, mean.vm)
    if row:
        section.tables[0] = replace(section.tables[0], marked=[list(FLOWS).index(row)])
    flow = section.use(wind.flow_regime(mean.vm, b, row=row)).flow
    cd = site.cd(inputs, h)
    loads = section.use(wind.cylinder_loads(flow, peaks.__getitem__, b=b, h=h, cd=cd))
    section.answers += map(loads.step, ("p_w", "p_s", "V", "M"))
    fine = np.linspace(0, 180, 73)
    section.figures += [
        figures.cylinder_plan(
            b, fine, peaks[h] * cd * wind.cylinder_cpe(flow, fine), float(loads.step("p_s").value)
        ),
        figures.cylinder_elevation(b, [(band.bottom, band.top, band.F) for band in loads.bands]),
    ]
    angles = np.union1d(np.arange(0, 181, 15), [flow.alpha_m, flow.alpha_b])
    bands = [T("$p$ [kN/m²], {bottom} to {top} m", bottom=band.bottom, top=band.top) for band in loads.bands]
    section.tables.append(
        Table(
            T("Pressures round the wall, from the windward point; suction is negative"),
            [fixed("$alpha_p$ [°]"), fixed("$c_pe$"), *bands],
            [
                [angle, cpe, *(band.qp * cpe * cd for band in loads.bands)]
                for angle, cpe in zip(angles.tolist(), wind.cylinder_cpe(flow, angles).tolist(), strict=True)
            ],
            digits=[1, 3, *[3] * len(bands)],
            download="wind-cylinder",
        )
    )
    for key, symbol in (("windward", "p_w"), ("side", "p_s"), ("leeward", "p_l"), ("shear", "V")):
        step = loads.step(symbol)
        offer(section, f"cylinder.{key}", T("Circular wall"), step.title, float(step.value), step.unit)


def dome(section: Section, project: Project) -> None:
    """The pressures from the coefficients that the user read, or else what is needed to read them."""
    inputs = project.structures.dome
    section.ask(inputs, "diameter", "rise", "height")
    section.ask(inputs, "cpe_a", "cpe_b", "cpe_c", fallback=fixed("Fig. C3.3.27"))
    ask_rest(section, project, inputs)
    shape = wind.Dome(inputs.diameter, inputs.rise, inputs.height)
    check.number("height", shape.ze, le=TALLEST, unit="m", name=T("Reference height"))
    site = SiteWind(section, project)
    peak = site.peak(shape.ze)
    section.sheet.note("info", T("The reference height of a dome is $h$ + $f$/2."), "C3.3.8.4")
    along = np.linspace(-1, 1, 73)
    outline = shape.diameter, shape.height, shape.radius, along * shape.opening
    if inputs.cpe_a is None or inputs.cpe_b is None or inputs.cpe_c is None:
        text = T(
            "The Circolare gives the coefficients of a dome only as a chart, which is not reproduced here. "
            "Read A, B and C in Fig. C3.3.27 for the two ratios above, interpolating in $h$/$d$, and enter them."
        )
        section.sheet.note("warning", text, "C3.3.8.4")
        section.answers += [
            Step("", shape.rise / shape.diameter, T("Ratio $f$/$d$"), digits=3),
            Step("", shape.height / shape.diameter, T("Ratio $h$/$d$"), digits=3),
            peak.step("q_p"),
        ]
        section.figures.append(figures.dome_section(*outline, None))
        return
    cpe, cd = (inputs.cpe_a, inputs.cpe_b, inputs.cpe_c), site.cd(inputs, shape.height + shape.rise)
    section.sheet.given("", shape.rise / shape.diameter, T("Ratio $f$/$d$"), "C3.3.8.4", digits=3)
    section.sheet.given("", shape.height / shape.diameter, T("Ratio $h$/$d$"), "C3.3.8.4", digits=3)
    loads = section.use(wind.dome_loads(shape, peak.p, cpe, cd=cd))
    section.answers += map(loads.step, ("p_A", "p_B", "p_C", "F_z"))
    coefficients = wind.dome_cpe(cpe, along)
    section.figures.append(figures.dome_section(*outline, peak.p * cd * coefficients))
    x = shape.diameter / 2 + shape.radius * np.sin(along * shape.opening)
    z = shape.height + shape.radius * (np.cos(along * shape.opening) - np.cos(shape.opening))
    section.tables.append(
        Table(
            T("Pressures along the dome, from the windward edge; suction is negative"),
            [*map(fixed, ("$x$ [m]", "$z$ [m]", "$c_pe$", "$p$ [kN/m²]"))],
            np.column_stack([np.abs(x), z, coefficients, peak.p * cd * coefficients])[::6].tolist(),
            digits=[2, 2, 3, 3],
            download="wind-dome",
        )
    )
    for key, symbol in (("a", "p_A"), ("b", "p_B"), ("c", "p_C")):
        step = loads.step(symbol)
        offer(section, f"dome.{key}", T("Dome"), step.title, float(step.value))
