"""Earthquake."""

from ntc_core.trace import T
from pages.kit.chapter import chapter_page
from pages.kit.shell import enter
from pages.kit.spectra import floors_view, profile_view, spectrum_view

enter()
chapter_page(
    "seismic",
    custom={
        **dict.fromkeys(("horizontal", "states", "vertical", "displacement"), spectrum_view),
        "subsoil": profile_view,
        "forces": floors_view,
    },
    titles={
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
