"""Jumps, calls and contexts as Python asks for them, and the start of a game."""

import contextlib
import functools
import random
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NoReturn

from ..core import snapshot
from ..core.host import (
    CallException,
    FullRestartException,
    JumpException,
    JumpOutException,
    QuitException,
    ReturnException,
    Suspend,
    host,
    query,
)
from ..core.library import api, library, module, public, renpy
from ..core.state import Context, config, preferences, shown, state, story_random
from ..core.stores import Scope, shadow, unshadow, variables
from ..display.transforms import as_list
from .audio import resume
from .languages import has_setups, set_up
from .voice import stop_voice


@api
def jump(label: object) -> NoReturn:
    raise JumpException(label)


@api
def call(label: object, *args: object, from_current: bool = False, **kwargs: object) -> NoReturn:
    raise CallException(label, args, kwargs, from_current)


@api
def return_statement(value: object = None) -> NoReturn:
    raise ReturnException(value)


@api
def jump_out_of_context(label: str) -> NoReturn:
    raise JumpOutException(label)


@api
def quit_(*_args: object, **_kwargs: object) -> NoReturn:
    raise QuitException


@api
def full_restart(
    transition: object = False,
    label: str = "_invoke_main_menu",
    target: str = "_main_menu",
    save: bool = False,
) -> NoReturn:
    effect = config.end_game_transition if transition is False else transition
    raise FullRestartException(effect, label, target)


@api
def has_label(name: object) -> bool:
    return query("has_label", str(config.label_overrides.get(name, name)))


@api
def pop_call() -> None:
    if len(state.context.calls) > 1:
        unshadow(state.context.calls.pop().shadowed)


@api
def set_return_stack(stack: list[str]) -> None:
    while len(state.context.calls) > len(stack) + 1:
        pop_call()


@api
def dynamic(*names: str, **values: object) -> None:
    for name in (*names, *values):
        shadow(name)
    variables.update(values)


class Postponed:
    """The story cannot wait inside a tick, so a context that one calls begins after it."""

    calls: list[Callable[[], object]] | None = None

    @staticmethod
    @contextlib.contextmanager
    def collecting() -> Iterator[list[Callable[[], object]]]:
        def refuse(_event: str) -> None:
            raise RuntimeError("An interaction cannot begin inside another, but in a new context.")

        ask = host.ask
        host.ask = refuse
        Postponed.calls = []
        try:
            yield Postponed.calls
        finally:
            host.ask = ask
            Postponed.calls = None


@api
def invoke_in_new_context(
    callable: Callable[..., Any],
    *args: object,
    _clear_layers: Sequence[str] | bool = False,
    **kwargs: object,
) -> Any:
    if Postponed.calls is not None:
        own = functools.partial(callable, *args, **kwargs)
        call = functools.partial(invoke_in_new_context, own, _clear_layers=_clear_layers)
        return Postponed.calls.append(call)
    outer = state.context
    state.context = inner = Context(outer)
    cleared = tuple(inner.layers) if _clear_layers is True else _clear_layers or ()
    for layer in ("screens", "transient", *config.context_clear_layers, *cleared):
        inner.layers.pop(layer, None)
    channels = dict(shown.channels)
    is_suspended = False
    try:
        for callback in (*as_list(config.context_callback), *config.context_callbacks):
            callback()
        return callable(*args, **kwargs)
    except Suspend:
        is_suspended = True
        raise
    except JumpOutException as leaving:
        raise JumpException(*leaving.args) from None
    finally:
        if not is_suspended:
            for own in reversed(inner.calls):
                unshadow(own.shadowed)
            state.context = outer
            resume(channels)


@api
def call_in_new_context(
    label: str, *args: object, _clear_layers: Sequence[str] | bool = False, **kwargs: object
) -> Any:
    return invoke_in_new_context(play_label, label, args, kwargs, _clear_layers=_clear_layers)


def play_label(label: str, args: tuple[object, ...], kwargs: dict[str, object]) -> Any:
    if not has_label(label):
        raise NameError(f"There is no label named {label}.")
    state.passed = (args, kwargs) if args or kwargs else None
    outcome = host.run(config.label_overrides.get(label, label))
    leaving = state.leaving
    state.leaving = None
    if leaving or outcome != "ended":
        raise leaving or (QuitException if outcome == "quit" else Suspend)
    return variables["_return"]


@api
def call_replay(label: str, scope: Scope | None = None) -> None:
    """A replay has variables of its own, and leaves the story's as they were."""
    saved = snapshot.take(snapshot.story_roots())
    reset_variables()
    variables.update({**config.replay_scope, **(scope or {})}, _in_replay=label)
    renpy.transition(config.enter_replay_transition, priority=1)
    call_in_new_context("_replay", label)
    snapshot.restore(saved)
    renpy.transition(config.exit_replay_transition)
    if config.after_replay_callback:
        config.after_replay_callback()


@api
def end_replay() -> None:
    if variables["_in_replay"]:
        raise JumpException("_end_context")


@public
def _enter_menu(is_main: bool | None = None) -> None:
    is_main = bool(variables["main_menu"]) if is_main is None else is_main
    state.context._menu = True
    state.context._main_menu = is_main
    dynamic(_menu=True, main_menu=is_main, _window=False, _history=False, mouse_visible=True)
    for layer in (*config.menu_clear_layers, *config.clear_layers):
        renpy.scene(layer)
    if not preferences.voice_after_game_menu:
        stop_voice()
    for channel in config.main_menu_stop_channels if is_main else ():
        renpy.music.stop(channel)


class NewGame:
    """What a new game is made from."""

    loaded: snapshot.Snapshot = []
    defaults: list[Callable[[], None]] = []
    defaulted: set[str] = set()


def reset_variables() -> None:
    snapshot.restore(NewGame.loaded)
    library["_version"] = config.version
    for apply_default in NewGame.defaults:
        apply_default()
    for callback in config.after_default_callbacks:
        callback()
    variables.update(_window=config.window == "show", _window_auto=config.window == "auto")


def begin_game(language: str | None) -> None:
    state.context = Context()
    shown.old_scene = None
    shown.channels = {}
    reset_variables()
    for callback in config.after_init_callbacks:
        callback()
    for callback in config.start_callbacks:
        callback()
    if language is not None or has_setups(None):
        set_up(language)


def seed_game(seed: int) -> None:
    story_random.seed(seed)
    random.seed(seed)


def depth_of(context: Context | None) -> int:
    return 0 if context is None else 1 + depth_of(context.outer)


vars(renpy).update(
    pop_return=pop_call,
    utter_restart=lambda *_args, **_kwargs: full_restart(),
    context=lambda: state.context,
    call_stack_depth=lambda: len(state.context.calls) - 1,
    context_nesting_level=lambda: depth_of(state.context.outer),
    get_return_stack=lambda: [one.back for one in state.context.calls[1:]],
    context_dynamic=dynamic,
    get_all_labels=lambda: set(query("labels")),
    known_languages=lambda: set(query("languages")),
    seen_label=lambda name: name in state.seen_labels,
    mark_label_seen=lambda name: state.seen_labels.add(name),
    mark_label_unseen=lambda name: state.seen_labels.discard(name),
    is_init_phase=lambda: state.loading,
)
module(
    "renpy.game",
    JumpException=JumpException,
    CallException=CallException,
    script=module("renpy.game.script", has_label=has_label),
    CONTROL_EXCEPTIONS=(JumpException, CallException),
)
library["_end_of_context"] = lambda: set_return_stack([])
