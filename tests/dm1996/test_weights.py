from collections import Counter

import pytest

from ntc_core.dm1996.weights import MATERIALS, unit_weight
from ntc_core.trace import InputError


def column(table, name="weight"):
    return [getattr(unit_weight(key), name) for key in MATERIALS if key.startswith(table)]


def test_prospetto_4_1_has_its_rows_realigned():
    assert column("structural") == [24, 25, 20, 50, 78.5, 72.5, 27, 6, 8, 17, 26, 22, 27, 18, 18, 21]


def test_every_row_of_c_5_6_is_there():
    tables = Counter(key.partition(".")[0] for key in MATERIALS)
    assert tables == {
        "structural": 16,
        "stored": 4 + 3 + 12 + 11 + 16 + 19,
        "bulk": 13 + 4 + 5,
        "elements": 25,
    }


def test_bulk_materials():
    assert column("bulk") == [
        17,
        15,
        20,
        19,
        10,
        14,
        7,
        10,
        13,
        7,
        15,
        11,
        7,
        10,
        5,
        7,
        8,
        5.5,
        5,
        7.5,
        8,
        5.5,
    ]
    angles = [30, 30, 30, 35, 25, 25, 25, 45, 45, 35, 40, 25, 35, 45, 45, 35, 30, 40, 45, 35, 35, 30]
    assert column("bulk", "friction") == angles
    assert unit_weight("bulk.coke").step("phi").value == 45


def test_a_pane_weighs_its_thickness_of_glass():
    panes = [item for key, item in MATERIALS.items() if key.startswith("elements") and "glass" in key]
    assert [item.weight for item in panes] == pytest.approx([25 * s / 1000 for s in (3, 4, 5, 6, 8)])
    assert {item.unit for item in panes} == {"kN/m²"}


def test_a_corrected_value_says_so():
    copper = unit_weight("stored.copper")
    assert copper.weight == 89 and any("print 80" in str(note) for note in copper.notes)
    assert (unit_weight("stored.fresh_water").weight, unit_weight("stored.sea_water").weight) == (10, 10.3)
    with pytest.raises(InputError, match="material"):
        unit_weight("copper")
