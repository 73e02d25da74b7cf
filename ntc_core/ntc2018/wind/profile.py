"""The exposure coefficient: how the peak pressure grows with height (§3.3.7)."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ntc_core.trace import Floats, Formula, Note, Result, Sheet, T, check

__all__ = ["CATEGORIES", "LOW_CT", "TALLEST", "Category", "Exposure", "ce", "exposure"]

TALLEST = 200.0
"""The height in m up to which [3.3.7] holds."""


class Category(NamedTuple):
    """A row of Tab. 3.3.II, with `z0` and `zmin` in m."""

    kr: float
    z0: float
    zmin: float


CATEGORIES: Mapping[str, Category] = {
    "I": Category(0.17, 0.01, 2),
    "II": Category(0.19, 0.05, 4),
    "III": Category(0.20, 0.10, 5),
    "IV": Category(0.22, 0.30, 8),
    "V": Category(0.23, 0.70, 12),
}

_LAW = "k_r ** 2 * c_t * ln({z} / z_0) * (7 + c_t * ln({z} / z_0))"
_CE = Formula(
    "c_e",
    f"{_LAW.format(z='z')} if z >= z_min else {_LAW.format(z='z_min')}",
    T("Exposure coefficient"),
    "§3.3.7 [3.3.7]",
    digits=3,
)
LOW_CT = Note(
    "warning",
    T("$c_t$ under 1 lowers the wind. The standard generally takes 1; less needs documented data."),
    "§3.3.7",
)


@dataclass(frozen=True)
class Exposure(Result):
    """The exposure coefficient at one height."""

    ce: float


def _row(category: object) -> Category:
    return CATEGORIES[check.choice("category", category, CATEGORIES, name=T("Exposure category"))]


def _inputs(z: ArrayLike, ct: ArrayLike) -> dict[str, Floats]:
    return {
        "z": check.array("z", z, ge=0, le=TALLEST, unit="m", name=T("Height above ground")),
        "c_t": check.array("ct", ct, gt=0, name=T("Topography coefficient")),
    }


def _rows(category: ArrayLike) -> Floats:
    """kr, z0 and zmin along the first axis."""
    names = np.asarray(category)
    index = np.full(names.shape, -1)
    for number, name in enumerate(CATEGORIES):
        index[names == name] = number
    if (index < 0).any():
        _row(names[index < 0].flat[0])
    return np.array(list(CATEGORIES.values())).T[:, index]


def ce(category: ArrayLike, z: ArrayLike, ct: ArrayLike = 1.0) -> Floats:
    """The exposure coefficient on arrays. `category` is one name, or an array such as `categories` gives."""
    kr, z0, zmin = _rows(category)
    return _CE(k_r=kr, z_0=z0, z_min=zmin, **_inputs(z, ct))


def exposure(category: str, z: float, ct: float = 1.0, *, suffix: str = "") -> Exposure:
    """ce in category I to V at `z` m above ground. `suffix` tells apart the steps for several heights.

    >>> round(exposure("II", z=10).ce, 3)
    2.352
    """
    sheet, row = Sheet(), _row(category)
    given = {name: float(x) for name, x in _inputs(check.number("z", z), check.number("ct", ct)).items()}
    if given["c_t"] < 1:
        sheet.use(Result(notes=(LOW_CT,)))
    sheet.given("c_t", given["c_t"], T("Topography coefficient"), "§3.3.7")
    formula = _CE
    if suffix:
        title = T("Exposure coefficient at {z:.2f} m", z=given["z"])
        formula = _CE.variant(f"c_e_{suffix}", title=title, z="z_e")
    return Exposure(sheet.calc(formula, k_r=row.kr, z_0=row.z0, z_min=row.zmin, **given), **sheet.trace())
