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
        both = g1 if case.well_defined else g2
        return (0, max(both)) if case.removable else both
    psi0, psi1, psi2 = case.psi or PSI[case.kind]
    if name in (*ULTIMATE, "characteristic"):
        return (gamma if leads else gamma * psi0,)
    return (psi1 if leads and name == "frequent" else psi2,)


def _earthquakes(cases):
    """The factors of each E of [7.3.10], by case, with the group that it belongs to."""
    for group in {case.group for case in cases if case.direction}:
        parts = {}
        for index, case in enumerate(cases):
            if case.direction and case.group == group:
                parts.setdefault(case.direction, []).append(index)
        for main in set("XYZ") & set(parts):
            for chosen, signs in product(product(*parts.values()), product((1, -1), repeat=len(parts))):
                sizes = [1 if main in direction else 0.3 for direction in parts]
                yield group, {i: sign * size for i, sign, size in zip(chosen, signs, sizes, strict=True)}


def every_combination(cases, name, roof_apart=False):
    rows = _one_at_a_time(cases, name)
    if name == "seismic":
        gravity = _one_at_a_time(cases, "quasi-permanent")
        for (group, factors), row in product(_earthquakes(cases), gravity):
            if not any(f and group and case.group == group for f, case in zip(row, cases, strict=True)):
                rows.add(tuple(factors.get(index, f) for index, f in enumerate(row)))

    def acts(row, kinds):
        return any(f and case.kind in kinds for f, case in zip(row, cases, strict=True))

    return sorted(
        r for r in rows if not (roof_apart and acts(r, ["H"]) and acts(r, ["snow", "snow_high", "wind"]))
    )


def _one_at_a_time(cases, name):
    rows = set()
    for acting in _present(cases):
        if any(cases[index].direction for index in acting):
            continue
        special = [cases[index].kind for index in acting if cases[index].kind in ("seismic", "accidental")]
        if special != ([name] if name in ("seismic", "accidental") else []):
            continue
        variable = [index for index in acting if cases[index].kind in PSI or cases[index].psi]
        for leader in variable or [None]:
            options = [
                _options(case, name, i == leader) if i in acting else (0,) for i, case in enumerate(cases)
            ]
            rows.update(product(*options))
    return rows
