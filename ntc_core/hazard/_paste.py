"""The table of ag, Fo and TC* as it is copied from Spettri-NTC, a spreadsheet or a report."""

import re
from typing import NamedTuple

from ntc_core.hazard._curves import BOUNDS, SYMBOLS
from ntc_core.ntc2018.seismic.periods import LIMIT_STATES
from ntc_core.trace import InputError, T, Text, check

_LONGEST = 5000
_VALUES = {1, 2, 3}
_STATE = re.compile(r"\bSL[ODVC]\b", re.IGNORECASE)
_NUMBER = re.compile(r"(?<![\w/.,])[+\-−]?(?:\d[\d.,]*|[.,]\d+)(?:[eE][+-]?\d+)?(?![\d.,]|\s?%)")
_UNITS = {  # By the value of one g.
    1.0: re.compile(r"[\[(]\s*g\s*[\])]|(?<=ag)\s*/\s*g\b(?!\s*/)", re.IGNORECASE),
    10.0: re.compile(r"g\s*/\s*10", re.IGNORECASE),
    9.81: re.compile(r"m\s*/\s*s(?:ec)?(?:\^?[2²]|q|/s| 2(?![\d.,]))|m[ ·*]?s\^?[-−⁻][2²]", re.IGNORECASE),
}
_NAME = re.compile(r"(?<![a-z])(?:(t_?r)|(a_?g)|(f_?[o0])|(t_?\*?_?c))(?![a-z])", re.IGNORECASE)


class Pasted(NamedTuple):
    """One limit state: `ag` in g, `Tc_star` in s, and `TR` in years if the table gives it."""

    ag: float
    F0: float
    Tc_star: float
    TR: float | None


def _refusal(text: Text) -> InputError:
    return InputError("pasted", text)


class _Line(NamedTuple):
    """`names` are 0 for TR, then 1 to 3 for ag, Fo and TC*. `units` are keys of `_UNITS`."""

    states: list[str]
    cells: list[str]
    names: list[int]
    units: set[float]

    @property
    def is_heading(self) -> bool:
        return set(self.names) >= _VALUES


def _line(text: str) -> _Line:
    names = [(match.lastindex or 1) - 1 for match in _NAME.finditer(text)]
    units = {per_g for per_g, unit in _UNITS.items() if unit.search(text)}
    for unit in _UNITS.values():
        text = unit.sub(" ", text)
    text = re.sub(r"\[[^]]*]", " ", text)
    states = [state.upper() for state in _STATE.findall(text)]
    if re.search(r",\d*\.|\.\d*,", text):  # Next to decimal points, commas separate the cells.
        text = text.replace(",", " ")
    return _Line(states, [cell.rstrip(".,") for cell in _NUMBER.findall(text)], names, units)


def _is_row(lines: list[_Line]) -> list[bool]:
    """Where the limit states run down the table, a line of numbers without one is not part of it."""
    down = max(len(line.states) for line in lines) == 1
    return [bool(line.states if down else line.cells) for line in lines]


def _per_g(lines: list[_Line]) -> float:
    """The unit of ag comes from the table and its headings, never from another quantity beside them."""
    own = {
        unit
        for line, row in zip(lines, _is_row(lines), strict=True)
        if row or line.is_heading or not line.cells
        for unit in line.units
    }
    units = own or {1.0}.union(*(line.units for line in lines))
    if len(units) > 1:
        raise _refusal(
            T("The unit of $a_g$ is not clear. Paste the table alone, with g, g/10 or m/s² in its heading.")
        )
    return units.pop()


def _order(lines: list[_Line]) -> list[int]:
    """The order of the values, by the heading nearest to them: a title or a footnote may name them too."""
    last = max(index for index, row in enumerate(_is_row(lines)) if row)
    runs: list[list[int]] = [[]]
    for index, line in enumerate(lines):
        if index > last and any(set(run) >= _VALUES for run in runs):
            break
        if line.is_heading:
            runs += [list(dict.fromkeys(line.names)), []]
            continue
        for name in line.names:
            if name in runs[-1]:
                runs.append([])
            runs[-1].append(name)
    if complete := [run for run in runs if set(run) >= _VALUES]:
        return complete[-1] if 0 in complete[-1] else [0, *complete[-1]]
    if any((named := [name for name in run if name]) != sorted(named) for run in runs):
        raise _refusal(T("The order of the values is not clear. Head them $a_g$, $F_o$ and $T_C_star$."))
    return [0, 1, 2, 3]


def _rows(lines: list[_Line]) -> dict[str, list[str]]:
    """Each limit state's numbers, whether the states run down the table or across it."""
    states = [state for line in lines for state in line.states]
    rows = [line.cells for line in lines if line.cells]
    if any(len(line.states) > 1 for line in lines):
        rows = [list(cells) for cells in zip(*rows, strict=True)] if len(set(map(len, rows))) == 1 else []
    elif states:
        rows = [line.cells for line in lines if line.states]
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
    order = order if len(order) == len(cells) else [name for name in order if name]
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
    lines = [_line(line) for line in text.splitlines()]
    rows = _rows(lines)
    order, per_g = _order(lines), _per_g(lines)
    found = {state: _row(state, cells, order, per_g) for state, cells in rows.items()}
    accelerations = [found[state].ag for state in LIMIT_STATES if state in found]
    if accelerations != sorted(accelerations):
        raise _refusal(T("$a_g$ should grow from SLO to SLC. Check the order of the values."))
    return found
