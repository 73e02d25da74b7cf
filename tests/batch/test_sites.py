import numpy as np
import pytest
from hypothesis import given, settings, strategies as st

from ntc_core import geo
from ntc_core.batch import compute, read_sites
from ntc_core.chapters import summaries
from ntc_core.chapters.site import move_site, site_of
from ntc_core.files import csv_bytes, xlsx_bytes
from ntc_core.geo.datum import to_ed50, to_wgs84
from ntc_core.ntc2018 import snow, wind
from ntc_core.project import Project
from ntc_core.trace import InputError

NO_GRID = "No seismic grid is installed, so ag, Fo and TC* are empty: see ntc grid."


def run(text, **how):
    return compute(read_sites(text if isinstance(text, bytes) else text.encode()), **how)


def row(results, index=0):
    return {heading: cells[index] for heading, cells in results.columns}


def test_defaults_against_separate_arithmetic():
    out = row(run("comune\nL'Aquila"))
    qsk, vb = 0.85 * (1 + (714 / 481) ** 2), 27 * (1 + 0.37 * (714 / 500 - 1))
    expected = {"province": "AQ", "region": "Abruzzo", "altitude_m": 714, "snow_zone": "II", "wind_zone": 3}
    expected |= {
        "roughness": "D",
        "exposure_category": "III",
        "z_m": 10,
        "ct": 1,
        "pitch_deg": 0,
        "error": "",
    }
    expected |= {"qsk_kN_m2": qsk, "qs_kN_m2": 0.8 * qsk, "vr_m_s": vb, "qr_N_m2": 0.625 * vb**2}
    expected |= {"ce": 0.04 * np.log(100) * (7 + np.log(100)), "return_period_y": 50}
    assert {name: out[name] for name in expected} == pytest.approx(expected)
    assert "town hall" in out["notes"]
    assert "D, the most severe" in out["notes"]


def optional(*values):
    return st.sampled_from([None, *values])


ROW = st.fixed_dictionaries(
    {
        "place": st.sampled_from(
            ["Genova", "Sestriere", "Trieste", "Oristano", "Lipari", "Milano", (42.35, 13.4), (45.44, 12.33)]
        ),
        "altitude_m": optional(-2.0, 200.0, 500.0, 500.5, 750.0, 750.5, 1500.0, 1500.5, 2400.0),
        "coast_km": optional(0.0, 2.0, 2.1, 10.0, 10.1, 30.0, 30.1, 40.0, 40.1),
        "snow_zone": optional(*snow.ZONES),
        "wind_zone": optional(*wind.ZONES),
        "roughness": optional(*"ABCD"),
        "exposure_category": optional(None, None, None, None, None, *wind.CATEGORIES),
        "z_m": optional(0.0, 7.5, 200.0),
        "ct": optional(0.9, 1.0, 1.3),
        "pitch_deg": optional(30.0, 37.5, 60.0),
        "return_period_y": optional(5.0, 49.0, 50.0, 200.0),
    }
)


def single(given):
    project, place = Project(), given["place"]
    move_site(project, geo.find(place) if isinstance(place, str) else place)
    project.site.altitude = given["altitude_m"]
    for name in ("coast_km", "snow_zone", "wind_zone"):
        setattr(project.site, name, given[name])
    project.building.roof, project.building.pitch = "mono", given["pitch_deg"] or 0.0
    project.wind.roughness, project.wind.exposure_category = given["roughness"], given["exposure_category"]
    project.wind.z, project.wind.ct = 10.0 if given["z_m"] is None else given["z_m"], given["ct"] or 1.0
    project.snow.return_period = project.wind.return_period = given["return_period_y"]
    sections = summaries(project)
    steps = {step.symbol: step.value for name in ("snow", "wind") for step in sections[name].steps}
    notes = [
        *site_of(project).notes,
        *sections["snow"].notes,
        *sections["wind"].notes,
        *sections["seismic"].notes,
    ]
    return steps, notes


SYMBOLS = {
    "qsk_kN_m2": "q_sk",
    "mu1": "mu_1",
    "qs_kN_m2": "q_s",
    "vb_m_s": "v_b",
    "qr_N_m2": "q_r",
    "ce": "c_e",
}


@settings(derandomize=True, max_examples=25, deadline=None)
@given(st.lists(ROW, min_size=12, max_size=12))
def test_rows_equal_the_single_site_and_can_be_fed_back(rows):
    places = [(p, None, None) if isinstance(p := given["place"], str) else (None, *p) for given in rows]
    columns = dict(zip(("comune", "lat", "lon"), zip(*places, strict=True), strict=True))
    columns |= {name: [given[name] for given in rows] for name in rows[0] if name != "place"}
    results = run(csv_bytes(columns))
    assert not results.errors
    for index, inputs in enumerate(rows):
        out, (steps, notes) = row(results, index), single(inputs)
        assert [out[name] for name in SYMBOLS] == pytest.approx(
            [steps[s] for s in SYMBOLS.values()], rel=1e-12
        )
        written = set(out["notes"].split(" | ")) - {"", NO_GRID}
        assert {str(note) for note in notes if note.kind in ("warning", "estimate", "limit")} <= written
        assert written <= {*map(str, notes), str(wind.terrain.COASTAL_STRIP)}
    for saved in (csv_bytes(results.columns), xlsx_bytes({"sites": results.columns})):
        again = run(saved)
        assert csv_bytes([c for c in again.columns if c[0] != "notes"]) == csv_bytes(
            [c for c in results.columns if c[0] != "notes"]
        )


def test_notes_follow_each_row_across_every_threshold():
    cases = [(km, m) for km in (1, 2, 3, 10, 20, 30, 35, 40, 50) for m in (100, 500, 600, 750, 900)]
    results = run(
        "comune,roughness,coast_km,altitude_m\n" + "".join(f"Torino,C,{km},{m}\n" for km, m in cases)
    )
    for (km, metres), notes in zip(cases, results["notes"], strict=True):
        written = [
            note for note in notes.split(" | ") if not note.startswith(("Distance from the sea set", NO_GRID))
        ]
        assert written == [str(note) for note in wind.exposure_category(1, "C", km, metres).notes]


def test_feeding_back_keeps_the_warning_on_the_altitude():
    again = run(csv_bytes(run("lat,lon\n42.35,13.4").columns))
    assert "not of this point" in again["notes"][0]


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"comune": "Castro"}, "Give the province"),
        ({"comune": "", "id": "x"}, "Give a comune"),
        ({"lat": "42"}, "both lat and lon"),
        ({"lat": "13.4", "lon": "42.35"}, "swapped"),
        ({"lat": "x", "lon": "13"}, "lat must be a number"),
        ({"lat": "48.85", "lon": "2.35"}, "abroad"),
        ({"altitude_m": "1.200"}, "may mean 1200"),
        ({"altitude_m": "4811"}, "at most 4810"),
        ({"return_period_y": "4"}, "at least 5"),
        ({"pitch_deg": "91"}, "at most 90"),
        ({"z_m": "201"}, "at most 200"),
        ({"ct": "0"}, "more than 0"),
        ({"ct": "1e200"}, "."),
        ({"wind_zone": "2.5"}, "one of 1, 2"),
        ({"snow_zone": "IV"}, "one of I-A"),
        ({"roughness": "E"}, "one of A, B"),
        ({"datum": "Roma40"}, "one of WGS84"),
        ({"edition": "ntc2005"}, "one of ntc2018"),
    ],
)
@pytest.mark.parametrize("good", [0, 2])
def test_a_bad_row_fails_alone_and_keeps_its_cells(cells, message, good):
    table = {name: [cell] + [""] * good for name, cell in cells.items()}
    table |= {"comune": [cells.get("comune", "Milano")] + ["Milano"] * good}
    results = run(csv_bytes(table))
    assert list(results.errors) == [0]
    out = row(results)
    assert message in out["error"]
    assert {name: out[name] for name in cells} == cells
    assert np.isnan(out["qs_kN_m2"])
    assert out["notes"] == ""
    assert results["qsk_kN_m2"][1:].tolist() == [1.5] * good
    assert list(run(csv_bytes(results.columns)).errors) == [0]


def test_a_row_with_too_many_cells_stays_bad_when_fed_back():
    results = run("comune,altitude_m\nMilano,12,5\nMilano,12")
    assert results["error"][0].startswith("Row 2: The row has more cells")
    assert list(run(csv_bytes(results.columns)).errors) == [0]


def test_italian_headings_and_other_columns():
    text = "Elenco\n\nCodice;COMUNE;Provincia;Quota (m);Zona neve;Rugosità;notes\n007;None;to;246,5;I alpina;b;=1+1"
    out = row(run(text.encode("cp1252"), lang="it"))
    names = ("Codice", "notes_input", "province", "altitude_m", "snow_zone", "roughness")
    assert [out[name] for name in names] == ["007", "=1+1", "TO", 246.5, "I-A", "B"]


def test_coordinates_come_before_a_name():
    results = run("comune;lat;lon\nRoma;42°21'N;13°24'E\nCastro;40,007;18,425")
    assert results["province"].tolist() == ["AQ", "LE"]
    assert ["coordinates are in" in notes for notes in results["notes"]] == [True, False]


def test_ed50():
    pyproj = pytest.importorskip("pyproj")
    shift = pyproj.Transformer.from_pipeline("EPSG:1133")
    for point in ((35.5, 12.6), (42.35, 13.4), (47.0, 7.0)):
        assert to_wgs84(*point) == pytest.approx(shift.transform(*point), abs=2e-6)
        assert to_ed50(*shift.transform(*point)) == pytest.approx(point, abs=2e-6)
    lat, lon = shift.transform(42.35, 13.4)
    km = run(f"lat,lon,datum\n42.35,13.4,ed50\n{lat},{lon},\n42.35,13.4,")["coast_km"]
    assert km[0] == pytest.approx(km[1], abs=0.002)
    assert km[0] != pytest.approx(km[2], abs=0.05)


def test_progress_and_a_table_without_sites():
    calls = []
    run("comune\n" + "Pisa\n" * 6000, progress=lambda *call: calls.append(call))
    assert calls == [(0, 6000), (5000, 6000), (6000, 6000)]
    with pytest.raises(InputError, match="needs a column comune"):
        run("lat,x\n1,2")


@pytest.mark.parametrize(
    "heading", ["Quota s.l.m. [m]", "Altitudine (metri)", "Altezza s.l.m.", "a_s [m]", "Alt. (m)", "QUOTA MT"]
)
def test_an_altitude_under_a_usual_heading_is_used(heading):
    assert run(f"Comune;{heading}\nAosta;1456\n")["qsk_kN_m2"][0] == pytest.approx(1.39 * (1 + 2**2))


@pytest.mark.parametrize(
    ("heading", "name"),
    [
        ("Quota del sito", "altitude_m"),
        ("Altitude (ft)", "altitude_m"),
        ("QuotaCantiere", "altitude_m"),
        ("Inclinazione [%]", "pitch_deg"),
        ("Distanza dal mare [m]", "coast_km"),
        ("Lat_WGS84", "lat"),
        ("Rugosità del terreno", "roughness"),
        ("Coefficiente di topografia del vento", "ct"),
    ],
)
def test_a_column_that_resembles_an_input_is_pointed_out_in_its_rows(heading, name):
    given, empty = run(f"Comune;{heading}\nAosta;40\nAosta;\n")["notes"]
    assert given.startswith(f"The column “{heading}” was not used.") and f"rename it {name}." in given
    assert "was not used" not in empty


def test_other_columns_and_rows_that_give_the_input_get_no_such_note():
    notes = run("Comune;Quota;Quota gronda;Quotazione;Comune sede\nAosta;900;6;1;x\nAosta;;6;1;x\n")["notes"]
    assert [note.count("was not used") for note in notes] == [0, 1]


def test_letters_that_contradict_the_headings_are_called_swapped():
    errors = run("lat;lon\n13°24'E;42°21'N\n13.4 E;42.35 N\n42°61'N;13°24'E\nx;\n;x\n;13.4 E\n13.4 E;\n")[
        "error"
    ]
    assert ["look swapped" in error for error in errors] == [True, True, False, False, False, False, False]
    assert all(errors)
