"""What a game does around loading a save. The loading itself is a replay of the save's answers."""

from ..core.host import CallException, send
from ..core.library import api, renpy
from ..core.state import config, shown
from .control import call_in_new_context, has_label
from .interaction import control_answers


@api
def load(filename: str) -> None:
    if has_label("before_load"):
        call_in_new_context("before_load")
    for callback in config.before_load_callbacks:
        callback()
    send("load", filename)


def has_load_hooks() -> bool:
    has_leftovers = renpy.get_screen(config.context_copy_remove_screens)
    is_hooked = config.after_load_callbacks or config.after_load_transition
    return bool(has_leftovers or is_hooked or has_label("after_load"))


def after_load() -> None:
    for name in config.context_copy_remove_screens:
        renpy.hide_screen(name)
    for callback in config.after_load_callbacks:
        callback()
    if config.after_load_transition:
        renpy.transition(config.after_load_transition, priority=1)
        shown.load_transition = config.after_load_transition
    if has_label("after_load"):
        raise CallException("after_load", from_current=True)


control_answers["loaded"] = after_load
