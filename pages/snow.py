"""Snow."""

from functools import partial

from ntc_core.trace import T
from pages.kit.chapter import chapter_page, section_view
from pages.kit.map import zone_map
from pages.kit.shell import enter

enter()
chapter_page(
    "snow",
    first=["roof"],
    custom={"ground": partial(section_view, beside=partial(zone_map, "snow", "snow"))},
    titles={
        "ground": T("Ground load and map"),
        "step": T("Taller building"),
        "projection": T("Parapets"),
        "overhang": T("Overhang"),
        "guard": T("Snow guards"),
        "coefficients": T("Coefficients"),
    },
)
