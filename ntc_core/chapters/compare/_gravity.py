"""The imposed load, and the combined load on each floor and roof, under each edition."""

from ntc_core.chapters.compare._climate import failed
from ntc_core.chapters.compare._model import ORDER, Reading, Row, Term
from ntc_core.chapters.compare._survey import Survey, last
from ntc_core.chapters.loads import ask_use, mapped, names_of, use_name
from ntc_core.chapters.loads.build_ups import analyse, named_notes
from ntc_core.chapters.loads.partitions import ask_partitions
from ntc_core.chapters.section import Offer, Section
from ntc_core.codes import code_of
from ntc_core.combine import Code, LoadCase, Plan, envelope
from ntc_core.editions import CURRENT
from ntc_core.project.build_ups import BuildUp
from ntc_core.project.use import Use
from ntc_core.trace import InputError, Note, T, Text, fixed

_TERMS = {
    "G1": T("Weight of the structure"),
    "G2": T("Non-structural weight"),
    "partitions": T("Partitions"),
    "imposed": T("Imposed load"),
    "snow": T("Snow"),
}
_SETS = {"uls": "A1", "sls": "characteristic"}


def _category(use: Use, edition: str) -> Text:
    return use_name(use) if edition == CURRENT else fixed("cat. {name}", name=mapped(use, edition).short)


def imposed_rows(survey: Survey) -> list[Row]:
    """The three loads of the project's use, unreduced."""
    use = survey.projects[CURRENT].loads.use
    sections = {edition: survey.build(edition, "loads", "use") for edition in ORDER}
    rows = []
    for symbol, title, unit in (
        ("q_k", T("Imposed load"), "kN/m²"),
        ("Q_k", T("Concentrated load"), "kN"),
        ("H_k", T("Horizontal line load"), "kN/m"),
    ):
        readings = {}
        for edition, section in sections.items():
            if missing := failed(section):
                readings[edition] = missing
                continue
            value = last(section, symbol)
            shown = fixed(
                "{use}, {value:.2f}\u00a0{unit}", use=_category(use, edition), value=value, unit=unit
            )
            readings[edition] = Reading(value, {"category": Term(T("Category of use"), value, shown)})
        rows.append(Row(f"imposed.{symbol}", title, unit, readings))
    return rows


def _case(code: Code, offer: Offer, use: Use) -> LoadCase:
    """Only ψ0 enters the two sets compared. Where nobody gives it, it is 1."""
    psi0 = use.psi0 if use.category == "I" and use.psi0 is not None else 1.0
    return LoadCase(offer.name, offer.kind, offer.group, (psi0, 0, 0) if code.needs_psi(offer.kind) else None)


def _combined(survey: Survey, edition: str, build_up: BuildUp) -> dict[str, Reading]:
    project, code, use = survey.projects[edition], code_of(edition), build_up.use
    asked = Section(T("Build-up"))
    ask_use(asked, use, edition=edition)
    if build_up.partitioned and build_up.kind == "floor":
        ask_partitions(asked, build_up.partitions, "", edition)
    if build_up.kind == "roof" and not code.apart:
        asked.ask(project.combinations, "roof_apart")
    if build_up.kind == "roof" and use.category == "I" and edition == CURRENT:
        asked.ask(use, "psi0")
    if build_up.kind == "roof":  # Its snow rests on that chapter's inputs.
        for key in ("ground", "roof"):
            survey.build(edition, "snow", key)
    survey.record(edition, (), asked.asks)
    try:
        found = analyse(project, build_up)
    except InputError as error:
        return dict.fromkeys(_SETS, Reading(missing=error.text))
    name = found.surface.name
    notes = list(named_notes(name, survey.unheard(found.notes)).notes)
    cases = [_case(code, offer, use) for offer in found.offers]
    if build_up.kind == "roof" and not code.apart and any(case.psi and case.psi[0] == 1 for case in cases):
        text = T("{name}: beside the snow, the imposed load is taken in full, with $psi_0$ = 1.", name=name)
        notes.append(Note("estimate", text))
    survey.record(edition, notes)
    readings = {}
    for key, rule in _SETS.items():
        plan = Plan(code, cases, rule, roof_apart=project.combinations.roof_apart)
        worst = envelope(plan, [offer.value for offer in found.offers]).max_combination
        terms = {part: Term(title, 0.0, T("left out")) for part, title in _TERMS.items()}
        for offer, factor in zip(found.offers, worst.factors, strict=True):
            if factor:
                template = "{value:.2f}" if factor == 1 else "{factor}\u00a0×\u00a0{value:.2f}"
                shown = fixed(template, factor=factor, value=offer.value)
                if offer.key == "imposed":
                    shown = fixed("{use}, {load}", use=_category(use, edition), load=shown)
                terms[offer.key] = Term(_TERMS[offer.key], factor * offer.value, shown)
        readings[key] = Reading(worst.value, terms)
    return readings


def combined_rows(survey: Survey) -> list[Row]:
    """Each floor and roof of the load analysis, in the ultimate and in the characteristic combination."""
    analysis, rows = survey.projects[CURRENT].loads.analysis, []
    for build_up, name in zip(analysis.build_ups, names_of(analysis).values(), strict=True):
        if build_up.kind != "wall":
            found = {edition: _combined(survey, edition, build_up) for edition in ORDER}
            titles = {"uls": T("{name}, factored", name=name), "sls": T("{name}, unfactored", name=name)}
            for key, title in titles.items():
                readings = {edition: found[edition][key] for edition in ORDER}
                rows.append(Row(f"{key}.{build_up.id}", title, "kN/m²", readings, additive=True))
    return rows
