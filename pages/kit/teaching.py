"""The projector switch, and the script for symbol help and the document's language. None needs a rerun."""

import streamlit as st

from ntc_core.paths import ASSETS
from ntc_core.trace import T
from pages.kit import state

__all__ = ["projector_switch"]

_FILES = ("controls.js", "teaching.js")
_SCRIPT = "\n".join((ASSETS / "web" / name).read_text(encoding="utf-8") for name in _FILES)


def projector_switch() -> None:
    """Draw the switch. The browser remembers it."""
    component = st.components.v2.component("ntc_teaching", js=_SCRIPT, isolate_styles=False)
    component(data={"label": state.plain(T("Projector mode")), "lang": state.language()}, key="ntc-teaching")
