"""Pressure zones on a building: zone maps, load diagrams on a cut, and storey forces. The wind comes from the left."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Literal

import shapely
from shapely.geometry.base import BaseGeometry

from ntc_core.envelope import Body, Zone
from ntc_core.envelope.geometry import Polygon, U, V, Z, extent, normal
from ntc_core.figures.model import XY, Arrow, Figure, Item, Label, Line, Shape, Side, rectangle
from ntc_core.figures.palette import diverging
from ntc_core.trace import T, Text, fixed

__all__ = ["View", "load_diagram", "storey_diagram", "zone_map"]

View = Literal["plan", "side", "front"]
_AXES: dict[View, tuple[int, int]] = {"plan": (U, V), "side": (U, Z), "front": (V, Z)}
# Labels are placed for the smallest box, in pixels, that a page gives a drawing.
_BOX, _LETTER, _LINE = (225.0, 215.0), 6.9, 14.0
_LONGEST = 5.0  # A drawing more elongated than this is stretched.
_CROWD, _NARROW = 12, 14.0  # Among more zones than this, one under so many pixels is a mere strip.
_SLOPE = 5.0  # Pixels under which the outlines of a roof's slopes hide their colours.


def _box(label: Label) -> tuple[float, float, float, float]:
    width = _LETTER * len(label.text.plain())
    x = label.x - width * {"left": 1, "right": 0}.get(label.side, 0.5)
    y = label.y - _LINE * {"below": 1, "above": 0}.get(label.side, 0.5)
    return x, y, x + width, y + _LINE - 1


class _Canvas:
    """Turns metres into pixels, and keeps labels off one another. It shows `height` from `base` upwards."""

    def __init__(self, width: float, height: float, shrink: float = 1.0, base: float = 0.0) -> None:
        wide, high = max(width, height / _LONGEST), max(height, width / _LONGEST)
        scale = shrink * min(_BOX[0] / wide, _BOX[1] / high)
        self.width, self.height = wide * scale, high * scale
        self.stretched = (wide, high) != (width, height)
        self.scales = self.width / width, self.height / height
        self.base = base
        self.items: list[Item] = []
        self._taken: list[tuple[float, float, float, float]] = []

    def spread(self, axis: int, slopes: int) -> None:
        """Stretch along `axis` if so many `slopes` side by side could not be told apart."""
        size, scales = [self.width, self.height], list(self.scales)
        if size[axis] < slopes * _SLOPE:
            factor = min(2 * slopes * _SLOPE, _BOX[axis]) / size[axis]
            size[axis] *= factor
            scales[axis] *= factor
            (self.width, self.height), self.scales = size, (scales[0], scales[1])
            self.stretched = True

    def at(self, x: float, y: float) -> XY:
        return x * self.scales[0], (y - self.base) * self.scales[1]

    def flat(self, polygon: Polygon, view: View) -> list[XY]:
        return [self.at(point[_AXES[view][0]], point[_AXES[view][1]]) for point in polygon]

    def write(self, label: Label) -> bool:
        """Add `label` unless it would cover another."""
        box = _box(label)
        if any(box[0] < x1 and x0 < box[2] and box[1] < y1 and y0 < box[3] for x0, y0, x1, y1 in self._taken):
            return False
        self._taken.append(box)
        self.items.append(label)
        return True

    def wind(self, x: float, y: float) -> None:
        self.items += [Arrow((x, y), (x + 34, y)), Label(x - 3, y, T("wind"), "left")]

    def figure(self, title: Text) -> Figure:
        if self.stretched:
            title = T("{title}, not to scale", title=title)
        edges = [y for box in self._taken for y in box[1::2]]
        room = Line([0] * len(edges), edges, opacity=0)
        low, high = Figure(title, [*self.items, room]).extent()[1]
        legend = 50 if any(isinstance(item, Shape) and item.name for item in self.items) else 0
        return Figure(title, [room, *self.items], height=round(min(1.1 * (high - low), 290) + 45 + legend))


def _signed(value: float) -> Text:
    return fixed("{sign}{value:.2f}", sign="+" if value > 0 else "", value=value)


def _chain(canvas: _Canvas, stops: Sequence[float], axis: int) -> None:
    """Dimension the gaps between `stops`, below the drawing or to its right. One that has no room stays blank."""
    scale, offset = canvas.scales[axis], (-10.0, canvas.width + 10)[axis]
    for low, high in pairwise(sorted({round(stop, 5) * scale for stop in stops})):
        text, middle = fixed("{size:.2f}", size=(high - low) / scale), (low + high) / 2
        if axis:
            canvas.items.append(Arrow((offset, low), (offset, high), "muted", ticks=True))
            canvas.write(Label(offset + 3, middle, text, "right", "muted"))
        else:
            canvas.items.append(Arrow((low, offset), (high, offset), "muted", ticks=True))
            any(
                canvas.write(Label(middle, offset - 2 - row * _LINE, text, "below", "muted"))
                for row in (0, 1)
            )


def _straight(shape: BaseGeometry) -> Iterator[tuple[int, float]]:
    """The axis and the coordinate of each edge of `shape` that lies along the other axis."""
    for a, b in pairwise(shapely.get_coordinates(shape).tolist()):
        yield from ((axis, a[axis]) for axis in (0, 1) if abs(a[axis] - b[axis]) < 1e-7 < math.dist(a, b))


def _name(canvas: _Canvas, shape: BaseGeometry, zone: Zone) -> bool:
    """Write the zone's name and pressure in it or beside it. False if the pressure found no room."""
    name, value = fixed("{name}", name=zone.name), _signed(zone.p)
    both = fixed("{name} {value}", name=zone.name, value=value) if zone.name else value
    centre = shape.centroid if shape.contains(shape.centroid) else shape.representative_point()
    x, y = centre.x, centre.y

    def fits(letters: float, lines: float) -> bool:
        dx, dy = letters * _LETTER / 2, lines * _LINE / 2
        return shape.contains(shapely.box(x - dx, y - dy, x + dx, y + dy))

    if zone.name and fits(4.6, 1.9):
        canvas.write(Label(x, y, name, "above", bold=True))
        return canvas.write(Label(x, y, value, "below"))
    if fits(len(both.plain()) - 0.8, 0.9):
        return canvas.write(Label(x, y, both))
    band = zone.face == "windward"
    if band or (
        shape.bounds[0] < 1e-6 and shape.bounds[2] < 0.6 * canvas.width and 0 in dict(_straight(shape))
    ):
        return canvas.write(Label(-2, y, both, "left"))
    if shape.bounds[3] > canvas.height - 1e-6 and shape.bounds[3] - shape.bounds[1] > canvas.height / 2:
        return canvas.write(Label(x, canvas.height + 1, both, "above"))
    if zone.name and fits(0.7, 0.5):
        canvas.write(Label(x, y, name, bold=True))
    return False


def zone_map(
    title: Text, zones: Sequence[Zone], view: View, largest: float, folds: Sequence[Polygon] = ()
) -> Figure:
    """`zones` dimensioned in m and coloured up to the pressure `largest`, with the outlines of `folds`.

    A zone too small for its pressure to be written on it is in the legend, unless it is one of a wall's bands.
    """
    first, second = _AXES[view]
    points = [point for zone in zones for piece in zone.pieces for point in piece]
    canvas = _Canvas(max(point[first] for point in points), max(point[second] for point in points))
    if folds:
        (u0, u1), (v0, v1) = (extent(folds[:1], axis) for axis in (first, second))
        wide, high = canvas.at(u1 - u0, v1 - v0)
        canvas.spread(int(high / canvas.height < wide / canvas.width), len(folds))
    stops = [0.0, canvas.width / canvas.scales[0]], [0.0, canvas.height / canvas.scales[1]]
    for zone in zones:
        corners = [corner for piece in zone.pieces for corner in canvas.flat(piece, view)]
        shape = shapely.MultiPoint(corners).convex_hull if view == "plan" else shapely.Polygon(corners)
        if not isinstance(shape, shapely.Polygon):
            continue
        named = fixed("{name} {value}", name=zone.name, value=_signed(zone.p))
        x0, y0, x1, y1 = (end / canvas.scales[index % 2] for index, end in enumerate(shape.bounds))
        for axis, at in _straight(shape):
            stops[axis].append(at / canvas.scales[axis])
        hover = fixed(
            "{named} kN/m²; $c_pe$ = {cpe:.2f}; {x:.2f} × {y:.2f} m",
            named=named,
            cpe=zone.cpe,
            x=x1 - x0,
            y=y1 - y0,
        )
        ring = [(x, y) for x, y in shape.exterior.coords[:-1]]
        written = _name(canvas, shape if shape.is_valid else shape.buffer(0), zone) or zone.face == "windward"
        canvas.items.append(
            Shape(ring, *diverging(zone.p, largest), "muted", None if written else named, hover)
        )
    for fold in folds:
        ring = canvas.flat((*fold, fold[0]), view)
        canvas.items.append(Line([x for x, _ in ring], [y for _, y in ring], "ink", width=1.5))
    _chain(canvas, stops[0], 0)
    _chain(canvas, stops[1], 1)
    if view != "front":
        canvas.wind(-4, canvas.height + 24)
    return canvas.figure(title)


def _cut(piece: Polygon, view: View, level: float) -> tuple[XY, XY] | None:
    """Where the plane of `view` at `level` crosses `piece`, in m."""
    first, second = _AXES[view]
    axis = 3 - first - second
    found = []
    for a, b in pairwise((*piece, piece[0])):
        if (a[axis] <= level) != (b[axis] <= level):
            t = (level - a[axis]) / (b[axis] - a[axis])
            found.append((a[first] + t * (b[first] - a[first]), a[second] + t * (b[second] - a[second])))
    return (min(found), max(found)) if found and min(found) != max(found) else None


def _segments(canvas: _Canvas, zone: Zone, view: View, level: float) -> Iterator[tuple[XY, XY, XY]]:
    """The ends and the outward unit normal of each piece on the cut, in pixels."""
    for piece in zone.pieces:
        if ends := _cut(piece, view, level):
            nx, ny = (
                normal(piece)[axis] / scale for axis, scale in zip(_AXES[view], canvas.scales, strict=True)
            )
            yield canvas.at(*ends[0]), canvas.at(*ends[1]), (nx / math.hypot(nx, ny), ny / math.hypot(nx, ny))


def _moved(point: XY, towards: XY, distance: float) -> XY:
    return point[0] + towards[0] * distance, point[1] + towards[1] * distance


def _silhouette(canvas: _Canvas, body: Body) -> Shape:
    faces = (shapely.Polygon(canvas.flat(face, "side")) for face in (*body.sides, *body.roof))
    outline = shapely.union_all([face.buffer(0.05, 1) for face in faces if face.area > 1e-6]).simplify(0.1)
    if canvas.base:
        outline = outline.intersection(shapely.box(-1, 0, canvas.width + 1, canvas.height + 1))
    ring = outline.exterior.coords if isinstance(outline, shapely.Polygon) else rectangle(*outline.bounds)
    return Shape([(x, y) for x, y in ring], "muted", 0.12, "muted")


def _clear(label: Label, building: Shape, load: Sequence[XY]) -> Label:
    """`label`, raised until neither the roof nor its own `load` runs through it and hides its sign."""
    solids = shapely.Polygon(building.points), shapely.MultiPoint(load).convex_hull
    while any(solid.intersects(shapely.box(*_box(label))) for solid in solids):
        label = replace(label, y=label.y + 2)
    return label


def _upright(canvas: _Canvas, segment: tuple[XY, XY, XY], p: float, colour: str) -> None:
    """The face of a sawtooth. The next slope's load fills the air beside it, so it is marked from the inside."""
    start, end, out = segment
    face = (start[0] + end[0]) / 2, min(start[1], end[1]) + 1
    inside = _moved(face, out, -_NARROW)
    canvas.items.append(Line([start[0], end[0]], [start[1], end[1]], colour, width=3))
    canvas.items.append(Arrow(face, inside, colour) if p > 0 else Arrow(inside, face, colour))
    canvas.write(Label(face[0], face[1] - 5, _signed(p), "below", colour, bold=True))


def load_diagram(title: Text, body: Body, zones: Sequence[Zone], view: View, largest: float) -> Figure:
    """The pressures as arrows on a cut: the `plan` near the ground, or the `side` section near the middle.

    The walls of a tall building are cut short under a roof that is loaded alone.
    """
    level = 1e-3 * min(body.eaves, body.b) if view == "plan" else 0.4999 * body.b
    alone = view == "side" and all(zone.face in ("roof", "step") for zone in zones)
    base = max(min(body.h - body.d, body.eaves - body.d / 4), 0.0) if alone and body.eaves > body.d else 0.0
    canvas = _Canvas(body.d, body.b if view == "plan" else body.h - base, 0.72, base)
    building = _silhouette(canvas, body) if view == "side" else None
    extremes = [pick(zone.p for zone in zones) for pick in (min, max) if zones]
    feet: list[XY] = []
    for zone in sorted(zones, key=lambda zone: -abs(zone.p)):
        if not (segments := list(_segments(canvas, zone, view, level))):
            continue
        colour, depth = diverging(zone.p, largest)[0], 36 * abs(zone.p) / (largest or 1)
        if zone.face == "step":
            _upright(canvas, segments[0], zone.p, colour)
            continue
        length = sum(math.dist(start, end) for start, end, _ in segments)
        strip = len(zones) > _CROWD and length < _NARROW
        inner = [point for start, end, _ in segments for point in (start, end)]
        outer = [_moved(point, out, depth) for start, end, out in segments for point in (start, end)]
        canvas.items.append(Shape([*inner, *reversed(outer)], colour, 0.18, None if strip else colour))
        canvas.items.append(Line([x for x, _ in inner], [y for _, y in inner], "ink"))
        count = max(1, round(length / 26))

        def place(share: float, segments: list[tuple[XY, XY, XY]] = segments) -> tuple[XY, XY]:
            index, t = divmod(share * len(segments), 1)
            (x0, y0), (x1, y1), out = segments[int(index)]
            return (x0 + t * (x1 - x0), y0 + t * (y1 - y0)), out

        for index in range(count if depth > 8 else 0):
            foot, out = place((index + 0.5) / count)
            if strip and any(math.dist(foot, other) < _NARROW for other in feet):
                continue
            feet.append(foot)
            tip = _moved(foot, out, depth)
            canvas.items.append(Arrow(tip, foot, colour) if zone.p > 0 else Arrow(foot, tip, colour))
        if strip and zone.p not in extremes and len(body.slopes) > 2 * _CROWD:
            continue
        foot, out = place(0.5)
        side: Side = (
            ("right" if out[0] > 0 else "left") if abs(out[0]) > 0.7 else "above" if out[1] > 0 else "below"
        )
        label = Label(*_moved(foot, out, depth + 4), _signed(zone.p), side, colour, bold=True)
        canvas.write(_clear(label, building, outer) if building and zone.face == "roof" else label)
    if building:
        canvas.items.insert(0, building)
        canvas.items.append(Line([-30, canvas.width + 30], [0, 0], "muted", dashed=base > 0))
        if base:
            canvas.write(Label(canvas.width + 4, 8, fixed("$z$ = {z:.2f} m", z=base), "right", "muted"))
    canvas.wind(-40, -14 if view == "side" else canvas.height + 22)
    return canvas.figure(title)


def storey_diagram(title: Text, body: Body, levels: Sequence[float], forces: Sequence[float]) -> Figure:
    """The force along the wind at each of `levels`, on the side of the building."""
    canvas = _Canvas(body.d, body.h)
    canvas.items += [_silhouette(canvas, body), Line([-70, canvas.width + 20], [0, 0], "ink")]
    largest = max(map(abs, forces)) or 1.0
    for level, force in reversed(list(zip(levels, forces, strict=True))):
        y = canvas.at(0, level)[1]
        wall, tail = (0.0, y), (-6 - 64 * abs(force) / largest, y)
        canvas.items.append(Line([0, canvas.width], [y, y], "muted", width=1))
        canvas.items.append(Arrow(tail, wall, "red") if force >= 0 else Arrow(wall, tail, "blue"))
        canvas.write(
            Label(-74, y, fixed("{force:.1f}", force=force), "left", "red" if force >= 0 else "blue", True)
        )
        canvas.write(Label(canvas.width + 4, y, fixed("{level:.2f} m", level=level), "right", "muted"))
    canvas.wind(-70, -14)
    return canvas.figure(title)
