"""The Python side of `machine/messages.ts`. Everything crosses as JSON."""

import functools

from . import base_styles, extras, fall_backs, services
from .core import compiler, imports
from .core import host as signals
from .core.fingerprint import fingerprint
from .core.host import failure_of, query
from .core.state import Call, config, shown, state
from .core.stores import unshadow, variables
from .core.wire import decode, encode
from .display.layered import define_layered_image
from .live import pygame, ticks
from .messages import Operations, Services, Transfer
from .screens import (
    actions,
    data_actions,
    gallery,
    gui,
    layouts,
    legacy,
    music_room,
    outside,
    saves,
    settings,
    themes,
    values,
)
from .search import controls, lasting, states, steering
from .story import (
    achievements,
    bubbles,
    control,
    custom,
    declarations,
    inspection,
    interaction,
    loading,
    nvl,
    plain_lines,
    side_images,
    statements,
    track_times,
    window,
)
from .story.frame import describe_frame
from .story.lexer import SubParse

# Imported for the names that they publish to games.
PUBLISHERS = (
    achievements,
    actions,
    base_styles,
    bubbles,
    data_actions,
    extras,
    gallery,
    gui,
    inspection,
    layouts,
    legacy,
    loading,
    music_room,
    nvl,
    outside,
    pygame,
    saves,
    settings,
    side_images,
    themes,
    track_times,
    values,
)

OPERATIONS: Operations = {
    "label": statements.label,
    "unless": statements.unless,
    "jump": statements.jump,
    "call": statements.call,
    "leave": statements.leave,
    "say": statements.say,
    "menu": statements.menu,
    "transition": statements.transition,
    "scene": statements.scene,
    "show": statements.show,
    "hide": statements.hide,
    "camera": statements.camera,
    "audio": statements.audio,
    "voice": statements.voice,
    "pause": statements.pause,
    "window": window.window,
    "nvl": statements.nvl,
    "use_screen": statements.use_screen,
    "python": statements.python,
    "custom": custom.custom,
    "invalid": statements.invalid,
    "define": declarations.define,
    "default": declarations.default,
    "image": declarations.image,
    "layered_image": define_layered_image,
    "transform": declarations.transform,
    "screen": declarations.screen,
    "style": declarations.style,
    "translate_strings": declarations.translate_strings,
    "translate_python": declarations.translate_python,
    "translate_style": declarations.translate_style,
}

SERVICES: Services = {
    "make_stores": services.make_stores,
    "init_priority": custom.init_priority,
    "finish_loading": services.finish_loading,
    "new_game": services.new_game,
    "save": services.save,
    "restore": services.restore,
    "forget": services.forget,
    "fingerprint": fingerprint,
    "play_again": services.play_again,
    "seed_draws": services.seed_draws,
    "used_random": lambda: services.take_draws() or services.Draws.while_loading,
    "lasting_data": lasting.lasting_data,
    "set_lasting_data": lasting.set_lasting_data,
    "lasting_reads": lasting.lasting_reads,
    "controls": controls.describe_controls,
    "choice_values": controls.choice_values,
    "shortfall": steering.shortfall,
    "fault_in_fact": steering.fault_in_fact,
    "has_new_value": steering.has_new_value,
    "snapshot_size": lambda number: len(services.snapshots[number]),
    "widgets_made": controls.take_widgets_made,
    "title_screens": controls.title_screens,
    "answer_in_place": services.answer_in_place,
    "tick": ticks.run_tick,
    "take_played": ticks.take_played,
    "has_load_hooks": loading.has_load_hooks,
    "frame": describe_frame,
    "event_count": lambda: shown.events,
    "button_names": interaction.button_names,
    "player_preferences": services.player_preferences,
    "story_variables": services.story_variables,
    "literal_variables": states.literal_variables,
    "plain_speakers": plain_lines.plain_speakers,
    "pass_lines": plain_lines.pass_lines,
}

# The prelude has these with an underscore before them, for a game that has none of its own.
OLD_MENU_LABELS = ("main_menu_screen", "save_screen", "load_screen", "preferences_screen")

decode_cached = functools.cache(decode)


fall_backs.install()


def install() -> None:
    """Runs for each game. What runs on import is kept in the memory snapshot, for all games."""
    # The loader has seeded `random`, which is not a draw of the game's.
    services.take_draws()
    imports.install()
    extras.clear_game_runtime()


def invoke(service: str, values: str) -> str:
    compiler.LoopGuard.turns = 0
    return encode(SERVICES[service](*decode(values)))


def run(operation: str) -> str | int | None:
    """Returns nothing, the branch to take, "suspended", or a `Transfer`."""
    name, *given = decode_cached(operation)
    compiler.LoopGuard.turns = 0
    transfer: Transfer
    try:
        return OPERATIONS[name](*given)
    except signals.Suspend:
        return "suspended"
    except signals.Signal as signal:
        transfer = transfer_for(signal)
    except (Exception, compiler.EndlessLoop, SystemExit) as error:
        transfer = {"error": failure_of(error)}
    return encode(transfer)


def go_to(target: object) -> Transfer:
    if isinstance(target, SubParse):
        return {"line": target.line}
    if not isinstance(target, str) or " " in target:
        message = f"There is no label named {target!r}."
        return {"error": {"message": message, "spot": None, "certain": True}}
    if target in OLD_MENU_LABELS and not control.has_label(target):
        target = f"_{target}"
    if config.missing_label_callback and not control.has_label(target):
        target = config.missing_label_callback(target) or target
    shown.arrival = target = config.label_overrides.get(target, target)
    return {"go": str(target)}


def transfer_for(signal: signals.Signal) -> Transfer:
    calls = state.context.calls
    is_nested = state.context.outer is not None
    if isinstance(signal, signals.CallException):
        calls.append(Call(query("here") if signal.from_current else query("next")))
        state.passed = signal.passed if any(signal.passed) else None
        return go_to(signal.label)
    if isinstance(signal, signals.ReturnException):
        variables["_return"] = signal.args[0]
        if len(calls) > 1:
            unshadow(calls[-1].shadowed)
            back = calls.pop().back
            return {"end": "return"} if back is None else {"go": back}
        if is_nested or not state.from_beginning:
            return {"end": "return"}
    elif is_nested and isinstance(signal, (signals.JumpOutException, signals.FullRestartException)):
        state.leaving = signal
        return {"end": "return"}
    elif isinstance(signal, (signals.JumpException, signals.JumpOutException)):
        return go_to(signal.args[0])
    if isinstance(signal, signals.QuitException) or not state.from_beginning:
        return {"end": "quit"}
    usual = (config.end_game_transition, "_invoke_main_menu", "_main_menu")
    is_restart = isinstance(signal, signals.FullRestartException) and signal.args
    effect, label, target = signal.args if is_restart else usual
    last_seen = shown.old_scene
    control.begin_game(state.language)
    shown.old_scene = last_seen
    shown.transition = effect
    variables["_menu_label"] = target
    return go_to(label)
