"""Results that explain themselves: formulas written once, steps, notes, and text in two languages."""

from ntc_core.trace import check as check
from ntc_core.trace.check import Floats as Floats, InputError
from ntc_core.trace.formula import Formula as Formula
from ntc_core.trace.numbers import format_number as format_number
from ntc_core.trace.result import Note, Result, Sheet as Sheet, Step
from ntc_core.trace.text import LANGUAGES, T as T, Text, fixed as fixed, join as join, literal

__all__ = ["LANGUAGES", "InputError", "Note", "Result", "Step", "Text", "literal"]
