"""Combinations of actions: NTC 2018 §2.5 and §2.6."""

__all__ = ["snow_kind"]


def snow_kind(altitude: float) -> str:
    """The row of Tab. 2.5.I for snow at `altitude` m."""
    return "snow" if altitude <= 1000 else "snow_high"
