"""Storey forces, base shear and overturning moment."""

from dataclasses import replace
from typing import NamedTuple

from ntc_core.chapters.section import Cell, Section, Table
from ntc_core.chapters.wind._building import HEADINGS, head, in_order
from ntc_core.chapters.wind._earlier import building
from ntc_core.chapters.wind._earlier.building import BuildingWind, wind_name
from ntc_core.chapters.wind._earlier.site import titled
from ntc_core.envelope import Resultant, Zone, resultant, storey_forces
from ntc_core.envelope.geometry import Z, normal
from ntc_core.figures import envelope as figures
from ntc_core.ntc2018.wind import SURFACES
from ntc_core.project import Project
from ntc_core.project.fields import spec_of
from ntc_core.project.wind import WindInputs
from ntc_core.trace import Formula, Result, Step, T, fixed

__all__ = ["fill"]

_SHEAR = Formula("V", "F_w + F_r + F_f", T("Base shear"), "static", "kN", 1)
_MOMENT = Formula("M", "M_h + M_v", T("Overturning moment"), "static", "kNm", 1)
_ROOF = ("roof", "step")


class _Case(NamedTuple):
    zones: tuple[Zone, ...]  # With their friction.
    total: Resultant
    shares: tuple[float, float, float]  # Of the force along the wind: walls, roof, friction.
    coefficients: tuple[Result, Result]  # Of the walls and of the roof.


def _case(wind: BuildingWind, direction: str, friction: float) -> _Case:
    body, asked = wind.bodies[direction], wind.project.cladding.friction
    walls, roof = wind.walls(direction), wind.roof(direction, overall=True)

    def rubbed(zone: Zone) -> float:
        if zone.face in _ROOF and wind.spans > 1:
            if not body.across:
                return friction
            return wind.section.use(wind.old.roof_drag(wind.qp)).pf * normal(zone.pieces[0])[Z]
        return friction if asked and zone.face in ("side", "roof") else 0.0

    zones = tuple(replace(zone, friction=rubbed(zone)) for zone in (*walls.zones, *roof.zones))
    drag = sum(zone.friction * zone.area for zone in zones)
    shares = resultant(walls.zones, body.d).along, resultant(roof.zones, body.d).along, drag
    return _Case(zones, resultant(zones, body.d), shares, (walls, roof))


def _friction(wind: BuildingWind) -> float:
    section, chosen = wind.section, wind.project.wind.surface
    section.tables.append(
        Table(
            titled(wind.project, "friction", T("friction coefficient")),
            [T("Surface"), T("Examples"), fixed("$c_f$")],
            [[spec_of(WindInputs, "surface").show(name), text, cf] for name, (cf, text) in SURFACES.items()],
            marked=[list(SURFACES).index(chosen)],
            reference=True,
        )
    )
    if wind.project.cladding.friction:
        text = T(
            "Friction is taken at the height $h$, along the wind, on the side walls and the whole roof. The standard "
            "asks for it on very extensive constructions, without giving a size."
        )
        section.sheet.note("interpretation", text, "static")
    if wind.spans > 1:
        text = T(
            "A multiple roof always takes friction with the wind along its ridges. Across them, the tangential "
            "action on its plan takes the place of friction."
        )
        section.sheet.note("info", text, "multiple")
    return section.use(wind.old.friction(wind.qr, wind.ce, chosen).renamed(c_e="c_e_h")).pf


def _overturning(case: _Case) -> float:
    return max(case.total.moment, case.total.moment_along, key=abs)


def _steps(wind: BuildingWind, direction: str, case: _Case) -> None:
    sheet, total = wind.section.sheet, case.total
    head(wind.section, HEADINGS["forces"], direction, "static")
    for surface in case.coefficients:
        sheet.use(surface)
    for ze in sorted({zone.ze for zone in case.zones}):
        wind.exposure(sheet, ze)
    titles = {"F_w": T("Force on the walls"), "F_r": T("Force on the roof"), "F_f": T("Friction force")}
    shares = {
        symbol: sheet.given(symbol, round(share, 9), title, "", "kN", 1)
        for (symbol, title), share in zip(titles.items(), case.shares, strict=True)
    }
    sheet.calc(
        _SHEAR.variant(title=fixed("{title}. {case}", title=_SHEAR.title, case=wind_name(direction))),
        **shares,
    )
    lifting = round(total.moment - total.moment_along, 9)
    sheet.calc(
        _MOMENT.variant(title=fixed("{title}. {case}", title=_MOMENT.title, case=wind_name(direction))),
        M_h=sheet.given("M_h", total.moment_along, T("Moment of the forces along the wind"), "", "kNm", 1),
        M_v=sheet.given("M_v", lifting, T("Moment of the vertical forces on the roof"), "", "kNm", 1),
    )
    text = T(
        "$M$ is about the centre of the base, and the answer is the larger of $M$ and $M_h$. Internal pressure "
        "and torsion are left out: to anchor the roof, use its net pressures. Each floor takes the forces from "
        "halfway down to halfway up, and the top one everything above."
    )
    sheet.note("interpretation", text, "static")


def fill(section: Section, project: Project) -> None:
    """The resultants in every direction, with the storey forces of one of them drawn."""
    options, levels = project.cladding, project.building.levels
    section.ask(options, "direction")
    section.ask(project.building, "storeys")
    building.ask(section, project, bands=True)
    section.ask(options, "friction", folded=True)
    rubbed = options.friction or project.building.roof in ("multi", "sawtooth")
    if rubbed:
        section.ask(project.wind, "surface", folded=True)
    wind = BuildingWind(section, project)
    friction = _friction(wind) if rubbed else 0.0
    cases = {one: _case(wind, one, friction) for one in wind.directions(options.direction, net=False)}
    worked = [options.direction]
    for axis in "XY":
        along = [direction for direction in cases if direction.endswith(axis)]
        shear = max(along, key=lambda one: cases[one].total.along)
        moment = max(along, key=lambda one: abs(_overturning(cases[one])))
        worked += [shear, moment]
        section.answers += [
            Step(f"V_{axis}", cases[shear].total.along, T("Base shear, worst"), "", "kN", 1),
            Step(f"M_{axis}", _overturning(cases[moment]), T("Overturning moment, worst"), "", "kNm", 1),
        ]
    for direction in in_order(worked):
        _steps(wind, direction, cases[direction])
    floors = {direction: storey_forces(case.zones, levels) for direction, case in cases.items()}
    title = T("{case}. Storey forces [kN]", case=wind_name(options.direction))
    body = wind.bodies[options.direction]
    section.figures.append(figures.storey_diagram(title, body, levels, floors[options.direction][1:]))
    forces = [*map(fixed, ("$F_w$ [kN]", "$F_r$ [kN]", "$F_f$ [kN]", "$V$ [kN]")), T("Across [kN]")]
    rows: list[list[Cell]] = [
        [wind_name(one), *c.shares, c.total.along, abs(c.total.across), *c.total[2:]]
        for one, c in cases.items()
    ]
    storeys = enumerate(zip((0.0, *levels), *floors.values(), strict=True))
    section.tables += [
        Table(
            T("Resultants at the base"),
            [T("Case"), *forces, T("Uplift $U$ [kN]"), fixed("$M_h$ [kNm]"), fixed("$M$ [kNm]")],
            rows,
            digits=1,
            download="wind-resultants",
        ),
        Table(
            T("Storey forces along the wind [kN]"),
            [T("Storey"), fixed("$z$ [m]"), *map(wind_name, cases)],
            [[floor, *row] for floor, row in storeys][::-1],
            digits=[0, 2, *[1] * len(cases)],
            download="wind-storeys",
        ),
    ]
