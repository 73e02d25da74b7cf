"""Read a report back, with libraries and code that did not write it."""

import io
import re
import unicodedata
import zipfile
from functools import lru_cache

from lxml import etree
from pypdf import PdfReader

NAMES = {
    "w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "m": "http://schemas.openxmlformats.org/officeDocument/2006/math",
}


def xml(data, name="document"):
    return etree.fromstring(zipfile.ZipFile(io.BytesIO(data)).read(f"word/{name}.xml"))


def find(element, path):
    return element.xpath(path, namespaces=NAMES)


def words(element):
    return "".join(find(element, ".//w:t/text() | .//m:t/text()"))


@lru_cache(maxsize=4)
def text(data):
    if data.startswith(b"%PDF"):
        return "\n".join(page.extract_text() for page in PdfReader(io.BytesIO(data)).pages)
    return "\n".join(map(words, find(xml(data), "//w:p")))


def tight(words):
    """Without spaces, and with one form of each letter and sign."""
    plain = unicodedata.normalize("NFKC", words).replace("−", "-").replace("⋅", "·")
    return re.sub(r"[\s\u200b]", "", plain)
