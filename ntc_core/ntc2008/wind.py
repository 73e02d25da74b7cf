"""Wind: NTC 2008 §3.3 and Circolare 617/2009 §C3.3. Names and units are those of `ntc2018.wind`.

So `cr` is the Circolare's αR and `qr` the decree's qb, in N/m². Most clauses are those of 1996.

>>> round(reference_speed(zone=3, altitude=700).qr, 1)
600.6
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
    1: Zone(25, 1000, 0.010),
    2: Zone(25, 750, 0.015),
    3: Zone(27, 500, 0.020),
    4: Zone(28, 500, 0.020),
    5: Zone(28, 750, 0.015),
    6: Zone(28, 500, 0.020),
    7: Zone(28, 1000, 0.015),
    8: Zone(30, 1500, 0.010),
    9: Zone(31, 500, 0.020),
}
"""Tab. 3.3.I."""

_AS_1996 = Note(
    "interpretation",
    T(
        "This rule is taken from Circolare 156/1996. That Circolare 617/2009 repeats all of it is not confirmed."
    ),
)
_UNSEEN = Note(
    "interpretation",
    T(
        "This rule was not checked against the text of Circolare 617/2009, and is not confirmed: check it there."
    ),
)
CLAUSES = Clauses(
    year="2008",
    labels={
        "static": "§3.3.3",
        "pressure": "§3.3.4",
        "tangential": "§3.3.5",
        "kinetic": "§3.3.6",
        "speed": "§3.3.2",
        "zones": "§3.3.2 Tab. 3.3.I",
        "period": "C3.3.2",
        "exposure": "§3.3.7",
        "parameters": "§3.3.7 Tab. 3.3.II",
        "categories": "§3.3.7 Fig. 3.3.2",
        "classes": "§3.3.7 Tab. 3.3.III",
        "topography": "C3.3.7",
        "shape": "C3.3.10",
        "building": "C3.3.10.1",
        "through": "C3.3.10.1",
        "multiple": "C3.3.10.2",
        "canopy": "C3.3.10.3",
        "truss": "C3.3.10.4",
        "tower": "C3.3.10.5",
        "cylinder": "C3.3.10.6",
        "sphere": "C3.3.10.7",
        "local": "C3.3.10.8",
        "friction": "C3.3.11",
        "dynamic": "§3.3.8",
        "vortex": "§3.3",
    },
    symbols={"c_r": "alpha_R", "v_r": "v_b_TR", "q_r": "q_b"},
    remarks={
        "short_period": Note(
            "warning", T("A return period under 50 years lowers the wind that the decree prescribes.")
        ),
        "period": Note(
            "interpretation",
            T("The expression for $alpha_R$ is not confirmed: check it in Circolare 617/2009."),
        ),
        **dict.fromkeys(("canopy", "local"), _UNSEEN),
        **dict.fromkeys(("topography", "through", "multiple", "truss", "cylinder", "sphere"), _AS_1996),
    },
    zones=ZONES,
    highest=1500.0,
    periods=(10, 500),
    return_coefficient=Formula(
        "c_r", "0.75 * sqrt(1 - 0.2 * ln(-ln(1 - 1 / T_R)))", T("Return coefficient"), "period", digits=3
    ),
    kinetic=Formula("q_r", "1 / 2 * 1.25 * v_r ** 2", T("Reference kinetic pressure"), "kinetic", "N/m²", 1),
    charted_cd=False,
    knows_airtight=False,
    mono_canopy="1.2 * (1 + sin(alpha))",
    windward_canopy="0.8 * (1 + sin(alpha))",
    local_peaks=(-1.8,),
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
