"""What the seismic parts do otherwise under NTC 2008."""

from dataclasses import replace

from ntc_core.chapters.section import Pick, Section
from ntc_core.project.fields import spec_of
from ntc_core.project.seismic import SeismicInputs
from ntc_core.trace import T

EARLIER = "ntc2008"
_FIELDS = {"SLV": "q", "SLC": "q_slc"}


def ask_q(section: Section, inputs: SeismicInputs, state: str, *, folded: bool) -> None:
    """Ask for the structure factor of an ultimate limit state."""
    if name := _FIELDS.get(state):
        advice = T("The structure factor of the original design. Leave empty for the elastic spectrum.")
        described = replace(spec_of(SeismicInputs, name), help=advice)
        section.asks.append(Pick(inputs, name, folded=folded, fallback=T("Elastic"), described=described))


def q_of(section: Section, inputs: SeismicInputs, state: str, vertical: bool) -> float | None:
    """The user's structure factor. SLO and SLD have none."""
    if state not in _FIELDS:
        section.sheet.note(
            "info", T("In 2008 the spectra at SLO and SLD are elastic: no $q$ applies."), "§3.2.3.4"
        )
        return None
    q: float | None = getattr(inputs, _FIELDS[state])
    if vertical and (q is not None or state == "SLV"):
        text = T("The vertical $q$ is the designer's. Its opening value, 1.5, is borrowed from 2018.")
        section.sheet.note("interpretation", text, "§7.3.1")
        return inputs.q_vertical if q is None or state == "SLV" else min(q, inputs.q_vertical)
    if q is None:
        text = T("{state} is elastic without the structure factor $q$ of the original design.", state=state)
        section.sheet.note("estimate", text, "§3.2.3.5")
    else:
        text = T(
            "$q$ = {q} at {state} is the designer's own value. It is not checked against the 2008 limits.",
            q=q,
            state=state,
        )
        section.sheet.note("override", text, "§3.2.3.5")
    return q
