"""One case against an earlier one: the inputs that differ, the answers that pair up, and ghosts on charts."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ntc_core.chapters import CHAPTERS
from ntc_core.chapters.site import site_of
from ntc_core.figures.model import Axis, Figure, Item, Line, Point, Shape
from ntc_core.project import Project
from ntc_core.project.fields import Inputs, Number, Spec
from ntc_core.trace import Step, T, Text, fixed, format_number, literal
from ntc_core.trace.text import unit_text

__all__ = ["change", "counterpart", "differences", "with_ghosts"]

_PLACE = {"comune", "province", "lat", "lon"}


def _arrow(title: Text, old: Text, new: Text) -> Text:
    return fixed("{title} {old} → {new}", title=title, old=old, new=new)


def _shown(spec: Spec, value: object) -> Text:
    if value is None or value == "":
        return T("not given")
    if isinstance(spec, Number) and spec.unit:
        template = "{value}{unit}" if spec.unit == "°" else "{value} {unit}"
        return fixed(template, value=spec.show(value), unit=unit_text(spec.unit))
    return spec.show(value)


def _place(project: Project) -> Text:
    site, comune = project.site, site_of(project, overrides=False).place.comune
    if site.lat is None or site.lon is None:
        return literal(comune.label)
    return fixed("{name} {lat:.4f}° N {lon:.4f}° E", name=comune.name, lat=site.lat, lon=site.lon)


def _changes(old: Any, new: Any, where: Text, skip: set[str] | None = None) -> Iterator[Text]:
    """`where` names the chapter or the row, for what has no label of its own."""
    if old == new:
        return
    if isinstance(new, Inputs) and type(old) is type(new):
        for name, info in type(new).model_fields.items():
            before, after = getattr(old, name), getattr(new, name)
            if before == after or name in (skip or ()):
                continue
            spec = next((item for item in info.metadata if isinstance(item, Spec)), None)
            if spec and not isinstance(after, list | tuple | dict):
                yield _arrow(spec.title, _shown(spec, before), _shown(spec, after))
            else:
                yield from _changes(before, after, spec.title if spec else where)
    elif isinstance(old, list) and isinstance(new, list) and len(old) != len(new):
        yield T("{where}: {old} → {new} rows", where=where, old=len(old), new=len(new))
    elif isinstance(old, list) and isinstance(new, list) and isinstance(new[0], Inputs):
        for number, (before, after) in enumerate(zip(old, new, strict=True), 1):
            row = getattr(after, "name", "") or T("row {number}", number=number)
            for text in _changes(before, after, where):
                yield fixed("{text} ({name})", text=text, name=row)
    else:
        yield T("{where}: edited", where=where)


def differences(old: Project, new: Project) -> list[Text]:
    """Each input that differs, as "name old → new": the edition and the site first."""
    found = list(_changes(old, new, T("Project"), skip=set(Project.model_fields) - {"edition"}))
    if any(getattr(old.site, name) != getattr(new.site, name) for name in _PLACE):
        found.append(_arrow(CHAPTERS["site"], _place(old), _place(new)))
    for name in Project.model_fields:
        if name not in ("edition", "report"):  # The title block changes no result.
            where = CHAPTERS.get("seismic" if name == "hazard" else name, T("Project"))
            found += _changes(
                getattr(old, name), getattr(new, name), where, _PLACE if name == "site" else None
            )
    return list(dict.fromkeys(found))


def counterpart(answer: Step, answers: Sequence[Step], earlier: Sequence[Step]) -> Step | None:
    """The earlier answer for the same quantity, or None if that is in doubt."""
    for same in (
        lambda step: (step.symbol, step.title) == (answer.symbol, answer.title),
        lambda step: (step.symbol, step.title.message) == (answer.symbol, answer.title.message),
        lambda step: answer.symbol and step.symbol == answer.symbol,
    ):
        matches = [step for step in earlier if same(step) and step.unit == answer.unit]
        if len(matches) == 1 and sum(1 for step in answers if same(step)) == 1:
            return matches[0]
    return None


def change(old: Step, new: Step, lang: str) -> str:
    """The difference, and its share of the old value where that has a meaning: `+0.30 (+25%)`."""
    if isinstance(old.value, str) or isinstance(new.value, str):
        return "=" if old.value == new.value else ""
    if old.value_text() == new.value_text():
        return "="

    def signed(value: float, digits: int | None) -> str:
        return ("+" if value > 0 else "−") + format_number(abs(value), digits, lang)

    text = signed(new.value - old.value, new.digits)
    if old.value * new.value > 0 and new.unit != "°C":
        share = 100 * (new.value / old.value - 1)
        size = signed(share, 0 if abs(share) >= 10 else 1)
        # A suction that grows is a negative change and a larger magnitude.
        text += f" ({size}%)" if old.value > 0 else f" (×{format_number(new.value / old.value, 2, lang)})"
    return text


def _same_axis(first: Axis | None, second: Axis | None) -> bool:
    if first is None or second is None:
        return False
    return (first.title, first.log, list(first.ticks or ())) == (
        second.title,
        second.log,
        list(second.ticks or ()),
    )


def _ghosts(old: Figure, new: Figure) -> Iterator[Item]:
    name = T("Pinned")
    lines = [item for item in new.items if isinstance(item, Line)]
    bars = any(axis and axis.ticks for axis in (old.x, old.y)) or not lines
    for item in old.items:
        if isinstance(item, Line) and len(item.x) > 3:  # Shorter ones are guides to the point.
            if not any(
                np.array_equal(item.x, line.x, equal_nan=True)
                and np.array_equal(item.y, line.y, equal_nan=True)
                for line in lines
            ):
                yield Line(item.x, item.y, "muted", name, item.width, True, 0.8 * item.opacity)
        elif isinstance(item, Shape) and bars and item not in new.items:
            x, y = zip(*item.points, item.points[0], strict=True)
            yield Line(x, y, "muted", name, 1.5, dashed=True)
        elif isinstance(item, Point) and item not in new.items:
            yield Point(item.x, item.y, colour="muted")


def _widened(axis: Axis | None, other: Axis | None) -> Axis | None:
    if axis is None or other is None or axis.range is None or axis.range[0] > axis.range[1]:
        return axis
    if other.range is None:
        return replace(axis, range=None)
    return replace(axis, range=(min(axis.range[0], other.range[0]), max(axis.range[1], other.range[1])))


def with_ghosts(figure: Figure, earlier: Sequence[Figure]) -> Figure:
    """A chart over the curves, bars and points of the earlier one with the same axes, where they differ.

    A drawing is left alone: it is scaled to its own case, so an earlier one would mislead.
    """
    alike = [old for old in earlier if _same_axis(old.x, figure.x) and _same_axis(old.y, figure.y)]
    if len(alike) > 1:
        alike = [old for old in alike if old.title == figure.title]
    if len(alike) != 1 or not (ghosts := list(_ghosts(alike[0], figure))):
        return figure
    x, y = _widened(figure.x, alike[0].x), _widened(figure.y, alike[0].y)
    curves = [ghost for ghost in ghosts if isinstance(ghost, Line)]
    points = [ghost for ghost in ghosts if isinstance(ghost, Point)]
    return replace(figure, items=[*points, *figure.items, *curves], x=x, y=y)
