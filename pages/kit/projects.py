"""The sidebar's project controls: save, open, examples, a new project and the link. Opening can be undone."""

import re
import unicodedata
from collections.abc import Callable
from functools import partial

import streamlit as st

from ntc_core.chapters.site import site_of
from ntc_core.paths import ASSETS
from ntc_core.project import Project, saving
from ntc_core.trace import InputError, T, Text, literal
from pages.kit import address, faults, state, views

__all__ = ["EXAMPLES", "controls"]

EXAMPLES = {
    "alpine-house": T("Alpine house, Bormio"),
    "coastal-shed": T("Steel shed by the sea, Manfredonia"),
    "school": T("School, L'Aquila"),
    "existing-building": T("Flats of the 1990s, Perugia"),
}
"""The title of each file in `assets/examples`."""

_MOST_REPLACED = 10
_MENU = "project-menu"


def _replaced() -> list[Project]:
    """The work that opening something else has put aside, the latest last."""
    projects: list[Project] = st.session_state.setdefault("project-replaced", [])
    return projects


def _is_own_work() -> bool:
    """Whether the project is more than an untouched example or a new one."""
    return state.project() not in (st.session_state.get("project-stock"), Project())


def _switch(project: Project, notice: Text) -> None:
    st.session_state["project"] = project
    st.session_state[_MENU] = False
    st.session_state.pop("project-refused", None)
    state.notify(notice)


@faults.guarded
def _open(name: Text, read: Callable[[], Project], *, stock: bool = False) -> None:
    try:
        project = read()
    except InputError as error:
        text = T(
            "{name} was not opened, and your work is as it was. {problem}", name=name, problem=error.text
        )
        st.session_state["project-refused"] = text
        return
    notice = T("Opened: {name}.", name=name)
    if _is_own_work():
        _replaced()[:] = [*_replaced(), state.project()][-_MOST_REPLACED:]
        notice = T("Opened: {name}. “Previous work”, in the sidebar, brings back what you had.", name=name)
    st.session_state["project-stock"] = project.model_copy(deep=True) if stock else None
    _switch(project, notice)


def _undo() -> None:
    """Work done since the opening goes to the far end of the queue, so that undoing loses nothing either."""
    if replaced := _replaced():
        project = replaced.pop()
        if _is_own_work():
            replaced.insert(0, state.project())
        _switch(project, T("Your previous work is back."))


def _take_file(key: str) -> None:
    if given := st.session_state.get(key):
        # A new, empty uploader, so that the same file can be opened again.
        st.session_state["project-uploads"] = st.session_state.get("project-uploads", 0) + 1
        _open(literal(given.name), partial(saving.loads, given.getvalue()))


def _menu() -> None:
    key = f"project-file-{st.session_state.get('project-uploads', 0)}"
    st.file_uploader(
        state.label(T("Project file")),
        "json",
        key=key,
        on_change=_take_file,
        args=(key,),
        max_upload_size=saving.LARGEST_FILE // 1_000_000,
    )
    with st.container():
        if refused := st.session_state.pop("project-refused", None):
            st.html(views.message("error", refused))
    with st.container(gap=None):
        st.caption(state.label(T("Examples")))
        for name, title in EXAMPLES.items():
            read = partial(saving.load, ASSETS / "examples" / f"{name}.json")
            opener = partial(_open, title, read, stock=True)
            st.button(
                state.label(title),
                f"example-{name}",
                on_click=opener,
                icon=":material/home_work:",
                type="tertiary",
            )
    new = T("New project")
    opener = partial(_open, new, Project, stock=True)
    st.button(state.label(new), "project-new", on_click=opener, icon=":material/note_add:")


def _file_name(project: Project) -> str:
    plain = unicodedata.normalize("NFKD", site_of(project).place.comune.name).encode("ascii", "ignore")
    return "-".join(["ntc", *re.findall(r"[a-z]+", plain.decode().lower())]) + ".json"


def _link(page: str) -> None:
    if (link := address.link(page)) is None:
        st.html(views.message("warning", T("This project is too large for a link. Save it as a file.")))
        return
    st.code(link, language=None, wrap_lines=True, height=130)
    text = T(
        "Copy it with the button in the corner. The link holds every input as it is now, and nothing is stored "
        "on the server. Uploaded tables and grids are not in it."
    )
    st.caption(state.label(text))


def controls(page: str) -> Callable[[], None]:
    """Draw “Open”. What this returns draws “Save” and “Link”: call it after each run of the page."""
    with st.container(gap="xsmall", key="ntc-project"):
        row = st.container(horizontal=True, wrap=False, gap="xxsmall")
        with row.popover(state.label(T("Open…")), key=_MENU, on_change="rerun", width="stretch"):
            _menu()
        if _replaced():
            label = state.label(T("Previous work"))
            st.button(label, "project-undo", on_click=_undo, icon=":material/undo:", width="stretch")

    def finish() -> None:
        project = state.project()
        row.download_button(
            state.label(T("Save")),
            partial(saving.dumps, project),
            _file_name(project),
            "application/json",
            key="project-save",
            on_click="ignore",
            width="stretch",
        )
        with (
            row.popover(state.label(T("Link")), key="project-link", width="stretch"),
            st.container(width=340, key="ntc-link"),
        ):
            _link(page)

    return finish
