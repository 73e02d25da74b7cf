"""Everything a user can enter, as one validated tree. Pages edit it; chapters and the report read it."""

from typing import Annotated

from pydantic import Field

from ntc_core.editions import EDITIONS
from ntc_core.project.accidental import AccidentalInputs
from ntc_core.project.building import Building
from ntc_core.project.cladding import CladdingInputs
from ntc_core.project.combinations import CombinationInputs
from ntc_core.project.fields import Choice, Inputs
from ntc_core.project.hazard import HazardInputs
from ntc_core.project.loads import LoadInputs
from ntc_core.project.report import ReportInputs
from ntc_core.project.seismic import SeismicInputs
from ntc_core.project.site import SiteInputs
from ntc_core.project.snow import SnowInputs
from ntc_core.project.structures import StructureInputs
from ntc_core.project.thermal import ThermalInputs
from ntc_core.project.wind import WindInputs
from ntc_core.trace import T

__all__ = ["Project"]


class Project(Inputs):
    """One site, one building and the inputs of every chapter. The defaults are the opening example."""

    edition: Annotated[str, Choice(T("Edition"), EDITIONS)] = "ntc2018"
    site: SiteInputs = Field(default_factory=SiteInputs)
    building: Building = Field(default_factory=Building)
    snow: SnowInputs = Field(default_factory=SnowInputs)
    wind: WindInputs = Field(default_factory=WindInputs)
    cladding: CladdingInputs = Field(default_factory=CladdingInputs)
    structures: StructureInputs = Field(default_factory=StructureInputs)
    loads: LoadInputs = Field(default_factory=LoadInputs)
    hazard: HazardInputs = Field(default_factory=HazardInputs)
    seismic: SeismicInputs = Field(default_factory=SeismicInputs)
    thermal: ThermalInputs = Field(default_factory=ThermalInputs)
    accidental: AccidentalInputs = Field(default_factory=AccidentalInputs)
    combinations: CombinationInputs = Field(default_factory=CombinationInputs)
    report: ReportInputs = Field(default_factory=ReportInputs)
