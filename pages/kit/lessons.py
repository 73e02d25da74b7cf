"""A lesson on a page. Every frame is sent at once, so that the browser follows a drag without the server."""

import json
from functools import cache
from html import escape
from typing import Any
from zlib import crc32

import streamlit as st

from ntc_core.lessons import LESSONS, Frame
from ntc_core.paths import ASSETS
from ntc_core.trace import T, format_number, maths
from ntc_core.trace.maths import Fence, Frac, Math, Op, Power, Root, Row, Symbol
from pages.kit import charts, state, views

__all__ = ["lesson_view", "packed"]

_WEB = ASSETS / "web"
_SCRIPT = (_WEB / "lesson.js").read_text(encoding="utf-8")
_CHARTS = f"charts.js?v={crc32((_WEB / 'charts.js').read_bytes())}"


def _formula(node: Math, lang: str) -> str:
    """HTML for `node`. KaTeX runs only on Streamlit's own elements, which a drag never redraws."""
    match node:
        case Symbol():
            return f"<var>{node.html()}</var>"
        case Row((Op(sign), *rest)):
            return escape(sign) + _formula(Row(tuple(rest)), lang)
        case Row(items):
            return "".join(_formula(item, lang) for item in items)
        case Frac(top, bottom):
            return f'<span class="over"><span>{_formula(top, lang)}</span><span>{_formula(bottom, lang)}</span></span>'
        case Power(base, exponent):
            return f"{_formula(base, lang)}<sup>{_formula(exponent, lang)}</sup>"
        case Root(inner):
            return f"√({_formula(inner, lang)})"
        case Fence(inner, pair):
            inside = _formula(inner, lang)
            left, right = (f'<span class="tall">{mark}</span>' if "over" in inside else mark for mark in pair)
            return left + inside + right
    return escape(maths.plain(node, lang))


def _frame(frame: Frame, lang: str) -> dict[str, Any]:
    step = frame.working
    first, *others = _formula(step.equation(lang), lang).split(" = ")
    working = [first, *(f' <span class="side">= {side}</span>' for side in others)]
    if step.condition:
        working.append(f" <small>({_formula(step.condition, lang)})</small>")
    return {
        # In pieces, because most of them are the same in every frame.
        "answers": views.answers(frame.answers).replace("><", ">\0<").split("\0"),
        "working": working,
        "figures": charts.specs(frame.figures, lang),
    }


def packed(value: Any) -> list[Any]:
    """`value` as a pool that holds each distinct part once, with `value` itself last.

    A dict, or a list under the key `*`, holds its parts' places in the pool. Lists of numbers stay whole.
    """
    places: dict[str, int] = {}
    pool: list[Any] = []

    def place(part: Any) -> int:
        if isinstance(part, dict):
            part = {key: place(item) for key, item in part.items()}
        elif isinstance(part, list) and any(isinstance(item, dict | list | str) for item in part):
            part = {"*": [place(item) for item in part]}
        found = places.setdefault(repr(part), len(pool))
        if found == len(pool):
            pool.append(part)
        return found

    place(value)
    return pool


@cache
def _frames(key: str, lang: str) -> str:
    """Shared by all visitors: a lesson reads nothing of theirs but `lang`, their language."""
    lesson = LESSONS[key]
    frames = [
        [_frame(lesson.frame(value, option), lang) for value in lesson.slider.values]
        for option in lesson.options.labels
    ]
    return json.dumps(packed(frames), separators=(",", ":"), ensure_ascii=False)


def lesson_view(key: str) -> None:
    """The question, the controls, the pictures and what to notice."""
    lesson, lang = LESSONS[key], state.language()
    slider, options = lesson.slider, lesson.options
    unit = slider.unit if slider.unit == "°" else f" {slider.unit}".rstrip()
    radios = "".join(
        f'<label><input type="radio" name="ntc-{key}" value="{index}"><span>{state.html(label)}</span></label>'
        for index, label in enumerate(options.labels.values())
    )
    play = escape(state.plain(T("Play")))
    html = f"""
        <h2>{state.html(lesson.question)}</h2>
        <div class="controls">
            <label for="ntc-{key}">{state.html(slider.title)} <output></output></label>
            <div class="sweep">
                <button type="button" aria-label="{play}" title="{play}" aria-pressed="false"></button>
                <input id="ntc-{key}" type="range" max="{len(slider.values) - 1}">
            </div>
            <fieldset><legend>{state.html(options.title)}</legend>{radios}</fieldset>
        </div>
        <div class="stage"><div class="numbers"></div><div class="pictures"></div><p class="working"></p></div>
        <div class="notice">
            <h3>{state.html(T("What to notice"))}</h3>
            <p>{state.html(lesson.notice)} <span class="ntc-clause">{escape(lesson.clause)}</span></p>
        </div>
        <div class="given"><p>{state.html(lesson.given)}</p>{"".join(map(views.note, lesson.notes))}</div>"""
    data = {
        "key": key,
        "html": html,
        "positions": [format_number(value, slider.digits, lang) + unit for value in slider.values],
        "start": [slider.values.index(slider.start), list(options.labels).index(options.start)],
        "frames": _frames(key, lang),
        "script": f"{charts.serve('web', _WEB)}/{_CHARTS}",
        "charts": charts.settings(),
    }
    st.components.v2.component("ntc_lesson", js=_SCRIPT, isolate_styles=False)(data=data, key=f"lesson-{key}")
