"""Allegato B, Tabella 2: the islands that have their own values and do not use the grid."""

from typing import NamedTuple

import numpy as np

from ntc_core.geo import Territory
from ntc_core.trace import Floats, Note, T, Text, literal

CLAUSE = "DM 14/01/2008 All. B Tab. 2"


class IslandGroup(NamedTuple):
    """`table` has ag (g), Fo and TC* (s) for each of the nine return periods."""

    name: Text
    islands: tuple[str, ...]
    table: Floats

    @property
    def note(self) -> Note:
        """What a result says about this source."""
        return Note("info", T("Hazard from the table of the islands: {group}.", group=self.name), CLAUSE)


def _table(ag_in_tenths: str, F0: str, Tc_star: str) -> Floats:
    table = np.array([row.split() for row in (ag_in_tenths, F0, Tc_star)], dtype=float).T
    table[:, 0] = (table[:, 0] / 10).round(4)
    table.flags.writeable = False
    return table


_TUSCAN = ("Elba", "Giglio", "Capraia", "Gorgona", "Pianosa", "Montecristo", "Giannutri")
_EGADI = ("Favignana", "Levanzo", "Marettimo")
_TREMITI = tuple(f"{name} (Tremiti)" for name in ("San Domino", "San Nicola", "Capraia", "Pianosa"))
ISLAND_GROUPS = (
    IslandGroup(
        literal(
            "Sardegna, Arcipelago Toscano, Egadi, Pantelleria, Lampedusa, Linosa, Ponza, Palmarola, Zannone"
        ),
        (*_TUSCAN, *_EGADI, "Pantelleria", "Lampedusa", "Linosa", "Ponza", "Palmarola", "Zannone"),
        _table(
            "0.186 0.235 0.274 0.314 0.351 0.393 0.500 0.603 0.747",
            "2.61  2.67  2.70  2.73  2.78  2.82  2.88  2.98  3.09",
            "0.273 0.296 0.303 0.307 0.313 0.322 0.340 0.372 0.401",
        ),
    ),
    IslandGroup(
        literal("Ventotene, Santo Stefano"),
        ("Ventotene", "Santo Stefano (Ventotene)"),
        _table(
            "0.239 0.303 0.347 0.389 0.430 0.481 0.600 0.707 0.852",
            "2.61  2.61  2.61  2.66  2.69  2.71  2.92  3.07  3.27",
            "0.245 0.272 0.298 0.326 0.366 0.401 0.476 0.517 0.564",
        ),
    ),
    IslandGroup(
        literal("Ustica, Tremiti"),
        ("Ustica", *_TREMITI),
        _table("0.429 0.554 0.661 0.776 0.901 1.056 1.500 1.967 2.725", "2.50 " * 9, "0.400 " * 9),
    ),
    IslandGroup(
        literal("Alicudi, Filicudi"),
        ("Alicudi", "Filicudi"),
        _table("0.350 0.558 0.807 1.020 1.214 1.460 2.471 3.212 4.077", "2.70 " * 9, "0.400 " * 9),
    ),
    IslandGroup(
        literal("Panarea, Stromboli, Lipari, Vulcano, Salina"),
        ("Panarea", "Stromboli", "Lipari", "Vulcano", "Salina"),
        _table(
            "0.618 0.817 0.983 1.166 1.354 1.580 2.200 2.823 3.746",
            "2.45  2.48  2.51  2.52  2.56  2.56  2.58  2.65  2.76",
            "0.287 0.290 0.294 0.290 0.290 0.292 0.306 0.316 0.324",
        ),
    ),
)
_BY_ISLAND = {island: group for group in ISLAND_GROUPS for island in group.islands}
_ON_THE_GRID = ("Ischia", "Procida", "Capri")


def island_group(territory: Territory) -> IslandGroup | None:
    """The row of Tabella 2 that serves a territory, or None if the grid does."""
    return ISLAND_GROUPS[0] if territory.region == "Sardegna" else _BY_ISLAND.get(territory.island)


def beyond_grid(territory: Territory) -> tuple[IslandGroup, tuple[Note, ...]] | None:
    """The row that serves ground which the grid turns out not to cover, with its notes."""
    if not (territory.islet and territory.region == "Toscana"):
        return None
    text = T("This islet is beyond the grid, and is taken as part of the Arcipelago Toscano.")
    return ISLAND_GROUPS[0], (ISLAND_GROUPS[0].note, Note("interpretation", text, CLAUSE))


def territory_notes(territory: Territory, by_name: bool) -> tuple[Note, ...]:
    """What to know about the choice between the grid and Tabella 2. `by_name` is as in `Place`."""
    if by_name and territory.island == "Lipari":
        text = T(
            "These are the values of the island of Lipari. Alicudi and Filicudi, in the same comune, have "
            "others: for a site there, give its coordinates."
        )
        return (Note("warning", text, CLAUSE),)
    named = territory.island in (*_BY_ISLAND, *_ON_THE_GRID) and not territory.islet
    if territory.land != "island" or named:
        return ()
    if island_group(territory):
        text = T("The annex does not name this island, so it takes the values of the larger one nearby.")
    else:
        text = T("The annex does not name this island, so it takes the grid's values, like the coast nearby.")
    return (Note("interpretation", text, CLAUSE),)
