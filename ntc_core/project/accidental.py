"""Inputs of the chapter on accidental actions."""

from typing import Annotated

from pydantic import Field

from ntc_core.ntc2018.accidental.fire_load import DECREE, MEASURES
from ntc_core.project.fields import Choice, Flag, Inputs, Number, Words
from ntc_core.trace import T, literal

__all__ = ["AccidentalInputs", "ExplosionInputs", "FireInputs", "FuelInputs", "ImpactInputs"]

_CURVES = {
    "standard": T("Standard (ISO 834)"),
    "hydrocarbon": T("Hydrocarbon"),
    "external": T("External fire"),
}
_CONTAINERS = {
    "none": T("No container"),
    "non-combustible": T("Non-combustible"),
    "fire-resisting": T("Fire-resisting"),
}
_FACTORS = {"dm2007": literal(DECREE), "own": T("My own")}
_RISKS = {"I": T("I · low"), "II": T("II · moderate"), "III": T("III · high")}
_EXTINGUISHING = {0: T("No system"), 1: T("Water-based"), 2: T("Other agent")}
_HYDRANTS = {0: T("No network"), 6: T("Internal network"), 7: T("Internal and external network")}
_CATEGORIES = {1: T("1 · negligible effects"), 2: T("2 · local effects"), 3: T("3 · widespread effects")}
_TRAFFIC = {
    "motorway": T("Motorways, extra-urban roads"),
    "local": T("Local roads"),
    "urban": T("Urban roads"),
    "cars": T("Car parks: cars"),
    "lorries": T("Car parks: goods vehicles over 3.5 t"),
}


class FuelInputs(Inputs):
    """One combustible material in the compartment."""

    name: Annotated[str, Words(T("Material"), 60)] = ""
    mass: Annotated[float | None, Number(T("Mass"), "g", "kg", ge=0, le=1e9)] = None
    H: Annotated[float | None, Number(T("Net calorific value"), "H", "MJ/kg", gt=0, le=150)] = None
    cellulosic: Annotated[bool, Flag(T("Cellulosic"), help=T("Wood, paper and the like."))] = False
    container: Annotated[str, Choice(T("Container"), _CONTAINERS)] = "none"


def _example() -> list[FuelInputs]:
    return [FuelInputs(mass=30_000.0, H=17.5, cellulosic=True)]


class FireInputs(Inputs):
    """The nominal curve and the compartment. `extinguishing` and `hydrants` are keys of `MEASURES`, or 0."""

    curve: Annotated[
        str,
        Choice(
            T("Nominal curve"),
            _CURVES,
            help=T(
                "Standard for mainly cellulosic fuel; hydrocarbon for large amounts of hydrocarbons; external "
                "for members outside the burning compartment."
            ),
        ),
    ] = "standard"
    minutes: Annotated[
        float,
        Number(
            T("Time from ignition"),
            "t",
            "min",
            ge=0,
            le=360,
            slider=(0, 360, 5),
            help=T("The classes are 15, 20, 30, 45, 60, 90, 120, 180, 240 and 360 minutes."),
        ),
    ] = 60.0
    area: Annotated[float, Number(T("Gross area"), "A", "m²", gt=0, le=1e6)] = 800.0
    qf: Annotated[float, Number(T("Nominal fire load"), "q_f", "MJ/m²", ge=0, le=1e6)] = 600.0
    listed: Annotated[bool, Flag(T("Compute $q_f$ from a list of materials"))] = False
    fuels: list[FuelInputs] = Field(default_factory=_example, max_length=30)
    factors: Annotated[
        str,
        Choice(
            T("Source of the factors"),
            _FACTORS,
            help=T("Enter your own from DM 3 August 2015, or from EN 1991-1-2 with its national annex."),
        ),
    ] = "dm2007"
    risk: Annotated[str, Choice(T("Fire risk class"), _RISKS)] = "II"
    extinguishing: Annotated[int, Choice(T("Automatic extinguishing"), _EXTINGUISHING)] = 0
    hydrants: Annotated[int, Choice(T("Hydrants"), _HYDRANTS)] = 0
    venting: Annotated[bool, Flag(MEASURES[3][1])] = False
    detection: Annotated[bool, Flag(MEASURES[4][1])] = False
    team: Annotated[bool, Flag(MEASURES[5][1])] = False
    routes: Annotated[bool, Flag(MEASURES[8][1])] = False
    access: Annotated[bool, Flag(MEASURES[9][1])] = False
    delta_q1: Annotated[float | None, Number(T("Size factor"), "delta_q1", ge=1, le=10)] = None
    delta_q2: Annotated[float | None, Number(T("Activity factor"), "delta_q2", ge=0.8, le=10)] = None
    delta_n: Annotated[float | None, Number(T("Protection factor"), "delta_n", ge=0.2, le=1)] = None


class ExplosionInputs(Inputs):
    """The room and its vent panels."""

    category: Annotated[int, Choice(T("Category of the explosion"), _CATEGORIES)] = 2
    vented: Annotated[bool, Flag(T("The room has suitable vent panels"))] = True
    pv: Annotated[
        float, Number(T("Vents give way at"), "p_v", "kN/m²", ge=0, le=100, slider=(0, 15, 0.5))
    ] = 2.0
    Av: Annotated[float, Number(T("Vent area"), "A_v", "m²", gt=0, le=900)] = 10.0
    V: Annotated[float, Number(T("Room volume"), "V", "m³", gt=0, le=1e6)] = 100.0
    studied: Annotated[float | None, Number(T("Pressure from a study"), "p_d", "kN/m²", gt=0, le=1e5)] = None


class ImpactInputs(Inputs):
    """What strikes, and what is struck."""

    traffic: Annotated[str, Choice(T("Road or car park"), _TRAFFIC)] = "urban"
    width: Annotated[
        float, Number(T("Width of the member"), "b", "m", gt=0, le=50, slider=(0.1, 3, 0.05))
    ] = 0.6
    clearance: Annotated[float, Number(T("Clear height"), "h", "m", gt=0, le=50, slider=(2, 7, 0.05))] = 5.3
    barrier_height: Annotated[
        float, Number(T("Height of the barrier"), "h", "m", gt=0.1, le=6, slider=(0.5, 2, 0.05))
    ] = 1.2
    weight: Annotated[
        float, Number(T("Forklift's weight"), "W_0", "kN", gt=0, le=999, slider=(5, 150, 1))
    ] = 30.0
    load: Annotated[float, Number(T("Maximum load"), "Q_max", "kN", ge=0, le=999, slider=(0, 100, 1))] = 15.0
    distance: Annotated[
        float, Number(T("Distance from the track's axis"), "d", "m", ge=0, le=500, slider=(0, 20, 0.5))
    ] = 8.0
    studied: Annotated[float | None, Number(T("Force from a study"), "A_d", "kN", gt=0, le=1e7)] = None


class AccidentalInputs(Inputs):
    """Fire, explosions and impacts."""

    fire: FireInputs = Field(default_factory=FireInputs)
    explosion: ExplosionInputs = Field(default_factory=ExplosionInputs)
    impact: ImpactInputs = Field(default_factory=ImpactInputs)
