"""Finds the header among the first rows, and what each heading means."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence

from ntc_core.trace import InputError, T

Headings = Mapping[str, Iterable[str]] | Iterable[str]
"""The columns that a caller knows: their names, or each name with the other headings that mean it."""

SEARCHED_ROWS = 100
BLANKS = " \t\r\n\x1a\xa0\u2007\u2009\u200b\u200e\u200f\u202f\u2060\ufeff"
_IGNORED = re.compile(rf"[{BLANKS}_.:'’°º()\[\]\u0300-\u036f]+")
_ESCAPED = re.compile(r"'+[=+\-@]")


def heading_key(heading: str) -> str:
    """What is left of a heading without case, accents, spaces and brackets. Signs are kept.

    >>> heading_key("Rugosità"), heading_key("Quota [m]"), heading_key("Wind −X")
    ('rugosita', 'quotam', 'wind-x')
    """
    return _IGNORED.sub("", unicodedata.normalize("NFD", heading.replace("−", "-")).casefold())


def unescaped(text: str) -> str:
    """Without the apostrophe that keeps a spreadsheet from running a CSV cell as a formula."""
    return text[1:] if _ESCAPED.match(text) else text


class Vocabulary:
    """Tells which known column a heading is. An exact spelling comes before a loose one."""

    def __init__(self, headings: Headings) -> None:
        aliases = headings if isinstance(headings, Mapping) else dict.fromkeys(headings, ())
        self._exact = set(aliases)
        self._loose: dict[str, set[str]] = {}
        for name in aliases:
            self._loose.setdefault(heading_key(name), set()).add(name)
        for name, others in aliases.items():
            for other in others:
                self._loose.setdefault(heading_key(other), {name})

    def name_of(self, heading: str) -> str:
        """The known name, or an empty string."""
        if heading in self._exact:
            return heading
        names = self._loose.get(heading_key(heading), ()) if 0 < len(heading) < 300 else ()
        return next(iter(names)) if len(names) == 1 else ""

    def header(self, rows: Sequence[Sequence[str]]) -> tuple[tuple[int, int], int]:
        """How good the best header is, as (known headings, filled cells), and its index.

        It is the first row with the most known headings or, if no row has any, with the most cells.
        """
        scores = [
            (len({self.name_of(unescaped(cell)) for cell in row} - {""}), sum(map(bool, row))) for row in rows
        ]
        if not scores:
            return (0, 0), 0
        by = 0 if max(scores)[0] else 1
        index = max(range(len(rows)), key=lambda i: scores[i][by])
        return scores[index], index

    def names(self, header: Sequence[str]) -> list[str]:
        """The known name of each heading. Two headings for one column are refused."""
        names = [self.name_of(heading) for heading in header]
        for index, name in enumerate(names):
            if name and (first := names.index(name)) < index:
                text = T(
                    "The columns “{first}” and “{second}” both give {name}. Remove or rename one.",
                    first=header[first],
                    second=header[index],
                    name=name,
                )
                raise InputError("", text)
        return names
