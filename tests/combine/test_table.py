import random
from dataclasses import replace

import numpy as np
import pytest

from ntc_core.codes import code_of
from ntc_core.combine import (
    LoadCase,
    Names,
    Plan,
    count,
    durations,
    envelope,
    factor_table,
    in_turn,
    seismic_notes,
)
from ntc_core.ntc2018.combinations import snow_duration
from ntc_core.trace import InputError
from tests.combine import brute
from tests.combine.test_engine import plan, random_cases

CODE = code_of("ntc2018")


def harder_cases(rng, name):
    """With category H, sometimes with its own ψ, and an earthquake by components."""
    found = random_cases(rng, name)
    if rng.random() < 0.6:
        found.append(LoadCase("", "H", rng.choice(["", "x"]), rng.choice([None, (0.7, 0.5, 0.3)])))
        found.append(LoadCase("", rng.choice(["snow_high", "wind"]), rng.choice(["", "x", "y"])))
    if rng.random() < 0.6:
        group = rng.choice(["", "x", "quake"])
        directions = ["X", "Y", *rng.choices(["X", "Y", "Z", "eX", "eY"], k=rng.randint(0, 2))]
        found += [LoadCase("", "seismic", group, direction=direction) for direction in directions]
    rng.shuffle(found)
    return [replace(case, name=f"L{index}") for index, case in enumerate(found)]


def as_set(rows):
    return {tuple(row) for row in np.round(rows, 10).tolist()}


@pytest.mark.parametrize("name", brute.SETS)
def test_table_envelope_and_brute_force_agree(name):
    rng, numbers = random.Random(f"table {name}"), np.random.default_rng(3)
    for _ in range(40):
        cases, apart = harder_cases(rng, name), rng.random() < 0.5
        loads = Plan(CODE, cases, name, roof_apart=apart)
        table, expected = factor_table(loads), np.array(brute.every_combination(cases, name, apart))
        assert as_set(table) == as_set(expected)
        rows = dict(zip(Names(loads, table), table.tolist(), strict=True))
        assert count(loads) == len(table) == len(as_set(table)) == len(rows)
        effects = np.vstack(
            [numbers.normal(size=(20, len(cases))), numbers.integers(-2, 3, (20, len(cases)))]
        )
        for sense, extreme in (("max", np.max), ("min", np.min)):
            found = loads.extreme(effects, sense)
            for listed in (table, expected):
                np.testing.assert_allclose(found.value, extreme(effects @ listed.T, axis=1), atol=1e-12)
            assert [rows[named] for named in Names(loads, found.factors)] == found.factors.tolist()
        for values in effects[[0, -1]].tolist():
            written = envelope(loads, values)
            assert written.step("E_d_max").value == pytest.approx(written.max)
            assert written.max_combination in in_turn(loads, values)


@pytest.mark.parametrize("name", ["A1", "frequent", "seismic"])
def test_a_name_is_its_formula(name):
    rng = random.Random(name)
    for _ in range(10):
        loads = Plan(CODE, harder_cases(rng, name), name)
        table = factor_table(loads)[:200]
        values = {case.name: rng.random() for case in loads.cases}
        spelt = [eval(named.partition(": ")[2], dict(values)) for named in Names(loads, table)]
        assert spelt == pytest.approx(table @ list(values.values()))


def names(loads):
    return list(Names(loads, factor_table(loads)))


def test_names_are_readable_and_survive_another_case():
    assert names(plan("G1 A snow"))[0] == "A1: 1.3*G1 + 1.5*A + 0.75*snow"
    assert "A1: G1 + 1.05*A + 1.5*snow" in names(plan("G1 A snow"))
    assert set(names(plan("G1 A snow"))) < set(names(plan("wind G1 A C snow")))
    assert names(Plan(CODE, [LoadCase("a + b", "A")])) == ["A1: 1.5*(a + b)", "A1: 0"]


@pytest.mark.parametrize(
    ("directions", "expected", "warned"),
    [
        ("X Y", 8, True),
        ("X X Y Y", 32, False),
        ("X Y eX eY", 32, False),
        ("X Y Z", 24, True),
        ("X Y Z eX eY", 96, False),
    ],
)
def test_the_directional_rule(directions, expected, warned):
    cases = [LoadCase(f"E{n}", "seismic", direction=d) for n, d in enumerate(directions.split())]
    loads = Plan(CODE, cases, "seismic")
    assert count(loads) == expected
    assert any(note.kind == "warning" for note in seismic_notes(loads)) == warned


def test_torques_follow_their_direction():
    cases = [LoadCase(d, "seismic", direction=d) for d in ("X", "Y", "eX", "eY")]
    found = envelope(Plan(CODE, cases, "seismic"), [10, -9, 1, 3])
    assert found.max == pytest.approx(9 + 3 + 0.3 * (10 + 1))
    assert found.max_combination.factors == (0.3, -1, 0.3, 1)


def test_an_earthquake_needs_both_horizontal_directions():
    with pytest.raises(InputError, match="one along Y"):
        Plan(CODE, [LoadCase(d, "seismic", d, direction=d) for d in "XY"], "seismic")
    with pytest.raises(InputError, match="takes no direction"):
        Plan(CODE, [LoadCase("w", "wind", direction="X")])


def test_the_eurocode_option_lets_snow_and_wind_act_together():
    cases = plan("H snow wind").cases
    assert envelope(Plan(CODE, cases), [1, 0.8, 0.5]).max == pytest.approx(1.5 + 0.6 + 0.45)
    assert envelope(Plan(CODE, cases, roof_apart=True), [1, 0.8, 0.5]).max == pytest.approx(1.2 + 0.45)


def test_too_many_are_counted_and_refused():
    assert len(factor_table(plan("A " * 13))) == 13 * 2**12 + 1
    assert count(plan("A " * 70)) == 70 * 2**69 + 1
    with pytest.raises(InputError, match=r"114689 combinations.*100000.*envelope"):
        factor_table(plan("A " * 14))


def test_a_row_takes_its_shortest_duration():
    loads = plan("G1 E A wind")
    found = dict(zip(names(loads), durations(loads, factor_table(loads)), strict=True))
    assert found["A1: 1.3*G1"] == "permanent"
    assert found["A1: G1 + 1.5*E"] == "long"
    assert found["A1: G1 + 1.5*E + 1.05*A"] == "medium"
    assert found["A1: G1 + 1.5*A + 0.9*wind"] == "short"
    assert [snow_duration(999.9), snow_duration(1000)] == ["short", "medium"]
