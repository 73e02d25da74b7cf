"""The one error for bad input, and the checks that raise it."""

import re
from collections.abc import Collection
from typing import TypedDict, TypeVar, Unpack

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ntc_core.trace.text import T, Text, fixed, join, literal, unit_text

__all__ = ["Floats", "InputError", "array", "choice", "number", "parse_number"]

Floats = NDArray[np.float64]
_Option = TypeVar("_Option")


class InputError(ValueError):
    """Input that cannot be used. `field` is the argument's name; `text` gives the value and the limit."""

    def __init__(self, field: str, text: Text) -> None:
        super().__init__(field, text)
        self.field = field
        self.text = text

    def __str__(self) -> str:
        words = self.text.plain()
        return words if not self.field or words.startswith(self.field) else f"{self.field}: {words}"


class _Limits(TypedDict, total=False):
    ge: float | None
    gt: float | None
    le: float | None
    lt: float | None
    unit: str
    name: Text | None


_BOUNDS = (
    ("ge", np.greater_equal, T("at least")),
    ("gt", np.greater, T("more than")),
    ("le", np.less_equal, T("at most")),
    ("lt", np.less, T("less than")),
)


def _not_a_number(field: str, name: Text | None, value: object) -> InputError:
    text = T("{name} must be a number, not “{value}”.", name=name or field, value=str(value)[:40])
    return InputError(field, text)


def array(field: str, values: ArrayLike, **limits: Unpack[_Limits]) -> Floats:
    """Return `values` as floats if all are finite and in range. `name` stands for `field` in prose."""
    name = limits.get("name")
    try:
        raw = np.asarray(values)
        if raw.dtype.kind not in "iufO":
            raise TypeError
        floats = raw.astype(np.float64, copy=False)
    except (TypeError, ValueError, OverflowError):
        raise _not_a_number(field, name, values) from None
    if not (finite := np.isfinite(floats)).all():
        raise _not_a_number(field, name, raw[~finite].flat[0])
    for key, holds, words in _BOUNDS:
        limit = limits.get(key)
        if isinstance(limit, int | float) and not (within := holds(floats, limit)).all():
            unit = limits.get("unit", "")
            value = float(floats[~within].flat[0])
            text = T(
                "{name} must be {relation} {limit}{unit}, not {value}.",
                name=name or field,
                relation=words,
                limit=limit,
                unit=literal(unit) if unit in ("", "°") else fixed(" {unit}", unit=unit_text(unit)),
                value=value if float(f"{value:.6g}") == value and abs(value) < 1e15 else f"{value:.12g}",
            )
            raise InputError(field, text)
    return floats


def number(field: str, value: object, **limits: Unpack[_Limits]) -> float:
    """`array` for a single value.

    >>> number("pitch", 95, ge=0, le=90, unit="°")
    Traceback (most recent call last):
    ntc_core.trace.check.InputError: pitch must be at most 90°, not 95.
    """
    if not isinstance(value, int | float | np.number):
        raise _not_a_number(field, limits.get("name"), value)
    return float(array(field, value, **limits))


def choice(field: str, value: object, options: Collection[_Option], *, name: Text | None = None) -> _Option:
    """Return the option that equals `value`."""
    for option in options:
        if np.ndim(value) == 0 and option == value and isinstance(option, bool) == isinstance(value, bool):  # type: ignore[arg-type]
            return option
    text = T(
        "{name} must be one of {options}, not “{value}”.",
        name=name or field,
        options=join(str(option) for option in options),
        value=str(value)[:40],
    )
    raise InputError(field, text)


_PLAIN = re.compile(r"[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][+-]?[0-9]{1,3})?")
_GROUPED = re.compile(r"([+-]?[1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")


def parse_number(field: str, text: str, *, name: Text | None = None, thousands_up_to: float = 0) -> float:
    """Read a number typed with a decimal comma or point.

    `1.200` is 1.2, but is refused when 1200 is possible too, that is, at most `thousands_up_to`.

    >>> parse_number("pitch", "37,5"), parse_number("area", "1.234,5")
    (37.5, 1234.5)
    """
    typed = " ".join(text.replace("−", "-").split())
    grouped = _GROUPED.fullmatch(typed)
    as_grouped = float(f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}") if grouped else None
    if _PLAIN.fullmatch(typed):
        value = float(typed.replace(",", "."))
        if as_grouped is not None and abs(as_grouped) <= thousands_up_to:
            words = T(
                "{name}: “{typed}” may mean {large} or {small}. Write it without a thousands separator, "
                "or with more or fewer than three decimals.",
                name=name or field,
                typed=typed,
                large=as_grouped,
                small=value,
            )
            raise InputError(field, words)
        return number(field, value, name=name)
    if as_grouped is None:
        raise _not_a_number(field, name, text)
    return number(field, as_grouped, name=name)
