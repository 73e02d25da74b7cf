"""Inputs of the combinations chapter."""

from typing import Annotated

from pydantic import Field

from ntc_core.codes import KINDS, SETS
from ntc_core.combine import DIRECTIONS, DURATIONS
from ntc_core.project.fields import Choice, Flag, Inputs, Number, Words
from ntc_core.trace import T, fixed, literal

__all__ = ["MASS", "Action", "CombinationInputs"]

MASS = "mass"
"""The choice of the seismic mass in place of a set of combinations."""

_SETS = {**SETS, MASS: T("Seismic mass")}
_DIRECTIONS = {"": T("None: acts alone"), **DIRECTIONS}
_UNITS = {unit: literal(unit) for unit in ("kN/m²", "kN/m", "kN", "kNm")}


class Action(Inputs):
    """One row of the list. With a `link`, the key of another chapter's offer, value and kind come from there."""

    name: Annotated[str, Words(T("Action"), 60)] = ""
    kind: Annotated[str, Choice(T("Kind"), KINDS)] = "A"
    value: Annotated[
        float | None,
        Number(
            T("Value"),
            ge=-1e9,
            le=1e9,
            help=T(
                "Characteristic value, or design value if seismic or accidental. Negative if it acts the other way."
            ),
        ),
    ] = 0.0
    group: Annotated[
        str,
        Words(
            T("Group"),
            40,
            help=T("Actions with the same group never act together, like two wind directions."),
        ),
    ] = ""
    psi0: Annotated[float | None, Number(T("Combination value"), "psi_0", ge=0, le=1)] = None
    psi1: Annotated[float | None, Number(T("Frequent value"), "psi_1", ge=0, le=1)] = None
    psi2: Annotated[float | None, Number(T("Quasi-permanent value"), "psi_2", ge=0, le=1)] = None
    well_defined: Annotated[bool, Flag(T("Well defined: takes the factors of $G_1$"))] = False
    removable: Annotated[bool, Flag(T("May be absent: left out where favourable"))] = False
    direction: Annotated[str, Choice(T("Direction, for the 100/30 rule"), _DIRECTIONS)] = ""
    duration: Annotated[str | None, Choice(T("Load duration, for timber"), DURATIONS)] = None
    link: Annotated[str, Words(T("Taken from"))] = ""
    reversed: Annotated[bool, Flag(T("Reverse the sign"))] = False
    alpha: Annotated[
        float | None,
        Number(
            T("Reduction already in the value"),
            "alpha",
            gt=0,
            le=1,
            help=T("The seismic mass takes the value divided by it. Clear it if the value is not reduced."),
        ),
    ] = None


def _light_roof() -> list[Action]:
    values = {"G1": 2.5, "G2": 1.2, "H": 0.5, "wind": -0.7}
    return [Action(kind=kind, value=value) for kind, value in values.items()]


class CombinationInputs(Inputs):
    """The actions, all in one `unit`. `width` and `area` bring linked loads per square metre into it."""

    set: Annotated[str, Choice(T("Combination"), _SETS)] = "A1"
    table_set: Annotated[str, Choice(T("Combinations to list"), {"all": T("All sets"), **SETS})] = "all"
    envelope_set: Annotated[str, Choice(T("Combination"), SETS)] = "A1"
    roof_apart: Annotated[bool, Flag(T("Category H never acts with snow or wind (EN 1991-1-1)"))] = False
    gamma_ex: Annotated[
        float,
        Number(
            T("Factor of an exceptional action"),
            "gamma_ex",
            ge=1,
            le=1.5,
            help=T("From 1.0 to 1.5, by the gravity of the damage."),
        ),
    ] = 1.5
    lasting: Annotated[
        str,
        Choice(
            T("Share of the variable loads beside it"), {"psi1": fixed("$psi_1$"), "psi2": fixed("$psi_2$")}
        ),
    ] = "psi1"
    unit: Annotated[str, Choice(T("Unit of the values"), _UNITS)] = "kN/m²"
    width: Annotated[float | None, Number(T("Width that loads the member"), "b", "m", gt=0, le=500)] = None
    area: Annotated[float | None, Number(T("Area that loads the member"), "A", "m²", gt=0, le=1e5)] = None
    actions: list[Action] = Field(default_factory=_light_roof, max_length=40)
