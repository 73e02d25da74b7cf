"""Choosing the site: one box for a name or coordinates, with one-click answers when it is unclear."""

from dataclasses import dataclass

import streamlit as st

from ntc_core.chapters.site import choose_site, move_site, suggestions
from ntc_core.geo import Comune
from ntc_core.trace import InputError, T, Text, literal
from pages.kit import faults, state, views

__all__ = ["moved", "search_box"]

_REFUSED = "site-refused"


@dataclass(frozen=True)
class _Refused:
    box: str
    typed: str
    why: Text
    choices: list[Comune]


def moved(notice: Text | None) -> None:
    """Call from a callback that moved the site: shows `notice`, and clears any refused search."""
    if notice:
        state.notify(notice)
    if refused := st.session_state.pop(_REFUSED, None):
        st.session_state[refused.box] = ""


@faults.guarded
def _search(box: str) -> None:
    if not (typed := st.session_state[box]).strip():
        return
    try:
        moved(choose_site(state.project(), typed))
    except InputError as error:
        st.session_state[_REFUSED] = _Refused(box, typed, error.text, suggestions(typed, error))
    else:
        st.session_state[box] = ""


@faults.guarded
def _pick(comune: Comune) -> None:
    moved(move_site(state.project(), comune))


def search_box(key: str, *, compact: bool = False) -> None:
    """The box, in one container, so that what follows it stays mounted when a message comes and goes."""
    box = f"search-{key}"
    hint = T("Comune or coordinates") if compact else T("Comune or coordinates: L'Aquila, 42.35 13.40")
    with st.container(gap="xsmall"):
        st.text_input(
            state.label(T("Change site")),
            key=box,
            on_change=_search,
            args=(box,),
            placeholder=state.plain(hint),
            icon=":material/search:",
            autocomplete="off",
            label_visibility="visible" if compact else "collapsed",
        )
        refused: _Refused | None = st.session_state.get(_REFUSED)
        if refused and (refused.box, refused.typed) == (box, st.session_state[box]):
            st.html(views.message("warning" if refused.choices else "error", refused.why))
            with st.container(horizontal=True, gap="xsmall"):
                for comune in refused.choices:
                    label = state.label(literal(comune.label))
                    st.button(label, key=f"pick-{key}-{comune.code}", on_click=_pick, args=(comune,))
