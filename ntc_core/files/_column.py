"""One column of a table, read as text or as numbers only when asked."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from ntc_core.files._cells import Mask, Strings, select, to_numpy
from ntc_core.files._headings import unescaped
from ntc_core.trace import Floats, InputError, T, Text, check, literal

_PLAIN = r"^[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][+-]?[0-9]{1,3})?$"
_DOUBTFUL = r"^[+\-−]?[1-9][0-9]{0,2}[MARK][0-9]{3}$"
_DECIMAL = r"^[+\-−]?((0|[0-9]{4,}|[0-9]+[^0-9MARK][0-9]{3})[MARK][0-9]+|[0-9]*[MARK]([0-9]{1,2}|[0-9]{4,}))$"


def _matching(cells: Strings, pattern: str, mark: str = "") -> Mask:
    return to_numpy(pc.match_substring_regex(cells, pattern.replace("MARK", mark)), bool)


def decimal_marks(cells: Strings) -> set[str]:
    """The marks that these cells use in a way that can only be decimal."""
    return {mark for mark in ".," if _matching(cells, _DECIMAL, mark).any()}


def in_row(row: int, text: Text) -> InputError:
    """An error that says where it is."""
    return InputError("", T("Row {row}: {problem}", row=int(row), problem=text))


@dataclass(frozen=True, eq=False)
class Column:
    """`heading` is as written. `name` is the known column that it stands for, or empty."""

    heading: str
    name: str
    _cells: Strings = field(repr=False)
    _rows: NDArray[np.int64] = field(repr=False)
    _numeric: Mask | None = field(repr=False)  # None outside workbooks
    _separator: str = field(repr=False)
    _table_marks: Callable[[], set[str]] = field(repr=False)

    def __len__(self) -> int:
        return len(self._rows)

    @property
    def filled(self) -> Mask:
        """Which cells are not empty."""
        return to_numpy(pc.binary_length(self._cells), np.int32) > 0

    def text(self) -> list[str]:
        """The trimmed cells. Nothing stands for "missing" but an empty string: `NA` and `None` are text."""
        cells: list[str] = self._cells.to_pylist()
        if self._numeric is None and pc.any(pc.starts_with(self._cells, "'")).as_py():
            return [unescaped(cell) for cell in cells]
        return cells

    def values(self) -> list[str | float]:
        """The cells to pass on to the writer: text, but for what a workbook held as a number."""
        if self._numeric is None:
            return list(self.text())
        return [float(c) if is_number else c for c, is_number in zip(self.text(), self._numeric, strict=True)]

    def numbers(self, *, blank: float | None = None, thousands_up_to: float | None = None) -> Floats:
        """Finite numbers, with `blank` for empty cells if it is given. The first bad cell raises, by its row.

        A point or a comma may be decimal. `1.200` and `1,200` are never read as 1200: they are 1.2, or refused
        as ambiguous. With `thousands_up_to`, the largest value that makes sense, they are refused whenever
        1200 is within it. Without, they are refused unless the rest of the table shows that the mark is decimal.
        """
        values, errors = self._read(thousands_up_to)
        for index, error in errors:
            raise in_row(self._rows[index], error.text)
        if (empty := np.isnan(values)).any():
            if blank is None:
                raise in_row(self._rows[empty][0], T("{name} is empty.", name=self.heading))
            values[empty] = blank
        return values

    def numbers_and_errors(
        self, *, thousands_up_to: float | None = None
    ) -> tuple[Floats, dict[int, InputError]]:
        """As `numbers`, with NaN for empty and bad cells, and the error of each bad one by its index."""
        values, errors = self._read(thousands_up_to)
        return values, dict(errors)

    def _doubtful(self, mark: str, thousands_up_to: float | None) -> Mask | bool:
        by_context = thousands_up_to is None
        if thousands_up_to is not None and thousands_up_to < 1000:
            return False
        if by_context and mark == "." and self._separator == "," and not self._has(","):
            return False
        doubtful = _matching(self._cells, _DOUBTFUL, mark)
        if self._numeric is not None:
            doubtful &= ~self._numeric
        if by_context and doubtful.any():
            typed = self._cells if self._numeric is None else select(self._cells, ~self._numeric)
            usual = {";": {","}, ",": {"."}}.get(self._separator)
            if (decimal_marks(typed) or self._table_marks() or usual) == {mark}:
                return False
        return doubtful

    def _has(self, mark: str) -> bool:
        """Never wrongly false. Searching the bytes whole is much quicker than cell by cell."""
        return any(mark.encode() in bytes(chunk.buffers()[2] or b"") for chunk in self._cells.chunks)

    def _read(self, thousands_up_to: float | None) -> tuple[Floats, Iterator[tuple[int, InputError]]]:
        """Plain cells are converted at once. The others are filled in as the errors are gone through."""
        filled = self.filled
        plain = filled & ~np.asarray(self._doubtful(".", thousands_up_to))
        cells = pc.replace_substring(self._cells, "−", "-") if self._has("−") else self._cells
        if self._has(","):
            plain &= ~np.asarray(self._doubtful(",", thousands_up_to))
            cells = pc.replace_substring(cells, ",", ".")
        values = np.full(len(self), np.nan)
        try:
            values[plain] = to_numpy(select(cells, plain), np.float64)
        except pa.ArrowInvalid:
            plain &= _matching(cells, _PLAIN)
            values[plain] = to_numpy(select(cells, plain), np.float64)
        odd = filled & ~np.isfinite(values)
        values[odd] = np.nan
        limit = np.inf if thousands_up_to is None else thousands_up_to

        def errors() -> Iterator[tuple[int, InputError]]:
            name = literal(self.heading)
            typed = select(self._cells, odd).to_pylist() if odd.any() else []
            for index, cell in zip(np.flatnonzero(odd).tolist(), typed, strict=True):
                try:
                    values[index] = check.parse_number(self.name, cell, name=name, thousands_up_to=limit)
                except InputError as error:
                    yield index, error.with_traceback(None)

        return values, errors()
