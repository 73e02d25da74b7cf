"""The governing combination for each row of effects, found without listing the combinations.

Groups are independent of each other but for the choice of the leading case. So each group first takes its
worst member as an accompanying action; the leading case is then the one that gains most over its own group's
choice, which it replaces. The cost is linear in rows × cases.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from operator import add
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ntc_core.combine._model import PERMANENT, Code, LoadCase, Rule, tidy
from ntc_core.trace import Floats, InputError, Note, T, check

Sense = Literal["max", "min"]
NOBODY = -1
"""In place of a case's index: no case leads."""

_Indices = NDArray[np.int32]
_CLIMATE = ("snow", "snow_high", "wind")
_MISSING = {
    "seismic": T("There is no seismic action in the list, so this combination has no value."),
    "accidental": T("There is no accidental action in the list, so this combination has no value."),
}


@dataclass(frozen=True, eq=False)
class Extreme:
    """For each row: the `value`, the `factors` that give it (rows × cases), and the index of the `leading` case.

    In a seismic or accidental set, that action counts as the leading one; an earthquake with directions
    goes by its first case.
    """

    value: Floats
    factors: Floats
    leading: _Indices


def _best(scores: Iterable[tuple[int, Floats]], rows: int, floor: float) -> tuple[Floats, _Indices]:
    """The highest score above `floor` in each row and whose it is. The first wins a tie, and NaN never wins.

    The indices must ascend: keeping the largest so far is much quicker than choosing row by row.
    """
    best, number = np.full(rows, floor), np.zeros(rows, dtype=np.int32)
    for index, score in scores:
        np.maximum(number, (score > best) * np.int32(index + 1), out=number)
        np.fmax(best, score, out=best)
    return best, number - 1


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


def _earthquakes(cases: Sequence[LoadCase]) -> dict[int, dict[str, list[int]]]:
    by_group: dict[str, dict[str, list[int]]] = {}
    for index, case in enumerate(cases):
        if case.direction:
            by_group.setdefault(case.group, {}).setdefault(case.direction, []).append(index)
    found = {min(map(min, parts.values())): parts for parts in by_group.values()}
    for first, parts in found.items():
        if not {"X", "Y"} <= parts.keys():
            text = T(
                "The earthquake of “{name}” needs a case along X and one along Y. Give its components the "
                "same group, or none.",
                name=cases[first].name,
            )
            raise InputError("direction", text)
    return found


class Plan:
    """Load cases under one set of an edition, checked once and ready for any number of rows.

    `terms` has the factors open to each case, `groups` the indices that exclude each other (a case without a
    group is alone in one), and `leaders` those that can lead. Of a group of permanent cases exactly one
    acts; of any other group at most one. `earthquakes` has the cases of each by direction, under its first case.

    With `roof_apart`, category H never acts with snow or wind, as in EN 1991-1-1; `apart` has the two sides.
    An edition's own exclusion takes the place of that option.
    """

    def __init__(
        self, code: Code, cases: Sequence[LoadCase], rule: str | Rule = "A1", *, roof_apart: bool = False
    ) -> None:
        self.code, self.cases = code, tuple(cases)
        self.rule = rule if isinstance(rule, Rule) else code.rule(rule)
        if not self.cases:
            raise InputError("cases", T("There is no action to combine."))
        self.terms = tuple(code.term(case, self.rule) for case in self.cases)
        self.groups = tuple(map(tuple, _groups(self.cases)))
        role = "situation" if self.rule.situation else "variable" if self.rule.leading else None
        self.earthquakes = _earthquakes(self.cases) if self.rule.situation == "seismic" else {}
        if self.earthquakes and not self.rule.other_directions:
            raise InputError(
                "direction",
                T("The 100/30 rule is not covered under this edition: leave the directions empty."),
            )
        self.leaders = tuple(
            index
            for index, (case, term) in enumerate(zip(self.cases, self.terms, strict=True))
            if term.role == role and (not case.direction or index in self.earthquakes)
        )
        roof, climate = (
            [index for index, case in enumerate(self.cases) if case.kind in kinds]
            for kinds in code.apart or (("H",), _CLIMATE)
        )
        self.apart = (roof, climate) if (code.apart or roof_apart) and roof and climate else None
        if self.rule.situation and not self.leaders:
            raise InputError("set", _MISSING[self.rule.situation])

    @property
    def notes(self) -> tuple[Note, ...]:
        """What the edition has to say about these cases in this set."""
        return tuple(self.code.remarks(self.cases, self.rule)) if self.code.remarks else ()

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
        with np.errstate(over="ignore", invalid="ignore", divide="ignore"):
            factors, chosen = self._kept_apart(harm, leaders)
            value = sign * np.einsum("cr,cr->r", factors, harm) + 0.0
        if not np.isfinite(value).all():
            raise InputError("effects", T("The effects are too large to add up."))
        return Extreme(value, factors.T, chosen)

    def weight(self, index: int, *, main: bool) -> float:
        """The size of the factor of an earthquake's case, in the `main` direction or in another."""
        return tidy(self.terms[index].gamma * (1.0 if main else self.rule.other_directions or 0.0))

    def _kept_apart(self, harm: Floats, leaders: Sequence[int]) -> tuple[Floats, _Indices]:
        """The worse of leaving out one side and leaving out the other."""
        if self.apart is None:
            return self._factors(harm, leaders)
        found = []
        for absent in self.apart:
            rest = harm.copy()
            rest[absent] = 0.0
            found.append(self._factors(rest, leaders))
        (factors, chosen), (others, other) = found
        worse = np.einsum("cr,cr->r", others, harm) > np.einsum("cr,cr->r", factors, harm)
        if len(leaders) < len(self.leaders):  # Where one leader is asked for, its side is the one that acts.
            worse = np.where((chosen == NOBODY) == (other == NOBODY), worse, other != NOBODY)
        return np.where(worse, others, factors), np.where(worse, other, chosen)

    def _factors(self, harm: Floats, leaders: Sequence[int]) -> tuple[Floats, _Indices]:
        rows, factors = harm.shape[1], np.empty_like(harm)
        given_up: dict[int, Floats] = {}
        for members in self.groups:
            for index in members:
                self._accompany(index, harm[index], factors[index])
            scores = ((index, factors[index] * harm[index]) for index in members)
            if len(members) > 1:
                best, whose = _best(
                    scores, rows, -np.inf if self.cases[members[0]].kind in PERMANENT else 0.0
                )
                for index in members:
                    factors[index] *= whose == index
                given_up |= dict.fromkeys(members, best)

        led = {index: self._leading(index, harm) for index in leaders}

        def gain(index: int) -> Floats:
            term = self.terms[index]
            if (
                index not in given_up and not self.rule.situation
            ):  # It gives up only its own accompanying value.
                adds = (harm[index] > 0) if term.leading else False
                gained: Floats = (term.leading - term.accompanying) * harm[index]
            else:
                gained = reduce(add, (each * harm[case] for case, each in led[index].items()))
                adds = True if self.rule.situation else gained > 0
                gained -= given_up.get(index, 0.0)
            gained /= adds  # A variable action that adds nothing gets NaN or −∞, and cannot lead.
            return gained

        _, chosen = _best(((index, gain(index)) for index in leaders), rows, -np.inf)
        for members in self.groups:
            if len(members) > 1 and (own := [index for index in members if index in leaders]):
                free = ~np.isin(chosen, own)
                for index in members:
                    factors[index] *= free
        for index in leaders:
            leads = chosen == index
            for case, factor in led[index].items():
                if self.rule.situation:
                    factors[case] += factor * leads
                else:  # The leading factor is never the smaller.
                    np.maximum(factors[case], factor * leads, out=factors[case])
        return factors, chosen

    def _accompany(self, index: int, harm: Floats, factors: Floats) -> None:
        term = self.terms[index]
        if term.role == "permanent":
            np.multiply(harm >= 0, term.gamma, out=factors)
            np.maximum(factors, term.favourable, out=factors)
        else:
            np.multiply(harm > 0, term.accompanying, out=factors)

    def _leading(self, index: int, harm: Floats) -> Mapping[int, Floats | float]:
        """The factor of a leading case, or those of all the cases of an earthquake."""
        term = self.terms[index]
        if index in self.earthquakes:
            return self._earthquake(self.earthquakes[index], harm)
        if self.cases[index].kind == "seismic":
            return {index: np.where(harm[index] >= 0, term.gamma, -term.gamma)}
        return {index: term.leading}

    def _earthquake(self, parts: Mapping[str, Sequence[int]], harm: Floats) -> dict[int, Floats]:
        """Each part takes its largest case, with its worse sign. The direction that does most acts in full."""
        rows, picked = harm.shape[1], {}
        sizes = np.zeros((3, rows))
        for part, members in parts.items():
            size, picked[part] = _best(((index, np.abs(harm[index])) for index in members), rows, -1.0)
            sizes["XYZ".index(part[-1])] += size
        main = sizes.argmax(axis=0)
        return {
            index: np.where(
                main == "XYZ".index(part[-1]), self.weight(index, main=True), self.weight(index, main=False)
            )
            * np.where(harm[index] >= 0, 1.0, -1.0)
            * (picked[part] == index)
            for part, members in parts.items()
            for index in members
        }
