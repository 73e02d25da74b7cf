"""What a beam or a column collects from the floors, roofs and walls it carries, with §3.1.4.1's reductions."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ntc_core.ntc2018.loads.imposed import ImposedLoad
from ntc_core.ntc2018.loads.reductions import area_reduction, floors_reduction, refusal
from ntc_core.trace import Formula, InputError, Result, Sheet, T, Text, check, fixed

__all__ = ["Level", "MemberLoads", "Storey", "Surface", "beam_loads", "column_loads", "symbol_of"]

_CLAUSE = "§3.1.4.1"
_TITLES = {"G1": T("Structural weight"), "G2": T("Non-structural weight"), "snow": T("Snow")}


@dataclass(frozen=True)
class Surface:
    """Loads in kN/m², on plan or on a wall's face. `G2` includes any partitions; `psi0` is for category I."""

    name: Text
    G1: float
    G2: float
    imposed: ImposedLoad | None = None
    snow: float | None = None
    psi0: float | None = None


@dataclass(frozen=True)
class Storey:
    """`count` equal storeys, each with the `areas` [m²] of its surfaces and a `weight` [kN] of beams and column."""

    areas: Sequence[tuple[Surface, float]]
    weight: float = 0
    count: int = 1


@dataclass(frozen=True)
class Level:
    """The `loads` [kN] at the foot of one storey, and the αn of each reduced category."""

    name: Text
    loads: Mapping[str, float]
    alphas: Mapping[str, float]


@dataclass(frozen=True)
class MemberLoads(Result):
    """Characteristic `loads` by kind: G1, G2, a category's letter, snow.

    `reduced` are the kinds that a reduction lowered. A column has `levels`, from the top.
    """

    loads: Mapping[str, float]
    reduced: frozenset[str]
    levels: tuple[Level, ...] = ()


def symbol_of(kind: str) -> str:
    """The symbol of the step that gives one of the `loads`."""
    return {"G1": "G_1", "G2": "G_2", "snow": "Q_s"}.get(kind, f"Q_{kind}")


def _title(kind: str) -> Text:
    return _TITLES.get(kind) or T("Imposed load {category}", category=kind)


def _order(kind: str) -> tuple[bool, str]:
    return kind not in ("G1", "G2"), kind


class _Sums:
    """The terms of each kind of load, as they come in."""

    def __init__(self, unit: str) -> None:
        self.sheet, self.unit, self.row = Sheet(), unit, 0
        self.reduced: set[str] = set()
        self.terms: dict[str, list[dict[str, float]]] = {"G1": [], "G2": []}

    def add(self, kind: str, factors: dict[str, float]) -> None:
        self.terms.setdefault(kind, []).append(factors)

    def _alpha_A(self, surface: Surface, load: ImposedLoad, area: float) -> dict[str, float]:
        if reason := refusal(load.category, "area"):
            self.sheet.note("limit", reason, _CLAUSE)
            return {}
        psi0 = surface.psi0 if load.category == "I" else None
        found = area_reduction(load.category, area, served=load.served, psi0=psi0)
        symbol, step = f"alpha_A_{self.row}", found.step("alpha_A")
        step = replace(step, symbol=symbol, title=fixed("{name}: {what}", name=surface.name, what=step.title))
        self.sheet.use(Result(steps=(step,), notes=found.notes))
        if found.alpha < 1:
            self.reduced.add(load.kind)
        return {symbol: found.alpha}

    def carry(
        self, surface: Surface, size: str, value: float, area: float | None, count: int = 1
    ) -> dict[str, float]:
        """Add `count` times `value` m or m² of `surface`, with αA for an `area`. Returns the loads of one."""
        self.row += 1
        loads = {"G1": ("G_1", surface.G1), "G2": ("G_2", surface.G2)}
        if surface.imposed:
            loads[surface.imposed.kind] = "q_k", surface.imposed.qk
        if surface.snow is not None:
            loads["snow"] = "q_s", surface.snow
        once = {}
        for kind, (symbol, load) in loads.items():
            factors = {f"{symbol}_{self.row}": check.number(kind, load, ge=0), f"{size}_{self.row}": value}
            once[kind] = load * value
            if symbol == "q_k" and surface.imposed and area is not None:
                alpha = self._alpha_A(surface, surface.imposed, area)
                factors, once[kind] = alpha | factors, once[kind] * next(iter(alpha.values()), 1)
            if load or kind == "snow":
                self.add(kind, ({f"m_{self.row}": count} if count > 1 else {}) | factors)
        return once

    def total(self, kind: str, symbol: str = "") -> float:
        terms, symbol, title = self.terms[kind], symbol or symbol_of(kind), _title(kind)
        if not terms:
            return self.sheet.given(symbol, 0.0, title, "", self.unit, 2)
        expression = " + ".join(" * ".join(term) for term in terms)
        values = {name: value for term in terms for name, value in term.items()}
        return self.sheet.calc(Formula(symbol, expression, title, "", self.unit), **values)


def beam_loads(
    widths: Sequence[tuple[Surface, float]], *, weight: float = 0, span: float | None = None
) -> MemberLoads:
    """Line loads [kN/m, on plan] from each surface's tributary width, or a wall's height [m], and the beam's own
    `weight` [kN/m]. With a `span` [m], each imposed load is reduced by αA for the area span × its width.

    >>> dict(beam_loads([(Surface(T("Floor"), 3, 2), 4)], weight=2.5).loads)
    {'G1': 14.5, 'G2': 8.0}
    """
    sums = _Sums("kN/m")
    if not widths:
        raise InputError("widths", T("Add at least one row."))
    if span is not None:
        span = check.number("span", span, gt=0, unit="m", name=T("Span"))
    for surface, width in widths:
        size = check.number("width", width, gt=0, unit="m")
        sums.carry(surface, "b", size, None if span is None else span * size)
    if weight := check.number("weight", weight, ge=0, unit="kN/m"):
        sums.add("G1", {"p": weight})
    loads = {kind: sums.total(kind) for kind in sorted(sums.terms, key=_order)}
    return MemberLoads(loads, frozenset(sums.reduced), **sums.sheet.trace())


def _reduced_total(sums: _Sums, kind: str, category: str, floors: int, least: float) -> float:
    """The imposed load at the foot after αn. `least` is what the column already carries higher up."""
    symbol, title = symbol_of(kind), _title(kind)
    whole, found = sums.total(kind, f"{symbol}_0"), floors_reduction(category, floors)
    step = found.step("alpha_n")
    step = replace(step, title=fixed("{name}: {what}", name=title, what=step.title))
    sums.sheet.use(Result(steps=(step,), notes=found.notes))
    values, expression = {"alpha_n": found.alpha, f"{symbol}_0": whole}, f"alpha_n * {symbol}_0"
    if found.alpha < 1:
        sums.reduced.add(kind)
    if least > found.alpha * whole + 1e-9:
        values[f"{symbol}_sup"], expression = least, f"max({expression}, {symbol}_sup)"
    return sums.sheet.calc(Formula(symbol, expression, title, _CLAUSE, "kN"), **values)


def column_loads(storeys: Sequence[Storey], reduction: str = "none") -> MemberLoads:
    """Axial loads [kN] under `storeys`, listed from the top. `reduction` is `none`, `area` (αA) or `floors` (αn)."""
    sums = _Sums("kN")
    check.choice("reduction", reduction, ("none", "area", "floors"))
    if not storeys or not all(storey.areas for storey in storeys):
        raise InputError("storeys", T("Add at least one row."))
    whole: dict[str, float] = {}
    floors: dict[str, int] = {}
    categories: dict[str, str] = {}
    levels: list[Level] = []
    for storey in storeys:
        if not check.number("count", storey.count, ge=1, le=200).is_integer():
            raise InputError("count", T("{name} must be a whole number.", name=T("No. of storeys")))
        count, once = int(storey.count), {"G1": check.number("weight", storey.weight, ge=0, unit="kN")}
        for surface, size in storey.areas:
            area = check.number("area", size, gt=0, unit="m²")
            for kind, value in sums.carry(
                surface, "A", area, area if reduction == "area" else None, count
            ).items():
                once[kind] = once.get(kind, 0) + value
            if reduction == "floors" and (load := surface.imposed):
                if reason := refusal(load.category, "floors"):
                    sums.sheet.note("limit", reason, _CLAUSE)
                else:
                    categories[load.kind] = load.category
        if storey.weight:
            sums.add("G1", ({f"m_{sums.row}": count} if count > 1 else {}) | {f"P_{sums.row}": storey.weight})
        for _ in range(count):
            for kind, value in once.items():
                whole[kind], floors[kind] = whole.get(kind, 0) + value, floors.get(kind, 0) + 1
            alphas = {kind: floors_reduction(name, floors[kind]).alpha for kind, name in categories.items()}
            loads = {kind: alphas.get(kind, 1) * value for kind, value in whole.items()}
            for kind, above in levels[-1].loads.items() if levels else ():
                if above > loads[kind] + 1e-9:
                    loads[kind] = above
                    text = T(
                        "A small floor would lower the reduced load, so the load of the storey above is kept."
                    )
                    sums.sheet.note("interpretation", text, _CLAUSE)
            levels.append(Level(storey.areas[0][0].name, loads, alphas))
    if reduction == "area":
        text = T(
            "$alpha_A$ is written for the members of a floor. Here it reduces what each floor hands to the "
            "column, by the area of that row alone. The reduction written for columns is $alpha_n$."
        )
        sums.sheet.note("warning", text, _CLAUSE)
    totals = {
        kind: _reduced_total(sums, kind, categories[kind], floors[kind], levels[-1].loads[kind])
        if kind in categories
        else sums.total(kind)
        for kind in sorted(sums.terms, key=_order)
    }
    return MemberLoads(totals, frozenset(sums.reduced), tuple(levels), **sums.sheet.trace())
