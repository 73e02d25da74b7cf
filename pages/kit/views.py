"""Results as HTML: answers, notes and tables. Everything a user wrote is escaped here."""

from collections.abc import Mapping, Sequence
from html import escape

from ntc_core.chapters.changes import change
from ntc_core.chapters.section import Cell, Table
from ntc_core.chapters.symbols import Meaning
from ntc_core.trace import Note, Step, T, Text, format_number, maths
from ntc_core.trace.maths import Symbol
from ntc_core.trace.result import NOTE_KINDS
from ntc_core.trace.text import unit_text
from pages.kit import state

__all__ = ["answers", "chip", "heading", "message", "note", "notes", "step_title", "table"]


def _clause(clause: str) -> str:
    return f' <span class="ntc-clause">{escape(clause)}</span>' if clause else ""


def chip(text: Text, kind: str = "", tip: Text | None = None) -> str:
    """HTML for a small label, with `tip` on hover."""
    title = f' title="{escape(state.plain(tip))}"' if tip else ""
    return f'<span class="ntc-chip {kind}"{title}>{state.html(text)}</span>'


def message(kind: str, text: Text) -> str:
    """HTML for an `error`, a `warning` or an `info`."""
    role = "alert" if kind == "error" else "status"
    return f'<div class="ntc-note ntc-box {kind}" role="{role}">{state.html(text)}</div>'


def note(item: Note, boxed: bool = False) -> str:
    """HTML for a note."""
    kind = f"<b>{state.html(NOTE_KINDS[item.kind])}.</b>"
    classes = f"ntc-note {item.kind}{' ntc-box' if boxed else ''}"
    return f'<div class="{classes}">{kind} {state.html(item.text)}{_clause(item.clause)}</div>'


def _legend(meanings: Mapping[Symbol, Meaning], lang: str) -> str:
    """Hidden help, which `teaching.js` shows. A key is what KaTeX prints, and `_` if that has a subscript."""
    entries = []
    for symbol, meaning in meanings.items():
        key = escape(maths.plain(symbol) + ("_" if symbol.sub else ""))
        unit = f" [{unit_text(meaning.unit).html(lang)}]" if meaning.unit else ""
        words = f"{meaning.title.html(lang)}{unit}{_clause(meaning.clause)}"
        entries.append(f'<span data-key="{key}"><var>{symbol.html()}</var> {words}</span>')
    return f'<span class="ntc-legend">{"".join(entries)}</span>' if entries else ""


def _own_legend(step: Step, lang: str) -> str:
    return _legend({Symbol.parse(step.symbol): Meaning(step.title, step.unit, step.clause)}, lang)


def _was(old: Step | None, new: Step, lang: str) -> str:
    words = T("pinned {value}", value=old.value_text(lang) if old else "–").html(lang)
    rest = f" <strong>{change(old, new, lang)}</strong>{_own_legend(old, lang)}" if old else ""
    return f'<span class="ntc-was">{words}{rest}</span>'


def answers(
    items: Sequence[Step], pinned: Sequence[Step | None] | None = None, *, example: bool = False
) -> str:
    """HTML for the answers, in large figures, each with its `pinned` value and the change."""
    cards, lang = [], state.language()
    for index, step in enumerate(items):
        symbol = ""
        if step.symbol:
            symbol = f'<i tabindex="0">{step.label().html(lang)}{_own_legend(step, lang)}</i> '
        was = _was(pinned[index], step, lang) if pinned else ""
        unit = f"<small>{'' if step.unit == '°' else ' '}{state.html(unit_text(step.unit))}</small>"
        cards.append(
            f'<div class="ntc-answer" data-symbol="{escape(step.symbol)}">'
            f"<div>{state.html(step.title)}{_clause(step.clause)}</div>"
            f"<p>{symbol}<b>{escape(step.value_text(state.language()))}</b>{unit}{was}</p></div>"
        )
    kind = " example" if example else ""
    return f'<div class="ntc-answers{kind}" aria-live="polite">{"".join(cards)}</div>'


def heading(text: Text) -> str:
    """HTML for a heading within a page."""
    return f'<h2 class="ntc-heading">{state.html(text)}</h2>'


def notes(items: Sequence[Note]) -> str:
    """HTML for a list of notes, the most pressing first."""
    ordered = sorted(items, key=lambda item: list(NOTE_KINDS).index(item.kind))
    return heading(T("Notes")) + "".join(map(note, ordered)) if items else ""


def step_title(step: Step, legend: Mapping[Symbol, Meaning]) -> str:
    """HTML for what a step is, with its clause and the help on its symbols."""
    return f"{state.html(step.title)}{_clause(step.clause)}{_legend(legend, state.language())}"


def _cell(cell: Cell, digits: int | None) -> str:
    if cell is None:
        return '<td class="number">–</td>'
    if isinstance(cell, Text):
        return f"<td>{state.html(cell)}</td>"
    if isinstance(cell, str):
        return f"<td>{escape(cell)}</td>"
    return f'<td class="number">{format_number(cell, digits, state.language())}</td>'


def table(item: Table) -> str:
    """HTML for a table. A wide one scrolls by itself."""
    head = "".join(
        f'<th class="{"number" if any(isinstance(row[index], int | float) for row in item.rows) else ""}">'
        f"{state.html(column)}</th>"
        for index, column in enumerate(item.columns)
    )
    body = "".join(
        f'<tr class="{"marked" if number in item.marked else ""}">'
        f"{''.join(_cell(cell, item.digits_of(index)) for index, cell in enumerate(row))}</tr>"
        for number, row in enumerate(item.rows)
    )
    grid = f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"
    return f'{heading(item.title)}<div class="ntc-table" tabindex="0">{grid}</div>'
