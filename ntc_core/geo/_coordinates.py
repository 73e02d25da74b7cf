"""Reads coordinates as people type them."""

import math
import re
from typing import NamedTuple

from ntc_core.trace import InputError, T

# A frame around Italy, in degrees.
SOUTH, NORTH, WEST, EAST = 35.0, 47.5, 6.0, 19.0

_LONGEST = 120
_MARKS = str.maketrans(
    {c: mark for mark, kin in {"°": "º˚", "'": "′’‘´`", '"': "″”“", "-": "−"}.items() for c in kin}
)
_LABELS = (
    (re.compile(r"\bLAT(?:ITUDINE|ITUDE)?(?![A-Z])\.?\s*[:=]?"), " Y "),
    (re.compile(r"\b(?:LNG|LON(?:GITUDINE|GITUDE|G)?)(?![A-Z])\.?\s*[:=]?"), " X "),
    (re.compile(r"\b(?:(N)OR(?:D|TH)|(E)A?ST)\b"), r"\1\2"),
)
# A comma is decimal only between digits that belong to no other decimal number.
_TOKEN = re.compile(r"[-+]?\d+(?:\.\d+|,\d+(?![\d.]))?|[^\s:()\[\]]")
# An angle, with each number written as 9: an optional label, a letter before or after.
_ANGLE = re.compile(r"[XY]?(?:[NSEWO]{0}|{0}[NSEWO]?)".format(r"9°?(?:9'?(?:9\"?)?)?"))


class _Angle(NamedTuple):
    degrees: float
    axis: str  # "Y" for a latitude, "X" for a longitude, empty when not said
    parts: int
    marked: bool


def _angle(tokens: list[str]) -> _Angle | None:
    shape = "".join("9" if token[-1].isdecimal() else token for token in tokens)
    if not _ANGLE.fullmatch(shape):
        return None
    texts = [token.replace(",", ".") for token in tokens if token[-1].isdecimal()]
    if any("." in text for text in texts[:-1]):
        return None
    if any(text[0] in "+-" or float(text) >= 60 for text in texts[1:]):
        return None
    axes = {"Y" if c in "YNS" else "X" for c in shape if c.isalpha()}
    if len(axes) > 1:
        return None
    size = sum(abs(float(text)) / 60**i for i, text in enumerate(texts))
    negative = texts[0][0] == "-" or any(c in "SWO" for c in shape)
    return _Angle(-size if negative else size, "".join(axes), len(texts), "°" in shape)


def _readings(tokens: list[str]) -> set[tuple[float, float]]:
    """Every (lat, lon) that comes of cutting the tokens into two angles."""
    readings = set()
    for i in range(1, len(tokens)):
        separated = tokens[i] in ",;/"
        first, second = _angle(tokens[:i]), _angle(tokens[i + separated :])
        if first is None or second is None:
            continue
        if first.axis + second.axis not in ("", "XY", "YX"):
            continue
        if separated or first.axis or first.parts == second.parts or first.marked & second.marked:
            lat, lon = (second, first) if first.axis == "X" else (first, second)
            readings.add((lat.degrees, lon.degrees))
    return readings


def _in_frame(lat: float, lon: float) -> bool:
    return SOUTH <= lat <= NORTH and WEST <= lon <= EAST


def coordinate_error(lat: float, lon: float) -> InputError:
    """Why a point that is nowhere near Italy is refused."""
    if not (math.isfinite(lat) and math.isfinite(lon)):
        text = T("Latitude and longitude must both be finite numbers.")
    elif _in_frame(lon, lat):
        text = T(
            "Latitude {lat:.5f} and longitude {lon:.5f} look swapped: in Italy the latitude, which "
            "comes first, is between 35 and 48.",
            lat=lat,
            lon=lon,
        )
    elif abs(lat) > 90 or abs(lon) > 180:
        text = T(
            "{lat} and {lon} are not a latitude (-90 to 90) and a longitude (-180 to 180). "
            "Give WGS84 degrees, not projected metres.",
            lat=lat,
            lon=lon,
        )
    else:
        text = T(
            "Latitude {lat:.5f}, longitude {lon:.5f} is far outside Italy, abroad or at sea.",
            lat=lat,
            lon=lon,
        )
    return InputError("coordinates", text)


def parse_coordinates(text: str) -> tuple[float, float]:
    """Latitude and longitude, in degrees, from decimal or degrees-minutes-seconds text.

    Latitude comes first unless letters say otherwise. A pair that is in Italy only when swapped
    raises ``InputError``; whether any other pair is in Italy is for ``locate`` to say.

    >>> parse_coordinates("42,35 13,40")
    (42.35, 13.4)
    >>> parse_coordinates("13°30'E 42°15'N")
    (42.25, 13.5)
    """
    clean = text.upper().translate(_MARKS).replace("''", '"')
    for label, letter in _LABELS:
        clean = label.sub(letter, clean)
    readings = _readings(_TOKEN.findall(clean)) if len(text) <= _LONGEST else set()
    if len(readings) != 1:
        raise InputError(
            "coordinates",
            T(
                "“{text}” cannot be read as a latitude and a longitude. Write 42.35 13.40 or "
                "42°21'00\"N 13°24'00\"E, with minutes and seconds below 60.",
                text=text[:_LONGEST],
            ),
        )
    ((lat, lon),) = readings
    if _in_frame(lon, lat) or abs(lat) > 90 or abs(lon) > 180:
        raise coordinate_error(lat, lon)
    return lat, lon
