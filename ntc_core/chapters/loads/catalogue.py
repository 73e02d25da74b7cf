"""The materials that a layer can be made of: the standards' tables and the user's own entries."""

import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass

from ntc_core.chapters.section import Cell, Section, Table
from ntc_core.dm1996 import weights as old
from ntc_core.ntc2018.loads import weights
from ntc_core.ntc2018.loads.weights import Material
from ntc_core.project import Project
from ntc_core.project.build_ups import Analysis
from ntc_core.trace import LANGUAGES, T, Text, fixed, literal

__all__ = ["REPEATED", "Entry", "catalogue", "catalogue_table", "fill_materials", "looked_up"]

_SOURCES = {
    "ntc": literal("NTC 2018 Tab. 3.1.I"),
    "structural": literal("Circ. 1996 Prospetto 4.1"),
    "elements": T("Circ. 1996 C.5.6, building elements"),
    "stored": T("Circ. 1996 C.5.6, stored materials"),
    "bulk": T("Circ. 1996 C.5.6, bulk materials"),
    "own": T("Your materials"),
    "other": T("Entered by you"),
}


@dataclass(frozen=True)
class Entry:
    """A material and its `source`. Its weight is 0 while the user has yet to give one."""

    material: Material
    source: Text

    @property
    def weight(self) -> Text:
        """The weight or its range, with the unit."""
        item = self.material
        if item.low is not None:
            return fixed("{low}–{high} {unit}", low=item.low, high=item.weight, unit=item.unit)
        return fixed("{value} {unit}", value=item.weight or "?", unit=item.unit)

    @property
    def label(self) -> Text:
        """All that tells it apart in a list."""
        return fixed(
            "{name} · {weight} · {source}", name=self.material.name, weight=self.weight, source=self.source
        )


def _entries(materials: Mapping[str, Material]) -> dict[str, Entry]:
    return {key: Entry(material, _SOURCES[key.partition(".")[0]]) for key, material in materials.items()}


_OTHER = _entries(
    {
        f"other.{key}": Material(T("Other, in {unit}", unit=unit), 0, unit)
        for key, unit in {"volume": "kN/m³", "area": "kN/m²", "line": "kN/m"}.items()
    }
)
_TABLES = _entries(
    {f"ntc.{key}": material for key, material in weights.MATERIALS.items()} | dict(old.MATERIALS)
)

REPEATED = frozenset(key for key, material in old.MATERIALS.items() if material in weights.MATERIALS.values())
"""The 1996 entries that Tab. 3.1.I gives with the same name and weight. A list to choose from leaves them out."""


def catalogue(analysis: Analysis) -> dict[str, Entry]:
    """Every material by its key, the user's first."""
    own: dict[str, Material] = {}
    for number, row in enumerate(analysis.materials, 1):
        name = literal(row.name) if row.name.strip() else T("Material {number}", number=number)
        if any(other.name == name for other in own.values()):
            name = fixed("{name} ({number})", name=name, number=number)
        own[f"own.{row.id}"] = Material(name, row.weight or 0, row.unit)
    return _entries(own) | _OTHER | _TABLES


def looked_up(key: str, weight: float | None) -> weights.UnitWeight | None:
    """The weight of a material of the standards, or the user's `weight` in its place; None for any other."""
    if key not in _TABLES:
        return None
    if key.startswith("ntc."):
        return weights.unit_weight(key.removeprefix("ntc."), weight)
    return old.unit_weight(key, weight)


def _folded(words: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFKD", words.casefold()) if not unicodedata.combining(c))


def catalogue_table(analysis: Analysis, search: str = "") -> Table:
    """The entries that hold every word of `search`, in either language."""
    words = _folded(search).split()
    rows: list[list[Cell]] = []
    for key, entry in catalogue(analysis).items():
        known = _folded(" ".join(entry.label.plain(lang) for lang in LANGUAGES)) if words else ""
        if key not in _OTHER and all(word in known for word in words):
            rows.append([entry.material.name, entry.weight, entry.material.friction, entry.source])
    columns = [T("Material"), T("Unit weight"), T("Friction $phi$ [°]"), T("Source")]
    return Table(T("Catalogue of materials"), columns, rows, digits=0, reference=True)


def fill_materials(section: Section, project: Project) -> None:
    """The user's entries, and the whole catalogue."""
    for number, row in enumerate(project.loads.analysis.materials, 1):
        section.ask(row, "name", key=str(number), fallback=T("Material {number}", number=number))
        section.ask(row, "weight", "unit", key=str(number))
    section.tables.append(catalogue_table(project.loads.analysis))
