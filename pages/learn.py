"""Guided demonstrations."""

import streamlit as st

from ntc_core.chapters import CHAPTERS
from ntc_core.lessons import LESSONS
from ntc_core.trace import T
from pages.kit import state, views
from pages.kit.chapter import tabs
from pages.kit.lessons import lesson_view
from pages.kit.shell import PAGES, enter, link


def draw(key: str) -> None:
    """One lesson, and a link that opens its chapter at the right tab."""
    lesson = LESSONS[key]
    lesson_view(key)
    opened[lesson.chapter] = lesson.part
    link(lesson.chapter, T("Try it on your own project: {chapter}", chapter=CHAPTERS[lesson.chapter]))


enter()
chip = views.chip(T("Fixed examples: your site, edition and inputs are not used"))
st.html(f'<div class="ntc-header"><h1>{state.html(PAGES["learn"][0])}</h1><p>{chip}</p></div>')
opened = st.session_state.setdefault("tabs", {})
opened.setdefault("learn", st.query_params.get("lesson"))
tabs("learn", {key: lesson.title for key, lesson in LESSONS.items()}, draw)
