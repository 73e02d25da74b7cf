"""Download buttons. A file is built only when its button is pressed."""

from collections.abc import Callable

import streamlit as st

from ntc_core import files

__all__ = ["table_downloads"]

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def table_downloads(name: str, columns: Callable[[], files.Columns]) -> None:
    """Offer `name`.csv and `name`.xlsx. `columns` runs later, outside the session, so it cannot read state."""
    formats = (
        ("csv", "text/csv", lambda: files.csv_bytes(columns())),
        ("xlsx", _XLSX, lambda: files.xlsx_bytes({name[:31]: columns()})),
    )
    with st.container(horizontal=True):
        for suffix, mime, build in formats:
            st.download_button(
                suffix.upper(),
                build,
                f"{name}.{suffix}",
                mime,
                key=f"download-{name}-{suffix}",
                on_click="ignore",
                icon=":material/download:",
            )
