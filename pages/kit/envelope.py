"""The envelope tab. The effects are the visitor's own: they stay in the session, never in the project."""

from dataclasses import dataclass

import streamlit as st

from ntc_core import effects, files
from ntc_core.chapters.combinations import envelope_plan, example_effects
from ntc_core.chapters.section import Cell, Section, Table
from ntc_core.combine import Plan
from ntc_core.figures.combinations import envelope_band
from ntc_core.trace import InputError, Result, Step, T, Text, fixed, literal
from pages.kit import faults, state, views
from pages.kit.chapter import headline
from pages.kit.charts import charts
from pages.kit.downloads import table_downloads
from pages.kit.load_cases import FILE_TYPES, load_cases_editor, settings

__all__ = ["envelope_view"]

_MEGABYTES = 200
_LIMITS = files.Limits(size=_MEGABYTES * 1_000_000, rows=1_000_000)
_ROWS_SHOWN = 200


@dataclass
class _Source:
    """A table as it was given, with the last outcome and the plan that it was for."""

    title: Text
    data: bytes
    plan: object = None
    outcome: effects.Envelopes | Text | None = None

    def envelopes(self, plan: Plan) -> effects.Envelopes:
        if self.outcome is None or self.plan != (plan.cases, plan.terms, plan.rule, plan.apart):
            names = [case.label.plain() for case in plan.cases]
            try:
                with st.spinner(state.label(T("Finding the envelope"))):
                    self.outcome = effects.envelopes(plan, effects.read_effects(self.data, names, _LIMITS))
            except InputError as error:
                self.outcome = error.text
            self.plan = plan.cases, plan.terms, plan.rule, plan.apart
        if isinstance(self.outcome, Text):
            raise InputError("effects", self.outcome)
        return self.outcome


def _uploader_key() -> str:
    return f"effects-file-{st.session_state.get('effects-uploads', 0)}"


@faults.guarded
def _take_file() -> None:
    if given := st.session_state[_uploader_key()]:
        st.session_state["effects"] = _Source(literal(given.name), given.getvalue())
        # A new, empty uploader: Streamlit's own forgets its file on a page change, and would show that.
        st.session_state["effects-uploads"] = st.session_state.get("effects-uploads", 0) + 1


@faults.guarded
def _take_text() -> None:
    if text := st.session_state["effects-text"]:
        st.session_state["effects"] = _Source(T("Pasted table"), text.encode(errors="replace"))


def _download(text: Text, name: str, data: bytes) -> None:
    icon = ":material/download:"
    label = state.label(text)
    st.download_button(
        label,
        lambda: data,
        f"{name}.csv",
        "text/csv",
        key=name,
        on_click="ignore",
        icon=icon,
        type="tertiary",
    )


def _inputs(source: _Source | None, plan: Plan | None) -> None:
    st.file_uploader(
        state.label(T("Effects of each load case")),
        FILE_TYPES,
        key=_uploader_key(),
        on_change=_take_file,
        max_upload_size=_MEGABYTES,
        help=state.label(
            T(
                "Wide: id, then a column for each load case. Long: the columns that identify a place, then case, "
                "then components such as N, V and M. The names are those of the load cases below."
            )
        ),
    )
    with st.container(horizontal=True, vertical_alignment="center"):
        with st.popover(state.label(T("Paste")), icon=":material/content_paste:"):
            label = state.label(T("A table with its headings"))
            st.text_area(label, key="effects-text", height=180, width=420, persist_state="session")
            st.button(state.label(T("Read the pasted table")), "effects-read", on_click=_take_text)
        if plan:
            empty = [("id", ["1"]), *((case.label.plain(), [""]) for case in plan.cases)]
            _download(T("Template"), "effects-template", files.csv_bytes(empty))
            _download(T("Example"), "effects-example", example_effects(state.project(), plan))
    if source is None:
        text = T(
            "This is an example: a 5 m beam, pinned and fixed, with each action's value (or 1) as a uniform load. "
            "Upload or paste your own effects."
        )
        st.html(views.message("info", text))
    else:
        st.html(views.message("info", T("In use: {name}.", name=source.title)))
        st.button(
            state.label(T("Remove these effects")),
            "effects-remove",
            on_click=lambda: st.session_state.pop("effects", None),
            icon=":material/delete:",
            type="tertiary",
        )
    st.caption(
        state.label(T("Effects stay until you close or reload this tab. They are not saved in the project."))
    )


def _component(found: effects.Envelopes) -> int:
    if len(found.components) == 1:
        return 0
    chosen = st.segmented_control(
        state.label(T("Component")),
        range(len(found.components)),
        default=0,
        required=True,
        format_func=lambda index: state.label(literal(found.components[index])),
        key=f"effects-component-{hash(found.components) % 10**8}",
        label_visibility="collapsed",
        persist_state="session",
    )
    return chosen or 0


def _digits(found: effects.Envelopes, component: int) -> int | None:
    """Two decimals would show small effects, such as displacements in metres, as zeros."""
    return 2 if max(abs(side.extremes[:, component]).max() for side in (found.max, found.min)) >= 1 else None


def _table(title: Text, found: effects.Envelopes, component: int, places: list[tuple[int, bool]]) -> Table:
    """A row for each place and sense: the extreme, what goes with it, and its combination."""
    order = [component, *(index for index in range(len(found.components)) if index != component)]
    rows: list[list[Cell]] = []
    for place, high in places:
        side = found.max if high else found.min
        values = side.values[place, component, order].tolist()
        name = side.names[place * len(order) + component]
        rows.append([found.ids[place], T("Maximum") if high else T("Minimum"), *values, name])
    columns = [literal(found.components[component]) if any(found.components) else fixed("$E_d$")]
    columns += [T("Concomitant {name}", name=found.components[index]) for index in order[1:]]
    digits = [None, None, *(_digits(found, index) for index in order), None]
    return Table(title, [T("Place"), T("Extreme"), *columns, T("Combination")], rows, digits)


def _results(section: Section, found: effects.Envelopes, component: int) -> None:
    highs, lows = found.max.extremes[:, component], found.min.extremes[:, component]
    top, bottom, digits = int(highs.argmax()), int(lows.argmin()), _digits(found, component)
    name = literal(found.components[component]) if any(found.components) else fixed("$E_d$")
    section.answers += [
        Step(
            "",
            float(highs[top]),
            T("Maximum {name}, at {place}", name=name, place=found.ids[top][:40]),
            digits=digits,
        ),
        Step(
            "",
            float(lows[bottom]),
            T("Minimum {name}, at {place}", name=name, place=found.ids[bottom][:40]),
            digits=digits,
        ),
    ]
    title = T("Envelope of {name}, in the table's order and units", name=name)
    section.figures.append(envelope_band(title, found.ids, highs, lows, name))
    shown = min(len(found.ids), _ROWS_SHOWN)
    title = T(
        "The first {shown} of {total} places; the files have them all", shown=shown, total=len(found.ids)
    )
    section.tables += [
        _table(T("Governing combinations"), found, component, [(top, True), (bottom, False)]),
        _table(
            title if shown < len(found.ids) else T("Place by place"),
            found,
            component,
            [(place, high) for place in range(shown) for high in (True, False)],
        ),
    ]


def envelope_view() -> None:
    """The effects beside the plot, then the governing combinations and the load cases."""
    project, section = state.project(), Section(T("Envelope"))
    source: _Source | None = st.session_state.get("effects")
    answers, (inputs, figures) = st.container(), st.columns([38, 62], gap="medium")
    plan = found = None
    with figures, st.container(gap="xsmall"):
        progress = st.empty()
        try:
            plan = envelope_plan(section, project)
            with progress:
                found = (source or _Source(T("Example"), example_effects(project, plan))).envelopes(plan)
        except InputError as error:
            section.error = error
        if found:
            section.use(Result(notes=found.notes))
            with st.container(
                horizontal=True, vertical_alignment="center", horizontal_alignment="distribute"
            ):
                _results(section, found, _component(found))
                with st.container(width="content"):
                    table_downloads("envelope", found.columns)
            charts(section.figures, "combinations-envelope")
    with answers:
        headline(section)
    with inputs, st.container(gap="xsmall"):
        settings(section)
        _inputs(source, plan)
    with st.container(key="ntc-envelope"):
        st.html("".join(map(views.table, section.tables)) + views.heading(T("Load cases")))
    with st.container(gap="xsmall", key="ntc-load-cases"):
        load_cases_editor(section)
    if notes := views.notes([note for note in section.notes if note.kind != "warning" and not section.error]):
        st.html(notes)
