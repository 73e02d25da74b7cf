"""The table of combinations and the envelope of many effects, as columns for a file."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ntc_core.combine import Code, LoadCase, Names, Plan, Sense, check_count, durations, factor_table
from ntc_core.effects._read import Effects
from ntc_core.trace import Floats, InputError, Note, T

ALL_SETS = "all"
_SENSES: tuple[Sense, Sense] = ("max", "min")
_ROWS_AT_ONCE = 16_384  # So that the working arrays stay in the processor's cache.
_Columns = list[tuple[str, Any]]


def plans(code: Code, cases: Sequence[LoadCase], name: str, *, roof_apart: bool = False) -> list[Plan]:
    """The plan of one set, or with `ALL_SETS` of each set that the cases can form."""
    kinds = {None, *(case.kind for case in cases)}
    names = (
        [key for key, rule in code.sets.items() if rule.situation in kinds] if name == ALL_SETS else [name]
    )
    return [Plan(code, cases, key, roof_apart=roof_apart) for key in names]


def combination_columns(sets: Sequence[Plan], *, duration: bool = False) -> _Columns:
    """`name`, a factor for each load case and, if asked for, `duration`, for plans of the same cases."""
    check_count(*sets)
    tables = [(plan, factor_table(plan)) for plan in sets]
    factors = np.concatenate([table for _, table in tables])
    columns: _Columns = [("name", [name for plan, table in tables for name in Names(plan, table)])]
    columns += [(case.label.plain(), factors[:, index]) for index, case in enumerate(sets[0].cases)]
    if duration:
        columns.append(("duration", [name for plan, table in tables for name in durations(plan, table)]))
    return columns


@dataclass(frozen=True, eq=False)
class Side:
    """The maxima or the minima. `names` has their combinations, place by place and component by component.

    `values[place, a, b]` is component b in the combination that makes component a extreme.
    """

    values: Floats
    names: Names

    @property
    def extremes(self) -> Floats:
        """Places × components."""
        return self.values.diagonal(axis1=1, axis2=2)


@dataclass(frozen=True, eq=False)
class Envelopes:
    """The envelope at each of the places `ids`."""

    ids: Sequence[str]
    components: tuple[str, ...]
    max: Side
    min: Side
    notes: tuple[Note, ...]

    def columns(self) -> _Columns:
        """A row for each place and component. Several components bring their concomitant values."""
        columns: _Columns = [("id", [name for name in self.ids for _ in self.components])]
        if any(self.components):
            columns.append(("component", list(self.components) * len(self.ids)))
        sides = {"max": self.max, "min": self.min}
        columns += [(sense, side.extremes.ravel()) for sense, side in sides.items()]
        columns += [(f"{sense}_combination", side.names) for sense, side in sides.items()]
        if len(self.components) > 1:
            columns += [
                (f"{component}_at_{sense}", side.values[:, :, index].ravel())
                for sense, side in sides.items()
                for index, component in enumerate(self.components)
            ]
        return columns


def _side(plan: Plan, values: Floats, sense: Sense, names: Names) -> Floats:
    places, components, cases = values.shape
    found = plan.extreme(values.reshape(-1, cases), sense)
    names.add(found.factors)
    if components == 1:
        return found.value.reshape(places, 1, 1)
    together: Floats = np.einsum("pac,pbc->pab", found.factors.reshape(values.shape), values) + 0.0
    if not np.isfinite(together).all():
        raise InputError("effects", T("The effects are too large to add up."))
    together[:, range(components), range(components)] = found.value.reshape(places, components)
    return together


def envelopes(plan: Plan, parts: Iterable[Effects]) -> Envelopes:
    """The exact envelope of what `read_effects` gives. Each part can be freed once it is done."""
    ids: list[str] = []
    notes: dict[Note, None] = {}
    components: tuple[str, ...] = ()
    names = {sense: Names(plan) for sense in _SENSES}
    values: dict[Sense, list[Floats]] = {sense: [] for sense in _SENSES}
    for part in parts:
        ids += part.ids
        notes |= dict.fromkeys(part.notes)
        components = part.components
        step = _ROWS_AT_ONCE // len(components) + 1
        for start in range(0, len(part.ids), step):
            some = np.asfortranarray(part.values[start : start + step])  # The engine works case by case.
            for sense in _SENSES:
                values[sense].append(_side(plan, some, sense, names[sense]))
    if not ids:
        raise InputError("effects", T("The table is empty."))
    high, low = (Side(np.concatenate(values[sense]), names[sense]) for sense in _SENSES)
    return Envelopes(ids, components, high, low, tuple(notes))
