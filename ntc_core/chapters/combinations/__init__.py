"""The combinations chapter."""

from ntc_core.chapters.combinations._actions import Entry, complete, entries, take, unlink
from ntc_core.chapters.combinations._cautions import left_out
from ntc_core.chapters.combinations._example import example_effects
from ntc_core.chapters.combinations._model import envelope_plan, replace_actions, table_plans
from ntc_core.chapters.combinations._parts import PARTS

__all__ = [
    "PARTS",
    "Entry",
    "complete",
    "entries",
    "envelope_plan",
    "example_effects",
    "left_out",
    "replace_actions",
    "table_plans",
    "take",
    "unlink",
]
