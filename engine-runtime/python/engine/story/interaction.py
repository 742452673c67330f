"""Waits for the player, and applies what they do."""

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any

from ..core import compiler
from ..core.host import Suspend, host
from ..core.library import Frozen, renpy
from ..core.state import config, preferences, shown, state
from ..core.stores import evaluate, lookup, variables
from ..core.wire import decode, encode
from ..display.view import Widget, WidgetValue
from ..messages import Answer, SayStoryEvent, StoryEvent, WidgetAct
from ..screens.behavior import EndInteraction, run
from ..screens.buttons import Button, widgets_in
from ..screens.controls import Trigger
from ..screens.screen import Current, Screen, get_screen
from .audio import refill_queues
from .cues import take_cue
from .frame import Scene, describe_stage, present_scene
from .standing import (
    clear_transients,
    run_overlay_functions,
    show_empty_window,
    show_standing_screens,
)

if TYPE_CHECKING:
    from .line_callbacks import LineCallbacks

NOT_ASKED = ""
# Filled by `search/controls.py`, `live/played.py` and `loading.py`, which all import this file.
control_answers: dict[str, Callable[..., Any]] = {}


class Interaction(Frozen):
    """`picks` are the actions of a menu's choices."""

    # For a line whose callbacks wait for the stage to type it.
    typing: LineCallbacks | None = None

    def __init__(
        self, event: StoryEvent, picks: Iterable[object] = (), with_none: bool | None = None
    ) -> None:
        self.fields = event
        self.with_none = config.implicit_with_none if with_none is None else with_none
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
        if "played" in answer:
            return control_answers["played"](answer["played"])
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
        if "cue" in answer:
            take_cue(answer["cue"])
        elif "loaded" in answer:
            control_answers["loaded"]()
        elif "run" in answer:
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
            widgets = widgets_in(screen.cache.tree)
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


def answer_in(reply: str | None) -> Answer:
    if reply is None:
        raise Suspend
    return None if reply == "null" else decode(reply)


def ask(event: StoryEvent) -> Answer:
    return answer_in(host.ask(encode(event)))


def answered(interaction: Interaction, answer: Answer) -> tuple[Any] | None:
    """Applies an answer. Returns the wait's result in a tuple, or None if the wait goes on."""
    try:
        result = interaction.apply(answer)
    except EndInteraction as end:
        return (end.value,)
    shown.interaction = interaction
    if result is None and (config.overlay_functions or config.window_overlay_functions):
        run_overlay_functions(interaction.fields["event"])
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
    if state.is_watched:
        refill_queues()
    show_standing_screens(kind)


def end_waiting(with_none: bool = True) -> None:
    shown.events += 1
    shown.tooltip = shown.interaction = shown.editing = None
    shown.captured = {}
    shown.typed = {}
    shown.reads_track_times = False
    clear_transients()
    shown.old_scene_has_window = with_none and bool(variables.get("_window"))
    if with_none:
        shown.old_scene = present_scene()


def read_line(event: SayStoryEvent, show: Callable[[], None]) -> None:
    """Calls `show` only if the story waits here. Searches and replays pass most lines at once."""
    begin_waiting("say")
    reply = host.ask(encode(event))
    if reply != "null":
        show()
        wait_on(Interaction(event), reply)
        return
    shown.serial += 1
    shown.transition = shown.load_transition = None
    end_waiting()


def with_empty_window(old: Scene) -> Scene:
    """The textbox stays up between lines, so a transition must not bring it in anew."""
    context = state.context
    present = context.layers
    context.layers = dict(old[0])
    try:
        show_empty_window()
        return context.layers, old[1]
    finally:
        context.layers = present


def interact(interaction: Interaction) -> Any:
    begin_waiting(interaction.fields["event"])
    if interaction.transition is not None and interaction.old_scene and shown.old_scene_has_window:
        interaction.old_scene = with_empty_window(interaction.old_scene)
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
        shown.load_transition = None
        return result[0]
    except Suspend:
        is_suspended = True
        raise
    finally:
        if not is_suspended:
            end_waiting(interaction.with_none)


def button_names() -> list[str]:
    return [button._caption() for button in shown.interaction.picks] if shown.interaction else []
