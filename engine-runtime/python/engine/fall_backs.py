"""Stand-ins for the engine's names that have no code of their own. The API table lists them."""

import importlib
from typing import Any

from .core.engine_names import listed, value_of
from .core.host import query, unsupported
from .core.library import LACKING, Inert, StandIns, library, module
from .core.stores import variables
from .display.placeholders import Undrawn
from .display.view import View
from .messages import EngineName, Shape
from .screens import action_classes
from .screens.behavior import CallbackAction

# Games reach these of Python's modules through the engine's, which imports them.
PYTHON_MODULES = "copy fnmatch gc importlib io os re sys threading time types typing".split()
# The table has the members of these, and not of the engine's private stores.
LISTED_NAMESPACES = "director iap icon textshader updater wavedash".split()


def undrawn(name: str) -> Any:
    class Lacking(Undrawn):
        def __init__(self, *_args: object, **_kwargs: object) -> None:
            super().__init__(name)

        def _with_attributes(self, _attributes: tuple[str, ...]) -> Any:
            return self

        def __getattr__(self, _name: str) -> Any:
            if _name.startswith("_"):
                raise AttributeError(_name)
            return Inert(name, quiet=True)

        def _describe(self, view: View) -> Shape:
            Inert(name)()
            return super()._describe(view)

    return Lacking


def function(name: str, facts: EngineName) -> Any:
    def stand_in(*_args: object, **_kwargs: object) -> Any:
        if facts["preview"] != "no effect":
            unsupported(name)
        return value_of(facts)

    return stand_in


def action(name: str) -> Any:
    def stand_in(*_args: object, **_kwargs: object) -> Any:
        return CallbackAction(lambda: unsupported(f"the action {name}"))

    return stand_in


def namespace(name: str) -> Any:
    own = name.rpartition(".")[2]
    if own in PYTHON_MODULES:
        return importlib.import_module(own)
    if own in ("pygame", "pygame_sdl2"):
        return module("pygame_sdl2")
    if name.startswith("renpy."):
        return module(name)
    return module(f"renpy.{name}", name) if name in LISTED_NAMESPACES else Inert(name)


def made_for(name: str, facts: EngineName) -> Any:
    kind = facts["kind"]
    if kind == "namespace":
        return namespace(name)
    if facts["isDrawn"]:
        return undrawn(name)
    if kind == "action":
        return action(name)
    if kind == "variable":
        is_known = facts["value"] is not None or facts["isDocumented"]
        return value_of(facts) if is_known else Inert(name)
    if facts["preview"] == "no effect" or facts["value"] is not None:
        return function(name, facts)
    return Inert(name)


def find(name: str) -> Any:
    facts = listed(name)
    # The manual describes the variables of `gui` that a game's own gui.rpy defines.
    if not facts or (name.startswith("gui.") and facts["isDocumented"] and not facts["value"]):
        return LACKING
    return made_for(name, facts)


def install() -> None:
    StandIns.find = find
    names = query("store_names")
    action_classes.install([name for name, facts in names if facts["kind"] == "action"])
    for name, facts in names:
        if name not in library and name not in variables:
            library[name] = made_for(name, facts)
