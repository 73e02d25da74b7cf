"""The map of ag at 475 years, with the nodes of the site's cell."""

from contextlib import suppress
from dataclasses import replace
from weakref import WeakKeyDictionary

import numpy as np

from ntc_core import hazard
from ntc_core.chapters.seismic._hazard import looked_up
from ntc_core.figures.maps import Fill, Layer, Marker, Outline, Raster
from ntc_core.geo.datum import to_ed50, to_wgs84
from ntc_core.project import Project
from ntc_core.site import areas
from ntc_core.trace import InputError, T, fixed

__all__ = ["hazard_layer"]

_YEARS = 475
_TOPS = (0.05, 0.10, 0.15, 0.20, 0.25)
_BANDS = (
    Fill("sky", fixed("≤ {top:.2f}", top=_TOPS[0]), 0.3),
    *(
        Fill(colour, fixed("≤ {top:.2f}", top=top), opacity)
        for top, (colour, opacity) in zip(
            _TOPS[1:], (("green", 0.4), ("yellow", 0.6), ("orange", 0.7), ("red", 0.75)), strict=True
        )
    ),
    Fill("purple", fixed("> {top:.2f}", top=_TOPS[-1]), 0.95),
)
_SOUTH_WEST, _NORTH_EAST, _PIXELS = (36.5, 6.5), (47.2, 18.7), (400, 340)
_rasters: WeakKeyDictionary[hazard.Grid, Raster] = WeakKeyDictionary()


def _raster(grid: hazard.Grid) -> Raster:
    if grid not in _rasters:
        (south, west), (north, east), (height, width) = _SOUTH_WEST, _NORTH_EAST, _PIXELS
        top, bottom = np.arcsinh(np.tan(np.radians([north, south])))
        lats = np.degrees(np.arctan(np.sinh(np.linspace(top, bottom, 2 * height + 1)[1::2])))
        lons = np.linspace(west, east, 2 * width + 1)[1::2]
        ag, rows = grid.tables[:, hazard.RETURN_PERIODS.index(_YEARS), 0], []
        for strip in np.array_split(lats, 20):
            cells = grid.cells(*to_ed50(np.repeat(strip, width), np.tile(lons, len(strip))))
            bands = np.searchsorted(_TOPS, (ag[cells.nodes] * cells.weights).sum(1))
            rows.append(np.where(cells.covered, bands, -1).astype(np.int8).reshape(-1, width))
        _rasters[grid] = Raster(_SOUTH_WEST, _NORTH_EAST, np.concatenate(rows), _BANDS)
    return _rasters[grid]


def _cell(layer: Layer, site: hazard.SiteHazard) -> Layer:
    lats, lons = to_wgs84([node.lat for node in site.nodes], [node.lon for node in site.nodes])
    corners = list(zip(lats.tolist(), lons.tolist(), strict=True))
    markers = [
        Marker(
            *at,
            T("Node {id}: {km:.2f} km away, $a_g$ = {ag:.3f} g", id=node.id, km=node.km, ag=ag),
            "blue",
            6,
        )
        for at, node, ag in zip(corners, site.nodes, site.at_nodes(_YEARS)[:, 0].tolist(), strict=True)
    ]
    return replace(layer, markers=markers, outlines=[Outline(corners, "blue")], focus=corners)


def hazard_layer(project: Project, *, cell: bool = False) -> Layer:
    """The islands' values and, with a grid, all Italy's. With `cell`, the map opens on the site's nodes."""
    grid = None
    with suppress(InputError):  # The seismic page says what is wrong with it.
        grid = hazard.current_grid()
    fills, column = {}, hazard.RETURN_PERIODS.index(_YEARS)
    for area in areas():
        if group := hazard.island_group(area.place.territory):
            ag = float(group.table[column, 0])
            text = fixed("{where} · $a_g$ = {ag:.3f} g", where=area.label, ag=ag)
            fills[area.id] = replace(_BANDS[np.searchsorted(_TOPS, ag)], text=text)
        else:
            fills[area.id] = Fill("muted", area.label, 0 if grid else 0.25)
    legend = _BANDS if grid else (*_BANDS, Fill("muted", T("needs the grid"), 0.25))
    layer = Layer(T("$a_g$ [g] at 475 years"), fills, legend, raster=_raster(grid) if grid else None)
    with suppress(InputError):
        if cell and (site := looked_up(project)) and site.nodes:
            return _cell(layer, site)
    return layer
