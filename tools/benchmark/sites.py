"""`ntc sites` on 1, 10,000 and 100,000 points, with every action.

Method: the whole command is timed by the clock, from CSV file to CSV file, five times for each size in
turn, and medians are compared. The points are distinct, evenly scattered over Italian land, and given by
coordinates alone, so that everything is looked up. `NTC_HAZARD_GRID` names a made-up grid with as many nodes
as the annex's, those of a regular lattice that are nearest to land. Memory is the largest peak of the runs.
"""

import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from statistics import median

from tools.benchmark._common import ROOT, Row, check_rows, interleaved, ntc

_SIZES = (1, 10_000, 100_000)
_PERIODS = (30, 50, 72, 101, 140, 201, 475, 975, 2475)
_NODES, _COLUMNS, _ROWS = 10_751, 222, 215


def _write_inputs(folder: Path) -> None:
    import numpy as np

    from ntc_core.geo._shapes import shapes

    random, italy = np.random.default_rng(1), shapes()
    lat, lon = random.uniform((36.6, 6.6), (47.1, 18.6), (5 * _SIZES[-1], 2)).round(6).T
    points = np.column_stack([lat, lon])[italy.face_at(lat, lon) >= 0]
    for size in _SIZES:
        first = [(42.35, 13.40)] if size == 1 else points[:size]
        np.savetxt(folder / f"{size}.csv", first, "%.6f", ",", header="lat,lon", comments="")

    row, column = np.divmod(np.arange(_ROWS * _COLUMNS), _COLUMNS)
    lat = 47.2 - 0.05 * row
    lon = 12.5 + 0.05 * (column - 100) / np.cos(np.radians(lat))
    away = np.minimum(italy.coast.nearest(lat, lon)[0], italy.border.nearest(lat, lon)[0])
    away[italy.face_at(lat, lon) >= 0] = 0
    away[((lat < 41.5) & (lon < 10.2)) | (lon > 18.8)] = np.inf  # The annex has no nodes on Sardegna.
    nodes = np.sort(np.argsort(away, kind="stable")[:_NODES])
    ag, F0, Tc = random.uniform((0.5, 2.3, 0.25), (2.5, 2.7, 0.45), (_NODES, 3)).T
    values = [each for years in _PERIODS for each in (ag * (years / 475) ** 0.4, F0, Tc)]
    headings = ["ID", "LON", "LAT", *(f"T{years}{name}" for years in _PERIODS for name in ("ag", "F0", "Tc"))]
    table = np.column_stack([nodes + 1, lon[nodes], lat[nodes], *values]).round(4)
    np.savetxt(folder / "grid.csv", table, "%g", ",", header=",".join(headings), comments="")


def measure(quick: bool) -> Iterator[Row]:
    """The times, their ratios and the memory."""
    with tempfile.TemporaryDirectory() as name:
        # In a process of its own, so that its memory is not counted as the command's.
        subprocess.run([sys.executable, "-m", __name__, name], cwd=ROOT, check=True)
        folder = Path(name)
        env = {"NTC_HAZARD_GRID": str(folder / "grid.csv")}
        trials = {
            size: partial(ntc, ["sites", folder / f"{size}.csv", "-o", folder / f"out-{size}.csv"], env)
            for size in _SIZES
        }
        costs = interleaved(trials, 1 if quick else 5)
        for size in _SIZES:
            check_rows(folder / f"out-{size}.csv", size)
    one, some, many = (median(cost.seconds for cost in costs[size]) for size in _SIZES)
    for size, seconds in zip(_SIZES, (one, some, many), strict=True):
        processor = median(cost.processor for cost in costs[size])
        yield Row(f"`ntc sites`, list of {size:,} [s] ({processor:.2f} s of processor)", seconds)
    yield Row("`ntc sites`, 100,000 points ÷ one point", many / one, "≤ 15")
    yield Row("`ntc sites`, 100,000 points ÷ 10,000 points", many / some, "≤ 12")
    peak = max(cost.megabytes for cost in costs[_SIZES[-1]])
    yield Row("`ntc sites`, 100,000 points: peak memory [MB]", peak, "< 1000")


if __name__ == "__main__":
    _write_inputs(Path(sys.argv[1]))
