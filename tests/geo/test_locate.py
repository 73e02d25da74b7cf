import math
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest
import shapely
from pyproj import Geod
from shapely.geometry import shape

from ntc_core.geo import Place, comuni, find, locate, locate_many, outline, place_of
from ntc_core.geo._metric import Segments
from ntc_core.geo._shapes import _unpack
from ntc_core.paths import ASSETS
from ntc_core.trace import InputError

WGS84 = Geod(ellps="WGS84")


def scattered(count, seed):
    rng = np.random.default_rng(seed)
    return rng.uniform(36.5, 47, count), rng.uniform(6.6, 18.5, count)


def test_every_centre_is_in_its_comune_and_stored_facts_match_measured_ones():
    found = locate_many([c.lat for c in comuni()], [c.lon for c in comuni()])
    for comune, place in zip(comuni(), found, strict=True):
        assert replace(place, by_name=True) == place_of(comune)


@pytest.mark.parametrize(
    ("lat", "lon", "comune", "land", "island"),
    [
        (45.4642, 9.1900, "Milano", "mainland", ""),
        (45.9690, 8.9720, "Campione d'Italia", "mainland", ""),
        (45.7100, 10.0850, "Monte Isola", "mainland", ""),
        (41.7470, 12.6650, "Castel Gandolfo", "mainland", ""),
        (38.1157, 13.3615, "Palermo", "Sicilia", ""),
        (40.7259, 8.5557, "Sassari", "Sardegna", ""),
        (38.7930, 15.2130, "Lipari", "island", "Stromboli"),
        (38.5440, 14.3530, "Lipari", "island", "Alicudi"),
        (43.4290, 9.8990, "Livorno", "island", "Gorgona"),
        (41.0600, 8.2700, "Porto Torres", "island", "Asinara"),
        (35.8650, 12.8660, "Lampedusa e Linosa", "island", "Linosa"),
    ],
)
def test_known_points(lat, lon, comune, land, island):
    place = locate(lat, lon)
    assert (place.comune.name, place.land, place.island) == (comune, land, island)
    assert (place.lat, place.lon, place.by_name, place.notes) == (lat, lon, False, ())


@pytest.mark.parametrize(
    ("lat", "lon", "words"),
    [
        (43.9360, 12.4470, "San Marino"),
        (41.9029, 12.4534, "Vatican"),
        (46.0040, 8.9510, "is abroad, about"),  # Lugano
        (45.8350, 9.0300, "is abroad, about"),  # Chiasso
        (43.7750, 7.5000, "is abroad, about"),  # Menton
        (45.9560, 13.6480, "is abroad, about"),  # Nova Gorica
        (41.9270, 8.7400, "is abroad, about"),  # Ajaccio
        (45.2300, 13.9400, "is abroad, about"),  # Istria
        (35.8900, 14.4300, "is abroad, about"),  # Malta
        (36.8000, 10.1000, "is abroad, about"),  # Tunis
        (48.8566, 2.3522, "is abroad, about"),  # Paris
        (40.0, 12.0, "is at sea"),
        (43.5, 14.5, "is at sea"),
        (43.3, 7.5, "is at sea"),
        (40.7, -74.0, "far outside Italy"),
        (13.4, 42.35, "swapped"),
        (91, 13, "not a latitude"),
        (math.nan, 13, "finite"),
        (42, math.inf, "finite"),
        (None, 13, "finite"),
        ("north", 13, "finite"),
    ],
)
def test_refusals_say_why(lat, lon, words):
    with pytest.raises(InputError, match=words):
        locate(lat, lon)


@pytest.mark.parametrize(
    ("lat", "lon", "comune"),
    [(44.4080, 8.9180, "Genova"), (40.8360, 14.2620, "Napoli"), (45.6500, 13.7600, "Trieste")],
)
def test_harbour_points_stay_with_their_town(lat, lon, comune):
    place = locate(lat, lon)
    assert (place.comune.name, place.land) == (comune, "mainland")
    assert place.coast_km < 0.5


def test_snapping_stops_at_one_kilometre():
    shore = locate(42.685, 14.019)  # off the straight beach of Roseto degli Abruzzi
    assert "moved to the nearest land" in str(shore.notes[0])
    assert shore.coast_km == 0
    seaward = WGS84.inv(shore.lon, shore.lat, 14.019, 42.685)[0]
    near, far = (WGS84.fwd(shore.lon, shore.lat, seaward, m)[1::-1] for m in (980, 1030))
    assert locate(*near).comune is shore.comune
    with pytest.raises(InputError, match=r"at sea, 1\.0 km"):
        locate(*far)
    again = locate(shore.lat, shore.lon)
    assert (again.comune, again.notes) == (shore.comune, ())


def test_coast_distance_is_the_geodesic_one():
    with np.load(ASSETS / "geo" / "shapes.npz") as file:
        x, y = shapely.get_coordinates(shapely.segmentize(_unpack(file, "coast"), 0.001)).T
    places = [p for p in locate_many(*scattered(70, 3)) if isinstance(p, Place) and p.coast_km > 1]
    assert len(places) > 10
    for p in [*places, place_of(find("Livigno"))]:
        rough = np.hypot((x - p.lon) * math.cos(math.radians(p.lat)), y - p.lat)
        near = rough < rough.min() * 1.1
        metres = WGS84.inv(x[near], y[near], np.full(near.sum(), p.lon), np.full(near.sum(), p.lat))[2]
        assert p.coast_km == pytest.approx(metres.min() / 1000, rel=1e-3, abs=0.003)


def test_the_land_border_is_not_coast():
    assert place_of(find("Tarvisio")).coast_km > 70
    assert place_of(find("Campione d'Italia")).coast_km > 150
    assert 20 < place_of(find("Roma")).coast_km < 30


def test_pruning_loses_no_segment():
    rng = np.random.default_rng(4)
    lines = shapely.linestrings(
        rng.uniform((10, 42), (11, 43), (300, 1, 2)) + rng.normal(0, 0.02, (300, 3, 2))
    )
    lon, lat = rng.uniform((9.5, 41.5), (11.5, 43.5), (1500, 2)).T
    one_by_one = np.array([Segments([line]).nearest(lat, lon)[0] for line in lines])
    assert Segments(lines).nearest(lat, lon)[0] == pytest.approx(one_by_one.min(axis=0), rel=1e-3)
    point, line, _ = Segments(lines).within(lat, lon, 3.0)
    assert set(zip(line, point, strict=True)) == set(zip(*np.nonzero(one_by_one <= 3.0), strict=True))


def test_many_points_agree_with_single_ones_across_threads():
    lats, lons = scattered(120, 5)

    def one(lat, lon):
        try:
            return locate(lat, lon)
        except InputError as error:
            return str(error)

    with ThreadPoolExecutor(4) as pool:
        singles = list(pool.map(one, lats, lons))
    many = locate_many(lats, lons)
    assert [p if isinstance(p, Place) else str(p) for p in many] == singles
    assert 0 < many.ok.sum() < len(many)
    assert (np.isnan(many.coast_km) == ~many.ok).all()


def test_lists_are_checked_and_left_alone():
    assert len(locate_many([], [])) == 0
    assert locate_many([42.35, "x", None], [13.4, 13, 13]).ok.tolist() == [True, False, False]
    with pytest.raises(InputError, match="one longitude for each"):
        locate_many([42, 43], [13])
    lats = np.array([42.685])
    assert locate_many(lats, [14.019])[0].lat != 42.685 == lats[0]


def test_outlines():
    lipari = shape(outline(find("Lipari")))
    assert lipari.contains(shapely.MultiPoint([(15.213, 38.793), (14.353, 38.544)]))
    assert outline(find("Castegnero Nanto"))["type"] == "Polygon"  # the merger leaves no seam
    km2 = abs(WGS84.geometry_area_perimeter(shape(outline(find("Milano"))))[0]) / 1e6
    assert km2 == pytest.approx(181.7, rel=0.02)
