"""The engine's other names: the platform, achievements, building, and small helpers."""

import functools
import sys
from typing import Any

from .core.aliases import Callback
from .core.library import Inert, api, constant, library, module, nothing, public, renpy
from .core.state import Fields, config, persistent
from .core.stores import evaluate, named_store
from .display import layered, manipulators, motion, particles, transitions
from .display.containers import Movie
from .display.images import define_automatic_images
from .screens.behavior import Action
from .story.audio import define_automatic_audio
from .story.control import call_in_new_context, invoke_in_new_context

PUBLISHERS = (layered, manipulators, motion, particles, transitions)
VERSION = (8, 5, 0, 0)


@api
def movie_cutscene(
    filename: str, delay: float | None = None, loops: int = 0, stop_music: bool = True
) -> bool:
    renpy.show_screen("_cutscene", Movie(play=filename, loop=loops < 0), _transient=True)
    return renpy.pause(delay if delay and delay > 0 else None)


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


def achievements() -> set[str]:
    persistent._achievements = persistent._achievements or set()
    return persistent._achievements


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
    version_only="8.5.0",
    version_string="Ren'Py 8.5.0",
    version_name="",
    license="",
    eval=lambda source, scope=None: evaluate(source, scope),
    fsencode=str,
    fsdecode=str,
    get_physical_size=lambda: (config.screen_width, config.screen_height),
    get_mouse_pos=constant((0, 0)),
    get_game_runtime=constant(0.0),
    get_renderer_info=constant(
        {"renderer": "gl2", "resizable": True, "additive": True, "models": True}
    ),
    get_mode=constant("say"),
    IgnoreEvent=type("IgnoreEvent", (Exception,), {}),
    invoke_in_thread=lambda function, *args, **kwargs: function(*args, **kwargs),
    curried_call_in_new_context=curry(call_in_new_context),
    curried_invoke_in_new_context=curry(invoke_in_new_context),
    Keymap=Inert("renpy.Keymap", quiet=True),
    register_shader=Inert("shaders"),
    count_dialogue_blocks=constant(1),
    count_seen_dialogue_blocks=constant(0),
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
vars(named_store("achievement")).update(
    dict.fromkeys(("register", "sync", "progress"), nothing),
    Sync=Action,
    steam=None,
    Backend=type("Backend", (), {}),
    backends=[],
    get_progress=constant(0),
    grant=lambda name: achievements().add(name),
    has=lambda name: name in achievements(),
    clear=lambda name: achievements().discard(name),
    clear_all=lambda: achievements().clear(),
)
vars(named_store("build")).update(
    dict.fromkeys(
        "classify classify_renpy documentation archive package executable clear remove".split(),
        nothing,
    ),
    name=None,
    directory_name="",
    executable_name="",
)
library.update(
    GamepadExists=constant(False),
    ColorMatrix=type("ColorMatrix", (), {}),
    TransformMatrix=type("TransformMatrix", (), {}),
    alt=nothing,
    raw_input=input,
    hyperlink_styler=nothing,
    hyperlink_sensitive=nothing,
    predict_say=nothing,
    predict_menu=nothing,
    _window_show=nothing,
    _window_hide=nothing,
    _find_images=define_automatic_images,
    _find_audio=define_automatic_audio,
)
