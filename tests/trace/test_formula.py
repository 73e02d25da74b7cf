import math
import random
import re

import numpy as np
import pytest

from ntc_core.trace import Formula, InputError, Result, Sheet, fixed
from ntc_core.trace.maths import latex, plain

TITLE = fixed("title")
SHAPE = Formula("mu_1", "0.80 if alpha <= 30 else 0.8 * (60 - alpha) / 30 if alpha < 60 else 0", TITLE, "§1")


def step(formula, **values):
    sheet = Sheet()
    sheet.calc(formula, **values)
    return sheet.trace()["steps"][0]


@pytest.mark.parametrize(
    ("alpha", "line"),
    [
        (30, "μ1 = 0.80  (α ≤ 30)"),
        (37.5, "μ1 = (0.8 · (60 − α))/30 = (0.8 · (60 − 37.5))/30 = 0.60  (30 < α < 60)"),
        (60, "μ1 = 0.00  (α ≥ 60)"),
    ],
)
def test_only_the_active_branch_is_printed(alpha, line):
    assert step(SHAPE, alpha=alpha).plain() == line


def test_italian_has_decimal_commas():
    assert r"\frac{0{,}8 \cdot  \left(60 - 37{,}5\right)}{30}" in latex(
        step(SHAPE, alpha=37.5).equation(), "it"
    )


def test_arrays_take_each_branch():
    assert SHAPE(alpha=np.array([0, 45, 75])).tolist() == [0.8, 0.4, 0]


def test_an_inactive_branch_may_be_undefined():
    assert Formula("y", "0 if x == 0 else 1 / x", TITLE, "")(x=[0, 4]).tolist() == [0, 0.25]


def test_a_result_that_is_not_finite_is_refused():
    with pytest.raises(InputError, match="no finite value for x = 0"):
        Formula("y", "ln(x)", TITLE, "")(x=0)


def test_a_variant_prints_other_symbols():
    assert step(SHAPE.variant("mu_b", alpha="alpha_2"), alpha=10).plain() == "μb = 0.80  (α2 ≤ 30)"


def test_renaming_reaches_formula_and_range():
    result = Result(steps=(step(SHAPE, alpha=45),)).renamed(alpha="beta", mu_1="k")
    assert result.step("k").plain() == "k = (0.8 · (60 − β))/30 = (0.8 · (60 − 45))/30 = 0.40  (30 < β < 60)"


def test_relabelling_needs_every_clause():
    result = Result(steps=(step(SHAPE, alpha=0),))
    assert result.relabelled({"§1": "§2"}).step("mu_1").clause == "§2"
    with pytest.raises(KeyError):
        result.relabelled({})


def expression(rng, depth):
    if depth == 0:
        return rng.choice(["a", "b", "c", "2", "0.5"])
    x, y = expression(rng, depth - 1), expression(rng, rng.randrange(depth))
    forms = ["{} + {}", "{} - {}", "{} * {}", "{} / {}", "{} ** 2", "-{}", "max({}, {})", "2 ** -{}"]
    return "(" + rng.choice(forms).format(x, y) + ")"


def test_the_printed_formula_gives_the_computed_value():
    rng, checked = random.Random(1), 0
    spelling = str.maketrans({"−": "-", "·": "*", "^": "**", "[": "(", "]": ")", ";": ","})
    for _ in range(600):
        formula = Formula("y", expression(rng, 4), TITLE, "")
        values = {"a": -1.5, "b": 0.25, "c": 3.0}
        try:
            done = step(formula, **values)
            read_back = [
                eval(re.sub(r"\s", "", plain(side)).translate(spelling), {}, values)
                for side in (done.formula, done.substituted)
            ]
        except (InputError, ArithmeticError):
            continue
        assert all(math.isclose(x, done.value, rel_tol=1e-9, abs_tol=1e-9) for x in read_back), (
            formula.expression
        )
        checked += 1
    assert checked > 500
