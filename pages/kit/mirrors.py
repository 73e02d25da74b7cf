"""Widgets that mirror the project, and telling a visitor's edit from an echo.

The browser sends every widget's value with each input. When a run has replaced one (a slider follows its box, a
row moves up), an input made before that run arrives still carries the old value, and Streamlit reports it as a
change. So replacements are numbered, and a hidden box brings back the last number that the browser has seen.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import TypeVar

import streamlit as st

__all__ = ["edited", "mirror", "mirror_index", "receipt"]

_V = TypeVar("_V")
_RECEIPT = "ntc-receipt"


@dataclass
class _Widget:
    """`given` is the value that the browser has or will get. Each of `replaced` may still come back."""

    given: object
    replaced: list[tuple[int, object]] = field(default_factory=list)


@dataclass
class _Ledger:
    widgets: dict[str, _Widget] = field(default_factory=dict)
    count: int = 0


def _ledger() -> _Ledger:
    ledger: _Ledger = st.session_state.setdefault("mirrors", _Ledger())
    return ledger


def _in_transit(widget: _Widget) -> list[tuple[int, object]]:
    seen = str(st.session_state.get(_RECEIPT, ""))
    return [entry for entry in widget.replaced if seen.isdecimal() and entry[0] > int(seen)]


def mirror(key: str, value: _V) -> _V | None:
    """Make a widget show `value`. Writing only on a difference leaves alone what is being typed.

    Pass the result as the widget's default: a browser that has missed a run builds the widget anew from that.
    It is None when the value is sent anyway, since Streamlit objects to having both.
    """
    ledger = _ledger()
    widget = ledger.widgets.setdefault(key, _Widget(value))
    held = [widget.given]
    if key in st.session_state:
        held.append(st.session_state[key])
        if held == [value, value]:
            return value
    if others := [old for old in held if old != value]:
        ledger.count += 1
        widget.replaced = _in_transit(widget) + [(ledger.count, old) for old in others]
    st.session_state[key] = widget.given = value
    return None


def mirror_index(key: str, value: _V, options: Iterable[_V]) -> int:
    """`mirror` for a select box, whose default is a position. There, None would let the box be cleared."""
    chosen = mirror(key, value)
    return 0 if chosen is None else list(options).index(chosen)


def edited(key: str) -> bool:
    """Whether the visitor changed a mirrored widget. Ask first in its callback."""
    widget, value = _ledger().widgets[key], st.session_state[key]
    in_transit = _in_transit(widget)
    if value is None or value == widget.given or any(value == old for _, old in in_transit):
        return False
    if not in_transit:  # Otherwise `given` is about to overwrite the edit, which must then be sent again.
        widget.given = value
    return True


def receipt() -> None:
    """The hidden box. Draw it after every mirrored widget."""
    count = str(_ledger().count)
    if fresh := st.session_state.get(_RECEIPT) != count:
        st.session_state[_RECEIPT] = count
    st.text_input(_RECEIPT, "" if fresh else count, key=_RECEIPT, label_visibility="collapsed")
