"""A visitor's list of sites: where it comes from, and its results, which are computed once."""

from dataclasses import dataclass, field
from functools import cached_property

import streamlit as st

from ntc_core import batch, files, hazard
from ntc_core.batch import overview
from ntc_core.figures.maps import Layer
from ntc_core.trace import InputError, T, Text, literal
from pages.kit import faults, state, views
from pages.kit.load_cases import FILE_TYPES

__all__ = ["Outcome", "inputs", "outcome"]

_EXAMPLE = """name,comune,province,lat,lon,altitude_m,roughness,z_m,pitch_deg
S01,Bormio,SO,,,1225,C,8,32
S02,Torino,TO,,,,A,24,25
S03,Trieste,TS,,,20,B,15,20
S04,Bologna,BO,,,,B,10,25
S05,,,43.7696,11.2558,50,A,18,17
S06,L'Aquila,AQ,,,,B,11,0
S07,Roma,RM,,,,A,21,0
S08,Manfredonia,FG,,,5,C,9,6
S09,Potenza,PZ,,,,B,12,22
S10,Castro,LE,,,,C,7,0
S11,Cagliari,CA,,,,B,14,0
S12,Enna,EN,,,,C,9,18
"""
_TEMPLATE = (
    *("name", "comune", "province", "lat", "lon", "altitude_m", "roughness", "z_m", "pitch_deg"),
    *("nominal_life_y", "use_class", "soil", "topography", "edition"),
)


@dataclass
class Outcome:
    """The results of a table, and what the page derives from them. `basis` is what else they depend on."""

    table: files.Table
    results: batch.Results
    basis: object
    _dots: dict[str, tuple[Layer, int]] = field(default_factory=dict)

    @cached_property
    def available(self) -> list[str]:
        """The quantities that some row has."""
        return overview.available(self.results)

    @cached_property
    def notes(self) -> list[tuple[str, int]]:
        """Each note, with its number of rows."""
        return overview.common_notes(self.results)

    @cached_property
    def without_altitude(self) -> int:
        """The computed rows that gave no altitude."""
        given = self.table["altitude_m"].text() if "altitude_m" in self.table else [""] * len(self.table)
        return sum(not cell and index not in self.results.errors for index, cell in enumerate(given))

    def dots(self, name: str) -> tuple[Layer, int]:
        """The map of one quantity, and the number of sites behind it."""
        if name not in self._dots:
            self._dots[name] = overview.dots(self.results, name)
        return self._dots[name]


@dataclass
class _List:
    """`title` is None for the example."""

    title: Text | None
    table: files.Table
    outcome: Outcome | None = None


def _list() -> _List:
    if "sites" not in st.session_state:
        st.session_state["sites"] = _List(None, batch.read_sites(_EXAMPLE.encode()))
    current: _List = st.session_state["sites"]
    return current


def _grid() -> object:
    try:
        grid = hazard.current_grid()
    except InputError as error:
        return error.text
    return grid and grid.checksum


def outcome() -> Outcome:
    """The results, with a progress bar while they are computed: for a new list, language or seismic grid."""
    current, basis, bar = _list(), (state.language(), _grid()), st.empty()

    def progress(done: int, total: int) -> None:
        bar.progress(done / total, state.label(T("{done} of {total} sites", done=done, total=total)))

    if current.outcome is None or current.outcome.basis != basis:
        results = batch.compute(current.table, lang=state.language(), progress=progress)
        current.outcome = Outcome(current.table, results, basis)
        bar.empty()
    return current.outcome


def _take(title: Text, content: bytes) -> None:
    try:
        st.session_state["sites"] = _List(title, batch.read_sites(content))
    except InputError as error:
        text = T(
            "{name} was not read, so the list below has not changed. {problem}",
            name=title,
            problem=error.text,
        )
        st.session_state["sites-refused"] = text
    else:
        st.session_state["sites-page"] = 1


@faults.guarded
def _take_file(key: str) -> None:
    if given := st.session_state.get(key):
        # A new, empty uploader: Streamlit's own forgets its file on a page change, and would show that.
        st.session_state["sites-uploads"] = st.session_state.get("sites-uploads", 0) + 1
        _take(literal(given.name), given.getvalue())


@faults.guarded
def _take_text() -> None:
    st.session_state["sites-paste"] = False
    _take(T("Pasted table"), st.session_state["sites-text"].encode(errors="replace"))


def _download(text: Text, name: str, content: str) -> None:
    label, icon = state.label(text), ":material/download:"
    st.download_button(
        label, content, f"{name}.csv", "text/csv", name, on_click="ignore", icon=icon, type="tertiary"
    )


def inputs() -> None:
    """Upload, paste, the template and the example, and which list is in use."""
    key = f"sites-file-{st.session_state.get('sites-uploads', 0)}"
    st.file_uploader(
        state.label(T("One row for each site: comune, or lat and lon")),
        FILE_TYPES,
        key=key,
        on_change=_take_file,
        args=(key,),
        max_upload_size=batch.LIMITS.size // 1_000_000,
        help=state.label(
            T(
                "Up to {rows} rows. The template has the usual optional columns: an empty cell is looked up or takes "
                "its default. Italian headings work too, and your own columns are copied to the results.",
                rows=batch.LIMITS.rows,
            )
        ),
    )
    with st.container(horizontal=True, vertical_alignment="center"):
        with st.popover(
            state.label(T("Paste")), icon=":material/content_paste:", key="sites-paste", on_change="rerun"
        ):
            label = state.label(T("A table with its headings"))
            st.text_area(label, key="sites-text", height=180, width=420, persist_state="session")
            st.button(state.label(T("Read the pasted table")), "sites-read", on_click=_take_text)
        _download(T("Template"), "sites-template", ",".join(_TEMPLATE) + "\n")
        _download(T("Example"), "sites-example", _EXAMPLE)
    title = _list().title
    refused = st.session_state.pop("sites-refused", None)
    used = (
        T("In use: {name}.", name=title)
        if title
        else T("This is an example. Upload or paste your own sites.")
    )
    st.html((views.message("error", refused) if refused else "") + views.message("info", used))
    caption = T(
        "Each row has its own edition and inputs, whatever the project says. The list stays until you close or "
        "reload this tab, and is not saved in the project."
    )
    st.caption(state.label(caption))
