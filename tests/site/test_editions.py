from collections import Counter

import pytest

from ntc_core import geo
from ntc_core.ntc2008.zones import SNOW_PROVINCES
from ntc_core.site import resolve


def site(name, edition):
    return resolve(geo.place_of(geo.find(name)), edition)


def test_the_107_provinces_of_2008():
    assert {zone: len(names) for zone, names in SNOW_PROVINCES.items()} == {
        "I-A": 17,
        "I-M": 19,
        "II": 28,
        "III": 43,
    }


@pytest.mark.parametrize(
    ("name", "snow", "wind"),
    [
        ("L'Aquila", ("II", "III", "I"), (3, 3, 3)),
        ("Avellino", ("II", "III", "II"), (3, 3, 3)),
        ("Salerno", ("III", "III", "III"), (3, 3, 3)),
        ("Roma", ("III", "III", "II"), (3, 3, 3)),
        ("Monza", ("I-M", "I-M", "I"), (1, 1, 1)),
        ("Barletta", ("II", "II", "III"), (3, 3, 3)),
        ("Trinitapoli", ("II", "II", "II"), (3, 3, 3)),
        ("San Leo", ("I-M", "I-M", "I"), (2, 3, 3)),
        ("Carbonia", ("III", "III", "III"), (6, 6, 6)),
    ],
)
def test_zones_in_2018_2008_and_1996(name, snow, wind):
    sites = [site(name, edition) for edition in ("ntc2018", "ntc2008", "dm1996")]
    assert (tuple(one.snow_zone for one in sites), tuple(one.wind_zone for one in sites)) == (snow, wind)


def test_a_former_province_and_an_unconfirmed_zone_are_noted():
    def said(name, edition):
        return " ".join(map(str, site(name, edition).notes))

    assert said("San Leo", "dm1996").count("was in the province of Pesaro e Urbino, Marche") == 1
    assert "was in the province" not in said("San Leo", "ntc2018") + said("Rimini", "ntc2008")
    assert "not confirmed" in said("Rieti", "ntc2008")
    assert "not confirmed" not in said("L'Aquila", "ntc2008")


@pytest.mark.parametrize(("edition", "zones"), [("ntc2008", 4), ("dm1996", 3)])
def test_every_comune_has_zones(edition, zones):
    found = Counter(resolve(geo.place_of(comune), edition).snow_zone for comune in geo.comuni())
    assert (len(found), found.total()) == (zones, 7894)
