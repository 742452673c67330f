"""Waits for the player, and applies what they do."""

import json
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from ..core import compiler
from ..core.aliases import TransitionLike
from ..core.host import Suspend, host
from ..core.library import Frozen, api, renpy
from ..core.state import config, preferences, shown, state
from ..core.stores import evaluate, lookup, variables
from ..display.view import Widget, WidgetValue
from ..messages import Answer, SayStoryEvent, StoryEvent, WidgetAct
from ..screens.behavior import EndInteraction, run
from ..screens.buttons import Button, widgets_in
from ..screens.controls import Trigger
from ..screens.language import definitions
from ..screens.screen import Current, Screen, get_screen, hide_screen, show_screen, shown_screens
from .frame import describe_stage, present_scene

NOT_ASKED = ""
encode = json.JSONEncoder(check_circular=False).encode
# Filled by `search/controls.py`, which needs every kind of widget.
control_answers: dict[str, Callable[..., Any]] = {}


class Interaction(Frozen):
    """`picks` are the actions of a menu's choices."""

    def __init__(self, event: StoryEvent, picks: Iterable[object] = ()) -> None:
        self.fields = event
        self.picks: list[Any] = list(picks)
        self.transition = shown.transition
        self.old_scene = shown.old_scene

    def event(self) -> StoryEvent:
        return self.fields

    def apply(self, answer: Answer) -> Any:
        """Anything but None ends the wait."""
        if answer is None:
            return self.picks[0]() if self.picks else True
        if "pick" in answer:
            return self.picks[answer["pick"]]()
        if "text" in answer:
            return answer["text"]
        if "result" in answer:
            raise EndInteraction(evaluate(answer["result"]))
        if "press" in answer:
            return control_answers["press"](answer["press"], answer.get("typed"))
        if "timers" in answer:
            return control_answers["timers"]()
        if "widget" in answer:
            _, view = describe_stage(self.picks)
            at = answer["widget"]
            return (
                act_on(view.screens[at], view.widgets[at], answer["act"], answer.get("value"))
                if at < len(view.widgets)
                else None
            )
        if "run" in answer:
            exec(compiler.block(answer["run"]), variables)
        elif "preferences" in answer:
            vars(preferences).update(answer["preferences"])
            renpy.change_language(preferences.language)
        elif "open" in answer and state.context._menu:
            return lookup("Return")()()
        elif "open" in answer:
            run(config.game_menu_action or lookup("ShowMenu")())
        return None


def act_on(screen: Screen | None, widget: Widget, act: WidgetAct, value: WidgetValue = None) -> Any:
    outer = Current.screen
    Current.screen = screen
    try:
        return widget._act(act, value)
    finally:
        Current.screen = outer


class ScreenInteraction(Interaction):
    """A called screen. Its sensitive buttons are the picks."""

    def __init__(self, name: str) -> None:
        super().__init__({"event": "screen", "name": name, "buttons": 0, "timers": 0, "hidden": []})
        self.name = name
        self.screen: Screen | None = None
        self.timers: list[Trigger] = []

    def event(self) -> StoryEvent:
        screen = self.screen = get_screen(self.name)
        widgets: list[tuple[Any, bool]] = []
        if screen:
            screen.cache.tree = screen.build()
            widgets = list(widgets_in(screen.cache.tree))
        outer = Current.screen
        Current.screen = screen
        try:
            buttons = [
                pair
                for pair in widgets
                if isinstance(pair[0], Button)
                and pair[0].action is not None
                and pair[0].is_sensitive()
            ]
        finally:
            Current.screen = outer
        self.picks = [button for button, _ in buttons]
        self.timers = [
            one
            for one, hidden in widgets
            if isinstance(one, Trigger) and one.kind == "timer" and not hidden
        ]
        return {
            "event": "screen",
            "name": self.name,
            "buttons": len(buttons),
            "timers": len(self.timers),
            "hidden": [at for at, pair in enumerate(buttons) if pair[1]],
        }

    def apply(self, answer: Answer) -> Any:
        if answer and "pick" in answer:
            return act_on(self.screen, self.picks[answer["pick"]], "press")
        if answer and "timer" in answer:
            return act_on(self.screen, self.timers[answer["timer"]], "press")
        return True if answer is None else super().apply(answer)


def show_standing_screens(kind: str) -> None:
    is_wanted = not (state.context._menu or variables.get("suppress_overlay"))
    for name in (*config.overlay_screens, *config.always_shown_screens):
        if not is_wanted and name not in config.always_shown_screens:
            hide_screen(name)
        elif name in definitions and not get_screen(name):
            show_screen(name)
    if (
        variables.get("_window")
        and kind != "say"
        and not state.context._menu
        and not get_screen(["say", "nvl"])
    ):
        (config.empty_window or lookup("nvl_narrator" if shown.in_nvl else "adv").show_empty)()


def clear_transients() -> None:
    for screen in shown_screens():
        screen.cache.tree = None
        if screen.transient:
            screen.leave()
    for layer in config.transient_layers:
        state.context.layers.pop(layer, None)


def answer_in(reply: str | None) -> Answer:
    if reply is None:
        raise Suspend
    return None if reply == "null" else json.loads(reply)


def ask(event: StoryEvent) -> Answer:
    return answer_in(host.ask(encode(event)))


def answered(interaction: Interaction, answer: Answer) -> tuple[Any] | None:
    """Applies an answer. Returns the wait's result in a tuple, or None if the wait goes on."""
    try:
        result = interaction.apply(answer)
    except EndInteraction as end:
        return (end.value,)
    shown.interaction = interaction
    if shown.transition is not None:
        interaction.transition = shown.transition
        interaction.old_scene = shown.old_scene
        shown.transition = None
        shown.events += 1
    shown.old_scene = present_scene()
    return None if result is None else (result,)


def begin_waiting(kind: str) -> None:
    for callback in (
        (*config.start_interact_callbacks, *config.interact_callbacks) if state.is_watched else ()
    ):
        callback()
    show_standing_screens(kind)


def end_waiting() -> None:
    shown.events += 1
    shown.tooltip = shown.interaction = shown.editing = None
    shown.captured = {}
    shown.typed = {}
    clear_transients()


def read_line(event: SayStoryEvent, show: Callable[[], None]) -> None:
    """Calls `show` only if the story waits here. Searches and replays pass most lines at once."""
    begin_waiting("say")
    reply = host.ask(encode(event))
    if reply != "null":
        show()
        wait_on(Interaction(event), reply)
        return
    shown.serial += 1
    shown.transition = None
    shown.old_scene = present_scene()
    end_waiting()


def interact(interaction: Interaction) -> Any:
    begin_waiting(interaction.fields["event"])
    return wait_on(interaction)


def wait_on(interaction: Interaction, reply: str | None = NOT_ASKED) -> Any:
    shown.interaction = interaction
    shown.transition = None
    shown.old_scene = present_scene()
    is_suspended = False
    try:
        answer = ask(interaction.event()) if reply == NOT_ASKED else answer_in(reply)
        while not (result := answered(interaction, answer)):
            answer = ask(interaction.event())
        return result[0]
    except Suspend:
        is_suspended = True
        raise
    finally:
        if not is_suspended:
            end_waiting()


def is_story_screen(screen: Screen | None) -> bool:
    """False for the screens of the game menu, and for overlays."""
    standing = (*config.overlay_screens, *config.always_shown_screens)
    return screen is not None and screen.name not in standing and not state.context._menu


def button_names() -> list[str]:
    return [button._caption() for button in shown.interaction.picks] if shown.interaction else []


def wait(seconds: float | None = None, hard: bool = False) -> Any:
    has_screens = seconds is None and any(is_story_screen(one) for one in shown_screens())
    return interact(
        Interaction({"event": "wait", "seconds": seconds, "hard": hard, "screens": has_screens})
    )


@api
def pause(
    delay: float | None = None,
    music: float | None = None,
    with_none: bool | None = None,
    hard: bool = False,
    **_options: object,
) -> bool:
    return wait(None if delay is None else float(delay), hard) is True


@api
def transition(
    trans: TransitionLike,
    layer: str | None = None,
    always: bool = False,
    force: bool = False,
    priority: int = 0,
) -> None:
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
        clear_transients()
        return False
    shown.transition = trans
    return (not isinstance(trans, dict) or None in trans) and interact(
        Interaction({"event": "transition"})
    )


@api
def call_screen(
    _screen_name: str, *args: Any, _with_none: bool = True, _mode: str = "screen", **kwargs: Any
) -> Any:
    show_screen(_screen_name, *args, _transient=True, **kwargs)
    return interact(ScreenInteraction(_screen_name))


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
    field = {"default": default, "allow": allow, "exclude": exclude, "length": length, "mask": mask}
    shown_with = {name[5:]: value for name, value in kwargs.items() if name.startswith("show_")}
    show_screen(
        screen, prompt=prompt, _transient=True, _widget_properties={"input": field}, **shown_with
    )
    result = interact(
        Interaction({"event": "input", "prompt": renpy.substitute(prompt), "value": default})
    )
    return default if result is True else result
