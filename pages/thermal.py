"""Temperature."""

from functools import partial

from ntc_core.trace import T
from pages.kit.chapter import chapter_page, section_view
from pages.kit.map import zone_map
from pages.kit.shell import enter

enter()
chapter_page(
    "thermal",
    custom={"air": partial(section_view, beside=partial(zone_map, "thermal", "thermal"))},
    titles={
        "air": T("Air and map"),
        "uniform": T("Building"),
        "member": T("Member"),
        "expansion": T("Expansion"),
    },
)
