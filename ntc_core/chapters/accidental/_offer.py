"""Ad, for the accidental combination."""

from ntc_core.chapters.section import Offer, Section
from ntc_core.trace import Step, T, Text


def offer(section: Section, key: str, name: Text, step: Step) -> None:
    """Offer a step's value in its own unit. `key` starts with the key of the part."""
    section.offers.append(
        Offer(f"accidental.{key}", name, "accidental", float(step.value), step.unit, "accidental")
    )
    text = T(
        "This is a design value $A_d$. It gets no partial factor, and every variable action goes "
        "with it at $psi_2$."
    )
    section.sheet.note("info", text, "§2.5.3 [2.5.6]")
