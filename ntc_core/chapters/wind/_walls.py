"""The walls of the building, with the wind along each axis of its plan in turn, and friction."""

from collections.abc import Iterator
from dataclasses import dataclass

from ntc_core.chapters.section import Cell, Offer, Section, Table
from ntc_core.chapters.wind import _site
from ntc_core.figures import Figure
from ntc_core.figures import wind as figures
from ntc_core.ntc2018 import wind
from ntc_core.project import Project
from ntc_core.project.fields import spec_of
from ntc_core.project.wind import WindInputs
from ntc_core.trace import InputError, Step, T, fixed

__all__ = ["fill", "offers"]

_FACES = {"windward": T("Windward wall"), "side": T("Side walls"), "leeward": T("Leeward wall")}
_BANDS = (T("Windward wall, up to $z$ = $b$"), T("Windward wall, above $z$ = $b$"))
_ALONG = {"X": T("Wind along the length"), "Y": T("Wind along the width")}
_PER_DIRECTION = ("b", "d", "c_e_b", "c_pe_w", "c_pe_s", "c_pe_l", "p_w", "p_w_b", "p_s", "p_l")
_SYMBOLS = ("p_w", "p_s", "p_l")


@dataclass(frozen=True)
class _Direction:
    axis: str
    b: float
    d: float
    walls: wind.WallPressures

    @property
    def pressures(self) -> tuple[float, float, float]:
        """At the top of each of `_FACES`."""
        return self.walls.windward[-1].p, self.walls.side.p, self.walls.leeward.p


def _directions(section: Section, project: Project, qr: float, category: str) -> list[_Direction]:
    """The directions that the coefficients cover. One that they do not cover gets a warning."""
    building, inputs = project.building, project.wind
    directions, refused = [], []
    for axis, b, d in (("X", building.width, building.length), ("Y", building.length, building.width)):
        try:
            walls = wind.wall_pressures(qr, category, h=building.top, b=b, d=d, ct=inputs.ct, cd=inputs.cd)
        except InputError as error:
            refused.append(error.text)
            text = T("Wind {axis} is left out. {reason}", axis=axis, reason=error.text)
            section.sheet.note("warning", text, "C3.3.8.1.1")
            continue
        section.sheet.given("", axis, _ALONG[axis], "§3.3.3")
        section.use(walls.renamed(**{symbol: f"{symbol}_{axis}" for symbol in _PER_DIRECTION}))
        directions.append(_Direction(axis, b, d, walls))
    if not directions:
        raise InputError("height", refused[0])
    if building.top > building.height:
        text = T("$h$ is taken at the highest point of the roof, not at the eaves.")
        section.sheet.note("interpretation", text, "C3.3.8.1.1")
    text = T(
        "These are global external pressures. Internal pressure and the local peaks on cladding are extra."
    )
    section.sheet.note("info", text, "C3.3.8")
    for direction in directions:
        for (face, wall), value in zip(_FACES.items(), direction.pressures, strict=True):
            name = T("Wind {axis}: {wall}", axis=direction.axis, wall=wall)
            key = f"wind.{direction.axis.lower()}.{face}"
            section.offers.append(Offer(key, name, "wind", value, group="wind"))
    return directions


def _rows(direction: _Direction) -> Iterator[list[Cell]]:
    walls = direction.walls
    names = [_FACES["windward"]] if len(walls.windward) == 1 else _BANDS
    bands = (*walls.windward, walls.side, walls.leeward)
    for name, band in zip((*names, _FACES["side"], _FACES["leeward"]), bands, strict=True):
        yield [direction.axis, name, band.top, band.ce, band.cpe, band.p]


def _drawings(project: Project, directions: list[_Direction]) -> Iterator[Figure]:
    building = project.building
    largest = max(abs(value) for direction in directions for value in direction.pressures)
    for one in directions:
        title = T("Wind {axis}, plan: $b$ = {b} m, $d$ = {d} m [kN/m²]", axis=one.axis, b=one.b, d=one.d)
        yield figures.wall_plan(
            title, building.length, building.width, one.axis == "X", one.pressures, largest
        )
    for one in directions:
        if len(one.walls.windward) > 1:
            bands = [(band.bottom, band.top, band.p) for band in one.walls.windward]
            title = T("Wind {axis}, elevation [kN/m²]", axis=one.axis)
            yield figures.wall_elevation(title, one.d, bands, one.walls.leeward.p, largest)


def _worst(directions: list[_Direction]) -> Iterator[Step]:
    for index, (symbol, wall) in enumerate(zip(_SYMBOLS, _FACES.values(), strict=True)):
        values = {direction.axis: direction.pressures[index] for direction in directions}
        worst = max(values.values(), key=abs)
        axes = ", ".join(axis for axis, value in values.items() if value == worst)
        title = T("{wall}, worst ({axes})", wall=wall, axes=axes)
        yield Step(symbol, worst, title, "", "kN/m²", 3)


def fill(section: Section, project: Project) -> None:
    """The pressure on each wall in both directions, and the tangential action."""
    building, inputs = project.building, project.wind
    section.ask(building, "length", "width", "height", "roof")
    if building.roof != "flat":
        section.ask(building, "pitch")
    _site.ask_terrain(section, project, fold_category=inputs.exposure_category is None)
    section.ask(inputs, "surface")
    if building.roof == "duo":
        section.ask(building, "pitch2", fallback=fixed("{pitch}", pitch=building.pitch), folded=True)
    section.ask(inputs, "ct", "cd", folded=True)
    surface = spec_of(WindInputs, "surface")
    section.tables.append(
        Table(
            T("Tab. C3.3.XIX: friction coefficient"),
            [T("Surface"), T("Examples"), fixed("$c_f$")],
            [[surface.show(name), text, cf] for name, (cf, text) in wind.SURFACES.items()],
            marked=[list(wind.SURFACES).index(inputs.surface)],
            reference=True,
        )
    )
    qr = _site.speed(section, project).qr
    directions = _directions(section, project, qr, str(_site.category(section, project).value))
    friction = section.use(
        wind.friction(qr, directions[0].walls.side.ce, inputs.surface).renamed(c_e="c_e_h")
    )
    text = T(
        "Friction is taken at the height $h$ on every surface parallel to the wind. The standard asks for it "
        "on very extensive constructions, without giving a size."
    )
    section.sheet.note("interpretation", text, "§3.3.3")
    section.answers += [*_worst(directions), friction.step("p_f")]
    section.figures += _drawings(project, directions)
    columns = [T("Wind"), T("Wall"), fixed("$z_e$ [m]")]
    section.tables.append(
        Table(
            T("External pressures on the walls; suction is negative"),
            [*columns, fixed("$c_e$"), fixed("$c_pe$"), fixed("$p$ [kN/m²]")],
            [row for direction in directions for row in _rows(direction)],
            digits=[0, 0, 2, 3, 3, 3],
        )
    )


def offers(section: Section, project: Project) -> None:
    """The wall pressures alone, for the combinations."""
    qr = _site.speed(section, project).qr
    _directions(section, project, qr, str(_site.category(section, project).value))
