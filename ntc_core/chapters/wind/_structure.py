"""What the parts for structures other than the building have in common."""

from ntc_core.chapters.section import Offer, Section
from ntc_core.chapters.wind import _site
from ntc_core.chapters.wind._edition import earlier
from ntc_core.ntc2018 import wind
from ntc_core.project import Project
from ntc_core.project.structures import LoadedStructure
from ntc_core.trace import Result, T, Text, fixed

__all__ = ["SiteWind", "ask_rest", "offer"]


def ask_rest(
    section: Section, project: Project, inputs: LoadedStructure | None, *, fold_cd: bool = True
) -> None:
    """Ask for what follows a structure's own shape: the terrain, cd, and whether its cases are offered."""
    _site.ask_terrain(section, project, fold_category=project.wind.exposure_category is None)
    _site.ask_ct(section, project)
    if inputs is not None:
        section.ask(inputs, "cd", folded=fold_cd and inputs.cd == 1)
        section.ask(inputs, "offered")


def offer(section: Section, key: str, structure: Text, case: Text, value: float, unit: str = "kN/m²") -> None:
    """Add one of a structure's cases to those that exclude each other."""
    name = fixed("{structure}: {case}", structure=structure, case=case)
    section.offers.append(Offer(f"wind.{key}", name, "wind", value, unit, "wind"))


class SiteWind:
    """The wind at the site, whose steps go in `section`. `periods` multiplies the return period."""

    def __init__(self, section: Section, project: Project, periods: int = 1) -> None:
        self._section, self._project = section, project
        self.speed = _site.speed(section, project, periods)
        self.category = str(_site.category(section, project).value)

    def peak(self, z: float, *, top: bool = True) -> wind.Pressure:
        """qp at the reference height `z`, which is the `top` one or that of a lower band."""
        section = self._section
        title = T("Reference height") if top else T("Reference height of the lower band")
        section.sheet.given("z", z, title, "C3.3.8", "m", 2)
        ct = _site.ct(section, self._project, z)
        peak = wind.peak_pressure(self.speed.qr, section.use(wind.exposure(self.category, z, ct)).ce)
        return section.use(peak if top else peak.renamed(q_p="q_p_b"))

    def cd(self, inputs: LoadedStructure, height: float) -> float:
        """The structure's dynamic coefficient, with the warnings that go with it."""
        checked = (earlier(self._project) or wind).pressure(self.speed.qr, 1, cd=inputs.cd, height=height)
        self._section.use(Result(steps=(checked.step("c_d"),), notes=checked.notes))
        return inputs.cd
