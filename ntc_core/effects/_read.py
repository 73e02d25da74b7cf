"""Effects by load case, as analysis programs export them.

A wide table has a column for each load case. A long one has a column that names the load case, and one for
each component.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from ntc_core.files import Column, Limits, Table, heading_key, read_parts
from ntc_core.trace import Floats, InputError, Note, T, join

_CASE = "<case>"
_CASE_HEADINGS = (
    *("case", "load case", "output case", "load", "lc", "load pattern"),
    *("caso", "caso di carico", "carico", "condizione", "condizione di carico", "cdc"),
)
_KEYS = {
    "<id>": ("id", "identificativo"),
    "<member>": ("member", "element", "frame", "beam", "elemento", "asta", "trave"),
    "<node>": ("node", "joint", "nodo"),
    "<station>": ("station", "ascissa", "progressiva"),
    "<section>": ("section", "sezione"),
    "<component>": ("component", "componente"),
}
_NUMBER = re.compile(r"(?![0-9]+-[0-9]+$)[+\-−]?[.,]?[0-9]")  # Not a label such as 12-1.
_TOTAL = re.compile(r"\b(?:(?:sub)?total[eis]?|tot|sum|somma)\b")
_MOST_COMPONENTS = 24


@dataclass(frozen=True, eq=False)
class Effects:
    """`values` is ids × components × cases. A wide table has one component, whose name is empty."""

    ids: Sequence[str]
    components: tuple[str, ...]
    values: Floats
    notes: tuple[Note, ...] = ()


def _ids(table: Table, keys: Sequence[int]) -> list[str]:
    if not keys:
        return [str(row) for row in table.rows.tolist()]
    texts = [table.columns[key].text() for key in keys]
    return texts[0] if len(texts) == 1 else [" / ".join(cells) for cells in zip(*texts, strict=True)]


def _unused(columns: Iterable[Column]) -> tuple[Note, ...]:
    headings = [column.heading[:40] or "?" for column in columns]
    text = T("Effects: columns not used: {headings}.", headings=join(headings[:30]))
    return (Note("warning", text),) if headings else ()


def _totals(ids: Sequence[str]) -> tuple[Note, ...]:
    """A row of sums would pass for the most loaded place."""
    words = "\n".join(ids).lower()
    if not any(stem in words for stem in ("tot", "sum", "somma")):  # Much quicker than the pattern.
        return ()
    name = next((name for name in ids if _TOTAL.search(name.lower())), "")
    text = T(
        "“{name}” looks like a row of totals, and counts as a place. Remove it if it is not one.",
        name=name[:80],
    )
    return (Note("warning", text),) if name else ()


def _wide(table: Table, names: Sequence[str]) -> Effects:
    if missing := [name for name in names if name not in table]:
        text = T(
            "There is no column for {names}, and no column “case” that names the load cases. The headings "
            "are: {headings}.",
            names=join(missing[:12]),
            headings=join([column.heading[:40] for column in table.columns[:30]]),
        )
        raise InputError("", text)
    keys = [index for index, column in enumerate(table.columns) if column.name in _KEYS]
    notes = table.notes
    if not keys and not table.columns[0].name:
        keys = [0]
        notes += (
            Note("info", T("The rows are named after the column “{name}”.", name=table.columns[0].heading)),
        )
    notes += _unused(c for index, c in enumerate(table.columns) if not c.name and index not in keys)
    values = np.stack([table[name].numbers() for name in names])
    ids = _ids(table, keys)
    return Effects(ids, ("",), values.T[:, None, :], notes + _totals(ids))


def _layout(table: Table) -> tuple[list[int], list[int]]:
    """The columns that identify a place, and the components: numbers, after the load case unless it is last."""
    columns = table.columns
    case = columns.index(table[_CASE])
    numeric = [
        index
        for index, column in enumerate(columns)
        if column.heading and column.name not in (_CASE, *_KEYS) and any(map(_NUMBER.match, column.text()))
    ]
    components = [index for index in numeric if index > case] or numeric
    keys = [
        index
        for index, column in enumerate(columns)
        if column.name in _KEYS or (index < case and index not in components)
    ]
    headings = {columns[index].heading for index in components}
    if not 0 < len(headings) == len(components) <= _MOST_COMPONENTS:
        text = T(
            "After “{name}” there must be from 1 to {limit} columns of numbers, each with its own heading.",
            name=columns[case].heading,
            limit=_MOST_COMPONENTS,
        )
        raise InputError("", text)
    return keys, components


def _case_numbers(table: Table, names: Sequence[str], skipped: dict[str, None]) -> NDArray[np.intp]:
    """Each row's load case, or -1 for one that is not in the list, which goes in `skipped`."""
    cells = table[_CASE].text()
    if "" in cells:
        raise table.error(cells.index(""), T("{name} is empty.", name=table[_CASE].heading))
    loose = [heading_key(name) for name in names]
    numbers = {}
    for cell in dict.fromkeys(cells):
        if cell in names:
            numbers[cell] = names.index(cell)
        elif loose.count(key := heading_key(cell)) == 1:
            numbers[cell] = loose.index(key)
        else:
            numbers[cell], skipped[cell[:40]] = -1, None
    return np.array([numbers[cell] for cell in cells], dtype=np.intp)


def _numbers(table: Table, column: Column, used: NDArray[np.bool_]) -> Floats:
    """Only the rows in use need hold numbers: a line of units does not."""
    values, errors = column.numbers_and_errors()
    for index in np.flatnonzero(np.isnan(values) & used)[:1].tolist():
        problem = errors[index].text if index in errors else T("{name} is empty.", name=column.heading)
        raise table.error(index, problem)
    return values[used]


def _check_complete(
    slots: NDArray[np.intp], rows: NDArray[np.int64], ids: Sequence[str], names: Sequence[str]
) -> None:
    """Each place must have each load case once."""
    order = np.argsort(slots, kind="stable")
    ordered = slots[order]
    if len(repeated := np.flatnonzero(ordered[1:] == ordered[:-1])):
        first, second = order[repeated[0] : repeated[0] + 2]
        place, case = divmod(int(slots[first]), len(names))
        text = T(
            "Rows {first} and {second} both give “{name}” for “{place}”. The columns that tell them apart "
            "must come before the load case.",
            first=int(rows[first]),
            second=int(rows[second]),
            name=names[case],
            place=ids[place][:80],
        )
        raise InputError("", text)
    if len(slots) < len(ids) * len(names):
        gaps = np.flatnonzero(ordered != np.arange(len(slots)))
        place, case = divmod(int(gaps[0]) if len(gaps) else len(slots), len(names))
        text = T(
            "“{place}” has no row for “{name}”. Add one, with zeros if it has no effect there.",
            place=ids[place][:80],
            name=names[case],
        )
        raise InputError("", text)


def _long(first: Table, rest: Iterable[Table], names: Sequence[str]) -> Effects:
    keys, components = _layout(first)
    headings = [column.heading for column in first.columns]
    places: dict[str, int] = {}
    skipped: dict[str, None] = {}
    slots, rows, numbers = [], [], []
    for table in chain([first], rest):
        if [column.heading for column in table.columns] != headings:
            raise InputError("", T("Give every column a heading."))
        cases = _case_numbers(table, names, skipped)
        used = cases >= 0
        ids = _ids(table, keys) if keys else ["1"] * len(table)
        place = [places.setdefault(ids[index], len(places)) for index in np.flatnonzero(used).tolist()]
        slots.append(np.array(place, dtype=np.intp) * len(names) + cases[used])
        rows.append(table.rows[used])
        numbers.append(
            np.stack([_numbers(table, table.columns[index], used) for index in components], axis=1)
        )
    others = join(list(skipped)[:12])
    if not places:
        text = T(
            "No row is for one of the load cases {names}. The table has: {others}.",
            names=join(names[:12]),
            others=others,
        )
        raise InputError("", text)
    left_out = T("Left out, because they are not among the load cases: {names}.", names=others)
    try:
        _check_complete(np.concatenate(slots), np.concatenate(rows), list(places), names)
    except InputError as error:  # A misspelt name shows up as a missing row.
        raise InputError("", join([error.text, left_out], " ") if skipped else error.text) from None
    values = np.empty((len(places) * len(names), len(components)))
    for where, part in zip(slots, numbers, strict=True):
        values[where] = part
    notes = first.notes + _unused(
        column
        for index, column in enumerate(first.columns)
        if column.name != _CASE and index not in (*keys, *components)
    )
    notes += _totals(list(places))
    if skipped:
        notes += (Note("warning", left_out),)
    by_place = values.reshape(len(places), len(names), -1).swapaxes(1, 2)
    return Effects(list(places), tuple(headings[index] for index in components), by_place, notes)


def read_effects(
    source: str | bytes, names: Sequence[str], limits: Limits | None = None, sheet: str = ""
) -> Iterator[Effects]:
    """The effects of the load cases `names`, from a file or its bytes. A wide table comes in parts.

    >>> (found,) = read_effects(b"Asta;Caso;N;M\\n7;G;-10;2,5\\n7;Q;-4;1\\n", ["G", "Q"])
    >>> found.ids, found.components, found.values.tolist()
    (['7'], ('N', 'M'), [[[-10.0, -4.0], [2.5, 1.0]]])
    """
    headings = {**dict.fromkeys(names, ()), _CASE: _CASE_HEADINGS, **_KEYS}
    try:
        tables = read_parts(source, headings, limits=limits or Limits(), sheet=sheet)
        first = next(tables)
        if _CASE in first:
            yield _long(first, tables, names)
        else:
            yield from (_wide(table, names) for table in chain([first], tables))
    except InputError as error:
        raise InputError("", T("Effects: {problem}", problem=error.text)) from None
