"""The parts for other structures, at a site with vb = 25 m/s in category II."""

import json
import math
import random

import pytest
from pytest import approx

from ntc_core.chapters import offers, parts
from ntc_core.figures.plotly_spec import plotly_spec
from ntc_core.project import Project
from ntc_core.project.fields import Choice, Flag, spec_of

STRUCTURES = ("canopy", "cylinder", "dome", "truss", "tower", "vortex")


@pytest.fixture
def project():
    project = Project()
    project.site.wind_zone, project.site.altitude, project.wind.exposure_category = 1, 0.0, "II"
    return project


def change(inputs, **values):
    for name, value in values.items():
        setattr(inputs, name, value)


def build(project, key):
    return parts("wind")[key].build(project)


def answers(project, key):
    return {step.symbol: step.value for step in build(project, key).answers}


def qp(z, ct=1):
    log = ct * math.log(max(z, 4) / 0.05)
    return 0.390625 * 0.19**2 * log * (7 + log)


@pytest.mark.parametrize(
    ("months", "typed", "cr"),
    [(3, None, 0.8551), (4, None, 0.9031), (13, None, 1), (4, 10, 0.9031), (2, 20, 0.9469)],
)
def test_the_duration_sets_the_return_period(project, months, typed, cr):
    change(project.wind, duration=months, return_period=typed)
    assert answers(project, "speed")["v_r"] == approx(25 * cr, rel=1e-4)


@pytest.mark.parametrize(("months", "typed"), [(4, 9.9), (13, 49)])
def test_a_return_period_too_short_for_the_phase_is_refused(project, months, typed):
    change(project.wind, duration=months, return_period=typed)
    assert build(project, "speed").error.field == "return_period"


def test_the_hill_replaces_the_typed_ct_everywhere(project):
    change(project.wind, ct=2, relief="crest", relief_height=100, relief_length=500, z=10)
    assert answers(project, "hill")["c_t"] == approx(1.25)
    assert answers(project, "pressure")["p"] == approx(qp(10, 1.25))
    assert answers(project, "canopy")["q_p"] == approx(qp(4, 1.25))
    assert any("156/1996" in str(note) for note in build(project, "tower").notes)
    change(project.wind, relief="slope", relief_level=101)
    assert build(project, "hill").error.field == "relief_level"


@pytest.mark.parametrize(("height", "noted"), [(7.5, False), (8, True), (30, True)])
def test_a_construction_tall_for_its_hill_takes_the_greatest_ct(project, height, noted):
    change(project.wind, relief="crest", relief_height=10, relief_length=20)
    change(project.structures.cylinder, diameter=0.9 * height, height=height, nearest=True)
    section = build(project, "cylinder")
    assert any("lower down" in str(note) for note in section.notes) == noted
    assert section.tables[-1].rows[0] == approx([0, 1, qp(0.9 * height, 1.5), qp(height, 1.5)])
    change(project.building, roof="flat", height=height)
    assert {step.value for step in build(project, "forces").steps if step.symbol == "c_t"} == {1.5}


@pytest.mark.parametrize(("diameter", "cpm", "marked"), [(20, -1.5, 2), (0.2, -2.2, 0)])
def test_beyond_the_reynolds_table_one_tick_gives_the_nearest_row(project, diameter, cpm, marked):
    change(project.structures.cylinder, diameter=diameter, height=diameter)
    section = build(project, "cylinder")
    assert (section.error.field, section.answers) == ("nearest", [])
    assert [ask.folded for ask in section.asks if ask.name == "nearest"] == [False]
    project.structures.cylinder.nearest = True
    section = build(project, "cylinder")
    assert answers(project, "cylinder")["p_s"] == approx(cpm * qp(max(diameter, 4)))
    assert section.tables[0].marked == [marked]
    assert any(note.kind == "warning" and "outside Tab." in str(note) for note in section.notes)


def test_within_the_reynolds_table_the_tick_is_neither_asked_nor_used(project):
    before = answers(project, "cylinder")
    project.structures.cylinder.nearest = True
    assert answers(project, "cylinder") == before
    assert "nearest" not in [ask.name for ask in build(project, "cylinder").asks]


def test_trusses_shield_each_other_only_on_request(project):
    found = answers(project, "truss")
    assert found["F"] == approx(2 * found["F_1"])
    project.structures.truss.shielded = True
    assert answers(project, "truss")["F"] == approx((1 + 1 - 1.2 * 0.25) * found["F_1"])


def test_each_structure_uses_its_own_height_and_cd(project):
    project.wind.cd, inputs = 0.5, project.structures
    change(inputs.canopy, pitch=0, span=5, length=10, height=6, cd=1.1)
    assert answers(project, "canopy")["F_min"] == approx(-0.5 * 50 * 1.1 * qp(6))
    change(inputs.cylinder, diameter=5, height=12, row=10_000_000, cd=1.2)
    assert answers(project, "cylinder")["p_s"] == approx(-1.5 * 1.2 * qp(12))
    assert build(project, "cylinder").tables[-1].rows[0] == approx([0, 1, 1.2 * qp(5), 1.2 * qp(12)])
    change(inputs.dome, rise=6, height=7, cpe_a=0.5, cpe_b=-1, cpe_c=0, cd=1.3)
    assert answers(project, "dome")["p_B"] == approx(-1.3 * qp(10))
    change(inputs.truss, solidity=0.5, height=15, shielded=False, cd=1.4)
    assert answers(project, "truss")["F"] == approx(2 * 1.6 * 20 * 1.4 * qp(15))


def test_a_dome_has_no_pressure_until_all_its_coefficients_are_given(project):
    change(project.structures.dome, cpe_a=0.5, cpe_b=-1, offered=True)
    section = build(project, "dome")
    assert (section.error, section.offers, section.tables) == (None, [], [])
    assert not any(step.symbol.startswith("p_") for step in section.steps)


def test_a_pointed_tower_in_two_segments(project):
    change(project.structures.tower, height=18, base=4, top=0, segments=2, solidity=0.5, members="tubular")
    lower, upper = 2.4 * 13.5 * qp(9), 2.4 * 4.5 * qp(18)
    moment = 4 * lower + 12 * upper
    first, second = build(project, "tower").tables[0].rows
    assert first[4:] == approx([lower, 4, lower + upper, moment, 1.15 * lower])
    assert second[4:8] == approx([upper, 12, upper, 3 * upper])
    assert answers(project, "tower")["M_d"] == approx(1.15 * moment)


def test_vortex_shedding_takes_ten_times_the_return_period(project):
    change(project.structures.vortex, shape="square", width=2, height=50, frequency=1, mass=500, damping=1)
    found = answers(project, "vortex")
    assert found["v_m_l"] == approx(25 * 1.1232 * 0.19 * math.log(1000), rel=1e-4)
    assert (found["v_cr_1"], found["Sc"]) == approx((20, 4 * math.pi))


def test_cases_are_offered_on_request_and_survive_each_others_errors(project):
    before = set(offers(project))
    assert not any(key.split(".")[1] in STRUCTURES for key in before)
    change(project.structures.canopy, offered=True, pitch=0)
    change(project.structures.cylinder, offered=True, height=100)
    added = {key: offer for key, offer in offers(project).items() if key not in before}
    assert len(added) == 8
    assert {(offer.kind, offer.group) for offer in added.values()} == {("wind", "wind")}
    assert added["wind.canopy.up.low"].value == approx(-0.5 * qp(4))
    change(project.building, length=2, width=2, height=60)
    assert set(added) <= set(offers(project))


@pytest.mark.parametrize("key", STRUCTURES)
def test_any_accepted_input_gives_a_drawing_or_an_error_beside_its_field(project, key):
    draw, inputs, drawn = random.Random(key), getattr(project.structures, key), 0
    for _ in range(40):
        for name, field in type(inputs).model_fields.items():
            spec = spec_of(type(inputs), name)
            if isinstance(spec, Choice | Flag):
                options = list(getattr(spec, "options", (True, False)))
            else:
                options = [x for x in (spec.ge, spec.le, field.default, field.default) if x is not None]
            setattr(inputs, name, draw.choice(options))
        section = build(project, key)
        if section.error:
            assert section.error.field in {ask.name for ask in section.asks}
            continue
        drawn += 1
        assert json.dumps([plotly_spec(figure, "it") for figure in section.figures], allow_nan=False) != "[]"
        assert all(len(row) == len(table.columns) for table in section.tables for row in table.rows)
    assert drawn


def test_the_profile_fits_its_axis_when_it_peaks_below_the_top(project):
    change(project.wind, relief="crest", relief_height=10, relief_length=20)
    profile = build(project, "pressure").figures[0]
    assert profile.x.range[1] >= qp(7.5, 1.5) > qp(30)
