"""Internal partitions as a distributed permanent load: §3.1.3."""

from dataclasses import dataclass

from ntc_core.ntc2018.loads.table import CATEGORIES
from ntc_core.trace import Formula, InputError, Result, Sheet, T, check

__all__ = ["BANDS", "PartitionLoad", "partition_load", "wall_partition_load"]

_CLAUSE = "§3.1.3"
# The heaviest partition of each band [kN/m], which belongs to it, and the band's load [kN/m²].
BANDS = ((1.0, 0.4), (2.0, 0.8), (3.0, 1.2), (4.0, 1.6), (5.0, 2.0))

_WEIGHT = Formula("G_2", "w * h", T("Weight per metre of partition"), _CLAUSE, "kN/m", 3)
_LOAD = Formula(
    "g_2",
    "".join(f"{load:.2f} if G_2 <= {most:.2f} else " for most, load in BANDS[:-1]) + f"{BANDS[-1][1]:.2f}",
    T("Equivalent distributed load"),
    _CLAUSE,
    "kN/m²",
)


@dataclass(frozen=True)
class PartitionLoad(Result):
    """`g2` [kN/m²] on the floor, for partitions that weigh `G2` [kN/m]."""

    g2: float
    G2: float


def _spread(sheet: Sheet, field: str, weight: float, category: str | None) -> PartitionLoad:
    if weight > BANDS[-1][0]:
        text = T(
            "A partition of {weight} kN/m is heavier than {most:.2f} kN/m and cannot be spread: apply it "
            "where it stands (§3.1.3).",
            weight=weight,
            most=BANDS[-1][0],
        )
        raise InputError(field, text)
    g2 = sheet.calc(_LOAD, G_2=weight)
    if category is not None and check.choice("category", category, CATEGORIES)[0] not in "AB":
        text = T(
            "This equivalence is given for dwellings and offices only, not for category {category}.",
            category=category,
        )
        sheet.note("warning", text, _CLAUSE)
    text = T(
        "Partitions are a non-structural permanent load. They may be spread in dwellings and offices whose "
        "floors distribute load transversely."
    )
    sheet.note("info", text, _CLAUSE)
    return PartitionLoad(g2, weight, **sheet.trace())


def partition_load(weight: float, *, category: str | None = None) -> PartitionLoad:
    """The load of partitions of `weight` kN/m. A `category` other than dwellings or offices adds a warning.

    >>> partition_load(2.0).g2, partition_load(2.01).g2
    (0.8, 1.2)
    """
    sheet = Sheet()
    weight = check.number("weight", weight, gt=0, unit="kN/m", name=_WEIGHT.title)
    return _spread(sheet, "weight", sheet.given("G_2", weight, _WEIGHT.title, _CLAUSE, "kN/m"), category)


def wall_partition_load(wall_weight: float, height: float, *, category: str | None = None) -> PartitionLoad:
    """`partition_load` for a wall of `wall_weight` kN per m² of its face, `height` m high."""
    sheet = Sheet()
    w = check.number("wall_weight", wall_weight, gt=0, unit="kN/m²", name=T("Weight of the wall"))
    h = check.number("height", height, gt=0, unit="m", name=T("Height of the wall"))
    # Binary noise in the product must not move a wall into the next band.
    return _spread(sheet, "wall_weight", float(f"{sheet.calc(_WEIGHT, w=w, h=h):.13g}"), category)
