"""The envelope's memory and speed.

Method: `ntc envelope` runs once, from file to file, on a million random rows of 20 load cases, for its peak
memory. Then the envelope of a million rows in memory takes turns five times with a loop over `norma-ntc` on
20,000 of them, and medians of rows per second of processor time are compared.
"""

import tempfile
from collections.abc import Iterator
from pathlib import Path
from statistics import median

import numpy as np
import pyarrow as pa
import pyarrow.csv
from pyntc.actions.combinations import slu_combination

from ntc_core.codes import code_of
from ntc_core.combine import LoadCase, Plan
from ntc_core.effects import Effects, envelopes
from tools.benchmark._common import Row, check_rows, interleaved, ntc, processor_seconds

_ROWS, _LOOPED_ROWS, _PART = 1_000_000, 20_000, 50_000
_KINDS = ["G1", "G1", "G2", "G2", "P", *"ABCDEH", *["snow"] * 3, *["wind"] * 4, *["thermal"] * 2]


def _speed(rounds: int) -> Iterator[Row]:
    """We find both extremes and their combinations; `slu_combination` finds the maximum alone."""
    variable = ["A", "C", "snow_high", "wind"]
    plan = Plan(code_of("ntc2018"), [LoadCase(kind, kind) for kind in ("G1", "G2", *variable)])
    values = np.random.default_rng(1).normal(size=(_ROWS, 1, 6))
    effects = Effects([str(row) for row in range(_ROWS)], ("",), values)
    looped = [(row[0], row[1], row[2:]) for row in np.abs(values[:_LOOPED_ROWS, 0]).tolist()]
    trials = {
        _ROWS: lambda: processor_seconds(lambda: envelopes(plan, [effects])),
        _LOOPED_ROWS: lambda: processor_seconds(lambda: [slu_combination(*row, variable) for row in looped]),
    }
    ours, theirs = (rows / median(times) for rows, times in interleaved(trials, rounds).items())
    label = f"Envelope in memory ÷ loop over `norma-ntc` ({ours:,.0f} and {theirs:,.0f} rows/s)"
    yield Row(label, ours / theirs, "≥ 30")


def _write_inputs(loads: Path, effects: Path) -> None:
    names = [f"L{number}" for number in range(len(_KINDS))]
    groups = [kind if kind in ("snow", "wind", "thermal") else "" for kind in _KINDS]
    loads.write_text("name,kind,group\n" + "\n".join(map(",".join, zip(names, _KINDS, groups, strict=True))))
    random = np.random.default_rng(2)
    with effects.open("wb") as file:
        for start in range(0, _ROWS, _PART):
            columns = {name: random.normal(0, 100, _PART).round(4) for name in names}
            table = pa.table({"id": np.arange(start, start + _PART), **columns})
            pyarrow.csv.write_csv(table, file, pyarrow.csv.WriteOptions(include_header=not start))


def measure(quick: bool) -> Iterator[Row]:
    """The whole command, then the envelope alone."""
    with tempfile.TemporaryDirectory() as folder:
        loads, effects, output = (Path(folder, f"{name}.csv") for name in ("loads", "effects", "output"))
        _write_inputs(loads, effects)
        cost = ntc(["envelope", loads, effects, "-o", output])
        check_rows(output, _ROWS)
    yield Row("`ntc envelope`, 1,000,000 rows × 20 cases: peak memory [MB]", cost.megabytes, "< 1000")
    yield Row("`ntc envelope`, 1,000,000 rows × 20 cases: processor time [s]", cost.processor)
    yield from _speed(1 if quick else 5)
