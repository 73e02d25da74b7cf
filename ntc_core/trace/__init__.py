"""Results that explain themselves: formulas written once, steps, notes, and text in two languages."""

from ntc_core.trace import check
from ntc_core.trace.check import Floats, InputError
from ntc_core.trace.formula import Formula
from ntc_core.trace.numbers import format_number
from ntc_core.trace.result import Note, Result, Sheet, Step
from ntc_core.trace.text import LANGUAGES, T, Text, fixed, join, literal

__all__ = [
    "LANGUAGES",
    "Floats",
    "Formula",
    "InputError",
    "Note",
    "Result",
    "Sheet",
    "Step",
    "T",
    "Text",
    "check",
    "fixed",
    "format_number",
    "join",
    "literal",
]
