"""Collects the names that games see: the `renpy` module, and the names in every store."""

import builtins
import importlib.machinery
import re
import sys
import types
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from .engine_names import listed, unknown_name
from .host import unsupported


class Frozen:
    """Marks what never changes once the game has loaded, so that snapshots can skip it."""


class Inert(Frozen):
    """Stands in for what the preview lacks. It accepts any use, and says so once it is called."""

    def __init__(
        self, name: str = "", *_args: object, quiet: bool = False, **_kwargs: object
    ) -> None:
        self.__dict__.update(_name=name, _quiet=quiet)

    def __getattr__(self, attribute: str) -> Any:
        if attribute.startswith("__") or attribute in ("_name", "_quiet"):
            raise AttributeError(attribute)
        return Inert(f"{self._name}.{attribute}", quiet=self._quiet)

    def __call__(self, *_args: object, **_kwargs: object) -> Any:
        if not self._quiet:
            unsupported(self._name)
        return Inert(self._name, quiet=True)

    def __mro_entries__(self, _bases: object) -> tuple[type]:
        self()
        return (type("Unsupported", (), {"__init__": nothing}),)

    def __getitem__(self, _key: object) -> Any:
        return self

    def __setitem__(self, _key: object, _value: object) -> None:
        pass

    def __iter__(self) -> Iterator[Any]:
        return iter(())

    def __len__(self) -> int:
        return 0

    def __bool__(self) -> bool:
        return False

    def __add__(self, _other: object) -> Any:
        return self

    __radd__ = __mul__ = __rmul__ = __sub__ = __rsub__ = __or__ = __ror__ = __truediv__ = __add__


def nothing(*_args: object, **_kwargs: object) -> None:
    pass


def constant(value: object) -> Callable[..., Any]:
    return lambda *_args, **_kwargs: value


LACKING: Any = object()


class StandIns:
    # Set by `fall_backs.py`, since some are displayables. Gives LACKING if the engine lacks a name.
    find: Callable[[str], Any] = staticmethod(lambda _name: LACKING)


# For each module whose names are all in the API table, what a script calls it.
listed_as: dict[str, str] = {"renpy": "renpy"}


class EngineModule(types.ModuleType):
    """The table does not list the engine's insides. There, any name is public or `Inert`."""

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        if owner := listed_as.get(self.__name__):
            found = StandIns.find(f"{owner}.{name}")
            if found is LACKING:
                raise unknown_name(f"module {owner!r} has no attribute {name!r}")
            return vars(self).setdefault(name, found)
        if self.__name__ == "renpy.display" and name in DISPLAY_MODULES:
            return module(f"renpy.display.{name}")
        if self.__name__.startswith("renpy.") and not hasattr(builtins, name):
            if name in vars(renpy) or name in library:
                return vars(renpy).get(name, library.get(name))
            if (facts := listed(f"renpy.{name}")) and facts["kind"] == "function":
                return getattr(renpy, name)
        return Inert(f"{self.__name__}.{name}")


DISPLAY_MODULES = "core layout image im behavior transform transition motion render".split()


def module(name: str, known_as: str | None = None, /, **members: object) -> Any:
    """`known_as` is the namespace under which the API table lists all of its names."""
    made = sys.modules.get(name)
    if not isinstance(made, EngineModule):
        made = sys.modules[name] = EngineModule(name)
        made.__path__ = []
        parent, _, own = name.rpartition(".")
        # The store's namespaces are not members of `renpy`.
        if parent.startswith("renpy") and (parent, own) != ("renpy", known_as):
            setattr(module(parent), own, made)
    if known_as:
        listed_as[name] = known_as
    vars(made).update(members)
    return made


class EngineModules:
    """Lets a game import any part of the engine or of its SDL layer."""

    def find_spec(
        self, name: str, _path: Sequence[str] | None = None, _target: types.ModuleType | None = None
    ) -> Any:
        parts = name.split(".")
        is_engines = parts[0] == "renpy" and listed(".".join(parts[:2])) is not None
        known = is_engines or parts[0] in ("pygame", "pygame_sdl2")
        return importlib.machinery.ModuleSpec(name, self, is_package=True) if known else None  # type: ignore

    def create_module(self, spec: importlib.machinery.ModuleSpec) -> Any:
        return module(re.sub(r"^pygame\b", "pygame_sdl2", spec.name))

    def exec_module(self, _module: types.ModuleType) -> None:
        pass


renpy: Any = module("renpy")
library: dict[str, Any] = {**vars(builtins), "renpy": renpy}
renpy.exports = renpy.renpy = sys.modules["renpy.exports"] = renpy
sys.meta_path.insert(0, EngineModules())  # type: ignore


def api[Named: Callable[..., object]](function: Named) -> Named:
    """Publishes a function as `renpy.<name>`."""
    setattr(renpy, function.__name__.rstrip("_"), function)
    return function


def public[Named: Callable[..., object]](value: Named) -> Named:
    """Publishes a function or class in every store."""
    library[value.__name__] = value
    return value
