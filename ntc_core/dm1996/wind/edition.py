"""What tells apart the wind rules of 1996 and of 2008, which otherwise share their clauses."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

from ntc_core.trace import Formula, Note, Result, Sheet

__all__ = ["Edition", "Zone"]

_Result = TypeVar("_Result", bound=Result)
_SUBJECTS = {
    "§3.3.1": "speed",
    "§3.3.2": "period",
    "§3.3.4": "pressure",
    "§3.3.5": "tangential",
    "§3.3.7 Fig": "categories",
    "§3.3.7 Tab. 3.3.III": "classes",
    "§3.3.7": "exposure",
    "§3.3.8": "shape",
    "§3.3.9": "dynamic",
    "C3.3.8.6": "truss",
    "C3.3.8.7": "tower",
    "C3.3.8.8": "friction",
    "C3.3.8": "pressure",
    "C.7.5": "topography",
    "": "static",
}
"""The subject of a label of NTC 2018, by the first of these that it starts with."""


class Zone(NamedTuple):
    """A row of the table of wind zones: `vb0` in m/s, `a0` in m and `ka` in 1/s."""

    vb0: float
    a0: float
    ka: float


@dataclass(frozen=True, eq=False, kw_only=True)
class Edition:
    """One edition's data. Formulas are written with the symbols of NTC 2018, and shown with `symbols`."""

    year: str
    labels: Mapping[str, str]  # By subject.
    symbols: Mapping[str, str]
    remarks: Mapping[str, Note]  # By subject: what goes with every result on it.
    zones: Mapping[int, Zone]
    highest: float | None  # The altitude in m beyond which the speed stops growing.
    periods: tuple[float, float] | None  # The years for which `return_coefficient` holds.
    return_coefficient: Formula
    kinetic: Formula
    charted_cd: bool  # cd is read in charts, and no rule lets it be 1.
    knows_airtight: bool
    mono_canopy: str
    windward_canopy: str
    local_peaks: tuple[float, ...]

    def label(self, subject: str) -> str:
        """The clause on `subject`, with the year."""
        return f"{self.year} {self.labels[subject]}"

    def sheet(self, subject: str) -> Sheet:
        """A sheet that starts with the edition's remark on `subject`, if it has one."""
        sheet = Sheet()
        if remark := self.remarks.get(subject):
            sheet.note(remark.kind, remark.text, self.label(subject))
        return sheet

    def own(self, result: _Result) -> _Result:
        """`result` in this edition's symbols, with each subject or label of NTC 2018 turned into its clause."""

        def label(given: str) -> str:
            if not given or given.startswith(self.year):
                return given
            borrowed = (subject for start, subject in _SUBJECTS.items() if given.startswith(start))
            return self.label(given if given in self.labels else next(borrowed))

        given = [step.clause for step in result.steps] + [note.clause for note in result.notes]
        return result.relabelled({one: label(one) for one in given}).renamed(**self.symbols)
