"""The project's use, which is described as in NTC 2018, under an earlier edition."""

from dataclasses import dataclass, replace

import numpy as np

from ntc_core.chapters.section import Cell, Pick, Section, Table
from ntc_core.dm1996 import loads as dm1996
from ntc_core.dm1996.loads import reductions
from ntc_core.dm1996.loads.imposed import SCHEDULE
from ntc_core.dm1996.loads.schedule import EarlierLoad, printed
from ntc_core.editions import EDITIONS
from ntc_core.figures import Axis, Figure, Line, Point, loads as figures
from ntc_core.ntc2008 import loads as ntc2008
from ntc_core.ntc2018.loads.table import LOADS, OCCUPIED, Row
from ntc_core.project import Project
from ntc_core.project.fields import Choice, Number, spec_of
from ntc_core.project.loads import LoadInputs, Use
from ntc_core.trace import Note, Result, Step, T, Text, fixed, join, literal

__all__ = ["Mapped", "fill_reduction", "fill_use", "mapped"]

_SCHEDULES = {"ntc2008": ntc2008.SCHEDULE, "dm1996": SCHEDULE}
_EQUIVALENTS = {"ntc2008": ntc2008.equivalents, "dm1996": dm1996.equivalents}
_IMPOSED = {"ntc2008": ntc2008.imposed_load, "dm1996": dm1996.imposed_load}
_FIELDS = {"ntc2008": "category_2008", "dm1996": "category_1996"}
_TABLES = {"ntc2008": literal("NTC 2008 Tab. 3.1.II"), "dm1996": literal("DM 1996 Prospetto 5.1")}


@dataclass(frozen=True)
class Mapped:
    """A `use` in an `edition`: the row `chosen` among `options`, each with its reason."""

    use: Use
    edition: str
    options: dict[str, Text]
    chosen: str

    @property
    def _stairs(self) -> bool:
        return self.use.stairs and self.use.category in OCCUPIED

    @property
    def _terrace(self) -> bool:
        return self.use.category == "I"

    @property
    def category(self) -> str:
        """The edition's category."""
        return _SCHEDULES[self.edition].terrace if self._terrace else self.chosen

    @property
    def short(self) -> str:
        """The category as printed, with the one that a usable roof serves."""
        return f"{printed(self.category)} ({self.chosen})" if self._terrace else printed(self.chosen)

    @property
    def answer(self) -> Step:
        """The mapping at a glance."""
        title = T("Stairs and balconies of category") if self._stairs else T("Category of use")
        title = T("{name}, 2018 → {year}", name=title, year=self.edition[-4:])
        return Step("", f"{self.use.category} → {self.short}", title)

    @property
    def note(self) -> Note:
        """The mapping with its reason, and any alternatives."""
        text = T(
            "Category {today} of 2018 → cat. {then} of {edition}: {why}.",
            today=f"I ({self.use.served})" if self._terrace else self.use.category,
            then=self.short,
            edition=EDITIONS[self.edition],
            why=self.options[self.chosen],
        )
        others = [
            fixed("cat. {name}: {why}", name=name, why=why)
            for name, why in self.options.items()
            if name != self.chosen
        ]
        if others:
            text = T("{mapping} The alternatives are {others}.", mapping=text, others=join(others, "; "))
        usual = self.chosen == next(iter(self.options))
        return Note("interpretation" if usual else "override", text, _SCHEDULES[self.edition].clause)

    def _row(self) -> Row:
        return _SCHEDULES[self.edition].rows[self.chosen]

    def load(self) -> EarlierLoad:
        """The loads, with the mapping as the first note."""
        use, assessed = self.use, self._row().assessed
        own = {
            name: getattr(getattr(use.assessed, use.category) if name in assessed else use.raised, name)
            for name in LOADS
        }
        load = _IMPOSED[self.edition](self.category, served=self.chosen if self._terrace else None, **own)
        # The 1996 ψ go by the building's use, which its category does not tell: 2 has both offices and cafés.
        kind = load.kind
        if self.edition == "dm1996" and self.chosen != "6":
            kind = "C" if (use.category, self.chosen) == ("A", "2") else use.category[0]
        return replace(load, combined_as=kind, notes=(self.note, *load.notes))

    def ask(self, section: Section, key: str) -> None:
        """Ask for the fields that `load` reads."""
        use, row = self.use, self._row()
        described = replace(spec_of(Use, "category"), title=T("Category of use, as in NTC 2018"), help=None)
        section.asks.append(Pick(use, "category", key=key, described=described))
        section.ask(use, *["stairs"] * (use.category in OCCUPIED), *["served"] * self._terrace, key=key)
        if len(self.options) > 1:
            field, rows = _FIELDS[self.edition], _SCHEDULES[self.edition].rows
            labels = {
                name: fixed("{name} · {use}", name=name, use=rows[name].description) for name in self.options
            }
            usual = fixed("cat. {name}", name=next(iter(labels)))
            if (stale := getattr(use, field)) not in (None, *labels):
                labels[stale] = T("{name}: not for this use, so ignored", name=stale)
            described = Choice(spec_of(Use, field).title, labels)
            section.asks.append(Pick(use, field, key=key, fallback=usual, described=described))
        for column, name in enumerate(LOADS):
            if name in row.assessed:
                least = fixed("≥ {value:.2f}", value=row.values[column]) if row.values else T("case by case")
                section.ask(getattr(use.assessed, use.category), name, fallback=least, key=key)
            else:
                section.ask(use.raised, name, folded=True, fallback=T("as in the table"), key=f"{key}raised")


def mapped(use: Use, edition: str) -> Mapped:
    """The edition's row for a use. The user's choice counts only among the rows that the use may have had."""
    today = use.served if use.category == "I" else use.category
    options = dict(_EQUIVALENTS[edition](today, stairs=use.stairs and use.category in OCCUPIED))
    own = getattr(use, _FIELDS[edition])
    return Mapped(use, edition, options, own if own in options else next(iter(options)))


def _cell(row: Row, column: int) -> Text:
    name = LOADS[column]
    if row.values is None:
        return T("case by case") if row.assessed else T("as its category")
    if not row.values[column]:
        return fixed("–")
    sign = "≥\u00a0" * (name in row.assessed) + "2\u00a0×\u00a0" * (name == "Qk" and row.footprints == 2)
    return fixed("{sign}{value:.2f}", sign=sign, value=row.values[column])


def fill_use(section: Section, project: Project) -> None:
    """The loads of the project's use, beside the edition's table."""
    found, rows = mapped(project.loads.use, project.edition), _SCHEDULES[project.edition].rows
    found.ask(section, "")
    units = fixed("$q_k$ [kN/m²]"), fixed("$Q_k$ [kN]"), fixed("$H_k$ [kN/m]")
    cells: list[list[Cell]] = [
        [printed(name), row.description, *(_cell(row, column) for column in range(len(LOADS)))]
        for name, row in rows.items()
    ]
    section.tables.append(
        Table(
            T("{table}: imposed loads", table=_TABLES[project.edition]),
            [fixed("Cat."), T("Rooms and areas"), *units],
            cells,
            marked=[index for index, name in enumerate(rows) if name in (found.category, found.chosen)],
            reference=True,
        )
    )
    load = section.use(found.load())
    if project.edition == "ntc2008":
        section.use(Result(notes=(ntc2008.UNREDUCED,)))
    section.answers += [found.answer, *map(load.step, ("q_k", "Q_k", "H_k"))]
    bars = [
        figures.Bar(name, row.values[0] if row.values else 0, 0, _cell(row, 0), row.description)
        for name, row in rows.items()
        if name == printed(name)
    ]
    section.figures += [
        figures.three_loads(
            load.qk, load.Qk, load.Hk, footprint=load.footprint, spacing=load.spacing, height=load.height
        ),
        figures.category_chart(bars, printed(found.category), load.qk),
    ]


def _reduction_chart(area: float, alpha: float) -> Figure:
    areas = np.union1d(np.geomspace(1, max(200, 1.2 * area), 240), [area, 20, 40])
    lines = [
        Line(areas, formula(A=areas), colour, fixed("cat. {name}", name=", ".join(names)))
        for (names, formula), colour in zip(reductions.FORMULAS.items(), ("blue", "green"), strict=True)
    ]
    return Figure(
        T("Share of the load that acts, against area"),
        [*lines, Point(area, alpha, fixed("{alpha:.3f}", alpha=alpha))],
        Axis(fixed("$A$ [m²]"), (0, 1.03 * float(areas[-1]))),
        Axis(fixed("$alpha$"), (0.4, 1.08)),
    )


def fill_reduction(section: Section, project: Project) -> None:
    """The 1996 factor, and the load that is carried forward."""
    inputs, found = project.loads, mapped(project.loads.use, project.edition)
    found.ask(section, "")
    if not (reason := reductions.refusal(found.category)):
        area = spec_of(LoadInputs, "area")
        assert isinstance(area, Number)
        advice = T("All the area of this category that the member carries, on one floor or several.")
        section.ask(inputs, "reduced_1996")
        section.asks.append(
            Pick(inputs, "area", described=replace(area, title=T("Loaded area"), help=advice))
        )
    load, alpha = found.load(), 1.0
    section.use(Result(steps=(load.step("q_k"),), notes=tuple(n for n in load.notes if n.kind != "info")))
    section.answers += [found.answer, load.step("q_k")]
    carried = Step("q_k", load.qk, T("Carried forward, unreduced"), "", "kN/m²", 2)
    if reason:
        section.sheet.note("warning", reason, reductions.CLAUSE)
    else:
        factor = section.use(dm1996.area_reduction(load.category, inputs.area))
        section.answers.append(factor.step("alpha"))
        alpha = factor.alpha
        if inputs.reduced_1996:
            carried = section.use(dm1996.reduced_load(load, area=inputs.area)).step("q_k_red")
    section.answers.append(carried)
    section.figures.append(_reduction_chart(inputs.area, alpha))
