"""Views of the seismic parts: spectra with their downloads, and the lists of layers and floors."""

from collections.abc import Mapping

import streamlit as st

from ntc_core.chapters.section import Ask, Section
from ntc_core.chapters.seismic import export
from ntc_core.files.spectrum import text_bytes
from ntc_core.trace import InputError, T, Text
from pages.kit import fields, state, views
from pages.kit.chapter import details, headline
from pages.kit.charts import charts
from pages.kit.downloads import table_downloads
from pages.kit.lists import list_editor

__all__ = ["floors_view", "profile_view", "spectrum_view"]


def _downloads(part: str) -> None:
    project = state.project()
    try:
        found = export(project, part)
    except InputError as error:
        st.html(views.message("info", error.text))
        return
    with st.container(horizontal=True, vertical_alignment="bottom"):
        if part != "displacement":
            for name, width in (("export_kind", 190), ("export_unit", 290)):
                with st.container(width=width):
                    fields.field(Ask(project.seismic, name))
        with st.container(horizontal=True, width="content"):
            if len(found.columns) == 2:
                st.download_button(
                    "TXT",
                    lambda: text_bytes(found.columns),
                    f"{found.name}.txt",
                    "text/plain",
                    key=f"download-{found.name}-txt",
                    help=state.label(
                        T("Two columns and no heading, for analysis programs. The file's name has the unit.")
                    ),
                    on_click="ignore",
                    icon=":material/download:",
                )
            with st.container(width=210):
                table_downloads(found.name, lambda: found.columns)
    st.caption(state.label(found.description))


def spectrum_view(section: Section, key: str) -> None:
    """The usual view, with the downloads under the chart."""
    headline(section)
    inputs, figures = st.columns([30, 70], gap="medium")
    with figures:
        charts(section.figures, key)
    with inputs:
        fields.form(section.asks, section.error)
    if not section.error:
        with figures:
            _downloads(key.rpartition("-")[2])
    details(section)


def _list(section: Section, name: str, title: Text, columns: Mapping[str, float]) -> None:
    """A new row starts as a copy of the last."""
    inputs = state.project().seismic
    rows = getattr(inputs, name)
    st.html(views.heading(title))
    list_editor(section, inputs, name, columns, new=rows[-1].model_copy if rows else None)


def _form(section: Section) -> None:
    fields.form([ask for ask in section.asks if not ask.key], section.error)


def profile_view(section: Section, key: str) -> None:
    """The layers beside their chart."""
    headline(section)
    inputs, figures = st.columns([48, 52], gap="medium")
    with inputs:
        _form(section)
        _list(section, "layers", T("Layers, from the top down"), {"thickness": 1, "Vs": 1})
    with figures:
        charts(section.figures, key)
    details(section)


def floors_view(section: Section, key: str) -> None:
    """The usual view, with the floors under the figures."""
    headline(section)
    inputs, figures = st.columns([30, 70], gap="medium")
    with inputs:
        _form(section)
    with figures:
        charts(section.figures, key)
        _list(section, "floors", T("Floors, from the foundation up"), {"height": 1, "weight": 1})
    details(section)
