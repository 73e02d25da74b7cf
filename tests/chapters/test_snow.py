import math
import random
from itertools import pairwise

import numpy as np
import pytest

from ntc_core.chapters import parts
from ntc_core.chapters.snow import OFFERS, SUMMARY
from ntc_core.project import Project
from ntc_core.project.building import Building

approx = pytest.approx
ROOFS = ["flat", "mono", "duo", "hipped", "valley", "multi", "sawtooth", "vault"]


def project_with(qsk=1.0, **building):
    project = Project(building=Building(**building))
    project.snow.local_qsk = qsk
    return project


def build(project, part="roof"):
    return parts("snow")[part].build(project)


def answers(section):
    assert section.error is None
    return {step.symbol: step.value for step in section.answers}


def offered(project):
    return {offer.key.removeprefix("snow."): offer.value for offer in OFFERS.build(project).offers}


@pytest.mark.parametrize(
    ("building", "expected"),
    [
        ({"roof": "flat"}, {"roof": 0.8}),
        ({"roof": "flat", "parapet": 0.75}, {"roof": 0.8, "projection": 1.5}),
        ({"roof": "mono", "pitch": 45, "parapet": 0.75}, {"roof": 0.4}),
        ({"roof": "duo"}, {"roof": 0.8, "II.left": 0.4, "III.right": 0.4}),
        (
            {"roof": "duo", "pitch": 45, "pitch2": 20},
            {"roof": 0.8, "I.left": 0.4, "I.right": 0.8, "II.left": 0.2, "III.right": 0.4},
        ),
        ({"roof": "hipped"}, {"roof": 0.8, "II.left": 0.4, "III.right": 0.4, "ends": 0.8}),
        ({"roof": "valley", "pitch": 15}, {"roof": 1.2, "undrifted": 0.8, "valley": 1.2}),
        ({"roof": "multi", "pitch": 45}, {"roof": 1.6, "undrifted": 0.4, "valley": 1.6}),
        ({"roof": "multi", "pitch": 45, "high_edges": True}, {"roof": 1.6, "undrifted": 0.4, "valley": 1.6}),
        ({"roof": "multi", "pitch": 0}, {"roof": 0.8}),
        ({"roof": "sawtooth", "pitch": 0}, {"roof": 0.8}),
        (
            {"roof": "vault", "rise": 1.2},
            {"roof": 1.2, "undrifted": 0.8, "vault.high": 1.2, "vault.low": 0.6},
        ),
        (
            {"roof": "vault", "rise": 0.24},
            {"roof": 0.8, "undrifted": 0.8, "vault.high": 0.4, "vault.low": 0.2},
        ),
    ],
)
def test_offers_and_summary_of_each_roof(building, expected):
    project = project_with(**building)
    assert offered(project) == approx(expected)
    assert {offer.group for offer in OFFERS.build(project).offers} == {"snow"}
    assert SUMMARY.build(project).answers[-1].value == approx(max(expected.values()))


def test_a_sawtooth_waits_for_the_designers_coefficient():
    project = project_with(roof="sawtooth")
    section = build(project)
    assert section.error.field == "valley_mu"
    assert "valley_mu" in [ask.name for ask in section.asks]
    assert offered(project) == {}
    assert set(answers(SUMMARY.build(project))) == {"", "q_sk"}
    project.snow.valley_mu = 2.0
    rows = [row[1:5] for row in build(project).tables[0].rows[1:]]
    assert rows == [approx(row) for row in ([0, 4, 0.8, 0.8], [4, 8, 2, 0.8], [8, 12, 2, 0.8])]


def test_the_step_counts_once_the_building_has_it():
    project = project_with(1.5)
    assert "step" not in offered(project)
    project.snow.step.present = True
    assert (offered(project)["step"], SUMMARY.build(project).answers[-1].value) == approx((5, 5))


def test_a_parapet_points_to_its_local_drift():
    project = project_with(roof="flat", parapet=1)
    assert any("Parapets" in str(note) for note in build(project).notes if note.kind == "warning")
    assert str(OFFERS.build(project).offers[-1].name).startswith("Local")


@pytest.mark.parametrize("part", ["roof", "step", "projection", "overhang", "guard"])
@pytest.mark.parametrize(("qsk", "years", "allowed"), [(1.6, 5, True), (1.5, 500, False)])
def test_a_warm_roof_goes_by_the_50_year_load(part, qsk, years, allowed):
    project = project_with(qsk)
    project.snow.Ct, project.snow.return_period = 0.9, years
    assert (build(project, part).error is None) == allowed


def test_a_transient_phase_lowers_the_roof_load():
    project = project_with(2.0)
    project.snow.duration = 6
    section = build(project)
    assert answers(section)["q_s"] == approx(0.8 * 2 * 0.6976, abs=1e-4)
    assert not any("qsk" in step.plain().replace("_", "") for step in section.steps if step.symbol == "q_s")


@pytest.mark.parametrize(
    ("altitude", "anyway", "load"), [(800, False, None), (800, True, 12), (801, False, 12)]
)
def test_overhang_starts_above_800_m(altitude, anyway, load):
    project = project_with(5.0)
    project.site.altitude, project.snow.edges.anyway = altitude, anyway
    assert answers(build(project, "overhang")).get("q_se") == approx(load)


def test_the_guard_takes_the_slope_that_pushes_hardest():
    project = project_with(roof="duo", pitch=60, pitch2=30)
    section = build(project, "guard")
    assert answers(section)["F_s"] == approx(0.8 * 9 * 0.5)
    assert any("raises its load" in str(note) for note in section.notes)
    assert build(project_with(roof="vault"), "guard").error.field == "guard_pitch"


@pytest.mark.parametrize("roof", ROOFS)
def test_diagrams_cover_the_roof_and_resultants_are_their_integrals(roof):
    rng = random.Random(roof)
    for _ in range(25):
        width = 10 ** rng.uniform(-0.9, 2.9)
        sizes = {
            "width": width,
            "length": rng.uniform(width, 999),
            "rise": min(width * rng.uniform(0.01, 0.5), 200),
        }
        slopes = {"pitch": rng.uniform(0.1, 80), "pitch2": rng.uniform(0.1, 80), "spans": rng.randint(2, 20)}
        project = project_with(rng.uniform(0.5, 9), roof=roof, **sizes, **slopes)
        step = project.snow.step
        step.b2, step.h, step.upper_pitch = width, rng.uniform(0.1, 12), rng.uniform(0, 70)
        project.snow.valley_mu, project.snow.projection.facing = 2.0, rng.random() < 0.5
        for part in ("roof", "step", "projection"):
            section = build(project, part)
            rows = section.tables[0].rows
            for name in {row[0] for row in rows}:
                stretches = [row[1:] for row in rows if row[0] == name]
                assert (stretches[0][0], stretches[-1][1]) == approx((0, width))
                assert all(left[1] == right[0] for left, right in pairwise(stretches))
                for x0, x1, q0, q1, resultant in stretches:
                    assert x1 > x0
                    assert min(q0, q1) >= 0
                    assert resultant == approx(np.linspace(q0, q1, 101).mean() * (x1 - x0))
            greatest = max(
                value for symbol, value in answers(section).items() if symbol in ("q_s", "q_s_max")
            )
            assert greatest == approx(max(max(row[3:5]) for row in rows))
            assert all(math.isfinite(end) for ends in section.figures[0].extent() for end in ends)


def test_the_hipped_ends_have_their_own_rows():
    section = build(project_with(2.0, roof="hipped", pitch=30, hip_pitch=45))
    run = 6 * math.tan(math.radians(30))
    full, half = (row[1:] for row in section.tables[1].rows)
    assert full == approx([0, run, 0.8, 0.8, 0.8 * run])
    assert half == approx([0, run, 0.4, 0.4, 0.4 * run])


def test_a_bare_pitch_is_offered_as_such():
    found = offered(project_with(roof="duo", pitch=30, pitch2=65))
    assert (found["I.left"], found["I.right"]) == approx((0.8, 0))


@pytest.mark.parametrize(
    ("building", "clause"),
    [
        ({"roof": "flat"}, "§3.4.3.1 Tab. 3.4.II"),
        ({"roof": "flat", "width": 100, "length": 100}, "C3.4.3.2 [C3.4.3]"),
        ({"roof": "vault"}, "C3.4.3.3.1"),
    ],
)
def test_the_shape_coefficient_cites_the_clause_that_gave_it(building, clause):
    section = build(project_with(**building))
    assert [step.clause for step in section.answers if step.symbol == "mu_1"] == [clause]


@pytest.mark.parametrize(
    ("building", "clauses"),
    [
        ({"roof": "hipped", "hip_pitch": 30}, []),
        ({"roof": "hipped", "hip_pitch": 50}, ["§3.4.3.1"]),
        ({"roof": "vault"}, ["C3.4.3.3.1"]),
    ],
)
def test_guards_warn_wherever_they_change_the_roof_load(building, clauses):
    project = project_with(**building)
    project.snow.edges.guard_pitch = 25
    notes = build(project, "guard").notes
    assert [n.clause for n in notes if n.kind == "warning" and n.clause != "§3.4.2"] == clauses
