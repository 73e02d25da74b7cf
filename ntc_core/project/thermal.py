"""Inputs of the temperature chapter."""

from typing import Annotated

from ntc_core.ntc2018.thermal import ZONES
from ntc_core.ntc2018.thermal.members import INDOOR, INITIAL
from ntc_core.project.fields import Choice, Flag, Inputs, Number
from ntc_core.trace import T, Text, literal

__all__ = ["ThermalInputs"]

_STRUCTURES = {"concrete": T("Concrete structure"), "steel": T("Steel")}
_EXPOSURES = {"exposed": T("Exposed structure"), "protected": T("Protected structure")}
_SURFACES = {"reflective": T("Reflective"), "light": T("Light-coloured"), "dark": T("Dark")}
_FACINGS = {"north-east": T("North-east"), "south-west": T("South-west"), "horizontal": T("Horizontal face")}
_MATERIALS = {
    "aluminium": T("Aluminium"),
    "steel": T("Structural steel"),
    "concrete": T("Structural concrete"),
    "composite": T("Composite steel and concrete"),
    "lightweight": T("Lightweight concrete"),
    "masonry": T("Masonry"),
    "timber-along": T("Timber, along the grain"),
    "timber-across": T("Timber, across the grain"),
}
_SOURCES = {"table": literal("Tab. 3.5.II"), "member": T("Member")}
_STATISTICS = T("From adequate statistics for the site. Leave empty for the standard's value.")


def _face(title: Text) -> Number:
    purpose = T("From a heat-transfer study. Give both faces of a season, or neither.")
    return Number(title, "", "°C", ge=-100, le=200, of_site=True, help=purpose)


class ThermalInputs(Inputs):
    """What temperature needs beyond the site. None means the looked-up or the standard's value."""

    zone: Annotated[
        str | None, Choice(T("Thermal zone"), {zone: literal(zone) for zone in ZONES}, of_site=True)
    ] = None
    local_Tmin: Annotated[
        float | None, Number(T("Local minimum"), "T_min", "°C", ge=-60, le=60, of_site=True, help=_STATISTICS)
    ] = None
    local_Tmax: Annotated[
        float | None, Number(T("Local maximum"), "T_max", "°C", ge=-60, le=60, of_site=True, help=_STATISTICS)
    ] = None
    months: Annotated[
        float | None,
        Number(
            T("Length of a transient phase"),
            "",
            "months",
            gt=0,
            le=600,
            help=T("For construction, or work on an existing structure. Leave empty for the finished one."),
        ),
    ] = None
    structure: Annotated[
        str,
        Choice(
            T("Structure of the building"),
            _STRUCTURES,
            help=T("Concrete is reinforced or prestressed. The standard has no row for other materials."),
        ),
    ] = "concrete"
    exposure: Annotated[str, Choice(T("Exposed or protected"), _EXPOSURES)] = "exposed"
    surface: Annotated[str, Choice(T("Outer surface"), _SURFACES)] = "light"
    facing: Annotated[
        str,
        Choice(
            T("Facing"),
            _FACINGS,
            help=T("Other directions are not tabulated: south-west is the safe choice."),
        ),
    ] = "south-west"
    outdoors: Annotated[
        bool, Flag(T("Both faces are outdoors"), help=T("A canopy, a balcony or an open frame."))
    ] = False
    Tint: Annotated[float, Number(T("Indoor air"), "T_int", "°C", ge=-60, le=100)] = INDOOR
    T0: Annotated[float, Number(T("Initial temperature"), "T_0", "°C", ge=-30, le=60)] = INITIAL
    summer_outer: Annotated[float | None, _face(T("Outer face, summer"))] = None
    summer_inner: Annotated[float | None, _face(T("Inner face, summer"))] = None
    winter_outer: Annotated[float | None, _face(T("Outer face, winter"))] = None
    winter_inner: Annotated[float | None, _face(T("Inner face, winter"))] = None
    source: Annotated[str, Choice(T("Take $Delta_T_u$ from"), _SOURCES)] = "table"
    material: Annotated[str | None, Choice(T("Material"), _MATERIALS)] = None
    alpha_T: Annotated[
        float | None, Number(T("Expansion coefficient"), "alpha_T", "10⁻⁶/°C", gt=0, le=300)
    ] = None
    length: Annotated[float, Number(T("Length"), "L", "m", gt=0, le=900, slider=(1, 120, 1))] = 40.0
    E: Annotated[
        float | None,
        Number(
            T("Elastic modulus"),
            "E",
            "N/mm²",
            ge=100,
            le=500_000,
            help=T("With the cross-section, it gives the restraint force, which the combinations can take."),
        ),
    ] = None
    A: Annotated[float | None, Number(T("Cross-section"), "A", "cm²", gt=0, le=1e6)] = None
