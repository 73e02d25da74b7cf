"""The parts for structures other than the building, and the cases that they offer."""

from collections.abc import Callable

from ntc_core.chapters.section import Part, Section
from ntc_core.chapters.wind import _canopy, _circular, _hill, _lattices, _vortex
from ntc_core.chapters.wind._earlier import structures as earlier
from ntc_core.chapters.wind._edition import earlier_part, shared_part
from ntc_core.project import Project
from ntc_core.trace import Result, T

__all__ = ["PARTS", "offers"]

_LOADED = (
    Part("canopy", T("Canopy"), _canopy.fill, optional=True),
    earlier_part("canopy", T("Canopy"), earlier.canopy, optional=True),
    Part("cylinder", T("Circular wall"), _circular.cylinder, optional=True),
    earlier_part("cylinder", T("Circular wall"), earlier.cylinder, optional=True),
    earlier_part("sphere", T("Sphere"), earlier.sphere, optional=True),
    Part("dome", T("Dome"), _circular.dome, optional=True),
    shared_part("truss", T("Trusses"), _lattices.trusses, optional=True),
    shared_part("tower", T("Lattice tower"), _lattices.tower, optional=True),
)
"""Each key is also the name of the structure's inputs."""
PARTS = (
    shared_part("hill", T("Hills and escarpments"), _hill.fill, optional=True),
    *_LOADED,
    Part("vortex", T("Vortex shedding"), _vortex.fill, optional=True),
)


def offers(section: Section, project: Project, building: Callable[[Section, Project], None]) -> None:
    """The cases of the `building`, then those of the structures that the user asked for.

    One that has no result gets a warning, and does not take the others with it.
    """
    asked = [
        part
        for part in _LOADED
        if project.edition in part.editions and getattr(project.structures, part.key).offered
    ]
    parts = [shared_part("building", T("Building"), building), *asked]
    sections = [part.build(project) for part in parts]
    if sections[0].error and not any(built.offers for built in sections):
        raise sections[0].error
    section.asks += sections[0].asks
    section.use(Result(steps=sections[0].steps))
    for part, built in zip(parts, sections, strict=True):
        section.adopt(built, part.key)
        section.use(Result(notes=built.notes))
        if built.error:
            text = T("{structure}: no wind cases. {reason}", structure=built.title, reason=built.error.text)
            section.sheet.note("warning", text)
            section.withheld["wind.[xy][._]*" if part is parts[0] else f"wind.{part.key}.*"] = built.error
