"""Storey forces, base shear and overturning moment."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ntc_core.chapters.section import Ask, Cell, Section, Table
from ntc_core.chapters.wind import _building
from ntc_core.chapters.wind._building import HEADINGS, Blow, BuildingWind, case_name
from ntc_core.envelope import Resultant, Zone, resultant, storey_forces
from ntc_core.figures import envelope as figures
from ntc_core.ntc2018 import wind
from ntc_core.project import Project
from ntc_core.project.fields import spec_of
from ntc_core.project.wind import WindInputs
from ntc_core.trace import Formula, Step, T, fixed

__all__ = ["fill"]

_SHEAR = Formula("V", "F_w + F_r + F_f", T("Base shear"), "§3.3.3", "kN", 1)
_MOMENT = Formula("M", "M_h + M_v", T("Overturning moment"), "§3.3.3", "kNm", 1)


class _Case(NamedTuple):
    blow: Blow
    key: str
    zones: tuple[Zone, ...]  # With their friction.
    total: Resultant
    shares: tuple[float, float, float]  # Of the force along the wind: walls, roof, friction.


def _case(blow: Blow, key: str, friction: float) -> _Case:
    plain, body = blow.cases[key], blow.body
    rubbed = ("side", "roof") if body.across else ("side", "roof", "step")
    zones = tuple(replace(zone, friction=friction) if zone.face in rubbed else zone for zone in plain)
    roof = resultant((zone for zone in plain if zone.face in ("roof", "step")), body.d).along
    walls = resultant((zone for zone in plain if zone.face not in ("roof", "step")), body.d).along
    drag = sum(zone.friction * zone.area for zone in zones)
    return _Case(blow, key, zones, resultant(zones, body.d), (walls, roof, drag))


def _overturning(case: _Case) -> float:
    return max(case.total.moment, case.total.moment_along, key=abs)


def _shear_steps(section: Section, case: _Case) -> None:
    sheet, name = section.sheet, case_name(case.blow, case.key)
    titles = {"F_w": T("Force on the walls"), "F_r": T("Force on the roof"), "F_f": T("Friction force")}
    shares = {
        symbol: sheet.given(symbol, round(share, 9), title, "", "kN", 1)
        for (symbol, title), share in zip(titles.items(), case.shares, strict=True)
    }
    sheet.calc(_SHEAR.variant(title=fixed("{title}. {case}", title=_SHEAR.title, case=name)), **shares)


def _moment_steps(section: Section, case: _Case) -> None:
    sheet, total, name = section.sheet, case.total, case_name(case.blow, case.key)
    lifting = round(total.moment - total.moment_along, 9)
    sheet.calc(
        _MOMENT.variant(title=fixed("{title}. {case}", title=_MOMENT.title, case=name)),
        M_h=sheet.given("M_h", total.moment_along, T("Moment of the forces along the wind"), "", "kNm", 1),
        M_v=sheet.given("M_v", lifting, T("Moment of the vertical forces on the roof"), "", "kNm", 1),
    )


def _answers(building: BuildingWind, cases: Sequence[_Case], drawn: _Case) -> None:
    """The worst along each axis, with the steps of the cases that give them and of the one `drawn`."""
    section, shears, moments = building.section, [drawn], [drawn]
    for axis in "XY":
        if along := [case for case in cases if case.blow.direction.endswith(axis)]:
            shears.append(max(along, key=lambda case: abs(case.total.along)))
            moments.append(max(along, key=lambda case: abs(_overturning(case))))
            section.answers += [
                Step(f"V_{axis}", shears[-1].total.along, T("Base shear, worst"), "", "kN", 1),
                Step(f"M_{axis}", _overturning(moments[-1]), T("Overturning moment, worst"), "", "kNm", 1),
            ]
    for direction in _building.in_order(case.blow.direction for case in (*shears, *moments)):
        own = [case for case in cases if case.blow.direction == direction]
        _building.head(section, HEADINGS["forces"], direction, "§3.3.3")
        section.use(own[0].blow)
        for ze in sorted({zone.ze for zone in own[0].zones}):
            building.exposure(section.sheet, ze)
        for case in own:
            if case in shears:
                _shear_steps(section, case)
            if case in moments:
                _moment_steps(section, case)


def _remark(section: Section) -> None:
    text = T(
        "$V$ is the sum along the wind of the external pressures on the walls ($F_w$), of their horizontal "
        "component on the roof ($F_r$) and of friction ($F_f$). $M$ is about the centre of the base: $M_h$ from those "
        "forces, plus the moment of the vertical forces on the roof. For overturning about the leeward edge add "
        "the uplift $U$ times $d$/2. Internal pressure, which balances within a closed building, "
        "and torsion are left out."
    )
    section.sheet.note("info", text, "§3.3.3")
    text = T(
        "Tall, large or asymmetric constructions can receive strong cross-wind forces and torques. The standard "
        "gives no values for these, nor for galloping, torsional divergence, flutter or interference between "
        "similar structures: assess them from documented data or by proven methods."
    )
    section.sheet.note("info", text, "§3.3.10")
    text = T(
        "The answer is the larger of $M$ and $M_h$, so that it never counts on relief from the roof. $U$ is from "
        "external pressure alone: to anchor the roof or the columns, use the net pressures."
    )
    section.sheet.note("interpretation", text, "§3.3.3")
    text = T(
        "Each floor takes the forces from halfway down to halfway up, and the top one everything above. What "
        "goes straight to the ground is in the base shear. Local coefficients are taken as $c_pe_10$."
    )
    section.sheet.note("info", text, "C3.3.8")


def _friction(section: Section, project: Project, building: BuildingWind) -> float:
    surface = spec_of(WindInputs, "surface")
    section.tables.append(
        Table(
            T("Tab. C3.3.XIX: friction coefficient"),
            [T("Surface"), T("Examples"), fixed("$c_f$")],
            [[surface.show(name), text, cf] for name, (cf, text) in wind.SURFACES.items()],
            marked=[list(wind.SURFACES).index(project.wind.surface)],
            reference=True,
        )
    )
    text = T(
        "Friction is taken at the height $h$, along the wind, on the side walls and the whole roof. The standard "
        "asks for it on very extensive constructions, without giving a size."
    )
    section.sheet.note("interpretation", text, "§3.3.3")
    return section.use(wind.friction(building.qr, building.ce, project.wind.surface).renamed(c_e="c_e_h")).pf


def fill(section: Section, project: Project) -> None:
    """The resultants in every direction and case, with the storey forces of one of them drawn."""
    options, levels = project.cladding, project.building.levels
    section.ask(options, "direction", "series")
    section.ask(project.building, "storeys")
    _building.ask(section, project, roof=True)
    section.ask(options, "bands", "friction", folded=True)
    if options.friction:
        section.ask(project.wind, "surface", folded=True)
    building = BuildingWind(section, project)
    directions = (*building.directions(net=False), options.direction)
    blows = building.each(building.whole, directions, building.large_area)
    friction = _friction(section, project, building) if options.friction else 0.0
    cases = [_case(blow, key, friction) for blow in blows.values() for key in blow.cases]
    blow = building.drawn(blows)
    if len(blow.cases) > 1:
        section.asks.insert(1, Ask(options, "case", fallback=T("the worst"), options=list(blow.cases)))
    drawn = max(
        (c for c in cases if c.blow is blow), key=lambda c: (c.key == options.case, abs(c.total.along))
    )
    _answers(building, cases, drawn)
    _remark(section)
    floors = [storey_forces(case.zones, levels) for case in cases]
    title = T("{case}. Storey forces [kN]", case=case_name(blow, drawn.key))
    forces = next(forces for case, forces in zip(cases, floors, strict=True) if case is drawn)
    section.figures.append(figures.storey_diagram(title, blow.body, levels, forces[1:]))
    kilonewtons = [fixed("$F_w$ [kN]"), fixed("$F_r$ [kN]"), fixed("$F_f$ [kN]"), fixed("$V$ [kN]")]
    totals: list[list[Cell]] = [
        [case_name(c.blow, c.key), *c.shares, c.total.along, abs(c.total.across), *c.total[2:]] for c in cases
    ]
    section.tables += [
        Table(
            T("Resultants at the base"),
            [
                T("Case"),
                *kilonewtons,
                T("Across [kN]"),
                T("Uplift $U$ [kN]"),
                fixed("$M_h$ [kNm]"),
                fixed("$M$ [kNm]"),
            ],
            totals,
            digits=1,
            download="wind-resultants",
        ),
        Table(
            T("Storey forces along the wind [kN]"),
            [T("Storey"), fixed("$z$ [m]"), *(case_name(case.blow, case.key) for case in cases)],
            [[floor, z, *row] for floor, (z, *row) in enumerate(zip((0.0, *levels), *floors, strict=True))][
                ::-1
            ],
            digits=[0, 2, *[1] * len(cases)],
            download="wind-storeys",
        ),
    ]
