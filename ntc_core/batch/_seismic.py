"""The seismic columns."""

from collections.abc import Callable, Iterator

import numpy as np

from ntc_core import hazard
from ntc_core.batch._rows import Action, Array, Index, Rows, groups, with_units
from ntc_core.geo import Territory
from ntc_core.geo.datum import to_ed50, to_wgs84
from ntc_core.ntc2008 import seismic as ntc2008
from ntc_core.ntc2018 import seismic as ntc2018
from ntc_core.ntc2018.seismic import LIMIT_STATES, USE_CLASSES, ReferencePeriod, ReturnPeriod
from ntc_core.trace import InputError, Note, T

_VALUES = ("ag_g", "F0", "Tc_star_s")
_STEP = 20_000
_NO_GRID = Note(
    "info", T("No seismic grid is installed, so $a_g$, $F_o$ and $T_C_star$ are empty: see ntc grid.")
)


def _periods(
    rows: Rows,
    reference_period: Callable[[float, str], ReferencePeriod],
    return_period: Callable[[float, str], ReturnPeriod],
) -> Array:
    """A column of return periods for each limit state."""
    life, use = (
        rows.number("nominal_life_y", 50, thousands_up_to=1000),
        rows.choice("use_class", USE_CLASSES, "II"),
    )
    years = np.full((len(rows), len(LIMIT_STATES)), np.nan)
    for where in groups(rows.live, life, use):
        try:
            period = reference_period(life[where[0]], use[where[0]])
        except InputError as error:
            rows.fail(where.tolist(), error.text)
            continue
        found = [return_period(period.VR, state) for state in LIMIT_STATES]
        years[where] = [each.TR for each in found]
        rows.note(where, *(note for result in (period, *found) for note in result.notes))
    rows.put("nominal_life_y", life)
    rows.put("use_class", use)
    return years


def _territories(rows: Rows, where: Index) -> Iterator[tuple[Index, Territory, bool]]:
    keys = np.array([2 * place.territory.id + place.by_name for place in rows.samples])[rows.site_class]
    for part in groups(where, keys):
        place = rows.samples[rows.site_class[part[0]]]
        yield part, place.territory, place.by_name


def _points(rows: Rows, where: Index, grid: hazard.Grid) -> Array:
    """The WGS84 points whose hazard is taken."""
    given, old = np.column_stack([rows["lat"][where], rows["lon"][where]]), rows["datum"][where] == "ED50"
    given[old] = np.column_stack(to_wgs84(*given[old].T))
    off_shore = hazard.off_shore(grid, given, rows.points[where])
    rows.note(where[off_shore], hazard.OFF_SHORE)
    return np.where(off_shore[:, None], given, rows.points[where])


def _from_grid(rows: Rows, where: Index, years: Array, values: Array) -> None:
    if (grid := hazard.current_grid()) is None:
        rows.note(where, _NO_GRID)
        return
    for part in np.split(where, range(_STEP, len(where), _STEP)):
        cells = grid.cells(*to_ed50(*_points(rows, part, grid).T))
        for state in range(len(LIMIT_STATES)):
            values[part, state] = grid.values(cells, years[part, state])
        rows.note(part[cells.covered & (cells.corners < 4)], *hazard.cell_notes(3))
    covered = ~np.isnan(values[where, 0, 0])
    for part, territory, by_name in _territories(rows, where[covered]):
        rows.note(
            part, *grid.notes, *hazard.territory_notes(territory, by_name), *hazard.centre_notes(by_name)
        )
    for part, territory, _ in _territories(rows, where[~covered]):
        group, notes = hazard.beyond_grid(territory) or (None, (Note("warning", hazard.outside(grid)),))
        if group:
            values[part] = hazard.at_period(group.table[None], 0, years[part])
        rows.note(part, *notes)


def _fill(rows: Rows, years: Array) -> None:
    rows.put("soil", rows.choice("soil", tuple("ABCDE"), "A"))
    rows.put("topography", rows.choice("topography", ("T1", "T2", "T3", "T4"), "T1"))
    values = np.full((*years.shape, len(_VALUES)), np.nan)
    for where, territory, by_name in _territories(rows, rows.live):
        if group := hazard.island_group(territory):
            values[where] = hazard.at_period(group.table[None], 0, years[where])
            rows.note(where, group.note, *hazard.territory_notes(territory, by_name))
    if len(on_grid := rows.live[np.isnan(values[rows.live, 0, 0])]):
        _from_grid(rows, on_grid, years, values)
    for index, state in enumerate(LIMIT_STATES):
        rows.put(f"{state}_TR_y", years[:, index])
        for column, name in enumerate(_VALUES):
            rows.put(f"{state}_{name}", values[:, index, column])


def _ntc2018(rows: Rows) -> None:
    _fill(rows, _periods(rows, ntc2018.reference_period, ntc2018.return_period))


def _ntc2008(rows: Rows) -> None:
    _fill(rows, _periods(rows, ntc2008.reference_period, ntc2008.return_period))


SEISMIC = Action(
    inputs={
        "nominal_life_y": with_units(("nominal life", "vita nominale", "VN"), "years", "anni"),
        "use_class": ("classe d'uso", "classe uso"),
        "soil": ("subsoil", "sottosuolo", "categoria di sottosuolo", "categoria sottosuolo"),
        "topography": ("topografia", "categoria topografica"),
    },
    outputs=[f"{state}_{name}" for state in LIMIT_STATES for name in ("TR_y", *_VALUES)],
    editions={"ntc2018": _ntc2018, "ntc2008": _ntc2008},
)
