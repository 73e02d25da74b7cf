"""Subsoil and behaviour factor in the spectrum."""

from dataclasses import replace
from functools import cache

from ntc_core.figures.model import Axis, Figure, Item, Line, Shape, rectangle
from ntc_core.lessons._model import Frame, Lesson, Options, Slider
from ntc_core.lessons._sketch import bar, marker, number
from ntc_core.ntc2018.seismic.spectra import Spectrum, spectrum
from ntc_core.trace import Step, T, Text, fixed, literal

_AG, _F0, _TC_STAR, _PERIOD, _LONGEST = 0.25, 2.4, 0.35, 0.6, 3.0
_SOILS = "ABCDE"
_ORDINATE = Axis(fixed("$S_e$, $S_d$ [g]"), (0, 1))


@cache
def _spectrum(soil: str, q: float | None = None) -> Spectrum:
    return spectrum(_AG, _F0, _TC_STAR, soil, q=q)


def _curve(found: Spectrum, colour: str, name: Text, width: float) -> Line:
    periods = found.periods(0.05)
    periods = periods[periods <= _LONGEST]
    return Line(periods.round(3), found(periods).round(4), colour, name, width)


def _frame(q: float, soil: str) -> Frame:
    elastic, design = _spectrum(soil).at(_PERIOD), _spectrum(soil, q).at(_PERIOD)
    curves = [
        replace(_curve(_spectrum("A"), "muted", T("Elastic, on rock"), 1.5), dashed=True),
        _curve(_spectrum(soil), "blue", T("Elastic"), 2),
        _curve(_spectrum(soil, q), "red", T("Design"), 4),
        *marker(_PERIOD, design.value, number(design.value)),
    ]
    bars: list[Item] = []
    for at, name in enumerate(_SOILS):
        outline = rectangle(at - 0.33, 0, at + 0.33, float(_spectrum(name)(_PERIOD)))
        bars.append(Shape(outline, "blue", 0.3 if name == soil else 0.1))
        bars += bar(at, float(_spectrum(name, q)(_PERIOD)), "red", 0.9 if name == soil else 0.3)
    soils = Axis(T("Subsoil"), (-0.6, 4.6), ticks=[(at, literal(name)) for at, name in enumerate(_SOILS)])
    answers = [
        replace(elastic.steps[-1], digits=3),
        replace(design.steps[-1], digits=3),
        Step(
            "",
            elastic.value / _spectrum("A").at(_PERIOD).value,
            T("Elastic, against rock"),
            unit="×",
            digits=2,
        ),
    ]
    figures = [
        Figure(
            T("Spectra on subsoil {soil}", soil=soil),
            curves,
            Axis(fixed("$T$ [s]"), (0, _LONGEST)),
            _ORDINATE,
        ),
        Figure(T("The same building on each subsoil"), bars, soils, _ORDINATE),
    ]
    return Frame(answers, figures, answers[1])


SPECTRUM = Lesson(
    T("Soil and q"),
    T("What do the soil and the factor $q$ do to the spectrum?"),
    T(
        "A building with a period of {period} s on level ground, with $a_g$ = {ag} g, $F_o$ = {F0} and "
        "$T_C_star$ = {Tc} s.",
        period=_PERIOD,
        ag=_AG,
        F0=_F0,
        Tc=_TC_STAR,
    ),
    T(
        "Soft soil lifts the plateau and stretches it to longer periods. $q$ divides the plateau, but leaves the "
        "start at $T$ = 0 where it is and never takes the curve below 0.2·$a_g$. The smaller force is paid for "
        "with ductile detailing and with damage."
    ),
    "§3.2.3.2.1, §3.2.3.5",
    "seismic",
    "horizontal",
    Slider(T("Behaviour factor"), "", 1, 6, 0.2, 3, 1),
    Options(T("Subsoil"), {name: literal(name) for name in _SOILS}, "C"),
    _frame,
)
