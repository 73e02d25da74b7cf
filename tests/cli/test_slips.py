"""Slips that people make at the command line."""

import csv
import io
from pathlib import Path

import pytest

from ntc_core.cli import main
from ntc_core.paths import APP

INPUTS = {"sites.csv": b"comune\nRoma\n", "loads.csv": b"name,kind\nG,G1\n", "effects.csv": b"id,G\n1,10\n"}
SPECTRUM = ["spectrum", "--ag=0.25", "--f0=2.4", "--tc-star=0.35", "--soil=A", "--topography=T1"]


@pytest.fixture
def ntc(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, content in INPUTS.items():
        Path(name).write_bytes(content)
    return lambda *words: (main(words), *capsys.readouterr())


def sites(ntc, text):
    Path("sites.csv").write_bytes(text.encode())
    return list(csv.DictReader(io.StringIO(ntc("sites", "sites.csv")[1])))


@pytest.mark.parametrize(
    "line",
    [
        "sites sites.csv -o ./sites.csv",
        "combinations loads.csv -o loads.csv",
        "envelope loads.csv effects.csv -o loads.csv",
        "envelope loads.csv effects.csv -o effects.csv",
    ],
)
def test_an_input_is_never_overwritten(ntc, line):
    status, out, err = ntc(*line.split())
    assert (status, out) == (2, "")
    assert "is also an input" in err
    assert {name: Path(name).read_bytes() for name in INPUTS} == INPUTS


@pytest.mark.parametrize(
    ("words", "name"),
    [
        (SPECTRUM, "old.txt"),
        (["report", str(APP / "assets/examples/school.json"), "--chapters=loads"], "old.docx"),
    ],
)
def test_a_failed_write_keeps_the_old_file(ntc, monkeypatch, words, name):
    def locked(*_):
        raise PermissionError(13, "Permission denied")

    Path(name).write_bytes(b"old")
    monkeypatch.setattr(Path, "replace", locked)
    status, _, err = ntc(*words, "-o", name)
    assert (status, Path(name).read_bytes()) == (2, b"old")
    assert "cannot be written" in err
    assert not list(Path().glob(".ntc-*"))


@pytest.mark.parametrize(("column", "good", "bad"), [("ct", 3, 3.01), ("return_period_y", 10000, 10001)])
@pytest.mark.parametrize("edition", ["ntc2018", "ntc2008", "dm1996"])
def test_a_list_refuses_what_no_page_takes(ntc, edition, column, good, bad):
    first, second = sites(ntc, f"comune,edition,{column}\nRoma,{edition},{good}\nRoma,{edition},{bad}\n")
    assert "at most" not in first["error"]
    assert f"{column} must be at most" in second["error"]


def test_coordinates_in_another_province_are_pointed_out(ntc):
    rows = sites(ntc, "province,lat,lon\nMI,42.35,13.4\nAQ,42.35,13.4\nL'Aquila,42.35,13.4\n,42.35,13.4\n")
    assert ["The row names" in row["notes"] for row in rows] == [True, False, False, False]


def test_site_options(ntc):
    assert "SLV, 1898 years" in ntc("site", "Cagliari", "--nominal-life", "100", "--use-class", "iv")[1]
    assert "2.5 m" in ntc("site", "Jolanda di Savoia", "--altitude", "-2,5")[1]
    assert "Forlì (FC)" in ntc("site", "Forlì".encode().decode("ascii", "surrogateescape"))[1]
    assert "Leave out --province" in ntc("site", "42.35", "13.4", "--province", "AQ")[2]
    assert "only for ntc2018" in ntc("site", "Roma", "--edition", "NTC2008", "--thermal-zone", "I")[2]
    assert "only for ntc2018, ntc2008" in ntc("site", "Roma", "--edition", "dm1996", "--use-class", "I")[2]


def test_periods_that_look_like_decimal_commas_get_a_remark(ntc):
    assert "separator" in ntc(*SPECTRUM, "--periods", "0,1,0,2")[2]
    assert [ntc(*SPECTRUM, "--periods", periods)[2] for periods in ("0,1,2", "1,0.5", "0,2;0,1")] == [""] * 3


def test_a_set_in_any_case(ntc):
    assert "1,11,9," in ntc("envelope", "loads.csv", "effects.csv", "--set", "equ")[1]
