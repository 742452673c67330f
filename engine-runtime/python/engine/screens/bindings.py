"""What an action or a value reads and writes: a variable, a field, or an item of a dictionary."""

from collections.abc import Callable, Hashable
from typing import Any, NamedTuple

from ..core.stores import get_field, set_field, store
from .language import ScreenEvaluator
from .screen import Current


class Binding(NamedTuple):
    get: Callable[[], Any]
    set: Callable[[Any], None]
    # Equal for two bindings of the same thing, so that it survives the rebuilding of a screen.
    name: Any = None

    def holds(self, value: object) -> bool:
        try:
            return bool(self.get() == value)
        except AttributeError, LookupError:
            return False


def field(owner: object, name: str) -> Binding:
    return Binding(
        lambda: get_field(owner, name),
        lambda value: set_field(owner, name, value),
        (id(owner), name),
    )


def item(holder: Any, key: Hashable) -> Binding:
    return Binding(
        lambda: holder[key], lambda value: holder.__setitem__(key, value), (id(holder), key)
    )


def variable(name: str) -> Binding:
    return field(store, name)


def screen_variable(name: str) -> Binding:
    def scope() -> dict[str, Any]:
        return Current.screen.scope if Current.screen else {}

    return Binding(lambda: scope()[name], lambda value: scope().update({name: value}), name)


def local_variable(name: str) -> Binding:
    return item(ScreenEvaluator.current.scope if ScreenEvaluator.current else {}, name)


# Each kind's finder, and the names of its arguments.
KINDS: dict[str, tuple[Callable[..., Binding], tuple[str, ...]]] = {
    "Field": (field, ("object", "field")),
    "Dict": (item, ("dict", "key")),
    "Variable": (variable, ("name",)),
    "ScreenVariable": (screen_variable, ("name",)),
    "LocalVariable": (local_variable, ("name",)),
}


def for_each_binding(make: Callable[..., Any], *patterns: str) -> dict[str, Any]:
    """Makes `SetField`, `SetVariable` and the rest from a function that takes a binding first."""

    def member(find: Callable[..., Binding], names: tuple[str, ...]) -> Any:
        def made(*args: object, **kwargs: object) -> Any:
            rest = [
                kwargs.pop(name if name in kwargs else "variable") for name in names[len(args) :]
            ]
            return make(find(*args[: len(names)], *rest), *args[len(names) :], **kwargs)

        return made

    return {
        pattern.format(kind): member(*found)
        for kind, found in KINDS.items()
        for pattern in patterns
    }
