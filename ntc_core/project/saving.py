"""Project files: readable JSON that names its format and holds every input."""

import json
import os
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from ntc_core import __version__, geo
from ntc_core.project import Project
from ntc_core.project.fields import Inputs
from ntc_core.trace import InputError, T, Text, fixed, join

__all__ = ["dumps", "load", "loads"]

FORMAT = 1
"""The version of the files and links that this release writes."""
LARGEST_FILE = 2_000_000
"""Bytes in a project file, and in an unpacked link."""

_APPLICATION = "NTC Azioni"
_ENVELOPE = ("application", "format", "written_by", "project")
_NAMED = 5

_MIGRATIONS: dict[int, Callable[[dict[str, Any]], dict[str, Any]]] = {}
"""Entry n turns the inputs of format n into those of n + 1. It states the value of each new field itself."""


def _refused(text: Text) -> InputError:
    return InputError("", text)


def _some(items: Sequence[Text | str], separator: str = ", ") -> Text:
    named = join(items[:_NAMED], separator)
    if len(items) <= _NAMED:
        return named
    return T("{items} (and {count} more)", items=named, count=len(items) - _NAMED)


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for name, value in pairs:
        if name in found:
            raise _refused(T("The field “{name}” is given twice.", name=_printable(name)))
        found[name] = value
    return found


def _printable(name: object) -> str:
    return "".join(letter if letter.isprintable() else "?" for letter in str(name)[:60])


def parse(content: str | bytes) -> Any:
    """JSON in UTF-8, UTF-16 or UTF-32, with no field given twice."""
    try:
        text = content.removeprefix("\ufeff") if isinstance(content, str) else content
        return json.loads(text, object_pairs_hook=_unique)
    except InputError:
        raise
    except json.JSONDecodeError as error:
        problem = T(
            "This is not a project file, or it is damaged: the JSON breaks at line {line}, column {column}.",
            line=error.lineno,
            column=error.colno,
        )
    except (ValueError, RecursionError):
        problem = T("This is not a project file, or it is damaged: it cannot be read as JSON in UTF-8.")
    raise _refused(problem)


def check_format(version: object) -> int:
    """`version`, if this release can read it."""
    if type(version) is not int or version < 1:
        raise _refused(T("“{version}” is not a format number.", version=_printable(version)))
    if version > FORMAT:
        text = T(
            "The project comes from a newer NTC Azioni: its format is {version}, and this release reads up to "
            "{newest}. Update the program to open it.",
            version=_printable(version),
            newest=FORMAT,
        )
        raise _refused(text)
    return version


def _missing(value: object, path: str = "") -> Iterator[str]:
    """The fields that took their default."""
    if isinstance(value, Inputs):
        for name, item in value:
            yield from _missing(item, f"{path}{name}.") if name in value.model_fields_set else [path + name]
    elif isinstance(value, list | tuple | dict):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _missing(item, f"{path}{key}.")


def _problem(error: ErrorDetails) -> Text:
    path, context = ".".join(map(_printable, error["loc"])) or "project", error.get("ctx", {})
    if isinstance(cause := context.get("error"), InputError):
        return fixed("{path}: {problem}", path=path, problem=cause.text)
    if error["type"] == "extra_forbidden":
        return T("Unknown field: {path}.", path=path)
    if error["type"] == "missing":
        return T("Missing fields: {paths}.", paths=path)
    if error["type"] == "too_long":
        return T("{path} may have at most {limit} entries.", path=path, limit=context["max_length"])
    value = _printable(json.dumps(error["input"], ensure_ascii=False, default=str))
    return T("{path} cannot hold the value {value}.", path=path, value=value)


def _check_site(project: Project) -> None:
    site = project.site
    if (site.lat is None) != (site.lon is None):
        raise _refused(T("Give both lat and lon, or neither."))
    geo.find(site.comune, site.province or None)
    if site.lat is not None and site.lon is not None:
        geo.locate(site.lat, site.lon)


def restore(inputs: object, version: int) -> Project:
    """The project from its inputs in a format. Every field must be there, known and valid, and the site real."""
    if not isinstance(inputs, dict):
        raise _refused(T("Missing fields: {paths}.", paths="project"))
    for step in range(check_format(version), FORMAT):
        try:
            inputs = _MIGRATIONS[step](inputs)
        except (LookupError, TypeError, AttributeError):
            raise _refused(T("The project lacks fields of its format, {version}.", version=step)) from None
    try:
        project = Project.model_validate_json(json.dumps(inputs))
    except ValidationError as invalid:
        errors = invalid.errors()
        if errors[0]["type"] == "json_invalid":
            raise _refused(T("The project holds text or nesting that cannot be read.")) from None
        raise _refused(_some([_problem(error) for error in errors], " ")) from None
    if missing := list(_missing(project)):
        raise _refused(T("Missing fields: {paths}.", paths=_some(missing)))
    try:
        _check_site(project)
    except InputError as error:
        raise _refused(fixed("site: {problem}", problem=error.text)) from None
    return project


def dumps(project: Project) -> str:
    """The text of a project file. Write it as UTF-8."""
    content = (_APPLICATION, FORMAT, __version__, project.model_dump(mode="json"))
    return json.dumps(dict(zip(_ENVELOPE, content, strict=True)), indent=2, ensure_ascii=False) + "\n"


def loads(content: str | bytes) -> Project:
    """The project in a file's text or bytes. Every problem is an `InputError`.

    >>> loads(dumps(Project())) == Project()
    True
    """
    if len(content) > LARGEST_FILE:
        raise _refused(T("The file is larger than the limit of {limit} MB.", limit=LARGEST_FILE / 1e6))
    if not content.strip():
        raise _refused(T("The project file is empty."))
    file = parse(content)
    if not isinstance(file, dict) or file.get("application") != _APPLICATION:
        raise _refused(T("This JSON file is not a project of NTC Azioni."))
    if "format" in file:
        check_format(file["format"])
    if missing := [name for name in _ENVELOPE if name not in file]:
        raise _refused(T("Missing fields: {paths}.", paths=_some(missing)))
    if unknown := [name for name in file if name not in _ENVELOPE]:
        raise _refused(T("Unknown field: {path}.", path=_printable(unknown[0])))
    return restore(file["project"], file["format"])


def load(path: str | os.PathLike[str]) -> Project:
    """The project in a file. Every problem is an `InputError`."""
    try:
        with Path(path).open("rb") as file:
            content = file.read(LARGEST_FILE + 1)
    except OSError as error:
        text = T("The project “{path}” cannot be read: {reason}.", path=str(path), reason=error.strerror)
        raise _refused(text) from None
    return loads(content)
