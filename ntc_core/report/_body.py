"""Turns sections into numbered blocks, and remembers what it has printed."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ntc_core.chapters.section import Ask, Cell, Section, Table
from ntc_core.figures import Figure
from ntc_core.figures.svg import Drawn, crowded, draw
from ntc_core.figures.svg_text import Runs, runs_of
from ntc_core.report._inputs import input_tables, quantity
from ntc_core.report._lines import equation
from ntc_core.report._model import WIDTH, Block, Calculation, Caption, Heading, Paragraph, Pictures, Remark
from ntc_core.report._tables import BY_DESIGNER, grids
from ntc_core.trace import Note, Step, T, Text, fixed, join
from ntc_core.trace.maths import Fence, Frac, Math, Power, Root, Row, Symbol
from ntc_core.trace.result import NOTE_KINDS

KINDS = {**NOTE_KINDS, "override": BY_DESIGNER}
NOT_COMPUTED = T("Not computed")
_THIRD, _HALF, _SINGLE = WIDTH / 3 - 6, WIDTH / 2 - 8, 0.7 * WIDTH
_CHART = 270  # The tallest chart of curves, in a figure's pixels.
_SPARSE = 10  # A drawing of so few items needs only half the page.


def _symbols(node: Math | None) -> Iterator[Symbol]:
    match node:
        case Symbol():
            yield node
        case Row(items):
            for item in items:
                yield from _symbols(item)
        case Frac(first, second) | Power(first, second):
            yield from _symbols(Row((first, second)))
        case Root(inner) | Fence(inner):
            yield from _symbols(inner)


def _for_print(figure: Figure) -> Figure:
    if figure.y is None:
        return replace(figure, wide=False) if len(figure.items) <= _SPARSE else figure
    bars = any(axis and axis.ticks is not None for axis in (figure.x, figure.y))
    return figure if bars else replace(figure, height=min(figure.height, _CHART))


def value_of(step: Step, lang: str) -> Text:
    """A step's value and unit."""
    return quantity(step.value_text(lang), step.unit)


def spans(numbers: Sequence[str]) -> str:
    """Section numbers, with each unbroken run as a range.

    >>> spans(["2", "3.1", "3.2", "3.3", "3.5", "4.6"])
    '2, 3.1–3.3, 3.5, 4.6'
    """
    runs: list[list[str]] = []
    for number in numbers:
        chapter, _, section = number.partition(".")
        if runs and section and runs[-1][-1] == f"{chapter}.{int(section) - 1}":
            runs[-1].append(number)
        else:
            runs.append([number])
    return ", ".join(run[0] if len(run) == 1 else f"{run[0]}–{run[-1]}" for run in runs)


class Body:
    """`notes` has the sections that each note concerns, and `failures` those that each error stopped."""

    def __init__(self, lang: str, equation_size: float) -> None:
        self.lang, self._equation_size = lang, equation_size
        self.blocks: list[Block] = []
        self.notes: dict[Note, list[str]] = {}
        self.failures: dict[Text, list[str]] = {}
        self.number = ""
        self._counts = Counter[str]()
        self._steps: dict[Step, str] = {}
        self._asks: dict[tuple[int, str], Ask] = {}  # The value keeps its owner alive, and so its id unique.
        self._tables: list[Table] = []

    def runs(self, text: Text) -> Runs:
        """`text` in the report's language."""
        return runs_of(text, self.lang)

    def heading(self, level: int, text: Text) -> None:
        """Levels 1 and 2 are numbered."""
        if level == 1:
            self._counts.update(["chapter"])
            self._counts["section"], self.number = 0, str(self._counts["chapter"])
        elif level == 2:
            self._counts.update(["section"])
            self.number = f"{self._counts['chapter']}.{self._counts['section']}"
        self.blocks.append(Heading(level, self.number if level < 3 else "", self.runs(text)))

    def say(self, text: Text, *, small: bool = False) -> None:
        """A paragraph."""
        self.blocks.append(Paragraph(self.runs(text), small))

    def remark(self, label: Text, text: Text, clause: str = "", *, alert: bool = False) -> Remark:
        """A remark, not yet placed."""
        return Remark(label.plain(self.lang), self.runs(text), clause, alert)

    def _caption(self, word: Text, text: Text) -> Caption:
        self._counts.update([word.message])
        return Caption(word.plain(self.lang), self._counts[word.message], self.runs(text))

    def table(self, table: Table, widths: Sequence[float] = (), bold: Sequence[int] = ()) -> None:
        """A table, with a caption if it has a title. `widths` are shares of the page."""
        found = grids(table, self.lang)
        for index, grid in enumerate(found, 1):
            title = table.title
            if len(found) > 1:
                title = T("{title} (part {index} of {count})", title=title, index=index, count=len(found))
            caption = self._caption(T("Table"), title) if table.title.plain() else None
            if widths and len(found) == 1:
                grid = replace(grid, widths=[share * WIDTH for share in widths])
            self.blocks.append(replace(grid, caption=caption, bold=bold))

    def _pictures(self, items: Sequence[tuple[Drawn, Text]]) -> None:
        self.blocks.append(Pictures([(drawn, self._caption(T("Figure"), title)) for drawn, title in items]))

    def _figures(self, figures: Sequence[Figure]) -> None:
        figures = [_for_print(figure) for figure in figures]
        if len(figures) == 3 and all(figure.x and figure.x.log for figure in figures):
            height = min(figure.height for figure in figures)
            self._pictures(
                [(draw(replace(one, height=height), _THIRD, self.lang), one.title) for one in figures]
            )
            return
        waiting = [(figure, figure.wide or crowded(figure, _HALF, self.lang)) for figure in figures]
        while waiting:
            first, wide = waiting.pop(0)
            row = [first, waiting.pop(0)[0]] if waiting and not wide and not waiting[0][1] else [first]
            small = len(row) == 2 or (not wide and first.y is None and len(first.items) <= _SPARSE)
            width = _HALF if small else WIDTH - 8 if wide else _SINGLE
            self._pictures([(draw(figure, width, self.lang), figure.title) for figure in row])

    def fresh(self, asks: Sequence[Ask]) -> list[Ask]:
        """The inputs not yet printed, which from now on count as printed."""
        found = []
        for ask in asks:
            if (key := (id(ask.owner), ask.name)) not in self._asks:
                self._asks[key] = ask
                found.append(ask)
        return found

    def borrowed(self, section: Section, left_out: Sequence[Section]) -> list[Ask]:
        """The inputs of those that `section` is the first to work in full, as a spectrum does its factor q."""
        steps = set(section.steps)
        return [
            ask
            for other in left_out
            if set(other.steps) < steps and not all(step in self._steps for step in other.steps)
            for ask in other.asks
        ]

    def _inputs(self, asks: Sequence[Ask]) -> None:
        if tables := input_tables(asks, self.fresh(asks)):
            self.heading(3, T("Input data"))
        for table in tables:
            self.table(table, (0.5, 0.12, 0.38) if table.columns[0] == T("Quantity") else ())

    def _calculation(self, steps: Sequence[Step], *, whole: bool) -> None:
        """With `whole`, a step is printed even if an earlier section happens to have the same."""
        new = [step for step in steps if whole or step not in self._steps]
        if not new:
            if numbers := sorted({self._steps[step] for step in steps}, key=list(self._steps.values()).index):
                self.say(T("The calculation is in section {numbers}.", numbers=spans(numbers)))
            return
        self.heading(3, T("Calculation"))
        used = {
            symbol for step in new for node in (step.formula, step.condition) for symbol in _symbols(node)
        }
        recalled: dict[str, dict[Text, None]] = {}
        taken = [step for step in steps if step not in new and Symbol.parse(step.symbol) in used]
        for step in taken:
            value = fixed("{symbol}\xa0=\xa0{value}", symbol=step.label(), value=value_of(step, self.lang))
            if any(
                o.symbol == step.symbol and o.title != step.title and o.value != step.value for o in taken
            ):
                value = fixed("{value} ({title})", value=value, title=step.title)
            recalled.setdefault(self._steps[step], {})[value] = None
        if recalled:
            sentences = (
                T("From section {number}: {values}.", number=number, values=join(values, "; "))
                for number, values in recalled.items()
            )
            self.say(join(sentences, " "), small=True)
        self.blocks.append(Calculation([equation(step, self.lang, self._equation_size) for step in new]))
        self._steps |= dict.fromkeys(new, self.number)

    def _answers(self, answers: Sequence[Step]) -> None:
        rows: list[list[Cell]] = [
            [step.title, step.symbol and step.label(), value_of(step, self.lang), step.clause]
            for step in answers
        ]
        columns = [T("Quantity"), T("Symbol"), T("Value"), T("Clause")]
        self.table(Table(fixed(""), columns, rows, marked=range(len(rows))), (0.42, 0.11, 0.22, 0.25), [2])

    def _remarks(self, notes: Sequence[Note]) -> None:
        for note in sorted(notes, key=lambda note: list(KINDS).index(note.kind)):
            label = fixed("") if note.kind == "info" else KINDS[note.kind]
            self.blocks.append(self.remark(label, note.text, note.clause, alert=note.kind == "warning"))

    def failure(self, reason: Text) -> None:
        """Say that the present section has no numbers, and why."""
        self.failures.setdefault(reason, []).append(self.number)
        self.blocks.append(self.remark(NOT_COMPUTED, reason, alert=True))

    def section(self, section: Section, maps: Sequence[tuple[Drawn, Text]] = (), *, references: bool) -> None:
        """Warnings, inputs, steps, results, figures, tables and notes, less what is already printed."""
        new = [note for note in section.notes if note not in self.notes]
        for note in section.notes:
            self.notes.setdefault(note, []).append(self.number)
        self._remarks([note for note in new if note.kind == "warning"])
        earlier = {
            self.notes[note][0]: None for note in section.notes if note.kind == "warning" and note not in new
        }
        if earlier:
            text = T("The warnings given in section {numbers} bear on this one too.", numbers=join(earlier))
            self.blocks.append(self.remark(KINDS["warning"], text, alert=True))
        given = [table for table in section.tables if table.inputs and table not in self._tables]
        self._tables += given
        for table in given:
            self.table(table)
        drawings = [figure for figure in section.figures if given and figure.y is None]
        self._figures(drawings)
        self._inputs(section.asks)
        self._calculation(section.steps, whole=bool(given))
        if section.answers:
            self.heading(3, T("Results"))
            self._answers(section.answers)
        self._figures([figure for figure in section.figures if not (given and figure.y is None)])
        bare = not (section.answers or section.steps or section.figures)
        for table in sorted(section.tables, key=lambda table: table.reference):
            if table.rows and (references or bare or not table.reference) and table not in self._tables:
                self._tables.append(table)
                self.table(table)
        if maps:
            self._pictures(maps)
        if rest := [note for note in new if note.kind != "warning"]:
            self.heading(3, T("Notes"))
            self._remarks(rest)
