"""The relative displacement of the ground between two points (§3.2.4.2)."""

from dataclasses import dataclass

from ntc_core.ntc2018.seismic.ground import SOILS
from ntc_core.trace import Formula, Result, Sheet, T, check

__all__ = ["RelativeDisplacement", "relative_displacement"]

_CLAUSE = "§3.2.4.2"
_NEAR = 20.0
_TITLE = T("Relative ground displacement")
_MAX = Formula(
    "d_ij_max",
    "1.25 * sqrt(d_gi ** 2 + d_gj ** 2)",
    T("Relative displacement under independent motions"),
    f"{_CLAUSE} [3.2.13]",
    "m",
    4,
)
_ZERO = Formula(
    "d_ij0",
    "1.25 * abs(d_gi - d_gj)",
    T("Relative displacement close together"),
    f"{_CLAUSE} [3.2.15]",
    "m",
    4,
)
_APART = Formula(
    "d_ij",
    "d_ij0 + (d_ij_max - d_ij0) * (1 - exp(-1.25 * (x / v_s) ** 0.7))",
    _TITLE,
    f"{_CLAUSE} [3.2.14]",
    "m",
    4,
)
_UNLIKE = Formula("d_ij", "d_ij0", _TITLE, _CLAUSE, "m", 4)
_ALIKE = Formula("d_ij", "d_ij_max / v_s * 3.0 * x", _TITLE, f"{_CLAUSE} [3.2.16]", "m", 4)
_ALIKE_D = Formula("d_ij", "d_ij_max / v_s * 2.3 * x", _TITLE, f"{_CLAUSE} [3.2.16]", "m", 4)


@dataclass(frozen=True)
class RelativeDisplacement(Result):
    """`dij` at the distance asked, and `dij_max` if the two points move independently, in m."""

    dij: float
    dij_max: float


def relative_displacement(
    dg_i: float, dg_j: float, *, x: float, vs: float, soil_i: str, soil_j: str
) -> RelativeDisplacement:
    """For two points `x` m apart, with ground displacements `dg_i` and `dg_j` in m, and shear waves at `vs` m/s.

    >>> round(relative_displacement(0.1, 0.1, x=300, vs=300, soil_i="C", soil_j="C").dij, 3)
    0.126
    """
    sheet = Sheet()
    ends = {
        "d_gi": check.number("dg_i", dg_i, gt=0, unit="m"),
        "d_gj": check.number("dg_j", dg_j, gt=0, unit="m"),
    }
    path = {"x": check.number("x", x, ge=0, unit="m"), "v_s": check.number("vs", vs, ge=100, unit="m/s")}
    soils = {check.choice("soil_i", soil_i, SOILS), check.choice("soil_j", soil_j, SOILS)}
    most, least = sheet.calc(_MAX, **ends), sheet.calc(_ZERO, **ends)
    if x >= _NEAR:
        dij = sheet.calc(_APART, d_ij0=least, d_ij_max=most, **path)
    elif len(soils) == 2:
        dij = sheet.calc(_UNLIKE, d_ij0=least)
    else:
        dij = sheet.calc(_ALIKE_D if soils == {"D"} else _ALIKE, d_ij_max=most, **path)
        text = T(
            "[3.2.16] grows without bound, so it is used only under 20 m. From there on, [3.2.14] applies."
        )
        sheet.note("interpretation", text, _CLAUSE)
        if least:
            text = T("[3.2.16] takes no account of the difference between the two ground displacements.")
            sheet.note("warning", text, _CLAUSE)
    return RelativeDisplacement(dij, most, **sheet.trace())
