"""Groupings that are valid, but often a slip that lowers the result."""

from collections.abc import Sequence
from itertools import combinations

from ntc_core.combine._model import PERMANENT, SITUATIONS, LoadCase
from ntc_core.trace import Note, T

_FAMILIES = {"snow_high": "snow", **dict.fromkeys("ABCDEFG", "imposed")}
# A roof's load may well be kept apart from the weather, and `custom` may be a case of any action.
_ANY_FAMILY = (*"HIK", "custom", *SITUATIONS)


def _one_action(a: LoadCase, b: LoadCase) -> bool:
    same = a.kind.removesuffix("_high") == b.kind.removesuffix("_high")
    return same and a.kind not in (*PERMANENT, *SITUATIONS, "custom")


def _two_actions(a: LoadCase, b: LoadCase) -> bool:
    families = {_FAMILIES.get(case.kind, case.kind) for case in (a, b)}
    return len(families) == 2 and families.isdisjoint(_ANY_FAMILY)


def group_notes(cases: Sequence[LoadCase]) -> list[Note]:
    """Warnings on the first two cases of one action that share no group, and of two actions that share one."""
    together: list[tuple[LoadCase, LoadCase]] = []
    apart: list[tuple[LoadCase, LoadCase]] = []
    for a, b in combinations(cases, 2):
        (apart if a.group and a.group == b.group else together).append((a, b))
    notes = []
    for a, b in [pair for pair in together if _one_action(*pair)][:1]:
        text = T(
            "“{first}” and “{second}” count as independent actions. If they are alternatives, give them "
            "the same group; if they are parts of one action, add them up in one row.",
            first=a.name,
            second=b.name,
        )
        notes.append(Note("warning", text, "§2.5.2"))
    for a, b in [pair for pair in apart if _two_actions(*pair)][:1]:
        text = T(
            "“{first}” and “{second}” are different actions, but share a group and so never act together. "
            "Unless they are alternatives, leave their group empty.",
            first=a.name,
            second=b.name,
        )
        notes.append(Note("warning", text, "§2.5.3"))
    return notes
