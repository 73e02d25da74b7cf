"""Inputs of the loads chapter."""

from typing import Annotated

from pydantic import Field

from ntc_core.project.build_ups import Analysis
from ntc_core.project.fields import Choice, Flag, Inputs, Number
from ntc_core.project.use import OwnLoads, Partitions, Use
from ntc_core.trace import T

__all__ = ["LoadInputs", "OwnLoads", "Partitions", "Use"]

_REDUCTIONS = {"none": T("Unreduced"), "area": T("By area"), "floors": T("By floors")}


class LoadInputs(Inputs):
    """The use of a floor, the one reduction chosen for it, its partitions, and the load analysis."""

    use: Use = Field(default_factory=Use)
    reduction: Annotated[
        str,
        Choice(
            T("Load to carry forward"),
            _REDUCTIONS,
            help=T(
                "The combinations take this load. A reduction is optional, and the two are never used together."
            ),
        ),
    ] = "none"
    area: Annotated[
        float,
        Number(
            T("Influence area"),
            "A",
            "m²",
            gt=0,
            le=100_000,
            slider=(1, 200, 1),
            help=T("The floor area that one beam or other floor member carries."),
        ),
    ] = 40.0
    floors: Annotated[
        int,
        Number(
            T("Loaded floors"),
            "n",
            ge=1,
            le=200,
            slider=(1, 20, 1),
            help=T("The floors of this category that the column or wall carries."),
        ),
    ] = 5
    reduced_1996: Annotated[bool, Flag(T("Carry the reduced load to the combinations"))] = False
    partitions: Partitions = Field(default_factory=Partitions)
    analysis: Analysis = Field(default_factory=Analysis)
