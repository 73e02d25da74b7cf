"""Figures on a page. They are redrawn in place with `Plotly.react`; `st.plotly_chart` would remount them."""

from collections.abc import Sequence
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import streamlit as st
from streamlit.components.v1 import declare_component

from ntc_core.figures import Figure, palette
from ntc_core.figures.plotly_spec import plotly_spec
from ntc_core.paths import ASSETS
from pages.kit import pin, state

__all__ = ["charts", "serve", "settings", "specs"]

_SCRIPT = (ASSETS / "web" / "charts.js").read_text(encoding="utf-8")
_PLOTLY = find_spec("plotly")
assert _PLOTLY and _PLOTLY.origin
_PLOTLY_FOLDER = Path(_PLOTLY.origin).parent / "package_data"
_PLOTLY_FILE = f"plotly.min.js?v={version('plotly')}"


def serve(name: str, folder: Path) -> str:
    """Serve `folder` from this app, and return its address relative to any page."""
    return f"component/{declare_component(name, path=folder).name}"


def settings() -> dict[str, Any]:
    """What `charts.js` needs besides its `figures`. The lessons call that script too, from `lesson.js`."""
    return {
        "plotly": f"{serve('plotly', _PLOTLY_FOLDER)}/{_PLOTLY_FILE}",
        "palettes": {"light": dict(palette.LIGHT), "dark": dict(palette.DARK)},
    }


def specs(figures: Sequence[Figure], lang: str) -> list[dict[str, Any]]:
    """The `figures` of `charts.js`."""
    return [
        {"title": figure.title.html(lang), "wide": figure.wide, **plotly_spec(figure, lang)}
        for figure in figures
    ]


def charts(figures: Sequence[Figure], key: str) -> None:
    """Show figures side by side, as many abreast as fit."""
    data = {**settings(), "figures": specs(pin.figures(figures), state.language())}
    st.components.v2.component("ntc_charts", js=_SCRIPT, isolate_styles=False)(data=data, key=f"charts-{key}")
