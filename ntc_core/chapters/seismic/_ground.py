"""The ground under the project: its categories, and the profile that may give one of them."""

from typing import TypedDict

from ntc_core.chapters.section import Section, Table
from ntc_core.chapters.seismic._earlier import EARLIER
from ntc_core.editions import CURRENT
from ntc_core.figures import spectra as figures
from ntc_core.ntc2008 import seismic as ntc2008
from ntc_core.ntc2018 import seismic
from ntc_core.ntc2018.seismic.ground import BEDROCK
from ntc_core.project import Project
from ntc_core.project.seismic import SeismicInputs
from ntc_core.trace import InputError, Step, T, fixed


class Ground(TypedDict):
    """The arguments that describe the ground to a clause."""

    soil: str
    topography: str
    height_ratio: float


def _layers(inputs: SeismicInputs) -> list[tuple[float, float]]:
    return [(layer.thickness, layer.Vs) for layer in inputs.layers]


def is_example_profile(inputs: SeismicInputs) -> bool:
    """Whether the layers are still those that the page opens with."""
    return _layers(inputs) == _layers(SeismicInputs())


def ask_ground(section: Section, inputs: SeismicInputs, *, soil: bool = True, folded: bool = False) -> None:
    """Ask for the categories. The vertical component does not depend on the `soil`."""
    if soil:
        section.ask(inputs, "from_profile" if inputs.from_profile else "soil", folded=folded)
    section.ask(inputs, "topography", folded=folded)
    if inputs.topography != "T1":
        section.ask(inputs, "height_ratio", folded=folded or inputs.height_ratio == 1)


def _classified(section: Section, inputs: SeismicInputs, edition: str) -> seismic.Subsoil:
    found = section.use((ntc2008.subsoil if edition == EARLIER else seismic.subsoil)(_layers(inputs)))
    if inputs.from_profile and is_example_profile(inputs):
        section.sheet.note(
            "warning", T("The subsoil category comes from the example profile: enter the site's.")
        )
    return found


def ground(section: Section, inputs: SeismicInputs, *, soil: bool = True, edition: str = CURRENT) -> Ground:
    """The categories in use, with the steps and notes behind them."""
    category = inputs.soil
    if soil and inputs.from_profile:
        category = _classified(section, inputs, edition).category
    elif soil:
        text = T(
            "Subsoil {soil} and topography {topography} are not looked up: take them from the site investigation.",
            soil=category,
            topography=inputs.topography,
        )
        section.sheet.note("estimate", text, "§3.2.2")
    return {"soil": category, "topography": inputs.topography, "height_ratio": inputs.height_ratio}


def ground_tables(
    section: Section, soil: str | None, topography: str | None = None, *, edition: str = CURRENT
) -> None:
    """The standard's categories, with those in use marked."""
    earlier = edition == EARLIER
    soils = ntc2008.SOILS if earlier else {name: row.description for name, row in seismic.SOILS.items()}
    section.tables.append(
        Table(
            T("2008 §3.2.2: subsoil categories") if earlier else T("Tab. 3.2.II: subsoil categories"),
            [T("Category"), T("Kind of ground")],
            [[name, description] for name, description in soils.items()],
            marked=[list(seismic.SOILS).index(soil)] if soil else [],
            reference=True,
        )
    )
    if topography:
        section.tables.append(
            Table(
                T("2008 §3.2.2: topographic categories")
                if earlier
                else T("Tab. 3.2.III and 3.2.V: topographic categories"),
                [T("Category"), T("Shape of the ground"), fixed("$S_T_max$")],
                [[name, text, value] for name, (value, text) in seismic.TOPOGRAPHIES.items()],
                digits=1,
                marked=[list(seismic.TOPOGRAPHIES).index(topography)],
                reference=True,
            )
        )


def subsoil(section: Section, project: Project) -> None:
    """The category of the velocity profile."""
    inputs = project.seismic
    section.ask(inputs, "from_profile")
    for number, layer in enumerate(inputs.layers, 1):
        section.ask(layer, "thickness", "Vs", key=str(number))
    try:
        found = _classified(section, inputs, project.edition)
    except InputError:
        ground_tables(section, None, edition=project.edition)
        raise
    section.answers.append(Step("", found.category, T("Subsoil category"), "§3.2.2"))
    speed = "V_S_30" if project.edition == EARLIER else "V_S_eq"
    section.answers += [step for step in found.steps if step.symbol in (speed, "H")][::-1]
    if not inputs.from_profile and is_example_profile(inputs):
        section.sheet.note("warning", T("This profile is an example, and the spectra do not use it."))
    elif not inputs.from_profile and found.category != inputs.soil:
        text = T(
            "The spectra still use category {soil}. This profile is not applied to them.", soil=inputs.soil
        )
        section.sheet.note("warning", text)
    text = T(
        "Depth starts at the founding level; at the heads of piles; at the top of a work that retains natural "
        "ground. Unstable or liquefiable ground has no category."
    )
    section.sheet.note("info", text, "§3.2.2")
    section.figures.append(
        figures.velocity_profile(_layers(inputs), found.H, found.Vs_eq, (180, 360, BEDROCK), speed)
    )
    ground_tables(section, found.category, edition=project.edition)
