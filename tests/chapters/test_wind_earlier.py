"""The wind chapter under DM 1996 and NTC 2008. The default site has q = 390.625 N/m² and category II."""

import math

import pytest

from ntc_core.batch import compute, read_sites
from ntc_core.chapters import parts
from ntc_core.chapters.wind import OFFERS, SUMMARY, peak_profile
from ntc_core.project import Project
from tests.pages.app import open_page, shown

both = pytest.mark.parametrize("edition", ["dm1996", "ntc2008"])
approx = pytest.approx
ROOFS = ("flat", "mono", "duo", "hipped", "valley", "multi", "V", "sawtooth", "vault")


def peak(z):
    log = math.log(max(z, 4) / 0.05)
    return 0.390625 * 0.19**2 * log * (7 + log)


def project(edition="dm1996", **groups):
    made = Project(edition=edition)
    for group, values in groups.items():
        for name, value in values.items():
            setattr(getattr(made if hasattr(made, group) else made.structures, group), name, value)
    return made


def build(key, made):
    return parts("wind", made.edition)[key].build(made)


def answers(key, made):
    section = build(key, made)
    assert section.error is None
    return {step.symbol: step.value for step in section.answers}


def every_section(made):
    return [part.build(made) for part in (*parts("wind", made.edition).values(), SUMMARY, OFFERS)]


@both
@pytest.mark.parametrize("roof", ROOFS)
def test_nothing_speaks_of_another_edition(edition, roof):
    made = project(
        edition,
        building={
            **({"roof": "multi", "high_edges": True} if roof == "V" else {"roof": roof}),
            "open_y": 60.0,
            "open_y_back": 60.0,
        },
        wind={"relief": "crest", "relief_height": 6.0, "relief_length": 20.0, "return_period": 100.0},
        cladding={"direction": "-Y", "bands": "storeys"},
        truss={"shielded": True, "offered": True},
    )
    made.wind.exposure_category = "IV" if roof == "flat" else None
    before = made.model_dump()
    for section in every_section(made):
        assert section.error is None
        items = (*section.steps, *section.notes, *section.answers)
        assert {item.clause[:4] for item in items} <= {"", edition[-4:]}
        words = [note.text for note in section.notes] + [table.title for table in section.tables]
        words += [ask.spec.help for ask in section.asks if ask.spec.help]
        text = " ".join([*(one.plain() for one in words), *(step.plain() for step in section.steps)])
        assert "qr " not in text
        assert "C3.3.8" not in text
        assert "2019" not in text
        assert edition == "ntc2008" or "may be assumed" not in text
        assert edition == "ntc2008" or "3.3." not in text
    assert made.model_dump() == before


@both
def test_inputs_of_2018_alone_have_no_effect(edition):
    other = project(
        edition,
        wind={"duration": 2.0},
        cladding={"series": "local", "area": 1.0, "reduced": True, "sent_zone": "F", "case": "pos"},
        building={"open_roof": 50.0},
        canopy={"blockage": 1.0, "bays": 3},
        dome={"offered": True},
    )
    other.cladding.airtight = edition == "ntc2008"
    for one, two in zip(every_section(project(edition)), every_section(other), strict=True):
        assert (one.answers, one.offers, one.notes) == (two.answers, two.offers, two.notes)


@pytest.mark.parametrize(
    ("edition", "speed", "ce"), [("dm1996", 29, 1.783), ("ntc2008", 28, 1.783), ("ntc2018", 28, 2.138)]
)
def test_a_town_on_the_ligurian_coast(edition, speed, ce):
    made = project(edition, site={"wind_zone": 7, "coast_km": 1.0}, wind={"roughness": "B"})
    expected = approx(speed**2 / 1600 * ce, rel=3e-4)
    assert answers("pressure", made)["p"] == expected
    assert SUMMARY.build(made).answers[-1].value == expected
    assert peak_profile(made, [10])[0] == expected
    row = compute(read_sites(f"comune,edition,roughness,coast_km\nGenova,{edition},B,1\n".encode()))
    assert row["qr_N_m2"][0] * row["ce"][0] / 1000 == expected
    assert row["roughness"][0] == ("D" if edition == "ntc2018" else "B")


def test_each_row_of_a_table_has_the_notes_of_its_own_altitude():
    rows = "".join(f"Roma,dm1996,{altitude}\n" for altitude in (500, 501, 1501))
    found = compute(read_sites(f"comune,edition,altitude_m\n{rows}".encode()))
    assert found["vb_m_s"] == approx([27, 27.03, 57.03])
    assert ["one scan" in notes for notes in found["notes"]] == [False, True, True]
    assert ["no limit" in notes for notes in found["notes"]] == [False, False, True]


@pytest.mark.parametrize(
    ("openings", "walls", "roof"),
    [
        ({}, (-0.6, 1.0), (-0.6, -0.2)),
        ({"open_y": 59.9}, (-0.6, 1.0), (-0.6, -0.2)),
        ({"open_y": 60.0}, (-1.2, 1.3), (-1.2, 0.1)),
        ({"open_x": 36.0, "open_x_back": 36.0}, (-1.2, 1.3), (-0.6, 0.1)),
    ],
)
def test_net_pressures_change_when_a_third_of_a_wall_is_open(openings, walls, roof):
    made = project(building={"roof": "flat", "height": 9.0, **openings})
    for key, expected in (("walls", walls), ("roof", roof)):
        found = answers(key, made)
        assert (found["p_net_min"], found["p_net_max"]) == approx([c * peak(9) for c in expected])


def test_an_airtight_building_and_an_opening_larger_than_its_wall():
    made = project(building={"roof": "flat"}, cladding={"airtight": True})
    assert answers("walls", made)["p_net_max"] == approx(0.8 * peak(7))
    assert build("walls", project(building={"open_y": 141.0})).error.field == "open_y"


@both
def test_the_forces_on_a_gabled_building(edition):
    """Walls 7 m high, and a roof that rises 6 m at 45°."""
    found = answers("forces", project(edition, building={"pitch": 45.0}, cladding={"friction": False}))
    assert found["V_Y"] == approx(peak(13) * 20 * (1.2 * 7 + 0.75 * 6))
    assert found["V_X"] == approx(peak(13) * 1.2 * 12 * (7 + 3))


def test_storey_bands_follow_the_height():
    made = project(
        building={"roof": "flat", "height": 12.0}, cladding={"friction": False, "bands": "storeys"}
    )
    floors = [row[3] for row in build("forces", made).tables[-1].rows]
    assert floors == approx([1.2 * 20 * depth * peak(z) for depth, z in ((3, 12), (6, 9), (3, 3))])


def test_a_multiple_roof_takes_a_tangential_action_and_always_its_friction():
    """Three gables at 45°, each 4 m wide and 2 m high."""
    found = answers(
        "forces", project(building={"roof": "multi", "pitch": 45.0}, cladding={"friction": False})
    )
    assert found["V_Y"] == approx(peak(9) * 20 * (1.2 * 7 + 0.75 * 2 + 0.10 * 12))
    assert found["V_X"] == approx(peak(9) * (1.2 * 12 * 8 + 0.02 * 240 * math.sqrt(2)))


@both
@pytest.mark.parametrize("high_edges", [False, True])
def test_the_overall_action_loads_the_first_and_the_last_slope(edition, high_edges):
    """Slopes at 45°, each 2 m high and 20 m long: 0.35 on the one that faces the wind, −0.4 on the other."""
    shape = {"roof": "multi", "pitch": 45.0, "high_edges": high_edges}
    section = build("forces", project(edition, building=shape, cladding={"direction": "Y"}))
    assert next(step.value for step in section.steps if step.symbol == "F_r") == approx(0.75 * 40 * peak(9))
    assert any("beyond the valley" in note.text.plain() for note in section.notes) == high_edges


@pytest.mark.parametrize(("edition", "c"), [("dm1996", -1.6), ("ntc2008", -1.8)])
def test_a_canopy_has_its_local_peak(edition, c):
    assert answers("canopy", project(edition, canopy={"height": 5.0, "cd": 1.1}))["p_loc"] == approx(
        c * 1.1 * peak(5)
    )


@pytest.mark.parametrize("cd", [0.9, 1.0, 1.1])
def test_no_1996_chart_gives_the_cd_of_a_tower(cd):
    notes = build("tower", project(tower={"cd": cd})).notes
    assert [note.clause for note in notes if note.kind == "warning"] == ["1996 C.7.8"]


def test_a_half_round_vault_against_the_integral():
    """The drag of cpe + 0.4 over the windward quarter, whose height grows as R·sin α dα."""
    made = project(building={"roof": "vault", "rise": 6.0}, cladding={"friction": False})
    angles = [(index + 0.5) / 10 for index in range(900)]
    drag = sum(min(max(0.03 * a - 0.6, 0), 1.2) * math.sin(math.radians(a)) for a in angles) * math.radians(
        0.1
    )
    assert answers("forces", made)["V_Y"] == approx(peak(13) * 20 * (1.2 * 7 + 6 * drag), rel=1e-3)


def test_offers_keep_the_keys_of_2018():
    made = project(building={"roof": "flat"})
    found = {offer.key: offer.value for offer in OFFERS.build(made).offers}
    assert (found["wind.y.net.neg"], found["wind.x.windward"]) == approx((-0.6 * peak(7), 0.8 * peak(7)))
    assert set(found) <= {offer.key for offer in OFFERS.build(Project()).offers}


def test_the_other_structures():
    made = project(canopy={"shape": "duo", "pitch": 30.0})
    forces = [row[4] for row in build("canopy", made).tables[0].rows]
    unit = peak(4) * 36 / math.cos(math.radians(30))
    assert forces == approx([c * unit for c in (0.9, 0.6, 0.9, -0.6, -0.9, 0.6, -0.9, -0.6)])
    assert answers("cylinder", made)["M"] == approx(0.7 * peak(9) * 27 * 4.5)
    assert answers("sphere", made)["M"] == approx(0.35 * peak(12) * 16 * math.pi * 8)
    assert build("sphere", project(sphere={"diameter": 12.1})).error.field == "height"


def test_the_page_follows_the_edition():
    app = open_page("wind", project(site={"wind_zone": 3, "altitude": 700.0}))
    assert "680.6" in shown(app)
    assert "1996 §7.4" in shown(app)


def test_equal_walls_share_a_row_and_cpi_is_not_greek():
    section = build("walls", project())
    assert [row[2] for row in section.tables[0].rows] == [1, 2, 1] * 2
    assert {"cpi = 0.2", "cpi = −0.2"} <= {step.plain() for step in section.steps}
