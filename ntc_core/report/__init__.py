"""The load analysis chapter of a calculation report, as DOCX or PDF/A, from one document model."""

from collections.abc import Sequence

from ntc_core.project import Project
from ntc_core.report._compose import compose, sections_of as sections_of
from ntc_core.report._contents import available as available, select as select, ticked as ticked
from ntc_core.trace import LANGUAGES, T, check

__all__ = ["build"]

FORMATS = {
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "pdf": "application/pdf",
}
"""Each suffix, with its media type."""


def build(
    project: Project, suffix: str, lang: str | None = None, chapters: Sequence[str] | None = None
) -> bytes:
    """The report as a `docx` or `pdf` file.

    `lang` is by default the project's, or else Italian. `chapters` replaces the project's ticks with names
    such as `snow`, `wind.canopy` or `all`.
    """
    lang = lang or project.report.language or "it"
    check.choice("suffix", suffix, FORMATS, name=T("File format"))
    check.choice("lang", lang, LANGUAGES, name=T("Language of the report"))
    names = ticked(project) if chapters is None else select(project, chapters)
    if suffix == "pdf":
        from ntc_core.report._typst import write_pdf  # The writers are slow to import.

        return write_pdf(compose(project, lang, names))
    from ntc_core.report._word import write_docx

    # LibreOffice sets equations in 12 points whatever the style says, and cuts off what does not fit.
    return write_docx(compose(project, lang, names, equation_size=12))


def preview(project: Project, lang: str) -> list[bytes]:
    """A PNG of each of the first pages of the PDF, for the screen."""
    from ntc_core.report._typst import page_images

    return page_images(compose(project, lang, ticked(project)))
