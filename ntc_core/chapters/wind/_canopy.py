"""A canopy, in every load arrangement."""

from collections.abc import Iterator

from ntc_core.chapters.section import Cell, Section, Table
from ntc_core.chapters.wind._structure import SiteWind, ask_rest, offer
from ntc_core.figures import Figure
from ntc_core.figures.canopies import canopy_case
from ntc_core.ntc2018 import wind
from ntc_core.ntc2018.wind.canopies import BAY_FACTORS, CanopyCase
from ntc_core.project import Project
from ntc_core.trace import Step, T, fixed

__all__ = ["fill"]

_SLOPES = (T("left"), T("right"))
_WIND_FROM = {"low": 1, "high": -1, "front": 1}


def _runs(bays: tuple[int, ...]) -> str:
    numbers = [str(bay + 1) for bay in bays]
    return f"{numbers[0]}–{numbers[-1]}" if len(numbers) > 2 else ", ".join(numbers)


def _table(canopy: wind.Canopy, cases: tuple[CanopyCase, ...]) -> Table:
    shown = (True, canopy.bays > 1, canopy.shape == "duo")
    names = [name for name, show in zip((T("Case"), T("Bays"), T("Slope")), shown, strict=True) if show]
    rows: list[list[Cell]] = []
    for case in cases:
        for f in case.forces:
            words: tuple[Cell, ...] = (case.name, _runs(f.bays), _SLOPES[f.slope])
            kept = [word for word, show in zip(words, shown, strict=True) if show]
            rows.append([*kept, f.cF, f.p, f.F, f.x, f.y, f.Fx, f.Fz])
    numbers = ("$c_F$", "$F$/$A$ [kN/m²]", "$F$ [kN]", "$x$ [m]", "$y$ [m]", "$F_x$ [kN]", "$F_z$ [kN]")
    return Table(
        T("Force on each slope, positive downwards; $x$ from the left edge of the bay, $y$ from the front"),
        [*names, *map(fixed, numbers)],
        rows,
        digits=[0] * len(names) + [3, 3, 2, 2, 2, 2, 2],
        download="wind-canopy",
    )


def _drawings(
    canopy: wind.Canopy, cases: tuple[CanopyCase, ...], across: float, along: float
) -> Iterator[Figure]:
    span, slopes = canopy.span, len(canopy.pitches)
    roof = [
        (index * span / slopes, canopy.level(span * (index if slopes == 1 else index % 2 / 2)))
        for index in range(slopes * canopy.bays + 1)
    ]
    posts = roof[1::2] if canopy.pitch < 0 else roof[::slopes]
    largest = max(abs(force.F) for case in cases for force in case.forces)
    pairs = sorted(cases, key=lambda case: (case.along, case.key.split(".")[1]))
    for case in pairs:
        title, side = fixed("{name} [kN]", name=case.name), _WIND_FROM.get(case.key.split(".")[1], 0)
        if not case.along:
            forces = sorted(
                ((bay * span + f.x, canopy.level(f.x)), canopy.pitches[f.slope], f.F)
                for f in case.forces
                for bay in f.bays
            )
            yield canopy_case(title, roof, posts, forces, largest=largest, blockage=across, wind=side)
        elif side:  # From the back it is the mirror image.
            first = case.forces[0]
            ends = [(y, canopy.level(first.x)) for y in (0, canopy.length)]
            forces = [((first.y, ends[0][1]), 0, first.F)]
            yield canopy_case(title, ends, ends, forces, largest=largest, blockage=along, wind=side)


def fill(section: Section, project: Project) -> None:
    """The force on each slope, in each case."""
    inputs = project.structures.canopy
    bays = inputs.bays if inputs.shape == "duo" else 1
    section.ask(inputs, "shape", "pitch", "blockage", "span", "length", "height")
    if inputs.shape == "duo":
        section.ask(inputs, "bays")
    if bays > 1:
        section.ask(inputs, "reduced")
        kinds = (T("1: first"), T("2: second"), T("3: all others"))
        section.tables.append(
            Table(
                T("Tab. C3.3.XVII: factors for canopies of several bays"),
                [T("Bays"), fixed("$c_F$ > 0"), fixed("$c_F$ < 0")],
                [[kind, *row] for kind, row in zip(kinds, BAY_FACTORS.values(), strict=True)],
                digits=1,
                reference=True,
            )
        )
    section.ask(inputs, "blockage_along", fallback=fixed("{phi}", phi=inputs.blockage), folded=True)
    ask_rest(section, project, inputs)
    canopy = wind.Canopy(inputs.shape, inputs.pitch, inputs.span, inputs.length, inputs.height, bays)
    site = SiteWind(section, project)
    peak = site.peak(inputs.height)
    along = inputs.blockage if inputs.blockage_along is None else inputs.blockage_along
    cd = site.cd(inputs, inputs.height)
    loads = section.use(
        wind.canopy_loads(
            canopy, peak.p, blockage=inputs.blockage, blockage_along=along, reduced=inputs.reduced, cd=cd
        )
    )
    forces = [force.F for case in loads.cases for force in case.forces]
    section.answers += [
        Step("F_max", max(forces), T("Greatest force down, on one slope"), "", "kN", 2),
        Step("F_min", min(forces), T("Greatest uplift, on one slope"), "", "kN", 2),
        peak.step("q_p"),
    ]
    section.figures += _drawings(canopy, loads.cases, inputs.blockage, along)
    section.tables.append(_table(canopy, loads.cases))
    for case in loads.cases:
        offer(section, f"canopy.{case.key}", T("Canopy"), case.name, max((f.p for f in case.forces), key=abs))
    if inputs.offered:
        text = T(
            "The combinations take the mean pressure $F$/$A$ on the most loaded slope. Spread evenly, it loses "
            "the position of the force, which the supports must be designed for."
        )
        section.sheet.note("warning", text, "C3.3.8.2")
