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
BY_DESIGNER = T("Entered by the designer")


def _cell(cell: Cell, digits: int | None, lang: str) -> Runs:
    if cell is None:
        return ["–"]
    if isinstance(cell, Text):
        return runs_of(BY_DESIGNER if cell == T("Entered by you") else cell, lang)
    if isinstance(cell, str):
        return runs_of(literal(cell), lang)
    return [format_number(cell, digits, lang).replace("-", "−")]


def _needs(head: Runs, cells: Sequence[Runs]) -> tuple[float, float]:
    """The least and the natural width of a column, in ems."""
    distinct = {tuple(cell) for cell in cells}
    natural = 1.05 * max((measure(cell, 1) for cell in distinct), default=0)
    words = [1.05 * measure(word, 1) for cell in distinct for word in words_of(cell)]
    words += [1.08 * measure(word, 1) for word in words_of(head)]
    least = max(min(max(words), _LONGEST_WORD), min(natural, _COMFORT), 1)
    return least, max(least, min(max(natural, 1.08 * measure(head, 1)), 45))


def _length(ems: Sequence[float], size: float) -> float:
    return sum(ems) * size + 2 * PADDING * len(ems)


def _fitted(grid: Grid, columns: Sequence[int], needs: Sequence[tuple[float, float]]) -> Grid:
    least, natural = ([needs[column][end] for column in columns] for end in (0, 1))
    size = next((size for size in _SIZES if _length(least, size) <= WIDTH), _SIZES[-1])
    shortest, longest = _length(least, size), _length(natural, size)
    share = min(max((WIDTH - shortest) / (longest - shortest), 0), 1) if longest > shortest else 1
    widths = [
        (low + share * (high - low)) * size + 2 * PADDING for low, high in zip(least, natural, strict=True)
    ]
    return replace(
        grid,
        head=[grid.head[column] for column in columns],
        rows=[[row[column] for column in columns] for row in grid.rows],
        widths=[width * WIDTH / sum(widths) for width in widths],
        size=size,
        right=[index for index, column in enumerate(columns) if column in grid.right],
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
    needs = [_needs(head[index], [row[index] for row in rows]) for index in range(count)]
    groups = [[0]]
    for index in range(1, count):
        if _length([needs[column][0] for column in (*groups[-1], index)], _SIZES[-1]) > WIDTH:
            groups.append([0])
        groups[-1].append(index)
    whole = Grid(head, rows, (), right=right, marked=list(table.marked))
    return [_fitted(whole, group, needs) for group in groups]
