"""Runs the site and every action over a table, and lays out the result."""

import os
import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from ntc_core.batch import _site
from ntc_core.batch._rows import Array, Rows
from ntc_core.batch._seismic import SEISMIC
from ntc_core.batch._snow import SNOW
from ntc_core.batch._thermal import THERMAL
from ntc_core.batch._wind import WIND
from ntc_core.editions import EDITIONS
from ntc_core.files import Limits, Table, heading_key, read_table
from ntc_core.trace import InputError, Note, T, Text, join

_ACTIONS = (SNOW, WIND, THERMAL, SEISMIC)
_INPUTS = _site.INPUTS | {name: others for action in _ACTIONS for name, others in action.inputs.items()}
_OUTPUTS = (*_site.OUTPUTS, *(name for action in _ACTIONS for name in action.outputs), "notes", "error")
_SPELLINGS = {
    heading_key(heading): name
    for name, others in _INPUTS.items()
    for heading in (name, *others)
    if name not in ("comune", "province")  # Without them a row fails, or its point decides.
}
_SIGNATURE = ("qsk_kN_m2", "qsn_kN_m2", "Tmin_C")
_WRITTEN_BY = {"ntc2018": (True, True, True), "ntc2008": (True, False, True), "dm1996": (True, True, False)}
"""Which of those columns each edition fills."""
_OF_AN_EDITION = ("snow_zone", "wind_zone", "return_period_y", "roughness", "exposure_category")
LIMITS = Limits(size=500_000_000, rows=500_000)


@dataclass(frozen=True)
class Results:
    """`columns` is ready for the table writer. `errors` is by row index; `unused` are headings passed through.

    A bad row keeps its input cells as they were typed, so that it can be mended and run again.
    """

    columns: Sequence[tuple[str, Array]]
    errors: Mapping[int, Text]
    unused: Sequence[str]

    def __len__(self) -> int:
        return len(self.columns[0][1])

    def __getitem__(self, heading: str) -> Array:
        return dict(self.columns)[heading]


def read_sites(source: str | os.PathLike[str] | bytes, *, sheet: str = "") -> Table:
    """A list of sites, from a path or from bytes, with its English or Italian headings recognised."""
    headings = _INPUTS | dict.fromkeys(_OUTPUTS, ())
    table = read_table(source, headings, sheet=sheet, limits=LIMITS, keep_faults=True)
    if "comune" not in table and not ("lat" in table and "lon" in table):
        text = T(
            "The table needs a column comune, or the columns lat and lon. Its headings are: {headings}.",
            headings=join(column.heading[:40] for column in table.columns[:30]),
        )
        raise InputError("", text)
    return table


def _resembled(heading: str) -> str:
    """The input with the longest of its headings among the words of this one, or an empty string.

    >>> [_resembled(heading) for heading in ("Quota del sito [ft]", "LatWGS84", "Quotazione")]
    ['altitude_m', 'lat', '']
    """
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", unicodedata.normalize("NFC", heading[:100]))
    words = [heading_key(word) for word in re.findall(r"[^\W\d_]+", spaced)]
    phrases = {"".join(words[start:end]) for end in range(len(words) + 1) for start in range(end)}
    return _SPELLINGS.get(max(sorted(phrases & _SPELLINGS.keys()), key=len, default=""), "")


def _note_near_misses(rows: Rows) -> None:
    """Warn the rows that take a default although a column of the user's seems to give that input."""
    for column in rows.table.unknown:
        if name := _resembled(column.heading):
            given = rows.table[name].filled if name in rows.table else np.zeros(len(rows), bool)
            text = T(
                "The column “{heading}” was not used. To use it, check its unit and rename it {name}.",
                heading=column.heading,
                name=name,
            )
            rows.note(np.flatnonzero(column.filled & ~given), Note("warning", text))


def _refuse_another_editions_output(rows: Rows, edition: str) -> None:
    """An output holds its edition's zones and defaults, which another edition would take for the user's own.

    This runs before the actions, so a row that fails here gets no results.
    """
    if not rows.is_output or not all(name in rows.table for name in _SIGNATURE):
        return
    results, inputs = (
        np.array([list(map(bool, rows.text(name))) for name in names]).T
        for names in (_SIGNATURE, _OF_AN_EDITION)
    )
    for other, filled in _WRITTEN_BY.items():
        if other != edition:
            text = T(
                "This row is a result under {other}, and still has its values. For {edition}, start from the "
                "original list, or empty {columns}.",
                other=EDITIONS[other],
                edition=EDITIONS[edition],
                columns=", ".join(_OF_AN_EDITION),
            )
            rows.fail(np.flatnonzero((results == filled).all(axis=1) & inputs.any(axis=1)), text)


def _column(rows: Rows, name: str) -> Array:
    cells = rows.values.get(name, np.full(len(rows), np.nan))
    if not rows.errors:
        return cells
    cells[~rows.ok] = "" if cells.dtype == object else np.nan
    if name in _INPUTS and name in rows.table:
        typed = np.array(rows.table[name].values(), dtype=object)
        typed[list(rows.table.faults)] = ""  # Their cells are out of place, and must not pass the next time.
        return np.where(rows.ok, cells, typed)
    return cells


def compute(table: Table, *, lang: str = "en", progress: Callable[[int, int], None] | None = None) -> Results:
    """The actions at every site of `read_sites`. `progress(done, total)` is called every few thousand rows.

    >>> results = compute(read_sites(b"comune,pitch_deg\\nL'Aquila,45\\nAtlantide,\\n"))
    >>> results["qs_kN_m2"].round(2).tolist(), list(results.errors)
    ([1.09, nan], [1])
    """
    rows, report = Rows(table, lang), progress or (lambda done, total: None)
    for index, fault in table.faults.items():
        rows.fail([index], fault)
    _note_near_misses(rows)
    _site.fill(rows, lambda done: report(done, len(rows)))
    for edition in EDITIONS:
        rows.scope = rows["edition"] == edition
        if len(rows.live):
            _refuse_another_editions_output(rows, edition)
    for action in _ACTIONS:
        for edition, fill in action.editions.items():
            rows.scope = rows["edition"] == edition
            if len(rows.live):
                fill(rows)
    rows.values["notes"] = rows.notes()
    errors, words = np.full(len(rows), "", object), cache(lambda text: text.plain(lang))
    for index, problem in rows.errors.items():
        errors[index] = words(table.error(index, problem).text if index in table.faults else problem)
    # An earlier output's results are replaced. Anybody else's column of the same name is kept.
    passed = [
        (
            f"{column.heading}_input" if column.name else column.heading,
            np.array(column.values(), dtype=object),
        )
        for column in table.columns
        if not column.name or (column.name in _OUTPUTS and not rows.is_output)
    ]
    own = [(name, _column(rows, name)) for name in (*_INPUTS, *_OUTPUTS[:-1])]
    report(len(rows), len(rows))
    unused = [column.heading for column in table.unknown if column.heading]
    return Results([*passed, *own, ("error", errors)], dict(sorted(rows.errors.items())), unused)
