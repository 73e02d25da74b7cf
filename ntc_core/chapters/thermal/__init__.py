"""The temperature chapter."""

from ntc_core.chapters.section import Part
from ntc_core.chapters.thermal import _air, _structure
from ntc_core.trace import T

__all__ = ["OFFERS", "PARTS", "SUMMARY"]

PARTS = (
    Part("air", T("Air temperature"), _air.fill),
    Part("uniform", T("Uniform change in a building"), _structure.uniform),
    Part("member", T("Sun and member temperatures"), _structure.member, optional=True),
    Part("expansion", T("Thermal expansion"), _structure.expansion, optional=True),
)
SUMMARY = Part("summary", T("Temperature"), _air.summary)
OFFERS = Part("offers", T("Temperature"), _structure.offers)
