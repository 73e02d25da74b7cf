"""A package's modules as its attributes, each imported when first used."""

from collections.abc import Callable, Collection
from importlib import import_module
from types import ModuleType


def modules_of(package: str, names: Collection[str]) -> Callable[[str], ModuleType]:
    """The `__getattr__` of `package`."""

    def module(name: str) -> ModuleType:
        if name not in names:
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        return import_module(f"{package}.{name}")

    return module
