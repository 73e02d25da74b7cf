"""The snow columns."""

import numpy as np

from ntc_core.batch._rows import Action, Rows, side, with_units
from ntc_core.dm1996 import snow as dm1996
from ntc_core.dm1996.snow.ground import BASIS
from ntc_core.dm1996.snow.roof import ONE_PITCH
from ntc_core.editions import SUPERSEDED
from ntc_core.ntc2008 import snow as ntc2008
from ntc_core.ntc2018 import snow
from ntc_core.ntc2018.snow.ground import HIGHEST, RETURN_PERIOD


def _ntc2018(rows: Rows) -> None:
    zone, altitude = rows["snow_zone"].astype(str), rows["altitude_m"]
    pitch = rows.number("pitch_deg", 0)
    years = rows.return_period(RETURN_PERIOD)
    qsk = rows.apply(snow.qsk, zone, altitude, by=1)
    qsn = rows.apply(snow.alpha_R, years) * qsk
    mu1 = rows.apply(snow.mu1, pitch)
    rows.put("qs_kN_m2", rows.apply(snow.qs, qsn, mu1))
    rows.put("pitch_deg", pitch)
    rows.put("return_period_y", years)
    rows.put("qsk_kN_m2", qsk)
    rows.put("qsn_kN_m2", qsn)
    rows.put("mu1", mu1)
    rows.note_like(
        lambda i: snow.ground_load(zone[i], altitude[i], return_period=years[i]).notes,
        side(altitude, HIGHEST),
        side(years, RETURN_PERIOD),
    )


def _ntc2008(rows: Rows) -> None:
    zone, altitude = rows["snow_zone"].astype(str), rows["altitude_m"]
    pitch = rows.number("pitch_deg", 0)
    years = rows.return_period(RETURN_PERIOD)
    qsk = rows.apply(ntc2008.qsk, zone, altitude, by=1)
    mu1 = rows.apply(ntc2008.mu1, pitch)
    rows.put("qs_kN_m2", rows.apply(ntc2008.qs, qsk, mu1))
    rows.put("pitch_deg", pitch)
    rows.put("return_period_y", years)
    rows.put("qsk_kN_m2", qsk)
    rows.put("mu1", mu1)
    rows.note(rows.live, SUPERSEDED["ntc2008"], ntc2008.UNCONFIRMED)
    rows.note(rows.live[years[rows.live] != RETURN_PERIOD], ntc2008.ONE_RETURN_PERIOD)
    rows.note_like(lambda i: ntc2008.ground_load(zone[i], altitude[i]).notes, side(altitude, HIGHEST))


def _dm1996(rows: Rows) -> None:
    zone, altitude = rows["snow_zone"].astype(str), rows["altitude_m"]
    pitch, given = rows.number("pitch_deg", 0), rows.return_period()
    years = np.where(np.isnan(given), dm1996.RETURN_PERIOD, given)
    qsk = rows.apply(dm1996.qsk, zone, altitude, by=1)
    qsn = rows.apply(dm1996.alpha_R, years) * qsk
    mu1, mu2 = rows.apply(dm1996.mu1, pitch), rows.apply(dm1996.mu2, pitch)
    rows.put("qs_kN_m2", rows.apply(dm1996.qs, qsn, mu1))
    rows.put("pitch_deg", pitch)
    # Snow has 200 years and wind 50: either one, written back, would change the other in a second run.
    rows.put("return_period_y", given)
    rows.put("qsk_kN_m2", qsk)
    rows.put("qsn_kN_m2", qsn)
    rows.put("mu1", mu1)
    rows.note(rows.live, SUPERSEDED["dm1996"], BASIS)
    rows.note(rows.live[(mu2 > mu1)[rows.live]], ONE_PITCH)
    rows.note_like(
        lambda i: dm1996.ground_load(zone[i], altitude[i], return_period=years[i]).notes,
        side(altitude, HIGHEST),
        side(years, dm1996.RETURN_PERIOD),
    )


SNOW = Action(
    inputs={
        "pitch_deg": with_units(("pitch", "inclinazione", "inclinazione falda"), "deg", "gradi"),
        "return_period_y": with_units(
            ("return period", "periodo di ritorno", "tempo di ritorno"), "years", "anni"
        ),
    },
    outputs=("qsk_kN_m2", "qsn_kN_m2", "mu1", "qs_kN_m2"),
    editions={"ntc2018": _ntc2018, "ntc2008": _ntc2008, "dm1996": _dm1996},
)
