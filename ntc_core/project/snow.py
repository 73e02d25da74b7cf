"""Inputs of the snow chapter."""

from typing import Annotated

from pydantic import Field

from ntc_core.project.fields import Choice, Flag, Inputs, Number
from ntc_core.trace import T

__all__ = ["SnowEdges", "SnowInputs", "SnowInputs1996", "SnowProjection", "SnowStep"]

_EXPOSURES = {"windswept": T("Windswept"), "normal": T("Normal"), "sheltered": T("Sheltered")}
_SLIDING = {
    "safer": T("The greater of the two readings"),
    "triangle": T("Half the load, spread over the drift"),
    "half": T("Half the shape coefficient"),
}


class SnowStep(Inputs):
    """A flat roof against a taller construction. Widths are at right angles to the step."""

    present: Annotated[
        bool,
        Flag(
            T("The building has this step"),
            help=T("Adds the drift to the site summary, and offers it to the combinations."),
            printed=False,
        ),
    ] = False
    h: Annotated[
        float, Number(T("Height of the step"), "h", "m", ge=0.01, le=200, slider=(0.25, 12, 0.25))
    ] = 3.0
    b1: Annotated[
        float,
        Number(
            T("Taller building"),
            "b_1",
            "m",
            ge=0.1,
            le=999,
            help=T("Its width, at right angles to the step."),
        ),
    ] = 12.0
    b2: Annotated[
        float,
        Number(
            T("Lower roof"), "b_2", "m", ge=0.1, le=999, help=T("Its width, at right angles to the step.")
        ),
    ] = 8.0
    length: Annotated[
        float | None,
        Number(
            T("Length along the step"),
            "",
            "m",
            ge=0.1,
            le=999,
            help=T("Of the lower roof. It matters only for a large one."),
        ),
    ] = None
    upper_pitch: Annotated[
        float,
        Number(
            T("Upper pitch"),
            "alpha",
            "°",
            ge=0,
            lt=90,
            slider=(0, 75, 0.5),
            help=T("0 if it slopes away from the step."),
        ),
    ] = 0.0
    bs: Annotated[
        float | None,
        Number(
            T("Width of the upper pitch"),
            "b_s",
            "m",
            gt=0,
            le=999,
            help=T("In plan, from the step to the ridge."),
        ),
    ] = None
    sliding: Annotated[str, Choice(T("Sliding snow"), _SLIDING)] = "safer"


class SnowProjection(Inputs):
    """A parapet or another obstruction on a nearly horizontal roof."""

    h: Annotated[float | None, Number(T("Height of the obstruction"), "h", "m", ge=0.01, le=50)] = None
    width: Annotated[
        float | None,
        Number(
            T("Roof in front of it"),
            "",
            "m",
            ge=0.1,
            le=999,
            help=T("Up to the edge, or to the next obstruction."),
        ),
    ] = None
    facing: Annotated[bool, Flag(T("A like one stands opposite"))] = True


class SnowEdges(Inputs):
    """Overhanging snow and snow guards."""

    anyway: Annotated[bool, Flag(T("Compute it at this altitude too"))] = False
    depth: Annotated[float | None, Number(T("Depth of the snow"), "d", "m", ge=0.01, le=20)] = None
    guard_pitch: Annotated[float | None, Number(T("Pitch above the guard"), "alpha", "°", ge=0, lt=90)] = None
    guard_distance: Annotated[
        float | None,
        Number(
            T("Distance in plan"),
            "b",
            "m",
            ge=0.1,
            le=999,
            help=T("From the guard to the next one, or to the ridge."),
        ),
    ] = None


class SnowInputs1996(Inputs):
    """What would mean something else under DM 1996 than the field of the same name does today."""

    local_qsk: Annotated[
        float | None,
        Number(
            T("Ground load from a local study, 200 years"),
            "q_sk",
            "kN/m²",
            gt=0,
            le=50,
            of_site=True,
            help=T(
                "Above 1500 m the decree asks for it; without it you get the value at 1500 m, only a minimum."
            ),
        ),
    ] = None
    valley_mu: Annotated[
        float | None,
        Number(
            T("Your coefficient for the valley"),
            "mu_3",
            ge=0.8,
            le=10,
            help=T("Used only where a side of the valley exceeds 60°."),
        ),
    ] = None


class SnowInputs(Inputs):
    """What snow needs beyond the site and the building."""

    obstructed: Annotated[
        bool,
        Flag(
            T("Parapet or snow guard at the eaves"), help=T("Anything that keeps the snow from sliding off.")
        ),
    ] = False
    exposure: Annotated[str, Choice(T("Exposure of the roof"), _EXPOSURES)] = "normal"
    Ct: Annotated[
        float,
        Number(
            T("Thermal coefficient"),
            "C_t",
            gt=0,
            le=2,
            help=T("1 unless a study shows otherwise; 1.2 for buildings kept below 0 °C."),
        ),
    ] = 1.0
    valley_mu: Annotated[
        float | None,
        Number(
            T("Your coefficient for the valley"),
            "mu_2",
            ge=0.8,
            le=10,
            help=T("Used only where the valley is too steep for the Circolare."),
        ),
    ] = None
    duration: Annotated[
        float | None,
        Number(
            T("Duration of a transient phase"),
            "",
            "months",
            gt=0,
            le=600,
            help=T("For construction phases only. It sets the shortest return period allowed."),
        ),
    ] = None
    return_period: Annotated[
        float | None,
        Number(
            T("Return period"),
            "T_R",
            "years",
            ge=5,
            le=1000,
            help=T(
                "Leave empty for the standard's own. A shorter one is for construction phases only "
                "or, under DM 1996, needed an authorisation."
            ),
        ),
    ] = None
    variation: Annotated[
        float,
        Number(
            T("Coefficient of variation"),
            "nu",
            gt=0,
            le=2,
            help=T("Of the annual maxima: 0.6 unless a documented study gives another value."),
        ),
    ] = 0.6
    local_qsk: Annotated[
        float | None,
        Number(
            T("Ground load from a local study"),
            "q_sk",
            "kN/m²",
            gt=0,
            le=50,
            of_site=True,
            help=T(
                "For 50 years. Above 1500 m the standard asks for it; without it you get the value at 1500 m, "
                "which is only a minimum."
            ),
        ),
    ] = None
    step: SnowStep = Field(default_factory=SnowStep)
    projection: SnowProjection = Field(default_factory=SnowProjection)
    edges: SnowEdges = Field(default_factory=SnowEdges)
    dm1996: SnowInputs1996 = Field(default_factory=SnowInputs1996)
