"""The example projects, as edits of a new one. The buildings are imaginary, and the sites are town centres."""

from collections.abc import Callable

from ntc_core.chapters import offers
from ntc_core.chapters.combinations import complete, take
from ntc_core.chapters.site import choose_site
from ntc_core.project import Project
from ntc_core.project.build_ups import Layer, Storey, Strip
from ntc_core.project.building import Building
from ntc_core.project.seismic import Floor

__all__ = ["EXAMPLES"]


def _at(comune: str, building: Building, *templates: str) -> Project:
    """A project whose build-ups, numbered from 1, come from `templates`."""
    project = Project(building=building)
    choose_site(project, comune)
    project.site.altitude_confirmed = True
    project.wind.z = round(building.top, 1)
    project.thermal.length = building.length
    analysis = project.loads.analysis
    analysis.build_ups, analysis.issued = [], 0
    for template in templates:
        analysis.add(template)
    return project


def _combine(project: Project, *prefixes: str) -> Project:
    """Combine the results whose keys start with `prefixes`, as links that follow the other chapters."""
    project.combinations.actions, keys = [], offers(project)
    take(project, [key for prefix in prefixes for key in keys if key.startswith(prefix)])
    complete(project)
    return project


def _describe(project: Project, title: str, description: str, *ticks: str) -> None:
    """The title block names no client and no designer, since there are none."""
    report = project.report
    report.title, report.description, report.code, report.revision = title, description, "ESEMPIO", "0"
    report.ticks = dict.fromkeys(ticks, True)


def _floors(*floors: tuple[float, float]) -> list[Floor]:
    return [Floor(height=height, weight=weight) for height, weight in floors]


def _alpine_house() -> Project:
    building = Building(length=13, width=9, height=5.8, pitch=32, storeys=2)
    project = _at("Bormio", building, "timber_floor", "tiled_roof")
    _describe(project, "Casa unifamiliare a Bormio", "Due piani in muratura, con solaio e tetto in legno.")
    project.snow.obstructed = True
    project.wind.roughness = "C"
    analysis = project.loads.analysis
    analysis.beam.weight, analysis.beam.span = 0.4, 4.2
    analysis.column.storeys = [Storey(build_up=n, area=16, weight=weight) for n, weight in ((2, 3), (1, 3))]
    project.loads.area, project.loads.floors = 16, 1
    seismic = project.seismic
    seismic.soil, seismic.material, seismic.period_structure = "B", "masonry", "other"
    seismic.q_sld = 1.5
    seismic.floors = _floors((2.9, 900), (2.9, 650))
    return _combine(project, "loads.build_up.2.", "snow.roof")


def _coastal_shed() -> Project:
    building = Building(length=48, width=20, height=7.5, pitch=6, storeys=1, open_x=25)
    project = _at("Manfredonia", building, "blank")
    _describe(project, "Capannone a Manfredonia", "Telai in acciaio di 20 m di luce, vicino al mare.")
    project.wind.roughness = "D"
    analysis = project.loads.analysis
    roof = analysis.build_ups[0]
    roof.name, roof.kind, roof.partitioned, roof.use.category = "Copertura leggera", "roof", False, "H"
    roof.layers = [
        Layer(material="other.area", name="Pannello sandwich", weight=0.15, drawn=8),
        Layer(material="other.line", name="Arcarecci", kind="G1", weight=0.24, spacing=150, drawn=16),
    ]
    analysis.beam.strips, analysis.beam.weight, analysis.beam.span = [Strip(width=6)], 1.1, 20
    analysis.column.storeys = [Storey(area=60, weight=18)]
    project.loads.use.category, project.loads.floors = "H", 1
    seismic = project.seismic
    seismic.material, seismic.layout, seismic.period_structure = "steel", "one_storey", "steel_frame"
    seismic.floors = _floors((7.5, 750))
    project.thermal.structure = "steel"
    project.combinations.table_set = "A1"
    project.report.ticks = {"combinations.table": False}  # Its rows are for a model, and would fill pages.
    return _combine(project, "loads.build_up.1.", "snow.roof", "wind.x.net", "wind.y.net")


def _school() -> Project:
    building = Building(length=42, width=16, height=10.8, roof="flat", parapet=1, storeys=3)
    project = _at("L'Aquila", building, "clay_floor", "flat_roof", "infill_wall")
    _describe(
        project, "Scuola all'Aquila", "Tre piani a telaio in c.a., con copertura piana.", "snow.projection"
    )
    project.snow.obstructed = True
    project.wind.roughness = "B"
    analysis = project.loads.analysis
    project.loads.use.category = analysis.build_ups[0].use.category = "C1"
    # The equivalent load of partitions is for dwellings and offices, so a school weighs its own.
    floor, walls = analysis.build_ups[0], Layer(material="other.area", name="Tramezzi", weight=1.2)
    floor.partitioned, floor.layers = False, [walls, *floor.layers]
    project.loads.area, project.loads.floors = 30, 2
    analysis.beam.span = 6
    analysis.column.storeys = [Storey(build_up=2, area=30, weight=40), Storey(count=2, area=30, weight=40)]
    project.hazard.use_class = "III"
    project.seismic.soil, project.seismic.ductility = "B", "B"
    project.seismic.q, project.seismic.q_sld = 3.3, 1.5
    project.seismic.floors = _floors((3.6, 7400), (3.6, 7400), (3.6, 5600))
    return _combine(project, "loads.build_up.1.")


def _existing_building() -> Project:
    building = Building(length=26, width=12, height=12.4, pitch=20, storeys=4)
    project = _at("Perugia", building, "clay_floor", "tiled_roof", "infill_wall")
    project.edition = "dm1996"
    _describe(
        project,
        "Condominio a Perugia",
        "Quattro piani in c.a., progettati con il DM 1996.",
        "compare.overview",
    )
    project.wind.roughness = "B"
    project.loads.floors = 3
    project.seismic.soil = "B"
    project.seismic.floors = _floors((3.1, 3200), (3.1, 3200), (3.1, 3200), (3.1, 2300))
    return _combine(project, "loads.build_up.1.")


EXAMPLES: dict[str, Callable[[], Project]] = {
    "alpine-house": _alpine_house,
    "coastal-shed": _coastal_shed,
    "school": _school,
    "existing-building": _existing_building,
}
"""By file name. `pages/kit/projects.py` has their titles."""
