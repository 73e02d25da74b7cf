"""Response spectra: §3.2.3. They are those of 2018, but copies of 2008 differ on the start of the vertical one."""

from dataclasses import dataclass, fields, replace
from functools import cache

from ntc_core.ntc2008.seismic.periods import recited
from ntc_core.ntc2018.seismic import spectra as current
from ntc_core.trace import Formula, Note, T, check

__all__ = ["BRACKETS", "Displacement", "Spectrum", "displacement", "spectrum"]

BRACKETS = ("Fv", "Fo")
"""What the first branch of the vertical spectrum may have in its bracket."""

_UNCONFIRMED = Note(
    "interpretation",
    T("The 2008 spectra are taken as equal to those of 2018. This was not confirmed against the 2008 text."),
    "2008 §3.2.3",
)


@cache
def _with_Fv(formula: Formula) -> Formula:
    return replace(formula, expression=formula.expression.replace("F_o", "F_v"))


@dataclass(frozen=True)
class Spectrum(current.Spectrum):
    """As in 2018. A vertical spectrum has the `bracket` Fv or Fo in its first branch."""

    bracket: str

    @property
    def _formula(self) -> Formula:
        return _with_Fv(super()._formula) if self.bracket == "Fv" else super()._formula

    @property
    def _rise(self) -> float:
        return self.Fv if self.bracket == "Fv" and self.Fv else self.F0

    def at(self, period: float) -> current.Ordinate:
        return recited(super().at(period))


def spectrum(
    ag: float,
    F0: float,
    Tc_star: float,
    soil: str,
    topography: str = "T1",
    *,
    height_ratio: float = 1,
    damping: float = 5,
    q: float | None = None,
    component: str = "horizontal",
    bracket: str | None = None,
) -> Spectrum:
    """The elastic spectrum or, with the structure factor `q`, the design one, which is for SLV and SLC only.

    `bracket` is one of `BRACKETS`; by default the one that gives the larger vertical ordinates.

    >>> spectrum(0.25, 2.4, 0.35, "C", component="vertical")([0]).round(4).tolist()
    [0.25]
    """
    found = current.spectrum(
        ag,
        F0,
        Tc_star,
        soil,
        topography,
        height_ratio=height_ratio,
        damping=damping,
        q=q,
        component=component,
    )
    found = recited(replace(found, notes=tuple(n for n in found.notes if "[3.2.8]" not in n.clause)))
    notes, used = [*found.notes, _UNCONFIRMED], "Fo"
    if bracket is not None:
        check.choice("bracket", bracket, BRACKETS)
    if found.Fv is not None:
        used = bracket or ("Fv" if found.Fv < found.F0 else "Fo")
        text = T(
            "Below 0.05 s, copies of the 2008 text have either $F_v$ or $F_o$ in the bracket: the spectrum starts "
            "from $a_g$·$S$ or from $a_g$·$S$·$F_v$/$F_o$. {bracket} is used; the larger is the default.",
            bracket=used,
        )
        notes.append(Note("interpretation", text, "2008 §3.2.3.2.2"))
    steps = tuple(replace(s, title=T("Structure factor")) if s.symbol == "q" else s for s in found.steps)
    found = replace(found, steps=steps, notes=tuple(notes))
    return Spectrum(**{field.name: getattr(found, field.name) for field in fields(found)}, bracket=used)


@dataclass(frozen=True)
class Displacement(current.Displacement):
    """As in 2018."""

    def at(self, period: float) -> current.Ordinate:
        return recited(super().at(period))


def displacement(elastic: current.Spectrum) -> Displacement:
    """The displacement spectrum and the peak ground motion that go with a horizontal elastic spectrum."""
    found = recited(current.displacement(elastic))
    return Displacement(**{field.name: getattr(found, field.name) for field in fields(found)})
