"""An earlier edition's table of imposed loads. Those of 1996 and 2008 are read in the same way."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ntc_core.ntc2018.loads import table
from ntc_core.ntc2018.loads.imposed import TITLES, ImposedLoad, ValueNeeded, assessed_value, raised_value
from ntc_core.ntc2018.loads.table import LOADS, Row
from ntc_core.trace import InputError, Result, Sheet, T, check

__all__ = ["EarlierLoad", "Schedule", "check_use", "printed"]

_SYMBOLS = {"qk": ("q_k", "kN/m²"), "Qk": ("Q_k", "kN"), "Hk": ("H_k", "kN/m")}


def printed(category: str) -> str:
    """A category as the table prints it: `7-special` is a line of category 7."""
    return category.partition("-")[0]


def check_use(category: str, stairs: bool) -> str:
    """Refuse what is not a use of NTC 2018."""
    check.choice("category", category, table.OCCUPIED if stairs else table.CATEGORIES)
    return category


@dataclass(frozen=True)
class EarlierLoad(ImposedLoad):
    """The loads of a use, whose load case is of the kind `combined_as`."""

    combined_as: str

    @property
    def kind(self) -> str:
        return self.combined_as


@dataclass(frozen=True)
class Schedule:
    """The `rows` of a `clause`. The `terrace` takes the row that it serves, one of `occupied`.

    `spacing` [m] is that of a vehicle's two footprints.
    """

    rows: Mapping[str, Row]
    clause: str
    terrace: str
    occupied: Sequence[str]
    spacing: float

    def _served(self, category: str, served: str | None) -> str | None:
        if category != self.terrace:
            if served is not None:
                raise InputError("served", T("Only a usable roof belongs to another category."))
            return None
        if served is None:
            text = T("A usable roof takes the loads of the category it belongs to. Choose one.")
            raise ValueNeeded("served", text)
        return check.choice("served", served, self.occupied, name=T("Category it belongs to"))

    def load(
        self, category: str, served: str | None, own: Sequence[float | None], kind: str, remarks: Sheet
    ) -> EarlierLoad:
        """The loads of a row, with the designer's `own` qk, Qk and Hk, and the notes of `remarks`."""
        served = self._served(category, served)
        sheet, row, loads = Sheet(), self.rows[served or category], []
        for name in filter(None, (category, served)):
            sheet.given("", printed(name), self.rows[name].description, self.clause)
        for column, (name, value) in enumerate(zip(LOADS, own, strict=True)):
            two = name == "Qk" and row.footprints == 2
            title = T("Each of two concentrated loads") if two else TITLES[name]
            tabulated = float(row.values[column]) if row.values else None
            if tabulated is None or name in row.assessed:
                loads.append(assessed_value(sheet, printed(category), name, title, value, tabulated))
                continue
            symbol, unit = _SYMBOLS[name]
            shown = title if tabulated else T("{name}: none in the table", name=title)
            sheet.given(symbol, tabulated, shown, self.clause, unit, 2)
            loads.append(tabulated if value is None else raised_value(sheet, name, title, value, tabulated))
        side = sheet.given("a", float(row.footprint), T("Side of the square footprint"), self.clause, "mm", 0)
        spacing = None
        if row.footprints == 2:
            title = T("Distance between the footprints' axes")
            spacing = sheet.given("d", self.spacing, title, self.clause, "m", 2)
        height = sheet.given("h", 1.2, T("Height of $H_k$ on a wall"), self.clause, "m", 2)
        text = T("$Q_k$ is for separate local checks, and does not act together with $q_k$.")
        sheet.note("info", text, self.clause)
        text = T(
            "$H_k$ is for local checks of walls and partitions, except movable ones, and is not combined with "
            "the loads on the whole building. On parapets and handrails it acts at the top edge."
        )
        sheet.note("info", text, self.clause)
        labels = {item.clause: self.clause for item in sheet.trace()["steps"]}
        found = Result(**sheet.trace()).relabelled(labels)
        qk, Qk, Hk = loads
        sizes = row.footprints, side, spacing, height
        notes = (*found.notes, *remarks.trace()["notes"])
        return EarlierLoad(category, served, qk, Qk, Hk, *sizes, kind, steps=found.steps, notes=notes)
