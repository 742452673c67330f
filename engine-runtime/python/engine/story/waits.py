"""Pauses, transitions, called screens and typed answers."""

from collections.abc import Mapping
from typing import Any

from ..core.aliases import TransitionLike
from ..core.library import api, renpy
from ..core.state import config, shown, state
from ..core.stores import variables
from ..messages import StoryEvent
from ..screens.screen import Screen, show_screen, shown_screens
from .frame import present_scene
from .interaction import Interaction, ScreenInteraction, interact
from .standing import clear_transients, show_standing_screens


def is_story_screen(screen: Screen | None) -> bool:
    """False for the screens of the game menu, and for overlays."""
    standing = (*config.overlay_screens, *config.always_shown_screens)
    return screen is not None and screen.name not in standing and not state.context._menu


def wait(seconds: float | None = None, hard: bool = False, with_none: bool | None = None) -> Any:
    has_screens = seconds is None and any(is_story_screen(one) for one in shown_screens())
    event: StoryEvent = {"event": "wait", "seconds": seconds, "hard": hard, "screens": has_screens}
    return interact(Interaction(event, with_none=with_none))


@api
def pause(
    delay: float | None = None,
    music: float | None = None,
    with_none: bool | None = None,
    hard: bool = False,
    **_options: object,
) -> bool:
    is_hard = hard or (delay is not None and not variables.get("_dismiss_pause"))
    return wait(None if delay is None else float(delay), is_hard, with_none) is True


@api
def transition(
    trans: TransitionLike,
    layer: str | None = None,
    always: bool = False,
    force: bool = False,
    priority: int = 0,
) -> None:
    if shown.transition is not None and layer is None and priority < shown.transition_priority:
        return
    shown.transition_priority = priority
    others: Mapping[str | None, TransitionLike] = (
        shown.transition if isinstance(shown.transition, dict) else {}
    )
    shown.transition = trans if layer is None else {**others, layer: trans}


@api
def get_transition(layer: str | None = None) -> TransitionLike:
    return of_layer(shown.transition, layer)


@api
def get_ongoing_transition(layer: str | None = None) -> TransitionLike:
    return of_layer(shown.interaction and shown.interaction.transition, layer)


def of_layer(trans: TransitionLike, layer: str | None) -> TransitionLike:
    return trans.get(layer) if isinstance(trans, dict) else trans if layer is None else None


@api
def with_statement(
    trans: TransitionLike, always: bool = False, paired: TransitionLike = None, clear: bool = True
) -> Any:
    trans = config.with_callback(trans, paired) if config.with_callback else trans
    if trans is None:
        clear_transients()
        show_standing_screens("transition")
        shown.old_scene = present_scene()
        shown.old_scene_has_window = False
        clear_transients()
        return False
    shown.transition = trans
    return (not isinstance(trans, dict) or None in trans) and interact(
        Interaction({"event": "transition"}, with_none=False)
    )


@api
def call_screen(
    _screen_name: str, *args: Any, _with_none: bool = True, _mode: str = "screen", **kwargs: Any
) -> Any:
    show_screen(_screen_name, *args, _transient=True, **kwargs)
    waiting = ScreenInteraction(_screen_name)
    waiting.with_none = _with_none and waiting.with_none
    return interact(waiting)


@api
def input_(
    prompt: str,
    default: str = "",
    allow: str | None = None,
    exclude: str = "{}",
    length: int | None = None,
    screen: str = "input",
    mask: str | None = None,
    **kwargs: Any,
) -> str:
    if config.disable_input:
        return default
    field = {"default": default, "allow": allow, "exclude": exclude, "length": length, "mask": mask}
    shown_with = {name[5:]: value for name, value in kwargs.items() if name.startswith("show_")}
    show_screen(
        screen, prompt=prompt, _transient=True, _widget_properties={"input": field}, **shown_with
    )
    result = interact(
        Interaction({"event": "input", "prompt": renpy.substitute(prompt), "value": default})
    )
    return default if result is True else result


config.with_callback = lambda trans, paired=None: trans
