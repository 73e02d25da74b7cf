"""Lists of sites and the seismic grid as people save them. `tests/effects` does load cases and effects."""

import io

import openpyxl
import pytest

from ntc_core import batch, files, hazard
from tests.effects.test_files import SAVED, text
from tests.hazard import made_up

SITES = [
    ["name", "comune", "province", "lat", "lon", "altitude_m", "pitch_deg"],
    ["=1+1", "Forlì", "FC", "", "", 34.5, 37.5],
    ["<b>", "None", "TO", "", "", "", ""],
    ["$x$", "Napoli", "NA", "", "", "", ""],
    ["è", "", "", 42.35, 13.4, 714.0, 45.0],
]
ITALIAN = {
    "comune": "Comune",
    "province": "Provincia",
    "lat": "Latitudine",
    "lon": "Longitudine",
    "altitude_m": "Altitudine",
    "LAT": "Latitudine",
    "LON": "Longitudine",
}


def in_italian(rows):
    header = [ITALIAN.get(cell, cell) for cell in rows[0]]
    assert "Latitudine" in header
    return text([["Località"], [], header, *rows[1:]], ";", ",").encode("cp1252")


WAYS = SAVED | {"italian": in_italian}


def computed(content):
    return batch.compute(batch.read_sites(content))


@pytest.mark.parametrize("way", WAYS)
def test_sites(way):
    results = computed(WAYS[way](SITES))
    assert files.csv_bytes(results.columns[1:]) == files.csv_bytes(computed(text(SITES).encode()).columns[1:])
    assert results["province"].tolist() == ["FC", "TO", "NA", "AQ"]
    assert results["qs_kN_m2"][[0, 3]] == pytest.approx([1.5 * 0.6, 0.85 * (1 + (714 / 481) ** 2) * 0.4])
    sheet = openpyxl.load_workbook(io.BytesIO(files.xlsx_bytes({"sites": results.columns}))).active
    assert [(cell.value, cell.data_type) for cell in sheet["A"][1:]] == [(row[0], "s") for row in SITES[1:]]


@pytest.mark.parametrize(("row", "words"), [("Aosta;;;1.200", "1200"), (";13,4;42,35;", "swapped")])
def test_a_doubtful_site_names_the_cause(row, words):
    results = computed(f"Comune;Latitudine;Longitudine;Quota\n{row}\nRoma;;;\n".encode())
    assert list(results.errors) == [0]
    assert words in results["error"][0]


@pytest.mark.parametrize("way", WAYS)
def test_grid(way):
    rows = [[str(row[0]), *row[1:]] for row in made_up.rows()]
    grid, at = hazard.read_grid(WAYS[way](rows), partial=True), made_up.point(1.3, 2.6)
    assert hazard.at_point(grid, *at).values(800) == pytest.approx(
        made_up.worked(*at, made_up.cell(1, 2), 800)
    )
