"""Reduces a name to what is left when case, accents and punctuation are ignored."""

import re
import unicodedata

_NOT_A_WORD = re.compile(r"[\W_ʼ]+")
_ACCENTS = re.compile("[\u0300-\u036f]")


def words(name: str) -> list[str]:
    """The lower-case, unaccented words of a name."""
    if not name.isascii():
        name = _ACCENTS.sub("", unicodedata.normalize("NFKD", name))
    return _NOT_A_WORD.sub(" ", name.casefold()).split()


def fold(name: str) -> str:
    """The key under which a name is looked up: ``Sant'Agata`` and ``SANT AGATA`` share one."""
    return "".join(words(name))
