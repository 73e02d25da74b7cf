"""The shape coefficients of Tab. 6.1, and the load that follows from one (§6)."""

from typing import NamedTuple

from numpy.typing import ArrayLike

from ntc_core.ntc2018.snow.sheet import MU1 as _MU1_2018, SHAPE, GroundSheet
from ntc_core.trace import Floats, Formula, Note, Result, T, Text, check

__all__ = ["mu1", "mu1_star", "mu2", "mu3", "qs"]

SHAPES = "1996 §6.2"
_TABLE = f"{SHAPES} Tab. 6.1"
MU1 = _MU1_2018.variant(clause=_TABLE)
MU2 = Formula(
    "mu_2",
    "0.8 if alpha <= 15 else 0.8 + 0.4 * (alpha - 15) / 30 if alpha <= 30 "
    "else (60 - alpha) / 30 if alpha <= 60 else 0",
    SHAPE,
    _TABLE,
    digits=3,
)
MU3 = Formula(
    "mu_3",
    "0.8 + 0.8 * alpha / 30 if alpha <= 30 else 1.6",
    T("Shape coefficient in the valley"),
    _TABLE,
    digits=3,
)
MU1_STAR = Formula(
    "mu_1_star",
    "0.8 if alpha <= 15 else 0.8 * ((60 - alpha) / 45) if alpha <= 60 else 0",
    SHAPE,
    _TABLE,
    digits=3,
)
MISPRINT = Note(
    "interpretation",
    T(
        "In the copy consulted, $mu_1_star$ reads 0.8 + (60 − α)/45. It is taken as a product, which "
        "alone joins the values at 15° and 60°."
    ),
    _TABLE,
)
QS = Formula("q_s", "mu_i * q_sk", T("Snow load on the roof"), "1996 §6", "kN/m²")
_HELD = Formula("mu_1", "0.8", T("Shape coefficient, snow kept from sliding"), SHAPES, digits=3)
_HALF = Formula("q_s_red", "0.5 * q_s_1", T("Load on the pitch that the wind clears"), SHAPES, "kN/m²")


def _pitch(pitch: ArrayLike, most: float = 90) -> Floats:
    return check.array("pitch", pitch, ge=0, le=most, unit="°", name=T("Pitch"))


def mu1(pitch: ArrayLike) -> Floats:
    """μ1 for an array of pitches from which the snow is free to slide."""
    return MU1(alpha=_pitch(pitch))


def mu2(pitch: ArrayLike) -> Floats:
    """μ2, of the more loaded of two pitches. It peaks at 1.0 for 30°."""
    return MU2(alpha=_pitch(pitch))


def mu3(pitch: ArrayLike) -> Floats:
    """μ3 in a valley. Above 60° the table has none."""
    return MU3(alpha=_pitch(pitch, 60))


def mu1_star(pitch: ArrayLike) -> Floats:
    """μ1*, of a pitch that the wind has partly cleared."""
    return MU1_STAR(alpha=_pitch(pitch))


def qs(qsk: ArrayLike, mu: ArrayLike) -> Floats:
    """The load on the roof, on arrays. The decree has no exposure or thermal coefficient."""
    return QS(q_sk=check.array("qsk", qsk, gt=0), mu_i=check.array("mu", mu, ge=0))


class Pitch(NamedTuple):
    """The loads on one pitch from μ1, μ2, μ1* and half of μ1, then the first two coefficients."""

    q1: float
    q2: float
    q1_star: float
    half: float
    mu1: float
    mu2: float


class RoofSheet(GroundSheet):
    """A roof under DM 1996."""

    def __init__(self, qsk: float, alpha_R: float) -> None:
        super().__init__()
        self.ground = check.number("qsk", qsk, gt=0, unit="kN/m²") * check.number("alpha_R", alpha_R, gt=0)
        self.symbol = "q_sk" if alpha_R == 1 else "q_ref"

    def shape(self, formula: Formula, alpha: float, obstructed: bool, side: str = "") -> float:
        """A coefficient of Tab. 6.1. `side` numbers the pitch where the roof has several."""
        if formula is MU1_STAR and 15 < alpha < 60:
            self.use(Result(notes=(MISPRINT,)))
        if obstructed and formula(alpha=alpha) < _HELD():
            self.note("limit", T("The snow cannot slide off, so no shape coefficient is under 0.8."), SHAPES)
            formula = _HELD.variant(formula.symbol)
        return self.calc(formula.variant(title=_of(formula.title, side)), alpha=alpha)

    def load(self, mu: float, symbol: str = "q_s", of: str = "mu_1", title: Text | None = None) -> float:
        """§6 for the coefficient called `of`."""
        return self.calc(
            QS.variant(symbol, title=title, mu_i=of, q_sk=self.symbol), mu_i=mu, q_sk=self.ground
        )

    def pitch(self, alpha: float, obstructed: bool, side: str = "", *, alone: bool = False) -> Pitch:
        """Every load that a pitch takes in some case. One that stands `alone` has μ1 in place of μ2."""
        shapes, loads = {}, {}
        for formula in (MU1, MU1_STAR) if alone else (MU1, MU2, MU1_STAR):
            mu = shapes[formula] = self.shape(formula, alpha, obstructed, side)
            symbol = formula.symbol.replace("mu", "q_s")
            loads[formula] = self.load(mu, symbol, formula.symbol, _of(QS.title, side))
        half = self.calc(_HALF.variant(title=_of(_HALF.title, side)), q_s_1=loads[MU1])
        most = MU1 if alone else MU2
        return Pitch(loads[MU1], loads[most], loads[MU1_STAR], half, shapes[MU1], shapes[most])


def _of(title: Text, side: str) -> Text:
    return T("{quantity}, pitch {number}", quantity=title, number=side) if side else title
