"""PDF/A and bitmaps, through Typst. The document reaches the template as JSON, so no text is read as markup."""

import json
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import fields, is_dataclass
from functools import cache, lru_cache
from typing import Any

import typst

from ntc_core.figures.svg import Drawn
from ntc_core.paths import ASSETS
from ntc_core.report._model import PADDING, TITLE_SHARE, WIDTH, Document
from ntc_core.trace.maths import Num
from ntc_core.trace.numbers import localise

_PREVIEW = 6
_PROBE = b"#let s = sys.inputs.data; a#s #strong(s) #emph(s)"
_PICTURES = b"""#set page(width: auto, height: auto, margin: 0pt)
#for svg in json(bytes(sys.inputs.data)) { page(image(bytes(svg), format: "svg")) }"""
_BEYOND_LATIN = re.compile(r"[a-zA-Z]?[^\x00-\xac\xae-\u017f]+")
_INVISIBLE = re.compile("[\xad\u200b-\u200f\u202a-\u202e\u2060-\u206f\ufe00-\ufe0f\ufeff]")


@cache
def _fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False)


def _compile(source: bytes, data: str, **options: Any) -> list[bytes]:
    """A compiler of its own for each call, since visitors build reports at the same time."""
    compiler = typst.Compiler(
        source, root=str(ASSETS / "report"), font_paths=_fonts(), sys_inputs={"data": data}
    )
    output = compiler.compile(**options)
    return output if isinstance(output, list) else [output or b""]


@lru_cache(maxsize=4096)
def _glyph(cluster: str) -> str:
    try:
        _compile(_PROBE, cluster, format="pdf", pdf_standards=["a-2b"], pdf_tags=False)
    except typst.TypstError:
        return "".join(letter if letter.isascii() else f"[U+{ord(letter):04X}]" for letter in cluster)
    return cluster


def _glyphs(match: re.Match[str]) -> str:
    clusters: list[str] = []
    for letter in match[0]:
        if clusters and unicodedata.category(letter).startswith("M"):
            clusters[-1] += letter
        else:
            clusters.append(letter)
    return "".join(cluster if cluster.isascii() else _glyph(cluster) for cluster in clusters)


def _printable(text: str) -> str:
    """PDF/A forbids a missing glyph, so what the fonts lack is written as its code point."""
    if text.isascii():
        return text
    return _BEYOND_LATIN.sub(_glyphs, unicodedata.normalize("NFC", _INVISIBLE.sub("", text)))


def _data(value: object, lang: str) -> object:
    if isinstance(value, str):
        return _printable(value)
    if isinstance(value, Num):
        return {"is": "Num", "text": localise(value.text, lang)}
    if is_dataclass(value):
        members = {field.name: _data(getattr(value, field.name), lang) for field in fields(value)}
        return {"is": type(value).__name__, **members}
    return [_data(item, lang) for item in value] if isinstance(value, Sequence) else value


def _typeset(document: Document, **options: Any) -> list[bytes]:
    data = {
        "document": _data(document, document.lang),
        "width": WIDTH,
        "share": TITLE_SHARE,
        "padding": PADDING,
    }
    return _compile((ASSETS / "report" / "report.typ").read_bytes(), json.dumps(data), **options)


def write_pdf(document: Document) -> bytes:
    """PDF/A-2b, with bookmarks."""
    return _typeset(document, format="pdf", pdf_standards=["a-2b"])[0]


def page_images(document: Document) -> list[bytes]:
    """A PNG of each of the first pages. The rest is set too, so that the contents are right, but not drawn."""
    pages = _typeset(document, format="svg")[:_PREVIEW]
    return _compile(_PICTURES, json.dumps([page.decode() for page in pages]), format="png", ppi=100)


def bitmaps(pictures: Sequence[Drawn]) -> list[bytes]:
    """A PNG of each picture, fine enough to print."""
    data = json.dumps([_printable(picture.svg) for picture in pictures])
    return _compile(_PICTURES, data, format="png", ppi=220) if pictures else []
