"""The wind chapter."""

from ntc_core.chapters.section import Part
from ntc_core.chapters.wind import _pressure, _speed, _walls
from ntc_core.trace import T

__all__ = ["OFFERS", "PARTS", "SUMMARY"]

PARTS = (
    Part("speed", T("Wind speed"), _speed.fill),
    Part("pressure", T("Wind pressure"), _pressure.fill),
    Part("walls", T("Walls and friction"), _walls.fill),
)
SUMMARY = Part("summary", T("Wind"), _pressure.summary)
OFFERS = Part("offers", T("Wind"), _walls.offers)
