"""The topography coefficient near an isolated hill or escarpment.

NTC 2018 gives no formula for it. This is the method of Circolare 156/1996, C.7.5, still used in practice.
"""

from dataclasses import dataclass

from numpy.typing import ArrayLike

from ntc_core.trace import Floats, Formula, Note, Result, Sheet, T, check

__all__ = ["NOT_IN_EDITION", "Hill", "Topography", "ct", "topography"]

_CLAUSE = "C.7.5 (1996)"
_TITLE = T("Topography coefficient, 1996 method")
_BETA = Formula(
    "beta",
    "0.5 if z / H <= 0.75 else 0.8 - 0.4 * (z / H) if z / H <= 2 else 0",
    T("Height factor of the relief"),
    _CLAUSE,
    digits=3,
)
_GAMMA = Formula(
    "gamma",
    "0 if H / D <= 0.10 else (H / D - 0.10) / 0.20 if H / D <= 0.30 else 1",
    T("Steepness factor of the relief"),
    _CLAUSE,
    digits=3,
)
_CT = {
    position: Formula("c_t", expression, _TITLE, _CLAUSE, digits=3)
    for position, expression in {
        "crest": "1 + beta * gamma",
        "plateau": "max(1 + beta * gamma * (1 - 0.1 * (x / H)), 1)",
        "slope": "1 + beta * gamma * (h / H)",
    }.items()
}
NOT_IN_EDITION = Note(
    "interpretation",
    T(
        "The standard gives no formula for $c_t$. This one is from Circolare 156/1996, C.7.5, and holds for "
        "wind normal to the edge of an isolated hill or escarpment; here it is applied to every direction."
    ),
    "§3.3.7",
)


@dataclass(frozen=True)
class Hill:
    """A relief `H` m high whose slope is `D` m long in plan, and the `position` of a construction on it.

    That is `crest`; `plateau`, `x` m behind the edge; or `slope`, `h` m above the foot.
    """

    position: str
    H: float
    D: float
    x: float = 0.0
    h: float = 0.0

    def __post_init__(self) -> None:
        check.choice("position", self.position, _CT)
        check.number("H", self.H, gt=0, unit="m")
        check.number("D", self.D, gt=0, unit="m")
        check.number("x", self.x, ge=0, unit="m")
        top = self.H if self.position == "slope" else None
        check.number("h", self.h, ge=0, le=top, unit="m", name=T("Height above the foot of the slope"))


@dataclass(frozen=True)
class Topography(Result):
    """`ct` at one height."""

    ct: float


def ct(hill: Hill, z: ArrayLike) -> Floats:
    """The topography coefficient for an array of heights in m above the base of the construction."""
    beta = _BETA(z=check.array("z", z, ge=0, unit="m"), H=hill.H)
    return _CT[hill.position](beta=beta, gamma=_GAMMA(H=hill.H, D=hill.D), H=hill.H, x=hill.x, h=hill.h)


def topography(hill: Hill, z: float) -> Topography:
    """The topography coefficient `z` m above the base of the construction.

    >>> round(topography(Hill("crest", H=100, D=500), z=10).ct, 3)
    1.25
    """
    sheet = Sheet()
    beta = sheet.calc(_BETA, z=check.number("z", z, ge=0, unit="m"), H=hill.H)
    gamma = sheet.calc(_GAMMA, H=hill.H, D=hill.D)
    value = sheet.calc(_CT[hill.position], beta=beta, gamma=gamma, H=hill.H, x=hill.x, h=hill.h)
    return Topography(value, **sheet.trace())
