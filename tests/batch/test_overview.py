import numpy as np
import pytest

from ntc_core import batch
from ntc_core.batch import overview
from ntc_core.project import Project
from pages.kit import map as kit_map, state


def computed(text):
    return batch.compute(batch.read_sites(text.encode()))


def test_dots_take_the_colour_of_their_band_and_leave_bad_rows_out():
    heights = (0, 199, 200, 799, 800, 1000)
    results = computed("comune,altitude_m\nAtlantide,5\n" + "".join(f"Aosta,{h}\n" for h in heights))
    layer, total = overview.dots(results, "altitude_m")
    assert total == 6
    assert [dot.colour for dot in layer.markers] == ["blue", "blue", "sky", "orange", "red", "red"]
    assert [layer.legend[index].text.plain() for index in (0, 4)] == ["0 … 200", "800 … 1000"]


def test_every_quantity_can_be_drawn_and_a_name_stays_text():
    results = computed("name,comune\n<b>$x${a},Aosta\nB,Atlantide\n")
    assert set(overview.available(results)) == set(overview.QUANTITIES) - {"SLV_ag_g"}
    for name in overview.available(results):
        (dot,) = overview.dots(results, name)[0].markers
        assert dot.text.html().startswith("&lt;b&gt;$x${a} · Aosta: ")


@pytest.mark.parametrize(("name", "worst"), [("qsk_kN_m2", np.max), ("Tmin_C", np.min)])
def test_thinning_keeps_the_most_severe_site_on_top(name, worst, monkeypatch):
    monkeypatch.setattr(overview, "MOST_DOTS", 20)
    points = np.random.default_rng(1).uniform((44.5, 9, 0), (45.5, 11, 1400), (300, 3))
    results = computed("lat,lon,altitude_m\n" + "".join(f"{a:.4f},{b:.4f},{c:.0f}\n" for a, b, c in points))
    layer, total = overview.dots(results, name)
    assert (total, 8 < len(layer.markers) <= 20) == (300, True)
    assert layer.markers[-1].lat in results["lat"][results[name] == worst(results[name])]


@pytest.mark.parametrize("lang", ["en", "it"])
@pytest.mark.parametrize(
    ("name", "escaped"),
    [("<b>A</b>", "&lt;b&gt;A&lt;/b&gt;"), ("$x$ $q_sk$", "$x$ $q_sk$"), ("&lt;{a}", "&amp;lt;{a}")],
)
def test_a_name_reaches_the_tooltip_of_the_map_as_text(name, escaped, lang, monkeypatch):
    """Leaflet reads a tooltip as HTML."""
    monkeypatch.setattr(state, "project", Project)
    monkeypatch.setattr(state, "language", lambda: lang)
    results = computed(f"name,comune\n{name},Aosta\n")
    for quantity in ("qsk_kN_m2", "snow_zone"):
        scene = kit_map._scene(overview.dots(results, quantity)[0], "sites")
        ((_, _, tooltip, *_),) = scene["markers"]
        assert tooltip.startswith(f"{escaped} · Aosta: ")
        assert "<" not in tooltip
