"""The report's title block, language and contents."""

from typing import Annotated

from pydantic import Field, StringConstraints

from ntc_core.project.fields import Choice, Flag, Inputs, Words
from ntc_core.trace import LANGUAGES, T, literal

__all__ = ["ReportInputs"]

_LANGUAGES = {code: literal(name) for code, name in LANGUAGES.items()}


class ReportInputs(Inputs):
    """`ticks` maps `chapter.part` to in or out. A part that it does not name is in, unless it is optional."""

    title: Annotated[str, Words(T("Name of the works"))] = ""
    address: Annotated[str, Words(T("Address"))] = ""
    client: Annotated[str, Words(T("Client"))] = ""
    designer: Annotated[str, Words(T("Structural designer"))] = ""
    code: Annotated[str, Words(T("Document number"), 40)] = ""
    revision: Annotated[str, Words(T("Revision"), 20)] = ""
    date: Annotated[str, Words(T("Date"), 40)] = ""
    description: Annotated[str, Words(T("Description of the works"), 2000)] = ""
    language: Annotated[str | None, Choice(T("Language of the report"), _LANGUAGES)] = None
    references: Annotated[bool, Flag(T("Also print the standard's tables"))] = False
    ticks: dict[Annotated[str, StringConstraints(max_length=80)], bool] = Field(
        default_factory=dict, max_length=300
    )
