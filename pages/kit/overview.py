"""The site page's two panels: the actions at the site, and its looked-up values."""

from html import escape

import streamlit as st

from ntc_core.chapters import summaries
from ntc_core.chapters.section import Section
from ntc_core.chapters.site import site_of
from ntc_core.site import thermal_zone
from ntc_core.trace import Step, T, fixed
from ntc_core.trace.result import NOTE_KINDS
from ntc_core.trace.text import unit_text
from pages.kit import fields, shell, state, views

__all__ = ["actions", "site_values"]


def _row(step: Step) -> str:
    symbol = f" <i>{state.html(step.label())}</i>" if step.symbol else ""
    unit = f"<small>{'' if step.unit == '°' else ' '}{state.html(unit_text(step.unit))}</small>"
    return (
        f'<div class="ntc-row" data-symbol="{escape(step.symbol)}" title="{escape(step.clause)}">'
        f"<span>{state.html(step.title)}{symbol}</span>"
        f"<p><b>{escape(step.value_text(state.language()))}</b>{unit}</p></div>"
    )


def actions(site: Section) -> None:
    """A card for each chapter. Warnings on the `site` itself stand beside its values, not in every card."""
    with st.container(gap="xsmall", key="ntc-cards"):
        for name, section in summaries(state.project()).items():
            with st.container(gap=None, key=f"ntc-card-{name}"):
                shell.link(name)
                if section.error:
                    st.html(
                        views.message(
                            "info" if section.error.field == "edition" else "error", section.error.text
                        )
                    )
                    continue
                own = [note for note in section.notes if note.kind == "warning" and note not in site.notes]
                st.html("".join([*map(_row, section.answers), *map(views.note, own)]))


def site_values(section: Section) -> None:
    """Each value with its source and its override, the request to confirm the altitude, and the notes."""
    project = state.project()
    site, asks = site_of(project), {ask.name: ask for ask in section.asks}
    place, comune = site.place, site.place.comune
    unconfirmed = project.site.altitude is None and not project.site.altitude_confirmed
    requests = [n for n in site.notes_on("altitude") if unconfirmed and n not in place.notes]
    sources = {**site.sources, "zone": thermal_zone(place, project.thermal.zone).source}
    overridden = {*site.overridden, *(["zone"] if project.thermal.zone else [])}

    def value(name: str) -> None:
        with st.container(gap=None):
            fields.field(asks[name], section.error)
            name = name.removesuffix("_1996")
            kind = "override" if name in overridden else ""
            st.html(f'<div class="ntc-source {kind}">{state.html(sources[name])}</div>')

    with st.container(gap="xsmall", key="ntc-values"):
        where = T("Province of {name}", name=comune.province_name)
        where = fixed("{province}, {region}", province=where, region=comune.region)
        point = fixed("{lat:.5f}° N  {lon:.5f}° E", lat=place.lat, lon=place.lon)
        st.html(f'<div class="ntc-place"><b>{state.html(where)}</b> <span>{state.html(point)}</span></div>')
        with st.container(gap="xxsmall", key="ntc-altitude"):
            value("altitude")
            if requests:
                st.html("".join(views.note(note, boxed=True) for note in requests))
            if "altitude_confirmed" in asks:
                fields.field(asks["altitude_confirmed"])
        for name in asks:
            if not name.startswith("altitude"):
                value(name)
        notes = [note for note in section.notes if note not in requests]
        notes.sort(key=lambda note: list(NOTE_KINDS).index(note.kind))
        if notes:
            st.html("".join(views.note(note, boxed=note.kind == "warning") for note in notes))
