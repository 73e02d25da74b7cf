import math

import numpy as np
import pytest

from ntc_core import batch, geo, hazard
from ntc_core.chapters import offers, parts, summaries
from ntc_core.chapters.seismic import find_hazard, hazard_layer, remember_hazard
from ntc_core.chapters.site import choose_site
from ntc_core.cli import main
from ntc_core.geo.datum import to_ed50
from ntc_core.project import Project
from ntc_core.project.hazard import TypedHazard
from pages.kit.grid import is_personal
from tests.hazard import made_up
from tests.pages.app import open_page, shown


def warnings(section):
    return " ".join(str(note) for note in section.notes if note.kind == "warning")


def built(project):
    return parts("seismic")["hazard"].build(project)


def test_an_example_is_flagged_and_goes_nowhere(capsys):
    project = Project()
    for key in ("hazard", "horizontal", "states"):
        assert "Example values" in warnings(parts("seismic")[key].build(project))
    summary = summaries(project)["seismic"]
    assert ([step.value for step in summary.answers], summary.error, summary.notes) == (["–"], None, ())
    assert not [key for key in offers(project) if key.startswith("seismic.")]
    assert main(["site", "Bologna"]) == 0
    assert "Needs the seismic grid" in capsys.readouterr().out


def test_results_name_the_grid(small):
    hazard.install(small)
    for section in (
        built(Project()),
        summaries(Project())["seismic"],
        parts("seismic")["horizontal"].build(Project()),
    ):
        assert any(f"“made-up.csv”, SHA-256 {small.checksum[:12]}" in str(note) for note in section.notes)
    assert [step.symbol for step in summaries(Project())["seismic"].answers] == ["a_g", "F_o", "T_C_star"]
    layer = hazard_layer(Project(), cell=True)
    assert len(layer.markers) == len(layer.outlines[0].corners) == 4
    assert set(np.unique(layer.raster.pixels)) == {-1, 2, 3, 4}  # The made-up ag runs from 0.10 to 0.25.


def test_a_colleague_is_told_of_a_missing_or_other_grid(small):
    project = Project()
    with hazard.using(small):
        remember_hazard(project)
        assert "another grid" not in warnings(built(project))
    opened = Project.model_validate_json(project.model_dump_json())
    assert "not loaded here" in str(built(opened).error)
    assert "not loaded here" in warnings(summaries(opened)["seismic"])
    with hazard.using(hazard.read_grid(made_up.text(made_up.rows(3)), partial=True)):
        remember_hazard(opened)
        assert "another grid" in warnings(built(opened))


def test_typed_values_stand_alone_and_belong_to_their_site_and_period(small):
    hazard.install(small)
    project = Project()
    project.hazard.SLV = TypedHazard(ag=0.245, F0=2.415, Tc_star=0.325)
    project.hazard.SLD.ag = 0.1
    remember_hazard(project)
    assert {state: row.ag for state, row in find_hazard(project).states.items()} == {"SLV": 0.245}
    assert "SLD is not used" in warnings(built(project))
    assert "other return periods" not in warnings(built(project))
    project.hazard.use_class = "III"
    assert "SLV needs 712 years, not 475" in warnings(built(project))
    assert "0.245" in str(choose_site(project, "Cagliari"))
    assert find_hazard(project).states["SLV"].ag == pytest.approx(0.0556, abs=1e-4)


def test_a_list_without_a_grid():
    table = (
        b"comune,nominal_life_y,use_class,soil,topography\nBologna,,,,\n"
        b"Cagliari,100,iv,c,t2\nRoma,,V,,\nRoma,,,F,\nRoma,,,,T5\nRoma,0,,,"
    )
    results = batch.compute(batch.read_sites(table))
    assert list(results.errors) == [2, 3, 4, 5]
    assert math.isnan(results["SLV_ag_g"][0])
    assert results["SLV_TR_y"][0] == pytest.approx(474.56, abs=0.01)
    assert ["No seismic grid" in notes for notes in results["notes"][:2]] == [True, False]
    assert [results[f"SLC_{name}"][1] for name in ("TR_y", "ag_g", "F0", "Tc_star_s")] == pytest.approx(
        [2475, 0.0747, 3.09, 0.401]
    )
    assert [list(results[name][:2]) for name in ("use_class", "soil", "topography")] == [
        ["II", "IV"],
        ["A", "C"],
        ["T1", "T2"],
    ]


def test_a_list_with_a_grid(small):
    hazard.install(small)
    lat, lon = made_up.point(2.2, 0.6)
    results = batch.compute(
        batch.read_sites(f"lat,lon,datum,use_class\n{lat},{lon},ED50,III\n42,13,,".encode())
    )
    expected = made_up.worked(lat, lon, made_up.cell(2, 0), -75 / math.log(0.9))
    assert [results[f"SLV_{name}"][0] for name in ("ag_g", "F0", "Tc_star_s")] == pytest.approx(
        expected, rel=1e-5
    )
    assert math.isnan(results["SLV_ag_g"][1])
    assert "does not cover" in results["notes"][1]


PIER = 41.4483, 12.6579  # 850 m off Nettuno.


def harbour_grid(down):
    """The made-up grid, moved until the pier is `down` rows from its northern edge; and that move."""
    north, east = np.subtract(to_ed50(*PIER), made_up.point(down, 1.4))
    header, *rows = made_up.rows()
    rows = [[node, lon + east, lat + north, *cells] for node, lon, lat, *cells in rows]
    return hazard.read_grid(made_up.text([header, *rows]), partial=True), (north, east)


@pytest.mark.parametrize(("down", "covered"), [(1.95, True), (3.05, False)])
def test_a_point_at_sea_has_its_own_hazard_where_the_grid_reaches(down, covered, monkeypatch):
    (grid, move), shore, project = harbour_grid(down), geo.locate(*PIER), Project()
    point = made_up.point
    monkeypatch.setattr(made_up, "point", lambda *node: np.add(point(*node), move))
    at = to_ed50(*PIER) if covered else to_ed50(shore.lat, shore.lon)
    expected = made_up.worked(*at, made_up.cell(1 if covered else 2, 1), -50 / math.log(0.9))[0]
    choose_site(project, "{} {}".format(*PIER))
    table = "lat,lon,datum\n{},{},WGS84\n{},{},ED50".format(*PIER, *to_ed50(*PIER))
    with hazard.using(grid):
        found, results = find_hazard(project), batch.compute(batch.read_sites(table.encode()))
    assert [found.states["SLV"].ag, *results["SLV_ag_g"]] == pytest.approx([expected] * 3, rel=1e-5)
    notes = [" ".join(map(str, found.notes)), *results["notes"]]
    assert ["point as given" in each for each in notes] == [covered] * 3


LOCAL = {"Host": "localhost:8501", "Origin": "http://localhost:8501"}


@pytest.mark.parametrize(
    ("address", "remote", "headers"),
    [
        ("0.0.0.0", None, LOCAL),
        (None, None, LOCAL),
        ("127.0.0.1", "192.0.2.7", LOCAL),
        ("127.0.0.1", None, {}),
        ("127.0.0.1", None, LOCAL | {"X-Forwarded-For": "192.0.2.7"}),
        ("127.0.0.1", None, LOCAL | {"Origin": "https://office.example"}),
        ("127.0.0.1", None, {"Host": "localhost:9000", "Origin": "http://localhost:9000"}),
    ],
)
def test_any_doubt_means_shared(address, remote, headers):
    assert not is_personal(address, 8501, remote, headers)


def test_a_local_app_is_personal_unless_it_is_declared_shared(monkeypatch):
    assert is_personal("127.0.0.1", 8501, None, LOCAL)
    monkeypatch.setenv("NTC_SHARED", "1")
    assert not is_personal("127.0.0.1", 8501, None, LOCAL)


def test_from_the_example_to_pasted_values():
    app = open_page("seismic")
    app.button(key="hazard-open").click().run()
    app.text_area(key="hazard-paste").set_value("SLV 475 0,245 2,1 0,325")
    app.button(key="hazard-use").click().run()
    assert "at least 2.2" in shown(app)
    assert "Example values" in shown(app)
    app.text_area(key="hazard-paste").set_value("SLV 475 0,245 2,415 0,325")
    app.button(key="hazard-use").click().run()
    assert "ag 0.245 g" in shown(app)
    assert "Example values" not in shown(app)
    app.button(key="hazard-clear").click().run()
    assert "Example values" in shown(app)
