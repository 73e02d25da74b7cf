import json

import numpy as np
import pytest
import shapely
from shapely.geometry import shape

from ntc_core.geo import comuni, locate_many, place_of
from ntc_core.paths import ASSETS
from ntc_core.site import areas, resolve


@pytest.fixture(scope="module")
def drawn():
    script = (ASSETS / "geo" / "areas.js").read_text(encoding="utf-8")
    features = json.loads(script.removeprefix("window.NTC_AREAS=").removesuffix(";\n"))["features"]
    assert [f["id"] for f in features] == [area.id for area in areas()] == list(range(len(features)))
    return np.array([shape(f["geometry"]) for f in features])


def test_each_area_has_the_zones_of_its_own_point():
    found = locate_many([a.place.lat for a in areas()], [a.place.lon for a in areas()])
    for area, place in zip(areas(), found, strict=True):
        assert place == area.place
        site = resolve(place)
        assert area.zones("ntc2018") == (site.snow_zone, site.wind_zone)


def test_the_map_has_no_overlaps_and_no_gaps_but_the_two_enclaves(drawn):
    assert shapely.is_valid(drawn).all()
    italy = shapely.union_all(drawn)
    assert shapely.area(drawn).sum() == pytest.approx(italy.area, rel=1e-7)
    rings = [shapely.Polygon(ring) for land in italy.geoms for ring in land.interiors]
    holes = [ring.centroid for ring in rings if ring.area > 1e-12]  # a square decimetre
    assert sorted((round(p.y, 1), round(p.x, 1)) for p in holes) == [(41.9, 12.5), (43.9, 12.5)]


def test_every_town_is_drawn_in_or_beside_its_area(drawn):
    own = drawn[[place_of(c).territory.id for c in comuni()]]
    degrees = shapely.distance(own, shapely.points([(c.lon, c.lat) for c in comuni()]))
    assert (degrees == 0).mean() > 0.98
    assert degrees.max() < 0.03
