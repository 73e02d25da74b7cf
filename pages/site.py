"""The site: where it is, what was looked up, and the actions there."""

import streamlit as st

from ntc_core.chapters import parts
from ntc_core.chapters.layers import LAYERS
from ntc_core.trace import T
from pages.kit import overview, picker, state
from pages.kit.map import zone_map
from pages.kit.shell import enter, header


def _switch_layer(widget: str) -> None:
    st.session_state["layer"] = st.session_state[widget]


def _map() -> None:
    layer = st.session_state.setdefault("layer", next(iter(LAYERS)))
    zone_map(layer, "site", height=560)
    widget = f"layer-{state.language()}"
    st.session_state[widget] = layer
    with st.container(horizontal=True, vertical_alignment="center", horizontal_alignment="distribute"):
        st.segmented_control(
            state.label(T("Colour the map by")),
            list(LAYERS),
            format_func={name: state.plain(source.name) for name, source in LAYERS.items()}.__getitem__,
            required=True,
            key=widget,
            on_change=_switch_layer,
            args=(widget,),
            label_visibility="collapsed",
        )
        st.caption(state.label(T("Click the map to move the site")), width="content")


enter()
header("site")
_section = parts("site")["site"].build(state.project())
_where, _values, _actions = st.container(key="ntc-site").columns([37, 32, 31], gap="small")
with _where.container(gap="xsmall"):
    picker.search_box("site")
    _frame = st.container(gap="xsmall")
with _actions:
    overview.actions(_section)
with _values:
    overview.site_values(_section)
with _frame:  # Last, so that the numbers do not wait for it.
    _map()
