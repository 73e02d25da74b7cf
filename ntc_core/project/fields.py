"""Inputs described once: the same description validates a file, builds the widget and labels the report."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from types import NoneType
from typing import Any, ClassVar, get_args

from pydantic import BaseModel, ConfigDict, GetCoreSchemaHandler
from pydantic_core import CoreSchema, core_schema

from ntc_core.trace import InputError, T, Text, check, fixed, literal
from ntc_core.trace.maths import Symbol
from ntc_core.trace.text import unit_text

__all__ = ["Choice", "Flag", "Inputs", "Number", "Spec", "Words", "is_optional", "spec_of"]


class Inputs(BaseModel):
    """A group of inputs. Assignments are validated, and a refused one changes nothing."""

    model_config = ConfigDict(extra="forbid", validate_assignment=True, defer_build=True, strict=True)


@dataclass(frozen=True)
class Spec:
    """What an input is called and what it accepts. It goes in the field's `Annotated`."""

    title: Text
    help: Text | None = field(default=None, kw_only=True)
    of_site: bool = field(default=False, kw_only=True)  # Goes back to its default when the site changes.
    printed: bool = field(default=True, kw_only=True)  # False for a switch that a report has no use for.

    def label(self) -> Text:
        """The title with any symbol and unit."""
        return self.title

    def show(self, value: Any) -> Text:
        """`value` for a person to read."""
        return fixed("{value}", value=value)

    def validate(self, name: str, value: Any) -> None:
        """Raise `InputError` if `value` is not accepted."""

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        def validate(value: object, info: core_schema.ValidationInfo) -> object:
            if value is not None:
                self.validate(info.field_name or "", value)
            return value

        return core_schema.with_info_after_validator_function(validate, handler(source))


@dataclass(frozen=True)
class Number(Spec):
    """A float or an int. `slider` is (from, to, step); None, where the type allows it, means "not given"."""

    SMALLEST: ClassVar[float] = 1e-30  # Products of smaller magnitudes underflow to zero.

    symbol: str = ""
    unit: str = ""
    ge: float | None = None
    gt: float | None = None
    le: float | None = None
    lt: float | None = None
    slider: tuple[float, float, float] | None = None

    def label(self) -> Text:
        template = "{title}" + (" {symbol}" if self.symbol else "") + (" [{unit}]" if self.unit else "")
        return fixed(template, title=self.title, symbol=Symbol.parse(self.symbol), unit=unit_text(self.unit))

    def validate(self, name: str, value: Any) -> None:
        check.number(
            name, value, ge=self.ge, gt=self.gt, le=self.le, lt=self.lt, unit=self.unit, name=self.title
        )
        if 0 < abs(value) < self.SMALLEST:
            raise InputError(name, T("{name} is too close to zero to compute with.", name=self.title))


@dataclass(frozen=True)
class Choice(Spec):
    """One of `options`, which maps each stored value to its label."""

    options: Mapping[Any, Text] = field(hash=False)

    def show(self, value: Any) -> Text:
        return self.options[value]

    def validate(self, name: str, value: Any) -> None:
        check.choice(name, value, self.options, name=self.title)


@dataclass(frozen=True)
class Flag(Spec):
    """Yes or no."""

    def show(self, value: Any) -> Text:
        return T("yes") if value else T("no")


@dataclass(frozen=True)
class Words(Spec):
    """A user's own text."""

    longest: int = 200

    def show(self, value: Any) -> Text:
        return literal(value)

    def validate(self, name: str, value: Any) -> None:
        if len(value) > self.longest:
            text = T("{name} may have at most {limit} characters.", name=self.title, limit=self.longest)
            raise InputError(name, text)


@cache
def spec_of(model: type[Inputs], name: str) -> Spec:
    """The description of one field."""
    return next(item for item in model.model_fields[name].metadata if isinstance(item, Spec))


def is_optional(model: type[Inputs], name: str) -> bool:
    """Whether the field may be None."""
    return NoneType in get_args(model.model_fields[name].annotation)
