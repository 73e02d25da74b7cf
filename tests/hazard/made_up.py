"""A made-up grid around Bologna: a lattice turned by 4°, with values that follow simple laws."""

import math

PERIODS = (30, 50, 72, 101, 140, 201, 475, 975, 2475)
FIRST = 75 * 222 + 90
HEADER = ["ID", "LON", "LAT", *(f"T{years}{name}" for years in PERIODS for name in ("ag", "F0", "Tc"))]


def point(row, column):
    """Latitude and longitude. Bologna's centre is in the cell whose north-west corner is (1, 1)."""
    cos, sin = math.cos(math.radians(4)), math.sin(math.radians(4))
    return 44.56 + 0.05 * (column * sin - row * cos), 11.23 + 0.07 * (column * cos + row * sin)


def values(row, column, years):
    """ag in g, Fo and TC*: powers of the return period, so exact between the tabulated ones too."""
    ratio = years / 475
    return (
        (0.1 + 0.02 * row + 0.03 * column) * ratio**0.4,
        (2.5 + 0.05 * row) * ratio**-0.01,
        (0.3 + 0.01 * column) * ratio**0.05,
    )


def rows(size=4, without=(), per_g=10):
    table = [list(HEADER)]
    for row in range(size):
        for column in range(size):
            if (row, column) not in without:
                triples = (values(row, column, years) for years in PERIODS)
                cells = [cell for ag, F0, Tc in triples for cell in (ag * per_g, F0, Tc)]
                table.append([FIRST + 222 * row + column, *point(row, column)[::-1], *cells])
    return table


def text(table=None, separator=",", mark="."):
    lines = (separator.join(str(cell).replace(".", mark) for cell in row) for row in table or rows())
    return "\n".join(lines).encode()


def whole(per_g=10, peak=0.3):
    """As many nodes as the annex has, all with one curve that reaches `peak` g."""
    cells = [round(x, 5) for years in PERIODS for x in (peak * per_g * (years / 2475) ** 0.5, 2.5, 0.3)]
    nodes = (divmod(index, 200) for index in range(10_751))
    return text(
        [
            HEADER,
            *(
                [222 * (50 + r) + c + 1, round(6.02 + 0.064 * c, 4), round(40 - 0.05 * r, 4), *cells]
                for r, c in nodes
            ),
        ]
    )


def worked(lat, lon, corners, years):
    """The mean with weights 1/d, by the spherical law of cosines."""
    weights = []
    for corner in corners:
        a, x, b, y = map(math.radians, (lat, lon, *point(*corner)))
        weights.append(1 / math.acos(math.sin(a) * math.sin(b) + math.cos(a) * math.cos(b) * math.cos(x - y)))
    columns = zip(*(values(*corner, years) for corner in corners), strict=True)
    return tuple(
        sum(w * p for w, p in zip(weights, column, strict=True)) / sum(weights) for column in columns
    )


def cell(row, column):
    return [(row, column), (row, column + 1), (row + 1, column + 1), (row + 1, column)]
