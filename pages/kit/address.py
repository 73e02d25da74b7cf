"""The address bar: it opens a session's project, and from then on only follows it.

So Back and Forward change the page and never the work. `assets/web/address.js` is the browser's half.
"""

from dataclasses import dataclass, field
from secrets import token_hex
from urllib.parse import urlencode

import streamlit as st

from ntc_core.paths import ASSETS
from ntc_core.project import links
from ntc_core.trace import InputError, T, Text
from pages.kit import state, views

__all__ = ["banner", "count_run", "follow", "install", "link", "read"]

_SCRIPT = (ASSETS / "web" / "address.js").read_text(encoding="utf-8")
_TOO_LARGE = "too-large"  # Stands for a project that does not fit, so that a reload can say what was lost.
_MOST_TABS = 24
_LONGEST_TAB = 40


@dataclass
class _Address:
    """`refused` is why the opening link failed; `shown` is the token of the project that appeared instead."""

    refused: Text | None = None
    shown: str = ""
    runs: int = 0
    had_link: bool = False
    session: str = field(default_factory=token_hex)


def _address() -> _Address:
    address: _Address = st.session_state["address"]
    return address


def _token() -> tuple[str, Text | None]:
    try:
        return links.encode(state.project()), None
    except InputError as error:
        return _TOO_LARGE, error.text


def _tabs(page: str = "") -> list[str]:
    opened = st.session_state.get("tabs", {})
    return [f"{name}.{key}" for name, key in opened.items() if page in ("", name.partition("-")[0])]


def read() -> None:
    """Call first in every whole run. In a session's first, opens the project and the tabs that the address names."""
    if "address" in st.session_state:
        return
    address = st.session_state["address"] = _Address(had_link="p" in st.query_params)
    for tab in st.query_params.get_all("tab")[:_MOST_TABS]:
        name, _, key = tab[:_LONGEST_TAB].partition(".")
        st.session_state.setdefault("tabs", {})[name] = key
    if (token := st.query_params.get("p")) == _TOO_LARGE:
        address.refused = T("That project was too large for a link. Open its file.")
    elif token is not None:
        try:
            st.session_state["project"] = links.decode(token)
        except InputError as error:
            address.refused = error.text


def count_run() -> None:
    """Call once in every run of the page, whole or partial."""
    _address().runs += 1


def _dismiss() -> None:
    _address().refused = None


def follow() -> None:
    """Put the work in the address.

    A refused link stays until its message is dismissed or there is new work to keep.
    """
    address, (token, _) = _address(), _token()
    if address.refused and token == (address.shown or token):
        return
    # The first run has nothing to add, and comes before the script that spares the history.
    if address.runs > 1:
        wanted = {"lang": [state.language()], "tab": _tabs(), "p": [token]}
        if any(st.query_params.get_all(name) != values for name, values in wanted.items()):
            st.query_params.from_dict({name: values for name, values in wanted.items() if values})


def link(page: str) -> str | None:
    """The link to this work at `page`, or None if it is too large. The reader keeps their own language."""
    token, problem = _token()
    query = urlencode({"tab": _tabs(page), "p": token}, doseq=True)
    return None if problem else f"{st.context.url or ''}?{query}"


def banner() -> None:
    """What is wrong with the address, if anything. Call once the page has run, in a container above it."""
    address, (token, problem) = _address(), _token()
    if address.refused:
        address.shown = address.shown or token
        text = T(
            "The link was not opened. {problem} What you see is a new project, not the link's.",
            problem=address.refused,
        )
        with st.container(gap="xsmall", key="ntc-link-refused"):
            st.html(views.message("error", text))
            st.button(state.label(T("Continue with a new project")), "link-dismiss", on_click=_dismiss)
    if problem:
        st.html(views.message("warning", problem))


def install() -> None:
    """Load the browser's half."""
    address = _address()
    greeting = f'ntcSession("{address.session}", {int(address.had_link)});'
    with st.container(key="ntc-address"):
        st.html(f"<script>{_SCRIPT}{greeting}</script>", unsafe_allow_javascript=True)
