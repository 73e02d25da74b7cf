"""Normal pressure, tangential action and cd (1996 §7.2, §7.3, C.7.7, C.7.8; 2008 §3.3.4, §3.3.5, §3.3.8)."""

from collections.abc import Iterator
from dataclasses import replace

from ntc_core.dm1996.wind.edition import Edition
from ntc_core.ntc2018 import wind as current
from ntc_core.trace import Note, T, Text

__all__ = ["Actions"]

_ANALYSED, _CHARTED_HEIGHT = 1.2, 200.0


def _guidance(cd: float, height: float | None) -> Iterator[Note]:
    if cd == 1:
        text = T(
            "$c_d$ = 1 is an assumption. The Circolare gives $c_d$ only in charts, not reproduced here: "
            "Fig. C.7.10 for buildings, C.7.11 for chimneys and C.7.12 for girder bridges. Any other "
            "structure needs a proven method."
        )
        yield Note("interpretation", text, "dynamic")
    elif cd > _ANALYSED:
        yield Note(
            "warning", T("Above 1.2, $c_d$ must come from a proven method, not from a chart."), "dynamic"
        )
    elif cd > 1:
        yield Note("info", T("For $c_d$ between 1.0 and 1.2 a proven method is recommended."), "dynamic")
    else:
        yield Note(
            "info", T("$c_d$ under 1 must come from the Circolare's charts or a proven method."), "dynamic"
        )
    if height is not None and height >= _CHARTED_HEIGHT:
        yield Note("warning", T("The charts for $c_d$ cover only heights under 200 m."), "dynamic")


class Actions(Edition):
    """Pressures in kN/m² from the kinetic pressure `qr` in N/m²."""

    def peak_pressure(self, qr: float, ce: float) -> current.Pressure:
        """The kinetic pressure times ce."""
        return self.own(current.peak_pressure(qr, ce))

    def pressure(
        self,
        qr: float,
        ce: float,
        cp: float = 1.0,
        cd: float = 1.0,
        *,
        height: float | None = None,
        title: Text | None = None,
    ) -> current.Pressure:
        """The pressure, with the edition's guidance on `cd` for a construction `height` m tall."""
        found = current.pressure(qr, ce, cp, cd, height=height, title=title)
        return self.own(replace(found, notes=tuple(_guidance(cd, height))) if self.charted_cd else found)

    def friction(self, qr: float, ce: float, surface: str = "rough") -> current.Friction:
        """The tangential action on a `smooth`, `rough` or `very_rough` surface."""
        return self.own(current.friction(qr, ce, surface))
