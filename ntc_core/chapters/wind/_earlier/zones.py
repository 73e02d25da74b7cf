"""The pressures on the walls and on the roof, and those that the combinations can take."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ntc_core.chapters.section import Cell, Offer, Section, Table
from ntc_core.chapters.wind._building import FACES, HEADINGS, direction_name, in_order, record
from ntc_core.chapters.wind._earlier import building
from ntc_core.chapters.wind._earlier.building import BuildingWind, Load, wind_name
from ntc_core.dm1996.wind.buildings import THROUGH
from ntc_core.envelope import Zone
from ntc_core.envelope.geometry import U, V, Z, extent, normal
from ntc_core.figures import envelope as figures
from ntc_core.project import Project
from ntc_core.project.cladding import CladdingInputs
from ntc_core.project.fields import spec_of
from ntc_core.trace import Formula, Sheet, Step, T, Text, fixed

__all__ = ["offers", "roof", "walls"]

_KEYS = {"X": "x", "Y": "y", "-X": "x_back", "-Y": "y_back"}
_EXTERNAL = Formula("p_e", "q_r * c_e * c_pe * c_d / 1000", T("External pressure"), "pressure", "kN/m²", 3)
_INTERNAL = Formula("p_i", "c_pi * q_p * c_d", T("Internal pressure"), "building", "kN/m²", 3)
_NET = Formula("p_net", "p_e - p_i", T("Net pressure"), "static", "kN/m²", 3)


def _place(zone: Zone) -> Text:
    return T("Slope {number}", number=zone.name) if zone.name else FACES[zone.face]


def _titled(title: Text, load: Load) -> Text:
    axis = direction_name(load.direction)
    return fixed("{title}: {place}, {axis}", title=title, place=_place(load.zone), axis=axis)


def _external(wind: BuildingWind, sheet: Sheet, load: Load) -> float:
    formula = _EXTERNAL.variant(title=_titled(_EXTERNAL.title, load))
    ce = wind.exposure(sheet, load.zone.ze)
    return sheet.calc(formula, q_r=wind.qr, c_e=ce, c_pe=load.zone.cpe, c_d=wind.cd)


def _worst(wind: BuildingWind, sheet: Sheet, load: Load, name: str, title: Text) -> Step:
    """Work out the net pressure `p_net_min` or `p_net_max` of `load`."""
    lowest = name == "p_net_min"
    if load.through:
        net = _EXTERNAL.variant(name, title=_titled(title, load), c_pe="c_p_net")
        ce = wind.exposure(sheet, load.zone.ze)
        sheet.calc(net, q_r=wind.qr, c_e=ce, c_pe=-THROUGH if lowest else THROUGH, c_d=wind.cd)
    else:
        pe = _external(wind, sheet, load)
        cpi = wind.internal(load.direction).cpi[not lowest]
        pi = sheet.calc(_INTERNAL, c_pi=cpi, q_p=wind.qp, c_d=wind.cd)
        sheet.calc(_NET.variant(name, title=_titled(title, load)), p_e=pe, p_i=pi)
    return replace(sheet.trace()["steps"][-1], clause="")


def _answers(wind: BuildingWind, found: Sequence[Load], *, on_roof: bool) -> list[Step]:
    """The extremes of all directions, worked out under each direction that gives one, and under that drawn."""
    net = [
        ("p_net_min", T("Lowest net"), min(found, key=lambda load: load.least)),
        ("p_net_max", T("Highest net"), max(found, key=lambda load: load.most)),
    ]
    outer = max(found, key=lambda load: abs(load.external))
    peak = wind.section.use(wind.old.local_peak(wind.qp, wind.cd)).step("p_loc")
    governing = [outer.direction, *(load.direction for _, _, load in net)]
    answers = {}
    for direction in in_order([wind.project.cladding.direction, *governing]):
        sheet = Sheet()
        sheet.use((wind.roof if on_roof else wind.walls)(direction))
        sheet.use(wind.internal(direction))
        for name, title, load in net:
            if load.direction == direction:
                answers[name] = _worst(wind, sheet, load, name, title)
        if outer.direction == direction:
            _external(wind, sheet, outer)
        record(wind.section, HEADINGS["roof" if on_roof else "walls"], direction, "static", sheet)
    greatest = Step("p_e", outer.external, _titled(T("Greatest external"), outer), "", "kN/m²", 3)
    return [*(answers[name] for name, _, _ in net), greatest, peak]


def _table(wind: BuildingWind, found: Sequence[Load], title: Text, download: str) -> Table:
    on_roof = found[0].zone.face == "roof"
    counts: Counter[tuple[Cell, ...]] = Counter()
    for load in found:
        zone = load.zone
        ends = extent(zone.pieces, U if on_roof else Z)
        values = (*ends, zone.area, wind.ce_at(zone.ze), zone.cpe, zone.p, load.least, load.most)
        counts[wind_name(load.direction), _place(zone), *(round(value, 9) for value in values)] += 1
    rows = [[*row[:2], count, *row[2:]] for row, count in counts.items()]
    numbers = ("$A$ [m²]", "$c_e$", "$c_pe$", "$p_e$ [kN/m²]", "$p_net_min$ [kN/m²]", "$p_net_max$ [kN/m²]")
    text = T(
        "In the table, From and To are heights on a wall, and distances in plan from the windward"
        " wall on the roof. $A$ is the true area of each of the $n$ equal surfaces. The steps "
        "cover the wind in the figures and each one that gives a result. A step that several share is given once."
    )
    wind.section.sheet.note("info", text)
    columns = [T("Case"), T("Surface"), fixed("$n$"), T("From [m]"), T("To [m]"), *map(fixed, numbers)]
    return Table(title, columns, rows, [0, 0, 0, 2, 2, 2, 3, 3, 3, 3, 3], download=download)


def _loads(wind: BuildingWind, *extra: str, on_roof: bool) -> Iterator[Load]:
    for direction in wind.directions(*extra, net=True):
        yield from wind.net(direction, (wind.roof if on_roof else wind.walls)(direction).zones)


def _fill(section: Section, project: Project, *, on_roof: bool) -> tuple[BuildingWind, list[Load]]:
    options = project.cladding
    section.ask(options, "direction", "shown")
    building.ask(section, project, bands=not on_roof)
    if options.bands == "storeys" and not on_roof:
        section.ask(project.building, "storeys", folded=True)
    building.ask_openings(section, project)
    section.ask(options, "sent", folded=True)
    wind = BuildingWind(section, project)
    found = list(_loads(wind, options.direction, on_roof=on_roof))
    section.answers += _answers(wind, found, on_roof=on_roof)
    return wind, found


def _shown(options: CladdingInputs, found: Sequence[Load]) -> tuple[list[Zone], float, Text]:
    """The zones of the wind drawn with the pressure to draw, the largest such pressure of all, and a title."""
    shown = options.shown
    zones = [replace(one.zone, p=getattr(one, shown)) for one in found if one.direction == options.direction]
    what = fixed("{name} [kN/m²]", name=spec_of(CladdingInputs, "shown").show(shown))
    title = T("{case}, plan. {what}", case=wind_name(options.direction), what=what)
    return zones, max(abs(getattr(load, shown)) for load in found), title


def walls(section: Section, project: Project) -> None:
    """The walls in every direction, with one direction drawn."""
    wind, found = _fill(section, project, on_roof=False)
    section.tables.append(_table(wind, found, T("Pressures on the walls; suction is negative"), "wind-walls"))
    zones, largest, title = _shown(project.cladding, found)
    body = wind.bodies[project.cladding.direction]
    taller = max(body.sides, key=lambda wall: extent([wall], Z)[1])
    section.figures.append(figures.load_diagram(title, body, zones, "plan", largest))
    for face in ("side", "windward", "leeward"):
        drawn = [zone for zone in zones if zone.face == face]
        if face == "side":
            drawn = [zone for zone in drawn if normal(zone.pieces[0])[V] * normal(taller)[V] > 0]
        name = fixed("{wall} [kN/m²; m]", wall=FACES[face])
        section.figures.append(figures.zone_map(name, drawn, "side" if face == "side" else "front", largest))


def roof(section: Section, project: Project) -> None:
    """The roof in every direction, with one direction drawn."""
    wind, found = _fill(section, project, on_roof=True)
    section.tables.append(_table(wind, found, T("Pressures on the roof; suction is negative"), "wind-roof"))
    zones, largest, title = _shown(project.cladding, found)
    body = wind.bodies[project.cladding.direction]
    vault = project.building.roof == "vault"
    if not (vault and body.across):  # Its strips are too narrow to tell apart in plan.
        section.figures.append(figures.zone_map(title, zones, "plan", largest, () if vault else body.roof))
    title = T("Section along the wind, at mid-width")
    section.figures.append(figures.load_diagram(title, body, zones, "side", largest))


def offers(section: Section, project: Project) -> None:
    """The net pressure on the surface chosen and the external one on each wall, under the keys of NTC 2018."""
    wind, sent = BuildingWind(section, project), project.cladding.sent
    surface, _, extreme = sent.partition("_")
    values: dict[str, list[float]] = {}
    for load in _loads(wind, on_roof=surface == "roof"):
        values.setdefault(load.direction, []).append(getattr(load, extreme))
    what = spec_of(CladdingInputs, "sent").show(sent)
    for direction, found in values.items():
        name = T("{case}: {what}, net", case=wind_name(direction), what=what)
        value = min(found) if extreme == "least" else max(found)
        section.offers.append(Offer(f"wind.{_KEYS[direction]}.net.neg", name, "wind", value, group="wind"))
    for axis in "XY":
        zones = wind.walls(axis).zones
        for face in ("windward", "side", "leeward"):
            top = max((zone for zone in zones if zone.face == face), key=lambda zone: zone.ze)
            name = T("Wind {axis}: {wall}", axis=axis, wall=FACES[face])
            section.offers.append(Offer(f"wind.{_KEYS[axis]}.{face}", name, "wind", top.p, group="wind"))
