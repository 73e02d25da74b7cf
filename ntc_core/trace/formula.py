"""A formula written once: the same syntax tree is evaluated, on numbers or arrays, and typeset."""

from __future__ import annotations

import ast
import copy
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, reduce
from types import CodeType

import numpy as np
from numpy.typing import ArrayLike

from ntc_core.trace.check import Floats, InputError
from ntc_core.trace.maths import Math, Symbol
from ntc_core.trace.text import T, Text, fixed, join
from ntc_core.trace.typeset import Typesetter

__all__ = ["Formula"]

_FUNCTIONS: dict[str, object] = {
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "abs": np.abs,
    "sqrt": np.sqrt,
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "sin": lambda angle: np.sin(np.radians(angle)),
    "cos": lambda angle: np.cos(np.radians(angle)),
    "tan": lambda angle: np.tan(np.radians(angle)),
    "arctan": lambda ratio: np.degrees(np.arctan(ratio)),
    "pi": np.pi,
}
_GLOBALS = {**_FUNCTIONS, "__builtins__": {}, "_where": np.where}


class _ToWhere(ast.NodeTransformer):
    def visit_IfExp(self, node: ast.IfExp) -> ast.expr:
        if not isinstance(node.test, ast.Compare) or len(node.test.ops) != 1:
            raise SyntaxError(f"a condition must be one comparison: {ast.unparse(node.test)}")
        self.generic_visit(node)
        return ast.Call(ast.Name("_where", ast.Load()), [node.test, node.body, node.orelse], [])


def _compile(node: ast.expr) -> CodeType:
    tree = ast.Expression(_ToWhere().visit(copy.deepcopy(node)))
    return compile(ast.fix_missing_locations(tree), "<formula>", "eval")


@dataclass(frozen=True)
class Formula:
    """`symbol = expression`, where the expression is Python arithmetic from the source code, never a user's.

    It may use + - * / **, `x if comparison else y`, pi, min, max, abs, sqrt, exp, ln, log10, and sin, cos,
    tan and arctan in degrees. Names follow `Symbol.parse`. Constants print as typed, so 1.50 keeps its zero.

    >>> mu = Formula("mu", "0.8 if alpha <= 30 else 0.8 * (60 - alpha) / 30", T("Shape"), "§3.4.3.1")
    >>> mu(alpha=[0, 45]).tolist()
    [0.8, 0.4]
    """

    symbol: str
    expression: str
    title: Text
    clause: str
    unit: str = ""
    digits: int = 2
    names: Mapping[str, str] = field(default_factory=dict, hash=False)

    def variant(
        self, symbol: str | None = None, *, title: Text | None = None, clause: str | None = None, **names: str
    ) -> Formula:
        """The same formula under other labels: `MU.variant("mu_1_b", alpha="alpha_2")` prints α₂ for α."""
        other = replace(
            self,
            symbol=symbol or self.symbol,
            title=title or self.title,
            clause=clause or self.clause,
            names={**self.names, **names},
        )
        vars(other).update(_tree=self._tree, _code=self._code, _tests=self._tests)
        return other

    @property
    def _source(self) -> str:
        return " ".join(self.expression.split())

    @cached_property
    def _tree(self) -> ast.expr:
        return ast.parse(self._source, mode="eval").body

    @cached_property
    def _code(self) -> CodeType:
        return _compile(self._tree)

    @cached_property
    def _tests(self) -> dict[ast.expr, CodeType]:
        return {
            node.test: _compile(node.test) for node in ast.walk(self._tree) if isinstance(node, ast.IfExp)
        }

    @staticmethod
    def _evaluate(code: CodeType, values: Mapping[str, ArrayLike]) -> Floats:
        arrays = {name: np.asarray(value, dtype=np.float64) for name, value in values.items()}
        with np.errstate(all="ignore"):  # Every branch is computed; only the chosen one must be finite.
            return np.asarray(eval(code, _GLOBALS, arrays), dtype=np.float64)

    def __call__(self, **values: ArrayLike) -> Floats:
        """Evaluate on numbers or arrays, without building a step."""
        result = self._evaluate(self._code, values)
        if not np.isfinite(result).all():
            given = join(
                fixed("{name} = {value}", name=Symbol.parse(name), value=f"{np.asarray(value):g}")
                if np.ndim(value) == 0
                else fixed("{name}", name=Symbol.parse(name))
                for name, value in values.items()
            )
            text = T(
                "{symbol} has no finite value for {given}.", symbol=Symbol.parse(self.symbol), given=given
            )
            raise InputError(self.symbol, text)
        return result

    def _active(
        self, node: ast.expr, values: Mapping[str, float], tests: list[tuple[ast.Compare, bool]]
    ) -> ast.expr:
        """`node` with each conditional replaced by the branch it takes. Records the tests on the way."""
        match node:
            case ast.IfExp(test=ast.Compare() as test):
                held = bool(self._evaluate(self._tests[test], values))
                tests.append((test, held))
                return self._active(node.body if held else node.orelse, values, tests)
            case ast.BinOp(left=left, op=op, right=right):
                return ast.BinOp(self._active(left, values, tests), op, self._active(right, values, tests))
            case ast.UnaryOp(op=sign, operand=operand):
                return ast.UnaryOp(sign, self._active(operand, values, tests))
            case ast.Call(func=func, args=args):
                return ast.Call(func, [self._active(arg, values, tests) for arg in args], [])
        return node

    def typeset(self, **values: float) -> tuple[Math, Math, Math | None]:
        """The active branch in symbols, the same with `values` in it, and the range in which it holds."""
        tests: list[tuple[ast.Compare, bool]] = []
        branch = self._active(self._tree, values, tests)
        symbols = Typesetter(self._source, {}, self.names)
        numbers = Typesetter(self._source, values, self.names)
        return symbols.expression(branch), numbers.expression(branch), symbols.condition(tests)
