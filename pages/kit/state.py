"""One visitor's state: the project, which every widget edits, and the language."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

import streamlit as st

from ntc_core.project import Project
from ntc_core.trace import LANGUAGES, Text

__all__ = ["html", "label", "language", "notify", "one_language", "plain", "project", "take_notices"]

_language: ContextVar[str] = ContextVar("language", default="")


def project() -> Project:
    """This visitor's project. It outlives page changes; widgets only mirror it."""
    if "project" not in st.session_state:
        st.session_state["project"] = Project()
    current: Project = st.session_state["project"]
    return current


def language() -> str:
    """The chosen language; at first that of the address's `lang`, or else the browser's."""
    if held := _language.get():
        return held
    if "language" not in st.session_state:
        browser = "it" if (st.context.locale or "").lower().startswith("it") else "en"
        asked = st.query_params.get("lang")
        st.session_state["language"] = asked if asked in LANGUAGES else browser
    return str(st.session_state["language"])


@contextmanager
def one_language() -> Iterator[None]:
    """Hold the language through a run: every text asks for it, and the session state is slow to read."""
    token = _language.set(language())
    try:
        yield
    finally:
        _language.reset(token)


def label(text: Text) -> str:
    """`text` as Markdown, for a widget's label or help."""
    return text.markdown(language())


def html(text: Text) -> str:
    """`text` as escaped HTML, for `st.html`. The safe way to show a user's words."""
    return text.html(language())


def plain(text: Text) -> str:
    """`text` without markup, for options, placeholders and table headings."""
    return text.plain(language())


def notify(text: Text) -> None:
    """Queue a notice for the top of the page. Safe in a callback."""
    st.session_state.setdefault("notices", []).append(text)


def take_notices() -> list[Text]:
    """The queued notices, once."""
    return list(st.session_state.pop("notices", []))
