"""The generated pages are up to date, and their generators notice what they should."""

import re
from dataclasses import replace

import pytest

from ntc_core.chapters import CHAPTERS, parts
from ntc_core.cli import main
from ntc_core.editions import EDITIONS
from ntc_core.project import Project
from tools.docs import DOCS, GENERATORS, interpretations, validation
from tools.docs.flow import Source, Unresolved

PROJECTS = [case for cases in validation.BY_EDITION.values() for case in cases if case.project]


@pytest.mark.parametrize("name", GENERATORS)
def test_a_generated_page_is_up_to_date(name):
    files = {DOCS / path: text for path, text in GENERATORS[name]().items()}
    stale = [
        path for path, text in files.items() if not path.exists() or path.read_text(encoding="utf-8") != text
    ]
    assert [*stale, *set((DOCS / name).glob("*")) - set(files)] == [], "run python -m tools.docs"


@pytest.mark.parametrize("case", [validation.BY_EDITION["ntc2018"][0], PROJECTS[0]], ids=["table", "project"])
def test_a_value_just_out_of_tolerance_is_refused(case):
    wrong = case.checks[0]._replace(working=f"1.0002 * {case.checks[0].working}")
    with pytest.raises(validation.Mismatch, match="the program gives"):
        list(validation.solve(replace(case, checks=[wrong])))


@pytest.mark.parametrize("case", PROJECTS, ids=lambda case: case.project[0])
def test_a_project_s_command_reports_its_values(case, tmp_path, monkeypatch, capsys):
    from pypdf import PdfReader

    monkeypatch.chdir(DOCS / "validation")
    report = tmp_path / "report.pdf"
    assert (
        main(
            [
                str(report) if word == "report.pdf" else word
                for word in validation.command_of(case).split()[1:]
            ]
        )
        == 0
    )
    assert "Not computed" not in capsys.readouterr().err
    text = " ".join(page.extract_text() for page in PdfReader(report).pages)
    shown = {(float(number), len(decimals)) for number, decimals in re.findall(r"(\d+(?:\.(\d+))?)", text)}
    for check, expected, _ in validation.solve(case):
        near = min(0.02 * abs(expected), 1)
        assert any(abs(number - abs(expected)) <= min(0.51 / 10**digits, near) for number, digits in shown), (
            check
        )


def notes(code):
    return [(entry.text, *entry.clauses) for entry in interpretations.notes_in(Source("math", code))]


def test_each_way_of_making_a_note_is_found():
    assert notes("""
def clause(sheet, steep, pitch):
    text = T("Unused.")
    if steep:
        text = T("Steep, at {pitch}°.", pitch=pitch)
    else:
        text = T("Flat.")
    sheet.note("warning" if steep else "interpretation", text, "§1" if steep else "§2")
    note = partial(sheet.note, "interpretation")
    note(T("Partial."), clause="§3")
    for text, label in ((T("First."), "§4"),):
        yield Note(kind="interpretation", text=text, clause=label)
    sheet.note("warning", T("By analogy."), "§5")
    sheet.note("warning", T("Too tall."), "§6")
""") == [
        ("Steep, at …°.", "§1", "§2"),
        ("Flat.", "§1", "§2"),
        ("Partial.", "§3"),
        ("First.", "§4"),
        ("By analogy.", "§5"),
    ]


@pytest.mark.parametrize(
    "line",
    [
        'sheet.note("interpretation", given, "§1")',
        'sheet.note("interpretation", T("Words."), given)',
        'remark("interpretation", T("Words."))',
        'kind = "interpretation"',
    ],
)
def test_a_note_that_cannot_be_read_stops_the_page(line):
    with pytest.raises(Unresolved, match="line 2"):
        notes(f"def clause(sheet, given):\n    {line}")


def test_the_interpretations_that_the_chapters_show_are_listed():
    texts = [entry.text for entry in interpretations.entries()]
    patterns = [".*".join(map(re.escape, re.split(r"…|\S+ / \S+", text))) for text in texts]

    def listed(note):
        """Whole, or as the sentences that apply out of a longer note."""
        return any(re.search(pattern, note) for pattern in patterns) or any(
            all(sentence in text for sentence in note.split(". ")) for text in texts
        )

    shown = {
        str(note)
        for edition in EDITIONS
        for chapter in CHAPTERS
        for part in parts(chapter, edition).values()
        for note in part.build(Project(edition=edition)).notes
        if note.kind == "interpretation"
    }
    assert len(shown) > 30
    assert [note for note in sorted(shown) if not listed(note)] == []
