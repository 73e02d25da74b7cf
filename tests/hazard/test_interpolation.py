import math

import numpy as np
import pytest
from hypothesis import given, strategies as st

from ntc_core import batch, geo, hazard
from ntc_core.ntc2018.seismic.periods import reference_period, return_period
from ntc_core.site import areas
from ntc_core.trace import InputError
from tests.hazard import made_up
from tests.reference import cases, printed

inside = st.floats(1e-3, 1 - 1e-3)


def town(name):
    return geo.place_of(geo.find(name))


@given(st.integers(0, 2), st.integers(0, 2), inside, inside, st.floats(30, 2475))
def test_the_containing_cell_with_weights_one_over_d(small, row, column, down, across, years):
    lat, lon = made_up.point(row + down, column + across)
    expected = pytest.approx(made_up.worked(lat, lon, made_up.cell(row, column), years), rel=1e-6)
    site = hazard.at_point(small, lat, lon)
    traced = site.at(years)
    assert site.values(years) == expected
    assert (traced.ag, traced.F0, traced.Tc_star) == expected
    assert tuple(small.values(small.cells(lat, lon), years)[0]) == expected


@pytest.mark.parametrize("node", [(0, 0), (0, 3), (3, 0), (3, 3), (1, 2), (0, 1)])
def test_a_site_on_a_node_has_its_values(small, node):
    site = hazard.at_point(small, *made_up.point(*node))
    assert site.values(600) == pytest.approx(made_up.values(*node, 600))
    assert site.at(600).ag == pytest.approx(made_up.values(*node, 600)[0])
    assert not any("three nodes" in str(note) for note in site.notes)


def test_three_corners_serve_with_a_warning_and_two_do_not():
    grid = hazard.read_grid(made_up.text(made_up.rows(without=[(0, 0)])), partial=True)
    at = made_up.point(0.2, 0.3)
    site = hazard.at_point(grid, *at)
    assert site.values(475) == pytest.approx(made_up.worked(*at, made_up.cell(0, 0)[1:], 475))
    assert any(note.kind == "warning" and "three nodes" in str(note) for note in site.notes)
    for beyond in (made_up.point(1.5, 3.01), made_up.point(-5, 1), (-80, 170)):
        with pytest.raises(InputError, match="does not cover"):
            hazard.at_point(grid, *beyond)


@pytest.mark.parametrize("years", [29.9, 2475.1, math.nan])
def test_nothing_is_extrapolated(small, years):
    with pytest.raises(InputError, match="Return period"):
        hazard.at_point(small, *made_up.point(1.5, 1.5)).values(years)


def test_wgs84_is_shifted_to_ed50(small):
    place = town("Bologna")
    shifted = made_up.worked(place.lat + 0.00092, place.lon + 0.00099, made_up.cell(1, 1), 475)
    unshifted = made_up.worked(place.lat, place.lon, made_up.cell(1, 1), 475)
    ag = hazard.at_site(place, small).values(475)[0]
    assert abs(ag - shifted[0]) < abs(ag - unshifted[0]) / 5


@pytest.mark.parametrize(
    ("place", "expected"),
    [
        *(
            (name, (0.05, 2.88, 0.34))
            for name in ("Cagliari", "Carloforte", "La Maddalena", "Rio", "Favignana", "Ponza")
        ),
        ("Ventotene", (0.06, 2.92, 0.476)),
        ("Ustica", (0.15, 2.5, 0.4)),
        ("Isole Tremiti", (0.15, 2.5, 0.4)),
        ("Lipari", (0.22, 2.58, 0.306)),
        ((38.7915, 15.2104), (0.22, 2.58, 0.306)),  # Stromboli, in the comune of Lipari.
        ((38.5695, 14.5620), (0.2471, 2.7, 0.4)),  # Filicudi, in the same comune.
        ((42.5968, 10.0843), (0.05, 2.88, 0.34)),  # The Tuscan Pianosa.
        ((42.2249, 15.7476), (0.15, 2.5, 0.4)),  # Pianosa of the Tremiti.
    ],
)
def test_islands_come_before_the_grid_and_need_none(small, place, expected):
    place = town(place) if isinstance(place, str) else geo.locate(*place)
    for grid in (None, small):
        assert hazard.at_site(place, grid).values(475) == pytest.approx(expected)


def test_an_island_between_two_periods():
    k = math.log(712 / 475) / math.log(975 / 475)
    assert hazard.at_site(town("Sassari")).at(712).ag == pytest.approx(0.05 * (0.603 / 0.5) ** k)


def test_the_comune_of_lipari_warns_of_its_other_islands():
    assert any(n.kind == "warning" and "Filicudi" in str(n) for n in hazard.at_site(town("Lipari")).notes)


def test_every_island_is_accounted_for():
    territories = [area.place.territory for area in areas()]
    assert {name for group in hazard.ISLAND_GROUPS for name in group.islands} <= {
        t.island for t in territories
    }
    on_grid = {t.island for t in territories if t.island and not hazard.island_group(t)}
    lagoons = {"Lido di Venezia", "Pellestrina", "Stagnone"}
    assert on_grid == {"Ischia", "Procida", "Capri", "Nisida", "Palmaria", "mainland", "Sicilia", *lagoons}


@pytest.mark.parametrize("case", cases("seismic_hazard"))
def test_published(national, case):
    inputs, expected = case["inputs"], case["expected"]
    if "lat" in inputs:
        site = hazard.at_point(national, inputs["lat"], inputs["lon"])
    else:
        site = hazard.at_site(geo.place_of(geo.find(inputs["comune"], inputs["province"])), national)
    # One source rounds TR to whole years, which the standard does not ask: it is compared at its own TR.
    rows = expected.get("by_TR") or {row["TR"]: row for row in expected.values()}
    for years, row in rows.items():
        ag, F0, Tc_star = site.values(float(years))
        found = {"ag_g": ag, "ag_g_over_10": 10 * ag, "F0": F0, "Tc_star_s": Tc_star}
        for name in row.keys() - {"TR"}:
            assert found[name] == printed(case, row[name]), (years, name)


def test_every_comune_has_a_hazard_from_the_right_source(national):
    comuni = geo.comuni()
    with hazard.using(national):
        results = batch.compute(batch.read_sites("\n".join(["comune", *(c.code for c in comuni)]).encode()))
    assert not results.errors
    assert np.isfinite(results["SLV_ag_g"]).all()
    assert all(("town centre, and varies" in n) != ("table of the islands" in n) for n in results["notes"])
    tabled = [c for c, notes in zip(comuni, results["notes"], strict=True) if "table of the islands" in notes]
    assert sum(c.region == "Sardegna" for c in tabled) == 377
    assert {c.name for c in tabled if c.region != "Sardegna"} == {
        *(
            "Portoferraio",
            "Campo nell'Elba",
            "Capoliveri",
            "Marciana",
            "Marciana Marina",
            "Porto Azzurro",
            "Rio",
        ),
        *("Isola del Giglio", "Capraia Isola", "Favignana", "Pantelleria", "Lampedusa e Linosa", "Ponza"),
        *("Ventotene", "Ustica", "Isole Tremiti", "Lipari", "Leni", "Malfa", "Santa Marina Salina"),
    }
    assert sum("spettri2008.csv" in notes for notes in results["notes"]) == len(comuni) - len(tabled)
    assert not any("three nodes" in notes for notes in results["notes"])
    for index in range(0, len(comuni), 97):
        single = hazard.at_site(geo.place_of(comuni[index]), national).values(-50 / math.log(0.9))
        assert [results[f"SLV_{name}"][index] for name in ("ag_g", "F0", "Tc_star_s")] == pytest.approx(
            single
        )


def test_every_area_has_a_hazard(national):
    assert all(0.03 < hazard.at_site(area.place, national).values(475)[0] < 0.3 for area in areas())
    cerboli = hazard.at_site(geo.locate(42.8588, 10.548), national)
    assert cerboli.values(475) == pytest.approx((0.05, 2.88, 0.34))


def test_cells_agree_with_a_polygon_search(national):
    import shapely

    index = {node: position for position, node in enumerate(national.ids.tolist())}
    rings = [[index.get(node + step, -1) for step in (0, 1, 223, 222)] for node in index]
    rings = np.array([ring for ring in rings if min(ring) >= 0])
    random = np.random.default_rng(1)
    share = random.dirichlet([0.3] * 4, 20_000) * 0.9999 + 0.000025  # Most lie near an edge or a corner.
    points = (national.points[rings[random.integers(len(rings), size=len(share))]] * share[..., None]).sum(1)
    found, ring = shapely.STRtree(shapely.polygons(national.points[rings])).query(
        shapely.points(points), "within"
    )
    assert len(found) == len(points)
    assert (national.cells(*points.T).nodes[found] == rings[ring]).all()


@pytest.mark.parametrize("case", cases("return_period"))
def test_published_return_periods(case):
    VR = reference_period(case["inputs"]["nominal_life_y"], case["inputs"]["use_class"]).VR
    assert printed(case, case["expected"]["VR_y"]) == VR
    for state in ("SLO", "SLD", "SLV", "SLC"):  # The source leaves TR unlimited.
        assert return_period(VR, state).unlimited == printed(case, case["expected"][state]["TR"])


@pytest.mark.parametrize(
    ("life", "use", "floored", "bare"),
    [
        (10, "II", 35, 10),
        (10, "IV", 35, 20),
        (34.9, "II", 35, 34.9),
        (35.1, "II", 35.1, 35.1),
        (50, "I", 35, 35),
        (100, "III", 150, 150),
    ],
)
def test_reference_period(life, use, floored, bare):
    on, off = reference_period(life, use), reference_period(life, use, floor=False)
    assert pytest.approx((floored, bare)) == (on.VR, off.VR)
    assert bool(on.notes) == bool(off.notes) == (floored != bare)


@pytest.mark.parametrize(
    ("VR", "state", "TR", "limited"),
    [
        (49.7, "SLO", 30, True),
        (50, "SLO", 30.1, False),
        (75, "SLD", 75.4, False),
        (75, "SLV", 711.8, False),
        (126.9, "SLC", 2474.0, False),
        (127, "SLC", 2475, True),
    ],
)
def test_return_period_and_its_limits(VR, state, TR, limited):
    found = return_period(VR, state)
    assert pytest.approx(TR, abs=0.05) == found.TR == found.step("T_R").value
    assert bool(found.notes) == limited
