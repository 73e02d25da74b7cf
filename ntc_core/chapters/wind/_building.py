"""The wind on the project's building in every direction and case, on which walls, roof and forces build."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from ntc_core.chapters.building import ask_building
from ntc_core.chapters.section import Section
from ntc_core.chapters.wind import _site
from ntc_core.envelope import DIRECTIONS, Body, Zone, geometry, loaded
from ntc_core.envelope.zones import storey_limits
from ntc_core.ntc2018 import wind
from ntc_core.ntc2018.wind.local_tables import LARGE_AREA, LocalTable
from ntc_core.ntc2018.wind.profile import TALLEST
from ntc_core.project import Project
from ntc_core.project.building import Building
from ntc_core.project.cladding import CladdingInputs
from ntc_core.project.fields import spec_of
from ntc_core.trace import Formula, InputError, Result, Sheet, T, Text, fixed

__all__ = [
    "FACES",
    "HEADINGS",
    "OPENINGS",
    "Blow",
    "BuildingWind",
    "Surface",
    "ask",
    "case_name",
    "direction_name",
    "head",
    "in_order",
    "record",
    "where",
]

FACES = {
    "windward": T("Windward wall"),
    "side": T("Side walls"),
    "leeward": T("Leeward wall"),
    "step": T("Upright faces of the sawtooth"),
    "roof": T("Roof"),
}
HEADINGS = {
    "walls": T("Direction of the wind on the walls"),
    "roof": T("Direction of the wind on the roof"),
    "forces": T("Direction of the wind for the forces"),
}
"""Each section has its own, because a report drops a step that an earlier section has printed."""
OPENINGS = ("open_x", "open_y", "open_x_back", "open_y_back", "open_roof")
"""The building's fields: the wall that faces each of `DIRECTIONS`, then the roof."""
_EXTERNAL = Formula(
    "p_e", "q_r * c_e * c_pe * c_d / 1000", T("External pressure"), "§3.3.4 [3.3.4]", "kN/m²", 3
)
_INTERNAL = Formula("p_i", "c_pi * q_p * c_d", T("Internal pressure"), "C3.3.8.5", "kN/m²", 3)
_DOMINANT = Formula("p_i", "k * p_e_d", T("Internal pressure"), "C3.3.8.5", "kN/m²", 3)


@dataclass(frozen=True)
class Blow(Result):
    """One wind direction on one surface: its loaded zones in each case."""

    direction: str
    body: Body
    cases: Mapping[str, tuple[Zone, ...]]
    tables: tuple[LocalTable, ...]


Surface = Callable[[str, float | None], Blow]


def direction_name(direction: str) -> str:
    """With a real minus sign."""
    return direction.replace("-", "−")


def case_name(blow: Blow, case: str) -> Text:
    """The direction, and the case if there are several."""
    name = T("Wind {axis}", axis=direction_name(blow.direction))
    series = spec_of(CladdingInputs, "case").show(case)
    return name if len(blow.cases) == 1 else fixed("{name}, {series}", name=name, series=series)


def where(zone: Zone, direction: str) -> Text:
    """A zone and the wind that it is in."""
    place = FACES[zone.face]
    if zone.name:
        numbered = zone.name.isdigit()
        place = T("Slope {number}", number=zone.name) if numbered else T("Zone {zone}", zone=zone.name)
    return fixed("{place}, {axis}", place=place, axis=direction_name(direction))


def in_order(directions: Iterable[str]) -> list[str]:
    """Each once, from the first one given, with opposite winds together since they share most of their steps."""
    given = list(dict.fromkeys(directions))
    return sorted(given, key=lambda direction: direction[-1] != given[0][-1])


def head(section: Section, title: Text, direction: str, clause: str) -> None:
    """The line that names the direction of the steps after it."""
    section.sheet.given("", direction_name(direction), title, clause)


def record(section: Section, title: Text, direction: str, clause: str, sheet: Sheet) -> None:
    """The steps of one direction that `section` does not have yet, each once, under the line that names it."""
    found = Result(**sheet.trace())
    if not set(found.steps) <= set(section.steps):
        head(section, title, direction, clause)
    section.use(Result(steps=tuple(dict.fromkeys(found.steps)), notes=found.notes))


def ask(section: Section, project: Project, *, roof: bool) -> None:
    """Ask for the building and the terrain.

    The options of the `roof` are left out where it is not loaded, unless its openings can set the internal pressure.
    """
    building, options = project.building, project.cladding
    roof = roof or building.open_roof > 0
    ask_building(section, building)
    if roof and building.roof == "flat" and options.series == "local":
        size = {"rounded": ["edge_radius"], "chamfered": ["chamfer"]}.get(building.edge, [])
        section.ask(building, "edge", *size)
    if roof and building.roof in ("multi", "sawtooth"):
        section.ask(options, "reduced")
    _site.ask_terrain(section, project, fold_category=project.wind.exposure_category is None)
    _site.ask_ct(section, project)
    section.ask(project.wind, "cd", folded=True)


def bodies_of(building: Building) -> dict[str, Body]:
    """The building as the wind meets it from each direction."""
    parapet, profile = building.parapet if building.roof == "flat" else 0.0, building.profile()
    bodies = {
        direction: Body.of(profile, building.length, direction, hip_run=building.hip_run, parapet=parapet)
        for direction in DIRECTIONS
    }
    if (h := bodies["X"].h) > TALLEST:
        text = T("The building is {h:.2f} m tall, and the wind profile holds only up to 200 m.", h=h)
        raise InputError("height", text)
    return bodies


class BuildingWind:
    """Records in `section` what is common to all directions. Each direction's own steps are in its `Blow`."""

    def __init__(self, section: Section, project: Project) -> None:
        self.section, self.project = section, project
        self.building, self.options = project.building, project.cladding
        self.bodies = bodies_of(self.building)
        self.h = self.bodies["X"].h
        self.area = self.options.area if self.options.series == "local" else None
        self.large_area = None if self.area is None else LARGE_AREA
        self.qr = _site.speed(section, project).qr
        self.category = str(_site.category(section, project).value)
        self.ct, self.cd = _site.ct(section, project, self.h), project.wind.cd
        self.refused: dict[str, InputError] = {}  # The directions that `each` left out.
        self._exposures: dict[float, float] = {}
        self.ce = section.use(wind.exposure(self.category, self.h, self.ct, suffix="h")).ce
        unit = wind.pressure(self.qr, self.ce, 1.0, self.cd, height=self.h)
        section.use(Result(steps=(unit.step("c_d"),), notes=unit.notes))
        self.qp = section.use(wind.peak_pressure(self.qr, self.ce).renamed(c_e="c_e_h")).p

    def exposure(self, sheet: Sheet, ze: float) -> float:
        """ce at the height `ze`, with its step."""
        suffix = "h" if ze == self.h else "z"
        return sheet.use(wind.exposure(self.category, ze, self.ct, suffix=suffix)).ce

    def external(self, sheet: Sheet, zone: Zone, direction: str, *, dominant: bool = False) -> float:
        """The pressure on `zone`, with its steps. It may be that of the `dominant` face."""
        place = where(zone, direction)
        formula = _EXTERNAL.variant(title=T("External pressure: {place}", place=place))
        if dominant:
            formula = _EXTERNAL.variant("p_e_d", title=T("Outside the dominant face: {place}", place=place))
        return sheet.calc(formula, q_r=self.qr, c_e=self.exposure(sheet, zone.ze), c_pe=zone.cpe, c_d=self.cd)

    def ce_at(self, ze: float) -> float:
        """ce at the height `ze`, without a step."""
        if ze not in self._exposures:
            self._exposures[ze] = float(wind.ce(self.category, ze, self.ct))
        return self._exposures[ze]

    def peak(self, ze: float) -> float:
        """The pressure of a unit coefficient at the height `ze`."""
        return self.qp * self.cd * self.ce_at(ze) / self.ce

    def walls(self, direction: str, area: float | None) -> Blow:
        """The walls, which have one case."""
        body = self.bodies[direction]
        cuts = storey_limits(self.building.levels) if self.options.bands == "storeys" else []
        try:
            found = wind.wall_zones(body, area=area, cuts=cuts)
        except InputError as error:
            raise InputError("height", error.text) from None
        cases = {"neg": loaded(found.zones, self.peak)}
        return Blow(direction, body, cases, found.tables, steps=found.steps, notes=found.notes)

    def roof(self, direction: str, area: float | None) -> Blow:
        """The roof."""
        body, building = self.bodies[direction], self.building
        size = building.edge_radius if building.edge == "rounded" else building.chamfer
        found = wind.roof_zones(
            body, building.roof, area=area, edge=building.edge, edge_size=size, reduced=self.options.reduced
        )
        cases = {key: loaded(zones, self.peak) for key, zones in found.cases.items()}
        return Blow(direction, body, cases, found.tables, steps=found.steps, notes=found.notes)

    def whole(self, direction: str, area: float | None) -> Blow:
        """Walls and roof together, in each of the roof's cases."""
        walls, roof = self.walls(direction, area), self.roof(direction, area)
        cases = {key: walls.cases["neg"] + zones for key, zones in roof.cases.items()}
        steps, notes = walls.steps + roof.steps, walls.notes + roof.notes
        return Blow(direction, walls.body, cases, walls.tables + roof.tables, steps=steps, notes=notes)

    def directions(self, *, net: bool) -> list[str]:
        """Both axes, and the opposite winds where the roof or, for `net` pressures, the openings differ."""
        if net and self.openings.dominant:
            return list(DIRECTIONS)
        heights = [z for _, z in self.building.profile()]
        pitches = self.building.pitches
        symmetric = abs(heights[0] - heights[-1]) < 1e-9 and pitches == pitches[::-1]
        return ["X", "Y"] if symmetric else ["X", "Y", "-Y"]

    def each(self, surface: Surface, directions: Iterable[str], area: float | None) -> dict[str, Blow]:
        """The directions that the tables cover, with a warning for each that they do not."""
        found, refused = {}, {}
        for direction in dict.fromkeys(directions):
            try:
                found[direction] = surface(direction, area)
            except InputError as error:
                refused[direction] = error
        if not found:
            raise next(iter(refused.values()))
        self.refused |= refused
        for direction, refusal in refused.items():
            text = T("Wind {axis} is left out. {reason}", axis=direction_name(direction), reason=refusal.text)
            self.section.sheet.note("warning", text, "C3.3.8.1")
        for blow in found.values():
            self.section.use(Result(notes=blow.notes))
        return found

    @cached_property
    def openings(self) -> wind.Openings:
        """Which case of internal pressure applies."""
        areas = [geometry.area(body.windward) for body in self.bodies.values()]
        areas = [area - body.parapet * body.b for area, body in zip(areas, self.bodies.values(), strict=True)]
        areas.append(sum(map(geometry.area, self.bodies["X"].roof)))
        faces = {
            name: (getattr(self.building, name), area) for name, area in zip(OPENINGS, areas, strict=True)
        }
        found = self.section.use(wind.openings(faces))
        text = T(
            "The net pressure is the external less the internal one, and is positive inwards. $c_d$ multiplies both."
        )
        self.section.sheet.note("interpretation", text, "C3.3.8.5")
        if found.dominant:
            text = T(
                "The dominant openings may be anywhere on their face, so its highest and its lowest external "
                "pressure, for large areas, are both tried. Check the building with them shut as well."
            )
            self.section.sheet.note("interpretation", text, "C3.3.8.5")
        return found

    def _dominant(self, direction: str, name: str) -> tuple[Blow, tuple[Zone, Zone]]:
        """The surface with the dominant face, and that face's zones of highest and of lowest pressure."""
        if name == "open_roof":
            blow, face = self.roof(direction, self.large_area), "roof"
        else:
            turns = (OPENINGS.index(name) - DIRECTIONS.index(direction)) % 4
            blow, face = (
                self.walls(direction, self.large_area),
                ("windward", "side", "leeward", "side")[turns],
            )
        zones = [zone for case in blow.cases.values() for zone in case if zone.face == face]
        return blow, (max(zones, key=lambda zone: zone.p), min(zones, key=lambda zone: zone.p))

    def internal(self, direction: str) -> tuple[float, float]:
        """The highest and the lowest internal pressure."""
        found = self.openings
        if found.dominant is None or found.factor is None:
            high, low = _INTERNAL(c_pi=wind.UNIFORM_CPI, q_p=self.qp, c_d=self.cd)
        else:
            zones = self._dominant(direction, found.dominant)[1]
            high, low = _DOMINANT(k=found.factor, p_e_d=[zone.p for zone in zones])
        return float(high), float(low)

    def derive_internal(self, sheet: Sheet, direction: str, sides: Iterable[int] = (0, 1)) -> None:
        """The steps of `internal`: 0 among `sides` for the highest, and 1 for the lowest."""
        found = self.openings
        if found.dominant is None or found.factor is None:
            for side in sides:
                sheet.calc(_INTERNAL, c_pi=wind.UNIFORM_CPI[side], q_p=self.qp, c_d=self.cd)
            return
        blow, zones = self._dominant(direction, found.dominant)
        title = fixed("{title}, {axis}", title=_DOMINANT.title, axis=direction_name(direction))
        for side in sides:
            sheet.use(blow)
            outside = self.external(sheet, zones[side], direction, dominant=True)
            sheet.calc(_DOMINANT.variant(title=title), k=found.factor, p_e_d=outside)

    def net(
        self, surface: Surface, extra: Iterable[str] = ()
    ) -> tuple[dict[str, Blow], dict[str, tuple[float, float]]]:
        """`surface` in every direction that differs and in any `extra`, with the internal pressures in each."""
        inside = {}

        def both(direction: str, area: float | None) -> Blow:
            blow = surface(direction, area)
            inside[direction] = self.internal(direction)
            return blow

        return self.each(both, (*self.directions(net=True), *extra), self.area), inside

    def drawn(self, blows: Mapping[str, Blow]) -> Blow:
        """The direction asked for or, if the tables do not cover it, the first that they do."""
        return blows.get(self.options.direction) or next(iter(blows.values()))
