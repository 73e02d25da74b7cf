"""The sections: everything at a glance, then one action at a time."""

from collections.abc import Sequence
from dataclasses import replace

from ntc_core.chapters.building import ask_building
from ntc_core.chapters.compare import _figures
from ntc_core.chapters.compare._climate import on_todays_basis, snow_rows, thermal_rows, wind_rows
from ntc_core.chapters.compare._gravity import combined_rows, imposed_rows
from ntc_core.chapters.compare._model import EARLIER, ORDER, Row, by_key, verdict
from ntc_core.chapters.compare._survey import Survey
from ntc_core.chapters.loads import ask_use
from ntc_core.chapters.section import Cell, Part, Section, Table
from ntc_core.chapters.site import site_of
from ntc_core.editions import EDITIONS, SUPERSEDED, edition_label
from ntc_core.ntc2018.snow.ground import RETURN_PERIOD
from ntc_core.project import Project
from ntc_core.trace import Note, Result, Step, T, fixed
from ntc_core.trace.result import NOTE_KINDS, NoteKind

_PRESSING = tuple(kind for kind in NOTE_KINDS if kind not in ("limit", "info"))
_REMARKS = tuple(kind for kind in NOTE_KINDS if kind != "info")
_HEADLINE = ("snow.roof", "wind.top", "imposed.q_k", "thermal.uniform")
_BASIS = Note(
    "info",
    T(
        "The 1996 snow load has a return period of about 200 years, and later ones of 50. Buildings were designed "
        "for the 200-year load. The 50-year basis shows how the estimate of the climate has changed."
    ),
    "1996 C.6.9",
)
_ORDINATE = Note(
    "info",
    T(
        "Snow on the roof is the greatest ordinate of any load case. In 1996 that may act on one pitch only, so "
        "the total on the roof can compare differently."
    ),
)
_LOADS_ONLY = Note(
    "limit",
    T(
        "This compares loads, not safety: the rules for resistance have changed too. Earthquake, local drifts "
        "and pressure coefficients are not compared."
    ),
)
_COMBINED = Note(
    "info",
    T(
        "Factored is the ultimate combination (A1), and unfactored the characteristic one, which is the one to "
        "read for a design by allowable stresses. Both have weights, the unreduced imposed load and snow, but no "
        "wind. No $G_2$ counts as well defined."
    ),
)


def _every_row(survey: Survey) -> list[Row]:
    return [
        row
        for make in (snow_rows, wind_rows, imposed_rows, combined_rows, thermal_rows)
        for row in make(survey)
    ]


def comparison(project: Project) -> dict[str, Row]:
    """Every quantity under the three editions, by its key, whichever edition the project has."""
    return by_key(_every_row(Survey(project)))


def _values(rows: Sequence[Row], download: str) -> Table:
    columns = [
        T("Quantity"),
        *map(edition_label, ORDER),
        *(T("Today ÷ {year}", year=e[-4:]) for e in EARLIER),
    ]
    cells: list[list[Cell]] = [
        [
            fixed("{title} [{unit}]", title=row.title, unit=row.unit),
            *map(row.value, ORDER),
            *map(row.ratio, EARLIER),
        ]
        for row in rows
    ]
    return Table(T("The editions side by side"), columns, cells, download=download)


def _reasons(rows: Sequence[Row], edition: str) -> Table:
    title = T("Why, from {edition} to today", edition=edition_label(edition))
    cells: list[list[Cell]] = [[row.title, row.change(edition) or "–", row.reason(edition)] for row in rows]
    return Table(title, [T("Quantity"), T("Change"), T("Reason")], cells)


def _show(
    section: Section, survey: Survey, rows: Sequence[Row], name: str, kinds: Sequence[NoteKind] = _REMARKS
) -> None:
    section.tables += [_values(rows, f"compare-{name}"), *(_reasons(rows, edition) for edition in EARLIER)]
    notes = (*survey.one_sided(), *survey.notes(*kinds), *SUPERSEDED.values())
    section.use(Result(notes=notes))


def _action(section: Section, survey: Survey, rows: Sequence[Row], lead: Row, name: str) -> None:
    for edition in ORDER:
        title = fixed("{title} · {edition}", title=lead.title, edition=edition_label(edition))
        value = lead.value(edition)
        section.answers.append(
            Step("", "–", title)
            if value is None
            else Step("", value, title, unit=lead.unit, digits=lead.digits)
        )
    for edition in EARLIER:
        ratio, title = lead.ratio(edition), T("Today ÷ {year}", year=edition[-4:])
        section.answers.append(Step("", "–" if ratio is None else ratio, title, digits=2))
    _show(section, survey, rows, name)


def _ask_altitude(section: Section, project: Project) -> None:
    stored = site_of(project, overrides=False).altitude
    section.ask(project.site, "altitude", fallback=fixed("{altitude}", altitude=stored))


def _leads(row: Row) -> bool:
    """The local imposed loads come first only where they have changed."""
    if row.key in ("imposed.Q_k", "imposed.H_k"):
        return any(row.causes(edition) for edition in EARLIER)
    return row.key in _HEADLINE or row.key.startswith("uls.")


def _overview(section: Section, project: Project) -> None:
    survey = Survey(project)
    rows = _every_row(survey)
    leading = list(filter(_leads, rows))
    for edition in EARLIER:
        title = T("If it was designed to {edition}", edition=edition_label(edition))
        cells: list[list[Cell]] = [[group, words] for _, group, words in verdict(leading, edition)]
        section.tables.append(Table(title, [T("Change"), T("Loads")], cells, marked=[0]))
    shown = [row for row in rows if row.key.startswith("snow.ground") or row in leading]
    section.figures += _figures.change_chart(leading)
    section.use(Result(notes=(_LOADS_ONLY, _BASIS, _ORDINATE, _COMBINED)))
    _show(section, survey, shown, "editions", _PRESSING)


def _snow(section: Section, project: Project) -> None:
    _ask_altitude(section, project)
    ask_building(section, project.building, folded=("length", "height"))
    survey = Survey(project)
    ground, _, roof, _ = rows = snow_rows(survey)
    section.figures += [_figures.snow_chart(survey, ground), *_figures.load_chart(T("Snow loads"), rows)]
    section.use(Result(notes=(_BASIS, _ORDINATE)))
    old = edition_label("dm1996")
    steps = [*on_todays_basis(survey.projects["dm1996"], "ground").steps]
    steps.insert(-2, Step("T_r", RETURN_PERIOD, T("Return period"), _BASIS.clause, "years"))
    titled = (replace(step, title=fixed("{old}: {title}", old=old, title=step.title)) for step in steps)
    section.use(Result(steps=tuple(titled)))
    _action(section, survey, rows, roof, "snow")


def _wind(section: Section, project: Project) -> None:
    _ask_altitude(section, project)
    section.ask(project.wind, "roughness", fallback=T("D, the most severe"))
    section.ask(project.wind, "z", folded=True)
    survey = Survey(project)
    _, top, _ = rows = wind_rows(survey)
    section.figures += _figures.wind_chart(survey, top)
    text = T(
        "These pressures are before the pressure coefficients, which changed in 2018. Those on "
        "walls and roofs, and the forces, are not compared."
    )
    section.sheet.note("limit", text)
    _action(section, survey, rows, top, "wind")


def _imposed(section: Section, project: Project) -> None:
    ask_use(section, project.loads.use)
    survey = Survey(project)
    rows = imposed_rows(survey)
    section.figures += _figures.load_chart(T("Imposed loads"), rows[:1])
    _action(section, survey, rows, rows[0], "imposed")


def _combined(section: Section, project: Project) -> None:
    survey = Survey(project)
    if not (rows := combined_rows(survey)):
        section.sheet.note("warning", T("There is no floor or roof to compare. Add one on the Loads page."))
        return
    section.figures += _figures.load_chart(T("Ultimate combination"), rows[::2])
    section.figures += _figures.load_chart(T("Characteristic combination"), rows[1::2])
    section.use(Result(notes=(_COMBINED, _ORDINATE)))
    _show(section, survey, rows, "build-ups")


def _thermal(section: Section, project: Project) -> None:
    _ask_altitude(section, project)
    section.ask(project.thermal, "structure", "exposure")
    survey = Survey(project)
    rows = thermal_rows(survey)
    section.figures.append(_figures.air_chart(survey, rows[1:]))
    _action(section, survey, rows, rows[0], "temperature")


PARTS = tuple(
    Part(key, title, fill, optional=True, editions=tuple(EDITIONS))
    for key, title, fill in (
        ("overview", T("Then and now"), _overview),
        ("snow", T("Snow in the three editions"), _snow),
        ("wind", T("Wind in the three editions"), _wind),
        ("imposed", T("Imposed loads in the three editions"), _imposed),
        ("combined", T("Floors and roofs in the three editions"), _combined),
        ("thermal", T("Temperature in the three editions"), _thermal),
    )
)
