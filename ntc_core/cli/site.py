"""`ntc site`: one site's actions, for a person."""

import re
import shutil
import textwrap
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Iterator, Sequence

from ntc_core import geo
from ntc_core.chapters import CHAPTERS, parts, summaries
from ntc_core.chapters.section import Section
from ntc_core.chapters.site import choose_site, move_site, site_of
from ntc_core.cli._options import add_edition, add_language
from ntc_core.editions import EDITIONS, edition_label
from ntc_core.project import Project
from ntc_core.project.fields import Choice, Inputs, Number, spec_of
from ntc_core.project.site import snow_zone_field
from ntc_core.trace import InputError, Note, Step, T, Text, check, fixed
from ntc_core.trace.result import NOTE_KINDS
from ntc_core.trace.text import unit_text

# Each option's value, its help, and the fields of the project that it sets.
_OPTIONS = {
    "altitude": ("M", "altitude above sea level (default: the town hall's)", "site.altitude"),
    "coast-km": ("KM", "distance from the sea (default: measured)", "site.coast_km"),
    "snow-zone": ("ZONE", "I-A, I-M, II or III; in 1996 I, II or III (default: looked up)", "site.snow_zone"),
    "wind-zone": ("ZONE", "1 to 9 (default: looked up)", "site.wind_zone"),
    "thermal-zone": ("ZONE", "I to IV, in 2018 only (default: looked up)", "thermal.zone"),
    "pitch": ("DEG", "pitch of the roof (default: 0)", "building.pitch"),
    "roughness": ("CLASS", "A to D (default: D, the most severe)", "wind.roughness"),
    "exposure-category": ("CAT", "I to V (default: looked up)", "wind.exposure_category"),
    "z": ("M", "height above ground, for wind (default: 10)", "wind.z"),
    "ct": ("CT", "topography coefficient, for wind (default: 1)", "wind.ct"),
    "return-period": (
        "YEARS",
        "for snow and wind (default: 50; 200 for 1996 snow)",
        "snow.return_period wind.return_period",
    ),
    "nominal-life": ("YEARS", "for the earthquake (default: 50)", "hazard.nominal_life"),
    "use-class": ("CLASS", "I to IV, for the earthquake (default: II)", "hazard.use_class"),
}


_ONLY_IN = {
    "thermal-zone": ("ntc2018",),
    "nominal-life": ("ntc2018", "ntc2008"),
    "use-class": ("ntc2018", "ntc2008"),
}


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    parser.usage = "ntc site (NAME | LAT LON) [options]"
    parser.add_argument("place", nargs="+", metavar="NAME | LAT LON", help="a comune, or WGS84 coordinates")
    parser.add_argument("--province", metavar="P", help="its name or two letters, where comuni share a name")
    for option, (value, purpose, _) in _OPTIONS.items():
        parser.add_argument(f"--{option}", metavar=value, help=purpose)
    add_edition(parser)
    add_language(parser)
    parser.add_argument(
        "--steps", action="store_true", help="show each formula with its numbers, and every note"
    )


def _set(owner: Inputs, name: str, typed: str) -> None:
    spec = spec_of(type(owner), name)
    value: object = typed
    if isinstance(spec, Number):
        value = check.parse_number(name, typed, name=spec.title, thousands_up_to=spec.le or 0)
    elif isinstance(spec, Choice):
        value = {str(option).upper(): option for option in spec.options}.get(typed.strip().upper(), typed)
    spec.validate(name, value)
    setattr(owner, name, value)


def _project(args: Namespace) -> Project:
    project, place = Project(edition=args.edition), " ".join(args.place)
    # Under the C locale, accented letters arrive as undecoded bytes.
    place = place.encode(errors="surrogateescape").decode(errors="replace")
    if args.province is None:
        choose_site(project, place)
    elif re.search(r"\d[.,°]", place):
        raise InputError("province", T("Leave out --province: it goes with a name, not with coordinates."))
    else:
        move_site(project, geo.find(place, args.province))
    project.building.roof, project.building.pitch = "mono", 0.0
    for option, (_, _, fields) in _OPTIONS.items():
        if (typed := getattr(args, option.replace("-", "_"))) is not None:
            if project.edition not in (editions := _ONLY_IN.get(option, EDITIONS)):
                raise InputError(
                    "",
                    T("{option} is only for {edition}.", option=f"--{option}", edition=", ".join(editions)),
                )
            for field in fields.split():
                group, name = field.split(".")
                name = snow_zone_field(project.edition) if name == "snow_zone" else name
                _set(getattr(project, group), name, typed)
    return project


def _aligned(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "  " + "   ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip()


def _answer(step: Step, lang: str) -> tuple[str, str, str]:
    symbol = f"{step.label().plain(lang)} = " if step.symbol else ""
    value = f"{symbol}{step.value_text(lang)} {unit_text(step.unit).plain(lang)}".rstrip()
    return step.title.plain(lang), value, step.clause


def _notes(notes: Iterable[Note], lang: str) -> Iterator[str]:
    width = min(max(shutil.get_terminal_size((100, 24)).columns, 40), 110)
    for note in sorted(notes, key=lambda note: list(NOTE_KINDS).index(note.kind)):
        words = f"{NOTE_KINDS[note.kind].plain(lang)}: {note.text.plain(lang)}"
        words += f" ({note.clause})" if note.clause else ""
        bullet = "  ! " if note.kind == "warning" else "  - "
        yield textwrap.fill(words, width, initial_indent=bullet, subsequent_indent="    ")


def _chapter(section: Section, lang: str, *, steps: bool) -> Iterator[str]:
    if section.error and section.error.field == "edition":
        yield from _notes([Note("info", section.error.text)], lang)
    elif section.error:
        raise section.error
    yield from _aligned([_answer(answer, lang) for answer in section.answers])
    if steps and section.steps:
        yield f"  {T('Calculation').plain(lang)}"
        for step in section.steps:
            yield f"    {step.title.plain(lang)}" + (f" ({step.clause})" if step.clause else "")
            yield f"      {step.plain(lang)}"


def _lines(project: Project, lang: str, *, steps: bool) -> Iterator[str]:
    site, label = parts("site")["site"].build(project), site_of(project).place.comune.label
    yield fixed("{place} · {edition}", place=label, edition=edition_label(project.edition)).plain(lang)
    yield f"\n{CHAPTERS['site'].plain(lang)}"
    if site.error:
        raise site.error
    yield from _aligned(
        [[c.plain(lang) if isinstance(c, Text) else str(c) for c in row] for row in site.tables[0].rows]
    )
    yield from _notes(site.notes, lang)
    text = T(
        "For a roof pitch of {pitch}° and a height of {z} m above ground.",
        pitch=project.building.pitch,
        z=project.wind.z,
    )
    yield f"\n{text.plain(lang)}"
    seen = set(site.notes)
    for chapter, section in summaries(project).items():
        yield f"\n{CHAPTERS[chapter].plain(lang)}"
        yield from _chapter(section, lang, steps=steps)
        notes = [note for note in section.notes if note not in seen and (steps or note.kind != "info")]
        yield from _notes(notes, lang)
        seen.update(section.notes)


def run(args: Namespace) -> int:
    """Print the site and each chapter's headline answers, or nothing if one of them fails."""
    print("\n".join(_lines(_project(args), args.lang, steps=args.steps)))
    return 0
