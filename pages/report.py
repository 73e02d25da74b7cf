"""The report: its title block, its sections, and the files."""

import base64
from functools import partial

import streamlit as st

from ntc_core import hazard, report
from ntc_core.chapters import CHAPTERS
from ntc_core.chapters.section import Ask, Part
from ntc_core.project.fields import Words, spec_of
from ntc_core.project.report import ReportInputs
from ntc_core.trace import LANGUAGES, T, Text, fixed, join, literal
from pages.kit import fields, state, views
from pages.kit.mirrors import edited, mirror
from pages.kit.shell import enter, header

_BUTTONS = {"docx": T("Download DOCX"), "pdf": T("Download PDF/A")}


def _language() -> str:
    return state.project().report.language or state.language()


def _keep(parts: dict[str, Part], chosen: list[str]) -> None:
    """Only what differs from the default is kept, so that a link stays short."""
    inputs = state.project().report
    others = {name: tick for name, tick in inputs.ticks.items() if name not in parts}
    inputs.ticks = others | {
        name: part.optional for name, part in parts.items() if (name in chosen) == part.optional
    }


def _tick_parts(widget: str, parts: dict[str, Part]) -> None:
    if edited(widget):
        _keep(parts, st.session_state[widget])


def _tick_chapter(widget: str, parts: dict[str, Part]) -> None:
    usual = [name for name, part in parts.items() if not part.optional] or [next(iter(parts))]
    if edited(widget):
        _keep(parts, usual if st.session_state[widget] else [])


def _sections(ticked: list[str]) -> None:
    for chapter, parts in report.available(state.project()).items():
        title, chosen = state.label(CHAPTERS[chapter]), [name for name in parts if name in ticked]
        tick = mirror(widget := f"report-chapter-{chapter}", bool(chosen))
        st.checkbox(title, bool(tick), key=widget, on_change=_tick_chapter, args=(widget, parts))
        if len(parts) > 1:
            widget = f"report-parts-{chapter}-{state.project().edition}-{state.language()}"
            st.pills(
                title,
                list(parts),
                selection_mode="multi",
                default=mirror(widget, chosen),
                format_func={name: state.label(part.title) for name, part in parts.items()}.__getitem__,
                key=widget,
                on_change=_tick_parts,
                args=(widget, parts),
                label_visibility="collapsed",
            )


def _describe() -> None:
    if edited("report-description"):
        state.project().report.description = st.session_state["report-description"]


def _title_block() -> None:
    inputs = state.project().report
    for name in ("title", "address", "client", "designer"):
        fields.field(Ask(inputs, name))
    with st.container(horizontal=True, wrap=False, vertical_alignment="bottom"):
        for name in ("code", "revision", "date"):
            with st.container():
                fields.field(Ask(inputs, name, fallback=T("today") if name == "date" else None))
    spec = spec_of(ReportInputs, "description")
    assert isinstance(spec, Words)
    words = mirror("report-description", inputs.description)
    st.text_area(
        state.label(spec.title),
        words or "",
        max_chars=spec.longest,
        key="report-description",
        on_change=_describe,
    )
    fields.field(Ask(inputs, "language", fallback=literal(LANGUAGES[state.language()])))
    fields.field(Ask(inputs, "references"))


def _problems(ticked: list[str]) -> str:
    if not ticked:
        return views.message("error", T("Tick at least one section for the report."))
    failed: dict[Text, list[Text]] = {}
    warned = []
    for sections in report.sections_of(state.project(), ticked).values():
        for section in sections:
            if section.error:
                failed.setdefault(section.error.text, []).append(section.title)
            elif any(note.kind == "warning" for note in section.notes):
                warned.append(section.title)
    texts = [
        T(
            "The report will say “not computed” for: {sections}. {reason}",
            sections=join(titles),
            reason=reason,
        )
        for reason, titles in failed.items()
    ]
    if warned:
        texts.append(T("These sections carry a warning: {sections}.", sections=join(warned)))
    return "".join(views.message("warning", text) for text in texts)


def _preview() -> None:
    pages = report.preview(state.project(), _language())
    images = (
        f'<img alt="{state.html(fixed("{page} {number}", page=T("Page"), number=number))}" '
        f'src="data:image/png;base64,{base64.b64encode(png).decode()}">'
        for number, png in enumerate(pages, 1)
    )
    st.html(f'<div class="ntc-pages">{"".join(images)}</div>')


def _files(ticked: list[str]) -> None:
    project = state.project()
    with st.container(horizontal=True, vertical_alignment="center"):
        for suffix, mime in report.FORMATS.items():
            # The project itself, not a copy: a box that is left by clicking here is saved just before.
            build = partial(report.build, project, suffix, _language())
            st.download_button(
                state.label(_BUTTONS[suffix]),
                hazard.carried(build),
                f"{state.plain(T('load-analysis'))}.{suffix}",
                mime,
                key=f"download-report-{suffix}",
                on_click="ignore",
                type="primary",
                icon=":material/download:",
                disabled=not ticked,
            )
        if st.button(
            state.label(T("Preview")), key="report-preview", icon=":material/visibility:", disabled=not ticked
        ):
            st.dialog(state.label(T("The first pages")), width="large")(_preview)()
        st.caption(state.label(T("The load analysis chapter of your calculation report.")), width="content")
    st.html(f"<div>{_problems(ticked)}</div>")


enter()
header("report")
_ticked = report.ticked(state.project())
_files(_ticked)
_left, _right = st.columns([36, 64], gap="medium")
with _left.container(gap="xsmall"):
    st.html(views.heading(T("Title block")))
    _title_block()
with _right.container(gap="xsmall", key="report-sections"):
    st.html(views.heading(T("Sections to include")))
    _sections(_ticked)
