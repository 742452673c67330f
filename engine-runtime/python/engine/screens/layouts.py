"""`layout`, by which a Ren'Py 6 game chooses how its menus are arranged."""

import functools
from collections.abc import Sequence
from typing import Any

from ..core.aliases import ActionLike, Callback
from ..core.library import Frozen, library, nothing, public, renpy
from ..core.state import config
from ..display.styles import named
from ..display.view import DisplayableLike
from .actions import Confirm, NullAction
from .classic import menus, parts, preferences, slots
from .classic.styles import define_styles
from .gui import QUESTIONS
from .language import definitions
from .screen import is_games_screen

type Hotspots = Sequence[Sequence[Any]]
STATES = ("ground", "idle", "hover", "selected_idle", "selected_hover")
SMALL_THUMBNAIL = (66, 50)
PAGES: dict[str, Callback] = {
    "main_menu": menus.main_menu,
    "save": functools.partial(slots.draw, "save"),
    "load": functools.partial(slots.draw, "load"),
    "preferences": preferences.draw,
    "yesno_prompt": menus.yesno_prompt,
}


class Namespace(Frozen):
    """As a decorator, it takes a function in."""

    def __call__(self, function: Callback) -> Any:
        setattr(self, function.__name__, function)
        return function


layout: Any = Namespace()


class Chosen:
    is_classic = False
    # The pages for which the game asked for a layout, though it may have a screen too.
    pages: set[str] = set()


def choose(*pages: str) -> None:
    if not Chosen.is_classic:
        Chosen.is_classic = True
        define_styles()
        if (config.thumbnail_width, config.thumbnail_height) == (256, 144):
            config.thumbnail_width, config.thumbnail_height = SMALL_THUMBNAIL
    Chosen.pages.update(pages)
    layout.provided.update(pages)


def choose_preferences(*columns: str) -> None:
    choose("preferences")
    config.preferences.clear()
    preferences.fill_columns(*columns)


@layout
def defaults() -> None:
    choose()
    if not config.all_preferences:
        preferences.fill_columns("prefs_left", "prefs_center", "prefs_right")


@layout
def classic_preferences(center: bool = False) -> None:
    choose_preferences("prefs_left", "prefs_center", "prefs_right")
    for name in ("prefs_button", "prefs_slider") if center else ():
        named(name).xalign = 0.5


@layout
def two_column_preferences() -> None:
    choose_preferences("prefs_left", "prefs_right", "prefs_left")
    named("prefs_right").xpos = 400


@layout
def button_menu() -> None:
    choose()
    config.narrator_menu = True
    width = config.screen_width * 3 // 4
    named("menu").spacing = 2
    named("menu_choice").clear()
    for name, parent, properties in (
        ("menu_window", "default", {"align": (0.5, 0.5)}),
        ("menu_choice", "button_text", {}),
        ("menu_choice_button", "button", {"xsize": width}),
    ):
        named(name).set_parent(parent)
        named(name).add_properties(properties)


def grouped(kind: str, page: str) -> Callback:
    def choose_grouped(per_group: int = 2, equal_size: bool = True) -> None:
        choose(page)
        menus.group_sizes[kind] = per_group
        named(f"{kind}_button").size_group = kind if equal_size else None
        named("mm_menu_frame" if kind == "mm" else "gm_nav_frame").align = (0.5, 0.95)

    return choose_grouped


def on_pictures(page: str) -> Callback:
    def choose_pictures(*given: Any, variant: str | None = None, **by_name: Any) -> None:
        choose(*(("save", "load") if page == "load_save" else [page]))
        named_values = dict(zip((*STATES, "hotspots"), given)) | by_name
        menus.maps[variant or page] = parts.PictureMap(**named_values)
        if page == "preferences":
            defaults()

    return choose_pictures


@layout
def imagemap_main_menu(
    ground: DisplayableLike,
    selected: DisplayableLike,
    hotspots: Hotspots,
    idle: DisplayableLike = None,
    variant: str | None = None,
) -> None:
    choose("main_menu")
    page = f"main_menu {variant}" if variant else "main_menu"
    menus.maps[page] = parts.PictureMap(hotspots, ground=ground, idle=idle, hover=selected)


@layout
def imagemap_yesno_prompt(
    ground: DisplayableLike,
    idle: DisplayableLike,
    hover: DisplayableLike,
    hotspots: Hotspots,
    prompt_images: dict[str, DisplayableLike] | None = None,
) -> None:
    choose("yesno_prompt")
    menus.maps["yesno_prompt"] = parts.PictureMap(hotspots, ground=ground, idle=idle, hover=hover)
    config.yesno_prompt_message_images = prompt_images


@layout
def yesno_screen(
    message: str,
    yes: ActionLike = None,
    no: ActionLike = None,
    _screen: str | None = None,
    **kwargs: Any,
) -> None:
    Confirm(message, yes or NullAction(), no, True, _screen, **kwargs)()


@public
def _use_classic_screens() -> None:
    for name in (*PAGES, "choice", "nvl") if Chosen.is_classic else ("choice",):
        is_asked = name == "yesno_prompt" and is_games_screen("confirm")
        if name in Chosen.pages or not (is_games_screen(name) or is_asked):
            definitions[name] = definitions[f"_classic_{name}"]._replace(name=name)


vars(layout).update(
    QUESTIONS,
    provided=set(),
    compat_funcs=[],
    provides=lambda kind: layout.provided.add(kind),
    compat=defaults,
    button=parts.button,
    label=parts.label,
    prompt=parts.prompt,
    list=parts.rows,
    navigation=menus.navigation,
    yesno_prompt=lambda _screen, message: renpy.confirm(message),
    invoke_yesno_prompt=lambda *args: layout.yesno_prompt(*args),
    classic_main_menu=lambda: choose("main_menu"),
    classic_navigation=lambda: choose("navigation"),
    classic_load_save=lambda: choose("save", "load"),
    scrolling_load_save=lambda: choose("save", "load"),
    classic_yesno_prompt=lambda: choose("yesno_prompt"),
    one_column_preferences=two_column_preferences,
    grouped_main_menu=grouped("mm", "main_menu"),
    grouped_navigation=grouped("gm_nav", "navigation"),
    imagemap_navigation=on_pictures("navigation"),
    imagemap_preferences=on_pictures("preferences"),
    imagemap_load_save=on_pictures("load_save"),
    # A game's own screens are used unless it asks for a layout, and there is no joystick.
    **dict.fromkeys(
        """screen_main_menu screen_load_save screen_preferences screen_yesno_prompt
        screen_joystick_preferences classic_joystick_preferences""".split(),
        nothing,
    ),
)
library.update(
    layout=layout,
    _layout=layout,
    _button_menu=button_menu,
    _draw_classic=lambda page, *values: PAGES[page](*values),
)
