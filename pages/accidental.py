"""Accidental actions."""

import streamlit as st

from ntc_core.chapters.section import Section
from ntc_core.trace import T
from pages.kit import fields, state
from pages.kit.chapter import chapter_page, details, headline
from pages.kit.charts import charts
from pages.kit.lists import list_editor
from pages.kit.shell import enter

_FUEL_COLUMNS = {"name": 3, "mass": 2, "H": 2, "container": 3, "cellulosic": 2}
_PROTECTION = ("extinguishing", "hydrants", "venting", "detection", "team", "routes", "access")


def _fire_load(section: Section, key: str) -> None:
    """The usual view, with the protection measures folded away and the materials under the figures."""
    fire = state.project().accidental.fire
    asks = [ask for ask in section.asks if ask.owner is fire]
    headline(section)
    inputs, figures = st.columns([30, 70], gap="medium")
    with inputs:
        fields.form([ask for ask in asks if ask.name not in _PROTECTION], section.error)
        if measures := [ask for ask in asks if ask.name in _PROTECTION]:
            with st.expander(state.label(T("Protection measures"))):
                fields.form(measures, section.error)
    with figures:
        with st.container():
            if fire.listed:
                list_editor(section, fire, "fuels", _FUEL_COLUMNS)
        charts(section.figures, key)
    details(section)


enter()
chapter_page(
    "accidental",
    custom={"fire_load": _fire_load},
    titles={
        "curves": T("Fire curves"),
        "fire_load": T("Fire load"),
        "vehicle": T("Columns and walls"),
        "deck": T("Decks"),
        "barrier": T("Bridge barriers"),
        "forklift": T("Forklifts"),
        "train": T("Trains"),
        "other": T("Ships, aircraft, parapets"),
    },
    groups={T("Impacts"): ["vehicle", "deck", "barrier", "forklift", "train", "other"]},
)
