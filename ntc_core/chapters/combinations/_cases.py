"""The list of actions as load cases: what is asked of each row, and the notes on the list."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations

from ntc_core.chapters import CHAPTERS
from ntc_core.chapters.combinations._actions import BRIDGES, Entry, entries, group_name, reduced_by
from ntc_core.chapters.combinations._cautions import remark_alternatives, remark_examples
from ntc_core.chapters.combinations._edition import code_for
from ntc_core.chapters.section import Pick, Section
from ntc_core.chapters.site import site_of
from ntc_core.combine import DURATIONS, PERMANENT, Code, LoadCase, group_notes
from ntc_core.ntc2018.combinations import snow_duration
from ntc_core.project import Project
from ntc_core.project.combinations import Action, CombinationInputs
from ntc_core.project.fields import Choice, spec_of
from ntc_core.trace import InputError, Result, Sheet, T, join, literal

_SYMBOLS = {
    **{kind: f"Q{kind}" for kind in "ABCDEFGHIK"},
    "wind": "Qw",
    "snow": "Qs",
    "snow_high": "Qs",
    "thermal": "Qt",
    "custom": "Q",
    "seismic": "E",
    "accidental": "Ad",
}
"""What an unnamed row is called in a model: short, and the same in every language."""
_NOMINAL = T(
    "Characteristic value, or nominal value if accidental: $gamma_ex$ then multiplies it. Negative if it acts "
    "the other way."
)
_PSI = ("psi0", "psi1", "psi2")


def _roof_and_climate(kinds: set[str]) -> bool:
    return "H" in kinds and bool(kinds & {"snow", "snow_high", "wind"})


def _ask_unit(section: Section, inputs: CombinationInputs, found: Sequence[Entry]) -> None:
    section.ask(inputs, "unit")
    pairs = {(entry.offer.unit, inputs.unit) for entry in found if entry.offer}
    section.ask(inputs, *(bridge[0] for pair, bridge in BRIDGES.items() if pair in pairs))


def _tells_g2(code: Code) -> bool:
    return any(rule.permanent["G1"] != rule.permanent["G2"] for rule in code.sets.values())


def _has_directions(code: Code) -> bool:
    return any(rule.other_directions for rule in code.sets.values())


def _ask_rows(section: Section, project: Project, found: Sequence[Entry], *, values: bool) -> None:
    code = code_for(project)
    worded = replace(spec_of(Action, "value"), help=_NOMINAL) if project.edition == "dm1996" else None
    if project.edition == "dm1996" and any(entry.kind == "accidental" for entry in found):
        section.ask(project.combinations, "gamma_ex", "lasting", folded=True)
    if not code.apart and _roof_and_climate({entry.kind for entry in found}):
        section.ask(project.combinations, "roof_apart", folded=True)
    for number, entry in enumerate(found, 1):
        row, key = entry.row, str(number)
        section.ask(row, "name", key=key, fallback=entry.name)
        if not row.link:
            section.asks.append(Pick(row, "kind", key=key, described=Choice(T("Kind"), code.kinds)))
            section.ask(row, *["value"] * values, key=key, worded=worded)
        if values and code.mass and reduced_by(row):
            section.ask(row, "alpha", key=key, folded=True)
        section.ask(row, "group", key=key, fallback=group_name(entry.group))
        if code.needs_psi(entry.kind):
            section.ask(row, *_PSI, key=key)
        if entry.kind == "G2":
            section.ask(row, *["well_defined"] * _tells_g2(code), "removable", key=key, folded=True)
        if entry.kind == "seismic" and _has_directions(code):
            section.ask(row, "direction", key=key)
        if values and row.link:
            section.ask(row, "reversed", key=key, folded=True)
        if not values and (usual := code.duration_of(_case(entry, project, chosen_duration=False))):
            section.ask(row, "duration", key=key, folded=True, fallback=DURATIONS[usual])


def _case(entry: Entry, project: Project, *, chosen_duration: bool = True) -> LoadCase:
    """The options that do not concern the row's kind stay in the project, and are ignored."""
    row, psi, g2, code = entry.row, None, entry.kind == "G2", code_for(project)
    if code.needs_psi(entry.kind) and row.psi0 is not None and row.psi1 is not None and row.psi2 is not None:
        psi = row.psi0, row.psi1, row.psi2
    duration = row.duration if chosen_duration and code.durations else None
    if not duration and code.durations and entry.offer and entry.kind == "snow":
        duration = snow_duration(site_of(project).altitude)
    return LoadCase(
        entry.name,
        entry.kind,
        entry.group,
        psi,
        well_defined=g2 and row.well_defined and _tells_g2(code),
        removable=g2 and row.removable,
        direction=row.direction if entry.kind == "seismic" and _has_directions(code) else "",
        duration=duration or "",
    )


def _check_psi(code: Code, case: LoadCase, number: int) -> None:
    if case.kind in code.kinds and code.needs_psi(case.kind):
        try:
            code.psi_of(case)
        except InputError as error:
            raise InputError(f"psi2-{number}", error.text) from None


def _remark(sheet: Sheet, cases: Sequence[LoadCase], code: Code, roof_apart: bool) -> None:
    for case in cases:
        if case.psi:
            values = dict(zip("abc", case.psi, strict=True))
            text = T("“{name}” has $psi_0$ = {a}, $psi_1$ = {b} and $psi_2$ = {c}.", name=case.name, **values)
            sheet.note("override", text, "§2.5.2 Tab. 2.5.I")
        if case.well_defined:
            text = T("“{name}” is well defined, so it takes the factors of $G_1$.", name=case.name)
            sheet.note("override", text, "§2.6.1 Tab. 2.6.I")
        if case.removable:
            text = T("“{name}” may be absent, so it is left out where favourable.", name=case.name)
            sheet.note("override", text, "§2.5.3")
    sheet.use(Result(notes=tuple(group_notes(cases))))
    together = [(a, b) for a, b in combinations(cases, 2) if not a.group or a.group != b.group]
    if not code.apart and any(_roof_and_climate({a.kind, b.kind}) for a, b in together):
        if roof_apart:
            text = T(
                "Category H is kept apart from snow and wind, as in EN 1991-1-1. NTC has no such exclusion."
            )
            sheet.note("override", text, "§2.5.3")
        else:
            text = T(
                "Snow and wind accompany a leading category H load, since the standard does not exclude it. "
                "An option keeps them apart, as EN 1991-1-1 does."
            )
            sheet.note("interpretation", text, "§2.5.3")
    if any(case.group and case.kind in PERMANENT for case in cases):
        sheet.note("interpretation", T("Of the permanent actions in a group, exactly one acts."))


def _remark_links(sheet: Sheet, found: Sequence[Entry], unit: str) -> None:
    for chapter, page in CHAPTERS.items():
        if names := [entry.name for entry in found if entry.row.link.startswith(f"{chapter}.")]:
            sheet.note("info", T("Taken from {page}: {names}.", page=page, names=join(names, "; ")))
    if any(e.offer and e.offer.unit != unit for e in found) and not all(e.offer for e in found):
        text = T("Only the linked rows are converted. The typed values must already be in {unit}.", unit=unit)
        sheet.note("warning", text)
    winds = [entry for entry in found if entry.kind == "wind"]
    if any(entry.offer for entry in winds) and len(winds) < len(found):
        text = T(
            "A wind pressure acts at right angles to its own surface. Check that the other rows act on that "
            "surface and in that direction: the wind on a wall does not add to the weight of a roof."
        )
        sheet.note("warning", text)


def _is_reduced(entry: Entry) -> bool:
    return bool(entry.offer.reduction if entry.offer else reduced_by(entry.row))


def mass_values(section: Section, project: Project, found: Sequence[Entry]) -> list[float]:
    """The values for the seismic mass. αA and αn are for one member's load, so they do not lower a mass."""
    if any(map(_is_reduced, found)):
        found = entries(project, whole=True)
    for entry in found:
        if _is_reduced(entry):
            text = T(
                "The seismic mass takes “{name}” before its reduction: {value:.2f} {unit}.",
                name=entry.name,
                value=entry.value,
                unit=project.combinations.unit,
            )
            section.sheet.note("interpretation", text, "§2.5.3 [2.5.7]")
            section.use(entry)
    return [entry.value or 0.0 for entry in found]


def load_cases(section: Section, project: Project) -> tuple[list[LoadCase], list[float], list[Entry]]:
    """Ask for the list, and return its cases, values and rows. A row with a problem stops the section."""
    found = entries(project)
    _ask_unit(section, project.combinations, found)
    _ask_rows(section, project, found, values=True)
    values, cases = [], [_case(entry, project) for entry in found]
    for number, (entry, case) in enumerate(zip(found, cases, strict=True), 1):
        if entry.problem:
            raise entry.problem
        _check_psi(code_for(project), case, number)
        assert entry.value is not None
        values.append(entry.value)
        section.use(entry)
    _remark(section.sheet, cases, code_for(project), project.combinations.roof_apart)
    text = T(
        "Each row is favourable or unfavourable as a whole and on its own. All rows must be the same "
        "effect at the same place, with one sign convention."
    )
    section.sheet.note("info", text, "C2.5")
    _remark_links(section.sheet, found, project.combinations.unit)
    remark_examples(section.sheet, found, project.combinations.unit)
    remark_alternatives(section.sheet, found, values=True)
    return cases, values, found


def _model_names(found: Sequence[Entry]) -> list[str]:
    """The typed name or else the kind's symbol, with `_2`, `_3` on repeats."""
    typed = [entry.row.name.strip() for entry in found]
    names: list[str] = []
    for entry, own in zip(found, typed, strict=True):
        name = stem = own or _SYMBOLS.get(entry.kind, entry.kind)
        number = 1
        while name in names or (name != own and name in typed):
            name = f"{stem}_{(number := number + 1)}"
        names.append(name)
    return names


def model_cases(section: Section, project: Project) -> tuple[list[LoadCase], list[Entry]]:
    """Ask for the list without its values, and return its cases under their names in a model."""
    found = entries(project)
    named = [replace(e, name=literal(name)) for e, name in zip(found, _model_names(found), strict=True)]
    _ask_rows(section, project, named, values=False)
    cases = [_case(entry, project) for entry in named]
    for number, (entry, case) in enumerate(zip(named, cases, strict=True), 1):
        if entry.problem and entry.problem.field == "link":  # Its kind is not known.
            raise entry.problem
        _check_psi(code_for(project), case, number)
    _remark(section.sheet, cases, code_for(project), project.combinations.roof_apart)
    remark_alternatives(section.sheet, found, values=False)
    return cases, found
