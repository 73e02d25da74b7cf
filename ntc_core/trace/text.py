"""Text that is translated and formatted only when it is shown.

A message is English with `{name}` or `{name:.2f}` placeholders and `$q_sk$` symbols. What fills a
placeholder is never read as markup, so a user's words stay words.
"""

from __future__ import annotations

import html
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from numbers import Real
from string import Formatter

from ntc_core.paths import ASSETS
from ntc_core.trace import maths
from ntc_core.trace.maths import Symbol
from ntc_core.trace.numbers import format_number

__all__ = ["LANGUAGES", "T", "Text", "fixed", "join", "literal", "unit_text"]

LANGUAGES = {"it": "Italiano", "en": "English"}
# Only what Markdown would act on, since screen readers are given a label with its backslashes.
_MARKUP = re.compile(r"[\\`*_<>|$~&]")
_LINK_OR_BLOCK = re.compile(r"(\](?=[(:])|^ *(?=[#+=-])|^ *\d+(?=[.)](?: |$)))", re.M)


@cache
def _catalogue(lang: str) -> dict[str, str]:
    messages: dict[str, str] = {}
    for path in sorted((ASSETS / "locale" / lang).glob("*.po")):
        from babel.messages.pofile import read_po  # English never pays for this import.

        with path.open("rb") as file:
            messages |= {str(entry.id): str(entry.string) for entry in read_po(file) if entry.string}
    return messages


@lru_cache(maxsize=8192)
def _parts(template: str) -> tuple[str | Symbol | tuple[str, int | None], ...]:
    parts: list[str | Symbol | tuple[str, int | None]] = []
    for words, name, spec, _ in Formatter().parse(template):
        pieces = enumerate(words.split("$"))
        parts += [Symbol.parse(piece) if index % 2 else piece for index, piece in pieces if piece]
        if name is not None:
            parts.append((name, int(spec[1:-1]) if spec and spec.endswith("f") else None))
    return tuple(parts)


@dataclass(frozen=True)
class Text:
    """A message and the values of its placeholders. Make one with `T`, `fixed`, `literal` or `join`."""

    message: str
    params: tuple[tuple[str, object], ...] = ()
    translate: bool = True

    def runs(self, lang: str = "en") -> Iterator[str | Symbol]:
        """The words and symbols in order, for a writer to set."""
        template = _catalogue(lang).get(self.message, self.message) if self.translate else self.message
        params = dict(self.params)
        for part in _parts(template):
            if not isinstance(part, tuple):
                yield part
            elif isinstance(value := params[part[0]], Text):
                yield from value.runs(lang)
            elif isinstance(value, Real) and not isinstance(value, bool):
                whole = isinstance(value, int) and part[1] is None
                yield str(value) if whole else format_number(float(value), part[1], lang)
            else:
                yield value if isinstance(value, Symbol) else str(value)

    def plain(self, lang: str = "en") -> str:
        """Without markup."""
        return "".join(run if isinstance(run, str) else maths.plain(run) for run in self.runs(lang))

    def html(self, lang: str = "en") -> str:
        """Escaped, with subscripts."""
        return "".join(
            html.escape(run, quote=False) if isinstance(run, str) else run.html() for run in self.runs(lang)
        )

    def markdown(self, lang: str = "en") -> str:
        """Escaped, with LaTeX for the symbols that need it. For widget labels, which take no HTML."""
        pieces = []
        for run in self.runs(lang):
            if isinstance(run, str):
                # The word joiner keeps `:smile:` and `:red[..]` from being read as shortcodes.
                pieces.append(re.sub(r":(?=\S)", ":\u2060", _MARKUP.sub(r"\\\g<0>", run)))
            else:
                pieces.append(f"${maths.latex(run).strip()}$" if run.sub or run.bar else maths.plain(run))
        return _LINK_OR_BLOCK.sub(r"\1\\", "".join(pieces))

    def __str__(self) -> str:
        return self.plain()


def T(message: str, /, **params: object) -> Text:
    """A message to translate. It must be a string literal, so that the catalogue tool finds it.

    >>> print(T("Pitch $alpha$ = {pitch:.1f}°", pitch=37.5))
    Pitch α = 37.5°
    """
    return Text(message, tuple(params.items()))


def fixed(template: str, /, **params: object) -> Text:
    """A template without words, the same in every language but for its numbers."""
    return Text(template, tuple(params.items()), translate=False)


def literal(words: str) -> Text:
    """A name or a user's words, shown exactly."""
    return fixed("{words}", words=words)


def join(parts: Iterable[Text | str], separator: str = ", ") -> Text:
    """Several texts or names in a row."""
    params = {f"p{index}": part for index, part in enumerate(parts)}
    return fixed(separator.join(f"{{{name}}}" for name in params), **params)


_UNITS = {"years": T("years"), "months": T("months")}


def unit_text(unit: str) -> Text:
    """A unit. The few that are words are translated."""
    return _UNITS.get(unit) or literal(unit)
