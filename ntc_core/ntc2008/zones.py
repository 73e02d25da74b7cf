"""Snow zones of §3.4.2. The wind zones are those of NTC 2018."""

from collections.abc import Mapping

from ntc_core.ntc2018 import zones as ntc2018

__all__ = ["SNOW_PROVINCES", "UNCONFIRMED"]

UNCONFIRMED = ("AV", "BN", "FR", "RI")
"""With L'Aquila, the five provinces that went from zone III to II in 2018. The Circolare does not name them."""
_MOVED = {code: ntc2018.SNOW_PROVINCES["II"][code] for code in ("AQ", *UNCONFIRMED)}
_LATER = ("MB", "FM", "BT")

SNOW_PROVINCES: Mapping[str, Mapping[str, str]] = {
    zone: {code: name for code, name in provinces.items() if code not in (*_MOVED, *_LATER)}
    | (_MOVED if zone == "III" else {})
    for zone, provinces in ntc2018.SNOW_PROVINCES.items()
}
