"""What every roof shares: the factors of [3.4.1] and the shape coefficient of one pitch."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import TypedDict

from ntc_core.trace import Formula, InputError, Sheet, T, Text, check

EXPOSURE: Mapping[str, tuple[float, Text]] = {
    "windswept": (0.9, T("Flat, unobstructed and open on every side, with no taller buildings or trees")),
    "normal": (1.0, T("Terrain, buildings or trees keep the wind from removing much snow")),
    "sheltered": (1.1, T("Markedly lower than the ground around, or ringed by taller buildings or trees")),
}
"""Tab. 3.4.I: CE and the site it applies to."""
NEARLY_FLAT = 5.0
"""The pitch in degrees up to which a roof counts as flat. The snow clauses give none; this is the wind's."""

SHAPE = T("Shape coefficient")
MU1 = Formula(
    "mu_1",
    "0.8 if alpha <= 30 else 0.8 * ((60 - alpha) / 30) if alpha < 60 else 0",
    SHAPE,
    "§3.4.3.1 Tab. 3.4.II",
    digits=3,
)
QS = Formula("q_s", "q_sk * mu_1 * C_E * C_t", T("Snow load on the roof"), "§3.4.1 [3.4.1]", "kN/m²")
_MU1_HELD = Formula("mu_1", "0.8", T("Shape coefficient, snow kept from sliding"), "§3.4.3.1", digits=3)
_LC = Formula("L_c", "2 * W - W ** 2 / L", T("Equivalent size of the roof"), "C3.4.3.2 [C3.4.2]", "m", 1)
_CEF = Formula(
    "C_e_F",
    "1.25 - 0.25 * exp(-(L_c - 50) / 200)",
    T("Factor for a large roof"),
    "C3.4.3.2 [C3.4.4]",
    digits=3,
)
_MU1_LARGE = Formula("mu_1", "0.8 * C_e_F", SHAPE, "C3.4.3.2 [C3.4.3]", digits=3)
_RAISED = Formula("mu_2", "max(mu_2, mu_1)", T("Drift, not below the load around it"), "C3.4.3.2", digits=3)


class Conditions(TypedDict, total=False):
    """`exposure` is a key of `EXPOSURE`. `alpha_R` scales the 50-year `qsk` to another return period."""

    exposure: str
    Ct: float
    alpha_R: float


def size(field: str, value: float) -> float:
    """A checked length in m."""
    return check.number(field, value, gt=0, unit="m")


def angle(field: str, value: float) -> float:
    """A checked pitch in degrees."""
    return check.number(field, value, ge=0, le=90, unit="°", name=T("Pitch"))


class GroundSheet(Sheet, ABC):
    """The calculation of one roof. `ground` is the ground load for the return period, `symbol` its name."""

    ground: float
    symbol: str

    @abstractmethod
    def load(self, mu: float, symbol: str = "q_s", of: str = "mu_1", title: Text | None = None) -> float:
        """The load on the roof for the coefficient called `of`."""


class RoofSheet(GroundSheet):
    """A roof under NTC 2018."""

    def __init__(self, qsk: float, exposure: str = "normal", Ct: float = 1.0, alpha_R: float = 1.0) -> None:
        super().__init__()
        qsk = check.number("qsk", qsk, gt=0, unit="kN/m²")
        self.ground = check.number("alpha_R", alpha_R, gt=0) * qsk
        self.symbol = "q_sk" if alpha_R == 1 else "q_sn"
        self.CE = EXPOSURE[check.choice("exposure", exposure, EXPOSURE)][0]
        self.Ct = check.number("Ct", Ct, gt=0, name=T("Thermal coefficient"))
        self._CeF = 1.0
        if self.Ct < 1:
            if qsk <= 1.5:
                text = T(
                    "$C_t$ under 1 needs a ground load above 1.5 kN/m² at 50 years; here it is {load:.2f}.",
                    load=qsk,
                )
                raise InputError("Ct", text)
            text = T(
                "$C_t$ under 1 is discouraged. It needs a documented study and a roof whose transmittance "
                "exceeds 1 W/(m²·K)."
            )
            self.note("warning", text, "C3.4.5")
        self.given("C_E", self.CE, T("Exposure coefficient"), "§3.4.4 Tab. 3.4.I", digits=2)
        self.given("C_t", self.Ct, T("Thermal coefficient"), "§3.4.5", digits=None)

    def plan(self, width: float, length: float | None, *pitches: float) -> None:
        """Take the size of the roof into account, before any `shape`. Without a `length` it is not large."""
        if length is None:
            return
        W, L = sorted((width, size("length", length)))
        large = _LC(W=W, L=L) > 50
        if large and max(pitches) > NEARLY_FLAT:
            text = T(
                "The roof is large ($L_c$ over 50 m), but the increase for large roofs is for flat ones: "
                "it is not applied to pitches over {limit}°.",
                limit=NEARLY_FLAT,
            )
            self.note("interpretation", text, "C3.4.3.2")
        if min(pitches) > NEARLY_FLAT:
            return
        Lc = self.calc(_LC, W=W, L=L)
        if large:
            self._CeF = self.calc(_CEF, L_c=Lc)
            text = T(
                "The recommended increase for large flat roofs is applied. No slope limit is stated: "
                "pitches up to {limit}° count as flat.",
                limit=NEARLY_FLAT,
            )
            self.note("interpretation", text, "C3.4.3.2")

    @property
    def increased(self) -> bool:
        """Whether `plan` found a large roof with a nearly flat pitch."""
        return self._CeF > 1

    def shape(self, alpha: float, obstructed: bool = False, side: str = "") -> float:
        """μ1 of a pitch. `side` numbers it where the roof has several."""
        formula, values = MU1, {"alpha": alpha}
        if alpha <= NEARLY_FLAT and self.increased:
            formula, values = _MU1_LARGE, {"C_e_F": self._CeF}
        elif obstructed and MU1(alpha=alpha) < _MU1_HELD():
            text = T("The snow cannot slide off, so $mu_1$ stays at 0.8 at any pitch.")
            self.note("limit", text, "§3.4.3.1")
            formula = _MU1_HELD
        if side:
            title = T("{quantity}, pitch {number}", quantity=formula.title, number=side)
            formula = formula.variant(f"mu_1_{side}", title=title, alpha=f"alpha_{side}")
        return self.calc(formula, **values)

    def load(self, mu: float, symbol: str = "q_s", of: str = "mu_1", title: Text | None = None) -> float:
        """[3.4.1] for the coefficient called `of`."""
        formula = QS.variant(symbol, title=title, mu_1=of, q_sk=self.symbol)
        return self.calc(formula, q_sk=self.ground, mu_1=mu, C_E=self.CE, C_t=self.Ct)

    def pitch_load(self, mu: float, side: str = "") -> float:
        """[3.4.1] for the `shape` of the same `side`."""
        if not side:
            return self.load(mu)
        title = T("{quantity}, pitch {number}", quantity=QS.title, number=side)
        return self.load(mu, f"q_s_{side}", f"mu_1_{side}", title)

    def not_below(self, mu2: float, mu1: float) -> float:
        """On a large roof μ1 is raised and the drift's μ2 is not, so μ2 may need to follow."""
        return self.calc(_RAISED, mu_2=mu2, mu_1=mu1) if mu2 < mu1 else mu2
