"""Wind."""

from functools import partial

from ntc_core.trace import T
from pages.kit.chapter import chapter_page, section_view
from pages.kit.map import zone_map
from pages.kit.shell import enter

enter()
chapter_page(
    "wind",
    first=["pressure"],
    custom={"speed": partial(section_view, beside=partial(zone_map, "wind", "wind"))},
    titles={
        "pressure": T("Pressure"),
        "speed": T("Speed and map"),
        "walls": T("Walls"),
        "roof": T("Roof"),
        "forces": T("Forces"),
        "hill": T("Hills"),
    },
    groups={T("Other structures"): ["canopy", "cylinder", "dome", "sphere", "truss", "tower", "vortex"]},
)
