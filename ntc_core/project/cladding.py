"""How the wind on the building's walls and roof is computed and shown."""

from typing import Annotated

from ntc_core.project.fields import Choice, Flag, Inputs, Number
from ntc_core.trace import T, literal

__all__ = ["CladdingInputs"]

_DIRECTIONS = {name: literal(name.replace("-", "−")) for name in ("X", "Y", "-X", "-Y")}
_CASES = {
    "neg": T("negative series"),
    "pos": T("positive series"),
    "neg_pos": T("negative windward, positive leeward"),
    "pos_neg": T("positive windward, negative leeward"),
}
_SHOWN = {
    "external": T("External pressure"),
    "least": T("Net, most suction"),
    "most": T("Net, most pressure"),
}
_SERIES = {"global": T("Global"), "local": T("Local")}
_BANDS = {"one": T("One band"), "storeys": T("A band for each storey")}
_SENT = {
    "roof_least": T("Roof, most suction"),
    "roof_most": T("Roof, most pressure"),
    "walls_least": T("Walls, most suction"),
    "walls_most": T("Walls, most pressure"),
}
_ZONES = {name: literal(name) for name in (*"ABCDEF", "Fa", "Fb", *"GHIJKLMN", *map(str, range(1, 41)))}


class CladdingInputs(Inputs):
    """Options for the pressure zones, and the choice of what is drawn."""

    direction: Annotated[
        str,
        Choice(
            T("Wind drawn"),
            _DIRECTIONS,
            help=T(
                "X blows along the length. Y blows across the ridges, and meets the first pitch or the low eave. "
                "The answers and the download cover every direction."
            ),
            printed=False,
        ),
    ] = "Y"
    case: Annotated[str | None, Choice(T("Case drawn"), _CASES, printed=False)] = None
    shown: Annotated[str, Choice(T("Pressure drawn"), _SHOWN, printed=False)] = "external"
    series: Annotated[
        str,
        Choice(
            T("Coefficients"),
            _SERIES,
            help=T("Global for the main structure. Local for single members, cladding and fixings."),
        ),
    ] = "global"
    area: Annotated[
        float,
        Number(
            T("Loaded area"),
            "A",
            "m²",
            gt=0,
            le=999,
            help=T("Of one element. Up to 1 m² gives $c_pe_1$, and from 10 m² $c_pe_10$."),
        ),
    ] = 10.0
    bands: Annotated[
        str,
        Choice(
            T("Windward wall above $z$ = $b$"),
            _BANDS,
            help=T("Each band takes the pressure at its top, so one band gives the larger force."),
        ),
    ] = "one"
    reduced: Annotated[bool, Flag(T("Multi-span factors of Fig. C3.3.18"))] = False
    airtight: Annotated[bool, Flag(T("Completely airtight"), help=T("No internal pressure."))] = False
    friction: Annotated[bool, Flag(T("Include friction"))] = True
    sent: Annotated[
        str,
        Choice(
            T("For the combinations"),
            _SENT,
            help=T("The combinations page can take this net pressure in each direction and case."),
            printed=False,
        ),
    ] = "roof_least"
    sent_zone: Annotated[str | None, Choice(T("Zone for the combinations"), _ZONES, printed=False)] = None
