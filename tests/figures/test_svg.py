import math
import re

import pytest
from hypothesis import given, strategies as st
from lxml import etree

from ntc_core.figures import Axis, Figure, Label, Line, Point, Shape, rectangle
from ntc_core.figures.maps import Layer
from ntc_core.figures.svg import draw
from ntc_core.figures.svg_axes import scale_of
from ntc_core.figures.svg_map import draw_map
from ntc_core.trace import literal

TITLE = literal("t")


def tags(drawn, name):
    return list(etree.fromstring(drawn.svg).iter(f"{{*}}{name}"))


def corners(path):
    numbers = list(map(float, re.findall(r"-?[\d.]+", path.get("d"))))
    return numbers[::2], numbers[1::2]


def labels(axis, values=(), most=6, lang="en"):
    return [name for _, (name,) in scale_of(axis, values, most, 0, lang).ticks]


def test_ticks_are_round_and_follow_the_language():
    assert labels(Axis(range=(0, 1500)), most=4) == ["0", "500", "1000", "1500"]
    assert labels(Axis(range=(-0.3, 0.5)), lang="it") == ["−0,2", "0,0", "0,2", "0,4"]
    assert labels(Axis(range=(30, 2475), log=True)) == ["50", "100", "200", "500", "1000", "2000"]


@given(st.floats(-1e6, 1e6).map(lambda value: round(value, 6)), st.floats(1e-2, 1e6), st.integers(4, 12))
def test_each_tick_says_where_it_is(low, span, most):
    ticks = scale_of(Axis(), [low, low + span], most, 0.05, "en").ticks
    assert 1 <= len(ticks) <= most + 1
    assert all(float(name.replace("−", "-")) == pytest.approx(at, abs=span / 1e4) for at, (name,) in ticks)


@pytest.mark.parametrize("log", [False, True])
def test_a_point_lies_under_its_tick(log):
    axis = Axis(range=(10, 1000), log=log)
    drawn = draw(Figure(TITLE, [Point(200, 0.5)], axis, Axis(range=(0, 1))), 400)
    tick = next(text for text in tags(drawn, "text") if text.text == "200")
    assert float(tags(drawn, "circle")[0].get("cx")) == pytest.approx(float(tick.get("x")), abs=0.1)


def test_a_drawing_is_to_scale_and_leaves_room_for_its_words():
    items = [Shape(rectangle(0, 0, 12, 3)), Label(12, 1, literal("a <b> & twenty more"), "right")]
    drawn = draw(Figure(TITLE, items), 230)
    xs, ys = corners(tags(drawn, "path")[0])
    assert (max(xs) - min(xs)) / (max(ys) - min(ys)) == pytest.approx(4, rel=1e-3)
    (text,) = tags(drawn, "text")
    assert text.text == "a <b> & twenty more" and max(xs) < float(text.get("x")) < 230 - 65


def test_gaps_and_flat_curves():
    drawn = draw(Figure(TITLE, [Line([0, 1, math.nan, 2, 3], [0, 0, math.nan, 0, 0])], Axis(), Axis()), 300)
    assert "nan" not in drawn.svg and tags(drawn, "path")[-1].get("d").count("M") == 2


def test_the_site_is_where_it_belongs_on_the_map():
    aosta, lecce = (tags(draw_map(Layer(TITLE), *at, 150), "circle")[0] for at in ((45.7, 7.3), (40.4, 18.2)))
    assert 0 < float(aosta.get("cx")) < 20 and 135 < float(lecce.get("cx")) < 150
    assert float(aosta.get("cy")) < 35 and 100 < float(lecce.get("cy")) < 125


@pytest.mark.parametrize(("level", "faded"), [(-17, True), (-5, False)])
def test_a_curve_does_not_strike_through_a_minus_sign(level, faded):
    items = [Line([0, 10], [level, level], "blue"), Label(5, -17, literal("−13 °C"), "left")]
    drawn = draw(Figure(TITLE, items, Axis(range=(0, 10)), Axis(range=(-30, 0))), 300)
    label = tags(drawn, "text")[-1]
    under = label.getprevious()
    assert label.text == "−13 °C" and (under.get("fill") == "#fff") is faded
    if faded:
        left, top, right, bottom, _ = map(float, re.findall(r"[\d.]+", under.get("d")))
        assert left + 20 < right == pytest.approx(float(label.get("x")), abs=0.1)
        assert top < float(label.get("y")) < bottom
