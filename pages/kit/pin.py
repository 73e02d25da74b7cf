"""The pinned case: a copy of the project that every chapter is compared with."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import streamlit as st

from ntc_core.chapters import CHAPTERS, changes, parts
from ntc_core.chapters.section import Section
from ntc_core.figures import Figure
from ntc_core.project import Project
from ntc_core.trace import Step, T
from ntc_core.trace.text import join
from pages.kit import state

__all__ = ["answers", "build", "button", "figures", "is_offered", "line", "pair"]


@dataclass
class _Pinned:
    project: Project
    sections: dict[str, Section | None] = field(default_factory=dict)
    shown: tuple[Section, Section | None] | None = None  # The open section and its pinned twin.


def _pinned() -> _Pinned | None:
    pinned: _Pinned | None = st.session_state.get("pinned")
    return pinned


def _toggle() -> None:
    st.session_state["pinned"] = None if _pinned() else _Pinned(state.project().model_copy(deep=True))


def is_offered(page: str) -> bool:
    """Whether the page has the button. The site page only unpins."""
    return page in CHAPTERS and bool(_pinned() or page != "site")


def button() -> None:
    """Pin or unpin, in the corner of the header."""
    pinned = _pinned()
    st.button(
        state.label(T("Unpin") if pinned else T("Pin this case")),
        icon=":material/keep_off:" if pinned else ":material/keep:",
        type="tertiary",
        key="ntc-pin",
        on_click=_toggle,
    )


def line(page: str) -> str:
    """HTML for the inputs that differ from the pinned case."""
    if page not in CHAPTERS or not (pinned := _pinned()):
        return ""
    text = T("Case pinned. Change an input, the site or the edition to compare.")
    if found := changes.differences(pinned.project, state.project()):
        text = T("Pinned → now: {changes}", changes=join(found, " · "))
    return f'<div class="ntc-pinned" tabindex="0">{state.html(text)}</div>'


def pair(section: Section, key: str, make: Callable[[Project], Section | None]) -> Section:
    """Give `section` its pinned twin, which `make` builds the first time that `key` is asked for."""
    if pinned := _pinned():
        if key not in pinned.sections:
            pinned.sections[key] = make(pinned.project)
        pinned.shown = section, pinned.sections[key]
    return section


def build(chapter: str, key: str) -> Section:
    """A part's section for this visitor's project, paired with the pinned one under its own edition."""

    def make(project: Project) -> Section | None:
        part = parts(chapter, project.edition).get(key)
        return part.build(project) if part else None

    project = state.project()
    return pair(parts(chapter, project.edition)[key].build(project), f"{chapter}-{key}", make)


def answers(section: Section) -> list[Step | None] | None:
    """The pinned counterpart of each answer; None if nothing is pinned for this section."""
    pinned = _pinned()
    if not pinned or not pinned.shown or pinned.shown[0].answers is not section.answers:
        return None
    earlier = pinned.shown[1].answers if pinned.shown[1] else []
    return [changes.counterpart(answer, section.answers, earlier) for answer in section.answers]


def figures(items: Sequence[Figure]) -> Sequence[Figure]:
    """`items`, with the pinned case as a ghost on those of the open section."""
    pinned = _pinned()
    if not pinned or not pinned.shown or not (twin := pinned.shown[1]):
        return items
    own = {id(figure) for figure in pinned.shown[0].figures}
    return [changes.with_ghosts(item, twin.figures) if id(item) in own else item for item in items]
