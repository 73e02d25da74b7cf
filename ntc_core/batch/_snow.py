"""The snow columns."""

from ntc_core.batch._rows import Action, Rows, side, with_units
from ntc_core.ntc2018 import snow
from ntc_core.ntc2018.snow.ground import HIGHEST, RETURN_PERIOD


def _ntc2018(rows: Rows) -> None:
    zone, altitude = rows["snow_zone"].astype(str), rows["altitude_m"]
    pitch = rows.number("pitch_deg", 0)
    years = rows.number("return_period_y", RETURN_PERIOD, thousands_up_to=10_000)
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


SNOW = Action(
    inputs={
        "pitch_deg": with_units(("pitch", "inclinazione", "inclinazione falda"), "deg", "gradi"),
        "return_period_y": with_units(
            ("return period", "periodo di ritorno", "tempo di ritorno"), "years", "anni"
        ),
    },
    outputs=("qsk_kN_m2", "qsn_kN_m2", "mu1", "qs_kN_m2"),
    editions={"ntc2018": _ntc2018},
)
