"""The pressure zones of the walls and of the roof."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ntc_core.chapters.section import Ask, Cell, Section, Table
from ntc_core.chapters.wind import _building
from ntc_core.chapters.wind._building import FACES, HEADINGS, Blow, BuildingWind, case_name
from ntc_core.envelope import Zone
from ntc_core.envelope.geometry import U, V, Z, extent, normal
from ntc_core.figures import envelope as figures
from ntc_core.ntc2018.wind.local_tables import LocalTable
from ntc_core.project import Project
from ntc_core.project.cladding import CladdingInputs
from ntc_core.project.fields import spec_of
from ntc_core.trace import Formula, Sheet, Step, T, Text, fixed, join, literal

__all__ = ["FACES", "Load", "loads", "roof", "walls"]

_NET = Formula("p_net", "p_e - p_i", T("Net pressure"), "C3.3.8.5", "kN/m²", 3)
_Inside = Mapping[str, tuple[float, float]]


class Load(NamedTuple):
    """A zone in one direction and case, with the highest and the lowest internal pressure."""

    blow: Blow
    case: str
    zone: Zone
    inside: tuple[float, float]

    @property
    def least(self) -> float:
        """The net pressure with the most suction."""
        return self.zone.p - self.inside[0]

    @property
    def most(self) -> float:
        """The net pressure that pushes inwards the most."""
        return self.zone.p - self.inside[1]

    @property
    def external(self) -> float:
        """The pressure on the outer face alone."""
        return self.zone.p


def loads(blows: Mapping[str, Blow], inside: _Inside) -> list[Load]:
    """Every zone of every case."""
    return [
        Load(blow, case, zone, inside[direction])
        for direction, blow in blows.items()
        for case, zones in blow.cases.items()
        for zone in zones
    ]


def _titled(title: Text, load: Load) -> Text:
    return fixed("{title}: {place}", title=title, place=_building.where(load.zone, load.blow.direction))


def _answers(wind: BuildingWind, found: Sequence[Load], drawn: Blow, heading: Text) -> list[Step]:
    """The extremes of all directions, worked out under each direction that gives one, and under the `drawn`."""
    net = [  # In the order of `Load.inside`.
        ("p_net_min", T("Lowest net"), min(found, key=lambda load: load.least)),
        ("p_net_max", T("Highest net"), max(found, key=lambda load: load.most)),
    ]
    outer = [
        ("p_e_min", T("Lowest external"), min(found, key=lambda load: load.external)),
        ("p_e_max", T("Highest external"), max(found, key=lambda load: load.external)),
    ]
    if not wind.openings.dominant:  # It is then the same in every direction.
        wind.derive_internal(wind.section.sheet, drawn.direction)
    blows = {blow.direction: blow for blow in (drawn, *(load.blow for _, _, load in (*net, *outer)))}
    answers = {}
    for direction in _building.in_order(blows):
        sheet = Sheet()
        blow = sheet.use(blows[direction])
        if blow is drawn:
            wind.derive_internal(sheet, direction)
        for side, (symbol, title, load) in enumerate(net):
            if load.blow is blow:
                wind.derive_internal(sheet, direction, [side])
                pe = wind.external(sheet, load.zone, direction)
                sheet.calc(_NET.variant(symbol, title=_titled(title, load)), p_e=pe, p_i=load.inside[side])
                answers[symbol] = replace(sheet.trace()["steps"][-1], clause="")
        for symbol, title, load in outer:
            if load.blow is blow:
                wind.external(sheet, load.zone, direction)
                answers[symbol] = Step(symbol, load.external, _titled(title, load), "", "kN/m²", 3)
        _building.record(wind.section, heading, direction, "§3.3.3", sheet)
    return [answers[symbol] for symbol, _, _ in (*net, *outer)]


def _table(wind: BuildingWind, found: Sequence[Load], title: Text, download: str) -> Table:
    """Zones that mirror each other share a row."""
    rows: dict[tuple[object, ...], list[Cell]] = {}
    counts: dict[tuple[object, ...], int] = {}
    for load in found:
        zone = load.zone
        (start, end), across, heights = (extent(zone.pieces, axis) for axis in (U, V, Z))
        size = across[1] - across[0] if zone.face == "roof" else heights[1] - heights[0]
        numbers = [
            start,
            end,
            size,
            zone.area,
            zone.ze,
            wind.ce_at(zone.ze),
            zone.cpe,
            zone.p,
            load.least,
            load.most,
        ]
        key = load.blow.direction, load.case, zone.face, zone.name, *(round(number, 6) for number in numbers)
        counts[key] = counts.get(key, 0) + 1
        place = literal(zone.name)
        if zone.face != "roof":
            place = join([FACES[zone.face], *zone.name], " ")
        rows[key] = [case_name(load.blow, load.case), place, counts[key], *numbers]
    size_title = T("Width [m]") if found[0].zone.face == "roof" else T("Height [m]")
    columns = [T("Case"), T("Zone"), fixed("$n$"), T("From [m]"), T("To [m]"), size_title, fixed("$A$ [m²]")]
    columns += [fixed("$z_e$ [m]"), fixed("$c_e$"), fixed("$c_pe$"), fixed("$p_e$ [kN/m²]")]
    columns += [fixed("$p_net_min$ [kN/m²]"), fixed("$p_net_max$ [kN/m²]")]
    return Table(
        title, columns, list(rows.values()), [0, 0, 0, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3], download=download
    )


def _reference(table: LocalTable) -> Table:
    def cell(pair: tuple[float, float]) -> Text:
        return (
            fixed("{a:.1f}", a=pair[0])
            if pair[0] == pair[1]
            else fixed("{a:.1f} / {b:.1f}", a=pair[0], b=pair[1])
        )

    signs = {"": "", "neg": " (−)", "pos": " (+)"}
    return Table(
        fixed("{table}: $c_pe_10$ / $c_pe_1$", table=table.clause.partition(" ")[2]),
        [literal(name) for name in (table.argument, *table.zones.split())],
        [
            [fixed("{at}{sign}", at=at, sign=signs[series]), *map(cell, pairs)]
            for at, series, pairs in table.rows
        ],
        reference=True,
    )


def _ask(section: Section, project: Project, *, roof: bool) -> None:
    options = project.cladding
    section.ask(options, "direction", "shown", "series", *(["area"] if options.series == "local" else []))
    _building.ask(section, project, roof=roof)
    if not roof:
        section.ask(options, "bands", folded=True)
        if options.bands == "storeys":
            section.ask(project.building, "storeys", folded=True)
    section.ask(project.building, *_building.OPENINGS, folded=True)
    section.ask(options, "sent", folded=True)


def _fill(
    wind: BuildingWind, surface: _building.Surface, title: Text, download: str
) -> tuple[Blow, list[Load]]:
    section, options = wind.section, wind.options
    blows, inside = wind.net(surface, [options.direction])
    blow = wind.drawn(blows)
    found = loads(blows, inside)
    on_roof = found[0].zone.face == "roof"
    section.answers += _answers(wind, found, blow, HEADINGS["roof" if on_roof else "walls"])
    section.tables.append(_table(wind, found, title, download))
    section.tables += map(_reference, dict.fromkeys(table for one in blows.values() for table in one.tables))
    text = T(
        "In the table, From and To are measured in plan along the wind, from the windward wall. "
        "$A$ is the true area of each of the $n$ equal zones. The steps cover the wind in the figures "
        "and each one that gives a result. A step that several share is given once."
    )
    section.sheet.note("info", text)
    if wind.area is None:
        text = T("Global coefficients are for the main structure. Cladding and fixings need the local ones.")
        section.sheet.note("info", text, "C3.3.8")
    names = dict.fromkeys(load.zone.name for load in found if load.zone.name)
    here = bool(names) and options.sent.startswith("roof") == on_roof
    if options.sent_zone or here:
        section.ask(
            options,
            "sent_zone",
            folded=True,
            fallback=T("the worst"),
            options=sorted(names) if here else [options.sent_zone],
        )
    return blow, found


def _shown(
    wind: BuildingWind, found: Sequence[Load], blow: Blow, case: str
) -> tuple[list[Zone], float, Text]:
    """The zones of one case with the pressure to draw, the largest such pressure of all, and its name."""
    shown = wind.options.shown
    zones = [
        replace(one.zone, p=getattr(one, shown)) for one in found if one.blow is blow and one.case == case
    ]
    name = spec_of(CladdingInputs, "shown").show(shown)
    return zones, max(abs(getattr(load, shown)) for load in found), fixed("{name} [kN/m²]", name=name)


def walls(section: Section, project: Project) -> None:
    """The walls in every direction, with one direction drawn."""
    _ask(section, project, roof=False)
    wind = BuildingWind(section, project)
    blow, found = _fill(wind, wind.walls, T("Pressures on the walls; suction is negative"), "wind-walls")
    zones, largest, what = _shown(wind, found, blow, "neg")
    taller = max(blow.body.sides, key=lambda wall: extent([wall], Z)[1])
    sides = [
        zone for zone in zones if zone.face == "side" and normal(zone.pieces[0])[V] * normal(taller)[V] > 0
    ]
    section.figures += [
        figures.load_diagram(
            T("{case}, plan. {what}", case=case_name(blow, "neg"), what=what),
            blow.body,
            zones,
            "plan",
            largest,
        ),
        figures.zone_map(fixed("{wall} [kN/m²; m]", wall=FACES["side"]), sides, "side", largest),
        *(
            figures.zone_map(
                fixed("{wall} [kN/m²; m]", wall=FACES[face]),
                [z for z in zones if z.face == face],
                "front",
                largest,
            )
            for face in ("windward", "leeward")
        ),
    ]


def roof(section: Section, project: Project) -> None:
    """The roof in every direction and case, with one of them drawn."""
    _ask(section, project, roof=True)
    wind, options = BuildingWind(section, project), project.cladding
    blow, found = _fill(wind, wind.roof, T("Pressures on the roof; suction is negative"), "wind-roof")
    case = next((key for key in blow.cases if key == options.case), "neg")
    if len(blow.cases) > 1:
        first = spec_of(CladdingInputs, "case").show("neg")
        section.asks.insert(1, Ask(options, "case", fallback=first, options=list(blow.cases)))
    zones, largest, what = _shown(wind, found, blow, case)
    body = blow.body
    if body.hips and wind.area is not None:
        text = T("The strips along the hips are $e$/10 wide in plan, measured at right angles to the hip.")
        section.sheet.note("interpretation", text, "C3.3.8.1.5")
    folds = () if project.building.roof == "vault" else body.roof
    title = T("{case}, plan. {what}", case=case_name(blow, case), what=what)
    section.figures += [
        figures.zone_map(title, zones, "plan", largest, folds),
        figures.load_diagram(T("Section along the wind, at mid-width"), body, zones, "side", largest),
    ]
