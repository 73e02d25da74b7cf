"""The built data against independent lists."""

import json

import numpy as np
import pytest
import xlrd
from pyproj import Geod

from ntc_core.geo import comuni, place_of
from tests.reference import shared_file


@pytest.fixture(scope="module")
def official():
    path = shared_file("data/comuni/istat-classificazioni-comuni-2020-12-31.xls")
    sheet = xlrd.open_workbook(path).sheet_by_name("Comuni al 31122020")
    rows = {sheet.cell_value(i, 1): sheet.row_values(i) for i in range(1, sheet.nrows)}
    pairs = [(c, rows[c.istat]) for c in comuni() if c.istat in rows]
    assert len(pairs) > 7850
    return pairs


def test_altitudes_are_istats_unless_marked_as_estimates(official):
    assert [c.name for c, row in official if not c.altitude_estimated and c.altitude != row[9]] == []
    errors = [abs(c.altitude - row[9]) for c, row in official if c.altitude_estimated]
    assert len(errors) < 100
    assert np.percentile(errors, 80) <= 50


def test_island_comuni_are_istats(official):
    ours = {c.name for c, _ in official if place_of(c).land == "island"}
    theirs = {c.name for c, row in official if row[11] == 1}
    assert ours == theirs - {"Monte Isola"}  # in a lake


def test_coastal_comuni_are_near_the_coast(official):
    distances = [place_of(c).coast_km for c, row in official if row[10] == 1]
    assert np.median(distances) < 1.5
    assert max(distances) < 30


def test_centres_agree_with_an_independent_list():
    rows = json.loads(shared_file("data/comuni/italy_geo.json").read_text(encoding="utf-8"))[:-2]
    theirs = {row["istat"].zfill(6): (float(row["lng"]), float(row["lat"])) for row in rows}
    pairs = np.array([(c.lon, c.lat, *theirs[c.istat]) for c in comuni() if c.istat in theirs])
    metres = Geod(ellps="WGS84").inv(*pairs.T)[2]
    assert len(metres) > 7600
    assert np.median(metres) < 300
    assert np.percentile(metres, 95) < 1000
