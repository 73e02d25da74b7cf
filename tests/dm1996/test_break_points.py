"""Both sides of the limits that the other tests meet from one side only."""

from dataclasses import replace

import pytest

from ntc_core.dm1996 import loads, snow, wind
from ntc_core.envelope import Body
from ntc_core.ntc2018.loads import Storey, Surface
from ntc_core.trace import InputError, T


def said(result):
    return " ".join(map(str, result.notes))


@pytest.mark.parametrize(("mu3", "mu"), [(1.19, 1.0), (1.21, 1.005), (1.6, 1.2)])
def test_a_guard_beside_a_valley_takes_the_greater_of_mu_2_and_the_mean_drift(mu3, mu):
    assert snow.guard(2.5, 30, 4, mu3=mu3).Fs == pytest.approx(mu * 2.5 * 4 * 0.5)


@pytest.mark.parametrize(("width", "middle", "meet"), [(8, 1.5 - 0.7 * 4 / 5, True), (10, 0.8, False)])
def test_facing_drifts_meet_under_twice_their_length(width, middle, meet):
    found = snow.projection(1.0, 0.75, width, facing=True)
    ordinates = [q for stretch in found.cases[-1].stretches for q in (stretch[2], stretch[3])]
    assert min(ordinates) == pytest.approx(middle)
    assert ("drifts meet" in said(found)) == meet


def test_a_drift_is_limited_by_the_ground_load_of_its_return_period():
    assert snow.projection(1.0, 0.75, 12, alpha_R=0.9).mu2 == pytest.approx(2 * 0.75 / 0.9)


def test_hipped_ends_of_the_same_pitch_have_the_same_coefficient():
    assert snow.hipped(1.0, 30).qs_end == pytest.approx(1.0)
    assert snow.hipped(1.0, 30, 45).qs_end == pytest.approx(0.5)


def test_only_a_single_valley_is_outside_the_text():
    one = snow.multi_span(1.0, [(0, 2), (4, 0), (8, 2)], obstructed=True)
    none = snow.multi_span(1.0, [(0, 0), (4, 2), (8, 0)])
    assert "central valley" in said(one)
    assert "on every pitch" in said(one)
    assert "central valley" not in said(none)
    assert none.mu3 is None


@pytest.mark.parametrize(("local", "warned"), [(24.9, True), (25.0, False)])
def test_a_local_speed_under_the_zones_needs_statistics(local, warned):
    found = wind.reference_speed(1, 100, local_vb=local)
    assert found.vb == local
    assert ("adequate site statistics" in said(found)) == warned


@pytest.mark.parametrize(("span", "alpha"), [(None, 1), (5, 1), (5.1, 0.5 + 10 / 20.4), (6, 0.5 + 10 / 24)])
def test_a_beam_is_reduced_beyond_20_square_metres(span, alpha):
    floor = Surface(T("Floor"), 3, 2, imposed=loads.imposed_load("1"))
    found = loads.beam_loads([(floor, 4), (Surface(T("Wall"), 0, 1), 3)], span=span)
    assert dict(found.loads) == pytest.approx({"G1": 12, "G2": 11, "A": 8 * alpha})
    assert found.reduced == ({"A"} if alpha < 1 else set())


def test_two_loads_of_one_category_are_reduced_each_for_its_own_area():
    usual = loads.imposed_load("1")
    rows = [
        (Surface(T("Floor"), 3, 2, imposed=load), area)
        for load, area in ((usual, 40), (replace(usual, qk=3), 25))
    ]
    found = loads.column_loads([Storey(rows)], "area")
    assert sorted(found.levels[0].alphas.values()) == pytest.approx([0.75, 0.9])
    assert found.loads["A"] == pytest.approx(0.75 * 2 * 40 + 0.9 * 3 * 25)


def test_two_pitches_need_two_widths():
    with pytest.raises(InputError, match="each of the two pitches"):
        snow.duo_pitch(1.0, 30, widths=[4])


@pytest.mark.parametrize("snowy", [True, False])
def test_a_beam_under_snow_is_told_not_to_add_the_roofs_imposed_load(snowy):
    roof = Surface(T("Roof"), 3, 2, imposed=loads.imposed_load("7"), snow=1.0 if snowy else None)
    assert ("do not add them" in said(loads.beam_loads([(roof, 4)]))) == snowy


@pytest.mark.parametrize(
    ("pitch", "mu2", "star", "noted"),
    [
        (14.9, 0.8, 0.8, False),
        (15, 0.8, 0.8, False),
        (15.1, 0.8 + 0.04 / 30, 0.8 * 44.9 / 45, True),
        (59.9, 0.1 / 30, 0.08 / 45, True),
        (60, 0, 0, False),
    ],
)
def test_the_misprint_is_noted_only_where_its_cell_applies(pitch, mu2, star, noted):
    found = snow.duo_pitch(1.0, pitch)
    assert found.cases[0].loads == pytest.approx((mu2, star))
    assert ("taken as a product" in said(found)) == noted


@pytest.mark.parametrize(("b2", "mu", "capped"), [(7.9, 2.4875, False), (8, 2.5, False), (8.1, 2.5, True)])
def test_the_unconfirmed_cap_on_the_drift_is_noted_only_where_it_acts(b2, mu, capped):
    found = snow.roof_step(1.0, 4, 12, b2)
    assert (found.mu_w, "cap of 2.5" in said(found)) == (pytest.approx(mu), capped)


def test_the_windward_slope_starts_to_rise_at_20_degrees():
    assert wind.cpe([19.9, 20.1]) == pytest.approx([-0.4, 0.03 * 20.1 - 1])


@pytest.mark.parametrize("spans", [1, 2])
def test_a_roof_is_multiple_from_two_spans(spans):
    profile = [(4.0 * point, 7.0 + point % 2) for point in range(2 * spans + 1)]
    found = wind.roof_zones(Body.of(profile, 30, "Y"), spans=spans, overall=True)
    assert ("first and the last slope" in said(found)) == (spans == 2)


def test_the_drag_on_a_multiple_roof_is_a_tenth_of_the_peak_pressure():
    found = wind.roof_drag(1.3)
    assert (found.pf, found.cf) == pytest.approx((0.13, 0.10))
