"""The wind chapter."""

from functools import partial

from ntc_core.chapters.section import Part
from ntc_core.chapters.wind import _forces, _offers, _pressure, _speed, _structures, _zones
from ntc_core.trace import T

__all__ = ["OFFERS", "PARTS", "SUMMARY"]

PARTS = (
    Part("speed", T("Wind speed"), _speed.fill),
    Part("pressure", T("Wind pressure"), _pressure.fill),
    Part("walls", T("Wind on the walls"), _zones.walls),
    Part("roof", T("Wind on the roof"), _zones.roof),
    Part("forces", T("Wind forces on the building"), _forces.fill),
    *_structures.PARTS,
)
SUMMARY = Part("summary", T("Wind"), _pressure.summary)
OFFERS = Part("offers", T("Wind"), partial(_structures.offers, building=_offers.offers))
