"""An empty folium map, on the vendored Leaflet, and the coordinates of the last click."""

from pathlib import Path

import folium
import streamlit as st
from streamlit.components.v1 import declare_component
from streamlit_folium import st_folium

files = declare_component("leaflet", path=Path(__file__).resolve().parents[3] / "assets" / "leaflet")
base = folium.Map(location=(42, 12.5), zoom_start=5, tiles=None)
base.default_js = [("leaflet", f"../../component/{files.name}/leaflet.js")]
base.default_css = [("leaflet", f"../../component/{files.name}/leaflet.css")]
found = st_folium(base, key="map", height=400, use_container_width=True, returned_objects=["last_clicked"])
point = found.get("last_clicked") or {"lat": 0, "lng": 0}
st.html(f'<p class="ntc-answer">{point["lat"]:.5f} {point["lng"]:.5f}</p>')
