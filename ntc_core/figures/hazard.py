"""The hazard curves: ag, Fo and TC* against the return period."""

from collections.abc import Mapping, Sequence

import numpy as np

from ntc_core.figures.model import Axis, Figure, Item, Label, Line, Point, Side
from ntc_core.trace import T, fixed, literal

__all__ = ["hazard_curves"]

_Row = tuple[float, float, float, float]
_TICKS = [(years, literal(str(years))) for years in (30, 72, 201, 475, 975, 2475)]
_PERIOD = Axis(T("$T_R$ [years]"), (24, 3100), log=True, ticks=_TICKS)
_CURVES = (
    (T("Peak acceleration on rock"), fixed("$a_g$ [g]"), 400),
    (T("Peak amplification"), fixed("$F_o$"), 250),
    (T("Corner period"), fixed("$T_C_star$ [s]"), 250),
)


def hazard_curves(
    curve: Sequence[_Row], states: Mapping[str, _Row], *, example: bool = False
) -> list[Figure]:
    """A row is TR, ag, Fo and TC*. The limit states are marked on the site's `curve`, or alone without one."""
    rows = np.array(curve or list(states.values()))
    years = np.union1d(np.geomspace(rows[0, 0], rows[-1, 0], 60), rows[:, 0])
    figures = []
    for column, (title, axis, height) in enumerate(_CURVES, 1):
        values = np.exp(np.interp(np.log(years), np.log(rows[:, 0]), np.log(rows[:, column])))
        items: list[Item] = [Line(years, values, "muted" if example else "blue", dashed=not curve)]
        at: dict[float, list[str]] = {}  # Two limit states may both be held at an end of the range.
        for state, row in states.items():
            at.setdefault(row[0], []).append(state)
        for TR, names in at.items():
            value, name = states[names[0]][column], literal(f"\xa0\xa0{', '.join(names)}\xa0\xa0")
            if column == 1:  # This curve climbs through the place where a point's own text goes.
                side: Side = "left" if TR >= 200 else "below" if min(at) == TR else "right"
                items += [Point(TR, value), Label(TR, value, name, side, bold=True)]
            else:
                items.append(Point(TR, value, name))
        low, high = float(values.min()), float(values.max())
        span = (0, 1.12 * high) if column == 1 else (0.94 * low, 1.06 * high)
        named = T("{title} (example)", title=title) if example else title
        figures.append(Figure(named, items, _PERIOD, Axis(axis, span), height))
    return figures
