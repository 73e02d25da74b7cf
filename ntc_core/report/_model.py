"""The document that both writers set. Lengths are in points, and the text is already in its language."""

from collections.abc import Sequence
from dataclasses import dataclass

from ntc_core.figures.svg import Drawn
from ntc_core.figures.svg_text import Runs
from ntc_core.trace.maths import Math

WIDTH = 476.0  # A4 less margins of 21 mm.
TITLE_SHARE = 0.37  # Of a line of calculation; the equation has the rest.
PADDING = 3.5  # On each side of a cell.


@dataclass(frozen=True)
class Heading:
    """A chapter, a section or, without a `number`, a label within one."""

    level: int
    number: str
    text: Runs


@dataclass(frozen=True)
class Paragraph:
    """Running text."""

    text: Runs
    small: bool = False


@dataclass(frozen=True)
class Remark:
    """A note, after its `label` in bold. An `alert` is boxed."""

    label: str
    text: Runs
    clause: str = ""
    alert: bool = False


@dataclass(frozen=True)
class Caption:
    """`word` and `number` are as in Figure 3."""

    word: str
    number: int
    text: Runs


@dataclass(frozen=True)
class Grid:
    """A table. The columns in `right` are aligned right, those in `bold` are bold, the rows in `marked` shaded."""

    head: Sequence[Runs]
    rows: Sequence[Sequence[Runs]]
    widths: Sequence[float]
    size: float = 9
    right: Sequence[int] = ()
    indented: Sequence[int] = ()  # Text that would otherwise touch the numbers on its left.
    bold: Sequence[int] = ()
    marked: Sequence[int] = ()
    caption: Caption | None = None


@dataclass(frozen=True)
class Equation:
    """A step, broken into `lines`. A `wide` one goes under its title, not beside it."""

    title: Runs
    clause: str
    lines: Sequence[Math]
    wide: bool = False


@dataclass(frozen=True)
class Calculation:
    """Steps in order."""

    steps: Sequence[Equation]


@dataclass(frozen=True)
class Pictures:
    """Figures side by side."""

    items: Sequence[tuple[Drawn, Caption]]


@dataclass(frozen=True)
class Signature:
    """A statement, ruled lines for remarks, and blanks under `labels`, kept on one page."""

    statement: Runs
    remarks: Runs
    labels: Sequence[Runs]


Block = Heading | Paragraph | Remark | Grid | Calculation | Pictures | Signature


@dataclass(frozen=True)
class Document:
    """A cover with its title block and `alerts`, the contents, then `blocks`."""

    lang: str
    kind: str
    title: str
    works: str
    author: str
    software: str
    facts: Sequence[tuple[str, str]]
    alerts: Sequence[Remark]
    contents: str
    header: str
    footer: str
    page_words: tuple[str, str]
    blocks: Sequence[Block]
