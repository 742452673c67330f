"""Imports a new copy of the `engine` package for each game. It alone outlasts a game."""

import functools
import gc
import importlib
import importlib.machinery
import importlib.util
import os
import random
import shutil
import sys
import types
import typing
from collections.abc import Callable
from typing import Any

ROOT = os.path.dirname(__file__)
GAME_FOLDERS = ["/project/game", "/project/game/python-packages"]
# Python's library comes as source, and compiling these would slow the start of many games.
COMMON_MODULES = "calendar datetime encodings.utf_8_sig textwrap".split()


@functools.cache
def compiled(path: str) -> types.CodeType:
    with open(path, "rb") as source:
        return compile(source.read(), path, "exec", dont_inherit=True)


class CompiledOnce(importlib.machinery.SourceFileLoader):
    """Keeps the code in memory: a memory snapshot holds no files, and so no `.pyc`."""

    def get_code(self, fullname: str) -> types.CodeType:
        return compiled(self.path)


class EngineFinder:
    def find_spec(self, name: str, _path: object = None, _target: object = None) -> Any:
        if name.split(".")[0] != "engine":
            return None
        base = f"{ROOT}/{name.replace('.', '/')}"
        for path in (f"{base}/__init__.py", f"{base}.py"):
            if os.path.isfile(path):
                loader = CompiledOnce(name, path)
                return importlib.util.spec_from_file_location(name, path, loader=loader)
        return None


sys.meta_path.insert(0, EngineFinder())
FINDERS = list(sys.meta_path)
LIBRARY_FOLDERS = [folder for folder in sys.path if folder.startswith("/lib")]


def import_engine(*host: Callable[[str], Any] | None) -> types.ModuleType:
    importlib.import_module("engine.core.host").connect(*host)
    return importlib.import_module("engine.bridge")


def prepare(query: Callable[[str], str]) -> None:
    """Does the part of a start that is the same for every game, before a memory snapshot."""
    for name in COMMON_MODULES:
        importlib.import_module(name)
    import_engine(None, None, query, None)
    # A snapshot cannot hold a function of JavaScript's.
    import_engine(None, None, None, None)
    gc.collect()


def is_games(name: str, module: object) -> bool:
    file = str(getattr(module, "__dict__", {}).get("__file__"))
    is_engines = name.split(".")[0] in ("engine", "renpy", "store", "pygame", "pygame_sdl2")
    return is_engines or file.startswith("/project/")


def forget_game() -> None:
    for name in [name for name, module in sys.modules.items() if is_games(name, module)]:
        del sys.modules[name]
    sys.meta_path[:] = FINDERS
    os.chdir("/")
    shutil.rmtree("/project", ignore_errors=True)
    for folder in [one for one in sys.path_importer_cache if not one.startswith("/lib")]:
        del sys.path_importer_cache[folder]
    # `typing` remembers each `List[Item]`, and through a class of the game's, all the rest.
    for clear_cache in vars(typing)["_cleanups"]:
        clear_cache()
    gc.collect()


def begin_game(*host: Callable[[str], Any]) -> types.ModuleType:
    """Takes the arguments of `host.connect`. The game's files have been written."""
    sys.path[:] = GAME_FOLDERS + LIBRARY_FOLDERS
    os.chdir("/")
    # Every start from one memory snapshot would draw the same numbers while the game loads.
    random.seed()
    bridge = import_engine(*host)
    bridge.install()
    return bridge
