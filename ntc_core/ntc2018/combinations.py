"""Combinations of actions: NTC 2018 §2.5 and §2.6."""

from collections.abc import Mapping

__all__ = ["PSI", "snow_kind"]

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


def snow_kind(altitude: float) -> str:
    """The row of Tab. 2.5.I for snow at `altitude` m."""
    return "snow" if altitude <= 1000 else "snow_high"
