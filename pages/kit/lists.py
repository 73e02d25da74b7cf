"""An editor for a list of `Inputs` rows: a table on a wide screen, a card for each row on a narrow one.

Its cells are the ordinary fields, so they read both decimal separators and keep what they refuse.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from html import escape
from typing import Any, get_args

import streamlit as st

from ntc_core.chapters.section import Ask, Section
from ntc_core.project.fields import Inputs, Number, spec_of
from ntc_core.trace import InputError, T, Text
from pages.kit import faults, fields, state

__all__ = ["Link", "list_editor", "move", "room"]


@dataclass(frozen=True)
class Link:
    """Marks a row that follows a `source`. `cells` are shown in the columns that cannot be edited."""

    source: Text
    cells: Mapping[str, Text]
    release: Callable[[], None]
    broken: bool = False


def room(owner: Inputs, name: str) -> int:
    """How many more rows the list takes."""
    limits = type(owner).model_fields[name].metadata
    longest: int = next(limit.max_length for limit in limits if hasattr(limit, "max_length"))
    return longest - len(getattr(owner, name))


@faults.guarded
def _insert(owner: Inputs, name: str, row: Inputs, index: int | None = None) -> None:
    rows = list(getattr(owner, name))
    if room(owner, name) and not any(other is row for other in rows):
        rows.insert(len(rows) if index is None else index, row)
        setattr(owner, name, rows)


@faults.guarded
def _remove(owner: Inputs, name: str, row: Inputs, key: str) -> None:
    rows = getattr(owner, name)
    for index, other in enumerate(rows):
        if other is row:
            setattr(owner, name, rows[:index] + rows[index + 1 :])
            st.session_state[f"{key}-removed"] = owner, row, index


def move(owner: Inputs, name: str, row: Inputs, by: int) -> None:
    """Move `row` up (-1) or down (1) in the list, if there is room."""
    rows = list(getattr(owner, name))
    for index, other in enumerate(rows):
        if other is row and 0 <= index + by < len(rows):
            rows.insert(index + by, rows.pop(index))
            setattr(owner, name, rows)
            return


def _arrows(owner: Inputs, name: str, index: int, key: str) -> None:
    rows = getattr(owner, name)
    texts = T("Move row {number} up", number=index + 1), T("Move row {number} down", number=index + 1)
    for text, by, way in zip(texts, (-1, 1), ("up", "down"), strict=True):
        st.button(
            state.label(text),
            f"{key}-{way}",
            on_click=move,
            args=(owner, name, rows[index], by),
            icon=f":material/keyboard_arrow_{way}:",
            type="tertiary",
            disabled=not 0 <= index + by < len(rows),
        )


@faults.guarded
def _restore(owner: Inputs, name: str, key: str) -> None:
    if removed := st.session_state.pop(f"{key}-removed", None):
        _insert(owner, name, *removed[1:])


def _own(ask: Ask, error: InputError | None) -> InputError | None:
    return InputError(ask.name, error.text) if error and error.field == f"{ask.name}-{ask.key}" else None


def _head(model: type[Inputs], columns: Mapping[str, float], titles: Mapping[str, Text], key: str) -> None:
    tracks = " ".join(f"minmax(0, {share}fr)" for share in columns.values())
    st.html(f"<style>.st-key-ntc-list-{key} {{ --ntc-columns: {tracks}; }}</style>")
    cells = []
    for name in columns:
        spec = spec_of(model, name)
        tip = f' title="{escape(state.plain(spec.help))}"' if spec.help else ""
        cells.append(f"<span{tip}>{state.html(titles.get(name, spec.label()))}</span>")
    st.html(f'<div class="ntc-list-head">{"".join(cells)}</div>')


def _locked(row: Inputs, name: str, link: Link | None) -> None:
    if link is None or name not in link.cells:
        st.html('<div class="ntc-cell empty"></div>')
        return
    spec = spec_of(type(row), name)
    kind = ("broken" if link.broken else "linked") + " figure" * isinstance(spec, Number)
    tip = escape(state.plain(T("Linked to {source}", source=link.source)))
    st.html(
        f'<div class="ntc-cell-label">{state.html(spec.label())}</div>'
        f'<div class="ntc-cell {kind}" title="{tip}">{state.html(link.cells[name])}</div>'
    )


def _turn(row: Inputs, key: str) -> str:
    """A suffix that changes when another row takes this place.

    The browser does not update the fields of a closed popover, and would hand the last row's values to this one.
    """
    last, turn = st.session_state.get(f"{key}-holder", (row, 0))
    turn += last is not row
    st.session_state[f"{key}-holder"] = row, turn
    return f"-turn{turn}" if turn else ""


def _options(
    row: Inputs, folded: Sequence[Ask], link: Link | None, error: InputError | None, key: str
) -> None:
    changed = any(ask.value != type(ask.owner).model_fields[ask.name].default for ask in folded)
    with st.popover(
        state.label(T("Linked to {source}", source=link.source) if link else T("More options")),
        icon=f":material/{('link_off' if link.broken else 'link') if link else 'tune'}:",
        type="primary" if changed else "tertiary",
        key=f"{key}-options",
    ):
        if link:
            st.html(state.html(T("Linked to {source}", source=link.source)))
        turn = _turn(row, key)
        for ask in folded:
            fields.field(replace(ask, key=ask.key + turn), _own(ask, error))
        if link:
            st.button(
                state.label(T("Unlink")), f"{key}-unlink", on_click=link.release, icon=":material/link_off:"
            )


def list_editor(
    section: Section,
    owner: Inputs,
    name: str,
    columns: Mapping[str, float],
    *,
    titles: Mapping[str, Text] | None = None,
    links: Mapping[int, Link] | None = None,
    new: Callable[[], Inputs] | None = None,
    tools: Callable[[], None] | None = None,
    movable: bool = False,
) -> None:
    """Edit the list `name` of `owner`, a field with a `max_length`.

    A row shows the fields that `section` asks of it, each with the row's own `key`: those in `columns`, which
    gives their relative widths, as cells; folded ones behind a button; the others beneath. An error whose
    field is `NAME-KEY` is repeated in that row. `titles` replaces headings, `links` marks rows by index, `new`
    makes an added row, and `tools` draws more buttons beside "Add". `movable` rows get arrows.
    """
    key, error = f"{type(owner).__name__}-{name}", section.error
    model: Any = get_args(type(owner).model_fields[name].annotation)[0]
    with st.container(key=f"ntc-list-{key}", gap="xxsmall"):
        _head(model, columns, titles or {}, key)
        for index, row in enumerate(getattr(owner, name)):
            asks = {ask.name: ask for ask in section.asks if ask.owner is row}
            link, row_key = (links or {}).get(index), f"{key}-{index + 1}"
            rest = [ask for ask in asks.values() if ask.name not in columns]
            with st.container(key=f"ntc-row-{row_key}"):
                for column in columns:
                    if column in asks:
                        fields.field(asks[column], _own(asks[column], error))
                    else:
                        _locked(row, column, link)
                with st.container(key=f"ntc-tools-{row_key}", horizontal=True, wrap=False, gap=None):
                    if (folded := [ask for ask in rest if ask.folded]) or link:
                        _options(row, folded, link, error, row_key)
                    if movable:
                        _arrows(owner, name, index, row_key)
                    st.button(
                        state.label(T("Remove row {number}", number=index + 1)),
                        f"{row_key}-remove",
                        on_click=_remove,
                        args=(owner, name, row, key),
                        icon=":material/delete:",
                        type="tertiary",
                    )
                if beneath := [ask for ask in rest if not ask.folded]:
                    with st.container(
                        key=f"ntc-beneath-{row_key}", horizontal=True, vertical_alignment="bottom"
                    ):
                        for ask in beneath:
                            fields.field(ask, _own(ask, error))
    full = not room(owner, name)
    with st.container(horizontal=True, gap="xsmall", vertical_alignment="center"):
        st.button(
            state.label(T("The list is full") if full else T("Add a row")),
            f"{key}-add",
            on_click=lambda: _insert(owner, name, (new or model)()),
            icon=":material/add:",
            disabled=full,
        )
        if tools:
            tools()
        if not full and st.session_state.get(f"{key}-removed", (None,))[0] is owner:
            st.button(
                state.label(T("Undo the removal")),
                f"{key}-undo",
                on_click=_restore,
                args=(owner, name, key),
                icon=":material/undo:",
                type="tertiary",
            )
