"""What a floor or roof is used for, and its partitions."""

from typing import Annotated

from pydantic import Field

from ntc_core.project.fields import Choice, Flag, Inputs, Number
from ntc_core.trace import T, fixed, literal

__all__ = ["Assessed", "OwnLoads", "Partitions", "Use"]

_NAMES = {
    "A": T("Dwellings, hotels, wards"),
    "B1": T("Offices closed to the public"),
    "B2": T("Offices open to the public"),
    "C1": T("Schools, cafés, restaurants"),
    "C2": T("Churches, theatres, lecture halls"),
    "C3": T("Museums, access halls"),
    "C4": T("Gyms, dance halls, stages"),
    "C5": T("Large crowds, stands"),
    "D1": T("Shops"),
    "D2": T("Shopping centres, markets"),
    "E1": T("Storage, libraries, archives"),
    "E2": T("Industrial use"),
    "F": T("Vehicles up to 30 kN"),
    "G": T("Vehicles of 30 to 160 kN"),
    "H": T("Roofs, maintenance only"),
    "I": T("Usable roofs"),
    "K": T("Special roofs, plant"),
}
_CATEGORIES = {code: fixed("{code} · {name}", code=code, name=name) for code, name in _NAMES.items()}
_OCCUPIED = {code: label for code, label in _CATEGORIES.items() if code[0] in "ABCD"}
_WEIGHTS = {"length": T("Per metre"), "wall": T("Per m² of wall")}


class OwnLoads(Inputs):
    """Imposed loads given by the designer."""

    qk: Annotated[float | None, Number(T("Distributed load"), "q_k", "kN/m²", gt=0, le=500)] = None
    Qk: Annotated[
        float | None,
        Number(
            T("Concentrated load"),
            "Q_k",
            "kN",
            ge=0,
            le=900,
            help=T("On each footprint: categories F and G have two."),
        ),
    ] = None
    Hk: Annotated[float | None, Number(T("Horizontal line load"), "H_k", "kN/m", ge=0, le=100)] = None


class Assessed(Inputs):
    """The designer's loads for each category that the table leaves open."""

    E1: OwnLoads = Field(default_factory=OwnLoads)
    E2: OwnLoads = Field(default_factory=OwnLoads)
    G: OwnLoads = Field(default_factory=OwnLoads)
    K: OwnLoads = Field(default_factory=OwnLoads)


class Use(Inputs):
    """What a floor or a roof is used for. A field that does not concern the category is kept, and ignored.

    `assessed` fills the cells that the table leaves open and `raised` replaces fixed ones, so that a value assessed
    for a warehouse does not follow the user into another category.
    """

    category: Annotated[
        str,
        Choice(
            T("Category of use"),
            _CATEGORIES,
            help=T("If the use may change, consider the most demanding plausible one (C3.1.4)."),
        ),
    ] = "A"
    stairs: Annotated[
        bool,
        Flag(T("Shared stairs, balconies and galleries"), help=T("Those that serve the category above.")),
    ] = False
    served: Annotated[str, Choice(T("Category it belongs to"), _OCCUPIED)] = "A"
    category_2008: Annotated[
        str | None,
        Choice(T("Category in 2008"), {name: literal(name) for name in ("A", "C1", "C2", "C3", "D2")}),
    ] = None
    category_1996: Annotated[
        str | None, Choice(T("Category in 1996"), {name: literal(name) for name in "1234567"})
    ] = None
    assessed: Assessed = Field(default_factory=Assessed)
    raised: OwnLoads = Field(default_factory=OwnLoads)
    psi0: Annotated[
        float | None,
        Number(
            T("Combination coefficient"),
            "psi_0",
            ge=0,
            le=1,
            help=T("Tab. 2.5.I leaves it to you for category I."),
        ),
    ] = None


class Partitions(Inputs):
    """Internal partitions, by their weight per metre or by the wall's weight and height.

    DM 1996 also needs their `length` and the `area` of their floor.
    """

    given: Annotated[str, Choice(T("Weight of the partitions"), _WEIGHTS)] = "length"
    weight: Annotated[
        float, Number(T("Weight per metre"), "G_2", "kN/m", gt=0, le=100, slider=(0.1, 5, 0.05))
    ] = 2.7
    wall_weight: Annotated[
        float,
        Number(
            T("Weight of the wall"),
            "w",
            "kN/m²",
            gt=0,
            le=20,
            slider=(0.1, 2.5, 0.05),
            help=T("Per square metre of its face, plaster included."),
        ),
    ] = 1.0
    height: Annotated[float, Number(T("Height of the wall"), "h", "m", gt=0, le=20, slider=(1, 5, 0.05))] = (
        2.7
    )
    length: Annotated[float, Number(T("Length of the partitions"), "L", "m", gt=0, le=10_000)] = 30.0
    area: Annotated[float, Number(T("Area of that floor"), "A", "m²", ge=1, le=100_000)] = 100.0
