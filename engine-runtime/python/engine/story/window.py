"""The empty textbox, which `window` statements and the start of other statements bring and take."""

from typing import Literal

from ..core.aliases import TransitionLike
from ..core.host import query
from ..core.library import public
from ..core.state import config, preferences, shown, state
from ..core.stores import evaluate, lookup, variables
from .speakers import eval_who, statement_name_of
from .waits import with_statement

IMAGE_STATEMENTS = ("scene", "show", "hide")
# False stands for the transition that `config` has.
type Effect = TransitionLike | Literal[False]


def set_window(is_shown: bool, effect: Effect = False) -> None:
    if variables.get("_window") == is_shown:
        return
    usual = config.window_show_transition if is_shown else config.window_hide_transition
    chosen = usual if effect is False else effect
    is_seen = chosen is not None and preferences.show_empty_window
    if is_seen:
        with_statement(None)
    variables["_window"] = is_shown
    if is_seen:
        with_statement(chosen)


def choose_window() -> None:
    """A textbox that comes up is of the kind that the next line needs."""
    if variables.get("_window") or not (config.window_next and state.is_watched):
        return
    for name, who in query("upcoming"):
        if name == "say" and (who is None or who in variables or who == "nvl"):
            shown.in_nvl = statement_name_of(eval_who(who)) == "say-nvl"


@public
def _window_show(trans: Effect = False, auto: bool = False) -> None:
    if config.window_functions_set_auto:
        variables["_window_auto"] = auto
    choose_window()
    set_window(True, trans)


@public
def _window_hide(trans: Effect = False, auto: bool = False) -> None:
    if config.window_functions_set_auto:
        variables["_window_auto"] = auto
    set_window(False, trans)


def window(action: str, value: str | None) -> None:
    starting(f"window {action.split()[0]}")
    is_auto = action.startswith("auto")
    variables["_window_auto"] = is_auto and (action != "auto" or bool(evaluate(value or "True")))
    if action != "auto":
        change = _window_show if action.endswith("show") else _window_hide
        change(evaluate(value) if value else False, is_auto)


def announce(statement: str) -> None:
    shown.statement = statement
    for callback in config.statement_callbacks:
        callback(statement)


def starting(statement: str) -> None:
    """With `window auto`, some statements bring up the textbox or take it away."""
    if shown.has_new_images and statement not in IMAGE_STATEMENTS:
        shown.has_new_images = False
        if statement != "with" and not statement.startswith("window"):
            with_statement(variables.get("_scene_show_hide_transition"))
    elif statement in IMAGE_STATEMENTS and variables.get("_scene_show_hide_transition"):
        shown.has_new_images = not state.context._menu
    announce(statement)
    if not variables.get("_window_auto"):
        return
    if statement == "menu" and lookup("menu") is lookup("nvl_menu"):
        statement = "menu-nvl"
    if statement in config.window_auto_hide:
        set_window(False)
    elif statement in config.window_auto_show and not variables.get("_window"):
        shown.in_nvl = statement == "say-nvl" if statement.startswith("say") else shown.in_nvl
        set_window(True)
