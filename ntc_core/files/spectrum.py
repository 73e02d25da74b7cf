"""A spectrum as a table, and as the two columns of text that analysis programs read."""

from collections.abc import Mapping

from ntc_core.trace import Floats

__all__ = ["heading", "text_bytes"]


def heading(unit: str, symbol: str = "S") -> str:
    """A column's name with its unit in ASCII.

    >>> heading("m/s²")
    'S_m_s2'
    """
    return f"{symbol}_{unit.replace('/', '_').replace('²', '2')}"


def text_bytes(columns: Mapping[str, Floats]) -> bytes:
    """A period and an ordinate on each line, with decimal points: no heading, blank line or exponent."""
    periods, ordinates = columns.values()
    return "".join(
        f"{period:.8f} {value:.10f}\n" for period, value in zip(periods, ordinates, strict=True)
    ).encode()
