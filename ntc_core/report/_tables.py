"""Fit a table to the page: narrower columns, then smaller type, then several tables that repeat the first column."""

from collections.abc import Sequence
from dataclasses import replace

from ntc_core.chapters.section import Cell, Table
from ntc_core.figures.svg_text import Runs, measure, runs_of, words_of
from ntc_core.report._model import PADDING, WIDTH, Grid
from ntc_core.trace import T, Text, format_number, literal

_SIZES = (9, 8, 7)
_LONGEST_WORD = 14.0  # In ems. The writers break a longer one.
_COMFORT = 9.0  # A column of sentences is not made narrower than this.
_SLACK, _BOLD = 1.05, 1.18
BY_DESIGNER = T("Entered by the designer")
_IMPERSONAL = {  # The pages speak to the user, who in a report is the author.
    "Entered by you": BY_DESIGNER.message,
    "{source}, confirmed by you": T("{source}, confirmed by the designer", source="").message,
}


def _cell(cell: Cell, digits: int | None, lang: str) -> Runs:
    if cell is None:
        return ["–"]
    if isinstance(cell, Text):
        return runs_of(replace(cell, message=_IMPERSONAL.get(cell.message, cell.message)), lang)
    if isinstance(cell, str):
        return runs_of(literal(cell), lang)
    return [format_number(cell, digits, lang).replace("-", "−")]


def _needs(head: Runs, cells: Sequence[Runs], extra: float) -> tuple[float, ...]:
    """A column's least width, that which most of its cells need, and that which all do, in ems."""
    lengths = {cell: _SLACK * measure(cell, 1) for cell in set(map(tuple, cells))}
    ordered = sorted(lengths[tuple(cell)] for cell in cells) or [0]
    words = [_BOLD * measure(word, 1) for word in words_of(head)]
    word = max(words + [_SLACK * measure(word, 1) for cell in lengths for word in words_of(cell)])
    least = max(min(word, _LONGEST_WORD), min(ordered[-1], _COMFORT), 1)
    usual = max(least, min(ordered[len(ordered) * 3 // 4], 45))
    return (
        least + extra,
        usual + extra,
        max(usual, min(max(ordered[-1], _BOLD * measure(head, 1)), 45)) + extra,
    )


def _length(ems: Sequence[float], size: float) -> float:
    return sum(ems) * size + 2 * PADDING * len(ems)


def _fitted(grid: Grid, columns: Sequence[int], needs: Sequence[tuple[float, ...]]) -> Grid:
    least, usual, whole = zip(*(needs[column] for column in columns), strict=True)
    size = next((size for size in _SIZES if _length(least, size) <= WIDTH), _SIZES[-1])
    narrow, wide = (least, usual) if _length(usual, size) > WIDTH else (usual, whole)
    shortest, longest = _length(narrow, size), _length(wide, size)
    share = min(max((WIDTH - shortest) / (longest - shortest), 0), 1) if longest > shortest else 1
    widths = [
        (low + share * (high - low)) * size + 2 * PADDING for low, high in zip(narrow, wide, strict=True)
    ]
    return replace(
        grid,
        head=[grid.head[column] for column in columns],
        rows=[[row[column] for column in columns] for row in grid.rows],
        widths=[width * WIDTH / sum(widths) for width in widths],
        size=size,
        right=[index for index, column in enumerate(columns) if column in grid.right],
        indented=[index for index, column in enumerate(columns) if column in grid.indented],
    )


def grids(table: Table, lang: str) -> list[Grid]:
    """`table` as one grid or, when it is too wide, as several. They have no caption yet."""
    count = len(table.columns)
    head = [runs_of(column, lang) for column in table.columns]
    rows = [
        [_cell(cell, table.digits_of(index), lang) for index, cell in enumerate(row)] for row in table.rows
    ]
    right = [
        index
        for index in range(count)
        if any(isinstance(row[index], int | float) for row in table.rows)
        or all(row[index] is None for row in table.rows)
    ]
    indented = [index for index in range(count) if index - 1 in right and index not in right]
    head = [title if any(any(row[index]) for row in rows) else [] for index, title in enumerate(head)]
    needs = [_needs(head[index], [row[index] for row in rows], index in indented) for index in range(count)]
    groups = [[0]]
    for index in range(1, count):
        if _length([needs[column][0] for column in (*groups[-1], index)], _SIZES[-1]) > WIDTH:
            groups.append([0])
        groups[-1].append(index)
    whole = Grid(head, rows, (), right=right, indented=indented, marked=list(table.marked))
    return [_fitted(whole, group, needs) for group in groups]
