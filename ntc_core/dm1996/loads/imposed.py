"""Imposed loads: §5.2 and Prospetto 5.1."""

from collections.abc import Mapping

from ntc_core.dm1996.loads.schedule import EarlierLoad, Schedule, check_use
from ntc_core.ntc2018.loads.table import LOADS, Row
from ntc_core.trace import Sheet, T, Text, check

__all__ = ["CATEGORIES", "SCHEDULE", "equivalents", "imposed_load"]

CATEGORIES: Mapping[str, Row] = {
    "1": Row(T("Dwellings and their services, hotels, offices closed to the public"), (2, 2, 1)),
    "2": Row(T("Restaurants, cafés, banks, hospitals, offices open to the public, barracks"), (3, 2, 1)),
    "3": Row(T("Meeting halls, cinemas, theatres, churches, shops, stands with fixed seats"), (4, 3, 1.5)),
    "4": Row(T("Dance halls, gyms, free stands, markets, department stores, bookshops"), (5, 4, 3)),
    "5": Row(T("Balconies, galleries and shared stairs, except those of category 4"), (4, 2, 1.5)),
    "6": Row(T("Attics accessible only for maintenance"), (1, 2, 1)),
    "7": Row(T("Roofs that are not accessible"), (0.5, 1.2, 0)),
    "7-accessible": Row(T("Accessible roofs of categories 1 to 4"), None),
    "7-special": Row(T("Roofs for special uses, such as plant and helipads"), None, LOADS),
    "8": Row(T("Garages and car parks for vehicles up to 30 kN laden"), (2.5, 10, 1), (), 2, 200),
    "8-heavy": Row(T("Garages and car parks for vehicles above 30 kN"), None, LOADS, 2, 200),
    "9": Row(T("Archives, libraries, warehouses, stores, laboratories, workshops"), (6, 6, 1), ("qk",)),
}
SCHEDULE = Schedule(CATEGORIES, "1996 §5.2", "7-accessible", ("1", "2", "3", "4"), 1.6)

_KINDS = dict(zip(CATEGORIES, "ABCCAAHIKFGE", strict=True))
_SCHOOLS = T("schools go by the crowding of each room (C.5.2)")
_UNNAMED = T("the table does not name this use, so it goes by its crowding")
_EQUIVALENTS: Mapping[str, Mapping[str, Text]] = {
    "A": {"1": T("dwellings and hotels are listed there"), "2": T("hospitals are listed there")},
    "C1": {"2": T("cafés and restaurants are listed there"), "3": _SCHOOLS, "4": _SCHOOLS},
    "C3": dict.fromkeys("432", _UNNAMED),
    "C5": {"4": T("free stands are listed there"), "3": T("stands with fixed seats are listed there")},
    "E2": {"9": T("workshops are listed there")},
    "H": {
        "7": T("a roof reached only for maintenance counts as not accessible"),
        "6": T("attics are listed there"),
    },
    **{
        today: {then: T("the same use is listed there")}
        for today, then in {
            "B1": "1",
            "B2": "2",
            "C2": "3",
            "C4": "4",
            "D1": "3",
            "D2": "4",
            "E1": "9",
            "F": "8",
            "G": "8-heavy",
            "I": "7-accessible",
            "K": "7-special",
        }.items()
    },
}


def equivalents(category: str, *, stairs: bool = False) -> Mapping[str, Text]:
    """The categories that a use of NTC 2018 may have had, each with its reason. The first is the usual one.

    >>> list(equivalents("C2")), list(equivalents("A")), list(equivalents("C4", stairs=True))
    (['3'], ['1', '2'], ['4'])
    """
    found = _EQUIVALENTS[check_use(category, stairs)]
    if not stairs:
        return found
    own = {"4": T("the stairs and balconies of category 4 take its loads")}
    shared = {"5": T("shared stairs and balconies are listed there")}
    return {key: why for name in found for key, why in (own if name == "4" else shared).items()}


def imposed_load(
    category: str,
    *,
    served: str | None = None,
    qk: float | None = None,
    Qk: float | None = None,
    Hk: float | None = None,
) -> EarlierLoad:
    """The loads of one of `CATEGORIES`; `7-accessible` needs the category `served`.

    `qk` [kN/m²], `Qk` [kN] and `Hk` [kN/m] are required where the table gives a minimum or no value; elsewhere they
    may only raise its value. Category 7 has no Hk, which is then 0.

    The 1996 ψ go by the building's use, which a category does not tell. The result's `kind` takes category 2 as
    offices and 5 as part of a dwelling: for another use, give the load case its own kind.

    >>> imposed_load("3").Qk, imposed_load("7-accessible", served="2").qk
    (3.0, 3.0)
    """
    category = check.choice("category", category, CATEGORIES, name=T("Category of use"))
    remarks, clause = Sheet(), SCHEDULE.clause
    remarks.note("info", T("An imposed load is not added to the snow on the same surface."), clause)
    remarks.note("info", T("$Q_k$ acts on top of the floor finish, and spreads from there."), "1996 C.5.3")
    if category == "6":
        text = T("An attic has no $psi$ of its own. It is combined like the floors of a dwelling.")
        remarks.note("interpretation", text, "1996 C.3.2.2")
    text = T(
        "$Q_k$, $H_k$ and the footprints come from a transcription that was not collated with the Gazzetta Ufficiale."
    )
    remarks.note("interpretation", text, clause)
    return SCHEDULE.load(category, served, (qk, Qk, Hk), _KINDS[category], remarks)
