"""Snow on flat, mono-pitch and duo-pitch roofs (§3.4.1, §3.4.3 to §3.4.5, C3.4.3.2)."""

from collections.abc import Mapping
from dataclasses import dataclass

from numpy.typing import ArrayLike

from ntc_core.trace import Floats, Formula, InputError, Result, Sheet, T, Text, check

__all__ = ["EXPOSURE", "RoofCase", "RoofLoad", "duo_pitch", "mono_pitch", "mu1", "qs"]

EXPOSURE: Mapping[str, tuple[float, Text]] = {
    "windswept": (0.9, T("Flat, unobstructed and open on every side, with no taller buildings or trees")),
    "normal": (1.0, T("Terrain, buildings or trees keep the wind from removing much snow")),
    "sheltered": (1.1, T("Markedly lower than the ground around, or ringed by taller buildings or trees")),
}
"""Tab. 3.4.I: CE and the site it applies to."""

_SHAPE = T("Shape coefficient")
_MU1 = Formula(
    "mu_1",
    "0.8 if alpha <= 30 else 0.8 * ((60 - alpha) / 30) if alpha < 60 else 0",
    _SHAPE,
    "§3.4.3.1 Tab. 3.4.II",
    digits=3,
)
_MU1_HELD = Formula("mu_1", "0.8", T("Shape coefficient, snow kept from sliding"), "§3.4.3.1", digits=3)
_QS = Formula("q_s", "q_sk * mu_1 * C_E * C_t", T("Snow load on the roof"), "§3.4.1 [3.4.1]", "kN/m²")
_HALF = Formula("q_s_red", "0.5 * q_s", T("Load on the pitch that the wind clears"), "§3.4.3.3", "kN/m²")


@dataclass(frozen=True)
class RoofCase:
    """One of the alternative arrangements: the uniform load on each pitch, in kN/m² on plan."""

    name: str
    loads: tuple[float, ...]


@dataclass(frozen=True)
class RoofLoad(Result):
    """`mu1` and `qs` of the more loaded pitch, and every case to check."""

    mu1: float
    qs: float
    CE: float
    Ct: float
    cases: tuple[RoofCase, ...]


def _pitch(field: str, pitch: ArrayLike) -> Floats:
    return check.array(field, pitch, ge=0, le=90, unit="°", name=T("Pitch"))


def mu1(pitch: ArrayLike) -> Floats:
    """μ1 for an array of pitches from which the snow is free to slide."""
    return _MU1(alpha=_pitch("pitch", pitch))


def qs(qsk: ArrayLike, mu: ArrayLike, CE: ArrayLike = 1.0, Ct: ArrayLike = 1.0) -> Floats:
    """[3.4.1] on arrays."""
    return _QS(
        q_sk=check.array("qsk", qsk, gt=0),
        mu_1=check.array("mu", mu, ge=0),
        C_E=check.array("CE", CE, gt=0),
        C_t=check.array("Ct", Ct, gt=0),
    )


def _coefficients(sheet: Sheet, qsk: float, exposure: str, Ct: float) -> dict[str, float]:
    """The factors of [3.4.1] other than μ."""
    qsk = check.number("qsk", qsk, gt=0, unit="kN/m²")
    CE = EXPOSURE[check.choice("exposure", exposure, EXPOSURE)][0]
    Ct = check.number("Ct", Ct, gt=0, name=T("Thermal coefficient"))
    if Ct < 1:
        if qsk <= 1.5:
            text = T("$C_t$ under 1 needs a ground load above 1.5 kN/m²; here it is {load:.2f}.", load=qsk)
            raise InputError("Ct", text)
        text = T(
            "$C_t$ under 1 is discouraged. It needs a documented study and a roof whose transmittance "
            "exceeds 1 W/(m²·K)."
        )
        sheet.note("warning", text, "C3.4.5")
    sheet.given("C_E", CE, T("Exposure coefficient"), "§3.4.4 Tab. 3.4.I", digits=2)
    sheet.given("C_t", Ct, T("Thermal coefficient"), "§3.4.5", digits=None)
    return {"q_sk": qsk, "C_E": CE, "C_t": Ct}


def _shape(sheet: Sheet, field: str, pitch: float, obstructed: bool, side: str = "") -> float:
    alpha = float(_pitch(field, check.number(field, pitch)))
    formula = _MU1
    if obstructed and _MU1(alpha=alpha) < _MU1_HELD():
        sheet.note("limit", T("The snow cannot slide off, so $mu_1$ stays at 0.8 at any pitch."), "§3.4.3.1")
        formula = _MU1_HELD
    if side:
        title = T("{quantity}, pitch {number}", quantity=formula.title, number=side)
        formula = formula.variant(f"mu_1_{side}", title=title, alpha=f"alpha_{side}")
    return sheet.calc(formula, alpha=alpha)


def mono_pitch(
    qsk: float, pitch: float, *, exposure: str = "normal", Ct: float = 1.0, obstructed: bool = False
) -> RoofLoad:
    """A flat or mono-pitch roof (§3.4.3.2). `obstructed`: a parapet or guard at the lower edge.

    >>> round(mono_pitch(qsk=1.5, pitch=45).qs, 2)
    0.6
    """
    sheet = Sheet()
    mu = _shape(sheet, "pitch", pitch, obstructed)
    factors = _coefficients(sheet, qsk, exposure, Ct)
    load = sheet.calc(_QS, mu_1=mu, **factors)
    uniform = T("The single load case is taken as uniform; Fig. 3.4.2 itself was not consulted.")
    sheet.note("interpretation", uniform, "§3.4.3.2")
    return RoofLoad(mu, load, factors["C_E"], factors["C_t"], (RoofCase("I", (load,)),), **sheet.trace())


def duo_pitch(
    qsk: float,
    pitch: float,
    pitch2: float | None = None,
    *,
    exposure: str = "normal",
    Ct: float = 1.0,
    obstructed: bool = False,
) -> RoofLoad:
    """A duo-pitch roof (§3.4.3.3): case I without drift, II and III with one pitch at half its load.

    >>> [case.loads for case in duo_pitch(qsk=1.0, pitch=20).cases]
    [(0.8, 0.8), (0.4, 0.8), (0.8, 0.4)]
    """
    sheet = Sheet()
    if pitch2 is None or pitch2 == pitch:
        shapes = {"": _shape(sheet, "pitch", pitch, obstructed)}
    else:
        shapes = {
            "1": _shape(sheet, "pitch", pitch, obstructed, "1"),
            "2": _shape(sheet, "pitch2", pitch2, obstructed, "2"),
        }
    factors = _coefficients(sheet, qsk, exposure, Ct)
    full, half = [], []
    for side, mu in shapes.items():
        load, reduced = _QS, _HALF
        if side:
            title = T("{quantity}, pitch {number}", quantity=_QS.title, number=side)
            load = _QS.variant(f"q_s_{side}", title=title, mu_1=f"mu_1_{side}")
            reduced = _HALF.variant(f"q_s_{side}_red", q_s=f"q_s_{side}")
        full.append(sheet.calc(load, mu_1=mu, **factors))
        half.append(sheet.calc(reduced, q_s=full[-1]))
    pattern = T("Cases II and III halve one pitch, as in EN 1991-1-3; Fig. 3.4.3 itself was not consulted.")
    sheet.note("interpretation", pattern, "§3.4.3.3")
    if obstructed:
        order = T("With an obstruction at the eaves, $mu_1$ is raised to 0.8 before it is halved.")
        sheet.note("interpretation", order, "§3.4.3.3")
    cases = (
        RoofCase("I", (full[0], full[-1])),
        RoofCase("II", (half[0], full[-1])),
        RoofCase("III", (full[0], half[-1])),
    )
    return RoofLoad(max(shapes.values()), max(full), factors["C_E"], factors["C_t"], cases, **sheet.trace())
