"""A list is computed by classes of rows. Each row must still get what it would get alone."""

import numpy as np
import pytest

from ntc_core import geo
from ntc_core.batch import _site, compute, read_sites
from ntc_core.editions import EDITIONS
from ntc_core.files import csv_bytes
from ntc_core.site import classes, resolve, thermal_zone

# South, west, north and east of ground where the notes change from point to point.
PATCHES = {
    "lagoon and coast": (45.3, 12.1, 45.6, 12.5),
    "bands from the sea": (41.2, 13.5, 41.7, 13.6),
    "snow, wind and thermal borders": (44.0, 11.2, 44.25, 11.5),
    "the Sardinian line": (40.0, 8.9, 40.1, 9.15),
    "islets": (41.15, 9.35, 41.25, 9.5),
    "moved comuni and San Marino": (43.8, 12.2, 44.0, 12.55),
}


def scattered(count):
    random = np.random.default_rng(8)
    return np.vstack([random.uniform(box[:2], box[2:], (count, 2)) for box in PATCHES.values()]).round(5)


@pytest.mark.parametrize("edition", EDITIONS)
def test_the_points_of_a_class_have_the_same_zones_and_notes(edition):
    places = geo.locate_many(*scattered(500).T)
    first, shared = {}, 0
    for number, place in zip(classes(places, edition).tolist(), places, strict=True):
        said = str(place)
        if isinstance(place, geo.Place):
            site = resolve(place, edition)
            said = (
                place.comune,
                place.territory,
                site.snow_zone,
                site.wind_zone,
                site.notes,
                thermal_zone(place),
            )
        shared += number in first
        assert first.setdefault(number, said) == said
    assert shared > 1000


def test_the_columns_of_places_equal_their_rows():
    places = geo.locate_many(*scattered(40).T)
    assert places[-1] == list(places)[-1]
    for index, place in enumerate(places):
        values = [column[index] for column in (places.lat, places.lon, places.coast_km, places.lagoon_km)]
        if isinstance(place, geo.Place):
            assert values == [
                place.lat,
                place.lon,
                place.coast_km,
                place.lagoon[1] if place.lagoon else np.inf,
            ]
            assert geo.comuni()[places.comune[index]] == place.comune
        else:
            assert np.isnan(values).all()
            assert places.comune[index] == -1
    with pytest.raises(IndexError):
        places[len(places)]


def test_a_list_equals_its_rows_taken_one_at_a_time(monkeypatch):
    random = np.random.default_rng(3)
    points = [
        *scattered(3).tolist(),
        *random.uniform((42.34, 13.38), (42.36, 13.42), (12, 2)).round(4).tolist(),
    ]
    points += [[None, None]] * 6
    options = {
        "comune": [None, None, None, "L'Aquila", "Venezia", "Atlantide"],
        "edition": [None, None, None, *EDITIONS],
        "altitude_m": [None, None, None, None, 0, 714, 900, 4810, 4811, 5000, -10, -11],
        "coast_km": [*[None] * 9, 5, 12, 301],
        "snow_zone": [*[None] * 12, "III", "IV"],
        "wind_zone": [*[None] * 12, 4, 4.5],
        "thermal_zone": [*[None] * 8, "III", "I"],
    }
    lat, lon = zip(*points * 10, strict=True)
    columns = {
        name: [cells[i] for i in random.integers(len(cells), size=len(lat))]
        for name, cells in options.items()
    }
    table = csv_bytes({"lat": lat, "lon": lon, **columns})
    for _ in ("a list", "its output, fed back"):
        together = compute(read_sites(table))
        with monkeypatch.context() as patch:
            patch.setattr(_site, "_STEP", 1)  # No class reaches beyond a step.
            alone = compute(read_sites(table))
        assert 50 < len(together.errors) < len(together) - 100
        table = csv_bytes(together.columns)
        assert table.splitlines() == csv_bytes(alone.columns).splitlines()
