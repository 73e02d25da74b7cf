import csv
import io

import numpy as np
import pytest

from ntc_core import files
from ntc_core.cli import main
from ntc_core.codes import code_of
from ntc_core.combine import LoadCase, Plan
from ntc_core.effects import envelopes, read_cases, read_effects
from ntc_core.trace import InputError

CODE = code_of("ntc2018")
NAMES = ["Peso", "Città", "W+X"]
CASES = [
    ["name", "kind", "group", "psi0", "psi1", "psi2"],
    ["Peso", "G1", "", "", "", ""],
    ["Città", "K", "", 0.7, 0.5, 0.25],
    ["W+X", "wind", "NA", "", "", ""],
]
WIDE = [["id", *NAMES], ["None", 10.5, -2.0, 4.25], ["è", -1.0, 3.5, 0.0]]
LONG = [["id", "case", "N", "M"]] + [
    [row[0], name, row[n], -2 * row[n]] for n, name in enumerate(NAMES, 1) for row in WIDE[1:]
]
ITALIAN = {
    "name": "Nome",
    "kind": "Tipo",
    "group": "Gruppo",
    "case": "Caso di carico",
    "wind": "Vento",
    "id": "Asta",
}


def text(rows, separator=",", decimal="."):
    cells = [[str(c).replace(".", decimal) if isinstance(c, float) else c for c in row] for row in rows]
    return "".join(separator.join(row) + "\r\n" for row in cells)


SAVED = {
    "clean": lambda rows: text(rows).encode(),
    "bom": lambda rows: text(rows).encode("utf-8-sig"),
    "windows": lambda rows: text(rows, ";", ",").encode("cp1252"),
    "utf-16 with tabs": lambda rows: text(rows, "\t", ",").encode("utf-16"),
    "title and empty rows": lambda rows: text(
        [["Telaio 1"], [], rows[0], [""] * 4, *rows[1:], []], ";"
    ).encode(),
    "capitals": lambda rows: text([[heading.upper() for heading in rows[0]], *rows[1:]]).encode(),
    "italian": lambda rows: text([[ITALIAN.get(c, c) for c in row] for row in rows], ";", ",").encode(),
    "workbook": lambda rows: files.xlsx_bytes({"Foglio1": [(c[0], c[1:]) for c in zip(*rows, strict=True)]}),
}


@pytest.mark.parametrize("save", SAVED.values(), ids=SAVED)
def test_files_as_people_save_them(save):
    expected = [
        LoadCase("Peso", "G1"),
        LoadCase("Città", "K", psi=(0.7, 0.5, 0.25)),
        LoadCase("W+X", "wind", "NA"),
    ]
    assert read_cases(save(CASES), CODE) == (expected, [])
    (wide,), (long,) = read_effects(save(WIDE), NAMES), read_effects(save(LONG), NAMES)
    assert wide.ids == long.ids == ["None", "è"]
    assert wide.values.tolist() == [[[10.5, -2, 4.25]], [[-1, 3.5, 0]]]
    assert long.values.tolist() == [[[10.5, -2, 4.25], [-21, 4, -8.5]], [[-1, 3.5, 0], [2, -7, 0]]]
    assert wide.notes == long.notes == ()


def test_an_export_with_units_text_columns_and_its_own_combinations():
    source = b"""TABLE: Element Forces
Frame,Station,OutputCase,CaseType,P,M3
Text,m,Text,Text,KN,KN-m
1,0,DEAD,LinStatic,-10,2
1,0,P,LinStatic,-4,1
1,0,COMB1,Combination,-99,99
"""
    (found,) = read_effects(source, ["Dead", "P"])
    assert (found.ids, found.components, found.values.tolist()) == (
        ["1 / 0"],
        ("P", "M3"),
        [[[-10, -4], [2, 1]]],
    )
    assert [note.kind for note in found.notes] == ["warning"] * 2
    assert "COMB1" in str(found.notes[1])


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("id,G\n1,2", "no column for Q"),
        ("id,G,Q\n1,2,", "Row 2: Q is empty"),
        ("id,G,Q\n1,2,3\n2,nan,3", "Row 3"),
        ("id;G;Q\n1;1.200;3,5", "1.200"),
        ("id,case,N\n1,G,2\n2,G,2\n2,Q,1", "“1” has no row for “Q”"),
        ("id,case,N\n1,G,2\n1,Q,2\n2,G,1", "“2” has no row for “Q”"),
        ("id,case,N\n1,G,2\n1,Q,2\n1,G,1", "Rows 2 and 4"),
        ("id,case,N\n1,G,2\n1,Q,x", "Row 3"),
        ("id,case,N\n1,G,2\n1,,3", "Row 3: case is empty"),
        ("id,case,N\n1,G,2\n1,Qq,2", "no row for “Q”.*load cases: Qq"),
        ("id,case,N\n1,X,2", "The table has: X"),
        ("id,case\n1,G", "columns of numbers"),
    ],
)
def test_bad_effects(source, words):
    with pytest.raises(InputError, match=words):
        list(read_effects(source.encode(), ["G", "Q"]))


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("name\nG", "no column kind"),
        ("name,kind\nG,G3", "Row 2: “G3”"),
        ("name,kind\nG,", "Row 2: kind is empty"),
        ("name,kind\n,G1", "needs a name"),
        ("name,kind\nG,G1\nG,G2", "Row 3: Two load cases"),
        ("name,kind\nQ,I", "the standard gives none"),
        ("name,kind,psi0\nQ,A,0.5", "all of psi0"),
        ("name,kind,well_defined\nG,G2,maybe", "yes, no"),
    ],
)
def test_bad_load_cases(source, words):
    with pytest.raises(InputError, match=words):
        read_cases(source.encode(), CODE)


@pytest.mark.parametrize("long", [False, True])
def test_a_table_of_several_parts(long):
    values = np.random.default_rng(5).normal(size=(110_000, 2))
    ids = np.arange(len(values))
    columns = {"id": ids, "G": values[:, 0], "Q": values[:, 1]}
    if long:
        columns = {"id": np.tile(ids, 2), "case": np.repeat(["G", "Q"], len(ids)), "M": values.T.ravel()}
    source = files.csv_bytes(columns)
    assert len(list(files.read_parts(source))) > 1
    found = envelopes(Plan(CODE, [LoadCase("G", "G1"), LoadCase("Q", "A")]), read_effects(source, ["G", "Q"]))
    g, q = values.T
    np.testing.assert_allclose(found.max.extremes[:, 0], np.maximum(g, 1.3 * g) + np.maximum(0, 1.5 * q))
    assert list(found.max.names) == [
        f"A1: {'1.3*' * (a > 0)}G{' + 1.5*Q' * (b > 0)}" for a, b in values.tolist()
    ]


@pytest.fixture
def run(tmp_path, capsys):
    def run(command, *tables, options=""):
        paths = [tmp_path / f"{number}.csv" for number in range(len(tables))]
        for path, table in zip(paths, tables, strict=True):
            path.write_text(table, encoding="utf-8")
        status = main([command, *map(str, paths), *options.split()])
        out, err = capsys.readouterr()
        return status, list(csv.reader(io.StringIO(out))), err

    return run


def test_the_commands(run):
    loads = "name,kind\nG,G1\n=W,wind\n"
    status, rows, err = run("combinations", loads)
    assert (status, err, rows[:2], len(rows)) == (
        0,
        "",
        [["name", "G", "'=W"], ["A1: 1.3*G + 1.5*=W", "1.3", "1.5"]],
        5,
    )
    assert run("combinations", loads, options="--set all --count")[1][1] == [str(4 + 2 + 4 + 2 + 2 + 1)]
    assert run("combinations", loads, options="--duration")[1][1][-1] == "short"
    assert run("envelope", loads, "id,G,=W\n=1+1,10,-8\n")[1] == [
        ["id", "max", "min", "max_combination", "min_combination"],
        ["'=1+1", "13", "-2", "A1: 1.3*G", "A1: G + 1.5*=W"],
    ]


def test_a_failure_is_one_line_and_no_table(run):
    many = "name,kind\n" + "".join(f"Q{number},A\n" for number in range(30))
    for (status, rows, err), words in (
        (run("combinations", many), "envelope"),
        (run("combinations", many, options="--set seismic"), "no seismic action"),
        (run("envelope", "name,kind\nG,G1", "id,G\n1,2\n2,x"), "Effects: Row 3"),
    ):
        assert (status, rows, err.count("\n")) == (2, [], 1)
        assert words in err


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ("X,A,\nY,A,", "independent actions"),
        ("X,snow,\nY,snow_high,", "independent actions"),
        ("X,G1,0\nY,G2,0", "never act together"),
        ("X,A,variable\nY,snow,variable", "never act together"),
        ("X,wind,w\nY,wind,w", ""),
        ("X,G1,tank\nY,G1,tank", ""),
        ("X,H,roof\nY,snow,roof", ""),
        ("X,A,use\nY,B,use", ""),
        ("X,A,\nY,snow,", ""),
    ],
)
def test_the_commands_warn_of_a_doubtful_grouping(run, rows, words):
    loads = f"name,kind,group\n{rows}\n"
    for status, _, err in (
        run("combinations", loads, options="--set all"),
        run("envelope", loads, "id,X,Y\n1,2,3\n"),
    ):
        assert (status, err.count("\n")) == (0, bool(words))
        assert words in err


@pytest.mark.parametrize(
    ("row", "meant"),
    [
        ("Peso proprio,G", "G1 / G2"),
        ("Gk2,G", "G1 / G2"),
        ("Sisma X,E", "seismic"),
        ("E_y,E", "seismic"),
        ("Urto,A", "accidental"),
        ("Autocarri,G", ""),
        ("Archivio,E", ""),
        ("Accidentale,A", ""),
        ("Sisma X,seismic", ""),
    ],
)
def test_a_category_letter_taken_for_the_symbol_of_another_action(row, meant):
    _, notes = read_cases(f"name,kind\n{row}\n".encode(), CODE)
    assert [f"suggests {meant} instead" in str(note) for note in notes] == [True] * bool(meant)


def test_a_column_of_element_labels_is_no_component():
    (found,) = read_effects(b"Frame,OutputCase,M3,FrameElem\n7,G,1e-3,7-1\n7,Q,-4,7-1\n", ["G", "Q"])
    assert (found.components, found.values.tolist()) == (("M3",), [[[0.001, -4]]])
    assert "FrameElem" in str(found.notes[0])
