import hashlib
import io
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import openpyxl
import pytest

from ntc_core import hazard
from ntc_core.cli import main
from ntc_core.trace import InputError
from tests.hazard import made_up
from tests.reference import shared_file

HERE = Path(__file__).parent


def workbook(table):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in table:
        book.active.append(row)
    book.save(content)
    return content.getvalue()


def two_headers():
    above = ["", "", "", *(cell for years in made_up.PERIODS for cell in (f"TR = {years}", "", ""))]
    return [above, ["ID", "LON", "LAT", *["ag", "F0", "T*c"] * 9], *made_up.rows()[1:]]


def renamed():
    header = [
        "DATABASE",
        "Lon",
        "Lat",
        *(f"{y}_{name}" for y in made_up.PERIODS for name in ("ag", "F0", "Tc")),
    ]
    return [header, *made_up.rows()[1:]]


LAYOUTS = {
    "semicolons": lambda: made_up.text(separator=";", mark=","),
    "tabs": lambda: made_up.text(renamed(), "\t"),
    "in g": lambda: made_up.text(made_up.rows(per_g=1)),
    "counter": lambda: made_up.text([[i or "OBJECTID", *row] for i, row in enumerate(made_up.rows())]),
    "columns reversed": lambda: made_up.text([row[::-1] for row in made_up.rows()]),
    "periods above": lambda: made_up.text(two_headers()),
    "xlsx": lambda: workbook(two_headers()),
    "xls": (HERE / "made-up.xls").read_bytes,
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts(layout):
    content = LAYOUTS[layout]()
    grid = hazard.read_grid(content, partial=True)
    assert grid.checksum == hashlib.sha256(content).hexdigest()
    at = made_up.point(1.3, 2.6)
    assert hazard.at_point(grid, *at).values(800) == pytest.approx(
        made_up.worked(*at, made_up.cell(1, 2), 800)
    )


@pytest.mark.parametrize(
    ("name", "within"), [("spettri2008-one-header", 0), ("NTC2008-tab-separated", 0.00501)]
)
def test_the_public_copies_agree(national, name, within):
    grid = hazard.read_grid(shared_file(f"data/hazard-grid/{name}.csv"))
    assert abs(grid.tables[grid.ids.argsort()] - national.tables[national.ids.argsort()]).max() <= within


@pytest.mark.parametrize(
    ("row", "column", "cell", "words"),
    [
        (5, 4, "", "Row 6: T30F0 is empty"),
        (5, 4, "n/a", "Row 6: T30F0 must be a number"),
        (5, 4, "nan", "Row 6"),
        (5, 4, 2.19, "Row 6: T30F0 is 2.19, outside"),
        (5, 5, 30, "Row 6: T30Tc is 30"),
        (5, 21, 0.12, "Row 6: T475ag is 0.12"),
        (5, 6, 0.1, "Row 6: ag falls from 30 to 50"),
        (5, 0, made_up.FIRST, "Row 6: Node .* twice"),
        (5, 0, 100.5, "Row 6: ID must be a whole"),
        (6, 2, 44.53, "Row 7: Node .* not where"),
        (5, 1, 44.5, "Row 6: LON is 44.5"),
        (0, 10, "other", "no column for Fo at 72 years"),
        (0, 10, "T50F0", "Two columns give Fo at 50"),
        (0, 0, "OBJECTID", "no column ID"),
    ],
)
def test_a_bad_cell_is_named(row, column, cell, words):
    table = made_up.rows()
    table[row][column] = cell
    with pytest.raises(InputError, match=words):
        hazard.read_grid(made_up.text(table), partial=True)


def test_wrong_numbering_is_refused():
    header, *rows = made_up.rows()
    counted = [[index, *row[1:]] for index, row in enumerate(rows, 1)]
    mirrored = [[row[0], *other[1:]] for row, other in zip(rows, rows[::-1], strict=True)]
    for table, words in ((counted, "No four nodes"), (mirrored, "numbered eastwards")):
        with pytest.raises(InputError, match=words):
            hazard.read_grid(made_up.text([header, *table]), partial=True)


def test_metres_per_second_squared_are_noticed():
    with pytest.raises(InputError, match="m/s²"):
        hazard.read_grid(made_up.whole(9.81, peak=0.625))


def test_the_command_installs_and_a_bad_file_changes_nothing(tmp_path, data_folder, capsys):
    assert main(["grid"]) == 2
    (good := tmp_path / "good.csv").write_bytes(content := made_up.whole())
    assert main(["grid", str(good)]) == 0
    checksum = hashlib.sha256(content).hexdigest()
    assert checksum in capsys.readouterr().out
    for bad in (content[: content.rindex(b"\n")], content[:-40], b"", b"%PDF-1.4", made_up.text()):
        good.write_bytes(bad)
        assert main(["grid", str(good)]) == 2
        assert capsys.readouterr().err.count("\n") == 1
    assert [path.name for path in data_folder.iterdir()] == ["hazard-grid.npz"]
    later = subprocess.run(
        [sys.executable, "-m", "ntc_core", "grid"], capture_output=True, text=True, check=True
    )
    assert f"good.csv: 10751 nodes, SHA-256 {checksum}" in later.stdout


def test_a_failed_write_leaves_the_old_grid(small, data_folder, monkeypatch):
    hazard.install(small)

    def full(descriptor):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("os.fsync", full)
    with pytest.raises(InputError, match="No space left"):
        hazard.install(hazard.read_grid(made_up.text(made_up.rows(3)), partial=True))
    assert len(hazard.current_grid()) == 16
    assert len(list(data_folder.iterdir())) == 1


def test_the_first_installed_format_still_loads(data_folder):
    data_folder.mkdir()
    shutil.copy(HERE / "installed-1.npz", data_folder / "hazard-grid.npz")
    grid, at = hazard.current_grid(), made_up.point(0.4, 0.7)
    assert grid.name == "made-up.csv"
    assert hazard.at_point(grid, *at).values(99) == pytest.approx(made_up.worked(*at, made_up.cell(0, 0), 99))


def test_a_damaged_or_newer_installation_says_so(small):
    path = hazard.install(small)
    content = path.read_bytes()
    for damaged in (b"", b"text", content[:900], content[:3000] + b"\xff" * 8 + content[3008:]):
        path.write_bytes(damaged)
        with pytest.raises(InputError, match="damaged"):
            hazard.current_grid()
    np.savez(path, version=2)
    with pytest.raises(InputError, match="newer version"):
        hazard.current_grid()


def test_which_grid_comes_first(small, tmp_path, monkeypatch):
    assert hazard.current_grid() is None
    hazard.install(small)
    monkeypatch.setenv("NTC_HAZARD_GRID", str(named := tmp_path / "named.csv"))
    with pytest.raises(InputError, match="NTC_HAZARD_GRID: There is no file"):
        hazard.current_grid()
    named.write_bytes(made_up.text())
    assert hazard.current_grid().name == "named.csv"
    with ThreadPoolExecutor(1) as thread:
        with hazard.using(small):
            assert hazard.current_grid() is small
            assert thread.submit(hazard.current_grid).result().name == "named.csv"
            later = hazard.carried(hazard.current_grid)
        assert thread.submit(later).result() is small
        assert thread.submit(hazard.current_grid).result().name == "named.csv"


@pytest.mark.parametrize(
    "text",
    [
        "STATO LIMITE\tTR\tag\tFo\tTC*\n\t[anni]\t[g]\t[-]\t[s]\n"
        "SLD\t50\t0,115\t2,515\t0,295\nSLV\t1.898\t0,245\t2,415\t0,325",
        "SLD,50,0.115,2.515,0.295\r\nSLV,1898,0.245,2.415,0.325",
        "Danno (SLD) 63% 50 0.115 2.515 0.295\nSalvaguardia (SLV) 10 % 1898 0.245 2.415 0.325",
        "sld;63;50;0,115;2,515;0,295\nslv;0,10;1898;0,245;2,415;0,325",
        "TR ag [g/10] F0 Tc*\nSLD 50 1,15 2,515 0,295\nSLV 1898 2,45 2,415 0,325",
        "TR ag (m/s2) F0 T*c\nSLD 50 1.12815 2.515 0.295\nSLV 1898 2.40345 2.415 0.325",
        "Vs = 300 m/s\nSLD 50 0.115 2.515 0.295\nSLV 1898 0.245 2.415 0.325",
        "Tr Tc* F0 ag\nSLD 50 0.295 2.515 0.115\nSLV 1898 0.325 2.415 0.245",
        "\tSLD\tSLV\nTR\t50\t1898\nag/g\t0.115\t0.245\nF0\t2.515\t2.415\nTc*\t0.295\t0.325",
    ],
)
def test_pasted_tables(text):
    assert hazard.read_pasted(text) == {"SLD": (0.115, 2.515, 0.295, 50), "SLV": (0.245, 2.415, 0.325, 1898)}


USUAL = "SLD 50 0.115 2.515 0.295\nSLV 1898 0.245 2.415 0.325"
REVERSED = "SLD 50 0.295 2.515 0.115\nSLV 1898 0.325 2.415 0.245"
METRIC = "SLD 50 1.12815 2.515 0.295\nSLV 1898 2.40345 2.415 0.325"  # ag × 9.81
TITLE = "Valori dei parametri ag, Fo, TC* per i periodi di ritorno TR"


@pytest.mark.parametrize(
    "text",
    [
        f"TR ag [g] Fo Tc*\n{USUAL}\ng = 9,81 m/s²",
        f"TR ag/g Fo Tc*\n{USUAL}\namax [m/s²] 3.4",
        f"ag = 2.40 m/s²\nTR ag Fo Tc*\n[anni] [g] [-] [s]\n{USUAL}",
        f"TR ag Fo Tc*\n[anni] [m/s²] [-] [s]\n{METRIC}",
        f"VN = 100: TR ag [m/s²] Fo Tc*\n{METRIC}",
        *(f"TR ag [{unit}] Fo Tc*\n{METRIC}" for unit in ("m/s 2", "m s-2", "m·s⁻²", "m/sq", "m/s/s")),
        f"{TITLE}\nTR ag Fo Tc*\n{USUAL}",
        f"{TITLE}\nTR Tc* Fo ag\n{REVERSED}",
        f"{TITLE}\nSLD SLV\nTR 50 1898\nTc* 0.295 0.325\nFo 2.515 2.415\nag 0.115 0.245",
        f"TR Tc* Fo ag\n{REVERSED}\n{TITLE}",
        f"Anni Tc* Fo ag\n{REVERSED}",
        f"TR ag Fo Tc*\nag in g\n{USUAL}",
    ],
)
def test_the_words_around_a_pasted_table_do_not_change_its_values(text):
    assert hazard.read_pasted(text) == {"SLD": (0.115, 2.515, 0.295, 50), "SLV": (0.245, 2.415, 0.325, 1898)}


def test_a_heading_orders_the_values_without_a_return_period():
    found = hazard.read_pasted("TR = 475 anni; Tc* Fo ag\nSLV 0.325 2.415 0.245")
    assert found == {"SLV": (0.245, 2.415, 0.325, None)}


def test_four_bare_rows_are_the_four_limit_states():
    found = hazard.read_pasted("0,07 2,4 0,27\n0,1 2,3 0,28\n0,26 2,36 0,35\n0,33 2,4 0,36")
    assert (found["SLO"].ag, found["SLC"]) == (0.07, (0.33, 2.4, 0.36, None))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "one row for each"),
        ("0.2 2.4 0.3", "one row for each"),
        ("SLV 0.2 2.4 0.3\nSLV 0.2 2.4 0.3", "one row for each"),
        ("SLV 0.2 2.4", "2 numbers"),
        ("SLV 475 0.2 2.4", "ag of SLV must be at most 1"),
        ("SLV 2.45 2.4 0.3", "ag of SLV must be at most 1"),
        ("SLV -0.2 2.4 0.3", "at least"),
        ("SLV 0.2 2.1 0.3", "Fo of SLV must be at least 2.2"),
        ("SLO 0.2 2.4 0.3\nSLV 0.1 2.4 0.3", "should grow"),
        ("x" * 5001, "at most 5000"),
        (f"TR ag Fo Tc*\n{USUAL}\ng = 9,81 m/s²", "unit of ag is not clear"),
        (f"Accelerazioni in m/s²\nTR ag [g] Fo Tc*\n{USUAL}", "unit of ag is not clear"),
        (f"TR Tc* Fo PGA\n{REVERSED}", "order of the values is not clear"),
    ],
    ids=range(13),
)
def test_bad_pastes(text, words):
    with pytest.raises(InputError, match=words):
        hazard.read_pasted(text)
