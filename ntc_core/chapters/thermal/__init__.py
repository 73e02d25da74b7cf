"""The temperature chapter."""

from ntc_core.chapters._restated import Fill, by_edition, restating
from ntc_core.chapters.section import Part
from ntc_core.chapters.thermal import _air, _earlier, _structure
from ntc_core.ntc2008.thermal import restated
from ntc_core.trace import T, Text

__all__ = ["OFFERS", "PARTS", "SUMMARY"]


def _part(key: str, title: Text, current: Fill, *, optional: bool = False, **earlier: Fill) -> Part:
    """NTC 2008 has today's section unless it is given its own. DM 1996 has only those it is given."""
    fills = {"ntc2018": current, "ntc2008": restating(current, restated), **earlier}
    return Part(key, title, by_edition(**fills), optional, tuple(fills))


PARTS = (
    _part("air", T("Air temperature"), _air.fill, ntc2008=_earlier.air_2008),
    _part("uniform", T("Uniform change in a building"), _structure.uniform, dm1996=_earlier.uniform_1996),
    _part("member", T("Sun and member temperatures"), _structure.member, optional=True),
    _part("expansion", T("Thermal expansion"), _structure.expansion, optional=True),
)
SUMMARY = _part(
    "summary", T("Temperature"), _air.summary, ntc2008=_earlier.summary_2008, dm1996=_earlier.summary_1996
)
# Without expansion coefficients, DM 1996 has no restraint force to offer.
OFFERS = _part("offers", T("Temperature"), _structure.offers, dm1996=lambda section, project: None)
