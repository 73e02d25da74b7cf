"""The governing combination for each row of effects, found without listing the combinations.

Groups are independent of each other but for the choice of the leading case. So each group first takes its
worst member as an accompanying action; the leading case is then the one that gains most over its own group's
choice, which it replaces. The cost is linear in rows × cases.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ntc_core.combine._model import PERMANENT, Code, LoadCase, Rule
from ntc_core.trace import Floats, InputError, T, check

Sense = Literal["max", "min"]
NOBODY = -1
"""In place of a case's index: no case leads."""

_Indices = NDArray[np.intp]
_MISSING = {
    "seismic": T("There is no seismic action in the list, so this combination has no value."),
    "accidental": T("There is no accidental action in the list, so this combination has no value."),
}


@dataclass(frozen=True, eq=False)
class Extreme:
    """For each row: the `value`, the `factors` that give it (rows × cases), and the index of the `leading` case.

    In a seismic or accidental set, that action counts as the leading one.
    """

    value: Floats
    factors: Floats
    leading: _Indices


def _best(scores: Iterable[tuple[int, Floats]], rows: int, floor: float) -> tuple[Floats, _Indices]:
    """The highest score above `floor` in each row and whose it is. The first wins a tie."""
    best, whose = np.full(rows, floor), np.full(rows, NOBODY, dtype=np.intp)
    for index, score in scores:
        whose = np.where(score > best, index, whose)
        np.maximum(best, score, out=best)
    return best, whose


def _groups(cases: Sequence[LoadCase]) -> list[list[int]]:
    groups: dict[str | int, list[int]] = {}
    for index, case in enumerate(cases):
        groups.setdefault(case.group or index, []).append(index)
    for members in groups.values():
        permanent = {cases[index].kind in PERMANENT: cases[index].name for index in members}
        if len(permanent) > 1:
            text = T(
                "“{permanent}” is permanent and “{other}” is not, so they cannot share a group.",
                permanent=permanent[True],
                other=permanent[False],
            )
            raise InputError("group", text)
    return list(groups.values())


class Plan:
    """Load cases under one set of an edition, checked once and ready for any number of rows.

    `terms` has the factors open to each case, `groups` the indices that exclude each other (a case without a
    group is alone in one), and `leaders` those that can lead. Of a group of permanent cases exactly one
    acts; of any other group at most one.
    """

    def __init__(self, code: Code, cases: Sequence[LoadCase], rule: str | Rule = "A1") -> None:
        self.cases = tuple(cases)
        self.rule = rule if isinstance(rule, Rule) else code.sets[check.choice("set", rule, code.sets)]
        if not self.cases:
            raise InputError("cases", T("There is no action to combine."))
        self.terms = tuple(code.term(case, self.rule) for case in self.cases)
        self.groups = tuple(map(tuple, _groups(self.cases)))
        role = "situation" if self.rule.situation else "variable" if self.rule.leading else None
        self.leaders = tuple(index for index, term in enumerate(self.terms) if term.role == role)
        if self.rule.situation and not self.leaders:
            raise InputError("set", _MISSING[self.rule.situation])

    def extreme(self, effects: ArrayLike, sense: Sense = "max", leading: int | None = None) -> Extreme:
        """The maximum or minimum for each row of `effects`, which has one column for each case.

        `leading` admits only that case as the leading one. Rows in which it is a variable action that
        adds nothing then have no leading case.
        """
        table = check.array("effects", effects)
        if table.ndim != 2 or table.shape[1] != len(self.cases):
            text = T("The effects need one column for each of the {count} load cases.", count=len(self.cases))
            raise InputError("effects", text)
        sign = 1.0 if check.choice("sense", sense, ("max", "min")) == "max" else -1.0
        leaders = self.leaders if leading is None else (check.choice("leading", leading, self.leaders),)
        harm = np.multiply(table.T, sign, order="C")  # Cases × rows, positive where unfavourable.
        with np.errstate(over="ignore", invalid="ignore"):
            factors, chosen = self._factors(harm, leaders)
            value = sign * np.einsum("cr,cr->r", factors, harm) + 0.0
        if not np.isfinite(value).all():
            raise InputError("effects", T("The effects are too large to add up."))
        return Extreme(value, factors.T, chosen)

    def _factors(self, harm: Floats, leaders: Sequence[int]) -> tuple[Floats, _Indices]:
        rows, factors = harm.shape[1], np.zeros_like(harm)
        given_up: dict[int, Floats] = {}
        for members in self.groups:
            for index in members:
                factors[index] = self._accompanying(index, harm[index])
            floor = -np.inf if self.cases[members[0]].kind in PERMANENT else 0.0
            scores = ((index, factors[index] * harm[index]) for index in members)
            if len(members) == 1:
                best = next(scores)[1]
            else:
                best, whose = _best(scores, rows, floor)
                for index in members:
                    factors[index] *= whose == index
            given_up |= dict.fromkeys(members, best)

        def gain(index: int) -> Floats:
            led = self._leading(index, harm[index]) * harm[index]
            gained = led - given_up[index]
            return gained if self.rule.situation else np.where(led > 0, gained, -np.inf)

        _, chosen = _best(((index, gain(index)) for index in leaders), rows, -np.inf)
        for members in self.groups:
            if own := [index for index in members if index in leaders]:
                led = np.isin(chosen, own) if len(own) > 1 else chosen == own[0]
                for index in members:
                    factors[index] *= ~led
                for index in own:
                    factors[index] += self._leading(index, harm[index]) * (chosen == index)
        return factors, chosen

    def _accompanying(self, index: int, harm: Floats) -> Floats:
        term = self.terms[index]
        if term.role == "permanent":
            return np.where(harm >= 0, term.gamma, term.favourable)
        return np.where(harm > 0, term.gamma * term.psi_accompanying, 0.0)

    def _leading(self, index: int, harm: Floats) -> Floats | float:
        term = self.terms[index]
        if self.cases[index].kind == "seismic":
            return np.where(harm >= 0, term.gamma, -term.gamma)
        return term.gamma * term.psi_leading
