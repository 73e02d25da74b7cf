"""The three imposed loads of a use: §3.1.4."""

from dataclasses import dataclass

from ntc_core.ntc2018.loads.table import CATEGORIES, LOADS, OCCUPIED, STAIRS, Row
from ntc_core.trace import Formula, InputError, Result, Sheet, T, Text, check

__all__ = ["TITLES", "ImposedLoad", "ValueNeeded", "assessed_value", "imposed_load", "raised_value"]

_TABLE = "§3.1.4 Tab. 3.1.II"
_SYMBOLS = {"qk": "q_k", "Qk": "Q_k", "Hk": "H_k"}
_UNITS = {"qk": "kN/m²", "Qk": "kN", "Hk": "kN/m"}
TITLES = {"qk": T("Distributed load"), "Qk": T("Concentrated load"), "Hk": T("Horizontal line load")}
_SPACING = 1.8
_HEIGHT = 1.2


class ValueNeeded(InputError):
    """The standard leaves this value to the designer, who has not given it yet."""


@dataclass(frozen=True)
class ImposedLoad(Result):
    """`qk` [kN/m²]; `Qk` [kN] on each of `footprints` squares of side `footprint` [mm], whose axes are `spacing`
    [m] apart; `Hk` [kN/m], at `height` [m] on a wall. `served` is the category that a usable roof belongs to.
    """

    category: str
    served: str | None
    qk: float
    Qk: float
    Hk: float
    footprints: int
    footprint: float
    spacing: float | None
    height: float

    @property
    def kind(self) -> str:
        """The row of Tab. 2.5.I."""
        return self.category[0]


def assessed_value(
    sheet: Sheet, category: str, name: str, title: Text, value: float | None, least: float | None
) -> float:
    """Record the designer's value of a load that the table leaves open, at or above any `least`."""
    symbol, unit = _SYMBOLS[name], _UNITS[name]
    if value is None:
        text = T(
            "{name}: in category {category} it is assessed case by case. Enter the project's value.",
            name=title,
            category=category,
        )
        if least is not None:
            text = T(
                "{name}: for category {category} the standard gives only a minimum, {least:.2f} {unit}. "
                "Enter the project's value.",
                name=title,
                category=category,
                least=least,
                unit=unit,
            )
        raise ValueNeeded(name, text)
    # A floor always carries something, but it may have no wall or parapet for Hk to act on.
    value = check.number(
        name, value, ge=least or 0, gt=0 if name == "qk" and not least else None, unit=unit, name=title
    )
    if least is not None:
        sheet.given(f"{symbol}_min", float(least), T("{name}, minimum", name=title), _TABLE, unit, 2)
    sheet.note(
        "override",
        T(
            "Loads assessed case by case come from the largest foreseeable ones, and must be stated in the "
            "design and acceptance documents."
        ),
        "§3.1.4",
    )
    return sheet.given(symbol, value, title, "§3.1.4", unit, 2)


def _tabulated(sheet: Sheet, category: str, name: str, title: Text, stairs: bool) -> float:
    symbol, unit, column = _SYMBOLS[name], _UNITS[name], LOADS.index(name)
    values, on_stairs = CATEGORIES[category].values, STAIRS[category[0]] if stairs else None
    assert values
    if on_stairs and category[0] == "C":
        served = f"{symbol}_{category}"
        formula = Formula(symbol, f"max({served}, {on_stairs[column]:.2f})", title, _TABLE, unit)
        return sheet.calc(formula, **{served: values[column]})
    return sheet.given(symbol, float((on_stairs or values)[column]), title, _TABLE, unit, 2)


def raised_value(sheet: Sheet, name: str, title: Text, value: float, tabulated: float) -> float:
    """Record the designer's value in place of a `tabulated` one, which it may only exceed."""
    unit = _UNITS[name]
    value = check.number(name, value, ge=tabulated, unit=unit, name=title)
    if value == tabulated:
        return value
    text = T(
        "{name}: the designer's {value} {unit} replaces the table's {table:.2f}.",
        name=title,
        value=value,
        unit=unit,
        table=tabulated,
    )
    sheet.note("warning", text, "§3.1.4")
    return sheet.given(_SYMBOLS[name], value, title, "§3.1.4", unit, 2)


def _notes(sheet: Sheet, category: str, row: Row) -> None:
    if category == "E1":
        sheet.note("info", T("$H_k$ does not include any thrust of the stored goods."), _TABLE)
    if category in ("F", "G"):
        text = T(
            "$H_k$ is only for parapets and partitions in pedestrian areas. Vehicle barriers are assessed case by case."
        )
        sheet.note("info", text, _TABLE)
    if category == "I":
        text = T(
            "A usable roof is read as a floor of its category. If it serves as a balcony or a shared "
            "gallery, choose that category and its stairs and balconies instead."
        )
        sheet.note("interpretation", text, _TABLE)
    sheet.note(
        "info", T("$Q_k$ is for separate local checks, and does not act together with $q_k$."), "§3.1.4.2"
    )
    if row.footprints == 1:
        sheet.note(
            "info",
            T("The square footprint applies where the use and the floor suggest no other."),
            "§3.1.4.2",
        )
    text = T(
        "$H_k$ is for local checks of walls and partitions, except movable ones, and is not combined with "
        "the loads on the whole building. On parapets and handrails it acts at the top edge."
    )
    sheet.note("info", text, "§3.1.4.3")
    text = T(
        "The table covers ordinary use with its dynamic effects. Machinery, tanks, other atypical loads "
        "and marked dynamic amplification need their own assessment."
    )
    sheet.note("info", text, "§3.1.4")


def imposed_load(
    category: str,
    *,
    stairs: bool = False,
    served: str | None = None,
    qk: float | None = None,
    Qk: float | None = None,
    Hk: float | None = None,
) -> ImposedLoad:
    """The loads of a category of Tab. 3.1.II or, with `stairs`, of its shared stairs, balconies and galleries.

    Category I needs the category `served`. `qk` [kN/m²], `Qk` [kN, on each footprint] and `Hk` [kN/m] are required
    where the table gives a minimum or no value; elsewhere they may only raise its value.

    >>> imposed_load("A").qk, imposed_load("A", stairs=True).qk, imposed_load("E1", qk=7.5).qk
    (2.0, 4.0, 7.5)
    """
    category = check.choice("category", category, CATEGORIES, name=T("Category of use"))
    if check.choice("stairs", stairs, (False, True)) and category not in OCCUPIED:
        text = T(
            "The table has stairs and balconies only for categories A to D, not for {category}.",
            category=category,
        )
        raise InputError("stairs", text)
    if category == "I":
        if served is None:
            raise ValueNeeded(
                "served", T("A usable roof takes the loads of the category it belongs to. Choose one.")
            )
        served = check.choice("served", served, OCCUPIED, name=T("Category it belongs to"))
    elif served is not None:
        raise InputError(
            "served",
            T("Only category I belongs to another category; {category} does not.", category=category),
        )

    sheet, row = Sheet(), CATEGORIES[served or category]
    sheet.given("", category, CATEGORIES[category].description, _TABLE)
    if served:
        sheet.given("", served, row.description, _TABLE)
    if stairs:
        sheet.given("", category, T("Shared stairs, balconies and galleries"), _TABLE)
    loads = []
    for column, (name, value) in enumerate(zip(LOADS, (qk, Qk, Hk), strict=True)):
        title = T("Each of two concentrated loads") if name == "Qk" and row.footprints == 2 else TITLES[name]
        if name in row.assessed:
            loads.append(
                assessed_value(
                    sheet, category, name, title, value, row.values[column] if row.values else None
                )
            )
        else:
            tabulated = _tabulated(sheet, served or category, name, title, stairs)
            loads.append(tabulated if value is None else raised_value(sheet, name, title, value, tabulated))
    footprint = sheet.given("a", float(row.footprint), T("Side of the square footprint"), "§3.1.4.2", "mm", 0)
    spacing = None
    if row.footprints == 2:
        spacing = sheet.given("d", _SPACING, T("Distance between the footprints' axes"), "§3.1.4.2", "m", 2)
    height = sheet.given("h", _HEIGHT, T("Height of $H_k$ on a wall"), "§3.1.4.3", "m", 2)
    _notes(sheet, category, row)
    return ImposedLoad(
        category,
        served,
        loads[0],
        loads[1],
        loads[2],
        row.footprints,
        footprint,
        spacing,
        height,
        **sheet.trace(),
    )
