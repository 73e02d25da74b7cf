"""The wind chapter."""

from functools import partial

from ntc_core.chapters.section import Part
from ntc_core.chapters.wind import _pressure, _speed, _structures, _walls
from ntc_core.trace import T

__all__ = ["OFFERS", "PARTS", "SUMMARY"]

PARTS = (
    Part("speed", T("Wind speed"), _speed.fill),
    Part("pressure", T("Wind pressure"), _pressure.fill),
    Part("walls", T("Walls and friction"), _walls.fill),
    *_structures.PARTS,
)
SUMMARY = Part("summary", T("Wind"), _pressure.summary)
OFFERS = Part("offers", T("Wind"), partial(_structures.offers, building=_walls.offers))
