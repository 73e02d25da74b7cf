import tomllib
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).resolve().parent.parent


def test_requirements_pin_what_pyproject_asks_for():
    lines = (ROOT / "requirements.txt").read_text(encoding="utf-8").splitlines()
    pins = [Requirement(line) for line in lines if line and not line.startswith("#")]
    asked = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
    for wanted in map(Requirement, asked):
        found = [pin for pin in pins if pin.name == canonicalize_name(wanted.name)]
        assert found, f"{wanted.name} is not pinned: regenerate requirements.txt as its first lines say"
        assert all(str(pin.specifier).removeprefix("==") in wanted.specifier for pin in found), wanted
