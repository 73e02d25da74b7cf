"""A figure as SVG, for print. Lengths are in points."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

from ntc_core.figures.model import XY, Arrow, Axis, Figure, Item, Label, Line, Point, Shape, rectangle
from ntc_core.figures.palette import LIGHT
from ntc_core.figures.svg_axes import Scale, scale_of
from ntc_core.figures.svg_text import LEADING, Runs, document, legend, measure, runs_of, set_text, wrap

__all__ = ["Drawn", "crowded", "draw"]

_Place = Callable[[float, float], XY]
_Box = tuple[float, float, float, float]
_PIXEL = 0.6  # A figure's height and line widths are in a screen's pixels.
_TALLEST = 480
_SIDES = {"centre": (0, 0), "above": (0, -1), "below": (0, 1), "left": (-1, 0), "right": (1, 0)}


class Drawn(NamedTuple):
    """An SVG file and its size."""

    svg: str
    width: float
    height: float


def _corners(item: Item) -> list[XY]:
    if isinstance(item, Line):
        return [(float(x), float(y)) for x, y in zip(item.x, item.y, strict=True)]
    if isinstance(item, Point | Label):
        return [(item.x, item.y)]
    return list(item.points if isinstance(item, Shape) else (item.start, item.end))


def _finite(points: Iterable[XY]) -> list[XY]:
    return [point for point in points if math.isfinite(point[0] + point[1])]


def _path(points: Iterable[XY]) -> str:
    commands, pen = [], "M"
    for x, y in points:
        if math.isfinite(x + y):
            commands.append(f"{pen}{x:.2f} {y:.2f}")
        pen = "L" if math.isfinite(x + y) else "M"
    return "".join(commands)


def _stroke(points: Iterable[XY], colour: str, width: float) -> str:
    return f'<path d="{_path(points)}" fill="none" stroke="{LIGHT[colour]}" stroke-width="{width}"/>'


def _paint(item: Line | Shape) -> str:
    if isinstance(item, Shape):
        outline = f' stroke="{LIGHT[item.outline]}" stroke-width="0.6"' if item.outline else ""
        return f'fill="{LIGHT[item.colour]}" fill-opacity="{item.opacity:.3f}"{outline}'
    dashes = ' stroke-dasharray="3 2"' if item.dashed else ""
    return (
        f'fill="none" stroke="{LIGHT[item.colour]}" stroke-width="{item.width * _PIXEL:.2f}" '
        f'stroke-opacity="{item.opacity:.3f}"{dashes}'
    )


def _legend(figure: Figure, width: float, lang: str) -> tuple[str, float]:
    entries: dict[str, tuple[str, Runs]] = {}
    for item in figure.items:
        if isinstance(item, Line | Shape) and item.name:
            path = "M0 0H12" if isinstance(item, Line) else "M2 -3.5h10v7h-10z"
            swatch = f'<path d="{path}" {_paint(item)}/>'
            entries.setdefault(item.name.plain(lang), (swatch, runs_of(item.name, lang)))
    return legend(entries.values(), width)


def _arrow(arrow: Arrow, place: _Place) -> str:
    start, (x, y) = place(*arrow.start), place(*arrow.end)
    length = math.dist(start, (x, y))
    if not length > 0:
        return ""
    if arrow.ticks:
        ticks = (_stroke([(a - 2, b + 2), (a + 2, b - 2)], arrow.colour, 0.7) for a, b in (start, (x, y)))
        return _stroke([start, (x, y)], arrow.colour, 0.5) + "".join(ticks)
    dx, dy = ((end - begin) / length * min(4.5, length) for begin, end in zip(start, (x, y), strict=True))
    head = _path([(x, y), (x - dx + 0.38 * dy, y - dy - 0.38 * dx), (x - dx - 0.38 * dy, y - dy + 0.38 * dx)])
    return (
        _stroke([start, (x - dx, y - dy)], arrow.colour, 0.8)
        + f'<path d="{head}z" fill="{LIGHT[arrow.colour]}"/>'
    )


class _Caption(NamedTuple):
    """The words of a label or a point, and where their middle is from its position."""

    item: Label | Point
    lines: Sequence[Runs]
    width: float
    shift: XY

    def box(self, x: float, y: float) -> _Box:
        x, y, half = x + self.shift[0], y + self.shift[1], LEADING * len(self.lines) / 2
        return x - self.width / 2, y - half, x + self.width / 2, y + half


def _captions(figure: Figure, width: float, lang: str) -> Iterator[_Caption]:
    for item in figure.items:
        if isinstance(item, Label | Point) and item.text and _finite(_corners(item)):
            across, down = _SIDES[item.side] if isinstance(item, Label) else (-1, -1)
            lines = wrap(runs_of(item.text, lang), width * (0.7 if across else 0.85), 2)
            length = max(map(measure, lines)) * (1.06 if isinstance(item, Point) or item.bold else 1)
            shift = across * (length / 2 + 2.5), down * (LEADING * len(lines) / 2 + 1.5)
            yield _Caption(item, lines, length, shift)


def _overlap(one: _Box, other: _Box) -> float:
    across, down = (min(one[i + 2], other[i + 2]) - max(one[i], other[i]) for i in (0, 1))
    return max(across, 0) * max(down, 0)


def _set_captions(captions: Iterable[_Caption], place: _Place, frame: _Box, curves: Sequence[XY]) -> str:
    """Words are kept inside `frame`. Those of a point take the corner where they hide least.

    A curve fades behind the words that it crosses, or it could pass for a minus sign, or hide one.
    """
    parts, captions = [], list(captions)
    dots = _finite(place(one.item.x, one.item.y) for one in captions if isinstance(one.item, Point))
    taken: list[_Box] = [(x - 2.5, y - 1.5, x + 2.5, y + 1.5) for x, y in dots]

    def inside(box: _Box) -> _Box:
        dx, dy = (max(frame[i] - box[i], 0) + min(frame[i + 2] - box[i + 2], 0) for i in (0, 1))
        return box[0] + dx, box[1] + dy, box[2] + dx, box[3] + dy

    def hidden(box: _Box, margin: float = 0) -> int:
        return sum(box[0] < x < box[2] and box[1] + margin < y < box[3] - margin for x, y in curves)

    def cost(wanted: _Box) -> float:
        box = inside(wanted)
        return 3 * hidden(box) + 3 * sum(_overlap(box, other) for other in taken) + 4 * math.dist(wanted, box)

    for caption in sorted(captions, key=lambda caption: isinstance(caption.item, Point)):
        item, (dx, dy) = caption.item, caption.shift
        at = place(item.x, item.y)
        if not _finite([at]):
            continue
        if isinstance(item, Point):
            corners = ((dx, dy), (-dx, dy), (-dx, -dy), (dx, -dy), (0, 1.5 * dy), (0, -1.5 * dy))
            box = inside(min((caption._replace(shift=shift).box(*at) for shift in corners), key=cost))
            x, anchor, colour, bold = (box[0] + box[2]) / 2, "middle", "ink", True
        else:
            box, colour, bold = inside(caption.box(*at)), item.colour, item.bold
            ends = {"left": (box[2], "end"), "right": (box[0], "start")}
            x, anchor = ends.get(item.side, ((box[0] + box[2]) / 2, "middle"))
        if isinstance(item, Point) or hidden(box, 2):
            parts.append(f'<path d="M{box[0]:.1f} {box[1]:.1f}H{box[2]:.1f}V{box[3]:.1f}H{box[0]:.1f}z" ')
            parts.append('fill="#fff" fill-opacity="0.85"/>')
        taken.append(box)
        for row, line in enumerate(caption.lines):
            parts.append(set_text(line, x, box[1] + LEADING * (row + 0.5), anchor, colour, bold=bold))
    return "".join(parts)


def _along(points: Sequence[XY]) -> Iterator[XY]:
    """Points a few units apart on a line."""
    for (x0, y0), (x1, y1) in pairwise(_finite(points)):
        count = min(math.ceil(math.hypot(x1 - x0, y1 - y0) / 3), 200)
        yield from ((x0 + (x1 - x0) * n / count, y0 + (y1 - y0) * n / count) for n in range(count))


def _items(figure: Figure, place: _Place, captions: Iterable[_Caption], frame: _Box, clip: str = "") -> str:
    under, over, curves = [], [], list[XY]()
    for item in figure.items:
        points = [place(*corner) for corner in _corners(item)]
        if isinstance(item, Line | Shape) and len(_finite(points)) > 1:
            under.append(f'<path d="{_path(points)}{"z" * isinstance(item, Shape)}" {_paint(item)}/>')
            curves += _along(points) if isinstance(item, Line) else ()
        elif isinstance(item, Arrow):
            over.append(_arrow(item, place))
        elif isinstance(item, Point):
            over += [
                f'<circle cx="{x:.1f}" cy="{y:.1f}" r="2.8" fill="{LIGHT[item.colour]}" stroke="#fff"/>'
                for x, y in _finite(points)
            ]
    return f"<g {clip}>{''.join(under)}</g>{''.join(over)}{_set_captions(captions, place, frame, curves)}"


def _fit(figure: Figure, captions: Sequence[_Caption], width: float, tallest: float) -> tuple[float, _Box]:
    """The largest scale at which a drawing fits with its words, and what it then covers."""
    points = _finite(corner for item in figure.items for corner in _corners(item)) or [(0, 0)]
    xs, ys = zip(*points, strict=True)

    def bounds(scale: float) -> _Box:
        boxes = [
            (min(xs) * scale, -max(ys) * scale, max(xs) * scale, -min(ys) * scale),
            *_boxes(captions, scale),
        ]
        lefts, tops, rights, bottoms = zip(*boxes, strict=True)
        return min(lefts) - 4, min(tops) - 4, max(rights) + 4, max(bottoms) + 4

    low, high = 0.0, max(width, tallest) / (max(max(xs) - min(xs), max(ys) - min(ys)) or 1)
    for _ in range(20):
        left, upper, right, lower = bounds(scale := (low + high) / 2)
        low, high = (scale, high) if right - left <= width and lower - upper <= tallest else (low, scale)
    return low, bounds(low)


def _boxes(captions: Iterable[_Caption], scale: float) -> list[_Box]:
    return [caption.box(caption.item.x * scale, -caption.item.y * scale) for caption in captions]


def _clashes(captions: Sequence[_Caption], scale: float) -> int:
    cores = [(x0 + 1, y0 + 0.8, x1 - 1, y1 - 0.8) for x0, y0, x1, y1 in _boxes(captions, scale)]
    return sum(_overlap(*pair) > 0 for pair in combinations(cores, 2))


def _layout(figure: Figure, captions: Sequence[_Caption], width: float) -> tuple[float, _Box]:
    """Taller than asked, where that parts words which overlap."""
    fits = [
        _fit(figure, captions, width, min(figure.height * _PIXEL * more, _TALLEST)) for more in (1, 1.25, 1.6)
    ]
    return min(fits, key=lambda fit: _clashes(captions, fit[0]))


def _drawing(figure: Figure, width: float, top: float, lang: str) -> tuple[str, float]:
    captions = list(_captions(figure, width, lang))
    scale, (left, upper, right, lower) = _layout(figure, captions, width)
    x0, height = (width - left - right) / 2, top + lower - upper

    def place(x: float, y: float) -> XY:
        return x0 + x * scale, top - upper - y * scale

    return _items(figure, place, captions, (0, top, width, height)), height


def crowded(figure: Figure, width: float, lang: str = "en") -> bool:
    """Whether the words of a drawing overlap at this width."""
    if figure.x and figure.y:
        return False
    captions = list(_captions(figure, width, lang))
    return _clashes(captions, _layout(figure, captions, width)[0]) > 0


def _stack(lines: Sequence[Runs], x: float, y: float, anchor: str = "middle") -> str:
    return "".join(set_text(line, x, y + LEADING * row, anchor) for row, line in enumerate(lines))


def _slot(scale: Scale, length: float) -> float:
    """The least distance between two ticks."""
    shares = sorted(scale.share(at) for at, _ in scale.ticks)
    return length * min((after - before for before, after in pairwise(shares)), default=1)


def _chart(figure: Figure, x: Axis, y: Axis, width: float, top: float, lang: str) -> tuple[str, float]:
    points = _finite(corner for item in figure.items for corner in _corners(item))
    plot = max(min(figure.height * _PIXEL, _TALLEST) - 50, 70)
    top, right = top + 7, width - 12
    bottom = top + plot
    ys = scale_of(y, [point[1] for point in points], max(4, int(plot / 20)), 0.07, lang)
    names = [wrap(name, 0.36 * width, max(1, min(3, int(_slot(ys, plot) / LEADING)))) for _, name in ys.ticks]
    y_title = wrap(runs_of(y.title, lang), plot + 14, 2) if y.title else []
    left = LEADING * len(y_title) + 8 + max((measure(line) for name in names for line in name), default=0)
    bars = any(isinstance(item, Shape | Label) for item in figure.items)
    xs = scale_of(x, [point[0] for point in points], max(4, int((right - left) / 32)), 0.04 * bars, lang)

    def place(x: float, y: float) -> XY:
        return left + xs.share(x) * (right - left), bottom - ys.share(y) * plot

    parts, rows = [], 1
    for (at, _), name in zip(ys.ticks, names, strict=True):
        level = place(xs.start, at)[1]
        if y.ticks is None:
            parts.append(_stroke([(left, level), (right, level)], "muted" if at == 0 else "grid", 0.5))
        parts.append(_stack(name, left - 4, level - LEADING * (len(name) - 1) / 2, "end"))
    for at, runs in xs.ticks:
        across = place(at, ys.start)[0]
        name = [runs] if x.ticks is None else wrap(runs, _slot(xs, right - left))
        if x.ticks is None:
            parts.append(_stroke([(across, top), (across, bottom)], "muted" if at == 0 else "grid", 0.5))
        parts.append(_stack(name, min(across, width - max(map(measure, name)) / 2), bottom + 8))
        rows = max(rows, len(name))
    x_title = wrap(runs_of(x.title, lang), right - left, 2) if x.title else []
    parts += [
        _stroke([(left, top), (left, bottom), (right, bottom)], "muted", 0.6),
        _stack(x_title, (left + right) / 2, bottom + 10 + LEADING * rows),
        f'<g transform="rotate(-90)">{_stack(y_title, -(top + bottom) / 2, LEADING / 2)}</g>',
        f'<clipPath id="plot"><path d="{_path(rectangle(left, top - 1, right, bottom + 1))}z"/></clipPath>',
        _items(
            figure,
            place,
            _captions(figure, width, lang),
            (left + 1, top - 7, width, bottom),
            'clip-path="url(#plot)"',
        ),
    ]
    return "".join(parts), bottom + 7 + LEADING * (rows + len(x_title))


def draw(figure: Figure, width: float, lang: str = "en") -> Drawn:
    """`figure` at this width, without its title. A drawing is only as tall as it needs to be."""
    key, top = _legend(figure, width, lang)
    if figure.x and figure.y:
        body, height = _chart(figure, figure.x, figure.y, width, top, lang)
    else:
        body, height = _drawing(figure, width, top, lang)
    return Drawn(document(key + body, width, height), width, height)
