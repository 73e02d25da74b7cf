"""A folium map that loads every file from this app.

Streamlit reloads a folium map whenever its script changes. So the script here is constant, and whatever
can change travels as data in a feature group, for `assets/web/map/map.js` to draw.
"""

import json
from collections.abc import Callable
from typing import Any

import folium
from folium.template import Template
from streamlit_folium import st_folium

from ntc_core.paths import ASSETS
from pages.kit.charts import serve

_FILES = ("leaflet/leaflet.js", "geo/areas.js", "web/map/map.js", "leaflet/leaflet.css", "web/map/map.css")


class _Script(folium.MacroElement):
    _template = Template("{% macro script(this, kwargs) %}{{ this.code }}{% endmacro %}")

    def __init__(self, code: str) -> None:
        super().__init__()  # type: ignore[no-untyped-call]
        self.code = code

    def render(self, **kwargs: Any) -> str:
        """Nothing: `st_folium` reads the macro itself, and folium would compile the data as a template."""
        return ""


def _base() -> folium.Map:
    base = folium.Map(
        location=(42, 12.5),
        zoom_start=5,
        tiles=None,
        zoom_control=False,
        zoom_snap=0,
        track_resize=False,
        scroll_wheel_zoom=False,
        double_click_zoom=False,  # Its first click would move the site.
    )
    root = f"../../{serve('assets', ASSETS)}"
    links = [(name, f"{root}/{name}?v={(ASSETS / name).stat().st_mtime_ns}") for name in _FILES]
    base.default_js = [link for link in links if link[0].endswith(".js")]
    base.default_css = [link for link in links if link[0].endswith(".css")]
    return base


def show(scene: dict[str, Any], key: str, height: int, on_click: Callable[[], None]) -> None:
    """Draw `scene`. The last click is in the session state under `key`."""
    group = folium.FeatureGroup()
    group.add_child(_Script(f"ntcShow(map_div, {json.dumps(scene, separators=(',', ':'))});"))
    st_folium(
        _base(),
        key=key,
        height=height,
        use_container_width=True,
        returned_objects=["last_clicked"],
        feature_group_to_add=group,
        render=False,
        on_change=on_click,
    )
