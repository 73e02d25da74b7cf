"""The three editions side by side."""

import streamlit as st

from ntc_core.chapters import parts
from ntc_core.chapters.compare import MapChoice, change_layer
from ntc_core.chapters.section import Ask, Section, Table
from ntc_core.trace import InputError, Result, T, Text
from pages.kit import fields, pin, shell, state, views
from pages.kit.chapter import details, headline, section_view, tabs
from pages.kit.charts import charts
from pages.kit.map import layer_map

_BASIS = "info", "1996 C.6.9"


def _verdict(table: Table) -> str:
    cells = ([state.html(cell) for cell in row if isinstance(cell, Text)] for row in table.rows)
    lines = "".join(f"<p><b>{group}:</b> {words}</p>" for group, words in cells)
    return f"<div><h2>{state.html(table.title)}</h2>{lines}</div>"


def _overview(section: Section, key: str) -> None:
    if section.error:
        headline(section)
        return
    *verdicts, values = section.tables[:3]
    uneven = [note for note in section.notes if note.kind == "warning" and not note.clause]
    boxes = "".join(views.note(note, boxed=True) for note in uneven)
    st.html(f'<div class="ntc-verdicts">{"".join(map(_verdict, verdicts))}</div>{boxes}')
    first = [note for note in section.notes if note.kind == "limit" or (note.kind, note.clause) == _BASIS]
    left, right = st.columns([64, 36], gap="medium")
    with left:
        st.html(views.table(values) + "".join(map(views.note, first)))
    with right:
        charts(section.figures, key)
    rest = Section(section.title, tables=section.tables[3:])
    rest.use(Result(notes=tuple(note for note in section.notes if note not in (*uneven, *first))))
    headline(rest)
    details(rest)


def _combined(section: Section, key: str) -> None:
    charts(section.figures, key)
    headline(section)
    details(section)


def _map() -> None:
    choice = st.session_state.setdefault("compare-map", MapChoice())
    left, right = st.columns([30, 70], gap="medium")
    with left:
        fields.form([Ask(choice, name) for name in MapChoice.model_fields], None)
        text = T(
            "Red: higher today. Blue: lower today. All of Italy is evaluated at {altitude} m, whatever its real "
            "altitude, and without your overrides. Point at an area for its values.",
            altitude=choice.level,
        )
        st.html(views.message("info", text))
    with right:
        try:
            layer = change_layer(choice)
        except InputError as error:
            st.html(views.message("warning", error.text))
        else:
            layer_map(layer, "compare", 560)


def _draw(key: str) -> None:
    if key == "map":
        _map()
    else:
        view = {"overview": _overview, "combined": _combined}.get(key, section_view)
        view(pin.build("compare", key), f"compare-{key}")


shell.enter()
shell.header("compare")
with st.container(key="ntc-compare"):
    titles = {
        "overview": parts("compare")["overview"].title,
        "snow": T("Snow"),
        "wind": T("Wind"),
        "imposed": T("Imposed loads"),
        "combined": T("Floors and roofs"),
        "thermal": T("Temperature"),
        "map": T("Map"),
    }
    tabs("compare", titles, _draw)
