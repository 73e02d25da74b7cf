"""Vortex shedding from slender cylinders (C3.3.11), and the mean speed that it depends on."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from numpy.typing import ArrayLike

from ntc_core.ntc2018.wind.profile import CATEGORIES, TALLEST
from ntc_core.ntc2018.wind.speed import AIR_DENSITY
from ntc_core.trace import Floats, Formula, InputError, Result, Sheet, T, Text, check

__all__ = [
    "PERIOD_FACTOR",
    "SCRUTON_BANDS",
    "STROUHAL",
    "MeanSpeed",
    "Shedding",
    "mean_speed",
    "vm",
    "vortex_shedding",
]

STROUHAL: Mapping[str, float] = {"circle": 0.2, "square": 0.1}
PERIOD_FACTOR = 10
"""The check uses this many times the design return period."""
SCRUTON_BANDS: tuple[Text, ...] = (
    T("Vibrations may be large and dangerous: use the utmost caution."),
    T("Analyse the vibrations for ultimate limit states and fatigue."),
    T("Vibrations are generally not severe, but a check is still suggested."),
)
"""What a Scruton number up to 5, up to 30 and above 30 means."""

_CLAUSE = "C3.3.11"
_VM = Formula("v_m", "v_r * k_r * c_t * ln(max(z, z_min) / z_0)", T("Mean speed"), "§3.3.7", "m/s")
_NS = Formula("n_s", "St * v_m_l / b", T("Shedding frequency at that speed"), "C3.3.11 [C3.3.9]", "Hz")
_CRITICAL = Formula("v_cr", "n * b / St", T("Critical speed"), "C3.3.11 [C3.3.10]", "m/s")
_SC = Formula("Sc", "4 * pi * m * xi / (rho * b ** 2)", T("Scruton number"), "C3.3.11 [C3.3.12]", digits=1)


@dataclass(frozen=True)
class MeanSpeed(Result):
    """`vm` in m/s."""

    vm: float


@dataclass(frozen=True)
class Shedding(Result):
    """Each mode's `critical` speed in m/s and whether it is `resonant`; `band` indexes `SCRUTON_BANDS`."""

    critical: tuple[float, ...]
    resonant: tuple[bool, ...]
    scruton: float
    band: int


def _terrain(category: str) -> dict[str, float]:
    row = CATEGORIES[check.choice("category", category, CATEGORIES, name=T("Exposure category"))]
    return {"k_r": row.kr, "z_0": row.z0, "z_min": row.zmin}


def vm(vr: float, category: str, z: ArrayLike, ct: ArrayLike = 1.0) -> Floats:
    """The mean speed in m/s for an array of heights."""
    heights = check.array("z", z, ge=0, le=TALLEST, unit="m", name=T("Height above ground"))
    return _VM(
        v_r=check.number("vr", vr, gt=0), z=heights, c_t=check.array("ct", ct, gt=0), **_terrain(category)
    )


def mean_speed(vr: float, category: str, z: float, ct: float = 1.0) -> MeanSpeed:
    """The mean speed `z` m above ground, from the reference speed `vr`.

    >>> round(mean_speed(25, "II", z=10).vm, 2)
    25.17
    """
    sheet = Sheet()
    vm(vr, category, check.number("z", z), check.number("ct", ct))
    text = T("The standard does not define the mean speed. The logarithmic profile behind [3.3.7] is used.")
    sheet.note("interpretation", text, "§3.3.7")
    return MeanSpeed(sheet.calc(_VM, v_r=vr, z=z, c_t=ct, **_terrain(category)), **sheet.trace())


def vortex_shedding(
    vml: float, frequencies: Sequence[float], *, b: float, strouhal: float, mass: float, damping: float
) -> Shedding:
    """Check the cross-wind modes, of `frequencies` in Hz, of a section `b` m wide.

    `vml` is the mean speed for ten times the design return period, `mass` is in kg/m and `damping` a fraction.

    >>> vortex_shedding(30, [1, 8], b=1, strouhal=0.2, mass=200, damping=0.005).resonant
    (True, False)
    """
    sheet = Sheet()
    vml, b = check.number("vml", vml, gt=0, unit="m/s"), check.number("b", b, gt=0, unit="m")
    if not len(frequencies):
        raise InputError("frequencies", T("{name} cannot be empty.", name="frequencies"))
    St = sheet.given("St", check.number("strouhal", strouhal, gt=0), T("Strouhal number"), _CLAUSE)
    sheet.calc(_NS, St=St, v_m_l=vml, b=b)
    critical = tuple(
        sheet.calc(
            _CRITICAL.variant(
                f"v_cr_{mode}", title=T("Critical speed, mode {mode}", mode=mode), n=f"n_{mode}"
            ),
            n=check.number("frequencies", frequency, gt=0, unit="Hz"),
            b=b,
            St=St,
        )
        for mode, frequency in enumerate(frequencies, 1)
    )
    mass, damping = (
        check.number("mass", mass, gt=0, unit="kg/m"),
        check.number("damping", damping, gt=0, lt=1),
    )
    scruton = sheet.calc(_SC, m=mass, xi=damping, rho=AIR_DENSITY, b=b)
    band = sum(round(scruton, 9) > limit for limit in (5, 30))
    if round(scruton, 9) in (5, 30):
        sheet.note(
            "interpretation", T("$Sc$ lies exactly between two bands; the more severe one is used."), _CLAUSE
        )
    resonant = tuple(speed < vml for speed in critical)
    if any(resonant):
        text = T(
            "The wind can reach a critical speed, and $Sc$ = {scruton:.1f}. {advice}",
            scruton=scruton,
            advice=SCRUTON_BANDS[band],
        )
        sheet.note("warning", text, "C3.3.11 [C3.3.11]")
    text = T(
        "The Circolare gives no amplitude or force: for those see CNR-DT 207 or EN 1991-1-4. Galloping and "
        "interference between nearby structures are separate checks."
    )
    sheet.note("info", text, _CLAUSE)
    return Shedding(critical, resonant, scruton, band, **sheet.trace())
