"""The project's list of actions, with the linked rows read from their chapters."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase

from ntc_core.chapters import CHAPTERS, offering, offers
from ntc_core.chapters.combinations._cautions import left_out
from ntc_core.chapters.section import Offer, Section
from ntc_core.codes import KINDS
from ntc_core.project import Project
from ntc_core.project.combinations import Action, CombinationInputs
from ntc_core.trace import LANGUAGES, Formula, InputError, Result, Sheet, T, Text, fixed, literal

_NAMES = {
    "G1": T("Weight of the structure"),
    "G2": T("Non-structural weight"),
    "P": T("Prestress"),
    **{kind: T("Imposed load {category}", category=kind) for kind in "ABCDEFGHIK"},
    "snow": T("Snow"),
    "snow_high": T("Snow"),
}
_GROUPS = {**CHAPTERS, "roof use": T("Roof")}
"""What the offers' groups are called. Typing that name, in either language, puts any row in the group."""
_IMPOSED = tuple("ABCDEFGHIK")
BRIDGES = {
    ("kN/m²", "kN/m"): ("width", "b", Formula("q_L", "q * b", T("Action"), "", "kN/m", 3)),
    ("kN/m²", "kN"): ("area", "A", Formula("F", "q * A", T("Action"), "", "kN", 3)),
}
"""From an offer's unit to the list's: the input that multiplies it, its symbol and the formula."""


@dataclass(frozen=True, kw_only=True)
class Entry(Result):
    """A row as it stands now. It has either a `value`, in the list's unit, or a `problem`.

    `alternatives` are the other cases of a linked row's action.
    """

    row: Action
    name: Text
    kind: str
    group: str
    value: float | None = None
    problem: InputError | None = None
    offer: Offer | None = None
    alternatives: tuple[Offer, ...] = ()


def _group(typed: str) -> str:
    word = typed.strip().casefold()
    known = (
        key for key, name in _GROUPS.items() for lang in LANGUAGES if name.plain(lang).casefold() == word
    )
    return next(known, word) if word else ""


def group_name(group: str) -> Text:
    """What a group is called."""
    return _GROUPS.get(group, literal(group))


def reduced_by(row: Action) -> float | None:
    """The α that an unlinked imposed load took with it."""
    return row.alpha if not row.link and row.kind in _IMPOSED else None


def _typed(row: Action, number: int, *, whole: bool = False) -> Entry:
    name = literal(row.name) if row.name.strip() else _NAMES.get(row.kind, KINDS[row.kind])
    problem = (
        InputError(f"value-{number}", T("“{name}” needs a value.", name=name)) if row.value is None else None
    )
    value = row.value / (reduced_by(row) or 1) if whole and row.value else row.value
    return Entry(row=row, name=name, kind=row.kind, group=_group(row.group), value=value, problem=problem)


def _alternatives(offer: Offer, source: Section) -> tuple[Offer, ...]:
    action = offer.group, offer.family, offer.unit
    others = (other for other in source.offers if offer.group and other is not offer)
    return tuple(other for other in others if (other.group, other.family, other.unit) == action)


def _cause(source: Section, key: str) -> InputError | None:
    """The bad input for which an offer is missing. Without one, its action no longer applies."""
    causes = (error for pattern, error in source.withheld.items() if fnmatchcase(key, pattern))
    return source.error or next(causes, None)


def _linked(
    row: Action, number: int, inputs: CombinationInputs, source: Section | None, *, whole: bool
) -> Entry:
    offer = next((offer for offer in source.offers if offer.key == row.link), None) if source else None
    page = CHAPTERS.get(row.link.partition(".")[0], literal(row.link))
    if source is None or offer is None:
        entry = _typed(row, number)
        if source and (cause := _cause(source, row.link)):
            text = T(
                "“{name}” comes from {page}, which has an error: {error}",
                name=entry.name,
                page=page,
                error=cause.text,
            )
        else:
            text = T(
                "“{name}” came from {page}, which no longer gives it. Remove the row, or unlink it and type a value.",
                name=entry.name,
                page=page,
            )
        return replace(entry, value=None, problem=InputError("link", text))
    name = literal(row.name) if row.name.strip() else offer.name
    entry = Entry(
        row=row, name=name, kind=offer.kind, group=_group(row.group) or _group(offer.group), offer=offer
    )
    entry = replace(entry, alternatives=_alternatives(offer, source))
    sheet, value = Sheet(), offer.whole if whole and offer.whole is not None else offer.value
    value = -value if row.reversed else value
    if offer.unit != inputs.unit:
        units = {"name": name, "theirs": offer.unit, "ours": inputs.unit}
        if (offer.unit, inputs.unit) not in BRIDGES:
            text = T("“{name}” is in {theirs} and cannot be added to values in {ours}.", **units)
            return replace(entry, problem=InputError("unit", text))
        field, symbol, formula = BRIDGES[offer.unit, inputs.unit]
        if (size := getattr(inputs, field)) is None:
            text = T(
                "“{name}” is in {theirs} and the list in {ours}: say how much of it the member carries.",
                **units,
            )
            return replace(entry, problem=InputError(field, text))
        value = sheet.calc(formula.variant(title=name), q=value, **{symbol: size})
    carried = tuple(
        note for note in source.notes_of(offer) if note.kind in ("warning", "estimate", "override")
    )
    return replace(entry, value=value, steps=sheet.trace()["steps"], notes=carried)


def entries(project: Project, *, whole: bool = False) -> list[Entry]:
    """Each row of the list with its current name, kind and value. Equal names get the row's number.

    With `whole`, imposed loads have their values before αA or αn.
    """
    inputs = project.combinations
    sources = offering(project, [row.link for row in inputs.actions if row.link])
    found = [
        _linked(row, number, inputs, sources.get(row.link.partition(".")[0]), whole=whole)
        if row.link
        else _typed(row, number, whole=whole)
        for number, row in enumerate(inputs.actions, 1)
    ]
    names = Counter(entry.name for entry in found)
    return [
        replace(entry, name=fixed("{name} ({number})", name=entry.name, number=number))
        if names[entry.name] > 1
        else entry
        for number, entry in enumerate(found, 1)
    ]


def take(project: Project, keys: Sequence[str]) -> None:
    """Add a linked row for each offer not yet in the list."""
    inputs, available = project.combinations, offers(project)
    rows = list(inputs.actions)
    for key in keys:
        if key not in available:
            raise InputError("link", T("No page gives “{key}”.", key=key))
        if any(row.link == key for row in rows):
            continue
        rows.append(Action(kind=available[key].kind, value=None, link=key))
    inputs.actions = rows


def complete(project: Project) -> None:
    """Link the alternatives that the list leaves out, each with the options of the row it is one to."""
    added = [
        entry.row.model_copy(update={"name": "", "kind": offer.kind, "link": offer.key})
        for offer, entry in left_out(entries(project))
    ]
    project.combinations.actions = [*project.combinations.actions, *added]


def unlink(entry: Entry, lang: str = "en") -> None:
    """Make a linked row an ordinary one with the name, kind, value and reduction that it has now."""
    row, offer = entry.row, entry.offer
    row.alpha = float(f"{offer.value / offer.whole:.6g}") if offer and offer.whole else None
    if entry.offer and not row.name.strip():
        row.name = entry.offer.name.plain(lang)[:60]
    row.value = None if entry.value is None else float(f"{entry.value:.6g}")
    row.group = row.group.strip() or group_name(entry.group).plain(lang)
    row.kind, row.link, row.reversed = entry.kind, "", False
