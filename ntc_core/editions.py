"""The editions of the code, by the name that scripts and files use."""

from collections.abc import Mapping

from ntc_core.trace import Note, T, Text, literal

__all__ = ["CURRENT", "EDITIONS", "SUPERSEDED", "edition_label"]

CURRENT = "ntc2018"
EDITIONS: Mapping[str, Text] = {
    "ntc2018": literal("NTC 2018"),
    "ntc2008": literal("NTC 2008"),
    "dm1996": literal("DM 1996"),
}
SUPERSEDED: Mapping[str, Note] = {
    name: Note(
        "info",
        T(
            "{edition} is superseded. It shows what an existing building was designed for; design and "
            "assessment today follow NTC 2018.",
            edition=title,
        ),
    )
    for name, title in EDITIONS.items()
    if name != CURRENT
}
"""The note that goes with every result of an earlier edition."""


def edition_label(edition: str) -> Text:
    """The edition's name, marked if it is superseded."""
    title = EDITIONS[edition]
    return T("{edition} (superseded)", edition=title) if edition in SUPERSEDED else title
