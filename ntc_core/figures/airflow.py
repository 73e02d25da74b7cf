"""How the wind flows: over a hill, and round a slender cylinder."""

from collections.abc import Sequence

import numpy as np

from ntc_core.figures.model import Arrow, Axis, Figure, Item, Label, Line, Point, Shape, dimension, rectangle
from ntc_core.figures.palette import SERIES
from ntc_core.trace import Floats, T, fixed

__all__ = ["critical_speeds", "hill_profiles", "hill_section", "vortex_street"]


def hill_section(height: float, length: float, crest: bool, site: tuple[float, float], z: float) -> Figure:
    """A slope that starts at x = 0, with a construction `z` m tall at `site`. Past a `crest` it falls again."""
    x, base = site
    end = 2 * length if crest else max(1.5 * length, 1.15 * x)
    size = max(end, 2 * (height + z))
    gap, start = 0.03 * size, -0.15 * size
    ground = [(0, 0), (length, height), *([] if crest else [(end, height)]), (end, 0)]
    items: list[Item] = [
        Shape(ground, "green", 0.2, "green"),
        Line([start, end], [0, 0], "green", width=1),
        Line([start, length], [height, height], "muted", width=1, dashed=True),
        Line([x, x], [base, base + z], "ink", width=5),
        Label(x, base + z, fixed("$z$ = {z} m", z=z), "above", bold=True),
        *dimension((0, -gap), (length, -gap), fixed("$D$ = {D} m", D=length)),
        *dimension((start, 0), (start, height), fixed("{H} m ", H=height), "left"),
        Arrow((start, height + 2 * gap), (-gap, height + 2 * gap)),
        Label((start - gap) / 2, height + 2 * gap, T("wind"), "above"),
    ]
    return Figure(T("The relief and the construction"), items, height=200, wide=True)


def hill_profiles(heights: Floats, flat: Floats, here: Floats, z: float, qp: float) -> Figure:
    """The peak pressure on flat ground and at the site."""
    return Figure(
        T("Peak kinetic pressure"),
        [
            Line(flat, heights, "muted", fixed("$c_t$ = 1"), dashed=True),
            Line(here, heights, "red", T("At this site"), width=3),
            Point(qp, z, fixed("{qp:.3f}", qp=qp)),
        ],
        Axis(fixed("$q_p$ [kN/m²]"), (0, 1.08 * float(max(flat.max(), here.max())))),
        Axis(fixed("$z$ [m]"), (0, float(heights[-1]))),
        height=240,
        wide=True,
    )


def critical_speeds(
    heights: Floats, speeds: Floats, z: float, speed: float, critical: Sequence[float]
) -> Figure:
    """The mean speed up the height, against the critical speed of each mode."""
    top = float(heights[-1])
    items: list[Item] = [Line(speeds, heights, "blue", fixed("$v_m_l$"), width=3)]
    for mode, value in enumerate(critical, 1):
        items.append(Line([value, value], [0, top], SERIES[mode], T("Mode {mode}", mode=mode), dashed=True))
    return Figure(
        T("Mean speed and critical speeds"),
        [*items, Point(speed, z, fixed("{speed:.1f}", speed=speed))],
        Axis(fixed("$v$ [m/s]"), (0, 1.1 * max(float(speeds.max()), *critical))),
        Axis(fixed("$z$ [m]"), (0, top)),
    )


def vortex_street(width: float, circular: bool) -> Figure:
    """The section, the direction of the force, and a sketch of the wake."""
    r, turn, coil = width / 2, np.linspace(0, 2 * np.pi, 49), np.linspace(0, 4 * np.pi, 60)
    circle = list(zip((r * np.cos(turn)).tolist(), (r * np.sin(turn)).tolist(), strict=True))
    items: list[Item] = [
        Shape(circle if circular else rectangle(-r, -r, r, r), "muted", 0.25, "ink"),
        Arrow((-3.6 * r, 0), (-1.6 * r, 0)),
        Label(-2.6 * r, 0, T("wind"), "above"),
        *(Arrow((0, sign * r), (0, sign * 2.4 * r), "red") for sign in (-1, 1)),
        Label(0, 2.4 * r, T("alternating force"), "above", "red"),
        Label(0, -2.5 * r, fixed("$b$ = {b} m", b=width), "below", "muted"),
    ]
    for index in range(3):
        sign, spiral = (-1) ** index, 0.06 * r * coil
        x, y = (2.4 + 1.7 * index) * r - spiral * np.sin(coil), sign * (0.8 * r + spiral * np.cos(coil))
        items.append(Line(x, y, "sky"))
    return Figure(T("Section, with a sketch of the wake"), items)
