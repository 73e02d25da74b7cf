"""Line loads: snow that overhangs the edge (C3.4.3.3.5) and that pushes on a guard (C3.4.3.3.6)."""

from dataclasses import dataclass
from typing import Unpack

from ntc_core.ntc2018.snow.drifts import LOCAL
from ntc_core.ntc2018.snow.sheet import Conditions, RoofSheet, angle, size
from ntc_core.trace import Formula, Result, Sheet, T, check
from ntc_core.trace.diagram import LoadDiagram

__all__ = ["OVERHANG_ABOVE", "Guard", "Overhang", "guard", "overhang"]

OVERHANG_ABOVE = 800.0
"""The altitude in m above which the overhanging snow must be considered."""
_EDGE, _GUARD = "C3.4.3.3.5", "C3.4.3.3.6"
_GAMMA = 3.0
_DEPTH = Formula("d", "q_s / gamma", T("Depth of the snow"), _EDGE, "m")
_K = Formula("k", "min(3 / d, d * gamma)", T("Factor for the irregular shape"), _EDGE, digits=3)
QSE = Formula("q_se", "k * q_s ** 2 / gamma", T("Overhanging snow"), f"{_EDGE} [C3.4.6]", "kN/m")
FS = Formula("F_s", "q_s * b * sin(alpha)", T("Force on the guard"), f"{_GUARD} [C3.4.7]", "kN/m")


@dataclass(frozen=True)
class Overhang(Result):
    """`qse` in kN per metre of edge, on top of the load on the roof."""

    qse: float


@dataclass(frozen=True)
class Guard(Result):
    """`Fs` down the slope, in kN per metre of guard, from the uniform load `qs` drawn in `case`."""

    Fs: float
    qs: float
    case: LoadDiagram


def overhang(qs: float, *, depth: float | None = None) -> Overhang:
    """The line load at a cantilevered edge, from the roof's most unfavourable `qs` and the snow's `depth`.

    >>> overhang(qs=3.0).qse
    9.0
    """
    qs = check.number("qs", qs, ge=0, unit="kN/m²")
    sheet = Sheet()
    gamma = sheet.given("gamma", _GAMMA, T("Unit weight of the snow"), _EDGE, "kN/m³")
    if qs == 0:
        load = sheet.given(QSE.symbol, 0.0, QSE.title, QSE.clause, QSE.unit, QSE.digits)
    else:
        if depth is None:
            d = sheet.calc(_DEPTH, q_s=qs, gamma=gamma)
            text = T("The Circolare does not say how to find the depth: it is taken as $q_s$/$gamma$.")
            sheet.note("interpretation", text, _EDGE)
        else:
            d = sheet.given("d", size("depth", depth), _DEPTH.title, _EDGE, "m")
            sheet.note("override", T("The snow on the roof is {depth} m deep.", depth=d), _EDGE)
        load = sheet.calc(QSE, k=sheet.calc(_K, d=d, gamma=gamma), q_s=qs, gamma=gamma)
    text = T(
        "It acts at the edge of parts that cantilever beyond the façade, on top of the snow on the roof."
    )
    sheet.note("info", text, _EDGE)
    sheet.use(Result(notes=(LOCAL,)))
    return Overhang(load, **sheet.trace())


def guard(
    qsk: float,
    pitch: float,
    b: float,
    *,
    plan: tuple[float, float] | None = None,
    **conditions: Unpack[Conditions],
) -> Guard:
    """The force on a guard `b` m in plan from the next one or the ridge. `plan` is as in `projection`.

    >>> round(guard(qsk=2.5, pitch=30, b=4).Fs, 2)
    4.0
    """
    pitch, b = angle("pitch", pitch), size("b", b)
    sheet = RoofSheet(qsk, **conditions)
    if plan is not None:
        sheet.plan(size("plan", plan[0]), size("plan", plan[1]), pitch)
    load = sheet.load(sheet.shape(pitch, obstructed=True))
    force = sheet.calc(FS, q_s=load, b=b, alpha=pitch)
    text = T("A guard is an obstruction, so $mu_1$ is at least 0.8. Friction on the roof is taken as zero.")
    sheet.note("interpretation", text, _GUARD)
    sheet.use(Result(notes=(LOCAL,)))
    return Guard(force, load, LoadDiagram.uniform("I", [b], [load]), **sheet.trace())
