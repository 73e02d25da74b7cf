import random

import pytest

from ntc_core.ntc2018 import loads
from ntc_core.ntc2018.loads import Layer, Storey, Surface
from ntc_core.trace import InputError, literal


def surface(category=None, G1=3, G2=2, **more):
    return Surface(literal("x"), G1, G2, category and loads.imposed_load(category), **more)


def test_tab_3_1_I():
    table = [
        24,
        25,
        20,
        50,
        18,
        21,
        10,
        14,
        17,
        78.5,
        72.5,
        27,
        17,
        26,
        22,
        13,
        27,
        18,
        6,
        8,
        9.81,
        10.1,
        10,
        25,
    ]
    assert [loads.unit_weight(key).weight for key in loads.MATERIALS] == table


@pytest.mark.parametrize(
    ("material", "weight", "kinds"),
    [
        ("softwood", None, ["warning"]),
        ("softwood", 3.99, ["warning"]),
        ("softwood", 4, ["override"]),
        ("softwood", 6, ["override"]),
        ("softwood", 6.01, ["warning"]),
        ("sand", None, []),
        ("sand", 16, ["warning"]),
        ("sand", 18, ["override"]),
    ],
)
def test_a_range_or_an_own_weight_is_never_silent(material, weight, kinds):
    assert [note.kind for note in loads.unit_weight(material, weight).notes] == kinds


def test_each_form_of_layer_and_the_slope():
    layers = [
        Layer("a", "G1", "solid", 25, 0.04),
        Layer("b", "G1", "ribs", 25, 0.2, 0.12, 0.6),
        Layer("c", "G2", "between", 8, 0.2, 0.12, 0.6),
        Layer("d", "G2", "area", 0.3),
        Layer("e", "G1", "line", 0.224, spacing=0.8),
    ]
    flat, steep = loads.permanent_loads(layers), loads.permanent_loads(layers, 60)
    assert flat.layers == steep.layers == pytest.approx((1, 1, 1.28, 0.3, 0.28))
    assert pytest.approx([2.28, 1.58, 4.56, 3.16]) == [flat.G1, flat.G2, steep.G1, steep.G2]


@pytest.mark.parametrize(
    ("layers", "pitch", "field"),
    [
        ([], 0, "layers"),
        ([Layer("a", "G1", "solid", 25)], 0, "thickness-1"),
        ([Layer("a", "G1", "ribs", 25, 0.2, 0.51, 0.5)], 0, "width-1"),
        ([Layer("a", "Q", "area", 1)], 0, "kind"),
        ([Layer("a", "G1", "area", float("nan"))], 0, "weight-1"),
        ([Layer("a", "G1", "area", 1)], 90, "pitch"),
    ],
)
def test_bad_layers(layers, pitch, field):
    with pytest.raises(InputError) as caught:
        loads.permanent_loads(layers, pitch)
    assert caught.value.field == field


def test_a_beam_reduces_only_what_may_be_reduced():
    widths = [(surface("B2"), 5), (surface("F"), 6), (surface(G1=0), 3)]
    whole, reduced = loads.beam_loads(widths, weight=4), loads.beam_loads(widths, weight=4, span=10)
    assert whole.loads == {"G1": 37, "G2": 28, "B": 15, "F": 15} and not whole.reduced
    assert reduced.loads == pytest.approx({"G1": 37, "G2": 28, "B": 0.7 * 15, "F": 15})
    assert reduced.reduced == {"B"}


def test_n_counts_the_storeys_of_one_category():
    storeys = [
        Storey([(surface("H", snow=1.2), 20)]),
        Storey([(surface("A"), 20), (surface("A"), 5)], 10, 3),
        Storey([(surface("D1"), 20)], count=2),
    ]
    found = loads.column_loads(storeys, "floors")
    assert [level.loads.get("A", 0) for level in found.levels] == pytest.approx([0, 50, 100, 135, 135, 135])
    assert found.loads == pytest.approx({"G1": 435, "G2": 270, "A": 135, "D": 160, "H": 10, "snow": 24})
    assert found.reduced == {"A"}


def test_a_small_floor_does_not_relieve_the_column():
    found = loads.column_loads(
        [Storey([(surface("A"), 100)], count=2), Storey([(surface("A"), 1)])], "floors"
    )
    assert found.loads["A"] == found.levels[-1].loads["A"] == 400


@pytest.mark.parametrize("reduction", ["none", "area", "floors"])
def test_take_down_against_plain_arithmetic(reduction):
    rng, qk = random.Random(4), {"A": 2, "B1": 2, "B2": 3, "C3": 5, "F": 2.5}
    for _ in range(25):
        rows = [
            (rng.choice(list(qk)), rng.uniform(2, 200), rng.randint(1, 4)) for _ in range(rng.randint(1, 5))
        ]
        found = loads.column_loads([Storey([(surface(c), a)], 7, m) for c, a, m in rows], reduction)
        expected = {"G1": sum(m * (3 * a + 7) for _, a, m in rows), "G2": sum(m * 2 * a for _, a, m in rows)}
        for kind in {c[0] for c, _, _ in rows}:
            floors = [(qk[c] * a, a) for c, a, m in rows if c[0] == kind for _ in range(m)]
            sums = [sum(q for q, _ in floors[:n]) for n in range(1, len(floors) + 1)]
            expected[kind] = sums[-1]
            if kind != "F" and reduction == "area":
                expected[kind] = sum(q * max(min(0.5 + 10 / a, 1), 0.6 * (kind == "C")) for q, a in floors)
            if kind != "F" and reduction == "floors":
                expected[kind] = max(q * min(1, 0.7 + 0.6 / n) for n, q in enumerate(sums, 1))
        assert found.loads == pytest.approx(expected)
        assert found.levels[-1].loads == pytest.approx(expected)
