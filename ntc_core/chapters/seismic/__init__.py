"""The seismic chapter."""

from ntc_core.chapters.section import Part
from ntc_core.chapters.seismic import _ground, _spectra, _structure
from ntc_core.chapters.seismic._export import Export, export
from ntc_core.chapters.seismic._hazard import find_hazard, remember_hazard
from ntc_core.chapters.seismic._hazard_map import hazard_layer
from ntc_core.chapters.seismic._hazard_parts import HAZARD, SUMMARY
from ntc_core.trace import T

__all__ = ["OFFERS", "PARTS", "SUMMARY", "Export", "export", "find_hazard", "hazard_layer", "remember_hazard"]

PARTS = (
    HAZARD,
    Part("horizontal", T("Horizontal spectrum"), _spectra.horizontal),
    Part("states", T("Spectra of the limit states"), _spectra.overlay),
    Part("vertical", T("Vertical spectrum"), _spectra.vertical, optional=True),
    Part("displacement", T("Displacement spectrum"), _spectra.displacement, optional=True),
    Part("subsoil", T("Subsoil category"), _ground.subsoil, optional=True),
    Part("behaviour", T("Behaviour factor"), _structure.behaviour, optional=True),
    Part("forces", T("Equivalent static forces"), _structure.forces, optional=True),
    Part("geotechnical", T("Slopes and retaining walls"), _structure.geotechnical, optional=True),
)
OFFERS = Part("offers", T("Earthquake"), _structure.offers)
