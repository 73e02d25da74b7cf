"""Open the dashboard or run the checks, with nothing but Python 3.11 or later.

    python tools/run.py [ntc arguments]        the dashboard, or any `ntc` command
    python tools/run.py test [pytest arguments]
    python tools/run.py lint                   ruff, mypy and the import directions
    python tools/run.py benchmark [NAME...]    the speed targets, as a Markdown table

The first run installs what it needs into `.venv` in the checkout.
"""

from __future__ import annotations

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
_LINT = (
    ["-m", "ruff", "check", "."],
    ["-m", "ruff", "format", "--check", "."],
    ["-m", "mypy"],
    ["-c", "from importlinter.cli import lint_imports_command as lint; lint()"],
)


def _python(*arguments: str, folder: Path | None = ROOT) -> int:
    path = os.pathsep.join(filter(None, [str(ROOT), os.environ.get("PYTHONPATH")]))
    return subprocess.call([str(PYTHON), *arguments], cwd=folder, env={**os.environ, "PYTHONPATH": path})


def _set_up(*extras: str) -> None:
    """Install the pinned runtime and `extras`, unless that same set is there already."""
    import tomllib  # Here, so that an older Python gets to the version message.

    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    packages = [package for extra in extras for package in project["optional-dependencies"][extra]]
    wanted = hashlib.sha256((ROOT / "requirements.txt").read_bytes() + repr(packages).encode()).hexdigest()
    stamp = ENVIRONMENT / "-".join(["installed", *extras])
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted:
        return
    print(f"Installing into {ENVIRONMENT}. This takes a few minutes, once.", file=sys.stderr)
    if not PYTHON.exists() or not list(PYTHON.parent.glob("pip*")):
        venv.create(ENVIRONMENT, with_pip=True, clear=True, symlinks=os.name != "nt")
    if _python(
        "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-r", "requirements.txt", *packages
    ):
        sys.exit("The installation failed; see pip's message above. It needs the internet this once.")
    stamp.write_text(wanted)


def main(arguments: list[str]) -> int:
    """Set up, then run the command."""
    if sys.hexversion < 0x030B0000:
        sys.exit(f"NTC Azioni needs Python 3.11 or later; this is {sys.version.split()[0]}.")
    if arguments[:1] == ["test"]:
        _set_up("test")
        return _python("-m", "pytest", *arguments[1:])
    if arguments[:1] == ["lint"]:
        _set_up("test", "lint")
        return max(_python(*check) for check in _LINT)
    if arguments[:1] == ["benchmark"]:
        _set_up("test", "benchmark")
        return _python("-m", "tools.benchmark", *arguments[1:])
    _set_up()
    return _python("-m", "ntc_core", *arguments, folder=None)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
