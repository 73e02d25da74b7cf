"""Combining actions, for any edition: an edition supplies its factors as a `Code`."""

from ntc_core.combine._engine import NOBODY, Extreme, Plan, Sense
from ntc_core.combine._explain import Combination, Envelope, Weight, envelope, in_turn, seismic_notes, weight
from ntc_core.combine._model import DIRECTIONS, DURATIONS, PERMANENT, SITUATIONS, Code, LoadCase, Rule, Term
from ntc_core.combine._names import Names
from ntc_core.combine._table import MOST_COMBINATIONS, check_count, count, durations, factor_table

__all__ = [
    "DIRECTIONS",
    "DURATIONS",
    "MOST_COMBINATIONS",
    "NOBODY",
    "PERMANENT",
    "SITUATIONS",
    "Code",
    "Combination",
    "Envelope",
    "Extreme",
    "LoadCase",
    "Names",
    "Plan",
    "Rule",
    "Sense",
    "Term",
    "Weight",
    "check_count",
    "count",
    "durations",
    "envelope",
    "factor_table",
    "in_turn",
    "seismic_notes",
    "weight",
]
