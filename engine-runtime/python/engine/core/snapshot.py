"""Saves every object that the game can reach, and restores it in place, so references hold."""

import collections
import contextlib
import enum
import functools
import itertools
import random
import types
from collections.abc import Collection, Iterable, Iterator
from typing import Any

from .library import Frozen, library
from .state import config, persistent, preferences, shown, state, story_random
from .stores import stores

ATOMS = {str, int, float, bool, bytes, complex, type(None), range}
Snapshot = list[tuple[Any, Any]]
# The generator behind the functions of the `random` module.
MODULE_RANDOM: random.Random = vars(random)["_inst"]


def draws_so_far() -> object:
    return story_random.getstate(), MODULE_RANDOM.getstate()


@contextlib.contextmanager
def keeping_draws() -> Iterator[None]:
    """Random numbers drawn inside do not change what the story draws next."""
    story, module = story_random.getstate(), MODULE_RANDOM.getstate()
    try:
        yield
    finally:
        story_random.setstate(story)
        MODULE_RANDOM.setstate(module)


def is_games(kind: type) -> bool:
    return str(kind.__module__).split(".")[0] == "store"


@functools.cache
def has_opaque_instances(kind: type) -> bool:
    if issubclass(kind, Frozen):
        return not is_games(kind)
    is_foreign = str(kind.__module__).startswith(("pyodide", "_pyodide"))
    return is_foreign or issubclass(
        kind, (types.ModuleType, types.BuiltinFunctionType, enum.Enum, property)
    )


def is_opaque(value: object) -> bool:
    if isinstance(value, type):
        return not is_games(value) or issubclass(value, enum.Enum)
    return value is library or has_opaque_instances(type(value))


def without_atoms(values: Iterable[Any]) -> list[Any]:
    return [one for one in values if type(one) not in ATOMS]


def class_fields(kind: type) -> dict[str, Any]:
    return {
        name: value
        for name, value in vars(kind).items()
        if name[:2] != "__" and not hasattr(value, "__get__")
    }


def slots_of(value: object) -> list[str]:
    names = getattr(type(value), "__slots__", ())
    return [
        name
        for name in ([names] if isinstance(names, str) else names)
        if name[:2] != "__" and hasattr(value, name)
    ]


def fields_of(value: object) -> Any:
    try:
        return object.__getattribute__(value, "__dict__")
    except AttributeError:
        return None


@functools.cache
def may_change(kind: type) -> bool:
    return issubclass(kind, type) or not (kind in ATOMS or has_opaque_instances(kind))


def changeable(values: Collection[Any]) -> Iterator[Any]:
    """Leaves out atoms and the engine's own objects, without a step of Python's for each."""
    return itertools.compress(values, map(may_change, map(type, values)))


SEQUENCES = (list, set, collections.deque, bytearray)
CODE = (type, types.FunctionType, types.MethodType, types.CellType)


@functools.cache
def has_only_fields(kind: type) -> bool:
    is_special = issubclass(kind, (dict, tuple, frozenset, random.Random, *SEQUENCES, *CODE))
    return not is_special and not getattr(kind, "__slots__", ())


def take(roots: Iterable[Any]) -> Snapshot:
    saved: Snapshot = []
    seen = {id(library)}
    pending = [*changeable([*roots])]
    while pending:
        value = pending.pop()
        if (number := id(value)) in seen:
            continue
        seen.add(number)
        kind = type(value)
        # A search takes many snapshots, and nearly all that they hold is of these three kinds.
        if kind is dict:
            saved.append((value, value.copy()))
            pending += changeable(value.values())
        elif kind is list:
            saved.append((value, value.copy()))
            pending += changeable(value)
        elif has_only_fields(kind):
            pending += (fields_of(value),) if kind.__dictoffset__ else ()
        elif not is_opaque(value):
            pending += changeable(take_other(value, saved))
    return saved


def take_other(value: Any, saved: Snapshot) -> list[Any]:
    """Saves one object, and returns those that it holds."""
    kind = type(value)
    held: list[Any] = []
    if kind is types.FunctionType:
        is_own = value.__module__ == "store"
        return [*(value.__defaults__ or ()), *(value.__closure__ or ())] if is_own else []
    if kind is types.MethodType:
        return [value.__self__]
    if isinstance(value, type):
        saved.append((value, class_fields(value)))
        return [*saved[-1][1].values()]
    if isinstance(value, dict):
        saved.append((value, dict(value)))
        held += value.values()
    elif isinstance(value, SEQUENCES):
        saved.append((value, list(value)))
        held += value
    elif isinstance(value, (tuple, frozenset)):
        held += value
    elif isinstance(value, random.Random):
        saved.append((value, value.getstate()))
    elif kind is types.CellType or slots_of(value):
        names = slots_of(value) or ["cell_contents"] * (value != types.CellType())
        saved.append((value, {name: getattr(value, name) for name in names}))
        held += saved[-1][1].values()
    return [*held, fields_of(value)] if kind.__dictoffset__ else held


def restore(saved: Snapshot) -> None:
    for value, content in saved:
        if type(value) is list:
            value[:] = content
        elif type(value) is dict or isinstance(value, set):
            value.clear()
            value.update(content)
        elif isinstance(value, dict):
            # A subclass may give update() a meaning of its own, as Counter does.
            base: Any = (
                collections.OrderedDict if isinstance(value, collections.OrderedDict) else dict
            )
            base.clear(value)
            for key, item in content.items():
                base.__setitem__(value, key, item)
        elif isinstance(value, (list, collections.deque, bytearray)):
            value.clear()
            value.extend(content)
        elif isinstance(value, random.Random):
            value.setstate(content)
        else:
            for name in (
                class_fields(value).keys() - content.keys() if isinstance(value, type) else ()
            ):
                delattr(value, name)
            for name, field in content.items():
                (setattr if isinstance(value, type) else object.__setattr__)(value, name, field)


def story_roots() -> list[Any]:
    return [*map(vars, stores.values()), library["adv"], library["nvl"]]


def take_all() -> Snapshot:
    generators = (story_random, MODULE_RANDOM)
    return take([*story_roots(), state, shown, config, persistent, preferences, *generators])


GENERATORS = (story_random, MODULE_RANDOM)
other_draws: list[Any] = []


@contextlib.contextmanager
def own_draws() -> Iterator[None]:
    """How many frames were drawn, or tracks played, must not change what the story draws next."""
    states = other_draws or [random.Random().getstate() for _ in GENERATORS]
    with keeping_draws():
        for generator, own in zip(GENERATORS, states):
            generator.setstate(own)
        try:
            yield
        finally:
            other_draws[:] = [generator.getstate() for generator in GENERATORS]
