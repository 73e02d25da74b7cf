"""A small tree of typeset mathematics. Brackets are already placed: a writer only spells each node."""

from __future__ import annotations

import html
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache

from ntc_core.trace.numbers import localise

__all__ = [
    "Fence",
    "Frac",
    "Math",
    "Num",
    "Op",
    "Power",
    "Root",
    "Row",
    "Symbol",
    "Word",
    "latex",
    "plain",
    "renamed",
]

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega "
    "Gamma Delta Theta Lambda Sigma Phi Psi Omega"
)
_GREEK = {
    name: unicodedata.lookup(
        f"GREEK {'SMALL' if name.islower() else 'CAPITAL'} LETTER {name.upper().replace('LAMBDA', 'LAMDA')}"
    )
    for name in _GREEK_NAMES.split()
}


@dataclass(frozen=True)
class Symbol:
    """A quantity's symbol, in Unicode letters."""

    base: str
    sub: str = ""
    sup: str = ""
    bar: bool = False

    @staticmethod
    @cache
    def parse(name: str) -> Symbol:
        """Read an identifier: `q_sk`, `mu_1`, `c_pe_10`, `Delta_T_u`, `T_C_star`, `alpha_bar`, `lambda_`."""
        base, *rest = [part for part in name.split("_") if part] or [""]
        # As a subscript, `pi` is two letters: c_pi is the internal pressure coefficient.
        base, rest = (
            _GREEK.get(base, base),
            [part if part == "pi" else _GREEK.get(part, part) for part in rest],
        )
        if base == "Δ" and rest:
            base += rest.pop(0)
        sub = ",".join(part for part in rest if part not in ("star", "prime", "bar"))
        return Symbol(base, sub, "*" if "star" in rest else "′" if "prime" in rest else "", "bar" in rest)

    @property
    def upright(self) -> bool:
        """Whether it is a function's name with a subscript, as in log₁₀. Any other function is a `Word`."""
        return self.base == "log"

    def html(self) -> str:
        """The symbol with `<sub>` tags."""
        sub = f"<sub>{html.escape(self.sub)}</sub>" if self.sub else ""
        return html.escape(self.base) + ("\u0304" if self.bar else "") + sub + self.sup


@dataclass(frozen=True)
class Num:
    """An unsigned number, written with a decimal point."""

    text: str


@dataclass(frozen=True)
class Op:
    """One of + − · = < ≤ > ≥ ≠ and the separator ;."""

    text: str


@dataclass(frozen=True)
class Word:
    """Upright text: a function's name, a category or, set off by a space, a unit."""

    text: str
    spaced: bool = False


@dataclass(frozen=True)
class Row:
    """Nodes side by side."""

    items: tuple[Math, ...]


@dataclass(frozen=True)
class Frac:
    """A stacked fraction."""

    top: Math
    bottom: Math


@dataclass(frozen=True)
class Power:
    """A base with its exponent."""

    base: Math
    exponent: Math


@dataclass(frozen=True)
class Root:
    """A square root."""

    inner: Math


@dataclass(frozen=True)
class Fence:
    """Brackets that grow with their content: (), [] or ||."""

    inner: Math
    pair: str = "()"


Math = Symbol | Num | Op | Word | Row | Frac | Power | Root | Fence

_LATEX = str.maketrans(
    {letter: f"\\{name} " for name, letter in _GREEK.items()}
    | {"φ": r"\varphi ", "ε": r"\varepsilon ", "−": "-", "·": r"\cdot ", "≤": r"\le ", "≥": r"\ge "}
    | {"≠": r"\ne ", "′": r"\prime ", ";": r";\,", "<": r"\lt ", ">": r"\gt "}
)
_LATEX_TEXT = str.maketrans(
    {char: f"\\{char}" for char in "%&#_{}"}
    | {"$": r"\textdollar ", "\\": r"\textbackslash ", "^": r"\textasciicircum ", "~": r"\textasciitilde "}
    | {"²": r"}^2\text{", "³": r"}^3\text{", "°": r"}^\circ\text{", "·": r"}{\cdot}\text{"}
)


def renamed(node: Math, names: Mapping[Symbol, Math]) -> Math:
    """`node` with some symbols replaced."""
    match node:
        case Symbol():
            return names.get(node, node)
        case Row(items):
            return Row(tuple(renamed(item, names) for item in items))
        case Frac(first, second) | Power(first, second):
            return type(node)(renamed(first, names), renamed(second, names))
        case Root(inner) | Fence(inner):
            return replace(node, inner=renamed(inner, names))
    return node


def latex(node: Math, lang: str = "en") -> str:
    """Spell `node` in the LaTeX that KaTeX reads."""
    match node:
        case Symbol(base, sub, sup, bar):
            text = rf"\mathrm{{{base}}}" if node.upright else base.translate(_LATEX)
            text = rf"\bar{{{text}}}" if bar else text
            text += rf"_{{\mathrm{{{sub.translate(_LATEX)}}}}}" if sub else ""
            return f"{{{text}^{{{sup.translate(_LATEX)}}}}}" if sup else text
        case Num(text):
            return localise(text, lang).replace(",", "{,}")
        case Op(text):
            return text.translate(_LATEX)
        case Word(text, spaced):
            return ("\\ " if spaced else "") + rf"\text{{{text.translate(_LATEX_TEXT)}}}"
        case Row(items):
            return " ".join(latex(item, lang) for item in items)
        case Frac(top, bottom):
            return rf"\frac{{{latex(top, lang)}}}{{{latex(bottom, lang)}}}"
        case Power(base, exponent):
            return f"{{{latex(base, lang)}}}^{{{latex(exponent, lang)}}}"
        case Root(inner):
            return rf"\sqrt{{{latex(inner, lang)}}}"
        case Fence(inner, pair):
            return rf"\left{pair[0]}{latex(inner, lang)}\right{pair[1]}"


def plain(node: Math, lang: str = "en") -> str:
    """Spell `node` on one line, adding the brackets that stacking made needless."""

    def tight(part: Math) -> str:
        return f"({plain(part, lang)})" if isinstance(part, Row | Frac) else plain(part, lang)

    match node:
        case Symbol(base, sub, sup, bar):
            return base + ("\u0304" if bar else "") + sub + sup
        case Num(text):
            return localise(text, lang)
        case Op(text):
            return "; " if text == ";" else f" {text} "
        case Word(text, spaced):
            return " " + text if spaced else text
        case Row(items):
            return "".join(
                item.text if index == 0 and isinstance(item, Op) else plain(item, lang)
                for index, item in enumerate(items)
            )
        case Frac(top, bottom):
            return f"{tight(top)}/{tight(bottom)}"
        case Power(base, exponent):
            return f"{plain(base, lang)}^{tight(exponent)}"
        case Root(inner):
            return f"√({plain(inner, lang)})"
        case Fence(inner, pair):
            return pair[0] + plain(inner, lang) + pair[1]
