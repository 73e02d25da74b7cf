"""The wind chapter."""

from ntc_core.chapters.section import Part, Section
from ntc_core.chapters.wind import _forces, _offers, _pressure, _speed, _structures, _zones
from ntc_core.chapters.wind._earlier import forces, site, zones
from ntc_core.chapters.wind._edition import earlier, earlier_part, shared_part
from ntc_core.chapters.wind._site import peak_profile
from ntc_core.project import Project
from ntc_core.trace import T

__all__ = ["OFFERS", "PARTS", "SUMMARY", "peak_profile"]


def _every_offer(section: Section, project: Project) -> None:
    _structures.offers(section, project, zones.offers if earlier(project) else _offers.offers)


PARTS = (
    Part("speed", T("Wind speed"), _speed.fill),
    earlier_part("speed", T("Wind speed"), site.speed),
    shared_part("pressure", T("Wind pressure"), _pressure.fill),
    Part("walls", T("Wind on the walls"), _zones.walls),
    earlier_part("walls", T("Wind on the walls"), zones.walls),
    Part("roof", T("Wind on the roof"), _zones.roof),
    earlier_part("roof", T("Wind on the roof"), zones.roof),
    Part("forces", T("Wind forces on the building"), _forces.fill),
    earlier_part("forces", T("Wind forces on the building"), forces.fill),
    *_structures.PARTS,
)
SUMMARY = shared_part("summary", T("Wind"), _pressure.summary)
OFFERS = shared_part("offers", T("Wind"), _every_offer)
