"""Where the dashboard and its assets are: inside the package in a wheel, beside it in a checkout."""

from pathlib import Path

__all__ = ["APP", "ASSETS"]

_PACKAGE = Path(__file__).resolve().parent
APP = _PACKAGE / "_app" if (_PACKAGE / "_app").is_dir() else _PACKAGE.parent
ASSETS = APP / "assets"
