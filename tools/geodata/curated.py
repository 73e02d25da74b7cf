"""What the source packages do not say. Model-labelled; points are (longitude, latitude)."""

from typing import NamedTuple

import shapely

# Mergers since the 2022 boundaries, by cadastral code: successor -> predecessors.
MERGERS = {
    "M433": ("A645", "B131", "E856"),  # Bardello con Malgesso e Bregano
    "M434": ("F709", "L204"),  # Moransengo-Tonengo
    "M435": ("H521", "L487"),  # Uggiate con Ronago
    "M436": ("D902", "I879"),  # Sovizzo
    "M437": ("A121", "M332"),  # Setteville
    "M438": ("B749", "L878"),  # Santa Caterina d'Este
    "M439": ("C056", "F838"),  # Castegnero Nanto
    "B567": ("B567", "A134"),  # Campospinoso Albaredo
    "F417": ("F417", "E608"),  # Montalto Pavese, which took in Lirio
}

# Comuni merged away whose successor the dates and the GeoNames points miss or get wrong.
SUCCESSORS = {
    "Acquacanina": "Fiastra",
    "Alluvioni Cambiò": "Alluvioni Piovera",
    "Bigarello": "San Giorgio Bigarello",
    "Bleggio Inferiore": "Comano Terme",
    "Bosentino": "Altopiano della Vigolana",
    "Crosa": "Lessona",
    "Darè": "Porte di Rendena",
    "Gironico": "Colverde",
    "Ivano-Fracena": "Castel Ivano",
    "Lomaso": "Comano Terme",
    "Molvena": "Colceresa",
    "Pistolesa": "Valdilana",
    "Prestine": "Bienno",
    "Quittengo": "Campiglia Cervo",
    "Rima San Giuseppe": "Alto Sermenza",
    "Saletto": "Borgo Veneto",
    "San Paolo Cervo": "Campiglia Cervo",
    "Tresigallo": "Tresignana",
    "Trivero": "Valdilana",
    "Valsecca": "Sant'Omobono Terme",
    "Zambana": "Terre d'Adige",
}

RENAMED = {"Ionadi": "Jonadi", "Murisengo": "Murisengo Monferrato", "Tripi": "Tripi - Abakainon"}

# ISTAT numbers of the Sardinian provinces that existed from 2005 to 2016.
FORMER_PROVINCES = {104: "OT", 105: "OG", 106: "VS", 107: "CI"}

EVERYDAY_NAMES = {
    "Aosta": ("Aoste",),
    "Cassano all'Ionio": ("Cassano allo Ionio", "Cassano allo Jonio"),
    "Cortina d'Ampezzo": ("Cortina",),
    "Firenze": ("Florence", "Florenz"),
    "Genova": ("Genoa", "Genua"),
    "Isola del Giglio": ("Giglio",),
    "Isole Tremiti": ("Tremiti",),
    "L'Aquila": ("Aquila",),
    "La Maddalena": ("Maddalena",),
    "La Spezia": ("Spezia",),
    "Lampedusa e Linosa": ("Lampedusa",),
    "Mantova": ("Mantua",),
    "Milano": ("Milan", "Mailand"),
    "Napoli": ("Naples", "Neapel"),
    "Padova": ("Padua",),
    "Reggio di Calabria": ("Reggio Calabria",),
    "Reggio nell'Emilia": ("Reggio Emilia",),
    "Roma": ("Rome", "Rom", "Roma Capitale"),
    "Savogna d'Isonzo": ("Sovodnje ob Soči",),
    "Siracusa": ("Syracuse",),
    "Torino": ("Turin",),
    "Trento": ("Trient",),
    "Trieste": ("Triest", "Trst"),
    "Venezia": ("Venice", "Venedig"),
}

# Where the land border meets the sea.
BORDER_ENDS = ((7.5296, 43.7843), (13.7229, 45.5947))
CAMPIONE = (8.9692, 45.9740)
ENCLAVES = {"San Marino": (12.4578, 43.9424), "Vatican": (12.4534, 41.9029)}

# The southern tip of Capo Teulada and the centroid of the island of La Maddalena.
SARDINIAN_LINE = ((8.640, 38.865), (9.412, 41.232))

# A point on each island that gets a name. The rest are islets of the nearest named land.
ISLANDS = {
    "Alicudi": (14.3520, 38.5411),
    "Asinara": (8.2576, 41.0532),
    "Budelli": (9.3466, 41.2827),
    "Capraia": (9.8232, 43.0402),
    "Caprera": (9.4657, 41.2140),
    "Capri": (14.2287, 40.5481),
    "Elba": (10.3399, 42.7904),
    "Favignana": (12.2992, 37.9311),
    "Filicudi": (14.5620, 38.5695),
    "Giannutri": (11.0982, 42.2510),
    "Giglio": (10.8942, 42.3545),
    "Gorgona": (9.8993, 43.4306),
    "Ischia": (13.9078, 40.7336),
    "Stagnone": (12.4446, 37.8753),
    "La Maddalena": (9.4156, 41.2389),
    "Lampedusa": (12.5975, 35.5108),
    "Levanzo": (12.3319, 38.0035),
    "Linosa": (12.8662, 35.8654),
    "Lipari": (14.9396, 38.4820),
    "Marettimo": (12.0581, 37.9681),
    "Molara": (9.7262, 40.8683),
    "Montecristo": (10.3090, 42.3322),
    "Palmaria": (9.8436, 44.0417),
    "Palmarola": (12.8579, 40.9355),
    "Panarea": (15.0671, 38.6363),
    "Pantelleria": (12.0010, 36.7865),
    "Pianosa": (10.0843, 42.5968),
    "Pianosa (Tremiti)": (15.7476, 42.2249),
    "Ponza": (12.9539, 40.9061),
    "Procida": (14.0134, 40.7555),
    "Razzoli": (9.3491, 41.3011),
    "Salina": (14.8357, 38.5585),
    "San Domino (Tremiti)": (15.4874, 42.1143),
    "San Nicola (Tremiti)": (15.5111, 42.1241),
    "Capraia (Tremiti)": (15.5115, 42.1346),
    "San Pietro": (8.2736, 39.1420),
    "Santa Maria": (9.3731, 41.2979),
    "Santo Stefano (La Maddalena)": (9.4099, 41.1956),
    "Santo Stefano (Ventotene)": (13.4546, 40.7898),
    "Spargi": (9.3460, 41.2394),
    "Stromboli": (15.2104, 38.7915),
    "Tavolara": (9.7162, 40.9077),
    "Ustica": (13.1770, 38.7060),
    "Ventotene": (13.4281, 40.7942),
    "Vulcano": (14.9672, 38.3991),
    "Zannone": (13.0564, 40.9697),
}

# Comuni whose detached fragments are all breakwaters and quays.
HARBOURS = ("Augusta", "Genova", "Licata", "Trieste")


def _ring(*values: float) -> shapely.Polygon:
    return shapely.Polygon(list(zip(values[::2], values[1::2], strict=True)))


class Doubtful(NamedTuple):
    """Ground that the boundaries join to a larger land but that may be called an island."""

    name: str
    comuni: tuple[str, ...]
    within: shapely.Polygon
    is_island: bool


# fmt: off
DOUBTFUL = (
    Doubtful("Sant'Antioco", ("Sant'Antioco", "Calasetta"),
             _ring(8.33, 38.93, 8.48, 38.93, 8.48, 39.05, 8.47, 39.062, 8.455, 39.13, 8.33, 39.13),
             True),
    Doubtful("Nisida", ("Napoli",), shapely.box(14.155, 40.79, 14.169, 40.80), True),
    Doubtful("Lido di Venezia", ("Venezia",),
             _ring(12.300, 45.333, 12.305, 45.352, 12.328, 45.375, 12.351, 45.400, 12.364, 45.417,
                   12.376, 45.431, 12.392, 45.436, 12.43, 45.41, 12.36, 45.333), True),
    Doubtful("Pellestrina", ("Venezia",),
             _ring(12.300, 45.333, 12.288, 45.28, 12.278, 45.228, 12.33, 45.228, 12.36, 45.333),
             True),
    Doubtful("Venezia", ("Venezia",),
             _ring(12.29, 45.36, 12.29, 45.45, 12.39, 45.51, 12.46, 45.51, 12.46, 45.43, 12.34,
                   45.36), False),
    Doubtful("Chioggia", ("Chioggia",), shapely.box(12.265, 45.205, 12.288, 45.228), False),
    Doubtful("Grado", ("Grado",), shapely.box(13.22, 45.66, 13.47, 45.712), False),
    Doubtful("Ortigia", ("Siracusa",), shapely.box(15.287, 37.05, 15.305, 37.066), False),
    Doubtful("Gallipoli", ("Gallipoli",), shapely.box(17.9725, 40.05, 17.981, 40.063), False),
    Doubtful("Taranto Vecchia", ("Taranto",), shapely.box(17.222, 40.471, 17.235, 40.481), False),
    Doubtful("Augusta", ("Augusta",), shapely.box(15.214, 37.21, 15.232, 37.238), False),
    Doubtful("Monte Argentario", ("Monte Argentario",), shapely.box(11.0, 42.3, 11.3, 42.5), False),
)

# Rough outlines, good to a kilometre or two. They only decide whether a site gets a warning.
LAGOONS = {
    "Laguna di Venezia": _ring(
        12.29, 45.19, 12.22, 45.19, 12.17, 45.25, 12.13, 45.31, 12.15, 45.37, 12.24, 45.41,
        12.27, 45.47, 12.35, 45.50, 12.41, 45.55, 12.52, 45.57, 12.60, 45.54, 12.56, 45.49,
        12.43, 45.46, 12.37, 45.42, 12.32, 45.35, 12.30, 45.27),
    "Laguna di Marano e Grado": _ring(
        13.08, 45.69, 13.07, 45.74, 13.13, 45.77, 13.25, 45.76, 13.35, 45.74, 13.45, 45.72,
        13.39, 45.68, 13.25, 45.71, 13.14, 45.70),
    "Laguna di Caorle": _ring(12.87, 45.62, 12.88, 45.67, 12.96, 45.67, 13.02, 45.64),
    "Lagune del Delta del Po": _ring(
        12.31, 45.13, 12.29, 45.06, 12.38, 45.00, 12.46, 44.95, 12.38, 44.88, 12.39, 44.83,
        12.28, 44.84, 12.27, 44.80, 12.39, 44.79, 12.48, 44.85, 12.54, 44.96, 12.40, 45.04),
    "Valli di Comacchio": _ring(
        12.10, 44.58, 12.10, 44.65, 12.17, 44.68, 12.23, 44.66, 12.24, 44.56, 12.16, 44.55),
    "Laguna di Orbetello": _ring(11.17, 42.44, 11.20, 42.49, 11.23, 42.45, 11.27, 42.42,
                                 11.20, 42.42),
    "Lago di Lesina": _ring(15.31, 41.87, 15.34, 41.89, 15.56, 41.91, 15.56, 41.89, 15.44, 41.87,
                            15.35, 41.86),
    "Lago di Varano": _ring(15.68, 41.90, 15.80, 41.91, 15.80, 41.87, 15.77, 41.84, 15.71, 41.84),
    "Mar Piccolo di Taranto": _ring(17.23, 40.48, 17.25, 40.50, 17.32, 40.50, 17.33, 40.47,
                                    17.28, 40.465),
    "Stagno di Cagliari": _ring(9.09, 39.21, 9.05, 39.17, 9.02, 39.20, 9.01, 39.26, 9.05, 39.25),
    "Stagno di Cabras": _ring(8.48, 39.92, 8.45, 39.97, 8.49, 39.99, 8.52, 39.93),
}
# fmt: on
