"""Menus of choices."""

from collections.abc import Iterable, Sequence
from typing import Any

from ..core.host import query
from ..core.library import api, library, renpy
from ..core.state import config, shown, state, story_random
from ..core.stores import Scope, lookup
from ..core.text import substitute
from ..messages import MenuStoryEvent
from ..screens.behavior import Action, EndInteraction
from ..screens.screen import WidgetProperties, get_screen, show_screen
from .interaction import Interaction
from .interaction import interact as wait_for


class ChoiceReturn(Action):
    def __init__(
        self,
        label: str,
        value: object,
        location: str | None = None,
        sensitive: bool = True,
        args: Sequence[object] = (),
        kwargs: dict[str, object] | None = None,
        **_options: object,
    ) -> None:
        self.label = label
        self.value: Any = value
        self.location = location
        self.sensitive = sensitive
        self.args = args
        self.kwargs = kwargs or {}

    def __call__(self) -> None:
        shown.chosen.add((self.location, self.label))
        raise EndInteraction(self.value)

    def get_sensitive(self) -> bool:
        return self.sensitive

    def get_chosen(self) -> bool:
        return (self.location, self.label) in shown.chosen


class ChoiceJump(ChoiceReturn):
    def __call__(self) -> None:
        shown.chosen.add((self.location, self.label))
        renpy.jump(self.value)


@api
class Choice:
    def __init__(self, value: object, /, *args: object, **kwargs: object) -> None:
        self.value = value
        self.args = args
        self.kwargs = kwargs


class MenuEntry(tuple[Any, ...]):
    caption: str
    action: Any
    chosen: bool
    args: Any
    kwargs: Any


def entries_of(items: Iterable[tuple[str, object]]) -> list[MenuEntry]:
    entries = []
    location = None
    for caption, value in items:
        if value is not None and not isinstance(value, ChoiceReturn):
            location = location or query("here")
        if isinstance(value, Choice):
            value = ChoiceReturn(caption, value.value, location, True, value.args, value.kwargs)
        action = (
            value
            if value is None or isinstance(value, ChoiceReturn)
            else ChoiceReturn(caption, value, location)
        )
        entry = MenuEntry((caption, action, bool(action and action.get_chosen())))
        entry.caption, entry.action, entry.chosen = entry
        entry.args, entry.kwargs = (action.args, action.kwargs) if action else ((), {})
        entries.append(entry)
    return entries


def choose_among(entries: list[MenuEntry], with_none: bool | None) -> Any:
    live = [entry for entry in entries if entry.action and entry.action.sensitive]
    event: MenuStoryEvent = {
        "event": "menu",
        "choices": [substitute(entry.caption) for entry in live],
        "indexes": [getattr(entry.action, "index", at) for at, entry in enumerate(live)],
    }
    if config.auto_choice_delay and live:
        show_screen("_auto_choice", story_random.choice(live).action, _transient=True)
    return wait_for(Interaction(event, [entry.action for entry in live], with_none))


@api
def display_menu(
    items: Iterable[tuple[str, object]],
    interact: bool = True,
    screen: str = "choice",
    scope: Scope | None = None,
    widget_properties: WidgetProperties | None = None,
    type: str = "menu",
    with_none: bool | None = None,
    _layer: str | None = None,
    _args: Sequence[object] | None = None,
    _kwargs: Scope | None = None,
    **_options: object,
) -> Any:
    args, kwargs = state.menu_arguments
    if _args is not None or _kwargs is not None:
        args, kwargs = _args or (), _kwargs or {}
        if config.menu_arguments_callback:
            args, kwargs = config.menu_arguments_callback(*args, **kwargs)
    kwargs = {**(scope or {}), **(kwargs or {})}
    screen = kwargs.pop("screen", screen)
    with_none = kwargs.pop("_with_none", with_none)
    kwargs.pop("_mode", None)
    is_nvl = type == "nvl"
    if interact and config.choice_empty_window and not (is_nvl or get_screen(["say", "nvl"])):
        config.choice_empty_window("", interact=False)
    entries = entries_of(items)
    kwargs.setdefault(
        "_layer", _layer or (config.nvl_choice_layer if is_nvl else config.choice_layer)
    )
    kwargs.update(items=entries, _transient=True, _widget_properties=widget_properties)
    show_screen(screen, *(args or ()), **kwargs)
    return choose_among(entries, with_none) if interact else None


def run_menu(items: list[tuple[str, ChoiceReturn | None]], is_nvl: bool) -> Any:
    # An empty caption is not said. It stays among the items, where it leaves a gap.
    captions = [caption for caption, value in items if value is None and caption]
    if config.narrator_menu and captions:
        lookup("narrator")("\n".join(captions), interact=False)
        items = [item for item in items if item[1] is not None or not item[0]]
    if all(value is None for _, value in items):
        return None
    return lookup("nvl_menu" if is_nvl else "menu")(items)


library["menu"] = display_menu
renpy.get_menu_args = lambda: (state.menu_arguments[0] or (), state.menu_arguments[1] or {})
