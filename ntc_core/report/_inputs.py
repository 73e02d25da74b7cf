"""The inputs of a section as tables: one for single values, and one for each list."""

from collections.abc import Sequence

from ntc_core.chapters.section import Ask, Cell, Table
from ntc_core.project.fields import Number
from ntc_core.trace import T, Text, fixed
from ntc_core.trace.maths import Symbol
from ntc_core.trace.text import unit_text


def quantity(value: Text | str, unit: str) -> Text:
    """A value with its unit."""
    gap = "" if unit in ("", "°") else "\xa0×\xa0" if unit.startswith("10") else "\xa0"
    return fixed("{value}{gap}{unit}", value=value, gap=gap, unit=unit_text(unit))


def _is_empty(ask: Ask) -> bool:
    return ask.value is None or ask.value == ""


def _is_number(text: Text) -> bool:
    return not text.plain().strip("-−.0123456789")


def _shown(ask: Ask) -> Text | None:
    return ask.fallback if _is_empty(ask) else ask.shown()


def _is_untouched(ask: Ask) -> bool:
    return bool(ask.value == type(ask.owner).model_fields[ask.name].get_default(call_default_factory=True))


def _row(ask: Ask, value: Text) -> list[Cell]:
    spec, symbol = ask.spec, fixed("")
    if isinstance(spec, Number):
        symbol = fixed("{symbol}", symbol=Symbol.parse(spec.symbol)) if spec.symbol else symbol
        if not _is_number(value):  # A fallback in words explains itself, and takes no unit.
            return [spec.title, symbol, value]
        value = quantity(value, spec.unit)
    return [spec.title, symbol, T("{value} (automatic)", value=value) if _is_empty(ask) else value]


def _list(asks: Sequence[Ask], fresh: Sequence[Ask]) -> Table | None:
    """A row for each owner. A rare option that no row has changed gets no column."""
    telling = [ask for ask in asks if str(_shown(ask) or "") and not (ask.folded and _is_untouched(ask))]
    if not {id(ask) for ask in telling} & {id(ask) for ask in fresh}:
        return None
    columns = {ask.name: ask.spec.label() for ask in telling}
    owners: dict[int, dict[str, Text | None]] = {}
    for ask in asks:
        owners.setdefault(id(ask.owner), {})[ask.name] = _shown(ask)
    rows: list[list[Cell]] = [
        [str(number), *(cells.get(name) or "–" for name in columns)]
        for number, cells in enumerate(owners.values(), 1)
    ]
    return Table(fixed(""), [fixed("#"), *columns.values()], rows)


def input_tables(asks: Sequence[Ask], fresh: Sequence[Ask]) -> list[Table]:
    """Tables of the `fresh` ones among `asks`. A list with anything fresh in it is given whole."""
    asks, fresh = ([ask for ask in group if ask.spec.printed] for group in (asks, fresh))
    owners: dict[type, set[int]] = {}
    for ask in asks:
        if ask.key:
            owners.setdefault(type(ask.owner), set()).add(id(ask.owner))
    listed = [kind for kind, found in owners.items() if len(found) > 1]
    rows = [_row(ask, value) for ask in fresh if type(ask.owner) not in listed and (value := _shown(ask))]
    tables = [Table(fixed(""), [T("Quantity"), T("Symbol"), T("Value")], rows) if rows else None]
    tables += [_list([ask for ask in asks if type(ask.owner) is kind], fresh) for kind in listed]
    return [table for table in tables if table]
