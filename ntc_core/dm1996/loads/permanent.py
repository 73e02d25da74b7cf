"""Permanent loads, §4 and §5.1, and partitions as a distributed load, C.5.1."""

from collections.abc import Sequence

from ntc_core.dm1996.loads.imposed import CATEGORIES
from ntc_core.dm1996.loads.schedule import printed
from ntc_core.ntc2018 import loads as current
from ntc_core.trace import Formula, InputError, Sheet, T, check

__all__ = ["permanent_loads", "wall_partition_load"]

_CLAUSE, _HEAVIEST = "1996 C.5.1", 1.5
_WEIGHT = Formula("G_2", "w * h", T("Weight per metre of partition"), _CLAUSE, "kN/m", 3)
_LOAD = Formula("g_2", "1.5 * G_2 * L / A", T("Equivalent distributed load"), _CLAUSE, "kN/m²")


def permanent_loads(layers: Sequence[current.Layer], pitch: float = 0) -> current.PermanentLoads:
    """Add up `layers`, as in 2018. The edition has one factor for both G1 and G2."""
    return current.permanent_loads(layers, pitch).relabelled({"§3.1.2": "1996 §4", "§3.1.3": "1996 §5.1"})


def wall_partition_load(
    wall_weight: float, height: float, *, length: float, area: float, category: str | None = None
) -> current.PartitionLoad:
    """The load of `length` m of partitions on `area` m² of floor. They weigh `wall_weight` kN per m² of face.

    >>> wall_partition_load(1.0, 3, length=20, area=100).g2
    0.9
    """
    sheet = Sheet()
    w = check.number("wall_weight", wall_weight, gt=0, unit="kN/m²", name=T("Weight of the wall"))
    h = check.number("height", height, gt=0, unit="m", name=T("Height of the wall"))
    length = check.number("length", length, gt=0, unit="m", name=T("Length of the partitions"))
    area = check.number("area", area, gt=0, unit="m²", name=T("Area of that floor"))
    if round(w, 12) >= _HEAVIEST:
        text = T(
            "Only partitions under {most:.2f} kN/m² of wall can be spread, and these weigh {weight:.2f}: apply "
            "them where they stand (1996 C.5.1).",
            most=_HEAVIEST,
            weight=w,
        )
        raise InputError("wall_weight", text)
    weight = sheet.calc(_WEIGHT, w=w, h=h)
    g2 = sheet.calc(_LOAD, G_2=weight, L=length, A=area)
    if category is not None and check.choice("category", category, CATEGORIES) not in ("1", "2"):
        text = T(
            "This equivalence is given for dwellings and offices only, not for category {category}.",
            category=printed(category),
        )
        sheet.note("warning", text, _CLAUSE)
    text = T(
        "The text gives 1.5 times the whole weight of the partitions. It is read as spread over the area of "
        "their floor, which must distribute load transversely."
    )
    sheet.note("interpretation", text, _CLAUSE)
    return current.PartitionLoad(g2, weight, **sheet.trace())
