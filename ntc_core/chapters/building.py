"""Asking for the building, in the same way on every page."""

from ntc_core.chapters.section import Section
from ntc_core.project.building import Building
from ntc_core.trace import fixed

__all__ = ["ask_building"]


def ask_building(section: Section, building: Building, *, folded: tuple[str, ...] = ()) -> None:
    """Ask for the inputs that this kind of roof has. `folded` names those that matter little here."""
    by_roof = {
        "flat": ["parapet"],
        "mono": ["pitch"],
        "duo": ["pitch", "pitch2"],
        "hipped": ["pitch", "hip_pitch"],
        "valley": ["pitch", "pitch2"],
        "multi": ["pitch", "pitch2", "spans", "high_edges"],
        "sawtooth": ["pitch", "spans"],
        "vault": ["rise"],
    }
    same = fixed("{pitch}", pitch=building.pitch)
    for name in ("roof", *by_roof[building.roof], "width", "length", "height"):
        fallback = same if name in ("pitch2", "hip_pitch") else None
        section.ask(building, name, fallback=fallback, folded=name in folded)
