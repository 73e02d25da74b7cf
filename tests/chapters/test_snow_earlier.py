"""Snow and temperature under the earlier editions, from the project to the pages and the command line."""

import math

import pytest

from ntc_core import batch, geo
from ntc_core.chapters import parts, snow, thermal
from ntc_core.chapters.layers import LAYERS
from ntc_core.chapters.site import move_site
from ntc_core.cli import main
from ntc_core.files import csv_bytes
from ntc_core.project import Project
from ntc_core.project.building import Building
from tests.pages.app import open_page, shown

approx = pytest.approx
EARLIER = ["ntc2008", "dm1996"]
ROOFS = ["flat", "mono", "duo", "hipped", "valley", "multi", "V", "sawtooth", "vault"]


def project_in(edition, **building):
    project = Project(edition=edition, building=Building(**building))
    project.snow.local_qsk = project.snow.dm1996.local_qsk = 1.0
    project.snow.valley_mu = project.snow.dm1996.valley_mu = 1.6
    return project


def sections(project):
    found = [*parts("snow", project.edition).values(), *parts("thermal", project.edition).values()]
    return [
        part.build(project) for part in (*found, snow.SUMMARY, snow.OFFERS, thermal.SUMMARY, thermal.OFFERS)
    ]


def answers(section):
    assert section.error is None
    return {step.symbol: step.value for step in section.answers}


def offered(project):
    return {offer.key.removeprefix("snow."): offer.value for offer in snow.OFFERS.build(project).offers}


@pytest.mark.parametrize("roof", ROOFS)
@pytest.mark.parametrize("edition", EARLIER)
def test_every_section_builds_under_its_own_labels(edition, roof):
    project = project_in(edition, roof="multi" if roof == "V" else roof, high_edges=roof == "V", parapet=1)
    project.site.altitude, project.snow.edges.guard_pitch = 1600, 20
    project.snow.step.present, project.snow.step.upper_pitch = True, 30
    project.thermal.E, project.thermal.A = 30_000, 900
    before = project.model_dump()
    for section in sections(project):
        assert section.error is None
        carried = [note for offer in section.offers for note in section.notes_of(offer)]
        labels = {item.clause for item in (*section.steps, *section.notes, *section.answers, *carried)}
        assert {label[:4] for label in labels} <= {"", edition[-4:]}, labels
        assert all(edition[-4:] in table.title.plain() for table in section.tables if table.reference)
    for key in ("roof", "step", "projection"):
        assert (
            parts("snow", edition)[key].build(project).figures[0].title.plain().startswith("Reconstruction")
        )
    assert "roof" in offered(project)
    assert project.model_dump() == before


@pytest.mark.parametrize("edition", EARLIER)
def test_an_input_that_the_edition_lacks_is_not_asked_and_does_nothing(edition):
    plain, other = (Project(edition=edition, building=Building(roof="flat", width=200)) for _ in range(2))
    unused = {"Ct": 0.5, "duration": 2, "variation": 1}
    if edition == "dm1996":
        unused |= {"exposure": "sheltered", "local_qsk": 9}
        other.site.snow_zone, other.thermal.local_Tmin = "III", -40
    else:
        unused |= {"return_period": 500}
        other.site.snow_zone_1996, other.snow.dm1996.local_qsk = "III", 9
    for name, value in unused.items():
        setattr(other.snow, name, value)
    other.building.length, other.snow.step.length, other.thermal.zone = 300, 300, "IV"
    for one, two in zip(sections(plain), sections(other), strict=True):
        assert (one.answers, one.steps) == (two.answers, two.steps)
        assert not {ask.name for ask in two.asks if ask.owner is other.snow} & set(unused)
    assert offered(other)["roof"] == approx(0.8 * (1.6 if edition == "dm1996" else 1.5))


def test_l_aquila_in_each_edition():
    project = Project(building=Building(roof="duo", pitch=30))
    move_site(project, geo.find("L'Aquila"))
    project.site.altitude, found = 714, []
    for project.edition in ("dm1996", "ntc2008", "ntc2018"):
        found.append(tuple(answers(snow.SUMMARY.build(project)).values()))
    assert found == [
        ("I", approx(3.142), approx(3.142)),
        ("III", approx(1.634, abs=1e-3), approx(1.307, abs=1e-3)),
        ("II", approx(2.723, abs=1e-3), approx(2.178, abs=1e-3)),
    ]


def test_the_1996_return_period_reaches_the_roof_but_the_comparison_does_not():
    project = project_in("dm1996", roof="flat")
    assert answers(parts("snow", "dm1996")["ground"].build(project))["q_ref"] == approx(0.806, abs=5e-4)
    assert offered(project)["roof"] == 0.8
    project.snow.return_period = 500
    assert offered(project)["roof"] == approx(0.8 * 1.121, abs=5e-4)


@pytest.mark.parametrize(
    ("building", "expected"),
    [
        ({"roof": "mono", "pitch": 45}, {"roof": 0.4, "1996.half.A": 0.2, "1996.half.B": 0.8 / 3}),
        (
            {"roof": "duo", "pitch": 45, "pitch2": 30},
            {"roof": 1}
            | {
                "1996.left.mu2": 0.5,
                "1996.left.mu1": 0.4,
                "1996.left.mu1_star": 0.8 / 3,
                "1996.left.half": 0.2,
            }
            | {
                "1996.right.mu2": 1,
                "1996.right.mu1": 0.8,
                "1996.right.mu1_star": 1.6 / 3,
                "1996.right.half": 0.4,
            },
        ),
        ({"roof": "multi", "pitch": 45}, {"roof": 1.6, "1996.pitches": 0.5, "valley": 1.6}),
        (
            {"roof": "vault", "rise": 1.2},
            {"roof": 1.2, "undrifted": 0.8, "vault.high": 1.2, "vault.low": 0.6},
        ),
    ],
)
def test_1996_offers_share_a_key_only_where_it_means_the_same(building, expected):
    assert offered(project_in("dm1996", **building)) == approx(expected)


@pytest.mark.parametrize(
    ("edition", "link", "works"),
    [
        ("dm1996", "snow.roof", True),
        ("ntc2008", "snow.II.left", True),
        ("dm1996", "snow.II.left", False),
        ("ntc2018", "snow.1996.left.mu2", False),
        ("dm1996", "thermal.summer", False),
    ],
)
def test_a_link_to_a_case_that_the_edition_lacks_is_an_error(edition, link, works):
    project = Project.model_validate({"edition": edition, "combinations": {"actions": [{"link": link}]}})
    section = next(iter(parts("combinations", edition).values())).build(project)
    assert (section.error is None) == works


def test_a_steep_valley_leaves_the_ground_load_in_the_summary():
    for edition in EARLIER:
        section = snow.SUMMARY.build(Project(edition=edition, building=Building(roof="sawtooth")))
        assert list(answers(section)) == ["", "q_sk"]
        assert all(step.clause.startswith(edition[-4:]) for step in section.answers)


@pytest.mark.parametrize(("pitch", "said"), [(15, False), (16, True), (59, True), (60, False)])
def test_the_summary_of_one_pitch_says_when_two_would_take_more(pitch, said):
    notes = snow.SUMMARY.build(project_in("dm1996", roof="mono", pitch=pitch)).notes
    assert any("duo-pitch" in str(note) for note in notes) == said


@pytest.mark.parametrize(
    ("building", "mu", "b"),
    [
        ({"roof": "duo"}, 1.0, 6),
        ({"roof": "valley"}, 1.2, 6),
        ({"roof": "multi", "high_edges": True}, 1.2, 2),
        ({"roof": "sawtooth"}, 1.2, 4),
    ],
)
def test_a_1996_guard_takes_the_drift_of_a_valley(building, mu, b):
    """At 30°, μ2 is 1.0, and the drift runs from 0.8 to 1.6."""
    section = parts("snow", "dm1996")["guard"].build(project_in("dm1996", pitch=30, **building))
    assert answers(section)["F_s"] == approx(mu * b * 0.5)


def test_a_1996_guard_keeps_mu2_where_the_drift_is_less():
    project = project_in("dm1996", roof="sawtooth", pitch=30)
    guard = parts("snow", "dm1996")["guard"]
    for project.snow.dm1996.valley_mu, mu in ((1.1, 1.0), (1.3, 1.05)):
        assert answers(guard.build(project))["q_s"] == approx(mu)
    project.snow.dm1996.valley_mu = None
    section = guard.build(project)
    assert section.error.field == "valley_mu"
    assert "valley_mu" in {ask.name for ask in section.asks}


@pytest.mark.parametrize(
    ("edition", "width", "slope", "factor", "noted"),
    [
        ("ntc2018", 100, 4.9, 1.0553, True),
        ("ntc2018", 100, 5.1, 1, True),
        ("ntc2018", 50, 4.9, 1, False),
        ("ntc2008", 100, 4.9, 1, False),
        ("dm1996", 100, 4.9, 1, False),
    ],
)
def test_only_2018_increases_the_snow_on_a_large_shallow_vault(edition, width, slope, factor, noted):
    rise = width / 2 * math.tan(math.radians(slope / 2))
    project = project_in(edition, roof="vault", width=width, length=width, rise=rise)
    section = parts("snow", edition)["roof"].build(project)
    assert answers(section)["q_s"] == approx(0.8 * factor, abs=1e-4)
    assert any(note.clause == "C3.4.3.2" for note in section.notes) == noted


def test_temperature():
    old, older = Project(edition="ntc2008"), Project(edition="dm1996")
    assert answers(thermal.SUMMARY.build(old)) == {"T_min": -15, "T_max": 45}
    assert parts("thermal", "ntc2008")["member"].build(old).answers[1].value == (45 + 30 + 20) / 2 - 15
    assert answers(thermal.SUMMARY.build(older)) == {"Delta_T_u": 15}
    assert list(parts("thermal", "dm1996")) == ["uniform"]
    assert [len(LAYERS["thermal"].build(project).legend) for project in (old, older, Project())] == [1, 1, 4]


def test_a_list_of_sites():
    text = (
        "comune,edition,altitude_m,snow_zone,pitch_deg,return_period_y\n"
        "Roma,dm1996,750,I,30,\nRoma,dm1996,0,,,50\nL'Aquila,ntc2008,100,,45,500\nRoma,dm1996,0,I-A,,\n"
    )
    found = batch.compute(batch.read_sites(text.encode()))
    assert list(found.errors) == [3]
    nan = math.nan
    for column, expected in {
        "qsk_kN_m2": [3.25, 1.15, 0.6],
        "qsn_kN_m2": [3.25, 0.9265, nan],
        "qs_kN_m2": [2.6, 0.7412, 0.24],
        "Tmax_C": [nan, nan, 45],
        "return_period_y": [nan, 50, 500],
    }.items():
        assert list(found[column][:3]) == approx(expected, abs=1e-4, nan_ok=True)
    assert all(words in found["notes"][0] for words in ("200 years", "duo-pitch", "superseded"))
    assert "duo-pitch" not in found["notes"][1]
    assert "is for 50 years" in found["notes"][2]


AQUILA = {
    "ntc2018": 0.8 * 0.85 * (1 + (714 / 481) ** 2),
    "ntc2008": 0.8 * 0.51 * (1 + (714 / 481) ** 2),
    "dm1996": 0.8 * (1.6 + 3 * 0.514),
}


@pytest.mark.parametrize("first", AQUILA)
@pytest.mark.parametrize("second", AQUILA)
def test_an_output_does_not_lend_its_zones_to_another_edition(first, second):
    def run(columns):
        return batch.compute(batch.read_sites(csv_bytes(columns)))

    output = dict(run({"comune": ["L'Aquila"], "edition": [first]}).columns) | {"edition": [second]}
    again = run(output)
    assert bool(again.errors) == (first != second)
    if first not in (second, "dm1996"):  # Its zone I is refused as unknown.
        assert "start from the original list" in again["error"][0]
    emptied = ("snow_zone", "wind_zone", "return_period_y", "roughness", "exposure_category")
    assert run(output | {name: [""] for name in emptied})["qs_kN_m2"][0] == approx(AQUILA[second])


def test_the_command_takes_the_edition_s_zones(capsys):
    assert main(["site", "Roma", "--edition", "dm1996", "--snow-zone", "i", "--lang", "en"]) == 0
    line = next(line for line in capsys.readouterr().out.splitlines() if "Ground snow load" in line)
    assert "200 years" in line
    assert "1.60" in line
    assert main(["site", "Roma", "--edition", "dm1996", "--snow-zone", "I-A", "--lang", "en"]) != 0


@pytest.mark.parametrize(
    ("page", "edition", "words"),
    [
        ("snow", "dm1996", "ricostruzione"),
        ("snow", "ntc2008", "2008 §3.4.5"),
        ("thermal", "dm1996", "1996 §8"),
    ],
)
def test_pages(page, edition, words):
    assert words in shown(open_page(page, Project(edition=edition), lang="it"))
