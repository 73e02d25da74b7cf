"""A hazard table has ag (g), Fo and TC* (s) at nine return periods. Between them it is log-log."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ntc_core.trace import Floats, Formula, T, check, fixed

RETURN_PERIODS = (30, 50, 72, 101, 140, 201, 475, 975, 2475)
SYMBOLS = (fixed("$a_g$"), fixed("$F_o$"), fixed("$T_C_star$"))
BOUNDS = (
    (0.005, 1.0),
    (2.2, 4.0),
    (0.05, 1.0),
)  # Wider than the annex's values, narrower than a slip of unit.
IN_TIME = Formula(
    "p",
    "p_1 * (p_2 / p_1) ** (ln(T_R / T_R1) / ln(T_R2 / T_R1))",
    T("Between two tabulated return periods"),
    "DM 14/01/2008 All. A [2]",
)


def bracket(TR: ArrayLike) -> NDArray[np.intp]:
    """The index of the tabulated period that begins the interval holding `TR`."""
    first, *_, last = RETURN_PERIODS
    years = check.array("TR", TR, ge=first, le=last, unit="years", name=T("Return period"))
    return np.asarray(np.searchsorted(RETURN_PERIODS[1:-1], years, "right"))


def at_period(tables: Floats, which: ArrayLike, TR: ArrayLike) -> Floats:
    """ag, Fo and TC*, along a last axis, of `tables[which]` at `TR` years. `which` and `TR` broadcast."""
    index, years, rows = bracket(TR), np.array(RETURN_PERIODS)[:, None], np.asarray(which)
    return IN_TIME(
        p_1=tables[rows, index],
        p_2=tables[rows, index + 1],
        T_R=np.asarray(TR)[..., None],
        T_R1=years[index],
        T_R2=years[index + 1],
    )
