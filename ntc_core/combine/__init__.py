"""Combining actions, for any edition: an edition supplies its factors as a `Code`."""

from ntc_core.combine._engine import NOBODY, Extreme, Plan, Sense
from ntc_core.combine._explain import Combination, Envelope, Weight, envelope, in_turn, weight
from ntc_core.combine._model import PERMANENT, SITUATIONS, Code, LoadCase, Rule, Term

__all__ = [
    "NOBODY",
    "PERMANENT",
    "SITUATIONS",
    "Code",
    "Combination",
    "Envelope",
    "Extreme",
    "LoadCase",
    "Plan",
    "Rule",
    "Sense",
    "Term",
    "Weight",
    "envelope",
    "in_turn",
    "weight",
]
