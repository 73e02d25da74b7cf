"""Nominal fire curves and the design fire load."""

from bisect import bisect_right

import numpy as np

from ntc_core.chapters.section import Section, Table
from ntc_core.figures import accidental as figures
from ntc_core.ntc2018 import accidental
from ntc_core.ntc2018.accidental import fire_load
from ntc_core.project import Project
from ntc_core.project.accidental import FireInputs
from ntc_core.project.fields import Inputs, spec_of
from ntc_core.trace import InputError, T, fixed

_FLAGS = {"venting": 3, "detection": 4, "team": 5, "routes": 8, "access": 9}
_FACTORS = ("delta_q1", "delta_q2", "delta_n")


def curves(section: Section, project: Project) -> None:
    """The gas temperature on the chosen curve, beside the other two."""
    inputs, spec = project.accidental.fire, spec_of(FireInputs, "curve")
    section.ask(inputs, "curve", "minutes")
    fire = section.use(accidental.nominal_fire(inputs.curve, inputs.minutes))
    section.answers += [fire.step("t"), fire.step("theta_g")]
    times = (120 if inputs.minutes <= 120 else 360) * np.linspace(0, 1, 121) ** 3
    lines = {spec.show(name): accidental.theta_g(name, times) for name in accidental.CURVES}
    section.figures.append(
        figures.fire_chart(times, lines, spec.show(inputs.curve), inputs.minutes, fire.theta_g)
    )
    classes = accidental.CLASSES
    section.tables += [
        Table(
            T("Gas temperature at the end of each class [°C]"),
            [T("Class [min]"), *lines],
            list(
                zip(
                    classes,
                    *(accidental.theta_g(name, classes).tolist() for name in accidental.CURVES),
                    strict=True,
                )
            ),
            digits=0,
            marked=[index for index, minutes in enumerate(classes) if minutes == inputs.minutes],
            reference=True,
        ),
        Table(
            T("Tab. 3.5.IV: performance levels in a fire"),
            [T("Performance level"), T("Requirement")],
            list(accidental.LEVELS.items()),
            reference=True,
        ),
    ]


def _needed(owner: Inputs, name: str, row: int | None = None) -> float:
    value: float | None = getattr(owner, name)
    if value is None:
        text = T("“{name}” needs a value.", name=spec_of(type(owner), name).title)
        raise InputError(name if row is None else f"{name}-{row}", text)
    return value


def _ask(section: Section, inputs: FireInputs) -> None:
    by_decree = inputs.factors == "dm2007"
    if not inputs.listed:
        section.ask(inputs, "qf")
    if inputs.listed or by_decree:
        section.ask(inputs, "area")
    section.ask(inputs, "listed", "factors")
    section.ask(inputs, *(("risk", "extinguishing", "hydrants", *_FLAGS) if by_decree else _FACTORS))
    for number, fuel in enumerate(inputs.fuels if inputs.listed else (), 1):
        section.ask(fuel, "name", key=str(number), fallback=T("material {number}", number=number))
        section.ask(fuel, "mass", "H", "container", "cellulosic", key=str(number))


def _nominal(section: Section, inputs: FireInputs) -> float:
    if not inputs.listed:
        return section.sheet.given("q_f", inputs.qf, T("Nominal fire load"), "", "MJ/m²")
    fuels = [
        accidental.Fuel(
            _needed(row, "mass", number), _needed(row, "H", number), row.cellulosic, row.container, row.name
        )
        for number, row in enumerate(inputs.fuels, 1)
    ]
    return section.use(accidental.specific_fire_load(fuels, inputs.area)).qf


def _tables(section: Section, area: float, measures: list[int], minutes: int) -> None:
    bands, limits = fire_load.AREA_BANDS, fire_load.CLASS_LIMITS
    areas = [*(fixed("< {limit}", limit=limit) for limit in bands), fixed("≥ {limit}", limit=bands[-1])]
    loads = [*(fixed("≤ {limit}", limit=limit) for limit in limits), fixed("> {limit}", limit=limits[-1])]
    section.tables += [
        Table(
            T("DM 09/03/2007: size factor"),
            [fixed("$A$ [m²]"), fixed("$delta_q1$")],
            list(zip(areas, fire_load.DELTA_Q1, strict=True)),
            marked=[bisect_right(bands, area)],
            reference=True,
        ),
        Table(
            T("DM 09/03/2007: protection measures"),
            [fixed("$i$"), T("Protection measure"), fixed("$delta_ni$")],
            [[str(number), name, value] for number, (value, name) in fire_load.MEASURES.items()],
            marked=[number - 1 for number in measures],
            reference=True,
        ),
        Table(
            T("DM 09/03/2007: class for level III"),
            [fixed("$q_f_d$ [MJ/m²]"), T("Class [min]")],
            list(zip(loads, fire_load.LEVEL_III_CLASSES, strict=True)),
            digits=0,
            marked=[fire_load.LEVEL_III_CLASSES.index(minutes)],
            reference=True,
        ),
    ]


def load(section: Section, project: Project) -> None:
    """The design fire load with its factors and, under DM 9 March 2007, the class."""
    inputs = project.accidental.fire
    _ask(section, inputs)
    qf = _nominal(section, inputs)
    measures = [number for number in (inputs.extinguishing, inputs.hydrants) if number]
    measures += [number for name, number in _FLAGS.items() if getattr(inputs, name)]
    if inputs.factors == "dm2007":
        found = section.use(accidental.fire_load_dm2007(qf, inputs.area, inputs.risk, measures))
    else:
        found = section.use(accidental.design_fire_load(qf, *(_needed(inputs, name) for name in _FACTORS)))
    section.answers += [next(step for step in section.steps if step.symbol == "q_f"), found.step("q_f_d")]
    loads, running = {fixed("$q_f$"): qf}, qf
    for name in _FACTORS:
        running *= getattr(found, name)
        loads[fixed("× {symbol}", symbol=found.step(name).label())] = running
    section.figures.append(figures.factor_chart(loads))
    if found.fire_class is not None:
        section.answers.append(found.steps[-1])
        section.figures.append(
            figures.class_chart(
                fire_load.CLASS_LIMITS, fire_load.LEVEL_III_CLASSES, found.qfd, found.fire_class
            )
        )
        _tables(section, inputs.area, measures, found.fire_class)
