"""The list of actions to combine, with the dialog that takes other pages' results into it."""

from collections.abc import Sequence
from functools import partial

import streamlit as st

from ntc_core.chapters import CHAPTERS, offering, offering_chapters
from ntc_core.chapters.combinations import Entry, complete, entries, left_out, take, unlink
from ntc_core.chapters.section import Offer, Section
from ntc_core.codes import code_of
from ntc_core.trace import InputError, T, Text, fixed, literal
from pages.kit import address, faults, fields, state, views
from pages.kit.lists import Link, list_editor, room

__all__ = ["actions_editor"]

_COLUMNS = {"name": 33, "kind": 35, "value": 18, "group": 14}


@faults.guarded
def _take(keys: Sequence[str]) -> None:
    project = state.project()
    if len(keys) > room(project.combinations, "actions"):  # A second click that came before the redraw.
        return
    try:
        take(project, keys)
    except InputError as error:
        state.notify(error.text)


def _button(text: Text, offers: Sequence[Offer], key: str, *, quiet: bool = False) -> None:
    taken = {row.link for row in state.project().combinations.actions}
    keys = [offer.key for offer in offers if offer.key not in taken]
    st.button(
        state.label(text),
        f"take-{key}",
        on_click=_take,
        args=(keys,),
        icon=":material/add_link:" if keys else ":material/check:",
        type="tertiary" if quiet else "secondary",
        disabled=not 0 < len(keys) <= room(state.project().combinations, "actions"),
    )


def _menu(offers: Sequence[Offer]) -> None:
    groups: dict[str, list[Offer]] = {}
    for offer in offers:
        groups.setdefault(offer.group or offer.key, []).append(offer)
    for name, members in groups.items():
        with st.container(border=len(members) > 1, gap=None):
            if len(members) > 1:
                _button(T("Take all {count}, as alternatives", count=len(members)), members, f"group-{name}")
            for offer in members:
                text = fixed(
                    "{name} = {value:.2f} {unit}", name=offer.name, value=offer.value, unit=offer.unit
                )
                _button(text, [offer], offer.key, quiet=True)


def _picker() -> None:
    """One chapter's results. Only those are computed."""
    names = {chapter: state.label(CHAPTERS[chapter]) for chapter in offering_chapters()}
    chapter = st.pills(
        state.label(T("Page")),
        list(names),
        default=next(iter(names)),
        required=True,
        format_func=names.__getitem__,
        key=f"offers-page-{state.language()}",
        label_visibility="collapsed",
        persist_state="session",
    )
    source = offering(state.project(), [chapter])[chapter]
    with st.container(gap="xxsmall", key="ntc-offers"):
        if source.error:
            st.html(views.message("info" if source.error.field == "edition" else "error", source.error.text))
        elif not source.offers:
            st.html(views.message("info", T("This page has no result to take for your building.")))
        _menu(source.offers)
    if not room(state.project().combinations, "actions"):
        st.html(views.message("warning", T("The list is full")))
    address.follow()
    if st.button(state.label(T("Done")), "offers-done", type="primary"):
        _show_picker(False)
        st.rerun()


def _show_picker(shown: bool) -> None:
    st.session_state["offers-shown"] = shown


@faults.guarded
def _complete() -> None:
    project = state.project()
    if len(left_out(entries(project))) <= room(project.combinations, "actions"):
        complete(project)


def _sources(missing: int) -> None:
    title = state.label(T("Take results from other pages"))
    st.button(title, "offers-open", on_click=_show_picker, args=(True,), icon=":material/add_link:")
    if missing:
        st.button(
            state.label(T("Add the missing cases ({count})", count=missing)),
            "offers-complete",
            on_click=_complete,
            icon=":material/playlist_add:",
            disabled=missing > room(state.project().combinations, "actions"),
        )
    if st.session_state.get("offers-shown"):
        st.dialog(title, width="medium", on_dismiss=partial(_show_picker, False))(_picker)()


def _link(entry: Entry, values: bool) -> Link:
    value = fixed("–") if entry.value is None else fixed("{value:.2f}", value=entry.value)
    page = CHAPTERS.get(entry.row.link.partition(".")[0], literal(entry.row.link))
    return Link(
        fixed("{page} › {name}", page=page, name=entry.offer.name) if entry.offer else page,
        {"kind": code_of(state.project().edition).kinds[entry.kind], "value": value},
        partial(unlink, entry, state.language()),
        broken=entry.problem is not None if values else entry.offer is None,
    )


def actions_editor(section: Section, *, values: bool = True) -> None:
    """The editable list of a section of the combinations chapter, with or without its `values`."""
    project = state.project()
    found = entries(project)
    list_editor(
        section,
        project.combinations,
        "actions",
        {name: share for name, share in _COLUMNS.items() if values or name != "value"},
        titles={"value": T("Value [{unit}]", unit=project.combinations.unit)},
        links={index: _link(entry, values) for index, entry in enumerate(found) if entry.row.link},
        tools=partial(_sources, len(left_out(found))),
    )
    for ask in section.asks:
        if ask.owner is project.combinations and ask.folded:
            fields.field(ask)
