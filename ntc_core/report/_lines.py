"""Break a step's equation into lines: before an equals sign first, then before a sum, a separator, a product."""

from collections.abc import Sequence

from ntc_core.figures.svg_text import measure, runs_of
from ntc_core.report._model import PADDING, TITLE_SHARE, WIDTH, Equation
from ntc_core.trace import Step, literal
from ntc_core.trace.maths import Fence, Frac, Math, Num, Op, Power, Root, Row, Symbol, Word

_SIZE = 10.0  # Widths are estimated at this size.
_BREAKS = ("=", ";", "+−", "·")
_INDENT = 12.0


def _width(node: Math) -> float:
    match node:
        case Symbol():
            return 1.15 * measure([node], _SIZE) + 1
        case Num(text) | Word(text):
            return measure([text], _SIZE) + 3 * (isinstance(node, Word) and node.spaced)
        case Op(text):
            return _SIZE * {"·": 0.7, ";": 0.8}.get(text, 1.2)
        case Row(items):
            return sum(map(_width, items))
        case Frac(top, bottom):
            return max(_width(top), _width(bottom)) + 3
        case Power(base, exponent):
            return _width(base) + 0.7 * _width(exponent)
        case Root(inner) | Fence(inner):
            return _width(inner) + 1.2 * _SIZE


def _flat(node: Math) -> list[Math]:
    return [leaf for item in node.items for leaf in _flat(item)] if isinstance(node, Row) else [node]


def _pieces(items: Sequence[Math], signs: str) -> list[list[Math]]:
    """Each piece but the first starts with one of `signs`. A number's own sign is not a place to break."""
    pieces: list[list[Math]] = [[]]
    for item in items:
        if isinstance(item, Op) and item.text in signs and pieces[-1] and not isinstance(pieces[-1][-1], Op):
            pieces.append([])
        pieces[-1].append(item)
    return pieces


def _opened(items: Sequence[Math], room: float) -> list[list[Math]]:
    """Break inside the widest brackets, which then no longer grow with their content."""
    at, fence = max(enumerate(items), key=lambda pair: _width(pair[1]))
    if not isinstance(fence, Fence):
        return [list(items)]
    before, after = [*items[:at], Word(fence.pair[0])], [Word(fence.pair[1]), *items[at + 1 :]]
    lines = _broken(_flat(fence.inner), room - _width(Row((*before, *after))))
    if len(lines) == 1:
        return [list(items)]
    return [[*before, *lines[0]], *lines[1:-1], [*lines[-1], *after]]


def _broken(items: Sequence[Math], room: float, depth: int = 0) -> list[list[Math]]:
    if _width(Row(tuple(items))) <= room:
        return [list(items)]
    if depth == len(_BREAKS):
        return _opened(items, room)
    lines: list[list[Math]] = []
    for piece in _pieces(items, _BREAKS[depth]):
        if lines and _width(Row((*lines[-1], *piece))) <= room:
            lines[-1] += piece
        elif len(lines) == 1 and len(lines[0]) == 1:  # A symbol is not left alone on its line.
            first, *rest = _broken(piece, room - _width(lines[0][0]), depth + 1)
            lines = [[*lines[0], *first], *rest]
        else:
            lines += _broken(piece, room, depth + 1)
    return lines


def _lines(step: Step, room: float, lang: str) -> list[Row]:
    items = [
        Word("".join(map(str, runs_of(literal(item.text), lang))), item.spaced)
        if isinstance(item, Word)
        else item
        for item in _flat(step.equation(lang))
    ]
    lines = _broken(items, room)
    if step.condition:
        condition: list[Math] = [Word("\u2003"), Fence(step.condition)]
        if _width(Row((*lines[-1], *condition))) <= room:
            lines[-1] += condition
        else:
            lines += _broken(condition[1:], room)
    return [Row(tuple(line)) for line in lines]


def equation(step: Step, lang: str, size: float = _SIZE) -> Equation:
    """Beside its title where it takes a few lines there, and otherwise across the page."""
    room = (WIDTH * (1 - TITLE_SHARE) - 2 * PADDING - _INDENT) * _SIZE / size
    lines = _lines(step, room, lang)
    if wide := len(lines) > 3 or max(map(_width, lines)) > room:
        lines = _lines(step, (WIDTH - 2 * PADDING - 2 * _INDENT) * _SIZE / size, lang)
    return Equation(runs_of(step.title, lang), step.clause, lines, wide)
