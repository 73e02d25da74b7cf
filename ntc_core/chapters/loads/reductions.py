"""The two reductions side by side, and the one that the user chose."""

import numpy as np

from ntc_core.chapters.loads.use import ask_use, imposed_of
from ntc_core.chapters.section import Section, Table
from ntc_core.figures import Figure, loads as figures
from ntc_core.ntc2018 import loads
from ntc_core.ntc2018.loads.reductions import refusal
from ntc_core.project import Project
from ntc_core.project.loads import LoadInputs
from ntc_core.trace import Result, Step, T, fixed

__all__ = ["fill_reductions", "reduced_of"]

_CLAUSE = "§3.1.4.1"


def _psi0(inputs: LoadInputs) -> float | None:
    return inputs.use.psi0 if inputs.use.category == "I" else None


def reduced_of(inputs: LoadInputs, load: loads.ImposedLoad) -> loads.ReducedLoad | None:
    """`load` after the chosen reduction; None without one, or if its category may not have it."""
    if inputs.reduction == "none" or refusal(load.category, inputs.reduction):
        return None
    if inputs.reduction == "area":
        return loads.reduced_load(load, area=inputs.area, psi0=_psi0(inputs))
    return loads.reduced_load(load, floors=inputs.floors)


def _by_area(section: Section, inputs: LoadInputs, load: loads.ImposedLoad) -> None:
    found = section.use(
        loads.area_reduction(load.category, inputs.area, served=load.served, psi0=_psi0(inputs))
    )
    areas = np.union1d(np.geomspace(1, max(200, 1.2 * inputs.area), 240), [inputs.area])
    section.answers.append(found.step("alpha_A"))
    section.figures.append(
        figures.reduction_chart(
            T("Beams: $alpha_A$ against area"),
            fixed("$A$ [m²]"),
            fixed("$alpha_A$"),
            areas,
            found.formula(psi_0=found.psi0, A=areas),
            (inputs.area, found.alpha),
            inputs.reduction == "area",
        )
    )


def _by_floors(section: Section, inputs: LoadInputs, load: loads.ImposedLoad) -> None:
    found = section.use(loads.floors_reduction(load.category, inputs.floors))
    counts = np.arange(1.0, max(20, inputs.floors + 2) + 1)
    section.answers.append(found.step("alpha_n"))
    section.figures.append(
        figures.reduction_chart(
            T("Columns and walls: $alpha_n$ against floors"),
            fixed("$n$"),
            fixed("$alpha_n$"),
            counts,
            found.formula(psi_0=found.psi0, n=counts),
            (inputs.floors, found.alpha),
            inputs.reduction == "floors",
        )
    )


def _unreduced_chart(category: str) -> Figure:
    areas = np.geomspace(1, 200, 120)
    others = {}
    for name, example in (("A, B", "A"), ("C, D", "C1")):
        found = loads.area_reduction(example, 1)
        others[name] = found.formula(psi_0=found.psi0, A=areas)
    return figures.unreduced_chart(category, areas, others)


def fill_reductions(section: Section, project: Project) -> None:
    """Each factor that the category allows, and the load after the chosen one."""
    inputs, use = project.loads, project.loads.use
    refused = {by: refusal(use.category, by) for by in ("area", "floors")}
    ask_use(section, use)
    if not all(refused.values()):
        section.ask(inputs, "reduction", options=["none", *(by for by, why in refused.items() if not why)])
    if use.category == "I":
        section.ask(use, "psi0", fallback=T("case by case"))
    section.ask(inputs, *(by for by, reason in refused.items() if not reason))
    section.tables.append(
        Table(
            T("Where the reductions apply, from §3.1.4.1"),
            [T("Reduction"), T("Categories of use"), T("Members and limits")],
            [
                [
                    fixed("$alpha_A$"),
                    "A, B, C, D, H, I",
                    T("One member of a floor. At most 1; in C and D at least 0.6"),
                ],
                [
                    fixed("$alpha_n$"),
                    "A, B, C, D",
                    T("Columns and walls of buildings with more than two storeys"),
                ],
            ],
            marked=[index for index, by in enumerate(refused) if by == inputs.reduction and not refused[by]],
            reference=True,
        )
    )
    load = imposed_of(use)
    notes = tuple(note for note in load.notes if note.kind != "info")
    section.use(Result(steps=(load.step("q_k"),), notes=notes))
    section.answers.append(load.step("q_k"))
    if all(refused.values()):
        text = T(
            "Category {category} has no reduction: its whole load acts, whatever the area and the number of floors.",
            category=use.category,
        )
        section.sheet.note("warning", text, _CLAUSE)
        section.figures.append(_unreduced_chart(use.category))
    else:
        for by, reason in refused.items():
            if reason:
                section.sheet.note("warning" if by == inputs.reduction else "info", reason, _CLAUSE)
    if not refused["area"]:
        _by_area(section, inputs, load)
    if not refused["floors"]:
        _by_floors(section, inputs, load)
        section.sheet.note("info", T("$alpha_A$ and $alpha_n$ cannot be used together."), _CLAUSE)
    if reduced := reduced_of(inputs, load):
        section.answers.append(section.use(reduced).step("q_k_red"))
    else:
        section.answers.append(Step("q_k", load.qk, T("Carried forward, unreduced"), "", "kN/m²", 2))
