"""Where an action or a value keeps its data. The engine has a family of each for every kind of place."""

from collections.abc import Callable
from typing import Any, NamedTuple

from ..core.stores import get_field, set_field, store
from .language import Run
from .screen import Current


class Place(NamedTuple):
    get: Callable[[], Any]
    set: Callable[[Any], None]
    # Equal for two objects that stand for one place, as those of a screen that was made again do.
    name: Any = None

    def holds(self, value: Any) -> bool:
        try:
            return bool(self.get() == value)
        except AttributeError, LookupError:
            return False


def field(owner: Any, name: str) -> Place:
    return Place(
        lambda: get_field(owner, name),
        lambda value: set_field(owner, name, value),
        (id(owner), name),
    )


def item(holder: Any, key: Any) -> Place:
    return Place(
        lambda: holder[key], lambda value: holder.__setitem__(key, value), (id(holder), key)
    )


def variable(name: str) -> Place:
    return field(store, name)


def screen_variable(name: str) -> Place:
    def scope() -> dict[str, Any]:
        return Current.screen.scope if Current.screen else {}

    return Place(lambda: scope()[name], lambda value: scope().update({name: value}), name)


def local_variable(name: str) -> Place:
    return item(Run.current.scope if Run.current else {}, name)


# Each kind's finder, and the names of its arguments.
KINDS: dict[str, tuple[Callable[..., Place], tuple[str, ...]]] = {
    "Field": (field, ("object", "field")),
    "Dict": (item, ("dict", "key")),
    "Variable": (variable, ("name",)),
    "ScreenVariable": (screen_variable, ("name",)),
    "LocalVariable": (local_variable, ("name",)),
}


def family(make: Callable[..., Any], *patterns: str) -> dict[str, Any]:
    """`make` takes a place first. The members take whatever names that place instead."""

    def member(find: Callable[..., Place], names: tuple[str, ...]) -> Any:
        def made(*args: Any, **kwargs: Any) -> Any:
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
