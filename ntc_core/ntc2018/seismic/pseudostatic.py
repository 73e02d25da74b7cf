"""The seismic coefficients of slopes and retaining structures, §7.11."""

from collections.abc import Mapping
from dataclasses import dataclass

from ntc_core.ntc2018.seismic.ground import amplification
from ntc_core.trace import Formula, InputError, Result, Sheet, T, Text, check

__all__ = ["WORKS", "Coefficients", "coefficients"]

WORKS: Mapping[str, Text] = {
    "wall": T("Retaining wall, free to move"),
    "overturning": T("Retaining wall, overturning"),
    "restrained": T("Retaining wall that cannot move"),
    "embedded": T("Embedded wall"),
    "cut": T("Cut or embankment"),
    "slope": T("Natural slope"),
}
_CLAUSES = {"slope": "§7.11.3.5.2", "cut": "§7.11.4", "embedded": "§7.11.6.3.1"}
_WALLS = "§7.11.6.2.1"
_BETA = {"SLV": 0.38, "SLD": 0.47}
_SLOPES = ((0.1, 0.20, 0.20), (0.2, 0.27, 0.24), (0.4, 0.30, 0.28))  # Up to ag: on A, on the others.

_AMAX = Formula("a_max", "S * a_g", T("Peak acceleration at the site"), "", "g", 4)
_OVERTURNING = Formula("beta", "min(1.5 * beta_m, 1)", T("Reduction coefficient"), "C7.11.6.2", digits=3)
_KH = Formula("k_h", "beta * a_max", T("Horizontal coefficient"), "", digits=4)
_KH_EMBEDDED = Formula("k_h", "max(alpha * beta, 0.2) * a_max", _KH.title, "§7.11.6.3.1 [7.11.9]", digits=4)
_KV = Formula("k_v", "0.5 * k_h", T("Vertical coefficient, up or down"), "", digits=4)


@dataclass(frozen=True)
class Coefficients(Result):
    """`amax` in g. `kv` acts with either sign."""

    amax: float
    beta: float
    kh: float
    kv: float


def _beta(sheet: Sheet, work: str, state: str, ag: float, soil: str, clause: str) -> float:
    if work == "overturning":
        return sheet.calc(_OVERTURNING, beta_m=_BETA[state])
    value = 1.0 if work in ("restrained", "embedded") else _BETA[state]
    if work == "slope":
        if state != "SLV":
            raise InputError("beta", T("Tab. 7.11.I is for ultimate checks. Enter $beta$."))
        if ag > _SLOPES[-1][0]:
            raise InputError(
                "beta", T("Tab. 7.11.I ends at 0.4 g, and $a_g$ is {ag:.3f} g. Enter $beta$.", ag=ag)
            )
        value = next(rock if soil == "A" else other for limit, rock, other in _SLOPES if ag <= limit)
        clause += " Tab. 7.11.I"
    return sheet.given("beta", value, _OVERTURNING.title, clause, digits=2)


def coefficients(
    ag: float,
    F0: float,
    soil: str,
    topography: str = "T1",
    *,
    work: str,
    state: str = "SLV",
    height_ratio: float = 1,
    alpha: float = 1,
    beta: float | None = None,
) -> Coefficients:
    """kh and kv for one of `WORKS` at SLV or SLD. `beta` replaces the table's; `alpha` is for embedded walls.

    >>> round(coefficients(0.25, 2.4, "C", work="wall").kh, 4)
    0.1273
    """
    sheet = Sheet()
    work, state = check.choice("work", work, WORKS), check.choice("state", state, _BETA)
    alpha, clause = check.number("alpha", alpha, gt=0, le=1), _CLAUSES.get(work, _WALLS)
    site = sheet.use(amplification(ag, F0, soil, topography, height_ratio=height_ratio))
    amax = sheet.calc(_AMAX.variant(clause=clause), S=site.S, a_g=site.ag)
    if beta is None:
        beta = _beta(sheet, work, state, site.ag, soil, clause)
    else:
        beta = sheet.given("beta", check.number("beta", beta, gt=0, le=1), _OVERTURNING.title, clause)
        sheet.note("override", T("$beta$ = {beta} is the designer's own value.", beta=beta), clause)
    if work == "embedded":
        kh = sheet.calc(_KH_EMBEDDED, alpha=alpha, beta=beta, a_max=amax)
        text = T(
            "Read $alpha$ from Fig. 7.11.2 and $beta$ from Fig. 7.11.3; 1 is safe for both, and $alpha$ is 1 for "
            "passive resistance. $k_v$ follows the rule for other walls, to be safe."
        )
        sheet.note("interpretation", text, clause)
    else:
        kh = sheet.calc(_KH.variant(clause=clause), beta=beta, a_max=amax)
    kv = sheet.calc(_KV.variant(clause=_WALLS if work == "embedded" else clause), k_h=kh)
    return Coefficients(amax, beta, kh, kv, **sheet.trace())
