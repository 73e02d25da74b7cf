"""Inputs of the seismic chapter, from the ground upwards. The hazard on rock has its own."""

from typing import Annotated, Any

from pydantic import Field

from ntc_core.ntc2018.seismic import SOILS, SYSTEMS, TOPOGRAPHIES, WORKS
from ntc_core.ntc2018.seismic.behaviour import DUCTILITIES, LAYOUTS, MATERIALS
from ntc_core.ntc2018.seismic.forces import C1
from ntc_core.ntc2018.seismic.spectra import UNITS
from ntc_core.project.fields import Choice, Flag, Inputs, Number, Spec
from ntc_core.trace import T, Text, literal

__all__ = ["Floor", "Layer", "SeismicInputs"]


def _codes(*names: str) -> dict[str, Text]:
    return {name: literal(name) for name in names}


def _systems(material: str) -> Choice:
    return Choice(T("Structural type"), {name: row.title for name, row in SYSTEMS[material].items()})


class _Profile(Spec):
    def show(self, value: Any) -> Text:
        return T("layers: {count}", count=len(value))


class Layer(Inputs):
    """One layer of the ground."""

    thickness: Annotated[float, Number(T("Layer thickness"), "h", "m", gt=0, le=500)] = 5.0
    Vs: Annotated[float, Number(T("Shear-wave velocity"), "V_S", "m/s", ge=10, le=5000)] = 400.0


class Floor(Inputs):
    """One floor and the storey beneath it. The first storey starts at the foundation."""

    height: Annotated[float, Number(T("Storey height"), "", "m", ge=0.1, le=200)] = 3.2
    weight: Annotated[
        float,
        Number(
            T("Seismic weight"),
            "W_i",
            "kN",
            gt=0,
            le=1e7,
            help=T("$G_1$ + $G_2$ + Σ $psi_2$·$Q_k$ of the floor."),
        ),
    ] = 2400.0


def _layers() -> list[Layer]:
    return [Layer(thickness=h, Vs=speed) for h, speed in ((4.0, 180.0), (11.0, 260.0), (20.0, 380.0))]


_STATES = _codes("SLO", "SLD", "SLV", "SLC")
_METHODS = {
    "height": T("From the height"),
    "displacement": T("From the top displacement"),
    "given": T("From my model"),
}
_KINDS = {"design": T("Design"), "elastic": T("Elastic")}


class SeismicInputs(Inputs):
    """The ground, the structure, and which spectrum is shown. Each material keeps its own structural type."""

    soil: Annotated[str, Choice(T("Subsoil category"), _codes(*SOILS), of_site=True)] = "C"
    from_profile: Annotated[bool, Flag(T("Take the category from the $V_S$ profile"), of_site=True)] = False
    layers: Annotated[list[Layer], Field(max_length=40), _Profile(T("Velocity profile"), of_site=True)] = (
        Field(default_factory=_layers)
    )
    topography: Annotated[
        str,
        Choice(
            T("Topographic category"),
            _codes(*TOPOGRAPHIES),
            of_site=True,
            help=T("Slopes and ridges count only when higher than 30 m."),
        ),
    ] = "T1"
    height_ratio: Annotated[
        float,
        Number(
            T("Position on the relief"),
            "zeta",
            ge=0,
            le=1,
            of_site=True,
            help=T("Height of the site over that of the relief: 0 at the base, 1 at the top."),
        ),
    ] = 1.0

    state: Annotated[str, Choice(T("Limit state"), _STATES)] = "SLV"
    damping: Annotated[float, Number(T("Viscous damping"), "xi", "%", ge=0, le=100)] = 5.0
    period: Annotated[float, Number(T("Period of vibration"), "T", "s", ge=0, le=4, slider=(0, 4, 0.01))] = (
        0.8
    )
    long_period: Annotated[
        float, Number(T("Period of vibration"), "T", "s", ge=0, le=12, slider=(0, 12, 0.05))
    ] = 2.0
    export_kind: Annotated[str, Choice(T("Spectrum to export"), _KINDS)] = "design"
    export_unit: Annotated[str, Choice(T("Unit of the file"), _codes(*UNITS))] = "g"

    q: Annotated[
        float | None,
        Number(
            T("Factor $q$ at {state}", state="SLV"),
            ge=1,
            le=10,
            help=T("Leave empty for the largest that the structural type allows."),
        ),
    ] = None
    q_sld: Annotated[float, Number(T("Factor $q$ at {state}", state="SLD"), ge=1, le=1.5)] = 1.0
    q_slc: Annotated[
        float | None,
        Number(
            T("Factor $q$ at {state}", state="SLC"),
            ge=1,
            le=10,
            help=T("The standard gives none. Leave empty for the elastic spectrum."),
        ),
    ] = None
    q_vertical: Annotated[
        float,
        Number(
            T("Vertical factor $q$"),
            ge=1,
            le=10,
            help=T("1.5, or 1 for bridges, unless an analysis justifies another."),
        ),
    ] = 1.5
    bracket_2008: Annotated[
        str | None,
        Choice(
            T("Bracket below 0.05 s"),
            _codes("Fv", "Fo"),
            help=T("Copies of the 2008 text differ. NTC 2018 has $F_o$."),
        ),
    ] = None

    material: Annotated[str, Choice(T("Construction"), MATERIALS)] = "concrete"
    concrete: Annotated[str, _systems("concrete")] = "frame"
    precast: Annotated[str, _systems("precast")] = "columns"
    steel: Annotated[str, _systems("steel")] = "frame"
    composite: Annotated[str, _systems("composite")] = "frame"
    timber: Annotated[str, _systems("timber")] = "clt"
    masonry: Annotated[str, _systems("masonry")] = "ordinary"
    ductility: Annotated[str, Choice(T("Structural behaviour"), DUCTILITIES)] = "ND"
    layout: Annotated[str, Choice(T("Storeys and bays"), LAYOUTS)] = "several_bays"
    regular_in_plan: Annotated[bool, Flag(T("Regular in plan"), help=T("As defined in §7.2.1."))] = True
    regular_in_height: Annotated[bool, Flag(T("Regular in height"), help=T("As defined in §7.2.1."))] = True
    wall_ratio: Annotated[
        float | None, Number(T("Height over length of the walls"), "alpha_0", gt=0, le=100)
    ] = None
    overstrength: Annotated[
        float | None,
        Number(
            T("Overstrength ratio $alpha_u$/$alpha_1$"),
            ge=1,
            le=2.5,
            help=T("From a non-linear analysis. Leave empty for the standard's default."),
        ),
    ] = None

    floors: Annotated[list[Floor], Field(max_length=40)] = Field(
        default_factory=lambda: [Floor(), Floor(), Floor(weight=1800.0)]
    )
    period_method: Annotated[str, Choice(T("Fundamental period"), _METHODS)] = "height"
    period_structure: Annotated[
        str, Choice(T("Type, for the period"), {name: title for name, (_, title) in C1.items()})
    ] = "concrete_frame"
    top_displacement: Annotated[
        float | None,
        Number(
            T("Top displacement"),
            "d",
            "m",
            gt=0,
            le=4,
            help=T("Elastic, under the seismic weights applied horizontally."),
        ),
    ] = None
    T1: Annotated[float | None, Number(T("Fundamental period"), "T_1", "s", gt=0, le=4)] = None

    work: Annotated[str, Choice(T("Geotechnical work"), WORKS)] = "wall"
    work_state: Annotated[str, Choice(T("Limit state"), _codes("SLD", "SLV"))] = "SLV"
    alpha: Annotated[float, Number(T("Deformability coefficient"), "alpha", gt=0, le=1)] = 1.0
    beta: Annotated[float | None, Number(T("Reduction coefficient"), "beta", gt=0, le=1)] = None
