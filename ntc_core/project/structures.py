"""Inputs for wind on structures other than the building. Each has its own size and dynamic coefficient."""

from typing import Annotated

from pydantic import Field

from ntc_core.project.fields import Choice, Flag, Inputs, Number
from ntc_core.trace import T, Text, fixed

__all__ = [
    "CanopyInputs",
    "CylinderInputs",
    "DomeInputs",
    "LoadedStructure",
    "SphereInputs",
    "StructureInputs",
    "TowerInputs",
    "TrussInputs",
    "VortexInputs",
]


def _length(title: Text, symbol: str, le: float = 200, ge: float = 0.01) -> Number:
    return Number(title, symbol, "m", ge=ge, le=le)


def _cpe(title: Text) -> Number:
    advice = T(
        "Read it in Fig. C3.3.27 of the Circolare, for the dome's $f$/$d$ and $h$/$d$. Suction is negative."
    )
    return Number(title, "c_pe", ge=-3, le=1, help=advice)


def _frequency(mode: int) -> Number:
    return Number(
        T("Mode {mode}", mode=mode),
        f"n_{mode}",
        "Hz",
        ge=0.01,
        le=900,
        help=T("Natural frequency across the wind."),
    )


_SOLIDITY = Number(
    T("Solidity"),
    "phi",
    ge=0.01,
    le=1,
    slider=(0.05, 1, 0.05),
    help=T("The solid area over the area within the outline; 1 for a solid web."),
)


class LoadedStructure(Inputs):
    """What every structure with load cases has."""

    cd: Annotated[
        float,
        Number(
            T("Dynamic coefficient"),
            "c_d",
            gt=0,
            le=3,
            help=T(
                "Of this structure alone. 1 is for common, stiff constructions. The standard has no formula: "
                "for light, slender or flexible ones take it from CNR-DT 207 or EN 1991-1-4."
            ),
        ),
    ] = 1.0
    offered: Annotated[bool, Flag(T("List its cases in the combinations"), printed=False)] = False


class CanopyInputs(LoadedStructure):
    """A roof without walls."""

    shape: Annotated[str, Choice(T("Canopy"), {"mono": T("One slope"), "duo": T("Two slopes")})] = "mono"
    pitch: Annotated[
        float,
        Number(
            T("Pitch"),
            "alpha",
            "°",
            gt=-90,
            lt=90,
            slider=(-20, 30, 1),
            help=T("Negative for two slopes that meet in a valley."),
        ),
    ] = 10.0
    blockage: Annotated[
        float,
        Number(
            T("Blockage"),
            "phi",
            ge=0,
            le=1,
            slider=(0, 1, 0.05),
            help=T(
                "The obstructed share of the section under the canopy, across the wind: 0 free, 1 blocked."
            ),
        ),
    ] = 0.0
    blockage_along: Annotated[
        float | None, Number(T("Blockage for wind along the ridge"), "phi_y", ge=0, le=1)
    ] = None
    span: Annotated[float, _length(T("Span in plan"), "d")] = 6.0
    length: Annotated[float, _length(T("Length"), "b", 900)] = 12.0
    height: Annotated[float, _length(T("Highest point"), "h")] = 4.0
    bays: Annotated[int, Number(T("Number of bays"), ge=1, le=20)] = 1
    reduced: Annotated[
        bool,
        Flag(T("Reduce by Tab. C3.3.XVII"), help=T("Only for the type of canopy shown in Fig. C3.3.25.")),
    ] = False


class CylinderInputs(LoadedStructure):
    """A silo, a tank or a round tower."""

    diameter: Annotated[float, _length(T("Diameter"), "b")] = 3.0
    height: Annotated[float, _length(T("Height"), "h")] = 9.0
    row: Annotated[
        int | None,
        Choice(
            T("Row of Tab. C3.3.XVIII"),
            {
                500_000: fixed("$Re$ = 5·10⁵"),
                2_000_000: fixed("$Re$ = 2·10⁶"),
                10_000_000: fixed("$Re$ = 10⁷"),
            },
        ),
    ] = None
    nearest: Annotated[
        bool,
        Flag(
            T("Use the nearest row of the table"),
            help=T("Most tanks and silos are beyond its last row. The result carries a warning."),
        ),
    ] = False


class DomeInputs(LoadedStructure):
    """A spherical dome. Its coefficients have no default, since the standard gives them only as a chart."""

    diameter: Annotated[float, _length(T("Diameter"), "d", 400)] = 20.0
    rise: Annotated[float, _length(T("Rise"), "f")] = 5.0
    height: Annotated[float, _length(T("Height of the base of the dome"), "h", ge=0)] = 6.0
    cpe_a: Annotated[float | None, _cpe(T("Edge A"))] = None
    cpe_b: Annotated[float | None, _cpe(T("Top B"))] = None
    cpe_c: Annotated[float | None, _cpe(T("Edge C"))] = None


class SphereInputs(LoadedStructure):
    """A spherical tank, which only the earlier editions cover."""

    diameter: Annotated[float, _length(T("Diameter"), "b")] = 8.0
    height: Annotated[float, _length(T("Highest point"), "z")] = 12.0


class TrussInputs(LoadedStructure):
    """Equal girders or trusses, side by side."""

    solidity: Annotated[float, _SOLIDITY] = 0.25
    length: Annotated[float, _length(T("Length"), "L", 900)] = 20.0
    depth: Annotated[float, _length(T("Depth of the truss"), "h", 50)] = 2.0
    height: Annotated[float, _length(T("Highest point"), "z")] = 8.0
    count: Annotated[int, Number(T("Number of trusses"), "n", ge=1, le=30)] = 2
    spacing: Annotated[float, _length(T("Spacing"), "d")] = 3.0
    shielded: Annotated[bool, Flag(T("Each truss shields the next"))] = False


class TowerInputs(LoadedStructure):
    """A lattice tower that tapers evenly."""

    plan: Annotated[
        str, Choice(T("Plan of the tower"), {"square": T("Four legs"), "triangular": T("Three legs")})
    ] = "square"
    members: Annotated[
        str, Choice(T("Members"), {"tubular": T("Round tubes"), "other": T("Other sections")})
    ] = "other"
    solidity: Annotated[float, _SOLIDITY] = 0.2
    height: Annotated[float, _length(T("Height"), "h")] = 30.0
    segments: Annotated[int, Number(T("Segments"), "n", ge=1, le=40)] = 6
    base: Annotated[float, _length(T("Base width"), "b_0", 100)] = 5.0
    top: Annotated[float, _length(T("Top width"), "b_1", 100, ge=0)] = 1.5


class VortexInputs(Inputs):
    """A chimney, a mast or a slender member."""

    shape: Annotated[
        str, Choice(T("Shape of the section"), {"circle": T("Circular"), "square": T("Square")})
    ] = "circle"
    width: Annotated[float, _length(T("Diameter or side"), "b", 100)] = 1.2
    height: Annotated[
        float,
        Number(
            T("Height"),
            "z",
            "m",
            ge=0,
            le=200,
            help=T("Where the mode moves most: the top, for a cantilever."),
        ),
    ] = 30.0
    mass: Annotated[
        float,
        Number(T("Mass"), "m", "kg/m", ge=0.01, le=1e7, help=T("The mode's equivalent mass per metre.")),
    ] = 300.0
    damping: Annotated[
        float,
        Number(
            T("Damping"),
            "xi",
            "%",
            ge=0.001,
            le=50,
            help=T("Structural damping as a share of critical, not the logarithmic decrement."),
        ),
    ] = 0.5
    frequency: Annotated[float, _frequency(1)] = 1.2
    frequency2: Annotated[float | None, _frequency(2)] = None
    frequency3: Annotated[float | None, _frequency(3)] = None
    strouhal: Annotated[float | None, Number(T("Strouhal number"), "St", ge=0.01, le=1)] = None


class StructureInputs(Inputs):
    """One structure of each kind."""

    canopy: CanopyInputs = Field(default_factory=CanopyInputs)
    cylinder: CylinderInputs = Field(default_factory=CylinderInputs)
    dome: DomeInputs = Field(default_factory=DomeInputs)
    sphere: SphereInputs = Field(default_factory=SphereInputs)
    truss: TrussInputs = Field(default_factory=TrussInputs)
    tower: TowerInputs = Field(default_factory=TowerInputs)
    vortex: VortexInputs = Field(default_factory=VortexInputs)
