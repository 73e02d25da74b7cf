"""Canopies, trusses, towers, cylinders and spheres (1996 C.7.6.3 to .8; 2008 C3.3.10.3 to .8).

`qp` is the kinetic pressure times ce, in kN/m². Lengths are in m and forces in kN.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ntc_core.dm1996.wind.edition import Edition
from ntc_core.ntc2018 import wind as current
from ntc_core.ntc2018.wind.lattices import MU_SOURCE
from ntc_core.trace import Floats, Formula, InputError, Result, Sheet, T, check

__all__ = ["ANGLES", "CURVES", "CanopyLoads", "Drag", "Structures", "round_cp"]

ANGLES = (0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 115, 120, 180)
CURVES: Mapping[str, tuple[float, ...]] = {
    "a": (1, 0.9, 0.55, 0.05, -0.5, -1.1, -1.7, -2.15, -2.37, -2.45, -2.38, -2.1, -1.24, -0.25, -0.25),
    "b": (1, 0.95, 0.8, 0.5, 0, -0.45, -0.72, -0.8, -0.73, -0.5, -0.5, -0.5, -0.5, -0.5, -0.5),
}
"""Fig. C.7.9: the local coefficient at each of `ANGLES`, in degrees from the windward point."""

_SPHERE, _LEEWARD_CANOPY = 0.35, 0.6
_SLOPE = Formula("A", "d * b / (n * cos(alpha))", T("Area of one slope"), "canopy", "m²")
_NET = Formula("p", "q_p * c_p * c_d", T("Net pressure"), "canopy", "kN/m²", 3)
_SIZE = Formula("k", "b * sqrt(1000 * q_p)", T("Diameter times √q, in m and N/m²"), "cylinder")
_CYLINDER = Formula(
    "c_p",
    "1.2 if k <= 2.2 else 1.783 - 0.263 * k if k < 4.2 else 0.7",
    T("Pressure coefficient"),
    "cylinder",
    digits=3,
)
_SIDE = Formula("S", "b * h", T("Projected area"), "cylinder", "m²")
_DISC = Formula("S", "pi * (b / 2) ** 2", _SIDE.title, "sphere", "m²")
_FORCE = Formula("F", "q_p * c_p * c_d * S", T("Overall force"), "cylinder", "kN")
_LOCAL = Formula("p", "c * q_p * c_d", T("Local pressure"), "local", "kN/m²", 3)


@dataclass(frozen=True)
class CanopyLoads(Result):
    """`cp` and the net pressure `p` on each slope from the windward one, of either sign; one slope's `area`."""

    cp: tuple[float, ...]
    p: tuple[float, ...]
    area: float


@dataclass(frozen=True)
class Drag(Result):
    """The force `F` along the wind, from `cp` on the projected `area`."""

    cp: float
    area: float
    F: float


def round_cp(curve: str, alpha: ArrayLike) -> Floats:
    """The local coefficient of curve `a` or `b` on a cylinder or a sphere, `alpha`° from the windward point.

    >>> round_cp("a", [0, 90]).tolist()
    [1.0, -2.45]
    """
    values = CURVES[check.choice("curve", curve, CURVES)]
    return np.asarray(np.interp(check.array("alpha", alpha, ge=0, le=180, unit="°"), ANGLES, values))


def _loading(qp: float, cd: float) -> dict[str, float]:
    return {"q_p": check.number("qp", qp, gt=0), "c_d": check.number("cd", cd, gt=0)}


def _length(name: str, value: float) -> float:
    return check.number(name, value, gt=0, unit="m")


def _local(sheet: Sheet, given: Mapping[str, float]) -> None:
    sheet.calc(
        _LOCAL.variant("p_w", title=T("Local pressure at the windward point")), c=CURVES["a"][0], **given
    )
    for name, values in CURVES.items():
        title = T("Greatest local suction, curve {name}", name=name)
        sheet.calc(_LOCAL.variant(f"p_{name}", title=title), c=min(values), **given)
    text = T(
        "The two curves are for local pressures only, and are read linearly between the tabulated angles. Their "
        "legend is not confirmed: a is taken to be for smooth surfaces, b for rough ones. In doubt use the worse."
    )
    sheet.note("interpretation", text, "local")


class Structures(Edition):
    """Loads on constructions other than closed buildings."""

    @cached_property
    def _canopies(self) -> Mapping[str, Formula]:
        return {
            "mono": Formula("c_p", self.mono_canopy, T("Pressure coefficient"), "canopy", digits=3),
            "duo": Formula("c_p", self.windward_canopy, T("Slope met by the wind"), "canopy", digits=3),
        }

    def canopy_loads(
        self,
        qp: float,
        shape: str,
        pitch: float,
        *,
        span: float,
        length: float,
        height: float,
        cd: float = 1.0,
    ) -> CanopyLoads:
        """An isolated `mono` or `duo` canopy whose highest point is at `height`. A valley has a negative pitch."""
        sheet, given = self.sheet("canopy"), _loading(qp, cd)
        formula = self._canopies[check.choice("shape", shape, self._canopies)]
        span, length, slopes = _length("span", span), _length("length", length), 1 + (shape == "duo")
        lowest = 0 if shape == "mono" else None
        alpha = abs(check.number("pitch", pitch, ge=lowest, gt=-90, lt=90, unit="°", name=T("Pitch")))
        if _length("height", height) > max(span, length):
            text = T("The coefficients hold only for a canopy no taller than its longer side in plan.")
            raise InputError("height", text)
        if (rise := span / slopes * float(np.tan(np.radians(alpha)))) > height + 1e-9:
            raise InputError(
                "height", T("The slope rises {rise:.2f} m, more than the canopy's height.", rise=rise)
            )
        if pitch < 0:
            sheet.note(
                "interpretation", T("A valley takes the coefficients of a ridge of equal pitch."), "canopy"
            )
        cp = [sheet.calc(formula, alpha=alpha)]
        pressures = [sheet.calc(_NET, c_p=cp[0], **given)]
        if shape == "duo":
            cp.append(sheet.given("c_p_l", _LEEWARD_CANOPY, T("Leeward slope"), "canopy"))
            leeward = _NET.variant("p_l", title=T("Net pressure, leeward slope"), c_p="c_p_l")
            pressures.append(sheet.calc(leeward, c_p=cp[1], **given))
        area = sheet.calc(_SLOPE, d=span, b=length, n=slopes, alpha=alpha)
        text = T(
            "The directions were in a figure that was not consulted. The coefficients are taken as net, normal to "
            "each slope, and are tried with both signs."
        )
        sheet.note("interpretation", text, "canopy")
        return self.own(CanopyLoads(tuple(cp), tuple(pressures), area, **sheet.trace()))

    def truss_loads(
        self,
        qp: float,
        solidity: float,
        *,
        length: float,
        depth: float,
        count: int = 1,
        spacing: float | None = None,
        cd: float = 1.0,
    ) -> current.TrussLoads:
        """The loads on `count` equal trusses. Without a `spacing`, none shields the next."""
        found = current.truss_loads(
            qp, solidity, length=length, depth=depth, count=count, spacing=spacing, cd=cd
        )
        notes = tuple(note for note in found.notes if note != MU_SOURCE)
        return self.own(replace(found, notes=notes + self.sheet("truss").trace()["notes"]))

    def tower_loads(
        self,
        qp: ArrayLike,
        solid: ArrayLike,
        z: ArrayLike,
        *,
        members: str,
        triangular: bool = False,
        cd: float = 1.0,
    ) -> current.TowerLoads:
        """A lattice tower whose segments each have a `qp`, the `solid` area of one face and its height `z`."""
        return self.own(current.tower_loads(qp, solid, z, members=members, triangular=triangular, cd=cd))

    def cylinder_loads(self, qp: float, *, b: float, h: float, cd: float = 1.0) -> Drag:
        """A cylinder, or a regular prism of eight or more sides, of diameter `b` and length `h`."""
        sheet, given = self.sheet("cylinder"), _loading(qp, cd)
        size = round(sheet.calc(_SIZE, b=_length("b", b), q_p=qp), 12)
        cp, area = sheet.calc(_CYLINDER, k=size), sheet.calc(_SIDE, b=b, h=_length("h", h))
        force = sheet.calc(_FORCE, c_p=cp, S=area, **given)
        _local(sheet, given)
        text = T(
            "The force also holds for a regular prism of eight or more sides, with its circumscribed circle."
        )
        sheet.note("info", text, "cylinder")
        return self.own(Drag(cp, area, force, **sheet.trace()))

    def sphere_loads(self, qp: float, *, b: float, cd: float = 1.0) -> Drag:
        """A sphere of diameter `b`."""
        sheet, given = self.sheet("sphere"), _loading(qp, cd)
        cp = sheet.given("c_p", _SPHERE, T("Pressure coefficient"), "sphere")
        area = sheet.calc(_DISC, b=_length("b", b))
        force = sheet.calc(_FORCE.variant(clause="sphere"), c_p=cp, S=area, **given)
        _local(sheet, given)
        return self.own(Drag(cp, area, force, **sheet.trace()))
