"""Loading the seismic grid: onto the disk of one person's own app, or else for one visitor alone."""

import os
from collections.abc import Mapping
from urllib.parse import urlsplit

import streamlit as st
from streamlit.runtime.scriptrunner import get_script_run_ctx

from ntc_core import hazard
from ntc_core.trace import InputError, T
from pages.kit import faults, state, views

__all__ = ["is_personal", "own_grid", "uploader"]

_LOOPBACK = ("127.0.0.1", "::1", "localhost")
_PROXIED = ("forwarded", "via", "x-forwarded-", "x-real-ip", "x-original-", "cf-", "true-client-ip")
_LARGEST_MB = 30


def own_grid() -> hazard.Grid | None:
    """The grid that this visitor uploaded. Callbacks and fragments see it too, and other threads never."""
    if get_script_run_ctx(suppress_warning=True) is None:
        return None
    grid: hazard.Grid | None = st.session_state.get("own-grid")
    return grid


def is_personal(address: str | None, port: int, remote: str | None, headers: Mapping[str, str]) -> bool:
    """Whether a server on `address` is surely one person's own. `remote` is None for a local visitor."""
    sent = {name.lower(): value for name, value in headers.items()}
    local = [f"[{host}]:{port}" if ":" in host else f"{host}:{port}" for host in _LOOPBACK]
    return (
        os.environ.get("NTC_SHARED", "") in ("", "0")
        and address in _LOOPBACK
        and remote is None
        and sent.get("host") in local
        and sent.get("origin") in [f"{scheme}://{sent['host']}" for scheme in ("http", "https")]
        and not any(name.startswith(_PROXIED) for name in sent)
    )


def _installs() -> bool:
    address, port = st.get_option("server.address"), st.get_option("server.port")
    return not hazard.named_grid() and is_personal(address, port, st.context.ip_address, st.context.headers)


@faults.guarded
def _load(key: str) -> None:
    st.session_state.pop("grid-refused", None)
    if (file := st.session_state.get(key)) is None:
        return
    st.session_state["grid-uploads"] = (
        st.session_state.get("grid-uploads", 0) + 1
    )  # A new box frees the file.
    try:
        grid = hazard.read_grid(file.getvalue(), file.name)
    except InputError as error:
        text = T("“{name}” was not loaded. {problem}", name=file.name[:100], problem=error.text)
        st.session_state["grid-refused"] = text
        return
    st.session_state["own-grid"] = grid
    notice = T("The grid is loaded for you alone, until you close or reload this tab.")
    if _installs():
        try:
            hazard.install(grid)
        except InputError as error:
            state.notify(error.text)
        else:
            del st.session_state["own-grid"]
            notice = T("The grid is installed on this computer.")
    state.notify(notice)


def uploader() -> None:
    """What to download and from where, and the box that takes it."""
    words = T("Download the table of the 10,751 nodes (spettri2008) from the ministry, and load it here.")
    lasts = T("Once is enough.") if _installs() else T("It will serve only you, in this tab.")
    link = (
        f'<a href="{hazard.DATA_SET}" target="_blank" rel="noopener">{urlsplit(hazard.DATA_SET).hostname}</a>'
    )
    refused = st.session_state.get("grid-refused")
    st.html(f'<div class="ntc-grid-help">{state.html(words)} {state.html(lasts)} {link}</div>')
    key = f"grid-file-{st.session_state.get('grid-uploads', 0)}"
    st.file_uploader(
        state.label(T("Grid file")),
        type=["csv", "tsv", "txt", "xls", "xlsx"],
        max_upload_size=_LARGEST_MB,
        key=key,
        on_change=_load,
        args=(key,),
        label_visibility="collapsed",
    )
    if refused:
        st.html(views.message("error", refused))
