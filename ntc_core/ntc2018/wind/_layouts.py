"""Where the zones of a roof lie. All sizes are in plan, and a zone that does not fit is cut off or absent."""

import math
from collections.abc import Iterator, Sequence

from ntc_core.envelope import Body
from ntc_core.envelope.geometry import Polygon, U, V, Vector, between, centroid, clip, extent
from ntc_core.trace import Formula, Note, T

Pieces = tuple[Polygon, ...]
Layout = Iterator[tuple[str, Pieces]]
SCALE = Formula("e", "min(b, 2 * h)", T("Size of the local zones"), "C3.3.8.1", "m")
OUTLINES = Note(
    "interpretation",
    T(
        "The outlines of the local zones follow EN 1991-1-4 and were not checked against the figures of the "
        "Circolare. Tables are read linearly between rows, never between values of opposite sign."
    ),
    "C3.3.8.1",
)


def scale(body: Body) -> float:
    """The length e."""
    return float(SCALE(b=body.b, h=body.top))


def strip(body: Body, pieces: Sequence[Polygon]) -> Layout:
    """The global zones of a flat roof, or of any roof with the wind along its ridge."""
    depth = min(body.b / 2, body.top)
    yield "A", between(pieces, U, high=depth)
    yield "B", between(pieces, U, depth)


def windward(
    e: float, pieces: Sequence[Polygon], edges: tuple[float, float], *, flat: bool = False
) -> Layout:
    """F and G along the windward edge, which runs between `edges`, then H and, on a `flat` layout, I."""
    start, corner = extent(pieces, U)[0], min(e, edges[1] - edges[0]) / 4
    front = between(pieces, U, high=start + e / 10)
    yield "F", between(front, V, high=edges[0] + corner)
    yield "G", between(front, V, edges[0] + corner, edges[1] - corner)
    yield "F", between(front, V, edges[1] - corner)
    yield "H", between(pieces, U, start + e / 10, start + e / 2 if flat else math.inf)
    if flat:
        yield "I", between(pieces, U, start + e / 2)


def leeward(e: float, slope: Polygon) -> Layout:
    """J just past the ridge or the valley, then I."""
    limit = extent([slope], U)[0] + e / 10
    yield "J", between([slope], U, high=limit)
    yield "I", between([slope], U, limit)


def _hips(slope: Polygon) -> list[tuple[Vector, float]]:
    """For each sloping edge, its inward unit normal in plan and that normal's product with its points."""
    found: list[tuple[Vector, float]] = []
    for a, b in zip(slope, (*slope[1:], slope[0]), strict=True):
        if a[2] != b[2]:
            size = math.hypot(b[U] - a[U], b[V] - a[V])
            inwards = (a[V] - b[V]) / size, (b[U] - a[U]) / size, 0.0
            found.append((inwards, inwards[U] * a[U] + inwards[V] * a[V]))
    return found


def _peel(slope: Polygon, hip: tuple[Vector, float], width: float) -> tuple[Pieces, Polygon]:
    (u, v, _), at = hip
    band = clip(slope, (u, v, 0), at + width)
    return (band,) if band else (), clip(slope, (-u, -v, 0), -at - width)


def hipped_leeward(body: Body, slope: Polygon) -> Layout:
    """J along both hips, K behind a ridge that lies across the wind, then I."""
    e, rest = scale(body), slope
    for hip, half in zip(sorted(_hips(slope), key=lambda hip: -hip[0][V]), (0, 1), strict=True):
        band = _peel(slope, hip, e / 10)[0]
        yield "J", between(band, V, body.b / 2) if half else between(band, V, high=body.b / 2)
        rest = _peel(rest, hip, e / 10)[1]
    limit = extent([slope], U)[0] + e / 10 if body.across else -math.inf
    if body.across:
        yield "K", between([rest], U, high=limit)
    yield "I", between([rest], U, limit)


def hipped_side(body: Body, slope: Polygon) -> Layout:
    """L along the windward hip, then M and, with the wind along the ridge, N."""
    e = scale(body)
    band, rest = _peel(slope, max(_hips(slope), key=lambda hip: hip[0][U]), e / 10)
    yield "L", band
    yield "M", between([rest], U, high=math.inf if body.across else e / 2)
    if not body.across:
        yield "N", between([rest], U, e / 2)


def hipped_slopes(body: Body) -> tuple[Polygon, Pieces, Polygon]:
    """The windward slope, the two side slopes and the leeward slope."""
    facing, sides = (body.slopes, body.hips) if body.across else (body.hips, body.slopes)
    first, last = sorted(facing, key=lambda slope: centroid(slope)[U])
    return first, sides, last
