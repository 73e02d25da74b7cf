"""Snow zones of §6.1. The territories of the wind zones are those of NTC 2018."""

from collections.abc import Mapping

__all__ = ["SNOW_PROVINCES", "SNOW_REGIONS"]

SNOW_REGIONS: Mapping[str, tuple[str, ...]] = {
    "I": (
        "Valle d'Aosta",
        "Piemonte",
        "Lombardia",
        "Trentino-Alto Adige",
        "Emilia-Romagna",
        "Friuli-Venezia Giulia",
        "Veneto",
        "Abruzzo",
        "Molise",
        "Marche",
    ),
    "II": ("Liguria", "Toscana", "Umbria", "Lazio"),
    "III": ("Puglia", "Basilicata", "Calabria", "Sardegna", "Sicilia"),
}

# Provinces that do not follow a region.
SNOW_PROVINCES: Mapping[str, Mapping[str, str]] = {
    "I": {},
    "II": {"CE": "Caserta", "BN": "Benevento", "AV": "Avellino", "FG": "Foggia"},
    "III": {"NA": "Napoli", "SA": "Salerno"},
}
