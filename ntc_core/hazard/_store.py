"""Which grid is in use: a visitor's own, the one that `NTC_HAZARD_GRID` names, or the installed one."""

import os
import tempfile
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache
from pathlib import Path
from typing import ParamSpec, TypeVar

import numpy as np
import platformdirs

from ntc_core.hazard._curves import RETURN_PERIODS, SYMBOLS
from ntc_core.hazard._grid import Grid
from ntc_core.hazard._read import read_grid
from ntc_core.trace import InputError, T

DATA_SET = "https://dati.mit.gov.it/catalog/dataset/parametri-spettrali"
_VERSION = 1
_Arguments = ParamSpec("_Arguments")
_Value = TypeVar("_Value")

_own: ContextVar[Grid | None] = ContextVar("grid", default=None)
_visitors: set[Callable[[], Grid | None]] = set()


def _path() -> Path:
    folder = os.environ.get("NTC_DATA_DIR") or platformdirs.user_data_dir("ntc-azioni", appauthor=False)
    return Path(folder) / "hazard-grid.npz"


def install(grid: Grid) -> Path:
    """Save a grid in the user's data folder. The old one stays whole until the new one takes its place."""
    path = _path()
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=path.parent) as folder:
            with (draft := Path(folder) / path.name).open("wb") as file:
                np.savez(
                    file,
                    version=_VERSION,
                    name=grid.name,
                    checksum=grid.checksum,
                    ids=grid.ids.astype("<i4"),
                    points=grid.points,
                    tables=grid.tables,
                )
                file.flush()
                os.fsync(file.fileno())
            draft.replace(path)
    except OSError as error:
        text = T(
            "The grid cannot be saved in “{path}”: {reason}.", path=str(path.parent), reason=error.strerror
        )
        raise InputError("grid", text) from None
    return path


def _installed(path: Path) -> Grid:
    try:
        with path.open("rb") as file, np.load(file, allow_pickle=False) as saved:
            if int(saved["version"]) == _VERSION:
                ids, points, tables = saved["ids"].astype(np.intp), saved["points"], saved["tables"]
                shapes = (
                    points.reshape(len(ids), 2),
                    tables.reshape(len(ids), len(RETURN_PERIODS), len(SYMBOLS)),
                )
                return Grid(str(saved["name"]), str(saved["checksum"]), ids, *shapes)
        text = T("The grid in “{path}” was installed by a newer version. Install it again.", path=str(path))
    except (OSError, EOFError, KeyError, TypeError, ValueError, RuntimeError, zipfile.BadZipFile):
        text = T(
            "The installed grid “{path}” is damaged or cannot be read. Install it again.", path=str(path)
        )
    raise InputError("grid", text)


@lru_cache(maxsize=2)
def _loaded(path: Path, named: bool, stamp: object) -> Grid | InputError:
    """`stamp` changes with the file, so that a running server notices a new one."""
    try:
        return read_grid(path, partial=True) if named else _installed(path)
    except InputError as error:
        return InputError(
            "grid", T("NTC_HAZARD_GRID: {problem}", problem=error.text) if named else error.text
        )


def named_grid() -> str:
    """The file that `NTC_HAZARD_GRID` names, if any."""
    return os.environ.get("NTC_HAZARD_GRID", "")


def _visitors_grid() -> Grid | None:
    return _own.get() or next(filter(None, (lookup() for lookup in tuple(_visitors))), None)


def current_grid() -> Grid | None:
    """The grid in use, or None. One that is there but cannot be read raises, and never gives way to another."""
    if own := _visitors_grid():
        return own
    named = named_grid()
    path, stamp = Path(os.path.expanduser(named)) if named else _path(), None  # noqa: PTH111  It never raises.
    try:
        status = path.stat()
        stamp = status.st_mtime_ns, status.st_size, status.st_ino
    except OSError:
        if not named:
            return None
    if isinstance(found := _loaded(path, bool(named), stamp), InputError):
        raise InputError(found.field, found.text)
    return found


@contextmanager
def using(grid: Grid | None) -> Iterator[None]:
    """Within the block, and in this thread only, `grid` comes before any other."""
    token = _own.set(grid)
    try:
        yield
    finally:
        _own.reset(token)


def serve(lookup: Callable[[], Grid | None]) -> None:
    """Tell the core how a server finds the own grid of the visitor for whom the calling thread works."""
    _visitors.add(lookup)


def carried(function: Callable[_Arguments, _Value]) -> Callable[_Arguments, _Value]:
    """`function` with the present visitor's grid, to run later on another thread, as a download does."""
    grid = _visitors_grid()

    def run(*args: _Arguments.args, **kwargs: _Arguments.kwargs) -> _Value:
        with using(grid):
            return function(*args, **kwargs)

    return run
