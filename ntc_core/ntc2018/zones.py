"""Which territory lies in which zone: snow (§3.4.2), wind (§3.3.1, Tab. 3.3.I) and temperature (§3.5.2)."""

from collections.abc import Mapping

__all__ = [
    "SNOW_PROVINCES",
    "THERMAL_REGIONS",
    "WIND_MINOR_ISLANDS",
    "WIND_PROVINCES",
    "WIND_REGIONS",
    "WIND_SARDEGNA_EAST",
    "WIND_SARDEGNA_WEST",
]

# The 110 provinces, by their two letters, named as in the standard.
# fmt: off
SNOW_PROVINCES: Mapping[str, Mapping[str, str]] = {
    "I-A": {
        "AO": "Aosta", "BL": "Belluno", "BG": "Bergamo", "BI": "Biella", "BZ": "Bolzano", "BS": "Brescia",
        "CO": "Como", "CN": "Cuneo", "LC": "Lecco", "PN": "Pordenone", "SO": "Sondrio", "TO": "Torino",
        "TN": "Trento", "UD": "Udine", "VB": "Verbano-Cusio-Ossola", "VC": "Vercelli", "VI": "Vicenza",
    },
    "I-M": {
        "AL": "Alessandria", "AN": "Ancona", "AT": "Asti", "BO": "Bologna", "CR": "Cremona",
        "FC": "Forlì-Cesena", "LO": "Lodi", "MI": "Milano", "MO": "Modena", "MB": "Monza Brianza",
        "NO": "Novara", "PR": "Parma", "PV": "Pavia", "PU": "Pesaro e Urbino", "PC": "Piacenza",
        "RA": "Ravenna", "RE": "Reggio Emilia", "RN": "Rimini", "TV": "Treviso", "VA": "Varese",
    },
    "II": {
        "AR": "Arezzo", "AP": "Ascoli Piceno", "AV": "Avellino", "BA": "Bari",
        "BT": "Barletta-Andria-Trani", "BN": "Benevento", "CB": "Campobasso", "CH": "Chieti", "FM": "Fermo",
        "FE": "Ferrara", "FI": "Firenze", "FG": "Foggia", "FR": "Frosinone", "GE": "Genova",
        "GO": "Gorizia", "IM": "Imperia", "IS": "Isernia", "AQ": "L'Aquila", "SP": "La Spezia",
        "LU": "Lucca", "MC": "Macerata", "MN": "Mantova", "MS": "Massa Carrara", "PD": "Padova",
        "PG": "Perugia", "PE": "Pescara", "PT": "Pistoia", "PO": "Prato", "RI": "Rieti", "RO": "Rovigo",
        "SV": "Savona", "TE": "Teramo", "TS": "Trieste", "VE": "Venezia", "VR": "Verona",
    },
    "III": {
        "AG": "Agrigento", "BR": "Brindisi", "CA": "Cagliari", "CL": "Caltanissetta",
        "CI": "Carbonia-Iglesias", "CE": "Caserta", "CT": "Catania", "CZ": "Catanzaro", "CS": "Cosenza",
        "KR": "Crotone", "EN": "Enna", "GR": "Grosseto", "LT": "Latina", "LE": "Lecce", "LI": "Livorno",
        "MT": "Matera", "VS": "Medio Campidano", "ME": "Messina", "NA": "Napoli", "NU": "Nuoro",
        "OG": "Ogliastra", "OT": "Olbia-Tempio", "OR": "Oristano", "PA": "Palermo", "PI": "Pisa",
        "PZ": "Potenza", "RG": "Ragusa", "RC": "Reggio Calabria", "RM": "Roma", "SA": "Salerno",
        "SS": "Sassari", "SI": "Siena", "SR": "Siracusa", "TA": "Taranto", "TR": "Terni", "TP": "Trapani",
        "VV": "Vibo Valentia", "VT": "Viterbo",
    },
}
# fmt: on

WIND_REGIONS: Mapping[int, tuple[str, ...]] = {
    1: ("Valle d'Aosta", "Piemonte", "Lombardia", "Trentino-Alto Adige", "Veneto", "Friuli-Venezia Giulia"),
    2: ("Emilia-Romagna",),
    3: (
        "Toscana",
        "Marche",
        "Umbria",
        "Lazio",
        "Abruzzo",
        "Molise",
        "Puglia",
        "Campania",
        "Basilicata",
        "Calabria",
    ),
    4: ("Sicilia",),
    7: ("Liguria",),
}

# Provinces that do not follow their region.
WIND_PROVINCES: Mapping[str, int] = {"RC": 4, "TS": 8}

# Either side of the straight line from Capo Teulada to Isola di Maddalena.
WIND_SARDEGNA_EAST = 5
WIND_SARDEGNA_WEST = 6

# Islands other than Sicilia and Sardegna, and the open sea.
WIND_MINOR_ISLANDS = 9

# Minor islands, Trieste and Reggio Calabria follow their regions.
THERMAL_REGIONS: Mapping[str, tuple[str, ...]] = {
    "I": (
        "Valle d'Aosta",
        "Piemonte",
        "Lombardia",
        "Trentino-Alto Adige",
        "Veneto",
        "Friuli-Venezia Giulia",
        "Emilia-Romagna",
    ),
    "II": ("Liguria", "Toscana", "Umbria", "Lazio", "Sardegna", "Campania", "Basilicata"),
    "III": ("Marche", "Abruzzo", "Molise", "Puglia"),
    "IV": ("Calabria", "Sicilia"),
}
