"""How the chapter follows the project's edition."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from ntc_core.chapters.section import Ask, Part, Section
from ntc_core.dm1996 import wind as dm1996
from ntc_core.dm1996.wind.clauses import Clauses
from ntc_core.editions import EDITIONS
from ntc_core.ntc2008 import wind as ntc2008
from ntc_core.project import Project
from ntc_core.project.fields import Choice
from ntc_core.trace import Result, Sheet, T, Text

__all__ = ["EARLIER", "earlier", "earlier_part", "shared_part", "symbol"]

Fill = Callable[[Section, Project], None]
EARLIER: Mapping[str, Clauses] = {"ntc2008": ntc2008.CLAUSES, "dm1996": dm1996.CLAUSES}

_OPENINGS = T("Doors and windows that can be open, even exceptionally. They count from a third of the wall.")
_BOTH: Mapping[str, Mapping[str, Any]] = {
    "roughness": {"help": T("The terrain around the site. In doubt take the more open class.")},
    "return_period": {"help": T("Leave empty for the standard's own 50 years.")},
    "bands": {"title": T("Pressure up the walls")},
    **{name: {"help": _OPENINGS} for name in ("open_x", "open_y", "open_x_back", "open_y_back")},
}
_WORDING: Mapping[str, Mapping[str, Mapping[str, Any]]] = {
    "ntc2008": _BOTH,
    "dm1996": {
        **_BOTH,
        "local_vb": {"symbol": "v_ref", "help": T("For 50 years, in place of the zone's.")},
        "cd": {
            "help": T(
                "Read it in Figs. C.7.10 to C.7.12 of Circolare 156/1996, for buildings, chimneys and girder "
                "bridges. Above 1.2, and for other structures, it needs a proven method."
            )
        },
    },
}
"""By field: what its description says otherwise."""
_OPEN_GROUND: Mapping[str, Text] = {"D": T("D: open ground")}


def earlier(project: Project) -> Clauses | None:
    """The clauses of the project's edition, unless it is the current one."""
    return EARLIER.get(project.edition)


def symbol(project: Project, name: str) -> str:
    """The edition's symbol for what NTC 2018 calls `name`."""
    old = earlier(project)
    return old.symbols.get(name, name) if old else name


def _worded(ask: Ask, edition: str) -> Ask:
    spec = replace(ask.spec, **_WORDING[edition].get(ask.name, {}))
    if ask.name == "roughness" and isinstance(spec, Choice):
        spec = replace(spec, options={**spec.options, **_OPEN_GROUND})
    return replace(ask, worded=spec)


def _in_edition(fill: Fill) -> Fill:
    """`fill`, with its symbols, clause labels and help texts turned into those of an earlier edition."""

    def filled(section: Section, project: Project) -> None:
        if (old := earlier(project)) is None:
            fill(section, project)
            return
        try:
            fill(section, project)
        finally:
            section.asks[:] = [_worded(ask, project.edition) for ask in section.asks]
        trace, section.sheet = Result(**section.sheet.trace()), Sheet()
        section.use(old.own(trace))
        section.answers[:] = old.own(Result(steps=tuple(section.answers))).steps

    return filled


def earlier_part(key: str, title: Text, fill: Fill, *, optional: bool = False) -> Part:
    """A part of the earlier editions alone. `fill` may label its steps and notes with subjects."""
    return Part(key, title, _in_edition(fill), optional, tuple(EARLIER))


def shared_part(key: str, title: Text, fill: Fill, *, optional: bool = False) -> Part:
    """A part of every edition. `fill` takes from `earlier` whatever differs by more than its labels."""
    return Part(key, title, _in_edition(fill), optional, tuple(EDITIONS))
