"""What the benchmarks share: a row of the table, interleaving, and the cost of a command."""

import operator
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple, TypeVar

ROOT = Path(__file__).resolve().parents[2]
BARE = Path(__file__).resolve().parent / "bare"
_RELATIONS = {"≤": operator.le, "<": operator.lt, "≥": operator.ge, "=": operator.eq}
_Key = TypeVar("_Key")
_Value = TypeVar("_Value")


class Row(NamedTuple):
    """`target` is a relation and a limit, such as `≤ 2.5`, or is empty."""

    measure: str
    value: float
    target: str = ""

    @property
    def missed(self) -> bool:
        """Whether there is a target that the value does not meet. NaN meets none."""
        if not self.target:
            return False
        relation, limit = self.target.split()
        return not _RELATIONS[relation](self.value, float(limit))


class Cost(NamedTuple):
    """Of a whole process: seconds by the clock, seconds of processor, and peak resident megabytes."""

    seconds: float
    processor: float
    megabytes: float


def interleaved(trials: Mapping[_Key, Callable[[], _Value]], rounds: int) -> dict[_Key, list[_Value]]:
    """Every trial once in each round, so that a change in the machine's load falls on all of them."""
    found: dict[_Key, list[_Value]] = {key: [] for key in trials}
    for _ in range(rounds):
        for key, trial in trials.items():
            found[key].append(trial())
    return found


def processor_seconds(work: Callable[[], object]) -> float:
    """The processor time that `work` takes in this process."""
    start = time.process_time()
    work()
    return time.process_time() - start


def megabytes(maxrss: int) -> float:
    """`ru_maxrss`, whose unit depends on the system."""
    return maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6


def ntc(arguments: Sequence[object], env: Mapping[str, str] | None = None) -> Cost:
    """Run an `ntc` command, which must succeed."""
    command = [sys.executable, "-m", "ntc_core", *map(str, arguments)]
    with tempfile.TemporaryFile() as log:
        start = time.perf_counter()
        with subprocess.Popen(command, cwd=ROOT, env={**os.environ, **(env or {})}, stderr=log) as process:
            _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        if status:
            log.seek(0)
            raise RuntimeError(f"ntc {arguments[0]} failed: {log.read()[-1000:].decode(errors='replace')}")
    return Cost(seconds, usage.ru_utime + usage.ru_stime, megabytes(usage.ru_maxrss))


def check_rows(output: Path, count: int) -> None:
    """Refuse a CSV file that has not `count` rows under its headings."""
    with output.open("rb") as file:
        if sum(1 for _ in file) != count + 1:
            raise RuntimeError(f"{output.name} has not {count} rows")
