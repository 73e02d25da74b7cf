"""`docs/validation.md` and its input files. Each case is run from those files, as a reader would run it."""

import csv
import io
import math
import os
import re
from collections.abc import Callable, Iterator
from contextlib import chdir, redirect_stderr, redirect_stdout
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

from ntc_core import cli
from ntc_core.chapters import parts
from ntc_core.editions import EDITIONS
from ntc_core.project import Project, saving
from tools.docs.case import Case, Check
from tools.docs.cases_2018 import CASES
from tools.docs.cases_earlier import CASES_1996, CASES_2008

__all__ = ["BY_EDITION", "Mismatch", "command_of", "files", "solve"]

BY_EDITION = {"ntc2018": CASES, "ntc2008": CASES_2008, "dm1996": CASES_1996}
_TOLERANCE = 1e-4
_CALCULATOR: dict[str, object] = {
    "__builtins__": {},
    "ln": math.log,
    "log10": math.log10,
    "sqrt": math.sqrt,
    "pi": math.pi,
    "min": min,
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
}
_INTRODUCTION = """# Validation dossier

Solved cases with their input files, as NTC §10.2 asks of a program's documentation: {count} values in {cases} cases.
Each expected value is read from a table of the standard, or is the arithmetic written beside it, which uses none of
the program's code and can be redone with a calculator. Angles are in degrees, and a name in a working is the nearest
value of that name above it.

The cases are model-worked: an AI model wrote them, from the same transcriptions of the standards as the program. They
show that the program computes those formulas, not that the transcriptions or the [interpretations](interpretations.md)
are right. They sample each chapter, not every option. This is no certification, and the designer's own check
remains due.

Run the commands in [`docs/validation`](validation). A project file also opens in the dashboard; the report and the
pages round the values shown here. `python -m tools.docs` writes this page, and refuses to if a value is out of
tolerance. A test fails if the page or a file is out of date.
"""


class Mismatch(Exception):
    """The program does not give a case's expected value."""


def _inputs(case: Case) -> dict[str, str]:
    if case.project is None:
        return dict(case.tables)
    name, edit = case.project
    edit(project := Project())
    return {name: saving.dumps(project)}


def command_of(case: Case) -> str:
    """What a reader types."""
    if case.project is None:
        return case.command
    chapters = ",".join(dict.fromkeys(check.where.partition("/")[0] for check in case.checks if check.where))
    return f"ntc report {case.project[0]} --lang en -o report.pdf --chapters {chapters}"


def _from_table(command: str) -> Callable[[str, str], float]:
    settings, _, words = command.partition("ntc ")
    os.environ.update(setting.partition("=")[::2] for setting in settings.split())
    output = io.TextIOWrapper(written := io.BytesIO())
    with redirect_stdout(output), redirect_stderr(io.StringIO()) as remarks:
        status = cli.main(words.split())
    if status:
        raise Mismatch(f"{command}: {remarks.getvalue()}")
    table = list(csv.DictReader(io.StringIO(written.getvalue().decode())))
    key = next(name for name in ("id", "comune", "T_s") if name in table[0])
    rows = {row[key].removesuffix(".0"): row for row in table}
    return lambda row, column: float(rows[row][column])


def _from_project(name: str) -> Callable[[str, str], float]:
    project = saving.load(name)

    def value(where: str, symbol: str) -> float:
        chapter, _, key = where.partition(".")
        section = parts(chapter, project.edition)[key].build(project)
        for step in (*section.answers, *section.steps):
            if step.symbol == symbol:
                return float(step.value)
        raise Mismatch(f"{name}: {where} has no {symbol}. {section.error or ''}")

    return value


def solve(case: Case) -> Iterator[tuple[Check, float, float | None]]:
    """Each check with its expected value and the program's. Raises `Mismatch` if they differ."""
    with TemporaryDirectory() as folder, chdir(folder), patch.dict(os.environ, NTC_DATA_DIR=folder):
        os.environ.pop("NTC_HAZARD_GRID", None)
        for name, text in _inputs(case).items():
            Path(name).write_text(text, encoding="utf-8")
        read = _from_project(case.project[0]) if case.project else _from_table(case.command)
        found = [read(*check.where.split("/")) if check.where else None for check in case.checks]
    known: dict[str, float] = {}
    for check, value in zip(case.checks, found, strict=True):
        known[check.name] = expected = eval(check.working, _CALCULATOR, known)
        if value is not None and not math.isclose(value, expected, rel_tol=_tolerance(check)):
            raise Mismatch(f"{case.title}, {check.where}: the program gives {value}, not {expected}.")
        yield check, expected, value


def _tabulated(check: Check) -> bool:
    return re.fullmatch(r"[\d.]+", check.working) is not None


def _tolerance(check: Check) -> float:
    return 0 if _tabulated(check) else _TOLERANCE


def _section(case: Case) -> Iterator[str]:
    names = ", ".join(f"[{name}](validation/{name})" for name in _inputs(case))
    yield f"### {case.title}\n\n{case.about}" + (f" Input: {names}." if names else "")
    yield f"\n```sh\n{command_of(case)}\n```\n"
    yield "| Value | Output | Working | Expected | Program | Unit | Tolerance | Source |\n" + "|---" * 8 + "|"
    for check, expected, value in solve(case):
        working = check.working.replace("**", "^").replace("*", "×")
        cells = (
            check.name,
            "{}, `{}`".format(*check.where.split("/")) if check.where else "",
            "Tabulated" if _tabulated(check) else f"`{working}`",
            f"{expected:.6g}",
            "" if value is None else f"{value:.6g}",
            check.unit,
            "" if value is None else f"{_TOLERANCE:.2%}" if _tolerance(check) else "Exact",
            check.source,
        )
        yield f"| {' | '.join(cells)} |"
    yield ""


def files() -> dict[str, str]:
    """The page and every input file."""
    every = [case for cases in BY_EDITION.values() for case in cases]
    count = sum(bool(check.where) for case in every for check in case.checks)
    lines = [_INTRODUCTION.format(count=count, cases=len(every))]
    for edition, cases in BY_EDITION.items():
        lines += [f"## {EDITIONS[edition]}\n", *(line for case in cases for line in _section(case))]
    inputs = {f"validation/{name}": text for case in every for name, text in _inputs(case).items()}
    return {"validation.md": "\n".join(lines), **inputs}
