"""The seismic chapter."""

from dataclasses import replace

from ntc_core.chapters.section import Part, Section
from ntc_core.chapters.seismic import _ground, _hazard_parts, _spectra, _structure
from ntc_core.chapters.seismic._earlier import EARLIER
from ntc_core.chapters.seismic._export import Export, export
from ntc_core.chapters.seismic._hazard import find_hazard, remember_hazard
from ntc_core.chapters.seismic._hazard_map import hazard_layer
from ntc_core.editions import CURRENT
from ntc_core.ntc2008 import seismic as ntc2008
from ntc_core.project import Project
from ntc_core.trace import T

__all__ = ["OFFERS", "PARTS", "SUMMARY", "Export", "export", "find_hazard", "hazard_layer", "remember_hazard"]


def _since_2008(part: Part) -> Part:
    """A part that serves both editions, each under its own clause labels."""

    def fill(section: Section, project: Project) -> None:
        part.fill(section, project)
        if project.edition == EARLIER:
            section.recite(ntc2008.cited)

    return replace(part, fill=fill, editions=(CURRENT, EARLIER))


_SHARED = (
    _hazard_parts.HAZARD,
    Part("horizontal", T("Horizontal spectrum"), _spectra.horizontal),
    Part("states", T("Spectra of the limit states"), _spectra.overlay),
    Part("vertical", T("Vertical spectrum"), _spectra.vertical, optional=True),
    Part("displacement", T("Displacement spectrum"), _spectra.displacement, optional=True),
    Part("subsoil", T("Subsoil category"), _ground.subsoil, optional=True),
)
PARTS = (
    *map(_since_2008, _SHARED),
    Part("behaviour", T("Behaviour factor"), _structure.behaviour, optional=True),
    Part("forces", T("Equivalent static forces"), _structure.forces, optional=True),
    Part("geotechnical", T("Slopes and retaining walls"), _structure.geotechnical, optional=True),
)
SUMMARY = _since_2008(_hazard_parts.SUMMARY)
OFFERS = Part("offers", T("Earthquake"), _structure.offers)
