"""Permanent and imposed loads: NTC 2008 §3.1. Tab. 3.1.II differs from 2018, and there is no reduction."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ntc_core.dm1996.loads.schedule import EarlierLoad, Schedule, check_use
from ntc_core.ntc2018 import loads as current
from ntc_core.ntc2018.loads import MATERIALS, MemberLoads, PartitionLoad, Storey, Surface
from ntc_core.ntc2018.loads.table import LOADS, Row
from ntc_core.trace import Note, Sheet, T, Text, check

__all__ = [
    "CATEGORIES",
    "MATERIALS",
    "beam_loads",
    "column_loads",
    "equivalents",
    "imposed_load",
    "partition_load",
    "permanent_loads",
    "unit_weight",
    "wall_partition_load",
]

_TODAY = current.CATEGORIES
CATEGORIES: Mapping[str, Row] = {
    "A": Row(T("Dwellings and their services, hotels except crowded areas"), (2, 2, 1)),
    "B1": _TODAY["B1"],
    "B2": _TODAY["B2"],
    "C1": Row(T("Hospitals, restaurants, cafés, banks, schools"), (3, 2, 1)),
    "C2": Row(
        T("Balconies, galleries and shared stairs; meeting halls, cinemas, theatres, churches, fixed seats"),
        (4, 4, 2),
    ),
    "C3": Row(
        T(
            "Areas free of obstacles: museums, stations, dance halls, gyms, free stands, concert and sports halls"
        ),
        (5, 5, 3),
    ),
    "D1": _TODAY["D1"],
    "D2": Row(T("Shopping centres, markets, department stores, bookshops"), (5, 5, 2)),
    "E1": Row(T("Libraries, archives, stores, manufacturing workshops"), (6, 6, 1), ("qk",)),
    "E2": _TODAY["E2"],
    "F": replace(_TODAY["F"], footprint=200),
    "G": Row(T("Garages and car parks for vehicles above 30 kN"), None, LOADS, 2, 200),
    "H1": Row(T("Roofs and attics accessible only for maintenance"), (0.5, 1.2, 1)),
    "H2": Row(T("Usable roofs"), None),
    "H3": _TODAY["K"],
}
SCHEDULE = Schedule(CATEGORIES, "2008 §3.1.4", "H2", tuple(name for name in CATEGORIES if name < "E"), 1.8)
UNREDUCED = Note(
    "interpretation",
    T(
        "The 2008 decree has no reduction for area or floors, so the whole load acts. Whether Circolare 617/2009 "
        "allowed one is not confirmed."
    ),
    SCHEDULE.clause,
)

_RENAMED = {"C4": "C3", "C5": "C3", "H": "H1", "I": "H2", "K": "H3"}
_PERMANENT = {"§3.1.2": "2008 §3.1.2", "§3.1.3": "2008 §3.1.3"}
_PARTITIONS = "2008 §3.1.3.1"
_AS_TODAY = T("These values are those of 2018. No change is known, but the 2008 text was not consulted.")


def equivalents(category: str, *, stairs: bool = False) -> Mapping[str, Text]:
    """The categories that a use of NTC 2018 may have had, each with its reason. The first is the usual one.

    >>> list(equivalents("C4")), list(equivalents("A")), list(equivalents("A", stairs=True))
    (['C3'], ['A', 'C1'], ['C2'])
    """
    name = _RENAMED.get(check_use(category, stairs), category)
    if stairs:
        heavier = {name: T("the area served has a greater load")} if name in ("C3", "D2") else {}
        return {"C2": T("shared stairs and balconies are listed there"), **heavier}
    if name == "A":
        return {"A": T("dwellings and hotels are listed there"), "C1": T("hospitals are listed there")}
    return {name: T("the same use is listed there")}


def imposed_load(
    category: str,
    *,
    served: str | None = None,
    qk: float | None = None,
    Qk: float | None = None,
    Hk: float | None = None,
) -> EarlierLoad:
    """The loads of one of `CATEGORIES`; H2 needs the category `served`, and is combined as that category.

    `qk` [kN/m²], `Qk` [kN] and `Hk` [kN/m] are required where the table gives a minimum or no value; elsewhere they
    may only raise its value.

    >>> imposed_load("C1").Qk, imposed_load("H2", served="C2").kind
    (2.0, 'C')
    """
    category = check.choice("category", category, CATEGORIES, name=T("Category of use"))
    remarks, clause = Sheet(), SCHEDULE.clause
    if category == "H2":
        text = T(
            "A usable roof takes the loads and the $psi$ of the category it serves. Read literally, Tab. 2.5.I "
            "would give it $psi$ = 0."
        )
        remarks.note("interpretation", text, clause)
    if category == "E1":
        remarks.note("info", T("$H_k$ does not include any thrust of the stored goods."), clause)
    if category in ("F", "G"):
        text = T(
            "$H_k$ is only for parapets and partitions in pedestrian areas. Vehicle barriers are assessed case by case."
        )
        remarks.note("info", text, clause)
    text = T(
        "The footprints, and $Q_k$ and $H_k$ of categories D to H, are not confirmed against the 2008 text."
    )
    remarks.note("interpretation", text, clause)
    kind = "K" if category == "H3" else str(served or category)[0]
    return SCHEDULE.load(category, served, (qk, Qk, Hk), kind, remarks)


def _partitions(found: PartitionLoad, category: str | None) -> PartitionLoad:
    sheet = Sheet()
    sheet.use(found.relabelled({"§3.1.3": _PARTITIONS}))
    if category is not None and check.choice("category", category, CATEGORIES)[0] not in "AB":
        text = T(
            "This equivalence is given for dwellings and offices only, not for category {category}.",
            category=category,
        )
        sheet.note("warning", text, _PARTITIONS)
    sheet.note("interpretation", _AS_TODAY, _PARTITIONS)
    return replace(found, **sheet.trace())


def partition_load(weight: float, *, category: str | None = None) -> PartitionLoad:
    """The load of partitions of `weight` kN/m, as in 2018."""
    return _partitions(current.partition_load(weight), category)


def wall_partition_load(wall_weight: float, height: float, *, category: str | None = None) -> PartitionLoad:
    """`partition_load` for a wall of `wall_weight` kN per m² of its face, `height` m high."""
    return _partitions(current.wall_partition_load(wall_weight, height), category)


def unit_weight(material: str, weight: float | None = None) -> current.UnitWeight:
    """The weight [kN/m³] of one of `MATERIALS`, as in 2018."""
    clause = "2008 §3.1.2"
    found = current.unit_weight(material, weight).relabelled({"§3.1.2 Tab. 3.1.I": clause})
    return replace(found, notes=(*found.notes, Note("interpretation", _AS_TODAY, clause)))


def permanent_loads(layers: Sequence[current.Layer], pitch: float = 0) -> current.PermanentLoads:
    """Add up `layers`, as in 2018."""
    return current.permanent_loads(layers, pitch).relabelled(_PERMANENT)


def beam_loads(widths: Sequence[tuple[Surface, float]], *, weight: float = 0) -> MemberLoads:
    """Line loads [kN/m], as in 2018 but never reduced."""
    return replace(current.beam_loads(widths, weight=weight), notes=(UNREDUCED,))


def column_loads(storeys: Sequence[Storey]) -> MemberLoads:
    """Axial loads [kN], as in 2018 but never reduced."""
    return replace(current.column_loads(storeys), notes=(UNREDUCED,))
