"""Runs the chapters under each edition, and keeps what they ask for and remark on."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from ntc_core.chapters import parts
from ntc_core.chapters.compare._model import ORDER
from ntc_core.chapters.section import Ask, Section
from ntc_core.editions import CURRENT, EDITIONS, edition_label
from ntc_core.project import Project
from ntc_core.project.fields import Number
from ntc_core.trace import Note, T, Text, fixed, join
from ntc_core.trace.result import NoteKind
from ntc_core.trace.text import unit_text


def altered(project: Project, group: str, **values: object) -> Project:
    """A copy with other values in one group of inputs."""
    return project.model_copy(update={group: getattr(project, group).model_copy(update=values)})


def last(section: Section, *symbols: str, default: float | None = None) -> float:
    """The value of the last step that gives one of `symbols`."""
    found = next((step.value for step in reversed(section.steps) if step.symbol in symbols), default)
    assert found is not None, symbols
    return float(found)


def _named(editions: Iterable[str]) -> Text:
    return join(EDITIONS[edition] for edition in ORDER if edition in editions)


class Survey:
    """One project under every edition. The copies share its inputs, which no chapter changes."""

    def __init__(self, project: Project) -> None:
        self.projects = {edition: project.model_copy(update={"edition": edition}) for edition in ORDER}
        self._built: dict[tuple[str, str, str], Section] = {}
        self._asked: dict[tuple[int, str], tuple[Ask, set[str]]] = {}
        self._notes: dict[tuple[NoteKind, Text], dict[str, Note]] = {}

    def build(self, edition: str, chapter: str, key: str) -> Section:
        """A section as its own page shows it under `edition`."""
        if (name := (edition, chapter, key)) not in self._built:
            section = self._built[name] = parts(chapter, edition)[key].build(self.projects[edition])
            self.record(edition, section.notes, section.asks)
        return self._built[name]

    def record(self, edition: str, notes: Iterable[Note], asks: Iterable[Ask] = ()) -> None:
        """Keep an edition's notes and inputs."""
        for note in notes:
            self._notes.setdefault((note.kind, note.text), {})[edition] = note
        for ask in asks:
            self._asked.setdefault((id(ask.owner), ask.name), (ask, set()))[1].add(edition)

    def unheard(self, notes: Iterable[Note]) -> tuple[Note, ...]:
        """Those of `notes` that no section has given yet."""
        return tuple(note for note in notes if (note.kind, note.text) not in self._notes)

    def notes(self, *kinds: NoteKind) -> Iterator[Note]:
        """The chapters' notes of some `kinds`, each once. Those of some editions only start with their names."""
        for (kind, text), found in self._notes.items():
            if kind in kinds:
                note = found.get(CURRENT) or next(iter(found.values()))
                names = join(map(edition_label, found))
                yield (
                    note
                    if len(found) == len(ORDER)
                    else replace(note, text=fixed("{editions}: {text}", editions=names, text=text))
                )

    def one_sided(self) -> Iterator[Note]:
        """A warning for each input that the user changed, and that only some editions ask for."""
        for ask, editions in self._asked.values():
            usual = type(ask.owner).model_fields[ask.name].get_default(call_default_factory=True)
            # The altitude is the site's in every edition, even where a clause has no use for it.
            if len(editions) < len(ORDER) and ask.value != usual and ask.name != "altitude":
                value = ask.spec.show(ask.value)
                if isinstance(ask.spec, Number) and ask.spec.unit:
                    value = fixed("{value} {unit}", value=value, unit=unit_text(ask.spec.unit))
                text = T(
                    "The input “{name}” ({value}) applies under {used} only, not under {unused}.",
                    name=ask.spec.title,
                    value=value,
                    used=_named(editions),
                    unused=_named(set(ORDER) - editions),
                )
                yield Note("warning", text)
