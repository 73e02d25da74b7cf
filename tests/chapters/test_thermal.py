import pytest

from ntc_core import geo
from ntc_core.batch import compute, read_sites
from ntc_core.chapters import offers, parts, summaries
from ntc_core.chapters.combinations import take
from ntc_core.chapters.layers import LAYERS
from ntc_core.chapters.site import PARTS as SITE_PARTS, choose_site
from ntc_core.cli import main
from ntc_core.project import Project
from ntc_core.project.combinations import Action
from ntc_core.site import areas, thermal_zone, thermal_zones

TOWNS = {
    "I": "Aosta,Torino,Milano,Trento,Venezia,Trieste,Bologna",
    "II": "Genova,Firenze,Portoferraio,Perugia,Roma,Cagliari,Napoli,Potenza",
    "III": "Ancona,L'Aquila,Campobasso,Bari,Isole Tremiti",
    "IV": "Reggio Calabria,Palermo,Pantelleria",
}
BY_THE_BORDER = 43.9655, 12.7535  # Between Cattolica and Gabicce Mare.


def build(project, part):
    return parts("thermal")[part].build(project)


def values(section):
    return [step.value for step in section.answers]


def sites(text):
    return compute(read_sites(text.encode()))


@pytest.mark.parametrize("zone", TOWNS)
def test_zones_go_by_region(zone):
    places = [geo.place_of(geo.find(name)) for name in TOWNS[zone].split(",")]
    assert {thermal_zone(place).zone for place in places} == {zone}
    assert set(thermal_zones(place.territory for place in places)) == {zone}


def test_the_layer_colours_all_of_italy():
    layer = LAYERS["thermal"].build(Project())
    assert len(layer.fills) == len(areas())
    assert [fill.text.plain() for fill in layer.legend] == list(TOWNS)
    assert {tag.text.plain() for tag in layer.tags} == set(TOWNS)


def test_a_nearby_zone_and_a_change_of_region_are_noted():
    (note,) = thermal_zone(geo.locate(*BY_THE_BORDER)).notes
    assert note.kind == "warning" and "begins about" in str(note)
    moved = thermal_zone(geo.place_of(geo.find("Novafeltria")))
    assert moved.zone == "I" and "Marche (thermal zone III)" in str(moved.notes[-1])
    assert not thermal_zone(geo.place_of(geo.find("Roma"))).notes


def test_the_summary_follows_site_and_override():
    project = Project()
    project.thermal.zone, project.site.altitude = "IV", 1000.0
    section = summaries(project)["thermal"]
    assert values(section) == ["IV", -11, 40]
    assert any("Thermal zone set to IV" in str(note) for note in section.notes)
    assert "Thermal zone (IV)" in str(choose_site(project, "L'Aquila"))
    assert values(summaries(project)["thermal"]) == ["III", pytest.approx(-12.998), pytest.approx(41.7858)]


def test_a_transient_phase_leaves_the_temperatures_alone():
    project = Project()
    before = values(build(project, "air"))
    project.thermal.months = 2.0
    assert values(build(project, "air")) == [*before, 5]


@pytest.mark.parametrize("altitude", [-10.0, 4810.0])
def test_every_part_at_the_extreme_altitudes(altitude):
    project = Project()
    project.site.altitude, project.thermal.source = altitude, "member"
    for part in parts("thermal"):
        section = build(project, part)
        assert section.error is None and section.answers and section.figures


def test_expansion_takes_the_chosen_change():
    project = Project()
    project.site.altitude, project.thermal.structure = 0.0, "steel"
    assert values(build(project, "uniform")) == [25, -25]
    assert values(build(project, "expansion")) == pytest.approx([12, 12, -12])
    project.thermal.material = "masonry"
    assert any(note.kind == "warning" for note in build(project, "expansion").notes)
    project.thermal.source = "member"
    assert values(build(project, "expansion")) == pytest.approx([10, 0.4 * 31, 0.4 * -12.5])
    project.thermal.winter_outer = 3.0
    assert build(project, "member").error.field == "winter_inner"


def test_the_restraint_forces_are_alternatives_in_the_combinations():
    project = Project()
    assert not [key for key in offers(project) if key.startswith("thermal.")]
    project.thermal.E, project.thermal.A = 30_000.0, 1000.0  # 3 000 000 kN · 150e-6 = 450 kN.
    project.combinations.unit, project.combinations.actions = "kN", [Action(kind="G1", value=100.0)]
    take(project, ["thermal.summer", "thermal.winter"])
    found = parts("combinations")["governing"].build(project)
    assert values(found) == pytest.approx([130 + 1.5 * 450, 100 - 1.5 * 450])


def test_the_columns_of_a_list():
    results = sites(
        "comune,lat,lon,altitude_m,thermal_zone\nBari,,,1000,\nBari,,,1000,iv\nBari,,,,V\nAtlantide,,,,\n"
        f"Novafeltria,,,0,\n,{BY_THE_BORDER[0]},{BY_THE_BORDER[1]},0,\n"
    )
    assert list(results.errors) == [2, 3]
    assert results["thermal_zone"][[0, 1, 4]].tolist() == ["III", "IV", "I"]
    assert results["Tmin_C"][[0, 1, 4]].tolist() == pytest.approx([-15, -11, -15])
    assert results["Tmax_C"][[0, 1, 4]].tolist() == pytest.approx([41.7, 40, 42])
    assert ["thermal zone" in notes.lower() for notes in results["notes"]] == [0, 1, 0, 0, 1, 1]


def test_an_earlier_output_does_not_override():
    assert "Thermal zone" not in sites("comune,thermal_zone,notes,error\nBari,III,,\n")["notes"][0]


def test_the_site_command(capsys):
    assert main(["site", "Bari", "--altitude", "1000", "--thermal-zone", "iv", "--lang", "en"]) == 0
    printed = capsys.readouterr().out
    assert "= −11.0 °C" in printed.replace("-", "−") and "= 40.0 °C" in printed


@pytest.mark.parametrize(("edition", "zoned"), [("ntc2018", True), ("ntc2008", False), ("dm1996", False)])
def test_the_site_page_takes_the_thermal_zone(edition, zoned):
    project = Project(edition=edition)
    project.thermal.zone = "IV"
    section = SITE_PARTS[0].build(project)
    assert any(ask.owner is project.thermal for ask in section.asks) == zoned
    assert any(row[1] == "IV" for row in section.tables[0].rows) == zoned
    assert any("Thermal zone set to IV" in str(note) for note in section.notes) == zoned
