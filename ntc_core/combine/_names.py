"""A combination's name is its formula, so it needs no list and does not change when other cases are added."""

import re
from collections.abc import Iterable, Iterator, Sequence
from operator import getitem
from typing import Self, overload

import numpy as np
from numpy.typing import NDArray

from ntc_core.combine._engine import Plan
from ntc_core.trace import Floats

_NEEDS_BRACKETS = re.compile(r" [+-] |\*|^[+-]")
_STEP = 20_000


def _levels(plan: Plan, index: int) -> list[float]:
    """The factors that a case can take, in ascending order."""
    term = plan.terms[index]
    factors = {0.0, term.favourable, term.leading, term.accompanying}
    if plan.cases[index].kind == "seismic":
        factors.add(plan.weight(index, main=False))
        factors |= {-factor for factor in factors}
    return sorted(factors)


def _term(factor: float, name: str) -> str:
    if not factor:
        return ""
    size = "" if abs(factor) == 1 else f"{abs(factor):.15g}*"
    return f" {'-' if factor < 0 else '+'} {size}{f'({name})' if _NEEDS_BRACKETS.search(name) else name}"


class Names(Sequence[str]):
    """The names of many combinations of one plan, such as `A1: 1.3*G1 + 1.5*snow + 0.9*wind`.

    Each is kept as a byte for each case, and spelt out only when read.
    """

    def __init__(self, plan: Plan, factors: Floats | None = None) -> None:
        self._title = plan.rule.tag or next(
            (name for name, rule in plan.code.sets.items() if rule == plan.rule), ""
        )
        self._levels = [_levels(plan, index) for index in range(len(plan.cases))]
        self._terms = [
            [_term(factor, case.label.plain()) for factor in levels]
            for case, levels in zip(plan.cases, self._levels, strict=True)
        ]
        self._parts: list[NDArray[np.uint8]] = [np.zeros((len(plan.cases), 0), np.uint8)]
        if factors is not None:
            self.add(factors)

    def add(self, factors: Floats) -> Self:
        """Append combinations × cases, as the plan's `extreme` or its table gives them."""
        codes = np.zeros(factors.shape[::-1], np.uint8)
        for code, column, levels in zip(codes, factors.T, self._levels, strict=True):
            for level in levels[1:]:
                code += (column >= level).view(np.uint8)
        self._parts.append(codes)
        return self

    def __len__(self) -> int:
        return sum(part.shape[1] for part in self._parts)

    def __iter__(self) -> Iterator[str]:
        for start in range(0, len(self), _STEP):
            yield from self[start : start + _STEP]

    @overload
    def __getitem__(self, index: int) -> str: ...
    @overload
    def __getitem__(self, index: slice) -> list[str]: ...
    def __getitem__(self, index: int | slice) -> str | list[str]:
        if len(self._parts) > 1:
            self._parts = [np.concatenate(self._parts, axis=1)]
        if not isinstance(index, slice):
            return self._spelt(self._parts[0][:, index].tolist())
        codes = np.ascontiguousarray(self._parts[0][:, index].T)
        rows: list[bytes] = codes.view(f"V{len(self._levels)}").ravel().tolist()
        spelt = {row: self._spelt(row) for row in set(rows)}
        return [spelt[row] for row in rows]

    def _spelt(self, codes: Iterable[int]) -> str:
        formula = "".join(map(getitem, self._terms, codes)).removeprefix(" +")
        return f"{self._title}:{formula or ' 0'}"
