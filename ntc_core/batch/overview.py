"""A long list of results at a glance: the main quantities, the dots for a map, and the notes by frequency."""

from collections import Counter
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ntc_core.batch._rows import Array, Index
from ntc_core.batch._run import Results
from ntc_core.figures import palette
from ntc_core.figures.maps import Fill, Layer, Marker
from ntc_core.trace import T, Text, fixed, format_number, literal
from ntc_core.trace.text import join

__all__ = ["MOST_DOTS", "QUANTITIES", "Quantity", "available", "common_notes", "dots"]

MOST_DOTS = 1500
_RAMP = ("blue", "sky", "yellow", "orange", "red")
_CLASSES: tuple[str, ...] = (*palette.SERIES, "ink")
_LONGEST_NAME = 60


@dataclass(frozen=True)
class Quantity:
    """An output column. Without `digits` it is a class, such as a zone; `sign` is -1 where less is worse."""

    name: Text
    symbol: Text
    digits: int | None = None
    sign: int = 1

    @property
    def title(self) -> Text:
        """The name, with any symbol and unit."""
        return self.name if self.digits is None else join([self.name, self.symbol], " ")


QUANTITIES = {
    "qsk_kN_m2": Quantity(T("Snow on the ground"), fixed("$q_sk$ [kN/m²]"), 2),
    "qs_kN_m2": Quantity(T("Snow on the roof"), fixed("$q_s$ [kN/m²]"), 2),
    "vr_m_s": Quantity(T("Reference wind speed"), fixed("$v_r$ [m/s]"), 2),
    "qr_N_m2": Quantity(T("Reference kinetic pressure"), fixed("$q_r$ [N/m²]"), 1),
    "ce": Quantity(T("Exposure coefficient of the wind"), fixed("$c_e$"), 3),
    "Tmin_C": Quantity(T("Lowest air temperature"), fixed("$T_min$ [°C]"), 1, -1),
    "Tmax_C": Quantity(T("Highest air temperature"), fixed("$T_max$ [°C]"), 1),
    "SLV_ag_g": Quantity(T("Peak acceleration on rock"), fixed("$a_g$ SLV [g]"), 3),
    "altitude_m": Quantity(T("Altitude"), fixed("$a_s$ [m]"), 0),
    "snow_zone": Quantity(T("Snow zone"), T("Snow zone")),
    "wind_zone": Quantity(T("Wind zone"), T("Wind zone")),
}


def _filled(results: Results, name: str) -> Index:
    """The good rows that have a value in a column."""
    good = np.flatnonzero(results["error"] == "")
    cells = results[name][good]
    return good[np.flatnonzero((cells != "") & (cells == cells))]  # NaN differs from itself.


def available(results: Results) -> list[str]:
    """The `QUANTITIES` that some row has."""
    return [name for name in QUANTITIES if len(_filled(results, name))]


def _thinned(lat: Array, lon: Array) -> Index:
    """The first point in each cell of the finest grid that leaves at most `MOST_DOTS`."""
    kept, cell = np.arange(len(lat)), 1e-5
    while len(kept) > MOST_DOTS:
        keys = np.floor(lat / cell) * 1e8 + np.floor(lon / cell)
        kept, cell = np.sort(np.unique(keys, return_index=True)[1]), cell * (3 if cell < 0.02 else 1.3)
    return kept


def _bands(values: Array, digits: int) -> tuple[list[Text], Index]:
    """Equal intervals between the least and the greatest value, as they are printed."""
    shown = np.round(values, digits)
    edges = np.unique(np.round(np.linspace(shown.min(), shown.max(), len(_RAMP) + 1), digits)).tolist()
    if len(edges) == 1:
        return [fixed(f"{{value:.{digits}f}}", value=edges[0])], np.zeros(len(values), np.intp)
    template = f"{{low:.{digits}f}} … {{high:.{digits}f}}"
    names = [fixed(template, low=low, high=high) for low, high in pairwise(edges)]
    return names, np.searchsorted(edges[1:-1], shown, "right")


def dots(results: Results, name: str) -> tuple[Layer, int]:
    """The sites coloured by one of `available`, and how many have a value.

    Past `MOST_DOTS`, a dot stands for its neighbours, and is the most severe of them.
    """
    quantity, rows = QUANTITIES[name], _filled(results, name)
    cells = results[name][rows]
    if quantity.digits is None:
        kinds, band = np.unique(cells, return_inverse=True)
        names = [literal(kind if isinstance(kind, str) else format_number(kind, 0)) for kind in kinds]
        colours, order = _CLASSES, np.arange(len(rows))
    else:
        cells = cells.astype(float)
        names, band = _bands(cells, quantity.digits)
        colours = tuple(_RAMP[step] for step in np.linspace(0, 4, len(names)).round().astype(int))
        order = np.argsort(-quantity.sign * cells, kind="stable")
    lat, lon = (results[axis][rows].astype(float) for axis in ("lat", "lon"))
    kept = order[_thinned(lat[order], lon[order])][::-1]  # The most severe last, on top.
    comuni, (first, labels) = results["comune"], results.columns[0]
    markers = []
    for at in kept.tolist():
        words = [] if first == "comune" else [str(labels[rows[at]])[:_LONGEST_NAME]]
        value = names[band[at]]
        if quantity.digits is not None:
            value = fixed(f"{{value:.{quantity.digits}f}}", value=float(cells[at]))
        place = join(filter(None, [*words, comuni[rows[at]]]), " · ")
        text = fixed("{place}: {value}", place=place, value=value)
        point = round(float(lat[at]), 5), round(float(lon[at]), 5)
        markers.append(Marker(*point, text, colours[band[at]], 7 if len(kept) < 200 else 4))
    legend = [Fill(colour, text, 1) for colour, text in zip(colours, names, strict=False)]
    return Layer(quantity.title, legend=legend, markers=markers), len(rows)


def common_notes(results: Results) -> list[tuple[str, int]]:
    """Each note with the number of rows that carry it, the most frequent first."""
    counts: Counter[str] = Counter()
    for notes, rows in Counter(results["notes"].tolist()).items():
        for note in filter(None, notes.split(" | ")):
            counts[note] += rows
    return counts.most_common()
