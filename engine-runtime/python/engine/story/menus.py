"""Menus of choices."""

from collections.abc import Iterable, Sequence
from typing import Any

from ..core.host import query
from ..core.library import api, library, renpy
from ..core.state import config, shown, state
from ..core.stores import Scope, lookup
from ..core.text import substitute
from ..messages import MenuStoryEvent
from ..screens.behavior import Action, EndInteraction
from ..screens.screen import show_screen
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
    location = query("here")
    for caption, value in items:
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


def choose_among(entries: list[MenuEntry]) -> Any:
    live = [entry for entry in entries if entry.action and entry.action.sensitive]
    event: MenuStoryEvent = {
        "event": "menu",
        "choices": [substitute(entry.caption) for entry in live],
        "indexes": [getattr(entry.action, "index", at) for at, entry in enumerate(live)],
    }
    return wait_for(Interaction(event, [entry.action for entry in live]))


@api
def display_menu(
    items: Iterable[tuple[str, object]],
    interact: bool = True,
    screen: str = "choice",
    scope: Scope | None = None,
    _args: Sequence[object] | None = None,
    _kwargs: Scope | None = None,
    **_options: object,
) -> Any:
    args, kwargs = state.menu_arguments
    args = _args or args
    kwargs = _kwargs or kwargs
    kwargs = {**(scope or {}), **(kwargs or {})}
    screen = kwargs.pop("screen", screen)
    entries = entries_of(items)
    kwargs.setdefault("_layer", config.choice_layer)
    show_screen(screen, *(args or ()), items=entries, _transient=True, **kwargs)
    return choose_among(entries) if interact else None


def run_menu(items: list[tuple[str, ChoiceReturn | None]], is_nvl: bool) -> Any:
    captions = [caption for caption, value in items if value is None]
    if config.narrator_menu and captions:
        lookup("nvl_narrator" if is_nvl else "narrator")("\n".join(captions), interact=False)
        items = [item for item in items if item[1] is not None]
    if all(value is None for _, value in items):
        return None
    return lookup("nvl_menu" if is_nvl else "menu")(items)


library["menu"] = display_menu
renpy.get_menu_args = lambda: state.menu_arguments
