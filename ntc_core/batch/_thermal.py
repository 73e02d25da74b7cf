"""The temperature columns."""

import numpy as np

from ntc_core.batch._rows import Action, Rows
from ntc_core.ntc2008 import thermal as ntc2008
from ntc_core.ntc2018 import thermal
from ntc_core.site import thermal_zone, thermal_zones


def _ntc2018(rows: Rows) -> None:
    given = rows.choice("thermal_zone", thermal.ZONES)
    live, found = rows.live, np.full(len(rows), "", "U3")
    found[live] = thermal_zones(rows.places[index].territory for index in live.tolist())
    if rows.is_output:  # A zone that an earlier run looked up is not an override.
        given = np.where(given == found, "", given)
    zone = np.where(given == "", found, given)
    rows.put("Tmin_C", rows.apply(thermal.Tmin, zone, rows["altitude_m"], by=1))
    rows.put("Tmax_C", rows.apply(thermal.Tmax, zone, rows["altitude_m"], by=1))
    rows.put("thermal_zone", zone)
    known: dict[tuple[int, str], tuple[str, ...]] = {}
    noted: dict[int, tuple[str, ...]] = {}
    for index, own in zip(live.tolist(), given[live].tolist(), strict=True):
        place = rows.places[index]
        if own or place.nearby or place.territory.region != place.territory.region_2008:
            if (key := (id(place), own)) not in known:
                known[key] = rows.sentences(thermal_zone(place, own or None).notes)
            if known[key]:
                noted[index] = known[key]
    rows.note_each(list(noted), noted.values())


def _ntc2008(rows: Rows) -> None:
    air = ntc2008.air_temperature()
    rows.put("Tmin_C", np.full(len(rows), air.Tmin))
    rows.put("Tmax_C", np.full(len(rows), air.Tmax))
    rows.note(rows.live, *air.notes)


THERMAL = Action(
    inputs={"thermal_zone": ("zona termica",)},
    outputs=("Tmin_C", "Tmax_C"),
    editions={"ntc2018": _ntc2018, "ntc2008": _ntc2008},
)
