"""The simplified areas that the browser's map draws."""

import json
from typing import Any

import numpy as np
import shapely
from shapely.geometry import mapping

_COARSE, _FINE = 0.0105, 0.0025  # degrees, for the three large lands and for detached islands
_LARGE = 1.0  # square degrees
_SPECK = 2e-6  # square degrees: about two hectares


def _rounded(coordinates: Any) -> Any:
    if isinstance(coordinates[0], float):
        return [round(value, 4) for value in coordinates]
    return [_rounded(part) for part in coordinates]


def script(shapes: list[Any]) -> str:
    """JavaScript that sets ``window.NTC_AREAS``; a feature's id is its position in ``shapes``."""
    parts, owner = shapely.get_parts(shapes, return_index=True)
    lands = shapely.get_parts(shapely.coverage_union_all(parts))
    large = shapely.MultiPolygon([land for land in lands if land.area > _LARGE])
    shapely.prepare(large)
    attached = shapely.contains(large, shapely.point_on_surface(parts))
    size = shapely.area(parts)
    parts[attached] = shapely.coverage_simplify(parts[attached], _COARSE)
    parts[~attached] = shapely.coverage_simplify(parts[~attached], _FINE)
    features = []
    for index in range(len(shapes)):
        own = owner == index
        drawn = own & (attached | (size > _SPECK) | (size == np.max(size[own])))
        # Each vertex is rounded alone, so neighbours still meet; what collapses is dropped.
        rounded = shapely.set_precision(shapely.MultiPolygon(list(parts[drawn])), 1e-4, mode="pointwise")
        snapped = shapely.make_valid(rounded, method="structure", keep_collapsed=False)
        shape = shapely.orient_polygons(shapely.MultiPolygon(list(shapely.get_parts(snapped))))
        geometry = {"type": "MultiPolygon", "coordinates": _rounded(mapping(shape)["coordinates"])}
        features.append({"type": "Feature", "id": index, "properties": {"id": index}, "geometry": geometry})
    collection = {"type": "FeatureCollection", "features": features}
    return f"window.NTC_AREAS={json.dumps(collection, separators=(',', ':'))};\n"
