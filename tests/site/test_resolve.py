import math
import pickle
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from pyproj import Geod

from ntc_core.geo import comuni, find, locate, locate_many, place_of
from ntc_core.paths import APP
from ntc_core.site import resolve
from ntc_core.trace import InputError

AQUILA = place_of(find("L'Aquila"))


def said(site):
    return " ".join(map(str, site.notes))


def named(name, **given):
    return resolve(place_of(find(name)), **given)


def test_a_comune_by_name():
    site = resolve(AQUILA)
    assert (site.altitude, site.snow_zone, site.wind_zone, site.overridden) == (714, "II", 3, frozenset())
    assert {name: str(text) for name, text in site.sources.items()} == {
        "altitude": "Town hall of L'Aquila (ISTAT)",
        "coast_km": "From the town centre to the ISTAT coastline",
        "snow_zone": "Province of L'Aquila, §3.4.2",
        "wind_zone": "Region Abruzzo, Tab. 3.3.I",
    }
    assert pickle.loads(pickle.dumps(site)) in {site}


def test_the_altitude_is_to_be_confirmed_and_more_so_at_a_point():
    assert [n.kind for n in resolve(AQUILA).notes] == ["estimate"]
    point = resolve(locate(42.44, 13.56))
    assert point.notes[0].kind == "warning"
    assert "not of this point" in said(point)
    confirmed = resolve(AQUILA, altitude_confirmed=True)
    assert confirmed.notes == ()
    assert "confirmed" in str(confirmed.sources["altitude"])


def test_an_estimated_altitude_says_so():
    assert "no official altitude" in said(named("Val di Zoldo"))
    assert "ISTAT" not in str(named("Val di Zoldo").sources["altitude"])


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("altitude", 0),
        ("altitude", -10.0),
        ("altitude", 4810.0),
        ("coast_km", 0.0),
        ("coast_km", 300),
        ("snow_zone", "I-A"),
        ("wind_zone", 9),
    ],
)
def test_each_override_changes_only_its_value(name, value):
    plain, site = resolve(AQUILA), resolve(AQUILA, **{name: value})
    for field in plain.sources:
        assert getattr(site, field) == (value if field == name else getattr(plain, field))
        assert (site.sources[field] == plain.sources[field]) == (field != name)
    assert site.overridden == {name}
    assert [n.kind for n in site.notes].count("override") == 1


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("altitude", -10.1),
        ("altitude", 4810.1),
        ("altitude", math.nan),
        ("altitude", "700"),
        ("altitude", True),
        ("coast_km", -0.1),
        ("coast_km", 300.1),
        ("snow_zone", "I"),
        ("wind_zone", 0),
        ("wind_zone", 10),
        ("wind_zone", 2.5),
        ("edition", "ntc1900"),
    ],
)
def test_bad_overrides_name_their_field(name, value):
    with pytest.raises(InputError) as caught:
        resolve(AQUILA, **{name: value})
    assert caught.value.field == name


def test_a_zone_boundary_is_noted_within_a_kilometre_on_either_side():
    # Across the Po, from Emilia-Romagna (I-M, 2) into the province of Mantova (II, 1).
    lats = np.arange(44.88, 44.97, 0.0005)
    sites = [resolve(place) for place in locate_many(lats, np.full(len(lats), 10.56))]
    crossing = next(s.place.lat for s in sites if s.wind_zone == 1)
    for site in sites:
        metres = Geod(ellps="WGS84").inv(10.56, crossing, 10.56, site.place.lat)[2]
        snow, wind = ("II", 1) if site.wind_zone == 2 else ("I-M", 2)
        if metres < 900:
            assert f"Snow zone {snow} begins" in said(site)
            assert f"Wind zone {wind} begins" in said(site)
    assert "begins" not in said(sites[0]) + said(sites[-1])


def test_a_border_between_provinces_of_one_zone_is_not_noted():
    nearby = resolve(locate(45.555, 9.255))
    assert nearby.place.nearby
    assert "begins" not in said(nearby)


def test_the_sardinian_line_is_a_reading_and_is_flagged_within_five_kilometres():
    lon = 8.640 + 0.772 * (40 - 38.865) / 2.367
    near, far = (resolve(locate(40, lon - degrees)) for degrees in (0.058, 0.063))  # 4.8 and 5.2 km
    assert "check both zones" in said(near)
    assert "check both zones" not in said(far)
    assert "gives no coordinates" in said(far)
    assert "Teulada" not in said(named("Sassari", wind_zone=6))


def test_a_comune_in_two_zones_says_so_by_name():
    assert "Part of the comune of Livorno is in wind zone 9" in said(named("Livorno"))
    assert "Part of" not in said(resolve(locate(43.55, 10.32)))


def test_a_change_of_region_is_noted_where_it_changes_the_zone():
    assert "Marche (wind zone 3)" in said(named("Montecopiolo"))
    assert "has moved" not in said(named("Sappada"))


@pytest.mark.parametrize("name", ["Venezia", "Padova", "Marano Lagunare", "Lesina", "Orbetello", "Elmas"])
def test_lagoons_are_noted_until_the_distance_is_given(name):
    assert "counts lagoons as land" in said(named(name))
    assert "counts lagoons as land" not in said(named(name, coast_km=1))


@pytest.mark.parametrize("name", ["Roma", "Verona", "Como", "Trieste"])
def test_no_lagoon_note_elsewhere(name):
    assert "lagoon" not in said(named(name))


def test_a_snapped_point_keeps_its_note():
    assert "moved to the nearest land" in said(resolve(locate(42.685, 14.019)))


def test_every_note_reads_in_both_languages():
    texts = {n.text.message: n.text for comune in comuni() for n in resolve(place_of(comune)).notes}
    assert len(texts) > 8
    for text in texts.values():
        assert text.plain("it") != text.plain("en")


def test_names_and_areas_load_neither_polygons_nor_pandas():
    code = (
        "import sys; from ntc_core import geo, site;"
        "site.resolve(geo.place_of(geo.find('Venezia'))); site.areas()[0].zones();"
        "print(geo._shapes.shapes.cache_info().currsize, 'pandas' in sys.modules)"
    )
    done = subprocess.run([sys.executable, "-c", code], cwd=APP, capture_output=True, text=True, check=True)
    assert done.stdout.split() == ["0", "False"]


def test_notes_can_be_asked_for_by_value():
    site = named("Venezia")
    assert site.notes_on("snow_zone") == ()
    assert [n.kind for n in site.notes_on("altitude", "coast_km")] == ["estimate", "estimate", "warning"]
    assert site.notes_on(*site.sources) == site.notes


def test_a_name_says_whose_distance_from_the_sea_it_is():
    assert "that of the town centre" in said(named("Roma"))
    assert "that of the town centre" not in said(named("Milano")) + said(named("Rimini"))
    assert "that of the town centre" not in said(resolve(named("Roma").place, coast_km=25))


@pytest.mark.parametrize(
    ("km", "warned"), [(2, False), (2.1, True), (2.3, False), (10.2, True), (40.1, True)]
)
def test_a_point_just_beyond_a_distance_limit(km, warned):
    assert ("just beyond" in said(resolve(replace(locate(41.9, 12.5), coast_km=km)))) == warned


@pytest.mark.parametrize(
    ("name", "warned"),
    [
        ("Abetone", True),
        ("Savigno", True),
        ("Ledro", True),
        ("Bozen", False),
        ("Lonato", False),
        ("Mappano", False),
    ],
)
def test_a_merged_comune_warns_that_its_towns_differ_in_altitude(name, warned):
    site = named(name)
    assert any(note.kind == "warning" for note in site.notes_on("altitude")) == warned
    assert resolve(site.place, altitude_confirmed=True).notes_on("altitude") == ()
