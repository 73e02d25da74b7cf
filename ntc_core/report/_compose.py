"""A project as a document."""

import datetime
from collections.abc import Collection, Mapping
from dataclasses import replace

from babel.dates import format_date

from ntc_core.chapters import CHAPTERS, summaries
from ntc_core.chapters.layers import LAYERS
from ntc_core.chapters.section import Cell, Section, Table
from ntc_core.chapters.seismic import find_hazard
from ntc_core.chapters.site import site_of
from ntc_core.editions import CURRENT, edition_label
from ntc_core.figures.svg import Drawn
from ntc_core.figures.svg_map import draw_map
from ntc_core.figures.svg_text import runs_of
from ntc_core.project import Project
from ntc_core.project.fields import spec_of
from ntc_core.project.report import ReportInputs
from ntc_core.report import _prose
from ntc_core.report._body import KINDS, NOT_COMPUTED, Body, spans, value_of
from ntc_core.report._contents import available
from ntc_core.report._model import WIDTH, Document, Remark
from ntc_core.trace import InputError, T, Text, fixed, join, literal

_Sections = Mapping[str, list[Section]]
_MAPS = ("snow", "wind", "thermal")
_NO_HAZARD = T(
    "The seismic action has not been determined, because the site's hazard is missing. It "
    "needs the seismic grid, or given values of $a_g$, $F_o$ and $T_C_star$."
)


def sections_of(project: Project, names: Collection[str]) -> dict[str, list[Section]]:
    """The named sections by chapter. One that rests on the example hazard has an error in place of numbers."""
    try:
        hazard = find_hazard(project)
        example = hazard.notes[0] if hazard.example else None
    except InputError:
        example = None
    found: dict[str, list[Section]] = {}
    for chapter, own in available(project).items():
        for part in (part for name, part in own.items() if name in names):
            for section in part.split(project) if part.split else [part.build(project)]:
                if example in section.notes:
                    section = Section(section.title, error=InputError("hazard", _NO_HAZARD))
                found.setdefault(chapter, []).append(section)
    return found


def _hazard_source(project: Project, sections: _Sections) -> Text | None:
    try:
        hazard = find_hazard(project)
    except InputError:
        return None
    used = any(not section.error for section in sections.get("seismic", ()))
    if hazard.example or not used:
        return None
    return join([hazard.clause, hazard.source]) if hazard.clause else hazard.source


def _summary(body: Body, project: Project, sections: _Sections) -> None:
    """The headline answers, but only those whose calculation the report prints."""
    rows: list[list[Cell]] = []
    for chapter, summary in summaries(project).items():
        printed = {
            (step.symbol, step.value)
            for section in sections.get(chapter, ())
            for step in (*section.steps, *section.answers)
        }
        steps = [step for step in summary.answers if (step.symbol, step.value) in printed]
        rows += [
            ["" if index else CHAPTERS[chapter], step.title, step.label(), value_of(step, body.lang)]
            for index, step in enumerate(steps)
        ]
    if rows:
        body.heading(2, T("Main values"))
        columns = [T("Action"), T("Quantity"), T("Symbol"), T("Value")]
        body.table(Table(fixed(""), columns, rows), (0.18, 0.46, 0.12, 0.24), [3])


def _maps(project: Project, chapters: Collection[str], lang: str) -> list[tuple[Drawn, Text]]:
    place, maps = site_of(project).place, []
    zoned = _MAPS if project.edition == CURRENT else _MAPS[:2]  # Thermal zones date from 2018.
    for name in [name for name in zoned if name in chapters] or _MAPS[:1]:
        layer = LAYERS[name].build(project)
        title = T("{zones}, and the site", zones=layer.title)
        maps.append((draw_map(layer, place.lat, place.lon, WIDTH / 3 - 8, lang), title))
    return maps


def _chapters(body: Body, project: Project, sections: _Sections, names: Collection[str]) -> None:
    for chapter, own in sections.items():
        body.heading(1, CHAPTERS[chapter])
        left_out = [
            part.build(project)
            for name, part in available(project)[chapter].items()
            if name not in names and not part.split and any(section.steps for section in own)
        ]
        if len(own) > 1 and own[0].error and {s.error and s.error.text for s in own} == {own[0].error.text}:
            body.failure(own[0].error.text)
            continue
        for section in own:
            if len(own) > 1 or section.title != CHAPTERS[chapter]:
                body.heading(2, section.title)
            if section.error:
                body.failure(section.error.text)
            elif chapter == "site":  # Its table has the inputs and the answers, with their sources.
                body.fresh(section.asks)
                maps = _maps(project, sections, body.lang)
                body.section(replace(section, asks=[], answers=[]), maps, references=False)
            else:
                asks = [*body.borrowed(section, left_out), *section.asks]
                body.section(replace(section, asks=asks), references=project.report.references)


def _alerts(body: Body, number: str) -> list[Remark]:
    alerts = []
    if failed := [section for where in body.failures.values() for section in where]:
        text = T("This report is incomplete: see section {numbers}.", numbers=spans(failed))
        alerts.append(body.remark(NOT_COMPUTED, text, alert=True))
    if any(note.kind == "warning" for note in body.notes):
        text = T("Some results carry a warning: see chapter {number}.", number=number)
        alerts.append(body.remark(KINDS["warning"], text, alert=True))
    return alerts


def compose(project: Project, lang: str, names: Collection[str], equation_size: float = 10) -> Document:
    """The report of the named parts, with its equations broken to fit in type of that size."""
    sections = sections_of(project, names)
    if not sections:
        raise InputError("chapters", T("Tick at least one section for the report."))
    body, inputs, hazard = Body(lang, equation_size), project.report, _hazard_source(project, sections)
    chapters = [CHAPTERS[name] for name, own in sections.items() if not all(section.error for section in own)]
    _prose.opening(body, project, chapters, seismic=hazard is not None)
    _summary(body, project, sections)
    _chapters(body, project, sections, names)
    register = _prose.closing(body, project, hazard)

    def words(text: Text | str) -> str:
        return "".join(map(str, runs_of(literal(text) if isinstance(text, str) else text, lang))).strip()

    def entry(name: str) -> tuple[Text, str]:
        return spec_of(ReportInputs, name).title, getattr(inputs, name)

    comune = site_of(project).place.comune
    where, edition = f"{comune.name} ({comune.province})", edition_label(project.edition)
    date = words(inputs.date) or format_date(datetime.date.today(), "d MMMM y", lang)
    facts: list[tuple[Text, Text | str]] = [
        (T("Comune"), where),
        *map(entry, ("address", "client", "designer")),
        (T("Standard"), edition),
        *map(entry, ("code", "revision")),
        (T("Date"), date),
    ]
    title = words(T("Analysis of the loads"))
    revision = words(inputs.revision) and words(T("rev. {revision}", revision=inputs.revision))
    return Document(
        lang=lang,
        kind=words(T("Calculation report")),
        title=title,
        works=words(inputs.title) or where,
        author=words(inputs.designer),
        software=_prose.SOFTWARE,
        facts=[(words(label), words(value)) for label, value in facts if words(value)],
        alerts=_alerts(body, register),
        contents=words(T("Contents")),
        header=_short(words(inputs.title)) or where,
        footer=" · ".join(filter(None, (words(inputs.code), revision, date, words(edition)))),
        page_words=(words(T("Page")), words(T("of"))),
        blocks=body.blocks,
    )


def _short(words: str, most: int = 70) -> str:
    return words if len(words) <= most else words[: most - 1].rstrip() + "…"
