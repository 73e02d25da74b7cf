"""A portal frame solved by PyNite, once for each load case and once for each exported combination."""

import csv

import numpy as np
import pytest
from Pynite import FEModel3D

from ntc_core.cli import main

LOADS = """name,kind,group,direction
G1,G1,,
G2,G2,,
Q,B,,
Snow,snow_high,,
W+,wind,wind,
W-,wind,wind,
Ex,seismic,,X
Ey,seismic,,Y
"""
CASES = [line.split(",")[0] for line in LOADS.splitlines()[1:]]
PLACES = [(member, x) for member in ("left", "beam", "right") for x in (0.0, 1.5, 4.0)]
COMPONENTS = ("N", "V", "M", "My")


def solved(combinations):
    """Combination → places × components."""
    model = FEModel3D()
    for name, x, y in (("a", 0, 0), ("b", 0, 4), ("c", 6, 4), ("d", 6, 0)):
        model.add_node(name, x, y, 0)
    model.add_material("steel", 210e6, 81e6, 0.3, 78.5)
    model.add_section("section", 5e-3, 2e-5, 8e-5, 2e-6)
    for name, start, end in (("left", "a", "b"), ("beam", "b", "c"), ("right", "d", "c")):
        model.add_member(name, start, end, "steel", "section")
    for node in "ad":
        model.def_support(node, *[True] * 6)
    for case, load, end in (("G1", -6, 6), ("G2", -3, 6), ("Q", -8, 3), ("Snow", -4, 6), ("W+", 7, 6)):
        model.add_member_dist_load("beam", "FY", load, load, 0, end, case)
    model.add_member_dist_load("left", "FX", 5, 5, case="W+")
    model.add_member_dist_load("right", "FX", -4, -4, case="W-")
    model.add_node_load("b", "FX", 30, "Ex")
    model.add_node_load("c", "FZ", 12, "Ey")
    model.add_node_load("c", "FX", 4, "Ey")
    for name, factors in combinations.items():
        model.add_load_combo(name, factors)
    model.analyze_linear(sparse=False)

    def forces(member, x, name):
        found = member.axial(x, name), member.shear("Fy", x, name)
        return [*found, member.moment("Mz", x, name), member.moment("My", x, name)]

    return {name: np.array([forces(model.members[m], x, name) for m, x in PLACES]) for name in combinations}


def rows(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize("name", ["A1", "frequent", "seismic"])
def test_the_exported_combinations_give_our_envelope(tmp_path, name):
    loads, effects, table, result = (tmp_path / f"{file}.csv" for file in "abcd")
    loads.write_text(LOADS)
    lines = [
        ",".join(map(str, [*place, case, *values]))
        for case, found in solved({case: {case: 1} for case in CASES}).items()
        for place, values in zip(PLACES, found.tolist(), strict=True)
    ]
    effects.write_text("\n".join([f"member,x,case,{','.join(COMPONENTS)}", *lines]))
    assert main(["combinations", str(loads), "--set", name, "-o", str(table)]) == 0
    assert main(["envelope", str(loads), str(effects), "--set", name, "-o", str(result)]) == 0

    theirs = solved({row["name"]: {case: float(row[case]) for case in CASES} for row in rows(table)})
    stacked, ours = np.array(list(theirs.values())), rows(result)
    assert len(ours) == len(PLACES) * len(COMPONENTS)
    assert np.ptp(stacked, axis=0).max() > 1
    for number, row in enumerate(ours):
        place, component = divmod(number, len(COMPONENTS))
        for sense, extreme in (("max", np.max), ("min", np.min)):
            assert float(row[sense]) == pytest.approx(extreme(stacked[:, place, component]), abs=1e-7)
            together = [float(row[f"{other}_at_{sense}"]) for other in COMPONENTS]
            assert together == pytest.approx(theirs[row[f"{sense}_combination"]][place], abs=1e-7)
