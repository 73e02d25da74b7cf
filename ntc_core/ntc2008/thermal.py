"""Temperature: NTC 2008 §3.5. One pair of air temperatures for all Italy; the rest is as in 2018."""

from collections.abc import Callable
from dataclasses import fields, replace
from functools import wraps
from typing import Any, ParamSpec, TypeVar

from ntc_core.ntc2018 import thermal as ntc2018
from ntc_core.ntc2018.thermal import ALPHA_T, SOLAR, UNIFORM, AirTemperature
from ntc_core.trace import InputError, Result, Sheet, T, Text, check

__all__ = [
    "ALPHA_T",
    "SOLAR",
    "T_MAX",
    "T_MIN",
    "UNIFORM",
    "air_temperature",
    "expansion",
    "member_temperature",
    "uniform_change",
]

T_MIN = -15.0
T_MAX = 45.0
_AIR = "2008 §3.5.2"
_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result", bound=Result)


def restated(result: _Result) -> _Result:
    """A 2018 result, and those within it, under the 2008 labels. The clauses kept their numbers."""
    labels = {step.clause for step in result.steps} | {note.clause for note in result.notes}
    values = {field.name: getattr(result, field.name) for field in fields(result)}
    inner: dict[str, Any] = {
        name: restated(value) for name, value in values.items() if isinstance(value, Result)
    }
    clauses = {label: f"2008 {label}" if label.startswith(("§3.5", "C3.5")) else label for label in labels}
    return replace(result, **inner).relabelled(clauses)


def _unchanged(clause: Callable[_Arguments, _Result]) -> Callable[_Arguments, _Result]:
    @wraps(clause)
    def under_2008(*args: _Arguments.args, **kwargs: _Arguments.kwargs) -> _Result:
        return restated(clause(*args, **kwargs))

    return under_2008


uniform_change = _unchanged(ntc2018.uniform_change)
member_temperature = _unchanged(ntc2018.member_temperature)
expansion = _unchanged(ntc2018.expansion)


def _extreme(sheet: Sheet, symbol: str, title: Text, usual: float, field: str, local: float | None) -> float:
    if local is None:
        text = T(
            "The 2008 air temperatures, −15 °C and 45 °C for all Italy, are unconfirmed: they were not checked "
            "against the official text."
        )
        sheet.note("interpretation", text, _AIR)
        return sheet.given(symbol, usual, title, _AIR, "°C", 1)
    local = check.number(field, local, ge=-60, le=60, unit="°C", name=title)
    text = T(
        "{name} set to {value} °C from site statistics, not {usual} °C.", name=title, value=local, usual=usual
    )
    sheet.note("override", text, _AIR)
    return sheet.given(symbol, local, title, _AIR, "°C", 1)


def air_temperature(*, local_Tmin: float | None = None, local_Tmax: float | None = None) -> AirTemperature:
    """The extremes in °C, whatever the place and altitude. A `local_` value from site statistics replaces one.

    >>> air_temperature()
    AirTemperature(Tmin=-15.0, Tmax=45.0)
    """
    sheet = Sheet()
    low = _extreme(sheet, "T_min", T("Winter minimum"), T_MIN, "local_Tmin", local_Tmin)
    high = _extreme(sheet, "T_max", T("Summer maximum"), T_MAX, "local_Tmax", local_Tmax)
    if low >= high:
        text = T("$T_min$, {low:.1f} °C, must be below $T_max$, {high:.1f} °C.", low=low, high=high)
        raise InputError("local_Tmax" if local_Tmin is None else "local_Tmin", text)
    return AirTemperature(low, high, **sheet.trace())
