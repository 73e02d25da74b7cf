"""Girders and trusses, single or in a row (C3.3.8.6), and lattice towers (C3.3.8.7).

The peak pressure `qp`, in kN/m², is an argument, so these clauses serve any edition that has the same rules.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from numpy.typing import ArrayLike

from ntc_core.trace import Formula, InputError, Note, Result, Sheet, T, check

__all__ = ["MU_SOURCE", "TOWER_CP", "TowerLoads", "TrussLoads", "tower_loads", "truss_loads"]

TOWER_CP: Mapping[str, float] = {"tubular": 2.4, "other": 2.8}
"""cp of a lattice tower, by the section of its members."""

_SINGLE, _ROW, _TOWER = "C3.3.8.6.1", "C3.3.8.6.2", "C3.3.8.7"
_CP = Formula(
    "c_p",
    "2 - 4 / 3 * phi if phi < 0.3 else 1.6 if phi <= 0.8 else 2.4 - phi",
    T("Pressure coefficient"),
    "C3.3.8.6.1 [C3.3.8]",
    digits=3,
)
_SOLID = Formula("S_p", "phi * L * h", T("Solid area"), "C3.3.8.6.1 [C3.3.7]", "m²")
_P = Formula("p_1", "q_p * c_p * c_d", T("Pressure on the solid area"), _SINGLE, "kN/m²", 3)
_F = Formula("F_1", "p_1 * S_p", T("Force on the windward truss"), _SINGLE, "kN")
_CLOSE = Formula(
    "mu_0", "1 - 1.2 * phi if phi <= 2 / 3 else 0.2", T("Shielding factor, close together"), _ROW, digits=3
)
_MU = Formula(
    "mu",
    "mu_0 if d / h <= 2 else mu_0 + (1 - mu_0) * (d / h - 2) / 3 if d / h < 5 else 1",
    T("Shielding factor"),
    _ROW,
    digits=3,
)
_TOTAL = Formula(
    "F", "F_1 * (1 - mu ** n) / (1 - mu) if mu < 1 else n * F_1", T("Force on the whole row"), _ROW, "kN"
)
_PANEL = Formula("F", "q_p * c_p * c_d * S_p", T("Force"), _TOWER, "kN")
_DIAGONAL = Formula("V_d", "1.15 * V", T("Base shear, wind on the diagonal"), _TOWER, "kN")
_DIAGONAL_MOMENT = Formula("M_d", "1.15 * M", T("Overturning moment, wind on the diagonal"), _TOWER, "kNm", 1)
MU_SOURCE = Note(
    "interpretation",
    T(
        "The transcriptions of the 2019 Circolare lack the expression for $mu$, so that of Circolare 156/1996, "
        "C.7.6.4, is used. Leaving out the shielding is on the safe side."
    ),
    _ROW,
)


@dataclass(frozen=True)
class TrussLoads(Result):
    """From the windward truss on: `pressures` in kN/m² of solid area and `forces` in kN, with their `total`."""

    cp: float
    mu: float
    pressures: tuple[float, ...]
    forces: tuple[float, ...]
    total: float


@dataclass(frozen=True)
class TowerLoads(Result):
    """The force on each segment in kN, the base `shear` and the `moment` in kNm, for wind normal to a face.

    `diagonal` holds the forces for wind on the diagonal, and is empty for a triangular tower.
    """

    cp: float
    forces: tuple[float, ...]
    shear: float
    moment: float
    diagonal: tuple[float, ...]


def truss_loads(
    qp: float,
    solidity: float,
    *,
    length: float,
    depth: float,
    count: int = 1,
    spacing: float | None = None,
    cd: float = 1.0,
) -> TrussLoads:
    """The loads on `count` equal trusses. Without a `spacing` in m, none shields the next.

    >>> truss_loads(qp=1, solidity=0.5, length=10, depth=2, count=2, spacing=3).forces
    (16.0, 6.4)
    """
    sheet = Sheet()
    phi = check.number("solidity", solidity, gt=0, le=1, name=T("Solidity"))
    depth = check.number("depth", depth, gt=0, unit="m")
    if check.number("count", count, ge=1, le=1000) % 1:
        raise InputError("count", T("{name} must be a whole number.", name=T("Number of trusses")))
    cp = sheet.calc(_CP, phi=phi)
    solid = sheet.calc(_SOLID, phi=phi, L=check.number("length", length, gt=0, unit="m"), h=depth)
    first = sheet.calc(_P, q_p=check.number("qp", qp, gt=0), c_p=cp, c_d=check.number("cd", cd, gt=0))
    total = force = sheet.calc(_F, p_1=first, S_p=solid)
    mu = 1.0
    if count > 1:
        if spacing is not None:
            spacing = check.number("spacing", spacing, gt=0, unit="m")
            mu = round(sheet.calc(_MU, mu_0=sheet.calc(_CLOSE, phi=phi), d=spacing, h=depth), 12)
        if mu < 1:
            sheet.use(Result(notes=(MU_SOURCE,)))
            text = T(
                "With the wind from the other side the order is reversed: either end truss can be the first."
            )
            sheet.note("info", text, _ROW)
        total = sheet.calc(_TOTAL, F_1=force, mu=mu, n=count)
    shares = [mu**index for index in range(int(count))]
    pressures, forces = (tuple(value * share for share in shares) for value in (first, force))
    return TrussLoads(cp, mu, pressures, forces, total, **sheet.trace())


def tower_loads(
    qp: ArrayLike, solid: ArrayLike, z: ArrayLike, *, members: str, triangular: bool = False, cd: float = 1.0
) -> TowerLoads:
    """The loads on a tower of `tubular` or `other` members.

    Each segment has its `qp`, the `solid` area of one face in m², and the height `z` of that area's centre.

    >>> tower_loads([1, 2], solid=[5, 2.5], z=[5, 15], members="tubular").moment
    240.0
    """
    sheet = Sheet()
    cp = TOWER_CP[check.choice("members", members, TOWER_CP)]
    sheet.given("c_p", cp, T("Pressure coefficient"), _TOWER)
    cd = check.number("cd", cd, gt=0)
    columns = check.array("qp", qp, gt=0), check.array("solid", solid, gt=0), check.array("z", z, ge=0)
    if any(column.ndim != 1 or not 0 < column.size == columns[0].size for column in columns):
        raise InputError("solid", T("Each segment needs one pressure, one area and one height."))
    forces = tuple(
        sheet.calc(
            _PANEL.variant(f"F_{index}", title=T("Force on segment {index}", index=index)),
            q_p=peak,
            c_p=cp,
            c_d=cd,
            S_p=area,
        )
        for index, (peak, area) in enumerate(zip(columns[0].tolist(), columns[1].tolist(), strict=True), 1)
    )
    shear = sheet.given("V", sum(forces), T("Base shear"), _TOWER, "kN", 2)
    moment = sheet.given("M", float(columns[2] @ forces), T("Overturning moment"), _TOWER, "kNm", 1)
    diagonal: tuple[float, ...] = ()
    if not triangular:
        sheet.calc(_DIAGONAL, V=shear)
        sheet.calc(_DIAGONAL_MOMENT, M=moment)
        diagonal = tuple(_DIAGONAL(V=forces).tolist())
    text = T("The solid area is that of one face only. Antennas, ladders, cables and ice are extra.")
    sheet.note("info", text, _TOWER)
    return TowerLoads(cp, forces, shear, moment, diagonal, **sheet.trace())
