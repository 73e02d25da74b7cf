"""Record the public Python surface in `docs/python-api.txt`: `python -m tools.api`.

Additions are recorded. A removal, or a change that could break a caller, is refused.
"""

import ast
import dataclasses
import inspect
import sys
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from importlib import import_module
from pathlib import Path
from typing import Any, get_args, get_type_hints

from ntc_core.trace import Result

__all__ = ["MODULES", "SNAPSHOT", "broken", "recorded", "surface"]

SNAPSHOT = Path(__file__).parents[1] / "docs" / "python-api.txt"
_CHAPTERS = ("combinations", "loads", "snow", "thermal", "wind")
MODULES = (
    *(f"ntc2018.{chapter}" for chapter in (*_CHAPTERS, "seismic", "accidental")),
    *(f"ntc2008.{chapter}" for chapter in (*_CHAPTERS, "seismic")),
    *(f"dm1996.{chapter}" for chapter in _CHAPTERS),
    *(
        "batch",
        "combine",
        "envelope",
        "geo",
        "hazard",
        "project",
        "project.saving",
        "report",
        "site",
        "trace",
    ),
)

_BUILT = {"Canopy", "Dome", "Fuel", "Hill", "Layer", "LoadCase", "Names", "Plan", "Storey", "Surface"}
"""The classes that a caller builds. The others are only read, so their constructors are free to change."""
_ONLY = {
    "Body": {"b", "d", "h", "of"},
    "Code": {"kinds", "sets"},
    "Grid": set(),
    "InputError": {"field", "text"},
    "Names": set(),
    "Place": {"coast_km", "comune", "island", "lat", "lon", "notes", "territory"},
    "Places": {"coast_km", "lat", "lon", "ok"},
    "Plan": {"extreme"},
    "Project": set(),  # Its fields are held by the schema of the project file.
    "Result": {"notes", "step", "steps"},
    "Step": {"clause", "plain", "symbol", "title", "unit", "value"},
    "Text": {"plain"},
}
"""The public members of the classes that also have internal ones."""
_HEADING = "# The public names under ntc_core: see python.md. Written by `python -m tools.api`.\n"


def _signature(function: Callable[..., Any], *, method: bool = False) -> str:
    """Without annotations, and with the keys of a typed `**` spelled out."""
    parameters = []
    for one in list(inspect.signature(function).parameters.values())[method:]:
        if one.kind is one.VAR_KEYWORD and (typed := get_args(one.annotation)):
            keys = get_type_hints(typed[0])
            parameters += [inspect.Parameter(key, one.KEYWORD_ONLY, default=...) for key in keys]
            continue
        plain = one.default is one.empty or isinstance(one.default, str | int | float | tuple | None)
        parameters.append(one.replace(annotation=one.empty, default=one.default if plain else ...))
    return str(inspect.Signature(parameters)).replace("Ellipsis", "...")


def _records(hint: object) -> Iterator[type]:
    """This package's dataclasses and named tuples in an annotation."""
    if isinstance(hint, type) and hint.__module__.startswith("ntc_core"):
        if dataclasses.is_dataclass(hint) or hasattr(hint, "_fields"):
            yield hint
    else:
        for inner in get_args(hint):
            yield from _records(inner)


def _members(cls: type) -> dict[str, Any]:
    """Each public member, with its function or else its type."""
    if cls.__name__ in _ONLY and not _ONLY[cls.__name__]:
        return {}
    found: dict[str, Any] = get_type_hints(cls)
    if issubclass(cls, Exception):
        found |= dict.fromkeys(vars(cls("", None)))
    for base in reversed([base for base in cls.__mro__ if base.__module__.startswith("ntc_core")]):
        for name, member in vars(base).items():
            if isinstance(member, property | cached_property):
                found[name] = None
            elif inspect.isfunction(member) or isinstance(member, classmethod):
                found[name] = getattr(member, "__func__", member)
    names = {name for name in found if not name.startswith("_") or name == "__call__"}
    if issubclass(cls, Result) and cls is not Result:
        names -= {*vars(Result)}
    return {name: found[name] for name in sorted(_ONLY.get(cls.__name__, names))}


def _returned(function: Callable[..., Any]) -> object:
    return get_type_hints(function).get("return")


def _lines(path: str, cls: type, exported: set[type]) -> Iterator[tuple[str, str]]:
    for name, member in _members(cls).items():
        function = inspect.isfunction(member)
        yield f"{path}.{name}", _signature(member, method=True) if function else ""
        if not function and cls.__name__ not in _ONLY:
            for inner in set(_records(member)) - exported:
                yield from _lines(f"{path}.{name}", inner, exported | {inner})


def surface() -> dict[str, str]:
    """Each public name, with its signature if it is called. `name[result]` is what a function returns."""
    modules = {name: import_module(f"ntc_core.{name}") for name in MODULES}
    objects = {
        f"{name}.{key}": getattr(module, key) for name, module in modules.items() for key in module.__all__
    }
    exported = {one for one in objects.values() if isinstance(one, type)}
    found: dict[str, str] = {}
    for path, one in objects.items():
        if isinstance(one, type):
            found[path] = _signature(one) if one.__name__ in _BUILT else ""
            found |= _lines(path, one, exported)
        elif inspect.isroutine(inspect.unwrap(one) if callable(one) else one):
            found[path] = _signature(one)
            for cls in _records(_returned(one)):
                if cls in exported:
                    found[f"{path}[result is {cls.__name__}]"] = ""
                elif cls.__module__.split(".")[1] != "files":
                    found |= _lines(f"{path}[result]", cls, exported)
        else:
            found[path] = ""
    return dict(sorted(found.items()))


def recorded() -> dict[str, str]:
    """The surface in the snapshot."""
    lines = SNAPSHOT.read_text(encoding="utf-8").splitlines()
    parts = (line.partition("(") for line in lines if not line.startswith("#"))
    return {name: bracket + rest for name, bracket, rest in parts}


def _parameters(signature: str) -> dict[str, tuple[int | None, str | None]]:
    """Each parameter's position, if it has one, and its default, if it has one."""
    function = ast.parse(f"def f{signature}: ...").body[0]
    assert isinstance(function, ast.FunctionDef)
    given = function.args
    ordered = [*given.posonlyargs, *given.args]
    defaults = [*[None] * (len(ordered) - len(given.defaults)), *given.defaults, *given.kw_defaults]
    return {
        one.arg: (index if index < len(ordered) else None, ast.unparse(default) if default else None)
        for index, (one, default) in enumerate(zip([*ordered, *given.kwonlyargs], defaults, strict=True))
    }


def _accepts(old: str, new: str) -> bool:
    """Whether every call that suited the `old` signature means the same under the `new` one."""
    if not old or not new:
        return not old and not new
    before, after = _parameters(old), _parameters(new)
    kept = all(
        name in after and position in (None, after[name][0]) and default in (None, after[name][1])
        for name, (position, default) in before.items()
    )
    return kept and all(default is not None for name, (_, default) in after.items() if name not in before)


def broken(old: Mapping[str, str], new: Mapping[str, str]) -> list[str]:
    """The promises of `old` that `new` does not keep."""
    return [
        f"{name}{signature} is now {name}{new[name]}" if name in new else f"{name} is gone"
        for name, signature in old.items()
        if name not in new or not _accepts(signature, new[name])
    ]


def main() -> None:
    """Rewrite the snapshot, unless a promise is broken."""
    found = surface()
    if faults := broken(recorded(), found):
        sys.exit("\n".join(["Programs may rely on these. Restore them:", *faults]))
    text = _HEADING + "".join(f"{name}{signature}\n" for name, signature in found.items())
    SNAPSHOT.write_text(text, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
