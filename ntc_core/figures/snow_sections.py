"""Sections to scale under their load diagrams. Ordinates that would collide are left to the table."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

from ntc_core.figures.model import XY, Arrow, Figure, Item, Label, Line, Shape, dimension, rectangle
from ntc_core.trace import T, Text, fixed
from ntc_core.trace.diagram import LoadDiagram

__all__ = ["loaded_edge", "loaded_guard", "loaded_parapet", "loaded_roof", "loaded_step"]

Cases = Mapping[Text, LoadDiagram]
_TITLE = T("Load cases on the roof [kN/m²], lengths in m")
_HEIGHT = 360
_ROOM = 270, _HEIGHT - 40  # Pixels that a drawing can count on, down to a phone.
_BELOW, _NUMBER = 52, 32  # Pixels for the dimensions and for a number's width.
_BENDS = 13  # With more, only the peaks and the whole width are written.


def _row(rows: int) -> int:
    """The pixels for each load case."""
    return 62 if rows > 2 else 78


def _pixel(width: float, height: float, rows: int) -> float:
    """The metres in one pixel, for a structure of this size with `rows` diagrams over it."""
    return max(width / _ROOM[0], height / max(_ROOM[1] - _BELOW - rows * _row(rows), 60))


def _ordinates(diagram: LoadDiagram, pixel: float) -> list[XY]:
    spots: list[XY] = []
    for x0, x1, q0, q1 in diagram.stretches:
        spots += [((x0 + x1) / 2, q0)] if q0 == q1 else [(x0, q0), (x1, q1)]
    flats = {stretch.q0 for stretch in diagram.stretches if stretch.q0 == stretch.q1}
    middles = {(stretch.x0 + stretch.x1) / 2 for stretch in diagram.stretches}
    wanted = [(x, q) for x, q in spots if (q or not diagram.peak) and (x in middles or q not in flats)]
    if len(diagram.stretches) >= _BENDS:
        wanted = [(x, q) for x, q in wanted if q == diagram.peak]
    kept: list[XY] = []
    for x, q in sorted(wanted, key=lambda spot: -spot[1]):
        gaps = ((abs(x - at) / pixel, other) for at, other in kept)
        if all(gap > _NUMBER * (1.6 if other == q else 1) for gap, other in gaps):
            kept.append((x, q))
    return kept


def _diagrams(cases: Cases, level: float, pixel: float, named: bool = True) -> list[Item]:
    """The cases from `level` upwards, the first on top, all to one scale."""
    scale = (_row(len(cases)) - 24) * pixel / (max(case.peak for case in cases.values()) or 1)
    items: list[Item] = []
    for row, (name, case) in enumerate(reversed(list(cases.items()))):
        base, diagram = level + row * _row(len(cases)) * pixel, case.merged()
        start, end = diagram.stretches[0].x0, diagram.stretches[-1].x1
        outline = [
            (x, base + q * scale) for x0, x1, q0, q1 in diagram.stretches for x, q in ((x0, q0), (x1, q1))
        ]
        items.append(Shape([(start, base), *outline, (end, base)], "sky", 0.45, "blue"))
        if named:
            items.append(Label(end + 3 * pixel, base + 6 * pixel, name, "right", bold=True))
        for x, q in _ordinates(diagram, pixel):
            items.append(Label(x, base + q * scale, fixed("{load:.2f}", load=q), "above"))
    return items


def _chain(cases: Cases, level: float, pixel: float) -> list[Item]:
    """The distances between the points where any diagram bends, and under them the whole width."""
    stretches = [stretch for case in cases.values() for stretch in case.merged().stretches]
    xs = sorted({round(x, 6) for stretch in stretches for x in stretch[:2]})
    items: list[Item] = []
    last = -math.inf
    for x0, x1 in pairwise(xs) if 2 < len(xs) <= _BENDS else ():
        line, text = dimension((x0, level), (x1, level), fixed("{size:.2f}", size=x1 - x0))
        items.append(line)
        if (x0 + x1) / 2 - last > 1.1 * _NUMBER * pixel:
            last = (x0 + x1) / 2
            items.append(text)
    level -= 22 * pixel if items else 0
    return [*items, *dimension((xs[0], level), (xs[-1], level), fixed("{size:.2f}", size=xs[-1] - xs[0]))]


def _body(profile: Sequence[XY], base: float) -> list[Item]:
    return [
        Shape([(profile[0][0], base), *profile, (profile[-1][0], base)], "muted", 0.15),
        Line([x for x, _ in profile], [z for _, z in profile], "ink", width=3),
    ]


def _section(profile: Sequence[XY], cases: Cases, pitches: Sequence[float]) -> tuple[list[Item], float]:
    eaves, top = min(z for _, z in profile), max(z for _, z in profile)
    pixel = _pixel(profile[-1][0] - profile[0][0], top - eaves, len(cases))
    base = eaves - 18 * pixel
    items = [*_body(profile, base), *_chain(cases, base - 8 * pixel, pixel)]
    last = -math.inf
    for ((x0, _), (x1, _)), pitch in zip(pairwise(profile), pitches, strict=False):
        if pitch and (x0 + x1) / 2 - last > _NUMBER * pixel:
            last = (x0 + x1) / 2
            items.append(Label(last, eaves - 9 * pixel, fixed("{pitch}°", pitch=pitch), colour="muted"))
    return [*items, *_diagrams(cases, top + 12 * pixel, pixel, len(cases) > 1)], pixel


def loaded_roof(profile: Sequence[XY], pitches: Sequence[float], cases: Cases) -> Figure:
    """A roof's section under the diagram of each case. `pitches` label its first slopes."""
    return Figure(_TITLE, _section(profile, cases, pitches)[0], height=_HEIGHT)


def loaded_step(h: float, b1: float, pitch: float, bs: float, cases: Cases) -> Figure:
    """A flat roof beside a taller building. Of a wide one only the nearest part is drawn."""
    b2, slope = next(iter(cases.values())).stretches[-1].x1, math.tan(math.radians(pitch))
    size = max(b2, h)
    shown = min(b1, 0.5 * size, 0.5 * size / slope if slope and bs * slope > 0.5 * size else b1)
    ridge = min(bs, shown)
    top = h + ridge * slope
    pixel = max(_pixel(shown + b2, top, 0), _pixel(1.15 * (shown + b2), h, len(cases)))
    base, gap = -18 * pixel, 16 * pixel
    upper = [(-shown, top), (-ridge, top), (0.0, h), (0.0, 0.0), (b2, 0.0)]
    width = fixed("$b_1$ = {size}", size=b1)
    items: list[Item] = [
        *_body(upper, base),
        *_chain(cases, base - 8 * pixel, pixel),
        *dimension((-shown - gap / 2, 0), (-shown - gap / 2, h), fixed("$h$ = {size}", size=h), "left"),
        Label(-0.5 * gap, base - 30 * pixel, width, "left", "muted"),
        *_diagrams(cases, h + 12 * pixel, pixel),
    ]
    if shown < b1:
        items.append(Line([-shown, -shown], [base, top], "muted", width=1, dashed=True))
    if pitch:
        items.append(
            Label(-shown - 4 * pixel, top + 8 * pixel, fixed("{pitch}°", pitch=pitch), "left", "muted")
        )
    return Figure(_TITLE, items, height=_HEIGHT)


def loaded_parapet(h: float, facing: bool, cases: Cases) -> Figure:
    """A flat roof with an obstruction at its left end or, if `facing`, at both."""
    width = next(iter(cases.values())).stretches[-1].x1
    pixel = _pixel(width, h, len(cases))
    base, thick = -18 * pixel, 5 * pixel
    walls = [(-thick, 0.0), *([(width, width + thick)] if facing else [])]
    items = [
        *_body([(0.0, 0.0), (width, 0.0)], base),
        *(Shape(rectangle(x0, base, x1, h), "ink", 0.8) for x0, x1 in walls),
        *dimension((-3 * thick, 0), (-3 * thick, h), fixed("$h$ = {size}", size=h), "left"),
        *_chain(cases, base - 8 * pixel, pixel),
        *_diagrams(cases, h + 12 * pixel, pixel, named=False),
    ]
    return Figure(_TITLE, items, height=_HEIGHT)


def loaded_edge(profile: Sequence[XY], cases: Cases, load: float | None) -> Figure:
    """A roof under its heaviest case, with the overhanging snow's line load at both edges."""
    items, pixel = _section(profile, cases, ())
    if load is not None:
        for (x, z), shift in ((profile[0], -6 * pixel), (profile[-1], 6 * pixel)):
            items.append(Arrow((x + shift, z + 34 * pixel), (x + shift, z), "red"))
            text = fixed("{load:.2f}", load=load)
            items.append(
                Label(x + 1.5 * shift, z + 17 * pixel, text, "left" if shift < 0 else "right", "red", True)
            )
    return Figure(T("Snow on the roof [kN/m²] and at its edges [kN/m]"), items, height=_HEIGHT)


def loaded_guard(pitch: float, case: LoadDiagram, force: float) -> Figure:
    """The slope above a guard, with the force along it."""
    b, angle = case.stretches[-1].x1, math.radians(pitch)
    items, pixel = _section([(0.0, 0.0), (b, b * math.tan(angle))], {fixed(""): case}, [pitch])

    def at(along: float, off: float) -> XY:
        cos, sin = math.cos(angle), math.sin(angle)
        return (along * cos - off * sin) * pixel, (along * sin + off * cos) * pixel

    tip = at(0, 20)
    items += [
        Line([0, tip[0]], [0, tip[1]], "ink", width=5),
        Arrow(at(50, 11), at(5, 11), "red"),
        Label(tip[0] - 4 * pixel, tip[1], fixed("{force:.2f}", force=force), "left", "red", True),
    ]
    return Figure(T("Snow on the slope [kN/m²] and force on the guard [kN/m]"), items, height=_HEIGHT)
