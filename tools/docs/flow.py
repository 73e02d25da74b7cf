"""What an expression in the source can be worth, from its syntax tree and its module's constants."""

import ast
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from importlib import import_module
from itertools import product
from types import SimpleNamespace
from typing import Any

from ntc_core.trace import Text, join

__all__ = ["Source", "Unresolved", "argument", "called"]

_FUNCTIONS = (ast.FunctionDef, ast.Lambda)
_DEEPEST = 25


class Unresolved(Exception):
    """The value is known only when the program runs."""


def called(node: ast.AST) -> str:
    """The last name of what `node` calls, or nothing."""
    return ast.unparse(node.func).rpartition(".")[2] if isinstance(node, ast.Call) else ""


def argument(call: ast.Call, position: int, name: str) -> ast.expr | None:
    """The argument given by `position` or by `name`."""
    if 0 <= position < len(call.args):
        return call.args[position]
    return next((keyword.value for keyword in call.keywords if keyword.arg == name), None)


def _items(values: Sequence[Any]) -> list[Any]:
    return [item for one in values for item in (one.values() if isinstance(one, Mapping) else one)]


class Source:
    """One module. `given` holds the values of expressions, by their text, that cannot be followed."""

    def __init__(self, name: str, code: str, given: Mapping[str, Sequence[Any]] | None = None) -> None:
        self.name, self.tree, self.given = name, ast.parse(code), given or {}
        self.nodes = list(ast.walk(self.tree))
        self.parents = {child: node for node in self.nodes for child in ast.iter_child_nodes(node)}

    @cached_property
    def constants(self) -> dict[str, Any]:
        """The module's own names."""
        return vars(import_module(self.name))

    def around(self, node: ast.AST) -> Iterator[ast.AST]:
        """`node` and all that holds it, from the inside out."""
        yield node
        while node in self.parents:
            yield (node := self.parents[node])

    def values(self, node: ast.expr, depth: int = 0) -> list[Any]:
        """Every value that `node` can have. Of a choice made at run time, all the alternatives."""

        def of(inner: ast.expr) -> list[Any]:
            return self.values(inner, depth + 1)

        if (text := ast.unparse(node)) in self.given:
            return list(self.given[text])
        match node:
            case _ if depth > _DEEPEST:
                pass
            case ast.Constant():
                return [node.value]
            case ast.IfExp():
                return of(node.body) + of(node.orelse)
            case ast.BoolOp():
                return [value for one in node.values for value in of(one) if value]
            case ast.Tuple() | ast.List() | ast.Set():
                return [[value for one in node.elts for value in of(one)]]
            case ast.Dict():
                return [[value for one in node.values for value in of(one)]]
            case ast.ListComp() | ast.GeneratorExp():
                return [of(node.elt)]
            case ast.Starred():
                return _items(of(node.value))
            case ast.Subscript(slice=ast.Constant(value=key)):
                return [value[key] for value in of(node.value)]
            case ast.Subscript() | ast.Call(func=ast.Attribute(attr="get")):
                return _items(of(node.value if isinstance(node, ast.Subscript) else node.func.value))  # type: ignore[attr-defined]
            case ast.FormattedValue():
                return of(node.value)
            case ast.JoinedStr():
                return ["".join(map(str, parts)) for parts in product(*map(of, node.values))]
            case ast.Call(func=ast.Name(id="Formula"), args=[_, _, _, clause, *_]):
                return [SimpleNamespace(clause=label) for label in of(clause)]
            case ast.Attribute():
                return [getattr(value, node.attr) for value in of(node.value) if value is not None]
            case ast.Name():
                return self._named(node, depth + 1)
            case ast.Call(func=ast.Name(id="T" | "fixed")):
                params = [(word.arg or "", self._filling(word.value, depth + 1)) for word in node.keywords]
                return [Text(message, tuple(params)) for message in of(node.args[0])]
            case ast.Call(func=ast.Name(id="join")):
                return [join(parts, " ") for parts in of(node.args[0])]
            case ast.Call(func=ast.Name(id=name)):
                for function in self.nodes:
                    if isinstance(function, ast.FunctionDef) and function.name == name:
                        ends = [end.value for end in ast.walk(function) if isinstance(end, ast.Return)]
                        return [value for end in ends if end for value in of(end)]
        raise Unresolved(text)

    def _filling(self, node: ast.expr, depth: int) -> object:
        """For a placeholder: its constant, its alternative wordings, or dots for what depends on the case."""
        if isinstance(node, ast.Subscript):
            return "…"
        try:
            values = list(dict.fromkeys(self.values(node, depth)))
        except (Unresolved, AttributeError, LookupError, TypeError):
            return "…"
        if len(values) == 1 and isinstance(values[0], Text | str | int | float):
            return values[0]
        worded = 1 < len(values) <= 3 and all(isinstance(value, Text | str) for value in values)
        return join(values, " / ") if worded else "…"

    def _named(self, node: ast.Name, depth: int) -> list[Any]:
        """Look back from the name's use: through assignments and loops, to parameters and the module."""
        found: list[Any] = []
        for inner in self.around(node):
            outer = self.parents.get(inner)
            if outer is None or isinstance(outer, ast.Module):
                break
            block: list[Any] = next(
                (part for _, part in ast.iter_fields(outer) if isinstance(part, list) and inner in part),
                [inner],
            )
            earlier = block[: block.index(inner)] if isinstance(inner, ast.stmt) else []
            if isinstance(outer, ast.If) and inner is not outer.test:
                earlier = [ast.Expr(outer.test), *earlier]
            for statement in reversed(earlier):
                values, certain = self._assigned(statement, node.id, depth)
                found = values + found
                if certain:
                    return found
            loops = [outer] if isinstance(outer, ast.For) else getattr(outer, "generators", [])
            for loop in loops:
                if _binds(loop.target, node.id):
                    return self._looped(loop.target, loop.iter, node.id, depth) + found
            if isinstance(outer, _FUNCTIONS) and node.id in _parameters(outer):
                return self._passed(outer, node.id, depth) + found
        if not found and node.id not in self.constants:
            raise Unresolved(node.id)
        return found or [self.constants[node.id]]

    def _assigned(self, statement: ast.stmt, name: str, depth: int) -> tuple[list[Any], bool]:
        """What `statement` may put in `name`, and whether it always does."""
        match statement:
            case (
                ast.Assign(targets=[target], value=value)
                | ast.AnnAssign(target=target, value=ast.expr() as value)
            ):
                if _binds(target, name):
                    return self._unpacked(target, value, name, depth), True
            case ast.Expr(value=ast.NamedExpr(target=target, value=value)) if _binds(target, name):
                return self.values(value, depth), True
            case ast.If():
                branches = [self._through(part, name, depth) for part in (statement.body, statement.orelse)]
                return branches[0][0] + branches[1][0], branches[0][1] and branches[1][1]
        if _binds(statement, name):
            raise Unresolved(name)
        return [], False

    def _through(self, block: list[ast.stmt], name: str, depth: int) -> tuple[list[Any], bool]:
        if block and isinstance(block[-1], ast.Return | ast.Raise | ast.Continue):
            return [], True
        found: list[Any] = []
        for statement in reversed(block):
            values, certain = self._assigned(statement, name, depth)
            found = values + found
            if certain:
                return found, True
        return found, False

    def _unpacked(self, target: ast.expr, value: ast.expr, name: str, depth: int) -> list[Any]:
        if not isinstance(target, ast.Tuple):
            return self.values(value, depth)
        index = next(index for index, one in enumerate(target.elts) if _binds(one, name))
        if isinstance(value, ast.IfExp):
            return [
                one
                for side in (value.body, value.orelse)
                for one in self._unpacked(target, side, name, depth)
            ]
        if isinstance(value, ast.Tuple):
            return self._unpacked(target.elts[index], value.elts[index], name, depth)
        return [row[index] for row in self.values(value, depth)]

    def _looped(self, target: ast.expr, rows: ast.expr, name: str, depth: int) -> list[Any]:
        if isinstance(rows, ast.Tuple | ast.List):
            return [value for row in rows.elts for value in self._unpacked(target, row, name, depth)]
        for function in self.nodes:
            if isinstance(function, ast.FunctionDef) and function.name == called(rows):
                yields = [one for one in ast.walk(function) if isinstance(one, ast.Yield | ast.YieldFrom)]
                if yields and all(isinstance(one, ast.Yield) for one in yields):
                    yielded = ast.Tuple([one.value for one in yields if one.value])
                    return self._looped(target, yielded, name, depth)
        items = _items(self.values(rows, depth))
        if not isinstance(target, ast.Tuple):
            return items
        index = next(index for index, one in enumerate(target.elts) if _binds(one, name))
        return [item[index - len(target.elts)] for item in items]

    def _passed(self, function: ast.FunctionDef | ast.Lambda, name: str, depth: int) -> list[Any]:
        """What this module's calls give for a parameter. Only a private function has no other callers."""
        names = [one for one in _parameters(function) if one != "self"]
        title = getattr(function, "name", "")
        if not title.startswith("_") or name not in names:
            raise Unresolved(name)
        calls = [call for call in self.nodes if isinstance(call, ast.Call) and called(call) == title]
        passed = [argument(call, names.index(name), name) for call in calls]
        if not passed or None in passed:
            raise Unresolved(name)
        return [value for one in passed if one for value in self.values(one, depth)]


def _parameters(function: ast.FunctionDef | ast.Lambda) -> list[str]:
    return [one.arg for one in (*function.args.posonlyargs, *function.args.args, *function.args.kwonlyargs)]


def _binds(node: ast.AST, name: str) -> bool:
    return any(
        isinstance(one, ast.Name) and one.id == name and isinstance(one.ctx, ast.Store)
        for one in ast.walk(node)
    )
