import re
import tomllib
from pathlib import Path

import streamlit
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from pages.kit.steps import KATEX

ROOT = Path(__file__).resolve().parent.parent


def test_requirements_pin_what_pyproject_asks_for():
    lines = (ROOT / "requirements.txt").read_text(encoding="utf-8").splitlines()
    pins = [Requirement(line) for line in lines if line and not line.startswith("#")]
    asked = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
    for wanted in map(Requirement, asked):
        found = [pin for pin in pins if pin.name == canonicalize_name(wanted.name)]
        assert found, f"{wanted.name} is not pinned: regenerate requirements.txt as its first lines say"
        assert all(str(pin.specifier).removeprefix("==") in wanted.specifier for pin in found), wanted


def test_the_bundled_katex_is_the_one_that_streamlit_has_styles_for():
    sheets = (Path(streamlit.__file__).parent / "static").rglob("*.css")
    styles = "".join(path.read_text(encoding="utf-8") for path in sheets)
    assert re.findall(r'katex-version:after\{content:"([\d.]+)"', styles) == [KATEX]
    assert f'version:"{KATEX}"' in (ROOT / "assets/katex/katex.min.js").read_text(encoding="utf-8")
