"""Impacts (§3.6.3): equivalent static forces in kN, and where they act, in m."""

from collections.abc import Mapping
from dataclasses import dataclass

from ntc_core.trace import Formula, Result, Sheet, T, check

__all__ = [
    "DECK_FACTOR",
    "SOFFIT_ANGLE",
    "TRACK_BANDS",
    "TRAFFIC",
    "DeckImpact",
    "Impact",
    "TrainImpact",
    "VehicleImpact",
    "barrier_impact",
    "deck_impact",
    "forklift_impact",
    "train_impact",
    "vehicle_impact",
]

TRAFFIC: Mapping[str, float] = {
    "motorway": 1000.0,
    "local": 750.0,
    "urban": 500.0,
    "cars": 50.0,
    "lorries": 150.0,
}
"""Tab. 3.6.III: Fd,x. The last two are for car parks and garages."""
TRACK_BANDS = ((5.0, 4000.0, 1500.0), (15.0, 2000.0, 750.0))
"""Up to and including each distance from the track's axis: the force along it and across it."""
SOFFIT_ANGLE = 10.0

_ROAD, _BRIDGE, _RAIL = "§3.6.3.3.1", "§3.6.3.3.2", "§3.6.3.4"
_HEIGHT, _FORCE = T("Height of the force"), T("Impact force")
_ACROSS = Formula("F_d_y", "0.50 * F_d_x", T("Across the traffic"), f"{_ROAD} [3.6.7]", "kN", 0)
_WIDTH = Formula("b_F", "min(1.50, b)", T("Width of the loaded area"), _ROAD, "m")
DECK_FACTOR = Formula("r", "1 if h <= 5 else 6 - h if h <= 6 else 0", T("Clearance factor"), _ROAD)
_DECK = Formula("F", "r * F_d_x", _FORCE, f"{_ROAD} [3.6.8]", "kN", 0)
_LIFT = Formula("F_v", "F * sin(alpha)", T("Upward part, on the soffit"), _ROAD, "kN", 1)
_PUSH = Formula("F_h", "F * cos(alpha)", T("Horizontal part, on the soffit"), _ROAD, "kN", 1)
_LADEN = Formula("W", "W_0 + Q_max", T("Forklift with its maximum load"), _ROAD, "kN", 1)
_FORKLIFT = Formula("F", "5 * W", _FORCE, f"{_ROAD} [3.6.9]", "kN", 1)
_BARRIER = Formula("z", "min(h - 0.10, 1.0)", _HEIGHT, _BRIDGE, "m")


@dataclass(frozen=True)
class Impact(Result):
    """A horizontal force `F` at `z` above the road or the floor."""

    F: float
    z: float


@dataclass(frozen=True)
class TrainImpact(Result):
    """`Fdx` along the track or `Fdy` across it, at `z` above the rails."""

    Fdx: float
    Fdy: float
    z: float


@dataclass(frozen=True)
class VehicleImpact(Result):
    """`Fdx` along the traffic or `Fdy` across it, at `z` above the road, on an area `height` by `width`."""

    Fdx: float
    Fdy: float
    z: float
    height: float
    width: float


@dataclass(frozen=True)
class DeckImpact(Result):
    """`F` on the vertical face; on the soffit it is inclined, with parts `Fh` and, upward, `Fv`."""

    r: float
    F: float
    Fh: float
    Fv: float


def _sheet() -> Sheet:
    sheet = Sheet()
    text = T(
        "Apply impacts to the members, or their protections, whose failure has local or widespread effects "
        "(categories 2 and 3)."
    )
    sheet.note("info", text, "§3.6.3 Tab. 3.6.II")
    return sheet


def _along(sheet: Sheet, traffic: str) -> float:
    force = TRAFFIC[check.choice("traffic", traffic, TRAFFIC)]
    return sheet.given("F_d_x", force, T("Along the traffic"), f"{_ROAD} Tab. 3.6.III", "kN", 0)


def vehicle_impact(traffic: str, width: float) -> VehicleImpact:
    """A road vehicle against a column or wall `width` m wide. `traffic` is a key of `TRAFFIC`.

    >>> vehicle_impact("cars", width=0.4)
    VehicleImpact(Fdx=50.0, Fdy=25.0, z=0.5, height=0.25, width=0.4)
    """
    sheet = _sheet()
    width = check.number("width", width, gt=0, unit="m", name=T("Width of the member"))
    along = _along(sheet, traffic)
    across = sheet.calc(_ACROSS, F_d_x=along)
    z, height = (0.5, 0.25) if traffic == "cars" else (1.25, 0.5)
    sheet.given("z", z, _HEIGHT, _ROAD, "m", 2)
    sheet.given("h_F", height, T("Height of the loaded area"), _ROAD, "m", 2)
    if traffic != "cars":
        text = T("The standard's second position, 1.25 m up, names no vehicle. It is used for all but cars.")
        sheet.note("interpretation", text, _ROAD)
    sheet.note("info", T("The two directions never act together."), _ROAD)
    return VehicleImpact(along, across, z, height, sheet.calc(_WIDTH, b=width), **sheet.trace())


def deck_impact(traffic: str, clearance: float) -> DeckImpact:
    """A road vehicle against a beam or deck `clearance` m above the road.

    >>> deck_impact("motorway", clearance=5.5).F
    500.0
    """
    sheet = _sheet()
    h = check.number("clearance", clearance, gt=0, unit="m", name=T("Clear height"))
    along, r = _along(sheet, traffic), sheet.calc(DECK_FACTOR, h=h)
    force = sheet.calc(_DECK, r=r, F_d_x=along)
    angle = sheet.given("alpha", SOFFIT_ANGLE, T("Inclination on the soffit"), _ROAD, "°")
    push, lift = (sheet.calc(formula, F=force, alpha=angle) for formula in (_PUSH, _LIFT))
    if r:
        text = T(
            "The force acts on the vertical face and, inclined upward, on the soffit, over 0.25 m × 0.25 m."
        )
        sheet.note("info", text, _ROAD)
    else:
        sheet.note("limit", T("From 6 m of clear height up, the standard applies no force."), _ROAD)
    return DeckImpact(r, force, push, lift, **sheet.trace())


def forklift_impact(weight: float, load: float) -> Impact:
    """A forklift in regular use, of own `weight` and maximum `load` in kN.

    >>> forklift_impact(weight=30, load=15)
    Impact(F=225.0, z=0.75)
    """
    sheet = _sheet()
    weight = check.number("weight", weight, gt=0, unit="kN", name=T("Forklift's weight"))
    load = check.number("load", load, ge=0, unit="kN", name=T("Maximum load"))
    force = sheet.calc(_FORKLIFT, W=sheet.calc(_LADEN, W_0=weight, Q_max=load))
    return Impact(force, sheet.given("z", 0.75, _HEIGHT, _ROAD, "m", 2), **sheet.trace())


def barrier_impact(height: float) -> Impact:
    """A road vehicle against a bridge's safety barrier, whose top is `height` m above the road.

    >>> barrier_impact(height=1.2)
    Impact(F=100.0, z=1.0)
    """
    sheet = _sheet()
    height = check.number("barrier_height", height, gt=0.1, unit="m", name=T("Height of the barrier"))
    force = sheet.given("F", 100.0, _FORCE, _BRIDGE, "kN", 0)
    text = T(
        "This is the force across the road that the barrier passes to the supports. Local checks of the deck "
        "follow §5.1.3.10, and members above the carriageway take the forces for road vehicles."
    )
    sheet.note("info", text, _BRIDGE)
    text = T(
        "This force is for bridges. For parapets in car parks the standard gives no value: vehicles on "
        "barriers are assessed case by case, and $H_k$ of categories F and G is for pedestrians only."
    )
    sheet.note("warning", text, "§3.1.4 Tab. 3.1.II")
    return Impact(force, sheet.calc(_BARRIER, h=height), **sheet.trace())


def train_impact(distance: float) -> TrainImpact:
    """A derailed train against a member `distance` m from the track's axis.

    >>> train_impact(distance=5)
    TrainImpact(Fdx=4000.0, Fdy=1500.0, z=1.8)
    """
    sheet, title = _sheet(), T("Distance from the track's axis")
    d = sheet.given("d", check.number("distance", distance, ge=0, unit="m", name=title), title, _RAIL, "m")
    along, across = next(((x, y) for limit, x, y in TRACK_BANDS if d <= limit), (0.0, 0.0))
    sheet.given("F_d_x", along, T("Along the track"), _RAIL, "kN", 0)
    sheet.given("F_d_y", across, T("Across the track"), _RAIL, "kN", 0)
    text = T(
        "These forces apply where there is no specific risk analysis, and not to the supports of railway "
        "canopies and platform roofs."
    )
    sheet.note("info", text, _RAIL)
    if along:
        sheet.note("info", T("The two directions never act together."), _RAIL)
    else:
        sheet.note("limit", T("Beyond 15 m from the track's axis, the standard applies no force."), _RAIL)
    return TrainImpact(along, across, sheet.given("z", 1.8, _HEIGHT, _RAIL, "m", 2), **sheet.trace())
