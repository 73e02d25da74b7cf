"""An explosion in a room."""

import numpy as np

from ntc_core.chapters.accidental._offer import offer
from ntc_core.chapters.section import Section, Table
from ntc_core.figures import accidental as figures
from ntc_core.ntc2018.accidental import explosions
from ntc_core.project import Project
from ntc_core.project.accidental import ExplosionInputs
from ntc_core.project.fields import spec_of
from ntc_core.trace import Result, Step, T

_REQUIRED = {
    1: T("No check is required"),
    2: T("An equivalent static pressure, if there are vent panels"),
    3: T("A specific, deeper study"),
}


def _vented(section: Section, inputs: ExplosionInputs) -> Step:
    section.ask(inputs, "pv", "Av", "V")
    found = section.use(explosions.explosion(inputs.pv, inputs.Av, inputs.V))
    ratios = np.linspace(*explosions.VENT_RATIOS, 51)
    pressures = explosions.vented_pressure(inputs.pv, ratios)
    section.figures.append(figures.vent_chart(ratios, pressures, inputs.Av / inputs.V, found.pd))
    return found.step("p_d")


def _studied(section: Section, inputs: ExplosionInputs) -> Step | None:
    section.ask(inputs, "studied")
    if inputs.category == 3:
        text = T(
            "The rule on key elements stands in the passage on category 2. It is kept for category 3 too."
        )
        section.sheet.note("interpretation", text, "§3.6.2")
    if inputs.studied is None:
        text = T(
            "In category 3, or without vent panels, the standard gives no pressure on the walls: enter one "
            "from a specific study. EN 1991-1-7 gives methods."
        )
        section.sheet.note("warning", text, "§3.6.2")
        return None
    text = T("The pressure of {value} kN/m² on the walls comes from a specific study.", value=inputs.studied)
    section.sheet.note("override", text, "§3.6.2")
    step = Step("p_d", inputs.studied, T("Pressure on the walls"), "", "kN/m²", 2)
    return section.use(Result(steps=(step,))).steps[0]


def fill(section: Section, project: Project) -> None:
    """The pressure on the walls and on key elements, or what the standard asks for in its place."""
    inputs, spec = project.accidental.explosion, spec_of(ExplosionInputs, "category")
    section.ask(inputs, "category", *(("vented",) if inputs.category == 2 else ()))
    section.tables.append(
        Table(
            T("Tab. 3.6.I: categories of explosion"),
            [T("Category of the explosion"), T("Requirement")],
            [[spec.show(category), text] for category, text in _REQUIRED.items()],
            marked=[inputs.category - 1],
            reference=True,
        )
    )
    section.sheet.note("info", T("The clause covers explosions inside the construction only."), "§3.6.2")
    if inputs.category == 1:
        section.answers.append(Step("", "1", _REQUIRED[1], "§3.6.2 Tab. 3.6.I"))
        section.figures.append(figures.room(None, None, vented=False))
        return
    vented = inputs.category == 2 and inputs.vented
    walls = _vented(section, inputs) if vented else _studied(section, inputs)
    key = section.use(explosions.key_element())
    if walls:
        section.answers.append(walls)
        offer(section, "explosion.walls", T("Explosion, on the walls"), walls)
    section.answers.append(key.step("p_d"))
    offer(section, "explosion.key", T("Explosion, on a key element"), key.step("p_d"))
    section.figures.append(figures.room(float(walls.value) if walls else None, key.pd, vented))
