"""The envelope's memory and speed: `python -m tools.benchmark.envelope`, with the `benchmark` extra.

Times are processor times, so other work on the machine matters little. The memory figure needs Linux or macOS.
"""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.csv

from ntc_core.codes import code_of
from ntc_core.combine import LoadCase, Plan
from ntc_core.effects import Effects, envelopes

_ROWS, _LOOPED_ROWS, _PART = 1_000_000, 20_000, 50_000
_KINDS = ["G1", "G1", "G2", "G2", "P", *"ABCDEH", *["snow"] * 3, *["wind"] * 4, *["thermal"] * 2]
_Row = tuple[str, float, str]


def _seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def _speed() -> list[_Row]:
    """We find both extremes and their combinations; `slu_combination` finds the maximum alone."""
    from pyntc.actions.combinations import slu_combination

    variable = ["A", "C", "snow_high", "wind"]
    plan = Plan(code_of("ntc2018"), [LoadCase(kind, kind) for kind in ("G1", "G2", *variable)])
    values = np.random.default_rng(1).normal(size=(_ROWS, 1, 6))
    effects = Effects([str(row) for row in range(_ROWS)], ("",), values)
    looped = [(row[0], row[1], row[2:]) for row in np.abs(values[:_LOOPED_ROWS, 0]).tolist()]
    ours, theirs = 0.0, 0.0
    for _ in range(3):
        ours = max(ours, _ROWS / _seconds(lambda: envelopes(plan, [effects])))
        theirs = max(
            theirs, _LOOPED_ROWS / _seconds(lambda: [slu_combination(*row, variable) for row in looped])
        )
    return [
        ("Envelope in memory, four variable actions [rows/s]", ours, ""),
        ("Loop over norma-ntc's slu_combination [rows/s]", theirs, ""),
        ("Ratio of the two", ours / theirs, "≥ 30"),
    ]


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


def _memory() -> list[_Row]:
    """The whole command, from file to file."""
    with tempfile.TemporaryDirectory() as folder:
        loads, effects, output = (Path(folder, f"{name}.csv") for name in ("loads", "effects", "output"))
        _write_inputs(loads, effects)
        command = [sys.executable, "-m", "ntc_core", "envelope", str(loads), str(effects), "-o", str(output)]
        with subprocess.Popen(command) as process:
            _, status, usage = os.wait4(process.pid, 0)
        if status:
            raise RuntimeError("ntc envelope failed")
        with output.open("rb") as file:
            if sum(1 for _ in file) != _ROWS + 1:
                raise RuntimeError("ntc envelope lost rows")
    megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    return [
        ("ntc envelope, 1,000,000 rows × 20 cases: peak memory [MB]", megabytes, "< 1000"),
        ("ntc envelope, 1,000,000 rows × 20 cases: processor time [s]", usage.ru_utime + usage.ru_stime, ""),
    ]


def measure() -> list[_Row]:
    """Rows of (measure, value, target). The target is empty where there is none."""
    return [*_memory(), *_speed()]


if __name__ == "__main__":
    for name, value, target in measure():
        print(f"{name:<62}{value:>14,.1f}  {target}")
