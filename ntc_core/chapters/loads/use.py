"""A use and its three loads, beside the whole of Tab. 3.1.II."""

from ntc_core.chapters.loads.earlier import mapped
from ntc_core.chapters.section import Cell, Section, Table
from ntc_core.editions import CURRENT
from ntc_core.figures import loads as figures
from ntc_core.ntc2018 import loads
from ntc_core.ntc2018.loads.table import CATEGORIES, LOADS, OCCUPIED, STAIRS, Row
from ntc_core.project import Project
from ntc_core.project.loads import OwnLoads, Use
from ntc_core.trace import Step, T, Text, fixed

__all__ = ["ROOF_USE", "ask_use", "category_answer", "fill_use", "imposed_of", "is_roof_use", "use_name"]

ROOF_USE = "roof use"  # A roof has one use, so the loads of two roof categories never add up.


def _on_stairs(use: Use) -> bool:
    return use.stairs and use.category in OCCUPIED


def _served(use: Use) -> str | None:
    return use.served if use.category == "I" else None


def _assessed(use: Use) -> OwnLoads:
    own: OwnLoads = getattr(use.assessed, use.category)
    return own


def imposed_of(use: Use, edition: str = CURRENT) -> loads.ImposedLoad:
    """The loads of a use, from those of its fields that concern its category."""
    if edition != CURRENT:
        return mapped(use, edition).load()
    assessed = CATEGORIES[use.category].assessed
    own = {name: getattr(_assessed(use) if name in assessed else use.raised, name) for name in LOADS}
    return loads.imposed_load(use.category, stairs=_on_stairs(use), served=_served(use), **own)


def is_roof_use(use: Use, edition: str = CURRENT) -> bool:
    """Whether a use is a roof's. A 1996 attic lies under the roof, and carries its load as well."""
    return use.category in "HIK" and (edition != "dm1996" or mapped(use, edition).category != "6")


def use_name(use: Use, edition: str = CURRENT) -> Text:
    """A use in a few words."""
    if edition != CURRENT:
        return fixed("{today} → cat. {then}", today=use.category, then=mapped(use, edition).short)
    if _on_stairs(use):
        return T("cat. {category}, stairs and balconies", category=use.category)
    if served := _served(use):
        return T("cat. I as {category}", category=served)
    return fixed("cat. {category}", category=use.category)


def category_answer(use: Use, edition: str = CURRENT) -> Step:
    """The category, as an answer."""
    if edition != CURRENT:
        return mapped(use, edition).answer
    title = T("Stairs and balconies of category") if _on_stairs(use) else T("Category of use")
    return Step("", f"I ({use.served})" if _served(use) else use.category, title)


def ask_use(section: Section, use: Use, key: str = "", edition: str = CURRENT) -> None:
    """Ask for the fields that `imposed_of` reads. `key` tells apart several uses on one page."""
    if edition != CURRENT:
        mapped(use, edition).ask(section, key)
        return
    row = CATEGORIES[use.category]
    section.ask(use, "category", key=key)
    if use.category in OCCUPIED:
        section.ask(use, "stairs", key=key)
    if _served(use):
        section.ask(use, "served", key=key)
    for column, name in enumerate(LOADS):
        if name in row.assessed:
            least = fixed("≥ {value:.2f}", value=row.values[column]) if row.values else T("case by case")
            section.ask(_assessed(use), name, fallback=least, key=key)
        else:
            section.ask(use.raised, name, folded=True, fallback=T("as in the table"), key=f"{key}raised")


def _cell(category: str, row: Row, column: int) -> Text:
    name = LOADS[column]
    if row.values is None:
        return T("case by case") if name in row.assessed else T("as its category")
    sign = ("≥\u00a0" if name in row.assessed else "") + (
        "2\u00a0×\u00a0" if name == "Qk" and row.footprints == 2 else ""
    )
    mark = {"E1": "*", "F": "**", "G": "**"}.get(category, "") if name == "Hk" else ""
    return fixed("{sign}{value:.2f}{mark}", sign=sign, value=row.values[column], mark=mark)


def _stairs_row(family: str) -> list[Cell]:
    values, title = STAIRS[family], T("Shared stairs, balconies and galleries")
    if values is None:
        return [family, title, *[T("as served")] * len(LOADS)]
    if family == "C":
        title = T("Shared stairs, balconies and galleries: as the category served, with these minima")
    sign = "≥\u00a0" if family == "C" else ""
    return [family, title, *(fixed("{sign}{value:.2f}", sign=sign, value=value) for value in values)]


def _table(use: Use) -> Table:
    rows: dict[str, list[Cell]] = {}
    last = {category[0]: category for category in OCCUPIED}
    for category, row in CATEGORIES.items():
        description = (
            T("{use}: case by case, with these minima", use=row.description)
            if category == "G"
            else row.description
        )
        rows[category] = [
            category,
            description,
            *(_cell(category, row, column) for column in range(len(LOADS))),
        ]
        if category in last.values():
            rows[f"{category[0]} stairs"] = _stairs_row(category[0])
    used = {use.category, _served(use)}
    if _on_stairs(use):
        used = {f"{use.category[0]} stairs", use.category if use.category[0] in "CD" else None}
    return Table(
        T("Tab. 3.1.II: imposed loads (* without the thrust of stored goods, ** pedestrian areas only)"),
        [
            fixed("Cat."),
            T("Rooms and areas"),
            fixed("$q_k$ [kN/m²]"),
            fixed("$Q_k$ [kN]"),
            fixed("$H_k$ [kN/m]"),
        ],
        list(rows.values()),
        marked=[index for index, key in enumerate(rows) if key in used],
        reference=True,
    )


def _bars() -> list[figures.Bar]:
    return [
        figures.Bar(
            category,
            row.values[0] if row.values else 0,
            loads.imposed_load(category, stairs=True).qk if category in OCCUPIED else 0,
            _cell(category, row, 0),
            row.description,
        )
        for category, row in CATEGORIES.items()
    ]


_BARS = _bars()


def fill_use(section: Section, project: Project) -> None:
    """The loads of the project's use."""
    use = project.loads.use
    ask_use(section, use)
    section.tables.append(_table(use))
    load = section.use(imposed_of(use))
    section.answers += [category_answer(use), *map(load.step, ("q_k", "Q_k", "H_k"))]
    section.figures += [
        figures.three_loads(
            load.qk, load.Qk, load.Hk, footprint=load.footprint, spacing=load.spacing, height=load.height
        ),
        figures.category_chart(_BARS, use.category, load.qk),
    ]
