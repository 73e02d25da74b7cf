import random

import pytest

from ntc_core.geo import parse_coordinates
from ntc_core.trace import InputError


@pytest.mark.parametrize(
    "text",
    [
        "42.35 13.4",
        "42.35, 13.4",
        "42.35,13.4",
        "42,35 13,4",
        "42,35, 13,4",
        "42,35;13,4",
        "42,35,13,4",
        "42,35 13.4",
        "(42.35, 13.40)",
        "+42.35\t+13.40",
        "42.35° 13.4°",
        "42.35N 13.4E",
        "n 42.35 e 13.4",
        "13.4 E, 42.35 N",
        "42.35 Nord 13.4 Est",
        "lat: 42.35, lon: 13.4",
        "lng=13.4 lat=42.35",
        "42°21'00\"N 13°24'00\"E",
        "42°21′00,0″ N, 13°24′00,0″ E",
        "42º21’00’’ 13º24’00’’",
        "42°21' 13°24'00\"",
        "42 21 00 13 24 00",
        "42:21:00 13:24:00",
        "N42 21.0 E013 24.0",
    ],
)
def test_ways_to_write_one_point(text):
    assert parse_coordinates(text) == pytest.approx((42.35, 13.4), abs=1e-12)


def test_south_and_west_are_negative():
    assert parse_coordinates("33°30'S 70°45'W") == parse_coordinates("-33 30 -70 45") == (-33.5, -70.75)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "Roma",
        "42,35",
        "42.35 13.4 714",
        "42 21 13",
        "42°60'N 13°24'E",
        "42°21'60\"N 13°24'E",
        "42.5°21' 13°24'",
        "42.35N 13.4N",
        "42.21.00 13.24.00",
        "nan nan",
        "4e1 1e1",
        "1 " * 500,
    ],
)
def test_unreadable_text_is_refused(text):
    with pytest.raises(InputError, match="cannot be read"):
        parse_coordinates(text)


def test_swapped_and_projected_pairs_are_pointed_out():
    with pytest.raises(InputError, match="swapped"):
        parse_coordinates("13.4 42.35")
    with pytest.raises(InputError, match="projected"):
        parse_coordinates("4689000 368000")


def test_degrees_minutes_seconds_round_trip():
    rng = random.Random(1)
    for _ in range(300):
        parts = [(rng.randint(*d), rng.randrange(60), rng.randrange(600) / 10) for d in ((36, 46), (7, 18))]
        text = "{}°{}'{}\"N {}°{}'{}\"E".format(*parts[0], *parts[1]).replace(".", rng.choice(".,"))
        assert parse_coordinates(text) == pytest.approx([d + m / 60 + s / 3600 for d, m, s in parts])


def test_any_text_gives_a_pair_or_an_input_error():
    rng = random.Random(2)
    for _ in range(3000):
        text = "".join(rng.choices("0123456789  .,;°'\"NE-+²٣", k=rng.randrange(14)))
        try:
            lat, lon = parse_coordinates(text)
        except InputError as error:
            assert error.text.plain("it")
        else:
            assert abs(lat) <= 90 and abs(lon) <= 180
