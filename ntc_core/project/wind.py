"""Inputs of the wind chapter."""

from typing import Annotated

from ntc_core.project.fields import Choice, Inputs, Number
from ntc_core.trace import T, literal

__all__ = ["WindInputs"]

_CLASSES = {
    "A": T("A: city, tall buildings"),
    "B": T("B: town, industry, woods"),
    "C": T("C: scattered obstacles"),
    "D": T("D: open ground, coast"),
}
_CATEGORIES = {name: literal(name) for name in ("I", "II", "III", "IV", "V")}
_SURFACES = {"smooth": T("Smooth"), "rough": T("Rough"), "very_rough": T("Very rough")}
_RELIEFS = {
    "none": T("No isolated relief"),
    "crest": T("On the crest of a hill"),
    "plateau": T("Above an escarpment"),
    "slope": T("On a slope"),
}


class WindInputs(Inputs):
    """What wind needs beyond the site and the building."""

    z: Annotated[float, Number(T("Height above ground"), "z", "m", ge=0, le=200, slider=(0, 200, 0.5))] = 10.0
    roughness: Annotated[
        str | None,
        Choice(
            T("Roughness class"),
            _CLASSES,
            help=T("The terrain around the site, as in Tab. 3.3.III. In doubt take the more open class."),
            of_site=True,
        ),
    ] = None
    exposure_category: Annotated[
        str | None,
        Choice(
            T("Exposure category"),
            _CATEGORIES,
            help=T("Follows from zone, roughness, distance from the sea and altitude. I is the most severe."),
            of_site=True,
        ),
    ] = None
    cp: Annotated[
        float,
        Number(
            T("Pressure coefficient"),
            "c_p",
            ge=-10,
            le=10,
            help=T("Negative for suction. With 1 the result is the peak kinetic pressure, times $c_d$."),
        ),
    ] = 1.0
    ct: Annotated[
        float,
        Number(
            T("Topography coefficient"),
            "c_t",
            gt=0,
            le=3,
            help=T("Generally 1, in the mountains too. More near the top of an isolated hill or slope."),
            of_site=True,
        ),
    ] = 1.0
    relief: Annotated[
        str,
        Choice(
            T("Hill or escarpment (1996 method)"),
            _RELIEFS,
            help=T("Computes $c_t$ by Circolare 156/1996, for the whole wind chapter."),
            of_site=True,
        ),
    ] = "none"
    relief_height: Annotated[
        float, Number(T("Height of the relief"), "H", "m", ge=0.1, le=3000, of_site=True)
    ] = 50.0
    relief_length: Annotated[
        float, Number(T("Slope length in plan"), "D", "m", ge=0.1, le=50000, of_site=True)
    ] = 200.0
    relief_distance: Annotated[
        float, Number(T("Distance behind the edge"), "x", "m", ge=0, le=50000, of_site=True)
    ] = 0.0
    relief_level: Annotated[
        float, Number(T("Height above the foot of the slope"), "h", "m", ge=0, le=3000, of_site=True)
    ] = 25.0
    cd: Annotated[
        float,
        Number(
            T("Dynamic coefficient"),
            "c_d",
            gt=0,
            le=3,
            help=T(
                "1 for regular buildings up to 80 m tall and for industrial sheds. The standard has no "
                "formula: for tall, slender or flexible structures take it from CNR-DT 207 or EN 1991-1-4."
            ),
        ),
    ] = 1.0
    return_period: Annotated[
        float | None,
        Number(
            T("Return period"),
            "T_R",
            "years",
            ge=5,
            le=10000,
            help=T("Leave empty for the standard's own. A shorter one is for construction phases only."),
        ),
    ] = None
    duration: Annotated[
        float | None,
        Number(
            T("Duration of a transient phase"),
            unit="months",
            gt=0,
            le=600,
            help=T(
                "For construction and transient phases only. The return period may drop to 5 years for up "
                "to 3 months, and to 10 years for up to 12."
            ),
        ),
    ] = None
    local_vb: Annotated[
        float | None,
        Number(
            T("Base speed from a local study"),
            "v_b",
            "m/s",
            gt=0,
            le=100,
            help=T(
                "For 50 years. Above 1500 m the standard asks for it; without it you get the value at 1500 m, "
                "which is only a minimum."
            ),
            of_site=True,
        ),
    ] = None
    surface: Annotated[str, Choice(T("Surface, for friction"), _SURFACES)] = "rough"
