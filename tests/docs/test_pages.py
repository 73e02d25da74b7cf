"""The examples run, the links resolve, and the README lists every page."""

import ast
import re
import sys
from types import ModuleType
from urllib.parse import unquote

import pytest

from ntc_core.paths import APP

README = APP / "README.md"
PAGES = [README, *sorted((APP / "docs").rglob("*.md"))]
FENCE = re.compile(r"^( *)```(\w*)\n(.*?)^\1```", re.MULTILINE | re.DOTALL)


def read(page):
    return page.read_text(encoding="utf-8")


def examples(page):
    """Each with blank lines before it, so that a traceback gives its line in the page."""
    text = read(page)
    blocks = (block for block in FENCE.finditer(text) if block[2] in ("python", "py"))
    return [
        "\n" * text.count("\n", 0, block.start(3)) + re.sub(f"(?m)^{block[1]}", "", block[3])
        for block in blocks
    ]


def links(text):
    prose = re.sub(r"`[^`\n]*`", "", FENCE.sub("", text))
    found = re.findall(r'(?<!\\)\]\(([^)\s]+)|(?:src|href)="([^"]+)"', prose)
    return [target for target in map("".join, found) if not re.match(r"[a-z]+:", target)]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", FENCE.sub("", read(page)), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", [page for page in PAGES if examples(page)], ids=lambda page: page.name)
def test_the_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setitem(sys.modules, "example", module := ModuleType("example"))
    for code in examples(page):
        exec(compile(code, str(page), "exec"), vars(module))
        unchecked = [
            ast.unparse(line)
            for line in ast.parse(code).body
            if isinstance(line, ast.Expr)
            and re.search(r"  # *[-−\d\"'(\[]", code.splitlines()[line.end_lineno - 1])
        ]
        assert not unchecked, "assert the value that the comment shows"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_links_resolve(page):
    broken = []
    for link in links(read(page)):
        path, _, anchor = unquote(link).partition("#")
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            broken.append(link)
    assert not broken


def test_every_page_is_in_the_readme_s_table():
    table = "\n".join(line for line in read(README).splitlines() if line.startswith("|"))
    listed = {APP / link.partition("#")[0] for link in links(table)}
    assert [page.name for page in PAGES[1:] if page not in listed] == []
