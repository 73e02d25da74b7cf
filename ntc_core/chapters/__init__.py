"""The chapters: each turns a project into sections that the pages, the command line and the report show.

A chapter's module has `PARTS`, in the order of a report. It may have `SUMMARY`, a part with just its
headline answers, and `OFFERS`, a part with just the results that the combinations can take.
"""

from collections.abc import Collection, Mapping
from importlib import import_module

from ntc_core.chapters.section import Offer, Part, Section, lacking
from ntc_core.editions import CURRENT
from ntc_core.project import Project
from ntc_core.trace import T, Text

__all__ = ["CHAPTERS", "offering", "offering_chapters", "offers", "parts", "summaries"]

CHAPTERS: Mapping[str, Text] = {
    "site": T("Site"),
    "snow": T("Snow"),
    "wind": T("Wind"),
    "loads": T("Loads"),
    "seismic": T("Earthquake"),
    "thermal": T("Temperature"),
    "accidental": T("Accidental"),
    "combinations": T("Combinations"),
    "compare": T("Compare editions"),
}


def parts(chapter: str, edition: str = CURRENT) -> dict[str, Part]:
    """The parts that a chapter has in an edition, by their keys. Editions may use one key for different parts."""
    every = import_module(f"{__name__}.{chapter}").PARTS
    return {part.key: part for part in every if edition in part.editions}


def _built(chapter: str, part: Part, project: Project) -> Section:
    if project.edition in part.editions:
        return part.build(project)
    return Section(part.title, error=lacking(part.title, project.edition, chapter))


def _each(name: str, project: Project, chapters: Collection[str] = CHAPTERS) -> dict[str, Section]:
    found = {chapter: getattr(import_module(f"{__name__}.{chapter}"), name, None) for chapter in chapters}
    return {chapter: _built(chapter, part, project) for chapter, part in found.items() if part}


def summaries(project: Project) -> dict[str, Section]:
    """The headline answers of each chapter that has some."""
    return _each("SUMMARY", project)


def offering(project: Project, keys: Collection[str] | None = None) -> dict[str, Section]:
    """The `OFFERS` section of each chapter, or only of those behind `keys`: a key starts with its chapter."""
    named = CHAPTERS if keys is None else {key.partition(".")[0] for key in keys}
    return _each("OFFERS", project, [chapter for chapter in CHAPTERS if chapter in named])


def offering_chapters() -> list[str]:
    """The chapters that have `OFFERS`, without computing any."""
    return [chapter for chapter in CHAPTERS if hasattr(import_module(f"{__name__}.{chapter}"), "OFFERS")]


def offers(project: Project) -> dict[str, Offer]:
    """Every result that the combinations can take, by its key. A chapter with an error offers nothing."""
    return {offer.key: offer for section in offering(project).values() for offer in section.offers}
