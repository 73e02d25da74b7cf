"""A small map of Italy as SVG, from the layers and the areas that the page's map draws."""

import json
import math
from functools import cache

import numpy as np

from ntc_core.figures.maps import Fill, Layer
from ntc_core.figures.palette import LIGHT
from ntc_core.figures.svg import Drawn
from ntc_core.figures.svg_text import document, legend, runs_of, set_text
from ntc_core.paths import ASSETS

__all__ = ["draw_map"]

_WEST, _EAST, _SOUTH, _NORTH = 6.2, 18.9, 35.1, 47.4
_UNITS = 600  # The outlines are rounded to this many steps across the map.
_ACROSS = _UNITS / (_EAST - _WEST)
_DOWN = _ACROSS / math.cos(math.radians(42))


@cache
def _outlines() -> dict[int, str]:
    script = (ASSETS / "geo" / "areas.js").read_text(encoding="utf-8")
    paths = {}
    for feature in json.loads(script[script.index("{") : script.rindex("}") + 1])["features"]:
        rings = []
        for ring in (ring for polygon in feature["geometry"]["coordinates"] for ring in polygon):
            points = np.rint((np.array(ring) - (_WEST, _NORTH)) * (_ACROSS, -_DOWN)).astype(int)
            points = points[np.diff(points, axis=0, prepend=-1).any(axis=1)]
            if len(points) > 3:
                rings.append("M" + " ".join(map(str, points.ravel().tolist())) + "z")
        paths[feature["id"]] = "".join(rings)
    return paths


def _paint(fill: Fill | None) -> str:
    return f'fill="{LIGHT[fill.colour]}" fill-opacity="{fill.opacity}"' if fill else f'fill="{LIGHT["grid"]}"'


def draw_map(layer: Layer, lat: float, lon: float, width: float, lang: str = "en") -> Drawn:
    """The layer's areas, tags and legend, with a ring on the site."""
    scale = width / _UNITS

    def place(lat: float, lon: float) -> tuple[float, float]:
        return (lon - _WEST) * _ACROSS * scale, (_NORTH - lat) * _DOWN * scale

    areas = "".join(
        f'<path d="{path}" {_paint(layer.fills.get(area))}/>' for area, path in _outlines().items() if path
    )
    tags = "".join(
        set_text(runs_of(tag.text, lang), *place(tag.lat, tag.lon), more='font-size="7"')
        for tag in layer.tags
    )
    (x, y), bottom = place(lat, lon), place(_SOUTH, _WEST)[1]
    key, height = legend(
        ((f'<path d="M4 -3.5h8v7h-8z" {_paint(fill)}/>', runs_of(fill.text, lang)) for fill in layer.legend),
        width,
        bottom,
    )
    body = (
        f'<g transform="scale({scale:.5f})" stroke="#fff" stroke-width="0.6" fill-rule="evenodd">{areas}</g>{tags}'
        f'<circle cx="{x:.1f}" cy="{y:.1f}" r="3.6" fill="#fff" fill-opacity="0.8" stroke="#000"/>'
        f'<circle cx="{x:.1f}" cy="{y:.1f}" r="1.5"/>{key}'
    )
    return Drawn(document(body, width, bottom + height), width, bottom + height)
