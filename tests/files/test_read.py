import datetime
import io
import zipfile
from pathlib import Path

import numpy as np
import openpyxl
import pytest

from ntc_core.files import Limits, read_parts, read_table
from ntc_core.trace import InputError

HEADINGS = {"comune": (), "province": ["provincia"], "altitude": ["quota", "quota m"]}
CLEAN = "comune,province,altitude\nForlì,FC,34.5\nNone,TO,246\nNapoli,NA,-1\n"
ITALIAN = CLEAN.replace(",", ";").replace(".", ",")


def workbook(rows, change=lambda sheet: None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    change(book.active)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def behind_a_cover(sheet):
    sheet.parent.create_sheet("Cover", 0).append(["Job", "Client", "Date", "Author"])


ROWS = [["Comune", "Provincia", "Quota"], ["Forlì", "FC", 34.5], ["None", "TO", "246"], ["Napoli", "NA", -1]]
SAVED = {
    **{
        code: CLEAN.encode(code) for code in ("utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-be", "utf-32")
    },
    "semicolons": ITALIAN.encode(),
    "tabs": ITALIAN.replace(";", "\t").encode("utf-16-le"),
    "declared": f"sep=;\n{ITALIAN}".encode(),
    "quoted comma": CLEAN.replace("34.5", '"34,5"').encode(),
    "windows": CLEAN.replace("\n", "\r\n").encode(),
    "mac": CLEAN.replace("\n", "\r").encode(),
    "title": f"Siti, lotto 1, 2, 3, 4\n\n{ITALIAN}".encode(),
    "empty rows": ITALIAN.replace("\n", "\n;;\n\n").encode(),
    "empty columns": "".join(f";{line};\n" for line in ITALIAN.splitlines()).encode(),
    "padded": CLEAN.replace(",", "\xa0, ").replace("-", "−").encode(),
    "headings": CLEAN.replace("comune,province,altitude", "COMUNE,Provincia,Quota [m]").encode(),
    "xlsx": workbook([["Siti"], [], *ROWS]),
    "xls": Path(__file__).with_name("sites.xls").read_bytes(),
    "second sheet": workbook(ROWS, behind_a_cover),
}


@pytest.mark.parametrize("how", SAVED)
def test_every_way_of_saving_gives_the_same_table(how):
    table = read_table(SAVED[how], HEADINGS)
    assert table["comune"].text() == ["Forlì", "None", "Napoli"]
    assert table["province"].text() == ["FC", "TO", "NA"]
    assert table["altitude"].numbers().tolist() == [34.5, 246, -1]
    assert not table.unknown


def numbers(text, **how):
    return read_table(text.encode(), ["a"])["a"].numbers(**how).tolist()


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a,b\n1.200,x", [1.2]),
        ("a;b\n1,200;x", [1.2]),
        ("a;b\n1.200;0.5", [1.2]),
        ("a\tb\n1,200\t0,125", [1.2]),
        ("a;b\n1.234,5;x\n1 200;x\n1.200.000;x\n+1E3;x", [1234.5, 1200, 1200000, 1000]),
        ("a\n1,5\n2,5", [1.5, 2.5]),
    ],
)
def test_numbers(text, expected):
    assert numbers(text) == expected


@pytest.mark.parametrize(
    "text", ["a;b\n1.200;x", "a;b\n1.200;0,5", "a\tb\n1,200\tx", 'a,b\n"1,200",x', "a;b\n1,200;x\n3.5;x"]
)
def test_a_mark_that_may_group_thousands_is_refused(text):
    with pytest.raises(InputError, match=r"Row 2: a: “1.200” may mean 1200 or 1\.2"):
        numbers(text)


def test_a_known_range_settles_what_is_ambiguous():
    assert numbers("a;b\n42.350;x", thousands_up_to=90) == [42.35]
    assert numbers("a,b\n4.811,x", thousands_up_to=4810) == [4.811]
    with pytest.raises(InputError, match="may mean 4810"):
        numbers("a,b\n4.810,0.5", thousands_up_to=4810)
    assert read_table(workbook([["a"], [1.234]]), ["a"])["a"].numbers(thousands_up_to=4810) == [1.234]


@pytest.mark.parametrize("cell", ["nan", "inf", "1e999", "NA", "0x10", "1_0", "12 m", "1,2,3", "-"])
def test_what_is_not_a_number_names_its_row(cell):
    with pytest.raises(InputError, match="Row 4: a must be a number"):
        numbers(f"a;b\n1;x\n\n{cell};x")


def test_empty_cells():
    assert numbers("a,b\n,x\n2", blank=7) == [7, 2]
    with pytest.raises(InputError, match="Row 2: a is empty"):
        numbers("a,b\n,x")


def test_workbook_cells_that_only_look_like_numbers():
    def change(sheet):
        sheet["A2"].number_format = "0%"

    rows = [["a"], [0.3], [datetime.datetime(2024, 5, 1)], ["=1+1"], [True], [5]]
    column = read_table(workbook(rows, change), ["a"])["a"]
    assert column.values() == ["30%", "2024-05-01", "=1+1", "TRUE", 5]
    assert list(column.numbers_and_errors()[1]) == [0, 1, 2, 3]


def test_a_merged_cell_counts_in_each_row():
    data = workbook([["a", "b"], [1, "wind"], [2], [3]], lambda sheet: sheet.merge_cells("B2:B3"))
    assert read_table(data, ["a", "b"])["b"].text() == ["wind", "wind", ""]


def test_signs_and_exact_case_tell_headings_apart():
    table = read_table(b"q,Q,wind -x,WIND +X\n1,2,3,4", ["Q", "q", "Wind +X", "Wind -X"])
    assert [column.name for column in table.columns] == ["q", "Q", "Wind -X", "Wind +X"]


@pytest.mark.parametrize("known", [(), ("ID", "ag")])
def test_two_header_lines(known):
    table = read_table(b";TR = 30;\nID;ag;F0\n1;0,26;2,49\n", known)
    assert [column.heading for column in table.columns] == ["ID", "ag", "F0"]
    assert table.above == [["", "TR = 30", ""]]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "empty"),
        (b"comune\n\n", "no rows"),
        (b"x,y\n1,2", "no column comune. Its headings are: x, y"),
        (b"comune,quota,altitude\na,1,2", "both give altitude"),
        (b"comune,quota\nRoma,12,5", "Row 2: The row has more cells"),
        (b"comune,quota,x\nRoma,12,5,", "Row 2: The row has more cells"),
        (b'comune,x\nRoma,"a\nPisa,b\n', "Row 2 has a quotation mark"),
        (b"%PDF-1.4", "not a table"),
        (b"\x89PNG\r\n\x1a\n\0\0", "not a table"),
        (workbook(ROWS)[:900], "damaged"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "damaged"),
        (CLEAN.encode("utf-16")[:-1], "cut short"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(data, message):
    with pytest.raises(InputError, match=message):
        read_table(data, HEADINGS, required=["comune"])


def test_limits():
    data = CLEAN.encode()
    assert len(read_table(data, limits=Limits(size=len(data), rows=3, columns=3))) == 3
    for limits in (Limits(size=len(data) - 1), Limits(rows=2), Limits(columns=2)):
        with pytest.raises(InputError, match=r"limit|more than 2"):
            read_table(data, limits=limits)
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("big", bytes(2_000_000))
    with pytest.raises(InputError, match="Unpacked"):
        read_table(stream.getvalue(), limits=Limits(unpacked=1_000_000))


@pytest.mark.parametrize("odd", ["", "\n", ";\n", '"two\nlines";0,5\n', "short\n"])
def test_long_files_keep_values_and_row_numbers(odd, monkeypatch):
    monkeypatch.setattr("ntc_core.files._text._PIECE", 2000)
    lines = [f"è{i} ;{i},25\n" for i in range(1000)]
    data = "".join(["id;a\n", *lines[:500], odd, *lines[500:]]).encode("cp1252")
    table = read_table(data, ["id", "a"])
    assert table["id"].text()[-500:] == [f"è{i}" for i in range(500, 1000)]
    assert table["a"].numbers(blank=0)[-500:].tolist() == [i + 0.25 for i in range(500, 1000)]
    assert table.rows[-1] == 1001 + bool(odd)
    parts = list(read_parts(data, ["id", "a"]))
    assert len(parts) > 1
    assert np.array_equal(np.concatenate([part.rows for part in parts]), table.rows)
