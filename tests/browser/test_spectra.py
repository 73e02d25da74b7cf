import numpy as np
import openpyxl
import pytest
from playwright.sync_api import expect


def download(visitor, label, folder):
    with visitor.page.expect_download() as started:
        visitor.page.get_by_role("button", name=label).first.click()
    path = folder / started.value.suggested_filename
    started.value.save_as(path)
    return path


def test_a_profile_reaches_the_exported_spectrum(visit, tmp_path):
    visitor = visit("seismic")
    visitor.page.get_by_role("button", name="Load the grid or type").click()
    for name, value in {"ag": "0,25", "F0": "2,4", "Tc_star": "0,35"}.items():
        visitor.type(f"TypedHazard-{name}-SLV", value)
    visitor.tab("Subsoil").type("Layer-Vs-3", "900")
    visitor.page.get_by_text("Take the category from").click()
    visitor.settle().tab("Spectrum").type("SeismicInputs-q", "2").choose("SeismicInputs-export_unit", "m/s²")
    # Category E, since the substrate is at 15 m: 2.00 − 1.10 × 2.4 × 0.25, and 1.15 × 0.35^0.6.
    expect(visitor.answer("S")).to_have_text("1.340")
    expect(visitor.answer("T_C")).to_have_text("0.613")
    expect(visitor.page.get_by_text("ordinates in m/s²")).to_be_visible()

    text = download(visitor, "TXT", tmp_path)
    assert text.name == "SLV_horizontal_design_q2.00_m_s2.txt"
    periods, ordinates = np.loadtxt(text, unpack=True)
    assert np.interp(0.6, periods, ordinates) == pytest.approx(0.25 * 1.34 * 2.4 / 2 * 9.81)
    head, *rows = openpyxl.load_workbook(download(visitor, "XLSX", tmp_path)).active.values
    assert (head, [row[1] for row in rows]) == (("T_s", "S_m_s2"), pytest.approx(ordinates))
