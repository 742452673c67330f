"""What the TypeScript interpreter calls. Everything crosses as JSON."""

import functools
import importlib
import itertools
import json
import random
import types
from collections.abc import Callable
from typing import Any

from . import base_styles, extras
from .core import compiler, imports, snapshot
from .core import host as line
from .core.fingerprint import fingerprint
from .core.host import failure_of, host, query, report
from .core.state import Call, config, persistent, preferences, shown, state, story_random
from .core.stores import ENGINE_VARIABLES, named_store, stores, unshadow, variables
from .display.images import define_automatic_images
from .screens import actions, data_actions, gallery, gui, legacy, outside, saves, settings, values
from .story import control, custom, declarations, interaction, nvl, plain_lines, statements
from .story.frame import describe_frame
from .story.lexer import SubParse

# These fill the library when they are imported.
PUBLISHERS = (
    base_styles,
    extras,
    actions,
    data_actions,
    gallery,
    gui,
    legacy,
    outside,
    saves,
    settings,
    values,
    nvl,
)
OPERATIONS = {**vars(declarations), **vars(statements), "custom": custom.custom}
OPERATIONS.update(
    {name: getattr(declarations, name) for name in ("image", "screen", "style", "transform")}
)
services: dict[str, Callable[..., Any]] = {}
snapshots: dict[int, snapshot.Snapshot] = {}
numbers = itertools.count()
decode, encode = json.JSONDecoder().raw_decode, json.JSONEncoder(default=str).encode
parsed = functools.cache(decode)


def connect(ask: Any, run_label: Any, query_host: Any, tell: Any) -> None:
    host.ask, host.run, host.query, host.tell = ask, run_label, query_host, tell
    # The game's folders were written after Python last looked for them.
    importlib.invalidate_caches()
    imports.install()


def run(operation: str) -> str | int | None:
    """Gives nothing, the branch to take, "suspended", or an order for the interpreter."""
    (name, *given), _ = parsed(operation)
    compiler.LoopGuard.turns = 0
    try:
        return OPERATIONS[name](*given)
    except line.Suspend:
        return "suspended"
    except line.Signal as signal:
        return json.dumps(order_for(signal))
    except (Exception, compiler.EndlessLoop, SystemExit) as error:
        return json.dumps({"error": failure_of(error)})


def go_to(target: Any) -> dict[str, Any]:
    if isinstance(target, SubParse):
        return {"line": target.line}
    if not isinstance(target, str) or " " in target:
        return {
            "error": {
                "message": f"There is no label named {target!r}.",
                "spot": None,
                "certain": True,
            }
        }
    if config.missing_label_callback and not control.has_label(target):
        target = config.missing_label_callback(target) or target
    return {"go": config.label_overrides.get(target, target)}


def order_for(signal: BaseException) -> dict[str, Any]:
    calls, is_nested = state.context.calls, state.context.outer is not None
    if isinstance(signal, line.CallException):
        calls.append(Call(query("here" if signal.from_current else "next")))
        state.passed = signal.passed if any(signal.passed) else None
        return go_to(signal.label)
    if isinstance(signal, line.ReturnException):
        variables["_return"] = signal.args[0]
        if len(calls) > 1:
            unshadow(calls[-1].shadowed)
            return {"go": calls.pop().back}
        if is_nested or not state.from_beginning:
            return {"end": "return"}
    elif is_nested and isinstance(signal, (line.JumpOutException, line.FullRestartException)):
        state.leaving = signal
        return {"end": "return"}
    elif isinstance(signal, (line.JumpException, line.JumpOutException)):
        return go_to(signal.args[0])
    if isinstance(signal, line.QuitException) or not state.from_beginning:
        return {"end": "quit"}
    control.begin_game()
    shown.transition = config.end_game_transition
    return {"go": "_invoke_main_menu"}


def service(function: Callable[..., Any]) -> Callable[..., Any]:
    services[function.__name__] = function
    return function


def invoke(name: str, given: str) -> str:
    compiler.LoopGuard.turns = 0
    return encode(services[name](*decode(given)[0]))


@service
def make_stores(names: list[str]) -> None:
    for name in names:
        named_store(name)


@service
def finish_loading(is_watched: bool) -> None:
    state.is_watched = is_watched
    define_automatic_images()
    state.loading = False
    for build in control.Start.style_builders:
        build()
    for name in ("text_cps", "afm_time", "afm_enable"):
        if getattr(config, f"default_{name}") is not None:
            setattr(preferences, name, getattr(config, f"default_{name}"))
    control.Start.loaded = snapshot.take(snapshot.story_roots())


@service
def new_game(seed: int, language: str | None, from_beginning: bool) -> None:
    state.from_beginning = from_beginning
    control.seed_game(seed)
    try:
        control.begin_game()
        control.change_language(language or config.language or config.default_language)
    except Exception as error:
        report(error)
    control.seed_game(seed)


@service
def drew_chance() -> bool:
    return control.Start.chance != (story_random.getstate(), random.getstate())


@service
def save() -> int:
    shown.styles.sealed = True
    snapshots[number := next(numbers)] = snapshot.take_all()
    return number


@service
def restore(number: int) -> None:
    snapshot.restore(snapshots[number])


@service
def forget(given: list[int]) -> None:
    for number in given:
        snapshots.pop(number, None)


@service
def answer_in_place(answer: Any) -> Any:
    """The event that still waits after the answer, or None if the answer does more than change the screen."""
    waiting = shown.interaction
    try:
        return None if waiting is None or interaction.answered(waiting, answer) else waiting.event()
    except line.Signal, Exception, compiler.EndlessLoop:
        return None


@service
def event_count() -> int:
    return shown.events


@service
def button_names() -> list[str]:
    return [button._caption() for button in shown.interaction.picks]


@service
def player_preferences() -> Any:
    return {
        name: value
        for name, value in vars(preferences).items()
        if isinstance(value, (str, int, float, dict, type(None)))
    }


@service
def story_variables() -> list[tuple[str, str]]:
    """The variables that a writer would watch, with their values as Python."""

    def is_data(name: str, value: Any) -> bool:
        is_code = (
            isinstance(value, (type, types.ModuleType))
            or callable(value)
            or type(value).__module__.startswith("engine")
        )
        return (
            not is_code and not name.startswith("_") and name not in (*ENGINE_VARIABLES, "nvl_list")
        )

    def written(value: Any) -> str:
        try:
            is_plain = type(value).__repr__ is object.__repr__ and hasattr(value, "__dict__")
            return (f"{type(value).__name__}({vars(value)!r})" if is_plain else repr(value))[:500]
        except Exception:
            return type(value).__name__

    holders = {
        f"{name}.".removeprefix("store."): own
        for name, own in stores.items()
        if name not in ("store.gui", "store.audio", "store.build")
    }
    found = [
        (prefix + name, value)
        for prefix, own in {**holders, "persistent.": persistent}.items()
        for name, value in vars(own).items()
        if is_data(name, value)
    ]
    return sorted((name, written(value)) for name, value in found)


services.update(
    frame=describe_frame, shown_buttons=interaction.shown_buttons, fingerprint=fingerprint
)
services.update(plain_cast=plain_lines.plain_cast, pass_lines=plain_lines.pass_lines)
