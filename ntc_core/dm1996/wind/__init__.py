"""Wind: DM 16/01/1996 chapter 7 and Circolare 156/1996. Names and units are those of `ntc2018.wind`.

So `vb` is the decree's vref, `cr` its αR and `qr` its qref, in N/m². The steps show the decree's symbols.

>>> round(reference_speed(zone=3, altitude=700).qr, 1)
680.6
"""

from ntc_core.dm1996.wind.buildings import cpe
from ntc_core.dm1996.wind.clauses import Clauses
from ntc_core.dm1996.wind.edition import Zone
from ntc_core.dm1996.wind.structures import round_cp
from ntc_core.dm1996.wind.terrain import ROUGHNESS
from ntc_core.ntc2018.wind import CATEGORIES, SURFACES, Hill, ce, ct, p
from ntc_core.trace import Formula, Note, T

__all__ = [
    "CATEGORIES",
    "ROUGHNESS",
    "SURFACES",
    "ZONES",
    "Hill",
    "canopy_loads",
    "categories",
    "ce",
    "cpe",
    "cr",
    "ct",
    "cylinder_loads",
    "exposure",
    "exposure_category",
    "friction",
    "internal",
    "local_peak",
    "p",
    "peak_pressure",
    "pressure",
    "qr",
    "reference_speed",
    "roof_drag",
    "roof_zones",
    "round_cp",
    "sphere_loads",
    "topography",
    "tower_loads",
    "truss_loads",
    "vb",
    "wall_zones",
]

ZONES = {
    1: Zone(25, 1000, 0.012),
    2: Zone(25, 750, 0.024),
    3: Zone(27, 500, 0.030),
    4: Zone(28, 500, 0.030),
    5: Zone(28, 750, 0.024),
    6: Zone(28, 500, 0.030),
    7: Zone(29, 1000, 0.024),
    8: Zone(31, 1500, 0.012),
    9: Zone(31, 500, 0.030),
}
"""Tab. 7.1."""

_ONE_COPY = Note(
    "interpretation",
    T(
        "The coefficients of this clause come from one scan of the Circolare, and are not confirmed by another source."
    ),
)
CLAUSES = Clauses(
    year="1996",
    labels={
        "static": "§7.1",
        "pressure": "§7.2",
        "tangential": "§7.3",
        "kinetic": "§7.4",
        "speed": "§7.4",
        "zones": "§7.4 Tab. 7.1",
        "period": "C.7.4",
        "exposure": "§7.5",
        "parameters": "§7.5 Tab. 7.2",
        "categories": "§7.5 Fig. 7.2",
        "classes": "§7.5 Tab. 7.3",
        "topography": "C.7.5",
        "shape": "C.7.6",
        "building": "C.7.6.1",
        "through": "C.7.6.1",
        "multiple": "C.7.6.2",
        "canopy": "C.7.6.3",
        "truss": "C.7.6.4",
        "tower": "C.7.6.5",
        "cylinder": "C.7.6.6",
        "sphere": "C.7.6.7",
        "local": "C.7.6.8",
        "friction": "C.7.7 Tab. C.7.4",
        "dynamic": "C.7.8",
        "vortex": "C.7",
    },
    symbols={"v_b_0": "v_ref_0", "v_b": "v_ref", "c_r": "alpha_R", "v_r": "v_ref_TR", "q_r": "q_ref"},
    remarks={
        "zones": Note(
            "interpretation",
            T(
                "$k_a$, and the speeds of zones 7 and 8, come from one scan of the decree, and are not confirmed "
                "by another source."
            ),
        ),
        "period": Note(
            "interpretation",
            T(
                "The expression for $alpha_R$ is reconstructed from a damaged scan, so that it gives about 1 at 50 "
                "years. The third decimal of its 0.14 is not confirmed."
            ),
        ),
        "short_period": Note(
            "warning",
            T(
                "A return period under 50 years was only for temporary or minor isolated constructions, with the "
                "consent of the Servizio Tecnico Centrale."
            ),
        ),
        **dict.fromkeys(("multiple", "canopy", "cylinder", "sphere", "local"), _ONE_COPY),
    },
    zones=ZONES,
    highest=None,
    periods=None,
    return_coefficient=Formula(
        "c_r", "0.65 * (1 - 0.14 * ln(-ln(1 - 1 / T_R)))", T("Return coefficient"), "period", digits=3
    ),
    kinetic=Formula("q_r", "v_r ** 2 / 1.6", T("Reference kinetic pressure"), "kinetic", "N/m²", 1),
    charted_cd=True,
    knows_airtight=True,
    mono_canopy="0.8 if alpha <= 35 else 1.2",
    windward_canopy="0.6 * (1 + sin(alpha))",
    local_peaks=(-1.6, 1.6),
)

canopy_loads = CLAUSES.canopy_loads
categories = CLAUSES.categories
cr = CLAUSES.cr
cylinder_loads = CLAUSES.cylinder_loads
exposure = CLAUSES.exposure
exposure_category = CLAUSES.exposure_category
friction = CLAUSES.friction
internal = CLAUSES.internal
local_peak = CLAUSES.local_peak
peak_pressure = CLAUSES.peak_pressure
pressure = CLAUSES.pressure
qr = CLAUSES.qr
reference_speed = CLAUSES.reference_speed
roof_drag = CLAUSES.roof_drag
roof_zones = CLAUSES.roof_zones
sphere_loads = CLAUSES.sphere_loads
topography = CLAUSES.topography
tower_loads = CLAUSES.tower_loads
truss_loads = CLAUSES.truss_loads
vb = CLAUSES.vb
wall_zones = CLAUSES.wall_zones
