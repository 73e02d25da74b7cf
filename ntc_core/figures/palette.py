"""The one palette: the Okabe-Ito hues, which colour-blind readers can tell apart, on light and dark."""

from collections.abc import Mapping

__all__ = ["DARK", "LIGHT", "SERIES", "diverging"]

LIGHT: Mapping[str, str] = {
    "blue": "#0072b2",
    "orange": "#e69f00",
    "green": "#009e73",
    "purple": "#cc79a7",
    "sky": "#56b4e9",
    "red": "#d55e00",
    "yellow": "#e0cf2e",
    "ink": "#1c2733",
    "muted": "#6b7885",
    "grid": "#e3e8ed",
    "paper": "#ffffff",
}
DARK: Mapping[str, str] = {
    **LIGHT,
    "blue": "#3d9be0",
    "green": "#1fbf92",
    "red": "#f07a28",
    "sky": "#8fd3fa",
    "ink": "#e6ebf0",
    "muted": "#97a3af",
    "grid": "#2b3541",
    "paper": "#10161d",
}
SERIES = ("blue", "orange", "green", "purple", "sky", "red", "yellow", "muted")


def diverging(value: float, largest: float) -> tuple[str, float]:
    """Colour and opacity for a signed value: red for pressure, blue for suction, stronger with its size."""
    share = min(abs(value) / largest, 1.0) if largest else 0.0
    return "red" if value > 0 else "blue", 0.06 + 0.6 * share
