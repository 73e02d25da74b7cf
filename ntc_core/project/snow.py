"""Inputs of the snow chapter."""

from typing import Annotated

from ntc_core.project.fields import Choice, Flag, Inputs, Number
from ntc_core.trace import T

__all__ = ["SnowInputs"]

_EXPOSURES = {"windswept": T("Windswept"), "normal": T("Normal"), "sheltered": T("Sheltered")}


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
    return_period: Annotated[
        float | None,
        Number(
            T("Return period"),
            "T_R",
            "years",
            ge=5,
            le=1000,
            help=T("Leave empty for the standard's own. A shorter one is for construction phases only."),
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
            help=T("For 50 years. Required above 1500 m, where it cannot go below the value at 1500 m."),
        ),
    ] = None
