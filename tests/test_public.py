"""Programs written against the public names keep working."""

import ast
import subprocess
import sys
from importlib import import_module

import pytest

from ntc_core.paths import APP
from tests.docs.test_pages import PAGES, examples, read
from tools import api


def test_nothing_public_is_removed_or_changed():
    assert api.broken(api.recorded(), api.surface()) == [], "Programs may rely on these: restore them."


def test_additions_are_recorded():
    recorded = api.recorded()
    new = [name + signature for name, signature in api.surface().items() if recorded.get(name) != signature]
    assert not new, "To promise these, run `python -m tools.api` and commit docs/python-api.txt."


@pytest.mark.parametrize(
    ("signature", "breaks"),
    [
        ("(a, b=1, *, c=2)", False),
        ("(a, b=1, d=0, *, c=2, e=None)", False),
        ("(a=0, b=1, c=2)", False),
        ("(a, *, c=2)", True),
        ("(x, b=1, *, c=2)", True),
        ("(a, b=3, *, c=2)", True),
        ("(a, b, *, c=2)", True),
        ("(a, d=0, b=1, *, c=2)", True),
        ("(a, *, b=1, c=2)", True),
        ("(a, b=1, *, c=2, d)", True),
        ("", True),
    ],
)
def test_which_changes_break_a_caller(signature, breaks):
    assert bool(api.broken({"f": "(a, b=1, *, c=2)"}, {"f": signature})) == breaks


def test_a_removed_field_breaks_a_caller():
    surface = api.surface()
    less = {name: signature for name, signature in surface.items() if name != "ntc2018.snow.GroundLoad.qsk"}
    assert api.broken(surface, less) == ["ntc2018.snow.GroundLoad.qsk is gone"]


@pytest.mark.parametrize("edition", ["ntc2018", "ntc2008", "dm1996"])
def test_importing_an_edition_gives_its_chapters(edition):
    chapters = sorted(name.partition(".")[2] for name in api.MODULES if name.startswith(edition))
    code = (
        f"import sys, ntc_core.{edition}; edition = ntc_core.{edition}\n"
        "print([name for name in edition.__all__ if getattr(edition, name).__all__])\n"
        "print(edition.snow.ground_load(zone='III', altitude=0).qsk, hasattr(edition, 'rain'))\n"
        "print({'streamlit', 'pandas', 'pydantic', 'shapely'} & {*sys.modules})"
    )
    done = subprocess.run([sys.executable, "-c", code], cwd=APP, capture_output=True, text=True, check=True)
    qsk = 0.75 if edition == "dm1996" else 0.6
    assert done.stdout.splitlines() == [str(chapters), f"{qsk} False", "set()"]


def internal_names(code):
    nodes, modules = list(ast.walk(ast.parse(code))), {}
    for node in nodes:
        if isinstance(node, ast.ImportFrom) and node.module.startswith("ntc_core"):
            for alias in node.names:
                path = f"{node.module}.{alias.name}"
                if path.removeprefix("ntc_core.") in api.MODULES:
                    modules[alias.asname or alias.name] = import_module(path)
                elif (
                    node.module.removeprefix("ntc_core.") not in api.MODULES
                    or alias.name not in import_module(node.module).__all__
                ):
                    yield path
    for node in nodes:
        module = isinstance(node, ast.Attribute) and modules.get(ast.unparse(node.value))
        if module and node.attr not in module.__all__:
            yield ast.unparse(node)


def test_an_example_uses_public_names_or_says_that_it_does_not():
    silent = {
        page.name: names
        for page in PAGES
        if (names := [name for code in examples(page) for name in internal_names(code)])
        and "python.md#what-is-internal" not in read(page)
    }
    assert silent == {}
