"""Every frame against separate arithmetic from the standard, and what the lessons' words claim."""

import json
import math
from itertools import pairwise

import pytest

from ntc_core import geo
from ntc_core.chapters import parts
from ntc_core.figures.model import Line, Point
from ntc_core.lessons import LESSONS
from ntc_core.site import resolve
from pages.kit.lessons import packed
from tests.pages.app import open_page

QR = 0.5 * 1.25 * 27**2 / 1000
TERRAIN = {"II": (0.19, 0.05, 4), "III": (0.20, 0.10, 5), "IV": (0.22, 0.30, 8), "V": (0.23, 0.70, 12)}
SNOW = {"I-A": (1.5, 1.39, 728), "I-M": (1.5, 1.35, 602), "II": (1.0, 0.85, 481), "III": (0.6, 0.51, 481)}
SNOW_1996 = {"I": (1.6, 3, 3.25), "II": (1.15, 2.6, 2.58), "III": (0.75, 2.2, 1.96)}


def qsk(zone, a):
    low, factor, scale = SNOW[zone]
    return low if a <= 200 else factor * (1 + (a / scale) ** 2)


def peak(category, z, ct=1):
    kr, z0, zmin = TERRAIN[category]
    log = ct * math.log(max(z, zmin) / z0)
    return QR * kr**2 * log * (7 + log)


def altitude(a, zone):
    return qsk(zone, a), qsk(zone, a) / qsk(zone, 0), qsk(zone, a) / 0.00981


def pitch(alpha, eaves):
    mu = 0.8 if eaves == "held" else min(0.8, max(0, 0.8 * (60 - alpha) / 30))
    return mu, 1.5 * mu, 125 * mu


def coast(z, terrain):
    inland = peak({"A": "V", "B": "IV", "C": "III"}[terrain], z)
    return peak("II", z), inland, peak("II", z) / inland


def hill(rise, place):
    ct = 1 + 0.5 * min(1, max(0, (rise / 400 - 0.1) / 0.2)) * (1 if place == "crest" else 0.5)
    return ct, peak("II", 10, ct), peak("II", 10, ct) / peak("II", 10)


def leading(snow, use):
    psi = {"A": 0.7, "E": 1.0, "H": 0.0}[use]
    sums = 60 + 0.5 * snow + 18, psi * 60 + snow + 18, psi * 60 + 0.5 * snow + 30
    _, second, first = sorted(130 + 1.5 * total for total in sums)
    return first, psi, first - second


def uplift(weight, door):
    net = peak("II", 8) * (0.8 + (0.2 if door == "shut" else 0.9 * (0.7 + 0.1 * 8 / 16)))
    return -net, 0.9 * weight - 1.5 * net, 1.5 * net / 0.9


def spectrum(q, soil):
    ss, cc, power = {
        "A": (1, 1, 0),
        "B": (1.40 - 0.40 * 0.6, 1.10, -0.20),
        "C": (1.70 - 0.60 * 0.6, 1.05, -0.33),
        "D": (2.40 - 1.50 * 0.6, 1.25, -0.50),
        "E": (2.00 - 1.10 * 0.6, 1.15, -0.40),
    }[soil]
    elastic = 0.6 * ss * min(1, cc * 0.35 ** (1 + power) / 0.6)
    return elastic, max(elastic / q, 0.05), elastic / 0.35


def then_and_now(a, province):
    place = geo.place_of(geo.find(province))
    low, slope, high = SNOW_1996[resolve(place, "dm1996").snow_zone]
    old = low + slope * max(a - 200, 0) / 1000 if a <= 750 else high + 8.5 * (a - 750) / 1000
    new = qsk(resolve(place, "ntc2018").snow_zone, a)
    return old, new, new / old


EXPECTED = dict(
    zip(LESSONS, (altitude, pitch, coast, hill, leading, uplift, spectrum, then_and_now), strict=True)
)


def lies_on(point, line):
    pairs = list(zip(line.x, line.y, strict=True))
    return len(pairs) != 3 and any(  # Three points make the guide to the axes.
        x0 <= point.x <= x1 and x0 < x1 and abs(y0 + (y1 - y0) * (point.x - x0) / (x1 - x0) - point.y) < 1e-3
        for (x0, y0), (x1, y1) in pairwise(pairs)
    )


@pytest.mark.parametrize("key", LESSONS)
def test_every_frame_equals_the_clauses_and_fits_its_axes(key):
    lesson = LESSONS[key]
    assert lesson.part in parts(lesson.chapter)
    assert lesson.slider.start in lesson.slider.values
    for option in lesson.options.labels:
        for value in lesson.slider.values:
            frame, expected = lesson.frame(value, option), EXPECTED[key](value, option)
            assert [answer.value for answer in frame.answers] == pytest.approx(expected, abs=1e-9)
            marked = 0
            for figure in frame.figures:
                lines = [item for item in figure.items if isinstance(item, Line)]
                if figure.y is None:  # A drawing stays inside its invisible first line.
                    assert figure.extent() == (tuple(lines[0].x), tuple(lines[0].y))
                    continue
                assert figure.extent()[1][1] <= figure.y.range[1]
                for point in (item for item in figure.items if isinstance(item, Point)):
                    marked += 1
                    assert min(abs(at - number) for at in (point.x, point.y) for number in expected) < 1e-9
                    assert any(lies_on(point, line) for line in lines)
            assert marked


def test_snow_takes_the_lead_at_36_kN_in_a_dwelling():
    titles = [str(LESSONS["leading"].frame(snow, "A").answers[0].title) for snow in (35.9, 36.1)]
    assert ["Snow" in title for title in titles] == [False, True]


def test_the_1996_load_on_fifty_years():
    figure = LESSONS["1996"].frame(0, "Aosta").figures[0]
    dotted = next(item for item in figure.items if isinstance(item, Line) and "1996, 50" in str(item.name))
    assert dotted.y[0] == pytest.approx(1.60 * 0.806, abs=1e-3)


def unpack(pool, place=-1):
    part = pool[place]
    if not isinstance(part, dict):
        return part
    if "*" in part:
        return [unpack(pool, item) for item in part["*"]]
    return {key: unpack(pool, item) for key, item in part.items()}


def test_packing_loses_nothing_and_keeps_a_repeated_part_once():
    value = [{"x": [1.5, None], "on": True, "n": 1, "t": ["a", "1"], "e": []}, {"x": [1.5, None], "d": {}}]
    pool = json.loads(json.dumps(packed(value)))
    assert json.dumps(unpack(pool)) == json.dumps(value)
    assert pool.count([1.5, None]) == 1


def test_the_page_builds_only_the_open_lesson():
    app = open_page("learn")
    assert [bool(tab.children) for tab in app.tabs] == [True] + [False] * 7
