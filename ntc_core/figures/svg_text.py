"""Text for SVG: cleaned, measured, wrapped and set with its subscripts. Lengths are in points."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from html import escape

from ntc_core.figures.palette import LIGHT
from ntc_core.trace import Text
from ntc_core.trace.maths import Symbol

__all__ = [
    "LEADING",
    "SIZE",
    "Runs",
    "document",
    "legend",
    "measure",
    "runs_of",
    "set_text",
    "words_of",
    "wrap",
]

Runs = Sequence[str | Symbol]
SIZE, LEADING = 8.5, 10.0
_SCRIPT = 0.72
_NOT_XML = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_BREAKS = re.compile("[\t-\r\u2028\u2029]")
_NEGATIVE = re.compile(r"-\d+([.,]\d+)?")
_EMS = {
    **dict.fromkeys(" .,:;'’|ijl!", 0.27),
    **dict.fromkeys("()[]/-ftrI²³°·", 0.35),
    **dict.fromkeys("mw%", 0.8),
    **dict.fromkeys("MW@", 0.95),
    **dict.fromkeys("+−=<>≤≥×", 0.57),
}


def runs_of(text: Text, lang: str) -> list[str | Symbol]:
    """The words and symbols of `text` on one line, less the control characters that XML cannot hold."""
    runs: list[str | Symbol] = []
    for run in text.runs(lang):
        if isinstance(run, str):
            run = _NOT_XML.sub("", _BREAKS.sub(" ", run))
            run = "−" + run[1:] if _NEGATIVE.fullmatch(run) else run
            if runs and isinstance(last := runs[-1], str):
                runs[-1] = last + run
                continue
        runs.append(run)
    return runs


def _ems(letter: str) -> float:
    if letter in _EMS:
        return _EMS[letter]
    if letter > "\u2e7f" or unicodedata.east_asian_width(letter) == "W":
        return 1.0
    return 0.68 if letter.isupper() else 0.5


def measure(runs: Runs, size: float = SIZE) -> float:
    """An estimate, on the wide side, of the width in a serif face."""
    return size * sum(
        sum(map(_ems, run))
        if isinstance(run, str)
        else sum(map(_ems, run.base)) + _SCRIPT * sum(map(_ems, run.sub + run.sup))
        for run in runs
    )


def words_of(runs: Runs) -> list[list[str | Symbol]]:
    """The pieces between spaces."""
    words: list[list[str | Symbol]] = [[]]
    for run in runs:
        first, *rest = run.split(" ") if isinstance(run, str) else [run]
        words[-1].append(first)
        words += [[piece] for piece in rest]
    return words


def wrap(runs: Runs, width: float, most: int = 3) -> list[Runs]:
    """At most `most` lines that fit `width`. An ellipsis stands for what is left over."""
    if measure(runs) <= width:
        return [runs]
    lines: list[list[str | Symbol]] = []
    for word in words_of(runs):
        if lines and measure([*lines[-1], " ", *word]) <= width:
            lines[-1] += [" ", *word]
        else:
            lines.append(word)
    if len(lines) > most:
        lines[most - 1].append("…")
    return [_cut(line, max(width, 4 * SIZE) * 1.1) for line in lines[:most]]


def _cut(runs: Runs, width: float) -> Runs:
    if measure(runs) <= width:
        return runs
    letters = [letter for run in runs for letter in (list(run) if isinstance(run, str) else [run])]
    while measure([*letters, "…"]) > width:
        letters.pop()
    return [*letters, "…"]


def _span(run: str | Symbol) -> str:
    if isinstance(run, str):
        return escape(run, quote=False)
    base = escape(run.base) + ("\u0304" if run.bar else "")
    sub = f'<tspan font-size="72%" baseline-shift="-1.8">{escape(run.sub)}</tspan>' if run.sub else ""
    return f'<tspan font-style="italic">{base}</tspan>{sub}{run.sup}'


def set_text(
    runs: Runs,
    x: float,
    y: float,
    anchor: str = "middle",
    colour: str = "ink",
    *,
    bold: bool = False,
    more: str = "",
) -> str:
    """One line whose middle is at the height `y`. `more` holds further attributes."""
    weight = ' font-weight="bold"' if bold else ""
    return (
        f'<text x="{x:.1f}" y="{y + 0.3 * SIZE:.1f}" text-anchor="{anchor}" fill="{LIGHT[colour]}"{weight} {more}>'
        f"{''.join(map(_span, runs))}</text>"
    )


def legend(entries: Iterable[tuple[str, Runs]], width: float, top: float = 0) -> tuple[str, float]:
    """Rows of (swatch, name), and their height. A swatch is 12 wide and centred on y = 0."""
    parts, x, y, height = [], 2.0, top + LEADING / 2 + 1, 0.0
    for swatch, name in entries:
        lines = wrap(name, width - 24, 2)
        length = 15 + max(map(measure, lines))
        if x > 2 and x + length > width:
            x, y = 2.0, top + height + LEADING / 2
        parts.append(f'<g transform="translate({x:.1f} {y:.1f})">{swatch}</g>')
        parts += [set_text(line, x + 15, y + LEADING * row, "start") for row, line in enumerate(lines)]
        x, height = x + length + 6, max(height, y - top + LEADING * (len(lines) - 0.5) + 1)
    return "".join(parts), height


def document(body: str, width: float, height: float) -> str:
    """A whole SVG file."""
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.1f}pt" height="{height:.1f}pt" '
        f'viewBox="0 0 {width:.1f} {height:.1f}" font-family="Libertinus Serif, serif" font-size="{SIZE}" '
        f'stroke-linejoin="round">{body}</svg>'
    )
