"""Every combination of NTC 2018 §2.5.3 listed one by one, with tables typed apart from the product's."""

from itertools import product

PSI = {
    **dict.fromkeys("ABG", (0.7, 0.5, 0.3)),
    **dict.fromkeys("CDF", (0.7, 0.7, 0.6)),
    "E": (1, 0.9, 0.8),
    "H": (0, 0, 0),
    "wind": (0.6, 0.2, 0),
    "snow": (0.5, 0.2, 0),
    "snow_high": (0.7, 0.5, 0.2),
    "thermal": (0.6, 0.5, 0),
}
ULTIMATE = {
    "EQU": ((0.9, 1.1), (0.8, 1.5), 1.5),
    "A1": ((1, 1.3), (0.8, 1.5), 1.5),
    "A2": ((1, 1), (0.8, 1.3), 1.3),
}
SETS = (*ULTIMATE, "characteristic", "frequent", "quasi-permanent", "seismic", "accidental")


def _present(cases):
    """Each admissible choice of the cases that act."""
    groups = {}
    for index, case in enumerate(cases):
        groups.setdefault(case.group or index, []).append(index)
    options = [
        found if cases[found[0]].kind in ("G1", "G2", "P") else [None, *found] for found in groups.values()
    ]
    return [[index for index in choice if index is not None] for choice in product(*options)]


def _options(case, name, leads):
    g1, g2, gamma = ULTIMATE.get(name, ((1,), (1,), 1))
    fixed = {"G1": g1, "P": (1,), "seismic": (1, -1), "accidental": (1,)}
    if case.kind in fixed:
        return fixed[case.kind]
    if case.kind == "G2":
        return (*(g1 if case.well_defined else g2), *((0,) if case.removable else ()))
    psi0, psi1, psi2 = case.psi or PSI[case.kind]
    if name in (*ULTIMATE, "characteristic"):
        return (gamma if leads else gamma * psi0,)
    return (psi1 if leads and name == "frequent" else psi2,)


def every_combination(cases, name):
    rows = set()
    for acting in _present(cases):
        special = [cases[index].kind for index in acting if cases[index].kind in ("seismic", "accidental")]
        if special != ([name] if name in ("seismic", "accidental") else []):
            continue
        variable = [index for index in acting if cases[index].kind in PSI or cases[index].psi]
        for leader in variable or [None]:
            options = [
                _options(case, name, i == leader) if i in acting else (0,) for i, case in enumerate(cases)
            ]
            rows.update(product(*options))
    return sorted(rows)
