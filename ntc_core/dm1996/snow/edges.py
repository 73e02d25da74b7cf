"""Line loads: snow that overhangs the edge (C.6.6) and that pushes on a guard (C.6.7)."""

from ntc_core.dm1996.snow.coefficients import MU1, MU2, RoofSheet
from ntc_core.ntc2018.snow import edges as ntc2018
from ntc_core.ntc2018.snow.edges import Guard, Overhang
from ntc_core.ntc2018.snow.sheet import angle, size
from ntc_core.trace import Formula, Sheet, T, check
from ntc_core.trace.diagram import LoadDiagram

__all__ = ["guard", "overhang"]

_EDGE, _GUARD = "1996 C.6.6", "1996 C.6.7"
_QE = ntc2018.QSE.variant("q_e", clause=_EDGE)
_FS = ntc2018.FS.variant(clause=_GUARD)
_DRIFTED = Formula(
    "mu_m", "max(mu_2, (0.8 + mu_3) / 2)", T("Mean coefficient on a pitch beside a valley"), _GUARD, digits=3
)


def overhang(qs: float) -> Overhang:
    """The line load at a cantilevered edge, at any altitude, from the load `qs` = μi · qsk on the roof.

    >>> overhang(qs=3.0).qse
    3.0
    """
    qs = check.number("qs", qs, ge=0, unit="kN/m²")
    sheet = Sheet()
    gamma = sheet.given("gamma", 3.0, T("Unit weight of the snow"), _EDGE, "kN/m³")
    k = sheet.given("k", 1.0, T("Factor for the irregular shape"), _EDGE)
    load = sheet.calc(_QE, k=k, q_s=qs, gamma=gamma)
    text = T(
        "It acts at the edge of parts that cantilever beyond the façade, on top of the snow on the roof."
    )
    sheet.note("info", text, _EDGE)
    return Overhang(load, **sheet.trace())


def guard(
    qsk: float,
    pitch: float,
    b: float,
    *,
    single_pitch: bool = False,
    mu3: float | None = None,
    alpha_R: float = 1.0,
) -> Guard:
    """The force on a guard `b` m in plan from the ridge, under μ2 or, on a `single_pitch` roof, under μ1.

    On a pitch that falls to a valley whose coefficient is `mu3`, the drift counts where it pushes harder.

    >>> round(guard(qsk=2.5, pitch=30, b=4).Fs, 2)
    5.0
    """
    pitch, b = angle("pitch", pitch), size("b", b)
    sheet, formula = RoofSheet(qsk, alpha_R), MU1 if single_pitch else MU2
    mu = sheet.shape(formula, pitch, obstructed=True)
    if mu3 is not None:
        mu = sheet.calc(_DRIFTED.variant(mu_2=formula.symbol), mu_2=mu, mu_3=check.number("mu3", mu3, ge=0.8))
        formula = _DRIFTED
        text = T(
            "Beside a valley the drift counts too, as its mean from 0.8 at the ridge to $mu_3$. This is on the "
            "safe side for a guard part of the way up, or on an outer pitch."
        )
        sheet.note("interpretation", text, _GUARD)
    load = sheet.load(mu, of=formula.symbol)
    force = sheet.calc(_FS, q_s=load, b=b, alpha=pitch)
    text = T(
        "The most unfavourable load is read as $mu_1$ on a mono-pitch roof and $mu_2$ on any other, "
        "and at least 0.8 since a guard is an obstruction."
    )
    sheet.note("interpretation", text, _GUARD)
    sheet.note("info", T("The Circolare measures $b$ up to the ridge, and takes friction as zero."), _GUARD)
    return Guard(force, load, LoadDiagram.uniform("1", [b], [load]), **sheet.trace())
