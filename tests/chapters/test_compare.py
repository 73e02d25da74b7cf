"""Expected values are worked here from the editions' formulas and tables."""

import math
import random

import pytest

from ntc_core import geo
from ntc_core.chapters import parts
from ntc_core.chapters.compare import MapChoice, change_layer, comparison
from ntc_core.chapters.site import choose_site, move_site, site_of
from ntc_core.editions import EDITIONS
from ntc_core.project import Project
from ntc_core.project.build_ups import BuildUp, Layer
from ntc_core.project.use import Use
from ntc_core.trace import InputError
from tests.pages.app import open_page, shown

OLDEST_FIRST = ("dm1996", "ntc2008", "ntc2018")
TO_50 = 0.273 * (1 - 0.5 * math.log(-math.log(0.98)))


def at(name, altitude=None):
    project = Project()
    choose_site(project, name)
    project.site.altitude = altitude
    return project


def values(row):
    return [row.value(edition) for edition in OLDEST_FIRST]


def warnings(project, key="overview"):
    return [str(note) for note in parts("compare")[key].build(project).notes if note.kind == "warning"]


def slabs(project, **roof):
    """A floor and a flat roof, each with G1 = 5 and G2 = 1.05 kN/m²."""
    layers = [Layer(material="ntc.concrete", kind="G1", thickness=500 / 24), Layer(thickness=5.0)]
    project.loads.analysis.build_ups = [
        BuildUp(id=1, layers=layers, use=Use(category="D1")),
        BuildUp(id=2, kind="roof", pitch=0.0, layers=layers, use=Use(**{"category": "H", **roof})),
        BuildUp(id=3, kind="wall"),
    ]
    return project


def test_snow_in_bologna():
    rows = comparison(Project())
    mu2 = 0.8 + 0.4 * (25 - 15) / 30
    assert values(rows["snow.ground"]) == pytest.approx([1.6, 1.5, 1.5])
    assert values(rows["snow.ground_50"]) == pytest.approx([1.6 * TO_50, 1.5, 1.5])
    assert values(rows["snow.roof"]) == pytest.approx([1.6 * mu2, 1.2, 1.2])
    assert values(rows["snow.roof_50"]) == pytest.approx([1.6 * mu2 * TO_50, 1.2, 1.2])
    assert list(rows["snow.roof"].causes("dm1996")) == ["zone", "period", "shape"]
    assert "200 years → 50 years" in str(rows["snow.roof"].reason("dm1996"))
    assert str(rows["snow.roof"].reason("ntc2008")).startswith("No change")


def test_a_reason_names_only_what_differs():
    project = at("L'Aquila")
    project.building.roof = "flat"
    row = comparison(project)["snow.roof"]
    altitude = 1 + (714 / 481) ** 2
    assert values(row)[1:] == pytest.approx([0.8 * 0.51 * altitude, 0.8 * 0.85 * altitude])
    assert list(row.causes("ntc2008")) == ["zone"]
    assert "zone III, 1.63\xa0kN/m² → zone II, 2.72\xa0kN/m² (×\xa01.667)" in str(row.reason("ntc2008"))
    assert "shape" not in row.causes("dm1996")


@pytest.mark.parametrize(
    ("altitude", "speeds"), [(500.0, (27, 27, 27)), (900.0, (27 + 12, 27 + 8, 27 * (1 + 0.37 * 0.8)))]
)
def test_wind_differs_only_above_the_zones_altitude(altitude, speeds):
    project = at("L'Aquila", altitude)
    project.wind.exposure_category = "II"
    rows, log = comparison(project), math.log(10 / 0.05)
    expected = [speed**2 / 1600 * 0.19**2 * log * (7 + log) for speed in speeds]
    assert values(rows["wind.z"]) == pytest.approx(expected)
    assert list(rows["wind.z"].causes("dm1996")) == ([] if altitude == 500 else ["speed"])


def test_imposed_loads_follow_the_mapped_category():
    project = Project()
    project.loads.use.category = "B2"
    assert values(comparison(project)["imposed.q_k"]) == [3, 3, 3]
    project.loads.use.category = "C2"
    row = comparison(project)["imposed.H_k"]
    assert values(row) == [1.5, 2, 2]
    assert "cat. 3, 1.50\xa0kN/m → cat. C2, 2.00\xa0kN/m" in str(row.reason("dm1996"))
    higher = parts("compare")["overview"].build(project).tables[0].rows[0][1]
    assert "Horizontal line load +33\xa0%" in str(higher)


def test_each_edition_combines_by_its_own_rules():
    rows = comparison(slabs(Project()))
    old, new = 1.4 * 6.05, 1.3 * 5 + 1.5 * 1.05
    assert values(rows["uls.1"]) == pytest.approx([old + 6, new + 6, new + 6])
    assert values(rows["sls.1"]) == pytest.approx([10.05] * 3)
    # Snow leads. With upkeep leading, 1.5 × (0.5 + 0.5 × 1.2) is less.
    assert values(rows["uls.2"]) == pytest.approx([old + 1.5 * 1.28, new + 1.8, new + 1.8])
    assert "uls.3" not in rows


@pytest.mark.parametrize(("psi0", "variable"), [(0.3, 2 + 0.5 * 1.2), (None, 1.2 + 2)])
def test_a_terrace_takes_snow_with_its_load_except_in_1996(psi0, variable):
    row = comparison(slabs(Project(), category="I", psi0=psi0))["uls.2"]
    weights = 1.3 * 5 + 1.5 * 1.05  # In 2008 a terrace has the ψ0 of the dwelling it serves.
    assert values(row) == pytest.approx([1.4 * 6.05 + 3, weights + 1.5 * 2.6, weights + 1.5 * variable])
    assert "Snow: left out → " in str(row.reason("dm1996"))


def test_temperatures_have_a_difference_and_1996_says_why_it_has_none():
    row = comparison(at("Bologna", 1000.0))["thermal.T_min"]
    assert values(row) == [None, -15, -19]
    assert row.ratio("ntc2008") is None
    assert str(row.change("ntc2008")) == "−4.0\xa0°C"
    assert "has no air temperatures" in str(row.reason("dm1996"))


def test_a_missing_value_is_explained_and_spares_the_rest():
    project = Project()
    project.loads.use.category = "E2"
    rows = comparison(project)
    assert rows["imposed.q_k"].value() is None
    assert str(rows["imposed.q_k"].reason("ntc2008")).startswith("No value under")
    assert all(part.build(project).error is None for part in parts("compare").values())
    assert rows["snow.ground"].value() == 1.5


def test_a_roof_that_sheds_all_snow_and_a_project_without_build_ups():
    project = Project()
    project.building.pitch, project.loads.analysis.build_ups = 70.0, []
    row = comparison(project)["snow.roof"]
    assert (values(row), row.ratio("dm1996")) == ([0, 0, 0], 1)
    assert str(row.reason("dm1996")).startswith("No change")
    assert "no floor or roof" in warnings(project, "combined")[0]


def test_an_override_of_some_editions_is_pointed_out():
    project = Project()
    project.site.altitude, project.site.wind_zone, project.wind.roughness = 300.0, 3, "B"
    assert not [
        text for key in parts("compare") for text in warnings(project, key) if "applies under" in text
    ]
    project.site.snow_zone, project.snow.Ct, project.snow.dm1996.local_qsk = "III", 0.9, 2.0
    found = " ".join(warnings(project))
    assert "(III) applies under NTC 2008, NTC 2018 only, not under DM 1996" in found
    assert "(0.9) applies under NTC 2018 only" in found
    assert "(2 kN/m²) applies under DM 1996 only" in found


@pytest.mark.parametrize("seed", range(12))
def test_the_reasons_account_for_the_whole_difference_whatever_is_selected(seed):
    pick, project = random.Random(seed), Project()
    move_site(project, pick.choice(geo.comuni()))
    project.site.altitude = pick.uniform(0, 1800)
    project.building.roof = pick.choice(["flat", "mono", "duo", "hipped", "multi"])
    project.building.pitch = pick.uniform(6, 50)
    project.snow.exposure = pick.choice(["windswept", "normal", "sheltered"])
    project.snow.return_period = pick.choice([None, 100.0])
    project.wind.return_period = pick.choice([None, 200.0])
    project.loads.use.category = pick.choice(["A", "C1", "C5", "D2", "F"])
    before, rows = project.model_dump(), comparison(project)
    assert project.model_dump() == before
    for edition in OLDEST_FIRST[:2]:
        assert comparison(project.model_copy(update={"edition": edition})) == rows
        for row in rows.values():
            if row.value(edition) is not None:
                pairs = [(then.value, now.value) for then, now in row.causes(edition).values()]
                if row.additive:
                    rebuilt = row.value(edition) + sum(now - then for then, now in pairs)
                else:
                    rebuilt = row.value(edition) * math.prod(now / then for then, now in pairs)
                assert rebuilt == pytest.approx(row.value()), row.key


@pytest.mark.parametrize("edition", EDITIONS)
def test_earlier_editions_are_marked_in_every_table_and_legend(edition):
    for part in parts("compare", edition).values():
        section = part.build(Project(edition=edition))
        names = [
            item.name for figure in section.figures for item in figure.items if getattr(item, "name", None)
        ]
        names += [text for table in section.tables for text in (table.title, *table.columns)]
        names += [answer.title for answer in section.answers]
        old = [str(name) for name in names if "DM 1996" in str(name) or "NTC 2008" in str(name)]
        assert part.optional and old and all("superseded" in name for name in old)


@pytest.mark.parametrize(
    ("comune", "choice", "colour", "words"),
    [
        ("Bari", {}, "red", "+33\xa0%"),  # 0.75 → 1.00
        ("Bologna", {}, "blue", "−6\xa0%"),  # 1.60 → 1.50
        ("Bologna", {"action": "snow_50"}, "red", "+16\xa0%"),
        ("Bologna", {"since": "ntc2008"}, "paper", "0\xa0%"),
        ("Roma", {"action": "wind", "level": 500.0}, "paper", "0\xa0%"),
        ("Roma", {"action": "wind", "level": 900.0}, "blue", "−19\xa0%"),  # (34.99 / 39)²
        ("Milano", {"action": "T_min", "since": "ntc2008", "level": 1000.0}, "blue", "−4.0\xa0°C"),
    ],
)
def test_the_map(comune, choice, colour, words):
    layer = change_layer(MapChoice(**choice))
    fill = layer.fills[site_of(at(comune)).place.territory.id]
    assert (fill.colour, str(fill.text).split(" · ")[0]) == (colour, words)
    assert {(f.colour, f.opacity) for f in layer.fills.values()} <= {
        (f.colour, f.opacity) for f in layer.legend
    }
    assert f"at {choice.get('level', 200):g} m" in str(layer.title)


def test_the_map_says_why_1996_has_no_air_temperature():
    with pytest.raises(InputError, match="no air temperatures"):
        change_layer(MapChoice(action="T_max"))


@pytest.mark.parametrize(
    ("comune", "choice", "doubtful"),
    [
        ("Rieti", {"since": "ntc2008"}, True),
        ("Rieti", {"since": "ntc2008", "action": "snow_50"}, True),
        ("L'Aquila", {"since": "ntc2008"}, False),
        ("Rieti", {}, False),
        ("Rieti", {"since": "ntc2008", "action": "wind", "level": 900.0}, False),
        ("Rieti", {"action": "wind", "level": 500.0}, False),
        ("Rieti", {"action": "wind", "level": 501.0}, True),
        ("Genova", {"action": "wind"}, True),
        ("Roma", {"since": "ntc2008", "action": "T_max"}, True),
    ],
)
def test_the_map_marks_an_unconfirmed_value(comune, choice, doubtful):
    fill = change_layer(MapChoice(**choice)).fills[site_of(at(comune)).place.territory.id]
    assert ("not confirmed" in str(fill.text)) == doubtful


@pytest.mark.parametrize("key", ["overview", "snow"])
@pytest.mark.parametrize(
    ("comune", "zone", "warned"),
    [("Avellino", None, True), ("Avellino", "II", False), ("L'Aquila", None, False)],
)
def test_an_increase_that_rests_on_an_unconfirmed_zone_says_so(key, comune, zone, warned):
    project = at(comune)
    project.site.snow_zone = zone
    assert any("Zone III is not confirmed" in text for text in warnings(project, key)) == warned


def test_the_overview_keeps_the_notes_on_unconfirmed_values():
    said = " ".join(map(str, parts("compare")["overview"].build(at("Genova")).notes))
    assert "zones 7 and 8, come from one scan" in said
    assert "Category A of 2018 → cat. 1" in said


def test_the_page_opens_on_the_answer():
    text = shown(open_page("compare", at("Bari")))
    assert "If it was designed to DM 1996 (superseded)Higher today: Snow on the roof +14\xa0%" in text
    assert "200 years" in text


@pytest.mark.parametrize("tab", [*parts("compare"), "map"])
def test_each_tab_points_out_an_uneven_override_once(tab):
    project = Project(edition="dm1996")
    project.snow.exposure = "sheltered"
    app = open_page("snow", project)
    app.session_state["tabs"]["compare"] = tab
    app.switch_page("pages/compare.py").run()
    assert not app.exception
    assert shown(app).count("(Sheltered) applies under") == (tab in ("overview", "snow", "combined"))


@pytest.mark.parametrize(
    ("altitude", "change", "group"),
    [(714.0, "≈\xa00\xa0%", "Unchanged"), (1100.0, "−0.1\xa0%", "Lower today")],
)
def test_a_difference_of_rounding_in_the_tables_counts_as_unchanged(altitude, change, group):
    """Zone 3 gains 0.02 m/s for each metre in 2008, and 27 × 0.37 / 500 = 0.01998 today."""
    project = at("L'Aquila", altitude)
    assert str(comparison(project)["wind.top"].change("ntc2008")) == change
    verdict = parts("compare")["overview"].build(project).tables[1].rows
    assert [str(name) for name, words in verdict if "wind" in str(words)] == [group]


@pytest.mark.parametrize(("km", "coastal"), [(2.0, True), (2.1, False)])
def test_the_coastal_strip_is_named_where_it_changes_the_category(km, coastal):
    project = at("Genova")
    project.wind.roughness, project.site.coast_km = "A", km
    row = comparison(project)["wind.top"]
    assert (row.ratio("ntc2008") > 1.01) == coastal
    assert ("by the sea are now class D" in str(row.reason("ntc2008"))) == coastal


def test_a_difference_too_small_to_print_has_no_sign():
    assert str(comparison(at("Trieste", 2.0))["thermal.T_min"].change("ntc2008")) == "≈\xa00\xa0°C"
    assert str(comparison(at("Trieste", 25.0))["thermal.T_min"].change("ntc2008")) == "−0.1\xa0°C"
    assert str(comparison(at("L'Aquila"))["wind.top"].reason("ntc2008")).endswith("(≈\xa00\xa0%).")


def test_an_unchanged_factor_is_given_once_and_named():
    reason = str(comparison(Project())["snow.roof"].reason("ntc2008"))
    assert "1.50\xa0kN/m² (50-year load by zone and formula" in reason
    assert "→" not in str(comparison(Project())["imposed.q_k"].reason("ntc2008"))


@pytest.mark.parametrize(
    ("roof", "pitch", "warned"),
    [
        ("duo", 15.0, False),
        ("duo", 16.0, True),
        ("hipped", 59.0, True),
        ("duo", 60.0, False),
        ("mono", 30.0, False),
        ("duo", None, False),
    ],
)
def test_a_roof_with_its_own_pitch_says_that_it_misses_mu_2_of_1996(roof, pitch, warned):
    project = slabs(Project())
    project.building.roof, project.loads.analysis.build_ups[1].pitch = roof, pitch
    found = [text for text in warnings(project, "combined") if "not the greater" in text]
    assert [text.startswith("DM 1996") for text in found] == [True] * warned
