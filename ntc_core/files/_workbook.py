"""XLSX and XLS workbooks."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import chain, islice, repeat
from typing import Any, BinaryIO

from ntc_core.files._cells import Block, Grid, Numeric, block_of
from ntc_core.files._headings import BLANKS, SEARCHED_ROWS, Vocabulary
from ntc_core.files._limits import Limits
from ntc_core.trace import InputError, Note, T, join

XLSX, XLS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_BLOCK_ROWS = 5000
_MERGED = re.compile(rb'mergeCell ref="([A-Z]+[0-9]+:[A-Z]+[0-9]+)"')
_UNCALCULATED = re.compile(rb"</f>(?:<v ?/>|<v></v>)?</c>")
_PERCENT = re.compile(r'(?:[^"\\%]|"[^"]*"|\\.)*%')

_Rows = Iterator[list[str]]


@dataclass(frozen=True)
class _Sheet:
    name: str
    visible: bool
    rows: Callable[[], _Rows]
    merges: Callable[[], list[tuple[int, int, int]]]  # column, first row and last row, from 0


def _cell(value: object, number_format: str | None) -> str:
    """Dates and percentages stay what they look like, and so are never taken for plain numbers."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        if number_format and "%" in number_format and _PERCENT.match(number_format):
            return f"{value * 100:.12g}%"
        return Numeric(repr(value).removesuffix(".0"))
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    return str(value).strip(BLANKS)


def _xlsx_sheets(stream: BinaryIO, limits: Limits) -> list[_Sheet]:
    from openpyxl import load_workbook
    from openpyxl.utils import range_boundaries

    archive = zipfile.ZipFile(stream)
    limits.check_unpacked(sum(entry.file_size for entry in archive.infolist()))

    def load(*, values: bool) -> Any:
        with warnings.catch_warnings(action="ignore"):
            return load_workbook(stream, read_only=True, data_only=values, keep_links=False)

    def scan(sheet: Any, pattern: re.Pattern[bytes]) -> Iterator[Any]:
        with archive.open(sheet._worksheet_path) as xml:
            tail = b""
            while piece := xml.read(1 << 20):
                yield from pattern.findall(tail + piece)
                tail = piece[-60:]

    def rows(sheet: Any) -> _Rows:
        sheet.reset_dimensions()  # Some programs write a wrong size, which would hide rows.
        formulas: Iterator[Any] = repeat(())
        if any(scan(sheet, _UNCALCULATED)):
            source = load(values=False)[sheet.title]
            source.reset_dimensions()
            formulas = source.iter_rows(values_only=True)
        for row, written in zip(sheet.iter_rows(), formulas, strict=False):
            cells = ["" if c.value is None else _cell(c.value, c.number_format) for c in row]
            for index, formula in enumerate(written):
                # A formula with no saved result must not pass for an empty cell, which means "default".
                if formula and row[index].value is None and row[index].data_type == "n":
                    cells[index] = str(getattr(formula, "text", formula))
            yield cells

    def merges(sheet: Any) -> list[tuple[int, int, int]]:
        bounds: list[Any] = [range_boundaries(found.decode()) for found in set(scan(sheet, _MERGED))]
        return [(left - 1, top - 1, bottom - 1) for left, top, _, bottom in bounds]

    return [
        _Sheet(sheet.title, sheet.sheet_state == "visible", partial(rows, sheet), partial(merges, sheet))
        for sheet in load(values=True).worksheets
    ]


def _xls_sheets(stream: BinaryIO) -> list[_Sheet]:
    import xlrd

    book = xlrd.open_workbook(file_contents=stream.read(), formatting_info=True, logfile=io.StringIO())

    def text(cell: Any) -> str:
        if cell.ctype == xlrd.XL_CELL_DATE:
            return _cell(xlrd.xldate_as_datetime(cell.value, book.datemode), None)
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code[cell.value])
        style = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        value = bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value
        return _cell(value, style and style.format_str)

    def rows(sheet: Any) -> _Rows:
        return ([text(cell) for cell in row] for row in sheet.get_rows())

    def merges(sheet: Any) -> list[tuple[int, int, int]]:
        return [(left, top, end - 1) for top, end, left, _ in sheet.merged_cells]

    return [_Sheet(s.name, not s.visibility, partial(rows, s), partial(merges, s)) for s in book.sheets()]


def _unreadable() -> InputError:
    text = T(
        "The workbook is damaged, protected by a password or of another kind. Save it as CSV, XLSX or XLS."
    )
    return InputError("", text)


def _filled(sheet: _Sheet) -> _Rows:
    """Rows without their empty ends. A cell merged down a column counts in each of its rows."""
    starts: dict[int, list[tuple[int, int]]] = {}
    for column, top, bottom in sheet.merges():
        starts.setdefault(top, []).append((column, bottom))
    running: list[tuple[int, int, str]] = []
    for index, row in enumerate(sheet.rows()):
        running = [merge for merge in running if merge[1] >= index]
        for column, _, value in running:
            row += [""] * (column + 1 - len(row))
            row[column] = value
        running += [(c, bottom, row[c]) for c, bottom in starts.get(index, ()) if c < len(row)]
        while row and not row[-1]:
            row.pop()
        yield row


def _take(rows: _Rows, count: int) -> list[list[str]]:
    try:
        with warnings.catch_warnings(action="ignore"):
            return list(islice(rows, count))
    except Exception:  # The libraries have no one error for a damaged file.
        raise _unreadable() from None


def _blocks(rows: _Rows, first: int, width: int) -> Iterator[Block]:
    while taken := _take(rows, _BLOCK_ROWS):
        yield block_of(taken, first, width, workbook=True)
        first += len(taken)


def open_workbook(stream: BinaryIO, kind: bytes, vocabulary: Vocabulary, limits: Limits, name: str) -> Grid:
    """The sheet called `name` or else the first visible one with the most known headings."""
    try:
        sheets = _xlsx_sheets(stream, limits) if kind == XLSX else _xls_sheets(stream)
    except InputError:
        raise
    except Exception:  # As in `_take`.
        raise _unreadable() from None
    wanted = [s for s in sheets if (s.name.casefold() == name.casefold() if name else s.visible)]
    if name and not wanted:
        text = T("There is no sheet “{name}”, only {names}.", name=name, names=join(s.name for s in sheets))
        raise InputError("", text)
    found = []
    for sheet in wanted:
        head = _take(rows := _filled(sheet), SEARCHED_ROWS)
        (known, cells), index = vocabulary.header(head)
        if cells:
            found.append((known, sheet.name, head, index, rows))
    if not found:
        raise InputError("", T("The table is empty."))
    _, title, head, index, rows = max(found, key=lambda candidate: candidate[0])
    notes = (Note("info", T("Only the sheet “{name}” was read.", name=title)),) if len(found) > 1 else ()
    width = max(map(len, head[index:]))
    header = head[index] + [""] * (width - len(head[index]))
    return Grid(head[:index], header, _blocks(chain(head[index + 1 :], rows), index + 2, width), notes=notes)
