"""Writes tables as CSV or XLSX, with every digit of a number and with text that stays text.

A workbook's XML is written here because openpyxl rounds to 16 digits and is slow on long lists.
"""

import html
import io
import math
import os
import re
import zipfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import lru_cache
from numbers import Real
from pathlib import Path
from typing import IO, Any

import numpy as np
import pyarrow as pa
import pyarrow.csv
from numpy.typing import NDArray

from ntc_core.trace import InputError, T

_Cells = Sequence[Any] | NDArray[Any]
Columns = Mapping[str, _Cells] | Sequence[tuple[str, _Cells]]
"""Headings with their cells: text, numbers, and None or NaN for an empty one."""

_STEP_CELLS, _REMEMBERED = 200_000, 20_000
_SHEET_ROWS, _SHEET_COLUMNS, _CELL_CHARACTERS = 1_048_576, 16_384, 32_767
_FORMULA = re.compile(r"\s*'*[=+\-@]")
_SIGNED = re.compile(r"[+-][0-9.,]+([eE][+-]?[0-9]+)?")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_STYLES = (
    f'<styleSheet {_MAIN}><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>'
    '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts><fills count="2">'
    '<fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>'
    '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="3">'
    '<xf xfId="0"/><xf xfId="0" fontId="1" applyFont="1"/><xf xfId="0" quotePrefix="1"/></cellXfs>'
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
)


def _number(value: Any) -> str:
    if isinstance(value, int | np.integer):
        return str(value)
    return "" if math.isnan(value) else repr(float(value) + 0.0).removesuffix(".0")


def _csv_cell(value: object) -> str:
    if not isinstance(value, str) and (value is None or isinstance(value, Real)):
        return "" if value is None else _number(value)
    text = str(value)
    if _FORMULA.match(text) and not _SIGNED.fullmatch(text):
        text = "'" + text.lstrip()
    # Semicolons and tabs too: a spreadsheet set to split on them would start a new cell there.
    return '"' + text.replace('"', '""') + '"' if any(mark in text for mark in ',";\t\r\n') else text


def _xlsx_cell(value: object, style: int = 0) -> str:
    if value is None or value == "" or (isinstance(value, float) and math.isnan(value)):
        return "<c/>"
    if isinstance(value, Real) and not isinstance(value, bool) and math.isfinite(value):
        return f"<c><v>{_number(value)}</v></c>"
    text = html.escape(_NOT_XML.sub("\ufffd", str(value)[:_CELL_CHARACTERS]), quote=False)
    style = style or (2 if _FORMULA.match(text) else 0)
    return f'<c s="{style}" t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'


def _pairs(columns: Columns) -> tuple[list[tuple[str, _Cells]], int]:
    pairs = list(columns.items() if isinstance(columns, Mapping) else columns)
    (count,) = {len(cells) for _, cells in pairs}
    return pairs, count


def _digits(values: NDArray[np.float64]) -> list[bytes]:
    """What `repr` gives for fractions from 0.0001 to 10⁹, several times as fast. `pa.array` would import pandas."""
    column = pa.Array.from_buffers(pa.float64(), len(values), [None, pa.py_buffer(values)])
    options = pyarrow.csv.WriteOptions(include_header=False)
    pyarrow.csv.write_csv(pa.RecordBatch.from_arrays([column], ["x"]), stream := io.BytesIO(), options)
    return stream.getvalue().split()


def _rendered(cells: _Cells, render: Callable[[Any], bytes], number: bytes) -> list[bytes]:
    """Each distinct number is rendered once. `number` is the template that an ordinary one goes in."""
    if not (isinstance(cells, np.ndarray) and cells.dtype.kind in "fiu"):
        return list(map(render, cells.tolist() if isinstance(cells, np.ndarray) else cells))
    values, inverse = np.unique(cells, return_inverse=True)
    floats, texts = values.astype(np.float64), np.empty(len(values), dtype=object)
    ordinary = (floats != np.floor(floats)) & (abs(floats) >= 1e-4) & (abs(floats) < 1e9)
    digits = _digits(floats[ordinary])
    texts[ordinary] = np.array(
        digits if number == b"%b" else [number % each for each in digits], dtype=object
    )
    texts[~ordinary] = np.array(list(map(render, values[~ordinary].tolist())), dtype=object)
    found: list[bytes] = texts[inverse].tolist()
    return found


def _steps(
    columns: Columns, cell: Callable[[Any], str], number: bytes
) -> Iterator[Iterator[tuple[bytes, ...]]]:
    pairs, count = _pairs(columns)
    step = _STEP_CELLS // len(pairs) + 1
    render = lru_cache(_REMEMBERED, typed=True)(lambda value: cell(value).encode(errors="replace"))
    for start in range(0, count, step):
        parts = (_rendered(cells[start : start + step], render, number) for _, cells in pairs)
        yield zip(*parts, strict=True)


def write_csv(columns: Columns, stream: IO[bytes], *, header: bool = True) -> None:
    """UTF-8 with commas and decimal points. Text that a spreadsheet would run gets a leading apostrophe."""
    if header:
        headings = ",".join(_csv_cell(heading) for heading, _ in _pairs(columns)[0])
        stream.write(f"{headings}\n".encode(errors="replace"))
    for rows in _steps(columns, _csv_cell, b"%b"):
        stream.write(b"\n".join([*map(b",".join, rows), b""]))


def csv_bytes(columns: Columns) -> bytes:
    """`write_csv` for a download.

    >>> csv_bytes({"name": ["=1+1", "a,b"], "value": [0.1 + 0.2, None]}).decode().split()
    ['name,value', "'=1+1,0.30000000000000004", '"a,b",']
    """
    write_csv(columns, stream := io.BytesIO())
    return stream.getvalue()


def _write_sheet(columns: Columns, stream: IO[bytes]) -> None:
    pairs, count = _pairs(columns)
    widths = ""
    for number, (heading, cells) in enumerate(pairs, 1):
        longest = max([len(heading), 8, *(len(cell) for cell in cells[:200] if isinstance(cell, str))])
        widths += f'<col min="{number}" max="{number}" width="{min(longest + 3, 60)}" customWidth="1"/>'
    headings = "".join(_xlsx_cell(heading, 1) for heading, _ in pairs)
    stream.write(
        f'<worksheet {_MAIN}><dimension ref="A1:{_letters(len(pairs))}{count + 1}"/><sheetViews>'
        '<sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" '
        f'state="frozen"/></sheetView></sheetViews><cols>{widths}</cols><sheetData><row>{headings}</row>'.encode()
    )
    for rows in _steps(columns, _xlsx_cell, b"<c><v>%b</v></c>"):
        stream.write(b"".join(b"<row>%b</row>" % b"".join(row) for row in rows))
    stream.write(b"</sheetData></worksheet>")


def _letters(column: int) -> str:
    return _letters((column - 1) // 26) + chr(65 + (column - 1) % 26) if column else ""


def _relations(targets: Sequence[tuple[str, str]]) -> str:
    items = "".join(
        f'<Relationship Id="r{number}" Type="{_RELATIONS}/{kind}" Target="{target}"/>'
        for number, (kind, target) in enumerate(targets, 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{items}</Relationships>'


def _sheet_names(titles: Sequence[str]) -> list[str]:
    names: list[str] = []
    for number, title in enumerate(titles, 1):
        name = re.sub(r"[\[\]:*?/\\]", " ", _NOT_XML.sub("", title))[:31].strip("' ")
        names.append(name if name and name.lower() not in map(str.lower, names) else f"{name[:26]} {number}")
    return names


def _write_xlsx(sheets: Mapping[str, Columns], stream: IO[bytes]) -> None:
    for pairs, count in map(_pairs, sheets.values()):
        if count >= _SHEET_ROWS or len(pairs) > _SHEET_COLUMNS:
            raise InputError("", T("The table is too large for a worksheet. Write it as CSV."))
    parts = [("worksheet", f"worksheets/sheet{n}.xml") for n in range(1, len(sheets) + 1)]
    parts.append(("styles", "styles.xml"))
    types = "".join(
        f'<Override PartName="/xl/{path}" ContentType="{_TYPE}.{kind}+xml"/>'
        for kind, path in [("sheet.main", "workbook.xml"), *parts]
    )
    listed = "".join(
        f'<sheet name="{html.escape(name)}" sheetId="{number}" r:id="r{number}"/>'
        for number, name in enumerate(_sheet_names(list(sheets)), 1)
    )
    fixed_parts = {
        "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types"><Default '
        f'Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>{types}</Types>',
        "_rels/.rels": _relations([("officeDocument", "xl/workbook.xml")]),
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATIONS}"><bookViews><workbookView/></bookViews>'
        f"<sheets>{listed}</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": _relations(parts),
        "xl/styles.xml": _STYLES,
    }
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=2) as archive:
        for path, xml in fixed_parts.items():
            archive.writestr(path, xml)
        for (_, path), columns in zip(parts, sheets.values(), strict=False):
            with archive.open(f"xl/{path}", "w") as sheet:
                _write_sheet(columns, sheet)


def xlsx_bytes(sheets: Mapping[str, Columns]) -> bytes:
    """A workbook with one table for each sheet name. No cell is a formula."""
    _write_xlsx(sheets, stream := io.BytesIO())
    return stream.getvalue()


def check_output(path: str | os.PathLike[str]) -> None:
    """Refuse a path that `write_table` will refuse, before the work is done."""
    if Path(path).suffix.lower() not in (".csv", ".xlsx"):
        raise InputError("", T("“{path}” must end in .csv or .xlsx.", path=str(path)))
    _check_folder(path)


def _check_folder(path: str | os.PathLike[str]) -> None:
    if not Path(path).parent.is_dir():
        raise InputError("", T("There is no folder “{path}”.", path=str(Path(path).parent)))


@contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[IO[bytes]]:
    """A stream that becomes the file once all of it is written. A failure leaves an existing file as it was."""
    _check_folder(path)
    target = Path(path).resolve()
    draft = target.with_name(f".ntc-{os.urandom(6).hex()}.tmp")
    try:
        try:
            with draft.open("xb") as stream:
                yield stream
            if target.exists():
                target.open("ab").close()  # Renaming alone would replace a read-only file.
                draft.chmod(target.stat().st_mode)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        text = T("“{path}” cannot be written: {reason}.", path=str(path), reason=error.strerror)
        raise InputError("", text) from None


def write_table(columns: Columns, path: str | os.PathLike[str], *, sheet: str = "NTC") -> None:
    """Write a `.csv` or `.xlsx` file. A failure leaves an existing file as it was."""
    check_output(path)
    with replacing(path) as stream:
        if Path(path).suffix.lower() == ".csv":
            write_csv(columns, stream)
        else:
            _write_xlsx({sheet: columns}, stream)
