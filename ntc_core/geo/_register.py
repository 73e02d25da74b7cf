"""The built list of comuni and territories. Nothing here needs the polygons."""

import json
from functools import cache
from typing import Any

from ntc_core.geo._records import Comune, Facts, Place, Territory
from ntc_core.paths import ASSETS
from ntc_core.trace import Note

_ABOLISHED_IN_SARDEGNA = ("CI", "OG", "OT", "VS")


class _Register:
    def __init__(self) -> None:
        data = json.loads((ASSETS / "geo" / "comuni.json").read_bytes())
        name = {row[0]: row[1] for row in data["provinces"]}
        region = {row[0]: row[2] for row in data["provinces"]}
        region |= dict.fromkeys(_ABOLISHED_IN_SARDEGNA, "Sardegna")
        self.territory_rows: list[Any] = data["areas"]
        self.territories = tuple(
            Territory(i, p, name[p], region[p], p08, region[p08], p96, region[p96], *land)
            for i, ((p, p08, p96, *land), *_) in enumerate(self.territory_rows)
        )
        self.rows: list[Any] = data["comuni"]
        self.comuni = tuple(self._comune(row) for row in self.rows)
        self.position = {comune.code: i for i, comune in enumerate(self.comuni)}

    def _comune(self, row: list[Any]) -> Comune:
        name, code, istat, lat, lon, altitude, estimated, other_names, _, facts = row
        t = self.territories[facts[0]]
        past = t.province_2008, t.region_2008, t.province_1996, t.region_1996
        return Comune(
            name,
            code,
            istat,
            t.province,
            t.province_name,
            t.region,
            lat,
            lon,
            float(altitude),
            estimated,
            tuple(other_names),
            *past,
        )


@cache
def register() -> _Register:
    """The list, loaded on first use."""
    return _Register()


def make_place(
    comune: int, lat: float, lon: float, facts: Facts, by_name: bool, notes: tuple[Note, ...] = ()
) -> Place:
    """A place from measured or stored facts."""
    known = register()
    territory, coast_km, nearby, lagoon, line_km, doubt = facts
    return Place(
        known.comuni[comune],
        lat,
        lon,
        coast_km,
        known.territories[territory],
        by_name,
        notes,
        tuple((known.territories[i], km) for i, km in nearby) if nearby else (),
        lagoon and (lagoon[0], lagoon[1]),
        line_km,
        doubt,
    )


def comuni() -> tuple[Comune, ...]:
    """Every comune, in alphabetical order."""
    return register().comuni


def place_of(comune: Comune) -> Place:
    """The town centre, standing for the comune."""
    i = register().position[comune.code]
    return make_place(i, comune.lat, comune.lon, Facts(*register().rows[i][-1]), by_name=True)


def other_territories(comune: Comune) -> tuple[Territory, ...]:
    """The territories that the comune reaches into, beyond that of its centre."""
    known = register()
    return tuple(known.territories[i] for i in known.rows[known.position[comune.code]][-2])


def territory_places() -> tuple[Place, ...]:
    """One place in each territory, in order of id."""
    return tuple(
        make_place(comune, lat, lon, Facts(*facts), by_name=False)
        for _, comune, lat, lon, facts in register().territory_rows
    )
