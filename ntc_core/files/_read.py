"""From a file or its bytes to a table."""

import io
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import BinaryIO, TypedDict, Unpack

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from ntc_core.files._cells import Block, Grid, select, to_numpy
from ntc_core.files._column import Column, decimal_marks, in_row
from ntc_core.files._headings import Headings, Vocabulary
from ntc_core.files._limits import Limits
from ntc_core.files._text import open_text
from ntc_core.files._workbook import XLS, XLSX, open_workbook
from ntc_core.trace import InputError, Note, T, Text, join

Source = str | os.PathLike[str] | bytes
_SAMPLE = 2000  # rows that show which decimal mark a table uses


@dataclass(frozen=True, eq=False)
class Table:
    """The non-empty rows under a header. `table[name]` is a known column; `columns` has all, in order.

    `rows` are their numbers as a spreadsheet shows them. `above` has the rows over the header, such as a title
    or a first line of headings. `faults` is by index, and empty unless `keep_faults` was asked for.
    """

    columns: tuple[Column, ...]
    rows: NDArray[np.int64]
    above: Sequence[Sequence[str]]
    faults: Mapping[int, Text]
    notes: tuple[Note, ...]

    def __len__(self) -> int:
        return len(self.rows)

    def __contains__(self, name: str) -> bool:
        return any(column.name == name for column in self.columns)

    def __getitem__(self, name: str) -> Column:
        for column in self.columns:
            if column.name == name:
                return column
        raise _missing([name], [column.heading for column in self.columns])

    @property
    def unknown(self) -> tuple[Column, ...]:
        """The columns that the caller did not name."""
        return tuple(column for column in self.columns if not column.name)

    def error(self, index: int, problem: Text) -> InputError:
        """An error about one row, which names it."""
        return in_row(self.rows[index], problem)


class _Options(TypedDict, total=False):
    required: Iterable[str]
    sheet: str
    limits: Limits
    keep_faults: bool


def _missing(names: Sequence[str], header: Sequence[str]) -> InputError:
    text = T(
        "The table has no column {names}. Its headings are: {headings}.",
        names=join(names[:12]),
        headings=join([heading[:40] for heading in header if heading][:30]),
    )
    return InputError("", text)


@contextmanager
def _opened(source: Source, limits: Limits) -> Iterator[BinaryIO]:
    try:
        with io.BytesIO(source) if isinstance(source, bytes) else Path(source).open("rb") as file:
            stream: BinaryIO = file if file.seekable() else io.BytesIO(file.read(limits.size + 1))
            limits.check_size(stream.seek(0, os.SEEK_END))
            stream.seek(0)
            yield stream
    except FileNotFoundError:
        raise InputError("", T("There is no file “{path}”.", path=str(source))) from None
    except OSError as error:
        text = T("“{path}” cannot be read: {reason}.", path=str(source)[:300], reason=error.strerror)
        raise InputError("", text) from None
    except UnicodeError:
        raise InputError("", T("The text is damaged or cut short. Save the file again as CSV.")) from None


def _without_empty_rows(block: Block) -> Block:
    keep = np.isin(block.rows, list(block.faults))
    for cells in block.columns:
        keep |= to_numpy(pc.binary_length(cells), np.int32) > 0
        if keep.all():
            return block
    numeric = block.numeric and [mask[keep] for mask in block.numeric]
    return Block([select(cells, keep) for cells in block.columns], block.rows[keep], numeric, block.faults)


def _table(grid: Grid, names: Sequence[str], blocks: Sequence[Block]) -> Table:
    rows = np.concatenate([block.rows for block in blocks])
    cells = [pa.chunked_array(chunks) for chunks in zip(*(block.columns for block in blocks), strict=True)]
    masks = [np.concatenate(parts) for parts in zip(*(block.numeric or () for block in blocks), strict=True)]

    @cache
    def marks() -> set[str]:
        # Numbers in a workbook say nothing about how its text was typed.
        return set() if masks else set().union(*(decimal_marks(column[:_SAMPLE]) for column in cells))

    columns = [
        Column(heading, names[i], cells[i], rows, masks[i] if masks else None, grid.separator, marks)
        for i, heading in enumerate(grid.header)
    ]
    faults = {int(np.searchsorted(rows, row)): text for b in blocks for row, text in b.faults.items()}
    return Table(
        tuple(c for c in columns if c.heading or c.filled.any()), rows, grid.above, faults, grid.notes
    )


def _read(source: Source, headings: Headings, options: _Options) -> Iterator[tuple[Grid, list[str], Block]]:
    vocabulary, limits = Vocabulary(headings), options.get("limits", Limits())
    with _opened(source, limits) as stream:
        kind = stream.read(4)
        stream.seek(0)
        if kind in (XLSX, XLS):
            grid = open_workbook(stream, kind, vocabulary, limits, options.get("sheet", ""))
        else:
            grid = open_text(stream, vocabulary)
        limits.check_columns(len(grid.header))
        names = vocabulary.names(grid.header)
        if missing := [name for name in options.get("required", ()) if name not in names]:
            raise _missing(missing, grid.header)
        count = 0
        for block in map(_without_empty_rows, _counted(grid.blocks, limits)):
            limits.check_rows(count := count + len(block.rows))
            if block.faults and not options.get("keep_faults"):
                raise in_row(*min(block.faults.items()))
            if len(block.rows):
                yield grid, names, block
        if not count:
            headings_found = join([heading[:40] for heading in grid.header if heading][:30])
            raise InputError(
                "", T("There are no rows under the header: {headings}.", headings=headings_found)
            )


def _counted(blocks: Iterable[Block], limits: Limits) -> Iterator[Block]:
    """Stops endless empty rows, while allowing a whole worksheet of them."""
    for block in blocks:
        limits.check_rows(int(block.rows[-1]) - 2**20)
        yield block


def read_table(source: Source, headings: Headings = (), **options: Unpack[_Options]) -> Table:
    """Read a CSV, TSV, XLSX or XLS file, from its path or its bytes. Pasted text is `text.encode()`.

    `headings` are the columns to recognise, whatever their case; they also tell the header from a title.
    `required` names those that must be there, and `sheet` picks a workbook's sheet. With `keep_faults`, a row
    with more cells than the header is listed in `faults` instead of raising. Every problem is an `InputError`.

    >>> table = read_table(b"Sites\\n\\nCOMUNE;Quota\\nNone;246,5\\n", {"comune": (), "altitude": ["quota"]})
    >>> table["comune"].text(), table["altitude"].numbers().tolist(), table.rows.tolist()
    (['None'], [246.5], [4])
    """
    parts = list(_read(source, headings, options))
    grid, names, _ = parts[0]
    return _table(grid, names, [block for *_, block in parts])


def read_parts(source: Source, headings: Headings = (), **options: Unpack[_Options]) -> Iterator[Table]:
    """`read_table` a few megabytes at a time, so that memory does not grow with the file."""
    for grid, names, block in _read(source, headings, options):
        yield _table(grid, names, [block])
