"""The chapters that frame the calculation: scope and conventions before it; notes, software and acceptance after."""

from ntc_core import __version__
from ntc_core.chapters import CHAPTERS
from ntc_core.chapters.section import Cell, Table
from ntc_core.editions import SUPERSEDED
from ntc_core.project import Project
from ntc_core.report._body import KINDS, NOT_COMPUTED, Body, spans
from ntc_core.report._model import Signature
from ntc_core.trace import T, Text, fixed, join, literal

SOFTWARE = f"NTC Azioni {__version__}"
_STANDARDS = {
    "ntc2018": (
        ("D.M. 17 gennaio 2018", "Aggiornamento delle «Norme tecniche per le costruzioni»"),
        ("Circolare 21 gennaio 2019, n. 7 C.S.LL.PP.", T("Instructions for applying the decree")),
    ),
    "ntc2008": (
        ("D.M. 14 gennaio 2008", "Norme tecniche per le costruzioni"),
        ("Circolare 2 febbraio 2009, n. 617 C.S.LL.PP.", T("Instructions for applying the decree")),
    ),
    "dm1996": (
        (
            "D.M. 16 gennaio 1996",
            "Norme tecniche relative ai «Criteri generali per la verifica di sicurezza delle costruzioni e dei "
            "carichi e sovraccarichi»",
        ),
        ("Circolare 4 luglio 1996, n. 156 AA.GG./STC", T("Instructions for applying the decree")),
    ),
}


def opening(body: Body, project: Project, chapters: list[Text], *, seismic: bool) -> None:
    """What the report covers, the standards, units and signs."""
    body.heading(1, T("Introduction"))
    body.heading(2, T("Scope"))
    for line in filter(str.strip, project.report.description.splitlines()):
        body.say(literal(line))
    body.say(
        T(
            "This chapter of the calculation report determines the actions on the structure. It covers: {chapters}. "
            "Actions that it does not list have not been assessed here.",
            chapters=join(chapters or ["–"]),
        )
    )
    body.say(
        T(
            "Each section gives its inputs, then each formula with its clause and its numbers, then the results. "
            "An input, a step or a note is printed once, where it first applies."
        )
    )
    body.heading(2, T("Standards applied"))
    rows: list[list[Cell]] = [list(row) for row in _STANDARDS[project.edition]]
    if CHAPTERS["compare"] in chapters:
        rows += [
            [document, T("{subject}. For the comparison only", subject=subject)]
            for edition, documents in _STANDARDS.items()
            for document, subject in documents
            if edition != project.edition
        ]
    if seismic:
        rows.append(["D.M. 14 gennaio 2008, Allegati A, B", T("Seismic hazard")])
    body.table(Table(fixed(""), [T("Document"), T("Subject")], rows), (0.42, 0.58))
    body.say(
        T(
            "A clause marked § is in the decree, and one that starts with C is in the Circolare. Square brackets hold "
            "the number of a formula. Any other source is named where it is used."
        )
    )
    if note := SUPERSEDED.get(project.edition):
        body.blocks.append(body.remark(KINDS["warning"], note.text, alert=True))
        body.notes[note] = [body.number]
    body.heading(2, T("Units and signs"))
    body.say(
        T(
            "Units are SI, and each value carries its own: lengths in m, forces in kN, loads on an area in kN/m², "
            "temperatures in °C, angles in degrees, accelerations as a fraction of g. Actions are characteristic "
            "values unless stated otherwise. Numbers are rounded only for printing, so a last digit may differ from "
            "a check by hand."
        )
    )
    body.say(
        T(
            "Weights, imposed loads and snow are positive downwards, and snow acts on the plan area. Wind is positive "
            "when it presses on a surface and negative when it sucks. A temperature change is positive when it warms."
        )
    )


def _register(body: Body) -> None:
    rows: list[list[Cell]] = [[NOT_COMPUTED, reason, spans(where)] for reason, where in body.failures.items()]
    for kind, label in KINDS.items():
        for note, where in body.notes.items():
            if note.kind == kind != "info":
                text = (
                    fixed("{text} ({clause})", text=note.text, clause=note.clause)
                    if note.clause
                    else note.text
                )
                rows.append([label, text, spans(where)])
    if not rows:
        body.say(T("The calculation has no warnings, overridden values or interpretations."))
        return
    body.say(
        T(
            "This list gathers what the designer must weigh before accepting the results: sections that were not "
            "computed, warnings, estimates, values entered in place of those looked up, limits applied and readings "
            "of the standard."
        )
    )
    pressing = range(len(body.failures) + sum(note.kind == "warning" for note in body.notes))
    body.table(
        Table(fixed(""), [T("Kind"), T("Note"), T("Sections")], rows, marked=pressing), (0.16, 0.72, 0.12)
    )


def closing(body: Body, project: Project, hazard: Text | None) -> str:
    """The gathered notes, the software and the acceptance. Returns the number of the notes' chapter."""
    body.heading(1, T("Warnings, overrides and interpretations"))
    number = body.number
    _register(body)
    body.heading(1, T("Software and acceptance of the results"))
    body.heading(2, T("Software and data (NTC 2018 §10.2)"))
    rows: list[list[Cell]] = [
        [T("Software"), SOFTWARE],
        [
            T("Kind of analysis"),
            T("Direct evaluation of the standard's formulas and tables. No structural model."),
        ],
        [
            T("Reliability"),
            T(
                "Each printed formula is the expression that was evaluated. The documentation states the limits of "
                "each calculation and gives solved test cases. The software is not certified."
            ),
        ],
        [
            T("Geographic data"),
            T(
                "Boundaries, names and altitudes: ISTAT (CC BY), boundaries through Openpolis (CC BY 4.0). Town "
                "centres: GeoNames (CC BY 4.0). Changes to comuni: ANPR. Data modified."
            ),
        ],
    ]
    if hazard:
        rows.append([T("Seismic hazard"), hazard])
    body.table(Table(fixed(""), [T("Item"), T("Description")], rows), (0.24, 0.76))
    body.heading(2, T("Designer's acceptance"))
    statement = T(
        "By signing, the designer states that they have checked the inputs and the list in chapter {number}, have "
        "compared the results with independent estimates, and accept them.",
        number=number,
    )
    signer = T("Structural designer (stamp and signature)")
    if project.report.designer.strip():
        signer = fixed("{role}: {name}", role=signer, name=project.report.designer)
    labels = [body.runs(T("Place and date")), body.runs(signer)]
    body.blocks.append(Signature(body.runs(statement), body.runs(T("Checks made and remarks")), labels))
    return number
