"""Measure the product against its speed targets, and print a Markdown table. Needs Linux or macOS.

Run it on a quiet machine. The exit status is 1 if a target is missed.
"""

import argparse
import os
import platform
import re
import subprocess
import sys
import tempfile
from importlib import import_module
from importlib.metadata import version
from pathlib import Path

from tools.benchmark._common import ROOT, Row

NAMES = ("paint", "click", "launch", "sites", "formulas", "users", "envelope")


def _hardware() -> str:
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.+)", info.read_text()) if info.exists() else None
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    return (
        f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores, {memory:.0f} GiB; "
        f"{platform.system()}, Python {platform.python_version()}, Streamlit {version('streamlit')}; "
        f"load average {os.getloadavg()[0]:.1f} at the start."
    )


def _line(row: Row) -> str:
    whole = isinstance(row.value, int) or row.value >= 100
    verdict = "**missed**" if row.missed else "met" if row.target else ""
    return f"| {row.measure} | {row.value:,.{0 if whole else 2}f} | {row.target} | {verdict} |"


def _run(name: str, quick: bool) -> bool:
    """Print one benchmark's rows, and say whether any missed. The user's own grid plays no part."""
    missed = False
    with tempfile.TemporaryDirectory() as folder:
        os.environ["NTC_DATA_DIR"] = folder
        os.environ.pop("NTC_HAZARD_GRID", None)
        for row in import_module(f"tools.benchmark.{name}").measure(quick):
            print(_line(row), flush=True)
            missed |= row.missed
    return missed


def main() -> int:
    """Run the named benchmarks, or all."""
    parser = argparse.ArgumentParser(prog="python -m tools.benchmark", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"any of {', '.join(NAMES)} (default: all)")
    parser.add_argument("--quick", action="store_true", help="few repeats and a short crowd: a rough look")
    parser.add_argument("--rows-only", action="store_true", help="leave out the hardware and the headings")
    args = parser.parse_args()
    if unknown := [name for name in args.names if name not in NAMES]:
        parser.error(f"there is no benchmark {unknown[0]}; choose from {', '.join(NAMES)}")
    if not args.rows_only:
        print(_hardware() + (" Quick settings." if args.quick else ""))
        print("\n| Measure | Value | Target | Result |\n|---|--:|---|---|", flush=True)
    if len(args.names) == 1:
        return int(_run(args.names[0], args.quick))
    # A process each: a child's peak memory counts what its parent held when it started.
    command = [sys.executable, "-m", "tools.benchmark", "--rows-only", *["--quick"] * args.quick]
    statuses = [subprocess.call([*command, name], cwd=ROOT) for name in args.names or NAMES]
    return int(any(statuses))


if __name__ == "__main__":
    sys.exit(main())
