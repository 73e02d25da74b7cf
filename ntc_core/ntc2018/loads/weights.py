"""Unit weights of materials: §3.1.2."""

from collections.abc import Mapping
from dataclasses import dataclass

from ntc_core.trace import Result, Sheet, T, Text, check

__all__ = ["MATERIALS", "SYMBOLS", "Material", "UnitWeight", "unit_weight", "weight_of"]

SYMBOLS = {"kN/m³": "gamma", "kN/m²": "w", "kN/m": "p"}


@dataclass(frozen=True)
class Material:
    """A `weight` in `unit` or, with `low`, the upper end of a range.

    `friction` is the angle of internal friction [°], `thickness` [m] the one that a weight per area is stated
    for, and `doubt` what is uncertain about the entry.
    """

    name: Text
    weight: float
    unit: str = "kN/m³"
    low: float | None = None
    friction: float | None = None
    thickness: float | None = None
    doubt: Text | None = None


@dataclass(frozen=True)
class UnitWeight(Result):
    """A `weight` in `unit`, and the angle of internal `friction` [°] of a bulk material."""

    weight: float
    unit: str
    friction: float | None = None


MATERIALS: Mapping[str, Material] = {
    "concrete": Material(T("Plain concrete"), 24),
    "reinforced_concrete": Material(T("Reinforced concrete"), 25),
    "light_concrete": Material(T("Lightweight concrete"), 20, low=14),
    "heavy_concrete": Material(T("Heavyweight concrete"), 50, low=28),
    "lime_mortar": Material(T("Lime mortar"), 18),
    "cement_mortar": Material(T("Cement mortar"), 21),
    "lime": Material(T("Lime powder"), 10),
    "cement": Material(T("Cement powder"), 14),
    "sand": Material(T("Sand"), 17),
    "steel": Material(T("Steel"), 78.5),
    "cast_iron": Material(T("Cast iron"), 72.5),
    "aluminium": Material(T("Aluminium"), 27),
    "tuff": Material(T("Volcanic tuff"), 17),
    "dense_limestone": Material(T("Dense limestone"), 26),
    "soft_limestone": Material(T("Soft limestone"), 22),
    "gypsum": Material(T("Gypsum"), 13),
    "granite": Material(T("Granite"), 27),
    "brick": Material(T("Solid fired clay"), 18),
    "softwood": Material(T("Timber: softwood and poplar"), 6, low=4),
    "hardwood": Material(T("Timber: hardwood except poplar"), 8, low=6),
    "fresh_water": Material(T("Fresh water"), 9.81),
    "sea_water": Material(T("Sea water"), 10.1),
    "paper": Material(T("Paper"), 10),
    "glass": Material(T("Glass"), 25),
}


def weight_of(material: Material, clause: str, weight: float | None = None) -> UnitWeight:
    """The weight of an entry of the table `clause`, or the designer's own `weight` in its place."""
    sheet, name, unit, low, high = Sheet(), material.name, material.unit, material.low, material.weight
    if weight is None:
        weight = float(high)
        if low is not None:
            text = T(
                "{name}: the table gives {low} to {high} {unit}, and the upper end is taken. Enter the real "
                "weight, above all where weight helps, as against uplift.",
                name=name,
                low=low,
                high=high,
                unit=unit,
            )
            sheet.note("warning", text, clause)
        if material.doubt:
            sheet.note("interpretation", material.doubt, clause)
    else:
        weight = check.number("weight", weight, gt=0, unit=unit, name=name)
        if low is not None:
            text = T(
                "{name}: the designer's {value} {unit} is used; the table gives {low} to {high}.",
                name=name,
                value=weight,
                unit=unit,
                low=low,
                high=high,
            )
            sheet.note("override" if low <= weight <= high else "warning", text, clause)
        elif weight != high:
            text = T(
                "{name}: the designer's {value} {unit} is used; the table gives {high}.",
                name=name,
                value=weight,
                unit=unit,
                high=high,
            )
            sheet.note("override" if weight > high else "warning", text, clause)
    sheet.given(SYMBOLS[unit], weight, name, clause, unit)
    return UnitWeight(weight, unit, material.friction, **sheet.trace())


def unit_weight(material: str, weight: float | None = None) -> UnitWeight:
    """The weight [kN/m³] of one of `MATERIALS`. A range gives its upper end, with a warning, unless `weight` is given.

    >>> unit_weight("reinforced_concrete").weight, unit_weight("softwood", 4.2).weight
    (25.0, 4.2)
    """
    return weight_of(MATERIALS[check.choice("material", material, MATERIALS)], "§3.1.2 Tab. 3.1.I", weight)
