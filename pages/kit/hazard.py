"""The view of the seismic hazard: its source, the typed values, the curves and the map."""

from contextlib import suppress

import streamlit as st

from ntc_core import hazard
from ntc_core.chapters.section import Ask, Section
from ntc_core.chapters.seismic import find_hazard, hazard_layer, remember_hazard
from ntc_core.ntc2018.seismic import LIMIT_STATES
from ntc_core.project.hazard import TypedHazard
from ntc_core.trace import InputError, T, fixed, join
from pages.kit import faults, fields, grid, state, views
from pages.kit.chapter import details, headline
from pages.kit.charts import charts
from pages.kit.map import layer_map

__all__ = ["hazard_prompt", "hazard_view"]

_SAMPLE = "      TR   ag   Fo   TC*\nSLO   …    …    …    …\nSLD   …    …    …    …"


def _clear() -> None:
    for name in LIMIT_STATES:
        setattr(state.project().hazard, name, TypedHazard())


@faults.guarded
def _paste() -> None:
    st.session_state.pop("paste-refused", None)
    try:
        rows = hazard.read_pasted(st.session_state["hazard-paste"])
    except InputError as error:
        st.session_state["paste-refused"] = error.text
        return
    _clear()
    for name, row in rows.items():
        setattr(state.project().hazard, name, TypedHazard(**row._asdict()))
    st.session_state["hazard-paste"] = ""
    state.notify(T("Values pasted for {states}.", states=join(rows)))


def _paste_box() -> None:
    label = T("Paste the table from Spettri-NTC or a spreadsheet")
    st.text_area(state.label(label), key="hazard-paste", placeholder=_SAMPLE, height=150)
    empty = all(getattr(state.project().hazard, name) == TypedHazard() for name in LIMIT_STATES)
    with st.container(horizontal=True):
        st.button(state.label(T("Use the pasted table")), key="hazard-use", on_click=_paste, type="primary")
        st.button(
            state.label(T("Clear the typed values")), key="hazard-clear", on_click=_clear, disabled=empty
        )
    if refused := st.session_state.pop("paste-refused", None):
        st.html(views.message("error", refused))


def _typed() -> None:
    heads = (fixed(""), fixed("$a_g$ [g]"), fixed("$F_o$"), fixed("$T_C_star$ [s]"), T("$T_R$ [years]"))
    cells = "".join(f"<span>{state.html(head)}</span>" for head in heads)
    st.html(f'<div class="ntc-typed-head">{cells}</div>')
    for name in LIMIT_STATES:
        with st.container(key=f"ntc-typed-{name}"):
            st.html(f"<b>{name}</b>")
            for field in TypedHazard.model_fields:
                fields.field(Ask(getattr(state.project().hazard, name), field, key=name))


def _switch(shown: bool) -> None:
    st.session_state["hazard-typing"] = shown


def _open_typed() -> None:
    _switch(True)
    st.session_state.setdefault("tabs", {})["seismic"] = "hazard"
    for key in [key for key in st.session_state if str(key).startswith("tabs-seismic-")]:
        del st.session_state[key]


def _lacking() -> bool:
    """Whether the site has no values of its own yet. Otherwise the project notes what they rest on."""
    try:
        remember_hazard(state.project())
        return find_hazard(state.project()).example
    except InputError:
        return True


def hazard_prompt(part: str) -> None:
    """Above every tab of the chapter: the way to the site's own values, while there are none."""
    if _lacking() and part != "hazard":
        label = state.label(T("Load the grid or type the site's values"))
        st.button(label, key="hazard-open", on_click=_open_typed, type="primary", icon=":material/edit:")


@faults.guarded
def _accept(checksum: str) -> None:
    state.project().hazard.grid = checksum


def _source() -> None:
    project, lacking, typing = state.project(), _lacking(), st.session_state.get("hazard-typing", False)
    if lacking:
        grid.uploader()
    else:
        found = find_hazard(project)
        st.html(f'<div class="ntc-grid-help">{state.html(T("Source: {source}.", source=found.source))}</div>')
        with suppress(InputError):
            loaded = hazard.current_grid() if found.site and found.site.nodes else None
            if loaded and loaded.checksum != project.hazard.grid:
                label = state.label(T("Keep this grid for the project"))
                st.button(
                    label, key="hazard-accept", on_click=_accept, args=(loaded.checksum,), width="stretch"
                )
        with st.expander(state.label(T("Load a grid")), expanded="grid-refused" in st.session_state):
            grid.uploader()
    label = state.label(T("Hide the typed values") if typing else T("Type or paste the values"))
    st.button(
        label,
        key="hazard-type",
        on_click=_switch,
        args=(not typing,),
        icon=":material/edit:",
        width="stretch",
    )


def hazard_view(section: Section, key: str) -> None:
    """The inputs and the source beside the curve of ag and the map, with the typed values above on request."""
    headline(section)
    with st.container():
        if st.session_state.get("hazard-typing"):
            pasted, typed = st.container(border=True).columns(2, gap="medium")
            with pasted.container(gap="xsmall", key="ntc-paste"):
                _paste_box()
            with typed.container(gap="xsmall"):
                _typed()
    inputs, curve, where = st.columns([30, 35, 35], gap="medium")
    with inputs.container(gap="xsmall"):
        fields.form([ask for ask in section.asks if not ask.folded], section.error)
        _source()
        fields.form([ask for ask in section.asks if ask.folded], section.error)
    with curve:
        charts(section.figures[:1], key)
    with where:
        layer_map(hazard_layer(state.project(), cell=True), "hazard")
    charts(section.figures[1:], f"{key}-shape")
    details(section)
