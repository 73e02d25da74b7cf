"""What a format holds, read from the fields of `Project`: its schema, and a project with no default left."""

from collections.abc import Iterator
from typing import Any, get_args, get_origin

from pydantic import ValidationError
from pydantic.fields import FieldInfo

from ntc_core import geo
from ntc_core.project import Project
from ntc_core.project.fields import Choice, Inputs, Number, Words

__all__ = ["altered", "schema"]

_LIMITS = ("ge", "gt", "le", "lt", "unit", "longest", "min_length", "max_length")


def _is_group(kind: Any) -> bool:
    return get_origin(kind) is None and isinstance(kind, type) and issubclass(kind, Inputs)


def _type_name(kind: Any) -> str:
    if _is_group(kind):
        return "group"
    if not (inner := get_args(kind)):
        return str(getattr(kind, "__name__", kind))
    origin, names = get_origin(kind).__name__, [_type_name(item) for item in inner]
    if origin == "Annotated":
        return names[0]
    return " or ".join(names) if origin.startswith("Union") else f"{origin} of {', '.join(names)}"


def _groups(kind: Any) -> Iterator[type[Inputs]]:
    if _is_group(kind):
        yield kind
    for inner in get_args(kind):
        yield from _groups(inner)


def schema(model: type[Inputs] = Project, path: str = "") -> dict[str, str]:
    """Each field's type, unit, limits and options. Labels and defaults are no part of a format."""
    found: dict[str, str] = {}
    for name, info in model.model_fields.items():
        words = [_type_name(info.annotation)]
        for item in info.metadata:
            limits = {key: getattr(item, key, None) for key in _LIMITS}
            words += [
                f"{key} {limit if isinstance(limit, str) else format(limit, '.12g')}"
                for key, limit in limits.items()
                if limit not in (None, "")
            ]
            if isinstance(item, Choice):
                words.append(f"one of {'|'.join(sorted(map(str, item.options)))}")
        found[path + name] = "; ".join(words)
        for group in _groups(info.annotation):
            found |= schema(group, f"{path}{name}.")
    return found


def _others(info: FieldInfo, value: Any) -> list[Any]:
    """Values that may suit a field, the most plausible first."""
    kinds = (info.annotation, *get_args(info.annotation))
    for spec in info.metadata:
        if isinstance(spec, Choice):
            return list(spec.options)
        if isinstance(spec, Words):
            return ['È "=1+1" <b>$x$'[: spec.longest]]
        if isinstance(spec, Number):
            low = next((limit for limit in (spec.ge, spec.gt) if limit is not None), 0)
            near = low if value is None else value
            if int in kinds:
                return [int(near) + 1, int(near) - 1]
            return [round(near + step, 6) for step in (1.25, 0.125, -0.125, 0.001, -0.001)]
    return [not value] if bool in kinds else []


def _alter(group: Inputs) -> None:
    for name, info in type(group).model_fields.items():
        value = getattr(group, name)
        if isinstance(value, Inputs):
            _alter(value)
        elif isinstance(value, list | dict):
            if not value and isinstance(value, list):
                for row in _groups(info.annotation):
                    required = [key for key, field in row.model_fields.items() if field.is_required()]
                    value.append(row.model_validate(dict.fromkeys(required, 100)))
            for item in value.values() if isinstance(value, dict) else value:
                if isinstance(item, Inputs):
                    _alter(item)
            if isinstance(value, list) and value and not isinstance(value[0], Inputs):
                value.pop()
        else:
            default = None if info.is_required() else info.get_default(call_default_factory=True)
            for other in _others(info, value):
                if other not in (value, default):
                    try:
                        setattr(group, name, other)
                        break
                    except ValidationError:
                        continue


def altered() -> Project:
    """A valid project in which every field differs from its default. It describes no real building."""
    project = Project()
    _alter(project)
    project.report.ticks = {"snow.guard": True, "thermal.air": False}
    site, comune = project.site, geo.find("Forlì")
    site.comune, site.province, site.lat, site.lon = comune.name, comune.province, 44.2225, 12.0408
    return project
