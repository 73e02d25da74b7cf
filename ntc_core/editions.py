"""The editions of the code, by the name that scripts and files use."""

from collections.abc import Mapping

from ntc_core.trace import Text, literal

__all__ = ["EDITIONS"]

EDITIONS: Mapping[str, Text] = {"ntc2018": literal("NTC 2018")}
