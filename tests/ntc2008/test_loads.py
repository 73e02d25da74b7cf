import pytest
from pytest import approx

from ntc_core.combine import LoadCase, Plan, envelope
from ntc_core.ntc2008 import loads
from ntc_core.ntc2008.combinations import CODE
from ntc_core.trace import InputError

TABLE = {
    "A": (2, 2, 1),
    "B1": (2, 2, 1),
    "B2": (3, 2, 1),
    "C1": (3, 2, 1),
    "C2": (4, 4, 2),
    "C3": (5, 5, 3),
    "D1": (4, 4, 2),
    "D2": (5, 5, 2),
    "F": (2.5, 10, 1),
    "H1": (0.5, 1.2, 1),
}


@pytest.mark.parametrize("category", TABLE)
def test_table(category):
    load = loads.imposed_load(category)
    assert (load.qk, load.Qk, load.Hk, load.kind) == (*TABLE[category], category[0])
    assert all(item.clause.startswith("2008") for item in (*load.steps, *load.notes))


def test_open_rows():
    assert loads.imposed_load("E1", qk=6).Qk == 6
    assert loads.imposed_load("G", qk=4, Qk=20, Hk=0.5).qk == 4  # Under the minimum of 2018.
    assert loads.imposed_load("H2", served="C3").kind == "C"
    assert (loads.imposed_load("F").footprint, loads.imposed_load("F").spacing) == (200, 1.8)
    for category, own in (("E1", {"qk": 5.99}), ("G", {}), ("H2", {}), ("H3", {}), ("C4", {})):
        with pytest.raises(InputError):
            loads.imposed_load(category, **own)


def test_partitions():
    weights = (1, 1.01, 2, 2.01, 3, 3.01, 4, 4.01, 5)
    assert [loads.partition_load(w).g2 for w in weights] == [0.4, 0.8, 0.8, 1.2, 1.2, 1.6, 1.6, 2, 2]
    with pytest.raises(InputError):
        loads.partition_load(5.01)


@pytest.mark.parametrize(("rule", "high", "low"), [("A1", 19, 10), ("A2", 15.2, 10), ("EQU", 17, 9)])
def test_a_favourable_g2_is_left_out(rule, high, low):
    found = envelope(Plan(CODE, [LoadCase("G1", "G1"), LoadCase("G2", "G2")], rule), [10, 4])
    assert (found.max, found.min) == approx((high, low))


def test_g2_is_whole_in_service_and_when_well_defined():
    assert envelope(Plan(CODE, [LoadCase("G2", "G2")], "frequent"), [4]).min == 4
    assert envelope(Plan(CODE, [LoadCase("G2", "G2", well_defined=True)]), [4]).min == 4
