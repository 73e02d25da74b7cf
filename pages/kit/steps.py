"""The steps of a calculation, as one element. A Markdown element for each would hold up the answer."""

from collections.abc import Mapping, Sequence

import streamlit as st

from ntc_core.chapters.symbols import Meaning
from ntc_core.paths import ASSETS
from ntc_core.trace import Step, T, maths
from ntc_core.trace.maths import Math, Symbol
from pages.kit import state, views
from pages.kit.charts import serve

__all__ = ["KATEX", "steps"]

KATEX = "0.16.47"
"""The version in `assets/katex`. It must be that of Streamlit's KaTeX style sheet, whose fonts it uses too."""

_SCRIPT = (ASSETS / "web" / "steps.js").read_text(encoding="utf-8")


def _latex(node: Math, legend: Mapping[Symbol, Meaning], lang: str) -> str:
    """Braces make one element of a symbol with several letters, so that it can be pointed at."""
    groups = {symbol: maths.Op(f"{{{maths.latex(symbol)}}}") for symbol in legend if len(symbol.base) > 1}
    return maths.latex(maths.renamed(node, groups) if groups else node, lang)


def _row(step: Step, legend: Mapping[Symbol, Meaning], lang: str) -> dict[str, object]:
    formulas = [rf"\displaystyle {_latex(step.equation(lang), legend, lang)}"]
    if step.condition:
        formulas.append(rf"\left({_latex(step.condition, legend, lang)}\right)")
    return {"title": views.step_title(step, legend), "formulas": formulas}


def steps(items: Sequence[Step], legends: Sequence[Mapping[Symbol, Meaning]]) -> None:
    """Show each step: what it is and its clause, then the formula, the numbers and the value.

    `legends` has the help on the symbols of each step.
    """
    if not items:
        return
    data = {
        "katex": f"{serve('katex', ASSETS / 'katex')}/katex.min.js?v={KATEX}",
        "heading": views.heading(T("Calculation")),
        "rows": [_row(step, legend, state.language()) for step, legend in zip(items, legends, strict=True)],
    }
    st.components.v2.component("ntc_steps", js=_SCRIPT, isolate_styles=False)(data=data, key="ntc-steps")
