"""The `gui` namespace, whose functions turn its variables into style properties."""

from typing import Any

from ..core.aliases import Callback
from ..core.library import nothing, renpy
from ..core.state import config, persistent
from ..core.stores import named_store
from ..display.containers import Frame
from ..display.properties import PREFIXES, Properties
from ..display.styles import named
from ..story.control import NewGame
from .behavior import Action, CallbackAction

gui = named_store("gui")
STYLED_BY_THE_GUI = """window say_label say_vbox say_who_window say_two_window_vbox menu_choice
input hyperlink_text button button_text nvl_window nvl_entry nvl_label nvl_dialogue""".split()
TEXT_PROPERTIES = """font size color bold italic underline strikethrough outlines kerning
line_spacing line_leading language justify first_indent rest_indent slow_cps min_width layout yalign
xpos ypos xanchor yanchor xoffset yoffset text_align textalign drop_shadow""".split()


def setting(name: str) -> Any:
    return vars(gui).get(name)


def init(width: int, height: int, *_args: object, **_options: object) -> None:
    config.screen_width = width
    config.screen_height = height
    config.defer_styles = True
    for name in STYLED_BY_THE_GUI:
        named(name).clear()


def button_properties(kind: str) -> Properties:
    borders = setting(f"{kind}_borders")
    names = [f"gui/button/{kind[:-7]}_[prefix_]background"] * (kind != "button") + [
        "gui/button/[prefix_]background"
    ]
    tile = setting(f"{kind}_tile")
    files = [name + (setting("button_image_extension") or ".png") for name in names]
    found: Properties = {
        "background": Frame(
            files,
            borders or setting("button_borders"),
            tile=setting("button_tile") if tile is None else tile,
        )
    }
    optional = {
        "padding": borders and borders.padding,
        "xsize": setting(f"{kind}_width"),
        "ysize": setting(f"{kind}_height"),
    }
    return found | {name: value for name, value in optional.items() if value is not None}


def text_properties(kind: str | None = None, accent: bool = False) -> Properties:
    start = f"{kind}_text_" if kind else "text_"
    found: Properties = {"color": setting("accent_color")} if accent else {}
    if (xalign := setting(f"{start}xalign")) is not None:
        found.update(
            xalign=xalign, textalign=xalign, **({"layout": "subtitle"} if xalign > 0 else {})
        )
    for name in (prefix + one for prefix in PREFIXES for one in TEXT_PROPERTIES):
        if (value := setting(start + name)) is not None:
            found[name] = value
    return found


preference_defaults: dict[str, Any] = {}


def preference(name: str, default: object = nothing) -> Any:
    if default is not nothing:
        preference_defaults[name] = default
    return (persistent._gui_preference or {}).get(name, preference_defaults.get(name))


def rebuild() -> None:
    for redo in NewGame.gui_definitions:
        redo()
    renpy.change_language(renpy.game.preferences.language, force=True)


def SetPreference(name: str, value: object, rebuild: bool = True) -> Action:
    def choose() -> None:
        persistent._gui_preference = {**(persistent._gui_preference or {}), name: value}
        if rebuild:
            gui.rebuild()

    return CallbackAction(choose, selected=lambda: preference(name) == value)


def TogglePreference(name: str, a: object, b: object, rebuild: bool = True) -> Action:
    return CallbackAction(
        lambda: SetPreference(name, b if preference(name) == a else a, rebuild)(),
        selected=lambda: preference(name) == a,
    )


def variant(function: Callback) -> Any:
    if renpy.variant(function.__name__):
        function()
    return function


QUESTIONS = dict(
    ARE_YOU_SURE="Are you sure?",
    DELETE_SAVE="Delete this save?",
    OVERWRITE_SAVE="Save over this slot?",
    QUIT="Quit the game?",
    LOADING="Load, and lose what is not saved?",
    MAIN_MENU="Go to the main menu, and lose what is not saved?",
    END_REPLAY="End the replay?",
)
vars(gui).update(
    QUESTIONS,
    init=init,
    button_properties=button_properties,
    text_properties=text_properties,
    button_text_properties=text_properties,
    preference=preference,
    rebuild=rebuild,
    SetPreference=SetPreference,
    TogglePreference=TogglePreference,
    variant=variant,
    _scale=lambda size: size,
    _load_images=nothing,
)
