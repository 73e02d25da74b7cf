from typing import Annotated

import pytest

from ntc_core import geo
from ntc_core.chapters import parts
from ntc_core.chapters.layers import LAYERS
from ntc_core.chapters.site import choose_site, move_site, site_of, suggestions
from ntc_core.figures import palette
from ntc_core.project import Project
from ntc_core.project.fields import Inputs, Number
from ntc_core.project.site import drop_site_values
from ntc_core.site import areas
from ntc_core.trace import InputError, literal


def edited():
    project = Project()
    project.site.altitude, project.site.altitude_confirmed, project.site.coast_km = 300.0, True, 0.0
    project.site.snow_zone, project.site.wind_zone = "I-A", 7
    project.snow.local_qsk, project.building.pitch = 3.5, 37.5
    return project


@pytest.mark.parametrize(
    "text", ["L'Aquila", " l aquila ", "A345", "066049", "42,35 13,40", "42°21'N 13°24'E"]
)
def test_one_box_takes_names_codes_and_coordinates(text):
    project = Project()
    assert choose_site(project, text) is None
    site = site_of(project)
    assert (site.place.comune.label, site.altitude, site.snow_zone) == ("L'Aquila (AQ)", 714, "II")


def test_a_name_replaces_a_point():
    project = Project()
    move_site(project, (40.3, 8.7))
    assert (site_of(project).wind_zone, site_of(project).place.by_name) == (6, False)
    choose_site(project, "Trieste")
    assert (project.site.lat, project.site.lon, site_of(project).wind_zone) == (None, None, 8)


def test_every_comune_can_be_stored_and_found_again():
    project = Project()
    for comune in geo.comuni():
        move_site(project, comune)
        assert site_of(project).place.comune is comune


def test_moving_drops_what_belonged_to_the_site_and_says_so():
    project = edited()
    notice = choose_site(project, "Roma").plain()
    for words in ("Altitude (300 m)", "Confirmation", "(0 km)", "I Alpina", "Wind zone (7)", "(3.5 kN/m²)"):
        assert words in notice
    assert not site_of(project).overridden
    assert (project.site.altitude_confirmed, project.snow.local_qsk) == (False, None)
    assert project.building.pitch == 37.5


def test_choosing_the_same_site_drops_nothing():
    project = edited()
    assert choose_site(project, "bologna") is None
    assert project == edited()


def test_values_in_lists_are_dropped_too():
    class Row(Inputs):
        local: Annotated[float, Number(literal("local"), of_site=True)] = 1.0
        other: Annotated[float, Number(literal("other"))] = 1.0

    class Rows(Inputs):
        rows: list[Row]

    inputs = Rows(rows=[Row(other=5.0), Row(local=2.0)])
    assert [value for _, value in drop_site_values(inputs)] == [2.0]
    assert inputs.rows == [Row(other=5.0), Row()]


@pytest.mark.parametrize(
    ("text", "why", "offered"),
    [
        ("castro", "More than one", ["Castro (BG)", "Castro (LE)"]),
        ("Castro (MI)", "There is no", ["Castro (BG)", "Castro (LE)"]),
        ("39.5 12", "at sea", []),
        ("46.0 8.95", "abroad", []),
        ("13.4 42.35", "swapped", []),
        ("42.35", "Italy|cannot be read", []),
        ("qqqqzz", "No comune", []),
    ],
)
def test_a_refusal_says_why_and_changes_nothing(text, why, offered):
    project = edited()
    with pytest.raises(InputError, match=why) as refused:
        choose_site(project, text)
    assert project == edited()
    assert sorted(comune.label for comune in suggestions(text, refused.value)) == offered


def test_a_near_miss_offers_the_comune():
    with pytest.raises(InputError) as refused:
        choose_site(Project(), "Firenzze")
    assert suggestions("Firenzze", refused.value)[0].name == "Firenze"


def test_the_section_gives_values_sources_and_notes():
    project = Project()
    choose_site(project, "L'Aquila")
    project.site.wind_zone = 4
    section = parts("site")["site"].build(project)
    rows = {str(name): (str(value), str(source)) for name, value, source in section.tables[0].rows}
    assert rows["Region"][0] == "Abruzzo"
    assert rows["Altitude"] == ("714 m", "Town hall of L'Aquila (ISTAT)")
    assert rows["Wind zone"] == ("4", "Entered by you")
    assert {note.kind for note in section.notes} == {"estimate", "override"}


@pytest.mark.parametrize(("name", "count"), [("snow", 4), ("wind", 9)])
def test_a_layer_colours_every_area_and_names_every_zone(name, count):
    layer = LAYERS[name].build(Project())
    colours = {entry.colour for entry in layer.legend}
    assert len(colours) == len({str(tag.text) for tag in layer.tags}) == count
    assert {layer.fills[area.id].colour for area in areas()} == colours <= set(palette.LIGHT)


@pytest.mark.parametrize(
    ("name", "comune", "zone"),
    [
        ("snow", "Aosta", "I Alpina"),
        ("snow", "Roma", "III"),
        ("wind", "Alghero", "6"),
        ("wind", "Lipari", "9"),
    ],
)
def test_an_area_has_its_zones_colour(name, comune, zone):
    layer = LAYERS[name].build(Project())
    fill = layer.fills[geo.place_of(geo.find(comune)).territory.id]
    assert [str(entry.text) for entry in layer.legend if entry.colour == fill.colour] == [zone]
    assert f"zone {zone} " in str(fill.text)


def test_snow_zones_have_the_colours_of_their_curves():
    chart = parts("snow")["ground"].build(Project()).figures[0]
    curves = [(line.name, line.colour) for line in chart.items[:4]]
    assert [(entry.text, entry.colour) for entry in LAYERS["snow"].build(Project()).legend] == curves


def test_coordinates_moved_ashore_are_not_called_the_users_own():
    def source(point):
        project = Project()
        if point:
            move_site(project, point)
        rows = parts("site")["site"].build(project).tables[0].rows
        return next(row[2].plain() for row in rows if "Coordinates" in str(row[0]))

    assert source(None) == "Town centre"
    assert source((42.35, 13.4)) == "Entered by you"
    off_rimini = " ".join(source((44.073, 12.588)).split())
    assert off_rimini == "Nearest land to the point entered, 44.07300° N 12.58800° E"
