"""The views of the load analysis: build-ups, beam, column and catalogue."""

from collections.abc import Callable

import streamlit as st

from ntc_core.chapters.loads import build_up_part, catalogue_table, names_of
from ntc_core.chapters.section import Section
from ntc_core.project import Project
from ntc_core.project.build_ups import TEMPLATES, Analysis, BuildUp, OwnMaterial, Storey, Strip
from ntc_core.project.fields import Inputs
from ntc_core.project.use import OwnLoads, Use
from ntc_core.trace import T, Text, fixed
from pages.kit import faults, fields, pin, state, views
from pages.kit.chapter import details, headline
from pages.kit.charts import charts
from pages.kit.lists import list_editor, move, room
from pages.kit.mirrors import edited, mirror_index

__all__ = ["beam_view", "build_ups_view", "column_view", "materials_view"]

_OPEN, _REMOVED = "open-build-up", "removed-build-up"
# The list of materials is wider than its box, so that weight and source can be read. The rule is not in a
# style sheet, because `body:has` would slow every page.
_WIDE_MENU = """<style>
body:has(.st-key-ntc-list-BuildUp-layers input[aria-expanded="true"]) { --ntc-menu: min(38rem, 88vw); }
[data-testid="stSelectboxVirtualDropdown"] { min-width: var(--ntc-menu); }
</style>"""


def _analysis() -> Analysis:
    return state.project().loads.analysis


@faults.guarded
def _add(source: str | BuildUp) -> None:
    if room(_analysis(), "build_ups"):
        st.session_state[_OPEN] = _analysis().add(source).id
    st.session_state["new-build-up"] = False


def _remove(build_up: BuildUp) -> None:
    analysis = _analysis()
    if build_up in analysis.build_ups:
        st.session_state[_REMOVED] = analysis, build_up, analysis.build_ups.index(build_up)
        analysis.issued = max(analysis.issued, build_up.id)
        analysis.build_ups = [row for row in analysis.build_ups if row.id != build_up.id]


def _restore() -> None:
    if (removed := st.session_state.pop(_REMOVED, None)) and room(removed[0], "build_ups"):
        analysis, build_up, index = removed
        analysis.build_ups = [*analysis.build_ups[:index], build_up, *analysis.build_ups[index:]]
        st.session_state[_OPEN] = build_up.id


def _choose(key: str) -> None:
    if edited(key):
        st.session_state[_OPEN] = st.session_state[key]


def _button(text: Text, key: str, icon: str, action: Callable[[], None], disabled: bool = False) -> None:
    st.button(
        state.label(text), key, on_click=action, icon=f":material/{icon}:", type="tertiary", disabled=disabled
    )


def _chooser(analysis: Analysis) -> BuildUp | None:
    names = {number: state.plain(name) for number, name in names_of(analysis).items()}
    opened = next((row for row in analysis.build_ups if row.id == st.session_state.get(_OPEN)), None)
    opened = opened or next(iter(analysis.build_ups), None)
    full = not room(analysis, "build_ups")
    with st.container(horizontal=True, vertical_alignment="center"):
        if opened:
            key = f"build-up-{hash(tuple(names.items())) % 10**8}"
            st.selectbox(
                state.label(T("Build-up")),
                list(names),
                index=mirror_index(key, opened.id, names),
                format_func=names.__getitem__,
                key=key,
                on_change=_choose,
                args=(key,),
                label_visibility="collapsed",
                width=300,
            )
        title = state.label(T("The list is full") if full else T("Add a build-up"))
        with st.popover(title, icon=":material/add:", disabled=full, key="new-build-up", on_change="rerun"):
            for template, name in TEMPLATES.items():
                st.button(
                    state.label(name), f"start-{template}", on_click=_add, args=(template,), type="tertiary"
                )
        if opened:
            first = opened is analysis.build_ups[0]
            _button(T("Duplicate"), "build-up-copy", "content_copy", lambda: _add(opened), full)
            _button(
                T("Move up"),
                "build-up-up",
                "arrow_upward",
                lambda: move(analysis, "build_ups", opened, -1),
                first,
            )
            _button(T("Delete"), "build-up-remove", "delete", lambda: _remove(opened))
        if not full and st.session_state.get(_REMOVED, (None,))[0] is analysis:
            _button(T("Undo the removal"), "build-up-undo", "undo", _restore)
    return opened


def _form(section: Section, rows: list[Inputs]) -> None:
    fields.form([ask for ask in section.asks if not any(ask.owner is row for row in rows)], section.error)


def build_ups_view(_: Section, key: str) -> None:
    """One build-up at a time, with the buttons that manage them."""
    if (build_up := _chooser(_analysis())) is None:
        st.html(views.message("info", T("Add a floor, a roof or a wall to begin.")))
        return

    def pinned(project: Project) -> Section | None:
        same = [item for item in project.loads.analysis.build_ups if item.id == build_up.id]
        return build_up_part(same[0]).build(project) if same else None

    section = pin.pair(build_up_part(build_up).build(state.project()), f"{key}-{build_up.id}", pinned)
    headline(section)
    layers, rest = st.columns([62, 38], gap="medium")
    with layers:
        st.html(_WIDE_MENU)
        columns = {"material": 46, "thickness": 14, "weight": 21, "kind": 19}
        order = T("Layers, from outside") if build_up.kind == "wall" else T("Layers, from the top")
        titles = {"material": order, "thickness": fixed("$s$ [cm]")}
        list_editor(section, build_up, "layers", columns, titles=titles, movable=True)
        st.caption(
            state.label(T("Type in a material's box to search. A row's options hold its name and ribs."))
        )
    with rest:
        charts(section.figures, key)
    groups = [
        [ask for ask in section.asks if ask.owner is build_up and ask.name != "partitioned"],
        [ask for ask in section.asks if isinstance(ask.owner, Use | OwnLoads)],
        [ask for ask in section.asks if ask.name == "partitioned" or ask.owner is build_up.partitions],
    ]
    for place, asks in zip(st.columns(len(groups), gap="medium"), groups, strict=True):
        with place:
            fields.form(asks, section.error)
    details(section)


def _first() -> int:
    return next((build_up.id for build_up in _analysis().build_ups), 0)


def beam_view(section: Section, key: str) -> None:
    """The strips that a beam carries, beside its loads."""
    beam = _analysis().beam
    headline(section)
    inputs, figures = st.columns([58, 42], gap="medium")
    with inputs:
        list_editor(
            section, beam, "strips", {"build_up": 65, "width": 35}, new=lambda: Strip(build_up=_first())
        )
        _form(section, [*beam.strips])
    with figures:
        charts(section.figures, key)
    details(section)


def column_view(section: Section, key: str) -> None:
    """The storeys that a column carries, beside its loads."""
    column = _analysis().column
    headline(section)
    inputs, figures = st.columns([62, 38], gap="medium")
    with inputs:
        columns = {"build_up": 49, "count": 17, "area": 17, "weight": 17}
        list_editor(section, column, "storeys", columns, new=lambda: Storey(build_up=_first()), movable=True)
        st.caption(
            state.label(
                T("List the storeys from the top. A wall belongs to each storey of the row above it.")
            )
        )
        _form(section, [*column.storeys])
    with figures:
        charts(section.figures, key)
    details(section)


def materials_view(section: Section, _: str) -> None:
    """The catalogue with its search box, and the user's entries."""
    analysis = _analysis()
    found, own = st.columns([53, 47], gap="medium")
    with found, st.container(key="ntc-catalogue"):
        search = st.text_input(
            state.label(T("Search the catalogue")), key="material-search", icon=":material/search:"
        )
        table = catalogue_table(analysis, search)
        st.html(views.table(table) if table.rows else views.message("info", T("No material matches.")))
    with own:
        st.html(views.heading(T("Your materials")))
        columns = {"name": 34, "weight": 20, "unit": 46}
        list_editor(section, analysis, "materials", columns, new=lambda: OwnMaterial(id=analysis.new_id()))
