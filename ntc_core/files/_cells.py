"""Cells as Arrow strings, which take a few bytes each, and the blocks of rows that the formats yield.

Arrays cross between Python, NumPy and Arrow as buffers, because Arrow's own converters import pandas.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from ntc_core.trace import Note, T, Text

Mask = NDArray[np.bool_]
Strings = Any  # An Arrow array of strings, whole or chunked.


def strings(cells: Sequence[str]) -> Strings:
    """Python strings as an Arrow array."""
    encoded = [cell.encode(errors="replace") for cell in cells]
    offsets = np.cumsum([0, *map(len, encoded)], dtype=np.int32)
    return pa.StringArray.from_buffers(len(cells), pa.py_buffer(offsets), pa.py_buffer(b"".join(encoded)))


def to_numpy(array: Any, dtype: Any) -> NDArray[Any]:
    """A copy of an Arrow array of numbers or truth values, which must have no nulls."""
    stored = np.dtype(np.uint8 if dtype is bool else dtype)
    array = array.cast(pa.from_numpy_dtype(stored))
    parts = [
        np.frombuffer(chunk.buffers()[1], stored, len(chunk), chunk.offset * stored.itemsize)
        for chunk in getattr(array, "chunks", [array])
        if len(chunk)
    ]
    return np.asarray(np.concatenate([np.empty(0, stored), *parts]).view(dtype))


def select(cells: Strings, mask: Mask) -> Strings:
    """The cells where `mask` holds."""
    if mask.all():
        return cells
    bits = pa.py_buffer(np.packbits(mask, bitorder="little"))
    return cells.filter(pa.Array.from_buffers(pa.bool_(), len(mask), [None, bits]))


class Numeric(str):
    """The text of a workbook's cell that holds a number, so that its point is surely decimal."""

    __slots__ = ()


@dataclass
class Block:
    """Consecutive rows: trimmed cells by column, each row's number in the file, and faults by that number."""

    columns: list[Strings]
    rows: NDArray[np.int64]
    numeric: list[Mask] | None = None
    faults: dict[int, Text] = field(default_factory=dict)


@dataclass
class Grid:
    """An opened table. `separator` is empty for a workbook."""

    above: list[list[str]]
    header: list[str]
    blocks: Iterator[Block]
    separator: str = ""
    notes: tuple[Note, ...] = ()


def block_of(rows: Sequence[list[str]], first: int, width: int, *, workbook: bool = False) -> Block:
    """Rows of any length, cut or padded to `width`. Losing a filled cell is a fault of its row."""
    faults = {
        first + index: T(
            "The row has more cells than the header. Give every column a heading, and put quotes around "
            "a value that contains the separator, such as a decimal comma."
        )
        for index, row in enumerate(rows)
        if len(row) > width and any(row[width:])
    }
    even = [row if len(row) == width else (row + [""] * width)[:width] for row in rows]
    columns = list(zip(*even, strict=True))
    numeric = [np.array([type(c) is Numeric for c in column]) for column in columns] if workbook else None
    return Block([strings(column) for column in columns], first + np.arange(len(rows)), numeric, faults)
