"""The main menu, the navigation and the questions of a game that has no screens for them."""

import itertools
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ...core.aliases import ActionLike
from ...core.library import library, public, renpy
from ...core.state import config
from ...core.stores import evaluate, lookup
from ...display.styles import named
from ..actions import MainMenu, Quit, Return, ShowMenu, Start
from .parts import PictureMap, backdrop, button, prompt, ui

# The pages that a game has given pictures for.
maps: dict[str, PictureMap] = {}
# For `layout.grouped_main_menu` and the like, how many buttons stand side by side.
group_sizes: dict[str, int] = {}


class Entry(NamedTuple):
    page: str | None
    caption: str
    action: Any


def entries_of(menu: Sequence[Sequence[Any]]) -> Iterator[Entry]:
    """An entry's conditions are Python source. A string for its action is a label to start at."""
    for page, caption, action, enabled, *shown in menu:
        if all(map(evaluate, shown)):
            own = Start(action) if isinstance(action, str) else action
            yield Entry(page, caption, own if evaluate(enabled) else None)


def button_column(
    entries: list[Entry], kind: str, frame: str, box: str, selected: str | None = None
) -> None:
    ui.frame(style=frame)
    ui.vbox(style=box)
    for group in itertools.batched(entries, group_sizes.get(kind, 1), strict=False):
        ui.hbox()
        for page, caption, action in group:
            button(caption, kind, page is not None and page == selected, clicked=action)
        ui.close()
    ui.close()


def main_menu() -> None:
    backdrop("mm_root")
    entries = list(entries_of([(None, *entry) for entry in config.main_menu]))
    if own := maps.get(f"main_menu {lookup('_main_menu_variant')}") or maps.get("main_menu"):
        usual = {entry[0] for entry in config.main_menu}
        labels = {name: Start(name) for name in own.places if name not in usual}
        own.draw({**labels, **{caption: action for _, caption, action in entries}})
    else:
        button_column(entries, "mm", "mm_menu_frame", "mm_menu_frame_box")


def draw_with_navigation(own: PictureMap, page: str | None, actions: dict[str, Any]) -> None:
    entries = list(entries_of(config.game_menu))
    selected = next((one.caption for one in entries if page and one.page == page), None)
    own.draw({**{one.caption: one.action for one in entries}, **actions}, selected)


def navigation(screen: str | None = None) -> None:
    backdrop(named("gm_root")[screen])
    if screen is None:
        return
    if own := maps.get("navigation"):
        draw_with_navigation(own, screen, {})
    else:
        entries = list(entries_of(config.game_menu))
        button_column(entries, "gm_nav", "gm_nav_frame", "gm_nav_box", screen)


def draw_page(own: PictureMap, page: str | None, actions: dict[str, Any]) -> None:
    """A page's pictures may have the navigation on them. If not, it goes behind them."""
    if not any(entry[1] in own.places for entry in config.game_menu):
        library["layout"].navigation(page)
    draw_with_navigation(own, page, actions)


def yesno_prompt(message: str, yes: ActionLike, no: ActionLike) -> None:
    if own := maps.get("yesno_prompt"):
        draw_page(own, None, {"Yes": yes, "No": no})
        pictures = config.yesno_prompt_message_images or {}
        picture = pictures.get(message) or pictures.get(library["layout"].ARE_YOU_SURE)
        return ui.add(picture) if picture else prompt(message, "yesno")
    navigation()
    ui.frame(style="yesno_frame")
    ui.vbox(style="yesno_frame_vbox")
    prompt(message, "yesno")
    ui.hbox(style="yesno_button_hbox")
    button("Yes", "yesno", clicked=yes)
    button("No", "yesno", clicked=no)
    ui.close()
    ui.close()


@public
def _intra_jumps(label: str, transition: str) -> Any:
    def jump() -> None:
        renpy.transition(getattr(config, transition))
        renpy.jump(label)

    return jump


@public
def _show_menu_page(name: str) -> None:
    renpy.show_screen(name, _transient=True)
    ui.interact()


def from_title(page: str) -> ActionLike:
    return lambda: ShowMenu(page, _transition=config.main_game_transition)()


config.main_menu = [
    ("Start Game", "start", "True"),
    ("Load Game", from_title("load"), "True"),
    ("Preferences", from_title("preferences"), "True"),
    ("Quit", Quit(False), "True"),
]
config.game_menu = [
    (None, "Return", Return(), "True"),
    ("preferences", "Preferences", ShowMenu("preferences"), "True"),
    ("save", "Save Game", ShowMenu("save"), "not main_menu"),
    ("load", "Load Game", ShowMenu("load"), "True"),
    (None, "Main Menu", MainMenu(), "not main_menu"),
    (None, "Quit", Quit(), "True"),
]
