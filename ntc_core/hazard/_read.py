"""From the ministry's file to a grid. Every cell is checked before any is used."""

from __future__ import annotations

import hashlib
import os
import re
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from ntc_core.hazard._curves import BOUNDS, RETURN_PERIODS, SYMBOLS
from ntc_core.hazard._grid import COLUMNS, NODES, Fit, Grid, Index, distance_km, lattice_of
from ntc_core.trace import Floats, InputError, T, Text, join

if TYPE_CHECKING:
    from ntc_core.files import Column, Table

LARGEST_FILE = 30_000_000
_HEADINGS = {
    "ID": ("database", "node", "nodo", "id nodo"),
    "LON": ("long", "longitude", "longitudine"),
    "LAT": ("latitude", "latitudine"),
}
_PARAMETER = re.compile(r"(ag)|(f[0o])|(t\*?c)")
_FRAME = {"ID": (1, COLUMNS * 300), "LAT": (35, 48), "LON": (6, 19)}
_SPACING_KM, _ASTRAY_KM = (5.2, 5.9), 0.3
# At 475 years the annex's ag lies within these, in g. They are a factor of ten apart, which tells g from g/10.
_USUAL, _AG_475 = RETURN_PERIODS.index(475), (0.03, 0.3)
_LARGEST_AG, _GRAVITY = 0.625, 9.81


def _refusal(text: Text) -> InputError:
    return InputError("grid", text)


def _value_columns(table: Table) -> list[Column]:
    """The 27 columns in order. A period is in the heading, or else the triples are in rising order."""
    from ntc_core.files import heading_key

    found: dict[tuple[int, int], Column] = {}
    labels = [
        int(n) for row in table.above[-1:] for cell in row for n in re.findall(r"=\s*(\d{1,5})\b", cell)
    ]
    periods = labels if len(labels) == len(RETURN_PERIODS) else RETURN_PERIODS
    seen = [0, 0, 0]
    for column in table.unknown:
        key = heading_key(re.sub(r"[\[(].*", "", re.sub(r"(?i)f0", "fo", column.heading)))
        if match := _PARAMETER.search(key):
            kind = (match.lastindex or 1) - 1
            digits = re.search(r"\d{1,5}", key)
            period = int(digits[0]) if digits else periods[min(seen[kind], len(periods) - 1)]
            seen[kind] += 1
            if found.setdefault((period, kind), column) is not column:
                raise _refusal(
                    T("Two columns give {name} at {years} years.", name=SYMBOLS[kind], years=period)
                )
    wanted = [(period, kind) for period in RETURN_PERIODS for kind in range(len(SYMBOLS))]
    for period, kind in wanted:
        if (period, kind) not in found:
            text = T(
                "The grid has no column for {name} at {years} years. It needs $a_g$, $F_o$ and $T_C_star$ at "
                "{periods} years.",
                name=SYMBOLS[kind],
                years=period,
                periods=join(map(str, RETURN_PERIODS)),
            )
            raise _refusal(text)
    return [found[key] for key in wanted]


def _within(table: Table, name: Text | str, values: Floats, low: float, high: float) -> Floats:
    for index in np.flatnonzero((values < low) | (values > high))[:1].tolist():
        text = T(
            "{name} is {value}, outside {low} to {high}.", name=name, value=values[index], low=low, high=high
        )
        raise table.error(index, text)
    return values


def _ids(table: Table, numbers: Floats) -> Index:
    ids = numbers.astype(np.intp)
    for index in np.flatnonzero(ids != numbers)[:1].tolist():
        raise table.error(index, T("{name} must be a whole number.", name="ID"))
    repeated = np.setdiff1d(np.arange(len(ids)), np.unique(ids, return_index=True)[1])
    for index in repeated[:1].tolist():
        raise table.error(index, T("Node {id} is listed twice.", id=int(ids[index])))
    return ids


def _check_lattice(table: Table, ids: Index, points: Floats) -> None:
    """The IDs find the cells, so they must agree with the coordinates."""
    lattice, degree = lattice_of(ids)
    if not np.isin(ids[:, None] + (1, COLUMNS, COLUMNS + 1), ids).all(1).any():
        raise _refusal(T("No four nodes form a cell. The ID column must hold the annex's node numbers."))
    fit = Fit(lattice, points, degree)
    expected = fit(lattice)
    astray = distance_km(*points.T, *expected.T)
    if astray.max() > _ASTRAY_KM:
        index = int(astray.argmax())
        raise table.error(
            index, T("Node {id} is not where its number puts it in the grid.", id=int(ids[index]))
        )
    for step, axis, sign in (((0, 1), 1, 1), ((1, 0), 0, -1)):  # Eastwards, then southwards.
        beside = fit(lattice + step)
        km = distance_km(*expected.T, *beside.T)
        if (
            km.min() < _SPACING_KM[0]
            or km.max() > _SPACING_KM[1]
            or (sign * (beside - expected)[:, axis]).min() < 0.04
        ):
            raise _refusal(T("The nodes are not 5.5 km apart, numbered eastwards and then southwards."))


def _tables(table: Table, columns: list[Column]) -> Floats:
    tables = np.column_stack([c.numbers(thousands_up_to=0) for c in columns]).reshape(
        len(table), -1, len(SYMBOLS)
    )
    per_g = 10 if np.median(tables[:, _USUAL, 0]) > _AG_475[1] else 1
    for position, column in enumerate(columns):
        period, kind = divmod(position, len(SYMBOLS))
        low, high = _AG_475 if (period, kind) == (_USUAL, 0) else BOUNDS[kind]
        scale = 1 if kind else per_g
        _within(table, column.heading, tables[:, period, kind], low * scale, high * scale)
    ag = tables[..., 0] = (tables[..., 0] / per_g).round(12)
    for index, period in np.argwhere(np.diff(ag) < 0)[:1].tolist():
        text = T(
            "$a_g$ falls from {short} to {long} years.",
            short=RETURN_PERIODS[period],
            long=RETURN_PERIODS[period + 1],
        )
        raise table.error(index, text)
    if len(ag) == NODES and abs(ag.max() - _LARGEST_AG * _GRAVITY / 10) < 0.001:
        raise _refusal(
            T("$a_g$ seems to be in m/s². The grid must have it in g/10, as the annex does, or in g.")
        )
    return tables


def _content(path: str | os.PathLike[str]) -> bytes:
    try:
        with Path(path).open("rb") as file:
            return file.read(LARGEST_FILE + 1)
    except FileNotFoundError:
        raise _refusal(T("There is no file “{path}”.", path=str(path))) from None
    except OSError as error:
        raise _refusal(
            T("“{path}” cannot be read: {reason}.", path=str(path)[:300], reason=error.strerror)
        ) from None


def read_grid(source: str | os.PathLike[str] | bytes, name: str = "", *, partial: bool = False) -> Grid:
    """Read and check a CSV, TSV, XLSX or XLS file, from its path or its bytes, with ag in g/10 or in g.

    It must have all the annex's nodes, unless `partial` allows an extract. Every problem is an `InputError`.
    """
    from ntc_core import files  # An installed grid never pays for this import.

    content = source if isinstance(source, bytes) else _content(source)
    name = name or ("-" if isinstance(source, bytes) else Path(source).name)
    limits = files.Limits(size=LARGEST_FILE, unpacked=100_000_000, rows=2 * NODES, columns=100)
    table = files.read_table(content, _HEADINGS, required=_HEADINGS, limits=limits)
    columns = _value_columns(table)
    numbers, lat, lon = (
        _within(table, table[key].heading, table[key].numbers(thousands_up_to=0), *_FRAME[key])
        for key in _FRAME
    )
    ids, points, tables = _ids(table, numbers), np.column_stack([lat, lon]), _tables(table, columns)
    if len(ids) != NODES and not partial:
        text = T(
            "The file has {count} nodes, and the annex has {nodes}. Download it again.",
            count=len(ids),
            nodes=NODES,
        )
        raise _refusal(text)
    _check_lattice(table, ids, points)
    name = "".join(letter for letter in name if letter.isprintable())[-100:]
    return Grid(name, hashlib.sha256(content).hexdigest(), ids, points, tables)
