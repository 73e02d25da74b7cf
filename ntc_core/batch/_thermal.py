"""The temperature columns."""

import numpy as np

from ntc_core.batch._rows import Action, Rows, distinct
from ntc_core.ntc2008 import thermal as ntc2008
from ntc_core.ntc2018 import thermal
from ntc_core.site import thermal_zone, thermal_zones


def _ntc2018(rows: Rows) -> None:
    given = rows.choice("thermal_zone", thermal.ZONES)
    live, found = rows.live, np.full(len(rows), "", "U3")
    found[live] = thermal_zones(place.territory for place in rows.samples)[rows.site_class[live]]
    if rows.is_output:  # A zone that an earlier run looked up is not an override.
        given = np.where(given == found, "", given)
    zone = np.where(given == "", found, given)
    rows.put("Tmin_C", rows.apply(thermal.Tmin, zone, rows["altitude_m"], by=1))
    rows.put("Tmax_C", rows.apply(thermal.Tmax, zone, rows["altitude_m"], by=1))
    rows.put("thermal_zone", zone)

    def sentences(index: int) -> tuple[str, ...]:
        place, own = rows.samples[rows.site_class[index]], given.item(index)
        if own or place.nearby or place.territory.region != place.territory.region_2008:
            return rows.sentences(thermal_zone(place, own or None).notes)
        return ()

    rows.note_each(live, distinct(rows.site_class, given)[1], sentences)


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
