"""Lay out a formula's syntax tree as mathematics, with symbols or with their values."""

import ast
from collections.abc import Mapping
from decimal import Decimal

from ntc_core.trace.maths import Fence, Frac, Math, Num, Op, Power, Root, Row, Symbol, Word
from ntc_core.trace.numbers import format_number

__all__ = ["Typesetter", "signed"]

_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+",
    ast.Sub: "−",
    ast.Mult: "·",
    ast.Lt: "<",
    ast.LtE: "≤",
    ast.Gt: ">",
    ast.GtE: "≥",
    ast.Eq: "=",
    ast.NotEq: "≠",
}
_OPPOSITE = {"<": "≥", "≤": ">", ">": "≤", "≥": "<", "=": "≠", "≠": "="}
_TRIGONOMETRY = ("sin", "cos", "tan")


def signed(value: float, digits: int | None = None) -> Math:
    """A number with its sign, as a power of ten when it is very large or very small."""
    size = abs(value)
    node: Math = Num(format_number(size, digits))
    if size >= 1e7 or (digits is None and 0 < size < 1e-4):
        exponent = Decimal(f"{size:.13g}").adjusted()
        mantissa = float(Decimal(size).scaleb(-exponent))
        node = Row((Num(format_number(mantissa)), Op("·"), Power(Num("10"), signed(exponent))))
    return Row((Op("−"), node)) if value < 0 and node != Num(format_number(0, digits)) else node


def _is_sum(node: ast.expr) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)


def _is_negative(node: Math) -> bool:
    return isinstance(node, Row) and (node.items[0] == Op("−") or _is_negative(node.items[0]))


def _has_round_brackets(node: Math) -> bool:
    match node:
        case Fence(_, pair):
            return pair == "()"
        case Row(items):
            return any(map(_has_round_brackets, items))
        case Power(base, _):
            return _has_round_brackets(base)
    return False


def _fence(node: Math) -> Fence:
    return Fence(node, "[]" if _has_round_brackets(node) else "()")


class Typesetter:
    """Sets the expressions of one `source`, a single line, with `values` in place of their symbols."""

    def __init__(self, source: str, values: Mapping[str, float], names: Mapping[str, str]) -> None:
        self._source = source.encode()
        self._values = values
        self._names = names

    def expression(self, node: ast.expr) -> Math:
        """Set an expression that has no conditional left in it."""
        match node:
            case ast.Constant(value=int() | float() as value):
                typed = self._source[node.col_offset : node.end_col_offset].decode()
                return signed(value) if "e" in typed.lower() else Num(typed.replace("_", ""))
            case ast.Name(id=name):
                if name in self._values:
                    return signed(self._values[name])
                return Symbol.parse(self._names.get(name, name))
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return Row((Op("−"), self._operand(operand)))
            case ast.BinOp(left=left, op=ast.Div(), right=right):
                return Frac(self.expression(left), self.expression(right))
            case ast.BinOp(left=left, op=ast.Pow(), right=right):
                base = self.expression(left)
                bare = isinstance(base, Symbol | Num | Fence)
                return Power(base if bare else _fence(base), self.expression(right))
            case ast.BinOp(left=left, op=ast.Mult(), right=right):
                first = self.expression(left)
                return Row((_fence(first) if _is_sum(left) else first, Op("·"), self._operand(right)))
            case ast.BinOp(left=left, op=ast.Add() | ast.Sub() as op, right=right):
                return Row((self.expression(left), Op(_OPERATORS[type(op)]), self._operand(right)))
            case ast.Call(func=ast.Name(id=name), args=args):
                return self._call(name, [self.expression(arg) for arg in args])
        raise SyntaxError(f"cannot typeset {ast.unparse(node)}")

    def _operand(self, node: ast.expr) -> Math:
        set_ = self.expression(node)
        return _fence(set_) if _is_sum(node) or _is_negative(set_) else set_

    def _call(self, name: str, args: list[Math]) -> Math:
        if name == "sqrt":
            return Root(args[0])
        if name == "abs":
            return Fence(args[0], "||")
        if name in _TRIGONOMETRY and isinstance(args[0], Num):
            args = [Row((args[0], Word("°")))]
        inner = args[0] if len(args) == 1 else Row(tuple(x for arg in args for x in (Op(";"), arg))[1:])
        return Row((Symbol("log", "10") if name == "log10" else Word(name), _fence(inner)))

    def condition(self, tests: list[tuple[ast.Compare, bool]]) -> Math | None:
        """The range that a run of tests and their outcomes leaves, such as 30 < α < 60."""
        bounds: dict[Math, dict[str, tuple[str, Math]]] = {}
        for test, held in tests:
            left = self.expression(test.left)
            sign = _OPERATORS[type(test.ops[0])]
            sign = sign if held else _OPPOSITE[sign]
            side = "above" if sign in ">≥" else "below" if sign in "<≤" else sign
            bounds.setdefault(left, {})[side] = (sign, self.expression(test.comparators[0]))
        items: list[Math] = []
        for left, sides in bounds.items():
            if "above" in sides and "below" in sides:
                (low_sign, low), (high_sign, high) = sides["above"], sides["below"]
                items += [Op(";"), low, Op("<" if low_sign == ">" else "≤"), left, Op(high_sign), high]
            else:
                items += [x for sign, right in sides.values() for x in (Op(";"), left, Op(sign), right)]
        return Row(tuple(items[1:])) if items else None
