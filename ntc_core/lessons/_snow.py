"""Snow against altitude, against pitch, and against the code of 1996."""

import math
from dataclasses import replace
from functools import cache

import numpy as np

from ntc_core.dm1996 import snow as snow_1996
from ntc_core.editions import SUPERSEDED
from ntc_core.figures.model import Arrow, Axis, Figure, Item, Label, Line, Point, Shape, rectangle
from ntc_core.figures.palette import SERIES
from ntc_core.lessons._model import Frame, Lesson, Options, Slider
from ntc_core.lessons._sketch import bar, block, marker, number, scene
from ntc_core.ntc2018 import snow
from ntc_core.ntc2018.seismic.spectra import G
from ntc_core.trace import Step, T, Text, fixed, literal

_ALTITUDE = Slider(T("Altitude"), "m", 0, 1500, 25, 600)
_ALTITUDES = np.array(sorted([*_ALTITUDE.values, 200.001]))  # The formulas do not meet exactly at 200 m.
_ALTITUDE_AXIS = Axis(fixed("$a_s$ [m]"), (0, 1540))
_LOAD_AXIS = Axis(fixed("$q_sk$ [kN/m²]"), (0, 10.8))
_ZONES = {zone: literal(zone) for zone in snow.ZONES}


def _load(value: float) -> Text:
    return fixed("{value:.2f} kN/m²", value=value)


def _mountain(altitude: float, load: float) -> Figure:
    y = altitude / 250
    x, roof = 2 + 1.2 * y, y + 1.0
    top = roof + 0.33 * load
    items: list[Item] = [
        Shape([(0, -0.4), (0, 0), (2, 0), (10.4, 7), (11.4, 5.6), (11.4, -0.4)], "green", 0.22),
        *(
            Label(11.4, level / 250, fixed("{level} m", level=level), "left", "muted")
            for level in (0, 500, 1000)
        ),
        Line((x - 1.7, x - 1.7), (y, max(0, y - 1.7 / 1.2)), "ink", width=1.5),
        block(x - 1.8, y, x, roof),
        Shape(rectangle(x - 2, roof, x + 0.2, top), "sky", 0.65, "blue"),
        Label(x - 0.9, top, _load(load), "above", bold=True),
    ]
    return scene(T("The load on the way up"), items, (0, -0.4), (11.4, 10.6))


def _altitude(altitude: float, zone: str) -> Frame:
    found = snow.ground_load(zone, altitude)
    curves = [
        Line(_ALTITUDES, snow.qsk(name, _ALTITUDES), colour, label, 4 if name == zone else 1.2)
        for (name, label), colour in zip(_ZONES.items(), SERIES, strict=False)
    ]
    items = [*curves, *marker(altitude, found.qsk, number(found.qsk))]
    times = found.qsk / snow.ground_load(zone, 0).qsk
    answers = [
        found.step("q_sk"),
        Step("", times, T("Against sea level"), unit="×", digits=1),
        Step("", 1000 * found.qsk / G, T("As a mass of snow"), unit="kg/m²", digits=0),
    ]
    chart = Figure(T("Ground load in the four zones"), items, _ALTITUDE_AXIS, _LOAD_AXIS)
    return Frame(answers, [_mountain(altitude, found.qsk), chart], found.step("q_sk"))


ALTITUDE = Lesson(
    T("Snow and altitude"),
    T("Why does snow grow so fast with altitude?"),
    T("Ground load for a return period of 50 years. I-A is the Alpine zone and I-M the Mediterranean one."),
    T(
        "Up to 200 m the load does not change. Higher up more of the winter falls as snow and less of it melts, "
        "and the load follows the square of the altitude: go from 500 m to 1000 m, then on to 1500 m. "
        "Above 1500 m the standard gives only a minimum, and asks for local data."
    ),
    "§3.4.2",
    "snow",
    "ground",
    _ALTITUDE,
    Options(T("Snow zone"), _ZONES, "I-A"),
    _altitude,
)

_GROUND = snow.ground_load("I-M", 0).qsk
_PITCH = Slider(T("Pitch"), "°", 0, 65, 1, 45)
_EAVES = {"free": T("Free to slide"), "held": T("Snow guards")}


def _roof(pitch: float, eaves: str) -> snow.RoofLoad:
    return snow.duo_pitch(_GROUND, pitch, obstructed=eaves == "held")


@cache
def _shape_curve(eaves: str) -> list[float]:
    return [_roof(pitch, eaves).mu1 for pitch in _PITCH.values]


def _house(pitch: float, load: float, held: bool) -> Figure:
    ridge, depth = 2 + 3 * math.tan(math.radians(pitch)), 0.9 * load
    slope = [(-3.0, 2.0), (0.0, ridge), (3.0, 2.0)]
    items: list[Item] = [
        Line((-5.2, 5.2), (0, 0), "muted"),
        Shape([(-3, 0), *slope, (3, 0)], "muted", 0.2, "muted"),
        Shape([*slope, *((x, y + depth) for x, y in reversed(slope))], "sky", 0.65, "blue"),
        Line((-3, 0, 3), (2, ridge, 2), "ink", width=3),
        Label(0, ridge + depth, _load(load), "above", bold=True),
        Label(0, 1, fixed("$alpha$ = {pitch}°", pitch=pitch)),
    ]
    shed = 1 - load / _roof(0, "free").qs
    for side in (-1, 1):
        if held:
            items.append(Line((3 * side, 3 * side), (2, 3.2), "red", width=5))
        elif shed > 1e-9:
            heap = [(3.1 * side, 0), (4.1 * side, 1.4 * shed), (5.1 * side, 0)]
            items += [Shape(heap, "sky", 0.65, "blue"), Arrow((3.4 * side, 2.5), (4 * side, 1.6), "blue")]
    return scene(T("What stays on the roof"), items, (-5.2, 0), (5.2, 9.9))


def _pitch(pitch: float, eaves: str) -> Frame:
    found = _roof(pitch, eaves)
    curves = [
        Line(_PITCH.values, _shape_curve(name), colour, label, 4 if name == eaves else 1.2)
        for (name, label), colour in zip(_EAVES.items(), ("blue", "red"), strict=True)
    ]
    items = [*curves, *marker(pitch, found.mu1)]
    axes = Axis(fixed("$alpha$ [°]"), (0, 67)), Axis(fixed("$mu_1$"), (-0.02, 1))
    share = Step("", 100 * found.qs / _roof(0, eaves).qs, T("Against a flat roof"), unit="%", digits=0)
    figures = [_house(pitch, found.qs, eaves == "held"), Figure(T("Shape coefficient"), items, *axes)]
    shape = found.step("mu_1")
    return Frame([shape, found.step("q_s"), share], figures, shape)


PITCH = Lesson(
    T("Roof pitch"),
    T("Why does a 45° roof shed its snow?"),
    T(
        "A duo-pitch roof without drift, under {load:.2f} kN/m² on the ground. Loads are on plan.",
        load=_GROUND,
    ),
    T(
        "Up to 30° the pitch makes no difference. Beyond that snow begins to slide: at 45° half of it stays, "
        "and at 60° none. Now add snow guards: what cannot slide off stays, however steep the roof."
    ),
    "§3.4.3.1 Tab. 3.4.II",
    "snow",
    "roof",
    _PITCH,
    Options(T("At the eaves"), _EAVES, "free"),
    _pitch,
)

_PROVINCES = {
    "Aosta": ("I", "I-A"),
    "L'Aquila": ("I", "II"),
    "Perugia": ("II", "II"),
    "Potenza": ("III", "III"),
}
_YEARS = 50


@cache
def _curves_1996(zone: str) -> tuple[list[float], list[float]]:
    found = [snow_1996.ground_load(zone, float(level), return_period=_YEARS) for level in _ALTITUDES]
    return [load.qsk for load in found], [load.qsn for load in found]


def _then_and_now(altitude: float, province: str) -> Frame:
    then, now = _PROVINCES[province]
    old, new = snow_1996.ground_load(then, altitude, return_period=_YEARS), snow.ground_load(now, altitude)
    printed, rescaled = _curves_1996(then)
    names = T("1996, 200 years"), T("1996, 50 years"), T("2018, 50 years")
    items: list[Item] = [
        Line(_ALTITUDES, printed, "orange", names[0], 3),
        Line(_ALTITUDES, rescaled, "orange", names[1], dashed=True),
        Line(_ALTITUDES, snow.qsk(now, _ALTITUDES), "blue", names[2], 3),
        Line((altitude, altitude), (0, max(old.qsk, new.qsk)), "muted", width=1, dashed=True),
        Point(altitude, old.qsk, colour="orange"),
        Point(altitude, new.qsk, colour="blue"),
    ]
    bars = [*bar(0, old.qsk, "orange"), *bar(1, old.qsn, "orange", 0.35), *bar(2, new.qsk, "blue")]
    ticks = [(0, T("1996, 200 y")), (1, T("1996, 50 y")), (2, T("2018, 50 y"))]
    answers = [
        replace(old.step("q_sk"), title=T("DM 1996 (superseded), 200 years")),
        replace(new.step("q_sk"), title=T("NTC 2018, 50 years")),
        Step("", new.qsk / old.qsk, T("Today against 1996, as printed"), unit="×", digits=2),
    ]
    figures = [
        Figure(
            T("Zone {then} in 1996, zone {now} today", then=then, now=now), items, _ALTITUDE_AXIS, _LOAD_AXIS
        ),
        Figure(
            T("At {altitude} m", altitude=altitude), bars, Axis(None, (-0.6, 2.6), ticks=ticks), _LOAD_AXIS
        ),
    ]
    return Frame(answers, figures, answers[0])


THEN_AND_NOW = Lesson(
    T("1996 and today"),
    T("Was there more snow in 1996?"),
    T("Ground loads in four provinces. The dotted curve is the 1996 load brought to 50 years by C.6.9."),
    T(
        "The 1996 load has a return period of 200 years and today's has 50, so the printed values do not mean "
        "the same thing: compare today's curve with the dotted one too. The zones changed as well: L'Aquila "
        "went from I to II. A lower ground load alone does not show that an old roof is safe."
    ),
    "1996 §6.1, 1996 C.6.9, §3.4.2",
    "snow",
    "ground",
    replace(_ALTITUDE, start=700),
    Options(T("Province"), {name: literal(name) for name in _PROVINCES}, "L'Aquila"),
    _then_and_now,
    (SUPERSEDED["dm1996"],),
)
