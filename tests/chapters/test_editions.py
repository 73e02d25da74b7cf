"""Loads, combinations and earthquake under the earlier editions: sections, pages and commands."""

import csv
import io

import pytest
from pytest import approx

from ntc_core.chapters import offers, parts, summaries
from ntc_core.cli import main
from ntc_core.ntc2018.loads import CATEGORIES
from ntc_core.project import Project
from ntc_core.project.combinations import Action
from tests.pages.app import open_page, shown

EARLIER = ("ntc2008", "dm1996")
CHAPTERS = ("loads", "combinations", "seismic")


def build(project, chapter, key):
    return parts(chapter, project.edition)[key].build(project)


@pytest.mark.parametrize("edition", EARLIER)
def test_every_part_builds_under_its_own_labels_and_changes_nothing(edition):
    project = Project(edition=edition)
    project.combinations.actions += [Action(kind="seismic", direction="X"), Action(kind="accidental")]
    project.seismic.damping = 2.0
    before = project.model_dump()
    for chapter in CHAPTERS:
        for part in parts(chapter, edition).values():
            section = part.build(project)
            assert section.error is None
            clauses = {item.clause for item in (*section.steps, *section.notes, *section.answers)}
            assert not [clause for clause in clauses if clause.startswith(("§", "C2", "C3", "C7"))]
    assert project.model_dump() == before


@pytest.mark.parametrize("edition", EARLIER)
def test_every_use_has_loads(edition):
    project = Project(edition=edition)
    for own in dict(project.loads.use.assessed).values():
        own.qk, own.Qk, own.Hk = 7.0, 60.0, 2.0
    for project.loads.use.category in CATEGORIES:
        for project.loads.use.stairs in (False, True):
            section = build(project, "loads", "use")
            assert section.answers[0].value.startswith(f"{project.loads.use.category} → ")


def test_the_mapping_is_shown_and_overridden_only_where_it_is_open():
    project = Project(edition="dm1996")
    use = project.loads.use
    use.category_1996 = "2"
    assert [step.value for step in summaries(project)["loads"].answers] == ["A → 2", 3]
    assert offers(project)["loads.imposed"].kind == "C"  # A hospital is no dwelling.
    use.category = "C2"
    assert [step.value for step in summaries(project)["loads"].answers] == ["C2 → 3", 4]
    project.edition, use.category, use.stairs = "ntc2008", "A", True
    assert (offers(project)["loads.imposed"].kind, offers(project)["loads.imposed"].value) == ("C", 4)


@pytest.mark.parametrize(("edition", "qk"), [("ntc2018", 1.64), ("ntc2008", 2), ("dm1996", 1.5)])
def test_each_edition_has_its_own_reduction(edition, qk):
    project = Project(edition=edition)
    project.loads.reduction, project.loads.reduced_1996 = "floors", True
    assert offers(project)["loads.imposed"].value == approx(qk)


@pytest.mark.parametrize("category", ["H", "F"])
def test_the_take_down_keeps_a_1996_roof_load_apart_from_its_snow(category):
    project = Project(edition="dm1996")
    project.loads.analysis.build_ups[1].use.category = category
    roof = "H" if category == "H" else "I"
    links = [f"loads.column.{kind}" for kind in (roof, "snow")]
    project.combinations.unit = "kN"
    project.combinations.actions = [Action(link=link, psi0=0.7, psi1=0.5, psi2=0.2) for link in links]
    values = [offers(project)[link].value for link in links]
    assert build(project, "combinations", "governing").answers[0].value == approx(1.5 * max(values))


def test_2008_ignores_what_it_does_not_have():
    project = Project(edition="ntc2008")
    hazard, inputs = project.hazard, project.seismic
    hazard.nominal_life, hazard.floor, hazard.CU = 10.0, False, 2.5
    inputs.state, inputs.q_sld = "SLD", 1.5
    assert build(project, "seismic", "hazard").answers[0].value == 35
    section = build(project, "seismic", "horizontal")
    assert "q" not in {step.symbol for step in section.steps}
    assert "q_sld" not in {ask.name for ask in section.asks}
    inputs.state, inputs.q = "SLV", 4.0
    *_, elastic, design = build(project, "seismic", "horizontal").answers
    assert design.value == approx(elastic.value / 4)


@pytest.mark.parametrize(
    ("edition", "page", "words"),
    [
        ("dm1996", "site", "separate decree"),
        ("dm1996", "seismic", "separate decree"),
        ("dm1996", "accidental", "only their combination"),
        ("dm1996", "loads", "A → 1"),
        ("dm1996", "combinations", "5.93"),
        ("ntc2008", "accidental", "not covered here"),
        ("ntc2008", "seismic", "chapter 7 was not compared"),
        ("ntc2008", "combinations", "1.45"),
    ],
)
def test_pages(edition, page, words):
    assert words in shown(open_page(page, Project(edition=edition)))


@pytest.fixture
def ntc(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    kinds = ["G1", "G2", "P", "A", "E", "H", "wind", "snow", "thermal", "seismic", "accidental"]
    (tmp_path / "loads.csv").write_text("name,kind\n" + "".join(f"{kind},{kind}\n" for kind in kinds))
    (tmp_path / "effects.csv").write_text(f"id,{','.join(kinds)}\nM,10,5,0,0,0,1,0,2,0,9,4\n")
    (tmp_path / "sites.csv").write_text("comune,edition,nominal_life_y\nRoma,ntc2008,10\nRoma,dm1996,10\n")

    def run(line):
        status, (out, err) = main(line.split()), capsys.readouterr()
        return status, out if line.startswith("site ") else list(csv.DictReader(io.StringIO(out))), err

    return run


def test_commands(ntc):
    status, rows, err = ntc("combinations loads.csv --edition dm1996")
    assert (status, {float(row["G1"]) for row in rows}) == (0, {1, 1.4})
    assert not any(float(row["H"]) and float(row["snow"]) for row in rows)
    assert "superseded" in err and "gives no ψ for E, H, thermal" in err
    envelope = "envelope loads.csv effects.csv --edition"
    assert float(ntc(f"{envelope} dm1996")[1][0]["max"]) == approx(24)
    assert float(ntc(f"{envelope} dm1996 --set accidental --gamma-ex 1,25")[1][0]["max"]) == approx(21)
    assert float(ntc(f"{envelope} ntc2008")[1][0]["min"]) == 10
    spectrum = "spectrum --ag 0.25 --f0 2.4 --tc-star 0.35 --soil C --topography T1 --periods 0 --edition"
    assert float(ntc(f"{spectrum} ntc2008 --component vertical")[1][0]["S_g"]) == approx(0.25)
    for line, words in (
        (f"{envelope} dm1996 --set EQU", "no sets A2 and EQU"),
        (f"{envelope} ntc2008 --gamma-ex 1.2", "only for dm1996"),
        (f"{spectrum} dm1996", "separate decree"),
    ):
        status, _, err = ntc(line)
        assert status == 2 and words in err
    status, out, _ = ntc("site Roma --edition dm1996")
    assert status == 0 and "A → 1" in out and "earthquake chapter" in out
    then, older = ntc("sites sites.csv")[1]
    assert (float(then["SLV_TR_y"]), older["SLV_TR_y"]) == (approx(332.19, abs=0.01), "")


@pytest.mark.parametrize(("category", "warned"), [("A", False), ("B2", False), ("C1", True)])
def test_1996_partitions_are_for_the_offices_of_category_2_only(category, warned):
    project = Project(edition="dm1996")
    project.loads.use.category = category
    notes = build(project, "loads", "partitions").notes
    assert any("dwellings and offices only" in str(note) for note in notes) == warned


def test_1996_asks_for_the_nominal_value_of_an_exceptional_action():
    asks = build(Project(edition="dm1996"), "combinations", "governing").asks
    assert "nominal value" in next(ask.spec.help.plain() for ask in asks if ask.name == "value")


@pytest.mark.parametrize("edition", ["ntc2018", "ntc2008"])
@pytest.mark.parametrize(("component", "most"), [("horizontal", 6.5), ("vertical", 1.5)])
def test_the_command_warns_of_a_high_q(ntc, edition, component, most):
    line = f"spectrum --ag 0.25 --f0 2.4 --tc-star 0.35 --soil C --topography T1 --edition {edition}"
    for q in (most, most + 0.01):
        status, _, err = ntc(f"{line} --component {component} --q {q}")
        assert (status, "must justify" in err) == (0, q > most)
