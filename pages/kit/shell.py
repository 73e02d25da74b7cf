"""The frame around every page: navigation, language, edition, and the header that shows the site."""

from collections.abc import Callable
from contextvars import ContextVar
from datetime import timedelta

import streamlit as st
from streamlit import net_util
from streamlit.delta_generator import DeltaGenerator

from ntc_core import hazard
from ntc_core.chapters import CHAPTERS
from ntc_core.chapters.section import Ask
from ntc_core.chapters.site import misnamed, site_of
from ntc_core.editions import SUPERSEDED, edition_label
from ntc_core.paths import APP, ASSETS
from ntc_core.project.fields import Flag, spec_of
from ntc_core.project.site import SiteInputs, snow_zone_field
from ntc_core.trace import LANGUAGES, T, Text, fixed
from pages.kit import address, faults, fields, grid, mirrors, picker, pin, projects, state, teaching, views

__all__ = ["PAGES", "enter", "header", "link", "main"]

PAGES: dict[str, tuple[Text, str]] = {
    "site": (CHAPTERS["site"], "location_on"),
    "snow": (CHAPTERS["snow"], "ac_unit"),
    "wind": (CHAPTERS["wind"], "air"),
    "loads": (CHAPTERS["loads"], "layers"),
    "seismic": (CHAPTERS["seismic"], "earthquake"),
    "thermal": (CHAPTERS["thermal"], "device_thermostat"),
    "accidental": (CHAPTERS["accidental"], "local_fire_department"),
    "combinations": (CHAPTERS["combinations"], "functions"),
    "compare": (CHAPTERS["compare"], "compare_arrows"),
    "batch": (T("Lists of sites"), "table_rows"),
    "report": (T("Report"), "description"),
    "learn": (T("Learn"), "school"),
}
"""Title and icon of each page. The key is its file's name and its address."""

_inside: ContextVar[bool] = ContextVar("inside", default=False)
_STYLE = "".join(path.read_text(encoding="utf-8") for path in sorted((ASSETS / "web").glob("*.css")))


def _page(name: str, *, alias: bool = False) -> st.Page:
    """The site page is the root, and a hidden alias answers at `/site`."""
    title, icon = PAGES[name]
    root = name == "site" and not alias
    return st.Page(
        APP / "pages" / f"{name}.py",
        title=state.plain(title),
        icon=f":material/{icon}:",
        url_path="home" if root else name,
        default=root,
        visibility="hidden" if alias else "visible",
    )


def link(name: str, text: Text | None = None) -> None:
    """A link to another page."""
    st.page_link(_page(name), label=state.label(text) if text else None)


def _switch_language() -> None:
    st.session_state["language"] = st.session_state["language-switch"]


@state.one_language()
def main() -> None:
    """Draw the frame and run the page that the address names."""
    # Or Streamlit asks an outside service for the public address when a page of another origin connects.
    vars(net_util).update(get_external_ip=lambda: None, get_internal_ip=lambda: None)
    hazard.serve(grid.own_grid)
    address.read()
    logo = str(ASSETS / "logo.svg")
    # Before the navigation, or the browser fetches the page's icon from Google as the favicon.
    st.set_page_config(page_icon=logo, layout="wide", initial_sidebar_state=236)
    page = st.navigation([*map(_page, PAGES), _page("site", alias=True)], expanded=True)
    st.set_page_config(page_title=f"{page.title} · NTC Azioni", page_icon=logo)
    st.logo(str(ASSETS / "logo-wide.svg"), icon_image=logo, size="large")
    st.html(f"<style>{_STYLE}</style>")
    with st.sidebar:
        address.install()
        draw_exports = projects.controls(page.url_path or "site")
        place = st.container(key="ntc-shared")
        st.session_state["language-switch"] = state.language()
        st.segmented_control(
            "Lingua · Language",
            LANGUAGES,
            format_func=LANGUAGES.__getitem__,
            required=True,
            key="language-switch",
            on_change=_switch_language,
            width="stretch",
        )
        teaching.projector_switch()
    language, project = state.language(), state.project()
    _work(page, place, draw_exports, lambda: state.language() == language and state.project() is project)


def _shared_inputs(page: st.Page) -> None:
    if page.url_path not in ("", "site"):
        with st.container():
            picker.search_box("sidebar", compact=True)
            site = state.project().site
            if site.lat is not None and site.altitude is None:  # Every chapter is then asking for this.
                metres = site_of(state.project()).altitude
                worded = Flag(T("My site is at {altitude} m", altitude=metres))
                fields.field(Ask(site, "altitude_confirmed", key="sidebar", worded=worded))
    fields.field(Ask(state.project(), "edition"))


# A timer, however long, makes the browser ask for a whole run when it reconnects. Without one, a session that
# began anew after a restart or a long sleep would ignore the next input, and leave the old numbers showing.
@st.fragment(run_every=timedelta(days=7))
@state.one_language()
def _work(
    page: st.Page,
    sidebar: DeltaGenerator,
    draw_exports: Callable[[], None],
    frame_is_current: Callable[[], bool],
) -> None:
    """The page, then all in the sidebar that shows the project. An input reruns only this."""
    if not frame_is_current():  # The browser sent a click on the frame together with an input.
        st.rerun()
    address.count_run()
    address.follow()  # Before the page too, in case it is slow or stops early.
    frame = st.container(key="ntc-page")
    above = frame.container()
    token, fault = _inside.set(True), None
    try:
        with frame:
            page._can_be_called = True  # Streamlit allows one call in each whole run.
            page.run()
        faults.raise_held()
    except Exception as error:
        fault = error
    finally:
        _inside.reset(token)
    with above:
        (faults.apologise if fault else address.banner)()
    address.follow()
    draw_exports()
    with sidebar:
        _shared_inputs(page)
    mirrors.receipt()
    if fault:
        raise fault


def enter() -> None:
    """The first call of every page.

    After a restart Streamlit runs a deep-linked file in `pages/` directly, without `streamlit_app.py`.
    """
    if not _inside.get():
        main()
        st.stop()


def header(name: str, *, with_site: bool = True) -> None:
    """The page's title, the site and edition with any overrides marked, and queued notices."""
    project = state.project()
    site = site_of(project)
    comune = site.place.comune
    zone = spec_of(SiteInputs, snow_zone_field(project.edition)).show(site.snow_zone)
    values = {
        "altitude": fixed("{altitude} m", altitude=site.altitude),
        "snow_zone": T("snow zone {zone}", zone=zone),
        "wind_zone": T("wind zone {zone}", zone=site.wind_zone),
        "coast_km": T("{distance:.1f} km from the sea", distance=site.coast_km),
    }
    chips = [views.chip(fixed("{name} ({province})", name=comune.name, province=comune.province), "strong")]
    for field, text in values.items():
        kind = ""
        if field in site.overridden:
            text, kind = T("{value}, entered by you", value=text), "override"
        elif field == "altitude" and not project.site.altitude_confirmed:
            text, kind = T("{value}, to confirm", value=text), "estimate"
        chips.append(views.chip(text, kind, site.sources[field]))
    if thermal := project.thermal.zone:
        text = T("{value}, entered by you", value=T("thermal zone {zone}", zone=thermal))
        chips.append(views.chip(text, "override"))
    old = SUPERSEDED.get(project.edition)
    kind = "strong superseded" if old else "strong"
    chips.append(views.chip(edition_label(project.edition), kind, old.text if old else None))
    notices = "".join(views.message("info", text) for text in state.take_notices())
    if with_site and name != "site" and (doubt := misnamed(project)):  # The site page has it among its notes.
        notices += views.message("warning", doubt)
    title = state.html(PAGES[name][0])
    context = f"<p>{''.join(chips)}</p>{pin.line(name)}" if with_site else ""
    pinnable = with_site and pin.is_offered(name)
    st.html(f'<div class="ntc-header{" pinnable" * pinnable}"><h1>{title}</h1>{context}</div>{notices}')
    if pinnable:
        pin.button()
    st.session_state["page"] = name
