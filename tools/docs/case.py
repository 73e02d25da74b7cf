"""A solved case. Its expected values are tabulated ones or plain arithmetic, and use no code of the product."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ntc_core.project import Project

__all__ = ["Case", "Check", "checks"]


class Check(NamedTuple):
    """`where` is `row/column` of a command's table, or `chapter.part/symbol` of a project.

    `working` is arithmetic, which may use the names of the case's earlier checks. A check with no `where` is only
    a step towards a later one.
    """

    name: str
    where: str
    working: str
    unit: str
    source: str


@dataclass(frozen=True)
class Case:
    """Either a `command` with its `tables`, or a `project`: a file's name and the edits that make it."""

    title: str
    about: str
    checks: Sequence[Check]
    command: str = ""
    tables: Mapping[str, str] = field(default_factory=dict)
    project: tuple[str, Callable[[Project], None]] | None = None


def checks(rows: str) -> list[Check]:
    """One check from each line of `name | where | working | unit | source`."""
    return [Check(*(cell.strip() for cell in row.split("|"))) for row in rows.strip().splitlines()]
