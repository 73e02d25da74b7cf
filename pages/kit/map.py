"""The map of Italy, which needs no internet."""

from functools import lru_cache
from typing import Any

import numpy as np
import shapely
import streamlit as st
from shapely.geometry import shape

from ntc_core import geo
from ntc_core.chapters.layers import LAYERS
from ntc_core.chapters.site import move_site, site_of
from ntc_core.figures import palette
from ntc_core.figures.maps import Fill, Layer, Raster
from ntc_core.trace import InputError, T
from pages.kit import faults, picker, state

__all__ = ["layer_map", "zone_map"]

_CITIES = ("Roma", "Milano", "Napoli", "Torino", "Palermo", "Venezia", "Firenze", "Bari", "Cagliari")
_OUTLINE_TOLERANCE = 0.0002  # Degrees: about 20 m.
_WORDS = {
    "map": T("Map of Italy: click to move the site"),
    "zoomIn": T("Zoom in"),
    "zoomOut": T("Zoom out"),
    "site": T("Zoom to the site"),
    "italy": T("Show all of Italy"),
    "streets": T("Street map (loads from OpenStreetMap, over the internet)"),
    "offline": T("The street map could not be loaded: it needs the internet."),
    "wheel": T("Hold Ctrl and scroll to zoom"),
    "touch": T("Use two fingers to move the map"),
}


@lru_cache(maxsize=64)
def _outline(comune: geo.Comune) -> list[Any]:
    simple = shape(geo.outline(comune)).simplify(_OUTLINE_TOLERANCE)
    rings = shapely.get_rings(shapely.get_parts(simple))
    return [np.round(shapely.get_coordinates(ring)[:, ::-1], 4).tolist() for ring in rings]


@lru_cache(maxsize=1)
def _cities() -> list[tuple[float, float, str]]:
    """The main cities first, then every provincial capital that bears its province's name."""
    capitals = [c for c in geo.comuni() if c.name == c.province_name and c.name not in _CITIES]
    return [(round(c.lat, 3), round(c.lon, 3), c.name) for c in (*map(geo.find, _CITIES), *capitals)]


@lru_cache(maxsize=4)
def _runs(raster: Raster) -> dict[str, Any]:
    """The pixels, row after row, as alternating values and run lengths."""
    flat = raster.pixels.ravel()
    starts = np.flatnonzero(np.diff(flat, prepend=-2))
    return {
        "bounds": (raster.south_west, raster.north_east),
        "shape": raster.pixels.shape,
        "fills": [(fill.colour, fill.opacity) for fill in raster.fills],
        "runs": np.column_stack([flat[starts], np.diff(starts, append=len(flat))]).ravel().tolist(),
    }


@lru_cache(maxsize=4096)
def _fill(fill: Fill, lang: str) -> tuple[str, float, str]:
    return fill.colour, fill.opacity, fill.text.html(lang)


def _scene(layer: Layer, key: str) -> dict[str, Any]:
    place, html = site_of(state.project()).place, state.html
    refusal = st.session_state.pop(f"{key}-refused", None)
    return {
        "key": key,
        "palettes": {"light": dict(palette.LIGHT), "dark": dict(palette.DARK)},
        "words": {name: state.plain(text) for name, text in _WORDS.items()},
        "cities": _cities(),
        "mainCities": len(_CITIES),
        "title": html(layer.title),
        "fills": {area: _fill(fill, state.language()) for area, fill in layer.fills.items()},
        "legend": [(fill.colour, fill.opacity, html(fill.text)) for fill in layer.legend],
        "tags": [(tag.lat, tag.lon, html(tag.text)) for tag in layer.tags],
        "markers": [(dot.lat, dot.lon, html(dot.text), dot.colour, dot.radius) for dot in layer.markers],
        "outlines": [(outline.corners, outline.colour) for outline in layer.outlines],
        "raster": layer.raster and _runs(layer.raster),
        "focus": layer.focus,
        "site": {"at": (place.lat, place.lon), "name": place.comune.name, "rings": _outline(place.comune)},
        "refusal": refusal and state.plain(refusal),
    }


@faults.guarded
def _clicked(key: str) -> None:
    if point := (st.session_state.get(key) or {}).get("last_clicked"):
        try:
            picker.moved(move_site(state.project(), (round(point["lat"], 5), round(point["lng"], 5))))
        except InputError as error:
            st.session_state[f"{key}-refused"] = T("{problem} The site has not moved.", problem=error.text)


def layer_map(layer: Layer, key: str, height: int = 440, *, with_site: bool = True) -> None:
    """Italy coloured by `layer`. `with_site`, the project's site is on it and a click moves that."""
    from pages.kit._leaflet import show  # folium is slow to import, and only a page with a map needs it.

    key = f"map-{key}"
    scene = _scene(layer, key)
    if not with_site:
        scene["site"]["hidden"], scene["words"]["map"] = True, state.plain(layer.title)
    show(scene, key, height, lambda: _clicked(key) if with_site else None)


def zone_map(layer: str, key: str, height: int = 440) -> None:
    """The map with one of `ntc_core.chapters.layers.LAYERS`, such as `snow` or `wind`."""
    layer_map(LAYERS[layer].build(state.project()), key, height)
