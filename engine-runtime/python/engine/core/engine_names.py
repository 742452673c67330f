"""What the API table says of the engine's names, for those that have no code here."""

import functools
import types
from typing import Any

from ..messages import EngineName
from .host import mark_certain, query


@functools.cache
def listed(name: str) -> EngineName | None:
    return query("engine_name", name)


def unknown_name(message: str) -> AttributeError:
    """No release of the engine has the name, so the game fails there too."""
    return mark_certain(AttributeError(message))


class PartialList(list[Any]):
    """Lacks the engine's own entries, so removing one of those must not fail."""

    def remove(self, value: object) -> None:
        self[:] = [one for one in self if one != value]


@functools.cache
def compiled(source: str) -> types.CodeType:
    return compile(source, "<table>", "eval")


def value_of(facts: EngineName) -> Any:
    """A new copy of a variable's first value, or of what a function gives."""
    source = facts["value"]
    if source is None:
        return None
    if source == "[...]":
        return PartialList()
    return {} if source == "{...}" else eval(compiled(source), {})
