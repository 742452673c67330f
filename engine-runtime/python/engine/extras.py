"""The engine's other names: the platform, and small helpers."""

import functools
import importlib
import json
import re
import sys
import time
import types
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from .core.aliases import Callback
from .core.host import query
from .core.library import api, constant, library, module, nothing, public, renpy
from .core.state import Fields, config, shown
from .core.stores import evaluate, named_store, stores
from .display import layered, manipulators, motion, particles, sprites, transitions
from .display.containers import Movie
from .display.images import define_automatic_images
from .story.audio import define_automatic_audio
from .story.control import call_in_new_context, invoke_in_new_context

PUBLISHERS = (layered, manipulators, motion, particles, sprites, transitions)


class VersionTuple(NamedTuple):
    major: int
    minor: int
    patch: int
    commit: int


VERSION = VersionTuple(8, 5, 0, 0)


@api
def movie_cutscene(
    filename: str, delay: float | None = None, loops: int = 0, stop_music: bool = True
) -> bool:
    renpy.show_screen("_cutscene", Movie(play=filename, loop=loops < 0), _transient=True)
    return renpy.pause(delay if delay and delay > 0 else None)


class Runtime:
    """No snapshot holds this, so going back does not turn the clock back."""

    since = 0.0


@api
def clear_game_runtime() -> None:
    Runtime.since = time.monotonic()


@api
def get_game_runtime() -> float:
    return time.monotonic() - Runtime.since


@api
def add_python_directory(path: str) -> None:
    sys.path.insert(0, f"/project/game/{path}")


@api
def curry(function: Callback) -> Any:
    return lambda *args, **kwargs: functools.partial(function, *args, **kwargs)


@public
class MultiPersistent(Fields):
    def __init__(self, *_args: object, **_kwargs: object) -> None:
        pass

    def save(self) -> None:
        pass


@public
class JSONDB(Mapping[Any, dict[str, Any]]):
    """Entries read from a file of the game's. The preview does not write them back."""

    def __init__(self, filename: str, default: dict[str, Any] | None = None) -> None:
        self.default = dict(default or {})
        self.data = json.load(renpy.open_file(filename)) if renpy.loadable(filename) else {}

    def __getitem__(self, key: object) -> dict[str, Any]:
        return self.data.setdefault(key, dict(self.default))

    def __delitem__(self, key: object) -> None:
        del self.data[key]

    def __contains__(self, key: object) -> bool:
        return key in self.data

    def __iter__(self) -> Iterator[Any]:
        return iter(self.data)

    def __len__(self) -> int:
        return len(self.data)

    @property
    def dialogue(self) -> dict[str, Any]:
        return self[renpy.get_translation_identifier()]


@api
def callback(
    f: Callback | str | None = None, name: str | None = None, *, late: bool = False
) -> Any:
    if not callable(f):
        return functools.partial(callback, name=f or name, late=late)
    if late:
        config.after_init_callbacks.append(functools.partial(callback, f, name))
        return f
    stem = name or re.sub(r"_callbacks?$", "", f.__name__)
    setting = f"{stem}_callbacks" if hasattr(config, f"{stem}_callbacks") else f"{stem}_callback"
    present = getattr(config, setting)
    if present is None:
        setattr(config, setting, f)
    elif isinstance(present, list) and f not in present:
        present.append(f)
    else:
        raise ValueError(f"config.{setting} already has a callback.")
    return f


@api
def split_properties(properties: Mapping[str, Any] | None, *prefixes: str) -> list[dict[str, Any]]:
    groups: list[dict[str, Any]] = [{} for _ in prefixes]
    for name, value in (properties or {}).items():
        at = next((at for at, prefix in enumerate(prefixes) if name.startswith(prefix)), None)
        if at is None:
            raise ValueError(f"The property {name} has none of the prefixes {prefixes}.")
        groups[at][name.removeprefix(prefixes[at])] = value
    return groups


@api
def add_to_all_stores(name: str, value: object) -> None:
    for store in stores.values():
        vars(store).setdefault(name, value)


@api
def munge(name: str, filename: str | None = None) -> str:
    if not name.startswith("__") or name.endswith("__"):
        return name
    return query("private_prefix", filename or renpy.get_filename_line()[0]) + name


def reload(loaded: types.ModuleType) -> types.ModuleType:
    """Python 2's games reload `sys` to get at `setdefaultencoding`."""
    is_games = str(vars(loaded).get("__file__")).startswith("/project/")
    return importlib.reload(loaded) if is_games else loaded


sys.__dict__.update(setdefaultencoding=nothing, maxint=sys.maxsize, exc_clear=nothing)
vars(renpy).update(
    pure=lambda function: function,
    partial=functools.partial,
    windows=False,
    macintosh=False,
    linux=True,
    android=False,
    ios=False,
    mobile=False,
    emscripten=False,
    bits=64,
    platform="linux-x86_64",
    version=lambda tuple=False: VERSION if tuple else "Ren'Py 8.5.0",
    version_tuple=VERSION,
    VersionTuple=VersionTuple,
    open=open,
    version_only="8.5.0",
    version_string="Ren'Py 8.5.0",
    version_name="",
    license="",
    eval=lambda source, scope=None: evaluate(source, scope),
    fsencode=str,
    fsdecode=str,
    get_physical_size=lambda: (config.screen_width, config.screen_height),
    get_mode=constant("say"),
    invoke_in_thread=lambda function, *args, **kwargs: function(*args, **kwargs),
    curried_call_in_new_context=curry(call_in_new_context),
    curried_invoke_in_new_context=curry(invoke_in_new_context),
    invoke_in_main_thread=lambda function, *args, **kwargs: function(*args, **kwargs),
    is_start_interact=lambda: shown.interaction is None,
)
module(
    "renpy.python",
    RevertableDict=dict,
    RevertableList=list,
    RevertableSet=set,
    RevertableObject=object,
    py_eval=renpy.eval,
    NoRollback=object,
)
module("renpy.easy", displayable_or_none=renpy.displayable)
module("renpy.text", text=module("renpy.text.text"))
vars(named_store("build")).update(directory_name="", executable_name="")
library.update(
    ColorMatrix=type("ColorMatrix", (), {}),
    TransformMatrix=type("TransformMatrix", (), {}),
    raw_input=input,
    reload=reload,
    _find_images=define_automatic_images,
    _find_audio=define_automatic_audio,
)
