"""Collects the names that games see: the `renpy` module, and the names in every store."""

import builtins
import importlib.machinery
import sys
import types
from collections.abc import Callable, Iterator, Sequence
from typing import Any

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


class EngineModule(types.ModuleType):
    """A module of the engine's. A name that it lacks is a public one, or else is `Inert`."""

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        if self.__name__ in ("renpy", "renpy.display") and name in INTERNAL_MODULES:
            return module(f"{self.__name__}.{name}")
        if self.__name__.startswith("renpy."):
            for names in (vars(renpy), library):
                if name in names and not hasattr(builtins, name):
                    return names[name]
        return Inert(f"{self.__name__}.{name}")


INTERNAL_MODULES = """display core layout image im behavior transform transition motion render
python game character easy text revertable""".split()


def module(name: str, **members: object) -> Any:
    made = sys.modules.get(name)
    if not isinstance(made, EngineModule):
        made = sys.modules[name] = EngineModule(name)
        made.__path__ = []
        parent, _, own = name.rpartition(".")
        if parent.startswith("renpy"):
            setattr(module(parent), own, made)
    vars(made).update(members)
    return made


class EngineModules:
    """Lets a game import any part of the engine or of its SDL layer."""

    def find_spec(
        self, name: str, _path: Sequence[str] | None = None, _target: types.ModuleType | None = None
    ) -> Any:
        known = name.split(".")[0] in ("renpy", "pygame", "pygame_sdl2")
        return importlib.machinery.ModuleSpec(name, self, is_package=True) if known else None  # type: ignore

    def create_module(self, spec: importlib.machinery.ModuleSpec) -> Any:
        return module(spec.name)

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
