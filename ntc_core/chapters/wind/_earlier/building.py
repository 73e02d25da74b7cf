"""The wind on the project's building in every direction, on which walls, roof, forces and offers build."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from ntc_core.chapters.building import ask_building
from ntc_core.chapters.section import Section
from ntc_core.chapters.wind import _site
from ntc_core.chapters.wind._building import bodies_of, direction_name
from ntc_core.chapters.wind._edition import EARLIER
from ntc_core.dm1996.wind.buildings import OPEN_SHARE, THROUGH, Internal, Zones
from ntc_core.envelope import DIRECTIONS, Zone, geometry, loaded
from ntc_core.envelope.zones import storey_limits
from ntc_core.ntc2018 import wind
from ntc_core.project import Project
from ntc_core.project.fields import spec_of
from ntc_core.trace import InputError, Result, Sheet, T, Text

__all__ = ["BuildingWind", "Load", "ask", "ask_openings", "wind_name"]

_OPENINGS = dict(zip(DIRECTIONS, ("open_x", "open_y", "open_x_back", "open_y_back"), strict=True))


class Load(NamedTuple):
    """A zone in one direction, with its net pressures of `least` and `most` push inwards.

    `through` marks one of two opposite open walls, whose net pressures do not follow from the internal one.
    """

    direction: str
    zone: Zone
    least: float
    most: float
    through: bool

    @property
    def external(self) -> float:
        """The pressure on the outer face alone."""
        return self.zone.p


def wind_name(direction: str) -> Text:
    """The name of a load case."""
    return T("Wind {axis}", axis=direction_name(direction))


def ask(section: Section, project: Project, *, bands: bool) -> None:
    """Ask for the building and the terrain, and for the `bands` of the walls if they are loaded."""
    ask_building(section, project.building)
    _site.ask_terrain(section, project, fold_category=project.wind.exposure_category is None)
    _site.ask_ct(section, project)
    section.ask(project.wind, "cd", folded=True)
    if bands:
        section.ask(project.cladding, "bands", folded=True)


def ask_openings(section: Section, project: Project) -> None:
    """Ask for what sets the internal pressure."""
    if EARLIER[project.edition].knows_airtight:
        section.ask(project.cladding, "airtight", folded=True)
    section.ask(project.building, *_OPENINGS.values(), folded=True)


class BuildingWind:
    """Records in `section` the steps common to all directions, and the notes of each direction asked for."""

    def __init__(self, section: Section, project: Project) -> None:
        self.section, self.project, self.old = section, project, EARLIER[project.edition]
        building = project.building
        self.bodies = bodies_of(building)
        self.h = self.bodies["X"].h
        multiple = building.roof in ("multi", "sawtooth") and any(building.pitches)
        self.spans = building.spans if multiple else 1
        self.qr = _site.speed(section, project).qr
        self.category = str(_site.category(section, project).value)
        self.ct, self.cd = _site.ct(section, project, self.h), project.wind.cd
        self.ce = section.use(self.old.exposure(self.category, self.h, self.ct, suffix="h")).ce
        unit = self.old.pressure(self.qr, self.ce, 1.0, self.cd, height=self.h)
        section.use(Result(steps=(unit.step("c_d"),), notes=unit.notes))
        self.qp = section.use(self.old.peak_pressure(self.qr, self.ce).renamed(c_e="c_e_h")).p
        self._exposures = {self.h: self.ce}

    def exposure(self, sheet: Sheet, ze: float) -> float:
        """ce at the height `ze`, with its step."""
        suffix = "h" if ze == self.h else "z"
        return sheet.use(self.old.exposure(self.category, ze, self.ct, suffix=suffix)).ce

    def ce_at(self, ze: float) -> float:
        """ce at the height `ze`, without a step."""
        if ze not in self._exposures:
            self._exposures[ze] = float(wind.ce(self.category, ze, self.ct))
        return self._exposures[ze]

    def peak(self, ze: float) -> float:
        """The pressure of a unit coefficient at the height `ze`."""
        return self.qp * self.cd * self.ce_at(ze) / self.ce

    def _loaded(self, found: Zones) -> Zones:
        self.section.use(Result(notes=found.notes))
        return Zones(loaded(found.zones, self.peak), steps=found.steps)

    def walls(self, direction: str) -> Zones:
        """The walls with their external pressures."""
        banded = self.project.cladding.bands == "storeys"
        cuts = storey_limits(self.project.building.levels) if banded else []
        return self._loaded(self.old.wall_zones(self.bodies[direction], cuts=cuts))

    def roof(self, direction: str, *, overall: bool = False) -> Zones:
        """The roof with its external pressures, for its own members or for the `overall` action."""
        return self._loaded(self.old.roof_zones(self.bodies[direction], spans=self.spans, overall=overall))

    @cached_property
    def _opened(self) -> list[str]:
        """The directions that meet a wall at least a third open."""
        building, found = self.project.building, []
        for direction, name in _OPENINGS.items():
            body, opening = self.bodies[direction], getattr(building, name)
            wall = geometry.area(body.windward) - body.parapet * body.b
            title = spec_of(type(building), name).title
            if opening > wall * (1 + 1e-9):
                text = T(
                    "{name}: {area} m² is more than the wall, {wall:.2f} m².",
                    name=title,
                    area=opening,
                    wall=wall,
                )
                raise InputError(name, text)
            if opening:
                self.section.sheet.given("", 100 * opening / wall, title, "building", "%", 1)
            if opening >= OPEN_SHARE * wall * (1 - 1e-9):
                found.append(direction)
        text = T(
            "The net pressure is the external less the internal one, and is positive inwards. $c_d$ multiplies both."
        )
        self.section.sheet.note("interpretation", text, "building")
        if any(getattr(building, name) for name in _OPENINGS.values()):
            text = T(
                "A wall is open when its openings are at least a third of its own area. Check the building with "
                "them shut as well."
            )
            self.section.sheet.note("interpretation", text, "building")
        return found

    def internal(self, direction: str) -> Internal:
        """The internal coefficients."""
        faces = ("windward", "side", "leeward", "side")
        opened = [faces[(DIRECTIONS.index(one) - DIRECTIONS.index(direction)) % 4] for one in self._opened]
        found = self.old.internal(opened, airtight=self.project.cladding.airtight and self.old.knows_airtight)
        self.section.use(Result(notes=found.notes))
        return found

    def directions(self, *extra: str, net: bool) -> list[str]:
        """Both axes and any `extra`, and the opposite winds where the roof or the `net` pressures differ."""
        building = self.project.building
        heights = [z for _, z in building.profile()]
        symmetric = abs(heights[0] - heights[-1]) < 1e-9 and building.pitches == building.pitches[::-1]
        differing = DIRECTIONS if net and self._opened else ("X", "Y") if symmetric else ("X", "Y", "-Y")
        return [direction for direction in DIRECTIONS if direction in (*differing, *extra)]

    def net(self, direction: str, zones: Sequence[Zone]) -> Iterator[Load]:
        """`zones` with the internal pressure."""
        inside = self.internal(direction)
        high, low = (cpi * self.peak(self.h) for cpi in inside.cpi)
        for zone in zones:
            if inside.through and zone.face in ("windward", "leeward"):
                yield Load(direction, zone, -THROUGH * self.peak(zone.ze), THROUGH * self.peak(zone.ze), True)
            else:
                yield Load(direction, zone, zone.p - high, zone.p - low, False)
