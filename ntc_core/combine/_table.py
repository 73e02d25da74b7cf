"""Every combination of a set, once.

The table is described as blocks that share no row. A block is a list of slots, and its rows are every way to
take one option from each slot. So the rows are counted exactly before any is made.
"""

from collections.abc import Callable, Collection, Iterator
from math import prod

import numpy as np

from ntc_core.combine._engine import Plan
from ntc_core.combine._model import DURATIONS, PERMANENT
from ntc_core.trace import Floats, InputError, T

MOST_COMBINATIONS = 100_000

_Option = tuple[int, float] | None  # A case with its factor, or nothing.
_Slot = list[_Option]
_Block = list[_Slot]


def _option(index: int, factor: float) -> _Option:
    return (index, factor) if factor else None


def _slot(plan: Plan, members: Collection[int]) -> _Slot:
    """What a group can do while none of its cases leads."""
    terms = [(index, plan.terms[index]) for index in members]
    if plan.cases[terms[0][0]].kind in PERMANENT:
        options = [_option(index, f) for index, term in terms for f in (term.gamma, term.favourable)]
    else:
        options = [*(_option(index, term.accompanying) for index, term in terms), None]
    return list(dict.fromkeys(options))


def _with_none(block: _Block, test: Callable[[int, _Option], bool]) -> _Block:
    return [[option for option in slot if not test(place, option)] for place, slot in enumerate(block)]


def _with_any(block: _Block, test: Callable[[int, _Option], bool]) -> Iterator[_Block]:
    """The rows in which some slot's option passes `test`, split by the first that does."""
    failing = _with_none(block, test)
    for place, slot in enumerate(block):
        if passing := [option for option in slot if test(place, option)]:
            yield [*failing[:place], passing, *block[place + 1 :]]


def _situations(plan: Plan, index: int) -> Iterator[_Block]:
    if index not in plan.earthquakes:
        signs = (1, -1) if plan.cases[index].kind == "seismic" else (1,)
        yield [[(index, sign * plan.terms[index].gamma) for sign in signs]]
        return
    parts = plan.earthquakes[index]
    for main in (direction for direction in "XYZ" if direction in parts):
        yield [
            [(case, sign * plan.weight(case, main=part[-1] == main)) for case in members for sign in (1, -1)]
            for part, members in parts.items()
        ]


def _unrestricted(plan: Plan) -> Iterator[_Block]:
    slots = [_slot(plan, members) for members in plan.groups]
    place_of = {index: place for place, members in enumerate(plan.groups) for index in members}
    if not plan.leaders:
        yield slots
        return
    # A case that leads with its accompanying factor, such as category E, would repeat another's rows.
    alike: set[tuple[int, _Option]] = set()
    for index in plan.leaders:
        place, term = place_of[index], plan.terms[index]
        others = [*slots[:place], *slots[place + 1 :]]
        if plan.rule.situation:
            yield from ([*block, *others] for block in _situations(plan, index))
        elif term.leading == term.accompanying:
            alike.add((place, _option(index, term.leading)))
        else:
            yield [[(index, term.leading)], *others]
    if not plan.rule.situation:
        yield from _with_any(slots, lambda place, option: (place, option) in alike)
        if all(option for _, option in alike):
            yield _with_none(slots, lambda _, option: option is not None and option[0] in plan.leaders)


def _blocks(plan: Plan) -> Iterator[_Block]:
    if plan.apart is None:
        yield from _unrestricted(plan)
        return

    def among(cases: Collection[int]) -> Callable[[int, _Option], bool]:
        return lambda _, option: option is not None and option[0] in cases

    roof, climate = map(among, plan.apart)
    for block in _unrestricted(plan):
        yield _with_none(block, roof)
        yield from _with_any(_with_none(block, climate), roof)


def count(*plans: Plan) -> int:
    """How many combinations the plans have together, without making them."""
    return sum(prod(map(len, block)) for plan in plans for block in _blocks(plan))


def check_count(*plans: Plan) -> int:
    """As `count`, but refuses more than a table may have."""
    if (total := count(*plans)) > MOST_COMBINATIONS:
        text = T(
            "These load cases give {count} combinations, and a table holds at most {limit}. Use the envelope, "
            "which is exact and lists none, or put alternative cases in one group.",
            count=total,
            limit=MOST_COMBINATIONS,
        )
        raise InputError("cases", text)
    return total


def factor_table(plan: Plan) -> Floats:
    """The factors, combinations × cases. No row is repeated."""
    table, start = np.zeros((check_count(plan), len(plan.cases))), 0
    for block in _blocks(plan):
        if not (size := prod(map(len, block))):
            continue
        rows, run = table[start : start + size], size
        for slot in block:
            run //= len(slot)
            taken = np.arange(size) // run % len(slot)
            for number, option in enumerate(slot):
                if option:
                    rows[taken == number, option[0]] = option[1]
        start += size
    return table


def durations(plan: Plan, factors: Floats) -> list[str]:
    """The load-duration class of each row: that of its shortest action with a factor (§4.4.6).

    It is empty where an action that takes part has no class.
    """
    classes = [*DURATIONS, ""]
    ranks = np.array([classes.index(plan.code.duration_of(case)) for case in plan.cases], dtype=np.int8)
    return [classes[rank] for rank in ((factors != 0) * ranks).max(axis=1).tolist()]
