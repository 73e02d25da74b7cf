"""Delimited text: encodings, separators and quotes."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice, pairwise
from typing import BinaryIO, TextIO

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from ntc_core.files._cells import Block, Grid, block_of
from ntc_core.files._headings import BLANKS, SEARCHED_ROWS, Vocabulary, unescaped
from ntc_core.trace import InputError, T

_PIECE = 4_000_000  # characters parsed at a time
_LONGEST_LINE = 1_000_000
_BLOCK_CELLS = 200_000
_SEPARATORS = ",;\t|"
_ONE_COLUMN = "\x1f"
_DECLARED = re.compile(r'"?sep=([,;\t|])"?[,;\t ]*\n', re.IGNORECASE)
_NOT_TEXT = re.compile(
    r"[\x00-\x08\x0e-\x19]|\A\s*(%PDF|<\?xml|<html|<!doctype|<table|\{\\rtf)", re.IGNORECASE
)
_WHOLE = re.compile(r"[+-]?[0-9]+")


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error("ntc-windows-1252", _as_windows_1252)


def _decoded(stream: BinaryIO) -> TextIO:
    start = stream.read(400)
    stream.seek(0)
    if start.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return io.TextIOWrapper(stream, "utf-32")
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return io.TextIOWrapper(stream, "utf-16")
    for encoding, high_bytes in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        if high_bytes.count(0) > len(start) / 3:
            return io.TextIOWrapper(stream, encoding)
    return io.TextIOWrapper(stream, "utf-8-sig", "ntc-windows-1252")


def _lines(text: TextIO) -> Iterator[str]:
    while line := text.readline(_LONGEST_LINE):
        if len(line) == _LONGEST_LINE:
            raise InputError("", T("A line is longer than {limit} characters.", limit=_LONGEST_LINE))
        yield line


def _records(lines: Iterable[str], separator: str, first: int = 1) -> Iterator[list[str]]:
    """Trimmed cells. A record of several lines must be well quoted, or a stray quote would swallow rows."""
    taken: list[str] = []

    def remembered() -> Iterator[str]:
        for line in lines:
            taken.append(line)
            yield line

    row = first
    try:
        for cells in csv.reader(remembered(), delimiter=separator, skipinitialspace=True):
            if len(taken) > 1:
                next(csv.reader(taken, delimiter=separator, skipinitialspace=True, strict=True))
            taken.clear()
            yield [cell.strip(BLANKS) for cell in cells]
            row += 1
    except csv.Error:
        text = T("Row {row} has a quotation mark that is never closed, or a cell that is too long.", row=row)
        raise InputError("", text) from None


def _layout(head: list[str], vocabulary: Vocabulary) -> tuple[str, int]:
    """The separator that gives the best header, and that header's index."""
    declared = _DECLARED.fullmatch(head[0])
    found = []
    for separator in declared[1] if declared else _SEPARATORS:
        rows: list[list[str]] = []
        with suppress(InputError):  # The sample may end inside a cell. A true fault is met again later.
            rows.extend(_records(["\n", *head[1:]] if declared else head, separator))
        score, index = vocabulary.header(rows)
        width = len(rows[index]) if rows else 0
        # Without known headings, decimal commas would outnumber the true separators.
        regular = not score[0] and width > 1 and all(len(row) == width for row in rows[index:] if any(row))
        found.append(((score[0], regular, -index if regular else 0, width), separator, index))
    (*_, width), separator, index = max(found, key=lambda layout: layout[0])
    return separator if width > 1 else _ONE_COLUMN, index


def _fast_block(piece: str, separator: str, first: int, width: int) -> Block | None:
    """Arrow's reading of a long and regular piece, in which every line is one full row."""
    if len(piece) < _PIECE // 20 or ('"' in piece and (piece.count('"') % 2 or f'{separator} "' in piece)):
        return None
    names = [str(index) for index in range(width)]
    try:
        table = pyarrow.csv.read_csv(
            pa.py_buffer(piece.encode()),
            pyarrow.csv.ReadOptions(column_names=names, use_threads=False, block_size=8 * _PIECE),
            pyarrow.csv.ParseOptions(delimiter=separator, ignore_empty_lines=False),
            pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string()), check_utf8=False),
        )
    except pa.ArrowInvalid:
        return None
    if len(table) != piece.count("\n") + (not piece.endswith("\n")):
        return None
    columns = [column.combine_chunks() for column in table.columns]
    if not piece.isascii() or any(blank in piece for blank in " \t\x1a" if blank != separator):
        columns = [pc.utf8_trim(column, BLANKS) for column in columns]
    return Block(columns, first + np.arange(len(table)))


def _blocks(head: Iterable[str], text: TextIO, separator: str, first: int, width: int) -> Iterator[Block]:
    piece = "".join(head)
    while piece := piece + text.read(_PIECE) + next(_lines(text), ""):
        if (block := _fast_block(piece, separator, first, width)) is None:
            break
        yield block
        piece, first = "", first + len(block.rows)
    records = _records(chain(io.StringIO(piece), _lines(text)), separator, first)
    while rows := list(islice(records, _BLOCK_CELLS // width + 1)):
        for row in rows if separator == "," else ():
            # `12,5,` under two headings may be a decimal comma that pushed an empty cell off the end.
            if len(row) > width and any(_WHOLE.fullmatch(a) and b.isdigit() for a, b in pairwise(row)):
                row.append(",")
        yield block_of(rows, first, width)
        first += len(rows)


def open_text(stream: BinaryIO, vocabulary: Vocabulary) -> Grid:
    """Find the encoding, separator and header, and leave the rows to be read block by block."""
    text = _decoded(stream)
    head = list(islice(_lines(text), SEARCHED_ROWS))
    if _NOT_TEXT.search("".join(head)[:10_000]):
        raise InputError("", T("This is not a table that can be read. Save it as CSV, XLSX or XLS."))
    if not "".join(head).strip(BLANKS):
        raise InputError("", T("The table is empty."))
    separator, index = _layout(head, vocabulary)
    rest = iter(head)
    *above, header = islice(_records(rest, separator), index + 1)
    header = [unescaped(cell) for cell in header] or [""]
    return Grid(above, header, _blocks(rest, text, separator, index + 2, len(header)), separator)
