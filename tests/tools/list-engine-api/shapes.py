"""Which calls a function takes, over all of its releases."""

from __future__ import annotations

import ast
from typing import NamedTuple


class Shape(NamedTuple):
    positional: tuple[str, ...]
    keywords: tuple[str, ...]
    required: frozenset[str]
    has_rest: bool
    has_any_keyword: bool

    def covers(self, other: Shape) -> bool:
        """Whether it takes every call that the other does."""
        return (
            self.positional[: len(other.positional)] == other.positional
            and self.required <= other.required
            and self.has_rest >= other.has_rest
            and self.has_any_keyword >= other.has_any_keyword
            and (self.has_any_keyword or {*other.keywords} <= {*self.positional, *self.keywords})
        )

    def __str__(self) -> str:
        def marked(names: tuple[str, ...]) -> list[str]:
            return [name if name in self.required else f"{name}=" for name in names]

        star = ["*args"] if self.has_rest else ["*"] if self.keywords else []
        stars = ["**kwargs"] if self.has_any_keyword else []
        return ", ".join([*marked(self.positional), *star, *marked(self.keywords), *stars])


def shape_of(parameters: ast.arguments) -> Shape:
    positional = tuple(one.arg for one in [*parameters.posonlyargs, *parameters.args])
    keywords = tuple(one.arg for one in parameters.kwonlyargs)
    required = {
        *positional[: len(positional) - len(parameters.defaults)],
        *(name for name, default in zip(keywords, parameters.kw_defaults) if default is None),
    }
    return Shape(
        positional, keywords, frozenset(required), bool(parameters.vararg), bool(parameters.kwarg)
    )


def widest(shapes: list[Shape]) -> list[Shape]:
    """Leaves out those that another covers."""
    kept: list[Shape] = []
    for shape in shapes:
        if not any(other.covers(shape) for other in kept):
            kept = [*(other for other in kept if not shape.covers(other)), shape]
    return kept
