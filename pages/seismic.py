"""Earthquake."""

from ntc_core.trace import T
from pages.kit.chapter import chapter_page
from pages.kit.hazard import hazard_prompt, hazard_view
from pages.kit.shell import enter
from pages.kit.spectra import floors_view, profile_view, spectrum_view

enter()
chapter_page(
    "seismic",
    first=["horizontal"],
    above=hazard_prompt,
    custom={
        "hazard": hazard_view,
        **dict.fromkeys(("horizontal", "states", "vertical", "displacement"), spectrum_view),
        "subsoil": profile_view,
        "forces": floors_view,
    },
    titles={
        "hazard": T("Hazard"),
        "horizontal": T("Spectrum"),
        "states": T("Limit states"),
        "vertical": T("Vertical"),
        "displacement": T("Displacements"),
        "subsoil": T("Subsoil"),
        "behaviour": T("Factor q"),
        "forces": T("Static forces"),
        "geotechnical": T("Slopes, walls"),
    },
)
