"""Wind against roughness and against relief."""

from dataclasses import replace
from functools import cache

import numpy as np

from ntc_core.figures.model import Axis, Figure, Item, Label, Line, Point, Shape, rectangle
from ntc_core.lessons._model import Frame, Lesson, Options, Slider
from ntc_core.lessons._sketch import block, gusts, marker, number, scene
from ntc_core.ntc2018 import wind
from ntc_core.ntc2018.wind.hill import NOT_IN_EDITION
from ntc_core.trace import Step, T, fixed

ZONE, _LEVEL, _INLAND_KM = 3, 100, 50
QR = wind.reference_speed(ZONE, _LEVEL).qr
SHORE = wind.exposure_category(ZONE, "D", 1, _LEVEL).category

_HEIGHT = Slider(T("Height above ground"), "m", 2, 60, 1, 20)
_TERRAINS = {"A": T("City centre"), "B": T("Suburb"), "C": T("Farmland")}
_SKYLINES = {"A": (19, 24, 17, 22), "B": (8, 11, 7, 9), "C": (0, 5, 0, 0)}
_PRESSURE = fixed("$q_p$ [kN/m²]")


def _tower(x: float, z: float, category: str, colour: str) -> list[Item]:
    levels = np.linspace(0, z, 2 * max(1, round(z / 8)) + 1)
    peaks = wind.p(QR, wind.ce(category, np.maximum(levels, 0.1)))
    label = Label(x, z, number(peaks[-1]), "above", colour, bold=True)
    return [block(x, 0, x + 8, z), *gusts(x, levels.tolist(), (11 * peaks).tolist(), colour), label]


def _coast(z: float, terrain: str) -> Frame:
    inland = wind.exposure_category(ZONE, terrain, _INLAND_KM, _LEVEL).category
    exposure = wind.exposure(inland, z)
    here, there = wind.peak_pressure(QR, exposure.ce), wind.peak_pressure(QR, wind.exposure(SHORE, z).ce)
    names = T("Coast"), _TERRAINS[terrain]
    drawing = [
        Shape(rectangle(0, -3, 18, 0), "sky", 0.7),
        Shape(rectangle(18, -3, 84, 0), "green", 0.25),
        *(
            Shape(rectangle(x, 0, x + 5, top), "muted", 0.3)
            for x, top in zip((36, 42, 48, 78), _SKYLINES[terrain], strict=True)
        ),
        *_tower(21, z, SHORE, "blue"),
        *_tower(68, z, inland, "red"),
        Label(20, -3, names[0], "below", "blue"),
        Label(62, -3, names[1], "below", "red"),
    ]
    levels = np.arange(0.0, 61).clip(0.1)
    profiles: list[Item] = [
        Line(wind.p(QR, wind.ce(category, levels)), levels, colour, fixed("{a} ({b})", a=name, b=category), 3)
        for category, colour, name in zip((SHORE, inland), ("blue", "red"), names, strict=True)
    ]
    profiles += [
        Line((here.p, there.p), (z, z), "muted", width=1, dashed=True),
        Point(there.p, z, colour="blue"),
        Point(here.p, z, colour="red"),
    ]
    axes = Axis(_PRESSURE, (0, 1.8)), Axis(fixed("$z$ [m]"), (0, 62))
    answers = [
        replace(there.steps[-1], title=names[0], digits=2),
        replace(here.steps[-1], title=names[1], digits=2),
        Step("", there.p / here.p, T("Coast against inland"), unit="×", digits=2),
    ]
    figures = [
        scene(T("Peak pressure at each height [kN/m²]"), drawing, (0, -7), (84, 65)),
        Figure(T("Profile and exposure category"), profiles, *axes),
    ]
    return Frame(answers, figures, exposure.step("c_e"))


COAST = Lesson(
    T("City and coast"),
    T("Why does the same wind push harder on the coast than in a city?"),
    T(
        "Wind zone {zone}, {level} m above the sea. One site is on the open coast, the other {km} km inland.",
        zone=ZONE,
        level=_LEVEL,
        km=_INLAND_KM,
    ),
    T(
        "Both sites have the same reference speed: only the roughness of the ground differs. Buildings and trees "
        "slow the lowest layers, so shelter is worth most to a low building and fades with height. "
        "Below $z_min$ the standard keeps the pressure constant."
    ),
    "§3.3.7",
    "wind",
    "pressure",
    _HEIGHT,
    Options(T("The inland site"), _TERRAINS, "A"),
    _coast,
)

_RUN, _Z = 400.0, 10.0
_RISE = Slider(T("Height of the hill"), "m", 20, 160, 2, 90)
_PLACES = {"crest": T("On the crest"), "slope": T("Halfway up")}


def _topography(rise: float, place: str) -> wind.Topography:
    return wind.topography(wind.Hill(place, rise, _RUN, h=rise / 2 if place == "slope" else 0), _Z)


def _peak(ct: float) -> wind.Pressure:
    return wind.peak_pressure(QR, wind.exposure(SHORE, _Z, ct).ce)


@cache
def _hill_curve(place: str) -> list[float]:
    return [_peak(_topography(rise, place).ct).p for rise in _RISE.values]


def _hut(x: float, y: float, peak: float, colour: str) -> list[Item]:
    arrows = gusts(x - 18, np.linspace(y + 6, y + 60, 5).tolist(), [70 * peak] * 5, colour)
    return [
        block(x - 18, y - 8, x + 18, y + 60),
        *arrows,
        Label(x, y + 60, number(peak), "above", colour, True),
    ]


def _hill(rise: float, place: str) -> Frame:
    found = _topography(rise, place)
    peak, flat = _peak(found.ct), _peak(1).p
    share, top = (1 if place == "crest" else 0.5), 2 * rise
    x = np.linspace(-140, 560, 29)
    swell = top * np.exp(-(((x - _RUN) / 250) ** 2))
    drawing: list[Item] = [
        Shape([(-140, -20), (-140, 0), (0, 0), (_RUN, top), (560, 0.6 * top), (560, -20)], "green", 0.25),
        *(
            Line(x, (level + part * swell).round(), "sky", width=1.5)
            for level, part in ((150, 0.9), (300, 0.55), (450, 0.2))
        ),
        *_hut(-30, 0, flat, "blue"),
        *_hut(share * _RUN, share * top, peak.p, "red"),
        Label(_RUN, 0, fixed("$H$/$D$ = {slope:.3f}", slope=rise / _RUN), "above"),
    ]
    curves = [
        Line(_RISE.values, _hill_curve(name), colour, label, 4 if name == place else 1.2)
        for (name, label), colour in zip(_PLACES.items(), ("red", "orange"), strict=True)
    ]
    items = [Line((0, 165), (flat, flat), "blue", T("Level ground"), 1.5), *curves]
    axes = Axis(fixed("$H$ [m]"), (0, 165)), Axis(_PRESSURE, (0, 2.3))
    answers = [
        replace(found.step("c_t"), title=T("Topography coefficient")),
        replace(peak.steps[-1], digits=2),
        Step("", peak.p / flat, T("Against level ground"), unit="×", digits=2),
    ]
    figures = [
        scene(T("Peak pressure [kN/m²]; a sketch, not to scale"), drawing, (-140, -20), (560, 520)),
        Figure(
            T("Pressure against the hill's height"), [*items, *marker(rise, peak.p, number(peak.p))], *axes
        ),
    ]
    return Frame(answers, figures, wind.exposure(SHORE, _Z, found.ct).step("c_e"))


HILL = Lesson(
    T("Hill-top wind"),
    T("How much worse is the wind on top of a hill?"),
    T(
        "A building {z} m tall in wind zone {zone}, category {category}. The slope is {run} m long on plan, "
        "and the site stays below 500 m.",
        z=_Z,
        zone=ZONE,
        category=SHORE,
        run=_RUN,
    ),
    T(
        "Air squeezed over a hill speeds up. A slope under 10% changes nothing, and beyond 30% the effect stops "
        "growing. $c_t$ enters the exposure coefficient twice, so the pressure rises by more than $c_t$ does."
    ),
    "§3.3.7",
    "wind",
    "hill",
    _RISE,
    Options(T("The building stands"), _PLACES, "crest"),
    _hill,
    (NOT_IN_EDITION,),
)
