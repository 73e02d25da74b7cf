"""What the reader must know about the list's rows: example values, alternatives left out, reduced loads."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ntc_core.chapters.section import Offer
from ntc_core.project.combinations import CombinationInputs
from ntc_core.trace import Sheet, T, join

if TYPE_CHECKING:
    from ntc_core.chapters.combinations._actions import Entry


def left_out(found: Sequence[Entry]) -> list[tuple[Offer, Entry]]:
    """The alternatives to linked rows that are not in the list, each with the first row it is one to."""
    taken = {entry.row.link for entry in found}
    missing: dict[str, tuple[Offer, Entry]] = {}
    for entry in reversed(found):
        missing |= {offer.key: (offer, entry) for offer in entry.alternatives if offer.key not in taken}
    return list(missing.values())


def _covered(offer: Offer, found: Sequence[Entry]) -> bool:
    """Whether the offer lies between zero and a linked alternative, so that it cannot govern."""
    linked = [entry for entry in found if offer in entry.alternatives]
    values = [0.0, *(entry.offer.value for entry in linked if entry.offer)]
    alike = len({(entry.row.reversed, entry.group) for entry in linked}) == 1
    return alike and min(values) <= offer.value <= max(values)


def remark_alternatives(sheet: Sheet, found: Sequence[Entry], *, values: bool) -> None:
    """Without `values` the rows are a model's load cases, and any of them may govern somewhere."""
    missing = [offer for offer, _ in left_out(found)]
    if names := [offer.name for offer in missing if not (values and _covered(offer, found))]:
        text = T(
            "Not in the list, and may govern in place of a linked row: {names}.", names=join(names, "; ")
        )
        sheet.note("warning", text, "§2.6")
    if names := [offer.name for offer in missing if values and _covered(offer, found)]:
        text = T("Not in the list, but no more severe than a linked row: {names}.", names=join(names, "; "))
        sheet.note("info", text, "§2.6")


def remark_examples(sheet: Sheet, found: Sequence[Entry], unit: str) -> None:
    """The opening rows that are untouched. That of category H alone is the standard's own value."""
    opening = CombinationInputs()
    rows = [entry for entry in found if entry.row in opening.actions]
    if any(entry.kind != "H" or unit != opening.unit for entry in rows):
        names = join([entry.name for entry in rows])
        sheet.note("warning", T("Example rows: {names}. Edit or remove them.", names=names))


def remark_reductions(sheet: Sheet, found: Sequence[Entry]) -> None:
    """For combinations, in which a load reduced for the number of floors also takes ψ."""
    for entry in found:
        if entry.offer and entry.offer.reduction == "floors":
            text = T(
                "“{name}” is reduced by $alpha_n$ and also takes $psi$ where the combination has one, since "
                "NTC does not forbid it. EN 1991-1-1 §3.3.2 gives an accompanying action only one of the two: "
                "to follow it, check those combinations without the reduction.",
                name=entry.name,
            )
            sheet.note("interpretation", text, "§3.1.4.1")
