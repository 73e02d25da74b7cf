"""The layout of a chapter: the answer, the inputs beside the figures, then notes, steps and tables."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial

import streamlit as st

from ntc_core.chapters import parts
from ntc_core.chapters.section import EXAMPLE_HAZARD, GAPS, Section, lacking
from ntc_core.chapters.symbols import legends
from ntc_core.trace import Text
from pages.kit import fields, pin, shell, state, views
from pages.kit.charts import charts
from pages.kit.downloads import table_downloads
from pages.kit.steps import steps

__all__ = ["chapter_page", "details", "headline", "section_view", "tabs"]

View = Callable[[Section, str], None]


def headline(section: Section) -> None:
    """The answers with any warnings, or the error in their place. One element, so nothing below moves."""
    if section.error:
        st.html(views.message("error", section.error.text))
        return
    warnings = "".join(views.note(note, boxed=True) for note in section.notes if note.kind == "warning")
    example = EXAMPLE_HAZARD in section.notes
    st.html(views.answers(section.answers, pin.answers(section), example=example) + warnings)


def details(section: Section) -> None:
    """Result tables, steps, the remaining notes and the standard's tables."""
    for table in section.tables:
        if not table.reference:
            st.html(views.table(table))
            if table.download:
                table_downloads(table.download, partial(table.by_column, state.language()))
    steps(section.steps, legends(section, st.session_state.get("page", "")))
    notes = views.notes([note for note in section.notes if note.kind != "warning"])
    if rest := notes + "".join(views.table(table) for table in section.tables if table.reference):
        st.html(rest)


def section_view(section: Section, key: str, beside: Callable[[], None] | None = None) -> None:
    """The usual view of a section. `beside` draws something, such as the map, next to the figures."""
    headline(section)
    inputs, figures, *others = st.columns([30, 35, 35] if beside else [30, 70], gap="medium")
    with figures:  # Before the inputs, so that the browser has the chart first.
        charts(section.figures, key)
    with inputs:
        fields.form(section.asks, section.error)
    if beside:
        with others[0]:
            beside()
    details(section)


def tabs(name: str, titles: Mapping[str, Text], draw: Callable[[str], None]) -> None:
    """Tabs that draw only the open one, and remember it across pages and languages."""
    if len(titles) == 1:
        draw(next(iter(titles)))
        return
    labels = {key: state.label(title) for key, title in titles.items()}
    opened = st.session_state.setdefault("tabs", {})
    widget = f"tabs-{name}-{hash(tuple(labels.values())) % 10**8}"
    if widget not in st.session_state:
        st.session_state[widget] = labels.get(opened.get(name), next(iter(labels.values())))
    for key, tab in zip(labels, st.tabs(list(labels.values()), key=widget, on_change="rerun"), strict=True):
        if tab.open:
            opened[name] = key
            with tab:
                draw(key)


def chapter_page(
    name: str,
    first: Sequence[str] = (),
    custom: Mapping[str, View] | None = None,
    titles: Mapping[str, Text] | None = None,
    groups: Mapping[Text, Sequence[str]] | None = None,
    above: Callable[[str], None] | None = None,
) -> None:
    """A page with a tab for each part of a chapter.

    `first` come first; `custom` replaces the usual view, and `titles` the title on the tab. Each of `groups`
    is a last tab that holds the tabs of several parts. `above` draws something at the top of a part, given its key.
    """
    shell.header(name)
    edition = state.project().edition
    found = parts(name, edition)
    if not found:
        st.html(views.message("info", lacking(shell.PAGES[name][0], edition, name).text))
        return
    labels = {key: (titles or {}).get(key, found[key].title) for key in (*first, *found) if key in found}
    inner: dict[str, dict[str, Text]] = {}
    for index, (title, keys) in enumerate((groups or {}).items()):
        if members := {key: labels.pop(key) for key in keys if key in labels}:
            inner[f"group{index}"], labels[f"group{index}"] = members, title

    def draw(key: str) -> None:
        if key in inner:
            tabs(f"{name}-{key}", inner[key], draw)
        else:
            if above:
                with st.container():
                    above(key)
            (custom or {}).get(key, section_view)(pin.build(name, key), f"{name}-{key}")

    tabs(name, labels, draw)
    if gap := GAPS.get((name, edition)):
        st.html(views.message("info", gap))
