"""Which sections a report has."""

from collections.abc import Sequence

from ntc_core.chapters import CHAPTERS, parts
from ntc_core.chapters.section import Part
from ntc_core.project import Project
from ntc_core.trace import InputError, T, join


def available(project: Project) -> dict[str, dict[str, Part]]:
    """The parts that the project's edition has, by chapter and then by their name, `chapter.part`."""
    found = {chapter: parts(chapter, project.edition) for chapter in CHAPTERS}
    return {
        chapter: {f"{chapter}.{key}": part for key, part in own.items()}
        for chapter, own in found.items()
        if own
    }


def ticked(project: Project) -> list[str]:
    """The names of the parts that the project's report has."""
    return [
        name
        for own in available(project).values()
        for name, part in own.items()
        if project.report.ticks.get(name, not part.optional)
    ]


def select(project: Project, names: Sequence[str]) -> list[str]:
    """The parts meant by `all`, `chapter.part` or a chapter: its ticked parts, or else its usual ones."""
    found, ticks, chosen = available(project), ticked(project), list[str]()
    for name in names:
        own = found.get(name.partition(".")[0], {})
        if name == "all":
            chosen += [name for own in found.values() for name in own]
        elif name in found:
            usual = [name for name, part in own.items() if not part.optional]
            chosen += [name for name in own if name in ticks] or usual or own
        elif name in own:
            chosen.append(name)
        else:
            text = T(
                "The report has no chapter “{name}”. Choose from: {names}.",
                name=name,
                names=join(own or found),
            )
            raise InputError("chapters", text)
    return chosen
