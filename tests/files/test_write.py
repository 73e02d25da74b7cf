import io
import zipfile

import numpy as np
import openpyxl
import pytest
from hypothesis import given, settings, strategies as st

from ntc_core.files import csv_bytes, read_table, write_table, xlsx_bytes
from ntc_core.trace import InputError

TEXT = st.text("ab è=+-@'\",;<&$\n1.", max_size=8).map(str.strip)


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.lists(st.tuples(TEXT, st.floats(allow_nan=False, allow_infinity=False)), min_size=1, max_size=5))
def test_what_is_written_reads_back_exactly(rows):
    words, values = map(list, zip(*rows, strict=True))
    columns = {"+x": words, "value": np.array(values)}
    for data in (csv_bytes(columns), xlsx_bytes({"a/b": columns})):
        table = read_table(data, list(columns))
        assert table["+x"].text() == words
        assert table["value"].numbers().tolist() == values


def test_formulas_stay_text():
    columns = {"=h": ["=1+1", "@a", "-2+3", "-2.5", " =1", "a;=1"], "n": [-1, 2.0, None, np.nan, -0.0, 1e-7]}
    assert csv_bytes(columns) == b"'=h,n\n'=1+1,-1\n'@a,2\n'-2+3,\n-2.5,\n'=1,0\n\"a;=1\",1e-07\n"
    sheet = openpyxl.load_workbook(io.BytesIO(xlsx_bytes({"t": columns}))).active
    assert [(cell.value, cell.data_type) for cell in sheet["A"]] == [(v, "s") for v in ["=h", *columns["=h"]]]
    assert [cell.value for cell in sheet["B"]] == ["n", -1, 2, None, None, 0, 1e-7]


def test_a_failure_keeps_the_old_file(tmp_path):
    path = tmp_path / "out.xlsx"
    path.write_text("old")
    with pytest.raises(InputError, match="too large"):
        write_table({"a": np.zeros(1_048_576)}, path)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


@pytest.mark.parametrize(
    ("name", "message"), [("a.txt", "must end"), ("no/a.csv", "no folder"), ("d.csv", "written")]
)
def test_bad_outputs(tmp_path, name, message):
    (tmp_path / "d.csv").mkdir()
    with pytest.raises(InputError, match=message):
        write_table({"a": [1]}, tmp_path / name)


def test_an_array_is_written_as_its_numbers_would_be_one_by_one():
    random = np.random.default_rng(5)
    values = np.r_[
        random.normal(size=3000) * 10.0 ** random.integers(-9, 20, 3000), 1e-4, -0.0, 3, np.nan, np.inf
    ]
    for cells in (values, values.astype(np.float32), np.array([0, -7, 2**62 + 1])):
        assert csv_bytes({"x": cells}) == csv_bytes({"x": cells.tolist()})
        sheets = (zipfile.ZipFile(io.BytesIO(xlsx_bytes({"s": {"x": x}}))) for x in (cells, cells.tolist()))
        assert len({book.read("xl/worksheets/sheet1.xml") for book in sheets}) == 1
