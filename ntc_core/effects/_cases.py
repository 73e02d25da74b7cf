"""A table of load cases."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import TypeVar

from ntc_core.combine import DIRECTIONS, DURATIONS, Code, LoadCase
from ntc_core.files import Limits, Table, heading_key, read_table
from ntc_core.trace import LANGUAGES, InputError, Note, T, Text, join

MOST_CASES = 200
_LONGEST_NAME = 100
_Value = TypeVar("_Value")

_HEADINGS = {
    "name": ("nome", "case", "load case", "caso", "caso di carico", "condizione", "condizione di carico"),
    "kind": ("type", "tipo", "tipologia", "category", "categoria"),
    "group": ("gruppo",),
    "psi0": ("ψ0", "ψ₀"),
    "psi1": ("ψ1", "ψ₁"),
    "psi2": ("ψ2", "ψ₂"),
    "well_defined": ("ben definito", "compiutamente definito"),
    "removable": ("rimovibile",),
    "direction": ("direzione",),
    "duration": ("durata", "classe di durata"),
}
_KINDS = {
    **{f"{word} {kind}": kind for kind in "ABCDEFGHIK" for word in ("cat", "category", "categoria")},
    "precompressione": "P",
    "vento": "wind",
    "neve": "snow",
    "neve alta": "snow_high",
    **dict.fromkeys(("termica", "termico", "temperatura"), "thermal"),
    **dict.fromkeys(("sisma", "sismica", "sismico"), "seismic"),
    "eccezionale": "accidental",
    "altro": "custom",
}
# The standard uses these letters for other actions too: the names that suggest it, and the kind then meant.
_HOMONYMS = {
    "G": (re.compile(r"^gk?[12]|peso|pesi|perman|dead|weight"), "G1 / G2"),
    "E": (re.compile(r"^e[+-]?[xyz][+-]?\d*$|sism|seism|quake|sl[odvc](?![a-w])"), "seismic"),
    "A": (re.compile(r"^ad$|urto|impact|eccezional|esplos|explos"), "accidental"),
}
_DURATIONS = {"lunga": "long", "media": "medium", "breve": "short"}
_FLAGS = dict.fromkeys(("yes", "true", "1", "x", "sì", "vero"), True) | dict.fromkeys(
    ("no", "false", "0", "falso"), False
)


def _spellings(labels: Mapping[str, Text], others: Mapping[str, str]) -> dict[str, str]:
    known = {label.plain(lang): key for key, label in labels.items() for lang in LANGUAGES}
    return known | {word: key for word, key in others.items() if key in labels} | {key: key for key in labels}


def _chosen(
    table: Table, name: str, words: Mapping[str, _Value], blank: _Value, allowed: str
) -> list[_Value]:
    if name not in table:
        return [blank] * len(table)
    known = {heading_key(word): value for word, value in words.items()}
    cells = table[name].text()
    for index, cell in enumerate(cells):
        if not cell and name == "kind":
            raise table.error(index, T("{name} is empty.", name=table[name].heading))
        if cell and heading_key(cell) not in known:
            text = T(
                "“{cell}” is not a value for {column}. Write one of: {allowed}.",
                cell=cell[:60],
                column=table[name].heading,
                allowed=allowed,
            )
            raise table.error(index, text)
    return [known[heading_key(cell)] if cell else blank for cell in cells]


def _psi(table: Table) -> list[tuple[float, float, float] | None]:
    columns = [
        table[name].numbers(blank=math.nan, thousands_up_to=1).tolist()
        if name in table
        else [math.nan] * len(table)
        for name in ("psi0", "psi1", "psi2")
    ]
    found: list[tuple[float, float, float] | None] = []
    for index, (psi0, psi1, psi2) in enumerate(zip(*columns, strict=True)):
        missing = sum(map(math.isnan, (psi0, psi1, psi2)))
        if missing in (1, 2):
            raise table.error(index, T("Give all of psi0, psi1 and psi2, or none."))
        found.append(None if missing else (psi0, psi1, psi2))
    return found


def read_cases(source: str | bytes, code: Code) -> tuple[list[LoadCase], list[Note]]:
    """The load cases in a file or its bytes, each checked against `code`, and what to tell the user."""
    limits = Limits(size=20_000_000, unpacked=100_000_000, rows=MOST_CASES)
    try:
        table = read_table(source, _HEADINGS, required=("name", "kind"), limits=limits)
        cases = _cases(table, code)
    except InputError as error:
        raise InputError("", T("Load cases: {problem}", problem=error.text)) from None
    notes = list(table.notes)
    if unused := [column.heading[:40] for column in table.unknown]:
        notes.append(
            Note("warning", T("Load cases: columns not used: {headings}.", headings=join(unused[:30])))
        )
    return cases, [*notes, *_homonyms(cases)]


def _homonyms(cases: Sequence[LoadCase]) -> Iterator[Note]:
    for kind, (pattern, meant) in _HOMONYMS.items():
        names = [case.label.plain() for case in cases if case.kind == kind]
        if names := [name for name in names if pattern.search(heading_key(name))]:
            text = T(
                "Kind {kind} is the imposed load of category {kind}, a variable action. Check {names}: the "
                "name suggests {meant} instead.",
                kind=kind,
                names=join(names[:12]),
                meant=meant,
            )
            yield Note("warning", text)


def _cases(table: Table, code: Code) -> list[LoadCase]:
    names = table["name"].text()
    groups = table["group"].text() if "group" in table else [""] * len(table)
    spelling = {group.casefold(): group for group in reversed(groups)}
    rows = zip(
        names,
        _chosen(table, "kind", _spellings(code.kinds, _KINDS), "", ", ".join(code.kinds)),
        # A dash is how people write "no group".
        [spelling[group.casefold()] if group.strip("-–—") else "" for group in groups],
        _psi(table),
        _chosen(table, "well_defined", _FLAGS, False, "yes, no"),
        _chosen(table, "removable", _FLAGS, False, "yes, no"),
        _chosen(table, "direction", _spellings(DIRECTIONS, {}), "", ", ".join(DIRECTIONS)),
        _chosen(table, "duration", _spellings(DURATIONS, _DURATIONS), "", ", ".join(DURATIONS)),
        strict=True,
    )
    cases = [LoadCase(*row) for row in rows]
    for index, (name, case) in enumerate(zip(names, cases, strict=True)):
        if not 0 < len(name) <= _LONGEST_NAME:
            raise table.error(
                index, T("A load case needs a name of at most {limit} characters.", limit=_LONGEST_NAME)
            )
        if name in names[:index]:
            raise table.error(index, T("Two load cases are called “{name}”. Rename one.", name=name))
        try:
            code.term(case, next(iter(code.sets.values())))
        except InputError as error:
            raise table.error(index, error.text) from None
    return cases
