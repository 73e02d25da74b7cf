import pytest

from ntc_core.cli import main
from ntc_core.paths import ASSETS
from ntc_core.project import Project
from ntc_core.project.saving import dumps
from tests.report.reading import text

EXAMPLES = sorted((ASSETS / "examples").glob("*.json"))


@pytest.fixture
def saved(tmp_path):
    def save(project):
        (path := tmp_path / "project.json").write_text(dumps(project), encoding="utf-8")
        return str(path)

    return save


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_each_example_gives_a_report(example, tmp_path):
    assert main(["report", str(example), "-o", str(output := tmp_path / "out.docx")]) == 0
    assert "Giudizio motivato di accettabilità" in text(output.read_bytes())


def test_language_and_chapters_replace_the_projects(saved, tmp_path):
    project, output = Project(), tmp_path / "OUT.PDF"
    project.report.language, project.report.ticks = "en", {"snow.roof": False}
    main(["report", saved(project), "-o", str(output), "--chapters", "snow"])
    assert "Snow on the ground" in text(output.read_bytes())
    assert "Snow on the roof" not in text(output.read_bytes())
    main(["report", saved(project), "-o", str(output), "--lang", "it", "--chapters", "snow.roof, Site"])
    assert "Neve in copertura" in text(output.read_bytes())


def test_what_is_not_computed_is_told(saved, tmp_path, capsys):
    assert main(["report", saved(Project()), "-o", str(tmp_path / "a.pdf"), "--chapters", "seismic"]) == 0
    assert "Not computed: Horizontal spectrum." in capsys.readouterr().err


@pytest.mark.parametrize(
    ("name", "options", "cause"),
    [
        ("a.odt", [], ".docx or .pdf"),
        ("missing/a.pdf", [], "no folder"),
        ("a.pdf", ["--chapters", "neve"], "“neve”"),
        ("a.pdf", ["--chapters", ""], "at least one"),
    ],
)
def test_bad_input_is_one_line_and_writes_nothing(saved, tmp_path, capsys, name, options, cause):
    assert main(["report", saved(Project()), "-o", str(tmp_path / name), *options]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert cause in line and not (tmp_path / name).exists()
