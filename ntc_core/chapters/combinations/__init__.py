"""The combinations chapter."""

from ntc_core.chapters.combinations._actions import Entry, entries, take, unlink
from ntc_core.chapters.combinations._parts import PARTS

__all__ = ["PARTS", "Entry", "entries", "take", "unlink"]
