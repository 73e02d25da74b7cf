"""The results of a list of sites: counts, downloads, the map, errors, the table and the notes."""

import math
from itertools import islice
from typing import Any

import streamlit as st

from ntc_core.batch.overview import QUANTITIES
from ntc_core.chapters.section import Cell, Table
from ntc_core.trace import Note, Step, T, Text, literal
from ntc_core.trace.text import join
from pages.kit import state, views
from pages.kit.downloads import table_downloads
from pages.kit.map import layer_map
from pages.kit.site_lists import Outcome

__all__ = ["details", "site_map", "summary"]

_PAGE = 50
_ERRORS_SHOWN = 100
_NOTES_SHOWN = 12
_LONGEST_CELL = 80


def summary(found: Outcome) -> None:
    """How many rows were computed, what to know about the table, and the files."""
    results, bad = found.results, len(found.results.errors)
    counts = [Step("", len(results) - bad, T("Sites computed"), digits=0)]
    counts += [Step("", bad, T("Rows with an error"), digits=0)] if bad else []
    notes = list(found.table.notes)
    if count := found.without_altitude:
        text = T(
            "Sites without an altitude: {count}. They take the town hall's, which can be far from the site's.",
            count=count,
        )
        notes.append(Note("warning", text))
    if results.unused:
        names = join(name[:_LONGEST_CELL] for name in results.unused[:30])
        notes.append(Note("info", T("Columns copied but not used: {headings}.", headings=names)))
    st.html(views.answers(counts) + "".join(views.note(note, note.kind == "warning") for note in notes))
    table_downloads("sites", lambda: results.columns)


def _colour_by(widget: str) -> None:
    st.session_state["sites-colour"] = st.session_state[widget]


def site_map(found: Outcome) -> None:
    """The sites, coloured by the quantity that the visitor picks."""
    if not (names := found.available):
        return
    name = kept if (kept := st.session_state.get("sites-colour")) in names else names[0]
    widget = f"sites-colour-{state.language()}"
    st.session_state[widget] = name
    st.selectbox(
        state.label(T("Colour the map by")),
        names,
        format_func={key: state.plain(QUANTITIES[key].name) for key in names}.__getitem__,
        key=widget,
        on_change=_colour_by,
        args=(widget,),
    )
    layer, total = found.dots(name)
    layer_map(layer, "sites", 480, with_site=False)
    if (shown := len(layer.markers)) < total:
        text = T("The map shows {shown} of {total} sites; the files have them all.", shown=shown, total=total)
        if QUANTITIES[name].digits is not None:
            text = T("{thinned} Each dot is the most severe of its neighbours.", thinned=text)
        st.caption(state.label(text))


def _cell(value: Any) -> Cell:
    if isinstance(value, str):
        return value if len(value) <= _LONGEST_CELL else f"{value[:_LONGEST_CELL]}…"
    return None if value is None or math.isnan(value) else float(value)


def _errors(found: Outcome) -> str:
    errors = found.results.errors
    rows: list[list[Cell]] = [
        [str(found.table.rows[index]), problem] for index, problem in islice(errors.items(), _ERRORS_SHOWN)
    ]
    title = T("Rows with an error")
    if len(errors) > len(rows):
        title = T(
            "The first {shown} of {total} errors; the files have them all", shown=len(rows), total=len(errors)
        )
    return views.table(Table(title, [T("Row"), T("Problem")], rows)) if rows else ""


def _table(found: Outcome, start: int, everything: bool) -> str:
    results = found.results
    columns: list[tuple[Text, Any, int | None]]
    if everything:
        columns = [(literal(name[:_LONGEST_CELL]), cells, None) for name, cells in results.columns]
    else:
        own = [
            (literal(name[:_LONGEST_CELL]), cells) for name, cells in results.columns[:1] if name != "comune"
        ]
        place = [*own, (T("Comune"), results["comune"]), (T("Province"), results["province"])]
        if len(set(results["edition"][start : start + _PAGE]) - {"", "ntc2018"}):
            place.append((T("Edition"), results["edition"]))
        columns = [(title, cells, None) for title, cells in place]
        names = sorted(found.available, key=lambda name: name not in ("altitude_m", "snow_zone", "wind_zone"))
        columns += [(QUANTITIES[name].symbol, results[name], QUANTITIES[name].digits) for name in names]
    indices = range(start, min(start + _PAGE, len(results)))
    rows = [[str(found.table.rows[at]), *(_cell(cells[at]) for _, cells, _ in columns)] for at in indices]
    titles, digits = (
        [T("Row"), *(column[0] for column in columns)],
        [None, *(column[2] for column in columns)],
    )
    title = T("Results, {first} to {last} of {total}", first=start + 1, last=indices.stop, total=len(results))
    return views.table(Table(title, titles, rows, digits))


def _notes(found: Outcome, start: int) -> str:
    """The notes that many sites share, then the others of the rows on this page."""
    shared = {note: count for note, count in found.notes[:_NOTES_SHOWN] if count > 1}
    common: list[list[Cell]] = [[count, note] for note, count in shared.items()]
    own: list[list[Cell]] = []
    for at, notes in enumerate(found.results["notes"][start : start + _PAGE], start):
        if rest := [note for note in notes.split(" | ") if note and note not in shared]:
            own.append([str(found.table.rows[at]), found.results["comune"][at], " ".join(rest)])
    tables = (
        Table(T("Notes on several sites"), [T("Sites"), T("Note")], common, [0, None]),
        Table(T("Other notes on the rows shown"), [T("Row"), T("Comune"), T("Note")], own),
    )
    return "".join(views.table(table) for table in tables if table.rows)


def details(found: Outcome) -> None:
    """The errors, a page of the table, and the notes."""
    above, pages = st.container(key="ntc-sites"), math.ceil(len(found.results) / _PAGE)
    with st.container(horizontal=True, vertical_alignment="center", horizontal_alignment="distribute"):
        everything = st.toggle(state.label(T("All columns")), key="sites-all", persist_state="session")
        page = st.pagination(pages, key="sites-page") if pages > 1 else 1
    if errors := _errors(found):
        above.html(f'<div class="ntc-site-errors">{errors}</div>')
    above.html(f'<div class="ntc-site-rows">{_table(found, (page - 1) * _PAGE, everything)}</div>')
    if notes := _notes(found, (page - 1) * _PAGE):
        st.html(notes)
