"""A fault in the program: the visitor gets a calm message, and keeps the sidebar and the work."""

from collections.abc import Callable
from functools import wraps
from typing import ParamSpec

import streamlit as st

from ntc_core.trace import T
from pages.kit import state, views

__all__ = ["apologise", "guarded", "raise_held", "remember"]

_P = ParamSpec("_P")
_HELD, _UNDO = "fault", "fault-undo"


def guarded(callback: Callable[_P, None]) -> Callable[_P, None]:
    """For a callback that computes. It runs before the script, so its exception would leave a blank page."""

    @wraps(callback)
    def run(*args: _P.args, **kwargs: _P.kwargs) -> None:
        try:
            callback(*args, **kwargs)
        except Exception as fault:
            st.session_state[_HELD] = fault

    return run


def remember(undo: Callable[[], None]) -> None:
    """How to take back an edit. A fault that the edit causes may stop the page before its field is drawn."""
    st.session_state[_UNDO] = undo


def raise_held() -> None:
    """Call once the page has run. Raises what a `guarded` callback caught, once."""
    st.session_state.pop(_UNDO, None)
    if fault := st.session_state.pop(_HELD, None):
        raise fault


def apologise() -> None:
    """Show the message and dim the results. Let the exception go on, for the log; Streamlit's box is hidden."""
    text = T(
        "The program ran into a fault, so do not rely on this page. Your work is safe, and “Save” in the "
        "sidebar keeps it. You can go on with another page; if you report the fault, attach the saved file."
    )
    style = ".ntc-answers, .ntc-charts, .ntc-steps, .ntc-table, .ntc-row { opacity: 0.35; }"
    if st.get_option("client.showErrorDetails") == "none":
        style += ".stException { display: none; }"
    st.html(f"<style>{style}</style>")
    st.html(f'<div class="ntc-fault">{views.message("error", text)}</div>')
    if undo := st.session_state.get(_UNDO):
        st.button(
            state.label(T("Undo the last change")), _UNDO + "-button", on_click=undo, icon=":material/undo:"
        )
