"""What a clause returns: named values, the steps that led to them, and notes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal, Self, TypedDict, TypeVar

from ntc_core.trace import maths
from ntc_core.trace.formula import Formula
from ntc_core.trace.maths import Math, Num, Op, Row, Symbol, Word
from ntc_core.trace.numbers import format_number
from ntc_core.trace.text import T, Text, fixed, unit_text
from ntc_core.trace.typeset import signed

__all__ = ["NOTE_KINDS", "Note", "NoteKind", "Result", "Sheet", "Step"]

NoteKind = Literal["warning", "estimate", "override", "limit", "interpretation", "info"]
NOTE_KINDS: Mapping[NoteKind, Text] = {
    "warning": T("Warning"),
    "estimate": T("To confirm"),
    "override": T("Entered by you"),
    "limit": T("Limit applied"),
    "interpretation": T("Interpretation"),
    "info": T("Note"),
}


@dataclass(frozen=True)
class Note:
    """Something the reader must know about a result."""

    kind: NoteKind
    text: Text
    clause: str = ""

    def __str__(self) -> str:
        return self.text.plain()


def _is_number(node: Math) -> bool:
    return isinstance(node, Num) or (
        isinstance(node, Row) and node.items[0] == Op("−") and isinstance(node.items[1], Num)
    )


@dataclass(frozen=True)
class Step:
    """One line of a calculation. A value read from a table or given by the user has no formula."""

    symbol: str
    value: float | str
    title: Text
    clause: str = ""
    unit: str = ""
    digits: int | None = None
    formula: Math | None = None
    substituted: Math | None = None
    condition: Math | None = None

    def value_text(self, lang: str = "en") -> str:
        """The value, rounded for display, without its unit."""
        return self.value if isinstance(self.value, str) else format_number(self.value, self.digits, lang)

    def label(self) -> Text:
        """The symbol as text."""
        return fixed("{symbol}", symbol=Symbol.parse(self.symbol))

    def equation(self, lang: str = "en") -> Math:
        """symbol = formula = formula with numbers = value unit, less the parts that add nothing."""
        sides: list[Math] = [Symbol.parse(self.symbol)] if self.symbol else []
        for side in (self.formula, self.substituted):
            if side is not None and not _is_number(side) and side not in sides:
                sides.append(side)
        sides.append(Word(self.value) if isinstance(self.value, str) else signed(self.value, self.digits))
        items = [item for side in sides for item in (Op("="), side)][1:]
        if self.unit:
            items.append(Word(unit_text(self.unit).plain(lang), spaced=self.unit != "°"))
        return Row(tuple(items))

    def plain(self, lang: str = "en") -> str:
        """The equation and its range on one line."""
        condition = f"  ({maths.plain(self.condition, lang)})" if self.condition else ""
        return maths.plain(self.equation(lang), lang) + condition

    def __str__(self) -> str:
        return self.plain()


@dataclass(frozen=True, kw_only=True)
class Result:
    """Base of every clause's result. Subclasses add the values as plain numbers."""

    steps: tuple[Step, ...] = field(default=(), repr=False)
    notes: tuple[Note, ...] = field(default=(), repr=False)

    def step(self, symbol: str) -> Step:
        """The last step that gives `symbol`."""
        for step in reversed(self.steps):
            if step.symbol == symbol:
                return step
        raise KeyError(symbol)

    def renamed(self, **names: str) -> Self:
        """This result with other symbols in its steps: `renamed(q_sk="q_sn")`."""
        symbols = {Symbol.parse(old): Symbol.parse(new) for old, new in names.items()}
        steps = tuple(
            replace(
                step,
                symbol=names.get(step.symbol, step.symbol),
                formula=step.formula and maths.renamed(step.formula, symbols),
                condition=step.condition and maths.renamed(step.condition, symbols),
            )
            for step in self.steps
        )
        return replace(self, steps=steps)

    def relabelled(self, clauses: Mapping[str, str]) -> Self:
        """This result under another edition's clause numbers. Every label must be in `clauses`."""
        labels = {"": "", **clauses}
        return replace(
            self,
            steps=tuple(replace(step, clause=labels[step.clause]) for step in self.steps),
            notes=tuple(replace(note, clause=labels[note.clause]) for note in self.notes),
        )


class _Trace(TypedDict):
    steps: tuple[Step, ...]
    notes: tuple[Note, ...]


_Result = TypeVar("_Result", bound=Result)
_Value = TypeVar("_Value", float, str)


class Sheet:
    """Collects the steps and notes of one calculation, for `SomeResult(..., **sheet.trace())`."""

    def __init__(self) -> None:
        self._steps: list[Step] = []
        self._notes: list[Note] = []

    def calc(self, formula: Formula, /, **values: float) -> float:
        """Evaluate `formula` and record the step."""
        value = float(formula(**values)) + 0.0  # The sum turns -0.0 into 0.0.
        labels = formula.title, formula.clause, formula.unit, formula.digits
        self._steps.append(Step(formula.symbol, value, *labels, *formula.typeset(**values)))
        return value

    def given(
        self,
        symbol: str,
        value: _Value,
        title: Text,
        clause: str = "",
        unit: str = "",
        digits: int | None = None,
    ) -> _Value:
        """Record a value read from a table or given by the user."""
        self._steps.append(Step(symbol, value, title, clause, unit, digits))
        return value

    def note(self, kind: NoteKind, text: Text, clause: str = "") -> None:
        """Record a note. A repeated one counts once."""
        self._notes.append(Note(kind, text, clause))

    def use(self, result: _Result) -> _Result:
        """Take over the steps and notes of another result, less the steps already here."""
        known = set(self._steps)
        self._steps += [step for step in result.steps if step not in known]
        self._notes += result.notes
        return result

    def trace(self) -> _Trace:
        """The steps and notes so far."""
        return {"steps": tuple(self._steps), "notes": tuple(dict.fromkeys(self._notes))}
