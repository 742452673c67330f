"""The game's variables, and the evaluation of its Python in them."""

import collections
import functools
import os
import re
import sys
import types
import typing
from collections.abc import Iterable, Sequence
from typing import Any

from ..messages import Arguments, Parameter
from . import compiler
from .library import LACKING, EngineModule, StandIns, library, renpy
from .state import config, persistent, preferences, state

Scope = dict[str, Any]
MISSING = type("Missing", (), {"__repr__": lambda _self: "<unset>"})


# A longer one is only looped over, and would fill the memory.
LONGEST_LISTED_RANGE = 100_000
LISTED_STORES = ("achievement", "build", "gui")


class Store(types.ModuleType):
    """The engine's names are built-ins, so a store holds only what the game put there."""

    def __getattr__(self, name: str) -> Any:
        if name in library and not name.startswith("__"):
            return library[name]
        # A store that a game makes by setting a variable hides the engine's namespace of that name.
        own = self.__name__.removeprefix("store.")
        hidden = library.get(own)
        if isinstance(hidden, EngineModule) and not name.startswith("__") and hasattr(hidden, name):
            return getattr(hidden, name)
        if own in LISTED_STORES and (found := StandIns.find(f"{own}.{name}")) is not LACKING:
            return vars(self).setdefault(name, found)
        raise AttributeError(f"{self.__name__} has no variable named {name!r}")


stores: dict[str, Store] = {}


def named_store(name: str) -> Any:
    name = name if name.split(".")[0] == "store" else f"store.{name}"
    if name not in stores:
        made = stores[name] = sys.modules[name] = Store(name)
        vars(made).update(__builtins__=library, __path__=[])
        parent, _, own = name.rpartition(".")
        if parent:
            setattr(named_store(parent), own, made)
    return stores[name]


def listed_range(*limits: int) -> Sequence[int]:
    """The engine's `range` gives a list, which games shuffle and take from."""
    numbers = range(*limits)
    return numbers if numbers[LONGEST_LISTED_RANGE:] else list(numbers)


store: Any = named_store("store")
variables: Scope = vars(store)
ENGINE_VARIABLES: Scope = dict(
    _return=None,
    _args=None,
    _kwargs=None,
    _window=False,
    _window_auto=False,
    _window_subtitle="",
    _in_replay=None,
    _rollback=True,
    _skipping=True,
    _dismiss_pause=True,
    _game_menu_screen="save",
    _history=True,
    _autosave=True,
    _confirm_quit=True,
    _menu=False,
    _last_say_who=None,
    _last_say_what=None,
    _last_raw_what="",
    _windows_hidden=False,
    _quit_slot=None,
    _window_during_transitions=False,
    main_menu=False,
    mouse_visible=True,
    save_name="",
    suppress_overlay=False,
)
variables.update(ENGINE_VARIABLES, _history_list=[], nvl_list=[])
renpy.store = renpy.defaultstore = sys.modules["renpy.store"] = store
library.update(
    store=store,
    os=os,
    sys=sys,
    PY2=False,
    basestring=str,
    unicode=str,
    pystr=str,
    long=int,
    unichr=chr,
    xrange=range,
    range=listed_range,
    reduce=functools.reduce,
    cmp=lambda a, b: (a > b) - (a < b),
    python_list=list,
    python_dict=dict,
    python_set=set,
    python_object=object,
    _list=list,
    _dict=dict,
    _set=set,
    _object=object,
    _type=type,
    Set=set,
    NoRollback=object,
    SlottedNoRollback=object,
    object=type("object", (), {}),
    MultiRevertable=type("MultiRevertable", (), {}),
    defaultdict=collections.defaultdict,
    re=re,
    NoneType=types.NoneType,
    StandardError=Exception,
    _print=print,
    _config=config,
)
TYPING_NAMES = "Any Callable Literal Self cast final overload override".split()
library.update({name: getattr(typing, name) for name in TYPING_NAMES})


def evaluate(source: str, scope: Scope | None = None) -> Any:
    return eval(compiler.expression(source), variables, scope)


def lookup(name: str, fallback: object = None) -> Any:
    return variables[name] if name in variables else library.get(name, fallback)


def owner_of(dotted: str) -> tuple[Any, str]:
    """The object that a `define` or `default` writes to, and the last part of the name."""
    path, _, name = dotted.rpartition(".")
    if path.removeprefix("store.") == "preferences.volume":
        return preferences.volume, name
    special = {"config": config, "persistent": persistent, "preferences": preferences}
    return special.get(path.removeprefix("store.")) or named_store(path or "store"), name


def evaluate_arguments(
    passed: Arguments, scope: Scope | None = None
) -> tuple[tuple[Any, ...], Scope]:
    args: list[Any] = []
    kwargs: Scope = {}
    for argument in passed or ():
        value = evaluate(argument["value"], scope)
        if argument["stars"] == "**":
            kwargs.update(value)
        elif argument["keyword"]:
            kwargs[argument["keyword"]] = value
        else:
            args.extend(value if argument["stars"] else [value])
    return tuple(args), kwargs


def bind(
    name: str,
    parameters: Sequence[Parameter],
    args: Iterable[object],
    kwargs: Scope,
    lenient: bool = False,
) -> Scope:
    """Matches arguments to a label's, screen's or transform's parameters, evaluating defaults."""
    rest = list(args)
    named = dict(kwargs)
    values: Scope = {}
    for parameter in parameters:
        own = parameter["name"]
        marker = parameter["marker"]
        if marker == "*" and own:
            values[own] = tuple(rest)
            rest = []
        elif marker == "**":
            values[own] = named
            named = {}
        elif marker:
            continue
        elif rest:
            values[own] = rest.pop(0)
        elif own in named:
            values[own] = named.pop(own)
        elif parameter["fallback"] is not None:
            values[own] = evaluate(parameter["fallback"])
        elif not lenient:
            raise TypeError(f"{name} needs a value for its parameter {own}.")
    if not lenient and (rest or named):
        raise TypeError(
            f"{name} got "
            + (f"the unknown argument {next(iter(named))}." if named else "too many arguments.")
        )
    return values


def shadow(name: str) -> None:
    """Makes a variable go back to its present value when the current call returns."""
    owner, own = owner_of(name)
    state.context.calls[-1].shadowed.setdefault(name, vars(owner).get(own, MISSING))


def unshadow(shadowed: Scope) -> None:
    for name, value in shadowed.items():
        owner, own = owner_of(name)
        if value is MISSING:
            vars(owner).pop(own, None)
        else:
            setattr(owner, own, value)


def get_field(owner: object, dotted: str) -> Any:
    return functools.reduce(getattr, dotted.split("."), owner)


def set_field(owner: object, dotted: str, value: object) -> None:
    path, _, name = dotted.rpartition(".")
    setattr(get_field(owner, path) if path else owner, name, value)
