"""Combinations."""

import streamlit as st

from ntc_core.chapters.section import Section
from pages.kit import fields, state
from pages.kit.actions import actions_editor
from pages.kit.chapter import chapter_page, details, headline
from pages.kit.charts import charts
from pages.kit.shell import enter


def view(section: Section, key: str) -> None:
    """The list of actions beside the chart."""
    headline(section)
    inputs, figures = st.columns([60, 40], gap="medium")
    with inputs, st.container(gap="xsmall"):
        with st.container(horizontal=True, vertical_alignment="bottom", key="ntc-settings"):
            for ask in section.asks:
                if ask.owner is state.project().combinations:
                    fields.field(ask)
        actions_editor(section)
    with figures:
        charts(section.figures, key)
    details(section)


enter()
chapter_page("combinations", custom={"governing": view, "overview": view})
