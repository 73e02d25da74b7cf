"""Rewrite the newest format's baseline, schema and fixtures, and the examples, from the current `Project`."""

import json
import sys
from argparse import ArgumentParser
from pathlib import Path

from ntc_core.paths import APP, ASSETS
from ntc_core.project import Project, links, saving
from tools.freeze_format.examples import EXAMPLES
from tools.freeze_format.model import altered, schema


def _write(path: Path, content: object) -> None:
    text = content if isinstance(content, str) else json.dumps(content, indent=1, ensure_ascii=False) + "\n"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8", newline="\n")
    print(path.relative_to(APP))


def main() -> None:
    """A released format is never rewritten, because its links need its baseline."""
    parser = ArgumentParser(prog="python -m tools.freeze_format", description=__doc__)
    parser.add_argument("--release", action="store_true", help="also mark the format as final")
    release = parser.parse_args().release
    folder = APP / "tests" / "fixtures" / f"format-{saving.FORMAT}"
    if not (folder / "RELEASED").exists():
        project = saving.loads(saving.dumps(altered()))
        _write(ASSETS / "formats" / f"{saving.FORMAT}.json", Project().model_dump(mode="json"))
        _write(folder / "schema.json", schema())
        _write(folder / "project.json", saving.dumps(project))
        _write(folder / "link.txt", links.encode(project) + "\n")
    elif json.loads((folder / "schema.json").read_bytes()) != schema():
        sys.exit(
            f"Format {saving.FORMAT} is released. Raise FORMAT and add a migration: see docs/projects.md."
        )
    for name, build in EXAMPLES.items():
        _write(ASSETS / "examples" / f"{name}.json", saving.dumps(build()))
    if release:
        _write(folder / "RELEASED", "Files and links in this format exist. It must not change.\n")


if __name__ == "__main__":
    main()
