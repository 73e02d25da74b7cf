"""To and from an analysis program: load cases and their effects in, combinations and envelopes out."""

from ntc_core.effects._cases import MOST_CASES, read_cases
from ntc_core.effects._read import Effects, read_effects
from ntc_core.effects._results import ALL_SETS, Envelopes, Side, combination_columns, envelopes, plans

__all__ = [
    "ALL_SETS",
    "MOST_CASES",
    "Effects",
    "Envelopes",
    "Side",
    "combination_columns",
    "envelopes",
    "plans",
    "read_cases",
    "read_effects",
]
