import json
import re

import pytest

from ntc_core.geo import comuni, find, locate, place_of
from ntc_core.geo._fold import words
from ntc_core.ntc2018.zones import SNOW_PROVINCES
from ntc_core.site import resolve
from tests.reference import shared_file


def named(name):
    return resolve(place_of(find(name)))


def test_every_comune_has_both_zones():
    sites = [resolve(place_of(c)) for c in comuni()]
    assert {s.snow_zone for s in sites} == {"I-A", "I-M", "II", "III"}
    assert {s.wind_zone for s in sites} == set(range(1, 10))
    assert {s.snow_zone for s in sites if s.place.comune.region == "Sardegna"} == {"III"}


def test_province_counts():
    assert {z: len(p) for z, p in SNOW_PROVINCES.items()} == {"I-A": 17, "I-M": 20, "II": 35, "III": 38}
    assert len({letters for provinces in SNOW_PROVINCES.values() for letters in provinces}) == 110


def test_letters_belong_to_the_provinces_they_name():
    listed = {letters: name for provinces in SNOW_PROVINCES.values() for letters, name in provinces.items()}
    istat = {c.province: c.province_name for c in comuni()}
    assert set(istat) - set(listed) == {"SU"}
    assert set(listed) - set(istat) == {"CI", "OG", "OT", "VS"}
    for letters in set(istat) & set(listed):
        assert set(words(listed[letters])) <= set(words(istat[letters]))


def test_province_lists_are_the_standards():
    text = shared_file("rules/ntc2018-snow.md").read_text(encoding="utf-8")
    lists = re.findall(r"\*\*Zona .*?\(\d+\):\*\* (.*)\.", text)
    assert [", ".join(provinces.values()) for provinces in SNOW_PROVINCES.values()] == lists


@pytest.mark.parametrize(
    ("name", "snow", "wind"),
    [
        ("Aosta", "I-A", 1),
        ("Torino", "I-A", 1),
        ("Monza", "I-M", 1),
        ("Bolzano", "I-A", 1),
        ("Venezia", "II", 1),
        ("Gorizia", "II", 1),
        ("Trieste", "II", 8),
        ("Muggia", "II", 8),
        ("Bologna", "I-M", 2),
        ("Ferrara", "II", 2),
        ("San Leo", "I-M", 2),
        ("Genova", "II", 7),
        ("Firenze", "II", 3),
        ("Ancona", "I-M", 3),
        ("Terni", "III", 3),
        ("Roma", "III", 3),
        ("L'Aquila", "II", 3),
        ("Isernia", "II", 3),
        ("Barletta", "II", 3),
        ("Napoli", "III", 3),
        ("Potenza", "III", 3),
        ("Catanzaro", "III", 3),
        ("Reggio Calabria", "III", 4),
        ("Messina", "III", 4),
        ("Cagliari", "III", 5),
        ("Nuoro", "III", 5),
        ("Olbia", "III", 5),
        ("Sassari", "III", 6),
        ("Oristano", "III", 6),
        ("Carbonia", "III", 6),
        ("Lipari", "III", 9),
        ("Portoferraio", "III", 9),
        ("Ischia", "III", 9),
        ("La Maddalena", "III", 9),
        ("Sant'Antioco", "III", 9),
        ("Calasetta", "III", 9),
        ("Isole Tremiti", "II", 9),
        ("Monte Isola", "I-A", 1),
        ("Isola delle Femmine", "III", 4),
        ("Livorno", "III", 3),
        ("Porto Tolle", "II", 1),
    ],
)
def test_towns(name, snow, wind):
    site = named(name)
    assert (site.snow_zone, site.wind_zone) == (snow, wind)


@pytest.mark.parametrize("lat", [39.0, 39.5, 40.0, 40.5, 41.1])
def test_both_sides_of_the_sardinian_line(lat):
    lon = 8.640 + (9.412 - 8.640) * (lat - 38.865) / (41.232 - 38.865)
    for offset, zone, other in ((-0.0005, 6, 5), (0.0005, 5, 6)):
        site = resolve(locate(lat, lon + offset))
        assert site.wind_zone == zone
        assert sum(f"zone {other}" in str(note) for note in site.notes) == 1


@pytest.mark.parametrize(
    ("where", "lat", "lon", "zone", "doubtful"),
    [
        ("Stromboli", 38.793, 15.213, 9, False),
        ("Gorgona", 43.429, 9.899, 9, False),
        ("San Pietro, off Taranto", 40.451, 17.158, 9, False),
        ("Palmaria", 44.042, 9.844, 9, False),
        ("Isola di Dino", 39.8738, 15.7751, 9, True),
        ("Nisida", 40.796, 14.163, 9, True),
        ("Sant'Antioco", 39.02, 8.41, 9, True),
        ("Sardegna, in the comune of Sant'Antioco", 39.075, 8.50, 6, False),
        ("Lido di Venezia", 45.4105, 12.3665, 9, True),
        ("Pellestrina", 45.2772, 12.2990, 9, True),
        ("San Marco", 45.4340, 12.3385, 1, True),
        ("Sant'Elena", 45.4270, 12.3650, 1, True),
        ("Burano", 45.4855, 12.4170, 1, True),
        ("Mestre", 45.4917, 12.2454, 1, False),
        ("Chioggia", 45.2186, 12.2777, 1, True),
        ("Grado", 45.6790, 13.3900, 1, True),
        ("Ortigia", 37.060, 15.294, 4, True),
        ("Gallipoli, old town", 40.055, 17.976, 3, True),
        ("Taranto, old town", 40.477, 17.229, 3, True),
        ("Monte Argentario", 42.40, 11.15, 3, True),
        ("Genova, breakwater", 44.4013, 8.8898, 7, True),
        ("Po delta", 44.95, 12.48, 1, False),
        ("Isola Polvese, in a lake", 43.117, 12.139, 3, False),
    ],
)
def test_islands_go_by_the_land_and_doubts_are_noted(where, lat, lon, zone, doubtful):
    site = resolve(locate(lat, lon))
    assert site.wind_zone == zone
    assert any(n.kind == "interpretation" and "zone 9" in str(n) for n in site.notes) == doubtful


def test_published_sites():
    lines = shared_file("cases/published.jsonl").read_text(encoding="utf-8").splitlines()
    checked = 0
    for case in map(json.loads, lines):
        given = case["inputs"] | case["expected"]
        if case["edition"] == "ntc2018" and "comune" in given:
            site = resolve(place_of(find(given["comune"], given.get("province"))))
            for zone in {"snow_zone", "wind_zone"} & set(given):
                assert str(getattr(site, zone)) == str(given[zone]), case["id"]
                checked += 1
    assert checked
