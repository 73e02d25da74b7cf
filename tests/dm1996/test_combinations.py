import re
from itertools import product

import numpy as np
import pytest
from pytest import approx

from ntc_core.combine import LoadCase, Plan, count, envelope, factor_table
from ntc_core.dm1996.combinations import CODE, code, risk_factor
from ntc_core.trace import InputError


def combined(rule, edition=CODE, **values):
    return envelope(Plan(edition, [LoadCase(kind, kind) for kind in values], rule), list(values.values()))


@pytest.mark.parametrize(
    ("rule", "high", "low"),
    [
        ("A1", 1.4 * 15 - 0.9 * 2 + 1.5 * 4 + 1.05 * 3, 15 - 1.2 * 2 - 1.5),
        ("characteristic", 13 + 4 + 0.7 * 3, 12),
        ("frequent", 13 + 0.5 * 4, 12.8),
        ("quasi-permanent", 13 + 0.2 * 4, 13),
    ],
)
def test_sets(rule, high, low):
    found = combined(rule, G1=10, G2=5, P=-2, A=4, snow=3, wind=-1)
    assert (found.max, found.min) == approx((high, low))


@pytest.mark.parametrize(("kinds", "psi1", "psi2"), [("A", 0.5, 0.2), ("BD", 0.6, 0.3), ("FG", 0.7, 0.6)])
def test_psi(kinds, psi1, psi2):
    for kind in kinds:
        assert [combined(rule, **{kind: 1}).max for rule in ("frequent", "quasi-permanent")] == [psi1, psi2]


def test_a_use_without_psi_is_whole_and_asks():
    found = combined("quasi-permanent", C=4)
    assert found.max == 4
    assert any(note.kind == "warning" and "Enter ψ" in str(note) for note in found.notes)
    given = envelope(Plan(CODE, [LoadCase("Q", "C", psi=(0.7, 0.7, 0.6))], "quasi-permanent"), [4])
    assert given.max == approx(2.4)
    assert not any(note.kind == "warning" for note in given.notes)


def test_temperature_is_an_imposed_deformation():
    found = combined("A1", A=2, thermal=1)
    assert (found.max, found.min) == approx((3 + 1.2, 0))


def test_a_roof_load_is_not_added_to_snow_but_a_floor_load_is():
    assert combined("A1", H=0.5, snow=1.2).max == approx(1.8)
    assert combined("A1", H=0.5, snow_high=0.4, wind=1).max == approx(1.5 + 0.75)
    assert combined("A1", A=2, snow=1.2).max == approx(3 + 1.05 * 1.2)


def test_exceptional():
    values = {"G1": 10, "A": 4, "accidental": 20}
    assert combined("accidental", **values).max == approx(10 + 2 + 30)
    assert combined("accidental", code(1.0, "psi2"), **values).max == approx(10 + 0.8 + 20)
    for gamma in (0.99, 1.51):
        with pytest.raises(InputError):
            code(gamma)


@pytest.mark.parametrize(
    ("rule", "words"), [("A2", "no sets A2"), ("EQU", "no sets"), ("seismic", "separate")]
)
def test_missing_sets_say_why(rule, words):
    with pytest.raises(InputError, match=words):
        combined(rule, G1=1, seismic=1)


def test_risk_levels():
    assert [risk_factor(level).gamma_f for level in ("10L", "L", "L/10")] == [1.38, 1.5, 1.61]


def test_table_and_envelope_match_the_formula_written_out():
    cases = [LoadCase(kind, kind) for kind in ("G1", "A", "H", "snow", "wind", "thermal")]
    cases.append(LoadCase("terrace", "I", psi=(0.7, 0.5, 0.2)))
    leading, beside = [1.5, 1.5, 1.5, 1.5, 1.2, 1.5], [1.05, 1.5, 1.05, 1.05, 1.2, 1.05]
    rows = {
        (g, *(on * (leading if index == first else beside)[index] for index, on in enumerate(acting)))
        for g, first, acting in product((1.0, 1.4), range(6), product((0, 1), repeat=6))
        if (acting[first] or not any(acting)) and not (acting[2] and (acting[1] or acting[5]))
    }
    plan = Plan(CODE, cases)
    assert set(map(tuple, factor_table(plan).tolist())) == rows
    assert count(plan) == len(rows)
    effects = np.random.default_rng(1996).normal(size=(500, 7))
    every = effects @ np.array(list(rows)).T
    assert plan.extreme(effects).value == approx(every.max(axis=1))
    assert plan.extreme(effects, "min").value == approx(every.min(axis=1))


@pytest.mark.parametrize(
    ("rule", "symbols"),
    [("A1", {"γg", "γp", "γq", "γf"}), ("accidental", {"γex"})],
)
def test_factors_have_the_symbols_of_the_text(rule, symbols):
    found = combined(rule, G1=1, G2=1, P=1, A=2, wind=1, thermal=1, accidental=5)
    printed = str(found.step("E_d_max"))
    assert set(re.findall(r"γ\w+", printed)) == symbols
    assert ("Qex" in printed) == (rule == "accidental")
