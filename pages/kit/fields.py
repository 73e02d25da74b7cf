"""Input widgets, built from a field's description and bound to the project.

Numbers are typed in text boxes: Streamlit's number input reads `2,5` as 25 in an English browser.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, get_args

import streamlit as st
from pydantic import ValidationError

from ntc_core.chapters.section import Ask
from ntc_core.project.fields import Choice, Flag, Number, is_optional
from ntc_core.trace import InputError, T, Text, check, fixed
from ntc_core.trace.numbers import localise
from pages.kit import faults, state, views
from pages.kit.mirrors import edited, mirror, mirror_index

__all__ = ["field", "form"]

_LOOKED_UP = "\0"  # Stands for None in a select box, where None would mean "nothing chosen".
_BUTTON_ROW = 34  # Characters of options that fit side by side in the input column.


@dataclass(frozen=True)
class _Refused:
    """What was typed and not accepted. It stays in its box until the field's value changes."""

    typed: Any
    error: InputError
    owner: object
    kept: Any


def _key(ask: Ask) -> str:
    return "-".join(filter(None, (type(ask.owner).__name__, ask.name, ask.key)))


def _refusals() -> dict[str, _Refused]:
    refusals: dict[str, _Refused] = st.session_state.setdefault("refused", {})
    return refusals


def _refusal(ask: Ask) -> _Refused | None:
    refused = _refusals().get(_key(ask))
    if refused and (refused.owner is not ask.owner or refused.kept != ask.value):
        del _refusals()[_key(ask)]
        return None
    return refused


@faults.guarded
def _commit(ask: Ask, key: str, read: Callable[[Ask, Any], object]) -> None:
    if not edited(key):
        return
    typed, before = st.session_state[key], ask.value
    try:
        try:
            setattr(ask.owner, ask.name, read(ask, typed))
        except ValidationError as invalid:
            cause = invalid.errors()[0].get("ctx", {}).get("error")
            raise cause if isinstance(cause, InputError) else invalid from None
    except InputError as error:
        _refusals()[_key(ask)] = _Refused(typed, error, ask.owner, ask.value)
    else:
        _refusals().pop(_key(ask), None)
        faults.remember(lambda: setattr(ask.owner, ask.name, before))


def _as_is(ask: Ask, value: object) -> object:
    return None if value == _LOOKED_UP else value


def _read_number(ask: Ask, typed: str | float) -> float | None:
    spec, model = ask.spec, type(ask.owner)
    assert isinstance(spec, Number)
    if not isinstance(typed, str):
        value = round(typed, 9)
    elif typed.strip():
        largest = spec.le or spec.lt or 0
        value = check.parse_number(ask.name, typed, name=spec.title, thousands_up_to=largest)
    elif is_optional(model, ask.name):
        return None
    else:
        raise InputError(ask.name, T("{name} cannot be empty.", name=spec.title))
    annotation = model.model_fields[ask.name].annotation
    if int not in (annotation, *get_args(annotation)):
        return float(value)
    if value != int(value):
        raise InputError(ask.name, T("{name} must be a whole number.", name=spec.title))
    return int(value)


def _common(ask: Ask, key: str, read: Callable[[Ask, Any], object] = _as_is) -> dict[str, Any]:
    spec = ask.spec
    return {
        "label": state.label(spec.label()),
        "help": state.label(spec.help) if spec.help else None,
        "key": key,
        "on_change": _commit,
        "args": (ask, key, read),
    }


def _number(ask: Ask, spec: Number) -> None:
    key, refused = _key(ask), _refusal(ask)
    shown = "" if ask.value is None else localise(f"{ask.value:.12g}", state.language())
    box: dict[str, Any] = _common(ask, key, _read_number) | {
        "value": mirror(key, refused.typed if refused else shown) or "",
        "placeholder": state.plain(ask.fallback) if ask.fallback else None,
        "autocomplete": "off",
    }
    if spec.slider is None or ask.value is None:
        st.text_input(**box)
        return
    low, high, step = map(float, spec.slider)
    position = mirror(f"{key}-slider", min(max(float(ask.value), low), high))
    with st.container(horizontal=True, wrap=False, vertical_alignment="bottom", key=f"ntc-slider-{key}"):
        slider = _common(ask, f"{key}-slider", _read_number)
        st.slider(min_value=low, max_value=high, value=position, step=step, format="%g", **slider)
        st.text_input(label_visibility="collapsed", width=76, **box)


def _choice(ask: Ask, spec: Choice) -> None:
    names = {value: state.plain(spec.options[value]) for value in ask.options or spec.options}
    if ask.value is not None and ask.value not in names:
        names[ask.value] = state.plain(ask.shown())
    if is_optional(type(ask.owner), ask.name):
        automatic = T("Automatic: {value}", value=ask.fallback) if ask.fallback else T("Automatic")
        names = {_LOOKED_UP: state.plain(automatic), **names}
    # The browser knows an option by its label, so other labels need another widget.
    key = f"{_key(ask)}-{hash(tuple(names.values())) % 10**8}"
    chosen = _LOOKED_UP if ask.value is None else ask.value
    if sum(len(name) + 2 for name in names.values()) <= _BUTTON_ROW and _LOOKED_UP not in names:
        st.segmented_control(
            options=list(names),
            format_func=names.__getitem__,
            default=mirror(key, chosen),
            required=True,
            width="stretch",
            **_common(ask, key),
        )
    else:
        index = mirror_index(key, chosen, names)
        st.selectbox(options=list(names), index=index, format_func=names.__getitem__, **_common(ask, key))


def _widget(ask: Ask) -> None:
    spec, key = ask.spec, _key(ask)
    if isinstance(spec, Number):
        _number(ask, spec)
    elif isinstance(spec, Choice):
        _choice(ask, spec)
    elif isinstance(spec, Flag):
        st.checkbox(value=bool(mirror(key, ask.value)), **_common(ask, key))
    else:
        refused = _refusal(ask)
        words = mirror(key, refused.typed if refused else ask.value) or ""
        hint = state.plain(ask.fallback) if ask.fallback else None
        st.text_input(value=words, placeholder=hint, **_common(ask, key))


def _problem(ask: Ask, error: InputError | None) -> Text | None:
    if refused := _refusal(ask):
        kept = ask.spec.show(ask.value) if ask.value is not None else ask.fallback or fixed("–")
        return T("{problem} The results still use {value}.", problem=refused.error.text, value=kept)
    return error.text if error and error.field == ask.name else None


def _explain(asks: Sequence[Ask], error: InputError | None) -> None:
    for ask in asks:
        if problem := _problem(ask, error):
            st.html(views.message("error", problem))


def field(ask: Ask, error: InputError | None = None) -> None:
    """One input, with its message if it was refused or if `error` names it."""
    _widget(ask)
    _explain([ask], error)


def _is_narrow(ask: Ask) -> bool:
    return isinstance(ask.spec, Number) and ask.spec.slider is None


def _rows(asks: Sequence[Ask], error: InputError | None) -> None:
    waiting = list(asks)
    while waiting:
        if len(waiting) > 1 and _is_narrow(waiting[0]) and _is_narrow(waiting[1]):
            pair = [waiting.pop(0), waiting.pop(0)]
            with st.container(horizontal=True, wrap=False, vertical_alignment="bottom"):
                for ask in pair:
                    _widget(ask)
            _explain(pair, error)
        else:
            field(waiting.pop(0), error)


def form(asks: Sequence[Ask], error: InputError | None = None) -> None:
    """A column of inputs: plain numbers two abreast, and rare options folded away."""
    with st.container(gap="xsmall"):
        _rows([ask for ask in asks if not ask.folded], error)
        if folded := [ask for ask in asks if ask.folded]:
            opened = any(_problem(ask, error) for ask in folded)
            with st.expander(state.label(T("More options")), expanded=opened):
                _rows(folded, error)
