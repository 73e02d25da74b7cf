"""The records that describe where a site is."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ntc_core.trace import Note, T, Text

# How far from a point each kind of feature is looked for, in km.
BOUNDARY_KM = 1.0
LINE_KM = 5.0
LAGOON_KM = 42.0

Land = Literal["mainland", "Sicilia", "Sardegna", "island"]


@dataclass(frozen=True, slots=True)
class Comune:
    """A present-day comune.

    ``code`` is the cadastral code and ``istat`` the six-digit ISTAT code, empty where the sources
    have none yet. ``lat`` and ``lon`` are the town centre (WGS84); ``altitude`` is the town hall's,
    in metres. ``other_names`` are its other-language, former and everyday names, and those of the
    comuni merged into it.
    """

    name: str
    code: str
    istat: str
    province: str
    province_name: str
    region: str
    lat: float
    lon: float
    altitude: float
    altitude_estimated: bool
    other_names: tuple[str, ...]
    province_2008: str
    region_2008: str
    province_1996: str
    region_1996: str

    def __hash__(self) -> int:
        return hash(self.code)

    @property
    def label(self) -> str:
        """The name with its province, such as ``Castro (LE)``, which ``find`` accepts."""
        return f"{self.name} ({self.province})"


@dataclass(frozen=True, slots=True)
class Territory:
    """Ground that no edition's zones divide.

    On a minor island, ``land`` is ``"island"`` and ``island`` names it. An ``islet`` has no name
    of its own: ``island`` then names the nearest land that has one, which may be ``"mainland"``,
    ``"Sicilia"`` or ``"Sardegna"``. ``west_of_line`` is true only on Sardegna itself, west of the
    line from Capo Teulada to La Maddalena.
    """

    id: int
    province: str
    province_name: str
    region: str
    province_2008: str
    region_2008: str
    province_1996: str
    region_1996: str
    land: Land
    island: str
    islet: bool
    west_of_line: bool

    def __hash__(self) -> int:
        return self.id

    @property
    def label(self) -> Text:
        """A short name for a map or a note."""
        name, province = self.island, self.province
        if self.islet and name in ("mainland", "Sicilia", "Sardegna"):
            return T("Islets, province of {name}", name=self.province_name)
        if self.islet:
            return T("Islets off {name} ({province})", name=name, province=province)
        if self.land == "island":
            return T("Island of {name} ({province})", name=name, province=province)
        return T("Province of {name}", name=self.province_name)


class Facts(NamedTuple):
    """What is measured at a point, or stored for a town centre. See ``Place``."""

    territory: int
    coast_km: float
    nearby: tuple[tuple[int, float], ...]
    lagoon: tuple[str, float] | None
    line_km: float | None
    doubt: str


@dataclass(frozen=True, slots=True)
class Place:
    """A point on Italian land, with everything geography says about it.

    ``by_name`` is true for a town centre that stands for its whole comune. The last four fields
    feed a site's notes: ``nearby`` pairs each territory within 1 km with its distance, nearest
    first; ``lagoon`` is the nearest lagoon within 42 km and its rough distance; ``line_km`` is the
    distance from the Sardinian line, when within 5 km; ``doubt`` names ground that may or may not
    count as an island, or is ``"inshore"`` for rocks, breakwaters and islets by the shore.
    """

    comune: Comune
    lat: float
    lon: float
    coast_km: float
    territory: Territory
    by_name: bool
    notes: tuple[Note, ...] = ()
    nearby: tuple[tuple[Territory, float], ...] = field(default=(), repr=False)
    lagoon: tuple[str, float] | None = field(default=None, repr=False)
    line_km: float | None = field(default=None, repr=False)
    doubt: str = field(default="", repr=False)

    @property
    def land(self) -> Land:
        """``mainland``, ``Sicilia``, ``Sardegna`` or, for any minor island, ``island``."""
        return self.territory.land

    @property
    def island(self) -> str:
        """The minor island's name, or an empty string. For an islet, see ``Territory``."""
        return self.territory.island
