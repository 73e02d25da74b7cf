"""Combinations."""

import streamlit as st

from ntc_core.chapters import parts
from ntc_core.chapters.section import Section
from ntc_core.trace import T
from pages.kit import pin
from pages.kit.actions import actions_editor
from pages.kit.chapter import details, headline, tabs
from pages.kit.charts import charts
from pages.kit.envelope import envelope_view
from pages.kit.load_cases import settings, table_view
from pages.kit.shell import enter, header


def view(section: Section, key: str) -> None:
    """The list of actions beside the chart."""
    headline(section)
    inputs, figures = st.columns([60, 40], gap="medium")
    with figures:
        charts(section.figures, key)
    with inputs, st.container(gap="xsmall"):
        settings(section)
        actions_editor(section)
    details(section)


def draw(key: str) -> None:
    """One tab. The envelope is no part of the project, since its effects are not."""
    if key == "envelope":
        envelope_view()
    else:
        section = pin.build("combinations", key)
        (table_view if key == "table" else view)(section, f"combinations-{key}")


enter()
header("combinations")
titles = {key: part.title for key, part in parts("combinations").items()}
tabs("combinations", titles | {"table": T("Table"), "envelope": T("Envelope")}, draw)
