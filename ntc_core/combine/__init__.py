"""Combining actions, for any edition: an edition supplies its factors as a `Code`."""

from ntc_core.combine._cautions import group_notes as group_notes
from ntc_core.combine._engine import NOBODY as NOBODY, Extreme, Plan, Sense as Sense
from ntc_core.combine._explain import (
    Combination,
    Envelope,
    Weight,
    envelope,
    in_turn,
    seismic_notes as seismic_notes,
    weight,
)
from ntc_core.combine._model import (
    DIRECTIONS as DIRECTIONS,
    DURATIONS as DURATIONS,
    PERMANENT as PERMANENT,
    SITUATIONS as SITUATIONS,
    Code,
    LoadCase,
    Rule as Rule,
)
from ntc_core.combine._names import Names
from ntc_core.combine._table import (
    check_count as check_count,
    count,
    durations as durations,
    factor_table,
)

__all__ = [
    "Code",
    "Combination",
    "Envelope",
    "Extreme",
    "LoadCase",
    "Names",
    "Plan",
    "Weight",
    "count",
    "envelope",
    "factor_table",
    "in_turn",
    "weight",
]
