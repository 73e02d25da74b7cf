"""The table of ag, Fo and TC* as it is copied from Spettri-NTC, a spreadsheet or a report."""

import re
from typing import NamedTuple

from ntc_core.hazard._curves import BOUNDS, SYMBOLS
from ntc_core.ntc2018.seismic.periods import LIMIT_STATES
from ntc_core.trace import InputError, T, Text, check

_LONGEST = 5000
_STATE = re.compile(r"\bSL[ODVC]\b", re.IGNORECASE)
_NUMBER = re.compile(r"(?<![\w/.,])[+\-−]?(?:\d[\d.,]*|[.,]\d+)(?:[eE][+-]?\d+)?(?![\d.,]|\s?%)")
_UNIT = re.compile(r"g\s*/\s*10|m\s*/\s*s(?:ec)?\^?[2²]", re.IGNORECASE)
_NAME = re.compile(r"(?<![a-z])(?:(t_?r)|(a_?g)|(f_?[o0])|(t_?\*?_?c))(?![a-z])", re.IGNORECASE)


class Pasted(NamedTuple):
    """One limit state: `ag` in g, `Tc_star` in s, and `TR` in years if the table gives it."""

    ag: float
    F0: float
    Tc_star: float
    TR: float | None


def _refusal(text: Text) -> InputError:
    return InputError("pasted", text)


def _numbers(line: str) -> list[str]:
    if re.search(r",\d*\.|\.\d*,", line):  # Next to decimal points, commas separate the cells.
        line = line.replace(",", " ")
    return [cell.rstrip(".,") for cell in _NUMBER.findall(line)]


def _rows(text: str) -> dict[str, list[str]]:
    """Each limit state's numbers, whether the states run down the table or across it."""
    lines = [(list(map(str.upper, _STATE.findall(line))), _numbers(line)) for line in text.splitlines()]
    states, rows = [state for named, _ in lines for state in named], [cells for _, cells in lines if cells]
    if any(len(named) > 1 for named, _ in lines):
        rows = [list(cells) for cells in zip(*rows, strict=True)] if len(set(map(len, rows))) == 1 else []
    elif states:
        rows = [cells for named, cells in lines if named]
    else:
        states = list(LIMIT_STATES)
    if len(rows) != len(states) or len(set(states)) != len(states):
        raise _refusal(
            T(
                "Paste one row for each limit state: SLO, SLD, SLV or SLC, then $T_R$, $a_g$, $F_o$, $T_C_star$."
            )
        )
    return dict(zip(states, rows, strict=True))


def _row(state: str, cells: list[str], order: list[int], per_g: float) -> Pasted:
    if len(cells) == 5 and _number(cells[0]) in (
        LIMIT_STATES[state].PVR,
        round(100 * LIMIT_STATES[state].PVR),
    ):
        cells = cells[1:]
    if len(cells) not in (3, 4):
        text = T(
            "{state} has {count} numbers. Give $a_g$, $F_o$ and $T_C_star$, with $T_R$ before them if you have it.",
            state=state,
            count=len(cells),
        )
        raise _refusal(text)
    order = order if len(order) == len(cells) else list(range(4 - len(cells), 4))
    given = dict(zip(order, cells, strict=True))
    values = [
        check.number(
            "pasted",
            round(_number(given[kind + 1]) / (1 if kind else per_g), 12),
            ge=low,
            le=high,
            name=T("{name} of {state}", name=SYMBOLS[kind], state=state),
        )
        for kind, (low, high) in enumerate(BOUNDS)
    ]
    years = None
    if 0 in given:
        whole = re.sub(r"^([1-9])[.,](\d{3})$", r"\1\2", given[0])  # No return period is under ten years.
        name = T("{name} of {state}", name=T("Return period"), state=state)
        years = check.number("pasted", _number(whole), gt=0, le=100_000, name=name)
    return Pasted(values[0], values[1], values[2], years)


def _number(cell: str) -> float:
    return check.parse_number("pasted", cell, name=T("Pasted value"))


def read_pasted(text: str) -> dict[str, Pasted]:
    """The values by limit state. ag is in g, unless a heading says g/10 or m/s².

    >>> read_pasted("SLV\\t475\\t0,245\\t2,415\\t0,325")
    {'SLV': Pasted(ag=0.245, F0=2.415, Tc_star=0.325, TR=475.0)}
    """
    if len(text) > _LONGEST:
        raise _refusal(
            T("{name} may have at most {limit} characters.", name=T("The pasted table"), limit=_LONGEST)
        )
    unit = _UNIT.search(text)
    per_g = 1 if unit is None else 10 if unit[0].endswith("10") else 9.81
    order = list(dict.fromkeys((match.lastindex or 1) - 1 for match in _NAME.finditer(text)))
    order = order if {1, 2, 3} <= set(order) else []
    found = {
        state: _row(state, cells, order, per_g)
        for state, cells in _rows(re.sub(r"\[[^]\n]*]", " ", _UNIT.sub(" ", text))).items()
    }
    accelerations = [found[state].ag for state in LIMIT_STATES if state in found]
    if accelerations != sorted(accelerations):
        raise _refusal(T("$a_g$ should grow from SLO to SLC. Check the order of the values."))
    return found
