"""What a player can do on the screens that show, beyond the picks of a menu or a called screen."""

from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

from ..core.snapshot import ATOMS, keeping_draws
from ..core.state import config, shown, state
from ..display.view import Displayable, takes_events
from ..messages import Controls
from ..screens.acting import is_leaving_action, may_act, widget_may_act
from ..screens.behavior import is_sensitive
from ..screens.buttons import Button, widgets_in
from ..screens.controls import Bar, Input, Trigger
from ..screens.drags import Drag
from ..screens.language import ScreenEvaluator, definitions
from ..screens.legacy import LayerWidget
from ..screens.screen import Current, Screen, setting, shown_screens
from ..story import interaction
from ..story.menus import ChoiceReturn

MAX_TICKS = 3000
# A timer that repeats for this long is taken to be a clock or an animation.
MAX_SECONDS = 120
# Each tick makes the screens again, so a large screen gets fewer.
MAX_WIDGETS = 12_000
# Kept in a screen's scope, so that a snapshot holds it.
TICKS = "_timer_ticks"


class Control(NamedTuple):
    # `button`, `input`, `timer`, or `other` for what a search cannot work.
    kind: str
    screen: Screen | None
    widget: Any


def kind_of(widget: Any) -> str | None:
    if isinstance(widget, Button):
        if widget._properties.get("alternate") is not None:
            return "other" if widget.action is None else "button"
        is_choice = isinstance(widget.action, ChoiceReturn) and is_waiting_at("menu")
        return "button" if widget.is_sensitive() and not is_choice else None
    if isinstance(widget, Trigger):
        is_key = widget.kind == "key" and is_sensitive(widget.action)
        return "timer" if widget.kind == "timer" else "button" if is_key else None
    if isinstance(widget, Input):
        return None if is_waiting_at("input") else "input"
    is_own = isinstance(widget, Displayable) and takes_events(widget)
    is_bar = (
        isinstance(widget, Bar) and widget.adjustment.adjustable and not widget.adjustment.scrolls
    )
    return "other" if is_own or is_bar or isinstance(widget, Drag) else None


def is_waiting_at(kind: str) -> bool:
    return shown.interaction is not None and shown.interaction.fields["event"] == kind


def is_idle(widget: Any) -> bool:
    item = getattr(widget, "_statement", None)
    if item is not None and not widget_may_act(item, state.context._main_menu):
        return True
    is_plain = isinstance(widget, Button) and widget._properties.get("alternate") is None
    return is_plain and is_leaving_action(widget.action)


def controls_in(screen: Screen | None, tree: object) -> list[Control]:
    outer, Current.screen = Current.screen, screen
    try:
        visible = [widget for widget, hidden in widgets_in(tree) if not hidden]
        kinds = [(kind_of(widget), widget) for widget in visible]
        return [Control(kind, screen, one) for kind, one in kinds if kind and not is_idle(one)]
    finally:
        Current.screen = outer


def front_to_back() -> Iterator[Any]:
    for layer in reversed((*config.layers, *config.top_layers)):
        for entry in reversed(state.context.layers.get(layer, ())):
            yield entry.what


def all_controls() -> list[Control]:
    """A modal screen keeps the player from what is behind it."""
    called = getattr(shown.interaction, "screen", None)
    found: list[Control] = []
    for what in front_to_back():
        if isinstance(what, LayerWidget):
            found += controls_in(None, what)
        if not isinstance(what, Screen):
            continue
        if what is called:
            found += controls_in(what, what.cache.tree or what.build())
        elif may_act(what.name) or state.context._main_menu:
            found += controls_in(what, what.build())
        if setting(definitions[what.name], "modal", False, what.scope):
            break
    return found


def caption_of(widget: Any) -> str:
    if isinstance(widget, Button):
        return widget._caption()
    return f"the key {widget.when}" if isinstance(widget, Trigger) else "the text field"


def by_name(controls: list[Control]) -> dict[str, Control]:
    """Names outlast an edit of the screen better than numbers do."""
    picks = {id(one) for one in shown.interaction.picks} if shown.interaction else set()
    counts: Counter[str] = Counter()
    named: dict[str, Control] = {}
    for control in controls:
        if control.kind in ("button", "input") and id(control.widget) not in picks:
            name = (
                f"{control.screen.name if control.screen else 'ui'}: {caption_of(control.widget)}"
            )
            counts[name] += 1
            named[name if counts[name] == 1 else f"{name} ({counts[name]})"] = control
    return named


def due_time(timer: Control) -> float | None:
    """When a timer will next run, in seconds since its screen was shown."""
    ticks = timer.screen.scope.get(TICKS, {}).get(timer.widget._key, 0) if timer.screen else 0
    if ticks and not timer.widget._properties.get("repeat"):
        return None
    return float(timer.widget.when) * (ticks + 1)


def pending_timers(controls: list[Control]) -> list[Control]:
    return [one for one in controls if one.kind == "timer" and due_time(one) is not None]


def next_timer(controls: list[Control]) -> tuple[float, Control] | None:
    times = [(due_time(one), one) for one in controls if one.kind == "timer"]
    pending = [(due, one) for due, one in times if due is not None]
    return min(pending, key=lambda pair: pair[0], default=None)


def describe_controls() -> Controls:
    with keeping_draws():
        try:
            controls = all_controls()
            named = by_name(controls)
        except Exception:
            controls, named = [Control("other", None, None)], {}
    picks = shown.interaction.picks if shown.interaction else []
    timers = [one.widget for one in pending_timers(controls)]
    has_others = any(
        one.kind == "other" or one.widget._properties.get("alternate") is not None
        for one in controls
    )
    # Such timers only wait for a mini-game to be won.
    if has_others and all(one.action is None for one in timers):
        timers = []
    is_ticking = len(timers) > 1 or any(one._properties.get("repeat") for one in timers)
    return {
        "buttons": [name for name, one in named.items() if one.kind == "button"],
        "inputs": [name for name, one in named.items() if one.kind == "input"],
        "idlePicks": [at for at, one in enumerate(picks) if is_idle(one)],
        "timers": "none" if not timers else "several" if is_ticking else "one",
        "hasOthers": has_others,
        "staysUp": any(
            isinstance(one, Screen) and not one.transient and may_act(one.name)
            for one in front_to_back()
        ),
    }


def choice_values() -> list[str | None]:
    values = [pick.value for pick in shown.interaction.picks] if shown.interaction else []
    return [repr(value) if type(value) in ATOMS else None for value in values]


def title_screens() -> str | None:
    names = (one.name for one in shown_screens())
    return " ".join(names) if state.context._main_menu else None


def take_widgets_made() -> int:
    count, ScreenEvaluator.widgets_made = ScreenEvaluator.widgets_made, 0
    return count


def press(name: str, typed: str | None) -> Any:
    with keeping_draws():
        control = by_name(all_controls()).get(name)
    return control and interaction.act_on(control.screen, control.widget, "press", typed)


def let_time_pass() -> Any:
    """Runs timers in their order, until the wait ends or the player is offered something else."""
    waiting = shown.interaction
    fields = waiting.fields if waiting else None
    seconds = fields["seconds"] if fields and fields["event"] == "wait" else None
    offered: int | None = None
    last_widget = ScreenEvaluator.widgets_made + MAX_WIDGETS
    for _ in range(MAX_TICKS):
        with keeping_draws():
            controls = all_controls()
        count = sum(one.kind != "timer" for one in controls)
        first = next_timer(controls)
        if first is None or offered not in (None, count):
            return None
        offered = count
        due, (_, screen, timer) = first
        if seconds is not None and due > seconds:
            return True
        # Such as `If(is_won, Return())`. With no other timer, its condition cannot change.
        if all(one.widget.action is None for one in pending_timers(controls)):
            return None if seconds is None else True
        is_long = due > MAX_SECONDS or ScreenEvaluator.widgets_made > last_widget
        if timer._properties.get("repeat") and is_long:
            return None
        if screen:
            ticks = screen.scope.setdefault(TICKS, {})
            ticks[timer._key] = ticks.get(timer._key, 0) + 1
        result = interaction.act_on(screen, timer, "press")
        if result is not None or screen is None:
            return result
        if waiting:
            waiting.event()
    return None


interaction.control_answers.update(press=press, timers=let_time_pass)
