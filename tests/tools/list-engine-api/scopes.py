"""Follows the engine's imports and assignments without running them, to find what each name is."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Union

from checkout import Release
from sources import cython_stub, parse


@dataclass(eq=False)
class Scope:
    """A module, a store, or the body of a class."""

    name: str
    outer: Scope | None = None
    names: dict[str, Value] = field(default_factory=dict)

    def find(self, name: str) -> Value:
        return self.names.get(name) or (self.outer.find(name) if self.outer else None)


@dataclass
class Member:
    """Looked up only when it is asked for, so that few modules have to be read."""

    owner: Value
    name: str


@dataclass
class Module:
    name: str


@dataclass
class Definition:
    node: ast.FunctionDef | ast.ClassDef
    bases: list[Value] = field(default_factory=list)
    members: Scope | None = None


@dataclass
class Expression:
    node: ast.expr
    callee: Value = None
    first_argument: Value = None


# None is a value that could not be followed.
Value = Union[Member, Module, Definition, Expression, None]


def statements(body: list[ast.stmt]) -> Iterator[ast.stmt]:
    """Those of one scope, from every branch."""
    for node in body:
        if isinstance(node, ast.If) and "TYPE_CHECKING" in ast.unparse(node.test):
            yield from statements(node.orelse)
        elif isinstance(node, ast.If) and ast.unparse(node.test) in ("1 == 0", "False", "PY2"):
            yield from statements(node.orelse)
        elif isinstance(node, (ast.If, ast.With, ast.For)):
            yield from statements([*getattr(node, "orelse", []), *node.body])
        elif isinstance(node, ast.Try):
            handled = [one for handler in node.handlers for one in handler.body]
            yield from statements([*handled, *node.body, *node.orelse])
        else:
            yield node


def unconditional(body: list[ast.stmt]) -> list[ast.stmt]:
    """A script's block is wrapped in `if True`, to keep its indentation."""
    is_wrapped = len(body) == 1 and isinstance(body[0], ast.If) and not body[0].orelse
    return body[0].body if is_wrapped and ast.unparse(body[0].test) == "True" else body


def assignments(node: ast.stmt) -> Iterator[tuple[ast.expr, ast.expr | None]]:
    if isinstance(node, ast.AnnAssign) and node.value:
        yield node.target, node.value
    for target in node.targets if isinstance(node, ast.Assign) else []:
        if isinstance(target, ast.Tuple):
            yield from ((one, None) for one in target.elts)
        else:
            yield target, node.value


class Engine:
    def __init__(self, release: Release) -> None:
        self.release = release
        self.modules: dict[str, Scope] = {}

    def path_of(self, module: str) -> str | None:
        stem = module.replace(".", "/")
        paths = (f"{stem}/__init__.py", f"{stem}.py", f"{stem}.pyx")
        return next((path for path in paths if path in self.release.blobs), None)

    def tree_of(self, module: str) -> list[ast.stmt]:
        path = self.path_of(module)
        source = self.release.read(path) if path else ""
        return parse(cython_stub(source) if path and path.endswith(".pyx") else source)

    def module(self, name: str) -> Scope:
        if name not in self.modules:
            self.modules[name] = Scope(name)
            self.run(self.tree_of(name), self.modules[name])
        return self.modules[name]

    def run(self, body: list[ast.stmt], scope: Scope) -> None:
        for node in statements(body):
            if isinstance(node, ast.FunctionDef):
                scope.names[node.name] = Definition(node)
            elif isinstance(node, ast.ClassDef):
                bases = [self.evaluate(base, scope) for base in node.bases]
                members = Scope(node.name, scope)
                self.run(node.body, members)
                scope.names[node.name] = Definition(node, bases, members)
            elif isinstance(node, ast.Import):
                for alias in node.names:
                    first = alias.name.split(".")[0]
                    scope.names[alias.asname or first] = Module(
                        alias.name if alias.asname else first
                    )
            elif isinstance(node, ast.ImportFrom):
                self.import_from(node, scope)
            elif isinstance(node, ast.Delete):
                for target in node.targets:
                    scope.names.pop(ast.unparse(target), None)
            bound = [(target, self.evaluate(value, scope)) for target, value in assignments(node)]
            for target, value in bound:
                if not isinstance(target, ast.Name):
                    continue
                # A value for one platform or an old game is not the default.
                has_default = isinstance(scope.names.get(target.id), Expression)
                if not has_default or node in unconditional(body):
                    scope.names[target.id] = value

    def import_from(self, node: ast.ImportFrom, scope: Scope) -> None:
        module = ".".join(filter(None, [scope.name if node.level else "", node.module]))
        for alias in node.names:
            if alias.name != "*":
                scope.names[alias.asname or alias.name] = Member(Module(module), alias.name)
                continue
            names = self.module(module).names
            listed = names.get("__all__")
            is_literal = isinstance(listed, Expression) and isinstance(listed.node, ast.List)
            public = [name for name in names if not name.startswith("_")]
            exported = ast.literal_eval(listed.node) if is_literal else public
            scope.names.update({name: names.get(name) for name in exported})

    def evaluate(self, node: ast.expr | None, scope: Scope) -> Value:
        if isinstance(node, ast.Name):
            return scope.find(node.id) or Member(Module("builtins"), node.id)
        if isinstance(node, ast.Attribute):
            return Member(self.evaluate(node.value, scope), node.attr)
        if isinstance(node, ast.Call):
            first = self.evaluate(node.args[0], scope) if node.args else None
            return Expression(node, self.evaluate(node.func, scope), first)
        return node and Expression(node)

    def resolve(self, value: Value, depth: int = 0) -> Value:
        if not isinstance(value, Member):
            return value
        owner = self.resolve(value.owner, depth + 1) if depth < 30 else None
        if isinstance(owner, Definition):
            return self.resolve(self.inherited(owner, value.name), depth + 1)
        if not isinstance(owner, Module):
            return None
        inner = f"{owner.name}.{value.name}"
        # In a script `renpy` is renpy.exports, to which the package's own names are added.
        for module in (owner.name, *(["renpy.exports"] if owner.name == "renpy" else [])):
            if module == "renpy" and self.path_of(inner):
                return Module(inner)
            if found := self.module(module).names.get(value.name):
                return self.resolve(found, depth + 1)
        return Module(inner) if self.path_of(inner) else None

    def lineage(self, definition: Definition) -> Iterator[Definition]:
        yield definition
        for base in map(self.resolve, definition.bases):
            if isinstance(base, Definition) and base is not definition:
                yield from self.lineage(base)

    def inherited(self, definition: Definition, name: str) -> Value:
        classes = [one.members.names for one in self.lineage(definition) if one.members]
        return next((names[name] for names in classes if name in names), None)
