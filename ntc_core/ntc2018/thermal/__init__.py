"""Temperature: NTC 2018 §3.5 and Circolare 7/2019 §C3.5. Temperatures in °C, altitudes and lengths in m."""

from ntc_core.ntc2018.thermal.air import (
    ZONES,
    AirTemperature,
    Tmax,
    Tmin,
    TransientPhase,
    air_temperature,
    transient_phase,
)
from ntc_core.ntc2018.thermal.expansion import ALPHA_T, Expansion, Movement, expansion
from ntc_core.ntc2018.thermal.members import (
    SOLAR,
    UNIFORM,
    MemberTemperature,
    Season,
    UniformChange,
    member_temperature,
    uniform_change,
)

__all__ = [
    "ALPHA_T",
    "SOLAR",
    "UNIFORM",
    "ZONES",
    "AirTemperature",
    "Expansion",
    "MemberTemperature",
    "Movement",
    "Season",
    "Tmax",
    "Tmin",
    "TransientPhase",
    "UniformChange",
    "air_temperature",
    "expansion",
    "member_temperature",
    "transient_phase",
    "uniform_change",
]
