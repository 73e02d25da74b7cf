import re

import openpyxl
import pytest
from pytest import approx

from ntc_core.cli import main

SITE = "spectrum --ag 0.25 --f0 2,4 --tc-star 0.35 --soil c --topography T1"


@pytest.fixture
def ntc(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda options: (main(f"{SITE} {options}".split()), *capsys.readouterr())


@pytest.mark.parametrize(
    ("options", "heading", "expected"),
    [
        ("--periods 1,0,0.1", "S_g", [0.4178, 0.335, 0.6058]),
        ("--periods 0,1;3 --q 3.9", "S_g", [0.2606, 0.05]),
        ("--periods 0.3 --damping 15", "S_g", [0.804 / 2**0.5]),
        ("--periods 0.1 --component vertical --unit m/s2", "S_m_s2", [0.405 * 9.81]),
    ],
)
def test_ordinates(ntc, options, heading, expected):
    status, out, _ = ntc(options)
    head, *rows = out.splitlines()
    assert (status, head) == (0, f"T_s,{heading}")
    assert [float(row.split(",")[1]) for row in rows] == approx(expected, abs=5e-5)


def test_files_hold_the_corners(ntc, tmp_path):
    assert ntc("--q 3.9 -o s.txt") == (0, "", "Two columns: period in s, ordinate in g.\n")
    text = (tmp_path / "s.txt").read_bytes().decode("ascii")
    assert re.fullmatch(r"(\d\.\d+ \d\.\d+\n)+", text)
    periods = [float(line.split()[0]) for line in text.splitlines()]
    assert periods == sorted(set(periods))
    for corner in (0, 0.17322, 0.51965, 2.6, 0.804 / 3.9 * 0.51965 / 0.05, 4):
        assert approx(corner, abs=3e-5) in periods
    assert ntc("--q 3.9 -o s.xlsx")[0] == 0
    head, *rows = openpyxl.load_workbook(tmp_path / "s.xlsx").active.values
    assert (head, [row[0] for row in rows]) == (("T_s", "S_g"), approx(periods, abs=1e-8))


def test_long_periods_get_a_warning(ntc):
    assert ntc("--periods 4")[2] == ""
    assert "up to 4 s" in ntc("--periods 5,1")[2]


@pytest.mark.parametrize(
    "options",
    [
        "--q 0",
        "--ag nan",
        "--ag 2.5",
        "--soil F",
        "--periods=-1",
        "--periods 1,,2",
        "-o s.pdf",
        "-o no/s.txt",
        "--periods 1,0 -o s.txt",
    ],
)
def test_bad_input_is_one_line(ntc, tmp_path, options):
    status, out, err = ntc(options)
    assert (status, out, err.count("\n"), list(tmp_path.iterdir())) == (2, "", 1, [])
