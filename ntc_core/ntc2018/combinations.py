"""Combinations of actions: NTC 2018 §2.5 and §2.6."""

from collections.abc import Mapping

from ntc_core.combine import PERMANENT, Code, Rule
from ntc_core.trace import T, Text

__all__ = ["CODE", "GAMMA", "KINDS", "PSI", "snow_kind"]

KINDS: Mapping[str, Text] = {
    "G1": T("G1 · structural"),
    "G2": T("G2 · non-structural"),
    "P": T("P · prestress"),
    "A": T("Cat. A · residential"),
    "B": T("Cat. B · offices"),
    "C": T("Cat. C · crowds"),
    "D": T("Cat. D · shops"),
    "E": T("Cat. E · storage"),
    "F": T("Cat. F · vehicles ≤ 30 kN"),
    "G": T("Cat. G · vehicles > 30 kN"),
    "H": T("Cat. H · roof upkeep"),
    "I": T("Cat. I · walkable roofs"),
    "K": T("Cat. K · special roofs"),
    "wind": T("Wind"),
    "snow": T("Snow ≤ 1000 m"),
    "snow_high": T("Snow > 1000 m"),
    "thermal": T("Temperature change"),
    "custom": T("Other variable action"),
    "seismic": T("Seismic action"),
    "accidental": T("Accidental action"),
}

PSI: Mapping[str, tuple[float, float, float]] = {
    "A": (0.7, 0.5, 0.3),
    "B": (0.7, 0.5, 0.3),
    "C": (0.7, 0.7, 0.6),
    "D": (0.7, 0.7, 0.6),
    "E": (1.0, 0.9, 0.8),
    "F": (0.7, 0.7, 0.6),
    "G": (0.7, 0.5, 0.3),
    "H": (0.0, 0.0, 0.0),
    "wind": (0.6, 0.2, 0.0),
    "snow": (0.5, 0.2, 0.0),
    "snow_high": (0.7, 0.5, 0.2),
    "thermal": (0.6, 0.5, 0.0),
}
"""Tab. 2.5.I: ψ0, ψ1 and ψ2 by kind. Categories I and K are absent: they are assessed case by case."""

GAMMA: Mapping[str, Mapping[str, tuple[float, float]]] = {
    "EQU": {"G1": (0.9, 1.1), "G2": (0.8, 1.5), "P": (1.0, 1.0), "Q": (0.0, 1.5)},
    "A1": {"G1": (1.0, 1.3), "G2": (0.8, 1.5), "P": (1.0, 1.0), "Q": (0.0, 1.5)},
    "A2": {"G1": (1.0, 1.0), "G2": (0.8, 1.3), "P": (1.0, 1.0), "Q": (0.0, 1.3)},
}
"""Tab. 2.6.I, and γP from §2.6.1: the favourable and the unfavourable factor."""

_DURATIONS = {
    **dict.fromkeys(PERMANENT, "permanent"),
    **dict.fromkeys(("E", "thermal", "custom"), "long"),
    **dict.fromkeys((*"ABCDFGHIK", "snow_high"), "medium"),
    **dict.fromkeys(("snow", "wind"), "short"),
    **dict.fromkeys(("seismic", "accidental"), "instantaneous"),
}
"""§4.4.4 and C4.4.4. They assign no class to thermal, seismic and other variable actions."""

_WHOLE = dict.fromkeys(PERMANENT, (1.0, 1.0))


def _fundamental(column: str, title: Text) -> Rule:
    permanent = {kind: GAMMA[column][kind] for kind in PERMANENT}
    return Rule(title, "§2.5.3 [2.5.1]", permanent, 0, "full", gamma_q=GAMMA[column]["Q"][1])


CODE = Code(
    KINDS,
    PSI,
    {
        "A1": _fundamental("A1", T("ULS fundamental, A1")),
        "A2": _fundamental("A2", T("ULS fundamental, A2")),
        "EQU": _fundamental("EQU", T("ULS fundamental, EQU")),
        "characteristic": Rule(T("SLS characteristic"), "§2.5.3 [2.5.2]", _WHOLE, 0, "full", tag="SLE-R"),
        "frequent": Rule(T("SLS frequent"), "§2.5.3 [2.5.3]", _WHOLE, 2, "frequent", tag="SLE-F"),
        "quasi-permanent": Rule(T("SLS quasi-permanent"), "§2.5.3 [2.5.4]", _WHOLE, 2, tag="SLE-QP"),
        "seismic": Rule(
            T("Seismic combination"),
            "§2.5.3 [2.5.5]",
            _WHOLE,
            2,
            situation="seismic",
            other_directions=0.3,
            tag="SIS",
        ),
        "accidental": Rule(
            T("Accidental combination"), "§2.5.3 [2.5.6]", _WHOLE, 2, situation="accidental", tag="ECC"
        ),
    },
    mass=Rule(T("Seismic mass"), "§2.5.3 [2.5.7]", {kind: _WHOLE[kind] for kind in ("G1", "G2")}, 2),
    durations=_DURATIONS,
)
"""The edition, for `ntc_core.combine.Plan`."""


def snow_duration(altitude: float) -> str:
    """The load-duration class of snow. At exactly 1000 m it is that of high snow, although ψ is not."""
    return _DURATIONS["snow" if altitude < 1000 else "snow_high"]


def snow_kind(altitude: float) -> str:
    """The row of Tab. 2.5.I for snow at `altitude` m."""
    return "snow" if altitude <= 1000 else "snow_high"
