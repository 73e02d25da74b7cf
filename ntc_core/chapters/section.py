"""A section: one question with its inputs, answers, figures, steps and tables. Pages and reports show it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

from ntc_core.editions import CURRENT, EDITIONS, SUPERSEDED
from ntc_core.figures import Figure
from ntc_core.project import Project
from ntc_core.project.fields import Inputs, Spec, spec_of
from ntc_core.trace import InputError, Note, Result, Sheet, Step, T, Text

__all__ = ["EXAMPLE_HAZARD", "GAPS", "Ask", "Cell", "Offer", "Part", "Pick", "Section", "Table", "lacking"]

Cell = Text | str | float | None
_Result = TypeVar("_Result", bound=Result)

EXAMPLE_HAZARD = Note(
    "warning",
    T("Example values, not this site's: load the seismic grid or type $a_g$, $F_o$ and $T_C_star$."),
)
"""The note of a section whose numbers only illustrate. A page marks its answers too."""


@dataclass(frozen=True)
class Ask:
    """An input that a section depends on.

    `folded` hides a rare option. `fallback` is what applies while an optional field is empty. `options`
    narrows a choice, and `key` tells apart the rows of a list. `worded` is the field's description in an
    edition's own words.
    """

    owner: Inputs
    name: str
    folded: bool = False
    fallback: Text | None = None
    options: Sequence[Any] | None = None
    key: str = ""
    worded: Spec | None = None

    @property
    def spec(self) -> Spec:
        """The field's description."""
        return self.worded or spec_of(type(self.owner), self.name)

    @property
    def value(self) -> Any:
        """The field's current value."""
        return getattr(self.owner, self.name)

    def shown(self) -> Text:
        """The current value for a person to read. A choice left over from other inputs says so."""
        text = self.spec.show(self.value)
        if self.options and self.value not in self.options:
            return T("{choice} (does not apply here)", choice=text)
        return text


@dataclass(frozen=True)
class Pick(Ask):
    """An input whose description depends on the project, such as a choice among its build-ups."""

    described: Spec = field(kw_only=True)

    @property
    def spec(self) -> Spec:
        return self.described


@dataclass(frozen=True)
class Table:
    """Rows of results or, with `reference`, a table of the standard with the rows in use `marked`.

    Numbers are kept whole and shown with `digits` decimals, one entry for all columns or one for each.
    `download` is the file name, without its suffix, under which a page offers the table. One that holds
    the section's `inputs` comes first in a report.
    """

    title: Text
    columns: Sequence[Text]
    rows: Sequence[Sequence[Cell]]
    digits: int | Sequence[int | None] | None = 2
    marked: Sequence[int] = ()
    reference: bool = False
    download: str = ""
    inputs: bool = False

    def by_column(self, lang: str) -> list[tuple[str, list[str | float | None]]]:
        """Headings and cells without markup, for a file."""
        rows = [[cell.plain(lang) if isinstance(cell, Text) else cell for cell in row] for row in self.rows]
        return [(title.plain(lang), [row[index] for row in rows]) for index, title in enumerate(self.columns)]

    def digits_of(self, column: int) -> int | None:
        """The decimals of one column."""
        return self.digits[column] if isinstance(self.digits, Sequence) else self.digits


@dataclass(frozen=True)
class Offer:
    """A result that the combinations can take. `key` is saved in projects, so it never changes.

    `kind` is a load-case kind such as `snow` or `G2`. Offers with one `group` exclude each other; those
    that also share a chapter, a `family` and a unit are the cases of one action on one thing. Without `notes`
    of its own, an offer carries all its section's. One lowered by a `reduction`, `area` or `floors`, also
    has its `whole` value.
    """

    key: str
    name: Text
    kind: str
    value: float
    unit: str = "kN/m²"
    group: str = ""
    family: str = ""
    notes: tuple[Note, ...] | None = None
    reduction: str = ""
    whole: float | None = None


@dataclass
class Section:
    """Filled in by a `Part`. After an `error` it holds the inputs asked so far and no numbers.

    `withheld` says why offers are missing, by a pattern of their keys such as `wind.*.net.*`.
    """

    title: Text
    asks: list[Ask] = field(default_factory=list)
    answers: list[Step] = field(default_factory=list)
    figures: list[Figure] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    offers: list[Offer] = field(default_factory=list)
    sheet: Sheet = field(default_factory=Sheet)
    error: InputError | None = None
    withheld: dict[str, InputError] = field(default_factory=dict)

    def ask(self, owner: Inputs, *names: str, **how: Any) -> None:
        """Declare inputs, before computing with them. `how` is as in `Ask`."""
        self.asks += [Ask(owner, name, **how) for name in names]

    def use(self, result: _Result) -> _Result:
        """Take over a clause's steps and notes."""
        return self.sheet.use(result)

    def adopt(self, other: Section, family: str = "") -> None:
        """Take over the offers of `other`, each with the notes of that section alone."""
        self.offers += [
            replace(offer, notes=other.notes_of(offer), family=offer.family or family)
            for offer in other.offers
        ]
        self.withheld |= other.withheld

    @contextmanager
    def withholding(self, pattern: str) -> Iterator[None]:
        """Bad input inside costs only the offers whose keys match `pattern`."""
        try:
            yield
        except InputError as error:
            self.withheld[pattern] = error

    def seal_offers(self) -> None:
        """Keep later notes from the offers made so far."""
        self.offers = [replace(offer, notes=self.notes_of(offer)) for offer in self.offers]

    def recite(self, cited: Callable[[str], str]) -> None:
        """Put another edition's clause labels on the answers, steps and notes so far."""
        steps = tuple(replace(step, clause=cited(step.clause)) for step in self.steps)
        notes = tuple(replace(note, clause=cited(note.clause)) for note in self.notes)
        self.answers = [replace(step, clause=cited(step.clause)) for step in self.answers]
        self.sheet = Sheet()
        self.use(Result(steps=steps, notes=notes))

    def notes_of(self, offer: Offer) -> tuple[Note, ...]:
        """The notes that concern one of the offers."""
        return self.notes if offer.notes is None else offer.notes

    @property
    def steps(self) -> tuple[Step, ...]:
        """The calculation, in order."""
        return self.sheet.trace()["steps"]

    @property
    def notes(self) -> tuple[Note, ...]:
        """Each note once."""
        return self.sheet.trace()["notes"]


GAPS: Mapping[tuple[str, str], Text] = {
    ("seismic", "dm1996"): T(
        "The 1996 loads decree has no earthquake chapter. That was a separate decree, which is not covered here."
    ),
    ("accidental", "dm1996"): T(
        "The 1996 loads decree gives no values for accidental actions, only their combination. To combine "
        "one, type its value on the Combinations page."
    ),
    ("accidental", "ntc2008"): T(
        "NTC 2008 has accidental actions, in §3.6, but they are not covered here: they were not compared with "
        "those of 2018."
    ),
    ("seismic", "ntc2008"): T(
        "Under NTC 2008, the limits of $q$, the static forces and the coefficients for slopes and walls are not "
        "offered: chapter 7 was not compared with 2018."
    ),
}
"""By chapter and edition: why all of the chapter, or some of it, is missing."""


def lacking(title: Text, edition: str, chapter: str = "") -> InputError:
    """What to say in place of a chapter or part that an edition does not have. Its `field` is `edition`."""
    text = T("{title}: not available under {edition}.", title=title, edition=EDITIONS[edition])
    return InputError("edition", GAPS.get((chapter, edition), text))


@dataclass(frozen=True)
class Part:
    """How to build one section from a project. An `optional` one concerns only some buildings.

    It exists only in its `editions`, so that one edition's numbers never appear under another's name.
    `split` gives the sections that a report prints in its place.
    """

    key: str
    title: Text
    fill: Callable[[Section, Project], None]
    optional: bool = False
    editions: tuple[str, ...] = (CURRENT,)
    split: Callable[[Project], Sequence[Section]] | None = None

    def build(self, project: Project) -> Section:
        """The section for `project`. Bad input ends up in its `error`, not in an exception."""
        if project.edition not in self.editions:
            return Section(self.title, error=lacking(self.title, project.edition))
        section = Section(self.title)
        if project.edition in SUPERSEDED:
            section.use(Result(notes=(SUPERSEDED[project.edition],)))
        try:
            self.fill(section, project)
        except InputError as error:
            reference = [table for table in section.tables if table.reference]
            return Section(self.title, section.asks, tables=reference, error=error)
        return section
