"""External pressure coefficients on the roof of a rectangular building (C3.3.8.1.2 to C3.3.8.1.7)."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from ntc_core.envelope import Body, Zone
from ntc_core.envelope.geometry import Polygon, U, V, extent, normal, pitch
from ntc_core.ntc2018.wind import _global, _layouts, local_tables
from ntc_core.ntc2018.wind.local_tables import LARGE_AREA, LocalTable, Sign
from ntc_core.trace import Formula, InputError, Result, Sheet, Step, T, check

__all__ = ["RoofZones", "roof_zones"]

_KINDS = ("flat", "mono", "duo", "hipped", "valley", "multi", "sawtooth", "vault")
_EDGES = {
    "sharp": local_tables.PARAPET,
    "parapet": local_tables.PARAPET,
    "rounded": local_tables.ROUNDED,
    "chamfered": local_tables.CHAMFERED,
}
_CASES: Mapping[str, tuple[Sign, Sign]] = {
    "neg": ("neg", "neg"),
    "pos": ("pos", "pos"),
    "neg_pos": ("neg", "pos"),
    "pos_neg": ("pos", "neg"),
}
_FLAT_PITCH, _FLAT_VAULT = 5, 0.05
_MULTI, _VAULT = "C3.3.8.1.6", "C3.3.8.1.7"
_REDUCED = Formula("c_pe", "k_m * c_pe_0", T("Reduced coefficient of a later span"), _MULTI, digits=3)
_Value = Callable[[Sign], float]


@dataclass(frozen=True)
class RoofZones(Result):
    """The zones of each alternative case, and the local tables that were read.

    The cases are `neg`, `pos`, and `neg_pos` and `pos_neg` for the windward and the leeward slope in turn. One
    that repeats an earlier one is left out.
    """

    cases: Mapping[str, tuple[Zone, ...]] = field(hash=False)
    tables: tuple[LocalTable, ...]


class _Region(NamedTuple):
    name: str
    pieces: tuple[Polygon, ...]
    value: _Value
    leeward: bool = False  # Takes the second sign of a mixed case.


class _Roof:
    """Lays out one roof in one wind, and records each coefficient the first time it is read."""

    def __init__(self, body: Body, area: float | None) -> None:
        self.body, self.area, self.e = body, area, _layouts.scale(body)
        self.sheet = Sheet()
        self.tables: dict[LocalTable, None] = {}
        self._known: dict[object, float] = {}

    def formula(self, formula: Formula, alpha: float, _sign: Sign = "neg") -> float:
        low, high = _global.RANGES.get(formula, (-90, 90))
        if not low <= alpha <= high:
            text = T(
                "{table} covers {name} from {first} to {last}, and gives no value for {at}.",
                table=formula.clause,
                name="α",
                first=low,
                last=high,
                at=alpha,
            )
            raise InputError("pitch", text)
        return self.calc(formula, alpha=alpha)

    def calc(self, formula: Formula, **values: float) -> float:
        if (key := (formula, *values.values())) not in self._known:
            self._known[key] = self.sheet.calc(formula, **values)
        return self._known[key]

    def facing(self, alpha: float, sign: Sign) -> float:
        positive = alpha > 45 or (sign == "pos" and alpha > _FLAT_PITCH)
        return self.formula(_global.POSITIVE if positive else _global.NEGATIVE, alpha)

    def local(self, table: LocalTable, zone: str, at: float, sign: Sign, field: str = "pitch") -> float:
        assert self.area is not None
        self.tables[table] = None
        if (key := (zone, pair := table.read(zone, at, sign, field))) not in self._known:
            self._known[key] = local_tables.for_area(self.sheet, pair, self.area, zone, table.clause)
        return self._known[key]

    def read(
        self, layout: _layouts.Layout, table: LocalTable, at: float, leeward: bool = False
    ) -> list[_Region]:
        return [_Region(name, part, partial(self.local, table, name, at), leeward) for name, part in layout]

    def flat(self, edge: str, size: float) -> Iterator[_Region]:
        body, table = self.body, _EDGES[edge]
        clause = _global.FLAT_CLAUSE if self.area is None else table.clause

        def given(name: str, sign: Sign) -> float:
            value = _global.FLAT_STRIP if name == "A" else _global.FLAT_REST[sign]
            if (name, value) not in self._known:
                self._known[name, value] = self.sheet.given(
                    "c_pe", value, T("Zone {zone}", zone=name), clause
                )
            return value

        if self.area is None:
            yield from (
                _Region(name, part, partial(given, name)) for name, part in _layouts.strip(body, body.roof)
            )
            return
        if edge == "rounded":
            check.number("edge_size", size, gt=0, unit="m")
        at = {"sharp": 0, "parapet": body.parapet / body.top, "rounded": size / body.top, "chamfered": size}[
            edge
        ]
        try:
            table.read("F", at, field="edge")
        except InputError as error:
            if edge == "chamfered":  # Zone G of a chamfer can have more suction than that of a sharp edge.
                raise
            text = T(
                "{problem} You may choose sharp edges instead (“{option}”), whose values no row of that kind "
                "exceeds.",
                problem=error.text,
                option=T("Sharp, whatever the parapet"),
            )
            raise InputError("edge", text) from None

        def value(name: str, sign: Sign) -> float:
            return given(name, sign) if name == "I" else self.local(table, name, at, sign)

        for name, part in _layouts.windward(self.e, body.roof, (0, body.b), flat=True):
            yield _Region(name, part, partial(value, name))

    def along(self, slopes: tuple[Polygon, ...], valley: bool) -> Iterator[_Region]:
        """One span of one or two slopes, with the wind along its ridge."""
        mono, edges = len(slopes) == 1, extent(slopes, V)
        formulas = (_global.MONO_STRIP, _global.MONO_REST) if mono else (_global.DUO_STRIP, _global.DUO_REST)
        table = local_tables.MONO_ALONG if mono else local_tables.DUO_ALONG
        for slope in slopes:
            alpha = -pitch(slope) if valley else pitch(slope)
            if self.area is None:
                for (name, part), formula in zip(_layouts.strip(self.body, [slope]), formulas, strict=True):
                    yield _Region(name, part, partial(self.formula, formula, alpha))
                continue
            corners = iter(("Fb", "Fa") if normal(slope)[V] < 0 else ("Fa", "Fb"))
            layout = _layouts.windward(self.e, [slope], edges, flat=True)
            named = ((next(corners) if mono and name == "F" else name, part) for name, part in layout)
            yield from self.read(named, table, alpha)

    def first_slope(self, slope: Polygon, mono: bool) -> list[_Region]:
        """The slope that the wind meets. Its pitch is negative if it falls downwind."""
        alpha = pitch(slope) if normal(slope)[U] <= 0 else -pitch(slope)
        if self.area is None:
            return [_Region("1", (slope,), partial(self.facing, alpha))]
        layout = _layouts.windward(self.e, [slope], (0, self.body.b))
        if mono:
            return self.read(
                layout, local_tables.MONO_LOW if alpha > 0 else local_tables.MONO_HIGH, abs(alpha)
            )
        return self.read(layout, local_tables.DUO_ACROSS, alpha)

    def second_slope(self, slope: Polygon) -> list[_Region]:
        """The leeward slope. Its pitch is negative past a valley."""
        alpha = pitch(slope) if normal(slope)[U] >= 0 else -pitch(slope)
        if self.area is None:
            return [_Region("2", (slope,), partial(self.formula, _global.LEEWARD, alpha))]
        return self.read(_layouts.leeward(self.e, slope), local_tables.DUO_ACROSS, alpha, leeward=True)

    def across(self, mono: bool, reduced: bool) -> Iterator[_Region]:
        """Any number of spans, with the wind across their ridges."""

        def scaled(value: _Value, factor: float, sign: Sign) -> float:
            if mono and value(sign) > 0:
                step = Step("c_pe", -0.4, T("In place of a pressure, after the first span"), _MULTI)
                self.sheet.use(Result(steps=(step,)))
                return float(step.value)
            alone = value(sign)
            step = Step("k_m", factor, T("Reduction for the spans behind the first"), _MULTI)
            self.sheet.use(Result(steps=(step,)))
            return self.calc(_REDUCED, k_m=factor, c_pe_0=alone)

        gables = not mono and _rises(self.body)
        for index, slope in enumerate(self.body.slopes):
            if reduced and gables:  # After the first slope, the segments run from ridge to ridge.
                is_first, factor = index == 0 or index % 2 == 1, 1.0 if index < 3 else 0.6
            else:
                span = index if mono else index // 2
                is_first, factor = mono or index % 2 == 0, (1.0, 0.8, 0.6)[min(span, 2)] if reduced else 1.0
            alone = mono or (reduced and gables and index == 0)
            for region in self.first_slope(slope, alone) if is_first else self.second_slope(slope):
                yield region._replace(
                    name=str(index + 1) if self.area is None else region.name,
                    value=region.value if factor == 1 else partial(scaled, region.value, factor),
                )

    def hipped(self) -> Iterator[_Region]:
        body = self.body
        first, sides, last = _layouts.hipped_slopes(body)
        if self.area is None:
            yield from (*self.first_slope(first, mono=False), *self.second_slope(last))
            yield from (_Region("3", (s,), partial(self.formula, _global.HIP_SIDE, pitch(s))) for s in sides)
            return
        yield from self.read(
            _layouts.windward(self.e, [first], (0, body.b)), local_tables.HIP_WINDWARD, pitch(first)
        )
        for layout in (_layouts.hipped_leeward(body, last), *(_layouts.hipped_side(body, s) for s in sides)):
            yield from self.read(layout, local_tables.HIP_OTHERS, pitch(first))

    def vault(self) -> Iterator[_Region]:
        body, quarter = self.body, len(self.body.slopes) // 4
        size = {"f": round(body.top - body.eaves, 9), "d": body.d}
        ratio = check.number("rise", round(size["f"] / body.d, 9), le=0.5, name=T("Rise over span"))
        if len(body.slopes) % 4:
            raise InputError("profile", T("A vault needs a multiple of four equal segments."))
        if self.area is not None and self.area < LARGE_AREA:
            raise InputError(
                "area", T("A vault with the wind across it has no coefficients for areas under 10 m².")
            )
        text = T(
            "The coefficients of a vault exist only as a chart. These are other people's readings of it, not "
            "checked against the official figure, and serve as both global and local values."
        )
        self.sheet.note("interpretation", text, _VAULT)

        def zone_a(sign: Sign) -> float:
            raised = _global.VAULT_RAISED["neg" if ratio < 0.2 else "pos" if ratio > 0.3 else sign]
            ends = {"c_pe_0": self.calc(_global.VAULT_GROUND, **size), "c_pe_h": self.calc(raised, **size)}
            return self.calc(_global.VAULT_A, h=body.eaves, d=body.d, **ends)

        yield _Region("A", body.slopes[:quarter], zone_a)
        yield _Region("B", body.slopes[quarter:-quarter], lambda _: self.calc(_global.VAULT_B, **size))
        yield _Region("C", body.slopes[-quarter:], lambda _: self.calc(_global.VAULT_C, **size))


def _rises(body: Body) -> bool:
    """Whether the section starts at a low edge."""
    return normal(body.slopes[0])[U if body.across else V] < 0


def _is(kind: str, body: Body) -> bool:
    """Whether a roof that is not flat has the slopes of its `kind`."""
    count, rising = len(body.slopes), _rises(body)
    falling = normal(body.slopes[-1])[U if body.across else V] > 0
    shapes = {
        "flat": False,
        "mono": count == 1,
        "sawtooth": len(body.steps) == count - 1,
        "valley": count == 2 and not rising and not falling,
        "multi": count % 2 == 0 and rising == falling and (rising or count > 2),
        "vault": count >= 4 and rising and falling,
    }
    return shapes.get(kind, count == 2 and (rising or falling)) and bool(body.hips) == (kind == "hipped")


def _remark(roof: _Roof, kind: str, reduced: bool) -> None:
    note = partial(roof.sheet.note, "interpretation")
    if roof.area is not None:
        roof.sheet.use(Result(notes=(_layouts.OUTLINES,)))
    elif kind in ("mono", "sawtooth"):
        note(T("The pitch counts as positive when the wind meets the low eave."), "C3.3.8.1.3")
    if roof.body.parapet:
        text = T(
            "$z_e$ includes the parapet. The $h$ that sizes the zones of the roof, and that of $h_p$/$h$, do not."
        )
        note(text, "C3.3.8.1.2")
    if kind in ("duo", "valley", "multi"):
        text = T(
            "Each slope is read with its own pitch. Where both slopes have two series, all four pairings are "
            "separate cases, as in EN 1991-1-4."
        )
        note(text, "C3.3.8.1.4")
    if kind in ("multi", "sawtooth"):
        note(T("Each span is zoned as a roof of its own, with the $e$ of the whole building."), _MULTI)
        if roof.area is not None and not roof.body.across:
            note(T("Each corner zone takes at most a quarter of the width of its span."), _MULTI)
        if kind == "multi" and roof.body.across and _rises(roof.body) and not reduced:
            text = T(
                "Fig. C3.3.18 reads the troughs as valley roofs, which can give more suction than this in the "
                "first one. Check with its factors too."
            )
            roof.sheet.note("warning", text, _MULTI)
        if reduced and roof.body.across and kind == "multi" and not _rises(roof.body):
            text = T(
                "The spans follow type (d) of Fig. C3.3.18 as inferred from its text: each is a valley roof, × 1, "
                "× 0.8, then × 0.6."
            )
            note(text, _MULTI)
        elif reduced and roof.body.across:
            text = T(
                "The spans follow Fig. C3.3.18 as inferred from its text. Sawtooth: × 1, × 0.8, then × 0.6, and "
                "−0.4 for any pressure after the first span. Gables: the first slope as a mono-pitch, the first "
                "trough as a valley roof, and the later ones × 0.6."
            )
            note(text, _MULTI)


def roof_zones(
    body: Body,
    kind: str,
    *,
    area: float | None = None,
    edge: str = "parapet",
    edge_size: float = 0.0,
    reduced: bool = False,
) -> RoofZones:
    """The zones of a roof with the global coefficients or, given a loaded `area` in m², the local ones.

    `kind` is flat, mono, duo, hipped, valley, multi, sawtooth or vault, and must be the shape of `body`. A flat
    roof's `edge` is sharp, parapet (that of `body`, if any), rounded or chamfered; `edge_size` is the radius in m
    or the chamfer's slope in degrees. `reduced` applies the factors of Fig. C3.3.18 to several spans, which for
    multi may be gables or V-shaped. For local coefficients, an edge outside Tab. C3.3.IV is refused.

    >>> roof = roof_zones(Body.of([(0, 6), (10, 6)], 30, "X"), "flat")
    >>> [(zone.name, zone.cpe, zone.area) for zone in roof.cases["pos"]]
    [('A', -0.8, 50.0), ('B', 0.2, 250.0)]
    """
    kind, edge = check.choice("kind", kind, _KINDS), check.choice("edge", edge, _EDGES)
    roof = _Roof(body, None if area is None else check.number("area", area, gt=0, unit="m²"))
    sheet, rise, mono = roof.sheet, body.top - body.eaves, kind in ("mono", "sawtooth")
    ze = body.eaves + rise / 2 if kind == "vault" else body.h
    sheet.given(
        "z_e", ze, T("Reference height of the roof"), _VAULT if kind == "vault" else "C3.3.8.1", "m", 2
    )
    if area is not None:
        sheet.calc(_layouts.SCALE, b=body.b, h=body.top)
    flat = max(map(pitch, body.roof)) <= _FLAT_PITCH
    if kind == "vault":
        flat = not body.across or round(rise / body.d, 9) <= _FLAT_VAULT
    count, per_span = len(body.slopes), 1 if mono else 2
    if not flat and not _is(kind, body):
        raise InputError("kind", T("The section is not that of a “{kind}” roof.", kind=kind))
    if flat:
        if kind != "flat":
            text = T(
                "The flat-roof coefficients apply to pitches up to 5°, to vaults with $f$/$d$ up to 0.05, and to "
                "any vault with the wind along its axis."
            )
            sheet.note("info", text, "C3.3.8.1.2")
        regions = list(roof.flat(edge if kind == "flat" else "sharp", check.number("edge_size", edge_size)))
    elif kind == "vault":
        regions = list(roof.vault())
    elif kind == "hipped":
        regions = list(roof.hipped())
    elif body.across:
        regions = list(roof.across(mono, reduced and kind in ("multi", "sawtooth")))
    else:
        spans = (body.slopes[index : index + per_span] for index in range(0, count, per_span))
        valley = kind == "valley" or (kind == "multi" and not _rises(body))
        regions = [region for span in spans for region in roof.along(span, valley)]
    _remark(roof, "flat" if flat else kind, reduced)
    cases: dict[str, tuple[Zone, ...]] = {}
    for key, signs in _CASES.items():
        zones = tuple(
            Zone("roof", r.name, r.pieces, r.value(signs[r.leeward]), ze) for r in regions if r.pieces
        )
        if zones not in cases.values():
            cases[key] = zones
    return RoofZones(cases, tuple(roof.tables), **sheet.trace())
