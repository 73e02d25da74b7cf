"""Rewrite every generated page: `python -m tools.docs`."""

from tools.docs import DOCS, GENERATORS

for name, generate in GENERATORS.items():
    files = {DOCS / path: text for path, text in generate().items()}
    for stale in set((DOCS / name).glob("*")) - set(files):
        stale.unlink()
    for path, text in files.items():
        if not path.exists() or path.read_text(encoding="utf-8") != text:
            path.parent.mkdir(exist_ok=True)
            path.write_text(text, encoding="utf-8", newline="\n")
            print(f"wrote {path.relative_to(DOCS.parent)}")
