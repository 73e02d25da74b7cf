"""Inputs of the seismic hazard: the reference period, and the site's values when they are typed."""

from typing import Annotated

from pydantic import Field

from ntc_core.project.fields import Choice, Flag, Inputs, Number, Words
from ntc_core.trace import T, literal

__all__ = ["HazardInputs", "TypedHazard"]

_CLASSES = {name: literal(name) for name in ("I", "II", "III", "IV")}


class TypedHazard(Inputs):
    """One limit state's values. `TR` is the return period they were given for, so that a change is noticed."""

    ag: Annotated[
        float | None, Number(T("Peak acceleration on rock"), "a_g", "g", gt=0, le=1, of_site=True)
    ] = None
    F0: Annotated[float | None, Number(T("Peak amplification"), "F_o", ge=2.2, le=4, of_site=True)] = None
    Tc_star: Annotated[
        float | None, Number(T("Corner period"), "T_C_star", "s", ge=0.05, le=1, of_site=True)
    ] = None
    TR: Annotated[
        float | None, Number(T("Return period"), "T_R", "years", gt=0, le=100_000, of_site=True)
    ] = None


class HazardInputs(Inputs):
    """Once a limit state is typed in full, the typed ones replace the site's."""

    nominal_life: Annotated[
        float,
        Number(
            T("Nominal life"),
            "V_N",
            "years",
            ge=5,
            le=1000,
            help=T("At least 50 for ordinary works, 100 for high performance, 10 for temporary ones."),
        ),
    ] = 50.0
    use_class: Annotated[
        str,
        Choice(
            T("Use class"),
            _CLASSES,
            help=T("I: people only now and then. II: normal crowds. III: large crowds. IV: strategic."),
        ),
    ] = "II"
    floor: Annotated[
        bool,
        Flag(
            T("Keep $V_R$ at 35 years or more"),
            help=T("The Circolare's table has this floor; the 2018 decree does not."),
        ),
    ] = True
    CU: Annotated[
        float | None,
        Number(
            T("Use coefficient of a major-accident plant"),
            "C_U",
            ge=2,
            le=10,
            help=T("Above 2 when lethal effects can reach outside the site; the Circolare suggests 2.5."),
        ),
    ] = None
    SLO: TypedHazard = Field(default_factory=TypedHazard)
    SLD: TypedHazard = Field(default_factory=TypedHazard)
    SLV: TypedHazard = Field(default_factory=TypedHazard)
    SLC: TypedHazard = Field(default_factory=TypedHazard)
    grid: Annotated[str, Words(T("Checksum of the grid that the project was made with"), 64)] = ""
