"""The chapter on accidental actions. Each part concerns only some buildings."""

from ntc_core.chapters.accidental import _explosion, _fire, _impacts
from ntc_core.chapters.section import Part, Section
from ntc_core.project import Project
from ntc_core.trace import T

__all__ = ["OFFERS", "PARTS"]

_FIRE = (
    Part("curves", T("Nominal fire curves"), _fire.curves, optional=True),
    Part("fire_load", T("Design fire load"), _fire.load, optional=True),
)
_ACTIONS = (
    Part("explosion", T("Explosion"), _explosion.fill, optional=True),
    Part("vehicle", T("Vehicle impact on a column"), _impacts.vehicle, optional=True),
    Part("deck", T("Vehicle impact on a deck"), _impacts.deck, optional=True),
    Part("barrier", T("Vehicle impact on a bridge barrier"), _impacts.barrier, optional=True),
    Part("forklift", T("Forklift impact"), _impacts.forklift, optional=True),
    Part("train", T("Impact of a derailed train"), _impacts.train, optional=True),
    Part("other", T("Impact from a specific study"), _impacts.other, optional=True),
)


def _offers(section: Section, project: Project) -> None:
    """A part's error counts only when a row of the combinations follows it: its key is in the link."""
    links = [row.link for row in project.combinations.actions]
    for part in _ACTIONS:
        found = part.build(project)
        section.adopt(found, part.key)
        if found.error and any(link.startswith(f"accidental.{part.key}.") for link in links):
            raise found.error


PARTS = (*_FIRE, *_ACTIONS)
OFFERS = Part("offers", T("Accidental"), _offers)
