"""The wind columns."""

from collections.abc import Iterable
from functools import partial

import numpy as np

from ntc_core.batch._rows import Action, Array, Rows, side, with_units
from ntc_core.dm1996 import wind as dm1996
from ntc_core.dm1996.wind.clauses import Clauses
from ntc_core.ntc2008 import wind as ntc2008
from ntc_core.ntc2018 import wind
from ntc_core.ntc2018.wind.speed import HIGHEST, RETURN_PERIOD
from ntc_core.ntc2018.wind.terrain import (
    COASTAL_KM,
    COASTAL_STRIP,
    DEFAULT_CLASS,
    LEVELS_M,
    MOST_SEVERE,
    THRESHOLDS_KM,
    override_notes,
)
from ntc_core.trace import Note

_LARGEST_CT = 3


def _category(rows: Rows, old: Clauses | None) -> Array:
    zone, altitude, coast = rows["wind_zone"], rows["altitude_m"], rows["coast_km"]
    stated = rows.choice("roughness", wind.ROUGHNESS)
    chosen = rows.choice("exposure_category", wind.CATEGORIES)
    roughness = np.where(stated == "", MOST_SEVERE, stated)
    found = rows.apply((old or wind).categories, zone, roughness, coast, altitude, by=2, dtype="U3")
    overridden = (chosen != "") & ((chosen != found) | (not rows.is_output))
    in_the_strip = (coast <= COASTAL_KM) & (old is None)
    rows.put("roughness", np.where(in_the_strip, "D", roughness))

    def notes(i: int) -> Iterable[Note]:
        clause = (old or wind).exposure_category(zone[i], roughness[i], coast[i], altitude[i])
        if overridden[i]:
            return (old.override_notes if old else override_notes)(str(chosen[i]), clause)
        if stated[i]:
            return clause.notes
        return COASTAL_STRIP if in_the_strip[i] else DEFAULT_CLASS, *clause.notes

    rows.note_like(notes, chosen, zone, stated, side(coast, *THRESHOLDS_KM), side(altitude, *LEVELS_M))
    return np.where(overridden, chosen, found)


def _speed_classes(zone: Array, altitude: Array, years: Array, old: Clauses | None) -> list[Array]:
    """What tells apart the notes on the speed."""
    if old is None:
        return [side(altitude, HIGHEST), side(years, RETURN_PERIOD)]
    levels, periods = (
        {HIGHEST, *(row.a0 for row in old.zones.values())},
        {RETURN_PERIOD, *(old.periods or ())},
    )
    return [zone, side(altitude, *sorted(levels)), side(years, *sorted(periods))]


def _fill(rows: Rows, old: Clauses | None = None) -> None:
    rules = old or wind
    zone, altitude = rows["wind_zone"], rows["altitude_m"]
    years = rows.return_period(RETURN_PERIOD)
    z, ct = rows.number("z_m", 10), rows.number("ct", 1, le=_LARGEST_CT)
    vb = rows.apply(rules.vb, zone, altitude, by=1)
    vr = vb * rows.apply(rules.cr, years)
    rows.put("qr_N_m2", rows.apply(rules.qr, vr))
    rows.note_like(
        lambda i: rules.reference_speed(zone[i], altitude[i], return_period=years[i]).notes,
        *_speed_classes(zone, altitude, years, old),
    )
    category = _category(rows, old)
    rows.put("ce", rows.apply(wind.ce, category, z, ct))
    rows.note_like(lambda i: wind.exposure(category[i], z[i], ct[i]).notes, side(ct, 1))
    rows.put("exposure_category", category)
    rows.put("z_m", z)
    rows.put("ct", ct)
    rows.put("vb_m_s", vb)
    rows.put("vr_m_s", vr)


WIND = Action(
    inputs={
        "roughness": ("roughness class", "rugosità", "classe di rugosità", "classe rugosità"),
        "exposure_category": ("categoria di esposizione", "categoria esposizione"),
        "z_m": with_units(("height above ground", "altezza dal suolo"), "m"),
        "ct": ("topography coefficient", "coefficiente di topografia"),
    },
    outputs=("vb_m_s", "vr_m_s", "qr_N_m2", "ce"),
    editions={
        "ntc2018": _fill,
        "ntc2008": partial(_fill, old=ntc2008.CLAUSES),
        "dm1996": partial(_fill, old=dm1996.CLAUSES),
    },
)
