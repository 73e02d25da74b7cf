"""The local external pressure coefficients of C3.3.8.1, and how they are read between rows and areas."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from ntc_core.trace import Formula, InputError, Sheet, T, check

__all__ = ["LARGE_AREA", "LocalTable"]

Sign = Literal["neg", "pos"]
Pair = tuple[float, float]
LARGE_AREA = 10.0
"""The loaded area in m² from which cpe,10 holds."""

_BETWEEN = Formula(
    "c_pe_A", "c_pe_1 - (c_pe_1 - c_pe_10) * log10(A)", T("Local coefficient"), "C3.3.8 [C3.3.3]", digits=3
)


@dataclass(frozen=True)
class LocalTable:
    """Rows by rising `argument`. A cell is cpe,10/cpe,1, or one value for both; a row may be of one series."""

    clause: str
    argument: str
    zones: str
    text: str

    @cached_property
    def rows(self) -> list[tuple[float, str, list[Pair]]]:
        """The argument, the series or "" for both, and (cpe,10, cpe,1) of each zone."""
        found = []
        for line in self.text.strip().splitlines():
            at, *cells = line.split()
            series = cells.pop(0) if cells[0].isalpha() else ""
            pairs = [(float(cell.split("/")[0]), float(cell.split("/")[-1])) for cell in cells]
            found.append((float(at), series, pairs))
        return found

    def _around(self, zone: str, at: float, sign: Sign) -> tuple[Pair, Pair, float]:
        column = self.zones.split().index(zone)
        rows = {x: pairs[column] for x, series, pairs in self.rows if series in ("", sign)}
        low, high = max(x for x in rows if x <= at), min(x for x in rows if x >= at)
        return rows[low], rows[high], (at - low) / (high - low) if high > low else 0.0

    def read(self, zone: str, at: float, sign: Sign = "neg", field: str = "pitch") -> Pair:
        """(cpe,10, cpe,1), linear between rows. Where a series would change sign, the other one is read."""
        first, last, at = self.rows[0][0], self.rows[-1][0], round(at, 9)
        if not first <= at <= last:
            text = T(
                "{table} covers {name} from {first} to {last}, and gives no value for {at}.",
                table=self.clause,
                name=self.argument,
                first=first,
                last=last,
                at=at,
            )
            raise InputError(field, text)
        if first < 0 and abs(at) < 5:
            text = T("{table} gives no value for one slope under 5° beside a steeper one.", table=self.clause)
            raise InputError(field, text)
        low, high, share = self._around(zone, at, sign)
        if low[0] * high[0] < 0 or (sign == "neg" and high[0] > 0):
            low, high, share = self._around(zone, at, "pos" if sign == "neg" else "neg")
        return low[0] + share * (high[0] - low[0]), low[1] + share * (high[1] - low[1])


def for_area(sheet: Sheet, pair: Pair, area: float, zone: str, clause: str) -> float:
    """The coefficient of `zone` on a loaded `area` in m², with its steps."""
    area, title = check.number("area", area, gt=0, unit="m²"), T("Zone {zone}", zone=zone)
    if area >= LARGE_AREA or pair[0] == pair[1]:
        return sheet.given("c_pe_10" if area >= LARGE_AREA else "c_pe", pair[0], title, clause, digits=3)
    if area <= 1:
        return sheet.given("c_pe_1", pair[1], title, clause, digits=3)
    sheet.given("c_pe_10", pair[0], title, clause, digits=3)
    return sheet.calc(_BETWEEN.variant(title=title), c_pe_10=pair[0], c_pe_1=pair[1], A=area)


WALLS = LocalTable(
    "C3.3.8.1.1 Tab. C3.3.II",
    "h/d",
    "A B C D E",
    """
    0.25     -1.2/-1.4  -0.8/-1.1       -0.5  +0.7/+1.0       -0.3
    1        -1.2/-1.4  -0.8/-1.1       -0.5  +0.8/+1.0       -0.5
    5        -1.2/-1.4  -0.8/-1.1       -0.5  +0.8/+1.0       -0.7
    """,
)
PARAPET = LocalTable(
    "C3.3.8.1.2 Tab. C3.3.IV",
    "hp/h",
    "F G H",
    """
    0        -1.8/-2.5  -1.2/-2.0  -0.7/-1.2
    0.025    -1.6/-2.2  -1.1/-1.8  -0.7/-1.2
    0.05     -1.4/-2.0  -0.9/-1.6  -0.7/-1.2
    0.10     -1.2/-1.8  -0.8/-1.4  -0.7/-1.2
    """,
)
ROUNDED = LocalTable(
    "C3.3.8.1.2 Tab. C3.3.IV",
    "r/h",
    "F G H",
    """
    0.05     -1.0/-1.5  -1.2/-1.8       -0.4
    0.10     -0.7/-1.2  -0.8/-1.4       -0.3
    0.20     -0.5/-0.8  -0.5/-0.8       -0.3
    """,
)
CHAMFERED = LocalTable(
    "C3.3.8.1.2 Tab. C3.3.IV",
    "α",
    "F G H",
    """
    30       -1.0/-1.5  -1.0/-1.5       -0.3
    45       -1.2/-1.8  -1.3/-1.9       -0.4
    60       -1.3/-1.9  -1.3/-1.9       -0.5
    """,
)
MONO_LOW = LocalTable(
    "C3.3.8.1.3 Tab. C3.3.VII",
    "α (Θ = 0°)",
    "F G H",
    """
    5 neg    -1.7/-2.5  -1.2/-2.0  -0.6/-1.2
    5 pos            0          0          0
    15 neg   -0.9/-2.0  -0.8/-1.5       -0.3
    15 pos        +0.2       +0.2       +0.2
    30 neg   -0.5/-1.5  -0.5/-1.5       -0.2
    30 pos        +0.7       +0.7       +0.4
    45 neg           0          0          0
    45 pos        +0.7       +0.7       +0.6
    60            +0.7       +0.7       +0.7
    75            +0.8       +0.8       +0.8
    """,
)
MONO_HIGH = LocalTable(
    "C3.3.8.1.3 Tab. C3.3.VII",
    "α (Θ = 180°)",
    "F G H",
    """
    5        -2.3/-2.5  -1.3/-2.0  -0.8/-1.2
    15       -2.5/-2.8  -1.3/-2.0  -0.9/-1.2
    30       -1.1/-2.3  -0.8/-1.5       -0.8
    45       -0.6/-1.3       -0.5       -0.7
    60       -0.5/-1.0       -0.5       -0.5
    75       -0.5/-1.0       -0.5       -0.5
    """,
)
MONO_ALONG = LocalTable(
    "C3.3.8.1.3 Tab. C3.3.VIII",
    "α",
    "Fa Fb G H I",
    """
    5        -2.1/-2.6  -2.1/-2.4  -1.8/-2.0  -0.6/-1.2       -0.5
    15       -2.4/-2.9  -1.6/-2.4  -1.9/-2.5  -0.8/-1.2  -0.7/-1.2
    30       -2.1/-2.9  -1.3/-2.0  -1.5/-2.0  -1.0/-1.3  -0.8/-1.2
    45       -1.5/-2.4  -1.3/-2.0  -1.4/-2.0  -1.0/-1.3  -0.9/-1.2
    60       -1.2/-2.0  -1.2/-2.0  -1.2/-2.0  -1.0/-1.3  -0.7/-1.2
    75       -1.2/-2.0  -1.2/-2.0  -1.2/-2.0  -1.0/-1.3       -0.5
    """,
)
DUO_ACROSS = LocalTable(
    "C3.3.8.1.4 Tab. C3.3.XI",
    "α",
    "F G H I J",
    """
    -45           -0.6       -0.6       -0.8       -0.7  -1.0/-1.5
    -30      -1.1/-2.0  -0.8/-1.5       -0.8       -0.6  -0.8/-1.4
    -15      -2.5/-2.8  -1.3/-2.0  -0.9/-1.2       -0.5  -0.7/-1.2
    -5 neg   -2.3/-2.5  -1.2/-2.0  -0.8/-1.2       -0.6       -0.6
    -5 pos   -2.3/-2.5  -1.2/-2.0  -0.8/-1.2       +0.2       +0.2
    5 neg    -1.7/-2.5  -1.2/-2.0  -0.6/-1.2       -0.6       -0.6
    5 pos            0          0          0       -0.6       +0.2
    15 neg   -0.9/-2.0  -0.8/-1.5       -0.3       -0.4  -1.0/-1.5
    15 pos        +0.2       +0.2       +0.2          0          0
    30 neg   -0.5/-1.5  -0.5/-1.5       -0.2       -0.4       -0.5
    30 pos        +0.7       +0.7       +0.4          0          0
    45 neg           0          0          0       -0.2       -0.3
    45 pos        +0.7       +0.7       +0.6          0          0
    60            +0.7       +0.7       +0.7       -0.2       -0.3
    75            +0.8       +0.8       +0.8       -0.2       -0.3
    """,
)
DUO_ALONG = LocalTable(
    "C3.3.8.1.4 Tab. C3.3.XII",
    "α",
    "F G H I",
    """
    -45      -1.4/-2.0  -1.2/-2.0  -1.0/-1.3  -0.9/-1.2
    -30      -1.5/-2.1  -1.2/-2.0  -1.0/-1.3  -0.9/-1.2
    -15      -1.9/-2.5  -1.2/-2.0  -0.8/-1.2  -0.8/-1.2
    -5       -1.8/-2.5  -1.2/-2.0  -0.7/-1.2  -0.6/-1.2
    5        -1.6/-2.2  -1.3/-2.0  -0.7/-1.2       -0.6
    15       -1.3/-2.0  -1.3/-2.0  -0.6/-1.2       -0.5
    30       -1.1/-1.5  -1.4/-2.0  -0.8/-1.2       -0.5
    45       -1.1/-1.5  -1.4/-2.0  -0.9/-1.2       -0.5
    60       -1.1/-1.5  -1.2/-2.0  -0.8/-1.0       -0.5
    75       -1.1/-1.5  -1.2/-2.0  -0.8/-1.0       -0.5
    """,
)
HIP_WINDWARD = LocalTable(
    "C3.3.8.1.5 Tab. C3.3.XIV",
    "α",
    "F G H",
    """
    5 neg    -1.7/-2.5  -1.2/-2.0  -0.6/-1.2
    5 pos            0          0          0
    15 neg   -0.9/-2.0  -0.8/-1.5       -0.3
    15 pos        +0.2       +0.2       +0.2
    30 neg   -0.5/-1.5  -0.5/-1.5       -0.2
    30 pos        +0.5       +0.7       +0.4
    45 neg           0          0          0
    45 pos        +0.7       +0.7       +0.6
    60            +0.7       +0.7       +0.7
    75            +0.8       +0.8       +0.8
    """,
)
HIP_OTHERS = LocalTable(
    "C3.3.8.1.5 Tab. C3.3.XIV",
    "α",
    "I J K L M N",
    """
    5             -0.3       -0.6       -0.6  -1.2/-2.0  -0.6/-1.2       -0.4
    15            -0.5  -1.0/-1.5  -1.2/-2.0  -1.4/-2.0  -0.6/-1.2       -0.3
    30            -0.4  -0.7/-1.2       -0.5  -1.4/-2.0  -0.8/-1.2       -0.2
    45            -0.3       -0.6       -0.3  -1.3/-2.0  -0.8/-1.2       -0.2
    60            -0.3       -0.6       -0.3  -1.2/-2.0       -0.4       -0.2
    75            -0.3       -0.6       -0.3  -1.2/-2.0       -0.4       -0.2
    """,
)
