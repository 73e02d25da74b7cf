"""Keep the Italian catalogues in step with the source.

python -m tools.catalogue                 list what is missing, unused or repeated
python -m tools.catalogue add NAME FILE   merge a JSON object {English: Italian} into NAME.po
python -m tools.catalogue tidy            drop unused and repeated entries
"""

import argparse
import ast
import json
import sys
from collections.abc import Iterable
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.pofile import read_po, write_po

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / "assets" / "locale" / "it"
_HEADER = 'msgid ""\nmsgstr ""\n"Language: it\\n"\n"Content-Type: text/plain; charset=utf-8\\n"\n\n'


def source_messages() -> dict[str, str]:
    """Every message passed to `T`, with the first file that has it."""
    found: dict[str, str] = {}
    for path in sorted([*(ROOT / "ntc_core").rglob("*.py"), *(ROOT / "pages").rglob("*.py")]):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id == "T":
                message = node.args[0]
                if not isinstance(message, ast.Constant):
                    raise SyntaxError(f"{path}:{node.lineno}: T() needs a string literal")
                found.setdefault(str(message.value), path.relative_to(ROOT).as_posix())
    return found


def catalogues() -> dict[str, dict[str, str]]:
    """The translations in each catalogue, by its name."""
    read = {}
    for path in sorted(FOLDER.glob("*.po")):
        with path.open("rb") as file:
            read[path.stem] = {str(entry.id): str(entry.string) for entry in read_po(file) if entry.id}
    return read


def _write(name: str, entries: Iterable[tuple[str, str]]) -> None:
    catalog = Catalog(locale="it")
    for english, italian in sorted(entries):
        catalog.add(english, italian).flags.clear()
    with (FOLDER / f"{name}.po").open("wb") as file:
        file.write(_HEADER.encode())
        write_po(file, catalog, width=0, omit_header=True)


def main() -> int:
    """Run the command line."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("action", nargs="?", choices=["add", "tidy"])
    parser.add_argument("name", nargs="?")
    parser.add_argument("file", nargs="?", type=argparse.FileType(encoding="utf-8"), default=sys.stdin)
    args = parser.parse_args()
    used, known = source_messages(), catalogues()
    if args.action == "add":
        elsewhere = {message for name, entries in known.items() if name != args.name for message in entries}
        merged = known.get(args.name, {}) | json.load(args.file)
        known[args.name] = {
            key: value for key, value in merged.items() if key in used and key not in elsewhere
        }
        _write(args.name, known[args.name].items())
    seen: set[str] = set()
    problems = []
    for name, entries in known.items():
        spare = [message for message in entries if message not in used or message in seen]
        seen.update(message for message, italian in entries.items() if italian)
        if args.action == "tidy" and spare:
            _write(name, (entry for entry in entries.items() if entry[0] not in spare))
        else:
            problems += [f"unused or repeated in {name}.po: {message!r}" for message in spare]
    problems += [
        f"missing, {path}: {json.dumps(message, ensure_ascii=False)}"
        for message, path in used.items()
        if message not in seen
    ]
    print("\n".join(problems) or f"{len(used)} messages, all translated")
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
