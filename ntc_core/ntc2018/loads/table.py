"""Tab. 3.1.II as data."""

from collections.abc import Mapping
from dataclasses import dataclass

from ntc_core.trace import T, Text

__all__ = ["CATEGORIES", "LOADS", "OCCUPIED", "STAIRS", "Row"]

LOADS = ("qk", "Qk", "Hk")


@dataclass(frozen=True)
class Row:
    """A use. `values` are qk [kN/m²], Qk [kN] and Hk [kN/m], where the table prints any.

    The designer gives the loads named in `assessed`, and their printed values are minima. Qk acts on each of
    `footprints` squares with a side of `footprint` mm (§3.1.4.2).
    """

    description: Text
    values: tuple[float, float, float] | None
    assessed: tuple[str, ...] = ()
    footprints: int = 1
    footprint: float = 50


CATEGORIES: Mapping[str, Row] = {
    "A": Row(T("Dwellings and their services, hotels except crowded areas, hospital wards"), (2, 2, 1)),
    "B1": Row(T("Offices closed to the public"), (2, 2, 1)),
    "B2": Row(T("Offices open to the public"), (3, 2, 1)),
    "C1": Row(
        T("Areas with tables: schools, cafés, restaurants, banqueting, reading and reception rooms"),
        (3, 3, 1),
    ),
    "C2": Row(
        T("Areas with fixed seats: churches, theatres, cinemas, conference, waiting and lecture halls"),
        (4, 4, 2),
    ),
    "C3": Row(
        T("Areas free of obstacles: museums, exhibitions, access to offices, hotels, hospitals and stations"),
        (5, 5, 3),
    ),
    "C4": Row(T("Areas for physical activity: dance halls, gyms, stages"), (5, 5, 3)),
    "C5": Row(T("Areas for large crowds: concert and sports halls, stands, railway platforms"), (5, 5, 3)),
    "D1": Row(T("Shops"), (4, 4, 2)),
    "D2": Row(T("Shopping centres, markets, department stores"), (5, 5, 2)),
    "E1": Row(T("Storage and its access: libraries, archives, warehouses, workshops"), (6, 7, 1), ("qk",)),
    "E2": Row(T("Industrial use"), None, LOADS),
    "F": Row(T("Garages and traffic areas for vehicles up to 30 kN laden"), (2.5, 10, 1), (), 2, 100),
    "G": Row(T("Traffic and loading areas for vehicles of 30 to 160 kN laden"), (5, 50, 1), LOADS, 2, 200),
    "H": Row(T("Roofs accessible only for maintenance and repair"), (0.5, 1.2, 1)),
    "I": Row(T("Usable roofs of categories A to D"), None),
    "K": Row(T("Roofs for special uses, such as plant and helipads"), None, LOADS),
}

# The categories that have stairs and balconies in the table, and that a usable roof can belong to.
OCCUPIED = tuple(category for category in CATEGORIES if category[0] in "ABCD")

# Shared stairs, balconies and galleries: the values for A and B, minima for C. In D they are as the area served.
STAIRS: Mapping[str, tuple[float, float, float] | None] = {
    "A": (4, 4, 2),
    "B": (4, 4, 2),
    "C": (4, 4, 2),
    "D": None,
}
