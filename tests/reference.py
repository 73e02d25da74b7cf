"""Reference material kept outside the project. Tests that need it skip when it is absent."""

import json
from decimal import Decimal
from pathlib import Path

import pytest

SHARED = Path(__file__).resolve().parents[2] / "shared"


def shared_file(relative):
    path = SHARED / relative
    if not path.exists():
        pytest.skip(f"reference material {relative} is not beside the checkout")
    return path


def cases(topic, edition=None):
    """Published cases as pytest parameters. Those marked weak gate nothing and are left out."""
    path = SHARED / "cases" / "published.jsonl"
    if not path.exists():
        return [
            pytest.param(None, marks=pytest.mark.skip(reason="published cases are not beside the checkout"))
        ]
    rows = [json.loads(line) for line in path.read_text(encoding="utf-8").splitlines() if line.strip()]
    chosen = [
        pytest.param(row, id=row["id"])
        for row in rows
        if row["topic"] == topic and edition in (None, row["edition"]) and not row["note"].startswith("Weak")
    ]
    assert chosen, f"no published case for {topic}, {edition}"
    return chosen


def printed(case, digits):
    """A published value with its tolerance: the case's own, or half a unit of the last digit."""
    if "rel_tol" in case:
        return pytest.approx(float(digits), rel=case["rel_tol"])
    return pytest.approx(float(digits), abs=0.5 * 10.0 ** Decimal(digits).as_tuple().exponent, rel=1e-13)
