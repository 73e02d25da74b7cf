"""What a beam or a column collects, with the reduction of C.5.5 on the whole area of each category."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ntc_core.dm1996.loads.reductions import CLAUSE, area_reduction, refusal
from ntc_core.dm1996.loads.schedule import printed
from ntc_core.ntc2018 import loads as current
from ntc_core.ntc2018.loads import ImposedLoad, MemberLoads, Storey, Surface
from ntc_core.ntc2018.loads.members import Level
from ntc_core.trace import Formula, Result, Sheet, T, check, fixed

__all__ = ["beam_loads", "column_loads"]

_REDUCED = Formula("q_k_red", "alpha * q_k", T("Load reduced for area"), CLAUSE, "kN/m²", 3)
_Key = tuple[str, str, float]
"""Areas add up only within one category, one kind of load case and one intensity."""


def _key(load: ImposedLoad) -> _Key:
    return load.category, load.kind, load.qk


def _gather(areas: dict[_Key, float], rows: Iterable[tuple[Surface, float]], times: float = 1) -> None:
    for surface, size in rows:
        if load := surface.imposed:
            areas[_key(load)] = areas.get(_key(load), 0) + size * times


def _alphas(sheet: Sheet, areas: dict[_Key, float]) -> dict[_Key, float]:
    alphas = {}
    for key, area in areas.items():
        if reason := refusal(key[0]):
            sheet.note("limit", reason, CLAUSE)
            continue
        found, name = area_reduction(key[0], area), fixed("cat. {name}", name=printed(key[0]))
        steps = (replace(s, title=fixed("{what}, {name}", name=name, what=s.title)) for s in found.steps)
        sheet.use(Result(steps=tuple(steps), notes=found.notes))
        title = fixed("{what}, {name}", name=name, what=_REDUCED.title)
        sheet.calc(_REDUCED.variant(title=title), alpha=found.alpha, q_k=key[2])
        alphas[key] = found.alpha
    return alphas


def _reduced(rows: Iterable[tuple[Surface, float]], alphas: dict[_Key, float]) -> list[tuple[Surface, float]]:
    return [
        (replace(item, imposed=replace(load, qk=alphas.get(_key(load), 1) * load.qk)), size)
        if (load := item.imposed)
        else (item, size)
        for item, size in rows
    ]


def _finished(sheet: Sheet, found: MemberLoads, alphas: dict[_Key, float]) -> MemberLoads:
    sheet.use(found)
    if "snow" in found.loads and found.loads.keys() & set("HIK"):
        text = T("The roof's imposed load and the snow are alternatives: do not add them.")
        sheet.note("warning", text, "1996 §5.2")
    reduced = frozenset(key[1] for key, alpha in alphas.items() if alpha < 1)
    return replace(found, reduced=reduced, **sheet.trace())


def beam_loads(
    widths: Sequence[tuple[Surface, float]], *, weight: float = 0, span: float | None = None
) -> MemberLoads:
    """Line loads [kN/m], as in 2018. With a `span` [m], each category is reduced for span × all its widths."""
    sheet, whole = Sheet(), current.beam_loads(widths, weight=weight)
    if span is None:
        return _finished(sheet, whole, {})
    areas: dict[_Key, float] = {}
    _gather(areas, widths, check.number("span", span, gt=0, unit="m", name=T("Span")))
    alphas = _alphas(sheet, areas)
    return _finished(sheet, current.beam_loads(_reduced(widths, alphas), weight=weight), alphas)


def column_loads(storeys: Sequence[Storey], reduction: str = "none") -> MemberLoads:
    """Axial loads [kN] under `storeys`, from the top. The `reduction` by `area` counts all the floors above.

    A level's `alphas` are keyed by category.
    """
    sheet, whole = Sheet(), current.column_loads(storeys)
    if check.choice("reduction", reduction, ("none", "area")) == "none":
        return _finished(sheet, whole, {})
    areas: dict[_Key, float] = {}
    levels = []
    each = (storey for storey in storeys for _ in range(int(storey.count)))
    for storey, level in zip(each, whole.levels, strict=True):
        _gather(areas, storey.areas)
        loads, named = dict(level.loads), dict[str, float]()
        for (category, kind, qk), area in areas.items():
            if not refusal(category):
                alpha, name = area_reduction(category, area).alpha, printed(category)
                loads[kind] -= (1 - alpha) * qk * area
                while name in named:
                    name += "′"
                named[name] = alpha
        levels.append(Level(level.name, loads, named))
    alphas = _alphas(sheet, areas)
    foot = current.column_loads([replace(row, areas=_reduced(row.areas, alphas)) for row in storeys])
    return _finished(sheet, replace(foot, levels=tuple(levels)), alphas)
