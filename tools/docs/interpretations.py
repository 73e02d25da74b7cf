"""`docs/interpretations.md`, from every place in the source that makes an `interpretation` note."""

import ast
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from ntc_core.chapters import CHAPTERS
from ntc_core.dm1996 import weights, wind as wind_1996
from ntc_core.editions import EDITIONS
from ntc_core.ntc2008 import wind as wind_2008
from ntc_core.ntc2018.loads import weights as loads
from ntc_core.trace import Text
from tools.docs.flow import Source, Unresolved, argument, called

__all__ = ["Entry", "entries", "files", "notes_in"]

_ROOT = Path(__file__).resolve().parents[2]
_KIND = "interpretation"
_DOUBT = re.compile(r"analog|reconstruct|not confirmed|unconfirmed", re.IGNORECASE)
_FAILURES = (Unresolved, AttributeError, LookupError, TypeError)
_WIND = {"dm1996": wind_1996.CLAUSES, "ntc2008": wind_2008.CLAUSES}
_CHAPTERS = {
    "hazard": "seismic",
    "spectrum": "seismic",
    "weights": "loads",
    "combine": "combinations",
    "envelope": "wind",
}
"""The chapter of a module that is not named after one."""
_INTRODUCTION = """# Interpretations and unconfirmed values

The formulas and tables come from transcriptions of the official texts, whose figures were not consulted. Where the
standard is silent or ambiguous, or a value could not be confirmed, the result carries a note, on the page and in the
report. These are all those notes, with the warnings that speak of an analogy, a reconstruction or an unconfirmed
value. Each appears only when it applies. Dots stand for what depends on the case, and a slash parts alternatives.

A note is listed once, under the edition that states the rule. An edition that takes over a clause takes over its
notes too: for NTC 2008 and DM 1996, read the rest of the chapter as well. The site's notes serve every edition.

`python -m tools.docs` writes this page from the source.
"""


class Entry(NamedTuple):
    """One note, with every clause under which it can appear."""

    module: str
    text: str
    clauses: tuple[str, ...]


def _given() -> dict[str, Mapping[str, Sequence[Any]]]:
    """By module, the values of the expressions that the syntax tree alone does not settle."""
    return {
        "ntc_core.site._notes": {
            "zoning.snow_clause": ["2008 §3.4.2"],
            "zoning.wind_clause": ["Tab. 3.3.I"],
        },
        "ntc_core.ntc2018.snow.drifts": {"readings[reading].clause": ["C3.4.3.3.2", "1996 C.6.4"]},
        "ntc_core.ntc2018.loads.weights": {
            "material": [*weights.MATERIALS.values(), *loads.MATERIALS.values()],
            "clause": ["1996 C.5.6"],
        },
    }


def _makers(source: Source) -> Iterator[tuple[ast.expr, ast.expr | None, ast.expr | None]]:
    """The kind, text and clause of each call that makes a note, directly or through a `partial`."""
    for node in source.nodes:
        if not isinstance(node, ast.Call):
            continue
        if called(node) == "partial" and len(node.args) == 2 and ast.unparse(node.args[0]).endswith(".note"):
            owner = source.parents[node]
            if isinstance(owner, ast.Assign):
                for call in ast.walk(source.parents[owner]):
                    if isinstance(call, ast.Call) and ast.unparse(call.func) == ast.unparse(owner.targets[0]):
                        yield node.args[1], argument(call, 0, "text"), argument(call, 1, "clause")
        elif called(node) in ("note", "Note") and (kind := argument(node, 0, "kind")):
            yield kind, argument(node, 1, "text"), argument(node, 2, "clause")


def notes_in(source: Source) -> list[Entry]:
    """A module's notes. Raises `Unresolved` rather than leave out an interpretation."""
    marks = {node for node in source.nodes if isinstance(node, ast.Constant) and node.value == _KIND}
    unseen = {mark for mark in marks if not any(isinstance(one, ast.Compare) for one in source.around(mark))}
    found = []
    for kind, text, clause in sorted(_makers(source), key=lambda maker: (maker[1] or maker[0]).lineno):
        own = marks.intersection(ast.walk(kind))
        unseen -= own
        if text is None or not (own or "'warning'" in ast.unparse(kind)):
            continue
        texts: list[str] = []
        try:
            with suppress(*(() if own else _FAILURES)):
                texts = [value.plain() for value in source.values(text) if isinstance(value, Text)]
            texts = [words for words in texts if own or _DOUBT.search(words)]
            if own and not texts:
                raise Unresolved(ast.unparse(text))
            clauses = source.values(clause) if clause and texts else []
        except _FAILURES as error:
            raise Unresolved(
                f"{source.name}, line {text.lineno}: cannot tell the note's text or clause ({error}). "
                f"Write it more plainly, or give the values in {__name__}._given."
            ) from error
        loops = [ast.unparse(one.target) for one in source.around(text) if isinstance(one, ast.For)]
        if clause and len(texts) == len(clauses) and ast.unparse(ast.Tuple([text, clause])) in loops:
            found += [
                Entry(source.name, words, (label,)) for words, label in zip(texts, clauses, strict=True)
            ]
        else:
            found += [Entry(source.name, words, tuple(dict.fromkeys(clauses))) for words in texts]
    if unseen:
        raise Unresolved(f"{source.name}, line {unseen.pop().lineno}: “{_KIND}” is used in an unknown way.")
    return found


def entries() -> list[Entry]:
    """The notes of the whole product."""
    given, found, problems = _given(), [], []
    for path in sorted([*(_ROOT / "ntc_core").rglob("*.py"), *(_ROOT / "pages").rglob("*.py")]):
        name = ".".join(path.relative_to(_ROOT).with_suffix("").parts).removesuffix(".__init__")
        code = path.read_text(encoding="utf-8")
        if name != "ntc_core.trace.result" and (_KIND in code or "warning" in code):
            try:
                found += notes_in(Source(name, code, given.get(name)))
            except Unresolved as problem:
                problems.append(str(problem))
    if problems:
        raise Unresolved("\n".join(problems))
    return [_labelled(entry) for entry in found]


def _labelled(entry: Entry) -> Entry:
    """With the labels that a reader sees, where the earlier editions complete them at run time."""
    if entry.module == "ntc_core.chapters.seismic._earlier" or entry.text.startswith("In 2008 "):
        return entry._replace(clauses=tuple(f"2008 {one.removeprefix('2008 ')}" for one in entry.clauses))
    if _chapter(entry) != "wind":
        return entry
    package, labels = entry.module.split(".")[1], []
    for edition in [_WIND[package]] if package in _WIND else _WIND.values():
        remarked = [subject for subject, note in edition.remarks.items() if str(note) == entry.text]
        labels += [edition.label(one) if one in edition.labels else one for one in entry.clauses or remarked]
    return entry._replace(clauses=tuple(dict.fromkeys(labels)))


def _chapter(entry: Entry) -> str:
    for word in re.split(r"[._]+", entry.module)[1:]:
        if (name := _CHAPTERS.get(word, word)) in CHAPTERS:
            return name
    raise Unresolved(f"{entry.module} belongs to no chapter: name one in {__name__}._CHAPTERS.")


def _editions(entry: Entry) -> tuple[str, ...]:
    """By an earlier edition's package, or else by the year that starts each clause."""
    if (package := entry.module.split(".")[1]) in ("ntc2008", "dm1996"):
        return (package,)
    if not any(entry.clauses) and "DM 1996" in entry.text:
        return ("dm1996",)
    years = {"2008": "ntc2008", "1996": "dm1996"}
    named = {years.get(clause[:4], "ntc2018") for clause in entry.clauses} or {"ntc2018"}
    return tuple(edition for edition in EDITIONS if edition in named)


def _order(clause: str) -> list[int]:
    numbers = re.search(r"\d+(\.\d+)+", clause)
    return [int(number) for number in numbers[0].split(".")] if numbers else [99]


def _cell(text: str) -> str:
    return re.sub(r"([|*_<\[])", r"\\\1", text)


def files() -> dict[str, str]:
    """The page."""
    groups: dict[tuple[str, str], dict[str, dict[str, None]]] = {}
    for entry in entries():
        editions = _editions(entry)
        for edition in editions:
            clauses = [one for one in entry.clauses if edition in _editions(entry._replace(clauses=(one,)))]
            rows = groups.setdefault((_chapter(entry), edition), {})
            rows.setdefault(entry.text, {}).update(dict.fromkeys(filter(None, clauses)))
    lines = [_INTRODUCTION]
    for chapter, title in CHAPTERS.items():
        lines.append(f"## {title}\n")
        for edition, name in EDITIONS.items():
            if rows := groups.get((chapter, edition), {}):
                lines += [f"### {title}, {name}\n", "| Clause | Note |", "|---|---|"]
                labelled = [("; ".join(clauses) or "—", text) for text, clauses in rows.items()]
                labelled.sort(key=lambda row: _order(row[0]))
                lines += [*(f"| {_cell(clause)} | {_cell(text)} |" for clause, text in labelled), ""]
    return {"interpretations.md": "\n".join(lines)}
