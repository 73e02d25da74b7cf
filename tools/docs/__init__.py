"""The generated pages of `docs/`. `python -m tools.docs` rewrites them, and a test fails when one is stale."""

from collections.abc import Callable
from pathlib import Path

from tools.docs import interpretations, validation

__all__ = ["DOCS", "GENERATORS"]

DOCS = Path(__file__).resolve().parents[2] / "docs"
GENERATORS: dict[str, Callable[[], dict[str, str]]] = {
    "interpretations": interpretations.files,
    "validation": validation.files,
}
"""Each gives the text of its files, by their paths under `docs/`. A folder with its name is all its own."""
