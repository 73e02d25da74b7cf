"""What temperature does to the structure: ΔTu by table or by member, and the expansion that follows."""

from collections.abc import Callable
from dataclasses import replace

from ntc_core.chapters.section import Offer, Section, Table
from ntc_core.chapters.thermal._air import temperatures
from ntc_core.editions import CURRENT
from ntc_core.figures import thermal as figures
from ntc_core.ntc2018 import thermal
from ntc_core.project import Project
from ntc_core.project.fields import spec_of
from ntc_core.project.thermal import ThermalInputs
from ntc_core.trace import InputError, Step, T, Text, fixed

ROWS = {
    ("concrete", "exposed"): T("Exposed concrete"),
    ("concrete", "protected"): T("Protected concrete"),
    ("steel", "exposed"): T("Exposed steel"),
    ("steel", "protected"): T("Protected steel"),
}
_COVERED = {"concrete": ("concrete", "lightweight"), "steel": ("steel",)}


def _label(field: str, value: str) -> Text:
    return spec_of(ThermalInputs, field).show(value)


def uniform(section: Section, project: Project) -> None:
    """Tab. 3.5.II."""
    show_uniform(section, project, thermal.uniform_change, T("Tab. 3.5.II: uniform change in buildings"))
    if project.edition == CURRENT:
        text = T(
            "Chimneys, pipes, silos, tanks and cooling towers are designed for the temperatures of their own "
            "service conditions, for which the standard gives no values. Enter them as the faces of a member."
        )
        section.sheet.note("info", text, "§3.5.6")


def show_uniform(
    section: Section, project: Project, clause: Callable[[str, str], thermal.UniformChange], title: Text
) -> None:
    """The uniform change by one edition's `clause`, over the table called `title`."""
    inputs = project.thermal
    section.ask(inputs, "structure", "exposure")
    step = section.use(clause(inputs.structure, inputs.exposure)).step("Delta_T_u")
    section.answers += [
        replace(step, title=T("Warming")),
        replace(step, title=T("Cooling"), value=-float(step.value)),
    ]
    changes = {name: thermal.UNIFORM[structure][exposure] for (structure, exposure), name in ROWS.items()}
    current = list(ROWS).index((inputs.structure, inputs.exposure))
    section.figures.append(figures.uniform_chart(changes, current))
    section.tables.append(
        Table(
            title,
            [T("Structure of the building"), fixed("$Delta_T_u$ [°C]")],
            [[name, fixed("±{change}", change=change)] for name, change in changes.items()],
            marked=[current],
            reference=True,
        )
    )


def _faces(inputs: ThermalInputs, season: str) -> tuple[float, float] | None:
    outer, inner = getattr(inputs, f"{season}_outer"), getattr(inputs, f"{season}_inner")
    if (outer is None) != (inner is None):
        missing = f"{season}_outer" if outer is None else f"{season}_inner"
        text = T(
            "“{name}” is missing: give both faces, or neither.", name=spec_of(ThermalInputs, missing).title
        )
        raise InputError(missing, text)
    return None if outer is None else (outer, inner)


def _member(section: Section, project: Project) -> thermal.MemberTemperature:
    inputs, air = project.thermal, temperatures(section, project)
    return section.use(
        thermal.member_temperature(
            air.Tmin,
            air.Tmax,
            inputs.surface,
            inputs.facing,
            Tint=inputs.Tint,
            T0=inputs.T0,
            outdoors=inputs.outdoors,
            summer_faces=_faces(inputs, "summer"),
            winter_faces=_faces(inputs, "winter"),
        )
    )


def member(section: Section, project: Project) -> None:
    """The solar increment and the temperature through a member."""
    inputs = project.thermal
    section.ask(inputs, "surface", "facing", "outdoors", *(() if inputs.outdoors else ("Tint",)), "T0")
    section.ask(inputs, "summer_outer", "summer_inner", "winter_outer", "winter_inner", folded=True)
    found = _member(section, project)
    summer, winter = found.summer, found.winter
    if inputs.summer_outer is None:
        section.answers.append(found.step("Delta_T_sol"))
    section.answers += [summer.step("Delta_T_u"), winter.step("Delta_T_u")]
    section.figures.append(
        figures.profile_chart((summer.outer, summer.inner), (winter.outer, winter.inner), inputs.T0)
    )
    symbols = ("T_sup_est", "T_sup_int", "T", "Delta_T_u", "Delta_T_M")
    section.tables += [
        Table(
            T("Member temperatures [°C]"),
            [T("Season"), *(summer.step(symbol).label() for symbol in symbols)],
            [
                [name, *(season.step(symbol).value for symbol in symbols)]
                for name, season in ((T("Summer"), summer), (T("Winter"), winter))
            ],
            digits=1,
        ),
        Table(
            T("Tab. 3.5.I: solar increment in summer [°C]; in winter there is none"),
            [T("Outer surface"), T("North-east"), T("South-west or horizontal")],
            [
                [_label("surface", name), row["north-east"], row["south-west"]]
                for name, row in thermal.SOLAR.items()
            ],
            digits=0,
            marked=[list(thermal.SOLAR).index(inputs.surface)],
            reference=True,
        ),
    ]


def _expansion(section: Section, project: Project) -> thermal.Expansion:
    inputs = project.thermal
    material = inputs.material or inputs.structure
    if inputs.source == "member":
        found = _member(section, project)
        summer, winter = found.summer.delta_Tu, found.winter.delta_Tu
    else:
        summer = section.use(thermal.uniform_change(inputs.structure, inputs.exposure)).delta_Tu
        winter = -summer
        if material not in _COVERED[inputs.structure]:
            text = T(
                "$Delta_T_u$ is that of the row “{row}” of Tab. 3.5.II, which does not cover “{material}”. "
                "Check that it suits the member, or take it from the member's temperatures.",
                row=ROWS[inputs.structure, inputs.exposure],
                material=_label("material", material),
            )
            section.sheet.note("warning", text, "§3.5.5")
    return section.use(
        thermal.expansion(
            material, inputs.length, summer, winter, alpha_T=inputs.alpha_T, E=inputs.E, A=inputs.A
        )
    )


def _forces(found: thermal.Expansion) -> dict[str, Step]:
    seasons = {"summer": found.summer, "winter": found.winter}
    return {name: season.step("N") for name, season in seasons.items() if season.N is not None}


def expansion(section: Section, project: Project) -> None:
    """The free movement of a member and, given its stiffness, the force when it is held."""
    inputs = project.thermal
    material = inputs.material or inputs.structure
    section.ask(inputs, "source")
    if inputs.source == "table":
        section.ask(inputs, "structure", "exposure", folded=True)
    section.ask(inputs, "material", fallback=_label("material", inputs.structure))
    section.ask(inputs, "length", "E", "A")
    section.ask(inputs, "alpha_T", folded=True, fallback=fixed("{value}", value=thermal.ALPHA_T[material][1]))
    found = _expansion(section, project)
    seasons = found.summer, found.winter
    forces = _forces(found).values()
    section.answers += [
        *(() if forces else (found.step("alpha_T"),)),
        *(s.step("Delta_L") for s in seasons),
        *forces,
    ]
    changes, movements = [s.delta_Tu for s in seasons], [s.delta_L for s in seasons]
    section.figures.append(figures.movement_chart(inputs.length, changes, movements))
    section.tables.append(
        Table(
            T("Tab. 3.5.III: expansion coefficients"),
            [T("Material"), fixed("$alpha_T$ [10⁻⁶/°C]")],
            [
                [_label("material", name), f"{low}–{high}" if low < high else str(low)]
                for name, (low, high) in thermal.ALPHA_T.items()
            ],
            marked=[list(thermal.ALPHA_T).index(material)],
            reference=True,
        )
    )


def offers(section: Section, project: Project) -> None:
    """The restraint forces. A change of temperature itself cannot be added to loads."""
    if project.thermal.E is None and project.thermal.A is None:
        return
    for season, step in _forces(_expansion(section, project)).items():
        force, name = float(step.value), T("{force}, tension positive", force=step.title)
        section.offers.append(Offer(f"thermal.{season}", name, "thermal", force, "kN", "thermal"))
