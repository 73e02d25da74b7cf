"""The rows being computed, as whole columns. A row that fails drops out and keeps its first error."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ntc_core.files import Table, heading_key
from ntc_core.geo import Place
from ntc_core.trace import Floats, InputError, Note, Text, check, literal

Index = NDArray[np.intp]
Array = NDArray[Any]
_LONGEST_Y = 10_000


def groups(where: Index, *keys: Array) -> Iterator[Index]:
    """`where`, split into the rows that agree in every one of `keys`."""
    if not len(where):
        return
    order = where[np.lexsort([key[where] for key in keys])]
    changes = np.any([key[order][1:] != key[order][:-1] for key in keys], axis=0)
    yield from np.split(order, np.flatnonzero(changes) + 1)


def codes(values: Array | Sequence[object]) -> Index:
    """Equal numbers for equal values."""
    if isinstance(values, np.ndarray) and values.dtype != object:
        return np.unique(values, return_inverse=True)[1]
    code = {value: number for number, value in enumerate(dict.fromkeys(values))}
    return np.fromiter(map(code.__getitem__, values), np.intp, len(values))


def distinct(*keys: Array) -> tuple[Index, Index]:
    """The first position of each combination of `keys`, and the combination at each position."""
    joint = np.zeros(len(keys[0]), dtype=np.intp)
    for key in keys:
        joint = codes(joint * len(joint) + codes(key))
    return np.unique(joint, return_index=True)[1], joint


def side(values: Floats, *thresholds: float) -> Index:
    """A class for each value: between two of the ascending `thresholds`, or exactly on one."""
    return np.searchsorted(thresholds, values, "left") + np.searchsorted(thresholds, values, "right")


class Rows:
    """Every array here has one entry for each row of the table; a method works on the `live` ones."""

    def __init__(self, table: Table, lang: str) -> None:
        self.table = table
        self.lang = lang
        self.scope = np.ones(len(table), dtype=bool)
        self.ok = np.ones(len(table), dtype=bool)
        self.errors: dict[int, Text] = {}
        self.values: dict[str, Array] = {}
        # Rows of one class share their comune, territory and notes, and `samples` has the place of one of
        # them. A row's own WGS84 latitude and longitude are in `points`.
        self.site_class = np.full(len(table), -1)
        self.samples: list[Place] = []
        self.points = np.full((len(table), 2), np.nan)
        self.is_output = "notes" in table and "error" in table
        # Rows share their notes: each points to one of the lists so far.
        self._lists: list[tuple[str, ...]] = [()]
        self._list_of = np.zeros(len(table), dtype=np.intp)
        self._sentences: dict[Text, str] = {}

    def __len__(self) -> int:
        return len(self.table)

    def __getitem__(self, name: str) -> Array:
        """An output column that an earlier step has `put`."""
        return self.values[name]

    @property
    def live(self) -> Index:
        """The rows of the edition at hand that have not failed."""
        return np.flatnonzero(self.scope & self.ok)

    def fail(self, where: Iterable[int], problem: Text) -> None:
        """Give up on some rows."""
        for index in where:
            if self.scope[index] and self.ok[index]:
                self.ok[index] = False
                self.errors[int(index)] = problem

    def put(self, name: str, values: Array) -> None:
        """Set the live rows of an output column."""
        if name not in self.values:
            is_text = values.dtype.kind in "UO"
            self.values[name] = np.full(len(self), "", object) if is_text else np.full(len(self), np.nan)
        live = self.live
        self.values[name][live] = values[live]

    def text(self, name: str) -> list[str]:
        """An input column, which is all empty if the table lacks it."""
        return self.table[name].text() if name in self.table else [""] * len(self)

    def number(
        self, name: str, default: float = np.nan, *, thousands_up_to: float = 0, le: float = np.inf
    ) -> Floats:
        """An input column of numbers, at most `le`. See `Column.numbers` for `thousands_up_to`."""
        if name not in self.table:
            return np.full(len(self), float(default))
        values, errors = self.table[name].numbers_and_errors(thousands_up_to=thousands_up_to)
        for index, error in errors.items():
            self.fail([index], error.text)
        for index in np.flatnonzero(values > le).tolist():
            try:
                check.number(name, values[index], le=le, name=literal(self.table[name].heading))
            except InputError as error:
                self.fail([index], error.text)
        return np.where(np.isnan(values), default, values)

    def return_period(self, default: float = np.nan) -> Floats:
        """The years for snow and wind."""
        return self.number("return_period_y", default, thousands_up_to=_LONGEST_Y, le=_LONGEST_Y)

    def choice(self, name: str, options: Collection[str], default: str = "") -> Array:
        """An input column of `options`, in any case and spacing."""
        by_key = {heading_key(option): option for option in options}
        if name not in self.table:
            return np.full(len(self), default)
        cells = self.text(name)
        meaning = {cell: by_key.get(heading_key(cell), "?") if cell else default for cell in set(cells)}
        values = np.array([meaning[cell] for cell in cells])
        for index in np.flatnonzero(values == "?").tolist():
            try:
                check.choice(name, cells[index], options, name=literal(self.table[name].heading))
            except InputError as error:
                self.fail([index], error.text)
        return values

    def apply(self, clause: Callable[..., Array], *arrays: Array, by: int = 0, dtype: Any = float) -> Array:
        """`clause(*arrays)` on the live rows. Its first `by` arguments are single values, such as a zone.

        When the clause refuses, the rows are halved until the bad ones are alone, so its limits stay its own.
        """
        result = np.zeros(len(self), dtype)
        pending = list(groups(self.live, *arrays[:by])) if by else [self.live]
        while pending:
            if not len(where := pending.pop()):
                continue
            try:
                keys = [array.item(where[0]) for array in arrays[:by]]
                result[where] = clause(*keys, *(array[where] for array in arrays[by:]))
            except InputError as error:
                if all((array[where] == array[where[0]]).all() for array in arrays):
                    self.fail(where.tolist(), error.text)
                else:
                    pending += np.array_split(where, 2)
        return result

    def sentences(self, notes: Iterable[Note]) -> tuple[str, ...]:
        """The notes in words. Each distinct one is rendered once."""
        known = self._sentences
        return tuple([known.get(n.text) or known.setdefault(n.text, n.text.plain(self.lang)) for n in notes])

    def _grow(self, where: Index, first: Index, inverse: Index, added: Iterable[tuple[str, ...]]) -> None:
        """Give the rows of each class a new list: that of its `first` row, and what is `added`."""
        start, before = len(self._lists), self._list_of[where[first]].tolist()
        self._lists += [self._lists[old] + more for old, more in zip(before, added, strict=True)]
        self._list_of[where] = start + inverse

    def note_each(self, where: Index, keys: Index, sentences: Callable[[int], tuple[str, ...]]) -> None:
        """Add `sentences(index)` to some rows. It is asked for one of those that agree in `keys`."""
        first, inverse = distinct(keys[where], self._list_of[where])
        self._grow(where, first, inverse, map(sentences, where[first].tolist()))

    def note(self, where: Index, *notes: Note) -> None:
        """Add the same notes to some rows."""
        if notes and len(where):
            _, first, inverse = np.unique(self._list_of[where], return_index=True, return_inverse=True)
            self._grow(where, first, inverse, [self.sentences(notes)] * len(first))

    def note_like(self, notes_of: Callable[[int], Iterable[Note]], *keys: Array) -> None:
        """Ask the single-site clause for the notes of one row in each class, and give them to the class.

        `keys` must tell apart whatever changes the notes. Those that are only for information are left out.
        """
        for where in groups(self.live, *keys):
            self.note(where, *(note for note in notes_of(int(where[0])) if note.kind != "info"))

    def notes(self) -> Array:
        """The `notes` column."""
        lists = self._lists
        used, inverse = np.unique(np.where(self.ok, self._list_of, 0), return_inverse=True)
        return np.array([" | ".join(dict.fromkeys(lists[i])) for i in used.tolist()], object)[inverse]


@dataclass(frozen=True)
class Action:
    """A group of columns. `inputs` maps each to its other headings; what was used is `put` under its name.

    An edition that is not in `editions` leaves the group empty.
    """

    inputs: Mapping[str, Sequence[str]]
    outputs: Sequence[str]
    editions: Mapping[str, Callable[[Rows], None]]


def with_units(names: Iterable[str], *units: str) -> list[str]:
    """Headings with and without a unit, such as `Quota` and `Quota [m]`."""
    return [f"{name} {unit}" for name in names for unit in ("", *units)]
