"""Loads."""

from dataclasses import replace

import streamlit as st

from ntc_core.chapters.loads import mapped
from ntc_core.chapters.section import Section
from ntc_core.editions import SUPERSEDED
from ntc_core.ntc2018.loads.imposed import ValueNeeded
from ntc_core.trace import T
from pages.kit import build_ups, fields, state, views
from pages.kit.chapter import chapter_page, section_view
from pages.kit.shell import enter


def _view(section: Section, key: str) -> None:
    """A value that the standard leaves open is a question, not a mistake: ask it beside its row of the table."""
    if not isinstance(section.error, ValueNeeded):
        section_view(section, key)
        return
    st.html(views.message("warning", section.error.text))
    inputs, tables = st.columns([30, 70], gap="medium")
    with inputs:
        fields.form(section.asks)
    for table in section.tables:
        rows = [table.rows[index] for index in table.marked]
        tables.html(views.table(replace(table, rows=rows or table.rows, marked=range(len(rows)))))


def _mapping(key: str) -> None:
    """Under an earlier edition, why the use falls in its category."""
    project = state.project()
    if key == "use" and project.edition in SUPERSEDED:
        st.html(views.note(mapped(project.loads.use, project.edition).note))


enter()
with st.container(key="ntc-loads", gap="xsmall"):
    chapter_page(
        "loads",
        custom={
            "use": _view,
            "reductions": _view,
            "build_ups": build_ups.build_ups_view,
            "beam": build_ups.beam_view,
            "column": build_ups.column_view,
            "materials": build_ups.materials_view,
        },
        above=_mapping,
        titles={"beam": T("Beam"), "column": T("Column take-down"), "materials": T("Materials")},
    )
