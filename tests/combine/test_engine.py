import random
from dataclasses import replace

import numpy as np
import pytest

from ntc_core.combine import NOBODY, LoadCase, Plan, envelope, in_turn, weight
from ntc_core.ntc2018.combinations import CODE, PSI, snow_kind
from ntc_core.trace import InputError
from tests.combine import brute
from tests.reference import cases, printed


def plan(kinds, name="A1"):
    return Plan(CODE, [LoadCase(kind, *kind.split("/")) for kind in kinds.split()], name)


def random_cases(rng, name):
    kinds = rng.choices(["G1", "G2", "G2", "P"], k=rng.randint(0, 3))
    kinds += rng.choices([*brute.PSI, "I", "custom", "seismic", "accidental"], k=rng.randint(1, 5))
    kinds += [name] * rng.randint(1, 2) if name in ("seismic", "accidental") else []
    rng.shuffle(kinds)
    found = []
    for kind in kinds:
        group = rng.choice(["", "", "p"] if kind in ("G1", "G2", "P") else ["", "x", "y"])
        psi = (rng.random(), *sorted([rng.random(), rng.random()], reverse=True))
        flags = [kind == "G2" and rng.random() < 0.4 for _ in range(2)]
        found.append(LoadCase(kind, kind, group, psi if kind in ("I", "custom") else None, *flags))
    return found


@pytest.mark.parametrize("name", brute.SETS)
def test_the_engine_matches_a_brute_force(name):
    rng, numbers = random.Random(name), np.random.default_rng(7)
    for _ in range(80):
        loads = random_cases(rng, name)
        # Small whole numbers bring ties and zeros.
        effects = np.vstack(
            [numbers.normal(size=(30, len(loads))), numbers.integers(-2, 3, (30, len(loads)))]
        )
        table = np.array(brute.every_combination(loads, name))
        for sense, extreme in (("max", np.max), ("min", np.min)):
            found = Plan(CODE, loads, name).extreme(effects, sense)
            np.testing.assert_allclose(found.value, extreme(effects @ table.T, axis=1), atol=1e-12)
            np.testing.assert_allclose((found.factors * effects).sum(axis=1), found.value, atol=1e-12)
            distance = np.abs(found.factors[:, None] - table).max(axis=2).min(axis=1)
            assert distance.max() < 1e-12, "the factors are not those of a real combination"


@pytest.mark.parametrize("name", brute.SETS)
def test_the_written_formula_and_the_turns_give_the_engines_value(name):
    rng = random.Random(name)
    for _ in range(25):
        loads = Plan(CODE, random_cases(rng, name), name)
        values = [rng.choice([0, 1, rng.uniform(-9, 9), rng.uniform(-9, 9)]) for _ in loads.cases]
        found = envelope(loads, values)
        assert [found.step("E_d_max").value, found.step("E_d_min").value] == pytest.approx(
            [found.max, found.min]
        )
        for sense, extreme, governing in (
            ("max", max, found.max_combination),
            ("min", min, found.min_combination),
        ):
            turns = in_turn(loads, values, sense)
            assert governing in turns
            assert extreme(turn.value for turn in turns) == pytest.approx(governing.value)


@pytest.mark.parametrize("case", cases("combination", "ntc2018"))
def test_published_cases(case):
    given, expected = case["inputs"], dict(case["expected"])
    kinds = [q["category"].replace("snow_le_1000", "snow") for q in given["variable"]]
    kinds = " ".join(["G1", "G2", "seismic", *kinds])
    values = [given["G1"], given["G2"], given.get("E", 0), *(q["Q"] for q in given["variable"])]
    turns = in_turn(plan(kinds, given["set"]), values)[:-1]
    assert [turn.value for turn in turns] == [
        printed(case, value) for value in expected.pop("SLU_by_leading")
    ]
    names = {
        "SLE_rare_max": "characteristic",
        "SLE_frequent_max": "frequent",
        "SLE_quasi_permanent": "quasi-permanent",
        "seismic": "seismic",
    }
    for key, value in expected.items():
        assert envelope(plan(kinds, names[key]), values).max == printed(case, value)


def test_the_table_of_psi_and_the_snow_threshold():
    assert PSI == brute.PSI
    assert [snow_kind(1000), snow_kind(1000.1)] == ["snow", "snow_high"]


def test_a_relieving_action_is_dropped_and_the_weights_turn_favourable():
    found = envelope(plan("G1 G2 snow wind"), [1, 0.5, 0.8, -2], "kN/m²")
    assert found.max_combination.factors == (1.3, 1.5, 1.5, 0)
    assert found.min == pytest.approx(1 + 0.4 - 3)
    assert found.step("E_d_min").plain() == (
        "Ed,min = γG1 · G1 + γG2 · G2 + γQ1 · Qk1 = 1 · 1 + 0.8 · 0.5 + 1.5 · (−2) = −1.60 kN/m²"
    )


def test_formulas_use_the_standards_symbols():
    found = envelope(plan("G1 snow A C seismic", "frequent"), [10, 1, 8, 2, 5])
    assert (
        found.step("E_d_max").plain()
        == "Ed,max = G1 + ψ11 · Qk1 + ψ22 · Qk2 = 10 + 0.5 · 8 + 0.6 · 2 = 15.20"
    )
    found = envelope(plan("G1 A seismic", "seismic"), [10, 8, 5])
    assert found.step("E_d_min").plain() == "Ed,min = G1 − E = 10 − 5 = 5.00"


@pytest.mark.parametrize(("snow", "leader", "value"), [(0.8, 0, 1.35), (1.2, 1, 1.8)])
def test_category_h_leads_under_light_snow(snow, leader, value):
    found = envelope(plan("H snow"), [0.5, snow])
    assert (found.max_combination.leading, found.max) == (leader, pytest.approx(value))
    assert (found.min_combination.leading, found.min) == (NOBODY, 0)


def test_an_action_without_a_frequent_value_does_not_lead():
    assert envelope(plan("G1 H", "frequent"), [1, 1]).max_combination.leading == NOBODY


def test_a_mixed_group_may_accompany_with_its_smaller_member():
    assert envelope(plan("A H/roof snow/roof"), [5, 1, 0.8]).max_combination.factors == (1.5, 0, 0.75)


def test_the_seismic_weight_leaves_out_prestress_and_refuses_negative_weights():
    loads = plan("G1 G2 P A snow_high wind seismic", CODE.mass)
    assert pytest.approx(10 + 2 + 0.9 + 0.4) == weight(loads, [10, 2, 50, 3, 2, -1, 7]).W
    for values in ([-10, 2, 0, 3, 2, 0, 0], [10, 2, 0, -3, 2, 0, 0]):
        with pytest.raises(InputError, match="negative"):
            weight(loads, values)


def test_an_edition_can_give_a_kind_its_own_factor():
    rule = replace(CODE.sets["A1"], gamma_by_kind={"thermal": 1.2})
    assert envelope(plan("A thermal", rule), [1, 10]).max == pytest.approx(1.2 * 10 + 1.5 * 0.7)


@pytest.mark.parametrize(
    ("loads", "name", "words"),
    [
        ([], "A1", "no action"),
        ([LoadCase("g", "G1")], "seismic", "no seismic action"),
        ([LoadCase("e", "seismic")], "accidental", "no accidental action"),
        ([LoadCase("g", "G1")], "A3", "must be one of"),
        ([LoadCase("g", "G3")], "A1", "must be one of"),
        ([LoadCase("q", "I")], "A1", "the standard gives none"),
        ([LoadCase("q", "K", psi=(0.7, 0.2, 0.3))], "A1", "at most"),
        ([LoadCase("q", "K", psi=(1.1, 0.5, 0.3))], "A1", "at most 1"),
        ([LoadCase("g", "G1", psi=(1, 1, 1))], "A1", "not a variable"),
        ([LoadCase("q", "A", well_defined=True)], "A1", "not a G2"),
        ([LoadCase("g", "G1", "x"), LoadCase("q", "A", "x")], "A1", "cannot share"),
    ],
)
def test_bad_cases_are_refused(loads, name, words):
    with pytest.raises(InputError, match=words):
        Plan(CODE, loads, name)


@pytest.mark.parametrize("effects", [[[1, np.nan]], [[1, 2, 3]], [1, 2], [[1e308, 1e308]]])
def test_bad_effects_are_refused(effects):
    with pytest.raises(InputError):
        plan("G1 A").extreme(effects)
