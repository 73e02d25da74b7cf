"""The list of actions as a model's load cases, and the tab with the table of their combinations."""

from functools import partial

import streamlit as st

from ntc_core import effects, files
from ntc_core.chapters.combinations import replace_actions, table_plans
from ntc_core.chapters.section import Section
from ntc_core.codes import code_of
from ntc_core.trace import InputError, T
from pages.kit import faults, fields, state, views
from pages.kit.actions import actions_editor
from pages.kit.chapter import headline
from pages.kit.downloads import table_downloads

__all__ = ["FILE_TYPES", "load_cases_editor", "settings", "table_view"]

FILE_TYPES = ["csv", "tsv", "txt", "xlsx", "xls"]
_TEMPLATE = {
    "name": ["G1", "G2", "Q", "Snow", "Wind+X", "Wind-X", "Ex", "Ey", "Mx", "My"],
    "kind": ["G1", "G2", "A", "snow", "wind", "wind", *["seismic"] * 4],
    "group": [*[""] * 4, "wind", "wind", *[""] * 4],
    "direction": [*[""] * 6, "X", "Y", "eX", "eY"],
}


def settings(section: Section) -> None:
    """The choices above the list."""
    with st.container(horizontal=True, vertical_alignment="bottom", key="ntc-settings"):
        for ask in section.asks:
            if ask.owner is state.project().combinations and not ask.folded:
                fields.field(ask)


@faults.guarded
def _replace(key: str) -> None:
    given, project = st.session_state[key], state.project()
    st.session_state.pop("cases-error", None)
    if not given:
        return
    before = project.combinations.actions
    try:
        source = given.encode() if isinstance(given, str) else given.getvalue()
        cases, notes = effects.read_cases(source, code_of(project.edition))
        replace_actions(project, cases)
    except InputError as error:
        st.session_state["cases-error"] = error.text
        return
    st.session_state["cases-replaced"] = project.combinations, before
    for note in notes:
        state.notify(note.text)


def _undo() -> None:
    if replaced := st.session_state.pop("cases-replaced", None):
        replaced[0].actions = replaced[1]


def load_cases_editor(section: Section) -> None:
    """The list without its values, and a way to replace it with a table."""
    actions_editor(section, values=False)
    with st.expander(
        state.label(T("Replace the list with a table")), icon=":material/upload:", key="cases-import"
    ):
        st.file_uploader(
            state.label(T("A file with the columns name, kind and optionally group")),
            FILE_TYPES,
            key="cases-file",
            on_change=_replace,
            args=("cases-file",),
            max_upload_size=20,
        )
        st.text_area(state.label(T("Or paste it, with its headings")), key="cases-text", height=100)
        with st.container(horizontal=True):
            st.button(
                state.label(T("Read the pasted table")), "cases-read", on_click=_replace, args=("cases-text",)
            )
            st.download_button(
                state.label(T("Template")),
                partial(files.csv_bytes, _TEMPLATE),
                "load-cases.csv",
                "text/csv",
                key="cases-template",
                on_click="ignore",
                icon=":material/download:",
            )
        if error := st.session_state.pop("cases-error", None):
            st.html(views.message("error", T("{problem} The list is unchanged.", problem=error)))
    if st.session_state.get("cases-replaced", (None,))[0] is state.project().combinations:
        label = state.label(T("Bring back the previous list"))
        st.button(label, "cases-undo", on_click=_undo, icon=":material/undo:", type="tertiary")


def table_view(section: Section, key: str) -> None:
    """The count and the downloads beside the load cases, then each set's factors."""
    results, inputs = st.columns([38, 62], gap="medium")
    with inputs, st.container(gap="xsmall"):
        load_cases_editor(section)
    with results, st.container(gap="xsmall"):
        settings(section)
        headline(section)
        if not section.error:
            sets = table_plans(state.project())
            timed = bool(sets[0].code.durations)
            table_downloads("combinations", partial(effects.combination_columns, sets, duration=timed))
            text = T(
                "The files have one row for each combination: its name, a factor for each load case, and its duration."
            )
            if timed:
                st.caption(state.label(text))
    if section.tables:
        legend, *factors = section.tables
        with st.container(key="ntc-factors"):
            st.html("".join(map(views.table, factors)))
        st.html(views.table(legend) + views.notes([note for note in section.notes if note.kind != "warning"]))
