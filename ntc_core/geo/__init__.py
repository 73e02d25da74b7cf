"""Where a site is: comuni, coordinates, islands and the distance from the sea. All offline."""

from ntc_core.geo._coordinates import parse_coordinates
from ntc_core.geo._locate import Places, locate, locate_many, outline
from ntc_core.geo._names import find, search
from ntc_core.geo._records import Comune, Place, Territory
from ntc_core.geo._register import (
    comuni,
    other_territories as other_territories,
    place_of,
    territory_places as territory_places,
)

__all__ = [
    "Comune",
    "Place",
    "Places",
    "Territory",
    "comuni",
    "find",
    "locate",
    "locate_many",
    "outline",
    "parse_coordinates",
    "place_of",
    "search",
]
